import numpy as np
import pytest

from engine.document.edits.units import unit_spans
from engine.signal.splice import Piece, splice
from engine.speech.errors import ignore
from engine.synthesis.join import runs
from engine.synthesis.targets import targets_for
from tests.support import RATE, cents, praat_pitch, samples_of, typed_take, voiced


def test_each_unit_says_its_half_phone(sentence, voice):
    source = sentence.sentence.source
    found = voice.contexts[[voice.row_of(unit) for unit in source.units]]
    wanted = targets_for(source.utterance, voice, ignore).contexts
    assert found[["phone", "half"]].tolist() == wanted[["phone", "half"]].tolist()


def test_a_sentence_of_the_corpus_needs_far_fewer_joins(sentence, voice):
    def joins_per_unit(source):
        return len(runs(source.units, source.utterance)) / len(source.units)

    known = [typed_take(r.text).sentence.source for r in voice.recordings[200:1000:100]]
    assert np.mean(list(map(joins_per_unit, known))) < 0.7 * joins_per_unit(
        sentence.sentence.source
    )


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
