"""Moving a boundary, point or pitch mark by key, and saying how far it has gone."""

from collections.abc import Callable

from PySide6.QtCore import QObject

from editor.commands.context import Context
from editor.features.labels.correction import commit, recording
from editor.timeline.correcting import movement
from editor.ui.names import row_step
from editor.ui.translation import tr
from engine.document.model import RecordedSource
from engine.edits.labels import rows
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span

Destination = Callable[[RecordedSource, float], float]
_NONE_HELD = {
    "Boundary": tr("Click a boundary first, or reach one with Alt+Left and Alt+Right."),
    "Point": tr("Click a point first, or reach one with Alt+Left and Alt+Right."),
    "Mark": tr("Click a mark first, or reach one with Alt+Left and Alt+Right."),
}


class Nudger(QObject):
    """Moves what is at the cursor, and shows the total of a run of moves in the status bar."""

    def __init__(self, ctx: Context) -> None:
        super().__init__()
        self._context = ctx
        self._origin = 0.0  # where the run began
        self._last: tuple[object, int | None, float] | None = None  # the document, row and time

    def move(self, where: Destination) -> None:
        """Move the boundary, point or mark at the cursor or at the start of the selection."""
        ctx = self._context
        source, row, span = recording(ctx), ctx.view.row, ctx.session.span
        old, noun = rows.time_at(source, row, span.start), rows.noun(source, row)
        if old is None:
            raise EntonaError(_NONE_HELD[noun])
        if self._last != (ctx.session.document, row, old):
            self._origin = old
        source, new = rows.move(source, row, old, wanted := where(source, old))
        commit(ctx, row_step("move", noun), source, Span(new, span.end if span.length else new))
        self._last = ctx.session.document, row, new
        is_stopped = abs(new - wanted) > 1e-9
        hint = tr("It cannot pass its neighbour.") if is_stopped else ""
        ctx.view.hovered.emit(movement(self._origin, new, is_mark=row is None), hint)
