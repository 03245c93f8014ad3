"""Recording from an input device."""

from collections import deque
from typing import Any

import numpy as np

from editor.playback.devices import (
    close_stream,
    failure,
    invalidate_devices,
    open_stream,
    portaudio,
)
from engine.corpus.design.trimming import FULL_SCALE
from engine.speech.arrays import Samples
from engine.speech.audio import Audio

LONGEST = 1800.0  # seconds


class Microphone:
    """Records mono audio from an input device, from its creation until `finish` is called."""

    def __init__(self, name: str) -> None:
        self.frames = 0
        self.level = 0.0  # the recent peak amplitude, which decays
        self.clipped = False
        self.dropouts = 0  # how often input was lost because it was not read in time
        self._blocks: deque[Samples] = deque()
        self._drained = 0  # frames
        self._stream = open_stream("input", name, self._open)
        try:
            self._stream.start()
        except portaudio().PortAudioError as error:
            close_stream(self._stream)
            raise failure("input", error) from error

    @property
    def active(self) -> bool:
        return bool(self._stream.active) and self.frames - self._drained < LONGEST * self.rate

    def drain(self) -> Audio:
        """Return the audio that has been recorded since the last call."""
        blocks = [self._blocks.popleft() for _ in range(len(self._blocks))]
        audio = Audio(np.concatenate([np.zeros((0, 1), np.float32), *blocks]), self.rate)
        self._drained += audio.frames
        return audio

    def finish(self) -> Audio:
        if not self._stream.active:
            invalidate_devices()
        close_stream(self._stream)
        return self.drain()

    def _open(self, device: dict[str, Any]) -> Any:
        self.rate: int = round(device["default_samplerate"])
        return portaudio().InputStream(
            self.rate, 0, device["index"], 1, "float32", 0.1, callback=self._on_input
        )

    def _on_input(self, block: Samples, frames: int, _time: object, status: Any) -> None:
        peak = float(np.abs(block).max(initial=0))
        self._blocks.append(block.copy())
        self.frames += frames
        self.level = max(peak, 0.85 * self.level)
        self.clipped |= peak >= FULL_SCALE
        self.dropouts += status.input_overflow
