"""Matching labels with a user's text or regular expression, which may be slow or wrong."""

import math
import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager

import regex

from engine.speech.cancelling import check_cancelled
from engine.speech.errors import EntonaError, shorten

_TIMEOUT = 1.0  # seconds for one label
_MOST_REPEATS = 100_000  # the library writes out counted repeats, and would fill the memory


class LabelPattern:
    """Finds and replaces a text in labels, or with `is_regex` a regular expression."""

    def __init__(
        self, text: str, *, whole: bool = False, match_case: bool = True, is_regex: bool = False
    ) -> None:
        self._text, self._whole, self._is_regex = _composed(text), whole, is_regex
        counts = re.findall(r"\{\s*(\d{1,18})", text) if is_regex else ()
        with self._explaining():
            if math.prod(max(int(count), 1) for count in counts) > _MOST_REPEATS:
                raise MemoryError
            source = self._text if is_regex else regex.escape(self._text)
            self._pattern = regex.compile(source, 0 if match_case else regex.IGNORECASE)

    def matches(self, label: str) -> bool:
        return self._first_match(_composed(label)) is not None

    def replaced(self, label: str, new: str) -> str:
        """Replace each match in a label. After a regular expression, `new` may use \\1 or \\2."""
        composed = _composed(label)
        if (first := self._first_match(composed)) is None:
            return label
        if self._whole or first.span() == (0, len(composed)):  # or “.*” would match twice
            return self._expanded(first, new)
        with self._explaining():
            return self._pattern.sub(
                lambda match: self._expanded(match, new),
                composed,
                concurrent=True,
                timeout=_TIMEOUT,
            )

    def _first_match(self, label: str) -> "regex.Match[str] | None":
        check_cancelled()
        find = self._pattern.fullmatch if self._whole else self._pattern.search
        with self._explaining():
            return find(label, concurrent=True, timeout=_TIMEOUT)

    def _expanded(self, match: "regex.Match[str]", new: str) -> str:
        try:
            return match.expand(new) if self._is_regex else new
        except (regex.error, IndexError, ValueError) as error:
            raise EntonaError(
                "“{text}” cannot be the replacement; write a group of the pattern as \\1, and a "
                "backslash as \\\\.",
                text=shorten(new),
            ) from error

    @contextmanager
    def _explaining(self) -> Iterator[None]:
        try:
            yield
        except (regex.error, ValueError, KeyError) as error:
            raise EntonaError(
                "“{text}” is not a regular expression: {fault}.",
                text=shorten(self._text),
                fault=str(error),
            ) from error
        except (TimeoutError, MemoryError, RecursionError, OverflowError) as error:
            raise EntonaError(
                "“{text}” takes too long to match; use fewer repeats inside repeats.",
                text=shorten(self._text),
            ) from error


def _composed(text: str) -> str:
    return unicodedata.normalize("NFC", text)
