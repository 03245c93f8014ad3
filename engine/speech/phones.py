"""Phones in IPA, and what can be told about one from its symbol in any language."""

import re
import unicodedata
from enum import Enum
from functools import lru_cache
from typing import NamedTuple

from engine.speech.tiers import PAUSE_LABELS

MOST_PHONES = 100  # in a word
STRESS_SIGNS = ("", "ˈ", "ˌ")


class Phone(NamedTuple):
    """An IPA symbol and its `stress`: 0 none, 1 primary, 2 secondary. Only vowels are stressed."""

    symbol: str
    stress: int = 0

    @classmethod
    def from_label(cls, label: str) -> "Phone":
        """Parse the label of a segment: ˈeɪ, or EY1 as forced aligners write it."""
        label = label.strip()
        if label[:1] in STRESS_SIGNS[1:]:
            return cls(label[1:], STRESS_SIGNS.index(label[0]))
        if label[-1:] in ("0", "1", "2") and label[:-1].isalpha():
            return cls(label[:-1], int(label[-1]))
        return cls(label)

    @property
    def label(self) -> str:
        return STRESS_SIGNS[self.stress] + self.symbol


PAUSE = Phone("")
Phones = tuple[Phone, ...]


class Manner(Enum):
    """A phone's broad manner of articulation."""

    PAUSE = "pause"
    STOP = "stop"
    FRICATIVE = "fricative"
    NASAL = "nasal"
    APPROXIMANT = "approximant"
    VOWEL = "vowel"
    UNKNOWN = "unknown"


SONORANTS = (Manner.VOWEL, Manner.NASAL, Manner.APPROXIMANT)
_LETTERS = {
    Manner.VOWEL: "aeiouyæɐɑɒɔəɘɚɛɜɝɞɤɨɪɯɵøœɶʉʊʌʏᵻ",
    Manner.STOP: "pbtdkgɡcɟqɢʈɖʔʧʤ",
    Manner.FRICATIVE: "fvθðszʃʒxɣχʁhɦɸβçʝʂʐɕʑħʕɬɮ",
    Manner.NASAL: "mnŋɲɱɳɴ",
    Manner.APPROXIMANT: "lɫʎɭrɾɹɻɽʀwjɥɰʋʍ",
}
_VOWEL = f"[{_LETTERS[Manner.VOWEL]}]"
_ONE_PHONE = re.compile(
    rf"([a-zæðøħŋœǀ-ǃɐ-ʯβθχᵻ])\1?|(?!.y){_VOWEL}{{2,3}}|{_VOWEL}[jwɹ]|ə[lmn]"
    r"|[tdʈɖ][szʃʒɕʑʂʐɬ]|pf|ɟʝ|cc|kx|kp|ɡb"
)


@lru_cache(4096)
def manner_of(label: str) -> Manner:
    """Return the manner of a phone in IPA. `Alphabet.manner` takes a tier's own labels."""
    symbol = Phone.from_label(label).symbol
    if symbol.lower() in PAUSE_LABELS:
        return Manner.PAUSE
    letters = [c for c in symbol if unicodedata.category(c) not in ("Mn", "Lm") and c != ":"]
    if not 1 <= len(letters) <= 3:
        return Manner.UNKNOWN
    bare = letters[0] + unicodedata.normalize("NFD", letters[0])[0]
    found = (manner for letter in bare for manner, known in _LETTERS.items() if letter in known)
    return next(found, Manner.UNKNOWN)


def is_ipa(label: str) -> bool:
    """Tell whether a label is one phone in IPA, which may be long, a diphthong or an affricate."""
    signs = unicodedata.normalize("NFD", label)
    letters = "".join(c for c in signs if unicodedata.category(c) not in ("Mn", "Lm", "Sk"))
    return bool(_ONE_PHONE.fullmatch(letters))


def spell(phones: Phones) -> str:
    """Write phones as the user reads and types them, separated by spaces."""
    return " ".join(phone.label for phone in phones)
