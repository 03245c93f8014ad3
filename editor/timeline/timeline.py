"""The timeline widget."""

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QVBoxLayout, QWidget

from editor.timeline.correcting import snapped_point
from editor.timeline.curves import CurveLane
from editor.timeline.duration import DurationLane
from editor.timeline.label_editor import LabelEditor
from editor.timeline.label_typing import LabelTyping
from editor.timeline.lane import Lane
from editor.timeline.marks import MarksLane
from editor.timeline.overview import OverviewLane
from editor.timeline.pitch_and_energy import EnergyLane, PitchLane
from editor.timeline.ruler import RulerLane
from editor.timeline.sentences import SentencesLane
from editor.timeline.spectrogram import SpectrogramLane
from editor.timeline.tier_names import gutter_for
from editor.timeline.tiers import TierLane
from editor.timeline.timbre import TimbreLane
from editor.timeline.timbre_tracks import UNMEASURED
from editor.timeline.units import UnitsLane
from editor.timeline.view import View
from editor.timeline.waveform import WaveformLane
from editor.ui.names import row_step
from editor.ui.translation import tr
from engine.analysis.trace import FORMANTS, Track
from engine.document.clips import ClipSource
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Edits, Sentence, supports
from engine.edits.labels import rows
from engine.edits.labels.points import holds_tones, place_in
from engine.speech.errors import EntonaError
from engine.speech.tiers import PointTier, Span
from engine.synthesis.voice import Capability

OPTIONAL_LANES = ("Overview", "Waveform", "Spectrogram", "Pitch", "Energy", "Duration", "Units")
_MAX_TIERS = 8
_TIMBRE_ROOM = 96  # pixels that the timbre lanes may demand together, so a small screen holds them
_SCROLL_NOTE = 20  # pixels of the gutter for the number of tiers that are out of view


