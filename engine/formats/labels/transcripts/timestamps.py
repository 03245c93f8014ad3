"""Finding the timestamps in plain text, and telling them from times that somebody said."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from engine.formats.labels.transcripts.notes import NOTE
from engine.formats.labels.transcripts.speakers import is_name

_CLOCK = r"\d{1,3}(?::[0-5]?\d:[0-5]?\d(?:[:;]\d\d(?!\d)|-\d(?=#))?|:[0-5]\d)(?:[.,]\d{1,6})?"
_WITH_UNITS = r"(?:\d{1,2}h ?)?(?:\d{1,3}m ?)?\d{1,5}(?:\.\d{1,3})?s"
_TO = r" ?(?:-{1,2}>|[-–—→]|to) ?"
_ENCLOSED = rf"{_CLOCK}|{_WITH_UNITS}|\d{{1,5}}\.\d{{1,3}}(?={_TO}\d)|\d\d\.[0-5]\d\.[0-5]\d"
_TIMESTAMP = re.compile(
    rf"(?P<open>[\[(<{{#【（]{{1,2}}) ?(?P<start>{_ENCLOSED})"
    rf"(?:{_TO}(?P<end>{_ENCLOSED}|\d{{1,5}}\.\d{{1,3}}))? ?[\])>}}#】）]{{1,2}}"
    rf"|(?<![\w:.,])(?P<bare>{_CLOCK})(?:{_TO}(?P<bare_end>{_CLOCK}))?(?!\w|:\d| ?[apAP]\.?[mM]\b)"
)
_SPEAKER_FOLLOWS = re.compile(r"[-–—|\s]*+[^\W\d_a-z][^:,?!]{0,40}:(?!\d)")
_FIRST_MINUTE = 60
_FEWEST_IN_SERIES = 3


class Timestamp(NamedTuple):
    """A time or a range in seconds, and the characters of its line that it takes up."""

    start: float
    end: float | None
    span: tuple[int, int]


class _Candidate(NamedTuple):
    line: int
    timestamp: Timestamp
    style: str
    is_certain: bool
    precedes_lower_case: bool


def parse_time(text: str) -> float:
    """Return the seconds in "1:02:03.5", "02:03", "1m30s" or "12.5". Raises ValueError."""
    text = text.strip().replace(",", ".").replace("-", "." if ":" in text else "-")
    if text.endswith("s"):
        units = {unit: float(number) for number, unit in re.findall(r"([\d.]++)([hms])", text)}
        return 3600 * units.get("h", 0) + 60 * units.get("m", 0) + units.get("s", 0)
    fields = text.split(".") if text.count(".") == 2 else re.split("[:;]", text)
    # A fourth field counts video frames, which is finer than a transcript's times need to be.
    return sum(float(field) * 60.0**place for place, field in enumerate(fields[:3][::-1]))


def find_timestamps(lines: Sequence[str]) -> dict[int, list[Timestamp]]:
    """Return the timestamps of the lines that have any, by the line's index.

    A time that could have been spoken counts only as one of a rising series in the same style.
    """
    candidates = [each for index, line in enumerate(lines) for each in _candidates(index, line)]
    styles = defaultdict(list)
    for candidate in candidates:
        styles[candidate.style].append(candidate)
    accepted = {each for series in styles.values() for each in _in_series(series)}
    found = defaultdict(list)
    for candidate in candidates:
        if candidate.is_certain or candidate in accepted:
            found[candidate.line].append(candidate.timestamp)
    return dict(found)


def _candidates(index: int, line: str) -> Iterator[_Candidate]:
    notes = NOTE.finditer(line)
    note = None
    for match in _TIMESTAMP.finditer(line):
        first, stop = match.span()
        while (note is None or note.end() <= first) and (following := next(notes, None)):
            note = following
        if note and note.start() < first < note.end():  # as in [inaudible 00:12:03]
            continue
        start, end = match["start"] or match["bare"], match["end"] or match["bare_end"]
        timestamp = Timestamp(parse_time(start), parse_time(end) if end else None, match.span())
        after = line[stop : stop + 60]
        if judged := _judge(match, line[max(first - 60, 0) : first], after):
            yield _Candidate(index, timestamp, *judged, after.lstrip()[:1].islower())


def _judge(match: re.Match[str], before: str, after: str) -> tuple[str, bool] | None:
    """Return a time's style and whether it is surely a timestamp, or None if it is speech."""
    time = match["start"] or match["bare"]
    is_padded = time.startswith("00:") or (time.startswith("0") and time.count(":") > 1)
    if match["open"]:
        if ":" not in time and "m" not in time and before and not match["end"]:
            return None  # (2.5s) is the length of a pause
        if match["open"] != "(":
            return "enclosed", True
        stands_apart = not before or after[:1] in ("", ":") or time.count(":") > 1
        return "round", stands_apart or time.startswith(("0:", "00:"))
    if not before:
        starts_from_zero = time.startswith(("0:", "00:")) and not after.lstrip()[:1].islower()
        is_set_off = not after or after.startswith(("\t", "  ")) or _SPEAKER_FOLLOWS.match(after)
        return "leading", bool(is_set_off or starts_from_zero or (is_padded and len(time) > 5))
    if after.startswith(" ") and is_name(before.strip()):
        return "after a name", is_padded
    last_word = "".join(before.split()[-1:])
    if after in ("", ":") and not (last_word.isalpha() and last_word.islower()):
        is_column = before.endswith(("\t", "  ", "] "))
        return "trailing", is_padded or time.startswith("0:") or is_column
    if last_word.endswith((".", "?", "!", ":")) or after.startswith(":"):
        return "inline", is_padded
    return ("inline", True) if time.startswith("00:") and time.count(":") > 1 else None


def _in_series(series: list[_Candidate]) -> Iterator[_Candidate]:
    times = [each.timestamp.start for each in series]
    rises = sum(earlier <= later for earlier, later in pairwise(times))
    if len(series) < 2 or rises < 0.6 * (len(series) - 1):
        return
    continues_sentences = 2 * sum(each.precedes_lower_case for each in series) > len(series)
    if times[0] >= _FIRST_MINUTE and (len(series) < _FEWEST_IN_SERIES or continues_sentences):
        return
    for index, candidate in enumerate(series):
        earlier = times[index - 1] if index else 0
        later = times[index + 1] if index + 1 < len(times) else float("inf")
        if earlier <= times[index] <= later or later < earlier:
            yield candidate
