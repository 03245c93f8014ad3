"""Saving a corrected transcript wherever its corpus keeps it."""

import re
from collections.abc import Callable, Iterator
from difflib import SequenceMatcher
from functools import partial
from pathlib import Path

from engine.corpus.layouts.discovery import Entry, tables_in
from engine.corpus.layouts.recordings import Recordings
from engine.corpus.layouts.transcripts import TranscriptRow, read_transcripts
from engine.corpus.search import bare, written_words
from engine.formats.beside import paths_beside, places_of
from engine.formats.files import encoding_of, read_bytes, read_text, replacing, write_text
from engine.formats.labels.annotations import identify
from engine.formats.labels.content import LabelFile
from engine.formats.labels.transcripts.editing import with_speech
from engine.speech.errors import EntonaError, ignore


def reworded(text: str, old_words: str, new_words: str) -> str:
    """Apply the change of labels from `old_words` to `new_words` to `text`, keeping punctuation.

    Where the text and the labels differed already, as 20 does from twenty, the text stays.
    """
    written = text.split()
    old, new = (_differences(written, written_words(words)) for words in (old_words, new_words))
    for (start, stop), words in reversed(new.items()):
        if (start, stop) in old and [*map(bare, words)] == [*map(bare, old[start, stop])]:
            continue
        if start == len(written) and start:  # the last word passes on its punctuation
            start, words = start - 1, [written[-1].rstrip(".,;:!?…"), *words]
        written[start:stop] = _punctuated(words, written[start:stop])
    return " ".join(written)


def _differences(written: list[str], words: list[str]) -> dict[tuple[int, int], list[str]]:
    """Map each (start, stop) range of `written` that differs from `words` to its replacement."""
    matcher = SequenceMatcher(None, [*map(bare, written)], [*map(bare, words)], autojunk=False)
    found: dict[tuple[int, int], list[str]] = {}
    for change, start, stop, first, end in matcher.get_opcodes():
        if change == "replace" and stop - start == end - first:  # word for word
            found |= {(at, at + 1): [word] for at, word in enumerate(words[first:end], start)}
        elif change != "equal":
            found[start, stop] = words[first:end]
    return found


def _punctuated(words: list[str], replaced: list[str]) -> list[str]:
    if not (words and replaced):
        return words
    before, after = _outer_punctuation(" ".join(replaced))
    text = " ".join(words)
    own_before, own_after = _outer_punctuation(text)
    return [("" if own_before else before) + text + ("" if own_after else after)]


def _outer_punctuation(words: str) -> tuple[str, str]:
    letters = [index for index, sign in enumerate(words) if sign.isalnum()]
    return (words[: letters[0]], words[letters[-1] + 1 :]) if letters else ("", "")


def save_transcript(folder: Path, entry: Entry, text: str) -> Path:
    """Save a transcript in its table row, or else in its own file, and return the file written."""
    recordings = Recordings(folder)
    for table in tables_in(recordings):
        named = partial(recordings.named, inside=str(table.parent).removesuffix("/etc"))
        read = partial(_read_table, named)
        try:
            rows = read(folder / table)
        except EntonaError:  # so it is not where the corpus got this transcript from
            continue
        if own := [row for row in rows if row.text and named(row.file) == [entry.name]]:
            _rewrite_rows(folder / table, rows, own, text, read)
            return folder / table
    return _save_beside_audio(entry.audio, text)


def _read_table(named: Callable[[str], list[str]], path: Path) -> list[TranscriptRow]:
    return read_transcripts(path, lambda cell: bool(named(cell)), ignore)


def _rewrite_rows(
    path: Path,
    rows: list[TranscriptRow],
    own: list[TranscriptRow],
    text: str,
    read: Callable[[Path], list[TranscriptRow]],
) -> None:
    """Change only the text of the rows `own`, and only if the table then reads back correctly."""
    wanted = [(row.file, text if row in own else row.text, row.domain) for row in rows]
    versions = [read_text(path)]
    for row in reversed(own):
        versions = [new for old in versions[:8] for new in _with_text(old, row, text)]
    encode = _encoder(path)
    with replacing(path) as temporary:
        for version in versions:
            temporary.write_bytes(encode(version))
            if [row[1:] for row in read(temporary)] == wanted:
                return
        raise EntonaError(
            "{path}, line {line}: this table cannot take the new transcript; leave out its "
            "separators and quotation marks, or change it there.",
            path=path,
            line=own[0].line,
        )


def _with_text(table: str, row: TranscriptRow, text: str) -> Iterator[str]:
    """Yield the possible spellings of the table with `text` in this row, the likeliest first."""
    rest = table.split("\n", row.line - 1)[-1]
    start, line = len(table) - len(rest), rest.partition("\n")[0]
    is_festvox = line.lstrip().startswith("(") and line.rstrip().endswith(")")
    escape = _backslashed if is_festvox else _doubled
    for old in dict.fromkeys((escape(row.text), row.text)):
        pattern = re.compile('("?)' + r"\s+".join(map(re.escape, old.split())) + r"\1")
        reach = len(line) + 2 * len(old) * ("\n" in old)
        for found in reversed(list(pattern.finditer(table, start, start + reach))):
            separator = table[start : found.start()].rstrip(" ")[-1:] or table[found.end() :][:1]
            needs_quotes = found[1] or (separator in ",;" and {separator, '"'} & set(text))
            spellings = [text, f'"{escape(text)}"'][:: -1 if needs_quotes else 1]
            yield from (table[: found.start()] + each + table[found.end() :] for each in spellings)


def _backslashed(text: str) -> str:
    return re.sub(r'["\\]', r"\\\g<0>", text)


def _doubled(text: str) -> str:
    return text.replace('"', '""')


def _encoder(path: Path) -> Callable[[str], bytes]:
    """Return an encoder that keeps the file's line ends and, if it can, the file's encoding."""
    data = read_bytes(path)
    encoding = encoding_of(data, path, ignore)
    line_end = re.search("\r\n|\r|\n", data.decode(encoding))

    def encode(text: str) -> bytes:
        text = text.replace("\n", line_end[0] if line_end else "\n")
        try:
            return text.encode(encoding)
        except UnicodeEncodeError:
            return text.encode("utf-8-sig", "replace")

    return encode


def _save_beside_audio(audio: Path, text: str) -> Path:
    """Save a transcript in a .txt or .lab file beside the audio, never in one that holds labels."""
    for path in (path for at in places_of(audio) for path in paths_beside(at, ".txt", ".lab")):
        if not read_text(path).strip() or identify(path, ignore)[0] == "transcript":
            data = _encoder(path)(with_speech(LabelFile(path, ignore), read_text(path), text))
            with replacing(path) as temporary:
                temporary.write_bytes(data)
            return path
    for suffix in (".txt", ".lab"):
        if not paths_beside(audio, suffix):
            write_text(path := audio.with_suffix(suffix), f"{text}\n")
            return path
    raise EntonaError(
        "{stem}.txt holds labels; rename it, so that it can be the transcript.", stem=audio.stem
    )
