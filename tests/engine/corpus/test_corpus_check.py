import json
import re
import shutil
from dataclasses import replace

import numpy as np
import pytest

from engine.corpus.checks import rules
from engine.corpus.checks.check import check_corpus
from engine.corpus.checks.durations import check_durations, usual_durations
from engine.corpus.checks.problems import Finding, Kind, Severity, gathered
from engine.corpus.checks.shifts import Labeller, Shifts, check_shifts
from engine.corpus.checks.sound_faults import check_dropouts_and_clipping, sound_facts
from engine.corpus.checks.thresholds import DEFAULT_THRESHOLDS, THRESHOLDS_FILE, Thresholds
from engine.corpus.checks.transcript_faults import Fit, check_fit, usual_fit
from engine.corpus.layouts.discovery import read_corpus
from engine.corpus.layouts.status import Review, Status, save_reviews
from engine.corpus.recording_analysis import analyse_recording
from engine.formats.audio import open_audio
from engine.speech.alphabets import ARPABET, convert_phones
from engine.speech.audio import Audio
from engine.speech.errors import EntonaError
from engine.speech.tiers import IntervalTier, Span
from engine.text.language import load_language
from tests import faults
from tests.support import FIXTURES, fail

ENGLISH = load_language("en")


@pytest.fixture(scope="module")
def copies():
    """Two sentences, with the labels and marks that Entona gives them."""
    found = []
    for entry in read_corpus(FIXTURES / "voice-1", fail)[:2]:
        audio, heard = (
            Audio.of(open_audio(entry.audio)),
            analyse_recording(entry, ENGLISH, realign=True),
        )
        samples = audio.samples[:, 0].astype(float)
        found.append(faults.Copy(samples, audio.rate, entry.text, heard.labels, heard.marks))
    return found


