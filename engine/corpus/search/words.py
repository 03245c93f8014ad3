"""Comparing written words without their case, accents or punctuation."""

import re
import unicodedata
from functools import lru_cache

import regex

WORD = re.compile(r"[^\s—…]+")
LETTERS = regex.compile(r"\w(?:.*\w)?")  # unlike re, it counts accents and vowel signs as letters
_ACCENTS = re.compile("[\u0300-\u036f]")


def written_words(text: str) -> list[str]:
    return [word for word in WORD.findall(text) if bare(word)]


def bare_words(text: str) -> list[str]:
    return [bare(word) for word in written_words(text)]


@lru_cache(1 << 16)
def bare(word: str) -> str:
    """Return a word in lower case, without the punctuation around it."""
    letters = LETTERS.search(unicodedata.normalize("NFC", word))
    return letters[0].casefold().replace("’", "'") if letters else ""


def outer_punctuation(text: str) -> tuple[str, str]:
    """Return what stands before a text's first letter, and after its last."""
    letters = LETTERS.search(text)
    return (text[: letters.start()], text[letters.end() :]) if letters else ("", "")


def folded(text: str) -> str:
    """Return a text in lower case, without accents."""
    text = text.casefold()
    return text if text.isascii() else _ACCENTS.sub("", unicodedata.normalize("NFD", text))
