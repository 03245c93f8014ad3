"""The window's log file, and the report of a problem that is made from it."""

import logging
import os
import platform
import sys
from contextlib import suppress
from pathlib import Path

import platformdirs

MOST_BYTES = 1_000_000  # in the log, and again in the one older file that is kept
_REPORTED_CHARACTERS = 20_000
_PACKAGES = ("entona", "PySide6-Essentials", "numpy", "scipy", "soundfile", "sounddevice", "av")


def log_path() -> Path:
    return platformdirs.user_log_path("entona", appauthor=False) / "entona.log"


def start_log() -> None:
    """Write the editor's log records to the file, unless its folder cannot be written."""
    from logging.handlers import RotatingFileHandler

    logger = logging.getLogger("editor")
    logger.setLevel(logging.INFO)
    with suppress(OSError):
        log_path().parent.mkdir(parents=True, exist_ok=True)
        handler = RotatingFileHandler(
            log_path(), "a", MOST_BYTES, backupCount=1, encoding="utf-8", errors="backslashreplace"
        )
        handler.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(message)s"))
        logger.addHandler(handler)
    logger.info("Entona started.")


def log_qt_messages() -> None:
    """Log Qt's warnings, as well as printing them."""
    from PySide6.QtCore import qInstallMessageHandler

    def log(_kind: object, _context: object, message: str) -> None:
        print(message, file=sys.stderr)
        logging.getLogger(__name__).info("Qt: %s", message)

    qInstallMessageHandler(log)


def problem_report() -> str:
    """The versions in use and the end of the log, with the user's home folder written as ~."""
    from importlib.metadata import PackageNotFoundError, version

    lines = [platform.platform(), f"Python {platform.python_version()}"]
    for package in _PACKAGES:
        with suppress(PackageNotFoundError):
            lines.append(f"{package} {version(package)}")
    log = ""
    for path in (log_path().with_suffix(".log.1"), log_path()):
        with suppress(OSError):
            log += path.read_text("utf-8", errors="replace")
    lines += ["", f"The end of {log_path()}:", log[-_REPORTED_CHARACTERS:] or "(empty)"]
    return "\n".join(lines).replace(f"{Path.home()}{os.sep}", f"~{os.sep}")
