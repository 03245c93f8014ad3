"""Writing a cut list for a workstation: a Reaper project, or an EDL in the CMX 3600 form."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from engine.formats.files import relative, write_text
from engine.speech.errors import EntonaError
from engine.speech.tiers import Interval

FRAME_RATES = (24, 25, 30, 50, 60)
MOST_EDL_EVENTS = 999
_LONGEST_NAME = 200  # characters; Reaper reads only the start of a very long line
_REAPER_SOURCES = {
    **dict.fromkeys((".wav", ".bwf", ".rf64", ".w64", ".aif", ".aiff", ".caf"), "WAVE"),
    **dict.fromkeys((".ogg", ".oga"), "VORBIS"),
    **{".flac": "FLAC", ".mp3": "MP3", ".opus": "OPUS"},
}


class Item(NamedTuple):
    """`length` seconds of a file from `offset`, which are heard at `position`.

    It cross-fades for `fade_in` seconds on each side of its start, and likewise at its end.
    `channel` counts from 1, and None is all. `timecode` is the file's time reference in seconds.
    """

    path: Path
    position: float
    offset: float
    length: float
    name: str = ""
    channel: int | None = None
    timecode: float = 0.0
    fade_in: float = 0.0
    fade_out: float = 0.0


class CutList(NamedTuple):
    """Items in the order in which they are heard, and a region for each sentence."""

    items: Sequence[Item]
    regions: Sequence[Interval]
    rate: int
    channels: int


def write_reaper_project(path: Path, cuts: CutList) -> None:
    """Write one track of items that overlap at their cross-fades, with relative paths."""
    lines = ['<REAPER_PROJECT 0.1 "6.0" 0', f"  SAMPLERATE {cuts.rate} 1 0"]
    for number, (start, end, text) in enumerate(cuts.regions, 1):
        lines.append(f"  MARKER {number} {start:.9f} {_quoted(_one_line(text))} 1")
        lines.append(f'  MARKER {number} {end:.9f} "" 1')
    lines += ["  <TRACK", f"    NAME {_quoted(_one_line(path.stem))}"]
    lines.append(f"    NCHAN {cuts.channels + cuts.channels % 2}")
    folder = path.parent.resolve()
    lines += [f"    {line}" for item in cuts.items for line in _reaper_item(item, folder)]
    write_text(path, "\n".join([*lines, "  >", ">", ""]))


def _reaper_item(item: Item, folder: Path) -> Iterator[str]:
    file = relative(item.path.parent.resolve() / item.path.name, folder)
    if _quoted(file)[1:-1] != file or {"\n", "\r"} & set(file):
        raise EntonaError(
            "A Reaper project cannot name {path}; take the quotation marks or line breaks out "
            "of its name.",
            path=item.path,
        )
    yield "<ITEM"
    yield f"  POSITION {item.position - item.fade_in:.9f}"
    yield f"  LENGTH {item.fade_in + item.length + item.fade_out:.9f}"
    yield "  LOOP 0"
    yield f"  FADEIN 0 {2 * item.fade_in:.9f} 0"  # shape 0 is linear, so two fades sum to one
    yield f"  FADEOUT 0 {2 * item.fade_out:.9f} 0"
    yield f"  NAME {_quoted(_one_line(item.name or item.path.name))}"
    yield f"  SOFFS {item.offset - item.fade_in:.9f}"
    yield f"  CHANMODE {2 + item.channel if item.channel else 0}"
    yield f"  <SOURCE {_REAPER_SOURCES.get(item.path.suffix.lower(), 'VIDEO')}"
    yield f"    FILE {_quoted(file)}"
    yield "  >"
    yield ">"


def _quoted(text: str) -> str:
    """Quote as Reaper does. It has no escapes, but three marks, and takes one the text lacks."""
    mark = next((mark for mark in "\"'" if mark not in text), "`")
    return mark + text.replace(mark, "'") + mark


def _one_line(text: str) -> str:
    return " ".join(text.replace("\0", " ").split())[:_LONGEST_NAME]


def write_edl(path: Path, cuts: CutList, frame_rate: int) -> None:
    """Write plain cuts in non-drop timecode. A source's timecode starts at its time reference."""

    def timecode(frames: int) -> str:
        seconds, frame = divmod(frames, frame_rate)
        return f"{seconds // 3600 % 24:02}:{seconds // 60 % 60:02}:{seconds % 60:02}:{frame:02}"

    lines, number = [f"TITLE: {_one_line(path.stem)[:70]}", "FCM: NON-DROP FRAME"], 0
    for item in cuts.items:
        start, end = (round(frame_rate * at) for at in (item.position, item.position + item.length))
        if start == end:
            continue
        # The shift is rounded once, so that no sound is more than half a frame from its place.
        shift = round(frame_rate * (item.timecode + item.offset - item.position))
        shift = max(shift, round(frame_rate * item.timecode) - start)
        times = " ".join(map(timecode, (start + shift, end + shift, start, end)))
        track = "A2" if item.channel == 2 else "AA" if cuts.channels > 1 else "A"
        number += 1
        lines += ["", f"{number:03}  AX       {track:<5} C        {times}"]
        lines.append(f"* FROM CLIP NAME: {' '.join(item.path.name.splitlines())}")
        lines += [f"* COMMENT: {_one_line(item.name)}"] if item.name else []
    write_text(path, "\r\n".join([*lines, ""]))
