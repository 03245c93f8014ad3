"""Finding words, or phones in their context, in all the files of a corpus.

Each distinct word or phone is coded as one character, so that a file is a short string and a
query is a row of character classes.
"""

import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping
from fnmatch import fnmatchcase
from functools import lru_cache
from itertools import count
from typing import NamedTuple

from engine.speech.errors import EntonaError
from engine.speech.phones import PAUSE, Manner, Phone, manner_of
from engine.speech.tiers import IntervalTier, Labels, Span
from engine.text.phone_set import PhoneSet

MOST_HITS = 100_000
_MOST_SLOTS = 30
EDGE = "#"  # of a word, in a query and in a file's string of phones
_FIRST_CODE = 0x10000  # far from any character that means something in a pattern
_CLASSES: dict[str, set[Manner]] = {
    "*": set(Manner),
    **{manner.value: {manner} for manner in Manner if manner is not Manner.UNKNOWN},
    "consonant": {Manner.STOP, Manner.FRICATIVE, Manner.NASAL, Manner.APPROXIMANT},
}
_ACCENTS = re.compile("[\u0300-\u036f]")
_WORD = re.compile(r"[^\s—…]+")
_LETTERS = re.compile(r"\w(?:.*\w)?")
Test = Callable[[str], bool]


class Query(NamedTuple):
    """A parsed search: a test per word or phone (None for a word's edge), and which to select."""

    of_phones: bool
    slots: tuple[Test | None, ...]
    target: range


class Hit(NamedTuple):
    """A match, the `number`th in its file from 0. `start` and `stop` index the coded string."""

    file: str
    number: int
    start: int
    stop: int


class Coded(NamedTuple):
    """A file's words and phones, as strings of a `Vocabulary`'s one-character codes."""

    words: str
    phones: str = ""


def parse_query(text: str, phones: PhoneSet) -> Query:
    """Parse words, or phones between slashes. Brackets mark the target; the rest is context."""
    text = unicodedata.normalize("NFC", text.strip())
    of_phones = text.startswith("/")
    before, wanted, after = _parts(text.strip("/"))
    terms = [*before, *wanted, *after]
    if not set(wanted) - {EDGE} or len(terms) > _MOST_SLOTS:
        raise EntonaError(
            "Type 1 to {most_slots} words, or phones between slashes: /s [t] a/.",
            most_slots=_MOST_SLOTS,
        )
    slots = tuple(_phone_test(term, phones) if of_phones else _word_test(term) for term in terms)
    return Query(of_phones, slots, range(len(before), len(before) + len(wanted)))


def written_words(text: str) -> list[str]:
    return [word for word in _WORD.findall(text) if bare(word)]


@lru_cache(1 << 16)
def bare(word: str) -> str:
    """Return a word in lower case, without the punctuation around it."""
    letters = _LETTERS.search(unicodedata.normalize("NFC", word))
    return letters[0].casefold().replace("’", "'") if letters else ""


def folded(text: str) -> str:
    """Return a text in lower case, without accents."""
    text = text.casefold()
    return text if text.isascii() else _ACCENTS.sub("", unicodedata.normalize("NFD", text))


