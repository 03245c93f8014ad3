"""Detecting the format of a label file from its content."""

import re
from itertools import pairwise
from pathlib import Path
from statistics import median

from engine.formats.labels.content import check_lines, lines_of
from engine.formats.labels.transcripts.tables import is_ctm, is_table
from engine.formats.labels.transcripts.whisper_json import is_json, is_whisper_json
from engine.speech.errors import EntonaError, shorten

CURVE_CLASSES = ("PitchTier", "DurationTier", "IntensityTier")
SAMPLE_SUFFIXES = (".phn", ".wrd")
_NUMBER = r"[-+−]?(?:\d++[.,]?+\d*+|[.,]\d++)(?:[eE][-+]?\d++)?+"
_TIMED = re.compile(rf"\s*+({_NUMBER})(\s++)({_NUMBER})(?:\s++(.*))?")
_PRAAT = re.compile(r'\s*(?:File type\s*=\s*)?"ooTextFile[^"]*"[^"]*"([^"]*)"(\s*xmin)?')
_SPREADSHEET = re.compile(r'\s*"ooTextFile"\s+"PitchTier"\s+\S+[ \t]+\S')
_OPENINGS = {
    "textgrid-chronological": re.compile(r'\s*"Praat chronological'),
    "mlf": re.compile(r"\s*#!MLF!#"),
    "est": re.compile(r"\s*EST_File\s"),
    "eaf": re.compile(r"\s*<(?:\?xml|ANNOTATION_DOCUMENT)"),
    "chat": re.compile(r"\s*@(?:UTF8|Begin|Languages:|Participants:|PID:|Font:)"),
    "subtitles": re.compile(r"\s*WEBVTT"),
}
_CUE_TIMES = re.compile(
    r"^[ \t]*+\d++:[\d:.,]++ *+-++> *+\d[\d:.,]*+(?: ++\w++:\S++)*+[ \t]*+$", re.M
)
_TIMED_TEXT_SUFFIXES = {".srt": "subtitles", ".vtt": "subtitles", ".cha": "chat", ".ctm": "ctm"}
_XLABEL = re.compile(rf"^[ \t]*#[ \t]*$\s*+(?:{_NUMBER}(?:[ \t]+-?\d+\b|[ \t]*$)|\Z)", re.M)
_PHO = re.compile(rf"\s*+[^\s\d]\S*+\s++{_NUMBER}(?:[\s(),]++{_NUMBER})*+[\s)]*+")
_CSV = re.compile(r'(?:"?\d+[.,]\d+"?[;,\t]"?\d+[.,]\d+"?[;,\t].*\n){2}')
_PROSE = (".txt", ".lab")
_SHORTEST_IN_HTK = 30_000  # 3 ms in units of 100 ns, but 0.6 s of samples at 48 kHz
_LONGEST_IN_SAMPLES = 300_000
_LONGEST_IN_SECONDS = 30


def binary_form(data: bytes, path: Path) -> str | None:
    """Return the format of a binary Praat file, from its length-prefixed class; else None."""
    if not data.startswith(b"ooBinaryFile"):
        return None
    return _praat_form(data[13 : 13 + sum(data[12:13])].decode("latin-1"), "-binary", path)


def text_form(text: str, path: Path) -> str:
    """Return the format of a text file. The suffix counts only if the content is ambiguous."""
    head = text[:20_000]
    if praat := _PRAAT.match(head):
        style = "" if praat[2] else "-spreadsheet" if _SPREADSHEET.match(head) else "-short"
        return _praat_form(praat[1], style, path)
    check_lines(text, path)
    for form, opening in _OPENINGS.items():
        if opening.match(head):
            return form
    suffix = path.suffix.lower()
    if suffix == ".pho":
        return "mbrola"
    if timed_text := _timed_text_form(text, path):
        return timed_text
    if _XLABEL.search(head):
        return "xlabel"
    lines = [line for _, line in lines_of(head) if line[0] not in "\\#;"]
    rows = [row for row in map(_TIMED.fullmatch, lines) if row]
    # Most lines are enough: the reader then names the line that is wrong.
    if rows and 2 * len(rows) >= len(lines) and not _is_prose(rows, suffix):
        return _column_form(rows, suffix)
    if len(lines) > 2 and suffix not in _PROSE and all(map(_PHO.fullmatch, lines)):
        return "mbrola"
    return _untimed_form(text, path)


