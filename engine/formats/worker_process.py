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
from collections.abc import Callable
from contextlib import suppress
from typing import IO, Any, TypeVar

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
    """A child process that starts at the first call and runs one call at a time."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._child: _Child | None = None

    def call(
        self,
        function: Callable[..., Result],
        *arguments: object,
        on_wait: Callable[[], None] = lambda: None,
    ) -> Result:
        """Return what a module's `function` returns in the child, or raise what it raises.

        `on_wait` is called ten times a second meanwhile. If it raises, the child is killed.
        """
        request = pickle.dumps((function, arguments))
        while not self._lock.acquire(timeout=_POLL_SECONDS):
            on_wait()
        try:
            child = self._child
            if child is None or child.process.poll() is not None:
                child = self._child = _Child()
            succeeded, value = child.exchange(request, on_wait)
        except BaseException:
            self.close()
            raise
        finally:
            self._lock.release()
        if not succeeded:
            raise value
        result: Result = value
        return result

    def close(self) -> None:
        """Kill the child, if there is one. A later call starts another."""
        child, self._child = self._child, None
        if child:
            child.kill()

    def __enter__(self) -> "WorkerProcess":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


class _Child:
    def __init__(self) -> None:
        try:
            self.process = subprocess.Popen(
                [sys.executable, "-P", "-c", _START, *map(str, sys.path)],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
        except OSError as error:
            raise WorkerStoppedError(f"Cannot start a second process: {error}.") from error
        self._replies: queue.SimpleQueue[bytes | None] = queue.SimpleQueue()
        self.kill = weakref.finalize(self, _kill, self.process)
        threading.Thread(
            target=_receive, args=(self.process.stdout, self._replies), daemon=True
        ).start()

    def exchange(self, request: bytes, on_wait: Callable[[], None]) -> tuple[bool, Any]:
        assert self.process.stdin
        with suppress(OSError, ValueError):  # a dead child is noticed below
            _send(self.process.stdin, request)
        while True:
            try:
                reply = self._replies.get(timeout=_POLL_SECONDS)
            except queue.Empty:
                on_wait()
                continue
            if reply is None:
                raise WorkerStoppedError(
                    "Entona's second process was stopped, perhaps because memory ran out."
                )
            outcome: tuple[bool, Any] = pickle.loads(reply)
            return outcome


def _kill(process: "subprocess.Popen[bytes]") -> None:
    process.kill()
    process.wait()
    assert process.stdin
    with suppress(OSError):
        process.stdin.close()


def _send(pipe: IO[bytes], message: bytes) -> None:
    pipe.write(len(message).to_bytes(8) + message)
    pipe.flush()


def _receive(pipe: IO[bytes], messages: "queue.SimpleQueue[bytes | None]") -> None:
    """Queue each message from the pipe, and then None when it closes."""
    with pipe:
        while size := int.from_bytes(pipe.read(8)):
            if len(message := pipe.read(size)) < size:
                break
            messages.put(message)
    messages.put(None)


def serve() -> None:
    """Answer the parent's calls until it closes the pipe. This is the child's main function."""
    calls, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    # What libraries print must not get into the replies. On Windows, a blocked read of the
    # standard input would also block the loading of libraries that inspect it.
    nowhere = os.open(os.devnull, os.O_RDWR)
    os.dup2(nowhere, 0)
    os.dup2(nowhere, 1)
    requests: queue.SimpleQueue[bytes | None] = queue.SimpleQueue()

    def listen() -> None:
        _receive(calls, requests)
        os._exit(0)

    threading.Thread(target=listen, daemon=True).start()
    while request := requests.get():
        with suppress(OSError):  # the parent has gone
            _send(replies, _answer(request))
    os._exit(0)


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
