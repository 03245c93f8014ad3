"""Plain transcripts as people type them, with speaker labels, timestamps, headers and notes."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from engine.formats.beside import paths_beside
from engine.formats.files import write_text
from engine.formats.labels.content import LabelFile, Line, check_lines, lines_of
from engine.formats.labels.transcripts.notes import NOTE, normalise_notes, unclosed_brackets
from engine.formats.labels.transcripts.speakers import is_name, split_speakers
from engine.formats.labels.transcripts.timestamps import Timestamp, find_timestamps
from engine.speech.errors import EntonaError
from engine.speech.transcript import Transcript, Turn

_SAMPLE_NUMBERS = re.compile(r"\s*+(\d++)\s++\d{4,}+\s++(?=\S)")
_INVISIBLE = re.compile("[\ufeff\u200b\u200e\u200f\u2060\u202a-\u202e\xad]")
_RULE = re.compile(r"[-=_*~#–—─═•·+|` \t]++")
_LINE_MARKUP = re.compile(r"^(?:#{1,6} ++|> ++|[-*+•] ++(?=\D))++")
_BOLD = re.compile(r"\*\*|(?<!\w)__(?=[^\W_])|(?<=[^\s_])__(?!\w)")
_LINK = re.compile(r"(\[[^][]*+\])\((?:https?://|#)[^()\s]*+\)")
_ITALIC_LABEL = re.compile(r"^([*_])([^*_:]{1,48})(?::\1|\1:)")
_HEADER = re.compile(
    r"""(?:(?:interview|recording|audio|meeting|start|end)\ )?
    (?:date|duration|length|time|title|location|place|venue|file(?:\ ?name)?|recorded(?:\ \w+)?
    |participants|speakers|attendees|present|transcri(?:bed(?:\ \w+)?|ber|ption|pt)|language|project
    |subject|topic|source|keywords|id|audio|recording|interview|episode|session|author
    |fecha|duraci[óo]n?|lugar|t[íi]tulo|archivo|participantes|idioma|hora|tema
    |data|durada|lloc|t[íi]tol|fitxer|llengua)\ ?:""",
    re.I | re.X,
)
_SENTENCE = re.compile(r"\D*[.?!]")
_LIST_HEADING = re.compile(r"SUMMARY KEYWORDS|SPEAKERS")  # Otter's; the list is on the next line
_FOOTER = re.compile(
    r"transcribed by https?://\S+|end of (?:transcript|recording|interview|audio)\.?"
    r"|page \d+ of \d+|.{1,48} (?:started|stopped) transcription",
    re.I,
)
_SPELLED_TIME = re.compile(r"(?:\d\d? (?:hour|minute|second)s?(?:, |$)){1,3}")
_LINE_NUMBER = re.compile(r"(\d{1,5})[.)]?(?:\s++|$)")
_LONE_PROMPT = re.compile(r"\d[\d:]*+|[#*+=]")  # as a telephone system has them
_AFTER_TIMESTAMP = re.compile(r"\s*+(?:[-–—|:](?:\s++|$))?")
_MOST_HEADER_LINES = 30
_MOST_TITLE_LINES = 3
_LONGEST_NAME = 50
_MOST_LINES, _MOST_CHARACTERS = 500_000, 10_000_000  # several times what twelve hours have
_HOUR = 3600


class _Piece(NamedTuple):
    """Text between timestamps. `follows_name` is set if its own came after what may be a name."""

    line: int
    text: str
    start: float | None = None
    end: float | None = None
    follows_name: bool = False


def parse_transcript(text: str) -> Transcript:
    """Divide plain text into turns: one for each line, and another at each timestamp within it.

    Speaker labels and timestamps move from the text to the turn's fields. Headers such as "Date:"
    and Markdown's signs are dropped. Whatever might have been said stays, a title included.
    """
    lines = list(_cleaned(lines_of(re.sub("\r\n?", "\n", without_samples(text)))))
    lines = _join_wrapped_notes(_without_header(_without_numbers(_without_spelled_times(lines))))
    timestamps = find_timestamps([line for _, line in lines])
    pieces = [
        piece
        for index, (number, line) in enumerate(lines)
        for piece in _pieces(number, line, timestamps.get(index, []))
    ]
    turns = list(_turns(pieces))
    if not turns and _LONE_PROMPT.fullmatch(text.strip()):
        turns = [Turn(text.strip(), line=next(lines_of(text))[0])]
    return Transcript(tuple(_from_zero(turns)))


def read(file: LabelFile, text: str) -> Transcript:
    """Parse a file's text. Beside TIMIT's labels, its sample numbers need not start at 0."""
    check_lines(text, file.path, _MOST_LINES)
    if len(text) > _MOST_CHARACTERS:
        raise EntonaError(
            "{path} is over the limit of {max_characters:,} characters.",
            path=file.path,
            max_characters=_MOST_CHARACTERS,
        )
    return parse_transcript(without_samples(text, file))


def read_line(file: LabelFile, text: str) -> str:
    """Return all of a file's text on one line, without TIMIT's sample numbers."""
    return " ".join(without_samples(text, file).split())


def write_line(file: LabelFile, text: str) -> None:
    write_text(file.path, text + "\n")


def without_samples(text: str, file: LabelFile | None = None) -> str:
    """Remove the first and last sample that TIMIT puts before the words."""
    numbers = _SAMPLE_NUMBERS.match(text)
    if numbers and (numbers[1] == "0" or (file and paths_beside(file.path, ".phn", ".wrd"))):
        return "\n" * numbers[0].count("\n") + text[numbers.end() :]
    return text


def _cleaned(lines: Iterator[Line]) -> Iterator[Line]:
    for number, written in lines:
        line = _INVISIBLE.sub("", written).replace("\xa0", " ").strip()
        if _RULE.fullmatch(line) or _FOOTER.fullmatch(line):
            continue
        line = _BOLD.sub("", _LINE_MARKUP.sub("", line))
        line = _LINK.sub(lambda link: link[1] if ":" in link[1] else link[1][1:-1], line)
        if line := _ITALIC_LABEL.sub(r"\2:", line).strip():
            yield number, line


def _without_spelled_times(lines: list[Line]) -> list[Line]:
    """Drop the "1 minute, 5 seconds" that is copied from YouTube after each "1:05"."""
    return lines[:1] + [
        line
        for before, line in pairwise(lines)
        if not (_SPELLED_TIME.fullmatch(line[1]) and before[1].replace(":", "").isdecimal())
    ]


def _without_numbers(lines: list[Line]) -> list[Line]:
    """Remove the numbers of a dialogue's lines or turns. Those of a list may have been read out."""
    numbers = [_LINE_NUMBER.match(line) for _, line in lines]
    found = [number for number in numbers if number]
    rises = sum(int(later[1]) == int(earlier[1]) + 1 for earlier, later in pairwise(found))
    if rises < max(2, 0.8 * len(found) - 1):
        return lines
    bare = [
        (place, line[number.end() :] if number else line)
        for (place, line), number in zip(lines, numbers, strict=True)
    ]
    labelled = sum(bool(parts[0].speaker) for parts in split_speakers([line for _, line in bare]))
    return [line for line in bare if line[1]] if 4 * labelled >= len(found) else lines


