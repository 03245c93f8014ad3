"""Places and selections in a script. A selection may run on through several sentences."""

from typing import NamedTuple
from weakref import WeakKeyDictionary

from engine.document.clips import clip_edges
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document, Sentence
from engine.speech.tiers import Span

_ROUNDING = 1e-6
_DURATIONS: WeakKeyDictionary[Sentence, float] = WeakKeyDictionary()


class Place(NamedTuple):
    """An instant: the index of a sentence, and a time in its result seconds."""

    sentence: int
    time: float


class Selection(NamedTuple):
    """A `span` in the result seconds of a sentence, which may reach beyond that sentence's end."""

    sentence: int
    span: Span

    @classmethod
    def between(cls, document: Document, start: Place, end: Place) -> "Selection":
        passed = sum(map(duration_of, document.sentences[start.sentence : end.sentence]))
        return cls(start.sentence, Span(start.time, passed + end.time))

    @classmethod
    def of_sentences(cls, document: Document, first: int, last: int) -> "Selection":
        end = Place(last, duration_of(document.sentences[last]))
        return cls.between(document, Place(first, 0), end)

    def parts(self, document: Document) -> list[tuple[int, Span]]:
        """Return the index of each sentence that is selected, and the selected span of it."""
        parts, (start, end) = [], self.span
        for index in range(self.sentence, len(document.sentences)):
            if end <= _ROUNDING:
                break
            length = duration_of(document.sentences[index])
            if length and start < length - _ROUNDING:
                parts.append((index, Span(start, end if end < length - _ROUNDING else length)))
            start, end = max(start - length, 0), end - length
        return parts


def duration_of(sentence: Sentence) -> float:
    """Return the seconds for which a sentence is heard, which is 0 if it is cut."""
    if sentence not in _DURATIONS:
        if sentence.edits.timing:
            _DURATIONS[sentence] = EditedSentence(sentence).span.end
        else:
            _DURATIONS[sentence] = float(clip_edges(sentence.source)[-1])
    return _DURATIONS[sentence]
