"""Reading a tier of phones as those of a user's dictionary."""

from engine.alignment.written_text import is_missing, variants_of
from engine.corpus.phone_names import ParsedPhoneLabel, read_phones
from engine.speech.phones import PAUSE, Phone, Phones
from engine.speech.tiers import IntervalTier
from engine.speech.utterance import Utterance, Word
from engine.text.aligner_dictionary import SPOKEN_NOISE
from engine.text.dictionary_phones import DictionaryPhones
from engine.text.language import Language
from engine.text.phone_set import PhoneSet

_MOSTLY = 0.8  # of the labels of a tier that is in the dictionary's own set
_MOST_PHONES = 24  # that are tried for a missing word


def labelled_phones(tier: IntervalTier, phones: PhoneSet) -> list[ParsedPhoneLabel]:
    """Convert a tier to these phones, as `read_phones` does, but to a dictionary's too.

    A tier in another set, such as TIMIT's, gets the dictionary's nearest phones.
    """
    if not isinstance(phones, DictionaryPhones):
        return read_phones(tier, phones)
    own, spoken = set(phones.symbols), [each.label.strip() for each in tier.spoken()]
    if sum(label in own for label in spoken) < _MOSTLY * len(spoken):
        heard = read_phones(tier, phones.usual)
        return [ParsedPhoneLabel(*each[:2], phones.own_phone(each.phone)) for each in heard]
    return [
        ParsedPhoneLabel(start, end, PAUSE if is_pause else _phone(label.strip(), own))
        for (start, end, label), is_pause in zip(tier, tier.pauses, strict=True)
    ]


def labelled_variants(written: Utterance, language: Language) -> list[tuple[Phones, ...]]:
    """Return the phones that labels may give each word.

    With a dictionary, any word may be spoken noise, as it may have been missing when it was
    aligned. One that is missing now may have any phones, which someone has typed.
    """
    variants = variants_of(written, language)
    if not language.dictionary:
        return variants
    return [
        tuple((SPOKEN_NOISE,) * count for count in range(1, _most_phones(word) + 1))
        if is_missing(word, language)
        else (*own, (SPOKEN_NOISE,))
        for word, own in zip(written.words, variants, strict=True)
    ]


def _most_phones(word: Word) -> int:
    return min(len(word.text.encode(errors="replace")) + 2, _MOST_PHONES)


def _phone(label: str, own: set[str]) -> Phone:
    """Return the dictionary's phone of that name. A stray label is some sound that it lacks."""
    return Phone(label) if label in own else SPOKEN_NOISE
