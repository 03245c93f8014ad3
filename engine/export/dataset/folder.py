"""A dataset's folder, which is new or holds an earlier dataset that nobody has changed."""

import hashlib
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from msgspec import Struct

from engine.corpus.layouts.corpus_language import CORPUS_FILE
from engine.formats.files import explain_os_errors, move_over
from engine.formats.inputs import untracked
from engine.formats.json_files import JsonFormat
from engine.formats.outputs import check_outputs
from engine.speech.cancelling import check_cancelled
from engine.speech.errors import EntonaError

MANIFEST = "entona-dataset.json"
_STAGING = ".entona-dataset-"
_DISPENSABLE = (MANIFEST, CORPUS_FILE, ".DS_Store", "Thumbs.db", "desktop.ini")


class StoredDataset(Struct):
    files: dict[str, str]  # the checksum of each file that was written, by its path in the folder


_FORMAT = JsonFormat("dataset", 1, StoredDataset)


def earlier_files(folder: Path) -> list[Path]:
    """Return the files that a new dataset in `folder` would replace, or raise if it may not."""
    with explain_os_errors(folder, "write in"):
        if not folder.exists():
            return []
        if not folder.is_dir():
            raise EntonaError("{folder} is a file; give a folder for the dataset.", folder=folder)
        with untracked():
            known = _FORMAT.read(folder / MANIFEST).files if (folder / MANIFEST).is_file() else {}
        files = []
        for name, path in _files_in(folder):
            if path.name not in _DISPENSABLE:
                _check_unchanged(path, known.get(name), folder, is_dataset=bool(known))
            files.append(path)
    check_outputs(dict.fromkeys(path for path in files if path.name not in _DISPENSABLE))
    return files


@contextmanager
def staged_dataset(folder: Path) -> Iterator[Path]:
    """Yield an empty folder whose files take the place of those in `folder`, if all goes well."""
    earlier_files(folder)
    made = [each for each in (folder, *folder.parents) if not each.exists()]
    try:
        with explain_os_errors(folder, "write in"):
            folder.mkdir(parents=True, exist_ok=True)
            with tempfile.TemporaryDirectory(prefix=_STAGING, dir=folder) as name:
                yield (staging := Path(name).absolute())
                sums = {name: _sum(path) for name, path in _files_in(staging)}
                _FORMAT.write(staging / MANIFEST, StoredDataset(sums))
                # Again, as more inputs are known by now, and someone may have been at work there.
                earlier_files(folder)
                for path in [each for each in folder.iterdir() if each.name != staging.name]:
                    shutil.rmtree(path) if path.is_dir() else path.unlink()
                for path in list(staging.iterdir()):
                    move_over(path, folder / path.name)
    finally:
        with suppress(OSError):
            for each in made:
                each.rmdir()


def _check_unchanged(path: Path, checksum: str | None, folder: Path, *, is_dataset: bool) -> None:
    if not is_dataset:
        raise EntonaError(
            "{folder} holds other files; export the dataset to a new folder.", folder=folder
        )
    if checksum is None or checksum != _sum(path):
        raise EntonaError(
            "{path} is not as Entona exported it, and stays as it is; export to a new folder.",
            path=path,
        )


def _files_in(folder: Path) -> Iterator[tuple[str, Path]]:
    """Yield each file or link with its name in the folder, except an unfinished export's."""
    for path in folder.rglob("*"):
        name = path.relative_to(folder).as_posix()
        if (path.is_symlink() or not path.is_dir()) and not name.startswith(_STAGING):
            yield name, path


def _sum(path: Path) -> str:
    check_cancelled()
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()[:16]
