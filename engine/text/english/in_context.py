"""Pronunciations that depend on the sentence: homographs, and weak or strong forms."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from engine.speech.phones import Manner, Phones, manner_of
from engine.speech.utterance import Word
from engine.text.english.morphology import stems, with_s
from engine.text.english.tagging import ADVERB, EDGE, tags
from engine.text.language import Language
from engine.text.word_data import rows_of

_VERBS = "V VB VS VD VN VG"


class ContextualPronunciation(NamedTuple):
    """The pronunciation that a sentence calls for. Unless `certain`, a speaker's habit wins."""

    phones: Phones
    certain: bool = True


class _Sense(NamedTuple):
    tags: list[str]
    cues: list[str]
    phones: Phones


class _WeakForms(NamedTuple):
    weak: Phones
    before_vowel: Phones
    strong: Phones
    tags: list[str]
    next_tags: list[str]


def forms_of(word: str, language: Language) -> list[Phones]:
    """Return every pronunciation that `forms_in` might give the word."""
    weak = _weak_forms(language).get(word.lower())
    senses = _senses(word, language) or _senses(word.lower(), language)
    return [each for each in (weak[:3] if weak else [s.phones for s in senses]) if each]


def forms_in(
    words: Sequence[Word], usual: Sequence[Phones], language: Language
) -> list[ContextualPronunciation | None]:
    """Return each word's pronunciation in its sentence, or None where that makes no difference.

    `usual` is each word's pronunciation in isolation.
    """
    tagged, texts = tags(words, language), [word.text.lower() for word in words]
    present = {*texts, *(text.removesuffix("s") for text in texts), *tagged}
    forms: list[ContextualPronunciation | None] = []
    for i, (word, tag, next_tag) in enumerate(
        zip(words, tagged, _next_tags(words, tagged), strict=True)
    ):
        if weak := _weak_forms(language).get(texts[i]):
            following = () if next_tag == EDGE else usual[i + 1]
            forms.append(_weak_or_strong(weak, tag, next_tag, following))
        elif senses := (i and _senses(word.text, language)) or _senses(texts[i], language):
            near = [f"<{texts[i - 1]}", f"<{tagged[i - 1]}"] if i else []
            near += [f">{texts[i + 1]}", f">{next_tag}"] if next_tag != EDGE else []
            fitting = (
                ContextualPronunciation(sense.phones)
                for sense in senses
                if _allows(sense.tags, tag)
                and (not sense.cues or any(cue in near or cue in present for cue in sense.cues))
            )
            forms.append(next(fitting, None))
        else:
            forms.append(None)
    return forms


def _next_tags(words: Sequence[Word], tagged: list[str]) -> list[str]:
    """Return the tag that follows each word, skipping adverbs unless they end the phrase."""
    found, ahead = [], EDGE
    for word, tag in zip(reversed(words), reversed(tagged), strict=True):
        found.append(EDGE if word.ending else ahead)
        ahead = found[-1] if tag == ADVERB and found[-1] != EDGE else tag
    return found[::-1]


def _weak_or_strong(
    forms: _WeakForms, tag: str, next_tag: str, following: Phones
) -> ContextualPronunciation:
    if not (following and _allows(forms.tags, tag) and _allows(forms.next_tags, next_tag)):
        return ContextualPronunciation(forms.strong)
    if forms.before_vowel and manner_of(following[0].symbol) is Manner.VOWEL:
        return ContextualPronunciation(forms.before_vowel)
    return ContextualPronunciation(forms.weak, certain=forms.weak == forms.before_vowel)


def _allows(listed: list[str], tag: str) -> bool:
    return not listed or (tag in listed) != (listed[0] == "not")


@lru_cache(20_000)
def _senses(word: str, language: Language) -> list[_Sense]:
    table = _homographs(language)
    if word in table:
        return table[word]
    found = (stem for suffix in ("s", "es", "'s") for stem in stems(word, suffix) if stem in table)
    return [each._replace(phones=with_s(each.phones)) for each in table.get(next(found, ""), ())]


@cache
def _homographs(language: Language) -> dict[str, list[_Sense]]:
    table = defaultdict(list)
    for word, its_tags, cues, phones in rows_of(language, "homographs.tsv"):
        allowed = its_tags.replace("VERB", _VERBS).split()
        table[word].append(_Sense(allowed, cues.split(), language.phones.parse(phones)))
    return dict(table)


@cache
def _weak_forms(language: Language) -> dict[str, _WeakForms]:
    parse, rows = language.phones.parse, rows_of(language, "weak-forms.tsv")
    return {
        word: _WeakForms(
            parse(weak), parse(vowel) if vowel else (), parse(strong), a.split(), b.split()
        )
        for word, weak, vowel, strong, a, b in rows
    }
