"""In-place editing of a label's text."""

import numpy as np
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QFocusEvent, QKeyEvent
from PySide6.QtWidgets import QLineEdit, QWidget

from editor.timeline.lane import GUTTER
from editor.timeline.tiers import TierLane
from editor.timeline.view import View
from editor.ui.translation import tr
from engine.document.edited_sentence import EditedSentence
from engine.document.model import RecordedSource, Sentence
from engine.edits.labels.tiers import relabel
from engine.speech.errors import EntonaError
from engine.speech.tiers import PointTier, Span, Tier
from engine.speech.xsampa import to_ipa

_NARROWEST = 110  # pixels


def span_of(tier: Tier, index: int) -> Span:
    return (
        Span(*[float(tier.times[index])] * 2) if isinstance(tier, PointTier) else tier[index].span
    )


class LabelEditor(QLineEdit):
    """A text field over a label. Enter commits, Tab commits and opens the next, Esc cancels."""

    def __init__(self, view: View, timeline: QWidget) -> None:
        super().__init__(timeline, maxLength=1_000_000)
        self._view, self._timeline = view, timeline
        self._target: tuple[RecordedSource, TierLane, int] | None = None
        self.setAccessibleName(tr("Label"))
        self.hide()

    def open(self, lane: TierLane, index: int | None = None) -> "LabelEditor":
        source, session = self._view.source, self._view.session
        tier = source.tiers[lane.position] if source else None
        if source is None or tier is None or not tier.labels:
            raise EntonaError(tr("Add a point first: click where it belongs, and press A."))
        if index is None:
            time = session.span.middle
            index = (
                int(np.abs(tier.times - time).argmin())
                if isinstance(tier, PointTier)
                else tier.index_at(time)
            )
        span = span_of(tier, index)
        session.select(span)
        self._view.reveal(span.middle)
        left, right = np.clip(lane.x_of(span), GUTTER, lane.width())
        width = max(round(right - left), _NARROWEST)
        self.setGeometry(min(round(left), lane.width() - width), lane.y(), width, lane.height())
        self._target = source, lane, index
        self.setText(tier.labels[index])
        self.selectAll()
        self.show()
        self.raise_()
        self.setFocus()
        return self

    def event(self, event: QEvent) -> bool:
        """Handle Enter, Esc and Tab before a shortcut or the focus chain can take them."""
        keys = Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Escape, Qt.Key.Key_Tab
        if not isinstance(event, QKeyEvent) or event.key() not in keys:
            return super().event(event)
        event.accept()
        if event.type() == QEvent.Type.KeyPress and (target := self._target):
            self._close(keep=event.key() != Qt.Key.Key_Escape)
            source, lane, index = target
            if event.key() == Qt.Key.Key_Tab and index + 1 < len(
                source.tiers[lane.position].labels
            ):
                self.open(lane, index + 1)
        return True

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if event.reason() not in (
            Qt.FocusReason.ActiveWindowFocusReason,
            Qt.FocusReason.PopupFocusReason,
        ):
            self._close(keep=True)

    def commit(self) -> None:
        self._close(keep=True)

    def _close(self, *, keep: bool) -> None:
        target, self._target = self._target, None
        if target is None:
            return
        if self.hasFocus():
            self._timeline.setFocus()
        self.hide()
        source, lane, index = target
        if keep and self.isModified() and source is self._view.source:
            phonetic = self._view.settings.xsampa and not source.speech.labels.is_words(
                source.tiers[lane.position]
            )
            text = to_ipa(self.text()) if phonetic else self.text()
            span = span_of(source.tiers[lane.position], index)
            self._view.session.commit_sentence(
                tr("Relabel"),
                EditedSentence(Sentence(relabel(source, lane.position, index, text))),
                span,
                span,
            )
