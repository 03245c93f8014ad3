"""The symbols that a user may pick from, in each alphabet."""

from collections import defaultdict

from engine.speech import arpabet, xsampa
from engine.speech.alphabets import OWN, Alphabet
from engine.speech.phones import STRESS_SIGNS, Manner

OTHERS = "Pauses and others"
_GROUPS = {
    Manner.VOWEL: "Vowels",
    Manner.STOP: "Stops and nasals",
    Manner.NASAL: "Stops and nasals",
    Manner.FRICATIVE: "Fricatives",
    Manner.APPROXIMANT: "Liquids and glides",
}
_MOST_OWN = 200  # labels of a tier; one with more does not hold phones


def chart_of(alphabet: Alphabet, labels: frozenset[str]) -> dict[str, list[str]]:
    """Return an alphabet's symbols by group. A set of names also gets the `labels` of a tier."""
    if not alphabet.is_arpabet and alphabet != OWN:
        return {
            group: [_sign(alphabet, *each) for each in xsampa.symbols(group).items()]
            for group in xsampa.CHART
        }
    names = set(sorted(filter(str.strip, labels))[:_MOST_OWN])
    if alphabet.is_arpabet:
        symbols = [*arpabet.ARPABET_NAMES, *arpabet.SETS[alphabet.name]]
        names |= {alphabet.from_ipa(stress + each) for each in symbols for stress in STRESS_SIGNS}
    groups = defaultdict(list)
    for name in sorted(names):
        groups[_GROUPS.get(alphabet.manner(name), OTHERS)].append(name)
    return {group: groups[group] for group in (*_GROUPS.values(), OTHERS) if group in groups}


def _sign(alphabet: Alphabet, typed: str, ipa: str) -> str:
    return xsampa.SAMPAS[alphabet.name].get(ipa, typed) if alphabet.is_sampa else ipa
