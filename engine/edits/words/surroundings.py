"""What lies around some words of a recording: their neighbours, pauses and room tone."""

from typing import NamedTuple

from engine.analysis.envelope import Envelope
from engine.document.model import RecordedSource
from engine.document.spelling import PUNCTUATION, closing_marks
from engine.speech.tiers import IntervalTier, Span

_NEIGHBOURS = 4  # words on each side
_BREAK = 0.06  # seconds; a shorter pause is not heard as one
_FULL_STOP = 0.4  # seconds of pause
_INTO_PAUSE = 0.04  # seconds; a word begins and dies away outside its label
_ROOM_TONE = 0.3  # seconds, at the most
_ROOM_TONE_REACH = 20.0
_ROOM_TONE_UNDER = 8.0  # dB under the speech; a louder blank is speech without a label


class Surroundings(NamedTuple):
    """The context of the words in `span`, which a replacement has to fit.

    `before` and `after` are neighbouring words of the same phrase. `reach` covers them and `span`,
    and `ending` is the punctuation after them. `frames` covers `span` and a little of the pauses
    beside it. `room` is a sample of room tone, or empty.
    """

    span: Span
    before: list[str]
    after: list[str]
    reach: Span
    ending: str
    frames: range
    room: range


def surroundings(source: RecordedSource, words: IntervalTier, span: Span) -> Surroundings:
    inside, rate = words.indices_in(span), source.speech.sound.rate
    earlier, later = range(inside.start - 1, -1, -1), range(inside.stop, len(words))
    before, after = _neighbours(words, earlier)[::-1], _neighbours(words, later)
    reach = Span(
        words[before[0]].start if before else span.start,
        words[after[-1]].end if after else span.end,
    )
    start = span.start - (0 if before else min(_pause_in(words, earlier) / 2, _INTO_PAUSE))
    end = span.end + (0 if after else min(_pause_in(words, later) / 2, _INTO_PAUSE))
    return Surroundings(
        span,
        [words.labels[index].strip(PUNCTUATION) for index in before],
        [words.labels[index].strip(PUNCTUATION) for index in after],
        reach,
        _ending(source, words, after[-1] if after else inside[-1]),
        range(round(start * rate), round(end * rate)),
        _room_tone(source.speech.acoustics.envelope, words, span),
    )


def _neighbours(words: IntervalTier, outwards: range) -> list[int]:
    found: list[int] = []
    for index in outwards:
        if len(found) == _NEIGHBOURS or (words.pauses[index] and words[index].span.length > _BREAK):
            break
        if not words.pauses[index]:
            found.append(index)
    return found


def _pause_in(words: IntervalTier, outwards: range) -> float:
    """Return the length in seconds of the first interval of `outwards` if it is a pause, else 0."""
    return words[outwards[0]].span.length if outwards and words.pauses[outwards[0]] else 0.0


def _ending(source: RecordedSource, words: IntervalTier, last: int) -> str:
    labels, middle = source.speech.labels, words[last].span.middle
    speaker = labels.speaker_at(middle)
    own = labels.word_tiers.get(speaker)
    text = source.spellings[speaker][own.index_at(middle)] if own else ""
    written = [mark for mark in closing_marks(text) if mark in PUNCTUATION]
    stops = (
        words.pauses[last + 1 :].all() or _pause_in(words, range(last + 1, len(words))) > _FULL_STOP
    )
    return written[-1] if written else "." if stops else ","


def _room_tone(envelope: Envelope, words: IntervalTier, span: Span) -> range:
    """Return the frames in the middle of a quiet pause, found by labels as rooms may be noisy."""
    found = []
    for index in words.indices_in(Span(span.start - _ROOM_TONE_REACH, span.end + _ROOM_TONE_REACH)):
        pause = words[index].span
        if words.pauses[index] and pause.length > _BREAK:
            half = min(pause.length / 2, _ROOM_TONE) / 2
            first, stop = (round((pause.middle + each) / envelope.step) for each in (-half, half))
            found.append((float(envelope.energy[first:stop].max()), first, stop))
    quiet = sorted(each for each in found if each[0] < envelope.level - _ROOM_TONE_UNDER)
    if not quiet:
        return range(0)
    _, first, stop = quiet[len(quiet) // 4]  # not the very quietest, which may be padding
    return range(first * envelope.hop, stop * envelope.hop)
