"""The prompter: a sentence to read, a level meter, and a few keys."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QResizeEvent, QShortcut
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QHBoxLayout,
    QLabel,
    QProgressBar,
    QPushButton,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from editor.features.recording.controller import RecordingController
from editor.features.recording.meter import LevelMeter
from editor.playback.devices import device_names, find_device
from editor.ui import ask
from editor.ui.theme import theme_named
from editor.ui.translation import tr
from editor.ui.widgets import named, plain_label
from engine.speech.errors import shorten


class Prompter(QDialog):
    def __init__(self, parent: QWidget, booth: RecordingController) -> None:
        super().__init__(parent)
        self.booth, self._theme = booth, theme_named(booth.settings.theme)
        self.setWindowTitle(tr("Record {name}", name=booth.folder.name))
        self.resize(900, 560)
        self.place, self.totals = plain_label(role="heading"), plain_label(role="quiet")
        self.progress = named(
            QProgressBar(maximum=len(booth.prompts), textVisible=False), tr("Done")
        )
        self.progress.setFixedHeight(6)
        self.prompt = named(plain_label(wrap=True), tr("Prompt"))
        self.prompt.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.prompt.setMinimumHeight(160)
        self.state = plain_label(role="heading", wrap=True)
        self.warning = plain_label(role="alert", wrap=True)
        self.meter = LevelMeter(self._theme)
        self.device = self._device_menu()
        self.record = self._button("Space", booth.proceed)
        self.record.setMinimumWidth(190)
        self.play = self._button("P", booth.play)
        self.play.setMinimumWidth(130)
        self.retake = self._button("R", booth.retake, tr("Retake Last (R)"))
        self.back = self._button("Left", lambda: booth.go_to(booth.index - 1), tr("Back (←)"))
        self.skip = self._button("Right", lambda: booth.go_to(booth.index + 1))
        self.leave = self._button("Esc", self.reject)
        self._lay_out()
        self.prompt.setFocus()
        booth.changed.connect(self._refresh)
        booth.ticked.connect(self._show_level)
        self._refresh()

    def reject(self) -> None:
        """During a take, it only cancels that."""
        if self.booth.is_recording:
            self.booth.abandon()
        elif not self.booth.unsaved or ask.choice(
            self, tr("Close without the last take?"), tr("It could not be saved."), tr("Close")
        ):
            super().reject()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_prompt()

    def _button(self, key: str, act: Callable[[], None], text: str = "") -> QPushButton:
        """It never takes the focus, so that Space always means the same."""
        button = QPushButton(text, autoDefault=False)
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        button.clicked.connect(act)
        shortcut = QShortcut(QKeySequence(key), self)
        shortcut.setAutoRepeat(key in ("Left", "Right"))
        shortcut.activated.connect(button.click)
        return button

    def _device_menu(self) -> QComboBox:
        menu = named(QComboBox(), tr("Microphone"))
        menu.addItems(device_names("input"))
        menu.setCurrentText(find_device("input", self.booth.settings.input_device)["name"])
        menu.setMaximumWidth(240)
        menu.textActivated.connect(self._use_device)
        return menu

    def _use_device(self, name: str) -> None:
        self.booth.settings.input_device = name
        self.booth.listen()

    def _lay_out(self) -> None:
        for label in (self.prompt, self.state, self.warning):
            label.setAlignment(Qt.AlignmentFlag.AlignCenter)
        for label in (self.state, self.warning):
            label.setStyleSheet("font-size: 17px")  # read from the microphone, not the desk
        self.warning.setMinimumHeight(48)  # so that the prompt does not move when one comes
        self.prompt.setMargin(24)
        microphone = QLabel(tr("&Microphone"))
        microphone.setBuddy(self.device)
        top, level, buttons = QHBoxLayout(), QHBoxLayout(), QHBoxLayout()
        top.addWidget(self.place, 1)
        top.addWidget(self.totals)
        level.addWidget(self.meter, 1)
        level.addSpacing(16)
        level.addWidget(microphone)
        level.addWidget(self.device)
        for button in (self.record, self.play, self.retake, self.back, self.skip):
            buttons.addWidget(button)
        buttons.addStretch()
        buttons.addWidget(self.leave)
        column = QVBoxLayout(self)
        column.setContentsMargins(20, 16, 20, 16)
        column.setSpacing(10)
        column.addLayout(top)
        column.addWidget(self.progress)
        column.addWidget(self.prompt, 1)
        column.addWidget(self.state)
        column.addWidget(self.warning)
        column.addLayout(level)
        column.addLayout(buttons)

    def _refresh(self) -> None:
        booth = self.booth
        has_take, total = booth.prompt in booth.lengths, len(booth.prompts)
        minutes = sum(booth.lengths.values()) / 60
        self.place.setText(
            tr("Prompt {number:,} of {total:,}", number=booth.index + 1, total=total)
        )
        self.totals.setText(
            tr(
                "{count:,} recorded · {minutes:.1f} minutes",
                count=len(booth.lengths),
                minutes=minutes,
            )
        )
        self.progress.setValue(len(booth.lengths))
        self.prompt.setText(booth.prompt)
        self.warning.setText(booth.warning)
        start = tr("Record Again (Space)") if has_take else tr("Record (Space)")
        action = tr("Stop and Next (Space)") if booth.is_recording else start
        self.record.setText(tr("Save Again (Space)") if booth.unsaved else action)
        play = tr("Play (P)") if has_take else tr("Play Last (P)")
        self.play.setText(tr("Stop (P)") if booth.is_playing else play)
        self.skip.setText(tr("Next (→)") if has_take else tr("Skip (→)"))
        self.leave.setText(tr("Cancel Take (Esc)") if booth.is_recording else tr("Close (Esc)"))
        self.play.setEnabled(booth.is_idle and booth.at_hand is not None)
        self.retake.setEnabled(booth.is_idle and booth.at_hand not in (None, booth.index))
        self.back.setEnabled(booth.is_idle and booth.index > 0)
        self.skip.setEnabled(booth.is_idle and booth.index < total - 1)
        self.device.setEnabled(booth.is_idle)
        self._fit_prompt()
        self._show_level()

    def _show_level(self) -> None:
        booth, theme = self.booth, self._theme
        self.meter.show_peak(booth.microphone.level if booth.microphone else 0)
        self.state.setText(_state_of(booth))
        edge = (
            theme.accent if booth.seconds > 0 else theme.alert if booth.warning else theme.surface
        )
        style = f"background: {theme.surface}; border: 3px solid {edge}; border-radius: 8px;"
        if style != self.prompt.styleSheet():
            self.prompt.setStyleSheet(style)

    def _fit_prompt(self) -> None:
        """As large as lets all of it show."""
        font = self.prompt.font()
        for size in range(max(self.width() // 24, 13), 12, -2):
            font.setPixelSize(size)
            self.prompt.setFont(font)
            if self.prompt.heightForWidth(self.prompt.width()) <= self.prompt.height():
                break


def _state_of(booth: RecordingController) -> str:
    if booth.is_recording:
        return (
            tr("● Speak   {seconds:.0f} s", seconds=booth.seconds)
            if booth.seconds > 0
            else tr("Wait…")
        )
    if booth.unsaved:
        return tr("Not saved yet. Make room on the disk, then press Space.")
    if booth.is_playing and booth.at_hand is not None:
        return tr("Playing “{prompt}”", prompt=shorten(booth.prompts[booth.at_hand], 60))
    if len(booth.lengths) == len(booth.prompts) and not booth.warning:
        return tr("Every prompt is recorded. Press Esc to check the corpus and build a voice.")
    if booth.prompt in booth.lengths:
        return tr("Recorded. Space records it again, and → goes on.")
    return tr("Press Space, read the sentence aloud, and press Space again.")