class Vocabulary:
    """A one-character code for each distinct word and phone, and the search over those codes."""

    def __init__(self) -> None:
        self._codes = {(True, EDGE): EDGE}  # by whether it is a phone, and its label
        self._labels = {EDGE: EDGE}
        self._unused = count(_FIRST_CODE)

    def of_text(self, text: str) -> Coded:
        """Encode the words of a transcript, for a file that has no labels yet."""
        return Coded(self._coded(False, written_words(text)))

    def of_labels(self, labels: Labels) -> Coded:
        words, phones = ([label for label, _ in row] for row in _rows(labels))
        return Coded(self._coded(False, words), self._coded(True, phones))

    def find(self, query: Query, files: Mapping[str, Coded]) -> list[Hit]:
        """Return up to `MOST_HITS` matches of a query, in the order of `files`."""
        pattern, hits = self._pattern(query), list[Hit]()
        for file, coded in files.items():
            found = pattern.finditer(coded[query.of_phones])
            hits += (Hit(file, number, *match.span(1)) for number, match in enumerate(found))
            if len(hits) >= MOST_HITS:
                break
        return hits[:MOST_HITS]

    def spelled(self, codes: str) -> list[str]:
        return [self._labels[code] for code in codes]

    def _coded(self, are_phones: bool, labels: Iterable[str]) -> str:
        codes = []
        for label in labels:
            key = are_phones, label
            if key not in self._codes:
                code = chr(next(self._unused))  # which two threads cannot both get
                self._labels[code] = label
                self._codes.setdefault(key, code)
            codes.append(self._codes[key])
        return "".join(codes)

    def _pattern(self, query: Query) -> re.Pattern[str]:
        """Compile a lookahead, so that hits may overlap. Word edges may lie between phones."""
        known = [
            (label, code)
            for (is_phone, label), code in self._codes.copy().items()
            if is_phone == query.of_phones and code != EDGE
        ]
        pattern = ""
        for index, test in enumerate(query.slots):
            if index and test and query.slots[index - 1]:
                pattern += f"{EDGE}?"
            fitting = "".join(code for label, code in known if test(label)) if test else EDGE
            pattern += "(" * (index == query.target[0]) + f"[\0{fitting}]"
            pattern += ")" * (index == query.target[-1])
        return re.compile(f"(?={pattern})")


def spans_of(query: Query, labels: Labels) -> list[Span]:
    """Return the time span of each match of a query in one file's labels."""
    vocabulary, row = Vocabulary(), _rows(labels)[query.of_phones]
    hits = vocabulary.find(query, {"": vocabulary.of_labels(labels)})
    return [Span(row[hit.start][1].start, row[hit.stop - 1][1].end) for hit in hits]


def _rows(labels: Labels) -> tuple[list[tuple[str, Span]], list[tuple[str, Span]]]:
    """Return the words, and the phones with an empty `EDGE` around each word and pause."""
    words = labels.words or IntervalTier.of("words", [], labels.span)
    phones, last = [], -1
    if tier := labels.phones:
        owners = words.edges.searchsorted((tier.edges[1:] + tier.edges[:-1]) / 2).tolist()
        for phone, pause, owner in zip(tier, tier.pauses.tolist(), owners, strict=True):
            if owner != last:
                phones.append((EDGE, Span(phone.start, phone.start)))
            phones.append((PAUSE.label if pause else phone.label, phone.span))
            last = owner
        phones.append((EDGE, Span(labels.span.end, labels.span.end)))
    return [(word.label, word.span) for word in words.spoken() if bare(word.label)], phones


def _parts(text: str) -> tuple[list[str], list[str], list[str]]:
    before, opened, rest = text.partition("[")
    wanted, _, after = rest.partition("]")
    return (before.split(), wanted.split(), after.split()) if opened else ([], text.split(), [])


def _word_test(term: str) -> Test:
    """Return a test for words that match a term. A term without accents ignores accents."""
    options = [each.casefold().strip('.,;:!?¿¡“”"').replace("’", "'") for each in term.split("|")]

    def test(label: str) -> bool:
        word = bare(label)
        return any(fnmatchcase(form, option) for form in {word, folded(word)} for option in options)

    return test


def _phone_test(term: str, phones: PhoneSet) -> Test | None:
    """Return a test for phones that match a term. An unmarked vowel matches any stress."""
    if term == EDGE:
        return None
    manners, wanted = set[Manner](), set[Phone]()
    for option in filter(None, term.split("|")):
        if option.lower() in _CLASSES:
            manners |= _CLASSES[option.lower()]
        else:
            phone, *others = phones.parse(option)
            if others:
                raise EntonaError("Put a space between the phones of “{option}”.", option=option)
            wanted.add(phone)

    def test(label: str) -> bool:
        phone = Phone.from_label(label)
        return manner_of(label) in manners or phone in wanted or Phone(phone.symbol) in wanted

    return test
