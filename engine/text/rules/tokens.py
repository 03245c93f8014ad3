"""Splitting a file of rules into statements, made of tokens that know their line and column."""

import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from engine.speech.errors import EntonaError, Message, shorten

_SIGNS = r"{}()\[\]|/_,=*+?!∅→"
_TOKEN = re.compile(
    rf"""(?P<comment>;.*)
      | (?P<sign>->|[{_SIGNS}])
      | (?P<name>[A-Z][A-Za-z]*)
      | (?P<digit>[0-9])
      | (?P<letters>(?:(?!->)[^\s;A-Z0-9{_SIGNS}])+)""",
    re.VERBOSE,
)
_SAME_SIGN = {"→": "->"}


class Place(NamedTuple):
    """A position in a file of rules. Lines and columns count from 1."""

    file: Path
    line: int
    column: int


class RuleError(EntonaError):
    """A mistake in a file of rules, with its position."""

    def __init__(self, place: Place, template: str, /, **values: object) -> None:
        reason = Message(template, **values)
        super().__init__(
            "{file}, line {line}, column {column}: {reason}", **place._asdict(), reason=reason
        )
        self.place, self.reason = place, reason


class Token(NamedTuple):
    """A name, sign, digit or run of letters in a file of rules."""

    kind: str
    text: str
    place: Place


class Statement:
    """A line and the indented lines that continue it, read from left to right."""

    def __init__(self, tokens: list[Token]) -> None:
        file, line, column = tokens[-1].place
        end = Token("end", "", Place(file, line, column + len(tokens[-1].text)))
        self._unread = [end, *reversed(tokens)]
        self.signs = {token.text for token in tokens if token.kind == "sign"}

    @property
    def next(self) -> Token:
        return self._unread[-1]

    def take(self) -> Token:
        return self._unread.pop()

    def skip(self, sign: str) -> bool:
        """Consume `sign` if it comes next, and tell whether it did."""
        return self.next.text == sign and bool(self.take())

    def expect(self, sign: str, wanted: str = "") -> None:
        if not self.skip(sign):
            raise self.lacks(wanted or f"“{sign}”")

    def lacks(self, wanted: str) -> RuleError:
        found = f"“{shorten(self.next.text)}”" if self.next.text else Message("the end of the line")
        return RuleError(
            self.next.place,
            "expected {wanted}, but found {found}.",
            wanted=Message(wanted),
            found=found,
        )


def statements(text: str, file: Path) -> Iterator[Statement]:
    tokens: list[Token] = []
    for number, line in enumerate(unicodedata.normalize("NFC", text).split("\n"), 1):
        found = [
            Token(kind, _SAME_SIGN.get(match[0], match[0]), Place(file, number, match.start() + 1))
            for match in _TOKEN.finditer(line)
            if (kind := str(match.lastgroup)) != "comment"
        ]
        if found and tokens and not _continues(found):
            yield Statement(tokens)
            tokens = []
        tokens += found
    if tokens:
        yield Statement(tokens)


def _continues(line: list[Token]) -> bool:
    """Tell whether a line continues a statement: it is indented, but is not a whole new one."""
    return line[0].place.column > 1 and not any(token.text in ("->", "=", "[") for token in line)