class Timeline(QWidget):
    """The stack of lanes, with the playhead that moves across them."""

    word_activated = Signal()
    unit_activated = Signal()

    def __init__(self, view: View) -> None:
        super().__init__()
        self.view = view
        self.lanes: dict[str, Lane] = {
            "Overview": OverviewLane(view),
            "Time": RulerLane(view),
            "Sentences": SentencesLane(view),
            "Waveform": WaveformLane(view),
            "Marks": MarksLane(view),
            "Spectrogram": SpectrogramLane(view),
            "Pitch": PitchLane(view),
            "Energy": EnergyLane(view),
            **{track.value: TimbreLane(view, track) for track in UNMEASURED},
            "Duration": DurationLane(view),
            "Units": UnitsLane(view),
        }
        self.lanes["Units"].activated.connect(self.unit_activated)
        self.tiers: list[TierLane] = []
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(0, 0, 0, 0)
        self.column.setSpacing(0)
        for lane in self.lanes.values():
            self.column.addWidget(lane, lane.heights[1])
        self._first_tier = 0  # of those in view in Labels mode, when they do not all fit
        self.label_editor = LabelEditor(view, self)
        self._typing = LabelTyping(self, self)
        self.playhead = QWidget(self, autoFillBackground=True)
        self.playhead.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.playhead.hide()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleName(tr("Timeline"))
        # However many things change in one turn of the event loop, the lanes are updated once.
        self._refresh_timer = QTimer(self, singleShot=True, interval=0)
        self._refresh_timer.timeout.connect(self.refresh)
        self._refresh_timer.start()  # to hide the lanes that an empty window has no use for
        view.changed.connect(self._refresh_timer.start)
        view.dragged.connect(self._follow_drag)
        for name in ("Waveform", "Spectrogram"):
            view.rendered.connect(self.lanes[name].refresh)
        self._edits = Edits()  # the edits that were last drawn

    def shown_lanes(self) -> list[Lane]:
        return [lane for lane in (*self.lanes.values(), *self.tiers) if not lane.isHidden()]

    def refresh(self) -> None:
        edited = self.view.session.edited
        labelling, state = self.view.source is not None, self.view.session.state
        applies = {
            "Units": edited is not None and supports(edited.sentence.source, Capability.UNITS),
            "Sentences": bool(
                (state.recording and state.recording.is_missing)
                or state.script
                or (state.sentence and isinstance(state.sentence.source, ClipSource))
            ),
            "Marks": labelling,
            "Energy": not labelling,
            "Duration": not labelling,
        }
        timbre = {name: lane for name, lane in self.lanes.items() if isinstance(lane, TimbreLane)}
        applies |= {name: bool(edited and lane.is_needed(edited)) for name, lane in timbre.items()}
        room = _TIMBRE_ROOM // max(sum(applies[name] for name in timbre), 1)
        for lane in timbre.values():
            lane.setMinimumHeight(
                lane.heights[0] if self.view.for_print else min(lane.heights[0], room)
            )
        for name, lane in self.lanes.items():
            lane.setVisible(applies.get(name, True) and name not in self.view.settings.hidden_lanes)
        for name, factor in zip(("Waveform", "Spectrogram", "Pitch"), self._growth(), strict=True):
            self.column.setStretchFactor(self.lanes[name], self.lanes[name].heights[1] * factor)
        self._show_tiers(self._tier_positions(edited) if edited else [])
        for lane in self.shown_lanes():
            lane.refresh()
        self._edits = edited.sentence.edits if edited else Edits()

    def _growth(self) -> tuple[int, int, int]:
        """Return how much taller the waveform, spectrogram and F0 are for the work in hand."""
        if (source := self.view.source) is None:
            return 1, 5 if self.view.edits_formants else 1, 1
        is_on_points = isinstance(self.view.tier, PointTier)
        return (2, 2, 3) if is_on_points and any(map(holds_tones, source.tiers)) else (4, 4, 1)

    def _follow_drag(self) -> None:
        """Redraw during a drag. A change of a track redraws only the lanes that show it."""
        edited, old = self.view.session.edited, self._edits
        if edited is None or self.view.source or edited.sentence.edits.timing is not old.timing:
            self.refresh()
            return
        self._edits = new = edited.sentence.edits
        changed = {t for t in Track if new.contours.get(t) is not old.contours.get(t)}
        if Track.FORMANT_SCALE in changed:
            changed.update(FORMANTS)
        for lane in self.shown_lanes():
            if isinstance(lane, CurveLane) and changed.intersection(lane.tracks):
                lane.refresh()

    def repaint_lanes(self) -> None:
        for lane in self.shown_lanes():
            lane.viewport().update()

    def show_playhead(self, time: float | None) -> None:
        shown = time is not None and self.view.span.start <= time <= self.view.span.end
        if time is not None and shown:
            x = int(self.lanes["Time"].x_of(time))
            top = self.lanes["Time"].y()
            self.playhead.setPalette(QPalette(QColor(self.view.theme.alert)))
            self.playhead.setGeometry(max(x, self.view.gutter), top, 2, self.height() - top)
            self.playhead.raise_()
        self.playhead.setVisible(shown)

    def relabel(self, *, is_new: bool = False, focus: bool = True) -> LabelEditor:
        """Open the label editor on the selected interval or point."""
        self.refresh()
        self.column.activate()
        for lane in self.tiers:
            if lane.isVisible() and lane.position == self.view.row:
                self.label_editor.open(lane, is_new=is_new)
                if focus:
                    self.label_editor.setFocus()
                return self.label_editor
        raise EntonaError(tr("Click an interval or a point first."))

    def add_point(self, span: Span, *, snap: bool = True) -> LabelEditor:
        """Add a point to the active tier for a cursor or a selection, and start its label.

        If there is one already, its label is edited.
        """
        source, row, session = self.view.source, self.view.row, self.view.session
        if source is None or row is None:
            raise EntonaError(tr("Click an interval or a point first."))
        time = place_in(source.speech.labels, source.tiers[row], span)
        time = snapped_point(self.lanes["Time"], source, time) if snap else time
        place = Span(time, time)
        if is_new := rows.time_at(source, row, time) is None:
            edited = EditedSentence(Sentence(rows.add(source, row, time)))
            session.commit_sentence(row_step("add", "Point"), edited, place, place)
        else:
            session.select(place)
        return self.relabel(is_new=is_new)

    def _add_clicked_point(self, time: float, snap: bool) -> None:
        try:
            self.add_point(Span(time, time), snap=snap)
        except EntonaError as error:
            self.view.session.notify(error)

    def type_symbol(self, symbol: str) -> None:
        try:
            (self.label_editor if self.label_editor.isVisible() else self.relabel()).insert(symbol)
        except EntonaError as error:
            self.view.session.notify(error)

    def cancel_gesture(self) -> bool:
        return any(lane.cancel_gesture() for lane in self.shown_lanes())

    def _show_tiers(self, positions: list[int]) -> None:
        while len(self.tiers) < len(positions):
            self.tiers.append(TierLane(self.view, 0))
            self.tiers[-1].activated.connect(self.word_activated)
            self.tiers[-1].point_wanted.connect(self._add_clicked_point)
            self.column.insertWidget(self.column.indexOf(self.lanes["Units"]), self.tiers[-1])
        for number, lane in enumerate(self.tiers):
            lane.place = positions[number] if number < len(positions) else 0
            lane.setVisible(number < len(positions))
            lane.out_of_view = 0, 0
        edited = self.view.session.edited
        names = [tier.name for tier in edited.speech.labels.tiers] if edited else []
        above, below = self._first_tier, len(names) - self._first_tier - len(positions)
        if is_scrolled := bool(self.view.source and (above or below)):
            self.tiers[0].out_of_view = above, 0
            self.tiers[len(positions) - 1].out_of_view = 0, below
        self.view.gutter = gutter_for(names, self.font()) + _SCROLL_NOTE * is_scrolled

    def _tier_positions(self, edited: EditedSentence) -> list[int]:
        """Return the indices of the tiers to show, in order.

        Labels mode keeps the file's order. Otherwise each speaker's words and phones come first.
        """
        labels = edited.speech.labels
        if self.view.source:
            row = self.view.row or 0
            # A tier beyond the active one stays in view, so that clicks can scroll through them.
            first = min(max(self._first_tier, row + 2 - _MAX_TIERS), row - 1)
            self._first_tier = first = max(min(first, len(labels.tiers) - _MAX_TIERS), 0)
            return list(range(len(labels.tiers)))[first : first + _MAX_TIERS]
        words, phones = labels.word_tiers, labels.phone_tiers
        pairs = (tiers.get(speaker) for speaker in words | phones for tiers in (words, phones))
        order = [*pairs, labels.segments_at(0), *labels.tiers]
        return list(dict.fromkeys(labels.tiers.index(tier) for tier in order if tier))[:_MAX_TIERS]
