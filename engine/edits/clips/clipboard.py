"""Deleting, copying, pasting and moving a selection, which may cover several sentences."""

from collections.abc import Sequence
from dataclasses import replace
from math import inf
from typing import NamedTuple

from engine.document.clips import Clip, ClipState, clips_of
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document, RecordedSource, Sentence
from engine.document.selection import Place, Selection, duration_of
from engine.edits.clips.cutting import cut
from engine.edits.clips.dividing import assembled, detached, divided, takes_time
from engine.edits.clips.join_places import join_span, join_time
from engine.edits.clips.recordings import with_known_recordings
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span

EVERYTHING = Span(0, inf)
"""The span that selects all of a sentence, without synthesizing it to find its length."""

Parts = Sequence[tuple[int, Span]]
"""The index of each selected sentence, in order, with the span that is selected in it."""


class Copied(NamedTuple):
    """A copied sentence, or a sentence that is made of the copied part of one."""

    sentence: Sentence
    is_whole: bool


def deleted(document: Document, parts: Parts) -> Document:
    """Cut out the parts. A whole typed sentence or a whole file is removed instead."""
    sentences = list(document.sentences)
    for index, span in reversed(parts):
        sentence = sentences[index]
        is_whole = span == EVERYTHING or span.length >= duration_of(sentence)
        if is_whole and (sentence.source.voice or isinstance(sentence.source, RecordedSource)):
            del sentences[index]
        elif not sentence.source.is_cut:
            edited = EditedSentence(sentence)
            sentences[index] = cut(edited, edited.span if is_whole else span).sentence
    return document.with_sentences(sentences)


def copied(document: Document, parts: Parts) -> tuple[Copied, ...]:
    """Return the sound of the parts, with their labels and edits."""
    copies = []
    for index, span in parts:
        edited = EditedSentence(sentence := document.sentences[index])
        if sentence.source.is_cut:
            continue
        span = join_span(edited, span) if sentence.source.recordings else span
        if span.length >= edited.span.length:
            copies.append(Copied(sentence, is_whole=True))
        elif sentence.source.voice:
            raise EntonaError("Select the whole of a typed sentence, or change its text instead.")
        else:
            clips = [clip for clip in divided(edited, span)[1] if not clip.is_cut]
            plain = Sentence(sentence.source, resynthesis=sentence.resynthesis)
            copies.append(Copied(assembled(clips, plain), is_whole=False))
    if not copies:
        raise EntonaError("Select some words or a stretch of time first.")
    return tuple(copies)


def pasted(
    document: Document, place: Place, copies: Sequence[Copied]
) -> tuple[Document, Selection]:
    """Insert copies at `place`, and return where they are now.

    Parts of sentences join the recorded sentence that they are pasted into, and whole ones divide
    it. Cut sound that is pasted has moved, so it is no longer shown where it was cut.
    """
    new = list(with_known_recordings([each.sentence for each in copies], document))
    length, index = sum(map(duration_of, new)), place.sentence
    before, after = _sides(document, place)
    start = Place(index + bool(before), 0)
    if before and not copies[0].is_whole and before[0].source.recordings:
        start = Place(index, duration_of(before[0]))
        new[0] = joined_clips(before.pop(), new[0])
    if after and not copies[-1].is_whole and after[0].source.recordings:
        has_first_half = len(new) == 1 and start.time > 0
        new[-1] = joined_clips(new[-1], after[0], like=None if has_first_half else after[0])
        after = []
    sentences = document.spliced(index, index + 1, *before, *new, *after).sentences
    moved = {_key(c) for each in copies for c in clips_of(each.sentence.source)}
    tidy = [_without_cuts_of(sentence, moved) for sentence in sentences]
    index = sum(each is not None for each in tidy[: start.sentence])
    return document.with_sentences(filter(None, tidy)), Selection(
        index, Span(start.time, start.time + length)
    )


def moved(document: Document, parts: Parts, place: Place) -> tuple[Document, Selection]:
    """Move the parts to `place`, which is given as the document is now."""
    copies, rest, (index, time) = copied(document, parts), document, place
    for part in reversed(parts):
        shorter = deleted(rest, [part])
        if len(shorter.sentences) < len(rest.sentences):
            index, time = index - (part[0] < index), time * (part[0] != index)
        elif part[0] == index and part[1].start < time:
            lost = duration_of(rest.sentences[index]) - duration_of(shorter.sentences[index])
            time = max(time - lost, part[1].start)
        rest = shorter
    return pasted(rest, Place(index, time), copies)


def joined_clips(first: Sentence, second: Sentence, like: Sentence | None = None) -> Sentence:
    """Join two recorded sentences. The result has the id and slot of `like`, or of the first."""
    return assembled([*detached(first), *detached(second)], like or first)


def _sides(document: Document, place: Place) -> tuple[list[Sentence], list[Sentence]]:
    """Divide the sentence at `place` in two, or give all of it on one side if that is nearer."""
    if place.sentence >= len(document.sentences):
        return [], []
    edited = EditedSentence(sentence := document.sentences[place.sentence])
    if sentence.source.recordings and not sentence.source.is_cut:
        sides = divided(edited, [join_time(edited, place.time)])
        if all(map(takes_time, sides)):
            return [assembled(sides[0], sentence)], [
                assembled(sides[1], replace(sentence, slot=None))
            ]
    return ([sentence], []) if place.time > edited.span.middle else ([], [sentence])


def _key(clip: Clip) -> tuple[object, ...]:
    return clip.recording.path, clip.replacement, clip.start, clip.stop


def _without_cuts_of(sentence: Sentence, moved: set[tuple[object, ...]]) -> Sentence | None:
    """Drop the cut clips that have moved elsewhere. Return None if nothing else is left."""

    def has_moved(clip: Clip) -> bool:
        return clip.state is ClipState.CUT and _key(clip) in moved

    if not any(map(has_moved, clips_of(sentence.source))):
        return sentence
    clips = [clip for clip in detached(sentence) if not has_moved(clip)]
    return assembled(clips, sentence) if any(c.start < c.stop for c in clips) else None
