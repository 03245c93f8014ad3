"""Warning the user when an edit reaches the limit of a track."""

from collections.abc import Callable

from PySide6.QtCore import QObject

from editor.ui.jobs import Job, JobQueue
from editor.ui.translation import tr
from engine.document.edited_sentence import EditedSentence
from engine.document.limits_reached import limits_reached
from engine.document.model import Document
from engine.speech.errors import Message, Progress, ignore


class LimitWatcher:
    """Checks each change in the background, on a queue of its own so that no edit waits for it."""

    def __init__(self, parent: QObject, notify: Callable[[str], None]) -> None:
        self._jobs, self._notify = JobQueue(parent), notify

    def check(self, before: Document, after: Document) -> None:
        changed = [
            (old, new)
            for old, new in zip(before.sentences, after.sentences, strict=False)
            if old.source is new.source and old.edits.contours is not new.edits.contours
        ]

        def first_warning(progress: Progress) -> Message | None:
            for done, (old, new) in enumerate(changed):
                progress(done / len(changed))
                edited = EditedSentence(new)
                if found := limits_reached(edited, edited.span, EditedSentence(old)):
                    return found[0]
            return None

        if changed:
            self._jobs.cancel()
            self._jobs.add(Job(tr("Checking the limits"), first_warning, self._show, ignore))

    def _show(self, warning: Message | None) -> None:
        if warning:
            self._notify(warning)
