"""Finding text in the script, and replacing it."""

import re

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QWidget

from editor.features.script.caret import Caret
from editor.ui import ask
from editor.ui.translation import tr
from editor.ui.widgets import plain_label, push_button
from engine.script.arranging import search_pattern


class RewordForm(ask.Form):
    """A form that finds and replaces text in the script's sentences."""

    def __init__(self, parent: QWidget, caret: Caret) -> None:
        note = tr("The other words keep their edits. Recordings are searched, but not changed.")
        super().__init__(parent, tr("Find and Replace in Script"), tr("Replace All"), note)
        self._caret = caret
        self.wanted, self.new = self.add_text(tr("Find"), ""), self.add_text(tr("Replace with"), "")
        self.match_case = self.add_check(tr("Match case"), False)
        self.whole_words = self.add_check(tr("Whole words"), True)
        self.count = plain_label(role="quiet")
        self.rows.addRow("", self.count)
        self.next = push_button(tr("Find &Next"), self._go_on)
        self.buttons.addButton(self.next, self.buttons.ButtonRole.ActionRole)
        self.confirm.setAutoDefault(False)
        self.next.setDefault(True)
        for signal in (self.wanted.textChanged, self.match_case.toggled, self.whole_words.toggled):
            signal.connect(self._search)
        self._search()

    @property
    def pattern(self) -> re.Pattern[str]:
        exact, whole = self.match_case.isChecked(), self.whole_words.isChecked()
        return search_pattern(self.wanted.text(), match_case=exact, whole_words=whole)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter finds, so that it never replaces every match with nothing."""
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.next.click()
        else:
            super().keyPressEvent(event)

    def _search(self) -> None:
        sentences = self._caret.document.sentences if self.wanted.text().strip() else ()
        pattern = self.pattern if sentences else re.compile("")
        self._found = [
            i
            for i, sentence in enumerate(sentences)
            if pattern.search(f"{sentence.id} {sentence.text}")
        ]
        self.count.setText(
            tr("Sentences that have it: {count}", count=len(self._found)) if sentences else ""
        )
        for button in (self.next, self.confirm):
            button.setEnabled(bool(self._found))

    def _go_on(self) -> None:
        self._caret.find(self.pattern, 1)
