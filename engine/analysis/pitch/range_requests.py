"""F0 ranges as users ask for them: for a whole recording, or for a speaker by name."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from engine.analysis.pitch.pitch_ranges import AUTOMATIC, PitchRange, PitchRanges, check_range
from engine.speech.arrays import Floats, runs_of
from engine.speech.errors import EntonaError, Message, Notify, shorten
from engine.speech.mismatches import DOUBTS_TIER
from engine.speech.tiers import IntervalTier, Labels

_NUMBER = r"\s*(\d+(?:[.,]\d+)?)\s*(?:hz\s*)?"
_REQUEST = re.compile(rf"(?:(.*\S)\s*=)?{_NUMBER}[-–−]{_NUMBER}", re.IGNORECASE)


class RangeRequest(NamedTuple):
    """A range for one speaker, or for the whole recording if `speaker` is empty."""

    speaker: str
    range: PitchRange


def parse_requests(texts: Sequence[str]) -> tuple[RangeRequest, ...]:
    """Read the values of `--f0-range`, each LOW-HIGH or NAME=LOW-HIGH in hertz."""
    requests = []
    for text in texts:
        if not (match := _REQUEST.fullmatch(text)):
            raise EntonaError(
                "--f0-range cannot be “{text}”; write it like 75-300 or Ann=140-450.",
                text=shorten(text),
            )
        limits = PitchRange(*(float(number.replace(",", ".")) for number in match.group(2, 3)))
        check_range(limits)
        requests.append(RangeRequest((match[1] or "").strip(), limits))
    return tuple(requests)


def speaker_spans(labels: Labels) -> dict[str, Floats]:
    """Return where each speaker talks, as ordered rows of start and end.

    A speaker has tiers such as “Ann - words”, or a tier of utterances that is named after them.
    """
    tiers: dict[str, list[IntervalTier]] = {}
    for tier in labels.tiers:
        if isinstance(tier, IntervalTier) and not tier.pauses.all():
            names_nobody = tier in (labels.word_tiers.get(""), labels.phone_tiers.get(""))
            names_nobody |= tier.name in ("speech", DOUBTS_TIER)
            if name := tier.name.rpartition(" - ")[0] or ("" if names_nobody else tier.name):
                tiers.setdefault(name, []).append(tier)
    return {name: _speech_in(own) for name, own in tiers.items()}


def requested_spans(
    requests: Sequence[RangeRequest], labels: Labels
) -> list[tuple[Floats, PitchRange]]:
    """Return the spans and range of each request that applies, those for a speaker last."""
    speakers = speaker_spans(labels) if any(each.speaker for each in requests) else {}
    whole = [(np.array([labels.span], float), r.range) for r in requests if not r.speaker]
    return whole + [
        (spans, request.range)
        for request in requests
        for name, spans in speakers.items()
        if _folded(name) == _folded(request.speaker)
    ]


def unknown_speakers(requests: Sequence[RangeRequest], recordings: Sequence[Labels]) -> str:
    """Return a message about requested speakers whom no recording has, or "" if there is none."""
    asked = [request.speaker for request in requests if request.speaker]
    known = {_folded(n): n for labels in recordings if asked for n in speaker_spans(labels)}
    if not (missing := [name for name in asked if _folded(name) not in known]):
        return ""
    hint = (
        Message("the speakers are {speakers}", speakers=shorten(", ".join(known.values()), 200))
        if known
        else Message("no tier or transcript names a speaker")
    )
    return Message(
        "There is no speaker “{speaker}” to set an F0 range for; {hint}.",
        speaker=shorten(missing[0]),
        hint=hint,
    )


def requested_ranges(
    requests: Sequence[RangeRequest], labels: Labels, notify: Notify
) -> PitchRanges:
    """Return the ranges for one recording of a batch, which need not have every speaker."""
    if message := unknown_speakers(requests, [labels]):
        notify(message)
    ranges = AUTOMATIC
    for spans, limits in requested_spans(requests, labels):
        ranges = ranges.with_range(spans, limits)
    return ranges


def _speech_in(tiers: list[IntervalTier]) -> Floats:
    edges = np.unique(np.concatenate([tier.edges for tier in tiers]))
    middles = (edges[1:] + edges[:-1]) / 2
    spoken = [~np.r_[True, t.pauses, True][np.searchsorted(t.edges, middles)] for t in tiers]
    return np.asarray(edges[runs_of(np.any(spoken, 0))])


def _folded(name: str) -> str:
    return unicodedata.normalize("NFC", name).strip().casefold()
