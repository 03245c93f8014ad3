"""Checking what Whisper wrote for a window against where the detector found speech.

Whisper skips sentences, above all at a change of speaker; it writes words for silence; and it
gets caught in loops. Each shows as too little or too much text for the speech at that time.
"""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from engine.alignment.recognition.speech_detection import SpeechSpan
from engine.alignment.recognition.whisper import Segment
from engine.speech.transcript import Turn

# Bytes of UTF-8 for each second of speech. Ordinary speech has about 15 in the Latin alphabet,
# and more in other scripts, for which the upper limit counts characters.
_SLOWEST, _FASTEST = 8.0, 32.0
_TIME_TOLERANCE = 0.6  # seconds by which one of Whisper's timestamps may be off
_SHORTEST_OMISSION = 1.5  # seconds, of part of a span or of an uncertain one
_LOOP = re.compile(r"(.{1,120}?)\1{3,}", re.DOTALL)


class Passage(NamedTuple):
    """Some speech with its text, which is empty if Whisper skipped it."""

    text: str
    spans: list[SpeechSpan]
    doubtful: bool

    def as_turn(self) -> Turn:
        return Turn(
            self.text, start=round(self.spans[0].start, 2), end=round(self.spans[-1].end, 2)
        )


def review(segments: Sequence[Segment], spans: Sequence[SpeechSpan]) -> list[Passage]:
    """Divide the spans among the segments, in order. Text that has no speech is dropped."""
    mixed = any(span.certain for span in spans)
    passages: list[Passage] = []
    remaining = list(spans)
    for segment in segments:
        if not any(character.isalnum() for character in segment.text):
            continue
        skipped, remaining = _divide(remaining, segment.start)
        spoken, remaining = _divide(
            remaining, spans[-1].end if segment.end is None else segment.end
        )
        if not spoken and skipped:  # the text came late
            skipped, spoken = skipped[:-1], skipped[-1:]
        if not spoken and remaining and segment.end and segment.end > remaining[0].start:
            spoken, remaining = remaining[:1], remaining[1:]
        passages += _omission(skipped, spans)
        if spoken:
            passages.append(_judge(segment, spoken, mixed, passages))
    return passages + list(_omission(remaining, spans))


def _divide(spans: list[SpeechSpan], time: float) -> tuple[list[SpeechSpan], list[SpeechSpan]]:
    """Return the speech before and after a timestamp, moved to a pause if one is near."""
    for index, span in enumerate(spans):
        if time >= span.end:
            continue
        before, after = time - span.start, span.end - time
        if min(before, after) > _TIME_TOLERANCE:
            return (
                [*spans[:index], span._replace(end=time)],
                [span._replace(start=time), *spans[index + 1 :]],
            )
        index += before > after
        return spans[:index], spans[index:]
    return spans, []


def _omission(spans: list[SpeechSpan], whole: Sequence[SpeechSpan]) -> Iterator[Passage]:
    """Speech without text is doubtful, unless it is a brief noise or the edge of another's span."""
    if spans:
        doubtful = any(
            span.duration >= _SHORTEST_OMISSION or (span.certain and span in whole)
            for span in spans
        )
        yield Passage("", spans, doubtful)


def _judge(
    segment: Segment, spans: list[SpeechSpan], mixed: bool, earlier: list[Passage]
) -> Passage:
    certain_seconds = sum(span.duration for span in spans if span.certain)
    seconds = sum(span.duration for span in spans)
    too_long = len(segment.text) > _FASTEST * (seconds + _TIME_TOLERANCE)
    too_short = len(spans) > 1 and len(segment.text.encode()) < _SLOWEST * certain_seconds
    repeated = [passage.text for passage in earlier[-2:]] == [segment.text] * 2
    # Whisper's verdict on whether there is speech is about the whole window.
    unconfirmed = mixed and not certain_seconds
    cut_short = segment.end is None
    text = _LOOP.sub(r"\1", f"{segment.text} ").strip() if too_long or cut_short else segment.text
    return Passage(text, spans, too_long or too_short or repeated or unconfirmed or cut_short)
