"""The alphabets in which phones are written.

A tier's labels stay as they were written. Its alphabet is detected from them, and converts a
label to IPA when the program needs to know the phone, and from IPA when it writes a new one.
"""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from engine.speech import arpabet, xsampa
from engine.speech.errors import EntonaError, Message, Notify, and_more, ignore, joined, shorten
from engine.speech.phones import PAUSE, Manner, Phone, is_ipa, manner_of
from engine.speech.tiers import PAUSE_LABELS, IntervalTier, Labels, Tier

_SILENCES = PAUSE_LABELS | {"ssil", "brth", "sile", "silb", "<s>", "</s>", "<p>", "silence", "..."}
_NOISE = re.compile(r"spn|nsn|epi|<\w+>|\[\w+\]|\(\w+\)|\{\w+\}|\+\w+\+", re.IGNORECASE)
_DECORATED = re.compile(r"[^\s^]+\^[^\s-]+-([^\s+]+)\+.*|[^\s-]+-([^\s+]+)\+\S+|(.+)_[BIES]")
_STATED = re.compile(r" \(([\w -]+)\)$")  # as in the tier name “phones (X-SAMPA)”
_LEAST_KNOWN = 0.8  # of a tier's different labels, for it to be in an alphabet
_MANY_VOWELS = 5  # different ones; if none of so many is stressed, the tier does not mark stress


@dataclass(frozen=True)
class Alphabet:
    """A way to write phones, such as ARPAbet in lower case and without stress digits."""

    name: str
    marks_stress: bool = True
    lower_case: bool = False  # for ARPAbet and its relatives

    @property
    def is_arpabet(self) -> bool:
        """Whether this is ARPAbet or one of its relatives, TIMIT's and Festvox's sets."""
        return self.name in arpabet.SETS

    @property
    def is_sampa(self) -> bool:
        return self.name in xsampa.SAMPAS

    def to_ipa(self, label: str) -> str:
        """Return a label in IPA. A pause, a noise or an unknown label is returned as it is."""
        return _read(self, label) or label

    def from_ipa(self, label: str) -> str:
        """Write an IPA label in this alphabet. What it cannot write is returned as it is."""
        return _write(self, label) or label

    def shown(self, label: str, preferred: "Alphabet") -> str:
        """Return a label for display: IPA in the `preferred` alphabet, and any other as written."""
        return preferred.from_ipa(label) if self.name == IPA.name and bare_label(label) else label

    def name_of(self, symbol: str) -> str:
        """Name an IPA symbol whatever its stress. ARPAbet keeps the 0 that tells AH0 from AH."""
        has_digit = self.is_arpabet and symbol not in arpabet.UNSTRESSED.values()
        return self.from_ipa(symbol).removesuffix("0" * has_digit)

    def phone(self, label: str) -> Phone:
        """Return the IPA symbol and the stress of a label."""
        return Phone.from_label(self.to_ipa(label)) if bare_label(label) else PAUSE

    def manner(self, label: str) -> Manner:
        """Return a label's manner. In a user's own set, it is guessed from familiar names."""
        if not (name := bare_label(label)):
            return Manner.PAUSE
        if self.name == OWN.name:
            return manner_of(_read(IPA, name) or _read(ARPABET, name) or "?")
        return Manner.UNKNOWN if _NOISE.fullmatch(name) else manner_of(self.to_ipa(name))


IPA, XSAMPA, ARPABET = Alphabet("IPA"), Alphabet("X-SAMPA"), Alphabet("ARPAbet")
ENGLISH_SAMPA, SPANISH_SAMPA = Alphabet("English SAMPA"), Alphabet("Spanish SAMPA")
TIMIT = Alphabet("TIMIT", marks_stress=False, lower_case=True)
FESTVOX = Alphabet("Festvox", marks_stress=False, lower_case=True)
OWN = Alphabet("Own set")  # the user's own phone set, which is never converted
TIER_ALPHABETS = (IPA, XSAMPA, ENGLISH_SAMPA, SPANISH_SAMPA, ARPABET, TIMIT, FESTVOX)
ALPHABETS = (IPA, XSAMPA, ARPABET)  # those in which pronunciations are shown and typed


