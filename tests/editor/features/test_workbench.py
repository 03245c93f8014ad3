"""Working through a corpus in the window, and building a voice from it."""

import os
import shutil
from pathlib import Path

import numpy as np
import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from editor.features.corpus.controller import CorpusController
from editor.features.corpus.worker_lock import in_turn
from editor.playback.player import Player
from editor.timeline.timeline import OPTIONAL_LANES
from editor.ui.jobs import CancelledError
from editor.ui.settings import Settings
from engine.corpus.checks.thresholds import Thresholds
from engine.corpus.layouts.corpus_language import read_language, save_language
from engine.corpus.layouts.status import Review, Status, read_reviews
from engine.corpus.pruning import Outlier
from engine.corpus.restorations import Restorations
from engine.formats.labels.textgrid import read_textgrid
from engine.speech.errors import ignore
from engine.speech.tiers import Span
from engine.synthesis.unit_selection.voice.store import load_voice
from tests.editor.user import LEFT, PLAIN, enter, press
from tests.support import fail

VOICE = Path(__file__).parents[2] / "fixtures" / "voice-1"
SECOND = "My brother keeps a spare key under the blue flower pot."


@pytest.fixture
def corpus(tmp_path_factory):
    """Always in one place, and with the same files linked into it, so each is analysed once."""
    base = tmp_path_factory.getbasetemp()
    originals, folder = base / "workbench-files", base / "workbench"
    if not originals.exists():
        shutil.copytree(VOICE, originals, ignore=shutil.ignore_patterns("*.npy", "*.json"))
        save_language(originals, "en")
    shutil.rmtree(folder, ignore_errors=True)
    return shutil.copytree(originals, folder, copy_function=os.link)


@pytest.fixture(autouse=True)
def heard(own_folders, monkeypatch):
    """The spans that are played. The lanes that are slow to draw are hidden."""
    Settings(hidden_lanes=[*OPTIONAL_LANES, "Time", "Marks"]).save()
    spans = []
    monkeypatch.setattr(Player, "play_around", lambda _, take, span: spans.append(span))
    return spans


@pytest.fixture
def annotator(open_window, corpus):
    user = open_window(corpus)
    user.context.timeline.setUpdatesEnabled(False)
    return user


def on_show(user):
    return user.edited.sentence.source.path.name


def listed(user):
    return [file.key for file in user.context.part(CorpusController).panel.files.list.rows]


def queue(user):
    return [
        (each.file, each.kind)
        for each in user.context.part(CorpusController).panel.problems.list.rows
    ]


def edges(path):
    return read_textgrid(path, fail).segments.edges


def move_a_boundary(user):
    user.keys("]", "Ctrl+Shift+Right")


def test_working_through_files_by_key(annotator, corpus):
    user, before = annotator, edges(corpus / "1.TextGrid")
    assert (on_show(user), user.session.state.labelling) == ("1.opus", True)
    move_a_boundary(user)
    user.keys("Ctrl+Return", "Ctrl+Shift+M")
    assert np.abs(edges(corpus / "1.TextGrid") - before).max() == pytest.approx(0.01, abs=1e-4)
    user.type("<b>a door</b>")
    user.keys("PgDown", "Ctrl+Shift+X")
    assert user.notices == ["That is the end of the files."]
    assert read_reviews(corpus) == {
        "1.opus": Review(Status.CHECKED),
        "2.opus": Review(Status.FLAGGED, "<b>a door</b>"),
        "3.opus": Review(Status.EXCLUDED),
    }
    user.keys("Alt+Up")
    user.command("Mark as New")
    user.command("Close Corpus")
    with user.answering(enter(corpus)):
        user.keys("Ctrl+Alt+C")
    assert on_show(user) == "2.opus"  # the first that is new


