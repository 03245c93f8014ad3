"""The phones of one language: how they are typed, and how alike they are."""

import re
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from engine.speech.arrays import Floats
from engine.speech.errors import EntonaError, shorten
from engine.speech.phones import PAUSE, Manner, Phone, Phones, manner_of

_STRESS = {"ˈ": 1, "'": 1, '"': 1, "ˌ": 2, "%": 2, ",": 2}
_IGNORED = "./[]-ː:͡"
_FEATURES = {"voiced": 0.15, "place": 0.7, "open": 0.6, "round": 0.15}  # and their weights
_OTHER_PHONE, _OTHER_MANNER = 0.2, 0.15


class PhoneSet:
    def __init__(self, rows: list[dict[str, str]]) -> None:
        self.symbols = (PAUSE.symbol, *(row["ipa"] for row in rows))
        self.arpabet = {row["ipa"]: row["arpabet"] for row in rows}
        self.variants = {r["ipa"]: r["variant"] for r in rows if r.get("variant", "-") != "-"}
        self._rows = rows
        self._spellings = {row["xsampa"]: row["ipa"] for row in rows}
        for row in rows:
            self._spellings |= dict.fromkeys([row["ipa"], *row["also"].split(",")], row["ipa"])
        self._spellings.pop("-", None)
        longest_first = sorted(self._spellings, key=len, reverse=True)
        self._pattern = re.compile("|".join([*map(re.escape, longest_first), r"\S"]))
        # Where two phones share an ARPAbet name, the first is stressed and the last is not.
        self._unstressed = {row["arpabet"]: row["ipa"] for row in rows}
        self._stressed = {row["arpabet"]: row["ipa"] for row in reversed(rows)}

    def parse(self, text: str) -> Phones:
        """Phones as a person types them: IPA or X-SAMPA, or ARPAbet with spaces."""
        names = text.split()
        if text.isupper() and all(name.rstrip("012") in self._stressed for name in names):
            return self.from_arpabet(names)
        phones = tuple(self._read(text, strict=True))
        if not phones:
            raise EntonaError("Type at least one phone, for example ɹ ˈeɪ n.")
        return phones

    def salvage(self, ipa: str) -> Phones:
        """The phones of this set that can be found in another system's IPA."""
        return tuple(self._read(ipa, strict=False))

    def from_arpabet(self, names: list[str]) -> Phones:
        phones = map(Phone.from_label, names)
        return tuple(
            Phone((self._stressed if stress else self._unstressed)[name], stress)
            for name, stress in phones
        )

    @cached_property
    def distances(self) -> Floats:
        """Between each two of `symbols`: 0 for the same phone, and 1 for nothing in common."""
        features = np.array([[float(row[name]) for name in _FEATURES] for row in self._rows])
        manners = np.array([manner_of(row["ipa"]).value for row in self._rows])
        apart = np.abs(features[:, None] - features) @ list(_FEATURES.values())
        apart += _OTHER_PHONE + _OTHER_MANNER * (manners[:, None] != manners)
        distances = np.pad(np.minimum(apart, 1), (1, 0), constant_values=1)
        np.fill_diagonal(distances, 0)
        return distances

    def _read(self, text: str, strict: bool) -> Iterator[Phone]:
        stress = 0
        for sign in self._pattern.findall(text):
            if sign in _STRESS:
                stress = _STRESS[sign]
            elif sign in self._spellings:
                symbol = self._spellings[sign]
                if manner_of(symbol) is Manner.VOWEL:
                    yield Phone(symbol, stress)
                    stress = 0
                else:
                    yield Phone(symbol)
            elif strict and sign not in _IGNORED:
                raise EntonaError(
                    f"“{sign}” in “{shorten(text)}” is not a phone of this language; "
                    f"use {' '.join(self.symbols[1:])}."
                )
