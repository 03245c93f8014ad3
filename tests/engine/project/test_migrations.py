"""Projects in which a release had cut or split a recording. Each was written by that release."""

import json
import shutil

import numpy as np
import pytest
import soundfile

from engine.document.edited_sentence import EditedSentence
from engine.edits.clips.cutting import restore
from engine.project.project_file import load_project, save_project
from tests.support import FIXTURES, level, mixed, texts_of

FOLDER = FIXTURES / "projects-cut"


@pytest.mark.parametrize("version", [1, 2])
def test_it_sounds_as_it_did_and_again_after_saving(version, tmp_path):
    document = load_project(FOLDER / f"project-{version}.entona")
    then = soundfile.read(FOLDER / f"heard-{version}.flac", always_2d=True)[0]
    assert mixed(document).shape == then.shape
    same = np.abs(mixed(document) - then) < 1e-4  # what 16 bits cannot hold
    if version == 2:  # its added pause is filled with room tone from another place
        pause = slice(42_200, 45_500)
        assert level(mixed(document)[pause]) == pytest.approx(level(then[pause]), abs=1.5)
        same[pause] = True
    assert same.all()
    save_project(document, tmp_path / "new.entona")
    assert np.array_equal(mixed(load_project(tmp_path / "new.entona")), mixed(document))


def test_its_parts_have_their_own_text_and_share_one_recording():
    document = load_project(FOLDER / "project-2.entona")
    assert texts_of(document) == [
        "We took the night train.",
        "It was late again.",
        "Nobody seemed to mind.",
    ]
    assert len(document.recordings) == 1
    struck = [
        [w.text for w in s.source.words if w.removed_in is not None] for s in document.sentences
    ]
    assert struck == [[], ["very"], []]
    second = EditedSentence(document.sentences[1])
    assert restore(second, second.span).sentence.text == "It was very late again."


def test_a_label_that_was_corrected_in_one_part_is_the_recordings(tmp_path):
    path = shutil.copytree(FOLDER, tmp_path / "copy") / "project-2.entona"
    data = json.loads(path.read_text("utf-8"))
    first = data["sentences"][0]
    labels = first["tiers"][0]["labels"]
    labels[labels.index("took")], first["corrected"] = "shook", True
    path.write_text(json.dumps(data))
    (recording,) = load_project(path).recordings
    assert "shook" in recording.speech.labels.words.labels
    assert recording.is_corrected
