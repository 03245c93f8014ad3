"""Taking a listening test in the window."""

from PySide6.QtWidgets import QDialog, QVBoxLayout, QWidget

from editor.features.tuning.question_widget import QuestionWidget
from editor.ui.settings import Settings
from editor.ui.translation import tr, translated
from editor.ui.widgets import push_button, row_of
from engine.document.model import Sentence
from engine.edits.labels.opening import open_recording
from engine.speech.errors import EntonaError, ignore
from engine.tuning.listening.design import KINDS, ListeningTest
from engine.tuning.listening.results import Reply, responses_for, save_responses, trials_left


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
        design = test.design
        kind = KINDS[design.kind]  # its own words are translated, and the test author's are not
        question = tr(kind.question) if design.question == kind.question else design.question
        choices = [tr(each) for each in kind.choices] or design.choices
        self.question = QuestionWidget(question, choices, len(self.trials[0]), settings)
        self.question.answered.connect(self._answer)
        self.finished.connect(self.question.audition.stop)
        column = QVBoxLayout(self)
        column.setContentsMargins(16, 14, 16, 14)
        column.addWidget(self.question)
        column.addLayout(row_of(None, push_button(tr("Stop for Now"), self.reject)))
        self._offer()

    def _offer(self) -> None:
        files = map(self._test.sound, self.trials[0])
        sounds = [Sentence(open_recording(file, ignore, align=False)) for file in files]
        number, count = len(self._responses.replies) + 1, len(self._test.trials)
        self.question.offer(
            sounds, tr("{number} of {count}. Every answer is saved.", number=number, count=count)
        )

    def _answer(self, choice: int) -> None:
        try:
            save_responses(
                self._test, now := self._responses.with_reply(Reply(self.trials[0], choice))
            )
            self._responses, self.trials = now, self.trials[1:]
            self._offer() if self.trials else self.accept()
        except EntonaError as error:
            self.question.offer((), "")
            self.question.problem.setText(translated(error))
