"""A script as text: the tokens that a transcript shows, and the sound that each stands for."""

import re
from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from engine.document.clips import Clip, ClipState, clip_edges, clips_of
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document, Sentence
from engine.document.selection import Place, duration_of
from engine.speech.errors import shorten
from engine.speech.tiers import Span

_UNALIGNED_SHOWN = 600  # characters of a transcript whose words have no times yet
_ROUNDING = 1e-6


class Token(NamedTuple):
    """A written word. It has no `text` if it stands for sound without words.

    If it was cut or silenced, `removed_in` is the index of the clip that holds it. It
    `is_replaced` if it is heard from another take, or from a voice.
    """

    text: str
    speaker: str = ""
    removed_in: int | None = None
    is_replaced: bool = False


class Position(NamedTuple):
    """A place in the text: the index of a sentence, and that of the token which follows."""

    sentence: int
    token: int


_RECORDED: WeakKeyDictionary[Sentence, list[tuple[Token, Span]]] = WeakKeyDictionary()
_SPANS: WeakKeyDictionary[Sentence, list[Span]] = WeakKeyDictionary()


def tokens_of(sentence: Sentence) -> list[Token]:
    """Return a sentence's tokens, of which there is at least one. Nothing is synthesized."""
    if sentence.source.recordings:
        return [token for token, _ in _recorded(sentence)]
    return [Token(text) for text in sentence.text.split() or [""]]


def token_spans(sentence: Sentence) -> list[Span]:
    """Return the result seconds in which each token is heard. A cut token's span is empty."""
    if sentence not in _SPANS:
        is_recorded = bool(sentence.source.recordings)
        spans = [s for _, s in _recorded(sentence)] if is_recorded else list(_typed_spans(sentence))
        if sentence.edits.timing:
            spans = list(map(EditedSentence(sentence).result_span, spans))
        _SPANS[sentence] = spans
    return _SPANS[sentence]


def heard_tokens(sentence: Sentence) -> list[int]:
    """Return the indices of the tokens that are neither cut nor silenced."""
    return [i for i, token in enumerate(tokens_of(sentence)) if token.removed_in is None]


def tokens_in(sentence: Sentence, span: Span) -> range:
    """Return the tokens that `span` mostly covers or lies in. An empty range gives its place."""
    spans = token_spans(sentence)
    covered = [
        index
        for index, own in enumerate(spans)
        if min(own.end, span.end) - max(own.start, span.start)
        > min(own.length, span.length) / 2 - _ROUNDING * (not own.length)
    ]
    if span.length and covered:
        return range(covered[0], covered[-1] + 1)
    following = (i for i, own in enumerate(spans) if own.length and own.middle > span.start)
    return range(index := next(following, len(spans)), index)


def place_at(document: Document, position: Position) -> Place:
    """Return where the token after a position begins, or the last ends. The first is at 0."""
    sentence = document.sentences[position.sentence]
    spans, heard = token_spans(sentence), heard_tokens(sentence)
    if not heard or position.token <= heard[0]:
        return Place(position.sentence, 0)
    is_last = position.token == len(spans)
    return Place(position.sentence, spans[-1].end if is_last else spans[position.token].start)


def paste_place(document: Document, position: Position, *, is_whole: bool) -> Place:
    """Return where sound goes that is pasted at a position.

    At either end of a sentence, words go beside its words, and a whole sentence beyond its pause.
    """
    sentence = document.sentences[position.sentence]
    heard = heard_tokens(sentence)
    if heard and is_whole and position.token > heard[-1]:
        return Place(position.sentence, duration_of(sentence))
    if heard and not is_whole and position.token <= heard[0]:
        return Place(position.sentence, token_spans(sentence)[heard[0]].start)
    return place_at(document, position)


