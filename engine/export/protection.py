"""What an export must leave alone: the files of its sentences, and those of other recordings."""

from collections.abc import Collection, Iterable, Iterator
from pathlib import Path

from engine.document.model import Sentence
from engine.document.sources import unit_voice
from engine.formats.audio import audio_beside, has_audio_content
from engine.formats.beside import paths_beside, places_of
from engine.formats.cache import cache_of, digest, load_value, stamp, store_value
from engine.formats.inputs import identity_of
from engine.formats.labels.sidecars import (
    LABEL_SUFFIXES,
    MARK_SUFFIXES,
    SIDECAR_SUFFIXES,
    timed_text_paths,
)
from engine.speech.errors import EntonaError
from engine.synthesis.unit_selection.voice.store import VoiceFiles

_ANNOTATIONS = (*SIDECAR_SUFFIXES, ".pitchtier")


def files_of(sentences: Iterable[Sentence]) -> Iterator[Path]:
    """Yield the files that sentences are made from: recordings with their labels, and voices."""
    sources = [sentence.source for sentence in sentences]
    for path in {recording.path for source in sources for recording in source.recordings}:
        yield from recording_files(Path(path))
    for folder in {voice.folder for voice in map(unit_voice, sources) if voice}:
        yield from VoiceFiles(folder)


def recording_files(audio: Path) -> Iterator[Path]:
    """Yield a recording, and the files of its labels, pitch marks and transcript."""
    yield audio
    for place in places_of(audio):
        yield from paths_beside(place, ".txt", *LABEL_SUFFIXES, *MARK_SUFFIXES)
        yield from timed_text_paths(place)


def check_companions(paths: Collection[Path]) -> None:
    """Raise if an output would replace the labels or transcript of a recording that stays.

    A file that Entona exported, and that nobody has changed since, may be replaced.
    """
    # Even where case matters, a new talk.TextGrid would hide talk.textgrid.
    spellings = (each for path in paths for each in (path, *paths_beside(path, path.suffix)))
    existing = {path: identity for path in spellings if (identity := identity_of(path))}
    replaced = set(existing.values())
    for path in existing:
        owners = list(filter(None, map(_recording_of, {path, path.resolve()})))
        stays = owners and not any(identity_of(owner) in replaced for owner in owners)
        if stays and not load_value(_record_of(path), stamp(path)):
            raise EntonaError(
                "{path} belongs to the recording {name}, and stays as it is; choose another name.",
                path=path,
                name=owners[0].name,
            )


def note_exported(path: Path) -> None:
    """Remember that a companion file is Entona's work, for `check_companions`."""
    store_value(_record_of(path), stamp(path), True)


def _recording_of(path: Path) -> Path | None:
    if path.suffix.lower() not in _ANNOTATIONS:
        return None
    whole_name = path.with_suffix("")  # as in talk.wav.srt
    return whole_name if has_audio_content(whole_name) else audio_beside(path)


def _record_of(path: Path) -> Path:
    real = path.resolve()
    return cache_of(real.parent, "exports") / digest(real.name)
