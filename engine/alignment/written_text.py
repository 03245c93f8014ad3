"""Reading a transcript's text into the words to align, apart from its notes."""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise

from engine.alignment.decoding import Boundary, ExpectedWord
from engine.speech.errors import EntonaError, Notify, ignore
from engine.speech.phones import Phone, Phones
from engine.speech.utterance import Ending, Utterance, Word
from engine.text.dictionary_phones import GUESSED
from engine.text.dictionary_words import UNSPACED_SCRIPT, dictionary_words
from engine.text.language import Language
from engine.text.lexicon import pronunciations
from engine.text.normalise import left_out
from engine.text.preferences import PronunciationPreferences
from engine.text.transcribe import NothingToSayError, report_dictionary_fault, transcribe

TextRange = tuple[int, int]
"""The index of the first character, and of the one after the last."""

_BRACKETED = r"\[++[^\[\]\n]*+\]++|<++[^<>\n]*+>++|\{++[^{}\n]*+\}++|\(\([^()\n]*+\)\)"
_CUT_OFF = r"(?<![\w'’-])(?i:[b-df-hj-np-tv-xz]){1,3}-(?=-?(?:[\s,.]|$))"  # “wh-” is not “W. H.”
_NOTE = re.compile(f"{_BRACKETED}|{_CUT_OFF}")
# Text in single round brackets may be a note or an aside, so the sound decides.
_POSSIBLE_NOTE = re.compile(rf"{_NOTE.pattern}|\([^()\n]*+\)")
_WRITTEN_WORD = re.compile(r"(?:(?!--|\.\.|[,;][^\W\d])[^\s—…])+")
_DRAWN_OUT = re.compile(r"([^\W\d])\1{2,}")
_FILLER = re.compile(r"(?:u+h*|e+r+|a+h+|e+h+)(m*)(?<!^u)")
_FILLER_VOWELS = ("ˈʌ", "ˈɑ", "ˈæ", "ˈɛ", "ˈɔ")  # people hesitate on any of these
_LETTERS = re.compile(r"[^\W\d_]+")
_SIGN_OF_GAP = re.compile(r"[][(){}<>\w]")


def read_words(text: str, language: Language, notify: Notify) -> Utterance:
    """Return the text's words with their phones. Notes and unreadable text give no words."""
    speech = _NOTE.sub(lambda note: " " * len(note[0]), text)
    if language.dictionary:
        words = dictionary_words(speech, language.dictionary, language.plain)
    else:
        words = _words_by_language(speech, language.plain, notify)
    if not words:
        raise NothingToSayError(text)
    return Utterance(text, tuple(words))


def missing_words(texts: Iterable[str], language: Language) -> Counter[str]:
    """Count the words of these texts that the language's `dictionary` lacks, in lower case."""
    missing = Counter[str]()
    for text in texts:
        with suppress(NothingToSayError):
            words = read_words(text, language, ignore).words
            missing.update(word.text.lower() for word in words if is_missing(word, language))
    return missing


def is_missing(word: Word, language: Language) -> bool:
    """Tell whether the language has a `dictionary` that lacks this word."""
    return bool(language.dictionary and not language.dictionary.variants(word.text))


def _words_by_language(speech: str, language: Language, notify: Notify) -> list[Word]:
    report_dictionary_fault(language, notify)
    words: list[Word] = []
    for line in re.finditer(r"[^\n]+", speech):
        try:
            read = transcribe(line[0], language, PronunciationPreferences(), ignore).words
        except NothingToSayError:
            continue
        at = line.start()
        words += [replace(word, span=(at + word.span[0], at + word.span[1])) for word in read]
    unread = " ".join(_unread(speech, words))
    if unread:
        notify(left_out(unread))
    return words


def _unread(text: str, words: Sequence[Word]) -> Iterator[str]:
    edges = [0, *(edge for word in words for edge in word.span), len(text)]
    for start, stop in zip(edges[::2], edges[1::2], strict=True):
        yield from _LETTERS.findall(text, start, stop)


