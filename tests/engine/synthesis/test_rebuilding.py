"""What a rebuild keeps: projects, bans, loaded voices, and the old voice if it fails."""

import os
import shutil
import subprocess
import sys
from functools import partial
from pathlib import Path

import numpy as np
import pytest
import soundfile

from engine.corpus.layouts.status import Review, Status, save_reviews
from engine.corpus.pruning import Outlier
from engine.document.model import Document, Sentence
from engine.document.sources import synthesize
from engine.formats.audio import open_audio
from engine.formats.cache import cache_root
from engine.formats.files import write_text
from engine.project.project_file import load_project, save_project
from engine.signal.resample import resample
from engine.speech.errors import EntonaError, ignore
from engine.synthesis.unit_selection.voice.audio_writer import origin_of
from engine.synthesis.unit_selection.voice.bans import banned_rows, save_bans
from engine.synthesis.unit_selection.voice.build import build_voice
from engine.synthesis.unit_selection.voice.origins import corpus_of, voices_built_from
from engine.synthesis.unit_selection.voice.staging import claimed
from engine.synthesis.unit_selection.voice.store import load_voice, user_voices
from tests.support import FIXTURES, ROOT, fail, write

SMALL = FIXTURES / "voice-1"
TEXTS = [row.split("\t")[1] for row in (SMALL / "transcripts.tsv").read_text().splitlines()]


@pytest.fixture(scope="module")
def originals(tmp_path_factory):
    unwanted = shutil.ignore_patterns("*.npy", "*.json")
    return shutil.copytree(SMALL, tmp_path_factory.mktemp("corpora") / "all", ignore=unwanted)


@pytest.fixture
def corpus(originals):
    """The same files at the same place for each test, so that they are analysed once."""
    yield shutil.copytree(originals, folder := originals.with_name("one"), copy_function=os.link)
    shutil.rmtree(folder)


@pytest.fixture
def build(corpus, tmp_path):
    def run(notify=fail, progress=ignore, **options):
        return build_voice(corpus, tmp_path / "out" / "v", "en", "", notify, progress, **options)

    return run


def contents(folder):
    return {p.relative_to(folder): p.is_file() and p.read_bytes() for p in folder.rglob("*")}


def used(text, voice):
    return {unit.recording for unit in synthesize(text, voice, ignore).units}


def move_a_boundary(corpus):
    grid = corpus / "1.TextGrid"
    write_text(grid, grid.read_text("utf-8").replace("0.362\n", "0.35\n"))


def test_a_correction_costs_one_recording_and_no_training(corpus, build, monkeypatch):
    before = build()
    monkeypatch.setattr("engine.synthesis.unit_selection.voice.build._MOST_DRIFT", 0.5)
    monkeypatch.setattr("engine.synthesis.unit_selection.voice.build.learn", None)
    opened = set()
    voice = "synthesis.unit_selection.voice"
    for module in ("corpus.recording_analysis", f"{voice}.measure", f"{voice}.audio_writer"):
        spy = f"engine.{module}.open_audio"
        monkeypatch.setattr(spy, lambda path: opened.add(path.name) or open_audio(path))
    move_a_boundary(corpus)
    after = build()
    assert opened == {"1.opus"}
    assert set(after.units["start"]) - set(before.units["start"]) >= {round(0.35 * after.rate)}
    assert np.array_equal(after.models.hmms.signatures, before.models.hmms.signatures)
    assert len(list(after.folder.glob("index-*"))) == 1
    assert used(TEXTS[0], after) == used(TEXTS[0], before) == {"1"}


def test_projects_bans_and_a_loaded_voice_outlive_any_change(corpus, build, tmp_path):
    old = build()
    sources = [synthesize(text, old, fail) for text in TEXTS]
    save_project(Document(tuple(map(Sentence, sources))), tmp_path / "p.entona")
    save_bans(old, [ban := sources[1].units[9]])
    sounds = [source.speech.sound.samples for source in sources]

    retake = resample(soundfile.read(corpus / "1.opus", dtype="float32")[0], 24_000, 48_000)
    for name in ("1.opus", "1.TextGrid", "3.opus"):
        (corpus / name).unlink()
    write(corpus / "1.wav", np.pad(0.1 * retake, (9000, 0)), 48_000)
    save_reviews(corpus, {"2.opus": Review(Status.EXCLUDED)})
    new = build(notify=(notices := []).append)

    assert "stays at 24000 Hz" in notices[-1]
    assert [each.name for each in new.recordings] == ["1~2"]
    assert new.recordings[0].gain == pytest.approx(old.recordings[0].gain + 20, abs=0.5)
    assert used(TEXTS[1], new) | used(TEXTS[2], new) == {"1~2"}
    assert new.units_at(banned_rows(new)) == (ban,)
    for sentence, sound in zip(load_project(tmp_path / "p.entona").sentences, sounds, strict=True):
        assert np.array_equal(sentence.source.speech.sound.samples, sound)
    assert np.array_equal(synthesize(TEXTS[0], old, fail).speech.sound.samples, sounds[0])

    save_reviews(corpus, {"2.opus": Review(Status.CHECKED)})
    assert [each.name for each in build(ignore).recordings] == ["1~2", "2"]


def test_a_pruned_phone_is_used_only_in_its_own_sentence(build, monkeypatch):
    pruned = Outlier("1", 3, None, "p", 9.0, "long", restored=False)  # of “painted”
    monkeypatch.setattr("engine.synthesis.unit_selection.voice.build.outliers", lambda *_: [pruned])
    voice = build()
    halves = set(voice.units_at([6, 7]))
    assert np.flatnonzero(voice.left_out).tolist() == [6, 7]
    assert halves <= set(synthesize(TEXTS[0], voice, fail).units)
    assert not halves & set(synthesize("We painted the pot.", voice, fail).units)


