"""The dialog that lists other takes of some words, and plays each in their place."""

from collections.abc import Callable

from PySide6.QtWidgets import QDialogButtonBox, QTreeWidgetItem, QWidget

from editor.commands.word_trials import WordTrials
from editor.ui import ask
from editor.ui.jobs import Job, JobQueue
from editor.ui.translation import tr, translated
from editor.ui.widgets import flat_tree, named, plain_label, push_button
from engine.edits.words.finding_takes import Difference, Take
from engine.edits.words.replacing import Replaced
from engine.edits.words.swapping import swap_take
from engine.speech.errors import EntonaError, shorten

_NOTE = tr("Choose a take to hear it in place. Restore Recorded Words undoes a swap at any time.")


class TakesForm(ask.Form):
    """A list of takes. `swapped` is the sentence with the one that was last heard or accepted."""

    def __init__(self, parent: QWidget, trials: WordTrials, words: str, takes: list[Take]) -> None:
        super().__init__(parent, tr("Other Takes"), tr("Swap"))
        self._trials, self._takes = trials, takes
        self._jobs = JobQueue(self, latest_only=True)
        self.swapped: Replaced | None = None
        self.rows.addRow(plain_label(tr("Other takes of “{words}”", words=words)))
        self.list = named(flat_tree(5, stretching=3), tr("Other Takes"))
        self.list.setHeaderLabels(
            [tr("File"), tr("Time"), tr("Speaker"), tr("Words"), tr("Difference")]
        )
        self.list.addTopLevelItems(items := [QTreeWidgetItem(_row(take)) for take in takes])
        self.list.setMinimumSize(820, 220)
        self.list.currentItemChanged.connect(self._listen)
        self.rows.addRow(self.list)
        self.matched = self.add_check(tr("&Match level and pitch"), checked=True)
        self.matched.toggled.connect(self._listen)
        self.status = plain_label(_NOTE, "quiet", wrap=True)
        self.rows.addRow(self.status)
        for text, action in (
            (tr("&Listen"), self._listen),
            (tr("Listen &Without It"), lambda: trials.play(None)),
        ):
            self.buttons.addButton(
                push_button(text, action), QDialogButtonBox.ButtonRole.ActionRole
            )
        self.list.setCurrentItem(items[0])
        self.list.setFocus()

    def accept(self) -> None:
        self._make(lambda _: ask.Form.accept(self))

    def done(self, result: int) -> None:
        self._trials.end()
        super().done(result)

    def _listen(self) -> None:
        self._make(self._trials.play)

    def _make(self, then: Callable[[Replaced], object]) -> None:
        take, matched = self._takes[self.list.currentIndex().row()], self.matched.isChecked()
        edited, span = self._trials.edited, self._trials.span

        def done(swapped: Replaced) -> None:
            self.swapped = swapped
            self.status.setText(_NOTE)
            then(swapped)

        def complain(error: EntonaError) -> None:
            self.status.setText(translated(error))

        self._jobs.cancel()
        self._jobs.add(
            Job(
                tr("Swap Take"),
                lambda _: swap_take(edited, span, take, matched=matched),
                done,
                complain,
            )
        )


def _row(take: Take) -> list[str]:
    (recording, name), (minutes, seconds) = take.speaker, divmod(round(take.span.start, 1), 60)
    speaker = name or tr("Same voice")
    if not take.is_same_speaker:
        speaker = tr("{name} (another voice)", name=name) if name else tr("Another voice")
    words = f"{take.before} [{shorten(take.text, 50)}] {take.after}".strip()
    differences = "; ".join(map(_described, take.differences))
    return [recording.path.name, f"{minutes:.0f}:{seconds:04.1f}", speaker, words, differences]


def _described(difference: Difference) -> str:
    wanted, said = difference
    if wanted and said:
        return tr("“{said}” for “{wanted}”", said=said, wanted=wanted)
    return tr("adds “{said}”", said=said) if said else tr("lacks “{wanted}”", wanted=wanted)
