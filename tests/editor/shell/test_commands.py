import re
import shutil
from xml.etree import ElementTree

import numpy as np
import pytest
import soundfile
from PySide6.QtGui import QImage, QKeySequence
from PySide6.QtTest import QTest

from editor.commands.command import walk
from editor.commands.keys import PRESETS, Keymap, is_plain_character
from editor.shell.actions import MENUS
from editor.ui.settings import Settings, settings_file
from engine.document.measures import measure
from tests.editor.user import enter, press
from tests.support import FIXTURES, cents, fail, praat_tiers

COMMANDS = [placed.command for placed in walk(MENUS)]
PROSODY = [
    c
    for c in COMMANDS
    if c.id.split(".")[0] in ("pitch", "energy", "duration", "pattern") and not c.checked
]


@pytest.mark.parametrize("preset", PRESETS)
def test_no_two_commands_share_keys(preset):
    assert set(PRESETS[preset]) <= {command.id for command in COMMANDS}
    assert len({command.id for command in COMMANDS}) == len(COMMANDS)
    for command in COMMANDS:
        keymap = Keymap(preset, {})
        assert keymap.assign(command, keymap.keys(command), COMMANDS) == []
        assert QKeySequence(keymap.keys(command)).toString() == keymap.keys(command)


@pytest.mark.parametrize("preset", PRESETS)
def test_every_letter_of_labels_mode_has_keys_that_work_with_a_label_selected(preset):
    keymap = Keymap(preset, {})
    letters = [c for c in COMMANDS if c.mode != "prosody" and is_plain_character(keymap.keys(c))]
    second = keymap.label_keys(COMMANDS)
    assert set(second) == {command.id for command in letters}
    assert not any(re.fullmatch(r"(Alt\+)?(Shift\+)?.", keys) for keys in second.values())
    if preset == "Entona":
        assert all(second[c.id] == c.label_keys for c in letters if c.label_keys)


def test_every_prosody_command_changes_the_sound_and_undoes(editor):
    editor.click("Words", editor.word("yellow").middle)
    editor.keys(
        "Shift+Right", "Shift+Right", "Shift+Right", "Ctrl+Alt+M", "Ctrl+Shift+Up", "Ctrl+Right"
    )
    before = editor.samples()
    for command in PROSODY:
        if command.id in ("pattern.save", "pitch.drop-micro"):
            continue
        value = {"duration.fit": 1, "duration.rate": 70, "duration.pause": 200}.get(command.id, 3)
        editor.command(command.title.rstrip("…"), *[enter(value)] * command.title.endswith("…"))
        assert not np.array_equal(editor.samples(), before), command.id
        editor.keys("Ctrl+Z")
        assert np.array_equal(editor.samples(), before), command.id
    assert editor.notices == []


def test_saving_and_applying_a_pattern(user):
    user.keys("Ctrl+/")
    user.command("Save as Pattern", enter("<b>R&D"))
    user.keys("PgDown")
    user.command("<b>R&D")
    assert user.edited.sentence.edits.pitch
    assert user.window.commands.actions["edit.undo"].text() == "Undo <b>R&&D"


def test_a_reference_is_overlaid_and_transplanted(open_window, entona, recording_file, tmp_path):
    entona("render", recording_file, "-o", "other.wav", "--pitch=+5st", "--rate=0.8")
    user = open_window(recording_file)
    user.command("Choose Reference", enter(tmp_path / "other.wav"))
    assert len(user.lane("Pitch").shown[0].items[0].getData()[0]) > 50

    def in_its_register(dialog):
        press("Stay at this speaker’s mean pitch and level")(dialog)
        press("Transplant")(dialog)

    user.command("Transplant", in_its_register)
    before, after = measure(user.edited, user.edited.span)
    assert after.seconds == pytest.approx(before.seconds / 0.8, abs=0.02)
    assert cents(after.pitch, before.pitch) == pytest.approx(500, abs=40)


def test_export_gives_what_is_heard_with_its_textgrid(editor, tmp_path):
    editor.select("yellow")
    editor.keys("Ctrl+Right", "Ctrl+Up")

    def fill_in(form):
        form.format.setCurrentText("WAV, 32-bit float")
        form.folder.setText(str(tmp_path))
        enter("out")(form)

    with editor.answering(fill_in):
        editor.keys("Ctrl+E")
    assert np.array_equal(soundfile.read("out.wav")[0], editor.samples()[:, 0])
    row = next(row for row in praat_tiers("out.TextGrid")[0][1] if row[2] == "yellow")
    assert row[:2] == pytest.approx(editor.word("yellow"))
    with editor.answering(lambda form: (fill_in(form), form.reject()), press("Cancel")):
        editor.keys("Ctrl+E")


def test_export_a_file_for_each_sentence_a_table_and_a_continuum(user, tmp_path):
    def each(form):
        form.what.setCurrentIndex(1)
        press("Export")(form)

    user.command("Export Audio", each)
    user.command("Export Phone Table", enter("table"))
    user.keys("Ctrl+/")
    user.command("Export Continuum", press("Export"))
    stimuli = [f"Untitled-step-0{step}.wav" for step in range(1, 8)]
    assert sorted(p.name for p in tmp_path.glob("*.wav")) == [
        "001-will-it-rain-today.wav",
        "002-take-a-coat.wav",
        *stimuli,
    ]
    assert sorted(p.name for p in tmp_path.glob("*.csv")) == ["Untitled-step.csv", "table.csv"]


def test_figures(user, tmp_path):
    for suffix in ("png", "svg", "pdf"):
        user.command("Export Figure", enter(f"figure.{suffix}"))
    assert QImage("figure.png").width() > 2000
    assert {"rain", "F0 (Hz)"} <= {
        element.text for element in ElementTree.parse("figure.svg").iter()
    }
    assert b"/Font" in (tmp_path / "figure.pdf").read_bytes()


def test_shortcuts_change_and_are_remembered(user):
    def praat_with_own_flatten(form):
        QTest.keyClick(form.preset, "P")
        QTest.keyClicks(form.search, "Flatten Pitch")
        QTest.keySequence(form.keys, QKeySequence("Ctrl+B"))
        assert form.status.text().startswith("Taken from Emphasise")
        press("OK")(form)

    user.command("Shortcuts", praat_with_own_flatten)
    user.keys("Ctrl+B", "Ctrl+I")
    assert user.steps[-1] == "Flatten Pitch"
    assert user.context.view.span.length == pytest.approx(user.edited.span.end / 2)
    assert (Settings.load(fail).key_preset, Settings.load(fail).keys["pitch.flatten"]) == (
        "Praat",
        "Ctrl+B",
    )


def test_another_voice_keeps_the_edits(user):
    user.keys("Ctrl+Up")
    user.command("Voice in a Folder", enter(FIXTURES / "voice-1"))
    assert (user.edited.sentence.source.voice.name, bool(user.edited.sentence.edits.pitch)) == (
        "voice-1",
        True,
    )


def test_released_settings_open_and_damaged_ones_are_set_aside():
    settings_file().parent.mkdir(parents=True)
    shutil.copy(FIXTURES / "settings-1.json", settings_file())
    settings = Settings.load(fail)
    assert (settings.theme, settings.keys, settings.play_on_release) == (
        "Dark",
        {"view.in": "I"},
        False,
    )
    settings_file().write_text("{")
    notices = []
    assert Settings.load(notices.append) == Settings()
    assert "defaults" in notices[0]
    assert settings_file().with_suffix(".unread.json").read_text() == "{"
