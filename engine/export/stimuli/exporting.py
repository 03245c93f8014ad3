"""Writing a stimulus set: a sound for each cell of a design, and one table."""

from itertools import chain, groupby
from pathlib import Path

from engine.document.model import Document
from engine.document.stimulus_design import StimulusDesign
from engine.export.files import ExportSettings, check_export, export_all
from engine.export.mix import Mix
from engine.export.protection import files_of
from engine.export.stimuli.grid import cells_of, files_of_set
from engine.export.stimuli.making import StimulusMaker
from engine.export.stimuli.measuring import StimulusChecker
from engine.export.stimuli.table import Row, row_of
from engine.formats import kinds
from engine.formats.audio import open_audio
from engine.formats.inputs import untracked
from engine.formats.outputs import check_outputs
from engine.formats.tables import write_csv
from engine.speech.errors import (
    EntonaError,
    Message,
    Notify,
    Progress,
    ignore,
    part_of,
    with_progress,
)

_CHECKING = 0.05  # the share of the work that comes before any sound is made


def export_set(
    document: Document,
    design: StimulusDesign,
    folder: Path,
    notify: Notify,
    progress: Progress = ignore,
) -> Path:
    """Write a design's sounds and table into `folder`, and return the table's path.

    Nothing is written unless every cell can be made. The table is measured on the written files.
    """
    cells = cells_of(document, design)
    *sounds, table = files_of_set(folder, design.name, len(cells))
    settings = ExportSettings(companions=(".TextGrid", ".PitchTier") * design.labels)
    references = [Path(each.reference) for each in design.factors if each.reference]
    sources = list(chain(files_of(document.sentences), references))
    check_export(sounds, settings, sources)
    check_outputs({table: kinds.TABLE.of("step")}, sources)
    makers = checked_makers(document, design, part_of(progress, 0, _CHECKING))
    rows: list[Row] = []
    remaining = with_progress(cells, part_of(progress, _CHECKING, 1))
    for index, own_cells in groupby(remaining, lambda cell: cell.sentence):
        checker = StimulusChecker(maker := makers.pop(index))
        for cell in own_cells:
            result, path = checker.result(cell.values), sounds[len(rows)]
            stimulus = result.stimulus
            export_all([(path, Mix.of([stimulus.heard.sentence]))], settings, notify)
            with untracked():
                written = open_audio(path)
            readings = checker.readings(stimulus, written, result.applied, cell.values)
            result, meter = result._replace(readings=readings), checker.meter(stimulus, written)
            rows.append(row_of(len(rows) + 1, path.name, cell, maker, result, meter))
    write_csv(table, [list(rows[0]), *(list(row.values()) for row in rows)])
    _warn_of_differences(rows, table, notify)
    return table


def checked_makers(
    document: Document, design: StimulusDesign, progress: Progress = ignore
) -> dict[int, StimulusMaker]:
    """Return a maker for each sentence's index, or raise if any cell cannot be made."""
    makers: dict[int, StimulusMaker] = {}
    cells = cells_of(document, design)
    for index, _, values in with_progress(cells, progress):
        maker = makers.setdefault(index, StimulusMaker(design, document.sentences[index]))
        try:
            maker.check(values)
        except EntonaError as error:
            if cells[0].sentence == cells[-1].sentence:
                raise
            raise EntonaError(
                "In sentence {number}: {problem}", number=index + 1, problem=error.message
            ) from error
    return makers


def _warn_of_differences(rows: list[Row], table: Path, notify: Notify) -> None:
    if flagged := [row for row in rows if row["warning"]]:
        notify(
            Message(
                "{count} of {total} stimuli do not measure as asked; see the column “warning” of "
                "{table}. In {file}: {warning}",
                count=len(flagged),
                total=len(rows),
                table=table.name,
                file=flagged[0]["file"],
                warning=flagged[0]["warning"],
            )
        )
