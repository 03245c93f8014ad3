import json
import shutil

import numpy as np
import pytest
from numpy.lib.recfunctions import repack_fields

import engine
from engine.document.sources import synthesize
from engine.formats.cache import cache_of
from engine.speech.errors import EntonaError, ignore
from engine.synthesis.unit_selection.preselect import by_clusters, by_hmms
from engine.synthesis.unit_selection.targets import targets_for
from engine.synthesis.unit_selection.voice.contexts import kinds_of
from engine.synthesis.unit_selection.voice.models.cases import Attribute, Cases
from engine.synthesis.unit_selection.voice.models.hmm import Hmms
from engine.synthesis.unit_selection.voice.models.prosody import DURATION, ENERGY, PITCH, by_halves
from engine.synthesis.unit_selection.voice.models.trees import Questions
from engine.synthesis.unit_selection.voice.store import load_voice
from engine.synthesis.unit_selection.voice.upgrade import upgraded_contexts
from tests.support import FIXTURES, fail


@pytest.fixture(scope="module")
def targets(sentence, voice):
    return targets_for(sentence.sentence.source.utterance, voice, fail)


def test_a_tree_finds_the_context_that_matters_and_its_divergence_is_kullback_leiblers(voice):
    contexts, phones = voice.contexts[:30_000], voice.language.phones
    stressed = contexts["stress"] == 1
    values = np.random.default_rng(0).normal(1.5 * stressed, 1)[:, None]
    questions = Questions.about(contexts, phones.distances)
    hmms = Hmms.train(contexts, [values] * 4, questions, 2 * len(phones.symbols))
    rows = np.flatnonzero(kinds_of(contexts) == 2 * phones.symbols.index("t"))
    leaves = hmms.forest.leaves_of(contexts[rows])[:, 2]
    assert np.abs(hmms.spectra[leaves, 0] - 1.5 * stressed[rows]).mean() < 0.2
    first, second = (values[rows[leaves == leaf]] for leaf in (leaves.min(), leaves.max()))
    grid = np.linspace(-12, 12, 5000)
    p, q = (np.exp(-((grid - v.mean()) ** 2) / v.var() / 2) / v.std() for v in (first, second))
    divergence = np.trapezoid((p - q) * np.log(p / q), grid) / np.sqrt(2 * np.pi)
    assert hmms.from_leaf(leaves.min())[-1] / 8 == pytest.approx(divergence, abs=0.07)


def distances(hmms, leaves, rows):
    """The divergence from the model with these leaves to each unit, computed in full."""
    return hmms.divergences[hmms.row_starts[leaves] + hmms.signatures[rows]].sum(-1, dtype=int)


def test_the_heap_finds_the_same_nearest_models_as_a_full_comparison(targets, voice):
    hmms, few = voice.models.hmms, targets.part(range(2, 20))
    for found, kind, leaves in zip(by_hmms(few, 50), few.kinds, few.leaves, strict=True):
        everything = np.sort(distances(hmms, leaves, voice.rows_of(kind)))
        assert distances(hmms, leaves, found).tolist() == everything[:50].tolist()


def test_a_cluster_holds_units_of_the_same_half_phone_and_mostly_the_same_neighbour(targets, voice):
    found = voice.contexts[by_clusters(targets, 12)]
    assert (kinds_of(found.ravel()).reshape(found.shape) == targets.kinds[:, None]).all()
    assert (found["near"] == targets.contexts["near"][:, None]).mean() > 0.7


def test_a_new_problem_takes_the_solution_of_the_case_that_differs_least():
    attributes = Attribute(2, 10), Attribute(2, 5)
    problems, solutions = np.array([[1, 1], [1, 1], [2, 2]]), np.array([[1.0], [3.0], [9.0]])
    answers = Cases.of(attributes, problems, solutions).solve(
        attributes, np.array([[1, 2], [2, 1]])
    )
    assert answers[:, 0] == pytest.approx([2, 9], abs=0.1)


def test_halves_lie_on_the_line_between_their_phones_centres(targets):
    phones = np.array([[0, -20, np.log(0.1)], [3, -26, np.log(0.2)]])
    halves = by_halves(phones, targets.contexts[2:6])
    assert halves[:, PITCH] == pytest.approx([0, 0.5, 2, 3])
    assert halves[:, ENERGY] == pytest.approx([-20, -21, -24, -26])
    assert np.exp(halves[:, DURATION]) == pytest.approx([0.05, 0.05, 0.1, 0.1])


def test_predicted_prosody_follows_the_speakers(voice):
    rows = np.flatnonzero(np.isin(voice.units["recording"], range(300, 330)))
    spoken = voice.contexts["phone"][rows] > 0
    predicted, real = voice.models.cases.predict(voice.contexts[rows]), voice.models.prosody[rows]
    for column in (PITCH, ENERGY, DURATION):
        assert np.corrcoef(predicted[spoken, column], real[spoken, column])[0, 1] > 0.5


def test_the_trie_finds_the_longest_phrase_and_never_runs_into_the_next_recording(voice):
    trie = voice.phrases
    words, owners = voice.contexts["word"][trie.starts], voice.units["recording"][trie.starts]
    for start in range(100, 9000, 700):
        asked = words[start : start + 9].tolist()
        count, places = trie.longest(asked)
        assert count >= (owners[start : start + 9] == owners[start]).sum()
        for place in places:
            assert words[place : place + count].tolist() == asked[:count]
            assert owners[place] == owners[place + count - 1]


def test_the_upgrade_finds_the_stress_groups_that_a_build_does(voice):
    old = repack_fields(voice.contexts[list(voice.contexts.dtype.names[:-2])])
    assert (upgraded_contexts(old)["opens_group"] == voice.contexts["opens_group"]).mean() > 0.999


@pytest.mark.parametrize("name", ["voice-1", "voice-2"])
def test_a_released_voice_says_its_own_sentence_and_a_new_one_and_is_not_written(name, tmp_path):
    folder = shutil.copytree(FIXTURES / name, tmp_path / "voice")
    files = sorted(folder.rglob("*"))
    voice = load_voice(folder)
    own = synthesize(voice.recordings[1].text, voice, fail)
    assert {unit.recording for unit in own.units} == {voice.recordings[1].name}
    assert synthesize("Is it new?", voice, ignore).speech.span.length > 0.5
    assert sorted(folder.rglob("*")) == files


def test_a_damaged_or_missing_cache_changes_nothing(tmp_path):
    def spoken():
        (folder / "voice.json").touch()  # so that it is loaded again
        return engine.say(text, voice=folder).samples

    folder = shutil.copytree(FIXTURES / "voice-1", tmp_path / "voice")
    text = json.loads((folder / "voice.json").read_text("utf-8"))["recordings"][0][1]
    first, cache = spoken(), cache_of(folder)
    assert np.array_equal(first, spoken())
    for path in filter(lambda path: path.is_file(), cache.rglob("*")):
        path.write_bytes(path.read_bytes()[:500])
    assert np.array_equal(first, spoken())
    shutil.rmtree(cache)
    cache.write_text("not a folder")
    assert np.array_equal(first, spoken())


@pytest.mark.parametrize("name", ["clusters.order", "hmms.forest.no", "hmms.forest.leaves"])
def test_models_that_point_nowhere_are_refused(name, tmp_path):
    folder = shutil.copytree(FIXTURES / "voice-2", tmp_path / "voice")
    [path] = folder.glob(f"index-*/models/{name}.npy")
    np.save(path, np.load(path) + 10**6)
    with pytest.raises(EntonaError, match="damaged"):
        load_voice(folder)
