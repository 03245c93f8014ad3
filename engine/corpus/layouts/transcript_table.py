"""Changing texts in a table of transcripts, while all else in it stays as it was."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import partial
from itertools import accumulate
from pathlib import Path, PurePosixPath

from engine.corpus.layouts.recordings import Recordings
from engine.corpus.layouts.transcripts import TranscriptRow, read_transcripts
from engine.formats.files import encoder_for, read_text, replacing
from engine.formats.versions import keeping_version
from engine.speech.errors import EntonaError, Message, ignore

REASON = Message("The transcript was changed")
_Edit = tuple[int, int, str]  # the characters to replace, and their replacement


class TranscriptTable:
    """A table of transcripts. `rows_of` has the rows with a text, by their recording's name."""

    def __init__(self, recordings: Recordings, name: PurePosixPath) -> None:
        self.path = recordings.folder / name
        self._named = partial(recordings.named, inside=str(name.parent).removesuffix("/etc"))
        self._rows = self._read(self.path)
        self.rows_of: dict[str, list[TranscriptRow]] = defaultdict(list)
        for row in self._rows:
            if row.text and len(names := self._named(row.file)) == 1:
                self.rows_of[names[0]].append(row)

    def rewrite(self, texts: Mapping[str, str]) -> None:
        """Give these recordings new texts, but only if the table then reads back correctly."""
        new = {row: text for name, text in texts.items() for row in self.rows_of[name]}
        wanted = [(row.file, new.get(row, row.text), row.domain) for row in self._rows]
        table, encode = read_text(self.path), encoder_for(self.path)
        starts = [0, *accumulate(len(line) + 1 for line in table.split("\n"))]
        choices = {row: list(_edits(table, starts[row.line - 1], row, new[row])) for row in new}
        with keeping_version(self.path, REASON), replacing(self.path) as temporary:
            while all(choices.values()):
                temporary.write_bytes(encode(_edited(table, (c[0] for c in choices.values()))))
                found = [row[1:] for row in self._read(temporary)]
                if found == wanted:
                    return
                correct = set(found)
                wrong = [row for row in new if (row.file, new[row], row.domain) not in correct]
                for row in wrong or new:
                    del choices[row][0]
            raise EntonaError(
                "{path}, line {line}: this table cannot take the new transcript; leave out its "
                "separators and quotation marks, or change it there.",
                path=self.path,
                line=next(row.line for row in new if not choices[row]),
            )

    def _read(self, path: Path) -> list[TranscriptRow]:
        return read_transcripts(path, lambda cell: bool(self._named(cell)), ignore)


def _edits(table: str, start: int, row: TranscriptRow, text: str) -> Iterator[_Edit]:
    """Yield the ways to put `text` in the row that begins at `start`, the likeliest first."""
    end = table.find("\n", start)
    line = table[start:end] if end >= 0 else table[start:]
    is_festvox = line.lstrip().startswith("(") and line.rstrip().endswith(")")
    escape = _backslashed if is_festvox else _doubled
    for old in dict.fromkeys((escape(row.text), row.text)):
        pattern = re.compile('("?)' + r"\s+".join(map(re.escape, old.split())) + r"\1")
        reach = len(line) + 2 * len(old) * ("\n" in old)
        for found in reversed(list(pattern.finditer(table, start, start + reach))):
            separator = (
                table[start : found.start()].rstrip(" ")[-1:]
                or table[found.end() : found.end() + 1]
            )
            needs_quotes = found[1] or (separator in ",;" and {separator, '"'} & set(text))
            spellings = [text, f'"{escape(text)}"'][:: -1 if needs_quotes else 1]
            yield from ((*found.span(), each) for each in spellings)


def _edited(table: str, edits: Iterable[_Edit]) -> str:
    parts, done = [], 0
    for start, stop, text in sorted(edits):
        parts += [table[done:start], text]
        done = stop
    return "".join([*parts, table[done:]])


def _backslashed(text: str) -> str:
    return re.sub(r'["\\]', r"\\\g<0>", text)


def _doubled(text: str) -> str:
    return text.replace('"', '""')
