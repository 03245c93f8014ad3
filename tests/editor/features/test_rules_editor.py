"""The rules editor, the alphabet of phones, and the menu of languages."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QWidget

from editor.features.measuring.inspector import Inspector
from editor.features.measuring.phone_table import PHONE, PhoneTable
from editor.features.pronunciation.rules_dialog import RulesEditor
from editor.ui.theme import LIGHT
from engine.speech.phones import spell
from engine.text.by_rule import by_rule
from engine.text.language import load_language
from tests.editor.user import press

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def rules(qtbot):
    parent = QWidget()
    dialog = RulesEditor(parent, LIGHT, "es-419", "la calle")
    dialog.show()
    dialog.settle = lambda: qtbot.waitUntil(lambda: not dialog.jobs.busy)
    dialog.settle()
    yield dialog
    dialog.done(0)


def add_rule(rules, rule):
    text = rules.texts[1]
    QTest.keyClick(text, Qt.Key.Key_End, Qt.KeyboardModifier.ControlModifier)
    for line in ("[mine]", rule):
        QTest.keyClicks(text, line)
        QTest.keyClick(text, Qt.Key.Key_Return)
    rules.settle()


def calle():
    return spell(by_rule("calle", load_language("es-419"))[0])


def test_a_phone_leads_to_its_rule_in_whichever_file(rules):
    assert rules.preview.groups.text() == "[la kˈaʝe] (statement)"
    tree = rules.preview.phones
    for index, rule in ((0, "{c q} -> k"), (2, "ʎ -> ʝ")):
        row = tree.topLevelItem(1).child(index)
        QTest.mouseClick(tree.viewport(), LEFT, pos=tree.visualItemRect(row).center())
        assert row.text(2) == rules.tabs.currentWidget().textCursor().block().text() == rule


def test_rules_are_tried_then_saved_then_reverted(rules):
    add_rule(rules, "e -> i")
    assert (rules.preview.groups.text(), calle()) == ("[la kˈaʝi] (statement)", "k ˈa ʝ e")
    QTest.mouseClick(rules.save, LEFT)
    assert calle() == "k ˈa ʝ i"
    QTest.mouseClick(rules.revert, LEFT)
    QTest.mouseClick(rules.save, LEFT)
    assert calle() == "k ˈa ʝ e"
    assert not rules.texts[1].file.own.exists()


def test_a_fault_is_shown_at_its_place_and_not_saved(rules):
    add_rule(rules, "e -> i / _ Nothing")
    assert "column 12: there is no class “Nothing”" in rules.fault.text()
    QTest.mouseClick(rules.save, LEFT)
    assert rules.texts[1].textCursor().positionInBlock() == 11
    assert not rules.texts[1].file.own.exists()


def test_closing_asks_about_changes(rules, open_window):
    user = open_window()
    add_rule(rules, "e -> i")
    with user.answering(press("Cancel")):
        press("Close")(rules)
    assert rules.isVisible()
    with user.answering(press("Save")):
        press("Close")(rules)
    assert (rules.isVisible(), calle()) == (False, "k ˈa ʝ i")


def test_the_menu_opens_the_rules_of_the_language_in_use(open_window):
    user, seen = open_window(), []

    def look(dialog):
        seen.append(dialog.languages.currentText())
        press("Close")(dialog)

    user.command("Align as Spanish (Castilian)")
    user.command("Pronunciation Rules", look)
    assert seen == ["Spanish (Castilian)"]


def test_a_basic_language_is_chosen_from_a_list(open_window):
    user = open_window()

    def choose(dialog):
        QTest.keyClicks(dialog.focusWidget(), "Welsh")
        press("OK")(dialog)

    user.command("Align as Another Language", choose)
    assert user.context.settings.language == "cy"


def test_phones_are_shown_in_the_chosen_alphabet_and_stay_ipa(user):
    user.select("rain")
    user.keys("Alt+5")
    user.command("ARPAbet")
    table = user.context.part(PhoneTable).phones
    assert "EY1" in [table.index(row, PHONE).data() for row in range(table.rowCount())]
    assert user.context.part(Inspector).phones.text() == "R EY1 N"
    assert "ˈeɪ" in user.edited.segments.labels
