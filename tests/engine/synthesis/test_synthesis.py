import shutil
import weakref
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
import soundfile

from engine.document.edited_sentence import EditedSentence
from engine.document.model import Sentence
from engine.document.sources import synthesize
from engine.edits.units.units import unit_spans
from engine.signal.splice import Piece, splice
from engine.speech.curve import amplitude, semitones
from engine.speech.errors import ignore
from engine.speech.phones import Manner, manner_of
from engine.synthesis.unit_selection.join import runs
from engine.synthesis.unit_selection.join_options import Joined, JoinOptions, with_smooth_pitch
from engine.synthesis.unit_selection.melody import questions
from engine.synthesis.unit_selection.method import METHOD, PARTS, method_of, save_method
from engine.synthesis.unit_selection.select import select_units
from engine.synthesis.unit_selection.targets import targets_for
from engine.synthesis.unit_selection.voice.store import own_folder
from tests.support import (
    FIXTURES,
    RATE,
    cents,
    fail,
    heard_pitch,
    level,
    praat_pitch,
    samples_of,
    typed_take,
    voiced,
)


def targets_of(take):
    source = take.sentence.source
    return targets_for(source.utterance, source.voice, fail)


def test_each_unit_says_its_half_phone(sentence, voice):
    source = sentence.sentence.source
    found = voice.contexts[[voice.row_of(unit) for unit in source.units]]
    wanted = targets_for(source.utterance, voice, ignore).contexts
    assert found[["phone", "half"]].tolist() == wanted[["phone", "half"]].tolist()


@pytest.mark.parametrize("number", [3, 200, 777, 1400])
def test_a_sentence_of_the_corpus_comes_back_as_that_recording(voice, number):
    recording = voice.recordings[number]
    take = typed_take(recording.text)
    units, edges = take.sentence.source.units, take.sentence.source.unit_edges
    start, stop = np.rint(edges[[2, -3]] * voice.rate).astype(int)
    original = soundfile.read(voice.folder / recording.file)[0][units[2].start : units[-3].end]
    assert (
        np.abs(samples_of(take)[start:stop, 0] / amplitude(recording.gain) - original).max() < 1e-4
    )


def test_phrases_of_the_corpus_are_said_with_fewer_joins(voice):
    def joins(*parts):
        sources = [synthesize(text, voice, fail, method=METHOD.using(parts)) for text in texts]
        return sum(len(runs(source.units, source.utterance)) for source in sources)

    texts = [f"So {recording.text}" for recording in voice.recordings[200:1400:100]]
    assert joins("phrases") < 0.9 * joins("no-phrases")


def test_kept_units_stay_and_banned_ones_go(sentence, voice):
    units, targets = sentence.sentence.source.units, targets_of(sentence)
    other = voice.units_at(voice.rows_of(targets.kinds[4])[:1])[0]
    chosen = select_units(targets, {4: other}, bans=units[10:20])
    assert chosen[4] == other != units[4]
    assert not set(chosen) & set(units[10:20])
    assert chosen[40:] == units[40:]


def test_asking_for_a_prosody_gets_units_that_are_nearer_to_it(sentence, voice):
    def mean_prosody(change):
        units = select_units(targets.asking_for(targets.prosody + change), {})
        return voice.models.prosody[[voice.row_of(unit) for unit in units]].astype(float).mean(0)

    targets = targets_of(sentence)
    assert (mean_prosody([3, 4, 0.3]) - mean_prosody([-3, -4, -0.3]) > [2, 1, 0.15]).all()


@pytest.mark.parametrize("name", [name for names in PARTS.values() for name in names])
def test_every_part_chooses_units_of_the_right_phones(name, voice):
    source = synthesize("A big zoo.", voice, fail, method=METHOD.using([name]))
    rows = [voice.row_of(unit) for unit in source.units]
    assert voice.kinds[rows].tolist() == targets_for(source.utterance, voice, fail).kinds.tolist()


def test_a_method_is_kept_with_its_voice_and_the_command_line_overrules_it(voice, entona):
    def said(*flags):
        assert entona("say", "Seven yellow whales were singing.", "-o", "x.wav", *flags)[0] == 0
        return Path("x.wav").read_bytes()

    usual = said()
    save_method(voice, METHOD.using(["max-min", "a-star-3"]))
    assert said() != usual == said("--method", "STD, viterbi")
    assert "choose from clusters" in entona("say", "A.", "-o", "x.wav", "--method", "fast")[2]
    shutil.copy(FIXTURES / "method-1.json", own_folder(voice) / "method.json")
    assert method_of(voice) == METHOD.using(["hmm", "rms"])


