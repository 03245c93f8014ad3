"""Calling functions in a child process, which can be stopped at any moment.

Unlike `multiprocessing`, it does not import the caller's main module, so a script needs no
`if __name__ == "__main__"` guard. Calls and results are pickled through the child's standard
input and output. The child exits when its input closes, so it cannot outlive its parent.
"""

import os
import pickle
import queue
import subprocess
import sys
import threading
import traceback
import weakref
from collections.abc import Callable, Collection, Mapping
from concurrent.futures import FIRST_COMPLETED, Future, wait
from contextlib import suppress
from typing import IO, Any, TypeVar

from engine.speech.cancelling import check_cancelled
from engine.speech.errors import EntonaError

Result = TypeVar("Result")

_POLL_SECONDS = 0.1
_START = (
    "import signal, sys;"
    "signal.signal(signal.SIGINT, signal.SIG_IGN);"  # Ctrl+C reaches both, and the parent decides
    "sys.path[:] = sys.argv[1:];"
    f"from {__name__} import serve; serve()"
)


class WorkerStoppedError(EntonaError):
    """The child process could not be started, or it was killed."""


class WorkerProcess:
    """A child process that starts at the first call. Give it one call at a time.

    `environment` holds variables to set in the child, unless the user has set them.
    """

    def __init__(self, environment: Mapping[str, str] | None = None) -> None:
        self._environment = environment or {}
        self._child: subprocess.Popen[bytes] | None = None
        self._kill: Callable[[], object] = lambda: None

    def call(
        self,
        function: Callable[..., Result],
        *arguments: object,
        on_wait: Callable[[], None] = lambda: None,
    ) -> Result:
        """Return what a module's `function` returns in the child, or raise what it raises.

        `on_wait` is called ten times a second meanwhile. If it raises, the child is killed.
        """
        future = self.submit(function, *arguments)
        try:
            wait_for_any([future], on_wait)
        except BaseException:
            self.close()
            raise
        return future.result()

    def submit(self, function: Callable[..., Result], *arguments: object) -> Future[Result]:
        """Start a call in the child, and return at once."""
        request, future = pickle.dumps((function, arguments)), Future[Result]()
        if self._child is None or self._child.poll() is not None:
            self.close()
            self._child = _start_child(self._environment)
            self._kill = weakref.finalize(self, _kill, self._child)
        threading.Thread(target=_exchange, args=(self._child, request, future), daemon=True).start()
        return future

    def close(self) -> None:
        """Kill the child, if there is one. A later call starts another."""
        self._kill()

    def __enter__(self) -> "WorkerProcess":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def wait_for_any(
    calls: Collection[Future[Result]], on_wait: Callable[[], None] = lambda: None
) -> set[Future[Result]]:
    """Return the calls that have ended, once there is one. Cancelling interrupts the wait."""
    while not (ended := wait(calls, _POLL_SECONDS, FIRST_COMPLETED).done):
        check_cancelled()
        on_wait()
    return ended


def _start_child(environment: Mapping[str, str]) -> subprocess.Popen[bytes]:
    try:
        return subprocess.Popen(
            [sys.executable, "-P", "-c", _START, *map(str, sys.path)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env={**environment, **os.environ},
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
    except OSError as error:
        raise WorkerStoppedError("Cannot start a second process: {error}.", error=error) from error


def _exchange(child: subprocess.Popen[bytes], request: bytes, future: Future[Any]) -> None:
    """Send one call to the child, and put its outcome in `future`."""
    assert child.stdin
    assert child.stdout
    reply = b""
    with suppress(OSError, ValueError):  # the child is dead
        _send(child.stdin, request)
        reply = _receive(child.stdout)
    try:
        if not reply:
            _kill(child)
            raise WorkerStoppedError(
                "Entona's second process was stopped, perhaps because memory ran out."
            )
        succeeded, value = pickle.loads(reply)
    except Exception as error:
        succeeded, value = False, error
    (future.set_result if succeeded else future.set_exception)(value)


def _kill(child: subprocess.Popen[bytes]) -> None:
    with suppress(OSError), child:  # leaving the block closes its pipes and waits for it
        child.kill()


def _send(pipe: IO[bytes], message: bytes) -> None:
    pipe.write(len(message).to_bytes(8) + message)
    pipe.flush()


def _receive(pipe: IO[bytes]) -> bytes:
    """Return the next message, or no bytes if the pipe has closed."""
    size = int.from_bytes(pipe.read(8))
    message = pipe.read(size)
    return message if len(message) == size else b""


def serve() -> None:
    """Answer the parent's calls until it closes the pipe. This is the child's main function."""
    calls, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    # What libraries print must not get into the replies. On Windows, a blocked read of the
    # standard input would also block the loading of libraries that inspect it.
    nowhere = os.open(os.devnull, os.O_RDWR)
    os.dup2(nowhere, 0)
    os.dup2(nowhere, 1)
    requests: queue.SimpleQueue[bytes] = queue.SimpleQueue()

    def listen() -> None:
        while request := _receive(calls):
            requests.put(request)
        os._exit(0)

    threading.Thread(target=listen, daemon=True).start()
    while True:
        with suppress(OSError):  # the parent has gone
            _send(replies, _answer(requests.get()))


def _answer(request: bytes) -> bytes:
    try:
        function, arguments = pickle.loads(request)
        return pickle.dumps((True, function(*arguments)))
    except Exception as error:
        error.add_note(f"In the child process:\n{traceback.format_exc()}")
        try:
            reply = pickle.dumps((False, error))
            pickle.loads(reply)
        except Exception:  # not every library's errors survive pickling
            return pickle.dumps((False, RuntimeError(traceback.format_exc())))
        return reply
