"""Saying a written form by its template, such as `{2:month} {1:ordinal}`.

Each slot hands a group of the match to the reader of a kind. A reader gives None for text that is
not of its kind, and then the form does not apply.
"""

import re
from collections.abc import Callable, Iterable
from typing import NamedTuple

from engine.speech.errors import EntonaError
from engine.text.lexicon import is_listed
from engine.text.normalise.numbers import gender_of_noun, number_words, value_of
from engine.text.normalise.tables import Tables, WrittenForm

_SLOT = re.compile(r"(\{[^{}]*\})")
_SLOT_PARTS = re.compile(r"\{(\d)(?::([a-z-]+)(\*)?(?: (\d|one|many|noun))?)?\}")
_ONE = re.compile(r"[-−–+]?0?1")
_DEEPEST = 20


class Agreement(NamedTuple):
    """What a reading agrees with: the text `following` a number, or the count of a unit."""

    following: str = ""
    is_one: bool = False
    depth: int = 0


class SpokenForm(NamedTuple):
    """Spoken words, and the offset of the text that they read; −1 for the template's own words."""

    text: str
    start: int


def say(
    form: WrittenForm, match: re.Match[str], context: Agreement, tables: Tables
) -> list[SpokenForm] | None:
    """Fill in a form's template, from right to left so that a number can agree with its unit."""
    said = []
    for piece in reversed(_SLOT.split(form.spoken)):
        if not piece.startswith("{"):
            said.append(SpokenForm(piece, -1))
            continue
        group, kind, repeats, agreement = _slot(piece, form, match, context, tables)
        if not (written := match[group]):
            continue
        inner = context._replace(depth=context.depth + 1)
        if is_counted := agreement not in ("", "noun"):
            count = match[int(agreement)] if agreement.isdigit() else ""
            inner = inner._replace(is_one=agreement == "one" or bool(_ONE.fullmatch(count or "")))
        elif agreement:
            kind = _agreeing(kind, written, context, tables)
        words = (_read_each if repeats else read)(kind, written, inner, tables)
        if words is None:
            return None
        if is_counted:
            context = context._replace(following=f" {words}{context.following}")
        said.append(SpokenForm(words, match.start(group)))
    return said[::-1]


def read(kind: str, written: str, context: Agreement, tables: Tables) -> str | None:
    """Read text as a `kind`: a built-in reader, a number style, a unit, or else a written form."""
    if kind in _BUILT_IN:
        return _BUILT_IN[kind](written, tables)
    if kind in tables.styles and (value := value_of(written, tables)) is not None:
        return number_words(value, kind, tables)
    if unit := tables.units.get(kind, {}).get(written):
        return unit["one"] if context.is_one else unit["many"] or unit["one"]
    for form in tables.kinds.get(kind, ()):
        match = tables.pattern(form.written, form.place).fullmatch(written)
        if match and (said := say(form, match, context, tables)):
            return "".join(part.text for part in said)
    return None


def is_kind(kind: str, tables: Tables) -> bool:
    return any(kind in kinds for kinds in (_BUILT_IN, tables.styles, tables.units, tables.kinds))


def _slot(
    slot: str, form: WrittenForm, match: re.Match[str], context: Agreement, tables: Tables
) -> tuple[int, str, bool, str]:
    parts = _SLOT_PARTS.fullmatch(slot)
    if not parts or max(map(int, re.findall(r"\d", slot))) > match.re.groups:
        raise EntonaError(
            "{place}: write {slot} as {{GROUP:KIND}}, with a group it has.",
            place=form.place,
            slot=slot,
        )
    group, kind, repeats, agreement = parts.groups("")
    if not is_kind(kind, tables) or context.depth > _DEEPEST:
        raise EntonaError(
            "{place}: define “{kind}” in parts.tsv, and not by itself.", place=form.place, kind=kind
        )
    return int(group), kind, bool(repeats), agreement


def _agreeing(style: str, written: str, context: Agreement, tables: Tables) -> str:
    """Add the noun's gender to a style: `cardinal-feminine`. An ordinal's noun is singular."""
    is_one = style != "cardinal" or bool(_ONE.fullmatch(written))
    gendered = f"{style}-{gender_of_noun(context.following, is_one, tables)}"
    return gendered if is_kind(gendered, tables) else style


def _read_each(kind: str, written: str, context: Agreement, tables: Tables) -> str | None:
    """Read text that is a sequence of pieces, each of them a form of `kind`."""
    said, at = [], 0
    while at < len(written):
        for form in tables.kinds.get(kind, ()):
            match = tables.pattern(form.written, form.place).match(written, at)
            if match and match[0] and (parts := say(form, match, context, tables)):
                said.append("".join(part.text for part in parts))
                at = match.end()
                break
        else:
            return None
    return " ".join(said)


def _characters(written: str, tables: Tables) -> str | None:
    """Spell out letters and digits one by one, skipping anything between them."""
    return _joined(
        number_words(int(c), "cardinal", tables) if c.isdecimal() else f"{c.upper()}."
        for c in written
        if c.isalpha() or c.isdecimal()
    )


def _joined(words: Iterable[str | None]) -> str | None:
    found = list(words)
    return None if None in found else " ".join(filter(None, found))


_BUILT_IN: dict[str, Callable[[str, Tables], str | None]] = {
    "": lambda written, _: written,
    "characters": _characters,
    "symbol": lambda written, tables: _joined(map(tables.symbols.get, written)),
    "english-word": lambda written, _: written if is_listed(written) else None,
}
