"""Editing a script through its text: deleting and restoring words, and inserting typed ones."""

from collections.abc import Iterable
from itertools import groupby

from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document, Sentence
from engine.document.selection import Place, Selection, duration_of
from engine.edits.clips.clipboard import EVERYTHING, Parts, deleted
from engine.edits.clips.cutting import removed_spans, restore_clips
from engine.edits.clips.join_places import join_span
from engine.edits.words.wording import retype
from engine.script.tokens import Position, neighbour, parts_between, tokens_in, tokens_of
from engine.speech.errors import EntonaError, Notify
from engine.speech.tiers import Span


def is_partly_typed(document: Document, parts: Parts) -> bool:
    """Return whether any part is less than the whole of a typed sentence."""
    return any(
        document.sentences[index].source.voice and not _is_whole(document.sentences[index], span)
        for index, span in parts
    )


def text_of(document: Document, parts: Parts) -> str:
    """Return the words that are heard in the parts."""
    words = []
    for index, span in parts:
        tokens = tokens_of(sentence := document.sentences[index])
        own = range(len(tokens)) if _is_whole(sentence, span) else tokens_in(sentence, span)
        words += [tokens[i].text for i in own if tokens[i].removed_in is None]
    return " ".join(filter(None, words))


def word_beside(document: Document, place: Place, step: int) -> Parts:
    """Return the sound of the nearest word that is heard before (-1) or after (1) a place."""
    at = Position(place.sentence, _token_at(document, place))
    while found := neighbour(document, at, step):
        after = Position(found.sentence, found.token + 1)
        token = tokens_of(document.sentences[found.sentence])[found.token]
        if token.removed_in is None and (parts := parts_between(document, found, after)):
            return parts
        at = found if step < 0 else after
    return []


def without(
    document: Document, parts: Parts, notify: Notify, *, as_text: bool
) -> tuple[Document, Selection]:
    """Delete the parts, and return where they were. `as_text` takes typed words out of the text."""
    if not parts:
        raise EntonaError("Select some words or a stretch of time first.")
    first, span = parts[0]
    time = span.start
    if time and document.sentences[first].source.recordings:
        time = join_span(EditedSentence(document.sentences[first]), span).start
    for index, span in reversed(parts):
        if as_text and is_partly_typed(document, [(index, span)]):
            gone = tokens_in(document.sentences[index], span)
            document = _retyped(document, index, gone, "", notify)
        else:
            document = deleted(document, [(index, span)])
    return document, Selection(max(min(first, len(document.sentences) - 1), 0), Span(time, time))


def with_text(
    document: Document, parts: Parts, place: Place, text: str, notify: Notify
) -> tuple[Document, Selection]:
    """Put words in the text of a typed sentence: in place of the parts, or else at `place`."""
    index, span = parts[0] if parts else (place.sentence, Span(place.time, place.time))
    if parts[1:]:
        document, _ = without(document, parts[1:], notify, as_text=True)
    sentence = document.sentences[index]
    old = range(len(tokens_of(sentence))) if span == EVERYTHING else tokens_in(sentence, span)
    cursor = Selection(index, Span(span.start, span.start))
    return _retyped(document, index, old, text, notify), cursor


def removed_between(document: Document, start: Position, stop: Position) -> list[tuple[int, int]]:
    """Return the sentence and clip of each cut or silence in some text, or else one beside it."""
    inside = [
        (index, token.removed_in)
        for index in range(start.sentence, stop.sentence + 1)
        for number, token in enumerate(tokens_of(document.sentences[index]))
        if token.removed_in is not None and start <= (index, number) < stop
    ]
    beside = [
        (at.sentence, clip)
        for at in (neighbour(document, stop, 1), neighbour(document, start, -1))
        if at
        and (clip := tokens_of(document.sentences[at.sentence])[at.token].removed_in) is not None
    ]
    beside.sort(key=lambda each: each[0] != start.sentence)
    return list(dict.fromkeys(inside or beside[:1]))


def restored(document: Document, clips: Iterable[tuple[int, int]]) -> tuple[Document, Selection]:
    """Bring back the clips from `removed_between`, and return where the first sentence's are."""
    places = []
    for index, group in groupby(clips, lambda each: each[0]):
        numbers, old = [number for _, number in group], document.sentences[index]
        spans = removed_spans(edited := EditedSentence(old))
        new = restore_clips(edited, numbers).sentence
        end = spans[numbers[-1]].end + duration_of(new) - duration_of(old)
        places.append(Selection(index, Span(spans[numbers[0]].start, end)))
        document = document.spliced(index, index + 1, new)
    if not places:
        raise EntonaError("Nothing was cut or silenced here.")
    return document, places[0]


def _is_whole(sentence: Sentence, span: Span) -> bool:
    return span == EVERYTHING or span.length >= duration_of(sentence)


def _token_at(document: Document, place: Place) -> int:
    return tokens_in(document.sentences[place.sentence], Span(place.time, place.time)).start


def _retyped(document: Document, index: int, old: range, new: str, notify: Notify) -> Document:
    words = document.sentences[index].text.split()
    words[old.start : old.stop] = new.split()
    if not words:
        return document.spliced(index, index + 1)
    sentences = retype(EditedSentence(document.sentences[index]), " ".join(words), notify)
    return document.spliced(index, index + 1, *(each.sentence for each in sentences))
