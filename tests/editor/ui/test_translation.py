import ast
import json
import pickle
import re
import subprocess
import sys
from pathlib import Path

import pytest
from PySide6.QtCore import QLocale, QTranslator
from PySide6.QtGui import QKeySequence

from editor.commands.command import walk
from editor.shell.actions import MENUS
from editor.ui.settings import Settings, chosen_language, settings_file
from editor.ui.translation import install_language, tr, translated
from engine.corpus.checks.problems import Finding, Kind, gathered
from engine.formats.audio import reading
from engine.formats.labels.annotations import read_annotation
from engine.project.project_file import MissingAudioError
from engine.speech.errors import LONGEST_MESSAGE, EntonaError, Message
from engine.speech.mismatches import Mismatch, MismatchKind
from engine.speech.tiers import Span
from engine.text.rules.tokens import Place, RuleError
from engine.text.transcribe import NothingToSayError
from scripts.translations import (
    CATALOGUES,
    SOURCES,
    compile_catalogue,
    read_catalogue,
    table_names,
    template_arguments,
    templates,
)
from tests.support import fail, voiced, write

# Titles are made on import, so a window in another language needs a process of its own.
DRIVER = """
import json, pathlib, sys, time
import platformdirs
from PySide6.QtCore import QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QDialogButtonBox
from editor.shell.launch import launch, start_qt

platformdirs.user_config_path = lambda *_, **__: pathlib.Path(sys.argv[1])
platformdirs.user_log_path = platformdirs.user_config_path
application, seen = start_qt(), {}

def answer():
    palette = application.activeModalWidget()
    seen["buttons"] = sorted(b.text() for b in palette.findChild(QDialogButtonBox).buttons())
    QTest.keyClicks(palette.search, "subir la energia")
    palette.confirm.click()

def settle(w):
    application.processEvents()
    while w.session.jobs.busy:
        time.sleep(0.01)
        application.processEvents()

def drive():
    try:
        window = next(w for w in application.topLevelWidgets() if w.inherits("QMainWindow"))
        settle(window.context)
        QTimer.singleShot(0, answer)
        window.commands.actions["help.palette"].trigger()
        settle(window.context)
        seen["menus"] = [action.text() for action in window.menuBar().actions()]
        seen["undo"] = window.commands.actions["edit.undo"].text()
        seen["ids"] = list(window.commands.commands)
        print(json.dumps(seen))
        window.context.close()
    finally:
        application.exit()

QTimer.singleShot(0, drive)
launch(None)
"""


@pytest.fixture(scope="module")
def calls():
    """Of `tr` with a literal: its text, its sense, and the names of its values."""
    sources = (path.read_text("utf-8") for path in SOURCES)
    nodes = (
        n for text in sources if "editor.ui.translation" in text for n in ast.walk(ast.parse(text))
    )
    return [
        (n.args[0].value, n.args[1].value if n.args[1:] else "", {k.arg for k in n.keywords})
        for n in nodes
        if isinstance(n, ast.Call)
        and getattr(n.func, "id", "") == "tr"
        and isinstance(n.args[0], ast.Constant)
    ]


@pytest.fixture(params=CATALOGUES)
def installed(request, qapp):
    install_language(qapp, request.param)
    yield request.param
    for translator in qapp.findChildren(QTranslator):
        qapp.removeTranslator(translator)
        translator.setParent(None)


def placeholders(text):
    """A comma between thousands is English, so a translation may leave it out."""
    fields = re.findall(r"(?<!\{)\{(\w*)([!:][^{}]*)?\}", text)
    return {(name, spec.replace(",", "").rstrip(":")) for name, spec in fields}


@pytest.mark.parametrize("code", CATALOGUES)
def test_every_marked_text_is_translated_with_the_same_placeholders(code, calls):
    catalogue = read_catalogue(CATALOGUES[code])
    assert set(catalogue) == {*table_names(), *templates(), *(call[:2] for call in calls)}
    for (text, _), translation in catalogue.items():
        assert translation, text
        assert placeholders(translation) == placeholders(text)
        assert [translation.count(c) for c in "{}"] == [text.count(c) for c in "{}"], text
        assert translation.count("&") == text.count("&"), text
        assert re.findall(r"\*\.\w+", translation) == re.findall(r"\*\.\w+", text)


def test_values_fit_their_placeholders(calls):
    for text, _, values in calls:
        assert not values or values == {name for name, _ in placeholders(text)}, text


def test_errors_and_notices_are_templates_that_fit_their_values():
    for place, template, call in template_arguments():
        assert not isinstance(template, ast.JoinedStr | ast.BinOp), place
        given = {keyword.arg for keyword in call.keywords}
        if isinstance(template, ast.Constant) and None not in given:
            assert {name for name, _ in placeholders(str(template.value))} <= given, place


