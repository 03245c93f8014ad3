"""A line of text as a line of phones, for people and other programs to read."""

from engine.speech.alphabets import ARPABET, XSAMPA, Alphabet
from engine.speech.errors import Notify
from engine.speech.utterance import Word
from engine.speech.xsampa import from_ipa
from engine.text.by_rule import from_espeak
from engine.text.groups import Words, group_type, intonation_groups, stress_groups
from engine.text.language import Language
from engine.text.normalise import left_out
from engine.text.preferences import PronunciationPreferences
from engine.text.sentences import split_sentences
from engine.text.transcribe import NothingToSayError, transcribe


def written_out(
    words: Words, language: Language, alphabet: Alphabet, *, groups: bool = False
) -> str:
    """Write words as phones. `groups` adds bracketed stress groups and intonation group types."""
    gap = " | " if alphabet == ARPABET else " "

    def joined(members: Words) -> str:
        return gap.join(_written(word, language, alphabet) for word in members)

    if not groups:
        return joined(words)
    return " ".join(
        " ".join(f"[{joined(each)}]" for each in stress_groups(group, language))
        + f" ({group_type(group)})"
        for group in intonation_groups(words)
    )


def words_of(text: str, language: Language, notify: Notify) -> Words:
    """Return the words of all the sentences in a text, with their phones."""
    words: list[Word] = []
    for sentence in split_sentences(text, language):
        try:
            words += transcribe(sentence, language, PronunciationPreferences(), notify).words
        except NothingToSayError:
            notify(left_out(sentence))
    return tuple(words)


def _written(word: Word, language: Language, alphabet: Alphabet) -> str:
    if alphabet == ARPABET:
        return language.phones.spell(word.phones, alphabet)
    ipa = "".join(phone.label for phone in word.phones)
    if language.is_basic:
        # Its phones lack tones and fine detail, which eSpeak NG's own words have.
        said = from_espeak(word.text, language)
        if language.phones.known_phones_in(said) == word.phones:
            parts = ("".join(part.split()) for part in said.split("  "))  # as in a long number
            ipa = " ".join(filter(None, parts))
    return from_ipa(ipa) if alphabet == XSAMPA else ipa
