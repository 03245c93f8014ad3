import json
import shutil
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.document.sources import synthesize
from engine.speech.errors import EntonaError
from engine.synthesis.unit_selection.features import FEATURES, SHAPE
from engine.synthesis.unit_selection.method import method_of
from engine.synthesis.unit_selection.voice.store import load_voice, own_folder
from engine.synthesis.unit_selection.weight_sets import (
    add_weights,
    delete_weights,
    use_weights,
    weight_sets,
)
from engine.synthesis.unit_selection.weights import NAMES, WEIGHTS, Weights
from engine.tuning import from_data
from engine.tuning.by_ear.genes import FACTORS
from engine.tuning.by_ear.graph import Answer, Verdict, ranking
from engine.tuning.by_ear.questions import begin, choose_sentences, next_question
from engine.tuning.by_ear.run import Run, load_run, merged, save_run
from engine.tuning.by_ear.strategies import STRATEGIES, answers_in
from engine.tuning.by_ear.surrogate import cpbil
from engine.tuning.from_data.clustering import rules_for
from engine.tuning.from_data.examples import Examples
from engine.tuning.from_pins import learn_from_pins
from tests.listener import Listener
from tests.support import FIXTURES, ROOT, fail

TEXTS = (ROOT / "tests/benchmarks/sentences.txt").read_text("utf-8").splitlines()
NO_JOINS = WEIGHTS.scaled({"join": 100, "join between phones": 50})


def answers(text):
    pairs = ([*each.replace("=", ">").split(">"), "=" in each] for each in text.split())
    return [Answer(a, b, Verdict.TIE if tie else Verdict.FIRST) for a, b, tie in pairs]


def test_the_worked_example_of_the_thesis():
    found = ranking(
        answers(
            "010111>010100 010101>100001 101010>100000 001110>001000 010111>010101 "
            "100000=001000 010111>100000"
        )
    )
    columns = zip(found.dominates, found.dominated, found.fitness, found.ranks, strict=True)
    assert dict(zip(found.candidates, columns, strict=True)) == {
        "010111": (5, 0, 5, 1),
        "010100": (0, 1, -1, 4),
        "010101": (1, 1, 0, 3),
        "100001": (0, 2, -2, 5),
        "100000": (0, 3, -3, 6),
        "101010": (2, 0, 2, 2),
        "001000": (0, 3, -3, 6),
        "001110": (2, 0, 2, 2),
    }
    assert found.consistency == 1


def test_a_cycle_is_broken_at_its_weakest_edge_and_lowers_consistency():
    found = ranking(answers("a>b a>b b>c c>a c>a c>d"))
    assert next(found.candidates[i] for i in np.argsort(found.ranks)) == "c"
    assert found.consistency == 0.25


@given(
    st.lists(st.tuples(st.integers(0, 6), st.integers(0, 6), st.sampled_from(Verdict)), min_size=1)
)
def test_any_answers_give_a_partial_order(rows):
    found = ranking([Answer(*row) for row in rows])
    assert found.fitness.sum() == 0
    assert (found.dominates + found.dominated < len(found.candidates)).all()


def test_cpbil_climbs_to_the_top():
    top = np.linspace(0.15, 0.85, len(FACTORS))
    found = cpbil(lambda genes: -((genes - top) ** 2).sum(1), np.random.default_rng(0))
    assert found == pytest.approx(top, abs=0.03)


def listened(strategy, wanted, count, listener=""):
    run = Run(listener, WEIGHTS, None, ("Hello.",), strategy)
    for _ in range(count):
        run, pair = run.with_pair()
        first, second = (np.linalg.norm(genes - wanted) for genes in pair)
        run = run.answered(Answer(*pair, Verdict(int(first > second))))
    return run


@pytest.mark.parametrize("strategy", STRATEGIES)
def test_a_run_resumes_exactly(strategy, tmp_path):
    run = listened(strategy, np.full(8, 0.8), 17)
    save_run(run, tmp_path / "run.json")
    resumed = load_run(tmp_path / "run.json")
    assert (resumed.with_pair()[1], resumed.best()) == (run.with_pair()[1], run.best())


def test_merged_listeners_meet_in_the_middle_and_each_counts_once():
    one, other = np.full((2, 8), 0.5)
    one[0] = other[1] = 1
    runs = listened("active", one, 42, "one"), listened("active", other, 42, "other")
    both = merged([*runs, runs[0].until(1)])
    assert both.asked == 84
    assert set(np.argsort(both.best())[-2:]) == {0, 1}
    with pytest.raises(EntonaError, match="cannot be merged"):
        merged([runs[0], replace(runs[1], cluster=1)])


def test_listening_brings_the_voice_nearer_to_the_listener(voice):
    listener = Listener(0)
    run = listener.listen(begin(voice, "simulated", None), voice, 42)
    least, before, after = (
        listener.total(each, TEXTS[:8], voice)
        for each in (listener.weights, WEIGHTS, run.weights(run.best()))
    )
    assert after - least < 0.6 * (before - least)


