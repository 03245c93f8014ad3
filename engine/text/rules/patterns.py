"""Patterns: what a rule rewrites, what it writes, and its contexts."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar

from engine.speech.errors import Message
from engine.speech.phones import STRESS_SIGNS, Phone
from engine.text.rules.tokens import RuleError, Statement, Token

_LARGEST = 400  # symbols in a pattern, with its names written out
_DEEPEST = 20  # patterns within patterns


@dataclass(frozen=True)
class OneOf:
    """A pattern for one symbol out of `symbols`, with this `stress` if one is given."""

    symbols: tuple[str, ...]
    stress: int | None = None
    negated: bool = False
    size: ClassVar[int] = 1
    depth: ClassVar[int] = 0

    def accepts(self, sound: Phone) -> bool:
        return (
            sound.symbol in self.symbols and self.stress in (None, sound.stress)
        ) != self.negated


@dataclass(frozen=True)
class Group:
    """A pattern that matches any one of its `rows`, and may be optional or repeated."""

    rows: tuple["Row", ...]
    optional: bool = False
    repeats: bool = False

    @cached_property
    def size(self) -> int:
        return sum(max(size_of(row), 1) for row in self.rows)

    @cached_property
    def depth(self) -> int:
        return 1 + max((item.depth for row in self.rows for item in row), default=0)


Item = OneOf | Group
Row = tuple[Item, ...]


def size_of(row: Row) -> int:
    return sum(item.size for item in row)


class PatternReader:
    """Parses the patterns in a file of rules, and keeps the named classes defined so far."""

    def __init__(self, phones: Collection[str]) -> None:
        self.names: dict[str, Item] = {}
        self.mentioned = set(phones)
        self._phones = phones

    def row(self, statement: Statement, depth: int = 0) -> Row:
        """Parse the sequence of items that comes next in a statement."""
        start, items = statement.next, list[Item]()
        while statement.next.kind in ("letters", "name") or statement.next.text in ("{", "(", "!"):
            negated = statement.skip("!")
            first, *others = self._items(statement, depth)
            if negated:
                first = replace(_single(first, statement.next, "“!”"), negated=True)
            items += [first, *others]
            items[-1] = _with_suffixes(items[-1], statement)
            if len(items) > _LARGEST:
                raise _too_large(start)
        if size_of(tuple(items)) > _LARGEST or any(item.depth > _DEEPEST for item in items):
            raise _too_large(start)
        return tuple(items)

    def _items(self, statement: Statement, depth: int) -> list[Item]:
        if depth > _DEEPEST:
            raise _too_large(statement.next)
        if statement.skip("{"):
            return [self._class(statement)]
        if statement.skip("("):
            rows = [self.row(statement, depth + 1)]
            while statement.skip("|"):
                rows.append(self.row(statement, depth + 1))
            statement.expect(")")
            return [Group(tuple(rows))]
        if statement.next.kind == "name":
            return [self._named(statement.take())]
        if statement.next.kind == "letters":
            return [OneOf((symbol,)) for symbol in self._symbols(statement.take())]
        raise statement.lacks("a letter or a class")

    def _class(self, statement: Statement) -> OneOf:
        symbols: list[str] = []
        while not (symbols and statement.skip("}")):
            token = statement.next
            if token.kind == "name":
                named = _single(self._named(statement.take()), token, "{ }")
                if named != OneOf(named.symbols):
                    raise RuleError(token.place, "{ } cannot hold a stress or “!”; use ( | ).")
                symbols += named.symbols
            elif token.kind == "letters":
                if len(found := self._symbols(statement.take())) > 1:
                    raise RuleError(
                        token.place,
                        "“{text}” is not one letter or phone; put spaces in, or use ( | ).",
                        text=token.text,
                    )
                symbols += found
            else:
                raise statement.lacks("a letter, a class or “}”")
            if len(symbols) > _LARGEST:
                raise _too_large(token)
        return OneOf(tuple(symbols))

    def _named(self, token: Token) -> Item:
        if token.text not in self.names:
            raise RuleError(
                token.place,
                "there is no class “{text}”; define it above, or use small letters.",
                text=token.text,
            )
        return self.names[token.text]

    def _symbols(self, token: Token) -> list[str]:
        """Split a token into letters, unless the whole is a phone such as tʃ."""
        if any(sign in token.text for sign in STRESS_SIGNS[1:]):
            raise RuleError(token.place, "write stress as 1 or 2 after the vowel, as in a1.")
        if token.text != token.text.lower():
            raise RuleError(token.place, "words are read in small letters; write them so here.")
        symbols = [token.text] if token.text in self._phones else list(token.text)
        self.mentioned.update(symbols)
        return symbols


def _with_suffixes(item: Item, statement: Statement) -> Item:
    if statement.next.text in ("0", "1", "2"):
        digit = statement.take()
        item = replace(_single(item, digit, Message("a stress")), stress=int(digit.text))
    if statement.next.text in ("?", "*", "+"):
        sign = statement.take().text
        item = Group(((item,),), optional=sign != "+", repeats=sign != "?")
    return item


def _single(item: Item, token: Token, user: str) -> OneOf:
    if isinstance(item, Group):
        raise RuleError(
            token.place,
            "{operator} needs a letter or a class, and not a longer pattern.",
            operator=user,
        )
    return item


def _too_large(token: Token) -> RuleError:
    return RuleError(
        token.place,
        "a pattern may have {largest} symbols, {deepest} brackets deep; divide this one.",
        largest=_LARGEST,
        deepest=_DEEPEST,
    )
