"""From written text to the words that are said."""

import re
import unicodedata
from dataclasses import replace

from engine.speech.errors import Notify, shorten
from engine.speech.utterance import Ending, Word
from engine.text import numbers
from engine.text.language import Language
from engine.text.lexicon import is_listed

_LETTER = r"(?:[^\W\d_][\u0300-\u036f]*)"
_NOT_A_NUMBER = rf"""
  | (?P<initials>(?:[A-Za-z]\.){{2,}})
  | (?P<word>{_LETTER}+(?:['’]{_LETTER}+|(?<=[lL])·[lL]{_LETTER}+)*)(?P<dot>\.(?!\.))?
  | (?P<mark>[.!?…]+|[,;:()\[\]—]|--+|(?<!\S)[-–](?!\S))
  | (?P<other>\S)
"""
_ENGLISH_TOKEN = re.compile(rf"(?P<number>{numbers.PATTERN}){_NOT_A_NUMBER}", re.VERBOSE)
_TOKEN = re.compile(
    rf"(?P<number>(?P<currency>[$€£]?)(?P<digits>\d+(?:[.,:]\d+)*[ºª]?)){_NOT_A_NUMBER}", re.VERBOSE
)
_SILENT = "\"'‘’“”„«»‹›-‐‑–_*¿¡`´{}"
_LONGEST_WORD = 60


def spoken_words(text: str, language: Language, notify: Notify) -> list[Word]:
    """The words without their phones. What cannot be read is reported."""
    words: list[Word] = []
    unread = []
    for token in (_ENGLISH_TOKEN if language.code == "en" else _TOKEN).finditer(text):
        spoken, mark = _read(token, language)
        if spoken is None:
            unread.append(token[0])
        span = token.span("word") if token["word"] else token.span()
        words += [Word(part, span) for part in re.findall(r"[^\s,-]+", spoken or "")]
        if mark and words:
            words[-1] = replace(words[-1], ending=max(_ending(mark), words[-1].ending))
    if unread and words:
        notify(left_out(" ".join(unread)))
    if words and words[-1].ending < Ending.STATEMENT:
        words[-1] = replace(words[-1], ending=words[-1].ending or Ending.STATEMENT)
    return words


def left_out(text: str) -> str:
    return f"Left out “{shorten(text)}”, which cannot be read aloud."


def _read(token: re.Match[str], language: Language) -> tuple[str | None, str]:
    """What a token says, or None if that is not known; and the punctuation that it ends in."""
    if token["number"] and language.code != "en":  # eSpeak NG reads the digits
        digits = token["digits"].replace(",", f" {language.symbols[',']} ")
        return f"{digits} {language.symbols.get(token['currency'], '')}", ""
    if token["number"]:
        return numbers.read_number(token).replace("’", "'"), ""
    if token["initials"]:
        known = language.abbreviations.get(token[0].lower().rstrip("."))
        return (known.spoken if known else _spelled(token[0].replace(".", ""))), ""
    if token["word"]:
        return _read_word(token, language)
    if token["mark"]:
        return "", token["mark"]
    invisible = unicodedata.category(token[0]) in ("Cf", "Mn")
    return ("" if invisible or token[0] in _SILENT else language.symbols.get(token[0])), ""


def _read_word(token: re.Match[str], language: Language) -> tuple[str | None, str]:
    word, dot = unicodedata.normalize("NFKC", token["word"]).replace("’", "'"), token["dot"] or ""
    if len(word) > _LONGEST_WORD or not all(map(_is_latin, word)):
        return None, dot
    if abbreviation := language.abbreviations.get(word.lower()):
        return abbreviation.spoken, ""
    if language.code != "en":  # eSpeak NG spells what it cannot say
        return word, dot
    if len(word) == 1 and word.isupper() and dot and word != "I":
        return f"{word}.", ""
    unpronounceable = len(word) <= 3 or not re.search("[AEIOUY]", word)
    if word.isupper() and word.isalpha() and unpronounceable and not is_listed(word):
        return _spelled(word), dot
    return word, dot


def _is_latin(letter: str) -> bool:
    kinds = ("LATIN", "COMBINING", "MIDDLE DOT")
    return letter.isascii() or unicodedata.name(letter, "").startswith(kinds)


def _spelled(letters: str) -> str:
    return " ".join(f"{letter.upper()}." for letter in letters)


def _ending(mark: str) -> Ending:
    if "?" in mark:
        return Ending.QUESTION
    if "!" in mark:
        return Ending.EXCLAMATION
    return Ending.STATEMENT if mark == "." else Ending.UNFINISHED
