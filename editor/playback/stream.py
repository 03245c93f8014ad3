"""Playback of one mix: a thread renders ahead, and PortAudio's callback takes what is ready."""

import threading
import time
from bisect import bisect_right
from collections import deque
from dataclasses import replace
from typing import Any

import numpy as np

from editor.playback.devices import (
    STALL,
    close_stream,
    failure,
    invalidate_devices,
    open_stream,
    portaudio,
)
from editor.ui.translation import tr
from engine.export.mix import Mix
from engine.speech.arrays import Samples
from engine.speech.errors import EntonaError

_BLOCK = 4096
_AHEAD = 24  # blocks
_LATENCY = 0.06  # seconds; enough to ride out a slow frame of drawing
_POLL = 0.005  # seconds
_playback_lock = threading.Lock()  # PortAudio's streams must not be opened or closed concurrently


class Stream:
    """Plays a mix on an output device, in a thread that starts at once.

    If playback fails, the exception is left in `error`.
    """

    def __init__(self, mix: Mix, device: str, *, loop: bool) -> None:
        self.error: Exception | None = None
        self._ready: deque[Samples] = deque()
        self._starts: list[tuple[int, int]] = []  # (first frame, index) of each part
        self._rate = mix.rate
        self._delivered = 0
        self._clock: tuple[float, float] | None = None  # the frame being heard, and when
        self._rendered = False
        self._stop = threading.Event()
        self._thread = threading.Thread(target=self._run, args=(mix, device, loop), daemon=True)
        self._thread.start()

    @property
    def active(self) -> bool:
        return self._thread.is_alive()

    def stop(self, *, wait: bool = False) -> None:
        self._stop.set()
        if wait:
            self._thread.join(2)

    def wait(self) -> None:
        self._thread.join()

    def position(self) -> tuple[int, float] | None:
        """Return the index of the part being heard and the seconds into it, or None at first."""
        if self._clock is None:
            return None
        frame, then = self._clock
        frame = np.clip(frame + (time.monotonic() - then) * self._rate, 0, self._delivered)
        start, part = self._starts[max(bisect_right(self._starts, (frame, 1 << 30)) - 1, 0)]
        return part, float(frame - start) / self._rate

    def origin(self) -> float | None:
        """Return the `time.monotonic` at which the first frame leaves the device, or None at first.

        It is worked out from the frames that the device has taken, and the latency that it reports.
        """
        if self._clock is None:
            return None
        frame, then = self._clock
        return then - frame / self._rate

    def _run(self, mix: Mix, name: str, loop: bool) -> None:
        try:
            with _playback_lock:
                if not self._stop.is_set():
                    self._play(mix, name, loop)
        except Exception as error:  # the caller raises it again on its own thread
            self.error = error

    def _play(self, mix: Mix, name: str, loop: bool) -> None:
        library = portaudio()
        stream = open_stream("output", name, lambda device: self._open(library, device, mix))
        try:
            self._rate = round(stream.samplerate)
            self._feed(stream, replace(mix, chosen_rate=self._rate), loop)
        except library.PortAudioError as error:
            raise failure("output", error) from error
        finally:
            close_stream(stream)

    def _open(self, library: Any, device: dict[str, Any], mix: Mix) -> Any:
        def stream(rate: float, channels: int) -> Any:
            return library.OutputStream(
                rate, 0, device["index"], channels, "float32", _LATENCY, callback=self._fill
            )

        stereo = min(2, device["max_output_channels"])
        try:
            return stream(mix.rate, min(max(mix.channels, stereo), device["max_output_channels"]))
        except library.PortAudioError:
            return stream(device["default_samplerate"], stereo)

    def _feed(self, stream: Any, mix: Mix, loop: bool) -> None:
        self._latency, frames = stream.latency, 0
        channels = np.arange(stream.channels) % mix.channels
        while not self._rendered:
            previous = None
            for part, _, block in mix.blocks(_BLOCK):
                if part != previous:
                    self._starts.append((frames, previous := part))
                self._ready.append(np.clip(block[:, channels], -1, 1))
                if not frames:
                    stream.start()
                frames += len(block)
                if not self._wait(stream, _AHEAD):
                    return
            self._rendered = not (loop and frames)
        if self._wait(stream, 0):
            self._stop.wait(stream.latency + 0.03)

    def _wait(self, stream: Any, blocks: int) -> bool:
        """Wait until at most `blocks` blocks are queued. Return False if playback was stopped."""
        delivered, idle = self._delivered, 0
        while len(self._ready) > blocks and not self._stop.wait(_POLL):
            # An unplugged device may stay active, and only stop asking for sound. Count polls
            # rather than seconds, as the whole process may have been suspended.
            delivered, idle = self._delivered, idle + 1 if delivered == self._delivered else 0
            if not stream.active or idle * _POLL > STALL:
                invalidate_devices()
                raise EntonaError(tr("The sound device has stopped; choose another output device."))
        return not self._stop.is_set()

    def _fill(self, output: Samples, frames: int, *_: object) -> None:
        filled = 0
        while filled < frames and self._ready:
            block = self._ready[0]
            count = min(len(block), frames - filled)
            output[filled : filled + count] = block[:count]
            if count < len(block):
                self._ready[0] = block[count:]
            else:
                self._ready.popleft()
            filled += count
        output[filled:] = 0
        if filled:
            self._clock = self._delivered - self._latency * self._rate, time.monotonic()
            self._delivered += filled
