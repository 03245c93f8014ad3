"""Dividing a text into words, written forms and punctuation."""

import re
import unicodedata
from bisect import bisect_right
from collections.abc import Iterator
from typing import NamedTuple

from engine.speech.errors import EntonaError, shorten
from engine.speech.utterance import Ending, Word
from engine.text.language import Language
from engine.text.normalise.cleaning import CleanedText, cleaned
from engine.text.normalise.readers import Agreement, SpokenForm, is_kind, read, say
from engine.text.normalise.tables import Compiled, Tables, WrittenForm, first_letters, tables_of
from engine.text.user_dictionary import Dictionary, user_dictionary

_TOKEN = (
    r"(?P<elided><elided>)|(?P<plain><plain>)|(?P<word><word>)|(?P<digits><digits>)"
    r"|(?P<mark><mark>)|\S"
)
_DIGIT_AHEAD = re.compile(r"[^\d\s]{0,5} ?\d")
_UNSPACED = re.compile(r"\S{1,60}")
_WRITTEN_WORD = re.compile(r"(?:\w\.){2,}(?![^\s,])|\S*[^\s,.]")
_SPOKEN_WORD = r"((?:[^\s,-]|<kept-hyphen>)+)(\s*,)?"
_LONGEST_WORD = 60
_CONTEXT = 60  # characters on each side that a form may look at
_REACH = 500  # characters of a run of figures that are looked through at once


class Token(NamedTuple):
    """Text that is said as `words`, or punctuation with its `ending`; unreadable if neither."""

    span: tuple[int, int]
    words: tuple[Word, ...] = ()
    ending: Ending = Ending.NONE


def tokens(text: str, language: Language) -> Iterator[Token]:
    """Yield a text's tokens in order, skipping spaces and silent signs such as quotation marks."""
    tables, clean, at = tables_of(language), cleaned(text), 0
    token_pattern = tables.pattern(_TOKEN)
    dictionary: Dictionary | None = None  # found once, and only if a token needs it
    while found := _next_token(token_pattern, clean.text, at):
        is_plain = found["elided"] or (
            found["plain"] and first_letters(found[0]) not in tables.abbreviations
        )
        if not is_plain and dictionary is None:
            dictionary = user_dictionary(language)
        if not is_plain and dictionary and (defined := _defined(found, dictionary)):
            at = found.start() + len(defined)
            span = clean.span(found.start(), at)
            yield Token(span, (Word(defined, span),))
        elif not is_plain and (form := _written_form(found, tables)):
            at, said = form
            if words := _with_spans(said, found.start(), at, clean, tables):
                yield Token(clean.span(found.start(), at), words)
        else:
            at = found.end()
            if token := _simple_token(found, clean.span(*found.span()), tables):
                yield token


def _next_token(pattern: re.Pattern[str], text: str, at: int) -> re.Match[str] | None:
    """Find the next token, looking nearby first so that a list like 1,2,3 is not scanned anew."""
    near = pattern.search(text, at, at + _REACH)
    if near and (near.start() if near["digits"] else near.end()) < at + _REACH - 2 * _CONTEXT:
        return near
    return pattern.search(text, at)


def read_as(kind: str, text: str, language: Language) -> list[Word] | None:
    """Read all of `text` as a `date`, an `ordinal`, `characters` and so on; None if it is not."""
    tables, clean = tables_of(language), cleaned(text).text.strip()
    if not is_kind(kind, tables):
        raise EntonaError(
            "“{code}” has no way to read text as “{kind}”.", code=language.code, kind=shorten(kind)
        )
    spoken = tables.pattern(_SPOKEN_WORD).findall(read(kind, clean, Agreement(), tables) or "")
    return [_word(word, (0, len(text)), comma) for word, comma in spoken] or None


def _simple_token(found: re.Match[str], span: tuple[int, int], tables: Tables) -> Token | None:
    """Make a token of text that matches no written form, as digits do in a language without any."""
    text = found[0]
    if found["mark"]:
        return Token(span, ending=_ending(text, tables))
    if found.lastgroup:
        is_readable = len(text) <= _LONGEST_WORD and tables.pattern("<readable>").fullmatch(text)
        return Token(span, (Word(text, span),) if is_readable else ())
    if text in tables.symbols:
        return Token(span, tuple(Word(word, span) for word in tables.symbols[text].split()))
    is_silent = unicodedata.category(text) == "Cf" or tables.pattern("<silent>").match(text)
    return None if is_silent else Token(span)


