"""A label file from elsewhere, opened on a recording of a corpus."""

from engine.corpus.layouts.corpus_language import save_language
from tests.editor.user import enter, press
from tests.own_labels import TEXT, labelled_copy


def test_another_persons_words_do_not_change_the_corpus_transcript(
    open_window, recording_file, tmp_path
):
    corpus = labelled_copy(recording_file, tmp_path / "corpus" / "a.wav").parent
    save_language(corpus, "en")
    other = tmp_path / "second.TextGrid"
    other.write_text((corpus / "a.TextGrid").read_text("utf-16").replace("barrel", "beryl"))
    user = open_window(corpus)
    user.command("Open Label File", enter(other), press("Work on This File"))
    assert "beryl" in user.recording_labels.words.labels
    user.keys("Ctrl+S")
    assert (corpus / "a.txt").read_text() == TEXT
