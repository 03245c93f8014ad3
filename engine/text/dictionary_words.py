"""Dividing a text in any script into the words of a user's dictionary."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from engine.speech.errors import ignore
from engine.speech.utterance import Ending, Word
from engine.text.aligner_dictionary import SPOKEN_NOISE, AlignerDictionary
from engine.text.language import Language
from engine.text.normalise import spoken_words

UNSPACED_SCRIPT = re.compile(
    "[\u0e00-\u0fff\u1000-\u109f\u1780-\u17ff\u3005\u3040-\u30ff\u3400-\u9fff\uf900-\ufaff]"
)
"""A letter of a script that puts no spaces between words."""

_CHUNK = re.compile(r"(?:(?!--|\.\.|[,;][^\W\d])[^\s—…，。、！？；：「」『』（）《》])+")
_JOINT = re.compile("[-‐‑_/'’]")
_FULL_STOP = re.compile("[.!?。！？।॥؟۔።։\n]")
_COMMA = re.compile("[,;:—–…，、；：،؛፣]|--")
_LONGEST_WORD, _LONGEST_UNSPACED = 100, 12  # characters

_Range = tuple[int, int]


def dictionary_words(text: str, dictionary: AlignerDictionary, usual: Language) -> list[Word]:
    """Return a text's words, each with its likeliest phones or else `SPOKEN_NOISE`.

    Numbers and abbreviations that the dictionary lacks are read out by the `usual` language.
    """
    reader = _Reader(text, dictionary, usual)
    words = [word for chunk in _CHUNK.finditer(text) for word in reader.words(*chunk.span())]
    endings = [_ending(text[a.span[1] : b.span[0]]) for a, b in pairwise(words)]
    endings.append(Ending.STATEMENT)
    return [replace(word, ending=ending) for word, ending in zip(words, endings, strict=False)]


def _ending(between: str) -> Ending:
    if _FULL_STOP.search(between):
        return Ending.STATEMENT
    return Ending.UNFINISHED if _COMMA.search(between) else Ending.NONE


class _Reader:
    """Looks up stretches of a text."""

    def __init__(self, text: str, dictionary: AlignerDictionary, usual: Language) -> None:
        self._text, self._dictionary, self._usual = text, dictionary, usual

    def words(self, start: int, stop: int) -> list[Word]:
        """Return the words of a stretch without spaces, which may have punctuation around it."""
        first, last = self._trimmed(start, stop)
        if first == last:  # a sign such as & may be a word, but a dash or a full stop is not
            signs = self._text[start:stop]
            return [] if _ending(signs) or signs in "-\"'" else self._listed((start, stop))
        # An apostrophe or a hyphen at either end may belong to the word, and so may a full stop.
        before = first - (first > start and self._text[first - 1] in "'’‘-")
        after = last + (last < stop and self._text[last] in "'’-")
        dotted = last + (self._text[last:stop].startswith("."))
        if found := self._listed(
            (before, after), (before, last), (first, after), (first, last), (first, dotted)
        ):
            return found
        if UNSPACED_SCRIPT.search(self._text, first, last):
            return list(self._segmented(first, last))
        found = self._read_out(start, stop) or self._compound(first, last)
        return found or [self._unknown(first, last)]

    def _trimmed(self, start: int, stop: int) -> _Range:
        inside = [i for i in range(start, stop) if unicodedata.category(self._text[i])[0] in "LMN"]
        return (inside[0], inside[-1] + 1) if inside else (start, start)

    def _listed(self, *spans: _Range) -> list[Word]:
        """Return the word at the first of these spans that the dictionary has, if any."""
        for start, stop in spans:
            if variants := self._dictionary.variants(self._text[start:stop]):
                return [Word(self._text[start:stop], (start, stop), phones=variants[0])]
        return []

    def _unknown(self, start: int, stop: int) -> Word:
        return Word(self._text[start:stop], (start, stop), phones=(SPOKEN_NOISE,))

    def _read_out(self, start: int, stop: int) -> list[Word]:
        """Return the words that are said for a number or the like, if the dictionary has all."""
        words = []
        for word in spoken_words(self._text[start:stop], self._usual, ignore):
            span = start + word.span[0], start + word.span[1]
            for part in word.text.split("-"):
                if not (variants := self._dictionary.variants(part)):
                    return []
                words.append(Word(part, span, phones=variants[0]))
        is_whole = words and self._trimmed(words[-1].span[1], stop)[1] == words[-1].span[1]
        return words if is_whole and self._trimmed(start, stop)[0] >= words[0].span[0] else []

    def _compound(self, start: int, stop: int) -> list[Word]:
        """Divide a word at its hyphens and apostrophes, if the dictionary has every part."""
        if stop - start > _LONGEST_WORD or not (joint := _JOINT.search(self._text, start, stop)):
            return []
        at = joint.start()
        for head, tail in ((at + 1, at + 1), (at, at), (at, at + 1)):  # l' eau, John 's, well known
            first = self._listed((start, head))
            if first and (rest := self._listed((tail, stop))):
                return first + rest
        first = self._listed((start, at + 1), (start, at))
        return first + rest if first and (rest := self._compound(at + 1, stop)) else []

    def _segmented(self, start: int, stop: int) -> Iterator[Word]:
        """Yield the longest known word at each place. Unknown letters between them are one word."""
        at = since = start
        while at < stop:
            ends = range(min(stop, at + _LONGEST_UNSPACED), at, -1)
            if found := self._listed(*((at, end) for end in ends)):
                yield from self._rest(since, at) + found
                at = since = found[0].span[1]
            else:
                at += 1
        yield from self._rest(since, stop)

    def _rest(self, start: int, stop: int) -> list[Word]:
        first, last = self._trimmed(start, stop)
        return [self._unknown(first, last)] if first < last else []
