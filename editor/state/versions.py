"""The versions of a sentence to choose from: those with names, and the undo history's."""

import math

from editor.state.session import Session
from editor.ui.translation import tr
from engine.document.clips import clips_of
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Sentence, Source
from engine.edits.prosody.target_table import most_changed_target, target_row
from engine.edits.reanchor import follow_times
from engine.speech.errors import shorten


def versions_of(session: Session, sentence: Sentence) -> list[tuple[str, Sentence]]:
    """List the original, the named versions and those in the history, as (name, sentence)."""
    source, sound, last = sentence.source, _sound_of(sentence.source), None
    versions = [(tr("Original"), Sentence(source))]
    versions += [(name, sentence.version(name)) for name in sentence.versions]
    previous = Sentence(source)
    for number, (name, state) in enumerate(session.history.steps):
        for other in state.document.sentences:
            if other.edits and other.edits is not last and _sound_of(other.source) == sound:
                last = other.edits
                if other.source is not source:  # its recording's labels were corrected since
                    other = follow_times(EditedSentence(other), source).sentence
                versions.append((f"{number}. {name}: {_change(previous, other)}", other))
                previous = other
                break
    return versions


def _change(before: Sentence, after: Sentence) -> str:
    """Say what sets a version apart from the one before: where it differs most, or its length."""
    edited = EditedSentence(after)
    if (target := most_changed_target(EditedSentence(before), edited)) is None:
        return tr("{seconds:.3f} s long", seconds=edited.span.end)
    row = target_row(edited, target, wait=False)
    value = f"{row.value:.4g} {row.unit}".strip() if math.isfinite(row.value) else "–"
    place = tr("{value} at {time:.3f} s", value=value, time=row.time)
    return f"{place}, “{shorten(row.word, 20)}”" if row.word else place


def _sound_of(source: Source) -> object:
    """Return a value that is equal for sources which differ only in their labels."""
    return [
        (id(clip.recording.speech.sound), clip.start, clip.stop, clip.state, clip.replacement)
        for clip in clips_of(source)
    ] or source
