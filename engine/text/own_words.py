"""Finding the entries of the user's dictionary in a sentence as it is written."""

from dataclasses import replace
from itertools import groupby

from engine.speech.errors import Notify
from engine.speech.utterance import Ending, Word
from engine.text.language import Language
from engine.text.normalise import spoken_words
from engine.text.user_dictionary import Dictionary, Entry

_Token = list[Word]
"""The words that read one piece of written text."""


def with_own_words(
    text: str, words: list[Word], own: Dictionary, language: Language, notify: Notify
) -> list[Word]:
    """An entry with phones becomes one word, and one with an alias becomes the alias's words.

    The longest entry wins, and an alias is not looked up for aliases again, as in W3C PLS.
    """
    if not own.entries:
        return words
    tokens = [list(group) for _, group in groupby(words, lambda word: word.span)]
    said: list[Word] = []
    at = 0
    while at < len(tokens):
        count, span, entry = _longest(text, tokens[at : at + own.longest], own)
        if entry:
            aliased = spoken_words(entry.alias, language, notify) if entry.alias else []
            new = aliased or [Word(" ".join(text[slice(*span)].split()), span)]
            new[-1] = replace(new[-1], ending=tokens[at + count - 1][-1].ending)
            said += [replace(word, span=span) for word in new]
        else:
            said += tokens[at]
        at += count
    return said


def _longest(
    text: str, tokens: list[_Token], own: Dictionary
) -> tuple[int, tuple[int, int], Entry | None]:
    """How many of the tokens an entry covers, where they are written, and that entry."""
    start, end = tokens[0][0].span
    best: tuple[int, tuple[int, int], Entry | None] = 1, (start, end), None
    for count, token in enumerate(tokens, 1):
        start, end = min(start, token[0].span[0]), max(end, token[0].span[1])
        if entries := own.lookup(text[start:end]):
            best = count, (start, end), entries[0]
        if end - start > own.longest or token[-1].ending != Ending.NONE:
            break
    return best
