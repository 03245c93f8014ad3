"""Stimuli in equal steps from one version of a sentence to another."""

from pathlib import Path

import numpy as np

from engine.analysis.trace import Track
from engine.document.contour import Contour
from engine.document.edited_sentence import EditedSentence
from engine.document.measures import mean_of
from engine.document.model import Sentence
from engine.export.files import ExportSettings, export_all
from engine.export.mix import Mix
from engine.formats import kinds
from engine.formats.outputs import check_outputs
from engine.formats.tables import Cell, write_csv
from engine.speech.curve import hertz
from engine.speech.errors import EntonaError, Notify, Progress, ignore
from engine.speech.tiers import Span
from engine.speech.timemap import TimeMap

STEPS = range(2, 101)
_COLUMNS = (
    "step", "file", "share", "total_ms", "start_ms", "duration_ms", "f0_mean_hz", "f0_start_hz",
    "f0_end_hz", "f0_min_hz", "f0_max_hz", "energy_db",
)  # fmt: skip


def continuum(first: Sentence, last: Sentence, steps: int) -> list[EditedSentence]:
    """Interpolate two versions of a sentence in equal semitone, decibel and millisecond steps."""
    if steps not in STEPS:
        raise EntonaError(
            "A continuum has from {least} to {most} steps.", least=STEPS[0], most=STEPS[-1]
        )
    if first.source is not last.source:
        raise EntonaError("The ends of a continuum must have the same words and units.")
    ends = EditedSentence(first), EditedSentence(last)
    return [ends[0], *(_blend(*ends, share) for share in np.linspace(0, 1, steps)[1:-1]), ends[1]]


def continuum_files(folder: Path, name: str, steps: int) -> list[Path]:
    """Return the paths of the stimuli, followed by that of the table."""
    width = max(len(str(steps)), 2)
    stimuli = [folder / f"{name}-{step:0{width}}.wav" for step in range(1, steps + 1)]
    return [*stimuli, folder / f"{name}.csv"]


def export_continuum(
    sentences: list[EditedSentence],
    measured: Span,
    paths: list[Path],
    settings: ExportSettings,
    notify: Notify,
    progress: Progress = ignore,
) -> None:
    """Write the stimuli, and a table of measurements over the source span `measured`."""
    *stimuli, table = paths
    check_outputs({table: kinds.TABLE.of(_COLUMNS[0])})
    mixes = [Mix.of([edited.sentence]) for edited in sentences]
    export_all(list(zip(stimuli, mixes, strict=True)), settings, notify, progress)
    rows = [
        [
            step + 1,
            path.name,
            round(step / (len(sentences) - 1), 4),
            *_measurements(edited, measured),
        ]
        for step, (path, edited) in enumerate(zip(stimuli, sentences, strict=True))
    ]
    write_csv(table, [_COLUMNS, *rows])


def _blend(first: EditedSentence, last: EditedSentence, share: float) -> EditedSentence:
    blended = first
    for track in Track:
        a, b = first.contour(track), last.contour(track)
        places = np.union1d(a.places, b.places)
        terms = a.at(places) + share * (b.at(places) - a.at(places))
        blended = blended.with_contour(track, Contour(places, terms))
    corners = np.union1d(first.frame_map.source, last.frame_map.source)
    one, other = (
        np.diff(np.column_stack([m.to_result(corners, "left"), m.to_result(corners)]).ravel())
        for m in (first.frame_map, last.frame_map)
    )
    lengths = np.rint(one + share * (other - one))
    return blended.with_frame_map(TimeMap(np.repeat(corners, 2), np.r_[0, np.cumsum(lengths)]))


def _measurements(edited: EditedSentence, source: Span) -> list[Cell]:
    start, end = (
        edited.time_map.to_result(source.start, "left"),
        edited.time_map.to_result(source.end),
    )
    span = Span(float(start), float(end))
    pitch = edited.trace(Track.PITCH, span)
    shape = pitch.shape if len(pitch.shape) else np.array([np.nan])
    tones = [mean_of(Track.PITCH, pitch), shape[0], shape[-1], shape.min(), shape.max()]
    energy = mean_of(Track.ENERGY, edited.trace(Track.ENERGY, span))
    figures = [1000 * edited.span.end, 1000 * span.start, 1000 * span.length, *hertz(tones), energy]
    return [round(float(figure), 2) for figure in figures]
