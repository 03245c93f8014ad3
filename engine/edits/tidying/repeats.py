"""Finding fillers, repeats and false starts among a transcript's words."""

import re
from collections.abc import Iterator, Sequence
from enum import Enum
from functools import cache
from typing import NamedTuple

from engine.alignment.word_turns import ends_sentence
from engine.edits.tidying.spoken_words import SpokenWord, is_note
from engine.formats.files import read_text
from engine.speech.errors import EntonaError
from engine.text.language import Language

_FILLER_NOTE = re.compile(r"\[(?:hes|hesitation|filler|filled pause)\b")
_CUT_OFF = re.compile(r"\W*(\w+)-[\],]?|<cutoff\b.*", re.I)
_BROKEN_OFF = re.compile(r"(?:[-–—…]|\.\.\.)\W*$")
_PUNCTUATED = re.compile(r"[,;:.?!…–—]\W*$")
_PAUSE = 0.25  # seconds
_LONGEST_REPEAT = 40  # words
_MOST_ABANDONED = 3  # words of a false start that are not said again


class Kind(Enum):
    """A kind of disfluency."""

    FILLER = "filler"
    REPEAT = "repeat"
    FALSE_START = "false start"
    UNWRITTEN = "unwritten"  # other speech that the transcript omits


class Word(NamedTuple):
    """A word of the script, with its sentence's index and its text as it is compared."""

    sentence: int
    spoken: SpokenWord
    key: str
    language: Language


class Match(NamedTuple):
    """The indices of some words that could go, and whether they are surely not meant."""

    words: range
    kind: Kind
    is_sure: bool


def find_in_words(words: Sequence[Word]) -> list[Match]:
    """Return the disfluencies among one speaker's words. None overlaps another."""
    single = list(_fillers_and_cut_offs(words))
    skipped = {index for each in single if each.is_sure for index in each.words}
    fluent = [i for i, word in enumerate(words) if i not in skipped and not is_note(word.key)]
    longer = list(_said_again(words, fluent))
    covered = {index for each in longer for index in each.words}
    return longer + [each for each in single if covered.isdisjoint(each.words)]


@cache
def _patterns(language: Language) -> dict[str, re.Pattern[str]]:
    """Read the language's `fillers.tsv`, and return a pattern for each kind of its rows."""
    rows: dict[str, list[str]] = {kind: [] for kind in ("filler", "maybe", "word", "doubled")}
    path = language.file("fillers.tsv")
    try:
        for line in read_text(path).splitlines() if path else ():
            if line.strip() and not line.startswith("#"):
                pattern, kind = line.split("\t")
                rows[kind.strip()].append(pattern)
        return {kind: re.compile("|".join(each) or "(?!)") for kind, each in rows.items()}
    except (ValueError, KeyError, re.error) as error:
        raise EntonaError(
            "Each line of {path} needs a regular expression, a tab, and one of: {kinds}.",
            path=path,
            kinds=", ".join(rows),
        ) from error


def _fillers_and_cut_offs(words: Sequence[Word]) -> Iterator[Match]:
    for index, word in enumerate(words):
        patterns, text, one = _patterns(word.language), word.spoken.text, range(index, index + 1)
        later = [
            each.key for each in words[index + 1 : index + 3] if each.sentence == word.sentence
        ]
        pair = " ".join([word.key, *later[:1]])
        if patterns["word"].fullmatch(pair):
            continue
        if patterns["filler"].fullmatch(word.key.strip("[]")) or _FILLER_NOTE.match(word.key):
            is_acronym = text.isupper() and not " ".join(_texts_near(words, index)).isupper()
            yield Match(one, Kind.FILLER, not is_acronym)
        elif cut_off := _CUT_OFF.fullmatch(text):
            # “Pre- and post-war” is meant, but the aligner's notes and “mon- Monday” are not.
            is_sure = text[0] in "[<" or any(key.startswith(cut_off[1].lower()) for key in later)
            yield Match(one, Kind.FALSE_START, is_sure)
        else:
            for stop, key in ((index + 1 + bool(later), pair), (index + 1, word.key)):
                if patterns["maybe"].fullmatch(key) and _is_set_off(words, range(index, stop)):
                    yield Match(range(index, stop), Kind.FILLER, is_sure=False)
                    break


def _texts_near(words: Sequence[Word], index: int) -> list[str]:
    return [word.spoken.text for word in words[max(index - 2, 0) : index + 3]]


def _is_set_off(words: Sequence[Word], run: range) -> bool:
    return _is_break(words, run.start) and _is_break(words, run.stop)


def _is_break(words: Sequence[Word], index: int) -> bool:
    """Return whether punctuation or a pause comes before a word."""
    if index in (0, len(words)) or words[index - 1].sentence != words[index].sentence:
        return True
    before, after = words[index - 1].spoken, words[index].spoken
    return bool(_PUNCTUATED.search(before.text)) or after.span.start - before.span.end > _PAUSE


def _said_again(words: Sequence[Word], fluent: Sequence[int]) -> Iterator[Match]:
    """Yield each attempt that the next words begin again. `fluent` has the words to compare."""
    keys, at = [words[index].key for index in fluent], 0
    while at < len(keys):
        step = 1
        for again in range(at + 1, min(at + _LONGEST_REPEAT + 1, len(keys))):
            if words[fluent[again - 1]].sentence != words[fluent[at]].sentence:
                break
            if keys[again] == keys[at]:
                pairs = zip(keys[at:again], keys[again : 2 * again - at], strict=False)
                same = [*(a == b for a, b in pairs), False].index(False)
                if match := _attempt(words, fluent[at:again], fluent[again], same):
                    yield match
                    step = again - at
                    break
        at += step


def _attempt(words: Sequence[Word], own: Sequence[int], again: int, same: int) -> Match | None:
    """Judge the words `own`, of which the first `same` are said again from the index `again`."""
    first, last = words[own[0]], words[own[-1]]
    is_hesitant = again > own[-1] + 1 and not is_note(words[again - 1].key)
    is_broken = is_hesitant or bool(_BROKEN_OFF.search(last.spoken.text))
    is_ended = ends_sentence(last.spoken.text) and not _BROKEN_OFF.search(last.spoken.text)
    begins = not own[0] or words[own[0] - 1].sentence != first.sentence
    run = range(own[0], again if words[again - 1].sentence == first.sentence else own[-1] + 1)
    if any(words[index].key.isdecimal() for index in own[:same]) and same < 3:
        return None
    if same == len(own):
        if is_ended or last.sentence != words[again].sentence:
            # “I saw it. It was red” repeats nothing, but a whole sentence may be a retake.
            is_retake = begins or (same > 1 and not is_ended)
            return Match(run, Kind.REPEAT, same > 2) if is_retake else None
        is_weak = first.key in first.language.function_words
        may_be_meant = not is_weak or _patterns(first.language)["doubled"].fullmatch(first.key)
        return Match(run, Kind.REPEAT, same > 1 or is_broken or not may_be_meant)
    if len(own) - same > _MOST_ABANDONED or is_ended or not _is_break(words, own[0]):
        return None
    if is_broken and (same > 1 or not is_hesitant):
        return Match(run, Kind.FALSE_START, same > 1)
    is_paused = _is_break(words, again) and not _PUNCTUATED.search(last.spoken.text)
    return Match(run, Kind.FALSE_START, is_sure=False) if same > 1 and is_paused else None
