import logging
from pathlib import Path

import pytest
from PySide6.QtCore import qInstallMessageHandler, qWarning
from PySide6.QtWidgets import QApplication

from editor.shell import log_file
from editor.shell.launch import _report_bug
from editor.shell.log_file import log_path, log_qt_messages, problem_report, start_log
from engine.speech.errors import EntonaError

logger = logging.getLogger("editor")


@pytest.fixture(autouse=True)
def log_closed_afterwards():
    yield
    for handler in logger.handlers[:]:
        logger.removeHandler(handler)
        handler.close()
    logger.setLevel(logging.NOTSET)


def test_the_report_has_versions_errors_tracebacks_and_qts_warnings(open_window):
    start_log()
    user = open_window()
    user.context.session.notify(EntonaError("{path} is empty.", path=Path.home() / "100%s.wav"))
    try:
        raise KeyError("lost")
    except KeyError as error:
        _report_bug(user.window, KeyError, error, error.__traceback__)
    before = qInstallMessageHandler(None)
    log_qt_messages()
    qWarning("No such font")
    qInstallMessageHandler(before)
    user.command("Report a Problem")
    report = QApplication.clipboard().text()
    for wanted in (
        "\nentona ",
        "\nPySide6-Essentials 6.",
        'raise KeyError("lost")',
        "Qt: No such font",
    ):
        assert wanted in report
    assert f"{Path('~/100%s.wav')} is empty." in report
    assert user.notices[-1].startswith("Copied the versions and the end of the log.")


def test_the_log_is_bounded_and_the_report_spans_its_two_files(monkeypatch):
    monkeypatch.setattr(log_file, "MOST_BYTES", 1000)
    start_log()
    for number in range(300):
        logger.info("Notice %d", number)
    sizes = [path.stat().st_size for path in log_path().parent.iterdir()]
    assert len(sizes) == 2
    assert max(sizes) <= 1000
    assert problem_report().endswith("Notice 299\n")
    assert "Notice 275\n" in problem_report()


def test_a_name_in_an_old_encoding_is_logged():
    start_log()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(logger, "propagate", False)  # pytest's workers cannot report such text
        logger.info("caf\udce9.wav")
    assert "caf\\udce9.wav" in problem_report()


def test_a_folder_that_cannot_be_made_leaves_a_report_without_a_log():
    log_path().parent.parent.mkdir(parents=True, exist_ok=True)
    log_path().parent.touch()
    start_log()
    assert problem_report().endswith("(empty)")
