"""One blind question: sounds to hear, and answers that each have a key."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from editor.playback.audition import Audition
from editor.ui.settings import Settings
from editor.ui.translation import tr
from editor.ui.widgets import literal, plain_label
from engine.document.model import Sentence


class QuestionWidget(QWidget):
    """Presents one blind question, with buttons to play its sounds and to answer."""

    answered = Signal(int)

    def __init__(
        self,
        question: str,
        choices: Sequence[str],
        sounds: int,
        settings: Settings,
        keys: Sequence[str] = (),
    ) -> None:
        super().__init__()
        self.sounds: Sequence[Sentence] = ()
        self.first_played = 0
        self.audition = Audition(self, settings)
        self.audition.reached.connect(self._light)
        self.status, self.problem = plain_label(role="quiet"), plain_label(role="alert", wrap=True)
        self.audition.failed.connect(self.problem.setText)
        names = {"A": tr("▶  Play A"), "B": tr("▶  Play B")} if sounds > 1 else {"A": tr("▶  Play")}
        keys = [key.upper() for key in keys] or [str(n + 1) for n in range(len(choices))]
        self.players = [self._button(name, "" if k in keys else k) for k, name in names.items()]
        self.choices = [self._button(f"{k}   {c}", k) for k, c in zip(keys, choices, strict=True)]
        for place, button in enumerate(self.players):
            button.setCheckable(True)
            button.clicked.connect(partial(self.play, place, place + 1))
        for place, button in enumerate(self.choices):
            button.clicked.connect(partial(self._answer, place))
        QShortcut(QKeySequence("Space"), self, self.play, autoRepeat=False)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(10)
        column.addWidget(self.status)
        column.addWidget(plain_label(question, "title", wrap=True))
        for buttons in (self.players, self.choices):
            column.addLayout(row := QHBoxLayout())
            for button in buttons:
                row.addWidget(button)
        both = tr("A and B play one, Space plays both, and a number answers.")
        one = tr("Space plays it again, and a number answers.")
        self.hint = plain_label(both if sounds > 1 else one, "quiet")
        column.addWidget(self.hint)
        column.addWidget(self.problem)
        self.offer((), "")

    def offer(self, sounds: Sequence[Sentence], status: str) -> None:
        """Present and play the sounds. If there are none, disable the buttons."""
        self.sounds = sounds
        self.status.setText(status)
        for button in self.players + self.choices:
            button.setEnabled(bool(sounds))
        self.play() if sounds else self.audition.stop()

    def play(self, first: int = 0, stop: int | None = None, _checked: bool = False) -> None:
        if self.sounds:
            self.audition.play(self.sounds[first:stop])
            self.first_played = first

    def _answer(self, place: int, _checked: bool = False) -> None:
        self.problem.clear()
        self.answered.emit(place)

    def _button(self, text: str, key: str) -> QPushButton:
        button = QPushButton(literal(text), autoDefault=False)
        button.setMinimumHeight(44)
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        QShortcut(QKeySequence(key), self, button.click, autoRepeat=False)
        return button

    def _light(self, place: int) -> None:
        for number, button in enumerate(self.players):
            button.setChecked(place >= 0 and number == self.first_played + place)
