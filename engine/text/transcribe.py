"""From a sentence to its words and phones."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

from engine.speech.errors import EntonaError, Message, Notify, shorten
from engine.speech.phones import Phones
from engine.speech.utterance import Ending, Utterance, Word
from engine.text.by_rule import across_words
from engine.text.language import Language
from engine.text.lexicon import forms_in_sentence, pronunciations
from engine.text.normalise import left_out, spoken_words
from engine.text.own_words import with_own_words
from engine.text.preferences import PronunciationPreferences
from engine.text.user_dictionary import user_dictionary


class NothingToSayError(EntonaError):
    """Raised for text that has no words that can be spoken."""

    def __init__(self, text: str) -> None:
        super().__init__(
            Message("There is nothing to say in “{text}”; type some words.", text=shorten(text))
            if text.strip()
            else Message("The text is empty; type some words.")
        )


def transcribe(
    text: str,
    language: Language,
    preferences: PronunciationPreferences,
    notify: Notify,
    given: Sequence[Word] = (),
) -> Utterance:
    """Turn a sentence into words and phones.

    A word's pronunciation comes from the user's dictionary, or its sentence, or else the speaker's
    `preferences`. The `given` words, in order, replace what is written in their spans.
    """
    own = user_dictionary(language)
    report_dictionary_fault(language, notify)
    words: list[Word] = []
    variants: list[tuple[Phones, ...]] = []
    unread = []
    rest = _mask_given(text, given)
    read = with_own_words(rest, spoken_words(rest, language, notify), own, language, notify)
    for word in _with_given(read, given) if given else read:
        if found := (word.phones,) if word.phones else pronunciations(word.text, language, own):
            words.append(word)
            variants.append(found)
        else:
            unread.append(word.text)
    if not words:
        raise NothingToSayError(text)
    if unread:
        notify(left_out(" ".join(unread)))
    forms = forms_in_sentence(words, [each[0] for each in variants], language)
    for i, (word, form) in enumerate(zip(words, forms, strict=True)):
        if word.phones or own.variants(word.text):
            words[i] = replace(word, phones=variants[i][0])
        elif form and form.certain:
            words[i] = replace(word, phones=form.phones)
        elif form:
            variants[i] = tuple(dict.fromkeys([form.phones, *variants[i]]))
    return Utterance(text, tuple(across_words(preferences.choose(words, variants), language)))


def report_dictionary_fault(language: Language, notify: Notify) -> None:
    if fault := user_dictionary(language).fault:
        notify(Message("Not all of your dictionary is used: {fault}", fault=fault))


def _mask_given(text: str, given: Sequence[Word]) -> str:
    """Mask each given word's span with a one-letter placeholder word, padded with spaces."""
    for start, end in {word.span for word in given}:
        text = text[:start] + (" q" if end - start > 2 else "q").ljust(end - start) + text[end:]
    return text


def _with_given(words: list[Word], given: Sequence[Word]) -> list[Word]:
    for (start, end), group in groupby(given, lambda word: word.span):
        first = sum(word.span[1] <= start for word in words)
        stop = max(sum(word.span[0] < end for word in words), first)
        new = [replace(word, retyped=True) for word in group]
        new[-1] = replace(new[-1], ending=words[stop - 1].ending if stop > first else Ending.NONE)
        words[first:stop] = new
    return words
