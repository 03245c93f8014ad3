import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from editor.features.measuring.inspector import Inspector
from engine.speech.phones import spell
from engine.text.language import load_language
from engine.text.user_dictionary import dictionary_file, user_dictionary
from tests.editor.user import LEFT, PLAIN, enter, press

ENGLISH = load_language("en")


@pytest.fixture
def user(open_window):
    user = open_window()
    user.type_text("Record the rain. The rain fell. Rain again.")
    user.session.choose(0)
    user.settle()
    return user


def said(user, text):
    words = (w for each in user.session.document.sentences for w in each.source.utterance.words)
    return [spell(word.phones) for word in words if word.text.lower() == text]


def pronounce(user, text, *steps):
    user.select(text)
    with user.answering(lambda form: [step(form) for step in steps]):
        user.keys("F3")


def in_dictionary(user, *answers):
    with user.answering(*answers):
        user.keys("Shift+F3")


def typing(phones):
    return lambda form: QTest.keyClicks(form.field, phones)


def click_row(view, row):
    place = view.visualRect(view.model().index(row, 0)).center()
    QTest.mouseClick(view.viewport(), LEFT, PLAIN, place)


def test_typed_phones_hold_here_only(user):
    before = user.samples()
    with user.answering(enter("s n 'oU")):
        user.click("Words", user.word("rain").middle, double=True)
    assert said(user, "rain") == ["s n ˈoʊ", "ɹ ˈeɪ n", "ɹ ˈeɪ n"]
    assert user.session.span == user.word("rain")
    assert user.context.part(Inspector).phones.text() == "s n ˈoʊ"
    assert not dictionary_file(ENGLISH).exists()
    user.keys("Ctrl+Z")
    assert np.array_equal(user.samples(), before)


def test_a_variant_is_heard_before_it_is_chosen(user, monkeypatch):
    heard = []
    monkeypatch.setattr(user.context.player, "play_around", lambda take, _: heard.append(take))

    def choose(form):
        click_row(form.variants, 1)
        user.qtbot.waitUntil(lambda: bool(heard))
        assert user.steps == ["Type Text"]
        press("Here Only")(form)

    user.select("Record")
    with user.answering(choose):
        lane = user.lane("Words")
        QTest.mouseClick(lane.viewport(), LEFT, PLAIN, lane.arrow().center().toPoint())
        user.settle()
    assert spell(heard[0].sentence.source.utterance.words[0].phones) == "ɹ ˈɛ k ɚ d"
    assert said(user, "record") == ["ɹ ˈɛ k ɚ d"]


def test_moving_the_stress_in_another_alphabet(user):
    user.context.settings.alphabet = "ARPAbet"

    def stress(form):
        QTest.keyClick(form.syllables.button(0), Qt.Key.Key_Space)
        assert form.field.text() == "R IH1 K AO0 R D"

    pronounce(user, "Record", stress, press("Here Only"))
    assert said(user, "record") == ["ɹ ˈɪ k ɔ ɹ d"]


def test_bad_phones_are_explained_and_kept(user):
    def check(form):
        assert "not a phone" in form.fault.text()
        assert form.isVisible()
        assert form.field.text() == "r3q"

    pronounce(user, "rain", enter("r3q"), check, press("Cancel"))
    assert user.steps == ["Type Text"]


def test_always_is_one_step_that_spares_retyped_words(user):
    user.session.choose(1)
    pronounce(user, "rain", enter("h'eIl"))
    user.session.choose(0)
    pronounce(user, "rain", typing("sl'it"), press("&Always"))
    pronounce(user, "rain", typing("sn'oU"), press("&Always"))
    assert said(user, "rain") == ["s n ˈoʊ", "h ˈeɪ l", "s n ˈoʊ"]
    assert [spell(entry.phones) for entry in user_dictionary(ENGLISH).entries] == ["s n ˈoʊ"]
    user.keys("Ctrl+Z")
    assert said(user, "rain") == ["s l ˈi t", "h ˈeɪ l", "s l ˈi t"]


def test_always_leaves_a_damaged_dictionary_alone(user):
    dictionary_file(ENGLISH).parent.mkdir(parents=True)
    dictionary_file(ENGLISH).write_text("dog\td?g")

    def check(form):
        assert "line 1" in form.fault.text()

    pronounce(user, "rain", press("&Always"), check, press("Cancel"))
    assert dictionary_file(ENGLISH).read_text() == "dog\td?g"


def test_the_dictionary_is_edited_and_the_sentences_follow(user):
    def fill(dialog):
        for word, phones in (("rain", "sl'it"), ("fog", "m'Ist")):
            QTest.keyClicks(dialog.fields[0], word)
            QTest.keyClicks(dialog.fields[1], phones)
            QTest.keyClick(dialog.fields[1], Qt.Key.Key_Return)
        QTest.keyClicks(dialog.search, "RAI")
        assert dialog.count.text() == "1 of 2 entries"
        click_row(dialog.list, 0)
        dialog.fields[1].selectAll()
        QTest.keyClicks(dialog.fields[1], "sn'oU")
        press("&Replace")(dialog)
        press("Close")(dialog)

    def delete(dialog):
        click_row(dialog.list, 1)
        press("&Delete")(dialog)
        press("Close")(dialog)

    in_dictionary(user, fill)
    assert said(user, "rain") == ["s n ˈoʊ"] * 3
    in_dictionary(user, delete)
    assert said(user, "rain") == ["ɹ ˈeɪ n"] * 3
    assert [entry.word for entry in user_dictionary(ENGLISH).entries] == ["fog"]


def test_importing_and_exporting(user, tmp_path):
    (tmp_path / "in.csv").write_text("fog,M IH1 S T")

    def both(dialog):
        for button in ("&Import…", "&Export…", "Close"):
            press(button)(dialog)

    in_dictionary(user, both, enter(tmp_path / "in.csv"), enter(tmp_path / "out.pls"))
    assert "<phoneme>m ˈɪ s t</phoneme>" in (tmp_path / "out.pls").read_text("utf-8")
    assert user.steps == ["Type Text"]


def test_entering_the_same_text_reads_it_again_if_that_changes_it(user, entona):
    steps = list(user.steps)
    user.keys("F2", "Return")
    assert user.steps == steps
    entona("dictionary", "add", "rain", "--alias", "snow")
    user.keys("F2", "Return")
    assert (said(user, "snow"), user.steps[-1]) == (["s n ˈoʊ"], "Change Text")
