"""Tiers' names in the gutter, which widens to hold them."""

from collections.abc import Iterable

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFont, QFontMetrics, QPainter

from editor.timeline.lane import Align, Lane
from editor.timeline.view import NARROWEST_GUTTER
from editor.ui.theme import faded

_WIDEST_GUTTER = 150  # pixels
_PADDING = 12
_LINE = 13


def gutter_for(names: Iterable[str], font: QFont) -> int:
    """Return the width of a gutter in which all these names can be read."""
    metrics = QFontMetrics(_name_font(font))
    widths = (metrics.horizontalAdvance(line) for name in names for line in _lines(name, metrics))
    return min(max(max(widths, default=0) + _PADDING + 1, NARROWEST_GUTTER), _WIDEST_GUTTER)


def draw_name(
    lane: Lane, painter: QPainter, out_of_view: tuple[int, int], *, is_active: bool
) -> None:
    """Draw a tier's name, and the numbers of tiers that are out of view above and below it."""
    theme, height = lane.view.theme, lane.area.height()
    painter.save()
    if is_active:
        painter.fillRect(QRectF(0, 0, lane.gutter, height), faded(theme.energy, 0.22))
    painter.setFont(_name_font(lane.font()))
    metrics, width = painter.fontMetrics(), lane.gutter - _PADDING
    above, below = out_of_view
    if note := (f"▲{above}" if above else f"▼{below}" if below else ""):
        painter.setPen(lane.pen(theme.accent))
        painter.drawText(QRectF(2, 0, width, height), Align.AlignVCenter, note)
        width -= metrics.horizontalAdvance(note)
    painter.setPen(lane.pen(theme.text))
    lines = _lines(lane.title, metrics)
    for number, line in enumerate(lines):
        top = (height - _LINE * len(lines)) / 2 + _LINE * number
        painter.drawText(
            QRectF(0, top - 1, lane.gutter - _PADDING / 2, _LINE + 2),
            Align.AlignRight | Align.AlignVCenter,
            # Names that differ mostly do so at one end or the other.
            metrics.elidedText(line, Qt.TextElideMode.ElideMiddle, width + 1),
        )
    painter.restore()


def _name_font(font: QFont) -> QFont:
    font = QFont(font)
    font.setPixelSize(11)
    return font


def _lines(name: str, metrics: QFontMetrics) -> list[str]:
    """Break a name after its speaker, or if it is long at the gap nearest to its middle."""
    name = " ".join(name[:200].split())
    if " - " in name:
        return name.rsplit(" - ", 1)
    gaps = [index + 1 for index, sign in enumerate(name[:-1]) if sign in " _-@"]
    if not gaps or metrics.horizontalAdvance(name) <= NARROWEST_GUTTER:
        return [name]
    middle = min(gaps, key=lambda gap: abs(2 * gap - len(name)))
    return [name[:middle].rstrip(), name[middle:]]
