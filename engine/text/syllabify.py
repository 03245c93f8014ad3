"""A tier of syllables from tiers of words and phones, by the maximal onset principle."""

import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cache
from itertools import groupby, pairwise, product
from typing import NamedTuple

import numpy as np

from engine.formats.files import read_text
from engine.speech.alphabets import IPA, OWN, Alphabet, alphabet_of
from engine.speech.errors import EntonaError
from engine.speech.phones import STRESS_SIGNS, Manner, manner_of
from engine.speech.syllables import syllable_starts
from engine.speech.tiers import Interval, IntervalTier, Span
from engine.text.language import Language
from engine.text.lexicon import pronunciations

SYLLABLES = "syllables"
_SYLLABIC, _NOT_SYLLABIC, _UNRELEASED = {"\u0329", "\u030d"}, {"\u032f", "\u0311"}, "\u031a"
_VARIANTS = str.maketrans({"g": "ɡ", "ɫ": "l", "ɦ": "h", "ʧ": "tʃ", "ʤ": "dʒ"})


class SyllabifiedWord(NamedTuple):
    """The syllables of one word, which follow each other without a gap."""

    syllables: list[Interval]

    @property
    def span(self) -> Span:
        return Span(self.syllables[0].start, self.syllables[-1].end)


def syllabify(
    phones: IntervalTier, words: IntervalTier | None, language: Language, span: Span
) -> Iterator[SyllabifiedWord]:
    """Divide each word in `span` into syllables, labelled with their phones and stress.

    A phone belongs to the word that holds its middle. With no words, each stretch between pauses
    counts as one.
    """
    alphabet, indices = alphabet_of(phones), phones.indices_in(span)
    edges = phones.edges[indices.start : indices.stop + 1]
    if words:
        owners = words.edges[1:-1].searchsorted((edges[:-1] + edges[1:]) / 2, "right")
    else:
        owners = np.cumsum(phones.pauses[indices.start : indices.stop])
    for owner, group in groupby(zip(owners.tolist(), indices, strict=True), lambda pair: pair[0]):
        spoken = [phones[index] for _, index in group if _is_speech(alphabet, phones.labels[index])]
        if spoken and not (words and words.pauses[owner]):
            yield _divide(spoken, words.labels[owner] if words else "", alphabet, language)


def require_vowels(phones: IntervalTier) -> None:
    """Refuse phones of a user's own set if none of their names is that of a vowel."""
    alphabet = alphabet_of(phones)
    symbols = (alphabet.phone(label).symbol for label in phones.label_set)
    if alphabet.name == OWN.name and not (phones.pauses.all() or any(map(_is_nucleus, symbols))):
        raise EntonaError(
            "Entona cannot tell which phones of the tier “{name}” are vowels, so it cannot divide "
            "them into syllables.",
            name=phones.name,
        )


def _divide(
    spoken: Sequence[Interval], word: str, alphabet: Alphabet, language: Language
) -> SyllabifiedWord:
    phones = [alphabet.phone(each.label) for each in spoken]
    nuclei = [index for index, phone in enumerate(phones) if _is_nucleus(phone.symbol)]
    starts = [0] + [
        after - onset_length([phone.symbol for phone in phones[before + 1 : after]], language)
        for before, after in pairwise(nuclei)
    ]
    parts = [slice(*ends) for ends in pairwise([*starts, len(spoken)])]
    stresses = [next(filter(None, (phone.stress for phone in phones[part])), 0) for part in parts]
    is_marked = alphabet.marks_stress and (alphabet.name != OWN.name or any(stresses))
    if not is_marked:
        stresses = _dictionary_stresses(word, len(parts), language)
    edges = [*(spoken[start].start for start in starts), spoken[-1].end]
    syllables = []
    for part, stress, ends in zip(parts, stresses, pairwise(edges), strict=True):
        if alphabet.name == IPA.name:
            label = STRESS_SIGNS[stress] + "".join(phone.symbol for phone in phones[part])
        else:  # the phones are as the tier writes them, with any stress digit or sign
            label = STRESS_SIGNS[0 if is_marked else stress]
            label += " ".join(each.label.strip() for each in spoken[part])
        syllables.append(Interval(*ends, label))
    return SyllabifiedWord(syllables)


def onset_length(cluster: Sequence[str], language: Language) -> int:
    """Count the IPA consonants between two vowels that begin the second vowel's syllable.

    A stop's closure stays with its release. A language with no list of onsets goes by sonority.
    """
    plain = [_without_diacritics(symbol) for symbol in cluster]
    starts = [
        index
        for index in range(len(cluster))
        if not (
            index and _UNRELEASED in cluster[index - 1] and plain[index][:1] == plain[index - 1]
        )
    ]
    units = [plain[stop - 1] for stop in [*starts[1:], len(cluster)]] if cluster else []
    if not units or units[-1] == "ŋ" or _NOT_SYLLABIC & set(cluster[-1]):
        return 0
    if legal := _onsets(language):
        count = max(n for n in range(1, len(units) + 1) if n == 1 or tuple(units[-n:]) in legal)
    else:
        count = len(units) + 1 - syllable_starts(["a", *units, "a"])[-1]
    return len(cluster) - starts[-count] if count else 0


@cache
def _onsets(language: Language) -> frozenset[tuple[str, ...]]:
    file = language.file("onsets.txt")
    lines = (line.partition("#")[0] for line in (read_text(file) if file else "").splitlines())
    places = ([place.split(",") for place in line.translate(_VARIANTS).split()] for line in lines)
    return frozenset(onset for each in places if each for onset in product(*each))


def _dictionary_stresses(word: str, count: int, language: Language) -> list[int]:
    """Return the stress of each syllable of a word, or no stress if it has another number."""
    word = word.strip(' .,;:!?¡¿"“”()').lower()
    if word and not (count == 1 and word in language.function_words):
        with suppress(EntonaError):  # it may be no word at all
            for phones in pronunciations(word, language):
                stresses = [phone.stress for phone in phones if _is_nucleus(phone.symbol)]
                if len(stresses) == count:
                    return stresses
    return [0] * count


def _is_speech(alphabet: Alphabet, label: str) -> bool:
    """Tell a phone from a pause or a noise, such as `spn` or `<breath>`."""
    manner = alphabet.manner(label)
    if alphabet.name == OWN.name and manner is Manner.UNKNOWN:
        return label.strip()[0].isalnum() and label.strip() not in ("spn", "nsn")
    return manner not in (Manner.PAUSE, Manner.UNKNOWN)


def _is_nucleus(symbol: str) -> bool:
    is_vowel = manner_of(symbol) is Manner.VOWEL and not _NOT_SYLLABIC & set(symbol)
    return is_vowel or bool(_SYLLABIC & set(symbol))


def _without_diacritics(symbol: str) -> str:
    letters = (sign for sign in symbol if unicodedata.category(sign) not in ("Mn", "Lm"))
    return "".join(letters).translate(_VARIANTS)
