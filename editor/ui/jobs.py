"""Background jobs, which keep slow work off the GUI thread."""

import threading
from collections import deque
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

from PySide6.QtCore import QObject, Qt, Signal

from engine.speech.errors import EntonaError, Progress

Result = TypeVar("Result")


class CancelledError(Exception):
    """Raised inside a job's work to stop it once the job has been cancelled."""

    pass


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
        return self.work(self.report)

    def report(self, progress: float) -> None:
        self.progress = progress
        if self.cancelled.is_set():
            raise CancelledError


class JobQueue(QObject):
    """A queue that runs one job at a time. With `latest_only`, a new job drops waiting ones."""

    noticed = Signal(str)
    idle = Signal()  # the last job has ended, in whatever way
    _finished = Signal(object)

    def __init__(self, parent: QObject, *, latest_only: bool = False) -> None:
        super().__init__(parent)
        self.running: Job[Any] | None = None
        self._waiting: deque[Job[Any]] = deque(maxlen=1 if latest_only else None)
        self._thread = ThreadPoolExecutor(1)
        self._closed = False
        self._finished.connect(self._finish, Qt.ConnectionType.QueuedConnection)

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
        self._closed = True
        self.cancel()
        self._thread.shutdown()

    def _start_next(self) -> None:
        if self._waiting and not self.running and not self._closed:
            job = self.running = self._waiting.popleft()
            job.start()
            self._thread.submit(job.run).add_done_callback(self._finished.emit)

    def _finish(self, future: Future[Any]) -> None:
        job = self.running
        assert job is not None
        try:
            if not job.cancelled.is_set():
                job.done(future.result())
        except EntonaError as error:
            (job.failed or (lambda e: self.noticed.emit(str(e))))(error)
        finally:
            self.running = None
            self._start_next()
            if not self.running:
                self.idle.emit()
