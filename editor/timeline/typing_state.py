"""The status bar's note of what a letter will do in Labels mode."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from editor.timeline.timeline import Timeline
from editor.ui.translation import tr


class TypingState(QLabel):
    """Says whether letters are typed into a label or run commands, and names the last such one."""

    def __init__(self, timeline: Timeline) -> None:
        super().__init__()
        self._timeline = timeline
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setContentsMargins(8, 2, 8, 2)
        view = timeline.view
        for signal in (view.letters.changed, view.changed, timeline.label_editor.toggled):
            signal.connect(self.refresh)
        self.hide()

    def refresh(self) -> None:
        view, editor = self._timeline.view, self._timeline.label_editor
        takes_typing = editor.is_open or view.selected_label is not None
        if editor.is_open:
            text = tr("Enter keeps, Tab goes on, Esc cancels")
        elif takes_typing:
            text = tr("Typing edits the label")
        elif view.takes_new_point:
            text = tr("Typing a listed label adds a point")
        elif view.letters.last_command:
            text = tr("Letters are commands: {title}", title=view.letters.last_command)
        else:
            text = tr("Letters are commands")
        theme = view.theme
        colours = (theme.accent, theme.on_accent) if takes_typing else (theme.line, theme.text)
        style = "background: {}; color: {}; border-radius: 4px;".format(*colours)
        if style != self.styleSheet():
            self.setStyleSheet(style)
        self.setText(text)
        self.setVisible(view.source is not None)
