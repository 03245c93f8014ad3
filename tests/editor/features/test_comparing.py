"""Comparing a recording or a corpus with another version of its labels, in the window."""

import shutil
from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest

from editor.features.comparing.controller import ComparisonController
from editor.features.comparing.lanes import OtherTierLanes
from editor.features.comparing.panel import ComparisonPanel
from editor.playback.player import Player
from editor.timeline.timeline import OPTIONAL_LANES
from editor.ui.settings import Settings
from engine.corpus.layouts.corpus_language import save_language
from engine.formats.labels.annotations import write_annotation
from engine.formats.labels.textgrid import read_textgrid
from engine.speech.errors import ignore
from engine.speech.tiers import Labels, Span
from tests.editor.user import LEFT, PLAIN, enter

NEXT, PREVIOUS, KEEP, TAKE = "Ctrl+]", "Ctrl+[", "Ctrl+1", "Ctrl+2"


@pytest.fixture(autouse=True)
def heard(own_folders, monkeypatch):
    """The spans that are played. The lanes that are slow to draw are hidden."""
    Settings(hidden_lanes=[*OPTIONAL_LANES, "Marks"]).save()
    spans = []
    monkeypatch.setattr(Player, "play_around", lambda _, take, span: spans.append(span))
    return spans


@pytest.fixture
def mine(recording_file):
    return read_textgrid(recording_file.with_suffix(".TextGrid"), ignore)


@pytest.fixture
def theirs(mine):
    """The first word ends 25 ms later, phone 12 is “x”, and phone 20 starts 5 ms later."""
    edge, tiers = mine.words.spoken()[0].end, []
    for tier in (mine.words, mine.phones):
        edges = tier.edges + 0.025 * (abs(tier.edges - edge) < 1e-6)
        tiers.append(replace(tier, edges=edges + 0.005 * (edges == mine.phones.edges[20])))
    labels = tuple("x" if i == 12 else label for i, label in enumerate(mine.phones.labels))
    return Labels(mine.span, (tiers[0], replace(tiers[1], labels=labels)))


@pytest.fixture
def user(open_window, recording_file, theirs, tmp_path):
    user = open_window(recording_file)
    user.context.part(ComparisonController).compare_with(theirs, "Second pass")
    user.settle()
    return user


def test_differences_are_walked_played_kept_and_taken(user, mine, heard):
    edge, phone = mine.words.spoken()[0].end, mine.phones[12]
    assert user.session.span == pytest.approx(Span(edge, edge))
    assert heard[-1] == pytest.approx(Span(edge, edge + 0.025))
    user.keys(TAKE)
    labels = user.recording_labels
    assert labels.words.spoken()[0].end == pytest.approx(edge + 0.025)
    assert labels.words.spoken()[0].end in labels.phones.edges
    assert user.session.state.recording.locks.holds(edge + 0.025)
    assert user.session.span == pytest.approx(phone.span)
    user.keys(KEEP, PREVIOUS)
    assert user.steps == ["Take Theirs", "Keep Mine"]
    assert user.recording_labels.phones.labels == mine.phones.labels
    assert user.notices[-2:] == ["There is no later difference.", "There is no earlier difference."]
    status = user.context.part(ComparisonPanel).status
    assert status.text().startswith("Left in this file: 0")
    user.keys("Ctrl+Z", "Ctrl+Z")
    assert status.text().startswith("Left in this file: 2")


def test_a_label_after_a_boundary_that_moves_back_is_not_passed_over(user, mine, theirs):
    edges = mine.phones.edges - 0.03 * (mine.phones.edges == mine.phones.edges[12])
    other = Labels(mine.span, (replace(theirs.phones, edges=edges),))
    user.context.part(ComparisonController).compare_with(other, "Third pass")
    user.settle()
    assert not user.context.part(OtherTierLanes).marker.isHidden()
    for _ in range(2):  # with no wait between them
        QTest.keySequence(user.context.timeline, QKeySequence(TAKE))
    user.settle()
    assert user.recording_labels.phones[12] == other.phones[12]


def test_a_word_edge_that_they_moved_without_its_phone_is_one_decision(user, mine, theirs):
    user.context.part(ComparisonController).compare_with(
        Labels(mine.span, (theirs.words, mine.phones)), "Words"
    )
    user.settle()
    user.keys(TAKE)
    assert theirs.words.spoken()[0].end in user.recording_labels.phones.edges
    assert user.notices[-1] == "There is no later difference."


def test_the_panel_filters_by_tolerance_and_by_cell(user, mine):
    panel = user.context.part(ComparisonPanel)
    assert panel.figures[3].text() == f"{1 - 1 / len(mine.phones):.1%}"
    panel.tolerance.setValue(0)
    user.settle()
    assert panel.status.text().startswith("Left in this file: 3")
    cell = panel.table.visualRect(panel.model.index(0, 0)).center()
    QTest.mouseClick(panel.table.viewport(), LEFT, PLAIN, cell)
    user.settle()
    assert user.session.span == pytest.approx(mine.phones[12].span)
    assert panel.status.text() == f"Left in this file: 1\nMine: {mine.phones.labels[12]}\nTheirs: x"


def test_their_tiers_lie_under_mine_and_a_click_selects_a_difference(user, mine):
    timeline, lanes = user.context.timeline, user.context.part(OtherTierLanes).lanes
    places = [timeline.column.indexOf(lane) - 1 for lane in lanes]
    assert places == [timeline.column.indexOf(lane) for lane in timeline.tiers[:2]]
    user.context.view.show(mine.span)
    x = round(float(lanes[1].x_of(mine.phones[12].span.middle)))
    QTest.mouseClick(lanes[1].viewport(), LEFT, PLAIN, QPoint(x, 10))
    user.keys(TAKE)
    assert user.recording_labels.phones.labels[12] == "x"
    user.command("Stop Comparing")
    assert all(lane.isHidden() for lane in lanes)


def test_a_file_with_no_tier_in_common_is_refused(open_window, recording_file, mine, tmp_path):
    path = tmp_path / "other.eaf"
    write_annotation(path, Labels(mine.span, (replace(mine.words, name="gestures"),)), ignore)
    user = open_window(recording_file)
    user.command("Compare with Label File", enter(path))
    assert "give the tiers to compare the same name" in user.notices[-1]


def test_walking_a_corpus_goes_on_to_the_next_file_that_differs(
    open_window, recording_file, mine, theirs, tmp_path
):
    corpus, other = tmp_path / "corpus", tmp_path / "other"
    corpus.mkdir()
    save_language(corpus, "en")
    for name, labels in (("a", theirs), ("b", mine), ("c", theirs)):
        for suffix in (".wav", ".TextGrid"):
            shutil.copy(recording_file.with_suffix(suffix), corpus / f"{name}{suffix}")
        write_annotation(other / f"{name}.TextGrid", labels, ignore)
    (corpus / "c.wav").unlink()
    (corpus / "c.wav").symlink_to(shutil.copy(recording_file, tmp_path / "c.wav"))
    before = {path: path.read_bytes() for path in other.iterdir()}
    user = open_window(corpus)
    user.command("Compare with Folder", enter(other))
    user.keys(NEXT, TAKE)
    assert user.session.state.recording.path.name == "c.wav"
    assert user.session.span.start == pytest.approx(mine.words.spoken()[0].end)
    assert read_textgrid(corpus / "a.TextGrid", ignore).phones.labels[12] == "x"
    user.keys(PREVIOUS)
    assert user.session.state.recording.path.name == "a.wav"
    assert {path: path.read_bytes() for path in other.iterdir()} == before
