"""Warnings and progress, on standard error."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

from typer import Option

from engine.speech.errors import Progress, ignore

_CLEAR_LINE = "\r\x1b[K"

Dictionary = Annotated[
    Path | None,
    Option(
        metavar="FILE",
        help="Align with this pronunciation dictionary, in its own phones.",
        show_default="the corpus's",
    ),
]
Scheduler = Annotated[
    str, Option(metavar="ADDRESS", help="Send the work to this Dask scheduler.", show_default=False)
]
F0Range = Annotated[
    list[str] | None,
    Option(
        "--f0-range",
        metavar="[NAME=]LOW-HIGH",
        help="Look for F0 only here, in hertz. With NAME, for one speaker. May be repeated.",
        show_default="follows the voice",
    ),
]
Stream = Annotated[
    int | None,
    Option(min=1, help="The audio stream to read, counted from 1.", show_default="the file's own"),
]
Channel = Annotated[
    int | None, Option(min=1, help="The one channel to read, counted from 1.", show_default="all")
]


def notify(message: str) -> None:
    print(_CLEAR_LINE * sys.stderr.isatty() + f"entona: warning: {message}", file=sys.stderr)


def note_if_basic(code: str) -> None:
    from engine.text.language import load_language

    if (language := load_language(code)).is_basic:
        notify(f"“{language.code}” is a basic language: eSpeak NG reads it, word by word.")


@contextmanager
def progress_of(label: str) -> Iterator[Progress]:
    """Yield a progress callback that shows a percentage if standard error is a terminal."""
    if not sys.stderr.isatty():
        yield ignore
        return
    try:
        yield lambda done: print(f"\r{label} {done:.0%}", end="", file=sys.stderr, flush=True)
    finally:
        print(_CLEAR_LINE, end="", file=sys.stderr, flush=True)
