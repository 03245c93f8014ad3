"""Drives the window as a person does: by mouse and key events."""

import time
from contextlib import contextmanager

import numpy as np
from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QLineEdit, QProgressDialog

from tests.support import samples_of, word

LEFT = Qt.MouseButton.LeftButton
PLAIN = Qt.KeyboardModifier.NoModifier
SHIFT = Qt.KeyboardModifier.ShiftModifier
CONTROL = Qt.KeyboardModifier.ControlModifier


def press(text):
    """An answer to a dialog: clicks the button with this text."""
    return lambda dialog: QTest.mouseClick(
        next(b for b in dialog.findChildren(QAbstractButton) if b.text() == text), LEFT
    )


def enter(text):
    """An answer to a dialog: types over the field that has the focus, and presses Enter."""

    def answer(dialog):
        field = dialog.findChild(QLineEdit, "fileNameEdit") or dialog.focusWidget()
        field.selectAll()
        QTest.keyClicks(field, str(text))
        QTest.keyClick(field, Qt.Key.Key_Return)

    return answer


class User:
    def __init__(self, qtbot, window):
        self.qtbot, self.window, self.context = qtbot, window, window.context
        self.session = self.context.session
        self.notices = []
        self.session.noticed.connect(self.notices.append)

    @property
    def edited(self):
        return self.session.edited

    @property
    def recording_labels(self):
        """Those of the current sentence's whole recording."""
        return self.session.state.recording.speech.labels

    @property
    def steps(self):
        history = self.session.history
        return [step.name for step in history.steps[1 : history.position + 1]]

    def samples(self):
        return samples_of(self.edited)

    def word(self, text):
        return word(self.edited, text)

    def settle(self):
        """Until the window has nothing left to do."""
        for _ in range(2):
            self.qtbot.waitUntil(
                lambda: not any(q.busy for q in self.context.queues), timeout=60_000
            )
            self.qtbot.wait(1)

    def keys(self, *sequences):
        for keys in sequences:
            self.window.activateWindow()
            self.qtbot.waitUntil(self.window.isActiveWindow)
            QTest.keySequence(QApplication.focusWidget() or self.window, QKeySequence(keys))
            self.settle()

    def type(self, text):
        """Over whatever the focused field holds, and then Enter."""
        field = QApplication.focusWidget()
        field.selectAll()
        if text.isascii():
            QTest.keyClicks(field, text)
        else:  # QTest cannot type these, so they are pasted
            QApplication.clipboard().setText(text)
            self.keys("Ctrl+V")
        self.keys("Return")

    def type_text(self, text):
        self.keys("Ctrl+T")
        self.type(text)

    def command(self, title, *answers):
        """Through the palette."""
        with self.answering(enter(title), *answers):
            self.keys("Ctrl+K")

    @contextmanager
    def answering(self, *answers):
        """Each dialog that opens meanwhile gets the next answer. All must be used."""
        waiting, seen, errors = list(answers), [], []
        deadline = time.monotonic() + 60

        def look():
            dialog = QApplication.activeModalWidget()
            if isinstance(dialog, QProgressDialog):  # only a busy machine shows one
                return
            if dialog and dialog not in seen:
                seen.append(dialog)
                QTimer.singleShot(0, lambda: reply(dialog))
            elif dialog and time.monotonic() > deadline:
                errors.append(f"“{dialog.windowTitle()}” stayed open")
                dialog.done(0)

        def reply(dialog):
            try:
                waiting.pop(0)(dialog)
            except Exception as error:
                errors.append(error)
                dialog.done(0)

        timer = QTimer(interval=5)
        timer.timeout.connect(look)
        timer.start()
        yield
        timer.stop()
        assert not errors
        assert not waiting

    def lane(self, name):
        timeline = self.context.timeline
        return (timeline.lanes | dict(zip(("Words", "Phones"), timeline.tiers, strict=False)))[name]

    def point(self, name, time, value=None):
        """In a curve's lane, on the curve unless `value` is given."""
        lane = self.lane(name)
        if value is None and hasattr(lane, "trace"):
            value = lane.scale.shown(np.interp(time, lane.trace.times, lane.trace.values))
        y = lane.height() / 2 if value is None else lane.y_of(value)
        return QPoint(round(float(lane.x_of(time))), round(float(y)))

    def click(self, name, time, modifiers=PLAIN, *, double=False):
        viewport, point = self.lane(name).viewport(), self.point(name, time)
        QTest.mouseClick(viewport, LEFT, modifiers, point)
        if double:
            QTest.mouseDClick(viewport, LEFT, modifiers, point)
        self.settle()

    def drag(self, name, start, *path, release=True):
        viewport = self.lane(name).viewport()
        QTest.mousePress(viewport, LEFT, PLAIN, start)
        for before, after in zip((start, *path), path, strict=False):
            for share in (0.3, 0.7, 1):
                QTest.mouseMove(viewport, before + (after - before) * share)
                self.qtbot.wait(1)
        if release:
            QTest.mouseRelease(viewport, LEFT, PLAIN, path[-1])
        self.settle()

    def drag_by(self, name, time, right=0, up=0, **options):
        start = self.point(name, time)
        self.drag(name, start, start + QPoint(right, -up), **options)

    def select(self, text):
        self.click("Words", self.word(text).middle)
