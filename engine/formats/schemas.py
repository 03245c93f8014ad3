"""Checking parsed JSON against a msgspec schema, and saying in plain words where it is wrong."""

import re
from typing import Annotated, Any, TypeVar

import msgspec
from msgspec import Meta, inspect

from engine.speech.errors import Message

Schema = TypeVar("Schema")

_LARGEST = 10**12  # beyond any count of frames, and far from overflowing in a product
Number = Annotated[float, Meta(ge=-_LARGEST, le=_LARGEST)]
Whole = Annotated[int, Meta(ge=-_LARGEST, le=_LARGEST)]
Share = Annotated[float, Meta(ge=0, le=1)]


class SchemaError(ValueError):
    """A `problem` at a `place` in a JSON file: the fields and rows, from 1, that lead to it."""

    def __init__(self, problem: Message, place: str) -> None:
        super().__init__(problem, place)
        self.place = place


def checked(data: object, schema: type[Schema], within: str = "") -> Schema:
    """Convert parsed JSON to `schema`, ignoring unknown fields, or raise a `SchemaError`.

    `within` is the path of `data` in its file, such as "sentences[0]".
    """
    try:
        return msgspec.convert(data, schema)
    except msgspec.ValidationError:
        data = _coerced(data, inspect.type_info(schema))
    try:
        return msgspec.convert(data, schema, strict=False)
    except msgspec.ValidationError as error:
        problem, _, path = str(error).partition(" - at `$")
        steps = re.findall(r"\w+", within + path)
        place = " › ".join(str(int(step) + 1) if step.isdigit() else step for step in steps)
        raise SchemaError(_in_plain_words(problem), place) from error


def _in_plain_words(problem: str) -> Message:
    """Reword one of msgspec's messages, so that it is plain and can be translated."""
    match re.findall(r"[^\s`,]+", problem):
        case ["Object", "missing", *_, name]:
            return Message("it has no '{name}'", name=name)
        case ["Expected", "int" | "float", ">=", limit]:
            return Message("the value is not a number of {limit:g} or more", limit=float(limit))
        case ["Expected", "int" | "float", "<=", limit]:
            return Message("the value is not a number of {limit:g} or less", limit=float(limit))
        case ["Expected", "int" | "float", *_] | ["Number", *_]:
            return Message("the value is not a number that it can have")
        case ["Expected", "array", "of", "length", count, *_] if count.isdigit():
            return Message("the row should have {count} values", count=count)
        case ["Expected", "array", "of", "length", ">=", count]:
            return Message("the list should have {count} or more entries", count=count)
        case ["Expected", "array", "of", "length", "<=", count]:
            return Message("the list should have {count} or fewer entries", count=count)
        case ["Expected", "array", *_, "got", _]:
            return Message("the value is not a list")
    return Message("the value is not one that it can have")


def _coerced(value: Any, kind: inspect.Type) -> Any:
    """Allow what people and scripts write into files, such as 7 for "7" or 1 for true."""
    match kind, value:
        case inspect.StrType(), _:
            return str(value)
        case inspect.BoolType(), _:
            return bool(value)
        case (inspect.IntType() | inspect.FloatType(), int() | float()) if abs(value) <= _LARGEST:
            return int(value) if isinstance(kind, inspect.IntType) else float(value)
        case inspect.UnionType(types=(first, *_)), _ if value is not None:
            return _coerced(value, first)
        case inspect.CollectionType(item_type=item), list():
            return [_coerced(each, item) for each in value]
        case inspect.TupleType(item_types=items), list() if len(value) == len(items):
            return list(map(_coerced, value, items))
        case inspect.DictType(value_type=item), dict():
            return {key: _coerced(each, item) for key, each in value.items()}
        case inspect.StructType(fields=fields) | inspect.TypedDictType(fields=fields), dict():
            return {f.name: _coerced(value[f.name], f.type) for f in fields if f.name in value}
    return value
