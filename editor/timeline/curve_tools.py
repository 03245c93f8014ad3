"""What each tool does when it is dragged in the F0 or energy lane."""

from collections.abc import Callable
from functools import partial

import numpy as np

from editor.timeline.gestures import DragResult, Pointer
from editor.timeline.scales import Scale
from editor.timeline.view import Tool
from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.edits.prosody import points, shaping
from engine.speech.curve import Curve
from engine.speech.tiers import Span

Drag = Callable[[Pointer], DragResult]
_FINE_STEPS = 0.2
_WOBBLE = 4  # pixels of sideways movement that do not change a point's time


class CurveDrags:
    """Makes the drag function of each tool, for a drag that began at `press`.

    A drag function takes the pointer's current position and returns the edit so far.
    """

    def __init__(
        self,
        edited: EditedSentence,
        track: Track,
        scale: Scale,
        press: Pointer,
        *,
        detail: bool = False,
        draw: Callable[[Curve], EditedSentence] | None = None,
    ) -> None:
        self._draw = draw or partial(shaping.draw, edited, track, detail=detail)
        self._take, self._track, self._scale = edited, track, scale
        self._press, self._detail = press, detail
        self._last, self._seconds, self._rise = press, 0.0, 0.0

    def of_tool(self, tool: Tool) -> Drag:
        return {
            Tool.PENCIL: self.pencil,
            Tool.LINE: self.line,
            Tool.SMOOTH: self.smoother,
            Tool.ERASE: self.eraser,
        }[tool]()

    def time_of(self, index: int | None) -> float:
        """Return when point `index` is heard, or the time of the press if it is None."""
        if index is None:
            return self._place(self._press)[0]
        return float(self._take.time_map.to_result(self._take.contour(self._track).places[index]))

    def point(self, index: int | None) -> Drag:
        """Return a drag that moves point `index`, or a new point on the curve if it is None.

        Shift keeps it to the axis along which it has gone further, and Ctrl makes fine steps.
        """
        edited, index = (
            points.add_point(self._take, self._track, self._press.time)
            if index is None
            else points.grab_point(self._take, self._track, index)
        )

        def drag(pointer: Pointer) -> DragResult:
            seconds, rise = self._travel(pointer, is_fine=pointer.control)
            across, up = abs(pointer.x - self._press.x), abs(pointer.y - self._press.y)
            if across <= _WOBBLE or (pointer.shift and across <= up):
                seconds = 0
            elif pointer.shift:
                rise = 0
            moved = points.move_point(edited, self._track, index, seconds, rise)
            time = float(moved.time_map.to_result(moved.contour(self._track).places[index]))
            return DragResult(moved, Span(time, time), point_on=self._track)

        return drag

    def selection(self, span: Span) -> Drag:
        def drag(pointer: Pointer) -> DragResult:
            _, rise = self._travel(pointer, is_fine=pointer.control or pointer.shift)
            return DragResult(shaping.shift(self._take, span, self._track, rise), span)

        return drag

    def pencil(self) -> Drag:
        stroke = [self._place(self._press)]

        def drag(pointer: Pointer) -> DragResult:
            time, last = self._place(pointer)[0], self._place(self._last)[0]
            # Going back over the stroke replaces that part of it.
            stroke[:] = [
                p
                for p in stroke
                if p[0] == last != time or not min(time, last) <= p[0] <= max(time, last)
            ]
            stroke.append(self._place(pointer))
            self._last = pointer
            times, values = np.array(sorted(stroke)).T
            return self._drawn(Curve(times, values).simplified(2 * shaping.FINE[self._track]))

        return drag

    def line(self) -> Drag:
        def drag(pointer: Pointer) -> DragResult:
            (start, first), (end, last) = sorted(map(self._place, (self._press, pointer)))
            # The line is straight on the screen, whichever scale the axis has.
            heights = np.linspace(self._scale.shown(first), self._scale.shown(last), 33)
            curve = Curve(np.linspace(start, end, 33), self._scale.value(heights))
            return self._drawn(curve.simplified(shaping.FINE[self._track]))

        return drag

    def smoother(self) -> Drag:
        return self._brush(
            lambda span: shaping.smooth(self._take, span, self._track, detail=self._detail)
        )

    def eraser(self) -> Drag:
        return self._brush(lambda span: shaping.erase(self._take, span, self._track))

    def _brush(self, edit: Callable[[Span], EditedSentence]) -> Drag:
        times = [self._place(self._press)[0]]

        def drag(pointer: Pointer) -> DragResult:
            times.append(self._place(pointer)[0])
            span = Span(min(times), max(times))
            return DragResult(edit(span) if span.length else self._take, span)

        return drag

    def _drawn(self, curve: Curve) -> DragResult:
        return DragResult(self._draw(curve), Span(curve.times[0], curve.times[-1]))

    def _place(self, pointer: Pointer) -> tuple[float, float]:
        return float(np.clip(pointer.time, *self._take.span)), float(
            self._scale.value(pointer.value)
        )

    def _travel(self, pointer: Pointer, *, is_fine: bool) -> tuple[float, float]:
        """Return how far the pointer has gone in all, in seconds and in the track's unit."""
        share = _FINE_STEPS if is_fine else 1
        self._seconds += share * (pointer.time - self._last.time)
        self._rise += share * (self._place(pointer)[1] - self._place(self._last)[1])
        self._last = pointer
        return self._seconds, self._rise
