"""Finding the sentences of a text that can be read aloud, and in only one way."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator
from enum import StrEnum
from itertools import groupby

from engine.speech.errors import Progress, ignore, with_progress
from engine.speech.utterance import Utterance
from engine.text.language import Language
from engine.text.lexicon import is_listed
from engine.text.preferences import PronunciationPreferences
from engine.text.sentences import split_sentences
from engine.text.transcribe import NothingToSayError, transcribe
from engine.text.user_dictionary import is_defined

SEGMENTS = range(14, 101)  # of a prompt: from about four words to what one breath can carry
_MOST_CHARACTERS = 180
_SECONDS_A_SEGMENT, _SECONDS_OF_MARGIN = 0.085, 0.4
_STOPS = tuple(".?!…。？！।؟")
_SIGNS = frozenset(" ,;:()¿¡'’‘-‐–—·%°&/，、،\u200c\u200d").union(_STOPS)
_UNSPOKEN = re.compile(r"""["“”„«»「」`_*\u00ad\u200b\ufeff]|(?<![\w.,?!])['‘]|(?<=[.,?!])['’]""")
_ENDS_SENTENCE = re.compile(f"[{''.join(_STOPS)}][\"”»'’)]{{0,2}}$")
_ADDRESS = re.compile(r"[^\W\d]{2}[./][^\W\d]{2}|//")


class Unfit(StrEnum):
    """The reason why a sentence cannot be used as a prompt."""

    LENGTH = "too short or long"
    FRAGMENT = "headings or fragments"
    SIGNS = "with signs that cannot be read"
    UNKNOWN = "with unknown words"
    REPEATED = "repeated or already in the corpus"


def seconds_to_read(utterance: Utterance) -> float:
    """Estimate the length of the utterance's recording, in seconds."""
    return _SECONDS_OF_MARGIN + _SECONDS_A_SEGMENT * len(utterance.segments)


def utterance_of(text: str, language: Language) -> Utterance:
    """Transcribe a text, returning an utterance with no words if there is nothing to say."""
    try:
        return transcribe(text, language, PronunciationPreferences(), ignore)
    except NothingToSayError:
        return Utterance(text, ())


def sentences_in(text: str, language: Language, progress: Progress = ignore) -> list[str]:
    """Split a text into sentences, dropping quotation marks, which may pair across sentences."""
    lines = [line.strip() for line in text.split("\n")]
    if _is_wrapped([line for line in lines if line]):
        lines = [" ".join(paragraph) for _, paragraph in groupby(lines, bool)]
    filled = with_progress([line for line in lines if line], progress)
    sentences = (sentence for line in filled for sentence in split_sentences(line, language))
    return [" ".join(_UNSPOKEN.sub("", each).split()).lstrip("-–—• ") for each in sentences]


def _is_wrapped(lines: list[str]) -> bool:
    """Return whether the lines are hard-wrapped prose, not one sentence or paragraph each."""
    margin = sorted(map(len, lines))[len(lines) * 9 // 10] if lines else 0
    broken = sum(len(line) > 0.7 * margin and not _ENDS_SENTENCE.search(line) for line in lines)
    has_stops = 10 * sum(stop in line for line in lines for stop in _STOPS) > len(lines)
    return has_stops and 4 * broken > len(lines)


def readable_prompts(
    sentences: list[str],
    language: Language,
    known: Iterable[Utterance] = (),
    progress: Progress = ignore,
) -> tuple[list[Utterance], Counter[Unfit]]:
    """Return the sentences that are fit to read and not `known`, and count the rest by reason."""
    prompts, unfit = list[Utterance](), Counter[Unfit]()
    seen = set(map(_wording, known))
    # A list may do without capitals or full stops; in prose, their lack marks a fragment.
    is_prose = 2 * sum(map(_looks_whole, sentences)) > len(sentences)
    for sentence in with_progress(sentences, progress):
        found = _fault_in(sentence, is_prose) or _prompt(sentence, language)
        if isinstance(found, Unfit):
            unfit[found] += 1
        elif _wording(found) in seen:
            unfit[Unfit.REPEATED] += 1
        else:
            seen.add(_wording(found))
            prompts.append(found)
    return prompts, unfit


def _fault_in(sentence: str, is_prose: bool) -> Unfit | None:
    """Return why a sentence is unfit, if that shows without transcribing it."""
    if not 0 < len(sentence) <= _MOST_CHARACTERS:
        return Unfit.LENGTH
    if (is_prose and not _looks_whole(sentence)) or sentence.count("(") != sentence.count(")"):
        return Unfit.FRAGMENT
    if _ADDRESS.search(sentence) or not all(map(_is_readable, set(sentence) - _SIGNS)):
        return Unfit.SIGNS
    return None


def _looks_whole(sentence: str) -> bool:
    return sentence.endswith(_STOPS) and not (sentence[0].islower() or sentence.isupper())


def _is_readable(character: str) -> bool:
    return unicodedata.category(character).startswith(("L", "M", "Nd", "Sc"))


def _prompt(sentence: str, language: Language) -> Utterance | Unfit:
    utterance = utterance_of(sentence, language)
    if any(character.isalnum() for gap in _between_words(utterance) for character in gap):
        return Unfit.SIGNS
    if (written := _written_out(utterance)) != sentence:
        utterance = utterance_of(written, language)
    if any(map(str.isdigit, written)):  # a basic language does not spell its numbers
        return Unfit.SIGNS
    if len(utterance.segments) not in SEGMENTS:
        return Unfit.LENGTH
    if language.base == "en" and not all(_is_known(w.text, language) for w in utterance.words):
        return Unfit.UNKNOWN
    return utterance


def _is_known(word: str, language: Language) -> bool:
    """Return whether a dictionary has the English word; a speaker may say others unpredictably."""
    return is_listed(word) or is_listed(word.removesuffix("'s")) or is_defined(word, language)


def _between_words(utterance: Utterance) -> Iterator[str]:
    at = 0
    for word in utterance.words:
        yield utterance.text[at : word.span[0]]
        at = word.span[1]
    yield utterance.text[at:]


def _written_out(utterance: Utterance) -> str:
    """Spell out numbers and abbreviations, so that what is read matches what is labelled."""
    text, written, at = utterance.text, "", 0
    for (start, end), group in groupby(utterance.words, lambda word: word.span):
        words = list(group)
        source, said = text[start:end], " ".join(word.text for word in words)
        if source == said or _letters(source) == _letters(said):
            continue
        written += text[at:start]
        if not written or source.istitle():
            said = said[0].upper() + said[1:]
        written += " " * written[-1:].isalnum() + said + " " * text[end : end + 1].isalnum()
        at = end + (text[end : end + 1] == "." and not words[-1].ending)
    written += text[at:]
    return written + "." * (text.endswith(".") and not written.endswith("."))


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, text)).casefold()


def _wording(utterance: Utterance) -> tuple[str, ...]:
    return tuple(word.text.casefold() for word in utterance.words)
