"""Applying all the rules of a language to a word or a phrase."""

import unicodedata
from collections.abc import Collection, Iterable
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from engine.speech.phones import Phone, Phones
from engine.text.rules.steps import EDGE, Step, Tape
from engine.text.rules.tokens import Place

_GROWTH, _ROOM = 6, 40  # a tape may grow to so many times its length, and so many symbols more


class RuleException(NamedTuple):
    """An exception to the rules: a word's `phones`, or a `spelling` that the rules read rightly.

    Its phones skip the steps of its own file, but go through those that a variety adds.
    """

    place: Place
    spelling: str = ""
    phones: Phones = ()


class RuleSet:
    """A language's pronunciation rules: its steps, in order, and its exceptions."""

    def __init__(
        self,
        files: list[Path],
        steps: list[Step],
        exceptions: dict[str, list[RuleException]],
        phones: Collection[str],
        mentioned: Collection[str],
    ) -> None:
        self._within = [step for step in steps if not step.across_words]
        self._across = [step for step in steps if step.across_words]
        self._files, self._exceptions, self._mentioned = files, exceptions, mentioned
        self._known = {*phones, EDGE.symbol}
        self._letters = lru_cache(4096)(self._plain_letters)

    def word(self, text: str) -> list[Tape]:
        """Return a word's pronunciations in isolation. Letters that no rule converts remain."""
        text = unicodedata.normalize("NFC", text.lower()).replace("’", "'")
        if text in self._exceptions:
            return [self._listed(way) for way in self._exceptions[text]]
        return [self._apply_to_text(text)]

    def phrase(self, words: list[Tape]) -> list[Tape]:
        """Apply the steps that work across words to the words between two pauses."""
        if not self._across:
            return words
        pause = Tape.of([])
        return _apply_steps(self._across, Tape.joined([pause, *words, pause])).words()[1:-1]

    def strays(self, tape: Tape) -> set[Phone]:
        """Return the symbols on a tape that are not phones of the language."""
        return {sound for sound in tape.sounds if sound.symbol not in self._known}

    def _apply_to_text(self, text: str, *trail: Place) -> Tape:
        letters = [letter for sign in text for letter in self._letters(sign)]
        tape = _apply_steps(self._within, Tape.of(letters, trail))
        return self._tidied(tape) if self.strays(tape) else tape

    def _tidied(self, tape: Tape) -> Tape:
        """Drop punctuation that no rule converted, and turn a typed g into the IPA's ɡ."""
        signs = {s for s in self.strays(tape) if unicodedata.category(s.symbol[0])[0] in "PS"}
        sounds, trails = tape.without(signs)
        if "g" not in self._known:
            sounds = [Phone("ɡ") if sound.symbol == "g" else sound for sound in sounds]
        return Tape(sounds, trails)

    def _listed(self, way: RuleException) -> Tape:
        if way.phones:
            varieties = self._files[self._files.index(way.place.file) + 1 :]
            later = (step for step in self._within if step.place.file in varieties)
            return _apply_steps(later, Tape.of(list(way.phones), (way.place,)))
        parts = Tape.joined([self._apply_to_text(part, way.place) for part in way.spelling.split()])
        sounds, trails = parts.without({EDGE})
        return Tape([EDGE, *sounds, EDGE], [(), *trails, ()])

    def _plain_letters(self, sign: str) -> list[Phone]:
        """Return a character's letters, without accents if no rule mentions it (the ã of São)."""
        if sign in "#.":
            return []
        signs = sign if sign in self._mentioned else unicodedata.normalize("NFKD", sign.casefold())
        return [Phone(s) for s in signs if s in self._mentioned or not unicodedata.combining(s)]


def _apply_steps(steps: Iterable[Step], tape: Tape) -> Tape:
    longest = _GROWTH * len(tape.sounds) + _ROOM
    for step in steps:
        tape = step.apply(tape, longest)
    return tape
