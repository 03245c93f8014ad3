"""The Listening panel, in which a voice is tuned by choosing the better of two sounds."""

import random
from functools import partial
from typing import NamedTuple

import numpy as np
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QDialog, QVBoxLayout, QWidget

from editor.features.tuning.plots import GainPlot, RoundPlot
from editor.features.tuning.question_widget import QuestionWidget
from editor.ui.jobs import Job, JobQueue
from editor.ui.settings import Settings
from editor.ui.theme import theme_named
from editor.ui.translation import tr, translated
from editor.ui.widgets import push_button, row_of
from engine.document.model import Sentence
from engine.speech.errors import EntonaError, Progress
from engine.synthesis.unit_selection.voice.voice import UnitVoice
from engine.tuning.by_ear.genes import FACTORS, UNCHANGED, Genes, gains_of
from engine.tuning.by_ear.graph import Verdict
from engine.tuning.by_ear.questions import Question, next_question
from engine.tuning.by_ear.run import Run, path_of, save_run
from engine.tuning.listening.procedure import KINDS

_ENOUGH = 56  # answers


class Step(NamedTuple):
    """A question with its sounds rendered. `rounds` has each finished round's best genes and κ."""

    question: Question | None
    rounds: list[tuple[Genes, float]]
    best: Genes = UNCHANGED


class ListeningPanel(QDialog):
    """A dialog that tunes a voice by ear. It is accepted if the listener asks for the weights."""

    def __init__(self, parent: QWidget, run: Run, voice: UnitVoice, settings: Settings) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Listening: {name}", name=voice.name))
        self.resize(980, 600)
        self.run, self._voice = run, voice
        self.step: Step | None = None
        self.ahead: dict[Verdict, Step] = {}
        self._earlier: list[tuple[Run, Step]] = []
        self.jobs = JobQueue(self)
        kind = KINDS["ab"]
        self.question = QuestionWidget(
            tr(kind.question), [tr(each) for each in kind.choices], 2, settings
        )
        self.question.answered.connect(self._answer)
        self.jobs.failed.connect(self._show_error)
        theme = theme_named(settings.theme)
        self.gains = GainPlot(theme)
        self.convergence = RoundPlot(tr("Change in the weights"), 0.3, theme.energy, theme)
        self.consistency = RoundPlot(tr("Consistency, κ"), 1, theme.duration, theme)
        self.back = push_button(tr("Take Back (Backspace)"), self._undo_answer)
        QShortcut(QKeySequence("Backspace"), self, self.back.click)
        stop = push_button(tr("Stop for Now"), self.reject)
        self.finish = push_button(tr("See the &Weights…"), self.accept)
        column = QVBoxLayout(self)
        column.setContentsMargins(16, 14, 16, 14)
        column.addWidget(self.question)
        column.addLayout(plots := row_of(self.gains, self.convergence, self.consistency), 1)
        for place, width in enumerate((4, 3, 3)):
            plots.setStretch(place, width)
        column.addLayout(row_of(self.back, None, stop, self.finish))
        self._prepare_next(Step(None, []))

    def done(self, result: int) -> None:
        self.question.audition.stop()
        super().done(result)

    def _answer(self, choice: int) -> None:
        step, verdict, before = self.step, Verdict(choice), self.run
        if step and step.question and self._save(step.question.answered(verdict)):
            self._earlier.append((before, step))
            self._show(self.ahead[verdict]) if verdict in self.ahead else self._prepare_next(step)

    def _undo_answer(self) -> None:
        if self._earlier and self._save(self._earlier[-1][0]):
            self._show(self._earlier.pop()[1])

    def _save(self, run: Run) -> bool:
        try:
            save_run(run, path_of(run, self._voice))
        except EntonaError as error:
            self._show_error(error)
            return False
        self.run = run
        return True

    def _show_error(self, error: EntonaError) -> None:
        self.question.problem.setText(translated(error))

    def _prepare_next(self, last: Step) -> None:
        self._clear_pair()
        self.question.offer((), tr("Choosing the next pair…"))
        self.jobs.add(Job(tr("Choosing"), partial(_step, self.run, self._voice, last), self._show))

    def _clear_pair(self) -> None:
        self.jobs.cancel()
        self.step, self.ahead = None, {}
        self.back.setEnabled(bool(self._earlier))
        self.finish.setEnabled(bool(self.run.asked))

    def _show(self, step: Step) -> None:
        """Present a pair, and meanwhile prepare the next pair for each possible answer."""
        self._clear_pair()
        self.step, question, count = step, step.question, self.run.asked
        if question is None:
            self.question.offer(
                (), tr("All further pairs sound the same, so there is no more to ask.")
            )
        else:
            status = tr(
                "Pair {number}; about {enough} are enough. Every answer is saved.",
                number=count + 1,
                enough=_ENOUGH,
            )
            self.question.offer([Sentence(sound) for sound in question.sounds], status)
            for verdict in Verdict:
                work = partial(_step, question.answered(verdict), self._voice, step)
                self.jobs.add(Job(tr("Choosing"), work, partial(self.ahead.__setitem__, verdict)))
        genes = [UNCHANGED, *(best for best, _ in step.rounds)]
        self.gains.show_gains(dict(zip(map(tr, FACTORS), gains_of(step.best), strict=True)))
        self.convergence.show_values(np.sqrt((np.diff(genes, axis=0) ** 2).mean(1)).tolist())
        self.consistency.show_values([kappa for _, kappa in step.rounds])


def _step(run: Run, voice: UnitVoice, last: Step, progress: Progress) -> Step:
    question, rounds = next_question(run, voice), list(last.rounds)
    if question:
        # Shuffle, so that the order does not reveal which candidate is new.
        question = random.choice([question, question.swapped()])
        for sound in question.sounds:
            _ = sound.speech
    while len(rounds) < len((question.run if question else run).rounds) - 1:
        progress(0)
        so_far = (question.run if question else run).until(len(rounds) + 1)
        rounds.append((so_far.best(), so_far.consistency()))
    return Step(question, rounds, run.best())
