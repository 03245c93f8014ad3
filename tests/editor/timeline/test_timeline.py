import numpy as np
import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QColor, QWheelEvent
from PySide6.QtWidgets import QApplication

from editor.features.script.panel import ScriptPanel
from engine.analysis.trace import Track
from engine.document.measures import measure
from engine.speech.curve import hertz
from tests.editor.user import CONTROL, PLAIN, SHIFT
from tests.support import cents, heard_pitch, level, voiced, write


def wheel(user, notches, modifiers):
    viewport = user.lane("Waveform").viewport()
    place, turn = QPointF(400, 20), QPoint(0, 120 * notches)
    event = QWheelEvent(
        place,
        place,
        QPoint(),
        turn,
        Qt.MouseButton.NoButton,
        modifiers,
        Qt.ScrollPhase.NoScrollPhase,
        False,
    )
    QApplication.sendEvent(viewport, event)
    user.settle()


def has_colour(lane, colour):
    image = lane.grab().toImage()
    return any(
        image.pixelColor(x, y) == QColor(colour)
        for x in range(70, image.width(), 2)
        for y in range(image.height())
    )


def test_it_opens_on_an_example_and_typing_replaces_that(open_window):
    user = open_window()
    assert user.edited.sentence.title.startswith("Good morning")
    user.type_text("Will it rain today? Take a coat.")
    text = user.context.part(ScriptPanel).transcript
    assert [
        f"{text.margin_text(i)}  {text.row(i).paragraph.text}"
        for i in range(len(user.session.document.sentences))
    ] == [
        "1  Will it rain today?",
        "2  Take a coat.",
    ]
    theme = user.context.view.theme
    for name, colour in (
        ("Waveform", theme.wave),
        ("Pitch", theme.pitch),
        ("Energy", theme.energy),
        ("Duration", theme.duration),
    ):
        assert has_colour(user.lane(name), colour)
    assert [user.lane(name).isVisible() for name in ("Words", "Phones", "Units")] == [True] * 3
    assert user.window.minimumSizeHint().height() <= 680
    assert user.window.minimumSizeHint().width() <= 1280


def test_dragging_pitch_is_heard_and_is_one_step(editor):
    time, before = editor.word("rolled").middle, editor.samples()
    old = heard_pitch(editor.edited, time)
    editor.drag("Pitch", editor.point("Pitch", time), editor.point("Pitch", time, old[0] + 30))
    assert cents(heard_pitch(editor.edited, time), old + 30) < 70
    assert editor.steps[-1] == "Drag Pitch"
    after = editor.samples()
    editor.keys("Ctrl+Z")
    assert np.array_equal(editor.samples(), before)
    editor.keys("Ctrl+Shift+Z")
    assert np.array_equal(editor.samples(), after)


def test_a_point_is_removed_by_a_double_click(editor):
    time, before = editor.word("rolled").middle, editor.samples()
    editor.drag_by("Pitch", time, up=25)
    editor.click("Pitch", time, double=True)
    assert np.array_equal(editor.samples(), before)


def test_dragging_inside_the_selection_shifts_all_of_it(editor):
    editor.select("yellow")
    span, before = editor.word("yellow"), editor.samples()
    editor.drag_by("Energy", span.middle, up=-14)
    lane = editor.lane("Energy")
    wanted = -14 / lane.area.height() * np.ptp(lane.levels)
    assert level(editor.samples(), 24_000, span) - level(before, 24_000, span) == pytest.approx(
        wanted, abs=0.4
    )


def test_escape_gives_up_a_drag(editor):
    before, steps = editor.samples(), editor.steps
    editor.drag_by("Pitch", editor.word("rolled").middle, up=30, release=False)
    assert not np.array_equal(editor.samples(), before)
    editor.keys("Esc")
    assert np.array_equal(editor.samples(), before)
    assert editor.steps == steps


@pytest.mark.parametrize("axis", ["Hertz", "Semitones", "ERB"])
def test_a_line_is_straight_on_every_axis(open_window, tmp_path, axis):
    user = open_window(write(tmp_path / "v.wav", voiced()))
    user.command(axis)
    user.keys("L")
    lane = user.lane("Pitch")
    low, high = np.interp([0.15, 0.85], [0, 1], lane.levels)
    user.drag("Pitch", user.point("Pitch", 0.6, low), user.point("Pitch", 2.2, high))
    assert cents(heard_pitch(user.edited, 1.4), hertz(lane.scale.value((low + high) / 2))) < 15


