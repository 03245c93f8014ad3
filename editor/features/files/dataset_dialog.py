"""Exporting the open document, or the whole corpus, as a dataset of clips."""

from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QDoubleSpinBox

from editor.commands.command import Command
from editor.commands.context import Context
from editor.features.files.export_dialog import SAMPLE_RATES
from editor.ui import ask
from editor.ui.destination import DestinationForm
from editor.ui.jobs import Job
from editor.ui.translation import tr
from editor.ui.widgets import named, number_box
from engine.export.dataset.exporting import METADATA, DatasetReport
from engine.export.dataset.folder import earlier_files
from engine.export.dataset.options import DIVISIONS, MOST_MARGIN, DatasetOptions
from engine.export.files import safe_name
from engine.formats.inputs import protecting
from engine.project.datasets import check_outside_corpus, dataset_from_paths, dataset_from_sentences
from engine.speech.errors import EntonaError, joined
from engine.speech.tiers import IntervalTier

DOCUMENT, CORPUS, CHECKED = range(3)
_ALL_TOGETHER, _FOLDER_EACH = range(2)
_USUAL = DatasetOptions()


class DatasetForm(DestinationForm):
    """The Export Dataset form. It offers the tiers and speakers of the open document."""

    def __init__(self, ctx: Context) -> None:
        corpus = ctx.project.corpus
        self._corpus = corpus.folder if corpus else None
        is_corpus = corpus and (ctx.project.in_corpus or not ctx.session.document.sentences)
        near = corpus.folder if corpus and is_corpus else ctx.project.folder / ctx.project.name
        folder = near.resolve().with_name(safe_name(f"{near.resolve().name}-dataset"))
        note = tr(
            "Clips with their labels, listed in {metadata} as in LJSpeech.", metadata=METADATA
        )
        super().__init__(ctx.window, tr("Export Dataset"), folder, note)
        scopes = [tr("The open document"), tr("The corpus"), tr("The corpus’s checked files")]
        self.what = self.add_menu(tr("Export"), scopes, CORPUS if is_corpus else DOCUMENT)
        self.rows.setRowVisible(self.what, bool(corpus))
        self.add_folder()
        labels = [each.speech.labels for each in ctx.session.document.recordings]
        tiers = (t.name for each in labels for t in each.tiers if isinstance(t, IntervalTier))
        self.by = self.add_menu(tr("Cut by"), [tr("Sentence"), tr("Pause"), tr("Tier")])
        self.tier = self.add_menu(tr("Tier"), list(dict.fromkeys(tiers)))
        self.tier.setEditable(True)  # another file of the corpus may have other tiers
        self.pause = self._add_seconds(tr("Shortest pause"), _USUAL.pause, 0.01, 10)
        self.shortest = self._add_seconds(tr("Shortest clip"), _USUAL.shortest, 0, 3600)
        self.longest = self._add_seconds(tr("Longest clip"), _USUAL.longest, 0.1, 3600)
        self.margin = self._add_seconds(tr("Margin"), _USUAL.margin, 0, MOST_MARGIN)
        rates = [f"{rate} Hz" if rate else tr("As the source") for rate in SAMPLE_RATES]
        self.rate = self.add_menu(tr("Sample rate"), rates)
        self.mono = self.add_check(tr("Mono"), False)
        self.sixteen_bit = self.add_check(tr("16 bit"), False)
        speakers = dict.fromkeys(name for each in labels for name in each.word_tiers if name)
        self.speaker = self.add_menu(
            tr("Speakers"), [tr("All together"), tr("A folder for each"), *speakers]
        )
        self.skip_overlaps = self.add_check(tr("Overlapping speech"), False, tr("Leave out"))
        self.skip_doubts = self.add_check(tr("Doubtful places"), False)
        self.by.currentIndexChanged.connect(self._show_division)
        self._show_division()
        self.folder.setFocus()

    def options(self) -> DatasetOptions:
        by, speaker = DIVISIONS[self.by.currentIndex()], self.speaker.currentIndex()
        return DatasetOptions(
            by=by,
            tier=self.tier.currentText() if by == "tier" else "",
            pause=self.pause.value(),
            shortest=self.shortest.value(),
            longest=self.longest.value(),
            margin=self.margin.value(),
            rate=SAMPLE_RATES[self.rate.currentIndex()],
            depth="16" if self.sixteen_bit.isChecked() else "",
            mono=self.mono.isChecked(),
            speaker="" if speaker in (_ALL_TOGETHER, _FOLDER_EACH) else self.speaker.currentText(),
            speaker_folders=speaker == _FOLDER_EACH,
            skip_overlaps=self.skip_overlaps.isChecked(),
            skip_doubts=self.skip_doubts.isChecked(),
        )

    def files(self) -> list[Path]:
        self.options()
        if not (folder := self.destination).is_absolute():
            raise EntonaError(tr("Give the whole path of a folder."))
        if self._corpus:
            check_outside_corpus(folder, self._corpus)
        check = protecting(ask.files_in_use(self))(lambda _: earlier_files(folder))
        return [] if ask.wait_for(self, tr("Reading"), check) == [] else [folder]

    def _add_seconds(self, label: str, value: float, low: float, high: float) -> QDoubleSpinBox:
        box = named(number_box(low, high, "s", 2, 0.1 if high < 60 else 1), label)
        box.setValue(value)
        self.rows.addRow(label, box)
        return box

    def _show_division(self) -> None:
        by = DIVISIONS[self.by.currentIndex()]
        self.rows.setRowVisible(self.tier, by == "tier")
        self.rows.setRowVisible(self.pause, by == "pause")


def export_dataset(ctx: Context) -> None:
    form, session, corpus = DatasetForm(ctx), ctx.session, ctx.project.corpus
    if not form.ask():
        return
    scope, settings = form.what.currentIndex(), (form.destination, form.options(), session.notify)

    def done(report: DatasetReport) -> None:
        session.notify(joined(filter(None, [report.written, report.omissions])))

    def start() -> None:
        if corpus and scope != DOCUMENT:
            tab = ctx.project.documents.corpus_file  # the corpus is read from disk
            if tab and not ctx.project.documents.may_close([tab]):
                return
            work = partial(
                dataset_from_paths,
                [corpus.folder],
                *settings,
                language=corpus.language.code,
                checked_only=scope == CHECKED,
            )
        else:
            sentences, name = session.document.sentences, ctx.project.name
            work = partial(
                dataset_from_sentences, sentences, name, *settings, language=ctx.language
            )
        ctx.exports.add(Job(tr("Exporting"), work, done))

    session.after_edits(start)


def _has_speech(ctx: Context) -> bool:
    return bool(ctx.session.document.sentences or ctx.project.corpus)


COMMAND = Command("file.dataset", tr("Export Dataset…"), export_dataset, needs=_has_speech)
