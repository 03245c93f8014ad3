"""Writing each change of status to the corpus's table, without holding up the next file."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject

from editor.ui.jobs import Job, JobQueue
from editor.ui.translation import tr
from engine.corpus.layouts.status import Review, save_reviews
from engine.speech.errors import EntonaError


class ReviewSaver(QObject):
    """Saves reviews in the background. A failed write is retried with the next review."""

    def __init__(self, parent: QObject, notify: Callable[[str | EntonaError], None]) -> None:
        super().__init__(parent)
        self.jobs = JobQueue(self)
        self._notify = notify
        self._unsaved: dict[Path, dict[str, Review]] = {}  # by corpus

    def save(self, folder: Path, key: str, review: Review, then: Callable[[], object]) -> None:
        unsaved = self._unsaved.setdefault(folder, {})
        unsaved[key] = review
        changes: dict[str, Review] = {}

        def done(_: None) -> None:
            for key in [key for key in changes if unsaved.get(key) is changes[key]]:
                del unsaved[key]
            then()

        self.jobs.add(
            Job(
                tr("Saving progress"),
                lambda _: save_reviews(folder, changes) if changes else None,
                done,
                lambda error: self._notify(tr("The status is not saved yet. {error}", error=error)),
                lambda: changes.update(unsaved),
            )
        )

    def unsaved(self, folder: Path) -> dict[str, Review]:
        return self._unsaved.get(folder, {})

    def close(self) -> None:
        self.jobs.close()
        for folder, changes in self._unsaved.items():
            try:
                if changes:
                    save_reviews(folder, changes)
            except EntonaError as error:
                self._notify(error)
