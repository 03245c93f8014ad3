"""Refusing an output that would replace an input, or a file of another kind.

A command calls `check_outputs` before it starts work. One that forgets is still stopped before a
file is lost, since `replacing`, through which all files are written, calls `check_replacement`.
"""

from collections.abc import Iterable, Mapping
from pathlib import Path

from engine.formats import kinds
from engine.formats.files import check_writable
from engine.formats.inputs import Inputs, current_inputs, protecting
from engine.formats.kinds import Kind, kind_by_suffix, kind_in
from engine.speech.errors import EntonaError

Outputs = Mapping[Path, Kind | None] | Iterable[Path]
"""The files to be written, each with its kind unless its suffix tells that."""


def check_outputs(outputs: Outputs, sources: Iterable[Path] = ()) -> None:
    """Raise unless each output is new, or replaces a file of its own kind that is not an input.

    The inputs are `sources`, and whatever the running command has read so far.
    """
    declared = outputs if isinstance(outputs, Mapping) else dict.fromkeys(outputs)
    with protecting(sources) as inputs:
        for path, kind in declared.items():
            if check_writable(path):
                old = kind_in(path)
                _check_input(path, old, inputs)
                _check_kind(path, old, kind or kind_by_suffix(path))
            if kind:  # otherwise the finished file is judged too, as its suffix may mislead
                inputs.checked.add(path)


def check_replacement(path: Path, temporary: Path) -> None:
    """Raise unless the finished file `temporary` may take the place of the existing one at `path`.

    Outside a command's `protecting` block this is a save, which may replace any damaged text.
    """
    inputs = current_inputs()
    if inputs and path in inputs.checked:
        return
    old, new = kind_in(path), kind_in(temporary, path)
    # Entona's own files are read, changed and written back, and are never an output of the user's.
    if inputs and not (new and new.matches(kinds.ENTONA_DATA)):
        _check_input(path, old, inputs)
        _check_kind(path, old, new)
    elif old in kinds.MEDIA:
        _check_kind(path, old, new or kinds.TEXT)


def _check_input(path: Path, kind: Kind | None, inputs: Inputs) -> None:
    # A lip sync file is only ever read to find that it is not a recording's transcript.
    if kind != kinds.LIP_SYNC and path in inputs:
        raise EntonaError(
            "{path} is a source of this work, and stays as it is; choose another name.", path=path
        )


def _check_kind(path: Path, old: Kind | None, new: Kind | None) -> None:
    if not old or not new or old.matches(new):
        return
    if old.name == new.name:
        raise EntonaError(
            "{path} holds {old} that was made for something else, and stays as it is; choose "
            "another name.",
            path=path,
            old=old.name,
        )
    raise EntonaError(
        "{path} holds {old}, not {new}, and stays as it is; choose another name.",
        path=path,
        old=old.name,
        new=new.name,
    )
