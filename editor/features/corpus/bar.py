"""The bar above the timeline that shows a corpus file's transcript and problems."""

from collections.abc import Callable

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QVBoxLayout, QWidget

from editor.timeline.view import View
from editor.ui.text_box import TextBox
from editor.ui.translation import tr, translated
from editor.ui.widgets import named, plain_label
from engine.corpus.checks.problems import Problem, Severity
from engine.text.language import Language


class TranscriptBar(QWidget):
    """An editable transcript of the current corpus file, with a message below it."""

    retyped = Signal(str)
    finished_typing = Signal()

    def __init__(self, view: View, language: Callable[[], Language | None]) -> None:
        super().__init__()
        self._text = ""
        self.box = named(TextBox(language, lambda: view.theme), tr("Transcript"))
        self.box.setPlaceholderText(tr("Type what is said, and press Enter"))
        self.box.setFixedHeight(2 * self.box.fontMetrics().lineSpacing() + 12)
        self.box.setAcceptDrops(False)
        self.box.viewport().setAcceptDrops(False)
        self.box.entered.connect(self._enter)
        self.box.escaped.connect(self._discard_typing)
        # Its height is fixed, so that the lanes do not jump from file to file.
        self.message = plain_label(wrap=True)
        self.message.setFixedHeight(2 * self.message.fontMetrics().lineSpacing() + 2)
        column = QVBoxLayout(self)
        column.setContentsMargins(8, 6, 8, 2)
        column.setSpacing(2)
        column.addWidget(self.box)
        column.addWidget(self.message)
        self.hide()

    def edit_text(self) -> None:
        self.box.setFocus()
        self.box.moveCursor(self.box.textCursor().MoveOperation.End)

    def show_text(self, text: str, *, anew: bool = False) -> None:
        """Show the transcript. If it is unchanged and not `anew`, keep what is being typed."""
        if anew or text != self._text:
            self._text = text
            self.box.setPlainText(text)

    def show_problem(self, problem: Problem | None, others: int = 0, *, known: bool = True) -> None:
        if problem is None:
            self.say(
                tr("The check finds no problem.") if known else tr("Waiting for the check."),
                "quiet",
            )
        else:
            more = " " + tr("({count} more in this file)", count=others) if others else ""
            self.say(
                translated(problem.message) + more, "alert" * (problem.severity is Severity.ERROR)
            )

    def say(self, text: str, role: str) -> None:
        self.message.setText(text)
        self.message.setProperty("role", role)
        self.message.style().polish(self.message)

    def submit(self) -> None:
        """Submit a transcript that was typed but not entered, so that it is not lost."""
        if " ".join(self.box.toPlainText().split()) not in (self._text, ""):
            self._retype()

    def _enter(self) -> None:
        """Align the transcript even if it is unchanged, to fix labels that have other words."""
        self._retype()
        self.finished_typing.emit()

    def _retype(self) -> None:
        self.show_text(" ".join(self.box.toPlainText().split()) or self._text, anew=True)
        self.retyped.emit(self._text)

    def _discard_typing(self) -> None:
        self.box.setPlainText(self._text)
        self.finished_typing.emit()
