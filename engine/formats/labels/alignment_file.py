"""NAME.alignment.json, which keeps what a label file cannot: confidence, and what was aligned."""

import json
from collections.abc import Sequence
from dataclasses import astuple, replace
from pathlib import Path
from typing import NamedTuple

import numpy as np
from msgspec import Struct

from engine.formats.audio import DEFAULT_SELECTION, AudioSelection
from engine.formats.cache import digest
from engine.formats.files import explain_os_errors, relative
from engine.formats.json_files import JsonFormat
from engine.formats.schemas import Number, Share, Whole
from engine.formats.versions import keeping_version
from engine.speech.errors import EntonaError, Message, Notify
from engine.speech.tiers import IntervalTier, Labels, Tier
from engine.speech.transcript import Transcript, Turn

SUFFIX = ".alignment.json"
FILE_ROUNDING = 0.0011  # seconds; ELAN keeps whole milliseconds

_Rows = dict[tuple[str, int], tuple[float, float]]
"""The end and the confidence of each phone, by its label and its start in milliseconds."""


TurnRow = tuple[str, str, Number | None, Number | None, Whole]
"""A `Turn`, as a project or an alignment file holds it."""


class StoredAlignment(Struct):
    language: str
    stream: int | None
    channel: int | None
    words: str  # a digest
    turns: Sequence[TurnRow]
    phones: list[tuple[Number, Number, str, Share]]  # start, end, label and confidence
    audio: str | None = None  # relative to the file, if the recording is not beside it


_FORMAT = JsonFormat("alignment", 1, StoredAlignment)


class AlignmentRecord(NamedTuple):
    """What some labels were aligned from: the text, its language, and the stream and channel."""

    language: str = ""
    transcript: Transcript = Transcript()
    selection: AudioSelection = DEFAULT_SELECTION


def write_alignment(named: Path, labels: Labels, record: AlignmentRecord, audio: Path) -> None:
    """Write the alignment file beside `named`, or remove it if it would hold nothing."""
    rows = [
        (round(start, 4), round(end, 4), label, round(confidence, 3))
        for tier in labels.tiers
        if isinstance(tier, IntervalTier) and tier.confidence is not None
        for (start, end, label), confidence in zip(tier, tier.confidence.tolist(), strict=True)
        if label
    ]
    path = named.with_suffix(SUFFIX)
    if rows or (record.transcript and labels.word_tiers):
        stream, channel = astuple(record.selection)
        turns = list(record.transcript.turns)
        stored = StoredAlignment(record.language, stream, channel, _digest(labels), turns, rows)
        if audio.resolve().with_suffix(SUFFIX) != path.resolve():
            stored.audio = relative(audio.resolve(), path.resolve().parent)
        with keeping_version(path, ""):  # it is restored together with its labels
            _FORMAT.write(path, stored)
    else:
        with keeping_version(path, ""), explain_os_errors(path, "remove"):
            path.unlink(missing_ok=True)


def read_alignment(named: Path, labels: Labels, notify: Notify) -> tuple[Labels, AlignmentRecord]:
    """Add confidence to `labels` from the file beside `named`, and return them with its record.

    An interval that someone has moved or retyped since then counts as certain. If the words have
    changed, the record's transcript is empty.
    """
    path, nothing = named.with_suffix(SUFFIX), (labels, AlignmentRecord())
    if not (labels.phone_tiers or labels.word_tiers) or not path.is_file():
        return nothing
    try:
        stored = _FORMAT.read(path)
        selection = AudioSelection(stored.stream, stored.channel)
    except EntonaError as error:
        notify(Message("The phones have no confidence. {error}", error=error))
        return nothing
    turns = stored.turns if stored.words == _digest(labels) else ()
    record = AlignmentRecord(stored.language, stored_transcript(turns), selection)
    rows = {(label, round(1000 * start)): (end, sure) for start, end, label, sure in stored.phones}
    phones = labels.phone_tiers.values()
    tiers = tuple(_scored(tier, rows) if tier in phones else tier for tier in labels.tiers)
    if tiers == labels.tiers:
        return (labels, record) if turns and not stored.phones else nothing
    return Labels(labels.span, tiers), record


def aligned_audio(named: Path) -> Path | None:
    """Return the recording that the alignment file beside `named` names, if any."""
    try:
        audio = _FORMAT.read(named.with_suffix(SUFFIX)).audio
    except EntonaError:
        return None
    return named.resolve().parent / audio if audio else None


def stored_transcript(rows: Sequence[TurnRow]) -> Transcript:
    return Transcript(tuple(Turn(*row) for row in rows))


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
            if (row := rows.get((label, millisecond))) and abs(row[0] - end) < FILE_ROUNDING:
                confidence[index] = row[1]
    if np.isnan(confidence).all():
        return tier
    return replace(tier, confidence=np.nan_to_num(confidence, nan=1))