def test_sorting_and_filtering(annotator):
    user, files = annotator, annotator.context.part(CorpusController).panel.files
    header = files.list.horizontalHeader()
    for backwards in (False, True):
        at = header.rect().center()
        at.setX(header.sectionPosition(1) + header.sectionSize(1) // 2)
        QTest.mouseClick(header.viewport(), LEFT, PLAIN, at)
        lengths = [file.seconds for file in files.list.rows]
        assert lengths == sorted(lengths, reverse=backwards)
    user.keys("Ctrl+Shift+L")
    user.type("BLÜE pot")
    assert (listed(user), on_show(user)) == (["2.opus"], "2.opus")
    files.filter.clear()
    user.command("Sort by Name")
    files.shown.setCurrentText("New")
    user.keys("Ctrl+Return")
    assert (listed(user), on_show(user)) == (["1.opus", "2.opus", "3.opus"], "3.opus")


def test_stepping_through_hits(annotator):
    user = annotator
    user.keys("Ctrl+Shift+F")
    user.type("the [*]")
    found = []
    for _ in range(4):
        words = user.edited.labels.words
        found.append((on_show(user), words[words.index_at(user.session.span.middle)].label))
        user.keys("Ctrl+G")
    assert found == [
        ("1.opus", "kitchen"),
        ("1.opus", "children"),
        ("2.opus", "blue"),
        ("3.opus", "pocket"),
    ]
    user.keys("Ctrl+Shift+F")
    user.type("/# b [l] vowel/")
    phones = user.edited.segments
    assert phones[phones.index_at(user.session.span.middle)][:] == (*user.session.span, "l")
    assert on_show(user) == "2.opus"


def test_the_queue_and_corrected_transcripts(open_window, corpus):
    table = corpus / "transcripts.tsv"
    right = table.read_text()
    table.unlink()
    table.write_text(right.replace(SECOND, "Nobody says this.") + "gone.opus\tNo sound.\n")
    user = open_window(corpus)
    assert queue(user)[0] == ("gone.opus", "missing")
    assert (queue(user)[1][0], queue(user)[1][1].endswith("mismatch")) == ("2.opus", True)
    user.keys("F8")
    assert user.edited is None
    assert "no audio" in user.context.part(CorpusController).bar.message.text()
    user.keys("F8", "F2")
    user.type(SECOND)
    user.keys("Ctrl+S")
    assert table.read_text().startswith(right)
    assert not [kind for file, kind in queue(user) if file == "2.opus" and "mismatch" in kind]
    user.select("pot")
    user.keys("Return")
    user.type("pots")
    user.keys("Alt+PgDown", "F2")
    QTest.keyClicks(QApplication.focusWidget(), "..")  # and is not entered
    user.keys("Alt+PgUp")
    assert table.read_text().startswith(right.replace("pot.", "pots.").replace("robe.", "robe..."))


def test_thresholds_move_the_queue_to_places(annotator, corpus):
    user = annotator
    user.command("Thresholds", enter(45))
    assert Thresholds.read(corpus).shortest_segment == 45
    problems = user.context.part(CorpusController).panel.problems.list
    while problems.current is None or problems.current.kind != "short-segment":
        user.keys("F8")
        assert not user.notices
    assert (on_show(user), user.session.span) == (problems.current.file, problems.current.places[0])
    user.keys("Ctrl+F8")
    assert user.session.span == problems.current.places[1]
    checked = on_show(user)
    user.keys("Ctrl+Return")
    assert checked not in [file for file, _ in queue(user)]
    assert on_show(user) == problems.current.file


def test_the_script_and_the_corpus_keep_their_histories(open_window, corpus):
    user = open_window(VOICE.with_name("recording.flac"))
    user.keys("Ctrl+Up", "Ctrl+=")
    script, view = user.session.document, user.context.view.span
    (corpus / "entona-corpus.json").unlink()
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(corpus)])
    with user.answering(press("OK")):
        user.window.dropEvent(QDropEvent(QPointF(), Qt.DropAction.CopyAction, data, LEFT, PLAIN))
        user.settle()
    assert read_language(corpus) == "en"
    before = edges(corpus / "1.TextGrid")
    move_a_boundary(user)
    user.keys("F12")
    assert (user.session.document, user.context.view.span) == (script, view)
    assert user.context.project.unsaved
    assert not np.allclose(edges(corpus / "1.TextGrid"), before)
    user.keys("F12", "Ctrl+Z")
    user.command("Close Corpus")
    assert np.allclose(edges(corpus / "1.TextGrid"), before)
    assert user.session.document is script


def test_a_read_only_folder(open_window, corpus, monkeypatch):
    monkeypatch.setattr("editor.state.corpus.os.access", lambda path, _: path != corpus)
    (corpus / "entona-corpus.json").unlink()
    before = sorted(corpus.iterdir())
    user = open_window(corpus, answer=[press("OK")])
    user.keys("Ctrl+Return", "Ctrl+Shift+X", "F2")
    user.type("A text that belongs to some other recording.")
    with user.answering(press("Cancel")):
        user.keys("Alt+Up")
    assert (
        on_show(user)
        == user.context.part(CorpusController).panel.files.list.current.key
        == "3.opus"
    )
    with user.answering(press("Don’t Save")):
        user.keys("Alt+Up")
    assert "read-only" in user.notices[0]
    assert sorted(corpus.iterdir()) == before
    assert (corpus / "3.TextGrid").read_bytes() == (VOICE / "3.TextGrid").read_bytes()
    user.command("Read and Check Again")  # and is not asked for the language
    assert on_show(user) == "2.opus"


