"""From a sentence to its words and phones."""

from dataclasses import replace

from engine.speech.errors import EntonaError, Notify, shorten
from engine.speech.phones import Phones
from engine.speech.utterance import Utterance, Word
from engine.text.by_rule import across_words
from engine.text.habits import Habits
from engine.text.language import Language
from engine.text.lexicon import forms_in_sentence, pronunciations
from engine.text.normalise import left_out, spoken_words
from engine.text.own_words import with_own_words
from engine.text.user_dictionary import user_dictionary


class NothingToSayError(EntonaError):
    def __init__(self, text: str) -> None:
        super().__init__(
            f"There is nothing to say in “{shorten(text)}”; type some words."
            if text.strip()
            else "The text is empty; type some words."
        )


def transcribe(text: str, language: Language, habits: Habits, notify: Notify) -> Utterance:
    """A word's sound is settled by the user's dictionary, or its sentence, or else by `habits`."""
    own = user_dictionary(language)
    if own.fault:
        notify(f"Not all of your dictionary is used: {own.fault}")
    words: list[Word] = []
    variants: list[tuple[Phones, ...]] = []
    unread = []
    for word in with_own_words(text, spoken_words(text, language, notify), own, language, notify):
        if found := pronunciations(word.text, language, own):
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
        if own.variants(word.text):
            words[i] = replace(word, phones=variants[i][0])
        elif form and form.certain:
            words[i] = replace(word, phones=form.phones)
        elif form:
            variants[i] = tuple(dict.fromkeys([form.phones, *variants[i]]))
    return Utterance(text, tuple(across_words(habits.choose(words, variants), language)))
