"""The inspector, which shows editable measurements of the selection."""

import math
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QPushButton, QSizePolicy, QWidget

from editor.features.measuring.target_fields import TargetFields
from editor.state.editing_state import State
from editor.state.session import Edit, Session
from editor.ui.jobs import Job, JobQueue
from editor.ui.relative_numbers import RelativeBox
from editor.ui.settings import Settings
from editor.ui.translation import tr
from editor.ui.widgets import named, plain_label
from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence, synthesized_source
from engine.document.levels import words_of
from engine.document.measures import measure
from engine.document.selection import Selection
from engine.document.tracks import GAIN_LIMITS, PITCH_LIMITS
from engine.edits.prosody.pacing import SHORTEST, fit, set_rate
from engine.edits.prosody.shaping import set_change, set_mean
from engine.edits.words.wording import word_in
from engine.speech.alphabets import Alphabet, alphabet_of
from engine.speech.curve import semitones
from engine.speech.errors import shorten
from engine.speech.tiers import Span

_DELAY = 0.05  # seconds, in which the sound of an edit is rendered first
_LONGEST_LIVE = 30.0  # seconds; more is measured only when a drag ends
_NAMES = {  # of each field for screen readers, and of its step in the history
    "duration": (tr("Duration"), tr("Set Duration")),
    "rate": (tr("Rate"), tr("Set Rate")),
    "pitch": (tr("Pitch"), tr("Set Pitch")),
    "shift": (tr("Shift"), tr("Set Shift")),
    "energy": (tr("Energy"), tr("Set Energy")),
    "gain": (tr("Gain"), tr("Set Gain")),
}


class Figures(NamedTuple):
    """The measurements of a selection. A missing value is NaN."""

    duration: float
    rate: float
    pitch: float
    shift: float
    energy: float
    gain: float


def figures_of(state: State, shown: EditedSentence) -> Figures:
    """Measure the selection. `shown` is on the timeline, and may be the preview of a drag."""
    parts = state.parts()
    if state.chosen or (len(parts) > 1 and not state.script):
        targets = [(edited, span) for _, edited, span in state.targets()]
    elif state.span.length:
        targets = [(shown, state.timeline_span)]
    else:
        targets = [
            (shown, state.timeline_span_of(Selection(*parts[0])) if state.script else shown.span)
        ]
    measures = np.array([measure(edited, span, wait=False) for edited, span in targets])
    seconds = measures[:, :, 0].sum(0)
    pitch, energy = (_mean_of_known(measures[:, :, column]) for column in (1, 2))
    rate = 100 * seconds[0] / seconds[1] if seconds.all() else math.nan
    rise = float(np.diff(semitones(pitch))[0])
    return Figures(1000 * seconds[1], rate, pitch[1], rise, energy[1], energy[1] - energy[0])


def _mean_of_known(rows: "np.ndarray") -> list[float]:
    known = rows[~np.isnan(rows).any(1)]
    return list(known.mean(0)) if len(known) else [math.nan, math.nan]


