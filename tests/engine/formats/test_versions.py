"""Earlier versions of label files, and label files that are not beside their recording."""

import shutil

import pytest

import engine
from engine.edits.labels import tiers
from engine.edits.labels.files import save_label_files, save_warning
from engine.edits.labels.manual import count_manual
from engine.edits.labels.opening import open_recording
from engine.formats import versions
from engine.formats.labels.annotations import write_annotation
from engine.formats.versions import keeping_version, versions_of
from engine.project.opening import open_document
from engine.project.project_file import load_project, save_project
from engine.speech.errors import EntonaError
from engine.speech.tiers import Labels
from tests.own_labels import labelled_copy, own_labels
from tests.support import fail


def rewrite(path, text, reason="Edit"):
    with keeping_version(path, reason):
        path.write_text(text)


def test_the_first_and_the_latest_versions_are_kept(tmp_path, monkeypatch):
    monkeypatch.setattr(versions, "MOST_VERSIONS", 3)
    path = tmp_path / "a [1].lab"
    for text in "012334567":
        rewrite(path, text)
    assert [each.content() for each in versions_of(path)] == [b"0", b"5", b"6"]
    assert list(tmp_path.rglob("*.lab")) == [path]


def test_a_failed_or_needless_write_leaves_no_version(tmp_path):
    path = tmp_path / "a.lab"
    rewrite(path, "same")
    rewrite(path, "same")
    with pytest.raises(ZeroDivisionError), keeping_version(path, ""):
        _ = 1 / 0
    assert list(tmp_path.iterdir()) == [path]


def test_a_file_is_not_rewritten_if_its_version_cannot_be_kept(tmp_path):
    (path := tmp_path / "a.lab").write_text("mine")
    (tmp_path / versions.FOLDER).write_text("in the way")
    with pytest.raises(EntonaError, match="Cannot write"):
        rewrite(path, "lost")
    assert path.read_text() == "mine"


def test_an_archive_that_python_cannot_read_is_listed_and_named_as_damaged(tmp_path):
    for text in "ab":
        rewrite(tmp_path / "a.lab", text)
    archive = versions_of(tmp_path / "a.lab")[0].archive
    data = bytearray(archive.read_bytes())
    data[data.index(b"PK\1\2") + 6] = 127  # the version of zip that is needed to extract it
    archive.write_bytes(data)
    [version] = versions_of(tmp_path / "a.lab")
    with pytest.raises(EntonaError, match="is damaged"):
        version.content()


def test_restoring_by_command_can_itself_be_undone(entona, tmp_path):
    files = [tmp_path / "corpus" / name for name in ("a.phn", "b.phn", "c.phn")]
    files[0].parent.mkdir()
    for path in files:
        path.write_text("first")
    for path in files[:2]:
        rewrite(path, "trained", "Train")
    rewrite(files[2], "mended", "Relabel")
    rows = [line.split("\t") for line in entona("restore", "corpus")[1].splitlines()]
    assert [(r[0], *r[3:]) for r in rows] == [
        ("1", "a.phn and 1 more", "Train"),
        ("2", "c.phn", "Relabel"),
    ]
    assert entona("restore", "corpus", "--version", "1")[0] == 0
    assert [path.read_text() for path in files] == ["first", "first", "mended"]
    assert engine.restore_labels(files[0]) == [files[0]]
    assert files[0].read_text() == "trained"
    assert "choose from 1 to" in entona("restore", "corpus", "--version", "9")[2]
    versions_of(files[2])[0].archive.write_bytes(b"PK")
    assert "is damaged" in entona("restore", files[2], "--version", "1")[2]
    assert files[2].read_text() == "mended"


def test_the_output_of_annotate_opens_its_recording_and_takes_the_corrections(
    entona, recording_file, tmp_path
):
    audio = labelled_copy(recording_file, tmp_path / "takes" / "a.wav")
    theirs = audio.with_suffix(".TextGrid").read_bytes()
    assert entona("annotate", audio, "-o", "out")[0] == 0
    grid = tmp_path / "out" / "a.TextGrid"
    [source] = open_document(grid, fail).recordings
    assert (source.path, source.speech.segments.confidence.min() < 1) == (audio, True)
    assert save_label_files(tiers.relabel(source, 0, 1, "Marie"), fail) == [grid]
    assert audio.with_suffix(".TextGrid").read_bytes() == theirs
    save_project(open_document(grid, fail), tmp_path / "p.entona")
    assert load_project(tmp_path / "p.entona").recordings[0].chosen_labels == grid


def test_the_aligners_labels_are_restored_as_the_aligners(talk_file, tmp_path):
    shutil.copytree(talk_file.parent, tmp_path / "talk")
    source = open_recording(tmp_path / "talk" / talk_file.name, fail)
    save_label_files(source.corrected(tiers=source.tiers[:1]), fail)
    assert engine.restore_labels(tmp_path / "talk") == [source.path.with_suffix(".TextGrid")]
    labels = open_recording(source.path, fail).speech.labels
    assert (len(labels.phones), count_manual(labels, labels.span)) == (len(source.tiers[1]), 0)


def test_a_label_file_of_any_name_is_used_in_place_of_those_beside(
    entona, recording_file, tmp_path
):
    audio = labelled_copy(recording_file, tmp_path / "a.wav")
    labels = own_labels(recording_file)
    write_annotation(
        tmp_path / "bo" / "second.phn", Labels(labels.span, labels.tiers[1:]), fail, rate=16000
    )
    chosen = shutil.move(tmp_path / "a.TextGrid", tmp_path / "bo" / "a (checked).bak")
    assert entona("render", audio, "--labels", chosen, "-o", "b.wav", "--also", "textgrid")[0] == 0
    assert "<breath>" in (tmp_path / "b.TextGrid").read_text()
    assert "holds a transcript" in entona("render", audio, "--labels", "a.txt", "-o", "c.wav")[2]
    assert "open the recording" in entona("render", "bo/second.phn", "-o", "c.wav")[2]


def test_a_new_textgrid_does_not_silently_replace_one_that_was_not_read(recording_file, tmp_path):
    audio, labels = labelled_copy(recording_file, tmp_path / "a.wav"), own_labels(recording_file)
    write_annotation(tmp_path / "a.lab", Labels(labels.span, labels.tiers[1:]), fail)
    source = open_recording(audio, fail, label_file=tmp_path / "a.lab")
    assert not save_warning(source, source.label_files)
    more = tiers.add_tier(source, "tones", points=True)
    assert "a.TextGrid has other labels" in save_warning(more, source.label_files)
