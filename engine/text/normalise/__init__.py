"""From written text to the words that are said, by the tables in docs/reference/reading.md."""

from dataclasses import replace

from engine.speech.errors import Message, Notify, shorten
from engine.speech.utterance import Ending, Word
from engine.text.language import Language
from engine.text.normalise.scan import Token, read_as, tokens
from engine.text.normalise.tables import Tables, tables_of

__all__ = ["Token", "left_out", "read_as", "spoken_words", "tokens"]

_OPENING = {"¿": Ending.QUESTION, "¡": Ending.EXCLAMATION}


def spoken_words(text: str, language: Language, notify: Notify) -> list[Word]:
    """Return a text's spoken words, without phones, and report what cannot be read."""
    words: list[Word] = []
    unread = []
    last_ending = Ending.STATEMENT
    for token in tokens(text, language):
        words += token.words
        if token.ending:
            _end_phrase(words, token.ending)
            closed = last_ending if token.ending is Ending.UNFINISHED else Ending.STATEMENT
            last_ending = _OPENING.get(text[token.span[0]], closed)
        elif not token.words:
            unread.append(text[slice(*token.span)])
    if unread and words:
        notify(left_out(" ".join(unread)))
    if words and (not words[-1].ending or last_ending is not Ending.STATEMENT):
        _end_phrase(words, last_ending)
    return _elided(words, text, tables_of(language))


class LeftOutNotice(Message):
    """A notice that some of a text cannot be read aloud."""


def left_out(text: str) -> str:
    return LeftOutNotice("Left out “{text}”, which cannot be read aloud.", text=shorten(text))


def _end_phrase(words: list[Word], ending: Ending) -> None:
    if words:
        words[-1] = replace(words[-1], ending=max(ending, words[-1].ending))


def _elided(words: list[Word], text: str, tables: Tables) -> list[Word]:
    """Join “de” and “abril” into “d'abril”, unless both were written out like that."""

    def is_written_out(word: Word) -> bool:
        return text[slice(*word.span)] == word.text and not word.text.endswith("'")

    joined: list[Word] = words[:1]
    for word in words[1:]:
        last = joined[-1]
        row = tables.elisions.get(last.text.lower())
        if (
            row
            and not last.ending
            and not (is_written_out(last) and is_written_out(word))
            and tables.pattern(row["before"], row.place).match(word.text)
        ):
            *apart, prefix = row["becomes"].split() or [""]
            start = word.span[0] if apart else last.span[0]
            joined[-1:] = [replace(last, text=each) for each in apart]
            joined.append(replace(word, text=prefix + word.text, span=(start, word.span[1])))
        else:
            joined.append(word)
    return joined
