import threading
import time

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog, QWidget

from editor.ui import ask
from editor.ui.jobs import Job, JobQueue
from engine.formats.worker_process import WorkerProcess
from engine.speech.cancelling import check_cancelled
from engine.speech.errors import EntonaError, ignore


class Endless:
    """Work that never reports its progress, and ends only when it is cancelled."""

    def __init__(self):
        self.started, self.stopped = threading.Event(), False

    def __call__(self, _):
        self.started.set()
        try:
            for _ in range(6000):
                check_cancelled()
                time.sleep(0.01)
        except Exception:
            self.stopped = True
            raise

    def run_on(self, queue, title="Working"):
        queue.add(Job(title, self))
        assert self.started.wait(60)
        return self


def fault(*_):
    raise ZeroDivisionError


@pytest.fixture
def parent(qtbot):
    qtbot.addWidget(widget := QWidget())
    return widget


@pytest.mark.parametrize("stage", ["start", "work", "done"])
def test_a_fault_is_reported_and_the_next_job_runs(qtbot, parent, stage):
    queue, results = JobQueue(parent), []
    with qtbot.captureExceptions() as faults:
        queue.add(Job("Failing", **{"work": ignore, stage: fault}))
        queue.add(Job("Next", lambda _: 1, results.append))
        qtbot.waitUntil(lambda: not queue.busy)
    assert results == [1]
    assert [kind for kind, *_ in faults] == [ZeroDivisionError]


def test_a_fault_in_a_cancelled_job_is_logged(qtbot, parent, caplog):
    queue, started = JobQueue(parent), threading.Event()
    queue.add(
        job := Job("Failing", lambda _: fault(started.set(), job.cancelled.wait(60)), delay=0.05)
    )
    assert started.wait(60)
    queue.cancel()
    qtbot.waitUntil(lambda: not queue.busy)
    assert "ZeroDivisionError" in caplog.text


def test_closing_a_dialog_stops_its_job(parent):
    dialog = QDialog(parent)
    dialog.show()
    work = Endless().run_on(JobQueue(dialog))
    QTest.keyClick(dialog, Qt.Key.Key_Escape)
    assert work.stopped


def test_closing_a_window_stops_the_jobs_of_its_dialogs_and_no_others(open_window, parent):
    user, elsewhere = open_window(), JobQueue(parent)
    dialog = QDialog(user.window)
    own, other = Endless().run_on(JobQueue(dialog)), Endless().run_on(elsewhere)
    assert user.window.close()
    assert (own.stopped, other.stopped) == (True, False)
    elsewhere.close()


def test_the_status_bar_shows_and_cancels_the_newest_visible_job(open_window, qtbot):
    user = open_window()
    status = user.window.status
    older, newer, hidden = (
        Endless().run_on(JobQueue(user.window, visible=title != "Hidden"), title)
        for title in ("Older", "Newer", "Hidden")
    )
    qtbot.waitUntil(lambda: status.cancel.isVisible() and status.task.text() == "Newer")
    QTest.mouseClick(status.cancel, Qt.MouseButton.LeftButton)
    qtbot.waitUntil(lambda: status.task.text() == "Older")
    assert (older.stopped, newer.stopped, hidden.stopped) == (False, True, False)


def test_escape_in_the_progress_dialog_ends_a_child_process(parent, monkeypatch):
    monkeypatch.setattr(ask, "_PATIENCE", 0)
    QTimer.singleShot(
        200, lambda: QTest.keyClick(QApplication.activeModalWidget(), Qt.Key.Key_Escape)
    )
    with WorkerProcess() as worker:
        assert ask.wait_for(parent, "", lambda _: worker.call(time.sleep, 60) or "slept") is None


@pytest.mark.parametrize("patience", [0, 60])
def test_waiting_returns_the_result_or_raises_the_error(parent, monkeypatch, patience):
    def refuse(_):
        time.sleep(0.05)
        raise EntonaError("No.")

    monkeypatch.setattr(ask, "_PATIENCE", patience)
    assert ask.wait_for(parent, "", lambda _: time.sleep(0.05) or 7) == 7
    with pytest.raises(EntonaError, match="No"):
        ask.wait_for(parent, "", refuse)