def alphabet_named(name: str, among: Iterable[Alphabet] = TIER_ALPHABETS) -> Alphabet:
    """Return the alphabet that has this name, whatever its case and punctuation."""
    known = {each.name.lower().replace("-", "").replace(" ", "-"): each for each in among}
    wanted = re.sub(r"[\W_]", "", name.lower())
    wanted = {"sampa": "xsampa", "arpa": "arpabet", "radio": "festvox"}.get(wanted, wanted)
    for key, alphabet in known.items():
        if key.replace("-", "") == wanted:
            return alphabet
    raise EntonaError(
        "The alphabet cannot be “{name}”; choose {names}.",
        name=shorten(name),
        names=", ".join(known),
    )


def alphabet_of(tier: IntervalTier) -> Alphabet:
    """Return the alphabet of a tier of phones. It is quick enough to ask for each label."""
    return detect_alphabet(tier.label_set, stated_alphabet(tier.name))


@lru_cache(256)
def stated_alphabet(tier_name: str) -> Alphabet | None:
    """Return the alphabet that a tier's name ends with, as in “phones (X-SAMPA)”, if any."""
    with suppress(EntonaError):
        if match := _STATED.search(tier_name):
            return alphabet_named(match[1], (*TIER_ALPHABETS, OWN))
    return None


def name_stating(tier_name: str, alphabet: Alphabet | None) -> str:
    """Return a tier's name so that it states this alphabet, or none."""
    plain = _STATED.sub("", tier_name) if stated_alphabet(tier_name) else tier_name
    return f"{plain} ({alphabet.name})" if alphabet else plain


@lru_cache(256)
def detect_alphabet(labels: frozenset[str], stated: Alphabet | None = None) -> Alphabet:
    """Return the alphabet that has the most of these labels, or `OWN` if none has enough.

    If one is `stated`, the labels only tell its case and whether it marks stress.
    """
    names = {bare_label(label) for label in labels if _is_phone(label)}
    found = stated or _likeliest(names, labels)
    if found == OWN or not names:
        return found
    if found.is_arpabet:
        return _arpabet_style(found.name, names)
    vowels = [found.phone(name) for name in names if found.manner(name) is Manner.VOWEL]
    is_too_short = found == IPA and len(vowels) < _MANY_VOWELS
    return replace(found, marks_stress=is_too_short or any(vowel.stress for vowel in vowels))


def _likeliest(names: set[str], labels: frozenset[str]) -> Alphabet:
    candidates = IPA, Alphabet(arpabet.set_for(names | labels)), Alphabet(xsampa.sampa_for(names))

    def support(alphabet: Alphabet) -> tuple[int, bool]:
        known = [name for name in names if _read(alphabet, name)]
        # Names such as “ow” and “aa” could be IPA, but are far more often ARPAbet.
        return len(known), alphabet.is_arpabet and any(name[1:] for name in known)

    best = max(candidates, key=support)
    return best if support(best)[0] >= _LEAST_KNOWN * len(names) else OWN


def convert_tier(tier: IntervalTier, target: Alphabet, notify: Notify = ignore) -> IntervalTier:
    """Rewrite a tier of phones in `target`. What cannot be converted is kept, with a warning."""
    source = alphabet_of(tier)
    if source == target or target.name == OWN.name:
        return tier
    phones = list(filter(_is_phone, tier.label_set))
    new = {label: _converted(label, source, target) for label in phones}
    if kept := sorted(label for label in phones if new[label] is None):
        notify(
            Message(
                "In “{tier}”, these labels could not be written in {alphabet} and were kept: "
                "{labels}.",
                tier=shorten(tier.name),
                alphabet=target.name,
                labels=joined([" ".join(map(shorten, kept[:12])), and_more(len(kept) - 12)], ""),
            )
        )
    labels = tuple(new.get(label) or label for label in tier.labels)
    name = name_stating(tier.name, stated_alphabet(tier.name) and target)
    return replace(tier, name=name, labels=labels)


def convert_phones(labels: Labels, target: Alphabet, notify: Notify = ignore) -> Labels:
    """Rewrite the phones of every speaker in `target`, as `convert_tier` does."""
    converted: dict[Tier, Tier] = {
        tier: convert_tier(tier, target, notify) for tier in labels.phone_tiers.values()
    }
    return Labels(labels.span, tuple(converted.get(tier, tier) for tier in labels.tiers))


