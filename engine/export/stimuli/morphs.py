"""What a factor of morphing needs: the other reading, and the share of each aspect."""

from dataclasses import fields
from functools import lru_cache
from pathlib import Path

from engine.analysis.speech import Speech
from engine.document.model import Source
from engine.document.stimulus_design import MorphAspect
from engine.edits.labels.opening import open_recording
from engine.edits.prosody.morph import Shares
from engine.edits.prosody.transplant import Reference
from engine.formats.files import explain_os_errors
from engine.speech.errors import ignore


def shares_of(aspect: MorphAspect, share: float) -> Shares:
    return Shares(**{each.name: share for each in fields(Shares) if aspect in ("all", each.name)})


def reference_for(source: Source, path: Path) -> Reference:
    """Open another reading of a sentence's words, and align it if it has no labels."""
    with explain_os_errors(path, "read"):
        changed = path.stat().st_mtime_ns
    return _opened(source.speech, source.text, source.language or "en", path, changed)


@lru_cache(4)
def _opened(own: Speech, text: str, language: str, path: Path, _changed: int) -> Reference:
    other = open_recording(path, ignore, text=text, language=language)
    return Reference.between(own, other.speech)
