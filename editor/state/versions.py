"""The versions of a sentence that the undo history holds."""

from dataclasses import replace

from editor.state.session import Session
from editor.ui.translation import tr
from engine.document.model import Edits, Sentence


def versions_of(session: Session, sentence: Sentence) -> list[tuple[str, Sentence]]:
    """List the original and each different version with the same words, as (name, sentence)."""
    words = sentence.edits.replacements
    versions = [(tr("Original"), Sentence(sentence.source, Edits(replacements=words)))]
    for number, (name, state) in enumerate(session.history.steps):
        for other in state.document.sentences:
            same = other.source is sentence.source and other.edits.replacements == words
            if same and replace(other.edits, replacements=()) and other is not versions[-1][1]:
                versions.append((f"{number}. {name}", other))
                break
    return versions
