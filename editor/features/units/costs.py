"""The breakdown of a candidate's cost."""

import html

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from editor.features.units.candidates import Align, sized
from editor.timeline.view import View
from editor.ui.theme import faded
from editor.ui.translation import tr
from engine.synthesis.unit_selection.alternatives import Alternative

_SHOWN = 4  # subcosts of each kind
_LINE, _MARGIN = 15, 10  # pixels
_LEAST = 0.05  # smaller costs would be shown as 0.0


class CostBreakdown(QWidget):
    """Shows the largest target and join subcosts of a candidate."""

    def __init__(self, view: View) -> None:
        super().__init__()
        self._view = view
        self._groups: dict[str, dict[str, float]] = {}
        self.setAccessibleName(tr("Costs"))
        self.setFixedHeight((_SHOWN + 1) * _LINE + 5)

    def show_costs(self, priced: Alternative) -> None:
        self._groups = {tr("Target"): priced.target_terms, tr("Joins"): priced.join_terms}
        lines = [
            f"{title} {sum(terms.values()):.1f}: "
            + (", ".join(f"{name} {cost:.1f}" for name, cost in _largest(terms)) or tr("none"))
            for title, terms in self._groups.items()
        ]
        self.setToolTip("".join(f"<p>{html.escape(line)}</p>" for line in lines))
        self.setAccessibleDescription(". ".join(lines))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        painter, theme = QPainter(self), self._view.theme
        width = (self.width() - 3 * _MARGIN) / 2
        most = max([_LEAST, *(cost for each in self._groups.values() for cost in each.values())])
        columns = zip(self._groups.items(), (theme.pitch, theme.energy), strict=False)
        for column, ((title, terms), colour) in enumerate(columns):
            line = QRectF(_MARGIN + column * (width + _MARGIN), 0, width, _LINE)
            painter.fillRect(line.adjusted(0, _LINE, 0, 2), colour)
            self._write(painter, line, title, sum(terms.values()), bold=True)
            for number, (name, cost) in enumerate(_largest(terms)[:_SHOWN], 1):
                box = line.translated(0, number * _LINE + 4)
                painter.fillRect(
                    box.adjusted(0, 1, width * (cost / most - 1), -1), faded(colour, 0.25)
                )
                self._write(painter, box, name, cost)

    def _write(
        self, painter: QPainter, box: QRectF, name: str, cost: float, *, bold: bool = False
    ) -> None:
        font, figure = sized(self.font(), 11), f"{cost:.1f}"
        font.setBold(bold)
        painter.setFont(font)
        painter.setPen(QColor(self._view.theme.text))
        metrics = painter.fontMetrics()
        room = int(box.width()) - metrics.horizontalAdvance(figure) - 4
        name = metrics.elidedText(name, Qt.TextElideMode.ElideRight, room)
        painter.drawText(box.adjusted(2, 0, 0, 0), Align.AlignVCenter, name)
        painter.drawText(box, Align.AlignVCenter | Align.AlignRight, figure)


def _largest(terms: dict[str, float]) -> list[tuple[str, float]]:
    shown = ((tr(name), cost) for name, cost in terms.items() if cost >= _LEAST)
    return sorted(shown, key=lambda term: -term[1])
