"""The versions of a sentence that the undo history holds."""

from editor.state.session import Session
from editor.ui.translation import tr
from engine.document.model import Sentence


def versions_of(session: Session, sentence: Sentence) -> list[tuple[str, Sentence]]:
    """List the original and each different version with the same words, as (name, sentence)."""
    versions = [(tr("Original"), Sentence(sentence.source))]
    for number, (name, state) in enumerate(session.history.steps):
        for other in state.document.sentences:
            if other.source is sentence.source and other.edits and other is not versions[-1][1]:
                versions.append((f"{number}. {name}", other))
                break
    return versions
