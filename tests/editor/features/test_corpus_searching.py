"""Searching and replacing across a corpus in the window, and reopening it in place."""

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from editor.features.corpus.controller import CorpusController
from engine.corpus.checks.thresholds import Thresholds
from engine.formats.labels.textgrid import read_textgrid, write_textgrid
from engine.speech.tiers import Labels, PointTier
from tests.editor.features.test_workbench import (  # noqa: F401
    annotator,
    corpus,
    heard,
    move_a_boundary,
    on_show,
)
from tests.editor.user import enter, press
from tests.support import fail

# ruff: noqa: F811


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


def test_a_point_of_a_file_without_a_transcript_opens_selected(open_window, corpus):
    labels = read_textgrid(corpus / "3.TextGrid", fail)
    tones = PointTier("tones", np.array([0.5, 1.0]), ("L*", "H*"))
    write_textgrid(corpus / "4.TextGrid", Labels(labels.span, (labels.phones, tones)))
    (corpus / "4.opus").hardlink_to(corpus / "3.opus")
    user = open_window(corpus)
    user.keys("Ctrl+Shift+F")
    search = user.context.part(CorpusController).panel.search
    search.tier.setCurrentText("tones")
    user.type("L* [~^H]")
    assert (on_show(user), user.session.span, user.context.view.row) == ("4.opus", (1, 1), 1)
    user.keys("Ctrl+Shift+F")
    user.type("~(")
    assert "not a regular expression" in search.note.text()


def test_replacing_with_unsaved_changes_and_undoing_it_later(annotator, open_window, corpus):
    user, saved = annotator, {}

    def replace_all_but_the_first(form):
        saved.update(contents(corpus))
        QTest.keyClicks(form.wanted, "the")
        QTest.keyClicks(form.new, "a")
        assert not form.confirm.isEnabled()
        QTest.keyClick(form.new, Qt.Key.Key_Return)
        assert len(form.list.rows) == 4
        QTest.keyClick(form.list, Qt.Key.Key_Space)
        press("Replace")(form)

    move_a_boundary(user)
    edges, place = user.edited.segments.edges, user.session.span
    with user.answering(replace_all_but_the_first):
        user.keys("Ctrl+Shift+H")
    for text in (user.edited.labels.transcript(), user.session.state.transcript):
        assert ("the kitchen" in text.lower(), "a children" in text.lower()) == (True, True)
    assert np.allclose(user.edited.segments.edges, edges)
    assert (user.session.span, user.notices[-1][:30]) == (place, "Labels replaced: 3, in 3 files")
    user.keys("Ctrl+Q")
    user = open_window(corpus)
    user.command("Undo Replace", press("Undo"))
    assert contents(corpus) == saved
    assert "the children" in user.session.state.transcript.lower()


def test_a_corpus_reopens_where_the_user_stopped(annotator, open_window, corpus):
    def place(user):
        view, panel = user.context.view, user.context.part(CorpusController).panel
        hit = panel.search.list.current[:2]
        return on_show(user), user.session.span, view.span, view.row, panel.page.title, hit

    user, before = annotator, contents(corpus)
    user.keys("Ctrl+Shift+F")
    user.type("the [*]")
    user.keys("Ctrl+G", "Ctrl+G", "Right", "Ctrl+=")
    left = place(user)
    user.keys("F12", "Ctrl+Q")
    assert contents(corpus) == before
    user = open_window(corpus)
    assert place(user) == left
    user.keys("Alt+Down")
    assert on_show(user) == "3.opus"


def test_a_corpus_reopens_at_its_problem_once_the_check_has_found_it(open_window, corpus):
    Thresholds(shortest_segment=45).save(corpus)
    user = open_window(corpus)
    user.keys("F8", "F8")
    left = user.context.part(CorpusController).panel.problems.list.current
    user.command("Close Corpus")
    user.command("Open Corpus Folder", enter(corpus))
    panel = user.context.part(CorpusController).panel
    assert (panel.page, on_show(user)) == (panel.problems, left.file)
    assert panel.problems.list.current == left


def test_finding_and_replacing_in_all_tiers_of_one_file(annotator):
    user, shown = annotator, []

    def replace(form):
        form.tier.setCurrentText("All tiers")
        form.is_regex.setChecked(True)
        for pattern in ("(", "(k)(itchen)?"):
            form.wanted.setText(pattern)
            form.new.setText(r"\1\1\2")
            press("Replace All")(form)
            shown.append(form.status.text())
        form.reject()

    with user.answering(replace):
        user.keys("Ctrl+F")
    assert "not a regular expression" in shown[0]
    assert "kkitchen" in user.edited.labels.words.labels
    assert "kk" in user.edited.labels.phones.labels
    assert user.steps == ["Replace Labels"]
