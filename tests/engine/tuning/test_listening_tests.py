import csv
import json
import os
import shutil
from pathlib import Path

import numpy as np
import pytest
import soundfile

from engine.speech.errors import EntonaError
from engine.synthesis.unit_selection.weight_sets import add_weights
from engine.synthesis.unit_selection.weights import WEIGHTS
from engine.tuning.listening.design import load_test
from engine.tuning.listening.results import (
    ListenerResponses,
    Reply,
    all_responses,
    save_responses,
    trials_left,
)
from engine.tuning.listening.statistics import report_on
from tests.support import FIXTURES, level, voiced, write

HOSTILE = "</script><img src=x onerror=alert(1)> @TEST@ &amp;"


@pytest.fixture
def make(entona, tmp_path):
    def made(kind, *flags, name="test", versions=("low", "=high")):
        for number, version in enumerate(versions):
            (tmp_path / version).mkdir(exist_ok=True)
            for item in "ab":
                write(tmp_path / version / f"{item}.wav", voiced(100 + 50 * number, 0.1, 0.01))
        assert entona("listen", "create", *versions, "--kind", kind, "-o", name, *flags)[0] == 0
        return load_test(tmp_path / name)

    return made


def answer(test, choose, listeners=1):
    for number in range(listeners):
        sitting = ListenerResponses(str(number), f"=listener {number}")
        for trial in trials_left(test, sitting):
            heard = [test.stimuli[sound] for sound in trial]
            sitting = sitting.with_reply(Reply(trial, choose(number, *heard)))
        save_responses(test, sitting)
    return report_on(test)


def test_opinion_scores_have_students_interval_and_wilcoxons_p(make):
    report = answer(make("mos"), lambda n, s: 3 + n % 2 if s.condition == "=high" else 1, 4)
    low, high = report.estimates
    assert low[2:] == (8, 2, 2, 2)
    # t(7) = 2.365, and the standard error is 0.189.
    assert high[3:] == pytest.approx((4.5, 4.053, 4.947), abs=1e-3)
    assert report.comparisons[0].p == pytest.approx(2 / 2**8)


def test_preferences_follow_the_version_and_not_the_side(make):
    test = make("ab", versions=("a", "b", "c"))
    report = answer(test, lambda n, a, b: 2 if n == 5 else int(a.condition > b.condition), 6)
    assert next(each[:4] for each in report.estimates) == ("a over b", "share preferred", 10, 1)
    assert report.estimates[0].low == pytest.approx(0.7225, abs=1e-3)  # Wilson's
    assert [each.p for each in report.comparisons] == pytest.approx([3 * 2 / 2**10] * 3)
    sides = {trial for _ in range(30) for trial in trials_left(test, ListenerResponses("", ""))}
    assert len(sides) == 2 * len(test.trials)


def test_identification_is_significant_only_if_the_versions_differ(make):
    test = make("identify", "--choices", "statement, question", "--repeats", 5)
    assert answer(test, lambda _, s: int(s.condition == "low")).comparisons[0].p < 0.001
    assert answer(test, lambda _, s: int(s.item == "a")).comparisons[0].p == 1
    assert answer(test, lambda *_: 0).comparisons[0].p == 1


def test_results_count_once_and_those_of_another_test_are_refused(make, entona, tmp_path):
    test, other = make("mos"), make("mos", name="other")
    answer(test, lambda *_: 2)
    file = shutil.move(next((test.folder / "results").iterdir()), tmp_path / "mine.json")
    status, output, _ = entona("listen", "import", "test", file, file)
    assert (status, output.count(": 4 new"), output.count(": 0 new")) == (0, 1, 1)
    shutil.copy(file, test.folder / "results" / "copy.json")
    assert len(all_responses(test)) == 1
    status, _, errors = entona("listen", "import", "other", file)
    assert (status, all_responses(other)) == (1, [])
    assert "another test" in errors
    stuffed = json.loads(file.read_text())
    file.write_text(json.dumps(stuffed | {"replies": stuffed["replies"] * 2}))
    assert "does not ask for" in entona("listen", "import", "test", file)[2]


