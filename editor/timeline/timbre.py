"""The lanes of the timbre tracks that are not measured, such as tilt and breathiness."""

import numpy as np
from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainter

from editor.timeline.curves import CurveLane
from editor.timeline.scales import Scale, linear_scale
from editor.timeline.timbre_tracks import TIMBRE_TRACKS, described
from editor.timeline.view import View
from editor.ui.translation import tr
from engine.analysis.trace import Trace, Track
from engine.document.edited_sentence import EditedSentence
from engine.document.tracks import TRACKS

_ROOM = 0.24  # of the axis's range, left free at each end


class TimbreLane(CurveLane):
    """The lane of one track that is 0 until it is edited."""

    heights = (46, 5)
    too_wide = tr("Zoom in to {seconds:g} s to see the timbre")
    hint = tr("Drag the line to change the timbre, or here to select")

    def __init__(self, view: View, track: Track) -> None:
        self.tracks = (track,)
        super().__init__(view)
        name, unit, factor, _ = TIMBRE_TRACKS[track]
        if track is Track.MORPH:  # its points hold the other recording's spectrum
            self.hint = tr("Drag to select. Reset Timbre removes the morphed spectrum")
        self.setAccessibleName(name)
        self._scale = linear_scale(f"{name} ({unit})", factor, TRACKS[track].limits)

    @property
    def scale(self) -> Scale:
        return self._scale

    @property
    def is_editable(self) -> bool:
        return self.track is not Track.MORPH and super().is_editable

    def is_needed(self, edited: EditedSentence) -> bool:
        """Return whether to show the lane: if its track is edited, or the user has asked for it."""
        is_wanted = self.track.value in self.view.settings.timbre_lanes and not self.view.for_print
        return self.view.source is None and (
            is_wanted or bool(edited.sentence.edits.contour(self.track))
        )

    def fit_limits(self, edited: EditedSentence, traces: list[Trace]) -> None:
        """Show the track's whole range, or half of a signed one until the curve needs more."""
        low, high = TRACKS[self.track].limits
        if low < 0 and np.abs(self.trace.values).max(initial=0) <= high / 2:
            low, high = low / 2, high / 2
        limits = low - _ROOM * (high - low), high + _ROOM * (high - low)
        if limits != self.limits:
            self.limits, ticks = limits, self.scale.shown(sorted({low, 0, high})).tolist()
            self.axis.setTicks([[(tick, f"{tick:g}".replace("-", "−")) for tick in ticks]])

    def describe(self, track: Track, value: float) -> str:
        return described(track, value)

    def draw_title(self, painter: QPainter) -> None:
        """Write the title across the lane's corner, as the lane is too low for it to stand up."""
        painter.save()
        painter.setPen(self.pen(self.view.theme.muted))
        painter.setFont(self.small_font())
        painter.drawText(QPointF(self.gutter + 5, 10), self.title)
        painter.restore()
