"""Choosing the language in which a transcript is aligned."""

from contextlib import suppress

from engine.alignment.language_detection import detect_language
from engine.speech.errors import EntonaError, Message, Notify
from engine.speech.transcript import Transcript
from engine.text.language import Language, load_language


def choose_language(
    transcript: Transcript, notify: Notify, *, asked: str = "", usual: str = "en"
) -> Language:
    """Return the language `asked` for, or else the transcript's if known, or the `usual` one.

    There is a notice whenever the transcript's language is not the one expected.
    """
    expected, found = load_language(asked or usual), _language_of(transcript)
    if found is None or found.base == expected.base:
        return expected
    if asked:
        notify(
            Message(
                "The transcript seems to be in {found}, but is aligned as {expected}.",
                found=Message(found.name),
                expected=Message(expected.name),
            )
        )
        return expected
    notify(
        Message("The transcript is in {name}, and is aligned as such.", name=Message(found.name))
    )
    return found


def _language_of(transcript: Transcript) -> Language | None:
    with suppress(EntonaError):  # a file may name a language that Entona lacks
        if transcript.language:
            return load_language(transcript.language)
    code = detect_language(transcript.text)
    return load_language(code) if code else None
