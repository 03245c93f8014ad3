"""Dividing a text into sentences."""

import re
import textwrap
import unicodedata
from collections.abc import Iterator

from engine.speech.errors import EntonaError
from engine.speech.utterance import Ending
from engine.text.language import Language
from engine.text.normalise import tokens

MAX_CHARACTERS = 2_000_000
LONGEST_SENTENCE = 1000  # characters; more is divided at a space
_LINE_BREAK = re.compile(r"(?<=[^\s.!?])[^\S\n]*+\n[^\S\n]*+(?=(\w))")
_GAP = re.compile(r"""(?:["'’”»)\]]*+ |(?<=[。！？])[」』]?+)(?=[-–—]?(\S))""")


def split_sentences(text: str, language: Language) -> list[str]:
    """Split text into sentences. A line break ends one, unless lower case follows."""
    if len(text) > MAX_CHARACTERS:
        raise EntonaError(
            "The text is over the limit of {max_characters:,} characters.",
            max_characters=MAX_CHARACTERS,
        )
    text = unicodedata.normalize("NFC", text)
    lines = _LINE_BREAK.sub(lambda end: " " if end[1].islower() else "\n", text).splitlines()
    return [
        part
        for line in lines
        for sentence in _split_line(" ".join(line.split()), language)
        for part in textwrap.wrap(sentence, LONGEST_SENTENCE, break_on_hyphens=False)
    ]


def _split_line(line: str, language: Language) -> Iterator[str]:
    """Split a line at final punctuation. The stop in “Dr.” is part of a token, so never splits."""
    start, is_inverted = 0, False
    for token in tokens(line, language):
        if not token.ending:
            continue
        mark = line[slice(*token.span)]
        is_inverted |= mark in "¿¡"
        is_final = token.ending > Ending.UNFINISHED or mark.startswith((".", "…"))
        if is_final and (gap := _GAP.match(line, token.span[1])):
            # People who type in lower case alone still end their sentences with a bare mark.
            is_bare = gap[0] == " " and line[gap.end()] == gap[1]
            if not gap[1].islower() or (is_bare and mark in (".", *("" if is_inverted else "?!"))):
                yield line[start : gap.end()].strip()
                start, is_inverted = gap.end(), False
    yield line[start:]
