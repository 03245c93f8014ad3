"""Telling what kind of thing a file holds, such as sound, labels or a table, from its content."""

import re
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple
from zipfile import BadZipFile, ZipFile

from engine.formats.audio import SUFFIXES, has_audio_content
from engine.formats.files import encoding_of, explain_os_errors
from engine.formats.labels.detect import CURVE_CLASSES, binary_form, text_form
from engine.formats.labels.label_formats import LABEL_FORMATS
from engine.speech.errors import EntonaError, Message, ignore

_HEAD_BYTES = 40_000


class Kind(NamedTuple):
    """A kind of content, with a `name` that fits a message.

    `variety` tells apart files of one kind that serve different ends, such as tables with different
    first headings. Where it is empty, any variety will do.
    """

    name: str
    variety: str = ""

    def matches(self, other: "Kind") -> bool:
        return self.name == other.name and len({self.variety, other.variety} - {""}) < 2

    def of(self, variety: str) -> "Kind":
        return self._replace(variety=variety)


SOUND = Kind(Message("sound"))
LABELS = Kind(Message("labels"))
MARKS = Kind(Message("pitch marks"))
TEXT = Kind(Message("plain text"))
SUBTITLES = Kind(Message("subtitles"))
TIMED_TEXT = Kind(Message("a transcript with times"))
TABLE = Kind(Message("a table"))
LIP_SYNC = Kind(Message("lip sync"))
SSML = Kind(Message("SSML"))
LEXICON = Kind(Message("a pronunciation lexicon"))
CUT_LIST = Kind(Message("a cut list"))
WEB_PAGE = Kind(Message("a web page"))
XML = Kind(Message("XML"))
JSON = Kind(Message("JSON"))
ENTONA_DATA = Kind(Message("Entona's own data"))
PROJECT = Kind(Message("a project"))
PICTURE = Kind(Message("a picture"))
PDF = Kind(Message("a PDF document"))
VOICE = Kind(Message("a voice"))
ARCHIVE = Kind(Message("a zip archive or an office document"))
BINARY = Kind(Message("data of an unknown kind"))
CURVES = {name: Kind(Message("{object_class} points", object_class=name)) for name in CURVE_CLASSES}

MEDIA = (SOUND, PICTURE, PDF, VOICE, ARCHIVE)
"""The kinds that are known by a signature, and so beyond doubt."""

_SIGNATURES = {PICTURE: rb"\x89PNG|\xff\xd8\xff|GIF8[79]a", PDF: rb"%PDF-", ARCHIVE: rb"PK[\3\5\7]"}
_OPENINGS = {
    CUT_LIST: r"<REAPER_PROJECT|TITLE:.*\s+FCM:",
    LIP_SYNC: r"(\d+\.\d\d\t[A-HX]\n){2}",
    WEB_PAGE: r"(?i)<!doctype html",
    PROJECT: r'\{\s*"format":\s*"entona-project"',
}
_XML_ROOT = re.compile(r"(?:(?:<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>]*>)\s*)*+<(?:\w+:)?([\w-]+)", re.S)
_XML_KINDS = {
    "ANNOTATION_DOCUMENT": LABELS, "speak": SSML, "lexicon": LEXICON, "lip_sync": LIP_SYNC,
    "svg": PICTURE, "html": WEB_PAGE,
}  # fmt: skip
_TABLE_SUFFIXES = (".csv", ".tsv", ".psv")
_BY_SUFFIX = {
    **{suffix.lower(): LABELS for each in LABEL_FORMATS.values() for suffix in each.suffixes},
    **{f".{name.lower()}": kind for name, kind in CURVES.items()},
    **dict.fromkeys(SUFFIXES, SOUND),
    **dict.fromkeys(_TABLE_SUFFIXES, TABLE),
    ".pointprocess": MARKS, ".pm": MARKS, ".txt": TEXT, ".srt": SUBTITLES, ".vtt": SUBTITLES,
    ".syn": LIP_SYNC, ".ssml": SSML, ".pls": LEXICON, ".rpp": CUT_LIST, ".edl": CUT_LIST,
    ".html": WEB_PAGE, ".entona": PROJECT, ".entona-voice": VOICE, ".png": PICTURE, ".svg": PICTURE,
    ".pdf": PDF,
}  # fmt: skip


def kind_by_suffix(path: Path) -> Kind | None:
    """Return the kind that is usually written under such a name, if there is one."""
    return _BY_SUFFIX.get(path.suffix.lower())


def kind_of_form(form: str) -> Kind:
    """Return the kind of a label or transcript format, as `identify` names it."""
    if form not in LABEL_FORMATS:
        return SUBTITLES if form == "subtitles" else TIMED_TEXT
    held = LABEL_FORMATS[form].holds
    return next((kind for kind in (LABELS, MARKS, *CURVES.values()) if kind.name == held), TEXT)


def kind_in(file: Path, name: Path | None = None) -> Kind | None:
    """Return the kind of a file's content, or None if it is blank.

    The suffix counts only where the content is ambiguous. A temporary file goes by that of `name`.
    """
    # An existing text in no known format is taken for a damaged file of its suffix's kind.
    usual, name = None if name else kind_by_suffix(file), name or file
    with explain_os_errors(name, "read"), file.open("rb") as opened:
        head = opened.read(_HEAD_BYTES)
    if has_audio_content(file):
        return SOUND
    for kind, signature in _SIGNATURES.items():
        if re.match(signature, head):
            return _archive_kind(file, name) if kind == ARCHIVE else kind
    with suppress(EntonaError):
        if form := binary_form(head, name):
            return kind_of_form(form)
    if (text := _decoded(head, name)) is not None:
        unknown = usual if usual and usual not in MEDIA else TEXT
        return (_text_kind(text, name) or unknown) if text.strip() else None
    return usual if usual in MEDIA else BINARY  # such as a WAV file that has lost its header


def _archive_kind(file: Path, name: Path) -> Kind:
    try:
        with ZipFile(file) as archive:
            is_voice = any(each.endswith("voice.json") for each in archive.namelist())
    except (BadZipFile, OSError, ValueError):
        is_voice = kind_by_suffix(name) == VOICE
    return VOICE if is_voice else ARCHIVE


def _decoded(head: bytes, name: Path) -> str | None:
    """Return the start of a text file, or None if the bytes are not text."""
    encoding = "utf-8"
    with suppress(EntonaError):  # the head may end within a character
        encoding = encoding_of(head, name, ignore)
    text = head.decode(encoding, "replace").replace("\r\n", "\n").replace("\r", "\n")
    return None if "\0" in text else text


def _text_kind(text: str, name: Path) -> Kind | None:
    start = text.lstrip()
    for kind, opening in _OPENINGS.items():
        if re.match(opening, start):
            return kind
    root = _XML_ROOT.match(start)
    if root and (root[1] in _XML_KINDS or start.startswith("<?xml")):
        return _XML_KINDS.get(root[1], XML)
    if own := re.match(r'\{\s*"format":\s*"entona-([^"]+)"', start):
        return ENTONA_DATA.of(own[1])
    if re.match(r'(\[\s*)?\{\s*["}]', start):
        return JSON
    form = ""
    with suppress(EntonaError):
        form = text_form(text, name)
    is_tabular = name.suffix.lower() in _TABLE_SUFFIXES or re.match(r"\w+([\t,]\w+){2,}\n", start)
    if is_tabular and form in ("", "transcript", "table"):
        return TABLE.of(re.split(r"[,;\t|\n]", start, maxsplit=1)[0].strip('" ').lower() or "-")
    return kind_of_form(form) if form else None