class Inspector(QWidget):
    """Shows the selection's duration, pitch and energy in fields that edit them."""

    def __init__(self, session: Session, settings: Settings) -> None:
        super().__init__()
        self._session, self._settings = session, settings
        self._shown = Figures(*[math.nan] * 6)
        self.jobs = JobQueue(self, latest_only=True)
        self.heading = plain_label(role="heading")
        self.heading.setMinimumWidth(1)
        self.fields = {
            "duration": RelativeBox(1000 * SHORTEST, 1e8, "ms", 0, 10),
            "rate": RelativeBox(2, 5000, tr("% rate"), 0, 5),
            "pitch": RelativeBox(*PITCH_LIMITS, "Hz", 1, 2),
            "shift": RelativeBox(-60, 60, "st", 1, 0.5),
            "energy": RelativeBox(-100, 20, "dB"),
            "gain": RelativeBox(*GAIN_LIMITS, "dB"),
        }
        self.phones = named(QPushButton(), tr("Phones"))
        self.phones.setToolTip(tr("Choose another pronunciation, move the stress or type phones"))
        self.phones.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.target = TargetFields(session)
        self._lay_out()
        self.refresh()
        session.selected.connect(self.refresh)
        session.changed.connect(self._follow_drag)

    def _lay_out(self) -> None:
        grid = QGridLayout(self)
        grid.setContentsMargins(10, 8, 10, 10)
        grid.addWidget(self.heading, 0, 0, 1, 3)
        for column, title in enumerate((tr("Now"), tr("From original")), 1):
            grid.addWidget(plain_label(title, "quiet"), 1, column)
            grid.setColumnStretch(column, 1)
        for row, title in enumerate((tr("Duration"), tr("Pitch"), tr("Energy"), tr("Phones")), 2):
            grid.addWidget(plain_label(title, "quiet"), row, 0)
        for number, (name, box) in enumerate(self.fields.items()):
            box.setAccessibleName(_NAMES[name][0])
            box.setMinimumWidth(88)
            box.valueChanged.connect(lambda value, name=name: self._set(name, value))
            box.refused.connect(self._session.notify)
            grid.addWidget(box, 2 + number // 2, 1 + number % 2)
        self.fields["rate"].setToolTip(tr("Speed, as a percentage of the original’s"))
        grid.addWidget(self.phones, 5, 1, 1, 2)
        grid.addWidget(self.target, 6, 0, 1, 3)

    def refresh(self) -> None:
        edited, state = self._session.edited, self._session.state
        alphabet = self._settings.phone_alphabet
        self.setEnabled(edited is not None)
        self.heading.setText(_title(edited, state, alphabet) if edited else tr("Nothing selected"))
        word = word_in(edited, state.timeline_span) if edited and state.span.length else None
        self.phones.setEnabled(word is not None)
        for box in self.fields.values():
            box.setReadOnly(state.labelling)
        spelled = ""
        if edited and word is not None:
            source = synthesized_source(edited)
            phones = source.utterance.words[word].phones
            spelled = source.voice.language.phones.spell(phones, alphabet)
        room = self.phones.width() - 12
        spelled = self.fontMetrics().elidedText(spelled, Qt.TextElideMode.ElideRight, room)
        self.phones.setText(spelled.replace("&", "&&") or "–")
        if edited:
            self.jobs.add(
                Job(tr("Measuring"), lambda _: figures_of(state, edited), self._show, delay=_DELAY)
            )
        else:
            for box in self.fields.values():
                box.fill(math.nan)

    def _follow_drag(self) -> None:
        edited = self._session.edited
        if edited and (self._session.span.length or edited.span.length) < _LONGEST_LIVE:
            self.refresh()

    def _show(self, figures: Figures) -> None:
        if self._session.jobs.busy:  # stale values would overwrite pending edits
            return
        old, self._shown = self._shown, figures
        for (name, box), value in zip(self.fields.items(), figures, strict=True):
            if not box.hasFocus() or value != getattr(old, name) or not box.lineEdit().isModified():
                box.fill(value)

    def _set(self, name: str, value: float) -> None:
        before, even = getattr(self._shown, name), self._settings.even_stretch
        if math.isnan(before):
            return
        self._shown = self._shown._replace(**{name: value})
        alone = len(self._session.state.parts()) == 1
        edits: dict[str, Edit] = {
            "duration": lambda t, s: fit(
                t, s, value / 1000 if alone else s.length * value / before, even=even
            ),
            "rate": lambda t, s: set_rate(t, s, value / before, even=even),
            "pitch": lambda t, s: set_mean(t, s, Track.PITCH, float(semitones(value))),
            "shift": lambda t, s: set_change(t, s, Track.PITCH, value),
            "energy": lambda t, s: set_mean(t, s, Track.ENERGY, value),
            "gain": lambda t, s: set_change(t, s, Track.ENERGY, value),
        }
        self._session.edit(_NAMES[name][1], edits[name])


def _title(edited: EditedSentence, state: State, alphabet: Alphabet) -> str:
    span = state.timeline_span
    if state.chosen:
        return tr("{count} sentences", count=len(state.chosen))
    if (count := len(state.parts())) > 1:
        return tr("{count} sentences", count=count)
    if state.labelling and not span.length and len(state.document.sentences) > 1:
        return tr("Whole recording")
    if not span.length or span == edited.span:
        return tr("Sentence {number}", number=state.current + 1)
    for tier, quotes in ((words_of(edited), "“”"), (edited.segments, "//")):
        inside = tier.indices_in(span)
        edges = Span(*tier.edges[[inside.start, inside.stop]])
        if np.abs(np.subtract(edges, span)).max() < 1e-3:
            labels = [tier.labels[i] for i in inside[:40] if not tier.pauses[i]]
            if tier is edited.segments:
                labels = [alphabet_of(tier).shown(label, alphabet) for label in labels]
            text = " ".join(labels)
            return f"{quotes[0]}{shorten(text, 30)}{quotes[1]}" if text else tr("Pause")
    return tr("{start:.3f} s to {end:.3f} s", start=span.start, end=span.end)
