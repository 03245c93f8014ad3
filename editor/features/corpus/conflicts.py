"""Asking which side to keep, when someone else has changed the same transcript or review."""

from difflib import SequenceMatcher

from PySide6.QtWidgets import QWidget

from editor.ui import ask
from editor.ui.translation import tr
from engine.corpus.layouts.status import Review
from engine.speech.errors import shorten

_LONGEST_SHOWN = 400  # characters of each side
_CONTEXT = 8  # words on each side of a difference


def prefers_own_review(window: QWidget, name: str, ours: Review, theirs: Review) -> bool:
    question = tr("Someone else has changed the status or note of “{name}” too.", name=name)
    return bool(_choose(window, question, _described(ours), _described(theirs)))


def prefers_own_transcript(window: QWidget, name: str, ours: str, theirs: str) -> bool | None:
    """Ask whose transcript to keep. Return None if the user cancels."""
    question = tr("Someone else has changed the transcript of “{name}” too.", name=name)
    return _choose(window, question, differing(ours, theirs), differing(theirs, ours))


def differing(text: str, other: str) -> str:
    """Return a short text whole, and of a long one the passages that differ from `other`."""
    if len(text) <= _LONGEST_SHOWN:
        return text
    words = text.split()
    groups = SequenceMatcher(None, words, other.split()).get_grouped_opcodes(_CONTEXT)
    return " … ".join(" ".join(words[group[0][1] : group[-1][2]]) for group in groups)


def _choose(window: QWidget, question: str, ours: str, theirs: str) -> bool | None:
    lines = (
        tr("Theirs: {text}", text=shorten(theirs, _LONGEST_SHOWN)),
        tr("Mine: {text}", text=shorten(ours, _LONGEST_SHOWN)),
        tr("The one that you do not choose is added to the file’s note."),
    )
    answers = tr("Keep Theirs"), tr("Use Mine")
    answer = ask.choice(window, question, "\n\n".join(lines), *answers)
    return None if answer is None else answer == answers[1]


def _described(review: Review) -> str:
    return " · ".join(filter(None, [tr(review.status.value), review.note]))
