"""What the script shows of how its text is read and played."""

import pytest
from PySide6.QtCore import QEvent, QPoint
from PySide6.QtGui import QColor, QHelpEvent, QTextDocumentFragment
from PySide6.QtWidgets import QApplication, QToolTip

from editor.features.script.panel import ScriptPanel
from engine.document.selection import Place


def lit(user):
    text = user.context.part(ScriptPanel).transcript
    return text.played and text.row(text.played.sentence).paragraph.words[text.played.token]


def tips_along(viewport, y):
    """Each tooltip that shows as the pointer rests at one place after another on a line."""
    tips = []
    for x in range(0, viewport.width(), 3):
        point = QPoint(x, y)
        event = QHelpEvent(QEvent.Type.ToolTip, point, viewport.mapToGlobal(point))
        QApplication.sendEvent(viewport, event)
        tips.append(QTextDocumentFragment.fromHtml(QToolTip.text()).toPlainText())
    return [tip for tip in dict.fromkeys(tips) if tip]


def test_the_word_being_played_is_lit(editor):
    viewport, accent = (
        editor.context.part(ScriptPanel).transcript.viewport(),
        editor.context.view.theme.accent,
    )

    def has_accent():
        image = viewport.grab().toImage()
        return any(
            image.pixelColor(x, y) == QColor(accent)
            for x in range(image.width())
            for y in range(80)
        )

    editor.context.player.reached.emit(Place(0, editor.word("barrel").middle))
    assert (lit(editor).rstrip(","), has_accent()) == ("barrel", True)
    editor.context.player.reached.emit(None)
    assert (lit(editor), has_accent()) == (None, False)


@pytest.mark.usefixtures("sound_device")
def test_playing_lights_each_written_word_in_turn(open_window):
    user, seen = open_window(), []
    user.type_text("Paying $3.50 today")
    user.context.player.reached.connect(lambda _: seen.append(lit(user)))
    user.keys("Space")
    user.qtbot.waitUntil(lambda: bool(seen) and not user.context.player.playing, timeout=20_000)
    assert [word for word in dict.fromkeys(seen) if word][-2:] == ["$3.50", "today"]


def test_a_long_sentence_scrolls_to_the_word_being_played(open_window):
    user = open_window()
    text = user.context.part(ScriptPanel).transcript
    text.setFixedHeight(80)
    user.type_text("Nevertheless " * 14 + "rain fell.")
    user.context.player.reached.emit(Place(0, user.word("rain").middle))
    assert lit(user) == "rain"
    assert text.viewport().rect().contains(text.caret_rect(text.played).center().toPoint())


def test_pointing_tells_how_a_form_is_read_and_what_is_left_out(open_window):
    user = open_window()
    script = user.context.part(ScriptPanel)
    expected = ["Left out “😀”, which cannot be read aloud.", "Read as “two dollars”"]
    user.type_text("Pay 😀 $2 now")
    assert tips_along(script.transcript.viewport(), 12) == expected
    script.box.setPlainText("Pay 😀 $2 now")
    assert set(tips_along(script.box.viewport(), 10)) == set(expected)
    marks = script.box.document().firstBlock().layout().formats()
    assert [(mark.start, mark.length) for mark in marks] == [(4, 2), (7, 2)]