def test_the_report_has_a_plot_and_its_text_stays_text(make, entona, qapp, tmp_path):
    answer(make("identify", "--choices", "<b>x,-1+1"), lambda *_: 1)
    assert entona("listen", "report", "test", "-o", "out")[0] == 0
    with (tmp_path / "out/answers.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    assert {(r["listener"], r["answer"]) for r in rows} == {("'=listener 0", "'-1+1")}
    assert {row["condition"] for row in rows} == {"low", "'=high"}
    assert (tmp_path / "out/results.png").stat().st_size > 10_000


def test_weight_sets_are_compared_at_one_loudness(entona, voice, tmp_path):
    add_weights(voice, "few joins", WEIGHTS.scaled({"join": 100}))
    (tmp_path / "lines.txt").write_text("The ferry leaves at midnight.\n\n")
    flags = "--weights", "default", "--weights", "few joins", "--even", "--kind", "ab"
    assert entona("listen", "create", "--file", "lines.txt", *flags, "-o", "t")[0] == 0
    test = load_test(tmp_path / "t")
    first, second = (soundfile.read(test.sound(number))[0] for number in test.trials[0])
    assert not np.array_equal(first, second)
    assert level(first) == pytest.approx(level(second), abs=1)


def test_refusals(make, entona):
    make("mos")
    for flags, cause in (
        (("low", "=high", "-o", "test"), "already holds a test"),
        (("low/a.wav", "-o", "new"), "from 2 to"),
        (("low", "low", "-o", "new"), "Two versions are called"),
        (("low", "=high", "-o", "new", "--kind", "identify"), "answers, such as"),
        (("low", "=high", "-o", "new", "--repeats", 10**9), "2,000 trials"),
    ):
        assert cause in entona("listen", "create", *flags)[2]
    with pytest.raises(EntonaError, match="no answers yet"):
        report_on(load_test(Path("test")))


def test_the_stored_fixture_opens():
    report = report_on(load_test(FIXTURES / "listening-test-1"))
    assert [each[:4] for each in report.estimates] == [("low over high", "share preferred", 2, 1)]


@pytest.fixture
def chromium(tmp_path):
    from selenium import webdriver

    browser, driver = shutil.which("chromium"), shutil.which("chromedriver")
    if not (browser and driver):
        pytest.skip("needs Chromium and its driver")
    options = webdriver.ChromeOptions()
    options.binary_location = browser
    flags = "headless disable-gpu disable-quic no-first-run disable-background-networking "
    flags += "disable-component-update disable-sync disable-audio-output"
    for flag in flags.split() + ["no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0):
        options.add_argument(f"--{flag}")
    options.add_experimental_option("prefs", {"download.default_directory": str(tmp_path)})
    with webdriver.Chrome(options, webdriver.ChromeService(driver)) as opened:
        yield opened


def test_the_page_in_chromium(make, entona, chromium, tmp_path):
    from selenium.webdriver.support.wait import WebDriverWait

    def find(selector):
        return chromium.find_element("css selector", selector)

    def reply(key):
        WebDriverWait(chromium, 20, 0.05).until(lambda _: find("#choices button").is_enabled())
        find("body").send_keys(key)

    test = make("ab", "--title", HOSTILE, "--question", HOSTILE, versions=("secret", "hidden"))
    assert entona("listen", "page", "test", "-o", "page.html")[0] == 0
    assert '"secret"' not in (tmp_path / "page.html").read_text()
    for key, count in (("1", "1 of 2"), ("3", "2 of 2")):  # opened again, it goes on
        chromium.get((tmp_path / "page.html").as_uri())
        find("#listener").send_keys("<i>Zoë\n")
        assert (find("h1").text, find("h2").text, find("#count").text) == (HOSTILE, HOSTILE, count)
        reply(key)
    assert find("#thanks").is_displayed()
    assert not chromium.find_elements("css selector", "img")
    find("#save").click()
    saved = WebDriverWait(chromium, 20, 0.05).until(lambda _: [*tmp_path.glob("results-*.json")])
    assert ": 2 new answers" in entona("listen", "import", "test", *saved)[1]
    (sitting,) = all_responses(test)
    assert (sitting.listener, [each.choice for each in sitting.replies]) == ("<i>Zoë", [0, 2])


def test_the_page_times_answers_and_limits_replays(make, entona, chromium, tmp_path):
    from selenium.webdriver.support.wait import WebDriverWait

    def find(selector):
        return chromium.find_element("css selector", selector)

    def reply(keys):
        WebDriverWait(chromium, 20, 0.02).until(lambda _: find("#choices button").is_enabled())
        find("body").send_keys(keys)

    flags = "--choices", "<b>y,<img src=x>", "--keys", "f,j", "--practice", 1, "--replays", 1
    test = make("identify", *flags, "--pause", 0)
    assert entona("listen", "page", "test", "-o", "page.html")[0] == 0
    chromium.get((tmp_path / "page.html").as_uri())
    find("#listener").send_keys("Zoë\n")
    assert (find("#count").text, find("#choices button").text) == ("Practice: 1 of 1", "F<b>y")
    for keys in ("f", "1   j", "F", "j", "f"):
        reply(keys)
    find("#save").click()
    saved = WebDriverWait(chromium, 20, 0.05).until(lambda _: [*tmp_path.glob("results-*.json")])
    assert ": 4 new answers" in entona("listen", "import", "test", *saved)[1]
    replies = all_responses(test)[0].replies
    assert [(r.choice, r.timing.replays) for r in replies] == [(1, 1), (0, 0), (1, 0), (0, 0)]
    for _, _, (from_start, from_end, _) in replies:
        assert (from_start - from_end, from_end >= 0) == (pytest.approx(0.12, abs=0.001), True)
