"""The list of the phones that pruning leaves out of a voice, to hear and to restore."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QPushButton

from editor.features.corpus.lists import Page
from editor.features.corpus.rows import Column, RowList
from editor.features.corpus.worker_lock import in_turn
from editor.state.corpus import Corpus
from editor.timeline.view import View
from editor.ui.jobs import Job, JobQueue
from editor.ui.translation import counted, tr, translated
from editor.ui.widgets import plain_label
from engine.corpus.pruning import Outlier, outliers
from engine.corpus.restorations import Restorations
from engine.corpus.stats import corpus_stats
from engine.speech.errors import EntonaError, Progress, ignore


class PrunedPage(Page):
    """The tab of pruned phones. It is recomputed when shown, as corrections change them."""

    restored = Signal()  # a phone was restored, or left out again
    title = tr("Pruned")
    ends = (
        tr("That is the start of the pruned phones."),
        tr("That is the end of the pruned phones."),
        tr("No pruned phones are listed."),
    )

    def __init__(self, view: View) -> None:
        super().__init__(view)
        columns: list[Column[Outlier]] = [
            Column(tr("Phone"), self.phone_of, tr("Phone")),
            Column(tr("Why"), lambda o: tr(o.reason), tr("high in pitch")),
            Column(tr("File"), lambda o: self._short(o.file)),
            Column(tr("Voice"), _state, tr("restored"), colour=self._colour),
        ]
        self.list = RowList(tr("Pruned phones"), columns, lambda o: o[:2], _about)
        self.list.setTextElideMode(Qt.TextElideMode.ElideLeft)
        self.note = plain_label(role="quiet", wrap=True)
        self.button = QPushButton(tr("Restore"), autoDefault=False)
        self.button.clicked.connect(self._toggle_or_explain)
        self.list.chosen.connect(self._show_button)
        self.jobs = JobQueue(self, latest_only=True, visible=True)
        self._lay_out(self.note, self.button)

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    def show_corpus(self, corpus: Corpus | None) -> None:
        self.jobs.cancel()
        super().show_corpus(corpus)

    def refresh(self) -> None:
        if (corpus := self.corpus) is None or not self.isVisible():
            return
        entries = corpus.wanted_entries()

        def work(progress: Progress) -> list[Outlier]:
            stats = corpus_stats(entries, corpus.language, ignore, progress)
            return outliers(stats.phones, corpus.language, Restorations.read(corpus.folder))

        self.note.setText(tr("Measuring the phones…"))
        self._show_button()
        self.jobs.add(
            Job(
                tr("Finding outliers"),
                in_turn(work),
                self._show,
                lambda e: self.note.setText(translated(e)),
            )
        )

    def phone_of(self, outlier: Outlier) -> str:
        assert self.corpus
        return self.corpus.shown_alphabet(self._view.settings.phone_alphabet).name_of(outlier.phone)

    def toggle(self) -> None:
        """Restore the current phone, or leave it out again."""
        corpus, outlier = self.corpus, self.list.current
        if corpus is None or outlier is None:
            raise EntonaError(tr("Choose a phone in the Pruned list first."))
        restorations, changed = Restorations.read(corpus.folder), not outlier.restored
        restorations.mark(outlier.file, outlier.phone, outlier.span, restored=changed)
        restorations.save(corpus.writable_folder())
        self._show([o._replace(restored=changed) if o is outlier else o for o in self.list.rows])
        self.restored.emit()

    def _toggle_or_explain(self) -> None:
        try:
            self.toggle()
        except EntonaError as error:
            self._view.session.notify(error)

    def _show(self, found: list[Outlier]) -> None:
        restored = sum(each.restored for each in found)
        self.list.show_rows(found)
        self.note.setText(
            counted(
                len(found) - restored,
                tr("{count:,} phone left out, {restored:,} restored."),
                tr("{count:,} phones left out, {restored:,} restored."),
                restored=restored,
            )
        )
        self._show_button()

    def _show_button(self) -> None:
        outlier = self.list.current
        self.button.setEnabled(outlier is not None)
        self.button.setText(tr("Leave Out") if outlier and outlier.restored else tr("Restore"))

    def _colour(self, outlier: Outlier) -> str:
        return self._view.theme.accent if outlier.restored else self._view.theme.muted


def _state(outlier: Outlier) -> str:
    return tr("restored") if outlier.restored else tr("left out")


def _about(outlier: Outlier) -> str:
    place = tr("{file} at {start:.2f} s", file=outlier.file, start=outlier.span.start)
    return place + "\n" + tr("{distance:.1f} deviations away", distance=outlier.distance)
