"""Finding the recordings of a folder, and the transcript of each."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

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

    @property
    def domain(self) -> str:
        folders = [part for part in self.name.split("/")[:-1] if part not in _PLAIN_FOLDERS]
        return folders[0] if folders else DEFAULT_DOMAIN


def read_corpus(folder: Path, notify: Notify) -> list[Entry]:
    """A table of transcripts, a Festvox voice, or audio files beside text files."""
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
    entries = []
    for name, text in texts.items():
        if name in audio:
            entries.append(Entry(name, audio[name], " ".join(text.split())))
        else:
            notify(f"Skipped {name}: it has a transcript but no audio.")
    if not entries:
        raise EntonaError(
            f"{folder} has no recordings with transcripts; put NAME.txt beside each audio file, "
            f"or list them in {TABLE}."
        )
    return entries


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
            else:
                notify(f"Skipped {name}: it has no transcript.")
        except EntonaError as error:
            notify(f"Skipped {name}: {error}")
