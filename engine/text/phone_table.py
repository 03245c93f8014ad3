"""Reading a language's phones.tsv, which a linguist may have written in a spreadsheet."""

import csv
import re
import unicodedata
from pathlib import Path

from engine.formats.files import read_text
from engine.speech.arpabet import ARPABET_NAMES
from engine.speech.errors import EntonaError, Message, shorten
from engine.speech.phones import Manner, Phone, manner_of
from engine.text.phone_set import FEATURES, PhoneSet

_MOST_PHONES = 254  # a voice stores each in a byte, and the pause is one more
_NEEDED = ("ipa", "arpabet", *FEATURES)
_MODEL_PHONES = set(ARPABET_NAMES.values()) - {"DX", "Q"}  # those that the aligner knows


def read_phones(path: Path) -> PhoneSet:
    rows = _rows(path)
    if not 0 < len(rows) <= _MOST_PHONES:
        raise EntonaError(
            "{path} has {count} phones; list from 1 to {most_phones}.",
            path=path,
            count=len(rows),
            most_phones=_MOST_PHONES,
        )
    symbols = [row["ipa"] for row in rows.values()]
    for number, row in rows.items():
        if fault := _fault(row, symbols):
            raise EntonaError("{path}, line {line}: {fault}.", path=path, line=number, fault=fault)
    return PhoneSet(list(rows.values()))


def _rows(path: Path) -> dict[int, dict[str, str]]:
    """Return the rows below the header, keyed by line number."""
    lines = unicodedata.normalize("NFC", read_text(path)).split("\n")
    separator, names, rows = "\t", list[str](), {}
    for number, line in enumerate(lines, 1):
        if line.lstrip('" ').startswith("#"):
            continue
        if not names:
            separator = max("\t;,", key=line.count)
        cells = [cell.strip() for cell in next(csv.reader([line[:2000]], delimiter=separator))]
        if not names and set(_NEEDED) <= {cell.lower() for cell in cells}:
            names = [cell.lower() for cell in cells]
        elif names and any(cells):
            row = dict.fromkeys([*_NEEDED, "also", "variant"], "-")
            row |= {name: cell for name, cell in zip(names, cells, strict=False) if cell}
            rows[number] = row | {name: row[name].replace(",", ".") for name in FEATURES}
    if not names:
        raise EntonaError(
            "{path} needs a line that names its columns: {needed}.",
            path=path,
            needed=", ".join(_NEEDED),
        )
    return rows


def _fault(row: dict[str, str], symbols: list[str]) -> str | None:
    symbol = row["ipa"]
    is_plain = Phone.from_label(symbol) == Phone(symbol) and " " not in symbol
    if not is_plain or manner_of(symbol) in (Manner.PAUSE, Manner.UNKNOWN):
        return Message(
            "“{symbol}” is not a phone; write one in IPA, without stress", symbol=shorten(symbol)
        )
    if symbols.count(symbol) > 1:
        return Message("“{symbol}” is listed twice; remove one", symbol=symbol)
    if not set(re.split(r" *\| *| +", row["arpabet"])) <= _MODEL_PHONES:
        return Message(
            "arpabet cannot be “{value}”; name English phones, as in N Y|N",
            value=shorten(row["arpabet"]),
        )
    if row["variant"] not in ("-", *symbols):
        return Message(
            "the variant “{variant}” is not in the table; add it", variant=shorten(row["variant"])
        )
    for name in FEATURES:
        if not re.fullmatch(r"0?\.[0-9]+|0|1(\.0*)?", row[name]):
            return Message(
                "{name} cannot be “{value}”; give a number from 0 to 1",
                name=name,
                value=shorten(row[name]),
            )
    return None
