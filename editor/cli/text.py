"""`phonemize` and `languages`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option, echo

from editor.cli.console import note_if_basic, notify
from engine.speech.errors import EntonaError, Notify


def phonemize(
    text: Annotated[str | None, Argument(metavar="[TEXT]")] = None,
    file: Annotated[Path | None, Option(help="A text file to read.")] = None,
    lang: Annotated[str, Option(help="The text's language; see `languages`.")] = "en",
    alphabet: Annotated[str, Option(help="ipa, xsampa or arpabet.")] = "ipa",
    groups: Annotated[
        bool, Option("--groups", help="Mark stress groups and intonation groups.")
    ] = False,
) -> None:
    """Print the phones of a text, one line for each of its lines."""
    from engine.formats.files import decode, read_bytes
    from engine.speech.alphabets import ALPHABETS, alphabet_named
    from engine.text.language import load_language
    from engine.text.phonemize import words_of, written_out

    if (text is None) == (file is None):
        raise EntonaError("Give either the text to read, or --file.")
    language, wanted = load_language(lang), alphabet_named(alphabet, ALPHABETS)
    text = decode(read_bytes(file), file, notify) if file else text or ""
    note_if_basic(lang)
    for number, line in enumerate(_lines(text), 1):
        words = words_of(line, language, _line_notifier(file, number))
        print(written_out(words, language, wanted, groups=groups))


def languages() -> None:
    """List the languages. A basic one has no rules here, and is read by eSpeak NG."""
    from engine.text.language import list_languages

    for code, name, is_basic in list_languages():
        echo(f"{code}\t{name}\t{'basic' if is_basic else 'full'}")


def _lines(text: str) -> list[str]:
    """Split at line ends only; `splitlines` also splits at form feeds and other characters."""
    lines = text.replace("\r\n", "\n").replace("\r", "\n").split("\n")
    return lines if lines[-1] else lines[:-1]


def _line_notifier(file: Path | None, line: int) -> Notify:
    place = f"{file}, line {line}" if file else f"Line {line}"
    return lambda message: notify(f"{place}: {message}")
