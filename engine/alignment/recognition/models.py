"""Naming a Whisper model, and making it ready to run: download once, convert once."""

import re
from dataclasses import dataclass
from fnmatch import fnmatch
from pathlib import Path

from engine.alignment.recognition.conversion import SHARD_INDEX, WEIGHTS, convert_model
from engine.formats.cache import digest, stamp
from engine.formats.files import explain_os_errors
from engine.formats.model_downloads import (
    download_files,
    install,
    list_files,
    models_folder,
    staging_folder,
)
from engine.formats.worker_process import WorkerProcess
from engine.speech.errors import EntonaError, Progress, ignore, shorten

DEFAULT_MODEL = "small"
DOWNLOAD_SIZES = {
    "tiny": 154_000_000,
    "base": 293_000_000,
    "small": 969_000_000,
    "medium": 3_060_000_000,
    "large-v3-turbo": 1_620_000_000,
    "large-v3": 3_090_000_000,
}
"""The short names of OpenAI's models, with about how many bytes each takes to download."""

_OPENAI = "openai/whisper-"
_CONVERTED_WEIGHTS = "model.bin"
_SETTINGS = ("config.json", "tokenizer.json")
_DOWNLOAD_SHARE = 0.9  # of the progress; the rest is conversion


@dataclass(frozen=True)
class RecognitionModel:
    """A Whisper model on the hub, if it has a `repository`, or else in the user's `source` folder.

    `folder` is where it is, or will be, in CTranslate2's format.
    """

    name: str
    folder: Path
    repository: str = ""
    source: Path | None = None

    @property
    def is_ready(self) -> bool:
        """Whether it can run as it is. This makes no network call."""
        return all((self.folder / name).is_file() for name in (_CONVERTED_WEIGHTS, *_SETTINGS))

    @property
    def needs_download(self) -> bool:
        """Whether `prepare_model` would use the network."""
        return bool(self.repository) and not self.is_ready


def list_models() -> list[RecognitionModel]:
    """List the models that have short names, from the least accurate to the most."""
    return [find_model(name) for name in DOWNLOAD_SIZES]


def find_model(name: str | Path = DEFAULT_MODEL) -> RecognitionModel:
    """Interpret a short name, a folder or a hub id, in that order, with no network call."""
    if isinstance(name, str) and name.lower() in DOWNLOAD_SIZES:
        return _on_hub(_OPENAI + name.lower())
    path = Path(name)
    with explain_os_errors(path, "read"):
        if str(name).startswith("~/"):
            path = path.expanduser()
        if name and path.exists():
            return _in_folder((path if path.is_dir() else path.parent).resolve())
    if isinstance(name, str) and re.fullmatch(r"\w[\w.-]*/\w[\w.-]*", name, re.ASCII):
        return _on_hub(name)
    raise EntonaError(
        "There is no model “{name}”; choose {sizes}, a Hugging Face id such as "
        "openai/whisper-small.en, or a folder that holds a model.",
        name=shorten(str(name), 200),
        sizes=", ".join(DOWNLOAD_SIZES),
    )


def download_size(model: RecognitionModel, progress: Progress = ignore) -> int:
    """Return the bytes still to download. Only for a model with no short name is the hub asked."""
    if not model.needs_download:
        return 0
    return DOWNLOAD_SIZES.get(model.name) or sum(_hub_files(model, progress).values())


def prepare_model(model: RecognitionModel, progress: Progress = ignore) -> None:
    """Download and convert the model, as far as it needs. Cancelling leaves no files behind."""
    if model.is_ready:
        return
    if model.source:
        _convert(model.source, model.folder, progress)
        return
    files = _hub_files(model, progress)
    with staging_folder() as downloaded:
        download_files(
            model.repository, files, downloaded, lambda done: progress(_DOWNLOAD_SHARE * done)
        )
        if _CONVERTED_WEIGHTS in files:
            install(downloaded, model.folder)
        else:
            _convert(downloaded, model.folder, lambda _: progress(_DOWNLOAD_SHARE))
    progress(1.0)


def _on_hub(repository: str) -> RecognitionModel:
    short = repository.removeprefix(_OPENAI)
    folder = models_folder() / "whisper" / repository.replace("/", "--")
    return RecognitionModel(short if short in DOWNLOAD_SIZES else repository, folder, repository)


def _in_folder(folder: Path) -> RecognitionModel:
    files = _select_files(str(folder), [path.name for path in folder.iterdir() if path.is_file()])
    if _CONVERTED_WEIGHTS in files:
        return RecognitionModel(str(folder), folder)
    version = digest(" ".join(stamp(folder / name) for name in files))
    converted = models_folder() / "whisper" / f"folder-{version}"
    return RecognitionModel(str(folder), converted, source=folder)


def _hub_files(model: RecognitionModel, progress: Progress) -> dict[str, int]:
    return list_files(model.repository, lambda names: _select_files(model.name, names), progress)


def _select_files(model: str, names: list[str]) -> list[str]:
    """Pick the files that are needed, from a model in CTranslate2's or Transformers' layout."""
    if _CONVERTED_WEIGHTS in names:
        vocabulary = "vocabulary.txt" if "vocabulary.txt" in names else "vocabulary.json"
        weights = [vocabulary, _CONVERTED_WEIGHTS]
    elif SHARD_INDEX in names and WEIGHTS not in names:
        shards = sorted(name for name in names if fnmatch(name, "model-*-of-*.safetensors"))
        weights = [SHARD_INDEX, *shards]
    else:
        weights = [WEIGHTS]
    if missing := [name for name in (*weights, *_SETTINGS) if name not in names]:
        raise EntonaError(
            "{model} has no {missing}; a Whisper model needs config.json, tokenizer.json, and "
            "either {weights} or CTranslate2's {converted_weights} and vocabulary.",
            model=model,
            missing=missing[0],
            weights=WEIGHTS,
            converted_weights=_CONVERTED_WEIGHTS,
        )
    return [*_SETTINGS, *weights]


def _convert(source: Path, target: Path, progress: Progress) -> None:
    with staging_folder() as converted, WorkerProcess() as worker:
        worker.call(convert_model, source, converted, on_wait=lambda: progress(0))
        install(converted, target)
