"""Telling the format of a file from its first bytes, and what it is if it is not audio."""

import os
import re
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, BinaryIO

from engine.formats.audio.containers import mp3
from engine.formats.audio.containers.tags import skip_tags
from engine.formats.audio.sections import read_at
from engine.formats.beside import paths_beside
from engine.speech.errors import EntonaError, Message

# Of recordings that have one name, the first in this order is used; so video comes last.
SUFFIXES = (
    *(".wav", ".flac", ".ogg", ".opus", ".mp3", ".aif", ".aiff", ".sph", ".nist", ".au"),
    *(".aifc", ".w64", ".rf64", ".caf", ".oga", ".m4a", ".m4b", ".aac", ".wma", ".mka", ".weba"),
    *(".amr", ".mp2", ".ac3", ".webm", ".mp4", ".m4v", ".mov", ".mkv", ".3gp", ".avi", ".wmv"),
    *(".mpg", ".mpeg", ".mts", ".ogv"),
)
# Files that are common beside recordings, and are not worth opening to see if they are audio.
_OTHER_SUFFIXES = frozenset(
    {".txt", ".textgrid", ".eaf", ".lab", ".phn", ".wrd", ".pm", ".pointprocess", ".pitchtier"}
    | {".json", ".csv", ".tsv", ".srt", ".vtt", ".f0", ".npy", ".bak", ".tmp"}
)
_HEAD_BYTES = 1024
_AUDIO = {
    "WAV": rb"(RIFF|RIFX|RF64|BW64)....WAVE|RIFF.{0,7}\Z|riff\x2e\x91\xcf\x11",
    "AIFF": rb"FORM....AIF[FC]",
    "CAF": rb"caff\0\x01",
    "AU": rb"\.snd\0",
    "NIST": rb"NIST_1A\n",
    "FLAC": rb"fLaC[\0\x80]",
    "Ogg": rb"OggS\0",
    "MP4": rb"\0...(ftyp(?!hei[cx]|mif1|avif|crx )|moov|wide|free|skip|styp|moof)|[\0-\x1f]...mdat",
    "Matroska": rb"\x1a\x45\xdf\xa3",
    "WMA": rb"\x30\x26\xb2\x75\x8e\x66\xcf\x11",
    "AAC": rb"\xff[\xf0\xf1\xf8\xf9]",
    "AMR": rb"#!AMR",
    "DSS": rb"[\2\3]ds[s2]",
    "WavPack": rb"wvpk...\0",
    "Monkey's Audio": rb"MAC .\x0f",
    "RealMedia": rb"\.RMF\0|\.ra\xfd",
    "AVI": rb"RIFF....AVI ",
    "FLV": rb"FLV\x01",
    "MPEG": rb"\0\0\x01\xba|(....)?G[\0-\x5f].{186}(....)?G.{187}(....)?G[\0-\x5f].[\x10-\x3f]\0",
}
_NOT_AUDIO = {
    Message("a PDF document"): rb"%PDF-",
    Message("a zip archive or an office document"): rb"PK[\3\5\7]",
    Message("a compressed archive"): rb"\x1f\x8b|7z\xbc\xaf|Rar!|BZh\d|\xfd7zXZ|\x28\xb5\x2f\xfd",
    Message("an office document"): rb"\xd0\xcf\x11\xe0|\{\\rtf",
    Message(
        "a picture"
    ): rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF....WEBP|....ftyp(hei[cx]|mif1|avif)",
    Message("a MIDI score"): rb"MThd",
    Message("an Audacity project or another database"): rb"SQLite format 3",
    Message("macOS's metadata about another file"): rb"\0\x05\x16\x07",
    Message("a Git LFS pointer to a file that was not fetched"): rb"version https://git-lfs",
    Message(
        "a playlist"
    ): rb"(\xef\xbb\xbf)?(#EXTM3U|ffconcat |\[playlist\]|(<\?xml.*)?<(MPD|(?i:asx)))",
    Message("a web page"): rb"(?i)(\xef\xbb\xbf)?\s*(<\?xml.*)?<(!doctype html|html|head|body)",
    Message("a text file"): rb"\xff\xfe[^\0]\0|\xfe\xff\0|[^\0-\x08\x0e-\x1a]+\Z",
}


def identify(file: BinaryIO) -> tuple[str, int]:
    """The name of the file's format, or "" if it is unknown, and where it starts after any tags."""
    start = skip_tags(file, 0) if read_at(file, 0, 3) == b"ID3" else 0
    name = _match(_AUDIO, read_at(file, start, _HEAD_BYTES))
    if not name and (start or mp3.has_frames_at(file, 0)):
        return "MP3", start
    return name, start


def has_audio_content(path: Path) -> bool:
    """Whether `path` is a file that begins as audio or video does."""
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as file:
                return bool(identify(file)[0])
    return False


def is_audio_file(path: Path | str) -> bool:
    """Whether a file in a folder is meant as a recording, by its suffix or else by its content."""
    suffix = os.path.splitext(path)[1].lower()  # noqa: PTH122 (quicker, for a million files)
    return suffix in SUFFIXES or (suffix not in _OTHER_SUFFIXES and has_audio_content(Path(path)))


def suffix_rank(suffix: str) -> int:
    """Sorts recordings that differ only in their suffix, with the one to use first."""
    return SUFFIXES.index(suffix.lower()) if suffix.lower() in SUFFIXES else len(SUFFIXES)


def audio_beside(path: Path) -> Path | None:
    """The recording that has the same name as `path`, with an audio suffix or with none."""
    for audio in paths_beside(path, *SUFFIXES):
        return audio
    return bare if has_audio_content(bare := path.with_suffix("")) else None


def unreadable_error(file: BinaryIO, path: Path) -> EntonaError:
    """The error for a file that no decoder reads, which says what the file is."""
    name, start = identify(file)
    head = read_at(file, start, _HEAD_BYTES)
    if start and not head:
        return EntonaError("{path} holds no sound: it has only tags.", path=path)
    if name:
        return EntonaError(
            "{path} is damaged: it begins as {name} does, but cannot be decoded.",
            path=path,
            name=name,
        )
    if not any(head):
        return EntonaError("{path} is damaged: it has zeros where its header should be.", path=path)
    if kind := _match(_NOT_AUDIO, head):
        return EntonaError("{path} is not audio: it is {kind}.", path=path, kind=kind)
    return EntonaError(
        "{path} is not audio in a format that Entona knows, or has lost its header; convert it to "
        "WAV or FLAC.",
        path=path,
    )


def _match(signatures: Mapping[Any, bytes], head: bytes) -> str:
    return next((name for name, start in signatures.items() if re.match(start, head, re.S)), "")
