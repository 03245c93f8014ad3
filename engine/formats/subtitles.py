"""SubRip and WebVTT subtitles."""

import html
import textwrap
from collections.abc import Sequence
from pathlib import Path

from engine.formats.files import write_text
from engine.speech.tiers import Interval

LINE = 42  # characters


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
