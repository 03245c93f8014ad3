"""Listening tests made from stimulus sets, taken by simulated listeners."""

import csv
from collections import Counter
from itertools import product
from pathlib import Path

import numpy as np
import pytest
from scipy import optimize, special, stats

import engine
from engine.tuning.listening.design import load_test
from engine.tuning.listening.factors import factors_of, positions_of
from engine.tuning.listening.logistic import fit_logistic
from engine.tuning.listening.results import (
    ListenerResponses,
    Reply,
    ResponseTiming,
    save_responses,
    trials_left,
)
from engine.tuning.listening.sensitivity import abx_d_prime, ax_d_prime
from engine.tuning.listening.sound_table import SoundTable
from engine.tuning.listening.statistics import report_on
from tests.support import voiced, write

TIMES, HEIGHTS = (-40, -20, 0, 20, 40), (1.5, 3)
HEADINGS = "step,file,sentence,text,time_step,time_asked_ms,height_step,height_asked_st"


@pytest.fixture
def table(tmp_path):
    (tmp_path / "peak").mkdir()
    rows, sound = [HEADINGS], voiced(120, 0.05, 0)
    for n, ((i, time), (j, height)) in enumerate(product(enumerate(TIMES), enumerate(HEIGHTS)), 1):
        write(tmp_path / "peak" / f"peak-{n}.wav", sound)
        rows.append(f"{n},peak-{n}.wav,1,'=Go,{i + 1},{time},{j + 1},{height}")
    (path := tmp_path / "peak" / "peak.csv").write_text("\n".join(rows))
    return path


@pytest.fixture
def make(entona, table):
    def made(*flags):
        assert entona("listen", "create", "peak", "-o", "test", *flags)[::2] == (0, "")
        return load_test(Path("test"))

    return made


def simulate(test, choose):
    """One simulated listener, who answers from each sound's time and height."""
    timing, replies = ResponseTiming(0.45, 0.4, 1), []
    for trial in trials_left(test, ListenerResponses("", "")):
        cells = [test.stimuli[sound].cells for sound in trial]
        choice = choose(*((float(each[5]), float(each[7])) for each in cells))
        replies.append(Reply(trial, int(choice), timing))
    save_responses(test, ListenerResponses("1", "simulated", tuple(replies)))
    return report_on(test)


def read(path):
    with Path(path).open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def test_a_set_gives_a_curve_for_each_level_of_its_second_factor(make, entona, qapp):
    test, seen = make("--choices", "early,late", "--repeats", 140), Counter()

    def choose(sound):
        seen[sound] += 1
        odds = 3 ** (sound[0] / 20 + (sound[1] == 3))  # 140 answers divide exactly by these
        return seen[sound] <= round(140 * odds / (1 + odds))

    fits = {each[:2]: each.value for each in simulate(test, choose).fits}
    for series, boundary in (("height 1.5 st", 0), ("height 3 st", -20)):
        assert fits[series, "boundary"] == pytest.approx(boundary, abs=1e-6)
        assert fits[series, "slope"] == pytest.approx(np.log(3) / 20)
    assert entona("listen", "report", "test", "-o", "out")[0] == 0
    rows = read("out/answers.csv")
    assert Counter((r["condition"], r["time_asked_ms"], r["height_asked_st"]) for r in rows) == {
        (str(time), str(time), str(height)): 140 for time, height in product(TIMES, HEIGHTS)
    }
    assert {(r["text"], r["rt_ms"], r["replays"]) for r in rows} == {("'=Go", "450", "1")}
    assert sum(row["measure"] == "boundary" for row in read("out/listeners.csv")) == 2


@pytest.mark.parametrize(
    ("kind", "orders"), [("ax", "AA AB BA BB"), ("abx", "ABA ABB BAA BAB")], ids=["ax", "abx"]
)
def test_discrimination_is_counterbalanced_and_peaks_at_the_boundary(
    make, entona, qapp, kind, orders
):
    test = make("--kind", kind, "--apart", 3, "--repeats", 5)
    wanted = Counter(
        tuple(pair[letter == "B"] for letter in order)
        for pair, order in product([("-40", "20"), ("-20", "40")], orders.split())
        for _ in HEIGHTS
    )
    assert Counter(tuple(test.stimuli[s].condition for s in t) for t in test.repetition) == wanted
    report = simulate(test, lambda first, *rest: (first[0] > 30) != (rest[-1][0] > 30))
    found = {each[:2]: each.value for each in report.estimates}
    for pair, correct in (("-40 / 20", 0.5), ("-20 / 40", 1)):
        assert found[f"{pair}, height 3 st", "proportion correct"] == correct
        assert (found[f"{pair}, height 3 st", "d′"] > 3) == (correct == 1)
    assert entona("listen", "report", "test", "-o", "out")[0] == 0
    rows = read("out/answers.csv")
    assert sum(int(row["correct"]) for row in rows) == 0.75 * len(rows)
    assert all(row["height_asked_st_a"] == row["height_asked_st_b"] for row in rows)


