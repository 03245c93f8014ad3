"""Reading through libsndfile: PCM in place, and FLAC, Ogg and MP3 whose headers are right."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from copy import copy
from pathlib import Path
from typing import IO

import numpy as np
import soundfile

from engine.formats.audio.errors import UndecodableError
from engine.formats.audio.limits import check_limits, finite_samples
from engine.formats.audio.sections import Block, Section, SectionFile
from engine.formats.files import explain_os_errors
from engine.speech.arrays import Samples
from engine.speech.audio import padded
from engine.speech.errors import EntonaError

_BLOCK_FRAMES = 1 << 18
_UNKNOWN_LENGTH = 1 << 62  # frames, or more
_HEADERLESS_SUFFIXES = (".gsm", ".vox")  # only their suffix tells how they are encoded


class AudioFile:
    """A sound that stays on disk, and is read as it is needed.

    `cache_key` names this version of the sound, for caching what is measured on it.
    """

    def __init__(
        self, file: IO[bytes] | SectionFile, sound: soundfile.SoundFile, path: Path, cache_key: str
    ) -> None:
        self._file, self._sound, self._path = file, sound, path
        self._lock = threading.Lock()
        self._columns = slice(None)
        self.cache_key = cache_key
        self.rate: int = sound.samplerate
        self.channels: int = sound.channels
        self.frames: int = sound.frames

    @classmethod
    def of_section(cls, path: Path, section: Section, cache_key: str) -> "AudioFile":
        file = SectionFile(path, section)
        return cls(file, soundfile.SoundFile(file, **_raw_arguments(section)), path, cache_key)

    def channel(self, index: int) -> "AudioFile":
        """The channel `index`, counted from 0, as a sound of its own."""
        single = copy(self)
        single._columns, single.channels = slice(index, index + 1), 1
        single.cache_key = f"{self.cache_key}-channel{index}"
        return single

    def read(self, start: int, stop: int) -> Samples:
        first, last = np.clip([start, stop], 0, self.frames).tolist()
        with self._lock, explain_os_errors(self._path, "read"):
            try:
                self._sound.seek(first)
                samples = read_frames(self._sound, last - first, self._path)[:, self._columns]
            except soundfile.LibsndfileError as error:
                seconds = first / self.rate
                raise EntonaError(
                    "{path} is damaged near {seconds:.0f} s.", path=self._path, seconds=seconds
                ) from error
            finally:
                if isinstance(self._file, SectionFile):
                    self._file.check()
        if len(samples) == stop - start:
            return np.ascontiguousarray(samples)
        return padded(samples, start, stop)


class _SequentialSoundFile(soundfile.SoundFile):  # type: ignore[misc]
    """soundfile seeks after every read of a seekable file, which disturbs the MP3 decoder."""

    def seekable(self) -> bool:
        return False


@contextmanager
def opened(path: Path, section: Section, *, by_name: bool = False) -> Iterator[soundfile.SoundFile]:
    """The section, to be read from its start. Its rate and channels are within the limits.

    With `by_name`, libsndfile opens the whole file itself, and may go by its suffix.
    """
    suffix = path.suffix.lower()
    # soundfile refuses to look into a file named .raw.
    by_name = (by_name and suffix != ".raw") or suffix in _HEADERLESS_SUFFIXES
    with SectionFile(path, section) as file:
        source = path if by_name and not section.raw else file
        try:
            with _SequentialSoundFile(source, **_raw_arguments(section)) as sound:
                check_limits(path, sound.samplerate, sound.channels)
                yield sound
        except soundfile.LibsndfileError as error:
            raise UndecodableError from error
        finally:
            file.check()


def is_seekable(sound: soundfile.SoundFile) -> bool:
    """Whether reading from any position is quick and exact, as in PCM and FLAC."""
    return bool(sound.subtype.startswith(("PCM", "FLOAT", "DOUBLE")))


def depth_of(sound: soundfile.SoundFile) -> str:
    if sound.subtype in ("FLOAT", "DOUBLE"):
        return "float"
    return {"20": "24", "24": "24", "32": "32"}.get(sound.subtype.partition("_")[2], "16")


def stated_frames(sound: soundfile.SoundFile) -> int | None:
    return int(sound.frames) if sound.frames < _UNKNOWN_LENGTH else None


def decode(path: Path, section: Section, *, strict: bool = True) -> Iterator[Block]:
    """If `strict`, sound that ends before its stated length counts as undecodable.

    Otherwise the file is read just as libsndfile reads it when given its name.
    """
    with opened(path, section, by_name=not strict) as sound:
        done, stated = 0, stated_frames(sound)
        check_limits(path, sound.samplerate, sound.channels, stated or 0)
        while len(samples := read_frames(sound, min(_BLOCK_FRAMES, sound.frames - done), path)):
            done += len(samples)
            yield Block(samples, sound.samplerate, done / sound.frames)
        if strict and (not done or done < (stated or 0)):
            raise UndecodableError


def _raw_arguments(section: Section) -> dict[str, object]:
    return {"format": "RAW", **section.raw._asdict()} if section.raw else {}


def read_frames(sound: soundfile.SoundFile, frames: int, path: Path) -> Samples:
    """Up to `frames` frames from the present position, as float32 (frames, channels)."""
    samples: Samples
    if sound.subtype == "PCM_16":  # numpy converts several times as fast as libsndfile
        samples = sound.read(frames, "int16", always_2d=True).astype(np.float32)
        samples *= 2.0**-15
        return samples
    samples = sound.read(frames, "float32", always_2d=True)
    return finite_samples(samples, path) if sound.subtype in ("FLOAT", "DOUBLE") else samples
