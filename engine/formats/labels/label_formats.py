"""The table of label formats."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from engine.formats.labels import (
    audacity,
    elan,
    elan_writing,
    est,
    htk,
    mbrola,
    praat_tiers,
    textgrid,
    timit,
    xlabel,
)
from engine.formats.labels.content import Content, CurveTier, LabelFile
from engine.formats.labels.detect import CURVE_CLASSES
from engine.formats.labels.transcripts import captions, chat, plain, tables, whisper_json
from engine.formats.labels.transcripts.timed_text import TimedText

LABELS, MARKS, TRANSCRIPT = "labels", "pitch marks", "a transcript without times"


class LabelFormat(NamedTuple):
    """A file format: the `kind_of` content that it `holds`, its suffixes, reader and writer.

    `read` is given the file's text, or "" if the file is binary.
    """

    holds: str
    suffixes: tuple[str, ...]
    read: Callable[[LabelFile, str], Content]
    write: Callable[[LabelFile, Any], None]


def _textgrid(style: str) -> LabelFormat:
    return LabelFormat(
        LABELS,
        (".TextGrid",),
        lambda file, _: textgrid.read_textgrid(file.path, file.notify),
        lambda file, labels: textgrid.write_textgrid(file.path, labels, style=style),
    )


def _point_process(style: str) -> LabelFormat:
    return LabelFormat(
        MARKS,
        (".PointProcess",),
        lambda file, _: praat_tiers.read_point_process(file.path, file.notify),
        lambda file, marks: praat_tiers.write_point_process(file.path, marks, style),
    )


def _curve(name: str, style: str) -> LabelFormat:
    return LabelFormat(
        f"{name} points",
        (f".{name}",),
        lambda file, _: CurveTier(name, *praat_tiers.read_curve(file.path, name, file.notify)),
        lambda file, tier: praat_tiers.write_curve(file.path, name, tier.curve, tier.span, style),
    )


def _praat_forms() -> Iterator[tuple[str, LabelFormat]]:
    for style in ("", "short", "binary"):
        yield f"textgrid-{style}", _textgrid(style)
        yield f"pointprocess-{style}", _point_process(style)
    yield "textgrid-chronological", _textgrid("chronological")
    for name in CURVE_CLASSES:
        for style in ("", "short", "binary", "headerless"):
            yield f"{name.lower()}-{style}", _curve(name, style)
    yield "pitchtier-spreadsheet", _curve("PitchTier", "spreadsheet")


LABEL_FORMATS: dict[str, LabelFormat] = {
    **{name.removesuffix("-"): form for name, form in _praat_forms()},
    "eaf": LabelFormat(LABELS, (".eaf",), elan.read, elan_writing.write),
    "htk": LabelFormat(LABELS, (".lab", ".rec"), htk.read, htk.write),
    "htk-seconds": LabelFormat(LABELS, (".lab",), htk.read_seconds, htk.write_seconds),
    "mlf": LabelFormat(LABELS, (".mlf",), htk.read_master, htk.write_master),
    "xlabel": LabelFormat(
        LABELS, (".lab", ".esps", ".words", ".phones"), xlabel.read, xlabel.write
    ),
    "timit": LabelFormat(LABELS, (".phn", ".wrd"), timit.read, timit.write),
    "audacity": LabelFormat(LABELS, (".txt",), audacity.read, audacity.write),
    "mbrola": LabelFormat(LABELS, (".pho",), mbrola.read, mbrola.write),
    "est": LabelFormat(MARKS, (".pm",), est.read, est.write),
    "transcript": LabelFormat(TRANSCRIPT, (".txt", ".lab"), plain.read_line, plain.write_line),
}
"""The formats by name. A suffix selects the first that has it and can hold the content."""

TIMED_TEXT: dict[str, Callable[[LabelFile, str], TimedText]] = {
    "subtitles": captions.read,
    "chat": chat.read,
    "table": tables.read_table,
    "ctm": tables.read_ctm,
    "whisper-json": whisper_json.read,
}
"""The readers of the forms that are never written, by name."""