def test_pencil_smoother_and_eraser(open_window, tmp_path):
    user = open_window(write(tmp_path / "v.wav", voiced()))
    before = user.samples()
    user.keys("P")
    user.drag(
        "Pitch",
        *(user.point("Pitch", t, f) for t, f in ((0.8, 100), (1.3, 180), (1.5, 100), (2, 100))),
    )
    peak = heard_pitch(user.edited, 1.3)
    assert cents(heard_pitch(user.edited, [1.05, 1.8]), [140, 100]).max() < 50
    user.keys("M")
    user.drag("Pitch", user.point("Pitch", 1.1), user.point("Pitch", 1.5))
    assert heard_pitch(user.edited, 1.3) < peak - 2
    user.keys("E")
    user.drag("Pitch", user.point("Pitch", 0.5), user.point("Pitch", 2.3))
    assert np.array_equal(user.samples(), before)
    assert user.steps == ["Draw Pitch", "Smooth Pitch", "Erase Pitch"]


def test_a_boundary_a_bar_and_a_pause_stretch(editor):
    length = editor.edited.span.end
    end = editor.word("barrel").end
    editor.drag("Phones", editor.point("Phones", end), editor.point("Phones", end + 0.2))
    assert editor.word("barrel").end == pytest.approx(end + 0.2, abs=0.01)
    pause = editor.word("and").start
    editor.drag("Words", editor.point("Words", pause), editor.point("Words", pause + 0.3))
    assert editor.word("and").start == pytest.approx(pause + 0.3, abs=0.01)
    vowel = max(
        (editor.edited.segments[i] for i in editor.edited.segments.indices_in(editor.word("home"))),
        key=lambda p: p.span.length,
    )
    editor.drag(
        "Duration",
        editor.point("Duration", vowel.span.middle, 100),
        editor.point("Duration", vowel.span.middle, 200),
    )
    assert editor.edited.span.end == pytest.approx(length + 0.6, abs=0.025)
    assert editor.steps[-2] == "Resize Pause"


def test_selecting_by_click_drag_level_and_key(editor):
    editor.select("rolled")
    assert editor.session.span == editor.word("rolled")
    editor.click("Words", editor.word("yellow").middle, SHIFT)
    assert editor.session.span == (editor.word("rolled").start, editor.word("yellow").end)
    editor.keys("Right")
    assert editor.session.span == editor.word("barrel")
    editor.drag("Waveform", editor.point("Waveform", 0.5), editor.point("Waveform", 0.9))
    assert editor.session.span == pytest.approx((0.5, 0.9), abs=0.01)
    editor.keys("2")
    editor.click("Waveform", editor.word("yellow").end - 0.02)
    assert len(editor.edited.segments.indices_in(editor.session.span)) == 2
    editor.keys("4")
    assert editor.session.span == (editor.word("Mary").start, editor.word("barrel").end)


def test_zoom_and_scroll(editor):
    view = editor.context.view
    wheel(editor, 4, CONTROL)
    zoomed = view.span
    assert zoomed.length == pytest.approx(editor.edited.span.end * 0.8**4)
    wheel(editor, -1, PLAIN)
    assert view.span.start > zoomed.start
    editor.keys("Ctrl+0")
    assert view.span == editor.edited.span


def test_a_long_recording_is_analysed_from_the_view_outwards(open_window, tmp_path, monkeypatch):
    user = open_window()
    order, analyst = [], user.context.analyser
    find = analyst.process.find_marks
    monkeypatch.setattr(
        analyst.process, "find_marks", lambda *a: order.append(acoustics_done()) or find(*a)
    )

    def acoustics_done():
        acoustics = user.edited.speech.acoustics
        return [i for i in range(len(acoustics.phrases) - 1) if acoustics.is_analysed(i)]

    user.context.project.open(write(tmp_path / "long.wav", np.tile(voiced(), 40)))
    user.qtbot.waitUntil(lambda: user.edited.span.end > 100, timeout=30_000)
    user.context.view.scroll(80)
    user.settle()
    visible = user.edited.speech.acoustics.phrases_in(user.context.view.span)
    assert set(visible) <= set(order[len(visible) + 3])
    assert len(acoustics_done()) == len(user.edited.speech.acoustics.phrases) - 1
    assert hertz(np.median(user.lane("Pitch").trace.values)) == pytest.approx(120, abs=0.2)


@pytest.mark.parametrize("name", ["recordings/studio-48k-stereo.wav", "formats/praatio/mary.wav"])
def test_other_peoples_recordings(open_window, shared, name):
    user = open_window(shared / name)
    first = user.edited.labels.words.spoken()[0]
    user.select(first.label)
    user.keys("Ctrl+Up", "Ctrl+Right")
    before, after = measure(user.edited, user.session.span)
    assert (after.seconds / before.seconds, cents(after.pitch, before.pitch)) == pytest.approx(
        (1.1, 100), rel=0.05
    )
    assert len(user.edited.trace(Track.PITCH, user.edited.span).times) > 50
    assert user.notices == []
