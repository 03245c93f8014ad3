"""Keeping track of the files that a command reads, so that none of its outputs replaces one."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

Identity = tuple[int, int]


class Inputs:
    """The files that a command has read, and the outputs that have been `checked` against them.

    Most outputs are new files, so the inputs are neither listed nor looked up until one is not.
    """

    def __init__(self) -> None:
        self.checked: set[Path] = set()
        self._pending: list[Iterable[Path]] = []
        self._known: dict[Identity, Path] = {}

    def add(self, paths: Iterable[Path]) -> None:
        self._pending.append(paths)

    def __contains__(self, path: Path) -> bool:
        """Tell whether a file is an input, under any spelling of its name and through any link."""
        identity = identity_of(path)
        known = self._by_identity().get(identity) if identity else None
        # A file that has been replaced since may have passed its number on to another.
        return known is not None and identity_of(known) == identity

    def __iter__(self) -> Iterator[Path]:
        return iter(list(self._by_identity().values()))

    def _by_identity(self) -> dict[Identity, Path]:
        while self._pending:
            for path in self._pending.pop():
                if identity := identity_of(path):
                    self._known[identity] = Path(path).absolute()
        return self._known


_current: ContextVar[Inputs | None] = ContextVar("inputs", default=None)


@contextmanager
def protecting(paths: Iterable[Path] = ()) -> Iterator[Inputs]:
    """Protect `paths`, and each file that this thread reads in the block, from being replaced.

    Every command runs in such a block. A block inside another adds to the outer one's inputs.
    """
    inputs = _current.get() or Inputs()
    inputs.add(paths)
    with _tracking(inputs):
        yield inputs


@contextmanager
def untracked() -> Iterator[None]:
    """Suspend `protecting`, to save changes back to their own file or to peek at a file."""
    with _tracking(None):
        yield


def current_inputs() -> Inputs | None:
    return _current.get()


def note_inputs(paths: Iterable[Path]) -> None:
    """Count files among the inputs of the command that is running, if there is one."""
    if inputs := _current.get():
        inputs.add(paths)


def identity_of(path: Path) -> Identity | None:
    """Return a key that is the same for every name of one file, or None if it is missing."""
    try:
        status = Path(path).stat()
    except (OSError, ValueError):
        return None
    return status.st_dev, status.st_ino


@contextmanager
def _tracking(inputs: Inputs | None) -> Iterator[None]:
    token = _current.set(inputs)
    try:
        yield
    finally:
        _current.reset(token)
