"""Mouse gestures in a lane, from pressing the button to releasing it."""

from collections.abc import Callable
from typing import NamedTuple, Protocol

from PySide6.QtCore import Qt

from editor.state.session import Session
from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span

_CLICK = 3  # pixels; less movement than this is not a drag


class Pointer(NamedTuple):
    """The mouse's position: `time` and `value` on the lane's axes, and `x` and `y` in pixels."""

    time: float
    value: float
    x: float
    y: float
    modifiers: Qt.KeyboardModifier

    @property
    def shift(self) -> bool:
        return bool(self.modifiers & Qt.KeyboardModifier.ShiftModifier)

    @property
    def control(self) -> bool:
        return bool(self.modifiers & Qt.KeyboardModifier.ControlModifier)

    @property
    def alt(self) -> bool:
        return bool(self.modifiers & Qt.KeyboardModifier.AltModifier)

    def has_left(self, origin: "Pointer") -> bool:
        return max(abs(self.x - origin.x), abs(self.y - origin.y)) >= _CLICK


class Gesture(Protocol):
    """A drag in progress, which receives mouse moves until it is finished or cancelled."""

    def move(self, pointer: Pointer) -> None: ...

    def finish(self) -> None: ...

    def cancel(self) -> None: ...


class SelectGesture:
    """A gesture that selects from the pressed item to the one under the pointer. Shift extends."""

    def __init__(self, session: Session, press: Pointer, item_at: Callable[[float], Span]) -> None:
        self._session, self._press, self._item_at = session, press, item_at
        self._before = session.span
        self._anchor = self._before if press.shift else item_at(press.time)
        self._select(press)

    def move(self, pointer: Pointer) -> None:
        self._select(pointer if pointer.has_left(self._press) else self._press)

    def finish(self) -> None:
        pass

    def cancel(self) -> None:
        self._session.select(self._before)

    def _select(self, pointer: Pointer) -> None:
        item = self._item_at(pointer.time)
        self._session.select(
            Span(min(item.start, self._anchor.start), max(item.end, self._anchor.end))
        )


class DragResult(NamedTuple):
    """The result of a drag: the edited sentence, the changed span, and whether to select it.

    A `readout` is shown in the status bar in place of the values under the pointer. If a point
    of a track was dragged, it is at the span's start, and `point_on` is that track.
    """

    edited: EditedSentence
    span: Span
    select: bool = False
    readout: str = ""
    point_on: Track | None = None


class EditGesture:
    """A gesture that previews an edit during the drag, and commits one undo step on release."""

    def __init__(
        self,
        session: Session,
        name: str,
        press: Pointer,
        outcome: Callable[[Pointer], DragResult],
        clicked: Callable[[], object] = lambda: None,
    ) -> None:
        self._session, self._name, self._press = session, name, press
        self._outcome, self._clicked = outcome, clicked
        self._base = session.document, session.state.current
        self._last: DragResult | None = None
        self._moved = False

    @property
    def readout(self) -> str:
        return self._last.readout if self._last else ""

    def move(self, pointer: Pointer) -> None:
        self._moved |= pointer.has_left(self._press)
        if self._moved and self._still_valid():
            try:
                self._last = self._outcome(pointer)
            except EntonaError as error:
                self._session.notify(error)
            else:
                self._session.preview(self._last.edited)

    def finish(self) -> None:
        if not self._moved:
            self._clicked()
        elif self._last and self._still_valid():
            edited, span, select, _, point_on = self._last
            self._session.commit_sentence(
                self._name, edited, span if select else self._session.span, span, point_on
            )

    def cancel(self) -> None:
        self._session.preview(None)

    def _still_valid(self) -> bool:
        return self._base == (self._session.document, self._session.state.current)
