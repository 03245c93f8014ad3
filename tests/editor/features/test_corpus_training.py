"""Choosing a corpus's dictionary and training the aligner, in the window."""

import re
import shutil

from editor.features.corpus.controller import CorpusController
from editor.ui import ask
from engine.corpus.layouts.corpus_language import read_dictionary_path, save_language
from engine.text.english.cmu import arpabet_of
from tests.editor.user import enter, press
from tests.support import FIXTURES


def test_a_dictionary_is_chosen_and_the_aligner_trained(open_window, tmp_path, monkeypatch):
    monkeypatch.setattr(ask, "_PATIENCE", 60)  # so that no progress dialog opens
    others = shutil.ignore_patterns("*.npy", "*.json", "*.TextGrid")
    corpus = shutil.copytree(FIXTURES / "voice-1", tmp_path / "corpus", ignore=others)
    save_language(corpus, "en")
    words = set(re.findall("[a-z]+", (corpus / "transcripts.tsv").read_text().lower())) - {"the"}
    path = tmp_path / "a.dict"
    path.write_text("".join(f"{w} {' '.join(each)}\n" for w in words for each in arpabet_of(w)))
    user, shown = open_window(corpus), []
    user.context.timeline.setUpdatesEnabled(False)

    def choose(form):
        press("Choose…")(form)
        shown.extend(form.words.topLevelItem(0).text(column) for column in (0, 1))
        press("OK")(form)

    user.command("Dictionary of the Corpus", choose, enter(path))
    assert shown == ["the", "4"]
    assert read_dictionary_path(corpus).samefile(path)
    assert user.recording_labels.phones.spoken()[0].label == "W"

    user.keys("Ctrl+Return")
    checked = (corpus / "1.TextGrid").read_bytes()
    user.command("Train the Aligner", press("Train"))
    assert "Files aligned again: 2. Kept as they were: 1." in user.notices[-1]
    assert (corpus / "1.TextGrid").read_bytes() == checked
    assert "spn" in user.recording_labels.phones.labels
    assert user.context.part(CorpusController).opened.language.models.boundaries
