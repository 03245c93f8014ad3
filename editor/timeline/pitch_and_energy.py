"""The F0 and energy lanes."""

import numpy as np

from editor.timeline.curve_tools import CurveDrags
from editor.timeline.curves import CurveLane, CurveTexts
from editor.timeline.gestures import EditGesture, Gesture, Pointer
from editor.timeline.lane import Cursor
from editor.timeline.scales import DECIBELS, PITCH_SCALES, Scale
from editor.timeline.view import Tool
from editor.ui.translation import tr
from engine.analysis.trace import Trace, Track
from engine.document.edited_sentence import EditedSentence
from engine.document.model import RecordedSource, Sentence
from engine.document.tracks import PITCH_LIMITS
from engine.edits.labels.marks import follow_curve
from engine.speech.curve import Curve, hertz, semitones

_DRAWING_TOOLS = (Tool.PENCIL, Tool.LINE)


class PitchLane(CurveLane):
    """The lane in which F0 is shown and edited, in hertz, semitones or ERB."""

    heights = (80, 11)
    has_axis_zoom = True
    tracks = (Track.PITCH,)
    too_wide = tr("Zoom in to {seconds:g} s to see the pitch")
    hint = tr("Drag the curve to change the pitch, or here to select")
    _fitted_to: object = None
    _zoomed_by_user = False

    @property
    def scale(self) -> Scale:
        return PITCH_SCALES.get(self.view.settings.pitch_scale, PITCH_SCALES["Hertz"])

    def fit_limits(self, edited: EditedSentence, traces: list[Trace]) -> None:
        """Fit the axis to the traces, with room to drag. It only widens, so nothing jumps."""
        values = np.concatenate([trace.shape for trace in traces])
        if self._fitted_to is not edited.speech.sound:
            middle = float(np.median(values)) if len(values) else 6.0
            self.limits, self._zoomed_by_user = (middle - 8, middle + 10), False
            self._fitted_to = edited.speech.sound if len(values) else None
        if len(values) and not self._zoomed_by_user:
            self._set_limits(
                min(self.limits[0], values.min() - 1.5), max(self.limits[1], values.max() + 1.5)
            )

    def texts(self, track: Track) -> CurveTexts:
        return CurveTexts(
            draw=tr("Draw Pitch"),
            smooth=tr("Smooth Pitch"),
            erase=tr("Erase Pitch"),
            shift=tr("Shift Pitch"),
            drag=tr("Drag Pitch"),
            remove_point=tr("Remove Pitch Point"),
        )

    def describe(self, track: Track, value: float) -> str:
        return f"{float(hertz(value)):.1f} Hz"

    def press(self, edited: EditedSentence, pointer: Pointer) -> Gesture | None:
        if (source := self.view.source) and self.view.tool in _DRAWING_TOOLS:
            return self._draw_for_marks(source, pointer)
        return super().press(edited, pointer)

    def affordance(self, edited: EditedSentence, pointer: Pointer) -> tuple[Cursor, str]:
        if self.view.source is None:
            return super().affordance(edited, pointer)
        cursor = Cursor.CrossCursor if self.view.tool in _DRAWING_TOOLS else Cursor.IBeamCursor
        return cursor, tr("Draw the true F0 with the pencil or line, and the marks follow it")

    def zoom_axis(self, factor: float) -> None:
        low, high = self.limits
        half = max((high - low) / 2 * factor, 1)
        self._set_limits((low + high) / 2 - half, (low + high) / 2 + half)
        self._zoomed_by_user = True

    def _draw_for_marks(self, source: RecordedSource, pointer: Pointer) -> Gesture:
        """Start a Labels-mode drag, which moves the pitch marks to follow the drawn F0."""
        edited = EditedSentence(Sentence(source))

        def remark(curve: Curve) -> EditedSentence:
            return EditedSentence(
                Sentence(follow_curve(source, Curve(curve.times, hertz(curve.values))))
            )

        drags = CurveDrags(edited, self.track, self.scale, pointer, draw=remark)
        return EditGesture(
            self.session, tr("Re-mark Along Drawn F0"), pointer, drags.of_tool(self.view.tool)
        )

    def _set_limits(self, low: float, high: float) -> None:
        lowest, highest = semitones(PITCH_LIMITS).tolist()
        self.limits = max(float(low), lowest - 1), min(float(high), highest + 1)


class EnergyLane(CurveLane):
    """The lane in which energy is shown and edited, in decibels."""

    heights = (56, 6)
    tracks = (Track.ENERGY,)
    too_wide = tr("Zoom in to {seconds:g} s to see the energy")
    hint = tr("Drag the curve to change the energy, or here to select")

    @property
    def scale(self) -> Scale:
        return DECIBELS

    def fit_limits(self, edited: EditedSentence, traces: list[Trace]) -> None:
        level = edited.speech.acoustics.envelope.level
        loudest = max(trace.values.max(initial=-100) for trace in traces)
        self.limits = level - 42, max(level + 16, 5 * np.ceil(loudest / 5) + 3)

    def texts(self, track: Track) -> CurveTexts:
        return CurveTexts(
            draw=tr("Draw Energy"),
            smooth=tr("Smooth Energy"),
            erase=tr("Erase Energy"),
            shift=tr("Shift Energy"),
            drag=tr("Drag Energy"),
            remove_point=tr("Remove Energy Point"),
        )

    def describe(self, track: Track, value: float) -> str:
        return f"{value:.1f} dB".replace("-", "−")
