"""The audio files of a folder, and the ways in which a table may name one."""

import os
import posixpath
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path

from engine.corpus.layouts.corpus_language import read_dictionary_path
from engine.formats.audio import SUFFIXES, is_audio_file, suffix_rank
from engine.formats.files import relative
from engine.speech.errors import EntonaError

MOST_FILES = 1_000_000
_DEEPEST = 16  # folders of a path that are looked at


class Recordings:
    """An index of the files in a corpus's folder.

    `audio` maps each name (the path inside the folder, without its suffix) to its file; of files
    that differ only in suffix, it has the first in the order of `SUFFIXES`. `others` lists the
    relative paths of the files that are not audio, apart from the corpus's dictionary.
    """

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.others: list[str] = []
        self._suffixes: defaultdict[str, list[str]] = defaultdict(list)
        dictionary = _dictionary_in(folder)
        for file in _files(folder):
            if is_audio_file(f"{folder}/{file}"):
                name, suffix = posixpath.splitext(file)
                self._suffixes[name].append(suffix)
            elif file != dictionary:
                self.others.append(file)
        self.audio = {
            name: folder / (name + min(found, key=suffix_rank))
            for name, found in sorted(self._suffixes.items())
        }

    def named(self, cell: str, inside: str = "") -> list[str]:
        """Return the recordings that a cell may name, in a table that is `inside` a subfolder.

        Its suffix and case may differ, and so may the folders before it: corpora get moved.
        """
        written = "/".join(p for p in cell.strip().replace("\\", "/").split("/") if p.strip("."))
        stem, dot, suffix = written.rpartition(".")
        if (dot + suffix).lower() in SUFFIXES or dot + suffix in self._suffixes.get(stem, ()):
            written = stem
        for name in (f"{inside}/{written}", written):
            if name in self.audio:
                return [name]
        parts = _folded(written).split("/")
        for start in range(max(len(parts) - _DEEPEST, 0), len(parts)):
            found = self._by_ending.get("/".join(parts[start:]), [])
            # A shortened path must be a whole name, or b/1 would be taken for a missing a/1.
            found = [n for n in found if not start or n.count("/") == len(parts) - start - 1]
            if found:
                return [name for name in found if name.startswith(f"{inside}/")] or found
        return []

    def file_for(self, name: str, cell: str) -> Path:
        """Return a recording's file, preferring the suffix in `cell` if there are several."""
        own = (s for s in self._suffixes[name] if s and cell.lower().endswith(s.lower()))
        several = len(self._suffixes[name]) > 1
        return (
            self.folder / (name + suffix)
            if several and (suffix := next(own, ""))
            else self.audio[name]
        )

    @cached_property
    def _by_ending(self) -> dict[str, list[str]]:
        endings = defaultdict(list)
        for name in self.audio:
            parts = _folded(name).split("/")
            for start in range(len(parts)):
                endings["/".join(parts[start:])].append(name)
        return endings


def _folded(name: str) -> str:
    """Normalise a name's case and Unicode form, and turn 007 into 7 as a spreadsheet does."""
    folder, slash, last = unicodedata.normalize("NFC", name).casefold().rpartition("/")
    return folder + slash + (last.lstrip("0") or "0" if last.isdecimal() else last)


def _dictionary_in(folder: Path) -> str:
    """Return the relative path of the corpus's dictionary, which may look like a transcript."""
    try:
        path = read_dictionary_path(folder)
    except EntonaError:  # whatever needs the settings reports their damage
        return ""
    return relative(path, folder) if path else ""


def _files(folder: Path) -> Iterator[str]:
    """Yield a folder's files, skipping hidden ones and voices built in it, which copy its audio."""
    seen, count = set[str](), 0
    for root, folders, files in os.walk(folder, followlinks=True):
        inside = Path(root).relative_to(folder).as_posix()
        real = os.path.realpath(root)
        if real in seen or (seen and "voice.json" in files):
            folders.clear()
            continue
        seen.add(real)
        if (count := count + len(files) + 1) > MOST_FILES:
            raise EntonaError(
                "{folder} has over {most_files:,} files; open a folder inside it.",
                folder=folder,
                most_files=MOST_FILES,
            )
        folders[:] = sorted(name for name in folders if not name.startswith((".", "__MACOSX")))
        prefix = "" if inside == "." else f"{inside}/"
        yield from (prefix + name for name in sorted(files) if not name.startswith("."))
