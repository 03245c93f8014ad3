"""SubRip and WebVTT files as timed text: who says what, without markup or repeated lines."""

import html
import re
from collections.abc import Iterator
from itertools import groupby, pairwise

from engine.formats.labels.content import LabelFile
from engine.formats.labels.transcripts.speakers import split_speakers
from engine.formats.labels.transcripts.timed_text import TimedText, check_times, divide_time
from engine.formats.subtitles import RawCue, read_cues, without_styling
from engine.speech.transcript import Turn

_VOICE = re.compile(r"<v(?:\.[^\s<>]*+)?\s([^<>]*+)>|</v>")
_DIALOGUE_DASH = re.compile(r"^[-–—‐](?![-\d])\s*+")
_LANGUAGE = re.compile(r"^Language: *([a-z]{2,3})\b", re.M)
_TOUCHING = 0.1  # seconds between cues of which the second may repeat the first


def read(file: LabelFile, text: str) -> TimedText:
    """Read SubRip or WebVTT subtitles.

    A "NAME:" lasts until the next one, and a WebVTT voice until the end of its cue.
    """
    cues = _without_repeats(read_cues(text, str(file.path)))
    lines = [(index, *part) for index, cue in enumerate(cues) for part in _voiced_lines(cue)]
    labelled = split_speakers([line for *_, line in lines])
    said: list[list[Turn]] = [[] for _ in cues]
    speaker = ""
    for (index, voice, _), parts in zip(lines, labelled, strict=True):
        for label, words in parts:
            speaker = speaker if label is None else label
            said[index] += [Turn(words, voice or speaker)] * bool(words)
    turns = []
    for cue, own in zip(cues, said, strict=True):
        check_times(file, Turn("", "", cue.start, cue.end, line=cue.line))
        joined = [
            Turn(" ".join(turn.text for turn in group), name, line=cue.line)
            for name, group in groupby(own, lambda turn: turn.speaker)
        ]
        turns += divide_time(joined, cue.start, cue.end)
    language = _LANGUAGE.search(text[:200].partition("-->")[0])
    return TimedText(turns, language=language[1] if language else "")


def _voiced_lines(cue: RawCue) -> Iterator[tuple[str, str]]:
    """Yield each line as plain text with its WebVTT voice, dividing it where that changes."""
    voice = ""
    for line in cue.lines:
        for index, part in enumerate(_VOICE.split(line)):
            if index % 2:
                voice = html.unescape(part or "").strip()
            elif words := _DIALOGUE_DASH.sub("", _plain(part)):
                yield voice, words


def _plain(line: str) -> str:
    # Without its semicolon, "&not" or "&para" is more likely to be text.
    unescaped = re.sub(r"&#?\w{1,8};", lambda m: html.unescape(m[0]), without_styling(line))
    return " ".join(re.sub("[\u200e\u200f\u202a-\u202e]", "", unescaped).split())


def _without_repeats(cues: list[RawCue]) -> list[RawCue]:
    """Undo rolling captions, in which each cue shows again the last lines of the one before."""
    shown = [[text for text in map(_plain, cue.lines) if text] for cue in cues]
    repeats = [0] + [
        _repeated(earlier, later) if after.start - before.end < _TOUCHING else 0
        for (before, after), (earlier, later) in zip(pairwise(cues), pairwise(shown), strict=True)
    ]
    scrolls = sum(0 < count < len(lines) for count, lines in zip(repeats, shown, strict=False))
    if not scrolls or 2 * sum(map(bool, repeats)) < len(cues) - 1:  # people repeat themselves too
        return cues
    fresh = (
        cue._replace(lines=[line for line in cue.lines if _plain(line)][count:])
        for cue, count in zip(cues, repeats, strict=True)
    )
    return [cue for cue in fresh if cue.lines]


def _repeated(earlier: list[str], later: list[str]) -> int:
    """Return how many of the last lines of `earlier` begin `later`; a screen has four at most."""
    return next((n for n in range(min(len(later), 4), 0, -1) if earlier[-n:] == later[:n]), 0)