@pytest.mark.parametrize("installed", ["es"], indirect=True)
class TestEngineMessagesInSpanish:
    def test_a_fault_inside_an_error(self, installed):
        Path("a.phn").write_text("0 10 a\n10 x b\n")
        with pytest.raises(EntonaError) as caught:
            read_annotation(Path("a.phn"), fail)
        assert str(caught.value) == "a.phn, line 2: expected a number, but found “x”."
        assert translated(caught.value) == "a.phn, línea 2: se esperaba un número, pero hay «x»."

    def test_a_users_text_is_neither_translated_nor_filled_in(self, installed):
        for name in ("labels", "{path}"):
            assert translated(EntonaError("{path} is empty.", path=name)) == f"{name} está vacío."
        assert translated(EntonaError("caf\udce9 {")) == "caf\udce9 {"

    def test_an_error_stays_one_bounded_line(self, installed):
        shown = translated(EntonaError("{path} is empty.", path="a\n" * 5000))
        assert (len(shown), shown.count("\n")) == (LONGEST_MESSAGE, 0)
        assert shown.endswith("está vacío.")

    def test_errors_from_another_process(self, installed):
        for error in (
            NothingToSayError("{"),
            MissingAudioError(Path("a.wav"), Message("is missing")),
            RuleError(Place(Path("a"), 1, 2), "the limit is {limit:,} characters.", limit=9),
        ):
            copy = pickle.loads(pickle.dumps(error))
            assert (type(copy), str(copy), vars(copy)) == (type(error), str(error), vars(error))
            assert translated(copy) == translated(error) != str(error)

    def test_a_problem_of_a_corpus_from_a_stored_doubt(self, installed):
        doubt = Mismatch(Span(0, 2), MismatchKind.UNWRITTEN, "after “line 1”, line 3")
        findings = [Finding(Span(t, t + 2), Kind.MISMATCH, doubt.message) for t in (0, 5)]
        assert translated(gathered("a.wav", findings)[0].message) == (
            "Hay 2.0 s de sonido que no están en la transcripción, después de “line 1”, línea 3. "
            "También en 5.00 s."
        )

    def test_a_warning_from_the_cache_of_decoded_audio(self, installed, monkeypatch):
        monkeypatch.setattr(reading, "_MOST_IN_MEMORY", 100)
        path, notices = write(Path("cut.flac"), voiced(), subtype="PCM_16"), []
        path.write_bytes(path.read_bytes()[: path.stat().st_size // 2])
        reading.open_audio(path, notices.append)
        monkeypatch.setattr(reading, "_read", fail)
        reading.open_audio(path, notices.append)
        assert [translated(each)[:22] for each in notices] == ["cut.flac está truncado"] * 2


@pytest.mark.parametrize("code", CATALOGUES)
def test_the_compiled_files_are_up_to_date(code, tmp_path):
    compile_catalogue(CATALOGUES[code], fresh := tmp_path / "fresh.qm")
    assert fresh.read_bytes() == CATALOGUES[code].with_suffix(".qm").read_bytes()


def test_qt_finds_every_translation(installed):
    catalogue = read_catalogue(CATALOGUES[installed])
    assert {message: tr(*message) for message in catalogue} == catalogue
    assert tr("Replace “{name}”?", name="Save {x}").endswith("«Save {x}»?")


def test_the_menus_have_distinct_mnemonics(installed):
    letters = {tr(menu.title).partition("&")[2][0].lower() for menu in MENUS}
    assert len(letters) == len(MENUS)


def test_shortcuts_survive_the_translated_names_of_keys(installed):
    for command, _ in walk(MENUS):
        portable = QKeySequence(command.keys, QKeySequence.SequenceFormat.PortableText)
        assert QKeySequence(command.keys) == portable, command.id


@pytest.mark.parametrize(
    ("stored", "system", "wanted"),
    [("", "ca_ES", "ca"), ("", "es_MX", "es"), ("", "de_DE", "en"), ("en", "es_ES", "en"),
     ("xx", "es_ES", "es")],
)  # fmt: skip
def test_the_setting_goes_before_the_system(stored, system, wanted, monkeypatch):
    monkeypatch.setattr(QLocale, "system", lambda: QLocale(system))
    Settings(interface_language=stored).save()
    assert chosen_language() == wanted


def test_damaged_settings_are_left_for_the_window_to_report(monkeypatch):
    monkeypatch.setattr(QLocale, "system", lambda: QLocale("ca_ES"))
    Settings().save()
    settings_file().write_text("{")
    assert chosen_language() == "ca"
    assert settings_file().read_text() == "{"


def test_a_chosen_language_is_shown_at_the_next_start(open_window):
    user = open_window()
    user.context.settings.welcomed = True
    user.command("Language Espanol")
    assert user.notices == ["The language changes the next time that Entona starts."]
    run = subprocess.run(
        [sys.executable, "-c", DRIVER, settings_file().parent],
        cwd=Path(__file__).parents[3],
        capture_output=True,
        timeout=60,
    )
    assert run.stdout, run.stderr.decode()
    seen = json.loads(run.stdout)
    assert seen["menus"][:3] == ["&Archivo", "&Editar", "&Ver"]
    assert seen["buttons"] == ["Cancelar", "Ejecutar"]
    assert seen["undo"] == "Deshacer: Subir la energía 1 dB"
    assert seen["ids"] == list(user.window.commands.commands)
