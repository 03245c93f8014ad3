"""Warnings and progress, on standard error."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from engine.speech.errors import Progress, ignore

_CLEAR_LINE = "\r\x1b[K"


def notify(message: str) -> None:
    print(_CLEAR_LINE * sys.stderr.isatty() + f"entona: warning: {message}", file=sys.stderr)


def note_if_basic(code: str) -> None:
    from engine.text.language import load_language

    if (language := load_language(code)).is_basic:
        notify(f"“{language.code}” is a basic language: eSpeak NG reads it, word by word.")


@contextmanager
def progress_of(label: str) -> Iterator[Progress]:
    """Shows a percentage while the work lasts, if a person is watching."""
    if not sys.stderr.isatty():
        yield ignore
        return
    try:
        yield lambda done: print(f"\r{label} {done:.0%}", end="", file=sys.stderr, flush=True)
    finally:
        print(_CLEAR_LINE, end="", file=sys.stderr, flush=True)
