"""The caret and the selected text of the transcript, kept in step with the selected sound."""

import re
from collections.abc import Collection

from PySide6.QtCore import QObject, Signal

from editor.state.editing_state import State
from editor.state.session import Session
from engine.document.model import Document
from engine.document.selection import Place, Selection
from engine.document.sources import is_pending
from engine.edits.clips.clipboard import EVERYTHING, Copied, Parts
from engine.edits.clips.recording_times import selections_of
from engine.script.tokens import (
    Position,
    matches,
    parts_between,
    paste_place,
    place_at,
    tokens_in,
    tokens_of,
)
from engine.speech.tiers import Span


def selected_parts(state: State) -> Parts:
    """Return the parts of sentences that are selected. A cursor selects none."""
    if state.chosen:
        return [(index, EVERYTHING) for index in state.chosen]
    if not state.span.length:
        return []
    if not (state.labelling and (recording := state.recording)):
        return state.selection.parts(state.document)
    # The span is of the recording, whose sentences may now be in any order.
    runs = selections_of(state.document, recording, state.span)
    return [part for run in runs for part in run.parts(state.document)]


class Caret(QObject):
    """The text from `anchor` to `position` is selected. With no selection, they are the same.

    It can be in cut text, where the session's selection cannot, as that has no sound.
    """

    moved = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self.anchor = self.position = Position(0, 0)
        self.is_from_text = False  # whether the selection was made here, and not on the timeline
        self._only: Collection[int] = ()  # the selected sentences, if others may lie between them
        self._followed: tuple[object, ...] = ()
        self._is_seeking = False
        session.selected.connect(self._follow)

    @property
    def document(self) -> Document:
        return self._session.document

    @property
    def ends(self) -> tuple[Position, Position]:
        return min(self.anchor, self.position), max(self.anchor, self.position)

    @property
    def parts(self) -> Parts:
        """The selected sound."""
        state = self._session.state
        if self.is_from_text and not state.chosen:
            return parts_between(self.document, *self.ends)
        return selected_parts(state)

    def place(self, pasting: Copied | None = None) -> Place:
        """Return where the selection begins, or where a copy would be pasted."""
        if self.is_from_text and pasting:
            return paste_place(self.document, self.ends[0], is_whole=pasting.is_whole)
        if self.is_from_text:
            return place_at(self.document, self.ends[0])
        index, span = self._session.state.selection
        return Place(index, span.start)

    def selected_in(self, index: int, count: int) -> range:
        """Return which of the `count` tokens of a sentence are selected."""
        start, stop = self.ends
        if not start.sentence <= index <= stop.sentence or (self._only and index not in self._only):
            return range(0)
        return range(
            start.token * (index == start.sentence), stop.token if index == stop.sentence else count
        )

    def end_of(self, index: int) -> Position:
        return Position(index, len(tokens_of(self.document.sentences[index])))

    def show(self, anchor: Position, position: Position) -> None:
        """Select text but not yet its sound, as during a drag."""
        self.anchor, self.position, self._only = anchor, position, ()
        self.moved.emit()

    def select(self, anchor: Position, position: Position) -> None:
        """Select text and its sound."""
        (start, stop), document = sorted((anchor, position)), self.document
        indices = range(start.sentence, stop.sentence + 1)
        if any(is_pending(document.sentences[index].source) for index in indices[1:-1]):
            # Their lengths are not known, and synthesizing them all would take long.
            self.choose(indices)
            return
        first = last = place_at(document, start)
        if parts := parts_between(document, start, stop):
            first, last = (
                Place(parts[0][0], parts[0][1].start),
                Place(parts[-1][0], parts[-1][1].end),
            )
        self._is_seeking = True
        try:
            self._session.seek(Selection.between(document, first, last))
        finally:
            self._is_seeking = False
        self.is_from_text = True
        self.show(anchor, position)

    def choose(self, indices: Collection[int]) -> None:
        """Select whole sentences, which need not be neighbours."""
        current = self._session.state.current
        if len(indices) == 1:
            self.select(Position(min(indices), 0), self.end_of(min(indices)))
        elif indices:
            self._session.choose(
                current if current in indices else min(indices), (*sorted(indices),)
            )

    def toggle(self, index: int) -> None:
        """Add a sentence to the selected ones, or take it out of them."""
        start, stop = self.ends
        self.choose({*(self._only or range(start.sentence, stop.sentence + 1))} ^ {index})

    def find(self, pattern: re.Pattern[str], step: int) -> tuple[int, int]:
        """Select the next (1) or previous (-1) match, or with 0 the first from here on.

        Return its number and how many there are.
        """
        found, (start, stop) = matches(self.document, pattern), self.ends
        if not found:
            return 0, 0
        passes = step > 0 and start != stop
        earlier = sum(first < start or (passes and first == start) for first, _ in found)
        number = (earlier - (step < 0)) % len(found)
        self.select(*found[number])
        return number + 1, len(found)

    def _follow(self) -> None:
        state = self._session.state
        before, self._followed = (
            self._followed,
            (state.document, state.current, state.span, state.chosen),
        )
        if self._is_seeking or before == self._followed:
            return
        self.is_from_text, sentences = False, state.document.sentences
        self.anchor = self.position = Position(0, 0)
        self._only = ()
        if state.chosen:
            self._only = set(state.chosen)
            self.anchor, self.position = Position(state.chosen[0], 0), self.end_of(state.chosen[-1])
        elif parts := selected_parts(state):
            (first, head), (last, tail) = parts[0], parts[-1]
            self._only = {index for index, _ in parts} if state.labelling else ()
            self.anchor = Position(first, tokens_in(sentences[first], head).start)
            self.position = Position(last, tokens_in(sentences[last], tail).stop)
        elif sentences:
            index, (time, _) = state.selection
            token = tokens_in(sentences[index], Span(time, time)).start
            self.anchor = self.position = Position(index, token)
        self.moved.emit()