def _timed_text_form(text: str, path: Path) -> str | None:
    if is_whisper_json(text):
        return "whisper-json"
    if is_json(text):
        raise EntonaError(
            "{path} is JSON, but has no timed segments of text, as Whisper's has.", path=path
        )
    if _CUE_TIMES.search(text[:20_000]):
        return "subtitles"
    if is_table(text):
        return "table"
    return "ctm" if is_ctm(text) else None


def _praat_form(object_class: str, style: str, path: Path) -> str:
    if object_class not in ("TextGrid", "PointProcess", *CURVE_CLASSES):
        raise EntonaError(
            "{path} holds a Praat “{object_class}”; save a TextGrid, a PointProcess, or a pitch, "
            "duration or intensity tier.",
            path=path,
            object_class=shorten(object_class),
        )
    return object_class.lower() + style


def _is_prose(rows: list[re.Match[str]], suffix: str) -> bool:
    """Tell whether rows are sentences that begin with two numbers, as TIMIT's or digits' do."""
    if suffix not in _PROSE or "\t" in rows[0][2]:
        return False
    if len(rows) == 1 and suffix == ".txt":
        return True
    if not all((row[1] + row[3]).isdecimal() for row in rows):
        return False
    if len(rows) == 1:
        return float(rows[0][3]) < 1e6
    return not any(before[3] == after[1] for before, after in pairwise(rows)) and all(
        float(row[3]) < 1e4 for row in rows
    )


def _column_form(rows: list[re.Match[str]], suffix: str) -> str:
    starts, ends = ([_value(row[column]) for row in rows] for column in (1, 3))
    length = median(end - start for start, end in zip(starts, ends, strict=True))
    if not any(row[4] for row in rows):
        for name in map(str.lower, CURVE_CLASSES):
            if suffix == f".{name}":
                return f"{name}-headerless"
        if length > _LONGEST_IN_SECONDS and any(time % 1 for time in starts):
            return "pitchtier-headerless"
    whole = not any(time % 1 for time in starts + ends)
    decimals = all(re.search("[.,]", row[3]) for row in rows)
    if length < _LONGEST_IN_SECONDS or (length < _SHORTEST_IN_HTK and (decimals or not whole)):
        return "audacity" if "\t" in rows[0][2] else "htk-seconds"
    limit = _LONGEST_IN_SAMPLES if suffix in SAMPLE_SUFFIXES else _SHORTEST_IN_HTK
    return "timit" if length < limit else "htk"


def _value(text: str) -> float:
    return float(text.replace(",", ".").replace("−", "-"))


def _untimed_form(text: str, path: Path) -> str:
    if _CSV.match(text + "\n"):
        raise EntonaError(
            "{path} is a CSV table; save it with tabs between cells and no quotes.", path=path
        )
    if path.suffix.lower() in _PROSE:
        return "transcript"
    if not text.strip():
        if path.suffix.lower() in SAMPLE_SUFFIXES:
            return "timit"
        raise EntonaError("{path} is empty.", path=path)
    if form := _TIMED_TEXT_SUFFIXES.get(path.suffix.lower()):
        return form  # its reader names the line that is wrong
    number, line = next(lines_of(text))
    raise EntonaError(
        "{path}, line {number}: “{line}” begins no label format that Entona reads; save it as a "
        "TextGrid, or name a transcript .txt.",
        path=path,
        number=number,
        line=shorten(line),
    )
