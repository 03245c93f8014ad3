"""The syntax of a search, which docs/guides/searching.md describes.

query     = sequence {relation sequence}
sequence  = ["@" tier] (terms | "/" terms "/")      with one part of the terms in [ ]
term      = alternatives | "=" text | "~" regex | "#"
"""

import re
import unicodedata
from collections.abc import Collection, Iterator
from enum import Enum
from typing import NamedTuple

from engine.corpus.search.terms import CLASSES, PatternTerm, PlainTerm, Term, is_named
from engine.corpus.search.tiers import Kind, Tiers
from engine.speech.errors import EntonaError, shorten
from engine.text.phone_set import PhoneSet

EDGE = "#"  # of a word, among phones
_MOST_TERMS = 30
_QUOTED = r'"(?:[^"\\]|\\.)*+"'
_TIER = re.compile(rf"\s*@({_QUOTED}|[^\s/]++)(?=\s*\S)")
_RELATION_OR_QUOTED = re.compile(rf"[=~@]{_QUOTED}|(?<=\s)&(!?)([a-z]*+)(?=\s)")
_TOKEN = re.compile(rf"[\[\]]|[=~]{_QUOTED}|[=~]\S++|[^\s\[\]]++")


class Relation(Enum):
    """How a hit lies in time to a match on another tier. The value follows the &."""

    OVERLAPS = ""
    WITHIN = "in"
    CONTAINS = "has"
    STARTS_WITH = "starts"
    ENDS_WITH = "ends"


class Sequence(NamedTuple):
    """Neighbouring labels in the tiers that `tier` names. None among the terms is a word's edge."""

    tier: str
    terms: tuple[Term | None, ...]
    target: range  # the terms that make the hit; the others are its context
    of_phones: bool = False


class Condition(NamedTuple):
    """A sequence that must match, or with `is_negated` must not, at the time of a hit."""

    relation: Relation
    is_negated: bool
    sequence: Sequence


class Query(NamedTuple):
    """A parsed search."""

    sequence: Sequence
    conditions: tuple[Condition, ...] = ()

    @property
    def sequences(self) -> list[Sequence]:
        return [self.sequence, *(condition.sequence for condition in self.conditions)]

    def needs_more_than(self, tiers: Tiers) -> bool:
        """Return whether it asks for phones, stress or the times of words that `tiers` lack."""
        names = {sequence.tier.lower() for sequence in self.sequences}
        terms = [term for each in self.sequences if each.of_phones for term in each.terms]
        phones = [tier for tier in tiers if tier.kind is Kind.PHONES]
        needs_times = None in terms or (self.conditions and Kind.WORDS.value in names)
        needs_stress = any(term and term.needs_stress for term in terms)
        return bool(
            (Kind.PHONES.value in names and not phones)
            or (needs_times and any(tier.starts is None for tier in tiers))
            or (needs_stress and not all(tier.alphabet.marks_stress for tier in phones))
        )


def parse_query(text: str, phones: PhoneSet, files: Collection[Tiers] | None = ()) -> Query:
    """Parse a query. A phone must be the language's, or in one of `files` unless that is None."""
    text = unicodedata.normalize("NFC", text)
    joints = [found for found in _RELATION_OR_QUOTED.finditer(text) if found[0].startswith("&")]
    starts, stops = [0, *(j.end() for j in joints)], [*(j.start() for j in joints), len(text)]
    first, *others = (_sequence(text[a:b], phones) for a, b in zip(starts, stops, strict=True))
    pairs = zip(joints, others, strict=True)
    query = Query(first, tuple(Condition(_relation(j[2]), bool(j[1]), s) for j, s in pairs))
    for sequence in query.sequences if files is not None else ():
        _check_phones(sequence, files or ())
    return query


def query_text(text: str, *, tier: str = "", is_regex: bool = False) -> str:
    """Return the query that searches `tier`, and with `is_regex` for one regular expression."""
    if is_regex:
        text = '~"{}"'.format(re.sub(r'(\\.)|"', lambda found: found[1] or '\\"', text))
    if not tier or not text.strip() or _TIER.match(text):
        return text
    return '@"{}" {}'.format(re.sub(r'["\\]', r"\\\g<0>", tier), text)


def _relation(name: str) -> Relation:
    try:
        return Relation(name)
    except ValueError as error:
        known = ", ".join(f"&{each.value}" for each in Relation)
        raise EntonaError(
            "“&{name}” is no relation; use {known}.", name=shorten(name), known=known
        ) from error


def _sequence(text: str, phones: PhoneSet) -> Sequence:
    named = _TIER.match(text)
    text = text[named.end() if named else 0 :].strip()
    of_phones = text.startswith("/")
    tier = _unquoted(named[1]) if named else (Kind.PHONES if of_phones else Kind.WORDS).value
    of_phones |= tier.lower() == Kind.PHONES.value
    before, wanted, after = _parts(list(_tokens(text.strip("/") if of_phones else text)))
    tokens = [*before, *wanted, *after]
    if not set(wanted) - ({EDGE} if of_phones else set()) or len(tokens) > _MOST_TERMS:
        raise EntonaError(
            "Type 1 to {most_slots} words, or phones between slashes: /s [t] a/.",
            most_slots=_MOST_TERMS,
        )
    terms = tuple(None if of_phones and t == EDGE else _term(t, phones) for t in tokens)
    return Sequence(tier, terms, range(len(before), len(before) + len(wanted)), of_phones)


def _tokens(text: str) -> Iterator[str]:
    """Yield terms and brackets. A pattern's last ] is the query's, if the pattern opened none."""
    for token in _TOKEN.findall(text):
        plain = re.sub(r"\\.", "", token) if token[0] == "~" else token
        if token[0] in "=~" and plain.endswith("]") and plain.count("]") > plain.count("["):
            yield from (token[:-1], "]")
        else:
            yield token


def _parts(tokens: list[str]) -> tuple[list[str], list[str], list[str]]:
    """Divide the tokens into those before, inside and after the brackets."""
    brackets = [token for token in tokens if token in ("[", "]")]
    if not brackets:
        return [], tokens, []
    if brackets not in (["[", "]"], ["["]):
        raise EntonaError(
            "Use one pair of brackets, around what to select. To find a bracket, put = before it."
        )
    start, stop = tokens.index("["), [*tokens, "]"].index("]")
    return tokens[:start], tokens[start + 1 : stop], tokens[stop + 1 :]


def _term(token: str, phones: PhoneSet) -> Term:
    sign, text = token[0], token[1:]
    if sign == "=" and text:
        return PatternTerm(_unquoted(text), is_regex=False)
    if sign == "~" and text:
        return PatternTerm(text[1:-1] if re.fullmatch(_QUOTED, text) else text, is_regex=True)
    return PlainTerm(token, phones)


def _unquoted(text: str) -> str:
    return re.sub(r'\\(["\\])', r"\1", text[1:-1]) if re.fullmatch(_QUOTED, text) else text


def _check_phones(sequence: Sequence, files: Collection[Tiers]) -> None:
    """Refuse a phone that neither the language nor any tier has, as it is surely a slip."""
    plain = [term for term in sequence.terms if isinstance(term, PlainTerm) and sequence.of_phones]
    for term in plain:
        for option in (each for each in term.options if each.lower() not in CLASSES):
            try:
                term.phone_in(option)
            except EntonaError:
                tiers = (tier for tiers in files for tier in tiers if tier.kind is not Kind.WORDS)
                if not any(is_named(option, x, t.alphabet) for t in tiers for x in set(t.labels)):
                    raise
