"""A window that shares its corpus with another writer."""

import pytest
from PySide6.QtWidgets import QApplication

from editor.features.corpus.controller import CorpusController
from engine.corpus.layouts.discovery import survey
from engine.corpus.layouts.status import Review, Status, read_reviews, save_reviews
from engine.corpus.layouts.transcript_saving import save_transcript
from tests.editor.features.test_workbench import annotator, corpus, heard  # noqa: F401
from tests.editor.user import press
from tests.support import fail

# ruff: noqa: F811


def reading(shown, answer):
    """An answer to a question, which first notes what the question says."""
    return lambda dialog: (shown.append(QApplication.activeModalWidget().text()), answer(dialog))


def test_statuses_merge_and_a_conflict_asks(annotator, corpus):
    user, shown = annotator, []
    files = user.context.part(CorpusController).corpus.files
    save_reviews(corpus, {"1.opus": Review(note="hum"), "3.opus": Review(Status.FLAGGED)})
    user.keys("Ctrl+Return")
    assert files["1.opus"].review == read_reviews(corpus)["1.opus"] == (Status.CHECKED, "hum")
    assert files["3.opus"].review.status is Status.FLAGGED
    save_reviews(corpus, {"2.opus": Review(Status.EXCLUDED)})
    with user.answering(reading(shown, press("Use Mine"))):
        user.keys("Ctrl+Return")
    assert "Theirs: excluded\n\nMine: checked" in shown[0]
    wanted = Review(Status.CHECKED, "[also: excluded]")
    assert files["2.opus"].review == read_reviews(corpus)["2.opus"] == wanted


@pytest.mark.parametrize("answer", ["Keep Theirs", "Use Mine"])
def test_a_conflict_of_transcripts_asks_and_keeps_both(annotator, corpus, answer):
    user, shown = annotator, []
    entry = survey(corpus, fail)[0][0]
    theirs, ours = entry.text + "..", entry.text.replace(".", "!")
    save_transcript(corpus, entry, theirs)
    user.keys("F2")
    user.type(ours)
    with user.answering(press("Cancel")):
        user.keys("Ctrl+S")
    assert survey(corpus, fail)[0][0].text == theirs
    with user.answering(reading(shown, press(answer))):
        user.keys("Ctrl+S")
    assert f"Theirs: {theirs}\n\nMine: {ours}" in shown[0]
    chosen, other = (ours, theirs) if answer == "Use Mine" else (theirs, ours)
    assert user.context.part(CorpusController).bar.box.toPlainText() == chosen
    user.keys("Ctrl+S", "Alt+PgDown")
    assert survey(corpus, fail)[0][0].text == chosen
    assert read_reviews(corpus)["1.opus"].note == f"[also: {other}]"


def test_a_file_opens_with_the_transcript_that_it_has_now(annotator, corpus):
    entry = survey(corpus, fail)[0][1]
    save_transcript(corpus, entry, theirs := entry.text + "..")
    annotator.keys("Alt+PgDown")
    assert annotator.session.state.transcript == theirs
