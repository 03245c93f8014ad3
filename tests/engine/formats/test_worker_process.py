import os
import subprocess
import sys
import time

import pytest

from engine.formats.worker_process import WorkerProcess, WorkerStoppedError
from tests.support import ROOT


class CancelledError(Exception):
    pass


def cancel():
    raise CancelledError


def test_one_child_answers_calls_and_passes_on_errors():
    with WorkerProcess() as worker:
        child = worker.call(os.getpid)
        assert child != os.getpid()
        assert worker.call(print, "this must not get into the replies") is None
        assert worker.call(bytes, 3_000_000) == bytes(3_000_000)
        with pytest.raises(ValueError, match="invalid literal"):
            worker.call(int, "x")
        assert worker.call(os.getpid) == child


def test_a_cancelled_or_dead_child_is_replaced():
    with WorkerProcess() as worker:
        first = worker.call(os.getpid)
        with pytest.raises(CancelledError):
            worker.call(time.sleep, 600, on_wait=cancel)
        assert worker.call(os.getpid) != first
        with pytest.raises(WorkerStoppedError):
            worker.call(os._exit, 1)
        assert worker.call(abs, -2) == 2


def test_the_child_of_a_script_with_no_main_guard_ends_with_it(tmp_path):
    script = tmp_path / "script.py"
    script.write_text(
        "import os, time\n"
        "from engine.formats.worker_process import WorkerProcess\n"
        "worker = WorkerProcess()\n"
        "print(worker.call(abs, -7), flush=True)\n"
        "worker.call(time.sleep, 600, on_wait=lambda: os._exit(0))\n"
    )
    # The child shares the script's error pipe, so this returns only when both have ended.
    done = subprocess.run(
        [sys.executable, script],
        env={**os.environ, "PYTHONPATH": str(ROOT)},
        capture_output=True,
        text=True,
        timeout=120,
    )
    assert (done.stdout, done.stderr) == ("7\n", "")
