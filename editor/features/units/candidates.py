"""The list of candidates: for each, its words in the corpus, its pitch and its cost."""

from itertools import pairwise

import numpy as np
from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QMouseEvent, QPainter, QPen
from PySide6.QtWidgets import QListWidget, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from editor.timeline.view import View
from editor.ui.theme import faded
from editor.ui.translation import tr
from engine.edits.units.candidates import Candidate, RankedCandidates
from engine.speech.arrays import runs_of
from engine.synthesis.unit_selection.voice.sources import Excerpt

Index = QModelIndex | QPersistentModelIndex
Align = Qt.AlignmentFlag
_HEIGHT, _PLOT, _COST, _GAP = 36, 52, 32, 6  # pixels
_NEIGHBOUR = 0.22  # of the plot's width, on each side


class CandidateList(QListWidget):
    """Lists the candidate units for the selection, each with its words, pitch and cost."""

    pressed_again = Signal()  # the row that was already current

    def __init__(self, view: View) -> None:
        super().__init__()
        self.listing: RankedCandidates | None = None
        self._rows = _Rows(self, view)
        self.setAccessibleName(tr("Candidates"))
        self.setItemDelegate(self._rows)
        self.setUniformItemSizes(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    @property
    def candidate(self) -> Candidate | None:
        return self.listing.candidates[max(self.currentRow(), 0)] if self.listing else None

    def show_listing(self, listing: RankedCandidates | None) -> None:
        """Show the candidates, keeping the user's place if a ban only removed a row."""
        old = self.listing
        stays = (
            old
            and listing
            and (old.source.units, old.place) == (listing.source.units, listing.place)
        )
        row, scrolled = (self.currentRow(), self.verticalScrollBar().value()) if stays else (0, 0)
        self.blockSignals(True)
        self.clear()
        self.listing = listing
        if listing:
            self._rows.prepare(listing)
            for each in listing.candidates:  # painted by `_Rows`; this text is for screen readers
                words = " + ".join(excerpt.words for excerpt in each.excerpts)
                self.addItem(
                    tr("{words}, cost {cost:.1f}", words=words, cost=each.alternative.cost)
                )
            self.doItemsLayout()
            self.verticalScrollBar().setValue(scrolled)
            self.setCurrentRow(min(row, self.count() - 1))
        self.blockSignals(False)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        again = self.indexAt(event.position().toPoint()) == self.currentIndex()
        super().mousePressEvent(event)
        if again:
            self.pressed_again.emit()


class _Rows(QStyledItemDelegate):
    """The delegate that paints each row of a `RankedCandidates`."""

    _listing: RankedCandidates

    def __init__(self, parent: QListWidget, view: View) -> None:
        super().__init__(parent)
        self._view = view

    def prepare(self, listing: RankedCandidates) -> None:
        self._listing, self._levels = listing, listing.pitch_range()
        self._dearest = max(each.alternative.cost for each in listing.candidates) or 1.0

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(0, _HEIGHT)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        row, theme = index.row(), self._view.theme
        candidate, box = self._listing.candidates[row], QRectF(option.rect)
        painter.save()
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(box, faded(theme.accent, 0.18))
        painter.fillRect(box.adjusted(0, _HEIGHT - 1, 0, 0), faded(theme.line, 0.6))
        cost = QRectF(box.right() - _COST - _GAP, box.top() + 2, _COST, _HEIGHT - 4)
        plot = QRectF(cost.left() - _PLOT - _GAP, box.top() + 4, _PLOT, _HEIGHT - 9)
        words = QRectF(box.left() + 10, box.top() + 2, plot.left() - box.left() - 10 - _GAP, 17)
        painter.setFont(sized(option.font, 12))
        self._paint_words(painter, words, candidate.excerpts)
        self._paint_cost(painter, cost, candidate)
        painter.setFont(sized(option.font, 10))
        self._paint_origin(painter, words.translated(0, 16), candidate, in_use=row == 0)
        self._paint_pitch(painter, plot, candidate)
        painter.restore()

    def _paint_words(self, painter: QPainter, box: QRectF, excerpts: list[Excerpt]) -> None:
        """Paint the candidate's words in context, underlining the part that is used."""
        theme, metrics, x = self._view.theme, QFontMetricsF(painter.font()), box.left()

        def write(text: str, colour: str) -> None:
            nonlocal x
            room = box.adjusted(x - box.left(), 0, 0, 0)
            shown = metrics.elidedText(text, Qt.TextElideMode.ElideRight, max(room.width(), 0))
            painter.setPen(QColor(colour))
            painter.drawText(room, Align.AlignVCenter, shown)
            x += metrics.horizontalAdvance(text)

        for number, each in enumerate(excerpts):
            each = _fitted(each, metrics, box.width())
            write(" + " if number else f"{each.before} ".lstrip(), theme.muted)
            ends = [metrics.horizontalAdvance(each.words[:n]) for n in range(len(each.words) + 1)]
            left, right = x + np.interp([each.start, each.end], range(len(ends)), ends)
            mark = QRectF(left, box.bottom() - 2, max(right - left, 2), 2).intersected(box)
            painter.fillRect(mark, theme.accent)
            write(each.words, theme.text)
            write(f" {each.after}".rstrip(), theme.muted)
            if x > box.right():
                break

    def _paint_origin(
        self, painter: QPainter, box: QRectF, candidate: Candidate, *, in_use: bool
    ) -> None:
        listing, theme, parts = self._listing, self._view.theme, candidate.pieces
        state = (tr("Pinned") if listing.is_pinned else tr("In use")) * in_use
        length = f"{1000 * candidate.frames / listing.source.voice.rate:.0f} ms"
        origin = tr("{count} pieces", count=len(parts)) if parts[1:] else parts[0].recording
        text = " · ".join(filter(None, (state, length, origin)))
        painter.setPen(QColor(theme.accent if in_use else theme.muted))
        shown = painter.fontMetrics().elidedText(
            text, Qt.TextElideMode.ElideMiddle, int(box.width())
        )
        painter.drawText(box, Align.AlignVCenter, shown)

    def _paint_cost(self, painter: QPainter, box: QRectF, candidate: Candidate) -> None:
        theme, priced = self._view.theme, candidate.alternative
        painter.setPen(QColor(theme.text))
        figure = f"{priced.cost:.{int(priced.cost < 99.95)}f}"
        painter.drawText(
            box.adjusted(-_GAP, 0, 0, -12), Align.AlignRight | Align.AlignVCenter, figure
        )
        x = box.right() - box.width() * priced.cost / self._dearest
        for terms, colour in (
            (priced.target_terms, theme.pitch),
            (priced.join_terms, theme.energy),
        ):
            width = box.width() * sum(terms.values()) / self._dearest
            painter.fillRect(QRectF(x, box.bottom() - 9, width, 5), colour)
            x += width

    def _paint_pitch(self, painter: QPainter, box: QRectF, candidate: Candidate) -> None:
        """Paint the candidate's pitch between that of its neighbours, so that a jump shows."""
        theme, listing = self._view.theme, self._listing
        xs = box.left() + box.width() * np.array([0, _NEIGHBOUR, 1 - _NEIGHBOUR, 1])
        painter.fillRect(
            QRectF(xs[1], box.top(), xs[2] - xs[1], box.height()), faded(theme.wave, 0.1)
        )
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        parts = listing.before, candidate.pitch, listing.after
        colours = theme.muted, theme.pitch, theme.muted
        for pitch, colour, (left, right) in zip(parts, colours, pairwise(xs), strict=True):
            painter.setPen(QPen(QColor(colour), 1.8 if pitch is candidate.pitch else 1.1))
            ys = np.interp(pitch, self._levels, [box.bottom() - 1, box.top() + 1])
            points = list(map(QPointF, np.linspace(left, right, len(pitch)), ys))
            for first, stop in runs_of(np.isfinite(ys)):
                painter.drawPolyline(points[first:stop])


def _fitted(excerpt: Excerpt, metrics: QFontMetricsF, width: float) -> Excerpt:
    """Return the excerpt with its outermost context words dropped until it fits `width`."""
    before, after = excerpt.before.split(), excerpt.after.split()
    while (before or after) and (
        metrics.horizontalAdvance(" ".join([*before, excerpt.words, *after])) > width
    ):
        before.pop(0) if len(before) > len(after) else after.pop()
    return excerpt._replace(before=" ".join(before), after=" ".join(after))


def sized(font: QFont, pixels: int) -> QFont:
    font = QFont(font)
    font.setPixelSize(pixels)
    return font
