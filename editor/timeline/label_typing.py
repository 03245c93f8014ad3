"""Sending what is typed on the timeline into the selected label."""

from typing import Protocol

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QInputMethodEvent, QKeyEvent
from PySide6.QtWidgets import QApplication, QWidget

from editor.timeline.label_editor import LabelEditor
from editor.timeline.letter_keys import is_character, tab_step
from editor.timeline.view import View
from editor.ui.translation import tr
from engine.edits.labels.closed_lists import completions
from engine.edits.labels.tiers import index_beyond, span_of
from engine.speech.errors import EntonaError
from engine.speech.tiers import PointTier, Span

_COMMAND_HINT = tr("For a command, press Esc and add Ctrl+Alt to its letter: Ctrl+Alt+R realigns")


class LabelHost(Protocol):
    """What typing needs of the timeline."""

    view: View
    label_editor: LabelEditor

    def relabel(self, *, focus: bool = True) -> LabelEditor: ...

    def add_point(self, span: Span) -> LabelEditor: ...


class LabelTyping(QObject):
    """Takes the timeline's characters away from the shortcuts while a label is selected."""

    def __init__(self, timeline: LabelHost, widget: QWidget) -> None:
        super().__init__(widget)
        self._timeline, self._widget, self._view = timeline, widget, timeline.view
        widget.installEventFilter(self)
        for signal in (self._view.letters.changed, self._view.changed):
            signal.connect(self._allow_input_methods)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        try:
            if isinstance(event, QKeyEvent) and event.type() != QEvent.Type.KeyRelease:
                return self._handle_key(event)
            if isinstance(event, QInputMethodEvent):
                return self._compose(event)
        except EntonaError as error:
            self._view.session.notify(error)
            return True
        if event.type() == QEvent.Type.FocusOut:
            self._view.letters.note_key(is_letter=False)
        return False

    def _handle_key(self, event: QKeyEvent) -> bool:
        view, timeline = self._view, self._timeline
        is_typing = self._is_typing(event)
        if event.type() == QEvent.Type.ShortcutOverride:
            view.letters.note_key(is_letter=is_character(event) and not is_typing)
            event.setAccepted(is_typing)
            return is_typing
        if is_typing:
            is_new = view.selected_label is None
            field = timeline.add_point(view.session.span) if is_new else timeline.relabel()
            field.insert(event.text() if is_character(event) else "")
            view.hovered.emit("", "" if is_new else _COMMAND_HINT)
            return True
        return bool(step := tab_step(event)) and self._step(step)

    def _is_typing(self, event: QKeyEvent) -> bool:
        view, tier = self._view, self._view.tier
        if tier is None or view.dragging or self._timeline.label_editor.hasFocus():
            return False
        if view.selected_label is not None:
            is_erasing = event.key() == Qt.Key.Key_Backspace and not event.modifiers()
            return is_erasing or is_character(event)
        is_listed = view.takes_new_point and completions(event.text(), view.closed_list(tier))
        return is_character(event) and bool(is_listed)

    def _step(self, direction: int) -> bool:
        """Select the next or previous label. With none to go from or to, let Tab move the focus."""
        view, tier = self._view, self._view.tier
        if tier is None or not tier.labels:
            return False
        if view.selected_label is None and not isinstance(tier, PointTier):
            return False
        span = span_of(tier, index_beyond(tier, view.session.span, direction))
        view.letters.release()
        self._view.session.select(span)
        self._view.reveal(span.middle)
        return True

    def _compose(self, event: QInputMethodEvent) -> bool:
        """Pass on the text of a dead key or an input method."""
        field = self._timeline.label_editor
        if not field.is_open:
            if self._view.selected_label is None or not (
                event.commitString() or event.preeditString()
            ):
                return False
            self._timeline.relabel(focus=False)
        QApplication.sendEvent(field, event)
        if not event.preeditString():  # a change of focus would end the composition
            field.setFocus()
        return True

    def _allow_input_methods(self) -> None:
        """Enable them only for a label, as they would swallow the letters of commands."""
        wanted, attribute = (
            self._view.selected_label is not None,
            Qt.WidgetAttribute.WA_InputMethodEnabled,
        )
        if wanted != self._widget.testAttribute(attribute):
            self._widget.setAttribute(attribute, wanted)
