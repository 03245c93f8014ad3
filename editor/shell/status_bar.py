"""The status bar: the values under the pointer, a hint, and the progress of slow work."""

import time
from collections.abc import Callable

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QProgressBar, QStatusBar, QToolButton

from editor.ui.jobs import JobQueue
from editor.ui.translation import tr
from editor.ui.widgets import plain_label

_PATIENCE = 0.3  # seconds; quicker work is not announced


class StatusBar(QStatusBar):
    """Shows the values under the pointer, and the progress of the newest visible job."""

    def __init__(self, queues: Callable[[], list[JobQueue]]) -> None:
        super().__init__(sizeGripEnabled=False)
        self._queues = queues
        self._idle_at = time.monotonic()
        self.values, self.hint, self.task = plain_label(), plain_label(role="quiet"), plain_label()
        self.values.setMinimumWidth(210)
        self.values.setContentsMargins(6, 2, 0, 2)
        self.hint.setMinimumWidth(1)
        self.bar = QProgressBar(textVisible=False)
        self.bar.setMaximumSize(140, 10)
        self.cancel = QToolButton()
        self.cancel.setText(tr("Cancel"))
        self.cancel.clicked.connect(self._cancel)
        self.addWidget(self.values)
        self.addWidget(self.hint, 1)
        for widget in (self.task, self.bar, self.cancel):
            self.addPermanentWidget(widget)
        self._timer = QTimer(self, interval=100)
        self._timer.timeout.connect(self._show_progress)
        self._timer.start()
        self._show_progress()

    def show_hover(self, values: str, hint: str) -> None:
        self.values.setText(values)
        self.hint.setText(hint)

    def _shown_queue(self) -> JobQueue | None:
        running = [queue for queue in self._queues() if queue.running]
        return max(running, key=lambda queue: queue.started_at, default=None)

    def _show_progress(self) -> None:
        queue = self._shown_queue()
        job = queue.running if queue else None
        if job is None:
            self._idle_at = time.monotonic()
        else:
            self.task.setText(job.title)
            self.bar.setMaximum(100 if 0 < job.progress < 1 else 0)
            self.bar.setValue(int(100 * job.progress))
        for widget in (self.task, self.bar, self.cancel):
            widget.setVisible(time.monotonic() - self._idle_at > _PATIENCE)

    def _cancel(self) -> None:
        if queue := self._shown_queue():
            queue.cancel()
