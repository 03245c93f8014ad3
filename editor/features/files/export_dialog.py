"""Choosing what to export, in which format, and with which files beside it."""

from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QGridLayout, QHBoxLayout, QWidget

from editor.state.editing_state import State
from editor.ui import ask
from editor.ui.destination import DestinationForm
from editor.ui.translation import tr, translated
from editor.ui.widgets import check_box, number_box, plain_label
from engine.export.files import (
    LOUDNESS_LIMITS,
    ExportSettings,
    check_export,
    check_formats,
    file_names,
)
from engine.export.mix import Mix, Part
from engine.export.origin import source_depth
from engine.formats.audio import CONTAINERS
from engine.speech.errors import EntonaError

FORMATS = {
    tr("WAV, as the source"): (".wav", ""),
    tr("WAV, 16 bit"): (".wav", "16"),
    tr("WAV, 24 bit"): (".wav", "24"),
    tr("WAV, 32 bit"): (".wav", "32"),
    tr("WAV, 32-bit float"): (".wav", "float"),
    tr("FLAC, as the source"): (".flac", ""),
    tr("FLAC, 16 bit"): (".flac", "16"),
    tr("FLAC, 24 bit"): (".flac", "24"),
    "Ogg Vorbis": (".ogg", ""),
    "MP3": (".mp3", ""),
    "M4A (AAC)": (".m4a", ""),
}
_DEPTHS = {"16": tr("16 bit"), "24": tr("24 bit"), "32": tr("32 bit"), "float": tr("32-bit float")}
_BIT_RATES = (None, 16, 24, 32, 48, 64, 96, 128, 160, 192, 256, 320)
SAMPLE_RATES = (None, 8000, 16000, 22050, 24000, 44100, 48000, 96000)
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
            tr("Sample rate"), [f"{r} Hz" if r else tr("As the source") for r in SAMPLE_RATES]
        )
        self.bit_rate = self.add_menu(
            tr("Bit rate"), [f"{r} kbit/s" if r else tr("Automatic") for r in _BIT_RATES]
        )
        self.source = plain_label(wrap=True)
        self.rows.addRow(tr("Source"), self.source)
        self.markers = check_box(tr("A cue marker at each sentence"), False)
        self.rows.addRow(tr("Markers"), self.markers)
        for menu in (self.what, self.format):
            menu.currentIndexChanged.connect(self._show_format)
        self._add_loudness()
        self.companions = {s: check_box(n, s == ".TextGrid") for s, n in _COMPANIONS.items()}
        boxes = QGridLayout()
        for place, box in enumerate(self.companions.values()):
            boxes.addWidget(box, *divmod(place, 4))
        self.rows.addRow(tr("Beside it"), boxes)
        self.pitch_targets = self.add_check(tr("Only the targets in the PitchTier"), False)
        self.pitch_targets.setEnabled(False)
        self.companions[".PitchTier"].toggled.connect(self.pitch_targets.setEnabled)
        self.rows.addRow(self.problem)
        self.rows.addRow(self.buttons)

    def ask_about(self, state: State, name: str, folder: Path) -> bool:
        self._state = state
        if self._project != (name, folder):
            self._project = name, folder
            self.folder.setText(str(folder))
            self._suggest_name()
        self._show_format()
        self.name.selectAll()
        self.name.setFocus()
        return bool(self.exec())

    def settings(self) -> ExportSettings:
        return ExportSettings(
            self._chosen_format[1],
            SAMPLE_RATES[self.rate.currentIndex()],
            self.loudness.value() if self.normalise.isChecked() else None,
            self.ceiling.value(),
            tuple(suffix for suffix, box in self.companions.items() if box.isChecked()),
            bit_rate=_BIT_RATES[self.bit_rate.currentIndex()]
            if self.bit_rate.isEnabled()
            else None,
            markers=self.markers.isEnabled() and self.markers.isChecked(),
            pitch_targets=self.pitch_targets.isEnabled() and self.pitch_targets.isChecked(),
        )

    def mixes(self) -> list[tuple[Path, Mix]]:
        assert self._project
        mixes = self._mix().by_line() if self.what.currentIndex() == EACH else [self._mix()]
        suffix = self._chosen_format[0]
        template = (self.name.text().strip() or "{name}").removesuffix(suffix) + suffix
        names = file_names(template, mixes, self._project[0])
        return [(self.destination / name, mix) for name, mix in zip(names, mixes, strict=True)]

    def files(self) -> list[Path]:
        files, settings = self.mixes(), self.settings()
        paths = check_export([path for path, _ in files], settings, ask.files_in_use(self))
        check_formats(files, settings)
        return paths

    @property
    def _chosen_format(self) -> tuple[str, str]:
        return list(FORMATS.values())[self.format.currentIndex()]

    def _mix(self) -> Mix:
        assert self._state
        if self.what.currentIndex() != SELECTION:
            return Mix.of(self._state.document.sentences, timed=True)
        parts = (Part(edited.sentence, span) for _, edited, span in self._state.targets())
        return Mix.of_parts(parts)

    def _show_format(self) -> None:
        """Enable the choices that the format has, and say what “as the source” means."""
        container = CONTAINERS[self._chosen_format[0]]
        self.bit_rate.setEnabled(not container.depths)
        self.markers.setEnabled(container.format == "WAV")
        self.problem.clear()
        self.source.clear()
        try:
            mix = self._mix()
        except EntonaError as error:
            self.problem.setText(translated(error))
            return
        depth = source_depth(mix.recordings)
        channels = {1: tr("mono"), 2: tr("stereo")}.get(
            mix.channels, tr("{count} channels", count=mix.channels)
        )
        text = f"{_DEPTHS[depth]}, {mix.rate} Hz, {channels}"
        if container.depths and depth not in container.depths:
            text = tr("{source}; FLAC holds 24 bits at most", source=text)
        self.source.setText(text)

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
