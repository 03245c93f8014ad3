"""Writing files atomically, reading text in any encoding, and explaining why either failed."""

import codecs
import os
import re
import secrets
import shutil
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import lru_cache
from pathlib import Path

from engine.formats.inputs import note_inputs
from engine.formats.schemas import SchemaError
from engine.speech.errors import EntonaError, Message, Notify, ignore

MAX_TEXT_BYTES = 200_000_000
_ABANDONED_AFTER = 3600  # seconds without a write, after which a temporary file has no owner
_RETRIES = (0.05, 0.1, 0.2, 0.4) if sys.platform == "win32" else ()  # seconds before each
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_WESTERN = re.compile(
    r"[^\0-\x7fÀ-ÏÑ-ÖØ-Üß-ïñ-öø-ü\xa0\xad¡¿«»‘’“”–—…•·€£¢ªº°²³¼½¾×§©®]"
    r"|[À-ü]{3}|[a-z][À-Ü¡¿]|[A-Za-z][•«£¢§©®°][a-z]"
)


@contextmanager
def explain_os_errors(path: Path, verb: str) -> Iterator[None]:
    """Turn an `OSError` into an `EntonaError` that reads “Cannot `verb` `path`: reason.”"""
    try:
        yield
    except OSError as error:
        reason = error.strerror or str(error)
        reason = reason[:1].lower() + reason[1:]
        raise EntonaError(
            "Cannot {verb} {path}: {reason}.", verb=Message(verb), path=path, reason=Message(reason)
        ) from error


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a temporary file to write, which replaces `path` only if no error is raised.

    It never replaces an input or a file of another kind; see `engine.formats.outputs`.
    """
    with explain_os_errors(path, "write"):
        target, exists = Path(os.path.realpath(path)), check_writable(path)
        target.parent.mkdir(parents=True, exist_ok=True)
        temporary = temporary_in(target.parent)
        try:
            temporary.touch()
            yield temporary
            if exists:
                from engine.formats.outputs import check_replacement  # which imports this module

                check_replacement(path, temporary)
            with temporary.open("rb+") as written:
                os.fsync(written.fileno())
            with suppress(OSError):  # it may be new, and some drives have no permissions
                shutil.copymode(target, temporary)
            move_over(temporary, target)
        finally:
            with suppress(OSError):
                temporary.unlink()


def check_writable(path: Path) -> bool:
    """Raise if what is at `path` cannot be replaced. Return whether anything is there."""
    target = Path(os.path.realpath(path))
    with explain_os_errors(path, "write"):
        if not target.exists():
            return False
    if not target.is_file():
        raise EntonaError(
            "Cannot write {path}: it is a folder or a device; give a file name.", path=path
        )
    if not os.access(target, os.W_OK):  # only on Windows would the rename itself heed that
        raise EntonaError("Cannot write {path}: it is read-only; choose another name.", path=path)
    return True


def temporary_in(folder: Path) -> Path:
    """Return a name for a temporary file, after deleting those that killed processes left."""
    _sweep(folder)
    return folder / f".entona-{secrets.token_hex(6)}.tmp"


@lru_cache(1024)  # a build writes thousands of files into one folder
def _sweep(folder: Path) -> None:
    with suppress(OSError):
        for path in folder.glob(f".entona-{12 * '[0-9a-f]'}.tmp"):
            with suppress(OSError):
                if time.time() - path.stat().st_mtime > _ABANDONED_AFTER:
                    path.unlink()


def move_over(source: Path, target: Path) -> None:
    """Rename a file over another, retrying on Windows, where a virus scanner may hold it open."""
    for pause in _RETRIES:
        with suppress(PermissionError):
            source.replace(target)
            return
        time.sleep(pause)
    source.replace(target)


def flush_folder(folder: Path) -> None:
    """Flush a folder to disk, so that a power cut cannot undo a rename. Windows cannot do so."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
            if sys.platform == "darwin":  # where fsync leaves it in the drive's own cache
                import fcntl

                fcntl.fcntl(descriptor, fcntl.F_FULLFSYNC)
        finally:
            os.close(descriptor)


def relative(path: Path, folder: Path) -> str:
    """Return `path` relative to `folder`, with forward slashes, for storing in a file there."""
    try:
        return Path(os.path.relpath(path, folder)).as_posix()
    except ValueError:  # another drive, on Windows
        return path.as_posix()