def test_a_stored_method_that_does_not_exist_is_traced_to_its_file(voice, entona):
    save_method(voice, METHOD.using(["hmm"]))
    path = own_folder(voice) / "method.json"
    path.write_text(path.read_text().replace("hmm", "fast"))
    assert f"{path}: There is no selection method “fast”" in entona("say", "A.", "-o", "x.wav")[2]


def test_predicted_prosody_is_heard(sentence):
    source, targets = sentence.sentence.source, targets_of(sentence)
    vowels = np.repeat(
        [manner_of(p.symbol) is Manner.VOWEL for p, _ in source.utterance.segments], 2
    )
    errors = []
    for share in (0, 0.5, 1):
        take = EditedSentence(Sentence(replace(source, join_options=JoinOptions(predicted=share))))
        edges = take.sentence.source.unit_edges
        pitch = semitones(heard_pitch(take, (edges[1:] + edges[:-1]) / 2, ceiling=300))
        apart = np.column_stack([pitch, np.log(np.diff(edges))]) - targets.prosody[:, ::2]
        errors.append(np.nanmedian(np.abs(apart[vowels]), 0))
    assert (np.diff(errors, axis=0) < 0).all()
    assert errors[-1][0] < 0.3


@pytest.mark.parametrize("text", ["Is the soup warm?", "Did you call your mother?", "Ready?"])
def test_a_question_rises(text):
    take = typed_take(text)
    pitch = semitones(
        heard_pitch(take, np.arange(*list(take.labels.words.spoken())[-1].span, 0.01))
    )
    pitch = pitch[np.isfinite(pitch)]
    assert np.median(pitch[-4:]) > np.percentile(pitch, 20) + 1.5


def test_a_question_word_lets_it_fall(voice):
    utterance = typed_take("Where is the soup?").sentence.source.utterance
    assert not len(questions(utterance, voice.language))


def test_a_long_text_is_spoken_one_sentence_at_a_time(voice, entona, monkeypatch):
    alive, most = weakref.WeakSet(), []

    def counting(*arguments, **options):
        alive.add(source := synthesize(*arguments, **options))
        most.append(len(alive))
        return source

    monkeypatch.setattr("engine.script.synthesis_options.synthesize", counting)
    assert entona("say", "Go. " * 90, "-o", "x.wav")[0] == 0
    assert (len(most), max(most) < 70) == (90, True)


def test_labels_and_units_cover_the_sound(sentence):
    assert [w.label for w in sentence.labels.words.spoken()][:3] == ["Mary", "rolled", "the"]
    assert sentence.segments.edges[-1] * sentence.rate == pytest.approx(len(samples_of(sentence)))
    assert (np.diff(unit_spans(sentence)) > 0).all()
    assert not samples_of(sentence)[:100].any()


@pytest.mark.parametrize("offset", [0, 31, 67, 101])
def test_voiced_pieces_meet_in_phase(offset):
    samples = voiced(125, 1, 0, noise=0).astype(np.float32)
    marks = np.arange(127, len(samples), 128.0)
    whole = splice(
        [Piece(samples, marks, 2000, 6000), Piece(samples, marks, 8000 + offset, 13000)], RATE
    )
    assert set(np.diff(whole.marks)) == {128}
    assert np.abs(whole.samples[128:] - whole.samples[:-128]).max() < 1e-3
    assert cents(praat_pitch(whole.samples, RATE, whole.edges[1] / RATE), 125) < 1


def test_a_smoothed_join_has_no_step_of_pitch_or_level():
    def piece(period, gain):
        samples = gain * voiced(RATE / period, 1, 0, noise=0).astype(np.float32)
        return Piece(samples, np.arange(period - 1.0, len(samples), period), 2000, 8000)

    whole = splice([piece(128, 1), piece(112, 0.6)], RATE, matched=True)
    cut, end = whole.edges[1:]
    edges = np.r_[0, cut + 700 * np.arange(-3, 4), end].astype(float)
    joined = with_smooth_pitch(Joined(whole.samples, RATE, whole.marks, edges), [4], whole.jumps)
    cut = int(joined.edges[4])
    far, before, after = praat_pitch(
        joined.samples, RATE, (cut + np.array([-4000, -250, 250])) / RATE
    )
    assert cents(far, 125) < 2
    assert cents(after, before) < 50 < 200 < cents(128, 112)
    assert (
        abs(level(joined.samples[cut - 120 : cut]) - level(joined.samples[cut : cut + 120])) < 1.5
    )
    assert np.array_equal(joined.samples[:3000], whole.samples[:3000])
