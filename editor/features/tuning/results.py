"""The dialog that shows a listening test's results and collects more."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QDialog, QTreeWidgetItem, QVBoxLayout, QWidget

from editor.features.tuning.listening_dialog import ListeningTestDialog
from editor.features.tuning.plots import report_files, result_plot, write_report
from editor.ui import ask
from editor.ui.settings import Settings
from editor.ui.theme import theme_named
from editor.ui.translation import tr, translated
from editor.ui.widgets import flat_tree, named, plain_label, push_button, row_of
from engine.speech.errors import EntonaError
from engine.tuning.listening.design import ListeningTest
from engine.tuning.listening.page import export_page
from engine.tuning.listening.procedure import KINDS
from engine.tuning.listening.results import import_results
from engine.tuning.listening.statistics import Report, report_on


class ResultsDialog(QDialog):
    """Shows a listening test's results, with buttons to take, export, import and report it."""

    def __init__(self, parent: QWidget, test: ListeningTest, settings: Settings) -> None:
        super().__init__(parent)
        self.setWindowTitle(test.design.title)
        self.resize(860, 720)
        self._test, self._settings = test, settings
        self.summary, self.message = plain_label(role="heading"), plain_label(wrap=True)
        self.table = named(flat_tree(5, 4), tr("Results"))
        first = test.layout.factor or tr("Version")
        self.table.setHeaderLabels(
            [first, tr("Measure"), tr("Value"), tr("95% interval"), tr("Answers")]
        )
        self._plot: QWidget = QWidget()
        actions = {
            tr("&Take the Test…"): self._take,
            tr("Export &Page…"): self._export_page,
            tr("&Import Results…"): self._import,
            tr("&Save Report…"): self._save,
        }
        buttons = [push_button(text, partial(self._do, act)) for text, act in actions.items()]
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(16, 14, 16, 14)
        for widget, height in (
            (self.summary, 0),
            (self._plot, 3),
            (self.table, 2),
            (self.message, 0),
        ):
            self._column.addWidget(widget, height)
        self._column.addLayout(row_of(*buttons, None, push_button(tr("Close"), self.reject)))
        self._do(lambda: "")

    def _do(self, action: Callable[[], str]) -> None:
        try:
            self.message.setText(action())
        except EntonaError as error:
            self.message.setText(translated(error))
        test = self._test
        about = tr(
            "{kind}: {count} trials.",
            kind=tr(KINDS[test.design.kind].title),
            count=len(test.trials),
        )
        try:
            report = report_on(test)
        except EntonaError as error:
            report = Report(test, [], [], [])
            self.message.setText(self.message.text() or translated(error))
        self.summary.setText(
            about + " " + tr("Listeners: {count}.", count=len(report.all_responses))
        )
        self._show(report)

    def _show(self, report: Report) -> None:
        old, self._plot = self._plot, result_plot(report, theme_named(self._settings.theme))
        self._column.replaceWidget(old, self._plot)
        old.deleteLater()
        self.table.clear()
        for series, measure, count, value, low, high in report.fits:
            interval = tr("{low:.4g} to {high:.4g}", low=low, high=high) if low <= high else ""
            QTreeWidgetItem(self.table, [series, measure, f"{value:.4g}", interval, str(count)])
        for condition, measure, count, value, low, high in report.estimates:
            interval = tr("{low:.2f} to {high:.2f}", low=low, high=high) if low <= high else ""
            QTreeWidgetItem(self.table, [condition, measure, f"{value:.2f}", interval, str(count)])
        for between, test, p in report.comparisons:
            verdict = tr("Significant") if p < 0.05 else tr("Not significant")
            QTreeWidgetItem(self.table, [between, test, f"p = {p:.2g}", verdict])

    def _take(self) -> str:
        note = tr("A listener who stopped earlier goes on from there.")
        if listener := ask.text(self, tr("Take the Test"), tr("Listener"), note=note):
            dialog = ListeningTestDialog(self, self._test, listener, self._settings)
            for revealing in (self._plot, self.table):  # others' answers would sway the listener
                revealing.hide()
            dialog.exec()
            self.table.show()
            dialog.deleteLater()
        return ""

    def _export_page(self) -> str:
        stem = self._test.folder / self._test.folder.resolve().name
        if path := ask.file_to_save(self, tr("Export Page"), stem, {tr("Web page"): ".html"}):
            export_page(self._test, path)
            return tr(
                "Wrote {path}. Send it to your listeners, and import the files that they save.",
                path=path,
            )
        return ""

    def _import(self) -> str:
        added, refusals = 0, []
        paths = ask.several_to_open(
            self, tr("Import Results"), self._test.folder, tr("Results (*.json)")
        )
        for path in paths:
            try:
                added += import_results(self._test, path)
            except EntonaError as error:
                refusals.append(translated(error))
        return " ".join([tr("New answers: {added}.", added=added), *refusals[:3]]) if paths else ""

    def _save(self) -> str:
        report = report_on(self._test)
        folder = ask.directory(self, tr("Save Report"), self._test.folder)
        if folder and ask.may_replace(self, report_files(folder)):
            write_report(report, folder)
            return tr("Saved four tables and a plot in {folder}.", folder=folder)
        return ""
