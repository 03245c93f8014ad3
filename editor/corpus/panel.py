"""The corpus panel: how far the work has come, the lists, and the status of the file on show."""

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

from editor.corpus.corpus import Corpus, File
from editor.corpus.hits import SearchPage
from editor.corpus.lists import FilesPage, Page, ProblemsPage
from editor.corpus.pruned import PrunedPage
from editor.timeline.view import View
from editor.widgets import named, plain_label
from engine.corpus.status import Review, Status
from engine.speech.errors import shorten


class CorpusPanel(QWidget):
    reviewed = Signal(object, object)  # a file, and the review that the user has given it

    def __init__(self, view: View) -> None:
        super().__init__()
        self._corpus: Corpus | None = None
        self._file: File | None = None
        self.heading, self.summary = (
            plain_label(role="heading", wrap=True),
            plain_label(role="quiet", wrap=True),
        )
        self.done = named(QProgressBar(textVisible=False), "Files done")
        self.done.setFixedHeight(5)
        self.files, self.problems, self.search = (
            FilesPage(view),
            ProblemsPage(view),
            SearchPage(view),
        )
        self.pruned = PrunedPage(view)
        self.pages: dict[str, Page] = {
            "Files": self.files,
            "Problems": self.problems,
            "Search": self.search,
            "Pruned": self.pruned,
        }
        self.tabs = QTabWidget(usesScrollButtons=False)
        for title, page in self.pages.items():
            self.tabs.addTab(page, title)
            page.changed.connect(self._show_counts)
        self.status = named(QComboBox(), "Status")
        self.status.addItems([status.value.title() for status in Status])
        self.status.activated.connect(self.put_in)
        self.note = named(QLineEdit(placeholderText="Note"), "Note")
        self.note.editingFinished.connect(self.put_in)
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
        self.status.setCurrentText(review.status.value.title())
        self.note.setText(review.note)
        self.note.setCursorPosition(0)
        for field in (self.status, self.note):
            field.setEnabled(file is not None)
        if file:
            self.files.list.point_at(file)

    def put_in(self) -> None:
        """Takes the status and the note as they stand in their fields."""
        if file := self._file:
            note = self.note.text().strip() if self.note.isModified() else file.review.note
            self.note.setModified(False)
            review = Review(Status(self.status.currentText().lower()), note)
            if review != file.review:
                self.reviewed.emit(file, review)

    def refresh(self) -> None:
        """After something has changed in some files."""
        if (corpus := self._corpus) is None:
            return
        files = corpus.files.values()
        counts = Counter(file.review.status for file in files)
        minutes = sum(file.seconds for file in files if not math.isnan(file.seconds)) / 60
        length = f"{minutes:.0f} min" if minutes < 120 else f"{minutes / 60:.1f} h"
        others = [
            f"{counts[s]:,} {s.value}" for s in (Status.FLAGGED, Status.EXCLUDED) if counts[s]
        ]
        self.heading.setText(f"{shorten(corpus.folder.name, 32)} · {corpus.language_name}")
        self.summary.setText(
            " · ".join([f"{counts[Status.CHECKED]:,} of {len(files):,} checked", *others, length])
            + " · read-only" * (not corpus.is_writable)
        )
        self.done.setRange(0, len(files))
        self.done.setValue(counts[Status.CHECKED] + counts[Status.EXCLUDED])
        self.files.forget_texts()
        self.files.list.viewport().update()
        self.problems.refresh()

    def _show_counts(self) -> None:
        for number, (title, page) in enumerate(self.pages.items()):
            count = len(page.list.rows)
            self.tabs.setTabText(number, f"{title} {count:,}" if count and number < 2 else title)
