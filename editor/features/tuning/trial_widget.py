"""One trial of a listening test, with its silences, its limit on replays and its reaction time."""

import time
from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import QTimer

from editor.features.tuning.question_widget import QuestionWidget
from editor.ui.settings import Settings
from editor.ui.translation import tr
from engine.document.model import Sentence
from engine.document.selection import duration_of
from engine.export.mix import Mix
from engine.speech.tiers import Span
from engine.tuning.listening.procedure import KINDS, Design
from engine.tuning.listening.results import ResponseTiming


class TrialWidget(QuestionWidget):
    """A question that takes an answer only once it has been heard, and times that answer."""

    def __init__(self, design: Design, settings: Settings) -> None:
        self._design = design
        self._last_sound = Span(0, 0)  # in seconds of the first playing
        self._origin: float | None = None  # when that playing began to be heard
        self._replays: int | None = None  # None until a first playing has begun
        kind = KINDS[design.kind]  # its own words are translated, and the test author's are not
        question = tr(kind.question) if design.question == kind.question else design.question
        choices = list(map(tr, kind.choices)) if design.choices == kind.choices else design.choices
        super().__init__(question, choices, 2 if design.kind == "ab" else 1, settings, design.keys)
        self.hint.setText(_hint(design))
        self.audition.failed.connect(self._start_again)
        timer = QTimer(self, interval=10)
        timer.timeout.connect(self._enable_buttons)
        timer.start()

    def offer(self, sounds: Sequence[Sentence], status: str) -> None:
        self._start_again()
        super().offer(sounds, status)
        self._enable_buttons()

    def play(self, first: int = 0, stop: int | None = None, _checked: bool = False) -> None:
        if not self._may_play():
            return
        if self._replays is None:
            first, sounds = 0, _spaced(self.sounds, self._design.pause, self._design.interval)
            self._replays, self._last_sound = 0, sounds[-1].slot or Span(0, 0)
        else:
            chosen = self.sounds[first:stop] if self.players[1:] else self.sounds
            sounds = _spaced(chosen, 0, self._design.interval)
            self._replays += 1
        self.first_played = first
        self.audition.play_mix(Mix.of(sounds, timed=True))

    def timing(self) -> ResponseTiming | None:
        """Return the timing of an answer given now, or None if no sound has been heard yet."""
        if self._replays == 0:
            self._origin = self.audition.origin or self._origin
        if self._origin is None:
            return None
        elapsed, (start, end) = time.monotonic() - self._origin, self._last_sound
        return ResponseTiming(elapsed - start, elapsed - end, self._replays or 0)

    def _may_play(self) -> bool:
        if self._replays is None:
            return bool(self.sounds)
        timing, limit = self.timing(), self._design.replays
        return bool(timing and timing.from_end >= 0 and (limit is None or timing.replays < limit))

    def _enable_buttons(self) -> None:
        timing = self.timing()
        waited = timing and (timing.from_start if self._design.early else timing.from_end)
        for button in self.choices:
            button.setEnabled(waited is not None and waited >= 0)
        for button in self.players:
            button.setEnabled(self._may_play())

    def _start_again(self, _problem: str = "") -> None:
        self.audition.stop()
        self._origin = self._replays = None


def _spaced(sounds: Sequence[Sentence], start: float, interval: float) -> list[Sentence]:
    """Give the sounds slots from `start` on, with `interval` seconds between them."""
    spaced = []
    for sound in sounds:
        slot = Span(start, start + duration_of(sound))
        spaced.append(replace(sound, slot=slot))
        start = slot.end + interval
    return spaced


def _hint(design: Design) -> str:
    parts = [
        tr("Answer as soon as you know.") if design.early else tr("Listen to the end, then answer.")
    ]
    if design.replays != 0:
        parts.append(tr("Space plays it again."))
    if design.replays:
        parts.append(tr("Replays for each trial: {count}.", count=design.replays))
    return " ".join(parts)
