"""Cutting and reordering a document's sound to match an edited copy of its transcript."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from difflib import SequenceMatcher
from itertools import groupby, pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np

from engine.document.clips import Clip, ClipState
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document, RecordedSource, Sentence
from engine.edits.clips.dividing import assembled, divided
from engine.edits.clips.join_places import join_time
from engine.edits.tidying.removal import removal_span
from engine.edits.tidying.sounds import sounds_of
from engine.edits.tidying.spoken_words import SpokenWord, is_note, spoken_words, tokens_of
from engine.edits.tidying.word_runs import MISSING, missing_runs, origins_of
from engine.formats.labels.sidecars import read_transcript
from engine.speech.errors import EntonaError, Notify, Progress, ignore, shorten, with_progress
from engine.speech.mismatches import mismatches_in
from engine.speech.tiers import Span

_ASIDE = re.compile(r"\([^()]*\)")


class _Word(NamedTuple):
    """A word's sentence, and its index among the words that are heard in it."""

    sentence: int
    number: int


class _Piece(NamedTuple):
    """The sound of some words of a sentence, all of which are kept or all cut."""

    sentence: int
    words: range
    clips: list[Clip]
    is_kept: bool


def match_text(
    document: Document, path: Path, notify: Notify, progress: Progress = ignore
) -> Document:
    """Return the document with the words of the transcript at `path`, in its order.

    What the text leaves out is cut, and can be restored. Raises if it has words that are not heard.
    """
    words = [spoken_words(EditedSentence(sentence)) for sentence in document.sentences]
    order = _wanted_words(document, words, path, notify)
    kept, joins = set(order), defaultdict[int, set[int]](set)
    for before, after in pairwise([_Word(-1, 0), *order, _Word(-1, 0)]):
        if after != (before.sentence, before.number + 1):
            joins[before.sentence].add(before.number + 1)
            joins[after.sentence].add(after.number)
    pieces = [
        piece
        for index, sentence in enumerate(with_progress(document.sentences, progress))
        for piece in _pieces(index, sentence, words[index], joins[index], kept)
    ]
    return document.with_sentences(_sentences(document, pieces, _arranged(pieces, order)))


def _wanted_words(
    document: Document, words: Sequence[Sequence[SpokenWord]], path: Path, notify: Notify
) -> list[_Word]:
    """Return the word of the document that says each word of the text."""
    places = [
        (_Word(index, number), token)
        for index, own in enumerate(words)
        for number, word in enumerate(own)
        for token in tokens_of(_as_note(word.text))
    ]
    if not places:
        raise EntonaError(
            "The recording has no words to match with {path}; give it a transcript first.",
            path=path,
        )
    said = [token for _, token in places]

    def ease(index: int) -> float:
        if (
            not 0 < index < len(places)
            or places[index - 1][0].sentence != places[index][0].sentence
        ):
            return 1
        (sentence, before), (_, after) = places[index - 1][0], places[index][0]
        gap = words[sentence][after].span.start - words[sentence][before].span.end
        return -1 if before == after else min(gap, 0.5)

    lines, wanted = _read(path, set(said), document.recordings, notify)
    origins = origins_of(wanted, said, ease)
    if missing := missing_runs(origins):
        first = missing[0]
        quotes = [" ".join(wanted[run.start : run.stop]) for run in missing]
        same_line = (
            q for q, run in zip(quotes, missing, strict=True) if lines[run[0]] == lines[first[0]]
        )
        raise EntonaError(
            "{path}, line {line}: “{words}” is not said in the recording, or has been cut; the "
            "text may only delete, move and repeat words.",
            path=path,
            line=lines[first[0]],
            words=shorten(" … ".join(same_line), 80),
        )
    # The tokens of one word, as in “well-known”, give it once.
    return [
        places[origin][0]
        for before, origin in pairwise([MISSING - 1, *origins])
        if origin != before + 1 or places[before][0] != places[origin][0]
    ]


def _as_note(text: str) -> str:
    return f"[{text[1:-1]}]" if _ASIDE.fullmatch(text) else text


def _read(
    path: Path, said: set[str], recordings: Sequence[RecordedSource], notify: Notify
) -> tuple[list[int], list[str]]:
    """Return the lines and the tokens of the text, without the tokens that have no sound."""

    def aside(found: re.Match[str]) -> str:
        note = _as_note(found[0])
        return note if said.issuperset(tokens_of(note)) else found[0]

    written = [
        (turn.line or number, token)
        for number, turn in enumerate(read_transcript(path, notify).turns, 1)
        for token in tokens_of(_ASIDE.sub(aside, turn.text))
        if token in said or not is_note(token)
    ]
    tokens, silent = ["", *(token for _, token in written), ""], set[int]()
    unsaid = defaultdict(list)
    for passage in (each for recording in recordings for each in _unsaid_passages(recording)):
        unsaid[passage[1]].append(passage)
    for index, token in enumerate(tokens[1:-1]):
        for before, *passage, after in unsaid.get(token, ()):
            stop = index + len(passage)
            if tokens[index + 1 : stop + 1] == passage and (
                (tokens[index], tokens[stop + 1]) == (before, after) or not said.issuperset(passage)
            ):
                silent.update(range(index, stop))
    if not (written := [each for index, each in enumerate(written) if index not in silent]):
        raise EntonaError("{path} has no words, so nothing would be left.", path=path)
    return [line for line, _ in written], [token for _, token in written]