def test_pairs_that_sound_the_same_are_not_asked(voice):
    weightless = replace(WEIGHTS, table=WEIGHTS.table * (np.arange(6) != 2)[:, None])
    run = replace(begin(voice, "", 2), base=weightless)
    assert next_question(run, voice) is None
    run = begin(voice, "", 2)
    for _ in range(9):
        question = next_question(run, voice)
        assert question.sounds[0].units != question.sounds[1].units
        run = question.answered(Verdict.FIRST)
    assert sum(each.asked for each in answers_in(run.rounds)) == 9


def test_a_clusters_sentences_are_rich_in_its_sounds(voice):
    nasals, stops = (" ".join(choose_sentences(voice, WEIGHTS, cluster)) for cluster in (2, 4))
    assert sum(map(nasals.count, "mn")) > 2 * sum(map(stops.count, "mn"))


def test_pins_raise_agreement_on_unseen_sentences(voice):
    listener = Listener(0)
    learned = learn_from_pins(list(filter(None, (listener.pinned(t, voice) for t in TEXTS[8:20]))))
    before, after = (listener.agreement(w, TEXTS[:8], voice) for w in (WEIGHTS, learned.weights))
    assert learned.after > learned.before
    assert after > before + 0.05


@pytest.mark.parametrize("learner", from_data.LEARNERS)
def test_a_learner_finds_the_subcosts_that_matter(learner):
    subcosts = np.random.default_rng(0).random((400, 20, 6), np.float32)
    distances = subcosts @ np.array([0, 3, 0, 0, 1, -1], np.float32)
    shares = from_data.LEARNERS[learner](Examples(np.zeros(400, int), subcosts, distances))
    assert list(np.argsort(-shares)[:2]) == [1, 4]
    assert shares.min() >= 0


def test_the_cart_finds_the_feature_behind_the_clusters():
    profiles = np.arange(np.prod(SHAPE) * 5 // 6)[::7]
    stressed = np.unravel_index(profiles, SHAPE)[list(FEATURES).index("stress")] == 1
    shares = np.eye(2)[stressed.astype(int)] + np.random.default_rng(0).normal(
        0, 0.01, (len(profiles), 2)
    )
    rules = rules_for(profiles, np.ones(len(profiles)), shares)
    clusters = Weights(np.zeros((6, len(NAMES))), rules).clusters(profiles)
    assert not set(clusters[stressed]) & set(clusters[~stressed])


def test_tune_lowers_the_distance_and_can_be_taken_back(entona, voice, monkeypatch):
    monkeypatch.setattr(from_data, "_LEARNED_FROM", 6000)
    monkeypatch.setattr(from_data, "_HELD_OUT", 3000)
    before = synthesize(TEXTS[0], voice, fail).units
    status, output, _ = entona("tune", "john", "--method", "regression", "--json")
    distances = json.loads(output)
    assert (status, list(distances)) == (0, ["before", "after"])
    assert distances["after"] < distances["before"]
    assert synthesize(TEXTS[0], voice, fail).units != before
    assert not (voice.folder / "weights.json").exists()
    assert entona("voice", "weights", "john", "--use", "default")[1] == "* default\n  regression\n"
    assert synthesize(TEXTS[0], voice, fail).units == before


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("tune", "john", "--method", "magic"), "choose regression or genetic"),
        (("tune", FIXTURES / "voice-2"), "has 3 recordings"),
        (("voice", "weights", "john", "--use", "none"), "choose from default"),
        (("voice", "weights", "john", "--delete", "default"), "cannot be deleted"),
        (("say", "Hi.", "-o", "a.wav", "--weights", "none"), "no weights “none”"),
    ],
)
def test_refusals(entona, arguments, cause):
    status, _, errors = entona(*arguments)
    assert status == 1
    assert cause in errors


def test_sets_stay_with_a_voice_and_none_is_overwritten(tmp_path):
    voice = load_voice(shutil.copytree(FIXTURES / "voice-2", tmp_path / "voice"))
    names = [add_weights(voice, name, NO_JOINS) for name in ("mine", "mine", "default")]
    assert names == ["mine", "mine 2", "default 2"]
    use_weights(voice, "mine")
    assert (voice.folder / "weights.json").is_file()
    assert method_of(voice).pricing.weights.table == pytest.approx(NO_JOINS.table)
    delete_weights(voice, "mine")
    assert weight_sets(voice).in_use == "default"


@pytest.mark.parametrize("wrong", ['"pitch": -1', '"pitch": "much"', '"pitch": 1e9', '"pitch" 1'])
def test_damaged_weights_name_their_cure(voice, wrong):
    add_weights(voice, "mine", WEIGHTS)
    path = own_folder(voice) / "weights.json"
    path.write_text(path.read_text().replace('"pitch": 0.4', wrong))
    with pytest.raises(EntonaError, match=r"weights\.json is damaged.*Delete that file"):
        method_of(voice)


def test_the_stored_fixtures_open(voice):
    own_folder(voice).mkdir(parents=True)
    shutil.copy(FIXTURES / "weights-1.json", own_folder(voice) / "weights.json")
    weights = method_of(voice).pricing.weights
    assert weights.table[0, NAMES.index("join")] == 10
    run = load_run(FIXTURES / "answers-1.json")
    assert (run.listener, run.asked) == ("simulated", 9)
    assert next_question(run, voice)
