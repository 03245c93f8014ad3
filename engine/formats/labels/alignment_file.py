"""NAME.alignment.json, which keeps what a label file cannot: confidence, and what was aligned."""

import json
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from engine.formats.audio import DEFAULT_SELECTION, AudioSelection
from engine.formats.cache import digest
from engine.formats.files import explain_damage, explain_os_errors, read_versioned, write_versioned
from engine.formats.stored_numbers import number, whole
from engine.speech.errors import EntonaError, Message, Notify
from engine.speech.tiers import IntervalTier, Labels, Tier
from engine.speech.transcript import Transcript, Turn

SUFFIX = ".alignment.json"
_KIND, _VERSION = "alignment", 1
_ROUNDING = 0.0011  # seconds; ELAN keeps whole milliseconds

_Rows = dict[tuple[str, int], tuple[float, float]]
"""The end and the confidence of each phone, by its label and its start in milliseconds."""


class AlignmentRecord(NamedTuple):
    """What some labels were aligned from: the text, its language, and the stream and channel."""

    language: str = ""
    transcript: Transcript = Transcript()
    selection: AudioSelection = DEFAULT_SELECTION


def write_alignment(named: Path, labels: Labels, record: AlignmentRecord) -> None:
    """Write the alignment file beside `named`, or remove it if no phone has a confidence."""
    rows = [
        [round(start, 4), round(end, 4), label, round(confidence, 3)]
        for tier in labels.tiers
        if isinstance(tier, IntervalTier) and tier.confidence is not None
        for (start, end, label), confidence in zip(tier, tier.confidence.tolist(), strict=True)
        if label
    ]
    path = named.with_suffix(SUFFIX)
    if rows:
        content = {
            "language": record.language,
            "stream": record.selection.stream,
            "channel": record.selection.channel,
            "words": _digest(labels),
            "turns": [list(turn) for turn in record.transcript.turns],
            "phones": rows,
        }
        write_versioned(path, _KIND, _VERSION, content)
    else:
        with explain_os_errors(path, "remove"):
            path.unlink(missing_ok=True)


def read_alignment(named: Path, labels: Labels, notify: Notify) -> tuple[Labels, AlignmentRecord]:
    """Add confidence to `labels` from the file beside `named`, and return them with its record.

    An interval that someone has moved or retyped since then counts as certain. If the words have
    changed, the record's transcript is empty.
    """
    path, nothing = named.with_suffix(SUFFIX), (labels, AlignmentRecord())
    if not labels.phone_tiers or not path.is_file():
        return nothing
    try:
        with explain_damage(path):
            data = read_versioned(path, _KIND, _VERSION)
            turns = data["turns"] if data["words"] == _digest(labels) else ()
            selection = AudioSelection(data["stream"], data["channel"])
            record = AlignmentRecord(str(data["language"]), stored_transcript(turns), selection)
            rows = {
                (str(label), round(1000 * number(start))): (number(end), number(confidence, 0, 1))
                for start, end, label, confidence in data["phones"]
            }
    except EntonaError as error:
        notify(Message("The phones have no confidence. {error}", error=error))
        return nothing
    phones = labels.phone_tiers.values()
    tiers = tuple(_scored(tier, rows) if tier in phones else tier for tier in labels.tiers)
    return nothing if tiers == labels.tiers else (Labels(labels.span, tiers), record)


def stored_transcript(rows: Iterable[Sequence[Any]]) -> Transcript:
    """Build a transcript from the rows in which Entona's JSON files store its turns."""
    return Transcript(
        tuple(
            Turn(
                str(text),
                str(speaker),
                None if start is None else number(start),
                None if end is None else number(end),
                whole(line),
            )
            for text, speaker, start, end, line in rows
        )
    )


def _digest(labels: Labels) -> str:
    tiers = sorted(labels.word_tiers.items())
    return digest(
        json.dumps([[who, [word.label for word in tier.spoken()]] for who, tier in tiers])
    )


def _scored(tier: Tier, rows: _Rows) -> Tier:
    assert isinstance(tier, IntervalTier)
    confidence = np.full(len(tier), np.nan)
    for index, (start, end, label) in enumerate(tier):
        for millisecond in round(1000 * start) + np.array([-1, 1, 0]):
            if (row := rows.get((label, millisecond))) and abs(row[0] - end) < _ROUNDING:
                confidence[index] = row[1]
    if np.isnan(confidence).all():
        return tier
    return replace(tier, confidence=np.nan_to_num(confidence, nan=1))