def test_a_correction_reaches_the_voice_and_its_sentences(annotator, corpus, tmp_path):
    user = annotator
    with user.answering(enter("mine")):
        user.keys("F9")
    user.type_text("The blue kitchen.")
    user.select("blue")
    user.keys("Return", "Ctrl+Up")
    before, steps = user.edited.sentence, user.steps
    assert before.source.voice is load_voice("mine")
    user.keys("G")
    assert user.edited.sentence.source.path == corpus / "2.opus"
    user.keys("]", "Ctrl+Shift+Right", "F12")
    after = user.edited.sentence
    assert after.source.voice is load_voice("mine") is not before.source.voice
    assert (after.edits, user.steps) == (before.edits, steps)
    pairs = list(zip(before.source.units, after.source.units, strict=True))
    assert all((old.recording, old.pinned) == (new.recording, new.pinned) for old, new in pairs)
    moved = max(abs(new.end - old.end) for old, new in pairs if new.pinned)
    assert moved == pytest.approx(0.01 * after.source.voice.rate, abs=2)
    user.keys("Ctrl+Z")
    assert user.edited.sentence.source.voice is after.source.voice
    user.keys("F12", "Ctrl+Shift+X", "F12")
    assert {u.pinned for u in user.edited.sentence.source.units if u.recording == "2"} == {True}
    user.command("Export Voice", enter(tmp_path / "gift"))
    user.command("Install Voice", enter(tmp_path / "gift.entona-voice"), press("Install"))
    assert user.context.settings.voice == "gift"
    assert [recording.name for recording in load_voice("gift").recordings] == ["1", "3"]


def test_restoring_a_pruned_phone_and_statistics(annotator, corpus, monkeypatch, heard):
    user, phone = annotator, Span(0.5, 0.6)
    outlier = Outlier("2", 4, phone, "ʌ", 5.0, "long", False)
    monkeypatch.setattr(
        "editor.features.corpus.pruned.outliers", lambda *_: [outlier]
    )  # too few to have any
    user.command("Review Pruned Phones")
    user.keys("Alt+Down", "Ctrl+Shift+P")
    assert (on_show(user), user.session.span, heard[-1]) == ("2.opus", phone, phone)
    assert Restorations.read(corpus).holds("2", "ʌ", phone)
    user.keys("Ctrl+Shift+P")
    assert not Restorations.read(corpus).holds("2", "ʌ", phone)
    titles = []
    user.command(
        "Statistics", lambda dialog: (titles.append(dialog.windowTitle()), dialog.reject())
    )
    assert titles == ["Statistics of workbench"]


def test_quitting_saves_what_is_being_typed(annotator, corpus):
    annotator.keys("F2")
    QTest.keyClicks(QApplication.focusWidget(), "!")
    annotator.keys("Ctrl+Q")
    assert "at camp.!" in (corpus / "transcripts.tsv").read_text()
    assert not annotator.window.isVisible()


def test_a_cancelled_job_drops_its_workers_within_its_turn():
    stopped = []

    def results():
        try:
            yield
        finally:
            stopped.append(True)

    def work(_):
        under_way = results()
        next(under_way)
        raise CancelledError

    with pytest.raises(CancelledError) as _with_its_frames:
        in_turn(work)(ignore)
    assert stopped


def test_a_folder_without_recordings_is_refused_before_any_question(open_window, tmp_path):
    user = open_window(tmp_path)
    assert "has no recordings" in user.notices[0]
    assert user.context.part(CorpusController).corpus is None


def test_a_file_keeps_its_history_until_it_changes_on_disk(annotator, corpus):
    user, before = annotator, edges(corpus / "1.TextGrid")
    move_a_boundary(user)
    user.keys("Alt+PgDown", "Alt+PgUp")
    assert (len(user.steps), len(user.context.project.documents.tabs)) == (1, 2)
    user.keys("Ctrl+Z", "Alt+PgDown")
    assert np.allclose(edges(corpus / "1.TextGrid"), before)
    text = (corpus / "1.TextGrid").read_text("utf-8")
    (corpus / "1.TextGrid").unlink()
    (corpus / "1.TextGrid").write_text(text.replace("kitchen", "chicken"), "utf-8")
    user.keys("Alt+PgUp")
    assert not user.session.history.can_redo
    assert "chicken" in user.edited.labels.transcript()


def test_undo_and_redo_carry_the_transcript(annotator):
    user, box = annotator, annotator.context.part(CorpusController).bar.box
    user.keys("Alt+PgDown", "F2")
    user.type(typed := SECOND.replace("key", "key,"))
    user.select("pot")
    user.keys("Return")
    user.type("pots")
    shown = []
    for keys in ("Ctrl+Z", "Ctrl+Z", "Ctrl+Shift+Z", "Ctrl+Shift+Z"):
        user.keys(keys)
        shown.append(box.toPlainText())
    assert shown == [typed, SECOND, typed, typed.replace("pot.", "pots.")]


def test_slight_warnings_are_listed_on_request(annotator):
    usual = queue(annotator)
    annotator.command("Show or Hide Slight Warnings")
    assert set(queue(annotator)) > set(usual)
    annotator.command("Show or Hide Slight Warnings")
    assert queue(annotator) == usual
