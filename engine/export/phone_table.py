"""The duration, F0 and energy of every phone, as CSV."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from engine.document.edited_sentence import EditedSentence
from engine.document.measures import row_at
from engine.document.model import Sentence
from engine.formats.tables import Cell, write_csv
from engine.speech.errors import Progress, ignore

_COLUMNS = ("sentence", "word", "phone", "start_s", "end_s", "duration_ms", "f0_hz", "energy_db")


def export_phone_table(
    path: Path, sentences: Sequence[Sentence], progress: Progress = ignore
) -> None:
    """Write a row for each phone, timed from its sentence's start. Pauses have blank labels."""

    def rows() -> Iterator[Sequence[Cell]]:
        yield _COLUMNS
        for number, edited in enumerate(map(EditedSentence, sentences), 1):
            for index in range(len(edited.segments)):
                span, phone, word, (seconds, pitch, energy) = row_at(edited, index)
                figures = round(1000 * seconds, 2), round(pitch, 2), round(energy, 2)
                yield number, word, phone, round(span.start, 5), round(span.end, 5), *figures
                progress((number - 1 + index / len(edited.segments)) / len(sentences))

    write_csv(path, rows())
