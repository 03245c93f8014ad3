"""The disk cache of long decoded sounds, and of what is measured on long sounds.

An entry is float32 samples, then JSON that describes them, then the JSON's size. It is written
under a temporary name, so that a killed process leaves no partial entry. The least recently used
entries are deleted to keep the cache within its size, and the disk from filling up.
"""

import json
import os
import shutil
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import IO, TypeVar

import numpy as np
import soundfile

from engine.formats.audio.libsndfile import AudioFile
from engine.formats.audio.sections import RawFormat, Section
from engine.formats.cache import cache_root, digest, load_value, stamp, store_value
from engine.formats.files import explain_os_errors, temporary_in
from engine.speech.arrays import Samples
from engine.speech.audio import Sound
from engine.speech.errors import Message

MAX_BYTES = 8 * 10**9
_LEAVE_FREE = 10**9  # bytes of the disk
_BYTES_BETWEEN_TRIMS = 1 << 27
_VERSION = 2  # raise it when decoding gives other samples, or an entry changes its form
_SIZE_BYTES = 4
_WRITE_PAUSE = 60  # seconds, after which a temporary file may be deleted to make room
Result = TypeVar("Result")


def cache_key(path: Path, variant: object) -> str:
    """Names one way of reading a file, and after its hyphen the present version of the file."""
    # The time of the last change of status also tells of a rewrite that restored the file's date.
    version = digest(f"{_VERSION} {stamp(path)} {path.stat().st_ctime_ns}")
    return f"{digest(f'{path.resolve()} {variant}')}-{version}"


def load(key: str, path: Path) -> tuple[AudioFile, list[Message]] | None:
    """The cached sound of the file `path` and its warnings, or None if there is no whole entry."""
    entry = _folder() / key
    with suppress(OSError, ValueError, TypeError, soundfile.LibsndfileError):
        with entry.open("rb") as file:
            end = file.seek(-_SIZE_BYTES, os.SEEK_END)
            size = file.seek(end - int.from_bytes(file.read()))
            rate, channels, frames, warnings = json.loads(file.read(min(end - size, 1 << 16)))
        if size == 4 * channels * frames:
            section = Section(0, size, raw=RawFormat(rate, channels, "FLOAT", "LITTLE"))
            sound = AudioFile.of_section(entry, section, key)
            _mark_used(entry)
            return sound, [Message(template, **values) for template, values in warnings]
    return None


def store(
    key: str, path: Path, blocks: Iterable[Samples], rate: int, warnings: list[Message]
) -> AudioFile:
    """Write an entry, with `warnings` as they are once `blocks` has ended. May raise OSError."""
    _folder().mkdir(parents=True, exist_ok=True)
    temporary, entry = temporary_in(_folder()), _folder() / key
    _remove_other_versions(key)
    try:
        with temporary.open("wb") as file:
            channels, frames = _write_samples(file, _making_room(blocks))
            stored = [(each.template, each.values) for each in warnings]
            description = json.dumps([rate, channels, frames, stored]).encode()
            file.write(description + len(description).to_bytes(_SIZE_BYTES))
            file.flush()
            os.fsync(file.fileno())  # or a power cut could leave zeros under the entry's name
        with suppress(PermissionError):  # on Windows, if another process has the same entry open
            temporary.replace(entry)
    finally:
        temporary.unlink(missing_ok=True)
    if not (loaded := load(key, path)):
        raise OSError(f"{entry} cannot be read back")
    _trim()  # which may delete this very entry, whose open file stays readable
    return loaded[0]


def store_temporarily(key: str, path: Path, blocks: Iterable[Samples], rate: int) -> AudioFile:
    """Write a file that lasts as long as the sound, for when the cache cannot be written."""
    with (
        explain_os_errors(Path(tempfile.gettempdir()), Message("decode {path} into", path=path)),
        ExitStack() as on_error,
    ):
        file = on_error.enter_context(tempfile.TemporaryFile())
        channels, _ = _write_samples(file, blocks)
        file.seek(0)
        sound = soundfile.SoundFile(file, "r", rate, channels, "FLOAT", "LITTLE", "RAW")
        on_error.pop_all()
    return AudioFile(file, sound, path, key)


def cached_analysis(sound: Sound, name: str, analyse: Callable[[], Result]) -> Result:
    """The result of `analyse`, which is cached under `name` if the sound is a long file.

    Change the name when the analysis changes.
    """
    if not isinstance(sound, AudioFile):
        return analyse()
    entry = _folder() / f"{sound.cache_key}.{name}"
    result: Result | None = load_value(entry, name)
    if result is None:
        result = analyse()
        _remove_other_versions(sound.cache_key)
        store_value(entry, name, result)
        _trim()
    _mark_used(entry)
    return result


def _folder() -> Path:
    return cache_root("audio")


def _write_samples(file: IO[bytes], blocks: Iterable[Samples]) -> tuple[int, int]:
    """Gives the numbers of channels and frames."""
    channels = frames = 0
    for block in blocks:
        file.write(np.ascontiguousarray(block, "<f4").data)
        channels, frames = block.shape[1], frames + len(block)
    return channels, frames


def _making_room(blocks: Iterable[Samples]) -> Iterator[Samples]:
    room = 0
    for block in blocks:
        if (room := room - block.nbytes) < 0:
            _trim(room := min(_BYTES_BETWEEN_TRIMS, MAX_BYTES // 16))
        yield block


def _mark_used(entry: Path) -> None:
    with suppress(OSError):
        os.utime(entry)


def _remove_other_versions(key: str) -> None:
    source, version, *_ = key.split("-")
    for entry in _folder().glob(f"{source}-*"):
        if not entry.name.startswith(f"{source}-{version}"):
            with suppress(OSError):
                entry.unlink()


def _trim(room: int = 0) -> None:
    """Delete the least recently used entries, until `room` more bytes may be written."""
    files = []
    with suppress(OSError):
        for file in _folder().iterdir():
            with suppress(OSError):  # another process may have deleted it
                files.append((file.stat().st_mtime, file.stat().st_size, file))
        excess = room + max(
            sum(size for _, size, _ in files) - MAX_BYTES,
            _LEAVE_FREE - shutil.disk_usage(_folder()).free,
        )
        for modified, size, file in sorted(files):
            is_being_written = file.suffix == ".tmp" and time.time() - modified < _WRITE_PAUSE
            if excess > 0 and not is_being_written:
                with suppress(OSError):
                    file.unlink()
                    excess -= size
