"""Tidying a whole document, as the command line and the Python API ask for it."""

from dataclasses import dataclass
from pathlib import Path

from engine.document.model import Document, RecordedSource
from engine.edits.clips.sentences import in_sentences
from engine.edits.tidying.disfluencies import Kind, find_disfluencies, without
from engine.edits.tidying.pauses import check_pause_length, shorten_pauses
from engine.edits.tidying.text_matching import match_text
from engine.speech.errors import Notify


@dataclass(frozen=True)
class Tidying:
    """A text to match, whether to remove fillers, and the longest pause in seconds."""

    text: Path | None = None
    remove_fillers: bool = False
    max_pause: float | None = None

    def __post_init__(self) -> None:
        if self.max_pause is not None:
            check_pause_length(self.max_pause)

    @property
    def needs_labels(self) -> bool:
        return self != Tidying()


def tidy(document: Document, change: Tidying, notify: Notify) -> Document:
    """Match the text, then remove the fillers, and then shorten the pauses that are left."""
    if change.text or change.remove_fillers:
        whole = [s.source for s in document.sentences if isinstance(s.source, RecordedSource)]
        document = in_sentences(document, whole)
    if change.text:
        document = match_text(document, change.text, notify)
    if change.remove_fillers:
        found = find_disfluencies(document)
        document = without(document, [d for d in found if d.kind is Kind.FILLER and d.is_sure])
    if change.max_pause is not None:
        document = shorten_pauses(document, change.max_pause)[0]
    return document
