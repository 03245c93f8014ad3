"""A listening test's results as tables, for spreadsheets and statistics programs."""

import re
from collections.abc import Iterator, Sequence
from math import isnan, nan
from pathlib import Path

from engine.formats import kinds
from engine.formats.tables import Cell, write_csv
from engine.tuning.listening.design import ListeningTest
from engine.tuning.listening.estimates import Comparison, Estimate
from engine.tuning.listening.factors import number_in
from engine.tuning.listening.results import Reply
from engine.tuning.listening.statistics import Report, analyse

Table = list[Sequence[Cell]]
"""A row of headings, and then the rows of values."""

_FIRST_HEADINGS = {
    "summary": "condition",
    "significance": "between",
    "answers": "listener",
    "listeners": "listener",
}
_ANSWER_HEADINGS = (
    *("listener", "sitting", "trial", "item", "condition", "condition_b", "choice", "answer"),
    *("condition_x", "correct", "rt_ms", "rt_from_end_ms", "replays"),
)


def table_files(folder: Path) -> dict[Path, kinds.Kind]:
    return {folder / f"{name}.csv": kinds.TABLE.of(h) for name, h in _FIRST_HEADINGS.items()}


def tables_of(report: Report) -> dict[str, Table]:
    return {
        "summary": [Estimate._fields, *report.estimates, *report.fits],
        "significance": [Comparison._fields, *report.comparisons],
        "answers": list(_answers(report)),
        "listeners": list(_by_listener(report)),
    }


def write_tables(report: Report, folder: Path) -> None:
    for name, rows in tables_of(report).items():
        write_csv(folder / f"{name}.csv", ([_unescaped(cell) for cell in row] for row in rows))


def as_records(table: Table) -> list[dict[str, Cell | None]]:
    """Return a dictionary for each row, with None for a value that is missing."""
    headings, *rows = table
    return [
        {
            str(h): None if isinstance(c, float) and isnan(c) else c
            for h, c in zip(headings, row, strict=True)
        }
        for row in rows
    ]


def _answers(report: Report) -> Iterator[Sequence[Cell]]:
    test = report.test
    sounds = len(test.trials[0])
    suffixes = ["_a", "_b", "_x"][:sounds] if sounds > 1 else [""]
    own = [column + suffix for suffix in suffixes for column in test.layout.columns]
    yield [*_ANSWER_HEADINGS, *(f"sound_{c}" if c in _ANSWER_HEADINGS else c for c in own)]
    for responses_id, listener, replies in report.all_responses:
        for trial, reply in enumerate(replies, 1):
            yield [listener, responses_id, trial, *_answer(test, reply)]


def _answer(test: ListeningTest, reply: Reply) -> list[Cell]:
    heard = [test.stimuli[number] for number in reply.sounds]
    a, b, x = [*(each.condition for each in heard), "", ""][:3]
    right, timing = test.right_choice(reply.sounds), reply.timing
    correct = nan if right is None else int(reply.choice == right)
    times = (
        [round(1000 * timing.from_start), round(1000 * timing.from_end)] if timing else [nan] * 2
    )
    return [
        *(heard[0].item, a, b, reply.choice + 1, test.design.choices[reply.choice], x, correct),
        *times,
        timing.replays if timing else nan,
        *(_number_or_text(cell) for each in heard for cell in each.cells),
    ]


def _by_listener(report: Report) -> Iterator[Sequence[Cell]]:
    yield ("listener", "sitting", *Estimate._fields)
    for responses in report.all_responses:
        own = analyse(report.test, [responses])
        yield from ((responses.listener, responses.id, *row) for row in own.estimates + own.fits)


def _unescaped(cell: Cell) -> Cell:
    """Make a signed number a number, which `write_csv` would otherwise escape as a formula."""
    return _number_or_text(cell) if isinstance(cell, str) and cell.startswith(("-", "+")) else cell


def _number_or_text(text: str) -> Cell:
    number = number_in(text)
    if number is None or re.match(r"0\d", text):  # 007 is a name
        return text
    return int(number) if number.is_integer() else number
