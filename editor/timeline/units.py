"""The units lane of a synthesized sentence."""

import numpy as np
from PySide6.QtCore import QRectF, Signal
from PySide6.QtGui import QPainter

from editor.timeline.gestures import Gesture, Pointer, SelectGesture
from editor.timeline.label_drawing import draw_fitted_text
from editor.timeline.lane import Cursor, Lane
from editor.ui.names import join_summary
from editor.ui.theme import faded
from editor.ui.translation import tr
from engine.document.edited_sentence import EditedSentence
from engine.document.model import SynthesizedSource
from engine.edits.units.joins import Grade, Join, heard_joins
from engine.edits.units.units import banned_in_use, span_of, unit_spans
from engine.speech.arrays import Bools, Floats, runs_of
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span
from engine.synthesis.unit_selection.join import runs
from engine.synthesis.unit_selection.voice.sources import excerpt

_REACH = 2  # pixels on each side of a join that count as on it
_TOP = 5  # pixels above the blocks, for pins and bans
_POSTS = {Grade.LOW: (2, 0.35), Grade.MIDDLING: (3, 0.65), Grade.HIGH: (4, 1.0)}
"""Each grade's width in pixels and share of the height, so that cost shows without colour."""


class UnitsLane(Lane):
    """Shows a block for each run of units from one recording, and a post at each join."""

    title = tr("Units")
    heights = (32, 0)
    activated = Signal()

    def sketch(self, painter: QPainter, edited: EditedSentence) -> None:
        if source := edited.sentence.source.synthesized:
            xs = self.x_of(unit_spans(edited)).round()
            self._draw_runs(painter, source, xs)
            self._draw_joins(painter, _joins(edited), xs)
            self._draw_pins_and_bans(painter, source, xs)

    def _draw_runs(self, painter: QPainter, source: SynthesizedSource, xs: Floats) -> None:
        theme, font = self.view.theme, painter.font()
        font.setPixelSize(11)
        painter.setFont(font)
        bottom = self.area.height() - 2
        painter.setPen(self.pen(faded(theme.muted, 0.6)))
        self.draw_vertical_lines(painter, xs[1:, 0], bottom - 3, bottom - 1)
        painter.setPen(self.pen(theme.text))
        for number, run in enumerate(runs(source.units, source.utterance)):
            left, right = xs[run[0], 0], xs[run[-1], 1]
            box = QRectF(left, _TOP, right - left, bottom - _TOP)
            if box.intersects(self.area):
                painter.fillRect(box, faded(theme.wave, 0.1 if number % 2 else 0.2))
                if box.width() > 22 and (len(run) > 1 or 0 < run[0] < len(xs) - 1):
                    piece = source.units[run[0]]._replace(end=source.units[run[-1]].end)
                    words = excerpt(source.voice, piece).words.strip("– ")
                    draw_fitted_text(
                        painter, box.adjusted(2, 0, -2, 0).intersected(self.area), words
                    )

    def _draw_joins(self, painter: QPainter, joins: list[Join], xs: Floats) -> None:
        theme, bottom = self.view.theme, self.area.height() - 2
        colours = dict(zip(Grade, (theme.pitch, theme.caution, theme.alert), strict=True))
        for join in reversed(joins):
            width, share = _POSTS[join.grade]
            height = round(share * (bottom - _TOP))
            post = QRectF(xs[join.position, 0] - width // 2, bottom - height, width, height)
            painter.fillRect(post, colours[join.grade])

    def _draw_pins_and_bans(self, painter: QPainter, source: SynthesizedSource, xs: Floats) -> None:
        """Draw a solid bar over pinned units, and a dashed one over banned units still in use."""
        theme = self.view.theme
        for first, stop in runs_of(np.array([unit.pinned for unit in source.units])):
            left, right = xs[first, 0], xs[stop - 1, 1]
            painter.fillRect(QRectF(left, 1, right - left, _TOP - 1), theme.accent)
        for left, right in xs[_banned(source)].clip(0, self.width()):
            for x in np.arange(left, right, 5):
                painter.fillRect(QRectF(x, 1, 3, _TOP - 1), theme.alert)

    def press(self, edited: EditedSentence, pointer: Pointer) -> Gesture | None:
        if edited.sentence.source.synthesized is None:
            return None
        self.activated.emit()
        spans, join = unit_spans(edited), self._join_at(edited, pointer)

        def item_at(time: float) -> Span:
            if join and time == pointer.time:
                return span_of(edited, join.place)
            return Span(*spans[_position_at(spans, time)].tolist())

        return SelectGesture(self.session, pointer, item_at)

    def affordance(self, edited: EditedSentence, pointer: Pointer) -> tuple[Cursor, str]:
        if self._join_at(edited, pointer):
            return Cursor.PointingHandCursor, tr("Click to list units that bridge this join")
        return Cursor.PointingHandCursor, tr("Click or drag to list other units")

    def readout(self, edited: EditedSentence, pointer: Pointer) -> str:
        if (source := edited.sentence.source.synthesized) is None:
            return ""
        if join := self._join_at(edited, pointer):
            return tr("join · {cost}", cost=join_summary(join))
        position = _position_at(unit_spans(edited), pointer.time)
        unit = source.units[position]
        words = " ".join(excerpt(source.voice, unit, context=1)[:3]).strip()
        verdicts = tr("pinned") * unit.pinned, tr("banned") * bool(_banned(source)[position])
        return " · ".join(
            filter(
                None,
                (tr("“{words}” in {recording}", words=words, recording=unit.recording), *verdicts),
            )
        )

    def _join_at(self, edited: EditedSentence, pointer: Pointer) -> Join | None:
        if edited.sentence.source.synthesized is None:
            return None
        apart = np.abs(self.x_of(unit_spans(edited)[:, 0]) - pointer.x)
        return next((join for join in _joins(edited) if apart[join.position] <= _REACH), None)


def _position_at(spans: Floats, time: float) -> int:
    return int(spans[:-1, 1].searchsorted(time))


# These two ignore a damaged bans or method file, which the next unit selection reports.


def _joins(edited: EditedSentence) -> list[Join]:
    try:
        return heard_joins(edited)
    except EntonaError:
        return []


def _banned(source: SynthesizedSource) -> Bools:
    try:
        return banned_in_use(source)
    except EntonaError:
        return np.zeros(len(source.units), bool)