def _without_header(lines: list[Line]) -> list[Line]:
    """Drop the fields of a header block, which may come after a title."""
    dropped: set[int] = set()
    people: list[int] = []  # lines such as "Interviewer: Ann Lee", which may also be speech
    titles = 0
    for index, (_, line) in enumerate(lines[:_MOST_HEADER_LINES]):
        key, colon, value = line.partition(":")
        if _LIST_HEADING.fullmatch(line):
            dropped |= {index, index + 1}
        elif _HEADER.match(line) and not _SENTENCE.fullmatch(value):
            dropped |= {index, *people}
        elif colon and is_name(key) and is_name(value.strip()) and value[-1] not in ".?!":
            people.append(index)
            dropped |= {index} if index - 1 in dropped else set()
        elif index not in dropped:
            titles += 1
            if titles > _MOST_TITLE_LINES or (colon and is_name(key) and value[-1:] in ".?!"):
                break
    return [line for index, line in enumerate(lines) if index not in dropped] or lines


def _join_wrapped_notes(lines: list[Line]) -> list[Line]:
    """Join two lines if the second closes a bracket that the first leaves open."""
    joined: list[Line] = []
    was_open = False
    for number, line in lines:
        if was_open and joined[-1][0] == number - 1 and ":" not in line[:_LONGEST_NAME]:
            both = f"{joined[-1][1]} {line}"
            if not unclosed_brackets(both):
                joined[-1], was_open = (joined[-1][0], both), False
                continue
        joined.append((number, line))
        was_open = bool(unclosed_brackets(line))
    return joined


