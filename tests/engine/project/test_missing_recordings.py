"""Projects whose recordings have gone or changed, and the fingerprints that tell."""

import json
import shutil

import numpy as np
import pytest
import soundfile

import engine
from engine.document.audio_source import require_heard_sound
from engine.document.clips import ClipState
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document, Sentence
from engine.edits.clips.cutting import with_state
from engine.edits.labels.files import save_label_files
from engine.edits.labels.opening import open_recording
from engine.export.files import ExportSettings, export_all
from engine.export.mix import Mix
from engine.formats.audio import DEFAULT_SELECTION, open_audio
from engine.formats.audio.fingerprint import fingerprint
from engine.project.project_file import MissingAudioError, load_project, save_project
from engine.project.relinking import Relinker, find_in_folder
from engine.speech.errors import ignore
from tests.support import FIXTURES, RATE, fail, mixed, voiced, write


def fingerprint_of(path):
    return fingerprint(path, open_audio(path), DEFAULT_SELECTION)


def tagged(path, samples, title):
    with soundfile.SoundFile(path, "w", RATE, 1) as file:
        file.title = title
        file.write(samples)
    return path


@pytest.mark.parametrize("suffix", [".wav", ".flac", ".ogg", ".mp3"])
def test_a_fingerprint_follows_the_sound_and_not_the_tags(tmp_path, suffix):
    samples = voiced()
    first = fingerprint_of(tagged(tmp_path / f"a{suffix}", samples, "A"))
    assert first.startswith("samples" if suffix in (".wav", ".flac") else "packets")
    assert fingerprint_of(tagged(tmp_path / f"b{suffix}", samples, "Another " * 9)) == first
    samples[RATE] += 0.05
    assert fingerprint_of(tagged(tmp_path / f"c{suffix}", samples, "A")) != first


@pytest.mark.parametrize("name", ["project-1", "project-2-replaced"])
@pytest.mark.parametrize("saved_first", [False, True])
def test_saving_without_the_recording_loses_nothing(tmp_path, name, saved_first):
    project = shutil.copytree(FIXTURES, tmp_path / "work") / f"{name}.entona"
    whole = load_project(project)
    if saved_first:
        save_project(whole, project)
    before, path = project.read_text("utf-8"), whole.recordings[0].path
    moved = path.rename(tmp_path / path.name)
    document = load_project(project, allow_missing=True)
    assert [each.text for each in document.sentences] == [each.text for each in whole.sentences]
    assert document.recordings[0].is_missing
    relinked = Relinker(find_in_folder(document.recordings, tmp_path, ignore)).document(document)
    assert np.allclose(mixed(relinked), mixed(whole), atol=1e-5)
    save_project(document, project)
    if saved_first:
        after = project.read_text("utf-8")
        rounded = {"parse_float": lambda text: round(float(text), 9)}
        assert json.loads(after, **rounded) == json.loads(before, **rounded)
    moved.rename(path)
    assert np.allclose(mixed(load_project(project)), mixed(whole), atol=1e-5)


def test_a_changed_recording_is_neither_rendered_nor_given_label_files(tmp_path):
    path, project = write(tmp_path / "a.wav", voiced()), tmp_path / "a.entona"
    save_project(Document((Sentence(open_recording(path, fail)),)), project)
    write(path, voiced() / 2)
    with pytest.raises(MissingAudioError, match=r"a\.wav has been changed"):
        engine.render(project)
    document = load_project(project, allow_missing=True)
    with pytest.raises(MissingAudioError):
        save_label_files(document.recordings[0], fail)
    with pytest.raises(MissingAudioError):
        export_all([(tmp_path / "out.wav", Mix.of(document.sentences))], ExportSettings(), fail)
    assert not (tmp_path / "out.wav").exists()
    edited = EditedSentence(document.sentences[0])
    require_heard_sound([with_state(edited, [edited.span], ClipState.CUT).sentence])