def test_each_repetition_has_every_trial_once_also_after_a_break(make):
    test, begun = make("--choices", "a,b", "--repeats", 3), ListenerResponses("", "")
    first = trials_left(test, begun)[:13]
    order = first + trials_left(test, begun._replace(replies=[Reply(t, 0) for t in first]))
    assert [sorted(order[i : i + 10]) for i in (0, 10, 20)] == [test.repetition] * 3
    assert first != trials_left(test, begun)[:13]


def test_two_sounds_do_not_come_in_predictable_pairs(entona, table):
    flags = "--choices", "a,b", "--repeats", 100
    entona("listen", "create", "peak/peak-1.wav", "peak/peak-2.wav", "-o", "test", *flags)
    order = trials_left(load_test(Path("test")), ListenerResponses("", ""))
    assert any(a == b for a, b in zip(order[::2], order[1::2], strict=True))


def test_a_table_as_a_spreadsheet_saves_it_gives_the_same_test(make, table):
    text = table.read_text().replace(",", ";").replace("1.5", "1,5").replace("file", "File")
    table.write_bytes(text.replace(".wav", "").replace("\n", "\r\n;;\r\n").encode("utf-16"))
    test = make("--factor", "height", "--factor", "time")
    assert (test.conditions, test.layout.factor) == (("1.5", "3"), "height (st)")
    assert test.layout.series == tuple(f"time {time} ms" for time in TIMES)


def test_a_folder_without_a_table_is_in_natural_order(make, table):
    table.unlink()
    assert positions_of(make("--kind", "ax").conditions) == list(range(1, 11))


def test_from_python(table, tmp_path):
    folder = engine.make_listening_test(table, "test", choices=["a", "b"], page="test.html")
    simulate(load_test(folder), lambda sound: sound[0] > 0)
    sent = next((folder / "results").iterdir()).rename(tmp_path / "sent.json")
    answers = engine.listening_results(folder, add=[sent])["answers"]
    assert {(row["time_asked_ms"], row["answer"]) for row in answers} == {
        (time, "ab"[time > 0]) for time in TIMES
    }
    assert (answers[0]["correct"], Path("test.html").exists()) == (None, True)


def test_a_measurement_is_not_taken_for_a_factor():
    columns = {"file": "abcd", "f0": "1234", "vot": "0505", "voice": "ffmm", "sex": "FFMM"}
    table = SoundTable([Path()] * 4, {name: list(cells) for name, cells in columns.items()})
    assert [factor.name for factor in factors_of(table)] == ["vot", "voice"]


def test_refusals(entona, table):
    def refusal(flags):
        return entona("listen", "create", "peak", "-o", "test", *flags.split())[2]

    for flags, cause in (
        ("--factor pitch", "use time, height"),
        ("--kind ax --apart 5", "4 apart at most"),
        ("--kind ax --keys f,F", "a different letter"),
        ("--kind abx --choices a,b,c", "two answers"),
        ("--interval nan", "from 0 to 10 seconds"),
        ("--replays -1", "0 or more"),
    ):
        assert cause in refusal(flags)
    table.with_name("peak-3.wav").unlink()
    assert "line 4: there is no sound “peak-3.wav”" in refusal("")
    assert not Path("test").exists()


@pytest.mark.parametrize("d_prime", [0.8, 2.5])
def test_d_prime_is_that_of_a_simulated_observer(d_prime):
    a, b, x = np.random.default_rng(0).normal(size=(3, 400_000))
    different, same = (np.mean(abs(a - x - distance) > 1.5) for distance in (d_prime, 0))
    assert ax_d_prime(different, same) == pytest.approx(d_prime, abs=0.03)
    b += d_prime
    second = [np.mean(abs(heard - b) < abs(heard - a)) for heard in (x + d_prime, x)]
    assert abx_d_prime(*second) == pytest.approx(d_prime, abs=0.03)


def test_the_fit_is_that_of_a_general_optimiser():
    x, hits, counts = np.arange(400.0, 701, 50), np.array([19, 20, 15, 12, 3, 2, 0]), np.full(7, 20)

    def cost(curve):
        return -stats.binom.logpmf(hits, counts, special.expit(curve[1] * (x - curve[0]))).sum()

    best = optimize.minimize(cost, [500, -0.01], method="Nelder-Mead", tol=1e-9).x
    assert fit_logistic(x, hits, counts)[:2] == pytest.approx(best, rel=1e-5)
    # The reaches of the intervals are those of a binomial GLM in statsmodels 0.15.
    assert fit_logistic(x, hits, counts)[2:] == pytest.approx((18.8944, 0.00846712), rel=1e-4)
    assert fit_logistic(x, 20 * (x > 520), counts)[:2] == (525, np.inf)
    assert fit_logistic(x, counts, counts) is None


def test_an_axis_spells_a_formant_and_its_unit_as_a_paper_would(make, table):
    text = table.read_text().replace("height_asked_st", "f1_asked_hz")
    table.write_text(text.replace("height_step", "f1_step"))
    assert make("--factor", "f1").layout.factor == "F1 (Hz)"
