"""Exporting a voice as a ZIP archive of its folder, and installing one, which is not trusted."""

import re
import shutil
import stat
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PureWindowsPath
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile, ZipInfo

from engine.formats import kinds
from engine.formats.audio import SUFFIXES, sample_rate
from engine.formats.beside import paths_beside
from engine.formats.files import explain_os_errors, replacing
from engine.formats.labels.sidecars import LABEL_SUFFIXES, MARK_SUFFIXES
from engine.formats.outputs import check_outputs
from engine.speech.errors import EntonaError, Message, Progress, ignore, shorten
from engine.synthesis.unit_selection.voice.origins import record_origin
from engine.synthesis.unit_selection.voice.sounds import inside
from engine.synthesis.unit_selection.voice.staging import check_outside, staged_anew
from engine.synthesis.unit_selection.voice.store import (
    MANIFEST,
    index_files,
    installed_voices,
    is_bundled,
    load_voice,
    read_voice,
    user_voices,
)
from engine.synthesis.unit_selection.voice.voice import UnitVoice

SUFFIX = ".entona-voice"
MOST_BYTES, MOST_FILES = 20 * 10**9, 200_000
_MOST_RATIO, _ANY_RATIO_UNDER = 20, 10**7  # a real voice is mostly audio, which does not shrink
_DEEPEST = 32
_LABELS = (*LABEL_SUFFIXES, *MARK_SUFFIXES)
_NAME = re.compile(r'[^\0-\x1f<>:"/\\|?*. ][^\0-\x1f<>:"/\\|?*]{0,99}(?<![. ])')


def export_voice(voice: UnitVoice, path: Path, progress: Progress = ignore) -> None:
    """Write a voice as an archive. The same voice always gives the same bytes."""
    if path.resolve().is_relative_to(voice.folder):
        raise EntonaError("{path} is inside the voice; export it to another folder.", path=path)
    check_outputs({path: kinds.VOICE}, _files_of(voice))
    files = sorted({file.relative_to(voice.folder).as_posix() for file in _files_of(voice)})
    with replacing(path) as temporary, ZipFile(temporary, "w") as archive:
        for done, name in enumerate(files, 1):
            source, member = inside(voice.folder, name), ZipInfo(f"{voice.name}/{name}")
            member.compress_type = ZIP_STORED if name.lower().endswith(SUFFIXES) else ZIP_DEFLATED
            member.external_attr = (stat.S_IFREG | 0o644) << 16
            with explain_os_errors(source, "read"):
                data = source.read_bytes()
            archive.writestr(member, data)
            progress(done / len(files))


def _files_of(voice: UnitVoice) -> Iterator[Path]:
    """Yield a voice's index, recordings and top-level files, such as its bans and licence."""
    yield from index_files(voice.folder)
    for recording in voice.recordings + voice.retired:
        audio = voice.folder / recording.file
        inside(voice.folder, recording.file)
        if audio.is_file() or recording not in voice.retired:
            yield from (audio, *paths_beside(audio, *_LABELS))
    for path in voice.folder.glob("[!.]*"):
        if path.is_file() and path.suffix.lower() not in (*SUFFIXES, *_LABELS):
            yield path


def install_voice(
    path: Path, name: str = "", *, replace: bool = False, progress: Progress = ignore
) -> UnitVoice:
    """Install an archive's voice under `name` or its own name. A failure changes nothing."""
    with _opened(path) as archive:
        members, own_name = _members(archive, path)
        target = _target(name or own_name or path.stem, replace)
        check_outside(target, [path])
        with staged_anew(target) as new:
            _check_size(members, path, shutil.disk_usage(new).free)
            for done, (file, member) in enumerate(members.items(), 1):
                _unpack(archive, member, inside(new, file))
                progress(done / len(members))
            _check_voice(new, path)
    record_origin(target, None)
    return load_voice(target)


@contextmanager
def _opened(path: Path) -> Iterator[ZipFile]:
    try:
        with explain_os_errors(path, "read"), ZipFile(path) as archive:
            yield archive
    except (BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError) as error:
        raise EntonaError(
            "{path} is damaged or is not a voice; make it again with `voice export`.", path=path
        ) from error


