"""Writing the pitch marks, F0 and aligned labels of many recordings."""

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from engine.alignment.labelling import label_corpus, label_from_transcript
from engine.analysis.acoustics import Acoustics
from engine.analysis.trace import Track
from engine.corpus.workers import few_for, run_each
from engine.formats.annotations import (
    CurveTier,
    Marks,
    write_annotation,
)
from engine.formats.audio import open_audio
from engine.formats.beside import paths_beside
from engine.formats.files import explained
from engine.formats.sidecars import transcript_beside
from engine.formats.textgrid import read_textgrid
from engine.speech.curve import Curve, hertz
from engine.speech.errors import EntonaError, Notify, Progress, ignore
from engine.speech.tiers import Span
from engine.text.language import load_language


class Outcome(NamedTuple):
    """`fault` says why the recording did not get all its files; it is empty if it did."""

    audio: Path
    notices: list[str]
    fault: str = ""


def annotate_all(
    recordings: Sequence[Path],
    folder: Path,
    language: str,
    *,
    force: bool = False,
    scheduler: str = "",
) -> Iterator[Outcome]:
    """An outcome for each recording, in order. Only with `force` is a file replaced."""
    load_language(language)  # a wrong one is one fault, and not one for each recording
    with explained(folder, "write in"):
        folder.mkdir(parents=True, exist_ok=True)
    if scheduler:  # its workers are in other folders
        recordings, folder = [audio.absolute() for audio in recordings], folder.absolute()
    # Some disks take no notice of case.
    owners = {audio.stem.casefold(): audio for audio in reversed(recordings)}
    job = partial(_try, folder=folder, language=language, force=force)
    pairs = [(audio, owners[audio.stem.casefold()]) for audio in recordings]
    yield from run_each(job, pairs, scheduler, few=few_for(recordings))


def realign_all(
    recordings: Sequence[Path], folder: Path, language: str, progress: Progress = ignore
) -> None:
    """Trains on the TextGrids just written for one speaker's recordings, and writes them anew."""
    texts = {audio: text for audio in recordings if (text := transcript_beside(audio, ignore).text)}
    grids = [_output(folder / audio.name, ".TextGrid", force=True) for audio in texts]
    items = [(open_audio(audio), text) for audio, text in texts.items()]
    first_pass = [read_textgrid(grid, ignore) for grid in grids]
    for grid, labels in zip(
        grids, label_corpus(items, first_pass, load_language(language), progress), strict=True
    ):
        write_annotation(grid, labels, ignore)


def _try(pair: tuple[Path, Path], folder: Path, language: str, force: bool) -> Outcome:
    """`pair` is a recording, and the first that has its name."""
    audio, owner = pair
    notices: list[str] = []
    try:
        if owner != audio:
            raise EntonaError(f"Its files would replace those of {owner}; give it another folder.")
        _annotate(audio, folder, language, force, notices.append)
    except EntonaError as error:
        return Outcome(audio, notices, str(error))
    except Exception as error:  # whatever one recording does, the others go on
        return Outcome(audio, notices, f"Its analysis failed ({error!r}).")
    return Outcome(audio, notices)


def _annotate(audio: Path, folder: Path, language: str, force: bool, notify: Notify) -> None:
    """The marks are written first, so that they do not depend on a good transcript."""
    sound = open_audio(audio, notify)
    suffixes = [".PointProcess", ".PitchTier"]
    unreadable = None
    try:
        text = transcript_beside(audio, notify).text
    except EntonaError as error:
        text, unreadable = "", error
    paths = [_output(folder / audio.name, s, force) for s in suffixes + [".TextGrid"] * bool(text)]
    acoustics = Acoustics(sound)
    span = Span(0, acoustics.duration)
    write_annotation(paths[0], Marks(acoustics.marks(span), span), notify)
    pitch = acoustics.trace(Track.PITCH, span)
    curve = Curve(pitch.times, hertz(pitch.values))
    write_annotation(paths[1], CurveTier("PitchTier", curve, span), notify)
    if unreadable:
        raise unreadable
    if text:
        labels = label_from_transcript(sound, text, load_language(language), notify)
        write_annotation(paths[2], labels, notify)


def _output(name: Path, suffix: str, force: bool) -> Path:
    for existing in paths_beside(name, suffix):
        if not force:
            raise EntonaError(f"{existing} exists; add --force to replace it.")
        return existing
    return name.with_suffix(suffix)
