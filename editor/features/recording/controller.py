"""A recording session, which tracks the current prompt and saves each take."""

import time
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal

from editor.playback.devices import STALL, invalidate_devices
from editor.playback.microphone import Microphone
from editor.playback.stream import Stream
from editor.ui.settings import Settings
from editor.ui.translation import tr, translated
from engine.corpus.design.takes import forget_review, keep_take, set_aside, take_path
from engine.corpus.design.trimming import FIRST_CLICK, Fault, trim
from engine.document.model import Sentence
from engine.edits.labels.opening import open_recording
from engine.export.mix import Mix
from engine.speech.audio import Audio
from engine.speech.errors import EntonaError, ignore

LONGEST_TAKE = 60.0  # seconds


class UnsavedTake(NamedTuple):
    """A take held in memory until it can be saved. It is set aside unless `is_whole`."""

    audio: Audio
    warning: str
    is_whole: bool


class RecordingController(QObject):
    """Records a take for each prompt, and saves it.

    The microphone stays open between takes, for the meter and so that a take starts at once.
    """

    changed = Signal()
    ticked = Signal()

    def __init__(
        self, settings: Settings, folder: Path, prompts: list[str], lengths: dict[str, float]
    ) -> None:
        super().__init__()
        self.settings, self.folder, self.prompts, self.lengths = settings, folder, prompts, lengths
        self.index = self._next_unrecorded(0)
        self.warning = ""
        self.unsaved: UnsavedTake | None = None
        self.microphone: Microphone | None = None
        self._began: tuple[int, int] | None = None  # the microphone's frames and dropouts then
        self._heard = 0, 0.0  # the frame count, and when it last grew
        self._latest: int | None = None  # the prompt that was recorded last
        self._playback: Stream | None = None
        self._timer = QTimer(self, interval=33)
        self._timer.timeout.connect(self._tick)
        self._timer.start()
        self.listen()

    @property
    def prompt(self) -> str:
        return self.prompts[self.index]

    @property
    def is_recording(self) -> bool:
        return self._began is not None

    @property
    def is_playing(self) -> bool:
        return self._playback is not None

    @property
    def is_idle(self) -> bool:
        return not (self.is_recording or self.unsaved)

    @property
    def seconds(self) -> float:
        """The current take's length in seconds, negative while the key click may be audible."""
        if not (self._began and self.microphone):
            return 0.0
        return (self.microphone.frames - self._began[0]) / self.microphone.rate - FIRST_CLICK

    @property
    def playable_index(self) -> int | None:
        """The prompt to play or retake: the current one if recorded, else the last recorded."""
        return self.index if self.prompt in self.lengths else self._latest

    def listen(self) -> None:
        """Open the microphone that is chosen in the settings."""
        self._release()
        try:
            self.microphone, self.warning = Microphone(self.settings.input_device), ""
            self._heard = 0, time.monotonic()
        except EntonaError as error:
            self.warning = translated(error)
        self.changed.emit()

    def proceed(self) -> None:
        """Start a take, or stop and save the current one, or retry a failed save."""
        if self.unsaved:
            self._save(self.unsaved)
        elif self.is_recording:
            self._stop()
        else:
            self._start()

    def retake(self) -> None:
        """Return to the prompt to retake, without recording yet, so it can be read first."""
        if self.playable_index is not None:
            self.go_to(self.playable_index)

    def go_to(self, index: int) -> None:
        if self.is_idle and 0 <= index < len(self.prompts):
            self._stop_playback()
            self.index, self.warning = index, ""
            self.changed.emit()

    def play(self) -> None:
        if self.is_playing:
            self._stop_playback()
        elif self.is_idle and self.playable_index is not None:
            path = take_path(self.folder, self.prompts[self.playable_index])
            try:
                mix = Mix.of([Sentence(open_recording(path, ignore, align=False))])
                self._playback = Stream(mix, self.settings.output_device, loop=False)
            except EntonaError as error:
                self.warning = translated(error)
        self.changed.emit()

    def abandon(self, reason: str = "") -> None:
        """End the current take, and set aside what was recorded of it."""
        heard = self._end_take()
        self.warning = reason
        if heard.frames:
            self._save(UnsavedTake(heard, reason, is_whole=False))
        self.changed.emit()

    def close(self) -> None:
        self._timer.stop()
        self._release()

    def _start(self) -> None:
        self._stop_playback()
        if not self.microphone:
            self.listen()
        if microphone := self.microphone:
            microphone.drain()
            self._began, self.warning = (microphone.frames, microphone.dropouts), ""
            self.changed.emit()

    def _stop(self) -> None:
        assert self._began
        assert self.microphone
        has_gap = self.microphone.dropouts > self._began[1]
        audio, faults = trim(self._end_take(), self.prompt, has_gap=has_gap)
        advice = " ".join(tr(fault.value) for fault in faults)
        self._save(UnsavedTake(audio, advice, is_whole=Fault.EMPTY not in faults))

    def _end_take(self) -> Audio:
        assert self.microphone
        self._began = None
        return self.microphone.drain()

    def _save(self, take: UnsavedTake) -> None:
        self.unsaved, self.warning = take, take.warning
        try:
            (keep_take if take.is_whole else set_aside)(self.folder, self.prompt, take.audio)
            self.unsaved = None
            if take.is_whole:
                self.lengths[self.prompt], self._latest = take.audio.duration, self.index
                forget_review(self.folder, self.prompt)
        except EntonaError as error:
            self.warning = translated(error)
        if take.is_whole and not self.warning:
            self.index = self._next_unrecorded(self.index)
        self.changed.emit()

    def _next_unrecorded(self, start: int) -> int:
        """Return the next unrecorded prompt from `start`, wrapping round to skipped ones."""
        order = (*range(start, len(self.prompts)), *range(start))
        return next((index for index in order if self.prompts[index] not in self.lengths), start)

    def _tick(self) -> None:
        if self._playback and not self._playback.active:
            self.warning, self._playback = translated(self._playback.error or self.warning), None
            self.changed.emit()
        if self.microphone:
            self._watch(self.microphone)
        self.ticked.emit()

    def _watch(self, microphone: Microphone) -> None:
        if microphone.frames > self._heard[0]:
            self._heard = microphone.frames, time.monotonic()
        if not self.is_recording:
            microphone.drain()
        if not microphone.active or time.monotonic() > self._heard[1] + STALL:
            self._lose_microphone()
        elif self.seconds > LONGEST_TAKE:
            self.abandon(
                tr(
                    "The take was stopped at {longest_take:.0f} s, and is not used.",
                    longest_take=LONGEST_TAKE,
                )
            )

    def _lose_microphone(self) -> None:
        reason = tr("The microphone has stopped; plug it in or choose another, and record again.")
        invalidate_devices()
        if self.is_recording:
            self.abandon(reason)
        elif not self.unsaved:
            self.warning = reason
        self._release()
        self.changed.emit()

    def _stop_playback(self) -> None:
        if self._playback:
            self._playback.stop(wait=True)
            self._playback = None

    def _release(self) -> None:
        self._stop_playback()
        if self.microphone:
            self.microphone.finish()
            self.microphone = None
