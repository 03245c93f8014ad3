"""Which corpus each voice was built from, kept with the user's data as a voice may be shared."""

from contextlib import suppress
from pathlib import Path

from msgspec import Struct

from engine.formats.json_files import JsonFormat
from engine.speech.errors import EntonaError
from engine.synthesis.unit_selection.voice.store import MANIFEST, user_voices


class StoredBuilds(Struct):
    voices: list[tuple[str, str]]  # a voice's folder and its corpus's


_FORMAT = JsonFormat("builds", 1, StoredBuilds)


def voices_built_from(corpus: Path) -> list[Path]:
    """List the voices built from a corpus, latest first, and the corpus if it is a voice itself."""
    corpus = corpus.resolve()
    voices = [voice for voice, origin in reversed(_origins().items()) if origin == corpus]
    return [voice for voice in dict.fromkeys([*voices, corpus]) if (voice / MANIFEST).is_file()]


def corpus_of(voice: Path) -> Path | None:
    """Return a voice's corpus, or None if it was built elsewhere or the corpus has gone."""
    corpus = _origins().get(voice.resolve())
    return corpus if corpus and corpus.is_dir() else None


def record_origin(voice: Path, corpus: Path | None) -> None:
    """Record or clear a voice's corpus. The voice works without this, so failures are ignored."""
    voice = voice.resolve()
    rows = [(str(v), str(c)) for v, c in _origins().items() if v != voice]
    rows += [(str(voice), str(corpus.resolve()))] if corpus else []
    with suppress(EntonaError):
        _FORMAT.write(_file(), StoredBuilds(rows))


def _origins() -> dict[Path, Path]:
    with suppress(EntonaError):
        return {Path(voice): Path(corpus) for voice, corpus in _FORMAT.read(_file()).voices}
    return {}


def _file() -> Path:
    return user_voices().with_name("builds.json")
