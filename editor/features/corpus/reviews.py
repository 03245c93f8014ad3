"""Writing each change of status to the corpus's table, without holding up the next file."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from editor.features.corpus.conflicts import prefers_own_review
from editor.ui.jobs import Job, JobQueue
from editor.ui.translation import tr
from engine.corpus.layouts.status import Review, SavedReviews, save_reviews
from engine.speech.errors import EntonaError


class _Change(NamedTuple):
    """A review as this window knew it, and as the user has made it."""

    old: Review
    new: Review


class ReviewSaver(QObject):
    """Saves reviews in the background. A failed write is retried with the next review."""

    saved = Signal(object, object)  # a corpus's folder, and all the reviews now in its table

    def __init__(self, window: QWidget, notify: Callable[[str | EntonaError], None]) -> None:
        super().__init__(window)
        self.jobs = JobQueue(self)
        self._window, self._notify = window, notify
        self._unsaved: dict[Path, dict[str, _Change]] = {}  # by corpus

    def save(
        self, folder: Path, key: str, old: Review, new: Review, then: Callable[[], object]
    ) -> None:
        unsaved = self._unsaved.setdefault(folder, {})
        unsaved[key] = _Change(unsaved[key].old if key in unsaved else old, new)
        changes: dict[str, _Change] = {}

        def done(saved: SavedReviews | None) -> None:
            for key, change in changes.items():
                if (latest := unsaved.pop(key)) is not change:
                    unsaved[key] = _Change(change.new, latest.new)
            if saved:
                self.saved.emit(folder, saved.reviews)
                self._resolve(folder, saved, then)
            then()

        self.jobs.add(
            Job(
                tr("Saving progress"),
                lambda _: _write(folder, changes),
                done,
                lambda error: self._notify(tr("The status is not saved yet. {error}", error=error)),
                lambda: changes.update(unsaved),
            )
        )

    def unsaved(self, folder: Path) -> dict[str, Review]:
        return {key: change.new for key, change in self._unsaved.get(folder, {}).items()}

    def close(self) -> None:
        self.jobs.close()
        for folder, changes in self._unsaved.items():
            try:
                _write(folder, changes)
            except EntonaError as error:
                self._notify(error)

    def _resolve(self, folder: Path, saved: SavedReviews, then: Callable[[], object]) -> None:
        for key, (ours, theirs) in saved.conflicts.items():
            if prefers_own_review(self._window, key, ours, theirs):
                self.save(folder, key, saved.reviews[key], ours.keeping(theirs), then)


def _write(folder: Path, changes: dict[str, _Change]) -> SavedReviews | None:
    old, new = ({key: change[side] for key, change in changes.items()} for side in (0, 1))
    return save_reviews(folder, new, old) if changes else None
