"""The list in which fillers, repeats and false starts are reviewed and removed."""

import html
from collections.abc import Sequence

from PySide6.QtCore import QEvent, QObject, QSignalBlocker, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence, QShowEvent
from PySide6.QtWidgets import QGridLayout, QListWidget, QListWidgetItem, QVBoxLayout, QWidget

from editor.commands.context import Context
from editor.state.editing_state import State
from editor.ui.jobs import Job, JobQueue
from editor.ui.translation import tr
from editor.ui.widgets import named, plain_label, push_button
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document
from engine.document.selection import Selection
from engine.edits.tidying.disfluencies import (
    Disfluency,
    Kind,
    find_disfluencies,
    trial_without,
    without,
)
from engine.speech.errors import Progress, shorten
from engine.speech.tiers import Span

_KINDS = {
    Kind.FILLER: tr("Filler"),
    Kind.REPEAT: tr("Repeat"),
    Kind.FALSE_START: tr("False start"),
    Kind.UNWRITTEN: tr("Other sound"),
}
_CHECK_STATES = (Qt.CheckState.Unchecked, Qt.CheckState.Checked)


class TidyPanel(QWidget):
    """Lists the script's disfluencies, and follows its edits while it is visible."""

    def __init__(self, ctx: Context) -> None:
        super().__init__()
        self._context, self._session = ctx, ctx.session
        self.is_wanted = False
        self.found: list[Disfluency] = []
        self._listed: Document | None = None
        self._choices: dict[object, bool] = {}  # the user's ticks, by origin
        self._jobs = JobQueue(ctx, latest_only=True, visible=True)
        self._jobs.failed.connect(ctx.session.notify)
        self.list = named(QListWidget(), tr("Fillers and repeats"))
        self.list.setUniformItemSizes(True)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.currentRowChanged.connect(self._hear)
        self.list.itemChanged.connect(self._tick)
        self.list.itemPressed.connect(self._hear)  # also when it is the current one already
        self._keys = {
            "Return": self._hear,
            "Shift+Return": self._hear_without,
            "Space": self._toggle,
            "Del": self._remove_current,
            "Backspace": self._remove_current,
        }
        self.list.installEventFilter(self)
        self.summary = plain_label(role="quiet", wrap=True)
        self.hear = push_button(tr("Hear"), self._hear)
        self.hear_without = push_button(tr("Hear Without"), self._hear_without)
        self.remove = push_button(tr("Remove"), self._remove_current)
        self.remove_all = push_button(tr("Remove All Ticked"), self._remove_ticked)
        below = QGridLayout()
        below.setContentsMargins(8, 0, 8, 6)
        below.addWidget(self.summary, 0, 0, 1, 2)
        for at, button in enumerate((self.hear, self.hear_without, self.remove, self.remove_all)):
            button.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # so that the arrows go on working
            below.addWidget(button, 1 + at // 2, at % 2)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.list, 1)
        column.addLayout(below)
        ctx.session.committed.connect(self._search)

    def open(self) -> None:
        self.is_wanted = True
        self._context.tabs.refresh()
        self._context.show_panel(self, self.list)
        self._search()

    def showEvent(self, event: QShowEvent) -> None:
        self._search()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Take the list's keys before the window's shortcuts do."""
        if event.type() == QEvent.Type.FocusIn and self.list.currentRow() < 0:
            return True  # or Qt would choose the first row, which would move the user's selection
        if not isinstance(event, QKeyEvent) or event.type() == QEvent.Type.KeyRelease:
            return False
        action = self._keys.get(QKeySequence(event.keyCombination()).toString())
        if action:
            event.accept()
            if event.type() == QEvent.Type.KeyPress:
                action()
        return action is not None

    @property
    def _current(self) -> Disfluency | None:
        row = self.list.currentRow()
        return self.found[row] if row >= 0 and self._listed is self._session.document else None

    def _is_ticked(self, each: Disfluency) -> bool:
        return self._choices.get(each.origin, each.is_sure)

    def _search(self) -> None:
        document = self._session.document
        if self.isVisible() and document is not self._listed:
            self._jobs.add(
                Job(
                    tr("Finding fillers and repeats"),
                    lambda progress: find_disfluencies(document, progress),
                    lambda found: self._show(document, found),
                )
            )
        self._enable()

    def _show(self, document: Document, found: list[Disfluency]) -> None:
        row, scrolled = self.list.currentRow(), self.list.verticalScrollBar().value()
        origin = self.found[row].origin if row >= 0 else None
        self._listed, self.found = document, found
        with QSignalBlocker(self.list):
            self.list.clear()
            for each in found:
                item = QListWidgetItem(_row_text(each), self.list)
                item.setCheckState(_CHECK_STATES[self._is_ticked(each)])
                item.setToolTip(f"<p style='white-space: pre'>{html.escape(item.text())}</p>")
            self.list.verticalScrollBar().setValue(scrolled)
            same = (index for index, each in enumerate(found) if each.origin == origin)
            self.list.setCurrentRow(next(same, min(row, len(found) - 1)))
        self._enable()

    def _enable(self) -> None:
        is_fresh, ticked = (
            self._listed is self._session.document,
            sum(map(self._is_ticked, self.found)),
        )
        for button in (self.hear, self.hear_without, self.remove):
            button.setEnabled(self._current is not None)
        self.remove_all.setEnabled(is_fresh and ticked > 0)
        if self.found:
            text = tr("Ticked: {ticked} of {count}.", ticked=ticked, count=len(self.found))
        elif not is_fresh:
            text = tr("Looking…")
        elif any(each.speech.labels.word_tiers for each in self._session.document.recordings):
            text = tr("No fillers, repeats or false starts were found.")
        else:
            text = tr("The recording has no words yet; transcribe it, or give it a transcript.")
        self.summary.setText(text)

    def _tick(self, item: QListWidgetItem) -> None:
        origin = self.found[self.list.row(item)].origin
        self._choices[origin] = item.checkState() == Qt.CheckState.Checked
        self._enable()

    def _toggle(self) -> None:
        if each := self._current:
            self.list.currentItem().setCheckState(_CHECK_STATES[not self._is_ticked(each)])

    def _hear(self) -> None:
        self._enable()
        if each := self._current:
            self._session.seek(each.selection)
            self._context.player.play_around(self._context.edited, self._session.span)

    def _hear_without(self) -> None:
        if each := self._current:
            self._session.seek(each.selection)
            document = self._session.document

            def play(trial: tuple[EditedSentence, Span]) -> None:
                if document is self._session.document:
                    self._context.player.play_around(*trial)

            self._jobs.add(Job(tr("Hear Without"), lambda _: trial_without(document, each), play))

    def _remove_current(self) -> None:
        if each := self._current:
            self._remove(tr("Remove Filler or Repeat"), [each])

    def _remove_ticked(self) -> None:
        self._remove(tr("Remove Fillers and Repeats"), list(filter(self._is_ticked, self.found)))

    def _remove(self, title: str, chosen: Sequence[Disfluency]) -> None:
        listed = self._listed

        def change(state: State, progress: Progress) -> State:
            if state.document is not listed:  # as after a second press, before the list is new
                return state
            index, (start, _) = chosen[0].selection
            state = state._replace(document=without(state.document, chosen, progress))
            return state.selecting(Selection(index, Span(start, start)))

        self._session.change(title, change, heard=len(chosen) == 1)


def _row_text(each: Disfluency) -> str:
    """Return two lines: what it is, and the words around it."""
    seconds = each.selection.span.length
    what = (
        f"“{shorten(each.text, 60)}”"
        if each.text
        else tr("{seconds:.1f} s, not in the transcript", seconds=seconds)
    )
    return f"{_KINDS[each.kind]}: {what}\n{each.before} ▪ {each.after}"