def within(folder: Path, name: str) -> Path | None:
    """Resolve an untrusted `name` in `folder`; None if it, or a link, leads outside."""
    try:
        path = (folder / name).resolve()
    except (OSError, ValueError, RuntimeError):
        return None
    return path if path.is_relative_to(folder.resolve()) else None


def write_text(path: Path, text: str, encoding: str = "utf-8") -> None:
    with replacing(path) as temporary:
        temporary.write_bytes(text.encode(encoding, "replace"))


def read_bytes(path: Path) -> bytes:
    note_inputs([path.absolute()])
    with explain_os_errors(path, "read"), path.open("rb") as file:
        if os.fstat(file.fileno()).st_size > MAX_TEXT_BYTES:
            raise EntonaError(
                "{path} is over the limit of {max_text_bytes} MB.",
                path=path,
                max_text_bytes=MAX_TEXT_BYTES // 10**6,
            )
        return file.read(MAX_TEXT_BYTES)


def read_text(path: Path, notify: Notify = ignore) -> str:
    return decode(read_bytes(path), path, notify)


def decode(data: bytes, path: Path, notify: Notify = ignore) -> str:
    """Decode text in any ordinary encoding, and convert its line ends to \\n."""
    try:
        text = data.decode(encoding_of(data, path, notify))
    except UnicodeError:
        text = "\0"
    if "\0" in text:
        raise EntonaError("{path} is not a text file; save it as UTF-8 text.", path=path)
    return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")


def encoder_for(path: Path) -> Callable[[str], bytes]:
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


def encoding_of(data: bytes, path: Path, notify: Notify) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[0:4000:2].count(0), data[1:4000:2].count(0)
    if max(even, odd) > len(data[:4000]) // 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    if b"\0" in data:  # no text at all, so there is no code page to guess and warn of
        return "utf-8"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError as error:
        if _is_mostly_utf8(data):
            line = data.count(b"\n", 0, error.start) + 1
            raise EntonaError(
                "{path}, line {line}: a character is not in UTF-8 as the rest is; type it again.",
                path=path,
                line=line,
            ) from error
        if _looks_western(data, "cp1252"):
            return "cp1252"
        encoding = "mac_roman" if _looks_western(data, "mac_roman") else _legacy_encoding(data)
        # Western languages seldom have three letters in a row from beyond ASCII.
        if encoding != "cp1252" or re.search(rb"[\x80-\xff]{3}", data):
            notify(
                Message(
                    "{path} was read as {encoding}; if its letters are wrong, save it as UTF-8.",
                    path=path,
                    encoding=encoding,
                )
            )
        return encoding
    return "utf-8"


def _is_mostly_utf8(data: bytes) -> bool:
    """Tell whether text is UTF-8 but for stray bytes. A code page would garble its accents."""
    text = data.decode("utf-8", "replace")
    stray = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) >= 2 * stray


def _looks_western(data: bytes, encoding: str) -> bool:
    """Tell whether text reads as a Western language. Short texts defeat statistical detection."""
    return not _NOT_WESTERN.search(data.decode(encoding, "replace"))


def _legacy_encoding(data: bytes) -> str:
    """Windows' Western code page, unless the text reads as nonsense in it."""
    from charset_normalizer import from_bytes

    if from_bytes(data, cp_isolation=["cp1252"], threshold=0.5):
        return "cp1252"
    best = from_bytes(data).best()
    return best.encoding if best else "latin-1"


@contextmanager
def explain_damage(path: Path) -> Iterator[None]:
    """Turn the errors that malformed content raises into an `EntonaError` naming the file."""
    try:
        yield
    except KeyError as error:
        raise EntonaError("{path} is damaged: it has no {name}.", path=path, name=error) from error
    except (TypeError, ValueError, IndexError, AttributeError, OverflowError, EOFError) as error:
        # A `Message` is passed on as it is, so that it can still be translated.
        problem = next((each for each in error.args if isinstance(each, Message)), str(error))
        if isinstance(error, SchemaError) and error.place:
            raise EntonaError(
                "{path} is damaged at “{place}”: {problem}.",
                path=path,
                place=error.place,
                problem=problem,
            ) from error
        raise EntonaError("{path} is damaged: {problem}.", path=path, problem=problem) from error
