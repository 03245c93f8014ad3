"""Recording from an input device."""

from collections import deque
from typing import Any

import numpy as np

from editor.sound.devices import find_device, portaudio
from engine.corpus.trimming import FULL_SCALE
from engine.speech.arrays import Samples
from engine.speech.audio import Audio
from engine.speech.errors import EntonaError

LONGEST = 1800.0  # seconds


class Microphone:
    """Records one channel from when it is made until `finish`."""

    def __init__(self, name: str) -> None:
        library, device = portaudio(), find_device("input", name)
        self.rate: int = round(device["default_samplerate"])
        self.frames = 0
        self.level = 0.0  # the peak of the last moment
        self.clipped = False
        self.dropouts = 0  # times that the device lost sound because we were too slow
        self._blocks: deque[Samples] = deque()
        self._drained = 0  # frames
        try:
            self._stream = library.InputStream(
                self.rate, 0, device["index"], 1, "float32", 0.1, callback=self._take
            )
            self._stream.start()
        except library.PortAudioError as error:
            raise EntonaError(
                f"“{device['name']}” cannot record ({error.args[0]}); choose another microphone."
            ) from error

    @property
    def active(self) -> bool:
        return bool(self._stream.active) and self.frames - self._drained < LONGEST * self.rate

    def drain(self) -> Audio:
        """What has come in since the last call."""
        blocks = [self._blocks.popleft() for _ in range(len(self._blocks))]
        audio = Audio(np.concatenate([np.zeros((0, 1), np.float32), *blocks]), self.rate)
        self._drained += audio.frames
        return audio

    def finish(self) -> Audio:
        self._stream.close()
        return self.drain()

    def _take(self, block: Samples, frames: int, _time: object, status: Any) -> None:
        peak = float(np.abs(block).max(initial=0))
        self._blocks.append(block.copy())
        self.frames += frames
        self.level = max(peak, 0.85 * self.level)
        self.clipped |= peak >= FULL_SCALE
        self.dropouts += status.input_overflow
