"""The duration, F0 and energy of every phone, as CSV."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from engine.document.measures import row_at
from engine.document.model import Sentence
from engine.export.mix import Mix
from engine.formats import kinds
from engine.formats.outputs import check_outputs
from engine.formats.tables import Cell, write_csv
from engine.speech.errors import Progress, ignore

_COLUMNS = (
    "sentence", "word", "phone", "start_s", "end_s", "duration_ms", "f0_hz", "energy_db",
    "sentence_start_s",
)  # fmt: skip


def export_phone_table(
    path: Path, sentences: Sequence[Sentence], progress: Progress = ignore
) -> None:
    """Write a row for each phone that is heard, timed from its sentence's start.

    Pauses have blank labels. The last column places the sentence in the exported sound.
    """
    check_outputs({path: kinds.TABLE.of(_COLUMNS[0])})
    numbers = [number for number, each in enumerate(sentences, 1) if not each.source.is_cut]

    def rows() -> Iterator[Sequence[Cell]]:
        yield _COLUMNS
        mix = Mix.of(sentences, timed=True)
        for number, (edited, _, start, _) in zip(numbers, mix.placed(), strict=True):
            for index in range(len(edited.segments)):
                span, phone, word, (seconds, pitch, energy) = row_at(edited, index)
                times = round(span.start, 5), round(span.end, 5)
                figures = round(1000 * seconds, 2), round(pitch, 2), round(energy, 2)
                yield number, word, phone, *times, *figures, round(start / mix.rate, 5)
                progress((number - 1 + index / len(edited.segments)) / len(sentences))

    write_csv(path, rows())
