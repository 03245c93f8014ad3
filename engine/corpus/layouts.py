"""Finding the recordings of a folder, and the transcript of each."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from engine.formats.annotations import paths_beside
from engine.formats.audio import SUFFIXES
from engine.formats.files import beside, read_text
from engine.speech.errors import EntonaError, Notify

TABLE = "transcripts.tsv"
DEFAULT_DOMAIN = "general"
_FESTVOX = Path("etc/txt.done.data")
_FESTVOX_LINE = re.compile(r'\(\s*(\S+)\s+"(.*)"\s*\)')
_PLAIN_FOLDERS = ("wav", "wavs", "audio", "flac")


class Entry(NamedTuple):
    """`name` is the audio's path inside the corpus, without its suffix."""

    name: str
    audio: Path
    text: str
    domain: str = DEFAULT_DOMAIN


class Skipped(NamedTuple):
    """What could not be an entry: a recording, a transcript, or a line of a table."""

    name: str
    reason: str
    audio: Path | None = None


def label_paths(entry: Entry) -> list[Path]:
    """The files that hold its labels and its pitch marks, as they are now."""
    return paths_beside(entry.audio, ".textgrid", ".lab", ".phn", ".wrd", ".pointprocess", ".pm")


def _domain(name: str) -> str:
    folders = [part for part in name.split("/")[:-1] if part not in _PLAIN_FOLDERS]
    return folders[0] if folders else DEFAULT_DOMAIN


def read_corpus(folder: Path, notify: Notify) -> list[Entry]:
    """The entries of `survey`. What it skips is reported, and a corpus with no entry refused."""
    entries, skipped = survey(folder, notify)
    for each in skipped:
        notify(f"Skipped {each.name}: {each.reason}")
    if not entries:
        raise EntonaError(
            f"{folder} has no recordings with transcripts; put NAME.txt beside each audio file, "
            f"or list them in {TABLE}."
        )
    return entries


def survey(folder: Path, notify: Notify) -> tuple[list[Entry], list[Skipped]]:
    if not folder.is_dir():
        raise EntonaError(f"There is no folder {folder}.")
    audio = {
        path.relative_to(folder).with_suffix("").as_posix(): path
        for path in sorted(folder.rglob("*"))
        if path.suffix.lower() in SUFFIXES and not path.name.startswith(".")
    }
    if (folder / TABLE).is_file():
        texts = dict(_table(folder / TABLE, notify))
    elif (folder / _FESTVOX).is_file():
        lines = _FESTVOX_LINE.findall(read_text(folder / _FESTVOX))
        texts = {f"wav/{name}": text.replace('\\"', '"') for name, text in lines}
    else:
        texts = dict(_text_files(audio, notify))
    entries = [
        Entry(n, audio[n], " ".join(t.split()), _domain(n)) for n, t in texts.items() if n in audio
    ]
    skipped = [Skipped(n, "It has a transcript but no audio.") for n in texts if n not in audio]
    skipped += [Skipped(n, "It has no transcript.", audio[n]) for n in audio if n not in texts]
    return entries, skipped


def _table(path: Path, notify: Notify) -> Iterator[tuple[str, str]]:
    for number, line in enumerate(read_text(path).split("\n"), 1):
        name, tab, text = line.strip().partition("\t")
        if tab:
            stem, dot, suffix = name.strip().replace("\\", "/").removeprefix("./").rpartition(".")
            yield (stem if f".{suffix}".lower() in SUFFIXES else stem + dot + suffix), text
        elif name:
            notify(f"Skipped line {number} of {path}: it needs a file name, a tab and the text.")


def _text_files(audio: dict[str, Path], notify: Notify) -> Iterator[tuple[str, str]]:
    for name, path in audio.items():
        try:
            if transcript := beside(path, ".txt"):
                yield name, read_text(transcript)
        except EntonaError as error:
            notify(f"Skipped {name}: {error}")
