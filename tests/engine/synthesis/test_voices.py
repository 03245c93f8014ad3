import json
import shutil

import numpy as np
import pytest
import soundfile

import engine
from engine.analysis.trace import Track
from engine.corpus.layouts.discovery import read_corpus
from engine.document.edited_sentence import synthesized_source
from engine.document.model import Document
from engine.edits.prosody import shaping
from engine.edits.words.wording import change_voice
from engine.project.project_file import load_project, save_project
from engine.speech.errors import EntonaError, ignore
from engine.synthesis.unit_selection.voice.store import load_voice
from tests.support import FIXTURES, SHARED, fail, praat_tiers, typed_take, write


@pytest.fixture
def corpus(voice, tmp_path):
    folder = tmp_path / "my corpus"
    folder.mkdir()
    for number, recording in enumerate(voice.recordings[100:104]):
        write(folder / f"take{number}.wav", *soundfile.read(voice.folder / recording.file))
        (folder / f"take{number}.txt").write_text(recording.text, "utf-16")
    return folder


@pytest.fixture
def small(tmp_path):
    return shutil.copytree(FIXTURES / "voice-1", tmp_path / "small")


def test_the_bundled_voice_is_whole_small_and_says_it_is_synthetic(voice, entona):
    assert all((voice.folder / recording.file).is_file() for recording in voice.recordings)
    assert {r.domain for r in voice.recordings} == {"general", "weather", "announcements"}
    assert sum(path.stat().st_size for path in voice.folder.rglob("*")) < 50e6
    assert "Synthetic speech" in entona("voice", "list")[1]


def test_the_corpus_holds_none_of_the_test_sentences(voice, shared):
    tests = [shared / "sentences.txt", FIXTURES.parent / "benchmarks" / "sentences.txt"]
    held_out = {line for path in tests for line in path.read_text("utf-8").splitlines()}
    assert not held_out & {recording.text for recording in voice.recordings}


def test_build_install_and_speak(corpus, entona):
    (corpus / "broken.wav").write_bytes(b"RIFF")
    (corpus / "broken.txt").write_text("Hello.")
    status, output, errors = entona("voice", "build", corpus, "--description", "Mine")
    assert (status, "4 recordings" in output, "Skipped broken" in errors) == (0, True, True)
    assert "my corpus\ten" in entona("voice", "list")[1]
    built = load_voice("my corpus")
    words = [label for *_, label in praat_tiers(built.folder / "take0.TextGrid")[0][1] if label]
    assert words == built.recordings[0].text.replace(",", "").rstrip(".").split()
    assert entona("say", built.recordings[0].text, "--voice", "my corpus", "-o", "x.wav")[0] == 0


def test_a_voice_of_another_language_reads_the_text_again_and_keeps_the_edits(corpus, tmp_path):
    spanish = load_voice(engine.build_voice(corpus, tmp_path / "es", language="es"))
    english = typed_take("Chocolate 2.")
    english = shaping.shift(english, english.span, Track.PITCH, 2)
    take = change_voice(english, spanish, ignore)
    assert [word.label for word in take.labels.words.spoken()] == ["Chocolate", "dos"]
    assert take.sentence.edits.pitch
    save_project(Document((take.sentence,)), tmp_path / "a.entona")
    assert (
        load_project(tmp_path / "a.entona").sentences[0].source.units
        == synthesized_source(take).units
    )


def test_a_missing_phone_is_replaced_with_a_warning(small):
    with pytest.warns(engine.EntonaWarning, match="has no /ʒ/"):
        assert engine.say("Azure.", voice=small).duration > 0.5


def test_a_failed_build_leaves_the_old_voice(corpus, small, entona):
    before = (small / "units.npy").read_bytes()
    for path in corpus.glob("*.txt"):
        path.write_text("😀", "utf-8")
    assert entona("voice", "build", corpus, "-o", small)[0] == 1
    assert (small / "units.npy").read_bytes() == before
    assert not list(small.parent.glob(".entona*"))


def test_a_build_never_replaces_other_files(corpus, entona):
    status, _, errors = entona("voice", "build", corpus, "-o", corpus)
    assert (status, "holds other files" in errors) == (1, True)


def test_a_voice_is_a_corpus_and_can_be_rebuilt_in_place(small):
    (small / "notes.md").write_text("Mine")
    before = [recording.text for recording in load_voice(small).recordings]
    engine.build_voice(small, small)
    assert [recording.text for recording in load_voice(small).recordings] == before
    assert (small / "notes.md").read_text() == "Mine"


def test_festvox_layout(tmp_path):
    for folder in ("etc", "wav"):
        (tmp_path / folder).mkdir()
    write(tmp_path / "wav" / "a1.wav", np.zeros(10))
    (tmp_path / "etc/txt.done.data").write_text('( a1 "Say \\"hi\\"." )\r\n')
    assert [(e.text, e.domain) for e in read_corpus(tmp_path, fail)] == [('Say "hi".', "general")]


def test_real_speech_builds(shared, tmp_path):
    entries = read_corpus(SHARED / "arctic-slt", fail)[:20]
    for entry in entries:
        shutil.copy(entry.audio, tmp_path)
    (tmp_path / "transcripts.tsv").write_text(
        "".join(f"{e.audio.name}\t{e.text}\n" for e in entries)
    )
    assert len(load_voice(engine.build_voice(tmp_path, tmp_path / "slt")).recordings) == 20


def test_no_path_leads_out_of_a_voice(small, tmp_path):
    manifest = json.loads((small / "voice.json").read_text("utf-8"))
    for row in manifest["recordings"]:
        shutil.copy(small / row[0], tmp_path)
        row[0] = f"../{row[0]}"
    (small / "voice.json").write_text(json.dumps(manifest))
    with pytest.raises(EntonaError, match="outside it"):
        engine.say("A.", voice=small)


@pytest.mark.parametrize("name", ["units.npy", "contexts.npy", "cepstra.npy", "voice.json"])
@pytest.mark.parametrize("keep", [0, 200])
def test_a_damaged_voice_is_named(small, name, keep):
    (small / name).write_bytes((small / name).read_bytes()[:keep])
    with pytest.raises(EntonaError, match="damaged"):
        load_voice(small)