def _pieces(number: int, line: str, timestamps: list[Timestamp]) -> Iterator[_Piece]:
    stops = [timestamp.span[0] for timestamp in timestamps] + [len(line)]
    piece = _Piece(number, line[: stops[0]].strip())
    for (start, end, (_, first)), stop in zip(timestamps, stops[1:], strict=True):
        gap = _AFTER_TIMESTAMP.match(line, first, stop)
        text = line[gap.end() if gap else first : stop].strip()
        name = piece.text.rstrip(" -–—|,")
        if piece.start is None and _could_be_label(name):
            colon = ":" if gap and ":" in gap[0] and not name.endswith(":") else ""
            if text and not colon and not name.endswith((":", "]")):
                colon = ":"
            piece = _Piece(number, f"{name}{colon} {text}".strip(), start, end, follows_name=True)
        elif piece.text and not text and stop == len(line):
            piece = piece._replace(end=start) if end is None else _Piece(*piece[:2], start, end)
        elif not piece.text and piece.start is not None:  # a start and an end, side by side
            piece = piece._replace(text=text, end=start)
        else:
            yield from [piece] * bool(piece.text)
            piece = _Piece(number, text, start, end)
    yield piece


def _could_be_label(text: str) -> bool:
    if len(text) > _LONGEST_NAME or text.endswith((".", "?", "!")):
        return False
    if text.startswith("[") and text.endswith("]"):
        return is_name(text[1:-1].strip())
    return is_name(NOTE.sub("", text).lstrip("> ").removesuffix(":").strip())


def _turns(pieces: list[_Piece]) -> Iterator[Turn]:
    """A speaker lasts until the next label, and a time without text belongs to the next text."""
    written = [piece for piece in pieces if piece.text]
    parts = iter(split_speakers([p.text for p in written], [p.follows_name for p in written]))
    speaker, start, end = "", None, None
    for piece in pieces:
        if piece.start is not None:
            start, end = piece.start, None
        end = end if piece.end is None else piece.end
        labelled = next(parts) if piece.text else []
        for count, (label, written_text) in enumerate(labelled, 1):
            speaker = speaker if label is None else label
            if text := normalise_notes(written_text):
                is_last = count == len(labelled)
                is_forward = is_last and (start is None or end is None or start < end)
                yield Turn(text, speaker, start, end if is_forward else None, line=piece.line)
                start, end = None, None if is_last else end


def _from_zero(turns: list[Turn]) -> Iterator[Turn]:
    """Count from the first timestamp if they are times of day, or a timecode that starts at 1 h."""
    first = next((turn.start for turn in turns if turn.start is not None), 0)
    is_at_top = any(turn.start is not None for turn in turns[:5])
    origin = first if first >= _HOUR and is_at_top else 0
    for turn in turns:
        start, end = (None if t is None else max(t - origin, 0) for t in (turn.start, turn.end))
        yield turn._replace(start=start, end=end)