def planted(whole, other):
    """Each file's name, its content, and the kinds of error that it must have."""
    bare, labelled = replace(whole, labels=None, marks=None), replace(whole, marks=None)
    marked, random = replace(whole, labels=None), np.random.default_rng(0)
    start = whole.marks[len(whole.marks) // 4]
    hiss = random.normal(0, 0.01, len(whole.samples))
    return {
        "good": (whole, set()),
        "bare": (bare, set()),
        "swapped": (replace(labelled, text=other.text), {Kind.MISMATCH}),
        "mislabelled": (replace(labelled, labels=other.labels), {Kind.LABELS}),
        "early": (faults.tier_shifted(labelled, -0.03), {Kind.BOUNDARIES}),
        "words": (faults.words_shifted(labelled, 0.05), {Kind.BOUNDARIES}),
        "moved": (faults.boundaries_shifted(labelled, 0.05, 3, random), {Kind.BOUNDARIES}),
        "doubled": (faults.doubled(marked), {Kind.DOUBLED}),
        "halved": (faults.halved(marked, (start, start + 0.4)), {Kind.HALVED}),
        "unmarked": (replace(marked, marks=whole.marks[:5]), {Kind.UNMARKED}),
        "clipped": (faults.clipped(bare, 2, 0.1), {Kind.CLIPPING}),
        "nothing": (replace(bare, samples=None), {Kind.UNUSABLE}),
        "header": (replace(bare, samples=np.empty(0)), {Kind.UNUSABLE}),
        "silent": (replace(labelled, samples=0 * whole.samples), {Kind.SILENCE}),
        "hiss": (replace(bare, samples=hiss), {Kind.SILENCE}),
        "untranscribed": (replace(bare, text=""), {Kind.MISSING}),
    }


@pytest.fixture(scope="module")
def faulty(copies, tmp_path_factory):
    folder = tmp_path_factory.mktemp("faulty")
    for name, (copy, _) in planted(*copies).items():
        copy.write(folder / name)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("LOKY_MAX_CPU_COUNT", "1")  # starting workers would take longer
        check_corpus(folder, ENGLISH, DEFAULT_THRESHOLDS)
    return folder


def errors_in(folder, limits=DEFAULT_THRESHOLDS):
    found = check_corpus(folder, ENGLISH, limits)
    return {(each.file, each.kind) for each in found if each.severity is Severity.ERROR}


def test_each_planted_fault_is_an_error_and_nothing_else_is(faulty, copies):
    wanted = planted(*copies).items()
    assert errors_in(faulty) == {(f"{name}.wav", k) for name, (_, kinds) in wanted for k in kinds}


def test_json_is_all_that_is_printed_and_the_corpus_is_left_alone(faulty, entona):
    before = sorted(faulty.iterdir())
    status, output, _ = entona("corpus", "check", faulty, "--json")
    rows = json.loads(output)
    assert status == 1
    assert {tuple(row) for row in rows} == {("file", "time", "kind", "severity", "message")}
    severities = [row["severity"] for row in rows]
    assert severities == sorted(severities)
    assert set(severities) == {"error", "warning"}
    assert len({(row["file"], row["kind"]) for row in rows}) == len(rows)
    assert sorted(faulty.iterdir()) == before


def test_a_fault_is_reported_at_its_place(faulty, copies):
    [problem] = (
        each
        for each in check_corpus(faulty, ENGLISH, DEFAULT_THRESHOLDS)
        if each.kind is Kind.HALVED
    )
    assert problem.time == pytest.approx(copies[0].marks[len(copies[0].marks) // 4], abs=0.1)


def test_excluded_files_pass_and_a_checked_file_keeps_its_boundaries(faulty):
    names = {"nothing": Status.EXCLUDED, "moved": Status.CHECKED, "clipped": Status.CHECKED}
    before = errors_in(faulty)
    save_reviews(faulty, {f"{name}.wav": Review(status) for name, status in names.items()})
    after = errors_in(faulty)
    (faulty / "entona-status.csv").unlink()
    assert {file for file, _ in before - after} == {"nothing.wav", "moved.wav"}


def test_warnings_alone_exit_0_and_an_unknown_word_is_one(copies, tmp_path, entona):
    text = copies[0].text.replace("kitchen", "kitchun")
    replace(copies[0], text=text, labels=None, marks=None).write(tmp_path / "corpus" / "one")
    (tmp_path / "corpus" / "two.txt").write_text("Its audio is gone.")
    status, output, _ = entona("corpus", "check", "corpus")
    assert "warning: two.txt at 0.00 s: It has no audio." in output
    assert status == 0
    assert "“kitchun” is in no dictionary" in output
    assert entona("corpus", "check", "corpus", "--json", "--errors")[:2] == (0, "[]\n")


def test_slight_warnings_are_left_out_and_the_rest_are_ranked_in_the_files_alphabet(
    copies, tmp_path, entona
):
    clean = replace(copies[0], labels=convert_phones(copies[0].labels, ARPABET))
    tier = clean.labels.phones
    marked = np.diff(clean.marks.searchsorted(tier.edges))
    vowel = max(range(len(tier)), key=lambda i: marked[i] * tier.labels[i].endswith("1"))
    clean.write(tmp_path / "clean")
    faults.relabelled(clean, vowel, "S").write(tmp_path / "relabelled")
    faults.mark_added(clean, tier[vowel].span.middle).write(tmp_path / "extra")
    faults.unmarked(clean, tier[vowel].span).write(tmp_path / "unmarked")

    def listed(*options):
        return json.loads(entona("corpus", "check", tmp_path, "--json", *options)[1])

    usual, every = listed(), listed("--all")
    assert {row["file"]: row["kind"] for row in usual} == {
        "relabelled.wav": "poor-fit",
        "extra.wav": "period-jump",
        "unmarked.wav": "missing-marks",
    }
    assert [row["time"] for row in every[:3]] == [row["time"] for row in usual]
    assert any(row["file"] == "clean.wav" for row in every)
    named = {name for row in every for name in re.findall("“(.*?)”", row["message"])}
    assert {"S", tier.labels[vowel]} <= named <= {"S", *tier.labels}
    stricter = listed("--set", "shortest-segment=40")
    assert ("clean.wav", "short-segment") in {(row["file"], row["kind"]) for row in stricter}


def test_a_jump_scores_high_only_among_steady_cycles():
    def score(periods):
        return max(
            each.size for each in rules.check_marks(np.cumsum(periods), 1, DEFAULT_THRESHOLDS)
        )

    steady, creaky = [0.008] * 8, [0.008, 0.0095] * 4
    assert score([*steady, 0.004, 0.004, *steady]) > 1 > score([*creaky, 0.004, 0.004, *creaky])


def test_thresholds_come_from_the_file_and_then_from_flags(faulty, entona):
    assert entona("corpus", "thresholds", faulty, "clipped-peaks=100000")[0] == 0
    lenient = entona("corpus", "check", faulty)[1]
    strict = entona("corpus", "check", faulty, "--set", "clipped-peaks=3")[1]
    (faulty / THRESHOLDS_FILE).unlink()
    assert "[clipping]" not in lenient
    assert "[clipping]" in strict


@pytest.mark.parametrize("setting", ["loud=3", "lowest-f0", "lowest-f0=nan", "lowest-f0=900"])
def test_a_bad_threshold_is_one_line(faulty, entona, setting):
    status, output, errors = entona("corpus", "check", faulty, "--set", setting)
    assert (status, output, errors.count("\n")) == (1, "", 1)


def test_version_1_thresholds_open_and_damaged_ones_are_named(tmp_path):
    shutil.copy(FIXTURES / "checks-1" / THRESHOLDS_FILE, tmp_path)
    assert Thresholds.read(tmp_path) == replace(
        DEFAULT_THRESHOLDS, shortest_segment=15, highest_f0=400
    )
    path = tmp_path / THRESHOLDS_FILE
    path.write_text(path.read_text().replace("400", '"high"'))
    with pytest.raises(EntonaError, match=f"{THRESHOLDS_FILE}: highest_f0 cannot be “high”"):
        Thresholds.read(tmp_path)


def test_corpustesters_rules():
    tier = IntervalTier("phones", np.array([0, 0.1, 0.115, 0.2, 0.3]), ("a", "t", "m", "s"))
    marks = np.r_[0.01:0.05:0.005, 0.052:0.08:0.005, 0.5:0.52:0.001]
    found = [
        *rules.check_segments(tier, range(4), marks, DEFAULT_THRESHOLDS),
        *rules.check_marks(marks, 1, DEFAULT_THRESHOLDS),
    ]
    assert [each.message for each in found] == [
        "“t” lasts only 15 ms.",
        "“m” is voiced, but has no pitch marks.",
        "The period jumps by 40%.",
        "F0 is 1000 Hz, outside 50 to 550 Hz.",
    ]


def test_a_long_phone_and_a_long_pause_stand_out():
    usual = IntervalTier("phones", np.arange(41) * 0.08, ("a", "t") * 20)
    odd = IntervalTier("phones", np.array([0, 0.5, 0.58, 3]), ("a", "t", ""))
    found = check_durations(odd, usual_durations([usual, odd]), DEFAULT_THRESHOLDS)
    assert [each.message for each in found] == [
        "“a” lasts 500 ms, and usually 80.",
        "Nothing is said for 2.4 s.",
    ]


def test_a_labellers_habit_is_no_fault_but_a_departure_from_it_is():
    kinds = np.arange(40) % 4
    habit = Shifts(np.arange(40) / 10, kinds, np.where(kinds, 0, 0.04), np.where(kinds, 0, 2.0))
    labeller = Labeller.of([habit] * 10)
    departure = habit._replace(kinds=np.roll(kinds, 1))
    assert not list(check_shifts(habit, labeller, DEFAULT_THRESHOLDS))
    assert {each.severity for each in check_shifts(departure, labeller, DEFAULT_THRESHOLDS)} == {
        Severity.ERROR
    }


def test_a_text_is_judged_against_the_speakers_other_texts():
    good, poor = Fit(0.0, Span(0, 1)), Fit(-2.5, Span(0, 1))
    assert list(check_fit(poor, usual_fit([good] * 10)))
    assert not list(check_fit(poor, usual_fit([poor] * 10)))


def test_clipping_of_one_side_of_one_channel_and_a_dropout(copies):
    speech, rate = copies[0].samples, copies[0].rate

    def kinds(*channels):
        audio = Audio(np.column_stack(channels).astype(np.float32), rate)
        return {
            each.kind
            for each in check_dropouts_and_clipping(sound_facts(audio), DEFAULT_THRESHOLDS)
        }

    broken, loudest = speech.copy(), np.abs(speech).argmax()
    broken[loudest : loudest + rate // 40] = 0
    assert kinds(speech, 0 * speech) == set()
    assert kinds(speech, np.maximum(speech, speech.min() / 2)) == {Kind.CLIPPING}
    assert kinds(np.round(np.sin(np.arange(rate) / 3) * np.linspace(60, 0, rate)) / 128) == set()
    assert kinds(broken) == {Kind.SILENCE}


def test_repeats_are_gathered_behind_the_worst():
    jumps = [Finding(Span(i, i + 1), Kind.JUMP, f"Jump {i}.", i % 5) for i in range(7)]
    [problem] = gathered("a.wav", jumps)
    assert problem.message == "Jump 4. Also at 0.00, 1.00, 2.00 s and 3 more places."
    assert (problem.time, len(problem.places)) == (4, 7)
