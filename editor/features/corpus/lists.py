"""The corpus panel's Files and Problems tabs, and the base class of all its tabs."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLineEdit, QVBoxLayout, QWidget

from editor.features.corpus.rows import Column, RowList
from editor.state.corpus import Corpus, File
from editor.timeline.view import View
from editor.ui.translation import tr, translated
from editor.ui.widgets import check_box, named
from engine.corpus.checks.problems import Problem, Severity, worst_first
from engine.corpus.checks.thresholds import DEFAULT_THRESHOLDS
from engine.corpus.layouts.status import Status
from engine.corpus.search.words import folded

RIGHT, CENTRE = Qt.AlignmentFlag.AlignRight, Qt.AlignmentFlag.AlignHCenter
_SHOWN: dict[str, Callable[[File], object]] = {
    tr("All"): lambda _: True,
    **{tr(s.value).capitalize(): lambda file, s=s: file.review.status is s for s in Status},
    tr("With errors"): lambda file: file.errors,
    tr("With problems"): lambda file: file.problems,
    tr("With a note"): lambda file: file.review.note,
}
_ORDERS: tuple[Callable[[File], Any], ...] = (
    lambda _: 0,  # they are in the order of their names already
    lambda file: 0 if math.isnan(file.seconds) else file.seconds,
    lambda file: (-file.errors, -len(file.problems or ())),
    lambda file: list(Status).index(file.review.status),
)


class Page(QWidget):
    """A tab of the corpus panel, with a row of controls above a list."""

    changed = Signal()
    list: RowList[Any]
    field: QWidget  # the first control
    title: str
    ends: tuple[str, str, str]  # what is said at the list's start, at its end, and if it is empty

    def __init__(self, view: View) -> None:
        super().__init__()
        self._view = view
        self.corpus: Corpus | None = None

    def show_corpus(self, corpus: Corpus | None) -> None:
        self.corpus = corpus
        self.list.show_rows([], keep_place=False)
        self.refresh()

    def refresh(self) -> None:
        raise NotImplementedError

    def _short(self, name: str) -> str:
        return self.corpus.short(name) if self.corpus else name

    def _lay_out(self, *controls: QWidget, below: QWidget | None = None) -> None:
        self.field = controls[0]
        row, top, column = QHBoxLayout(), QVBoxLayout(), QVBoxLayout(self)
        for number, control in enumerate(controls):
            row.addWidget(control, int(not number))
        row.setSpacing(6)
        top.setContentsMargins(8, 6, 8, 6)
        top.addLayout(row)
        if below:
            top.addWidget(below)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addLayout(top)
        column.addWidget(self.list, 1)


class FilesPage(Page):
    """The Files tab. It sorts and filters only on request, so rows do not move unexpectedly."""

    title = tr("Files")
    ends = (
        tr("That is the start of the files."),
        tr("That is the end of the files."),
        tr("No files are listed."),
    )

    def __init__(self, view: View) -> None:
        super().__init__(view)
        status = max(tr("checked"), tr("flagged"), key=self.fontMetrics().horizontalAdvance)
        columns: list[Column[File]] = [
            Column(tr("File"), lambda file: self._short(file.entry.name), colour=self._name_colour),
            Column(tr("Length"), _length, tr("Length") + "▴", RIGHT),
            Column(tr("Problems"), _count, tr("Problems") + "▴", CENTRE, self._count_colour),
            Column(tr("Status"), _status, f"{status} •", colour=self._status_colour),
        ]
        self.list = RowList(tr("Files"), columns, lambda file: file.key, _about)
        self.list.setTextElideMode(Qt.TextElideMode.ElideLeft)
        self.filter = named(
            QLineEdit(placeholderText=tr("Filter"), clearButtonEnabled=True), tr("Filter")
        )
        self.shown = named(QComboBox(), tr("Show"))
        self.shown.addItems(list(_SHOWN))
        self._sorted: list[File] = []
        self._texts: dict[File, str] = {}  # what the filter looks through
        header = self.list.horizontalHeader()
        header.setSortIndicator(0, Qt.SortOrder.AscendingOrder)
        header.sortIndicatorChanged.connect(self.refresh)
        self.filter.textChanged.connect(self._filter)
        self.filter.returnPressed.connect(self.list.enter)
        self.shown.currentIndexChanged.connect(self._filter)
        self._lay_out(self.filter, self.shown)

    @property
    def order(self) -> tuple[int, bool]:
        """The column that the files are sorted by, and whether they are in reverse."""
        header = self.list.horizontalHeader()
        return header.sortIndicatorSection(), bool(header.sortIndicatorOrder().value)

    @order.setter
    def order(self, order: tuple[int, bool]) -> None:
        if order[0] in range(len(_ORDERS)):
            self.list.horizontalHeader().setSortIndicator(order[0], Qt.SortOrder(int(order[1])))

    def sort_by(self, column: int) -> None:
        """Sort by the column, or reverse the order if it is already sorted by it."""
        self.order = column, self.order == (column, False)

    def refresh(self) -> None:
        column, backwards = self.order
        files = self.corpus.files.values() if self.corpus else ()
        self._sorted = sorted(files, key=_ORDERS[column])[:: -1 if backwards else 1]
        self.list.show_order(column, backwards)
        self.forget_texts()
        self._filter()
        self.list.scrollTo(self.list.currentIndex())

    def _filter(self) -> None:
        files = list(filter(list(_SHOWN.values())[self.shown.currentIndex()], self._sorted))
        terms = folded(self.filter.text()).split()
        if terms and not self._texts:
            self._texts = {file: _searched(file) for file in self._sorted}
        for term in terms:
            files = [file for file in files if term in self._texts[file]]
        self.list.show_rows(files, keep_place=self.list.current in files)
        self.changed.emit()

    def forget_texts(self) -> None:
        self._texts = {}

    def _name_colour(self, file: File) -> str:
        return self._view.theme.muted if file.review.status is Status.EXCLUDED else ""

    def _count_colour(self, file: File) -> str:
        return self._view.theme.alert if file.errors else self._view.theme.muted

    def _status_colour(self, file: File) -> str:
        theme = self._view.theme
        colours = {Status.CHECKED: theme.accent, Status.FLAGGED: theme.energy}
        return colours.get(file.review.status, theme.muted)


class ProblemsPage(Page):
    """The Problems tab, worst first. It omits excluded files and, by default, checked ones."""

    thresholds_changed = Signal()
    title = tr("Problems")
    ends = (
        tr("That is the start of the problems."),
        tr("That is the end of the problems."),
        tr("No problems are listed."),
    )

    def __init__(self, view: View) -> None:
        super().__init__(view)
        columns: list[Column[Problem]] = [
            Column(tr("Problem"), _kind, tr("● Transcript mismatch"), colour=self._colour),
            Column(tr("File"), self._file),
        ]
        self.list = RowList(
            tr("Problems"), columns, lambda p: (p.file, p.kind), lambda p: translated(p.message)
        )
        self.list.setTextElideMode(Qt.TextElideMode.ElideLeft)
        self.warnings = check_box(tr("Warnings"), True)
        self.settled = check_box(tr("Checked files"), False)
        for box in (self.warnings, self.settled):
            box.toggled.connect(self.refresh)
        self.every = check_box(tr("Show all warnings"), False)
        self.every.setToolTip(tr("Also list the slight warnings, which clean speech also gets"))
        self.every.clicked.connect(self._show_every)
        self.warnings.toggled.connect(self.every.setEnabled)
        self._lay_out(self.warnings, self.settled, below=self.every)

    def refresh(self) -> None:
        done = {Status.EXCLUDED} if self.settled.isChecked() else {Status.EXCLUDED, Status.CHECKED}
        files = self.corpus.files.values() if self.corpus else ()
        problems = [
            p for f in files if f.problems and f.review.status not in done for p in f.problems
        ]
        if not self.warnings.isChecked():
            problems = [problem for problem in problems if problem.severity is Severity.ERROR]
        self.every.setChecked(self.corpus is not None and not self.corpus.thresholds.least_score)
        self.list.show_rows(worst_first(problems))
        self.changed.emit()

    def _show_every(self, every: bool) -> None:
        if corpus := self.corpus:
            score = 0 if every else DEFAULT_THRESHOLDS.least_score
            corpus.thresholds = replace(corpus.thresholds, least_score=score)
            self.thresholds_changed.emit()

    def _file(self, problem: Problem) -> str:
        return self._short(self.corpus.files[problem.file].entry.name) if self.corpus else ""

    def _colour(self, problem: Problem) -> str:
        return self._view.theme.alert if problem.severity is Severity.ERROR else ""


def _searched(file: File) -> str:
    kinds = " ".join(f"{problem.kind} {_kind(problem)}" for problem in file.problems or ())
    return folded(f"{file.key} {file.entry.text} {file.review.note} {kinds}")


def _length(file: File) -> str:
    return "" if math.isnan(file.seconds) else f"{file.seconds:.1f} s"


def _count(file: File) -> str:
    """Return the problem count as text. A dot marks errors, so colour is not the only cue."""
    if file.problems is None:
        return "…"
    return f"{'● ' * bool(file.errors)}{len(file.problems) or ''}"


def _status(file: File) -> str:
    return tr(file.review.status.value) + " •" * bool(file.review.note)


def _about(file: File) -> str:
    messages = (translated(problem.message) for problem in file.problems or ())
    return "\n".join(filter(None, [file.key, file.entry.text, file.review.note, *messages]))


def _kind(problem: Problem) -> str:
    sign = "●" if problem.severity is Severity.ERROR else "○"
    return f"{sign} {tr(problem.kind.replace('-', ' '), 'problem').capitalize()}"
