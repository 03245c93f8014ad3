import operator
import os
import subprocess
import sys
import time
from functools import partial

import pytest

from engine.corpus.workers import run_each
from engine.formats.worker_process import WorkerStoppedError
from engine.speech.cancelling import cancellable
from tests.support import ROOT


@pytest.fixture(autouse=True)
def two_cores(monkeypatch):
    monkeypatch.setattr("joblib.cpu_count", lambda: 2)


def on_workers(*calls):
    return run_each(operator.call, calls, few=2)


def is_running(pid):
    try:
        os.kill(pid, 0)
    except ProcessLookupError:
        return False
    return True


def test_results_keep_their_order_and_workers_are_used_again():
    slow, quick = partial(time.sleep, 0.3), [partial(abs, -n) for n in range(9)]
    assert list(on_workers(slow, *quick)) == [None, *range(9)]
    workers = set(on_workers(os.getpid, os.getpid))
    assert len(workers - {os.getpid()}) == 2
    assert set(on_workers(os.getpid, os.getpid)) == workers


def test_a_worker_that_dies_gives_an_error_and_is_replaced():
    with pytest.raises(WorkerStoppedError):
        list(on_workers(partial(os._exit, 1), os.getpid))
    assert len(set(on_workers(os.getpid, os.getpid))) == 2


@pytest.mark.skipif(sys.platform == "win32", reason="signal 0 is not a probe there")
def test_cancelling_ends_workers_in_the_middle_of_an_item():
    def cancel():
        raise InterruptedError

    workers = list(on_workers(os.getpid, os.getpid))
    with cancellable(cancel), pytest.raises(InterruptedError):
        list(on_workers(*[partial(time.sleep, 60)] * 2))
    assert not any(map(is_running, workers))


def test_busy_workers_end_when_their_parent_is_killed():
    work = "import sys, time; print('busy', file=sys.stderr, flush=True); time.sleep(600)"
    script = (
        "import joblib; joblib.cpu_count = lambda: 2\n"
        "from engine.corpus.workers import run_each\n"
        f"list(run_each(exec, [{work!r}] * 2, few=2))"
    )
    with subprocess.Popen(
        [sys.executable, "-c", script], cwd=ROOT, stderr=subprocess.PIPE
    ) as parent:
        heard = b""
        while heard.count(b"busy") < 2:
            line = parent.stderr.readline()
            assert line, heard
            heard += line
        parent.kill()
        # The workers share the parent's error pipe, so this returns only when all have ended.
        assert not parent.communicate(timeout=60)[1].strip()
