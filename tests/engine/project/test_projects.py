import json
import shutil
from contextlib import suppress

import numpy as np
import pytest
import soundfile
from hypothesis import given, settings
from hypothesis import strategies as st

import engine
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document
from engine.edits.prosody.pattern_files import read_patterns
from engine.project.project_file import MissingAudioError, load_project, save_project
from engine.speech.errors import EntonaError
from tests.support import FIXTURES, samples_of, voiced, write


@pytest.fixture
def project(tmp_path):
    """The released formats: a project of version 1, with its recording and its voice."""
    return shutil.copytree(FIXTURES, tmp_path / "moved") / "project-1.entona"


def test_a_released_project_opens_whole(project):
    before = json.loads(project.read_text("utf-8"))
    document = load_project(project)
    assert all(s.edits.pitch and s.edits.energy and s.edits.timing for s in document.sentences)
    save_project(document, project)
    after = json.loads(project.read_text("utf-8"))
    for old, new in zip(before["sentences"], after["sentences"], strict=True):
        if "clips" in new:  # its edits are now in seconds, and what it says is in its recording
            new = after["recordings"][0] | {"edits": old["edits"]}
        assert {key: new[key] for key in old} == old
    for sentence, again in zip(document.sentences, load_project(project).sentences, strict=True):
        assert samples_of(EditedSentence(again)) == pytest.approx(
            samples_of(EditedSentence(sentence)), abs=1e-6
        )


def test_a_released_project_keeps_its_timing_and_loudness(project):
    def levels(samples):
        return 10 * np.log10(
            np.mean(samples[: len(samples) // 2400 * 2400].reshape(-1, 2400) ** 2, 1) + 1e-5
        )

    then, rate = soundfile.read(project.with_suffix(".flac"))
    now = engine.render(project)
    assert (now.rate, now.frames) == (rate, len(then))
    assert levels(now.samples) == pytest.approx(levels(then), abs=1.5)


def test_released_patterns_open():
    (pattern,) = read_patterns(FIXTURES / "patterns-1.json")
    assert (pattern.name, bool(pattern.melody), bool(pattern.stretch)) == ("Mine", True, True)


def test_moved_or_changed_audio_is_asked_for(project, tmp_path):
    first = engine.render(project).samples
    moved = (project.parent / "recording.flac").rename(tmp_path / "elsewhere.flac")
    with pytest.raises(MissingAudioError, match=r"recording\.flac is missing"):
        load_project(project)
    with pytest.raises(MissingAudioError, match="another length"):
        load_project(project, lambda _: write(tmp_path / "other.wav", voiced()))
    save_project(load_project(project, lambda _: moved), project)
    assert np.array_equal(engine.render(project).samples, first)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "damaged at line 1"),
        ("[" * 100_000, "damaged"),
        ('{"format": "other"}', "not an Entona project"),
        ('{"format": "entona-project", "version": 99}', "newer Entona"),
        ('{"format": "entona-project", "version": 1}', "has no 'sentences'"),
    ],
    ids=["empty", "nested", "foreign", "newer", "incomplete"],
)
def test_bad_projects(tmp_path, text, message):
    (tmp_path / "p.entona").write_text(text)
    with pytest.raises(EntonaError, match=message):
        load_project(tmp_path / "p.entona")


def test_an_empty_script_is_saved(tmp_path):
    save_project(Document(), tmp_path / "p.entona")
    assert load_project(tmp_path / "p.entona").sentences == ()


@settings(max_examples=150)
@given(
    st.lists(st.integers(0, 99), min_size=5, max_size=5),
    st.sampled_from([None, -1, 0, 1e9, "", "x", [], {}]),
)
def test_a_damaged_project_renders_or_gives_our_error(project, route, value):
    data = json.loads((FIXTURES / project.name).read_text("utf-8"))
    parent, key = data, "sentences"
    for choice in route:
        if isinstance(node := parent[key], dict | list) and node:
            parent, key = (
                node,
                (list(node) if isinstance(node, dict) else range(len(node)))[choice % len(node)],
            )
    parent[key] = value
    project.write_text(json.dumps(data))
    with suppress(EntonaError):
        for take in map(EditedSentence, load_project(project).sentences):
            assert np.isfinite(samples_of(take)).all()
