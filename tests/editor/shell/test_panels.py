import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from editor.features.measuring.inspector import Inspector
from editor.features.measuring.phone_table import PhoneTable
from editor.features.script.panel import ScriptPanel
from editor.shell.history_panel import HistoryPanel
from engine.document.edited_sentence import EditedSentence
from engine.document.measures import measure
from engine.script.tokens import Position
from tests.editor.user import CONTROL, LEFT, PLAIN, enter
from tests.support import cents


def click_row(user, view, row, column=0, modifiers=PLAIN):
    place = view.visualRect(view.model().index(row, column)).center()
    QTest.mouseClick(view.viewport(), LEFT, modifiers, place)
    user.settle()


def test_bad_text_is_explained_and_kept(user):
    user.type_text("😀")
    assert "nothing to say" in user.window.toast.text()
    assert user.context.part(ScriptPanel).box.toPlainText() == "😀"
    assert user.steps == ["Type Text"]


def test_changing_the_text_keeps_edits(user):
    user.select("rain")
    user.keys("Ctrl+Up", "Ctrl+Up", "F2")
    user.type("Will it rain on Monday?")
    before, after = measure(user.edited, user.word("rain"))
    assert cents(after.pitch, before.pitch) == pytest.approx(200, abs=15)
    assert [s.title for s in user.session.document.sentences] == [
        "Will it rain on Monday?",
        "Take a coat.",
    ]


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("duration", 620),
        ("rate", 50),
        ("pitch", 180),
        ("shift", -3),
        ("energy", -31),
        ("gain", 2.5),
    ],
)
def test_the_inspector_sets_what_is_typed(editor, field, value):
    editor.select("yellow")
    box = editor.context.part(Inspector).fields[field]
    box.setFocus()
    editor.type(f"={value}" if value < 0 else str(value))
    before, after = measure(editor.edited, editor.word("yellow"))
    found = {
        "duration": 1000 * after.seconds,
        "rate": 100 * before.seconds / after.seconds,
        "pitch": after.pitch,
        "shift": 12 * np.log2(after.pitch / before.pitch),
        "energy": after.energy,
        "gain": after.energy - before.energy,
    }
    assert found[field] == pytest.approx(value, abs=0.05)
    assert box.value() == value


def test_the_phone_table_edits_and_selects(editor):
    table = editor.context.part(PhoneTable)
    editor.keys("Alt+5")
    click_row(editor, table, 2, 2)
    assert editor.session.span == editor.edited.segments[2].span
    for column, text in ((2, "250"), (3, "150,5"), (4, "loud")):
        click_row(editor, table, 2, column)
        QTest.keyClick(table, Qt.Key.Key_5)
        editor.type(text)
    assert [table.model().index(2, column).data() for column in range(4)] == [
        "Mary",
        "ˈɛ",
        "250",
        "150.5",
    ]
    assert editor.notices == ["Type a number from -100 to 20 dB."]


def test_commands_work_on_several_sentences(user):
    script = user.context.part(ScriptPanel).transcript
    for row, modifiers in ((0, PLAIN), (1, CONTROL)):
        point = script.caret_rect(Position(row, 1)).center().toPoint()
        QTest.mouseClick(script.viewport(), LEFT, modifiers, point)
    user.command("Fit to Length", enter(5))
    user.keys("Ctrl+Up")
    takes = list(map(EditedSentence, user.session.document.sentences))
    assert sum(take.span.end for take in takes) == pytest.approx(5, abs=1e-3)
    assert all(take.sentence.edits.pitch for take in takes)
    user.keys("Del")
    assert user.edited is None
    user.keys("Ctrl+Z")
    assert len(user.session.document.sentences) == 2


def test_the_history_goes_back_any_distance(user):
    before = user.samples()
    user.keys(*["Ctrl+Up", "Ctrl+Shift+Down"] * 8, "PgDown", "Ctrl+Right", "Alt+6")
    history = user.context.part(HistoryPanel)
    assert [history.item(row).text() for row in (2, 3, 18)] == [
        "Raise Pitch 1 st",
        "Lower Energy 1 dB",
        "Slower",
    ]
    user.keys("Home", "Down")
    assert np.array_equal(user.samples(), before)
    assert history.count() == 19
