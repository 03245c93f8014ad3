"""A whole script as one sentence, so that the timeline can show and edit all of it at once."""

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache, partial
from itertools import groupby
from weakref import WeakKeyDictionary

import numpy as np

from engine.analysis.speech import Speech
from engine.analysis.trace import Track
from engine.document.clips import ClipSource, clip_edges
from engine.document.edit_parts import (
    chained_edits,
    clear_of_joins,
    corners_at,
    edits_between,
)
from engine.document.edited_sentence import EditedSentence
from engine.document.joined_labels import joined_labels
from engine.document.joined_speech import SpeechPart, joined_acoustics, merged_parts
from engine.document.model import Document, Edits, RecordedSource, Sentence
from engine.document.selection import Place, duration_of
from engine.document.spelling import WrittenWord
from engine.document.timing import Timing
from engine.signal.joined_sound import common_format, edges_of
from engine.speech.arrays import Floats
from engine.speech.audio import SoundFormat
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span

MOST_TYPED = 300
"""The most typed sentences that are shown at once, as all of their sound is then in memory."""

_EDITS: WeakKeyDictionary[Sentence, Edits] = WeakKeyDictionary()


@dataclass(frozen=True, eq=False)
class ScriptSource:
    """The sources of several sentences, one after another. It is only shown, never saved."""

    sentences: tuple[Sentence, ...]

    voice = synthesized = None
    text = language = ""
    is_cut = False
    words: tuple[WrittenWord, ...] = ()
    recordings: tuple[RecordedSource, ...] = ()

    @cached_property
    def format(self) -> SoundFormat:
        return common_format([sentence.source.format for sentence in self.sentences])

    @cached_property
    def speech(self) -> Speech:
        parts = merged_parts(part for sentence in self.sentences for part in _parts_of(sentence))
        lengths, rate = [(p.stop - p.start, p.speech.sound.rate) for p in parts], self.format.rate
        labels = joined_labels([part.labels for part in parts], edges_of(lengths, rate) / rate)
        return Speech(joined_acoustics(parts, self.format), labels)


class WholeScript:
    """A document's sentences joined into one, with conversions of times and edits both ways."""

    def __init__(self, document: Document) -> None:
        self.document = document
        self.indices = [i for i, each in enumerate(document.sentences) if not each.source.is_cut]
        self._heard = tuple(document.sentences[index] for index in self.indices)

    @cached_property
    def starts(self) -> Floats:
        """The result seconds at which each sentence of the document begins, and the last ends."""
        return np.cumsum([0, *map(duration_of, self.document.sentences)])

    @cached_property
    def sentence(self) -> Sentence:
        source, parts = ScriptSource(self._heard), []
        if not any(each.edits for each in self._heard):
            return Sentence(source)
        numbered = groupby(enumerate(self._heard), lambda each: each[0] if each[1].edits else -1)
        for _, run in numbered:  # sentences with no edits are one part
            numbers = [number for number, _ in run]
            span = Span(*self._source_edges[[numbers[0], numbers[-1] + 1]].tolist())
            edits = _in_seconds(self._heard[numbers[0]])
            parts.append((edits.moved(partial(np.add, span.start)), span))
        return Sentence(source, chained_edits(parts).moved(source.speech.anchors_at))

    def place_at(self, time: float) -> Place:
        """Return the place in a sentence that is heard at a time of the whole."""
        number = int(np.searchsorted(self.starts[self.indices[1:]], time + 1e-7))
        index = self.indices[number]
        return Place(index, max(time - float(self.starts[index]), 0))

    def with_edits_of(self, edited: EditedSentence) -> Document:
        """Return the document with the prosody of `edited`, an edited version of `sentence`."""
        shown, edges = EditedSentence(self.sentence), self._source_edges
        sentences = list(self.document.sentences)
        changed: list[tuple[Track | None, Floats]] = [(None, _retimed(shown, edited))]
        tracks = shown.sound.contours.keys() | edited.sound.contours.keys()
        changed += [(t, _redrawn(shown, edited, t, edges)) for t in Track if t in tracks]
        for track, times in changed:
            for number in np.unique(np.searchsorted(edges[1:-1], times, "right")).tolist():
                index, span = self.indices[number], Span(*edges[number : number + 2].tolist())
                sentences[index] = _with_part(sentences[index], edited, span, track)
        return self.document.with_sentences(sentences)

    @cached_property
    def _source_edges(self) -> Floats:
        return np.cumsum([0, *(clip_edges(each.source)[-1] for each in self._heard)])


@lru_cache(2)
def can_show_whole(document: Document) -> bool:
    """Return whether the document has few enough typed sentences to be shown all at once."""
    return sum(each.source.voice is not None for each in document.sentences) <= MOST_TYPED


def _parts_of(sentence: Sentence) -> list[SpeechPart]:
    source = sentence.source
    if isinstance(source, ClipSource):
        return source.parts
    return [SpeechPart(source.speech, 0, source.speech.sound.frames)]


def _in_seconds(sentence: Sentence) -> Edits:
    if sentence.edits and sentence not in _EDITS:
        edits = sentence.edits.moved(sentence.source.speech.times_at)
        # A pause that opens a sentence goes just inside it, to be told from one that ends another.
        pauses = edits.timing.pauses.clip([1 / sentence.source.format.rate, 0])
        _EDITS[sentence] = replace(edits, timing=Timing(edits.timing.stretches, pauses))
    return _EDITS.get(sentence, sentence.edits)


def _redrawn(old: EditedSentence, new: EditedSentence, track: Track, edges: Floats) -> Floats:
    """Return source times at which a track's edits differ: at least one in each such sentence."""
    before, after = old.contour(track), new.contour(track)
    times = np.hstack([before.places, after.places, (edges[1:] + edges[:-1]) / 2])
    return np.asarray(times[np.abs(before.at(times) - after.at(times)).max(1) > 1e-4])


def _retimed(old: EditedSentence, new: EditedSentence) -> Floats:
    """Return source times at which the timing differs: at least one in each such sentence."""
    before, after = (
        {(a, b, round(c, 9)) for a, b, c in timing.stretches.tolist()}
        | {(a, a, b) for a, b in timing.pauses.tolist()}
        for timing in (Timing.in_seconds(each.frame_map, each.rate) for each in (old, new))
    )
    half_frame = 0.5 / new.rate
    rows = [
        np.append(np.arange(a + half_frame, b, 0.05), b - half_frame) for a, b, _ in before ^ after
    ]
    return np.hstack([np.empty(0), *rows])


def _with_part(
    sentence: Sentence, whole: EditedSentence, span: Span, track: Track | None
) -> Sentence:
    """Give a sentence the edits that `whole` has in `span`: those of one track, or else timing."""
    own = EditedSentence(sentence)
    if track:
        contour = whole.contour(track).within(clear_of_joins(span, whole.speech.span))
        return own.with_contour(track, contour.moved(lambda times: times - span.start)).sentence
    start, end = corners_at(whole, np.array(span))
    if start.result == end.result:
        raise EntonaError("That would leave nothing; delete the sentence from the script instead.")
    timing = edits_between(whole, start, end).timing
    anchored = timing.moved(lambda times: own.speech.anchors_at(times - span.start))
    return replace(sentence, edits=replace(sentence.edits, timing=anchored))
