"""SubRip and WebVTT subtitles."""

import html
import re
import textwrap
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from engine.formats.audio import MAX_HOURS
from engine.formats.files import write_text
from engine.speech.errors import EntonaError, shorten
from engine.speech.tiers import Interval

LINE = 42  # characters
_STAMP = r"(?:(\d{1,3}):)?(\d\d?):(\d\d?)(?:[,.:](\d{1,3}))?"
_TIMES = re.compile(rf"{_STAMP} *+-+> *+{_STAMP}(?: .*)?")
_STYLING = re.compile(r"</?(?:[biu]|font)\b[^<>]*+>|\{\\[^{}]*+\}|\u2060", re.I)


class Cue(NamedTuple):
    line: int
    number: str
    interval: Interval


def read_srt(text: str, name: str) -> list[Cue]:
    """Blank lines count for nothing, as files have too many of them or too few."""
    lines = [(n, " ".join(line.split())) for n, line in enumerate(text.split("\n"), 1)]
    lines = [(number, line) for number, line in lines if line]
    starts = [i for i, (_, line) in enumerate(lines) if re.search(r"\d ?-+> ?\d|-->", line)]
    if not starts:
        raise EntonaError(f"{name} has no subtitles; each needs a line of two times, with -->.")
    numbered = [start > 0 and lines[start - 1][1].isdecimal() for start in starts]
    stops = [start - has_number for start, has_number in zip(starts, numbered, strict=True)]
    cues: list[Cue] = []
    for start, stop, has_number in zip(starts, [*stops[1:], len(lines)], numbered, strict=True):
        said = _STYLING.sub("", " ".join(line for _, line in lines[start + 1 : stop]))
        number = lines[start - 1][1] if has_number else str(len(cues) + 1)
        cues.append(Cue(lines[start][0], number, Interval(*_span(*lines[start], name), said)))
    return cues


def _span(number: int, line: str, name: str) -> tuple[float, float]:
    if not (found := _TIMES.fullmatch(line)):
        raise EntonaError(
            f"{name}, line {number}: write “{shorten(line)}” as 00:00:01,000 --> 00:00:02,500."
        )
    start, end = (
        3600 * int(hours) + 60 * int(minutes) + float(f"{seconds}.{fraction}")
        for hours, minutes, seconds, fraction in (found.groups("0")[:4], found.groups("0")[4:])
    )
    if not start < end <= 3600 * MAX_HOURS:
        raise EntonaError(
            f"{name}, line {number}: a subtitle must end after it starts, within {MAX_HOURS} hours."
        )
    return start, end


def write_srt(path: Path, cues: Sequence[Interval]) -> None:
    # SubRip has no escapes. A word joiner, which is invisible, keeps players from seeing markup.
    plain = str.maketrans({"<": "<\u2060", "{": "{\u2060", ">": "\u2060>"})
    blocks = (
        f"{number}\n{_times(cue, ',')}\n{_wrapped(cue.label).translate(plain)}\n\n"
        for number, cue in enumerate(cues, 1)
    )
    write_text(path, "".join(blocks))


def write_vtt(path: Path, cues: Sequence[Interval]) -> None:
    blocks = (f"\n{_times(cue, '.')}\n{html.escape(_wrapped(cue.label), False)}\n" for cue in cues)
    write_text(path, "WEBVTT\n" + "".join(blocks))


def _wrapped(text: str) -> str:
    return textwrap.fill(" ".join(text.split()), LINE, break_on_hyphens=False)


def _times(cue: Interval, separator: str) -> str:
    def stamp(seconds: float) -> str:
        whole, thousandths = divmod(round(seconds * 1000), 1000)
        return (
            f"{whole // 3600:02}:{whole // 60 % 60:02}:{whole % 60:02}{separator}{thousandths:03}"
        )

    return f"{stamp(cue.start)} --> {stamp(cue.end)}"
