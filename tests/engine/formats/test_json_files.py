"""Entona's JSON files: what a schema allows, and how a wrong value is reported."""

import json
from typing import Annotated

import pytest
from msgspec import Meta, Struct

from engine.formats.json_files import JsonFormat
from engine.formats.schemas import Number, Share, Whole
from engine.speech.errors import EntonaError, Message


class Take(Struct, omit_defaults=True):
    name: str
    rows: Annotated[list[tuple[Whole, Share, bool]], Meta(min_length=1, max_length=2)]
    gain: Number | None = None


FORMAT = JsonFormat("take", 1, Take)


@pytest.fixture
def read(tmp_path):
    def read(**fields):
        stored = {"format": "entona-take", "version": 1, "name": "a", "rows": [[1, 1, True]]}
        (tmp_path / "a.json").write_text(json.dumps(stored | fields))
        return FORMAT.read(tmp_path / "a.json")

    return read


def test_a_table_is_written_with_a_line_for_each_row_and_none_is_left_out(tmp_path):
    FORMAT.write(path := tmp_path / "a.json", take := Take("é", [(1, 0.5, True), (2, 0.0, False)]))
    assert path.read_text("utf-8").splitlines()[3:] == [
        ' "name": "é",',
        ' "rows": [',
        "  [1, 0.5, true],",
        "  [2, 0.0, false]",
        " ]",
        "}",
    ]
    assert FORMAT.read(path) == take


def test_unknown_fields_and_values_of_a_near_type_are_accepted(read):
    take = read(name=7, rows=[[2.5, "0.5", 1]], gain=True, note="mine")
    assert take == Take("7", [(2, 0.5, True)], 1.0)


@pytest.mark.parametrize(
    ("fields", "place", "problem"),
    [
        (
            {"rows": [[1, 0, 0], [1, 2, 0]]},
            "rows › 2 › 2",
            "the value is not a number of 1 or less",
        ),
        ({"rows": [[1, -1, 0]]}, "rows › 1 › 2", "the value is not a number of 0 or more"),
        ({"gain": "loud"}, "gain", "the value is not a number that it can have"),
        ({"gain": 10**400}, "gain", "the value is not a number that it can have"),
        ({"rows": [[1, 0]]}, "rows › 1", "the row should have 3 values"),
        ({"rows": []}, "rows", "the list should have 1 or more entries"),
        ({"rows": 3 * [[1, 0, 0]]}, "rows", "the list should have 2 or fewer entries"),
        ({"rows": 3}, "rows", "the value is not a list"),
    ],
)
def test_a_wrong_value_is_reported_with_its_place_in_words_that_can_be_translated(
    read, fields, place, problem
):
    with pytest.raises(EntonaError) as caught:
        read(**fields)
    assert str(caught.value).endswith(f"a.json is damaged at “{place}”: {problem}.")
    assert isinstance(caught.value.message.values["problem"], Message)
