"""Dividing a text into sentences."""

import re
import textwrap
from collections.abc import Iterator

from engine.speech.errors import EntonaError
from engine.text.language import Language

MAX_CHARACTERS = 2_000_000
_LONGEST_SENTENCE = 1000  # characters; more is divided at a space
_END = re.compile(r"""(?<![.!?…])([.!?…]++)["'’”»)\]]*+\s+(?=\S)""")


def split_sentences(text: str, language: Language) -> list[str]:
    """A line break ends a sentence, unless the next line goes on in lower case."""
    if len(text) > MAX_CHARACTERS:
        raise EntonaError(f"The text is over the limit of {MAX_CHARACTERS:,} characters.")
    lines = re.sub(r"(?<=[^\s.!?])[ \t]*+\n[ \t]*+(?=[a-z])", " ", text).splitlines()
    return [
        part
        for line in lines
        for sentence in _split_line(" ".join(line.split()), language)
        for part in textwrap.wrap(sentence, _LONGEST_SENTENCE, break_on_hyphens=False)
    ]


def _split_line(line: str, language: Language) -> Iterator[str]:
    start = 0
    for end in _END.finditer(line):
        before = line[max(end.start() - 20, start) : end.start()].rpartition(" ")[2].lstrip('("“')
        if _ends_sentence(before, end[0].strip(), line[end.end()], language):
            yield line[start : end.end()].strip()
            start = end.end()
    yield line[start:]


def _ends_sentence(word: str, mark: str, following: str, language: Language) -> bool:
    abbreviation = language.abbreviations.get(word.lower())
    initials = re.fullmatch(r"(?:[A-Za-z]\.)*[A-Za-z]", word) and word != "I"
    if mark == "." and (abbreviation or initials):
        may_end = abbreviation.may_end_sentence if abbreviation else word.islower()
        return may_end and following.isupper()
    return mark in (".", "?", "!") or not following.islower()
