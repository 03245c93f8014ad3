"""Checking what Whisper wrote for a window against where the detector found speech.

Whisper skips sentences, above all at a change of speaker; it writes words for silence; and it
gets caught in loops. Each shows as too little or too much text for the speech at that time.
"""

import re
from collections.abc import Sequence
from typing import NamedTuple

from engine.alignment.recognition.speech_detection import SpeechSpan, certain_or_all
from engine.alignment.recognition.whisper import Segment
from engine.speech.transcript import Turn

# Ordinary speech has about 15 letters a second. So that the limits suit scripts with fewer
# characters too, the lower one counts bytes of UTF-8, and the upper one characters.
_SLOWEST, _FASTEST = 8.0, 32.0
_TIME_TOLERANCE = 0.6  # seconds by which one of Whisper's timestamps may be off
_SHORTEST_OMISSION = 1.5  # seconds, of part of a span or of an uncertain one
_SHORTEST_WORD = 0.15  # seconds
_LOOP = re.compile(r"(.{1,120}?)\1{3,}", re.DOTALL)


class Passage(NamedTuple):
    """Some speech with its text, which is empty if Whisper skipped it."""

    text: str
    spans: list[SpeechSpan]
    doubtful: bool

    def as_turn(self) -> Turn:
        speech = certain_or_all(self.spans)
        return Turn(self.text, start=round(speech[0].start, 2), end=round(speech[-1].end, 2))


def review(segments: Sequence[Segment], spans: Sequence[SpeechSpan]) -> list[Passage]:
    """Divide the spans among the segments, in order. Text that has no speech is dropped."""
    # Whisper's verdict on whether there is speech is about the whole window, so it says nothing
    # of an uncertain span that shares the window with certain ones.
    confirmed = not any(span.certain for span in spans)
    passages = [
        _judge(segment, own, confirmed) if segment else _judge_omission(own, spans)
        for segment, own in _match(segments, spans)
    ]
    for index in range(1, len(passages) - 1):
        before, passage, after = passages[index - 1 : index + 2]
        if passage.text and before.text == passage.text == after.text:
            passages[index] = passage._replace(doubtful=True)
    return passages


def _match(
    segments: Sequence[Segment], spans: Sequence[SpeechSpan]
) -> list[tuple[Segment | None, list[SpeechSpan]]]:
    """Pair each segment with its speech, and the speech between them with None."""
    pairs: list[tuple[Segment | None, list[SpeechSpan]]] = []
    remaining = list(spans)
    for segment in segments:
        if not any(character.isalnum() for character in segment.text):
            continue
        end = spans[-1].end if segment.end is None else segment.end
        skipped, remaining = _divide(remaining, segment.start)
        spoken, remaining = _divide(remaining, end)
        if not spoken and skipped:  # its times are late
            skipped, spoken = skipped[:-1], skipped[-1:]
        if skipped:
            pairs.append((None, skipped))
        previous, its_spans = pairs[-1] if pairs else (None, [])
        if spoken:
            pairs.append((segment, spoken))
        elif previous and segment.start < its_spans[-1].end - _SHORTEST_WORD:
            # It is the brief end of speech that went to the segment before it.
            text = f"{previous.text} {segment.text}"
            pairs[-1] = Segment(text, previous.start, segment.end), its_spans
        elif remaining and end > remaining[0].start:  # it is the brief start of the next span
            pairs.append((segment, [remaining.pop(0)]))
    return [*pairs, (None, remaining)] if remaining else pairs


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


def _judge_omission(spans: list[SpeechSpan], window: Sequence[SpeechSpan]) -> Passage:
    """Speech without text is doubtful, unless it is a brief noise or the edge of a span."""
    doubtful = any(
        span.duration >= _SHORTEST_OMISSION or (span.certain and span in window) for span in spans
    )
    return Passage("", spans, doubtful)


def _judge(segment: Segment, spans: list[SpeechSpan], confirmed: bool) -> Passage:
    certain_seconds = sum(span.duration for span in spans if span.certain)
    if not (certain_seconds or confirmed):
        return Passage("", spans, doubtful=True)
    seconds = sum(span.duration for span in spans)
    if segment.end is None or len(segment.text) > _FASTEST * (seconds + _TIME_TOLERANCE):
        return Passage(_LOOP.sub(r"\1", f"{segment.text} ").strip(), spans, doubtful=True)
    too_short = len(spans) > 1 and len(segment.text.encode()) < _SLOWEST * certain_seconds
    return Passage(segment.text, spans, too_short)
