"""Explaining what an alignment left over: the notes, the unsaid words and the unwritten sound."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np

from engine.alignment.align import AlignedPhone
from engine.alignment.written_text import TextRange, notes_in
from engine.speech.errors import shorten
from engine.speech.mismatches import Mismatch, MismatchKind
from engine.speech.tiers import Span
from engine.speech.utterance import Utterance

LineFinder = Callable[[int], int]
"""Gives the line of the transcript's file for an index into the text, or 0."""

_LONGEST_SILENT_NOTE = 0.5  # seconds
_SHORTEST_DOUBT, _LONGEST_SILENT_DOUBT = 0.1, 1.0  # seconds
_SLIVER = 0.02  # seconds
_QUOTED = 60  # characters of unsaid text
_CONTEXT = 30  # characters of the text beside unwritten sound


class Note(NamedTuple):
    """A note of the transcript and its time, which has no length if the speech leaves no room."""

    span: Span
    text: TextRange


class _Break(NamedTuple):
    """What lies between two words that were said, in the sound and in the text."""

    pause: Span
    text: TextRange
    sounds: list[Span]
    notes: list[TextRange]
    unsaid: list[TextRange]


def explain_unmatched(
    written: Utterance,
    said: Utterance,
    pauses: Sequence[Span],
    unmatched: Sequence[Span],
    line_of: LineFinder,
) -> tuple[list[Note], list[Mismatch]]:
    """Turn the unmatched sound and the unsaid words into notes and mismatches.

    `pauses` has the time before each word that was said and after the last, however short.
    """
    notes, mismatches = list[Note](), list[Mismatch]()
    for each in _breaks(written, said, pauses, unmatched):
        placed, sounds = _placed_notes(each, said.text)
        notes += placed
        mismatches += _mismatches(each._replace(sounds=sounds), said.text, line_of)
    return notes, mismatches


def _breaks(
    written: Utterance, said: Utterance, pauses: Sequence[Span], unmatched: Sequence[Span]
) -> list[_Break]:
    starts, pause_starts = [word.span[0] for word in said.words], [p.start for p in pauses]
    sounds, notes, unsaid = defaultdict(list), defaultdict(list), defaultdict(list)
    for span in unmatched:
        sounds[bisect_right(pause_starts, span.middle) - 1].append(span)
    all_notes = notes_in(said)
    accounted = np.zeros(len(said.text) + 1, bool)
    for start, stop in (*all_notes, *(word.span for word in said.words)):
        accounted[start:stop] = True
    for note in all_notes:
        notes[bisect_right(starts, note[0])].append(note)
    for word in written.words:
        if not accounted[word.span[0]]:
            unsaid[bisect_right(starts, word.span[0])].append(word.span)
    ends, starts = [0, *(word.span[1] for word in said.words)], [*starts, len(said.text)]
    return [
        _Break(pauses[i], (ends[i], starts[i]), sounds[i], notes[i], unsaid[i])
        for i in sorted({*sounds, *notes, *unsaid})
    ]


def _placed_notes(gap: _Break, text: str) -> tuple[list[Note], list[Span]]:
    """Give each note a sound, or else part of the pause, and also return the sounds left over."""
    count, (start, end) = len(gap.notes), gap.pause
    if not count:
        return [], gap.sounds
    # A note belongs to the words of its own line, and so takes the sound nearest to those.
    leads = "\n" in text[gap.text[0] : gap.notes[0][0]] or not gap.text[0]
    leads &= "\n" not in text[gap.notes[-1][1] : gap.text[1]]
    if len(gap.sounds) >= count:
        first = len(gap.sounds) - count if leads else 0
        taken = gap.sounds[first : first + count]
        return list(map(Note, taken, gap.notes)), [s for s in gap.sounds if s not in taken]
    if gap.sounds:
        start, end = gap.sounds[0].start, gap.sounds[-1].end
    elif leads:
        start = max(start, end - count * _LONGEST_SILENT_NOTE)
    else:
        end = min(end, start + count * _LONGEST_SILENT_NOTE)
    return list(map(Note, _divided(Span(start, end), count), gap.notes)), []


def _mismatches(gap: _Break, text: str, line_of: LineFinder) -> Iterator[Mismatch]:
    def located(words: str, index: int) -> str:
        return f"{words}, line {line}" if (line := line_of(index)) else words

    before, after = gap.text
    if gap.unsaid:
        start, stop = gap.unsaid[0][0], gap.unsaid[-1][1]
        quote = f"“{shorten(text[start:stop], _QUOTED)}”"
        if stop - start > _QUOTED:
            quote += f" ({len(text[start:stop].split()):,} words)"
        if gap.sounds:
            span = Span(gap.sounds[0].start, gap.sounds[-1].end)
            yield Mismatch(span, MismatchKind.DIFFERENT, located(quote, start))
        else:
            half = np.clip(gap.pause.length, _SHORTEST_DOUBT, _LONGEST_SILENT_DOUBT) / 2
            start_time, end_time = np.round(gap.pause.middle + np.array([-half, half]), 3).tolist()
            span = Span(max(start_time, 0), end_time)
            yield Mismatch(span, MismatchKind.UNSAID, located(quote, start))
    elif gap.sounds:
        if before:
            words = text[max(before - _CONTEXT, 0) : before].split()
            cut = before > _CONTEXT and len(words) > 1
            place = located(f"after “{'…' * cut}{' '.join(words[cut:])}”", before - 1)
        else:
            place = located(f"before “{shorten(text[after : after + 99], _CONTEXT)}”", after)
        yield from (Mismatch(span, MismatchKind.UNWRITTEN, place) for span in gap.sounds)


def with_room_for_notes(
    phones: Sequence[AlignedPhone], notes: Sequence[Note]
) -> tuple[list[AlignedPhone], list[Note]]:
    """Give each note that has no time a sliver of the phone before it, or else after it."""
    phones, placed = [phone for phone in phones if phone.end > phone.start], list[Note]()
    ends = [phone.end for phone in phones]
    for span, group in groupby(notes, lambda note: note.span):
        texts, (start, end) = [note.text for note in group], span
        if not span.length:
            phone = phones[index := bisect_left(ends, start)]
            room = min(_SLIVER, (phone.end - phone.start) / 2)
            if start:
                phones[index] = phone._replace(end=(start := start - room))
            else:
                phones[index] = phone._replace(start=(end := room))
        placed += map(Note, _divided(Span(start, end), len(texts)), texts)
    return phones, placed


def _divided(span: Span, count: int) -> Iterator[Span]:
    edges = np.linspace(*span, count + 1).tolist()
    return map(Span, edges, edges[1:])
