"""Morphing a whole document towards a recording, as the command line and Python ask for it."""

from collections.abc import Mapping
from dataclasses import fields
from pathlib import Path

from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document
from engine.document.whole_script import WholeScript
from engine.edits.labels.opening import open_recording
from engine.edits.prosody.morph import Shares, morph
from engine.edits.prosody.transplant import Reference
from engine.speech.errors import EntonaError, Notify

_ASPECTS = [each.name for each in fields(Shares)]


def shares_for(path: Path | None, given: str | float | Mapping[str, float] | None) -> Shares:
    """Return the shares of a morph towards `path`: halfway unless they are `given`.

    That is one number for every aspect, or some by name, as in "pitch=1,spectrum=0.5".
    """
    if given is None:
        given = 0.5
    elif path is None:
        raise EntonaError("The shares of a morph need a recording to morph towards.")
    try:
        if isinstance(given, str) and "=" in given:
            pairs = (each.split("=") for each in given.lower().split(",") if each.strip())
            return Shares(**{name.strip(): float(share) for name, share in pairs})
        if isinstance(given, Mapping):
            return Shares(**given)
        return Shares(**dict.fromkeys(_ASPECTS, float(given)))
    except (TypeError, ValueError) as error:
        raise EntonaError(
            "Give a morph one share from 0 to 1, or shares for any of {aspects}.",
            aspects=", ".join(_ASPECTS),
        ) from error


def morphed_towards(
    document: Document, path: Path, shares: Shares, language: str, notify: Notify
) -> Document:
    """Morph all of a document towards the recording at `path`, which has the same words."""
    script = WholeScript(document)
    if not script.indices:
        return document
    text = " ".join(document.sentences[index].text for index in script.indices).strip()
    other = open_recording(path, notify, text=text, language=language).speech
    whole = EditedSentence(script.sentence)
    reference = Reference.between(whole.speech, other)
    return script.with_edits_of(morph(whole, whole.span, reference, shares))
