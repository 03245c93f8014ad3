"""The file beside a recording that holds the F0 ranges set for it."""

from pathlib import Path

from engine.analysis.pitch.pitch_ranges import AUTOMATIC, PitchRanges
from engine.formats.files import explain_damage, explain_os_errors, read_versioned, write_versioned
from engine.speech.errors import EntonaError, Message, Notify, ignore

_FORMAT, _VERSION = "f0-ranges", 1


def ranges_file(audio: Path) -> Path:
    return audio.with_suffix(".f0-ranges.json")


def read_ranges(audio: Path, notify: Notify) -> PitchRanges:
    """Read a recording's ranges. A damaged file is reported, and counts as none."""
    path = ranges_file(audio)
    try:
        with explain_os_errors(path, "read"), explain_damage(path):
            if path.exists():
                return PitchRanges.from_json(read_versioned(path, _FORMAT, _VERSION))
    except EntonaError as error:
        notify(Message("No F0 range is set. {error}", error=error))
    return AUTOMATIC


def save_ranges(audio: Path, ranges: PitchRanges) -> list[Path]:
    """Write the file, or remove it if no range is set. Return its path in a list if it changed."""
    path = ranges_file(audio)
    if read_ranges(audio, ignore).as_json() == ranges.as_json():
        return []
    if ranges:
        write_versioned(path, _FORMAT, _VERSION, ranges.as_json())
    else:
        with explain_os_errors(path, "remove"):
            path.unlink()
    return [path]
