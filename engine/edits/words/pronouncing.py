"""Choosing how a typed word is said: in one place, or wherever the dictionary applies."""

from collections.abc import Iterable
from dataclasses import replace

from engine.document.edited_sentence import EditedSentence, synthesized_source
from engine.document.model import Document, Sentence, SynthesizedSource
from engine.document.sources import already_synthesized
from engine.edits.words.wording import respell
from engine.speech.errors import Notify, Progress, ignore
from engine.speech.phones import Phones
from engine.text.language import Language
from engine.text.lexicon import pronunciations
from engine.text.transcribe import transcribe
from engine.text.user_dictionary import Dictionary, Entry, user_dictionary

_WHEN_STRESSED = {"ə": "ʌ", "ɚ": "ɝ"}


def choices(source: SynthesizedSource, word: int) -> list[Phones]:
    """Return a word's pronunciations: the user's, the language's, and the one in use."""
    said, language = source.utterance.words[word], source.voice.language
    built_in = pronunciations(said.text, language, Dictionary())
    return list(dict.fromkeys([*pronunciations(said.text, language), *built_in, said.phones]))


def stressed_at(phones: Phones, vowel: int, language: Language) -> Phones:
    """Move the main stress to the phone at index `vowel`."""
    full = {a: b for a, b in _WHEN_STRESSED.items() if {a, b} <= set(language.phones.symbols)}
    reduced = {b: a for a, b in full.items()}
    moved = list(phones)
    for at, phone in enumerate(phones):
        if at == vowel:
            moved[at] = phone._replace(symbol=full.get(phone.symbol, phone.symbol), stress=1)
        elif phone.stress == 1:
            moved[at] = phone._replace(symbol=reduced.get(phone.symbol, phone.symbol), stress=0)
    return tuple(moved)


def entry_for(source: SynthesizedSource, word: int, phones: Phones) -> Entry:
    """Return a dictionary entry for a word, without a capital that only starts the sentence."""
    text = source.utterance.words[word].text
    if existing := user_dictionary(source.voice.language).lookup(text):
        return Entry(existing[0].word, phones)
    return Entry(text.lower() if word == 0 and text == text.capitalize() else text, phones)


def as_defined(edited: EditedSentence, word: int, phones: Phones, notify: Notify) -> EditedSentence:
    """Respell a word without marking it as retyped, so that it still follows the dictionary."""
    sentence = respell(edited, word, phones, notify).sentence
    source = synthesized_source(EditedSentence(sentence))
    words = list(source.utterance.words)
    words[word] = replace(words[word], retyped=False)
    utterance = replace(source.utterance, words=tuple(words))
    return EditedSentence(replace(sentence, source=replace(source, utterance=utterance)))


def following_dictionary(
    document: Document,
    changed: Iterable[Entry],
    language: Language,
    notify: Notify,
    progress: Progress = ignore,
) -> Document:
    """Pronounce again the words whose dictionary entries `changed`, unless they were retyped."""
    affected, sentences = Dictionary(tuple(changed)), []
    for done, sentence in enumerate(document.sentences, 1):
        source = already_synthesized(sentence.source)
        applies = source and source.language == language.code
        sentences.append(
            _following(EditedSentence(sentence), affected, notify) if applies else sentence
        )
        progress(done / len(document.sentences))
    return replace(document, sentences=tuple(sentences))


def _following(edited: EditedSentence, affected: Dictionary, notify: Notify) -> Sentence:
    source = synthesized_source(edited)
    words = {
        index: word
        for index, word in enumerate(source.utterance.words)
        if not word.retyped
        and (affected.lookup(word.text) or affected.lookup(word.text.removesuffix("'s")))
    }
    if words:
        fresh = transcribe(source.text, source.voice.language, source.voice.preferences, ignore)
        now = {(word.span, word.text): word.phones for word in fresh.words}
        for index, word in words.items():
            if (phones := now.get((word.span, word.text), word.phones)) != word.phones:
                edited = as_defined(edited, index, phones, notify)
    return edited.sentence
