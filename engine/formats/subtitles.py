"""SubRip and WebVTT subtitles."""

import html
import re
import textwrap
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from engine.formats.audio import MAX_HOURS
from engine.formats.files import write_text
from engine.speech.errors import EntonaError, shorten
from engine.speech.tiers import Interval

LINE = 42  # characters
_STAMP = r"(?:(\d{1,3}):)?(\d\d?):(\d\d?)(?:[,.:](\d{1,7}))?"
_TIMES = re.compile(rf"{_STAMP} *+-+> *+{_STAMP}(?: .*)?")
_STYLING = re.compile(
    r"<rt>[^<>]*+(?:</rt>)?|</?(?:[biusc]|font|span|em|strong|lang|ruby|v)(?:[. ][^<>]*+)?>"
    r"|<\d++:[\d:.]++>|\{\\[^{}]*+\}|\u2060",
    re.I,
)
_LINE_BREAK = re.compile(r"<br ?/?>|\\N")
_TIMING_LINE = re.compile(r"^\d[\d:.,]*+ ?-++> ?\d|^[\d:.,]++ ?-->|--> ?[\d:.,]++$")
_WEBVTT_BLOCK = re.compile(r"(?:NOTE|STYLE|REGION)(?:\s|$)")


class RawCue(NamedTuple):
    """A cue as its file has it. `line` is that of its times, and `number` may be empty."""

    line: int
    number: str
    start: float
    end: float
    lines: list[str]


class Cue(NamedTuple):
    """A subtitle as plain text with its times, its number, and the `line` of its times."""

    line: int
    number: str
    interval: Interval


def read_srt(text: str, name: str) -> list[Cue]:
    """Return the cues with their text on one line and without styling. Each must last some time."""
    cues = []
    for count, (line, number, start, end, lines) in enumerate(read_cues(text, name), 1):
        if not start < end <= 3600 * MAX_HOURS:
            raise EntonaError(
                "{name}, line {line}: a subtitle must end after it starts, within {max_hours} "
                "hours.",
                name=name,
                line=line,
                max_hours=MAX_HOURS,
            )
        said = without_styling(" ".join(lines))
        cues.append(Cue(line, number or str(count), Interval(start, end, said)))
    return cues


def read_cues(text: str, name: str) -> list[RawCue]:
    """Divide SubRip or WebVTT text into cues. Files may have too many blank lines, or too few."""
    is_webvtt = text.lstrip().startswith("WEBVTT")
    lines = list(_filled_lines(text, is_webvtt))
    starts = [index for index, (_, line, _) in enumerate(lines) if _TIMING_LINE.search(line)]
    if not starts:
        raise EntonaError(
            "{name} has no subtitles; each needs a line of two times, with -->.", name=name
        )

    def has_identifier(start: int) -> bool:
        _, before, opens_block = lines[start - 1]
        is_own = is_webvtt and opens_block and not lines[start][2]
        return start > 0 and (before.isdecimal() or is_own) and not _TIMING_LINE.search(before)

    stops = [start - has_identifier(start) for start in starts]
    return [
        RawCue(
            lines[start][0],
            lines[first][1] if lines[first][1].isdecimal() else "",
            *_span(*lines[start][:2], name),
            [part for _, line, _ in lines[start + 1 : stop] for part in _LINE_BREAK.split(line)],
        )
        for first, start, stop in zip(stops, starts, [*stops[1:], len(lines)], strict=True)
    ]


def without_styling(text: str) -> str:
    """Remove the tags for fonts, positions, voices and karaoke times."""
    return _STYLING.sub("", text)


def _filled_lines(text: str, is_webvtt: bool) -> Iterator[tuple[int, str, bool]]:
    """Yield each line with its number and whether it opens a block, except WebVTT's comments."""
    opens_block, is_comment = True, False
    for number, written in enumerate(text.split("\n"), 1):
        if line := " ".join(written.split()):
            if opens_block or "-->" in line:
                is_comment = is_webvtt and bool(_WEBVTT_BLOCK.match(line))
            if not is_comment:
                yield number, line, opens_block
        opens_block = not line


def _span(number: int, line: str, name: str) -> tuple[float, float]:
    if not (found := _TIMES.fullmatch(line)):
        raise EntonaError(
            "{name}, line {number}: write “{line}” as 00:00:01,000 --> 00:00:02,500.",
            name=name,
            number=number,
            line=shorten(line),
        )
    start, end = (
        3600 * int(hours) + 60 * int(minutes) + float(f"{seconds}.{fraction}")
        for hours, minutes, seconds, fraction in (found.groups("0")[:4], found.groups("0")[4:])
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
