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
from editor.ui.widgets import named, plain_label, push_button, row_of
from engine.speech.errors import shorten


class Prompter(QDialog):
    """A dialog that shows prompts one at a time and records the user reading them."""

    def __init__(self, parent: QWidget, controller: RecordingController) -> None:
        super().__init__(parent)
        self.controller, self._theme = controller, theme_named(controller.settings.theme)
        self.setWindowTitle(tr("Record {name}", name=controller.folder.name))
        self.resize(900, 560)
        self.place, self.totals = plain_label(role="heading"), plain_label(role="quiet")
        self.progress = named(
            QProgressBar(maximum=len(controller.prompts), textVisible=False), tr("Done")
        )
        self.progress.setFixedHeight(6)
        self.prompt = named(plain_label(wrap=True), tr("Prompt"))
        self.prompt.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.prompt.setMinimumHeight(160)
        self.state = plain_label(role="heading", wrap=True)
        self.warning = plain_label(role="alert", wrap=True)
        self.meter = LevelMeter(self._theme)
        self.device = self._device_menu()
        self.record = self._button("Space", controller.proceed)
        self.record.setMinimumWidth(190)
        self.play = self._button("P", controller.play)
        self.play.setMinimumWidth(130)
        self.retake = self._button("R", controller.retake, tr("Retake Last (R)"))
        self.back = self._button(
            "Left", lambda: controller.go_to(controller.index - 1), tr("Back (←)")
        )
        self.skip = self._button("Right", lambda: controller.go_to(controller.index + 1))
        self.leave = self._button("Esc", self.reject)
        self._lay_out()
        self.prompt.setFocus()
        controller.changed.connect(self._refresh)
        controller.ticked.connect(self._show_level)
        self._refresh()

    def reject(self) -> None:
        """Cancel the current take if there is one, or else close the dialog."""
        if self.controller.is_recording:
            self.controller.abandon()
        elif not self.controller.unsaved or ask.choice(
            self, tr("Close without the last take?"), tr("It could not be saved."), tr("Close")
        ):
            super().reject()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_prompt()

    def _button(self, key: str, act: Callable[[], None], text: str = "") -> QPushButton:
        """Return a button with a shortcut. It takes no focus, so Space keeps its meaning."""
        button = push_button(text, act)
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        shortcut = QShortcut(QKeySequence(key), self)
        shortcut.setAutoRepeat(key in ("Left", "Right"))
        shortcut.activated.connect(button.click)
        return button

    def _device_menu(self) -> QComboBox:
        menu = named(QComboBox(), tr("Microphone"))
        menu.addItems(device_names("input"))
        menu.setCurrentText(find_device("input", self.controller.settings.input_device)["name"])
        menu.setMaximumWidth(240)
        menu.textActivated.connect(self._use_device)
        return menu

    def _use_device(self, name: str) -> None:
        self.controller.settings.input_device = name
        self.controller.listen()

    def _lay_out(self) -> None:
        for label in (self.prompt, self.state, self.warning):
            label.setAlignment(Qt.AlignmentFlag.AlignCenter)
        for label in (self.state, self.warning):
            label.setStyleSheet("font-size: 17px")  # legible from the microphone
        self.warning.setMinimumHeight(48)  # so that the prompt does not move when one comes
        self.prompt.setMargin(24)
        microphone = QLabel(tr("&Microphone"))
        microphone.setBuddy(self.device)
        top, level = QHBoxLayout(), QHBoxLayout()
        top.addWidget(self.place, 1)
        top.addWidget(self.totals)
        level.addWidget(self.meter, 1)
        level.addSpacing(16)
        level.addWidget(microphone)
        level.addWidget(self.device)
        buttons = row_of(
            self.record, self.play, self.retake, self.back, self.skip, None, self.leave
        )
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
        controller = self.controller
        has_take, total = controller.prompt in controller.lengths, len(controller.prompts)
        minutes = sum(controller.lengths.values()) / 60
        self.place.setText(
            tr("Prompt {number:,} of {total:,}", number=controller.index + 1, total=total)
        )
        self.totals.setText(
            tr(
                "{count:,} recorded · {minutes:.1f} minutes",
                count=len(controller.lengths),
                minutes=minutes,
            )
        )
        self.progress.setValue(len(controller.lengths))
        self.prompt.setText(controller.prompt)
        self.warning.setText(controller.warning)
        start = tr("Record Again (Space)") if has_take else tr("Record (Space)")
        action = tr("Stop and Next (Space)") if controller.is_recording else start
        self.record.setText(tr("Save Again (Space)") if controller.unsaved else action)
        play = tr("Play (P)") if has_take else tr("Play Last (P)")
        self.play.setText(tr("Stop (P)") if controller.is_playing else play)
        self.skip.setText(tr("Next (→)") if has_take else tr("Skip (→)"))
        self.leave.setText(
            tr("Cancel Take (Esc)") if controller.is_recording else tr("Close (Esc)")
        )
        self.play.setEnabled(controller.is_idle and controller.playable_index is not None)
        self.retake.setEnabled(
            controller.is_idle and controller.playable_index not in (None, controller.index)
        )
        self.back.setEnabled(controller.is_idle and controller.index > 0)
        self.skip.setEnabled(controller.is_idle and controller.index < total - 1)
        self.device.setEnabled(controller.is_idle)
        self._fit_prompt()
        self._show_level()

    def _show_level(self) -> None:
        controller, theme = self.controller, self._theme
        self.meter.show_peak(controller.microphone.level if controller.microphone else 0)
        self.state.setText(_state_of(controller))
        edge = (
            theme.accent
            if controller.seconds > 0
            else theme.alert
            if controller.warning
            else theme.surface
        )
        style = f"background: {theme.surface}; border: 3px solid {edge}; border-radius: 8px;"
        if style != self.prompt.styleSheet():
            self.prompt.setStyleSheet(style)

    def _fit_prompt(self) -> None:
        """Give the prompt the largest font at which all of it fits."""
        font = self.prompt.font()
        for size in range(max(self.width() // 24, 13), 12, -2):
            font.setPixelSize(size)
            self.prompt.setFont(font)
            if self.prompt.heightForWidth(self.prompt.width()) <= self.prompt.height():
                break


def _state_of(controller: RecordingController) -> str:
    if controller.is_recording:
        return (
            tr("● Speak   {seconds:.0f} s", seconds=controller.seconds)
            if controller.seconds > 0
            else tr("Wait…")
        )
    if controller.unsaved:
        return tr("Not saved yet. Make room on the disk, then press Space.")
    if controller.is_playing and controller.playable_index is not None:
        return tr(
            "Playing “{prompt}”", prompt=shorten(controller.prompts[controller.playable_index], 60)
        )
    if len(controller.lengths) == len(controller.prompts) and not controller.warning:
        return tr("Every prompt is recorded. Press Esc to check the corpus and build a voice.")
    if controller.prompt in controller.lengths:
        return tr("Recorded. Space records it again, and → goes on.")
    return tr("Press Space, read the sentence aloud, and press Space again.")
