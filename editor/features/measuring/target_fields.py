"""The part of the inspector in which the selected target's time and value are typed."""

import math
from typing import NamedTuple

from PySide6.QtWidgets import QComboBox, QGridLayout, QWidget

from editor.features.measuring.target_commands import change_target, current_sentence
from editor.features.measuring.target_units import TRACK_NAMES, ValueUnit, units_of
from editor.state.session import Session
from editor.ui.relative_numbers import RelativeBox
from editor.ui.translation import tr
from editor.ui.widgets import named, plain_label
from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.document.levels import Level, item_at, words_of
from engine.edits.prosody.targets import Target, time_of, value_of
from engine.speech.errors import shorten
from engine.speech.tiers import Span


class Origin(NamedTuple):
    """The edge of a segment from which a time is counted."""

    level: Level
    is_end: bool = False


_ORIGINS = {
    tr("Sentence start"): Origin(Level.SENTENCE),
    tr("Word start"): Origin(Level.WORD),
    tr("Word end"): Origin(Level.WORD, True),
    tr("Syllable start"): Origin(Level.SYLLABLE),
    tr("Syllable end"): Origin(Level.SYLLABLE, True),
    tr("Phone start"): Origin(Level.PHONE),
    tr("Phone end"): Origin(Level.PHONE, True),
}
_TIME_UNITS = {"s": (3, 0.005), "ms": (0, 5), "%": (1, 5)}  # decimals and step


class TargetFields(QWidget):
    """Shows the selected target in fields that edit it. It is hidden while there is none."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._shown: Target | None = None
        # Times count from the segment at this place, even once a typed time has left it.
        self._home = Target(Track.PITCH, 0)
        self._is_typed = False
        self.heading = plain_label(role="heading")
        self.heading.setMinimumWidth(1)
        self.time = named(RelativeBox(0, 1, "s"), tr("Target time"))
        self.value = named(RelativeBox(0, 1, "Hz"), tr("Target value"))
        self.time_unit = named(QComboBox(), tr("Unit of time"))
        self.value_unit = named(QComboBox(), tr("Unit of the value"))
        self.origin = named(QComboBox(), tr("Time counts from"))
        self.time_unit.addItems(list(_TIME_UNITS))
        self.origin.addItems(list(_ORIGINS))
        self._lay_out()
        self.time.valueChanged.connect(self._set_time)
        self.value.valueChanged.connect(self._set_value)
        self.origin.currentIndexChanged.connect(self._choose_origin)
        for menu in (self.time_unit, self.value_unit):
            menu.currentIndexChanged.connect(self.refresh)
        for box in (self.time, self.value):
            box.refused.connect(session.notify)
        session.selected.connect(self.refresh)
        session.jobs.idle.connect(self._settle)
        self.hide()

    def _lay_out(self) -> None:
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 6, 0, 0)
        grid.setColumnStretch(1, 1)
        grid.addWidget(self.heading, 0, 0, 1, 3)
        for row, title in enumerate((tr("Time"), tr("Value"), tr("Time from")), 1):
            grid.addWidget(plain_label(title, "quiet"), row, 0)
        for number, widget in enumerate((self.time, self.value, self.time_unit, self.value_unit)):
            grid.addWidget(widget, 1 + number % 2, 1 + number // 2)
        grid.addWidget(self.origin, 3, 1, 1, 2)
        self.setTabOrder(self.time, self.value)

    def refresh(self) -> None:
        edited, target = current_sentence(self._session), self._session.state.target
        self.setVisible(bool(edited and target))
        if not (edited and target) or self._is_typed:
            return
        if target != self._shown:
            self._shown = self._home = target
        self._offer_units(target.track)
        start, second = self._time_scale(edited)
        decimals, step = _TIME_UNITS[name := self.time_unit.currentText()]
        low, high = ((time - start) / second for time in edited.span)
        unit, value = self._value_unit(target.track), value_of(edited, target, wait=False)
        self.heading.setText(self._title(edited, target.track))
        for box, limits, shown in (
            (
                self.time,
                (low, high, name, decimals, step),
                (time_of(edited, target) - start) / second,
            ),
            (
                self.value,
                (*unit.limits(target.track), unit.name, unit.decimals, unit.step),
                math.nan if math.isnan(value) else float(unit.scale.shown(value)),
            ),
        ):
            if not (box.hasFocus() and box.lineEdit().isModified()):
                box.set_unit(*limits)
                box.fill(shown)

    def _offer_units(self, track: Track) -> None:
        names, menu = [unit.name for unit in units_of(track)], self.value_unit
        if names != [menu.itemText(index) for index in range(menu.count())]:
            menu.blockSignals(True)
            menu.clear()
            menu.addItems(names)
            menu.blockSignals(False)

    def _value_unit(self, track: Track) -> ValueUnit:
        return units_of(track)[self.value_unit.currentIndex()]

    def _segment(self, edited: EditedSentence) -> Span:
        level = _ORIGINS[self.origin.currentText()].level
        return item_at(edited, level, time_of(edited, self._home))

    def _time_scale(self, edited: EditedSentence) -> tuple[float, float]:
        """Return the second from which the time counts, and the seconds in one of its units."""
        segment = self._segment(edited)
        seconds = {"s": 1, "ms": 0.001, "%": segment.length / 100}[self.time_unit.currentText()]
        return segment.end if _ORIGINS[self.origin.currentText()].is_end else segment.start, seconds

    def _title(self, edited: EditedSentence, track: Track) -> str:
        """Name the track, and the segment from which the time counts."""
        name, level = TRACK_NAMES[track], _ORIGINS[self.origin.currentText()].level
        if level is Level.SENTENCE:
            return tr("{track} target", track=name)
        tier, form = (
            (words_of(edited), "“{}”") if level is Level.WORD else (edited.segments, "/{}/")
        )
        labels = " ".join(tier.labels[index] for index in tier.indices_in(self._segment(edited)))
        segment = form.format(shorten(labels, 20)) if labels.strip() else tr("pause")
        return tr("{track} target, timed from {segment}", track=name, segment=segment)

    def _choose_origin(self) -> None:
        self._shown = None
        if self.origin.currentIndex() and self.time_unit.currentText() == "s":
            self.time_unit.setCurrentText("ms")
        self.refresh()

    def _set_time(self, number: float) -> None:
        if edited := current_sentence(self._session):
            start, second = self._time_scale(edited)
            self._is_typed = True
            change_target(self._session, time=min(max(start + number * second, 0), edited.span.end))

    def _set_value(self, number: float) -> None:
        if target := self._session.state.target:
            self._is_typed = True
            change_target(
                self._session, value=float(self._value_unit(target.track).scale.value(number))
            )

    def _settle(self) -> None:
        """Show the result of what was typed, once no edit is waiting that would change it."""
        if self._is_typed:
            self._is_typed, self._shown = False, self._session.state.target
            for box in (self.time, self.value):
                box.lineEdit().setModified(False)
            self.refresh()
