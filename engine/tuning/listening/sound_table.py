"""Reading a folder of sounds, with the table that describes them if there is one."""

import re
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from engine.formats.audio import is_audio_file
from engine.formats.files import explain_os_errors, read_text
from engine.formats.script_table import Records, table_records
from engine.speech.errors import EntonaError, Message, Notify, ignore, shorten

FILE = "file"
_FILE_HEADINGS = (FILE, "filename", "file name", "sound")
_SEPARATORS = ",;\t"
_DECIMAL_COMMA = re.compile(r"[-+]?\d+,\d+")


class SoundTable(NamedTuple):
    """Sound `files`, and for each heading a column with a cell for each of them."""

    files: list[Path]
    columns: dict[str, list[str]]


def sounds_in(folder: Path) -> list[Path]:
    """Return a folder's sounds in natural order, in which 2 comes before 10."""
    with explain_os_errors(folder, "read"):
        return sorted(filter(is_audio_file, folder.iterdir()), key=_natural_order)


def tables_in(folder: Path) -> list[Path]:
    """Return the tables of a folder that have a column of file names."""
    with explain_os_errors(folder, "read"):
        found = sorted(path for path in folder.iterdir() if is_table(path))
    return [path for path in found if _separator(read_text(path, ignore))]


def is_table(path: Path) -> bool:
    return path.suffix.lower() in (".csv", ".tsv") and not path.name.startswith(".")


def read_sounds(path: Path, notify: Notify) -> SoundTable:
    """Read a table of sounds, or a folder's one table, or else list the folder's sounds."""
    tables = [path] if is_table(path) else tables_in(path)
    if tables[1:]:
        raise EntonaError(
            "{path} has several tables of sounds; give one of them, such as {name}.",
            path=path,
            name=tables[0].name,
        )
    if tables:
        return _read_table(tables[0], notify)
    if not (files := sounds_in(path)):
        raise EntonaError("{path} has no recordings.", path=path)
    return SoundTable(files, {FILE: [file.name for file in files]})


def _read_table(path: Path, notify: Notify) -> SoundTable:
    text = read_text(path, notify)
    if not (separator := _separator(text)):
        raise EntonaError("{path} has no column headed “file”; rename one.", path=path)
    (_, headings), *rows = _rows(text, separator, str(path), strict=True)
    if not rows:
        raise EntonaError("{path} has no recordings.", path=path)
    place = next(i for i, heading in enumerate(headings) if heading.lower() in _FILE_HEADINGS)
    headings[place] = FILE
    if twice := [heading for heading, count in Counter(headings).items() if heading and count > 1]:
        raise EntonaError("{path} has two columns “{name}”; rename one.", path=path, name=twice[0])
    for line, cells in rows:
        if any(cells[len(headings) :]):
            raise EntonaError(
                "{path}, line {line}: there are more cells than headings.", path=path, line=line
            )
        cells += [""] * (len(headings) - len(cells))
    columns = {
        heading: _with_decimal_points([cells[i] for _, cells in rows])
        for i, heading in enumerate(headings)
        if heading
    }
    return SoundTable(_files(path, [(line, cells[place]) for line, cells in rows], notify), columns)


def _files(table: Path, names: list[tuple[int, str]], notify: Notify) -> list[Path]:
    """Find the sound on each line. Its name may lack the suffix, or be in another case."""
    beside = sounds_in(table.parent)
    known = {" ".join(name.lower().split()): f for f in beside for name in (f.stem, f.name)}
    files = []
    for line, name in names:
        exact = table.parent / name
        with explain_os_errors(table, "read"):
            file = exact if exact.is_file() else known.get(name.lower())
        if file is None:
            raise EntonaError(
                "{path}, line {line}: there is no sound “{name}” beside the table.",
                path=table,
                line=line,
                name=shorten(name),
            )
        files.append(file)
    if others := len(set(beside) - set(files)):
        notify(Message("Sounds left out, as {path} does not list them: {n}.", path=table, n=others))
    return files


def _separator(text: str) -> str:
    """Return the separator with which the first row has a heading for files, if any."""
    for separator in _SEPARATORS:
        for _, cells in _rows(text[:20_000], separator, "", strict=False)[:1]:
            if any(cell.lower() in _FILE_HEADINGS for cell in cells):
                return separator
    return ""


def _rows(text: str, separator: str, name: str, *, strict: bool) -> Records:
    return list(table_records(re.sub(r"\Asep=.\n", "\n", text), separator, name, strict=strict))


def _with_decimal_points(cells: list[str]) -> list[str]:
    return [cell.replace(",", ".") if _DECIMAL_COMMA.fullmatch(cell) else cell for cell in cells]


def _natural_order(path: Path) -> list[str | int]:
    parts = re.split(r"(\d+)", path.name.lower())
    return [int(part) if index % 2 else part for index, part in enumerate(parts)]
