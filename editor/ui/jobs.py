"""Background jobs, which keep slow work off the GUI thread."""

import logging
import threading
import time
from collections import deque
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar
from weakref import WeakSet

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QDialog
from shiboken6 import isValid

from engine.speech.cancelling import cancellable
from engine.speech.errors import EntonaError, Progress

Result = TypeVar("Result")

_queues: "WeakSet[JobQueue]" = WeakSet()


class CancelledError(Exception):
    """Raised inside a job's work to stop it once the job has been cancelled."""


@dataclass
class Job(Generic[Result]):
    """A cancellable piece of background work, with its callbacks.

    `work` runs in the background. `start` runs on the GUI thread just before it, once all earlier
    jobs have ended, and `done` or `failed` runs there afterwards. The job first waits `delay`
    seconds, to leave the processor to more urgent work.
    """

    title: str
    work: Callable[[Progress], Result]
    done: Callable[[Result], object] = lambda _: None
    failed: Callable[[EntonaError], object] | None = None
    start: Callable[[], object] = lambda: None
    delay: float = 0.0
    progress: float = 0.0
    cancelled: threading.Event = field(default_factory=threading.Event)

    def run(self) -> Result:
        self.cancelled.wait(self.delay)
        self.report(0)
        with cancellable(lambda: self.report(self.progress)):
            return self.work(self.report)

    def report(self, progress: float) -> None:
        self.progress = progress
        if self.cancelled.is_set():
            raise CancelledError


class JobQueue(QObject):
    """A queue that runs one job at a time, until the window or dialog that holds it closes.

    With `latest_only`, a new job drops waiting ones. The status bar shows a `visible` queue's job.
    """

    failed = Signal(object)  # the `EntonaError` of a job that has no `failed` of its own
    idle = Signal()  # the last job has ended, in whatever way
    _finished = Signal(object)

    def __init__(
        self, parent: QObject, *, latest_only: bool = False, visible: bool = False
    ) -> None:
        super().__init__(parent)
        self.visible = visible
        self.started_at = 0.0  # when the running job started
        self.running: Job[Any] | None = None
        self._waiting: deque[Job[Any]] = deque(maxlen=1 if latest_only else None)
        self._thread = ThreadPoolExecutor(1)
        self._closed = False
        self._finished.connect(self._finish, Qt.ConnectionType.QueuedConnection)
        if isinstance(parent, QDialog):
            parent.finished.connect(self.close)
        _queues.add(self)

    @property
    def busy(self) -> bool:
        return bool(self.running or self._waiting)

    def add(self, job: Job[Result]) -> None:
        self._waiting.append(job)
        self._start_next()

    def cancel(self) -> None:
        self._waiting.clear()
        if self.running:
            self.running.cancelled.set()

    def close(self) -> None:
        """Cancel the jobs, wait for the running one to stop, and start no more."""
        self._closed = True
        self.cancel()
        self._thread.shutdown()

    def _start_next(self) -> None:
        if self._waiting and not self.running and not self._closed:
            job = self.running = self._waiting.popleft()
            self.started_at = time.monotonic()
            try:
                job.start()
                future = self._thread.submit(job.run)
            except Exception as error:  # the job ends as if its work had raised this
                future = Future()
                future.set_exception(error)
            future.add_done_callback(self._finished.emit)

    def _finish(self, future: Future[Any]) -> None:
        """Call the job's callback. An unexpected exception goes on to `sys.excepthook`."""
        job = self.running
        assert job is not None
        try:
            if not job.cancelled.is_set():
                job.done(future.result())
            elif not isinstance(fault := future.exception(), CancelledError | EntonaError | None):
                logging.getLogger(__name__).error("A cancelled job failed.", exc_info=fault)
        except EntonaError as error:
            (job.failed or self.failed.emit)(error)
        finally:
            self.running = None
            self._start_next()
            if not self.running:
                self.idle.emit()


def queues_of(owner: QObject) -> list[JobQueue]:
    """Return the queues that have `owner` among their Qt ancestors."""
    return [queue for queue in _queues if isValid(queue) and _is_within(queue, owner)]


def _is_within(child: QObject | None, owner: QObject) -> bool:
    return child is not None and (child is owner or _is_within(child.parent(), owner))
