"""Pronunciations from a language's rules, or from eSpeak NG if it has none."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from engine.speech.phones import Phone, Phones
from engine.speech.utterance import Word
from engine.text.espeak import espeak_ipa, espeak_language
from engine.text.groups import intonation_groups
from engine.text.language import Language
from engine.text.rules.rule_set import RuleSet
from engine.text.rules.steps import Tape
from engine.text.rules.store import rules_of

_MOST_VARIANTS = 4


def by_rule(word: str, language: Language) -> tuple[Phones, ...]:
    """Return a word's pronunciations in isolation, the usual one first; () if it is unreadable."""
    return _by_rule(word, language, rules_of(language))


@lru_cache(20_000)
def _by_rule(word: str, language: Language, rules: RuleSet | None) -> tuple[Phones, ...]:
    # A language without tables for numbers leaves its digits to eSpeak NG.
    if rules is None or any(map(str.isdigit, word)):
        found = [language.phones.known_phones_in(from_espeak(word, language))]
    else:
        found = [_phones(tape, rules) for tape in derive(word, language, rules)]
    for usual, other in language.phones.variants.items():
        found += [
            tuple(p._replace(symbol=other) if p.symbol == usual else p for p in each)
            for each in found[:_MOST_VARIANTS]
            if any(p.symbol == usual for p in each)
        ]
    return tuple(dict.fromkeys(filter(None, found)))[:_MOST_VARIANTS]


def across_words(words: Sequence[Word], language: Language) -> list[Word]:
    """Apply the rules that cross word boundaries to a sentence. Retyped words stay as they are."""
    if (rules := rules_of(language)) is None:
        return list(words)
    linked = []
    for group in intonation_groups(words):
        tapes = rules.phrase([Tape.of(list(word.phones)) for word in group])
        for word, tape in zip(group, tapes, strict=True):
            phones = _phones(tape, rules)
            stays = word.retyped or phones in ((), word.phones)
            linked.append(word if stays else replace(word, phones=phones))
    return linked


def derive(word: str, language: Language, rules: RuleSet) -> list[Tape]:
    """Return a word's pronunciations as tapes, which record the rules that gave each phone."""
    tapes = rules.word(word)
    if word.lower() in language.function_words:
        return [Tape([Phone(sound.symbol) for sound in sounds], trails) for sounds, trails in tapes]
    return tapes


def from_espeak(word: str, language: Language) -> str:
    """Return eSpeak NG's IPA for a word, a space between phones; "" if it lacks the language."""
    known = espeak_language(language.code)
    return espeak_ipa(word, known.voice) if known else ""


def _phones(tape: Tape, rules: RuleSet) -> Phones:
    return () if rules.strays(tape) else tape.phones
