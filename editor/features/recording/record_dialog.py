"""Recording from a microphone."""

from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QWidget

from editor.features.recording.meter import LevelMeter
from editor.playback.devices import device_names, find_device
from editor.playback.microphone import Microphone
from editor.ui import ask
from editor.ui.settings import Settings
from editor.ui.theme import theme_named
from editor.ui.translation import tr, translated
from editor.ui.widgets import plain_label
from engine.formats.audio import write_audio
from engine.formats.files import write_text
from engine.speech.audio import Audio
from engine.speech.errors import EntonaError


class RecordForm(ask.Form):
    """A form that records a new file, `path`. Enter starts recording, and Enter again saves."""

    def __init__(self, parent: QWidget, settings: Settings, folder: Path) -> None:
        names, current = device_names("input"), find_device("input", settings.input_device)["name"]
        super().__init__(parent, tr("Record"), tr("Start"))
        self.setMinimumWidth(480)
        self.path: Path | None = None
        self._settings = settings
        self._microphone: Microphone | None = None
        self._audio: Audio | None = None
        self.device = self.add_menu(tr("Microphone"), names, names.index(current))
        self.words = self.add_text(tr("Words"), "")
        self.words.setPlaceholderText(tr("What you will say, to have it labelled (optional)"))
        self.folder = self.add_text(tr("Folder"), str(folder))
        self.meter = LevelMeter(theme_named(settings.theme))
        self.rows.addRow(tr("Level"), self.meter)
        self.status = plain_label(tr("Ready."), "quiet", wrap=True)
        self.rows.addRow("", self.status)
        self.words.setFocus()
        self._timer = QTimer(self, interval=50)
        self._timer.timeout.connect(self._show_level)

    def accept(self) -> None:
        try:
            if self._microphone or self._audio:
                self._keep()
            else:
                self._start()
        except EntonaError as error:
            self.status.setText(translated(error))

    def reject(self) -> None:
        self._stop()
        if not self._audio or ask.choice(
            self, tr("Discard this recording?"), tr("It has not been saved."), tr("Discard")
        ):
            super().reject()

    def _start(self) -> None:
        self._settings.input_device = self.device.currentText()
        self._microphone = Microphone(self._settings.input_device)
        self.device.setEnabled(False)
        self.confirm.setText(tr("Stop and Keep"))
        self._timer.start()

    def _stop(self) -> None:
        self._timer.stop()
        if self._microphone:
            audio, self._microphone = self._microphone.finish(), None
            self._audio = audio if audio.frames else None
            self.confirm.setText(tr("Keep") if self._audio else tr("Start"))

    def _keep(self) -> None:
        self._stop()
        if self._audio is None:
            raise EntonaError(tr("The microphone gave no sound; try again, or choose another."))
        name = f"recording-{datetime.now():%Y%m%d-%H%M%S-%f}"[:-3]
        path = Path(self.folder.text().strip()).expanduser() / f"{name}.wav"
        write_audio(path, [self._audio.samples], self._audio.rate, 1, "24")
        if words := self.words.text().strip():
            write_text(path.with_suffix(".txt"), f"{words}\n")
        self.path = path
        super().accept()

    def _show_level(self) -> None:
        microphone = self._microphone
        assert microphone
        self.meter.show_peak(microphone.level)
        status = tr("Recording: {seconds:.1f} s.", seconds=microphone.frames / microphone.rate)
        warning = tr("It has clipped; speak more softly or further away.")
        self.status.setText(f"{status} {warning}" if microphone.clipped else status)
        if not microphone.active:
            self._stop()
            self.status.setText(tr("The recording has stopped; keep it, or cancel."))
