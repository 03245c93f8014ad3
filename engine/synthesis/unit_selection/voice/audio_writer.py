"""Putting a clip's audio and labels into a voice.

A voice's audio is never replaced, as projects name its frames. A sound that differs from the one
that has its name is stored as NAME~2, and a part of a long recording as NAME@MILLISECONDS.
"""

import re
import shutil
from collections.abc import Container
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import NamedTuple

import numpy as np

from engine.corpus.layouts.discovery import Entry, label_paths
from engine.corpus.splitting import Part
from engine.formats.audio import SUFFIXES, open_audio, write_audio
from engine.formats.beside import paths_beside
from engine.formats.files import replacing
from engine.formats.labels.textgrid import write_textgrid
from engine.speech.audio import Audio, Sound
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span
from engine.synthesis.unit_selection.voice.measure import Clip, samples_of

_COMPRESSED = (".opus", ".flac")
_TOLERANCE = 1e-3  # of full scale; rounding and other versions of the resampler differ by less
_STORED_NAME = re.compile(r"(.*?)(?:@(\d{7,9}))?(?:~\d{1,6})?", re.S)


def origin_of(recording: str) -> tuple[str, float]:
    """Return a voice recording's name in its corpus, and the second at which it begins there."""
    found = _STORED_NAME.fullmatch(recording)
    return (found[1], int(found[2] or 0) / 1000) if found else (recording, 0)


class VoiceAudioWriter(NamedTuple):
    """Writes a voice's new audio and label files into the folder `staging`.

    `taken` are names that the corpus itself uses. With `relabel`, a recording that is already the
    voice's own gets a new TextGrid too.
    """

    voice: Path
    staging: Path
    rate: int
    taken: Container[str]
    relabel: bool

    def store(self, job: tuple[Entry, list[Clip]]) -> list[str]:
        """Store an entry's clips, and return the file that each has in the voice."""
        entry, clips = job
        sound = open_audio(entry.audio)
        return [self._store(entry, sound, clip) for clip in clips]

    def _store(self, entry: Entry, sound: Sound, clip: Clip) -> str:
        audio = samples_of(sound, clip.part.span, self.rate)
        start = "" if clip.is_whole else f"@{round(1000 * clip.part.span.start):07}"
        name, present = self._find_name(entry.name + start, audio, entry)
        if present is None or not present.samefile(entry.audio) or self._wants_labels(present):
            self._write_labels(name, clip.part)
        if present:
            return name + present.suffix
        suffix = entry.audio.suffix.lower()
        if (
            clip.is_whole
            and suffix in _COMPRESSED
            and (sound.rate, sound.channels) == (self.rate, 1)
        ):
            with replacing(self.staging / (name + suffix)) as copy:  # on disk before the manifest
                shutil.copyfile(entry.audio, copy)
            return name + suffix
        write_audio(self.staging / f"{name}.flac", [audio.samples], self.rate, 1)
        return f"{name}.flac"

    def _find_name(self, wanted: str, audio: Audio, entry: Entry) -> tuple[str, Path | None]:
        """Return the first name that is free or holds this same sound, with its file if it does."""
        takes = count(2)
        name = wanted
        while True:
            if name == entry.name or name not in self.taken:
                files = paths_beside(self.voice / f"{name}.flac", *SUFFIXES)
                same = next((file for file in files if _has_same_audio(file, audio)), None)
                if same or not files:
                    return name, same
            name = f"{wanted}~{next(takes)}"

    def _wants_labels(self, own: Path) -> bool:
        return self.relabel or not label_paths(Entry("", own, ""))

    def _write_labels(self, name: str, part: Part) -> None:
        labels = part.utterance.labels(part.edges)
        write_textgrid(self.staging / f"{name}.TextGrid", labels, style="short")


def _has_same_audio(file: Path, audio: Audio) -> bool:
    with suppress(EntonaError):
        sound = open_audio(file)
        if (sound.rate, sound.channels, sound.frames) == (audio.rate, 1, audio.frames):
            stored = samples_of(sound, Span(0, audio.duration), audio.rate)
            return bool(np.abs(stored.samples - audio.samples).max() < _TOLERANCE)
    return False
