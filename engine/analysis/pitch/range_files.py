"""The file beside a recording that holds the F0 ranges set for it."""

from pathlib import Path

from msgspec import Struct, field

from engine.analysis.pitch.pitch_ranges import AUTOMATIC, PitchRanges, RangeRow
from engine.formats.files import explain_damage, explain_os_errors
from engine.formats.json_files import JsonFormat
from engine.speech.errors import EntonaError, Message, Notify, ignore


class StoredRanges(Struct):
    f0_ranges: list[RangeRow] = field(default_factory=list)


_FORMAT = JsonFormat("f0-ranges", 1, StoredRanges)


def ranges_file(audio: Path) -> Path:
    return audio.with_suffix(".f0-ranges.json")


def read_ranges(audio: Path, notify: Notify) -> PitchRanges:
    """Read a recording's ranges. A damaged file is reported, and counts as none."""
    path = ranges_file(audio)
    try:
        with explain_os_errors(path, "read"), explain_damage(path):
            if path.exists():
                return PitchRanges.from_stored(_FORMAT.read(path).f0_ranges)
    except EntonaError as error:
        notify(Message("No F0 range is set. {error}", error=error))
    return AUTOMATIC


def save_ranges(audio: Path, ranges: PitchRanges) -> list[Path]:
    """Write the file, or remove it if no range is set. Return its path in a list if it changed."""
    path = ranges_file(audio)
    if read_ranges(audio, ignore).rows.tolist() == ranges.rows.tolist():
        return []
    if ranges:
        _FORMAT.write(path, StoredRanges(ranges.rows.tolist()))
    else:
        with explain_os_errors(path, "remove"):
            path.unlink()
    return [path]
