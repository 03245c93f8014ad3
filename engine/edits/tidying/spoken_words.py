"""The words that are heard in a sentence, in a form in which they can be compared."""

import re
import unicodedata
from typing import NamedTuple

from engine.document.edited_sentence import EditedSentence
from engine.speech.tiers import Span

# A cut-off such as “wh-” is labelled as a note, “[wh-]”, but is written as a word.
_TOKEN = re.compile(r"(?!\[\w+-\])(\[[^][]*\]|<[^<>]*>|\{[^{}]*\}|\(\([^()]*\)\))|[^\W_]+")
_APOSTROPHES = re.compile("['’ʼ]")


class SpokenWord(NamedTuple):
    """A word or note as it is written, and its `span` in the result seconds of its sentence."""

    text: str
    span: Span
    speaker: str


def spoken_words(edited: EditedSentence) -> list[SpokenWord]:
    words = [word for word in edited.sentence.source.words if word.removed_in is None]
    spans = (edited.result_span(w.span) if edited.sentence.edits.timing else w.span for w in words)
    return [SpokenWord(w.text, span, w.speaker) for w, span in zip(words, spans, strict=True)]


def tokens_of(text: str) -> list[str]:
    """Split text into words without case or punctuation. A note is one token, in brackets."""
    plain = _APOSTROPHES.sub("", unicodedata.normalize("NFKC", text).casefold())
    return [
        f"[{' '.join(found[1].strip('[]<>{}()').split())}]" if found[1] else found[0]
        for found in _TOKEN.finditer(plain)
    ]


def is_note(token: str) -> bool:
    return token.startswith("[")
