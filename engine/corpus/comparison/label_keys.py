"""The form in which labels are compared, so that two ways of writing one thing are equal."""

import unicodedata
from collections.abc import Callable
from dataclasses import replace

from engine.speech.alphabets import (
    ARPABET,
    FESTVOX,
    OWN,
    TIMIT,
    alphabet_of,
    bare_label,
    convert_tier,
)
from engine.speech.tiers import PAUSE_LABELS, IntervalTier, PointTier, Tier

Keys = tuple[str, ...]
"""What is compared of each label of a tier. A pause is ""."""

_PUNCTUATION = '.,;:!?¿¡…"“”«» '
# ARPAbet has one name for ʌ and ə, so two alphabets are compared in the one that tells fewer apart.
_COARSEST_FIRST = (ARPABET.name, FESTVOX.name, TIMIT.name)


def plain_keys(tier: Tier) -> Keys:
    """Return the labels with their white space and Unicode form made uniform."""
    return _keys(tier, _plain if isinstance(tier, PointTier) else _unless_pause)


def word_keys(tier: Tier) -> Keys:
    """Return the words without capitals or the punctuation around them."""
    return _keys(tier, _word)


def phone_keys(a: IntervalTier, b: IntervalTier) -> tuple[Keys, Keys]:
    """Return both tiers' phones in one alphabet, with stress only if both mark it."""
    alphabets = alphabet_of(a), alphabet_of(b)
    if OWN not in alphabets:
        coarse = (each for name in _COARSEST_FIRST for each in alphabets if each.name == name)
        marks_stress = all(each.marks_stress for each in alphabets)
        shared = replace(next(coarse, alphabets[0]), marks_stress=marks_stress)
        a, b = convert_tier(a, shared), convert_tier(b, shared)
    return _keys(a, _phone), _keys(b, _phone)


def _keys(tier: Tier, key_of: Callable[[str], str]) -> Keys:
    keys = {label: key_of(label) for label in set(tier.labels)}
    return tuple(map(keys.__getitem__, tier.labels))


def _plain(label: str) -> str:
    return unicodedata.normalize("NFC", " ".join(label.split()))


def _unless_pause(label: str) -> str:
    return "" if label.strip().lower() in PAUSE_LABELS else _plain(label)


def _word(label: str) -> str:
    word = _unless_pause(label).casefold().replace("’", "'")
    return word.strip(_PUNCTUATION) or word


def _phone(label: str) -> str:
    return _plain(bare_label(label))
