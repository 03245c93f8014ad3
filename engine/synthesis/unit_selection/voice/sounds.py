"""Reading a voice's recordings a few units at a time.

Seeking in Opus takes longer than all the rest of synthesis, so a recording is decoded once, into
the cache. What is read is the same whether or not it was there.
"""

import os
from collections.abc import Iterable
from contextlib import suppress
from functools import cached_property
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from engine.formats.audio import open_audio
from engine.formats.cache import cache_of, digest, stamp, write_stamped
from engine.formats.files import explain_os_errors, within
from engine.speech.arrays import Samples
from engine.speech.errors import EntonaError

_FULL_SCALE = 1 << 15


class Sounds:
    """A reader of a voice's audio files, through a disk cache of their decoded samples."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._cache_paths: dict[str, Path] = {}
        self._ready: set[str] = set()

    def read(self, file: str, start: int, stop: int, gain: float) -> Samples:
        """Read mono samples times `gain`, with silence beyond the recording's ends."""
        first = max(start, 0)
        found = self._cached(file, first, max(stop, 0))
        if found is None:
            found = self._decode(file)[first : max(stop, 0)]
        samples = np.zeros(stop - start, np.float32)
        samples[first - start : first - start + len(found)] = found
        samples *= gain / _FULL_SCALE
        return samples

    def prepare(self, files: Iterable[str]) -> None:
        """Decode files into the cache on all cores, if several of them are not there yet."""
        missing = [f for f in set(files) - self._ready if not self._cache_path(f).exists()]
        if len(missing) > 1 and os.access(self._cache, os.W_OK):
            from concurrent.futures import ThreadPoolExecutor

            with ThreadPoolExecutor(os.cpu_count()) as threads:
                for _ in threads.map(self._decode, missing):
                    pass

    @cached_property
    def _cache(self) -> Path:
        return cache_of(self._folder)

    def _cache_path(self, file: str) -> Path:
        if file not in self._cache_paths:
            path, name = inside(self._folder, file), digest(file)
            with explain_os_errors(path, "read"):
                self._cache_paths[file] = self._cache / name[:2] / f"{name}.{stamp(path)}"
        return self._cache_paths[file]

    def _cached(self, file: str, start: int, stop: int) -> NDArray[np.int16] | None:
        with suppress(OSError), self._cache_path(file).open("rb", buffering=0) as cached:
            # Each begins with its length, as a power cut can leave a file short.
            if int.from_bytes(cached.read(8)) + 8 == os.fstat(cached.fileno()).st_size:
                self._ready.add(file)
                cached.seek(8 + 2 * start)
                return np.frombuffer(cached.read(2 * (stop - start)), np.int16)
        return None

    def _decode(self, file: str) -> NDArray[np.int16]:
        sound = open_audio(inside(self._folder, file))
        steps = np.rint(sound.read(0, sound.frames)[:, 0] * _FULL_SCALE)
        samples = steps.clip(-_FULL_SCALE, _FULL_SCALE - 1).astype(np.int16)
        write_stamped(self._cache_path(file), samples.nbytes.to_bytes(8) + samples.tobytes())
        return np.asarray(samples)


def inside(folder: Path, name: str) -> Path:
    """Return a path inside a voice. Voices are shared, so no name or link may lead out."""
    if (path := within(folder, name)) is None:
        raise EntonaError(
            "The voice in {folder} refers to {name}, which is outside it.", folder=folder, name=name
        )
    return path
