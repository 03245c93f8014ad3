"""Downloading models from the Hugging Face hub into Entona's data folder.

The hub's client runs in a child process, so that even a stalled download can be cancelled.
"""

import logging
import os
import shutil
import tempfile
import time
import warnings
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

import platformdirs

from engine.formats.files import explain_os_errors, move_over
from engine.formats.worker_process import WorkerProcess
from engine.speech.errors import EntonaError, Message, Progress, ignore, shorten

_TIMEOUT = 10  # seconds for the hub to answer
_STAGING_PREFIX = ".unfinished-"
_ABANDONED_AFTER = 3600  # seconds without a write, after which a staging folder has no owner


def models_folder() -> Path:
    """Return where downloaded models are kept. It is not the cache, which cleaners empty."""
    return platformdirs.user_data_path("entona", appauthor=False) / "models"


def format_size(size: int) -> str:
    """Write a number of bytes as "970 MB" or "3.1 GB"."""
    return f"{size / 1e9:.1f} GB" if size >= 1e9 else f"{max(1, round(size / 1e6))} MB"


def list_files(
    repository: str, select: Callable[[list[str]], list[str]], progress: Progress = ignore
) -> dict[str, int]:
    """Ask the hub for the size in bytes of the files that `select` picks from a model's files."""
    with WorkerProcess() as worker:
        names = worker.call(_fetch_names, repository, on_wait=lambda: progress(0))
        return worker.call(_fetch_sizes, repository, select(names), on_wait=lambda: progress(0))


def download_files(
    repository: str, sizes: Mapping[str, int], folder: Path, progress: Progress = ignore
) -> None:
    """Download the files that `list_files` gave into an empty folder, such as a `staging_folder`.

    `progress` receives the share of the bytes that have arrived.
    """
    total = max(1, sum(sizes.values()))
    if (free := shutil.disk_usage(folder).free) < total:
        raise EntonaError(
            "Downloading {repository} needs {size}, and the disk of {folder} has "
            "{free} free; make room on it.",
            repository=repository,
            size=format_size(total),
            folder=models_folder(),
            free=format_size(free),
        )
    arrived = 0

    def report() -> None:
        nonlocal arrived
        with suppress(OSError):  # a file is renamed when it is complete
            on_disk = sum(path.stat().st_size for path in folder.rglob("*") if path.is_file())
            arrived = max(arrived, on_disk)
        progress(min(1.0, arrived / total))

    with WorkerProcess() as worker:
        for name in sizes:
            worker.call(_fetch_file, repository, name, folder, on_wait=report)
    shutil.rmtree(folder / ".cache", ignore_errors=True)  # the client's own records
    progress(1.0)


@contextmanager
def staging_folder() -> Iterator[Path]:
    """Make an empty folder beside the models, and delete it afterwards unless it was installed."""
    root = models_folder()
    with explain_os_errors(root, "write"):
        root.mkdir(parents=True, exist_ok=True)
        _delete_abandoned(root)
        folder = Path(tempfile.mkdtemp(prefix=_STAGING_PREFIX, dir=root))
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def install(staged: Path, target: Path) -> None:
    """Put a complete staging folder in the place of `target`, so that no model is half there."""
    with explain_os_errors(target, "write"):
        target.parent.mkdir(parents=True, exist_ok=True)
        with staging_folder() as discarded:
            with suppress(FileNotFoundError):
                move_over(target, discarded / "old")
            move_over(staged, target)


def _delete_abandoned(root: Path) -> None:
    """Delete the staging folders of processes that were killed."""
    for folder in root.glob(f"{_STAGING_PREFIX}*"):
        with suppress(OSError):
            written = max(path.stat().st_mtime for path in (folder, *folder.rglob("*")))
            if time.time() - written > _ABANDONED_AFTER:
                shutil.rmtree(folder)


def _fetch_names(repository: str) -> list[str]:
    with _using_hub(repository):
        from huggingface_hub import model_info

        return [file.rfilename for file in model_info(repository, timeout=_TIMEOUT).siblings or ()]


def _fetch_sizes(repository: str, names: list[str]) -> dict[str, int]:
    """Ask about each file, since mirrors of the hub leave sizes out of their listings."""
    with _using_hub(repository):
        from huggingface_hub import get_hf_file_metadata, hf_hub_url

        return {
            name: get_hf_file_metadata(hf_hub_url(repository, name), timeout=_TIMEOUT).size or 0
            for name in names
        }


def _fetch_file(repository: str, name: str, folder: Path) -> None:
    with _using_hub(repository):
        from huggingface_hub import constants, hf_hub_download

        # Progress is read from the disk, so the file should grow steadily.
        constants.HF_HUB_DISABLE_XET = True
        constants.DOWNLOAD_CHUNK_SIZE = 1 << 20
        hf_hub_download(repository, name, local_dir=folder)


@contextmanager
def _using_hub(repository: str) -> Iterator[None]:
    """Silence the hub's client in the child process, and explain its failures."""
    os.environ["HF_HUB_DISABLE_PROGRESS_BARS"] = "1"  # read when the client is first imported
    logging.disable(logging.CRITICAL)
    warnings.simplefilter("ignore")
    try:
        yield
    except Exception as error:  # the classes depend on the client's version and its HTTP library
        raise EntonaError(
            "Cannot download {repository}: {reason}.", repository=repository, reason=_explain(error)
        ) from error


def _explain(error: BaseException) -> Message:
    from huggingface_hub import constants

    if constants.HF_HUB_OFFLINE:
        return Message(
            "HF_HUB_OFFLINE is set; unset it, or give a folder that holds the model instead"
        )
    cause: BaseException | None = error
    while cause:
        if status := getattr(getattr(cause, "response", None), "status_code", None):
            if status in (401, 403, 404):
                return Message(
                    "the hub has no such model, or refuses access to it (HTTP {status}); "
                    "check the name, or give a folder that holds the model instead",
                    status=status,
                )
            return Message(
                "the hub answered with HTTP {status}; try again later, or give a folder that "
                "holds the model instead",
                status=status,
            )
        cause = cause.__cause__
    if isinstance(error, OSError) and error.strerror and not isinstance(error, ConnectionError):
        reason = Message(error.strerror.lower())
        return Message("{reason} in {folder}", reason=reason, folder=models_folder())
    return Message(
        "the connection to {address} failed ({error}); connect to the internet and try again, or "
        "give a folder that holds the model instead",
        address=constants.ENDPOINT,
        error=shorten(str(error), 80),
    )
