"""The words that `sub`, `say-as` and `phoneme` give for their text."""

import re
from dataclasses import replace

from engine.speech.errors import EntonaError, Message, Notify, shorten
from engine.speech.phones import MOST_PHONES, Phones
from engine.speech.utterance import Word
from engine.speech.xsampa import to_ipa
from engine.text.language import Language
from engine.text.normalise import read_as, spoken_words
from engine.text.ssml.flatten import Effect

# From the W3C's note on say-as and from common use, to the kinds of docs/reference/reading.md.
_KINDS = {
    "characters": "characters", "spell-out": "characters", "verbatim": "characters",
    "digits": "characters", "cardinal": "number", "number": "number", "ordinal": "ordinal",
    "date": "date", "time": "time", "telephone": "telephone", "currency": "money",
    "unit": "measure", "fraction": "fraction", "year": "year",
}  # fmt: skip
_ENDING = re.compile(r"['’]?s\b")


def words_for(effect: Effect, text: str, language: Language, notify: Notify) -> list[Word]:
    """Return the words that a reading element gives, or [] if its text is read as usual."""
    span = max(effect.start, 0), min(effect.end, len(text))
    written, values = text[slice(*span)], effect.values
    if effect.tag == "sub":
        words = spoken_words(values["alias"], language, notify)
    elif effect.tag == "phoneme":
        words = [Word(written, span, phones=_phones(effect, language))]
    elif values["interpret-as"] == "cardinal" and written.isdecimal() and language.code != "en":
        return []  # only English reads it as a year, and as usual it agrees with its noun
    else:
        words = _said_as(
            written, values["interpret-as"].lower(), values.get("format", ""), language
        )
        if not words:
            kind = shorten(values["interpret-as"])
            notify(
                Message(
                    "{place}: “{written}” is no known {kind}; it is read as usual.",
                    place=effect.place,
                    written=shorten(written),
                    kind=kind,
                )
            )
    if words and language.code == "en" and (ending := _ENDING.match(text, span[1])):
        span, words[-1] = (span[0], ending.end()), _with_s(words[-1], ending[0], language)
    return [replace(word, span=span) for word in words]


def _with_s(word: Word, ending: str, language: Language) -> Word:
    """Add the English plural or possessive s that was left outside the element."""
    if not word.phones:
        return replace(word, text=f"{word.text}'s")
    last = word.phones[-1].symbol
    sound = "ɪ z" if last[-1] in "szʃʒ" else "z" if last in language.phones.voiced else "s"
    return replace(word, text=word.text + ending, phones=word.phones + language.phones.parse(sound))


def _phones(effect: Effect, language: Language) -> Phones:
    ph, alphabet = effect.values["ph"], effect.values.get("alphabet", "ipa").lower()
    if not re.search("ipa|sampa|arpa|cmu", alphabet):
        raise EntonaError(
            "{place}: use the alphabet ipa, x-sampa or x-arpabet.", place=effect.place
        )
    try:
        phones = language.phones.parse(to_ipa(ph) if "sampa" in alphabet else ph)
    except EntonaError as error:
        raise EntonaError("{place}: {error}", place=effect.place, error=error) from error
    if len(phones) > MOST_PHONES:
        raise EntonaError(
            "{place}: a word may have up to {most_phones} phones.",
            place=effect.place,
            most_phones=MOST_PHONES,
        )
    return phones


def _said_as(written: str, kind: str, order: str, language: Language) -> list[Word]:
    parts = re.findall(r"\d+", written)
    if kind == "date" and len(parts) == len(order) and set(order) <= set("dmy"):
        return _date(dict(zip(order, parts, strict=True)), language)
    if kind == "telephone" and not _read(kind, written, language):
        return _read("characters", written, language)
    return _read(_KINDS[kind], written, language) if kind in _KINDS else []


def _date(fields: dict[str, str], language: Language) -> list[Word]:
    day, month, year = (fields.get(name, "") for name in "dmy")
    if day and month and len(year) == 4:
        return _read("date", f"{year}-{month:0>2}-{day:0>2}", language)
    named = _read("month", month, language)
    if bool(month) != bool(named):
        return []
    # The day comes first where the language has such a form, as Spanish and Catalan do.
    day_first = named and day and _read("date", f"{day} de {named[0].text}", language)
    return (day_first or named + _read("ordinal", day, language)) + _read("year", year, language)


def _read(kind: str, text: str, language: Language) -> list[Word]:
    try:
        return (read_as(kind, text, language) or []) if text and len(text) < 200 else []
    except EntonaError:  # the language has no such kind
        return []
