"""Recording from an input device."""

import numpy as np

from editor.sound.devices import find_device, portaudio
from engine.speech.arrays import Samples
from engine.speech.audio import Audio
from engine.speech.errors import EntonaError

LONGEST = 1800.0  # seconds


class Microphone:
    """Records one channel from when it is made until `finish`."""

    def __init__(self, name: str) -> None:
        library, device = portaudio(), find_device("input", name)
        self.rate = round(device["default_samplerate"])
        self.frames = 0
        self.level = 0.0  # the peak of the last moment
        self.clipped = False
        self._blocks: list[Samples] = [np.zeros((0, 1), np.float32)]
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
        return bool(self._stream.active) and self.frames < LONGEST * self.rate

    def finish(self) -> Audio:
        self._stream.close()
        return Audio(np.concatenate(self._blocks), self.rate)

    def _take(self, block: Samples, frames: int, *_: object) -> None:
        peak = float(np.abs(block).max(initial=0))
        self._blocks.append(block.copy())
        self.frames += frames
        self.level = max(peak, 0.85 * self.level)
        self.clipped |= peak >= 0.999
