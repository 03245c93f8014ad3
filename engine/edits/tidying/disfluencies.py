"""Listing a script's fillers, repeats and false starts, and removing them."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import reduce
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from engine.document.clips import ClipState
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document, Sentence
from engine.document.selection import Place, Selection, duration_of
from engine.edits.clips.clipboard import joined_clips
from engine.edits.clips.cutting import with_state
from engine.edits.clips.recording_times import recording_span
from engine.edits.clips.sentences import language_of
from engine.edits.tidying.removal import removal_span
from engine.edits.tidying.repeats import Kind as Kind
from engine.edits.tidying.repeats import Word, find_in_words
from engine.edits.tidying.sounds import sounds_of
from engine.edits.tidying.spoken_words import SpokenWord, spoken_words, tokens_of
from engine.edits.tidying.unwritten import unwritten_sounds
from engine.speech.errors import Progress, ignore, with_progress
from engine.speech.tiers import Span

_CONTEXT = 3  # words on each side
_ROUNDING = 0.03  # seconds
_BESIDE = 0.1  # seconds
_REMNANT = 0.2  # seconds of a sound that a sentence may take in before its first word


class Disfluency(NamedTuple):
    """A part of the script that could be removed.

    `text` is empty if the transcript omits it, and `before` and `after` are the words around it.
    It `is_sure` unless it may well be meant. Its `origin`, a recording and the centiseconds into
    it, stays the same through edits.
    """

    selection: Selection
    kind: Kind
    is_sure: bool
    before: str
    text: str
    after: str
    origin: tuple[Path, int]


class _Found(NamedTuple):
    sentence: int
    span: Span
    kind: Kind
    is_sure: bool


class _Analysis(NamedTuple):
    """What is known of one sentence, and is kept so that an edit costs only that sentence."""

    words: list[SpokenWord]
    keys: list[str]
    unwritten: list[tuple[Span, bool]]


_ANALYSES: WeakKeyDictionary[Sentence, _Analysis] = WeakKeyDictionary()


def find_disfluencies(document: Document, progress: Progress = ignore) -> list[Disfluency]:
    """Return the disfluencies of the recorded sentences, in order. Of a repeat, the last stays."""
    found, by_speaker = list[_Found](), defaultdict[str, list[Word]](list)
    script = list[tuple[Place, SpokenWord]]()
    for index, sentence in enumerate(with_progress(document.sentences, progress)):
        if sentence.source.recordings and not sentence.source.is_cut:
            analysis, language = _analysis(sentence), language_of(sentence)
            for word, key in zip(analysis.words, analysis.keys, strict=True):
                by_speaker[word.speaker] += [Word(index, word, key, language)] * bool(key)
                script.append((Place(index, word.span.middle), word))
            for span, is_filler in sorted(analysis.unwritten):
                kind = Kind.FILLER if is_filler else Kind.UNWRITTEN
                is_sure = is_filler and not _is_beside_letter(span, analysis)
                _add_unwritten(found, _Found(index, span, kind, is_sure), document)
    for own in by_speaker.values():
        for run, kind, is_sure in find_in_words(own):
            span = Span(own[run[0]].spoken.span.start, own[run[-1]].spoken.span.end)
            found.append(_Found(own[run[0]].sentence, span, kind, is_sure))
    script.sort()
    found.sort(key=lambda each: each[:2])
    places, words = [place for place, _ in script], [word for _, word in script]
    return [_described(document, each, places, words) for each in found]


def without(
    document: Document, disfluencies: Iterable[Disfluency], progress: Progress = ignore
) -> Document:
    """Cut out the disfluencies, each as a clip that can be restored."""
    spans, sentences = defaultdict(list), list(document.sentences)
    for each in disfluencies:
        for index, span in each.selection.parts(document):
            spans[index].append(span)
    for index in with_progress(list(spans), progress):
        edited = EditedSentence(sentences[index])
        cuts = list(_cuts(edited, sorted(spans[index])))
        sentences[index] = with_state(edited, cuts, ClipState.CUT).sentence
    return document.with_sentences(sentences) if spans else document


def trial_without(document: Document, disfluency: Disfluency) -> tuple[EditedSentence, Span]:
    """Return a sentence in which the removal can be heard, and the span of the pause it leaves.

    If a whole sentence would go, it is made of the sentences on each side.
    """
    sentences = without(document, [disfluency]).sentences
    index, (time, _) = disfluency.selection
    if (sentence := sentences[index]).source.is_cut:
        heard = [i for i, s in enumerate(sentences) if s.source.recordings and not s.source.is_cut]
        at = bisect_left(heard, index)
        sides = [sentences[i] for i in heard[max(at - 1, 0) : at + 1]] or [sentence]
        sentence, time = reduce(joined_clips, sides), duration_of(sides[0]) * bool(at)
    edited = EditedSentence(sentence)
    speech = sounds_of(edited).speech
    start = speech[speech[:, 0] < time - _ROUNDING, 1].max(initial=0)
    end = speech[speech[:, 1] > time + _ROUNDING, 0].min(initial=edited.span.end)
    return edited, Span(float(min(start, time)), float(max(end, min(time, edited.span.end))))


def _cuts(edited: EditedSentence, spans: Sequence[Span]) -> Iterator[Span]:
    """Yield what to cut. Neighbours with only a pause between them go as one."""
    speech, (start, end) = sounds_of(edited).speech, spans[0]
    for span in spans[1:]:
        if span.start > end and np.diff(np.clip(speech, end, span.start)).sum() > _ROUNDING:
            yield removal_span(edited, speech, Span(start, end))
            start = span.start
        end = max(end, span.end)
    yield removal_span(edited, speech, Span(start, end))


def _analysis(sentence: Sentence) -> _Analysis:
    if sentence not in _ANALYSES:
        words = spoken_words(edited := EditedSentence(sentence))
        keys = [" ".join(tokens_of(word.text)) for word in words]
        has_words = any(each.speech.labels.word_tiers for each in sentence.source.recordings)
        unwritten = list(unwritten_sounds(edited)) if has_words else []
        _ANALYSES[sentence] = _Analysis(words, keys, unwritten)
    return _ANALYSES[sentence]


def _is_beside_letter(span: Span, analysis: _Analysis) -> bool:
    """Return whether a word of one letter is beside a sound, which may be that word misaligned."""
    return any(
        len(key) == 1
        and word.span.start - _BESIDE < span.end
        and span.start < word.span.end + _BESIDE
        for word, key in zip(analysis.words, analysis.keys, strict=True)
    )


def _add_unwritten(found: list[_Found], new: _Found, document: Document) -> None:
    """Add a sound, or join it to the one before if a sentence ends in the middle of them."""
    if found and new.span.start < _ROUNDING and (last := found[-1]).sentence == new.sentence - 1:
        length = duration_of(document.sentences[last.sentence])
        if last.span.end > length - _ROUNDING and (new.is_sure or new.span.length < _REMNANT):
            found[-1] = last._replace(span=Span(last.span.start, length + new.span.end))
            return
    found.append(new)


def _described(
    document: Document, found: _Found, places: Sequence[Place], words: Sequence[SpokenWord]
) -> Disfluency:
    """Add the context. `places` has the middle of each of the script's `words`, in order."""
    index, span, kind, is_sure = found
    first, stop = (bisect_left(places, Place(index, time)) for time in span)
    near = range(max(first - _CONTEXT, 0), min(stop + _CONTEXT, len(words)))
    speakers = {
        words[i].speaker
        for i in near
        if places[i].sentence == index
        and min(words[i].span.end, span.end) - max(words[i].span.start, span.start) > _ROUNDING
    }
    before, text, after = (
        " ".join(word.text for word in words[a:b])
        for a, b in pairwise([near.start, first, stop, near.stop])
    )
    recording, place = recording_span(EditedSentence(document.sentences[index]), span)
    is_sure = is_sure and len(speakers) < 2  # or the cut would take another speaker's words too
    return Disfluency(
        Selection(index, span),
        kind,
        is_sure,
        before,
        text,
        after,
        (recording.path, round(100 * place.start)),
    )
