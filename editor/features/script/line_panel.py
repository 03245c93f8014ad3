"""The script's settings for the selected sentences: id, voice, domain and pause."""

from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QFormLayout, QLineEdit, QWidget

from editor.state.session import Session
from editor.state.unit_edits import edit_units
from editor.ui.translation import tr
from editor.ui.widgets import number_box, plain_label
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Sentence, SynthesizedSource, supports
from engine.edits.prosody import pacing
from engine.edits.units import units
from engine.synthesis.unit_selection.voice.domains import domains_of
from engine.synthesis.unit_selection.voice.store import installed_voices
from engine.synthesis.voice import Capability


class LinePanel(QWidget):
    """A form for the id, voice, domain and pause of the selected sentences."""

    voice_chosen = Signal(str)

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.id, self.voice, self.domain = QLineEdit(), QComboBox(), QComboBox()
        self.id.setPlaceholderText(tr("Names its file"))
        self.pause = number_box(0, pacing.LONGEST_PAUSE, "s", 2, 0.1)
        self.slot = plain_label(wrap=True)
        self._rows = rows = QFormLayout(self)
        rows.setContentsMargins(8, 6, 8, 8)
        rows.setVerticalSpacing(4)
        fields = self.id, self.voice, self.domain, self.pause, self.slot
        for label, field in zip(
            (tr("Id"), tr("Voice"), tr("Domain"), tr("Pause"), tr("Slot")), fields, strict=True
        ):
            rows.addRow(label, field)
        for box in (self.voice, self.domain):
            box.setSizeAdjustPolicy(box.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.pause.setToolTip(tr("The pause that ends the sentence"))
        self.id.editingFinished.connect(self._set_id)
        self.voice.activated.connect(lambda: self.voice_chosen.emit(self.voice.currentData()))
        self.domain.activated.connect(self._set_domain)
        self.pause.valueChanged.connect(self._set_pause)
        self._shown: Sentence | None = None
        session.selected.connect(self.refresh)
        session.jobs.failed.connect(lambda: self.refresh(always=True))
        self.hide()

    def refresh(self, *, always: bool = False) -> None:
        sentence = None if self._session.state.labelling else self._session.state.sentence
        self.setVisible(sentence is not None)
        if sentence is None or (sentence is self._shown and not always):
            return
        edited = EditedSentence(sentence)
        self._shown, source, slot = sentence, edited.sentence.source, edited.sentence.slot
        self.id.setText(edited.sentence.id)
        self.pause.blockSignals(True)
        self.pause.setValue(pacing.closing_pause(edited).length)
        self.pause.blockSignals(False)
        self._rows.setRowVisible(self.slot, slot is not None)
        if slot:
            over = edited.span.end - slot.length
            fits = tr("{start:.2f} to {end:.2f} s", start=slot.start, end=slot.end)
            late = tr(
                "{start:.2f} to {end:.2f} s; runs over by {over:.2f} s",
                start=slot.start,
                end=slot.end,
                over=over,
            )
            self.slot.setText(late if over > 0.005 else fits)
        self.voice.clear()
        self.domain.clear()
        self._rows.setRowVisible(self.voice, source.voice is not None)
        self._rows.setRowVisible(self.domain, supports(source, Capability.DOMAINS))
        if source.synthesized:
            self._list_choices(source.synthesized)

    def _list_choices(self, source: SynthesizedSource) -> None:
        voice, domains = source.voice, domains_of(source.voice)
        self.voice.addItem(voice.name, str(voice.folder))
        for name, folder in installed_voices().items():
            if folder.resolve() == voice.folder:
                self.voice.setItemData(0, name)
            else:
                self.voice.addItem(name, name)
        chosen = domains.choose(source.utterance)
        self.domain.addItem(tr("Auto: {chosen}", chosen=chosen), "")
        for name in dict.fromkeys(filter(None, [*domains.names, source.domain])):
            self.domain.addItem(name, name)
        self.domain.setCurrentIndex(self.domain.findData(source.domain))
        self.domain.setToolTip(
            tr("Its words are most like those of “{chosen}”", chosen=chosen).replace("<", "‹")
        )

    def _set_id(self) -> None:
        if self.id.isModified():
            self.id.setModified(False)
            id = self.id.text().strip()
            self._session.edit(
                tr("Set Id"), lambda edited, _: EditedSentence(replace(edited.sentence, id=id))
            )

    def _set_domain(self) -> None:
        domain = self.domain.currentData()
        edit_units(
            self._session, tr("Set Domain"), lambda edited, _: units.set_domain(edited, domain)
        )

    def _set_pause(self, seconds: float) -> None:
        self._session.edit(
            tr("Set Pause"), lambda edited, _: pacing.set_closing_pause(edited, seconds)
        )
