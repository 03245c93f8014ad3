"""Taking a listening test in the window."""

from PySide6.QtWidgets import QDialog, QVBoxLayout, QWidget

from editor.features.tuning.trial_widget import TrialWidget
from editor.ui.settings import Settings
from editor.ui.translation import tr, translated
from editor.ui.widgets import push_button, row_of
from engine.document.model import Sentence
from engine.edits.labels.opening import open_recording
from engine.speech.errors import EntonaError, ignore
from engine.tuning.listening.design import ListeningTest
from engine.tuning.listening.results import (
    Reply,
    practice_trials,
    responses_for,
    save_responses,
    trials_left,
)


class ListeningTestDialog(QDialog):
    """A dialog that presents the remaining trials of a listening test to one listener."""

    def __init__(
        self, parent: QWidget, test: ListeningTest, listener: str, settings: Settings
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(test.design.title)
        self.setMinimumWidth(640)
        self._test, self._responses = test, responses_for(test, listener)
        self.trials = trials_left(test, self._responses)
        self._practice = [] if self._responses.replies else practice_trials(test)
        self.question = TrialWidget(test.design, settings)
        self.question.answered.connect(self._answer)
        self.finished.connect(self.question.audition.stop)
        column = QVBoxLayout(self)
        column.setContentsMargins(16, 14, 16, 14)
        column.addWidget(self.question)
        column.addLayout(row_of(None, push_button(tr("Stop for Now"), self.reject)))
        self._offer()

    def _offer(self) -> None:
        files = map(self._test.sound, (self._practice or self.trials)[0])
        sounds = [Sentence(open_recording(file, ignore, align=False)) for file in files]
        self.question.offer(sounds, self._status())

    def _status(self) -> str:
        if self._practice:
            count = self._test.design.practice
            number = count - len(self._practice) + 1
            return tr("Practice: {number} of {count}.", number=number, count=count)
        number, count = len(self._responses.replies) + 1, len(self._test.trials)
        return tr("{number} of {count}. Every answer is saved.", number=number, count=count)

    def _answer(self, choice: int) -> None:
        try:
            if self._practice:
                del self._practice[0]
            else:
                reply = Reply(self.trials[0], choice, self.question.timing())
                save_responses(self._test, now := self._responses.with_reply(reply))
                self._responses, self.trials = now, self.trials[1:]
            self._offer() if self.trials else self.accept()
        except EntonaError as error:
            self.question.offer((), "")
            self.question.problem.setText(translated(error))