def _members(archive: ZipFile, path: Path) -> tuple[dict[str, ZipInfo], str]:
    """Return an archive's files by their path in the voice, and their common top folder, if any."""
    if len(archive.infolist()) > MOST_FILES:
        raise _refusal(path, Message("it has over {limit:,} files", limit=MOST_FILES))
    files: dict[tuple[str, ...], ZipInfo] = {}
    for member in archive.infolist():
        # Windows has the most ways out of a folder: both slashes, and drives.
        name, shown = PureWindowsPath(member.filename), f"“{shorten(member.filename, 80)}”"
        if name.anchor or ".." in name.parts or len(name.parts) > _DEEPEST:
            raise _refusal(path, Message("{shown} leads outside the voice", shown=shown))
        if stat.S_IFMT(member.external_attr >> 16) not in (0, stat.S_IFREG, stat.S_IFDIR):
            raise _refusal(path, Message("{shown} is a link or a device", shown=shown))
        if member.flag_bits & 1 or member.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
            raise _refusal(
                path, Message("{shown} is encrypted or packed in an unusual way", shown=shown)
            )
        if name.parts in files:
            raise _refusal(path, Message("it has {shown} twice", shown=shown))
        if name.parts and not member.is_dir() and name.parts[0] != "__MACOSX":
            files[name.parts] = member
    tops = [parts[:-1] for parts in files if parts[-1] == MANIFEST and len(parts) <= 2]
    if not tops:
        raise _refusal(
            path, Message("it has no {manifest}, so it is not a voice", manifest=MANIFEST)
        )
    top = min(tops, key=len)
    below = {p[len(top) :]: m for p, m in files.items() if p[: len(top)] == top and p != top}
    return {"/".join(parts): member for parts, member in below.items()}, "".join(top)


def _check_size(members: dict[str, ZipInfo], path: Path, free: int) -> None:
    """Refuse an archive that is too large. `zipfile` unpacks no more than the stated sizes."""
    size = sum(member.file_size for member in members.values())
    if size > min(MOST_BYTES, max(_MOST_RATIO * path.stat().st_size, _ANY_RATIO_UNDER)):
        raise _refusal(
            path,
            Message("it would unpack to {size:,.0f} MB, which no such voice does", size=size / 1e6),
        )
    if size > free:
        raise EntonaError(
            "{path} needs {size:,.0f} MB; make room on the disk.", path=path, size=size / 1e6
        )


def _target(name: str, replace: bool) -> Path:
    if not _NAME.fullmatch(name):
        raise EntonaError(
            "“{name}” cannot be a folder's name; give another with --name.", name=shorten(name)
        )
    if (installed := installed_voices().get(name)) and is_bundled(installed.resolve()):
        raise EntonaError(
            "“{name}” is the bundled voice's name; give another with --name.", name=name
        )
    target = user_voices() / name
    if target.exists() and not replace:
        raise EntonaError(
            "“{name}” is installed already; add --replace, or give a --name.", name=name
        )
    return target


def _unpack(archive: ZipFile, member: ZipInfo, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    with archive.open(member) as packed, target.open("xb") as file:
        shutil.copyfileobj(packed, file)


def _replaced(value: object, old: str, new: str) -> object:
    """Return an error, or one of its values, with some text replaced wherever it occurs."""
    value = value.message if isinstance(value, EntonaError) else value
    if isinstance(value, Message) and value.values:
        values = {name: _replaced(each, old, new) for name, each in value.values.items()}
        return Message(value.template, **values)
    return str(value).replace(old, new) if old in str(value) else value


def _check_voice(folder: Path, path: Path) -> None:
    try:
        voice = read_voice(folder)
        for recording in voice.recordings:
            if sample_rate(inside(folder, recording.file)) != voice.rate:
                raise EntonaError("{file} is not at the voice's sample rate.", file=recording.file)
    except EntonaError as error:
        reason = _replaced(error, str(folder), path.name)
        raise EntonaError(
            "The voice in {path} was not installed. {reason}", path=path, reason=reason
        ) from error


def _refusal(path: Path, reason: str) -> EntonaError:
    return EntonaError(
        "{path} was not installed: {reason}; ask for it to be exported again.",
        path=path,
        reason=reason,
    )
