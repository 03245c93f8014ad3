"""Reading and writing Entona's own JSON files, each of which has a kind, a version and a schema.

The standard library parses and writes them, as msgspec refuses the lone surrogates that stand for
the bytes of a file name that is not UTF-8.
"""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Generic

from msgspec import Struct, structs

from engine.formats.files import explain_damage, flush_folder, read_text, replacing
from engine.formats.schemas import Schema, checked
from engine.speech.errors import EntonaError


@dataclass(frozen=True)
class JsonFormat(Generic[Schema]):
    """A `kind` of file, the `version` that is written, and a `schema` that fits every version."""

    kind: str
    version: int
    schema: type[Schema]

    def read(self, path: Path) -> Schema:
        names = {"path": path, "kind": self.kind}
        try:
            data = json.loads(read_text(path), parse_constant=int)  # int refuses NaN and Infinity
        except json.JSONDecodeError as error:
            raise EntonaError(
                "{path} is damaged at line {line}, column {column}, "
                "or is not an Entona {kind} file.",
                line=error.lineno,
                column=error.colno,
                **names,
            ) from error
        except (RecursionError, ValueError) as error:
            raise EntonaError(
                "{path} is damaged, or is not an Entona {kind} file.", **names
            ) from error
        if not isinstance(data, dict) or data.get("format") != f"entona-{self.kind}":
            raise EntonaError("{path} is not an Entona {kind} file.", **names)
        if data.get("version") not in range(1, self.version + 1):
            raise EntonaError(
                "{path} was saved by a newer Entona; update Entona to open it.", path=path
            )
        with explain_damage(path):
            return checked(data, self.schema)

    def write(self, path: Path, content: Schema) -> None:
        data = {"format": f"entona-{self.kind}", "version": self.version, **_fields(content)}
        with replacing(path) as temporary:
            # The stray bytes of a file name that is not UTF-8 become JSON's own escapes.
            temporary.write_bytes(f"{_readable_json(data)}\n".encode(errors="backslashreplace"))
        flush_folder(path.resolve().parent)


class Verbatim:
    """An object that is written out as JSON once, to be saved many times."""

    def __init__(self, value: Struct) -> None:
        self.text = _readable_json(value)


_NESTED = dict, list, tuple, Struct, Verbatim


def _fields(content: Any) -> dict[str, Any]:
    """Return what a dictionary or a struct holds. `omit_defaults` leaves out what is None."""
    if isinstance(content, dict):
        return content
    keep_none = not content.__struct_config__.omit_defaults
    return {name: v for name, v in structs.asdict(content).items() if keep_none or v is not None}


def _readable_json(value: object, indent: str = "") -> str:
    """JSON with a line for each entry of an object and each row of a table, so that it diffs."""
    inner = indent + " "
    if isinstance(value, Verbatim):
        return value.text.replace("\n", f"\n{indent}")
    if isinstance(value, Struct):
        value = _fields(value)
    if isinstance(value, dict) and value:
        lines = (f"{inner}{_compact(k)}: {_readable_json(v, inner)}" for k, v in value.items())
        return "{\n" + ",\n".join(lines) + f"\n{indent}}}"
    if isinstance(value, list | tuple) and value and isinstance(value[0], _NESTED):
        return "[\n" + ",\n".join(inner + _readable_json(v, inner) for v in value) + f"\n{indent}]"
    return _compact(value)


_compact = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode
