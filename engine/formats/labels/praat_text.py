"""The text form of Praat's objects: a stream of numbers and quoted strings.

All else in a file, such as `xmin =` and `item [1]:`, is comment, so one reader serves the long and
the short form. Praat's manual describes this under "TextGrid file formats".
"""

import math
import re
from pathlib import Path

from engine.formats.files import decode, read_bytes, replacing, write_text
from engine.formats.labels.content import MOST_ENTRIES
from engine.formats.labels.praat_binary import MAGIC, binary_values
from engine.speech.errors import EntonaError, Message, Notify, shorten

_TOKEN = re.compile(
    r"""(?: [\s=]++ | ![^\n]*+ | \[[^\]\n]{0,99}\] | (?![-+]?\.?\d)[^\s"=]++ )*+
        (?: "((?:[^"]++|"")*+)" | ([^\s"]++) | " | \Z )""",
    re.VERBOSE,
)


class Tokens:
    """Reads the numbers and strings of a Praat file, text or binary, one at a time."""

    def __init__(self, path: Path) -> None:
        data = read_bytes(path)
        self.path = path
        self._text = _as_text(data, path) if data.startswith(MAGIC) else decode(data, path)
        self._matches = (match for match in _TOKEN.finditer(self._text) if match.lastindex)
        self._next = next(self._matches, None)

    @property
    def exhausted(self) -> bool:
        return self._next is None

    @property
    def at_number(self) -> bool:
        return self._next is not None and self._next.lastindex == 2

    @property
    def place(self) -> str:
        """The file and line of the next token."""
        end = self._next.start(self._next.lastindex or 0) if self._next else None
        line = self._text.count("\n", 0, end) + 1
        return Message("{path}, line {line}", path=self.path, line=line)

    def string(self) -> str:
        if self._next is None or self.at_number:
            raise self._error(Message("text in double quotes"))
        return self._take().replace('""', '"')

    def number(self) -> float:
        try:
            value = float(self._next[2]) if self._next else math.nan
        except (TypeError, ValueError):
            value = math.nan
        if not math.isfinite(value):
            raise self._error(Message("a number"))
        self._take()
        return value

    def count(self) -> range:
        """Read a size as a range, so that a file that only claims a huge one allocates nothing."""
        size = int(self.number())
        # A short file is read on, to name the line where its entries run out.
        if min(size, len(self._text) // 2) > MOST_ENTRIES:
            raise EntonaError(
                "{path} is over the limit of {most_entries:,} entries a tier.",
                path=self.path,
                most_entries=MOST_ENTRIES,
            )
        return range(size)

    def _object_class(self) -> str:
        """Read the header and return the class, which is `chronological` for such a TextGrid."""
        file_type = "" if self.exhausted or self.at_number else self.string()
        if file_type.startswith("Praat chronological"):
            return "chronological"
        if not file_type.startswith("ooTextFile"):
            raise EntonaError("{path} is not a Praat file.", path=self.path)
        return self.string()

    def expect_class(self, wanted: str, *also: str) -> str:
        """Read the header and return the class, refusing any but `wanted` and those in `also`."""
        if (found := self._object_class()) not in (wanted, *also):
            raise EntonaError(
                "{path} holds a {found}, not a {object_class}.",
                path=self.path,
                found=shorten(found),
                object_class=wanted,
            )
        return found

    def finish(self, notify: Notify) -> None:
        """Report any text left over. Like Praat, read only as much as the sizes say."""
        if not self.exhausted:
            notify(
                Message(
                    "{place}: left out the rest, which is more than the file's sizes say.",
                    place=self.place,
                )
            )

    def _take(self) -> str:
        assert self._next is not None
        match, self._next = self._next, next(self._matches, None)
        return match[match.lastindex or 0]

    def _error(self, expected: str) -> EntonaError:
        if self._next is None:
            return EntonaError(
                "{path} is cut short: it ends where {expected} should be.",
                path=self.path,
                expected=expected,
            )
        found = shorten(self._next[self._next.lastindex or 0])
        return EntonaError(
            "{place}: expected {expected}, but found “{found}”.",
            place=self.place,
            expected=expected,
            found=found,
        )


def _as_text(data: bytes, path: Path) -> str:
    values = binary_values(data, path)
    lines = (quoted(each) if isinstance(each, str) else number(each) for each in values)
    return "\n".join(['"ooTextFile"', *lines])


def write_object(path: Path, lines: list[str], style: str = "") -> None:
    """Write the lines of the long form as they are, or in the `short` or `binary` style."""
    if style == "short":
        values = (line for line in lines[3:] if line[-1] != ":")
        lines = [*lines[:3], *(re.split(r" = |\? ", line, maxsplit=1)[1] for line in values)]
    text = "\n".join([*lines, ""])
    if style == "binary":
        _write_binary(path, text)
    else:
        write_text(path, text)


def _write_binary(path: Path, text: str) -> None:
    import parselmouth

    with replacing(path) as temporary:
        temporary.write_bytes(text.encode("utf-8", "replace"))
        try:
            parselmouth.read(str(temporary)).save_as_binary_file(str(temporary))
        except parselmouth.PraatError as error:
            raise EntonaError(
                "Cannot write {path} in binary; save it as text.", path=path
            ) from error


def header(object_class: str, start: float, end: float) -> list[str]:
    return [
        'File type = "ooTextFile"',
        f'Object class = "{object_class}"',
        "",
        f"xmin = {number(start)}",
        f"xmax = {number(end)}",
    ]


def number(value: float) -> str:
    """Write a number with the fewest digits that read back as the same value."""
    return repr(float(value) + 0.0).removesuffix(".0")


def quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'
