"""The alphabets in which phones are written.

A tier's labels stay as they were written. Its alphabet is detected from them, and converts a
label to IPA when the program needs to know the phone, and from IPA when it writes a new one.
"""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from engine.speech import arpabet, xsampa
from engine.speech.errors import EntonaError, Message, Notify, and_more, ignore, joined, shorten
from engine.speech.phones import PAUSE, Manner, Phone, is_ipa, manner_of
from engine.speech.tiers import PAUSE_LABELS, IntervalTier

_SILENCES = PAUSE_LABELS | {"ssil", "brth", "sile", "silb", "<s>", "</s>", "<p>", "silence", "..."}
_NOISE = re.compile(r"spn|nsn|epi|<\w+>|\[\w+\]|\(\w+\)|\{\w+\}|\+\w+\+", re.IGNORECASE)
_DECORATED = re.compile(r"[^\s^]+\^[^\s-]+-([^\s+]+)\+.*|[^\s-]+-([^\s+]+)\+\S+|(.+)_[BIES]")
_ADDED_NAMES = {"ARPAbet": {}, "Festvox": arpabet.RADIO_NAMES, "TIMIT": arpabet.TIMIT_NAMES}
# Where a language's SAMPA differs from X-SAMPA, from IPA to its own sign.
_SAMPA_SIGNS = {
    "X-SAMPA": {},
    "English SAMPA": {"ɹ": "r"},
    "Spanish SAMPA": {"ɾ": "r", "r": "rr", "ʝ": "jj"},
}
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
        return self.name in _ADDED_NAMES

    @property
    def is_sampa(self) -> bool:
        return self.name in _SAMPA_SIGNS

    def to_ipa(self, label: str) -> str:
        """Return a label in IPA. A pause, a noise or an unknown label is returned as it is."""
        return _read(self, label) or label

    def from_ipa(self, label: str) -> str:
        """Write an IPA label in this alphabet. What it cannot write is returned as it is."""
        return _write(self, label) or label

    def shown(self, label: str, preferred: "Alphabet") -> str:
        """Return a label for display: IPA in the `preferred` alphabet, and any other as written."""
        return preferred.from_ipa(label) if self.name == IPA.name and bare_label(label) else label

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
OWN = Alphabet("Own")  # the user's own phone set, which is never converted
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
    return detect_alphabet(tier.label_set)


@lru_cache(256)
def detect_alphabet(labels: frozenset[str]) -> Alphabet:
    """Return the alphabet that has the most of these labels, or `OWN` if none has enough."""
    names = {name for name in map(bare_label, labels) if name and not _NOISE.fullmatch(name)}
    candidates = IPA, _arpabet_for(names, labels), _sampa_for(names)
    known = {each: [ipa for name in names if (ipa := _read(each, name))] for each in candidates}
    best = max(candidates, key=lambda each: len(known[each]))
    if len(known[best]) < _LEAST_KNOWN * len(names):
        return OWN
    if best.is_arpabet:
        return best
    vowels = [Phone.from_label(ipa) for ipa in known[best] if manner_of(ipa) is Manner.VOWEL]
    is_too_short = best == IPA and len(vowels) < _MANY_VOWELS
    return replace(best, marks_stress=is_too_short or any(vowel.stress for vowel in vowels))


def convert_tier(tier: IntervalTier, target: Alphabet, notify: Notify = ignore) -> IntervalTier:
    """Rewrite a tier of phones in `target`. What cannot be converted is kept, with a warning."""
    source = alphabet_of(tier)
    if source == target or target.name == OWN.name:
        return tier
    phones = [x for x in tier.label_set if bare_label(x) and not _NOISE.fullmatch(x.strip())]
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
    return replace(tier, labels=tuple(new.get(label) or label for label in tier.labels))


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


@lru_cache(4096)
def bare_label(label: str) -> str:
    """Strip a label of HTS or HTK context and Kaldi's position suffix. A pause becomes blank."""
    label = label.strip()
    if len(label) < 1000 and (match := _DECORATED.fullmatch(label)):
        label = match[match.lastindex or 0]
    return "" if label.lower() in _SILENCES else label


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
        own = {sign: ipa for ipa, sign in _SAMPA_SIGNS[alphabet.name].items()}
        name = own.get(name) or xsampa.to_ipa(re.sub("^'", '"', name))
    return name if is_ipa(name) else None


@lru_cache(4096)
def _write(alphabet: Alphabet, ipa: str) -> str | None:
    """Return an IPA label in the alphabet, or None if the alphabet cannot write it."""
    if alphabet.is_arpabet:
        name = arpabet.from_ipa(ipa, _ADDED_NAMES[alphabet.name], digits=alphabet.marks_stress)
        return name.lower() if name and alphabet.lower_case else name
    if not alphabet.marks_stress:
        ipa = ipa.lstrip("ˈˌ")
    if alphabet.is_sampa:
        written = _SAMPA_SIGNS[alphabet.name].get(ipa) or xsampa.from_ipa(ipa)
        return written if written.isascii() else None
    return ipa


def _arpabet_for(names: set[str], labels: frozenset[str]) -> Alphabet:
    """Return the relative of ARPAbet, with its case and stress digits, that suits the labels."""
    known = [name for name in names if arpabet.to_ipa(name)]
    plain = {Phone.from_label(name).symbol.upper() for name in known}
    radio = {*arpabet.RADIO_NAMES.values(), "AXR"}
    if plain & (set(arpabet.TIMIT_NAMES.values()) - radio) or labels & {"h#", "epi"}:
        family = TIMIT
    else:
        family = FESTVOX if plain & radio or "pau" in labels else ARPABET
    return Alphabet(
        family.name,
        marks_stress=any(name[-1].isdigit() for name in known),
        lower_case=2 * sum(map(str.islower, known)) > len(known),
    )


def _sampa_for(names: set[str]) -> Alphabet:
    """Return the SAMPA that suits the labels. They differ mainly in what `r` means."""
    plain = {name.lstrip("\"'%") for name in names}
    if plain & {"r\\", "4"} or not plain & {"r", "rr", "jj"}:
        return XSAMPA
    if plain & {"{", "V", "Q", "eI", "@U", "oU", "3:", "3`", "@`"}:
        return ENGLISH_SAMPA
    return SPANISH_SAMPA if plain & {"rr", "jj", "B", "D", "G", "T"} else XSAMPA
