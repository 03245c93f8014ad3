"""Finding the other places where recordings say some words."""

import re
from collections.abc import Iterable, Iterator, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

import numpy as np

from engine.document.edited_sentence import EditedSentence
from engine.document.model import RecordedSource
from engine.edits.words.old_words import LONGEST_SPAN, OldWords, heard_words, words_to_replace
from engine.edits.words.speakers import Speaker, speakers_of
from engine.speech.errors import Progress, ignore, with_progress
from engine.speech.tiers import Span

_WORDS_PER_DIFFERENCE = 4
_NEIGHBOURS = 3  # words that are quoted on each side
_BREAK = 0.2  # seconds of pause beyond which a differing word is not part of a take
_LONGEST_PAUSE = 2.0  # seconds inside a take


class Difference(NamedTuple):
    """Words that a take has `said` in place of the `wanted` ones. Either may be empty."""

    wanted: str
    said: str


class Take(NamedTuple):
    """A `span` of a recording that says `text`, between the words `before` and `after`."""

    speaker: Speaker
    span: Span
    text: str
    before: str
    after: str
    differences: tuple[Difference, ...]
    is_same_speaker: bool


def find_takes(
    edited: EditedSentence,
    span: Span,
    recordings: Iterable[RecordedSource],
    progress: Progress = ignore,
) -> list[Take]:
    """Find the words in `span` elsewhere in their own recording and in others, cut or not.

    Case and punctuation are ignored, and one word in four may differ. The same speaker's takes come
    first; then those that differ least, are in this recording, and have the same neighbours.
    """
    old = words_to_replace(edited, span)
    wanted = [_plain(word) for word in heard_words(edited, old)]
    own, takes = old.speaker, list[Take]()
    for speaker in with_progress(speakers_of([old.recording, *recordings]), progress):
        found = [each for each in _takes_by(speaker, wanted) if not _overlaps(each, old)]
        is_same = bool(found) and speaker.is_same_as(own)
        takes += [each._replace(is_same_speaker=is_same) for each in found]
    words = old.recording.speech.labels.word_tiers[own.name].spoken()
    before = [_plain(word.label) for word in words if word.span.middle < old.span.start][-1:]
    after = [_plain(word.label) for word in words if word.span.middle > old.span.end][:1]

    def rank(take: Take) -> tuple[bool, int, bool, int]:
        sides = (take.before.split()[-1:], before), (take.after.split()[:1], after)
        others = sum(list(map(_plain, theirs)) != ours for theirs, ours in sides)
        is_elsewhere = take.speaker.recording is not old.recording
        return not take.is_same_speaker, len(take.differences), is_elsewhere, others

    return sorted(takes, key=rank)


def _plain(word: str) -> str:
    return re.sub(r"\W", "", word.casefold()) or word


def _overlaps(take: Take, old: OldWords) -> bool:
    start, end = take.span
    return take.speaker.recording is old.recording and start < old.span.end and old.span.start < end


def _takes_by(speaker: Speaker, wanted: Sequence[str]) -> Iterator[Take]:
    labels = speaker.recording.speech.labels
    tier, spellings = labels.word_tiers[speaker.name], speaker.recording.spellings[speaker.name]
    indices = np.flatnonzero(~tier.pauses)
    said = [_plain(tier.labels[index]) for index in indices.tolist()]
    written = [spellings[index] for index in indices.tolist()]
    starts, ends = tier.edges[indices], tier.edges[indices + 1]
    pauses = starts[1:] - ends[:-1]
    for first, stop in _matches(wanted, said):
        first += said[first] not in wanted and pauses[first] > _BREAK
        stop -= said[stop - 1] not in wanted and pauses[stop - 2] > _BREAK
        span = Span(float(starts[first]), float(ends[stop - 1]))
        is_whole = pauses[first : stop - 1].max(initial=0) <= _LONGEST_PAUSE
        if is_whole and span.length <= LONGEST_SPAN and len(labels.speakers_in(span)) == 1:
            steps = SequenceMatcher(None, wanted, said[first:stop], autojunk=False).get_opcodes()
            differences = tuple(
                Difference(" ".join(wanted[a:b]), " ".join(said[first + c : first + d]))
                for kind, a, b, c, d in steps
                if kind != "equal"
            )
            before, after = written[max(first - _NEIGHBOURS, 0) : first], written[stop:]
            text, *around = map(" ".join, (written[first:stop], before, after[:_NEIGHBOURS]))
            yield Take(speaker, span, text, around[0], around[1], differences, False)


def _matches(wanted: Sequence[str], said: Sequence[str]) -> list[tuple[int, int]]:
    """Return the ranges of `said` that are nearest to `wanted` by edit distance (Sellers, 1980)."""
    # A cell holds distance × `scale` + start, so that the least one knows where its match began.
    places, words = np.arange(scale := len(said) + 1), np.array(said)
    cells = places
    for word in wanted:
        kept = np.r_[cells[0] + scale, cells[:-1] + scale * (words != word)]
        cells = np.minimum(kept, cells + scale)
        cells = np.minimum.accumulate(cells - scale * places) + scale * places
    distances, firsts = np.divmod(cells, scale)
    stops = np.flatnonzero(distances <= len(wanted) // _WORDS_PER_DIFFERENCE)
    order = np.lexsort((np.abs(stops - firsts[stops] - len(wanted)), distances[stops]))
    is_used, found = np.zeros(len(said), bool), []
    for stop in stops[order].tolist():
        if not is_used[firsts[stop] : stop].any():
            is_used[firsts[stop] : stop] = True
            found.append((int(firsts[stop]), stop))
    return sorted(found)
