"""The dialog in which a stimulus set is designed, previewed and exported."""

from itertools import count
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QAbstractSpinBox, QComboBox, QDialogButtonBox, QLineEdit

from editor.commands.context import Context
from editor.features.stimuli.design_scope import DesignScope
from editor.features.stimuli.factor_grid import FactorGrid
from editor.features.stimuli.factor_row import place_box
from editor.features.stimuli.preview import Preview
from editor.ui import ask
from editor.ui.destination import DestinationForm
from editor.ui.translation import tr, translated
from editor.ui.widgets import check_box, named, number_box, plain_label, push_button, row_of
from engine.document.model import Document
from engine.document.stimulus_design import Factor, StimulusDesign
from engine.export.files import LOUDNESS_LIMITS
from engine.export.stimuli.exporting import checked_makers
from engine.export.stimuli.grid import cells_of, files_of_set
from engine.speech.errors import EntonaError

_USUAL_LOUDNESS = -23.0  # LUFS, which leaves room for the peaks of speech


class Designer(DestinationForm):
    """A form that edits one of the document's designs, or a new one.

    Once it is accepted, `document` has the design, and `exports` tells whether to write the set.
    With `wants_test`, a listening test is then made of it.
    """

    def __init__(self, ctx: Context, title: str, stem: str, factors: tuple[Factor, ...]) -> None:
        super().__init__(ctx.window, title, ctx.project.folder)
        self.scope, self.exports, self._is_loading = DesignScope(ctx.session), True, False
        self.document, self.wants_test = self.scope.document, False
        self._sentences = self.scope.sentence_choices()
        self._choices = [*self.document.designs, self._new_design(stem, factors)]
        self.sets, self.sentences = QComboBox(), named(QComboBox(), tr("Sentences"))
        self.sets.addItems([*(each.name for each in self.document.designs), tr("New set")])
        self.name = named(QLineEdit(), tr("Name"))
        self.delete = push_button(tr("Delete Set"), self._delete)
        self.factors = FactorGrid(self.scope, ctx.project.folder)
        self.preview = Preview(self, ctx.view.theme, ctx.settings)
        self.part = place_box(tr("Part"), self.scope.places)
        self.only_part = check_box(tr("Export only this part"), False)
        self.margin = named(number_box(0, 10_000, "ms", 0, 10), tr("Margin"))
        self.fade = named(number_box(0, 10_000, "ms", 0, 5), tr("Fade"))
        self.matches = check_box(tr("Match loudness at"), False)
        self.loudness = named(number_box(*LOUDNESS_LIMITS, "LUFS"), tr("Loudness"))
        self.corrects = check_box(tr("Correct until measured as asked"), True)
        self.labels = check_box(tr("A TextGrid and a PitchTier beside each"), False)
        self._lay_out(can_save=ctx.session.active.is_script)
        self.sets.setCurrentIndex(len(self._choices) - 1 if factors else 0)
        self._connect()
        self._load()
        self.factors.add_button.setFocus()

    @property
    def design(self) -> StimulusDesign:
        return StimulusDesign(
            name=self.name.text().strip(),
            factors=self.factors.factors,
            sentences=self._sentences[self.sentences.currentText()],
            part=self.part.currentText().strip(),
            only_part=self.only_part.isChecked(),
            margin=self.margin.value() / 1000,
            fade=self.fade.value() / 1000,
            loudness=self.loudness.value() if self.matches.isChecked() else None,
            corrects=self.corrects.isChecked(),
            labels=self.labels.isChecked(),
        )

    def files(self) -> list[Path]:
        design, document = self.design, self._document_with_design()
        if (
            ask.wait_for(self, tr("Checking"), lambda p: checked_makers(document, design, p))
            is None
        ):
            raise EntonaError(tr("Nothing was exported."))
        self.document = document
        return self.paths

    @property
    def paths(self) -> list[Path]:
        """The sounds of the design in `document`, followed by its table."""
        design = self.document.designs[0]
        return files_of_set(self.destination, design.name, len(cells_of(self.document, design)))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Let Enter in a number or a place only confirm it, as its preview is wanted first."""
        is_enter = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if not (is_enter and isinstance(self.focusWidget(), QAbstractSpinBox | QComboBox)):
            super().keyPressEvent(event)

    def _new_design(self, stem: str, factors: tuple[Factor, ...]) -> StimulusDesign:
        taken = {each.name for each in self.document.designs}
        names = (f"{stem}{number if number > 1 else ''}" for number in count(1))
        return StimulusDesign(
            name=next(name for name in names if name not in taken),
            factors=tuple(map(self.scope.placed, factors)),
            sentences=next(iter(self._sentences.values())),
            part=self.scope.place,
        )

    def _lay_out(self, *, can_save: bool) -> None:
        self.resize(1000, 680)
        name, sentences = plain_label(tr("Name")), plain_label(tr("Sentences"))
        top = row_of(
            named(self.sets, tr("Set")), self.delete, name, self.name, sentences, self.sentences
        )
        self.rows.addRow(tr("Set"), top)
        self.rows.addRow(self.factors)
        self.rows.addRow(self.preview)
        margin, fade = plain_label(tr("Margin")), plain_label(tr("Fade"))
        part = row_of(self.part, self.only_part, margin, self.margin, fade, self.fade, None)
        self.rows.addRow(tr("Part"), part)
        self.rows.addRow("", row_of(self.matches, self.loudness, self.corrects, self.labels, None))
        self.add_folder()
        test = push_button(tr("Export and Make &Test…"), self._export_for_test)
        self.buttons.addButton(test, QDialogButtonBox.ButtonRole.ActionRole)
        if can_save:
            save = push_button(tr("&Save Design"), self._save)
            self.buttons.addButton(save, QDialogButtonBox.ButtonRole.ActionRole)

    def _connect(self) -> None:
        self.sets.currentIndexChanged.connect(self._load)
        self.factors.changed.connect(self._update)
        for signal in (
            *(box.currentTextChanged for box in (self.sentences, self.part)),
            *(box.toggled for box in (self.only_part, self.matches, self.corrects)),
            *(box.valueChanged for box in (self.margin, self.fade, self.loudness)),
            self.name.textChanged,
        ):
            signal.connect(lambda _: self._update())
        self.preview.problem.connect(self.problem.setText)
        self.preview.bases_found.connect(self._note_bases)
        self.finished.connect(self.preview.audition.stop)

    def _load(self) -> None:
        """Show the set that is chosen."""
        design, self._is_loading = self._choices[self.sets.currentIndex()], True
        self.delete.setVisible(design in self.scope.document.designs)
        self._sentences = self.scope.sentence_choices()
        if design.sentences not in self._sentences.values():
            saved = tr("As saved: {count}", count=len(design.sentences))
            self._sentences = {saved: design.sentences} | self._sentences
        self.sentences.clear()
        self.sentences.addItems(list(self._sentences))
        self.sentences.setCurrentIndex(list(self._sentences.values()).index(design.sentences))
        self.name.setText(design.name)
        self.factors.show_factors(design.factors)
        self.part.setCurrentText(design.part)
        self.only_part.setChecked(design.only_part)
        self.margin.setValue(1000 * design.margin)
        self.fade.setValue(1000 * design.fade)
        self.matches.setChecked(design.loudness is not None)
        self.loudness.setValue(design.loudness or _USUAL_LOUDNESS)
        self.corrects.setChecked(design.corrects)
        self.labels.setChecked(design.labels)
        self._is_loading = False
        self._update()

    def _update(self) -> None:
        if not self._is_loading:
            design = self.design
            self.margin.setEnabled(design.only_part)
            self.fade.setEnabled(design.only_part)
            self.loudness.setEnabled(design.loudness is not None)
            self.preview.show_design(self.scope.document_for(design), design)

    def _note_bases(self, bases: dict[int, float]) -> None:
        for index, row in enumerate(self.factors.rows):
            row.base = bases.get(index, row.base)

    def _document_with_design(self) -> Document:
        design, old = self.design, self._choices[self.sets.currentIndex()]
        document = self.scope.document_for(design)
        cells_of(document, design)
        if design.name != old.name and any(each.name == design.name for each in document.designs):
            raise EntonaError(tr("Another set has that name; choose a new one."))
        return document.with_design(design, old.name)

    def _export_for_test(self) -> None:
        self.accept()
        self.wants_test = self.result() == self.DialogCode.Accepted

    def _save(self) -> None:
        try:
            self._close_with(self._document_with_design())
        except EntonaError as error:
            self.problem.setText(translated(error))

    def _delete(self) -> None:
        name, document = self._choices[self.sets.currentIndex()].name, self.scope.document
        self._close_with(document.without_design(name))

    def _close_with(self, document: Document) -> None:
        self.document, self.exports = document, False
        self.done(self.DialogCode.Accepted)