def test_a_sentence_comes_back_though_its_labels_differ_from_the_dictionary(corpus, build):
    grid = corpus / "1.TextGrid"
    write_text(grid, grid.read_text("utf-8").replace('"ˈeɪ"', '"ˈɛ"'))
    voice = build()
    units = synthesize(TEXTS[0], voice, fail).units
    assert units == voice.units_at(np.arange(len(units)))


def test_a_cancelled_build_changes_nothing(corpus, build, tmp_path):
    def cancel(when, done):
        if done >= when:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        build(progress=partial(cancel, 0.9))
    assert not (tmp_path / "out").exists()
    before = contents(build().folder.parent)
    move_a_boundary(corpus)
    for when in (0.2, 0.9, 1):
        with pytest.raises(KeyboardInterrupt):
            build(progress=partial(cancel, when))
        assert contents(tmp_path / "out") == before


def test_a_killed_build_goes_on_where_it_was(corpus, build, tmp_path, monkeypatch):
    script = (
        "import os, sys, pathlib, engine.formats.cache as cache\n"
        "corpus, voice, root = map(pathlib.Path, sys.argv[1:])\n"
        "cache.cache_root = lambda kind: root / kind\n"
        "from engine.synthesis.unit_selection.voice.build import build_voice\n"
        "build_voice(corpus, voice, 'en', '', print, lambda done: done > 0.9 and os._exit(9))"
    )
    move_a_boundary(corpus)  # so that there is something to measure
    places = corpus, tmp_path / "out" / "v", cache_root().parent
    assert subprocess.run([sys.executable, "-c", script, *places], cwd=ROOT).returncode == 9
    monkeypatch.setattr("engine.synthesis.unit_selection.voice.build.measure", fail)
    voice = build()
    assert (len(voice.recordings), list(voice.folder.glob(".*"))) == (3, [])


def test_two_builds_do_not_write_one_voice(build, tmp_path):
    with claimed(tmp_path / "out" / "v"), pytest.raises(EntonaError, match="being built"):
        build()


def test_a_long_recording_is_split_at_its_pauses(tmp_path, monkeypatch):
    monkeypatch.setattr("engine.synthesis.unit_selection.voice.build.LONGEST", 5.0)
    (corpus := tmp_path / "story").mkdir()
    sounds = [soundfile.read(SMALL / f"{number}.opus")[0] for number in (1, 2, 3)]
    write(corpus / "all.wav", np.concatenate(sounds), 24_000)
    (corpus / "all.txt").write_text(f"{TEXTS[0]} “{TEXTS[1]}” {TEXTS[2]}", "utf-8")
    voice = build_voice(corpus, tmp_path / "v", "en", "", fail)
    assert [each.text for each in voice.recordings] == [TEXTS[0], f"“{TEXTS[1]}”", TEXTS[2]]
    assert origin_of(voice.recordings[1].name) == ("all", pytest.approx(3.9, abs=0.2))
    assert used(TEXTS[2], voice) == {voice.recordings[2].name}


def test_a_voice_built_onto_itself_keeps_its_audio_and_can_be_aligned_anew(tmp_path, entona):
    folder = shutil.copytree(SMALL, tmp_path / "v")
    move_a_boundary(folder)
    moved = round(0.35 * 24_000)
    assert entona("voice", "build", folder, "-o", folder)[0] == 0
    assert moved in load_voice(folder).units["start"]
    assert entona("voice", "build", folder, "-o", folder, "--realign")[0] == 0
    assert moved not in load_voice(folder).units["start"]
    assert "0.35\n" not in (folder / "1.TextGrid").read_text("utf-8")
    audio = {path.name: path.read_bytes() for path in folder.glob("*.[of]*")}
    assert audio == {path.name: path.read_bytes() for path in SMALL.glob("*.opus")}
    assert not list(folder.glob("*.npy"))


def test_only_the_user_knows_where_a_voice_came_from(corpus, build, tmp_path):
    voice = build()
    assert (voices_built_from(corpus), corpus_of(voice.folder)) == ([voice.folder], corpus)
    assert not any(
        tmp_path.name.encode() in (data or b"") for data in contents(voice.folder).values()
    )
    shutil.copy(FIXTURES / "builds-1.json", user_voices().with_name("builds.json"))
    assert voices_built_from(corpus) == []
    assert corpus_of(Path("/voices/ana")) == Path("/")


def test_a_cluster_builds_the_same_voice(corpus, build, tmp_path):
    distributed = pytest.importorskip("distributed")
    alone = contents(build().folder)
    other = shutil.copytree(corpus, tmp_path / "other")  # of which nothing is remembered
    with distributed.LocalCluster(
        n_workers=1, threads_per_worker=1, host="127.0.0.1", dashboard_address=None
    ) as cluster:
        address = cluster.scheduler_address
        voice = build_voice(other, tmp_path / "v", "en", "", fail, scheduler=address)
    assert contents(voice.folder) == alone


def test_a_scheduler_without_dask_is_one_line(corpus, entona, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    status, _, errors = entona("voice", "build", corpus, "-o", "v", "--scheduler", "127.0.0.1:1")
    assert (status, errors.count("\n"), "entona[cluster]" in errors) == (1, 1, True)