def _ending(mark: str, tables: Tables) -> Ending:
    for ending in (Ending.QUESTION, Ending.EXCLAMATION):
        if tables.pattern(f"<{ending.name.lower()}>").search(mark):
            return ending
    return Ending.STATEMENT if tables.pattern("<full-stop>").fullmatch(mark) else Ending.UNFINISHED


def _written_form(found: re.Match[str], tables: Tables) -> tuple[int, list[SpokenForm]] | None:
    """Return the end and the words of the longest form that starts here; the first wins a tie."""
    text, start = found.string, found.start()
    matches = [
        (form, match)
        for form, pattern in _candidates(found, tables)
        if (match := pattern.match(text, start)) and _fits(form, match, tables)
    ]
    for form, match in sorted(matches, key=lambda pair: -len(pair[1][0].rstrip("."))):
        context = Agreement(text[match.end() : match.end() + _CONTEXT])
        if said := say(form, match, context, tables):
            return match.end(), said
    return None


def _candidates(found: re.Match[str], tables: Tables) -> Iterator[Compiled]:
    """Yield the forms that could start here. Tables are compiled only when a token needs them."""
    if found["plain"] or found["word"]:
        yield from tables.compiled(tables.abbreviations.get(first_letters(found[0]), []))
    if not found["plain"] and _DIGIT_AHEAD.match(found.string, found.start()):
        yield from tables.figures
    if not (found["plain"] or found["mark"]):
        yield from tables.letters


def _fits(form: WrittenForm, match: re.Match[str], tables: Tables) -> bool:
    """Tell whether a match has its required left context, and ends outside any word or number."""
    text, (start, stop) = match.string, match.span()
    last, following = match[0][-1:], text[stop : stop + 1]
    if not last or (following and ((last + following).isalpha() or (last + following).isdecimal())):
        return False
    if not form.after:
        return True
    after = tables.pattern(rf"(?<!\w)(?i:{form.after}) ?\Z", form.place)
    return bool(after.search(text, max(start - _CONTEXT, 0), start))


def _defined(found: re.Match[str], dictionary: Dictionary) -> str | None:
    """Return the text that starts here, if the user's dictionary has it with or without “'s”."""
    unspaced = _UNSPACED.match(found.string, found.start())
    whole = unspaced[0].rstrip(",;:!?…\"'”»)]") if unspaced else ""
    for text in dict.fromkeys((whole, whole.rstrip(".\"'”»)]"), found["word"] or "")):
        if text and any(map(dictionary.lookup, {text, text.removesuffix("'s")})):
            return text
    return None


def _with_spans(
    said: list[SpokenForm], start: int, stop: int, clean: CleanedText, tables: Tables
) -> tuple[Word, ...]:
    """Give each spoken word the span of one written word of the form.

    That is the one that it reads, as far as the spans stay in order and none is left without a
    word: in “$2 million”, “dollars” goes with “million”.
    """
    written = [m.span() for m in _WRITTEN_WORD.finditer(clean.text, start, stop)]
    written = written or [(start, stop)]
    sources = [part.start for part in said for _ in part.text]
    spoken = list(tables.pattern(_SPOKEN_WORD).finditer("".join(part.text for part in said)))
    words, place = [], -1
    for index, word in enumerate(spoken):
        wanted = bisect_right(written, (sources[word.start()], stop)) - 1
        place = min(max(wanted, place, 0, len(written) - len(spoken) + index), place + 1)
        last = written[-1 if index == len(spoken) - 1 else place]
        words.append(_word(word[1], clean.span(written[place][0], last[1]), word[2]))
    return tuple(words)


def _word(text: str, span: tuple[int, int], comma: str | None) -> Word:
    return Word(text, span, Ending.UNFINISHED if comma else Ending.NONE)
