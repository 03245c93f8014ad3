"""A language's tables for reading, each loaded and each pattern compiled when first needed."""

import re
from collections import defaultdict
from collections.abc import Iterable
from functools import cache, cached_property
from pathlib import Path
from typing import NamedTuple

from engine.formats.files import read_text
from engine.formats.resources import LANGUAGES
from engine.speech.errors import EntonaError, Message
from engine.text.language import Language

_COMMON = LANGUAGES.parent / "reading"
_COLUMNS = {
    "abbreviations": "written spoken final before after",
    "corrections": "styles wrong right",
    "elisions": "word becomes before",
    "figures": "kind written spoken after",
    "genders": "gender words",
    "letters": "kind written spoken after",
    "numbers": "style rules",
    "parts": "kind written spoken",
    "patterns": "name pattern",
    "symbols": "written spoken",
    "units": "kind written one many",
}
_LONGEST_PATTERN = 50_000
_NAME = re.compile(r"(?<!\?P)<([a-z-]+)>")


class TableRow(dict[str, str]):
    """The cells of a table's line, by column name. A missing cell is empty."""

    def __init__(self, place: str, cells: Iterable[tuple[str, str]]) -> None:
        super().__init__(cells)
        self.place = place

    def __missing__(self, column: str) -> str:
        return ""


class WrittenForm(NamedTuple):
    """A reading rule: text that matches `written` is said by the template `spoken`.

    `after`, if given, must match just before it. `place` is its file and line, for messages.
    """

    written: str
    spoken: str
    after: str
    place: str


Compiled = tuple[WrittenForm, re.Pattern[str]]


class Tables:
    """A language's reading tables: a variety's rows first, then its base's, then common ones."""

    def __init__(self, language: Language) -> None:
        self.language = language
        self._folders = [*(folder / "reading" for folder in language.folders), _COMMON]
        self._rows: dict[str, list[TableRow]] = {}
        self._compiled: dict[str, re.Pattern[str]] = {}

    def rows(self, table: str) -> list[TableRow]:
        if table not in self._rows:
            paths = (folder / f"{table}.tsv" for folder in self._folders)
            self._rows[table] = [row for path in paths if path.is_file() for row in _rows_in(path)]
        return self._rows[table]

    def pattern(self, source: str, place: str = "") -> re.Pattern[str]:
        """Compile a regular expression in which `<name>` is a named pattern or a kind of unit."""
        if source not in self._compiled:
            place = place or Message("The reading patterns of “{code}”", code=self.language.code)
            try:
                self._compiled[source] = re.compile(self._expanded(source, place))
            except re.error as error:
                raise EntonaError(
                    "{place}: a pattern is wrong ({reason}); mend it.",
                    place=place,
                    reason=error.msg,
                ) from error
            except (OverflowError, ValueError, RecursionError) as error:
                raise EntonaError(
                    "{place}: a pattern repeats or nests too much; mend it.", place=place
                ) from error
        return self._compiled[source]

    def compiled(self, forms: Iterable[WrittenForm]) -> list[Compiled]:
        return [(form, self.pattern(form.written, form.place)) for form in forms]

    @cached_property
    def symbols(self) -> dict[str, str]:
        return {row["written"]: row["spoken"] for row in reversed(self.rows("symbols"))}

    @cached_property
    def styles(self) -> dict[str, TableRow]:
        return {row["style"]: row for row in reversed(self.rows("numbers"))}

    @cached_property
    def elisions(self) -> dict[str, TableRow]:
        return {row["word"]: row for row in reversed(self.rows("elisions"))}

    @cached_property
    def units(self) -> dict[str, dict[str, TableRow]]:
        """The rows of units, by their kind and then by each way to write them."""
        units: dict[str, dict[str, TableRow]] = {}
        for row in reversed(self.rows("units")):
            units.setdefault(row["kind"], {}).update(dict.fromkeys(row["written"].split("|"), row))
        return units

    @cached_property
    def figures(self) -> list[Compiled]:
        return self.compiled(map(_form, self.rows("figures")))

    @cached_property
    def letters(self) -> list[Compiled]:
        return self.compiled(map(_form, self.rows("letters")))

    @cached_property
    def kinds(self) -> dict[str, list[WrittenForm]]:
        kinds = defaultdict(list)
        for row in (*self.rows("parts"), *self.rows("figures"), *self.rows("letters")):
            kinds[row["kind"]].append(_form(row))
        return dict(kinds)

    @cached_property
    def abbreviations(self) -> dict[str, list[WrittenForm]]:
        """The forms of abbreviations, by their first run of letters in lower case."""
        forms = defaultdict(list)
        for row in self.rows("abbreviations"):
            for written in row["written"].split("|"):
                forms[first_letters(written)].append(_abbreviation(written, row))
        return dict(forms)

    @cached_property
    def _patterns(self) -> dict[str, TableRow]:
        return {row["name"]: row for row in reversed(self.rows("patterns"))}

    def _expanded(self, source: str, place: str, inside: tuple[str, ...] = ()) -> str:
        def meaning(name: str) -> str:
            if name in self.units:
                longest_first = sorted(self.units[name], key=len, reverse=True)
                return f"(?:{'|'.join(map(re.escape, longest_first))})"
            if name not in self._patterns or name in inside:
                raise EntonaError(
                    "{place}: define <{name}> in patterns.tsv, and not by itself.",
                    place=place,
                    name=name,
                )
            row = self._patterns[name]
            return f"(?:{self._expanded(row['pattern'], row.place, (*inside, name))})"

        expanded = ""
        for index, part in enumerate(_NAME.split(source)):
            expanded += meaning(part) if index % 2 else part
            if len(expanded) > _LONGEST_PATTERN:
                raise EntonaError(
                    "{place}: a pattern may have {longest_pattern:,} characters, with its names "
                    "written out.",
                    place=place,
                    longest_pattern=_LONGEST_PATTERN,
                )
        return expanded


@cache
def tables_of(language: Language) -> Tables:
    return Tables(language)


def first_letters(text: str) -> str:
    return (text if text.isalpha() else re.split(r"[\W\d_ºª]", text, maxsplit=1)[0]).lower()


def _form(row: TableRow) -> WrittenForm:
    return WrittenForm(row["written"], row["spoken"], row["after"], row.place)


def _abbreviation(written: str, row: TableRow) -> WrittenForm:
    """Build an abbreviation's form. It needs a final stop if the table has one.

    A stop that also ends the sentence is left for the sentence.
    """
    letters = re.escape(written.removesuffix(".")).replace(r"\ ", " ?")
    letters = f"(?i:{letters})" if written.islower() else letters
    if written.endswith("."):
        letters += r"(?=\.)"
    elif written[-1].isalpha():
        letters += r"(?!['·]?[^\W\d])"
    dot = "<dot>" if row["final"] == "yes" else r"\.?+"
    before = f"(?= ?(?:{row['before']}))" if row["before"] else ""
    return WrittenForm(letters + dot + before, row["spoken"], row["after"], row.place)


def _rows_in(path: Path) -> list[TableRow]:
    columns, rows = _COLUMNS[path.stem].split(), []
    for number, line in enumerate(read_text(path).split("\n"), 1):
        cells = [cell.strip() for cell in line.rstrip().split("\t")]
        if line.strip() and not line.startswith("# ") and cells != columns:
            place = Message("{path}, line {number}", path=path, number=number)
            if not 2 <= len(cells) <= len(columns):
                raise EntonaError(
                    "{place}: give {columns}, with tabs between.",
                    place=place,
                    columns=", ".join(columns),
                )
            rows.append(TableRow(place, zip(columns, cells, strict=False)))
    return rows
