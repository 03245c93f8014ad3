"""CSV files for spreadsheets and statistics."""

import csv
import io
import math
from collections.abc import Iterable, Sequence
from pathlib import Path

from engine.formats.files import write_text

Cell = str | float


def write_csv(path: Path, rows: Iterable[Sequence[Cell]], separator: str = ",") -> None:
    write_text(path, csv_text(rows, separator), "utf-8-sig")  # without the mark, Excel garbles IPA


def csv_text(rows: Iterable[Sequence[Cell]], separator: str = ",") -> str:
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(map(_cell, row) for row in rows)
    return text.getvalue()


def _cell(value: Cell) -> Cell:
    """Blank a NaN, and put an apostrophe before text that a spreadsheet would run as a formula."""
    if isinstance(value, str):
        # Text that already looks escaped gets one too, so that a reader can always take one off.
        return f"'{value}" if value.lstrip(" '")[:1] in tuple("=+-@\t\r\n") else value
    return "" if math.isnan(value) else value
