"""Finding the entries of the user's dictionary in a sentence as it is written."""

from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from engine.speech.errors import Notify
from engine.speech.utterance import Word
from engine.text.language import Language
from engine.text.normalise import spoken_words
from engine.text.user_dictionary import Dictionary

_POSSESSIVE = "'s"


class _Match(NamedTuple):
    """A dictionary entry that covers so many `tokens` of text. With phones, `alias` is empty."""

    tokens: int
    span: tuple[int, int]
    written: str
    alias: str


def with_own_words(
    text: str, words: list[Word], own: Dictionary, language: Language, notify: Notify
) -> list[Word]:
    """Apply the user's dictionary: an entry becomes one word, or the words of its alias.

    The longest entry wins, and an alias is not looked up for aliases again, as in W3C PLS.
    """
    if not own.entries:
        return words
    tokens = [list(group) for _, group in groupby(words, lambda word: word.span)]
    said: list[Word] = []
    at = 0
    while at < len(tokens):
        if match := _longest(text, tokens[at : at + own.longest + 1], own):
            at += match.tokens
            new = spoken_words(match.alias, language, notify) if match.alias else []
            new = new or [Word(match.written, match.span)]
            new[-1] = replace(new[-1], ending=tokens[at - 1][-1].ending)
            said += [replace(word, span=match.span) for word in new]
        else:
            said += tokens[at]
            at += 1
    return said


def _longest(text: str, tokens: list[list[Word]], own: Dictionary) -> _Match | None:
    """Find the longest entry that starts at the first token: whole words, within one phrase."""
    start, end = tokens[0][0].span
    best = None
    for count, token in enumerate(tokens, 1):
        start, end = min(start, token[0].span[0]), max(end, token[0].span[1])
        written = " ".join(text[start:end].replace("’", "'").split())
        if not (text[start - 1 : start].isalnum() or text[end : end + 1].isalnum()):
            alias = _alias(written, own)
            best = best if alias is None else _Match(count, (start, end), written, alias)
        if len(written) > own.longest or token[-1].ending:
            break
    return best


def _alias(written: str, own: Dictionary) -> str | None:
    """Return an entry's alias: "" if the entry gives phones, and None if there is no entry."""
    if entries := own.lookup(written):
        return entries[0].alias
    if written.endswith(_POSSESSIVE) and (entries := own.lookup(written[: -len(_POSSESSIVE)])):
        return entries[0].alias and entries[0].alias + _POSSESSIVE
    return None