def variants_of(written: Utterance, language: Language) -> list[tuple[Phones, ...]]:
    """Return each word's pronunciations, beginning with the one that its sentence calls for."""
    if dictionary := language.dictionary:
        return [dictionary.variants(word.text) or (word.phones,) for word in written.words]
    language = language.plain

    def variants(word: Word) -> Iterator[Phones]:
        yield word.phones
        for spelling in {word.text: 0, _DRAWN_OUT.sub(r"\1", word.text): 0}:  # “soooo” is “so”
            yield from pronunciations(spelling, language)
        if language.base == "en" and (filler := _FILLER.fullmatch(word.text.lower())):
            for vowel in _FILLER_VOWELS:
                yield language.phones.parse(f"{vowel} {'m' * bool(filler[1])}")

    return [tuple(dict.fromkeys(variants(word))) for word in written.words]


def expected_words(written: Utterance, language: Language) -> list[ExpectedWord]:
    """Return the words as the aligner takes them, without time hints."""
    start = Word("", (0, 0), Ending.STATEMENT)
    boundaries = (_boundary(written.text, *pair) for pair in pairwise([start, *written.words]))
    variants = [
        (*guesses(word.text, language.plain), *each) if is_missing(word, language) else each
        for word, each in zip(written.words, variants_of(written, language), strict=True)
    ]
    return list(map(ExpectedWord, variants, boundaries))


def guesses(word: str, language: Language) -> list[Phones]:
    """Return how the language would say a word. If that fits, it finds the word's edges."""
    try:
        said = transcribe(word, language, PronunciationPreferences(), ignore).words
    except EntonaError:
        return []
    return [tuple(Phone(GUESSED + phone.symbol) for each in said for phone in each.phones)]


def _boundary(text: str, before: Word, after: Word) -> Boundary:
    if _SIGN_OF_GAP.search(text, before.span[1], after.span[0]):
        return Boundary.NOTE
    if before.ending > Ending.UNFINISHED:
        return Boundary.SENTENCE
    return Boundary.PHRASE if before.ending else Boundary.WORD


def notes_in(said: Utterance) -> list[TextRange]:
    """Return where the text's notes are: everything in brackets of which no word was said."""
    starts = [word.span[0] for word in said.words]
    return [
        note.span()
        for note in _POSSIBLE_NOTE.finditer(said.text)
        if bisect_right(starts, note.start() - 1) == bisect_right(starts, note.end() - 1)
    ]


def note_label(note: str) -> str:
    """Return a note's label, which is always in brackets."""
    note = " ".join(note.split())
    return note if note[0] in "[(<{" else f"[{note}]"


def written_words(utterance: Utterance) -> Iterator[tuple[range, list[str]]]:
    """Yield each run of spoken words that stands for whole written ones, with their labels.

    “1984” is said as several words, and the Spanish “1 000” is written as two.
    """
    text, words = utterance.text, utterance.words
    speech = _NOTE.sub(lambda note: " " * len(note[0]), text)
    written = [match.span() for match in _WRITTEN_WORD.finditer(speech)]

    def place(character: int) -> int:
        return max(bisect_right(written, (character, len(text))) - 1, 0)

    def begins_anew(before: Word, word: Word) -> bool:
        end, start = before.span[1], word.span[0]
        is_unspaced = end <= start and UNSPACED_SCRIPT.search(text, end - 1, start + 1)
        return bool(is_unspaced) or place(start) > place(end - 1)

    firsts = [i for i, word in enumerate(words) if not i or begins_anew(words[i - 1], word)]
    for first, stop in pairwise([*firsts, len(words)]):
        start, end = words[first].span[0], words[stop - 1].span[1]
        covered = written[place(start) : place(end - 1) + 1]
        yield range(first, stop), [text[max(a, start) : min(b, end)] for a, b in covered]