def _unsaid_passages(recording: RecordedSource) -> Iterator[list[str]]:
    """Yield what the recording's own transcript has and its sound lacks, between its neighbours.

    A copy of that transcript still has such words, as it may have a title.
    """
    if mismatches_in(recording.speech.labels):
        texts = recording.transcript.text, " ".join(word.text for word in recording.words)
        written, said = (["", *(t for t in tokens_of(x) if not is_note(t)), ""] for x in texts)
        for change, start, stop, *_ in SequenceMatcher(None, written, said).get_opcodes():
            if change == "delete" and start and stop < len(written):
                yield written[start - 1 : stop + 1]


def _pieces(
    index: int, sentence: Sentence, words: Sequence[SpokenWord], joins: set[int], kept: set[_Word]
) -> list[_Piece]:
    """Divide a sentence before each word whose number is in `joins`."""
    edited, inner = EditedSentence(sentence), sorted(joins - {0, len(words)})
    runs = [range(*each) for each in pairwise([0, *inner, len(words)])]
    is_kept = [not run or (index, run.start) in kept for run in runs]
    if not inner:
        return [_Piece(index, runs[0], [], is_kept[0])]
    if not sentence.source.recordings:
        raise EntonaError(
            "“{text}” is typed, so it can only be kept or left out whole; change its text instead.",
            text=shorten(sentence.text),
        )
    middles = ((words[i - 1].span.end + words[i].span.start) / 2 for i in inner)
    times = [0, *(join_time(edited, time) for time in middles), edited.span.end]
    speech = sounds_of(edited).speech
    for number, run in enumerate(runs):
        if not is_kept[number]:
            span = Span(words[run.start].span.start, max(words[i].span.end for i in run))
            times[number : number + 2] = removal_span(edited, speech, span)
    # The sentence's opening and closing pauses stay, even if the words beside them go.
    lead, *groups, tail = divided(edited, np.maximum.accumulate(times).tolist())
    groups = [group if keep else _cut(group) for group, keep in zip(groups, is_kept, strict=True)]
    groups[0] = lead + groups[0]
    groups[-1] = groups[-1] + tail
    return [_Piece(index, *each) for each in zip(runs, groups, is_kept, strict=True)]


def _cut(clips: Sequence[Clip]) -> list[Clip]:
    return [replace(clip, state=ClipState.CUT) for clip in clips]


def _arranged(pieces: Sequence[_Piece], order: Sequence[_Word]) -> list[int]:
    """Return the indices of the pieces in their new order.

    A piece that the text does not place stays beside a neighbour, of its own sentence if it can.
    """
    starting = {(p.sentence, p.words.start): i for i, p in enumerate(pieces) if p.words}
    placed = [starting[word] for word in order if word in starting]
    before, after, previous = dict[int, int](), defaultdict[int, list[int]](list), -1
    for index, piece in enumerate(pieces):
        if piece.words and piece.is_kept:
            previous = index
        elif piece.clips and not piece.words.start:
            before[index + 1] = index
        else:
            after[previous].append(index)
    # A word that is also borrowed elsewhere has its neighbours where it is nearest to its place.
    homes: dict[int, tuple[int, int]] = {}
    for at, index in enumerate(placed):
        near = (*placed[max(at - 1, 0) : at], *placed[at + 1 : at + 2])
        distance = min((abs(each - index) for each in near), default=0)
        homes[index] = min(homes.get(index, (distance, at)), (distance, at))
    arranged = after[-1]
    for at, index in enumerate(placed):
        is_home = homes[index][1] == at
        arranged += [before[index]] if is_home and index in before else []
        arranged += [index, *(after[index] if is_home else ())]
    return arranged


def _sentences(
    document: Document, pieces: Sequence[_Piece], arranged: Sequence[int]
) -> Iterator[Sentence]:
    """Make sentences of the pieces, each ending where one ended or another began."""
    owners = [-1, *(piece.sentence for piece in pieces), -1]
    ends = [owner != following for owner, following in pairwise(owners)]
    numbers = np.cumsum([0, *(ends[a + 1] or ends[b] for a, b in pairwise(arranged))]).tolist()
    for _, group in groupby(zip(numbers, arranged, strict=True), lambda each: each[0]):
        own = [pieces[index] for _, index in group]
        sentence = document.sentences[own[0].sentence]
        if clips := [clip for piece in own for clip in piece.clips]:
            yield assembled(clips, sentence)
        elif own[0].is_kept:
            yield sentence
        elif sentence.source.recordings:
            yield assembled(_cut(divided(EditedSentence(sentence), ())[0]), sentence)
