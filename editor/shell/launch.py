"""Starting the window, or saying in a sentence why it cannot start."""

import logging
import os
import signal
import sys
import traceback
from pathlib import Path
from types import TracebackType
from typing import TYPE_CHECKING

from editor.shell.log_file import log_qt_messages, start_log
from editor.ui.translation import tr
from engine.speech.errors import EntonaError

if TYPE_CHECKING:
    from PySide6.QtWidgets import QApplication

    from editor.shell.window import Window

_STILL_WORKS = "`entona say` and `entona render` work without one."
_log = logging.getLogger(__name__)


def launch(path: Path | None) -> None:
    if path and not (path.is_file() or path.is_dir()):
        raise EntonaError(f"There is no file or folder {path}.")
    application = start_qt()
    start_log()
    log_qt_messages()
    from editor.ui.settings import chosen_language
    from editor.ui.translation import install_language

    install_language(application, chosen_language())  # before any title is made
    from pyqtgraph.util.garbage_collector import GarbageCollector
    from PySide6.QtCore import QTimer

    from editor.features.units.voice_cache import CacheFiller
    from editor.shell.window import Window

    # Python may otherwise collect on any thread, but Qt objects must be freed on theirs.
    collector = GarbageCollector(interval=2.0)
    window = Window()
    sys.excepthook = lambda *error: _report_bug(window, *error)
    signal.signal(signal.SIGINT, lambda *_: window.close())
    window.show()
    window.context.project.begin(path)
    if not (path or window.context.settings.welcomed):
        QTimer.singleShot(0, lambda: window.context.command_wanted.emit("help.welcome"))
    filler = CacheFiller(window.context)
    application.exec()
    filler.jobs.close()
    collector.timer.stop()


def start_qt_unseen() -> None:
    """Start Qt with no need for a display, to draw figures into files."""
    if sys.platform == "linux":  # elsewhere there is always a display, and only it has fonts
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    start_qt()


def start_qt() -> "QApplication":
    displays = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    if sys.platform == "linux" and not any(map(os.environ.get, displays)):
        raise EntonaError(f"There is no display for the window; {_STILL_WORKS}")
    try:
        from PySide6.QtCore import QtMsgType, qInstallMessageHandler
        from PySide6.QtWidgets import QApplication
    except ImportError as error:
        raise EntonaError(f"Qt lacks a system library ({error}); the README lists them.") from error

    if isinstance(running := QApplication.instance(), QApplication):
        return running
    heard: list[str] = []

    def listen(kind: QtMsgType, _: object, message: str) -> None:
        """Qt aborts after a fatal message, so this is the last chance to explain."""
        heard.append(message)
        if kind == QtMsgType.QtFatalMsg:
            unreachable = any("could not connect to display" in each for each in heard)
            cause = (
                "Cannot reach the display"
                if unreachable
                else "Qt lacks a system library, most often libxcb-cursor0,"
            )
            print(f"entona: {cause} for the window; {_STILL_WORKS}", file=sys.stderr, flush=True)
            os._exit(1)

    qInstallMessageHandler(listen)
    application = QApplication(["entona"])
    qInstallMessageHandler(None)
    application.setApplicationName("Entona")
    application.setStyle("Fusion")
    return application


def _report_bug(
    window: "Window", kind: type[BaseException], error: BaseException, trace: TracebackType | None
) -> None:
    if isinstance(error, EntonaError):  # such as a recording that is damaged while it is drawn
        window.context.session.notify(error)
        return
    traceback.print_exception(kind, error, trace)
    _log.error("Uncaught exception", exc_info=(kind, error, trace))
    try:
        kept = window.context.project.rescue()
        saved, clean = tr("A recovery copy of your work was saved."), tr("Nothing is unsaved.")
        outcome = saved if kept else clean
    except Exception:
        traceback.print_exc()
        _log.exception("No recovery copy was saved")
        outcome = tr("No recovery copy could be saved, so save your work now.")
    fault = tr("Entona met a fault of its own ({kind}).", kind=kind.__name__)
    window.context.session.notify(f"{fault} {outcome}")
