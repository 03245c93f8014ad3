"""In-place editing of a label's text."""

from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QLineEdit, QWidget

from editor.timeline.label_choices import LabelChoices
from editor.timeline.letter_keys import tab_step
from editor.timeline.tiers import TierLane
from editor.timeline.view import View
from editor.ui.translation import tr
from engine.document.edited_sentence import EditedSentence
from engine.document.model import RecordedSource, Sentence
from engine.edits.labels.closed_lists import LabelList, is_allowed
from engine.edits.labels.tiers import index_near, relabel, span_of
from engine.speech.errors import EntonaError, shorten
from engine.speech.tiers import Tier
from engine.speech.xsampa import to_ipa

_NARROWEST = 110  # pixels
_Key = Qt.Key
_ENDING_KEYS = _Key.Key_Return, _Key.Key_Enter, _Key.Key_Tab, _Key.Key_Backtab, _Key.Key_Escape
_CHOICE_STEPS: dict[int, int] = {_Key.Key_Down: 1, _Key.Key_Up: -1}


class _Target(NamedTuple):
    """The label being edited. `is_new` says that its point was added just to take this label."""

    source: RecordedSource
    position: int
    number: int
    is_new: bool

    @property
    def tier(self) -> Tier:
        return self.source.tiers[self.position]


class LabelEditor(QLineEdit):
    """A text field over a label. Enter commits, Tab commits and opens the next, Esc cancels."""

    toggled = Signal()  # it has opened or closed
    list_extended = Signal(str, str)  # a tier's name, and the label to add to its closed list

    def __init__(self, view: View, timeline: QWidget) -> None:
        super().__init__(timeline, maxLength=1_000_000)
        self._view, self._timeline = view, timeline
        self._target: _Target | None = None
        self._lane: TierLane | None = None
        self.choices = LabelChoices(timeline)
        self.choices.picked.connect(lambda: self._finish(0))
        self.textChanged.connect(self._offer_choices)
        self.setAccessibleName(tr("Label"))
        self.hide()

    @property
    def is_open(self) -> bool:
        return self._target is not None

    @property
    def allowed(self) -> LabelList:
        """The closed list of the tier being edited, or () if it has none."""
        return self._view.closed_list(self._target.tier) if self._target else ()

    def open(self, lane: TierLane, index: int | None = None, *, is_new: bool = False) -> None:
        """Show the field over a label, by default the selected one. The caller gives it focus."""
        source, session = self._view.source, self._view.session
        tier = source.tiers[lane.position] if source else None
        if source is None or tier is None or not tier.labels:
            raise EntonaError(tr("Add a point first: click where it belongs, and press A."))
        index = index_near(tier, session.span.middle) if index is None else index
        span = span_of(tier, index)
        session.select(span)
        self._view.letters.release()
        self._view.reveal(span.middle)
        left, right = np.clip(lane.x_of(span), lane.gutter, lane.width())
        width = max(round(right - left), _NARROWEST)
        self.setGeometry(min(round(left), lane.width() - width), lane.y(), width, lane.height())
        self._target, self._lane = _Target(source, lane.position, index, is_new), lane
        self.setText(tier.labels[index])
        self.selectAll()
        self.show()
        self.raise_()
        self._offer_choices()
        self.toggled.emit()

    def event(self, event: QEvent) -> bool:
        """Handle the keys that end or complete a label, before a shortcut can take them."""
        if not isinstance(event, QKeyEvent):
            return super().event(event)
        key, is_press = event.key(), event.type() == QEvent.Type.KeyPress
        plays = key == _Key.Key_Space and self.allowed and " " not in "".join(self.allowed)
        undoes_earlier = event.matches(QKeySequence.StandardKey.Undo) and not self.isUndoAvailable()
        if plays or undoes_earlier:
            event.ignore()  # the field has no use for the key, so its command runs
            return event.type() != QEvent.Type.ShortcutOverride
        is_plain = not event.modifiers() & (
            Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier
        )
        own = (*_ENDING_KEYS, *(_CHOICE_STEPS if self.allowed else ()))
        if not (is_plain and key in own):
            return super().event(event)
        event.accept()
        if is_press and key == _Key.Key_Escape:
            self._cancel()
        elif is_press and key in _CHOICE_STEPS:
            self.choices.step(_CHOICE_STEPS[key])
        elif is_press:
            self._finish(tab_step(event))
        return True

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if event.reason() not in (
            Qt.FocusReason.ActiveWindowFocusReason,
            Qt.FocusReason.PopupFocusReason,
        ):
            self.commit()

    def commit(self) -> None:
        """Keep what was typed and close. A label that the tier's list refuses is dropped."""
        if self._target and not self._store(self._target):
            self._cancel()

    def _finish(self, step: int) -> None:
        """Keep what was typed, and open the label `step` places on. Stay open if it is refused."""
        target, lane = self._target, self._lane
        if not (target and lane and self._store(target)):
            return
        if step and 0 <= target.number + step < len(target.tier.labels):
            self.open(lane, target.number + step)
            self.setFocus()

    def _store(self, target: _Target) -> bool:
        """Write the label and close, or return False if the tier's list does not allow it."""
        allowed, old = self.allowed, target.tier.labels[target.number]
        chosen = self.choices.chosen if allowed else None
        text = chosen or (self._typed(target) if self.isModified() else old)
        if chosen and chosen not in allowed:
            self.list_extended.emit(target.tier.name, chosen)
        elif text != old and not is_allowed(text, allowed):
            self._view.session.notify(
                tr(
                    "“{label}” is not in the list of “{tier}”. To add it, type it and press Down, "
                    "then Enter.",
                    label=shorten(text),
                    tier=shorten(target.tier.name),
                )
            )
            return False
        self._close()
        if target.source is self._view.source and (text != old or self._confirms(target)):
            session, span = self._view.session, span_of(target.tier, target.number)
            source = relabel(target.source, target.position, target.number, text)
            edited = EditedSentence(Sentence(source))
            if target.is_new:  # the point and its label are one step to undo
                session.amend(session.state.with_edited(session.state.current, edited))
            else:
                session.commit_sentence(tr("Relabel"), edited, span, span)
        return True

    def _confirms(self, target: _Target) -> bool:
        """Return whether a phone was typed again as it was, which locks it."""
        return self.isModified() and target.source.speech.labels.is_segments(target.tier)

    def _typed(self, target: _Target) -> str:
        is_phonetic = self.isModified() and self._view.types_xsampa(target.tier)
        text = to_ipa(self.text()) if is_phonetic else self.text()
        return text.strip() if self.allowed else text

    def _cancel(self) -> None:
        target, session = self._target, self._view.session
        self._close()
        if target and target.is_new and target.source is self._view.source:
            place = session.span
            session.go_to(session.history.position - 1)
            session.select(place)

    def _close(self) -> None:
        self._target = None
        if self.hasFocus():
            self._timeline.setFocus()
        self.hide()
        self.choices.hide()
        self.toggled.emit()

    def _offer_choices(self) -> None:
        if self._target and (allowed := self.allowed):
            text = self._typed(self._target)
            # Until a listed label is typed over, all the others are on offer too.
            is_untouched = not self.isModified() and text in allowed
            self.choices.offer("" if is_untouched else text, allowed)
            if not self.isModified():
                self.choices.setCurrentRow(allowed.index(text) if is_untouched else -1)
            self.choices.show_under(self)