def parts_between(document: Document, start: Position, stop: Position) -> list[tuple[int, Span]]:
    """Return the sound of some text. All of a sentence's words stand for it with its pauses."""
    parts: list[tuple[int, Span]] = []
    for index in range(start.sentence, stop.sentence + 1):
        sentence = document.sentences[index]
        span = Span(0, duration_of(sentence))
        if index in (start.sentence, stop.sentence):
            spans, heard = token_spans(sentence), heard_tokens(sentence)
            own = [i for i in range(len(spans)) if start <= (index, i) < stop and spans[i].length]
            if not own:
                continue
            if not heard or not set(heard) <= set(own):
                span = Span(
                    0 if parts else spans[own[0]].start,
                    span.end if (index + 1, 0) < stop else max(spans[i].end for i in own),
                )
        parts += [(index, span)] * bool(span.length)
    return parts


def neighbour(document: Document, position: Position, step: int) -> Position | None:
    """Return the position of the token just before (-1) or after (1) a position, if any."""
    index, token = position.sentence, position.token - (step < 0)
    if 0 <= token < len(tokens_of(document.sentences[index])):
        return Position(index, token)
    if not 0 <= index + step < len(document.sentences):
        return None
    last = len(tokens_of(document.sentences[index + step])) - 1
    return Position(index + step, last if step < 0 else 0)


def matches(document: Document, pattern: re.Pattern[str]) -> list[tuple[Position, Position]]:
    """Return where each match begins and ends in what is heard. An id matches its sentence."""
    found = []
    for index, sentence in enumerate(document.sentences):
        if not (pattern.search(sentence.text) or pattern.search(sentence.id)):
            continue
        tokens, own = tokens_of(sentence), []
        heard = [i for i in heard_tokens(sentence) if tokens[i].text]
        starts = list(accumulate((len(tokens[i].text) + 1 for i in heard), initial=0))
        for match in pattern.finditer(" ".join(tokens[i].text for i in heard)):
            first, last = np.searchsorted(starts, [match.start(), match.end() - 1], "right") - 1
            own.append((heard[first], heard[last] + 1))
        own = list(dict.fromkeys(own)) or [(0, len(tokens))]
        found += [(Position(index, first), Position(index, stop)) for first, stop in own]
    return found


def _recorded(sentence: Sentence) -> list[tuple[Token, Span]]:
    """Return the tokens of a recorded sentence, with their spans in source seconds."""
    if sentence in _RECORDED:
        return _RECORDED[sentence]
    source = sentence.source
    words, clips, edges = source.words, clips_of(source), clip_edges(source).tolist()
    replaced = [edges[i : i + 2] for i, clip in enumerate(clips) if clip.replacement]
    tokens = [
        (
            Token(w.text, w.speaker, w.removed_in, any(a < w.span.middle < b for a, b in replaced)),
            w.span,
        )
        for w in words
    ]
    if not words and any(clip.state is ClipState.HEARD for clip in clips):
        tokens = [(Token(shorten(source.text, _UNALIGNED_SHOWN)), Span(0, edges[-1]))]
    has_words = {word.removed_in for word in words}
    for number, clip in enumerate(clips):
        # A shortened pause would only litter the text; the timeline marks it.
        is_shown = clip.state is not ClipState.HEARD and (not tokens or not _is_quiet(clip))
        if is_shown and clip.start < clip.stop and number not in has_words:
            at = sum(
                span.middle < edges[number]
                if token.removed_in is None
                else token.removed_in < number
                for token, span in tokens
            )
            speaker = tokens[max(at - 1, 0)][0].speaker if tokens else ""
            tokens.insert(at, (Token("", speaker, number), Span(*edges[number : number + 2])))
    return _RECORDED.setdefault(sentence, tokens)


def _is_quiet(clip: Clip) -> bool:
    return not clip.speech.acoustics.envelope.loud_shares(np.array(clip.span))[0]


def _typed_spans(sentence: Sentence) -> Iterator[Span]:
    """Yield each token's source seconds. “$20” is two words, and an emoji is none."""
    source, end = sentence.source, 0.0
    if typed := source.synthesized:
        places = [word.span for word in typed.utterance.words]
    else:  # a voice that does not say where its words are written has one for each token
        places = [token.span() for token in re.finditer(r"\S+", sentence.text)]
    words = list(zip(places, source.words, strict=False))
    for token in re.finditer(r"\S+|^\s*$", sentence.text):
        own = [said.span for (a, b), said in words if a < token.end() and token.start() < b]
        yield Span(own[0].start, end := own[-1].end) if own else Span(end, end)
