"""The corpus panel, which shows progress, the lists, and the current file's status."""

import math
from collections import Counter

from PySide6.QtCore import Signal
from PySide6.QtWidgets import (
    QComboBox,
    QHBoxLayout,
    QLineEdit,
    QProgressBar,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from editor.features.corpus.hits import SearchPage
from editor.features.corpus.lists import FilesPage, Page, ProblemsPage
from editor.features.corpus.pruned import PrunedPage
from editor.state.corpus import Corpus, File
from editor.timeline.view import View
from editor.ui.translation import tr
from editor.ui.widgets import named, plain_label
from engine.corpus.layouts.status import Review, Status
from engine.speech.errors import shorten


class CorpusPanel(QWidget):
    """The side panel with a corpus's progress, its lists, and the current file's review."""

    reviewed = Signal(object, object)  # a file, and the review that the user has given it

    def __init__(self, view: View) -> None:
        super().__init__()
        self._corpus: Corpus | None = None
        self._file: File | None = None
        self.heading = plain_label(role="heading", wrap=True)
        self.summary = plain_label(role="quiet", wrap=True)
        self.done = named(QProgressBar(textVisible=False), tr("Files done"))
        self.done.setFixedHeight(5)
        self.files = FilesPage(view)
        self.problems = ProblemsPage(view)
        self.search = SearchPage(view)
        self.pruned = PrunedPage(view)
        self.pages: dict[str, Page] = {
            "files": self.files,
            "problems": self.problems,
            "search": self.search,
            "pruned": self.pruned,
        }
        self.tabs = QTabWidget(usesScrollButtons=False)
        for page in self.pages.values():
            self.tabs.addTab(page, page.title)
            page.changed.connect(self._show_counts)
        self.status = named(QComboBox(), tr("Status"))
        self.status.addItems([tr(status.value).capitalize() for status in Status])
        self.status.activated.connect(self.submit)
        self.note = named(QLineEdit(placeholderText=tr("Note")), tr("Note"))
        self.note.editingFinished.connect(self.submit)
        top, foot, column = QVBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        top.setContentsMargins(8, 8, 8, 2)
        top.setSpacing(4)
        for widget in (self.heading, self.summary, self.done):
            top.addWidget(widget)
        foot.setContentsMargins(8, 6, 8, 6)
        foot.setSpacing(6)
        foot.addWidget(self.status)
        foot.addWidget(self.note, 1)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addLayout(top)
        column.addWidget(self.tabs, 1)
        column.addLayout(foot)

    @property
    def page(self) -> Page:
        return list(self.pages.values())[self.tabs.currentIndex()]

    def show_corpus(self, corpus: Corpus | None) -> None:
        self._corpus = corpus
        for page in self.pages.values():
            page.show_corpus(corpus)
        self.show_file(None)
        self.refresh()

    def show_file(self, file: File | None) -> None:
        self._file, review = file, file.review if file else Review()
        self.status.setCurrentIndex(list(Status).index(review.status))
        self.note.setText(review.note)
        self.note.setCursorPosition(0)
        for field in (self.status, self.note):
            field.setEnabled(file is not None)
        if file:
            self.files.list.point_at(file)

    def submit(self) -> None:
        """Emit `reviewed` if the status or note fields differ from the file's review."""
        if file := self._file:
            note = self.note.text().strip() if self.note.isModified() else file.review.note
            self.note.setModified(False)
            review = Review(list(Status)[self.status.currentIndex()], note)
            if review != file.review:
                self.reviewed.emit(file, review)

    def take_reviews(self, reviews: dict[str, Review]) -> None:
        """Give the files these reviews, by key. A file that has none is new."""
        files, new = self._corpus.files.values() if self._corpus else (), Review()
        # A note that is being typed must be compared with the one that it began from.
        typed_on = self._file if self.note.isModified() else None
        changed = [f for f in files if f.review != reviews.get(f.key, new) and f is not typed_on]
        for file in changed:
            file.review = reviews.get(file.key, new)
        if self._file in changed:
            self.show_file(self._file)
        if changed:
            self.refresh()

    def refresh(self) -> None:
        """Update the panel after some files have changed."""
        if (corpus := self._corpus) is None:
            return
        files = corpus.files.values()
        counts = Counter(file.review.status for file in files)
        minutes = sum(file.seconds for file in files if not math.isnan(file.seconds)) / 60
        length = f"{minutes:.0f} min" if minutes < 120 else f"{minutes / 60:.1f} h"
        texts = {Status.FLAGGED: tr("{count:,} flagged"), Status.EXCLUDED: tr("{count:,} excluded")}
        others = [text.format(count=counts[s]) for s, text in texts.items() if counts[s]]
        checked, total = counts[Status.CHECKED], len(files)
        self.heading.setText(f"{shorten(corpus.folder.name, 32)} · {corpus.language_name}")
        self.summary.setText(
            " · ".join(
                [
                    tr("{checked:,} of {total:,} checked", checked=checked, total=total),
                    *others,
                    length,
                    *[tr("read-only")] * (not corpus.is_writable),
                ]
            )
        )
        self.done.setRange(0, len(files))
        self.done.setValue(counts[Status.CHECKED] + counts[Status.EXCLUDED])
        self.files.forget_texts()
        self.files.list.viewport().update()
        self.problems.refresh()

    def _show_counts(self) -> None:
        for number, page in enumerate(self.pages.values()):
            title, count = page.title, len(page.list.rows)
            self.tabs.setTabText(number, f"{title} {count:,}" if count and number < 2 else title)
