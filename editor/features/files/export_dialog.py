"""Choosing what to export, in which format, and with which files beside it."""

from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QGridLayout, QHBoxLayout, QWidget

from editor.state.editing_state import State
from editor.ui.destination import DestinationForm
from editor.ui.translation import tr
from editor.ui.widgets import check_box, number_box
from engine.export.files import (
    LOUDNESS_LIMITS,
    ExportSettings,
    file_names,
    protect_sources,
    written_by,
)
from engine.export.mix import Mix, Part

FORMATS = {
    tr("WAV, 16 bit"): (".wav", "16"),
    tr("WAV, 24 bit"): (".wav", "24"),
    tr("WAV, 32-bit float"): (".wav", "float"),
    tr("FLAC, 16 bit"): (".flac", "16"),
    tr("FLAC, 24 bit"): (".flac", "24"),
    "Ogg Vorbis": (".ogg", ""),
    "MP3": (".mp3", ""),
}
_RATES = (None, 8000, 16000, 22050, 24000, 44100, 48000, 96000)
_COMPANIONS = {
    ".TextGrid": "TextGrid", ".PitchTier": "PitchTier", ".srt": "SRT", ".vtt": "WebVTT",
    ".json": tr("JSON times"), ".xtc": "XTC", ".syn": tr("SYN lips"), ".tsv": tr("Rhubarb lips"),
}  # fmt: skip
WHOLE, EACH, SELECTION = range(3)


class ExportForm(DestinationForm):
    """The Export Audio form. Each window keeps one, so that it remembers the last choices."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("Export Audio"), Path())
        self._state: State | None = None
        self._project: tuple[str, Path] | None = None
        self.what = self.add_menu(
            tr("Export"), [tr("The whole script"), tr("A file for each line"), tr("The selection")]
        )
        self.what.currentIndexChanged.connect(self._suggest_name)
        self.name = self.add_text(tr("Name"), "")
        self.name.setToolTip(
            tr("{n} is a line’s number, {id} its id, {text} its first words, {name} the project’s")
        )
        self.add_folder()
        self.format = self.add_menu(tr("Format"), list(FORMATS))
        self.rate = self.add_menu(
            tr("Sample rate"), [f"{r} Hz" if r else tr("As it is") for r in _RATES]
        )
        self._add_loudness()
        self.companions = {s: check_box(n, s == ".TextGrid") for s, n in _COMPANIONS.items()}
        boxes = QGridLayout()
        for place, box in enumerate(self.companions.values()):
            boxes.addWidget(box, *divmod(place, 4))
        self.rows.addRow(tr("Beside it"), boxes)
        self.rows.addRow(self.problem)
        self.rows.addRow(self.buttons)

    def ask_about(self, state: State, name: str, folder: Path) -> bool:
        self._state = state
        if self._project != (name, folder):
            self._project = name, folder
            self.folder.setText(str(folder))
            self._suggest_name()
        self.problem.clear()
        self.name.selectAll()
        self.name.setFocus()
        return bool(self.exec())

    def settings(self) -> ExportSettings:
        return ExportSettings(
            list(FORMATS.values())[self.format.currentIndex()][1],
            _RATES[self.rate.currentIndex()],
            self.loudness.value() if self.normalise.isChecked() else None,
            self.ceiling.value(),
            tuple(suffix for suffix, box in self.companions.items() if box.isChecked()),
        )

    def mixes(self) -> list[tuple[Path, Mix]]:
        assert self._state
        assert self._project
        sentences = self._state.document.sentences
        if self.what.currentIndex() == SELECTION:
            mixes = [
                Mix(tuple(Part(edited.sentence, span) for _, edited, span in self._state.targets()))
            ]
        elif self.what.currentIndex() == EACH:
            mixes = Mix.of(sentences).by_line()
        else:
            mixes = [Mix.of(sentences, timed=True)]
        suffix = list(FORMATS.values())[self.format.currentIndex()][0]
        template = (self.name.text().strip() or "{name}").removesuffix(suffix) + suffix
        names = file_names(template, mixes, self._project[0])
        return [(self.destination / name, mix) for name, mix in zip(names, mixes, strict=True)]

    def files(self) -> list[Path]:
        assert self._state
        paths = [each for path, _ in self.mixes() for each in written_by(path, self.settings())]
        protect_sources(paths, self._state.document.sentences)
        return paths

    def _add_loudness(self) -> None:
        self.normalise = QCheckBox(tr("Set to"))
        self.loudness = number_box(*LOUDNESS_LIMITS, "LUFS")
        self.loudness.setValue(-16)
        self.ceiling = number_box(-20, 0, "dBTP", step=0.5)
        self.ceiling.setPrefix(tr("peaks under") + " ")
        self.ceiling.setValue(-1)
        for box in (self.loudness, self.ceiling):
            box.setEnabled(False)
            self.normalise.toggled.connect(box.setEnabled)
        self._add_row(tr("Loudness"), self.normalise, self.loudness, self.ceiling)

    def _add_row(self, label: str, *widgets: QWidget) -> None:
        row = QHBoxLayout()
        for widget in widgets:
            row.addWidget(widget)
        self.rows.addRow(label, row)

    def _suggest_name(self) -> None:
        name = self._project[0] if self._project else ""
        has_ids = self._state and any(sentence.id for sentence in self._state.document.sentences)
        each = "{id}" if has_ids else "{n}-{text}"
        suggestions = {WHOLE: f"{name}-edited", EACH: each, SELECTION: f"{name}-part"}
        self.name.setText(suggestions[self.what.currentIndex()])
