"""The Compare tab: the figures of agreement, the confusion table, and the current difference."""

from collections import Counter
from functools import partial

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtWidgets import (
    QComboBox,
    QGridLayout,
    QHeaderView,
    QSizePolicy,
    QTableView,
    QVBoxLayout,
    QWidget,
)

from editor.commands.context import Context
from editor.features.comparing.confusion import ConfusionModel, label_name
from editor.features.comparing.controller import KEEP_STEP, TAKE_STEP, ComparisonController
from editor.features.comparing.navigator import DifferenceNavigator, describe
from editor.features.comparing.versions import pooled_by_tier
from editor.ui.translation import tr
from editor.ui.widgets import (
    check_box,
    literal,
    named,
    number_box,
    plain_label,
    push_button,
    row_of,
)
from engine.corpus.comparison.agreement import TOLERANCES_MS, Agreement
from engine.speech.errors import shorten


class ComparisonPanel(QWidget):
    """Shows how well one tier agrees with its partner, and chooses what to walk through."""

    def __init__(
        self, ctx: Context, controller: ComparisonController, navigator: DifferenceNavigator
    ) -> None:
        super().__init__()
        self._controller, self._navigator = controller, navigator
        self.title = plain_label(role="quiet", wrap=True)
        self.tier = named(QComboBox(), tr("Tier"))
        self.scope = named(QComboBox(), tr("Files to count"))
        self.scope.addItems([tr("This file"), tr("All files")])
        self.figures = [plain_label(role="heading") for _ in range(len(TOLERANCES_MS) + 2)]
        self.model = ConfusionModel(ctx.view)
        self.table = self._confusion_table()
        self.tolerance = named(number_box(0, 250, "ms", 0, 5), tr("Tolerance"))
        self.tolerance.setValue(1000 * controller.filter.tolerance)
        self.only = check_box("", False)
        self.status = plain_label(wrap=True)
        for widget in (self.title, self.tier, self.only, self.status):  # which hold users' text
            widget.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._lay_out(ctx)
        self.tier.activated.connect(self._choose_tier)
        self.only.clicked.connect(self._choose_tier)
        self.scope.activated.connect(self.refresh)
        self.tolerance.valueChanged.connect(
            lambda ms: controller.set_filter(controller.filter._replace(tolerance=ms / 1000))
        )
        controller.changed.connect(self.refresh)
        ctx.session.selected.connect(self._show_status)
        ctx.view.changed.connect(self._show_status)

    def _confusion_table(self) -> QTableView:
        table = named(QTableView(), tr("Confusion table"))
        table.setToolTip(tr("My labels are down, and theirs across. Click a cell for its cases."))
        table.setModel(self.model)
        table.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        table.verticalHeader().setDefaultSectionSize(22)
        table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        table.horizontalHeader().setResizeContentsPrecision(0)
        table.clicked.connect(self._choose_cell)
        table.activated.connect(self._choose_cell)
        return table

    def _lay_out(self, ctx: Context) -> None:
        grid = QGridLayout()
        grid.setVerticalSpacing(0)
        names = [*(f"≤{ms} ms" for ms in TOLERANCES_MS), tr("Labels"), tr("Kappa")]
        for number, (name, figure) in enumerate(zip(names, self.figures, strict=True)):
            grid.addWidget(plain_label(name, "quiet"), 0, number, Qt.AlignmentFlag.AlignCenter)
            grid.addWidget(named(figure, name), 1, number, Qt.AlignmentFlag.AlignCenter)
        titles = {"keep": KEEP_STEP, "take": TAKE_STEP, "next": tr("Next")}
        buttons = (
            push_button(title, partial(ctx.command_wanted.emit, f"compare.{id}"))
            for id, title in titles.items()
        )
        choices = row_of(self.tier, self.scope)
        choices.setStretch(0, 1)
        filters = row_of(self.only, plain_label(tr("Tolerance")), self.tolerance)
        filters.setStretch(0, 1)
        column = QVBoxLayout(self)
        column.setContentsMargins(8, 4, 8, 6)
        column.setSpacing(4)
        column.addWidget(self.title)
        column.addLayout(choices)
        column.addLayout(grid)
        column.addWidget(self.table, 1)
        column.addLayout(filters)
        column.addWidget(self.status)
        column.addLayout(row_of(*buttons))

    def refresh(self) -> None:
        controller, places = self._controller, self._controller.places
        self.title.setText(self._title())
        self.scope.setVisible(controller.folder is not None)
        if controller.folder and self.scope.currentIndex():
            agreements = controller.totals
        else:
            agreements = pooled_by_tier([places.comparison] if places else [])
        if agreements:  # or else the choice of tier would be lost between two files
            self._list_tiers(agreements)
        agreement = agreements.get(self.tier.currentText())
        texts = _figures(agreement) if agreement else ["–"] * len(self.figures)
        for label, text in zip(self.figures, texts, strict=True):
            label.setText(text)
        self.model.show(agreement.confusion if agreement else Counter())
        cell = controller.filter.cell
        self.only.setChecked(controller.filter.tier is not None)
        self.only.setText(
            literal(
                tr("Only {mine} → {theirs}", mine=label_name(cell[0]), theirs=label_name(cell[1]))
            )
            if cell
            else tr("Only this tier")
        )
        self._show_status()

    def _list_tiers(self, agreements: dict[str, Agreement]) -> None:
        """List the tiers, and keep the chosen one or else choose the one with the most labels."""
        chosen = self._controller.filter.tier or self.tier.currentText()
        if chosen not in agreements:
            chosen = max(agreements, key=lambda name: agreements[name].confusion.total())
        if [self.tier.itemText(index) for index in range(self.tier.count())] != list(agreements):
            self.tier.clear()
            self.tier.addItems(list(agreements))
        self.tier.setCurrentText(chosen)

    def _title(self) -> str:
        version, places = self._controller.version, self._controller.places
        if version is None:
            return tr("The other folder has no labels for this recording.")
        lines = [tr("Theirs: {title}", title=version.title)]
        mine, theirs = places.comparison.unpaired if places else ([], [])
        if mine:
            lines.append(tr("Only in mine: {tiers}", tiers=shorten(", ".join(mine), 80)))
        if theirs:
            lines.append(tr("Only in theirs: {tiers}", tiers=shorten(", ".join(theirs), 80)))
        return "\n".join(lines)

    def _show_status(self) -> None:
        places = self._controller.places
        if places is None:
            self.status.clear()
            return
        place = self._controller.selected
        count = tr("Left in this file: {count}", count=len(places.left(self._controller.kept())))
        self.status.setText("\n".join([count, describe(place) if place else "\n"]))

    def _choose_tier(self) -> None:
        tier = self.tier.currentText() if self.only.isChecked() else None
        self._controller.set_filter(self._controller.filter._replace(tier=tier, cell=None))

    def _choose_cell(self, index: QModelIndex) -> None:
        if index.data():
            tier, cell = self.tier.currentText(), self.model.cell_at(index)
            self._controller.set_filter(self._controller.filter._replace(tier=tier, cell=cell))
            if self._controller.folder and self.scope.currentIndex():
                self._navigator.go_to_first_in_corpus()
            else:
                self._navigator.step(1, from_edge=True)


def _figures(agreement: Agreement) -> list[str]:
    shares = [*map(agreement.boundaries_within, TOLERANCES_MS), agreement.labels_equal]
    kappa = agreement.kappa
    return [f"{share:.1%}" for share in shares] + ["–" if kappa is None else f"{kappa:.3f}"]