def in_alphabet_of(existing: IntervalTier, new: IntervalTier) -> IntervalTier:
    """Rewrite newly aligned phones as `existing` writes its own: its alphabet and pause labels.

    The times of both tiers count from the same start.
    """
    new = convert_tier(new, alphabet_of(existing))
    spoken = np.flatnonzero(~existing.pauses)
    if not len(spoken):
        return new
    # Many corpora have one label for the silence around an utterance, and another for pauses.
    first, last = spoken[0], spoken[-1]
    pauses = Counter(
        existing.labels[first + i] for i in np.flatnonzero(existing.pauses[first:last])
    )
    around = [*existing.labels[:first], *existing.labels[last + 1 :]]
    outer = next(filter(None, around), "")
    inner = max(pauses, key=pauses.__getitem__, default="pau" if outer == "h#" else outer)
    start, end = existing.edges[first], existing.edges[last + 1]
    labels = (
        each.label or (inner if start < each.span.middle < end or not around else outer)
        for each in new
    )
    return replace(new, labels=tuple(labels))


def in_one_alphabet(tiers: Sequence[Tier]) -> dict[Tier, Tier]:
    """Of tiers of phones that will be joined, rewrite those in IPA if another is not in IPA."""
    found = {tier: alphabet_of(tier) for tier in tiers if isinstance(tier, IntervalTier)}
    other = next((each for each in found.values() if each.is_arpabet or each.is_sampa), None)
    return {
        tier: convert_tier(tier, other)
        for tier, alphabet in found.items()
        if other and alphabet.name == IPA.name and not all(map(str.isascii, tier.label_set))
    }


@lru_cache(4096)
def bare_label(label: str) -> str:
    """Strip a label of HTS or HTK context and Kaldi's position suffix. A pause becomes blank."""
    label = label.strip()
    if len(label) < 1000 and (match := _DECORATED.fullmatch(label)):
        label = match[match.lastindex or 0]
    return "" if label.lower() in _SILENCES else label


def _is_phone(label: str) -> bool:
    return bool(name := bare_label(label)) and not _NOISE.fullmatch(name)


def _converted(label: str, source: Alphabet, target: Alphabet) -> str | None:
    if source.name == OWN.name:
        return None
    ipa = _read(source, label) or _read(IPA, label)  # a tier may have some IPA among its own
    return _write(target, ipa) if ipa else label if _read(target, label) else None


@lru_cache(4096)
def _read(alphabet: Alphabet, label: str) -> str | None:
    """Return the IPA of a label, or None if the label is not a phone in the alphabet."""
    if not (name := bare_label(label)) or alphabet.name == OWN.name:
        return None
    if alphabet.is_arpabet:
        return arpabet.to_ipa(name)
    if alphabet.is_sampa:
        if not name.isascii():
            return None
        own = {sign: ipa for ipa, sign in xsampa.SAMPAS[alphabet.name].items()}
        name = own.get(name) or xsampa.to_ipa(re.sub("^'", '"', name))
    return name if is_ipa(name) else None


@lru_cache(4096)
def _write(alphabet: Alphabet, ipa: str) -> str | None:
    """Return an IPA label in the alphabet, or None if the alphabet cannot write it."""
    if alphabet.is_arpabet:
        name = arpabet.from_ipa(ipa, arpabet.SETS[alphabet.name], digits=alphabet.marks_stress)
        return name.lower() if name and alphabet.lower_case else name
    if not alphabet.marks_stress:
        ipa = ipa.lstrip("ˈˌ")
    if alphabet.is_sampa:
        written = xsampa.SAMPAS[alphabet.name].get(ipa) or xsampa.from_ipa(ipa)
        return written if written.isascii() else None
    return ipa


def _arpabet_style(name: str, labels: set[str]) -> Alphabet:
    """Return the set that is so named, with the case and the stress digits of these labels."""
    known = [label for label in labels if arpabet.to_ipa(label)]
    return Alphabet(
        name,
        marks_stress=any(label[-1].isdigit() for label in known),
        lower_case=2 * sum(map(str.islower, known)) > len(known),
    )
