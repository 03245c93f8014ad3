from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.document.edits.wording import swap_units, unit_spans
from engine.signal.splice import Piece, splice
from engine.speech.errors import ignore
from engine.synthesis.alternatives import alternatives, source_words
from engine.synthesis.join import runs
from engine.synthesis.search import viterbi
from engine.synthesis.select import select_units, targets_for
from tests.support import RATE, cents, praat_pitch, samples_of, typed_take, voiced


@given(st.lists(st.integers(1, 4), min_size=1, max_size=5), st.integers(0, 10**6))
def test_viterbi_agrees_with_brute_force(sizes, seed):
    random = np.random.default_rng(seed)
    costs = [random.random(size) for size in sizes]
    joins = [random.random((sizes[i - 1], size)) for i, size in enumerate(sizes)]

    def total(path):
        return sum(costs[i][c] + (i and joins[i][path[i - 1], c]) for i, c in enumerate(path))

    assert tuple(viterbi(costs, joins.__getitem__)) == min(product(*map(range, sizes)), key=total)


def test_each_unit_says_its_half_phone(sentence, voice):
    source = sentence.sentence.source
    found = voice.contexts[[voice.row_of(unit) for unit in source.units]]
    wanted = targets_for(source.utterance, voice, ignore)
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


def test_a_kept_unit_stays_and_the_search_goes_around_it(sentence, voice):
    source = sentence.sentence.source
    targets = targets_for(source.utterance, voice, ignore)
    other = alternatives(voice, targets, source.units, range(4, 5), 20)[-1].units[0]
    assert select_units(targets, voice, {4: other})[4] == other != source.units[4]


def test_swapping_a_phone_changes_only_its_sound(sentence, voice):
    source = sentence.sentence.source
    targets = targets_for(source.utterance, voice, ignore)
    found = alternatives(voice, targets, source.units, range(20, 22), 10)
    costs = [each.target_cost + each.join_cost for each in found]
    assert costs == sorted(costs)
    assert source_words(voice, *found[-1].units)
    before, after = samples_of(sentence), samples_of(swap_units(sentence, 20, found[-1].units))
    edge = round((unit_spans(sentence)[20, 0] - 0.06) * sentence.rate)
    assert np.array_equal(before[:edge], after[:edge])
    assert np.array_equal(before[-sentence.rate :], after[-sentence.rate :])
    assert not np.array_equal(before, after)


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
