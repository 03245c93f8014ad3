"""Correcting labels and pitch marks, and keeping the corrections."""

import shutil
from contextlib import suppress

import numpy as np
import parselmouth
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from msgspec.structs import asdict
from parselmouth.praat import call

from engine.analysis.trace import Track
from engine.document.model import Document, Sentence
from engine.edits.labels import marks, rows, tiers
from engine.edits.labels.doubts import doubts_in, next_doubt
from engine.edits.labels.files import read_locks, save_label_files, save_warning
from engine.edits.labels.opening import open_recording
from engine.edits.labels.realign import retranscribe
from engine.edits.labels.realign_part import realign
from engine.formats.labels.annotations import read_annotation
from engine.formats.labels.textgrid import read_textgrid
from engine.project.project_file import load_project, save_project
from engine.speech.curve import Curve, hertz
from engine.speech.errors import EntonaError, ignore
from engine.speech.label_patterns import LabelPattern
from engine.speech.tiers import IntervalTier, Span
from engine.speech.xsampa import to_ipa
from engine.text.language import load_language
from tests.support import FIXTURES, fail, praat_tiers, voiced, write

WORDS, PHONES = 0, 1
ENGLISH = load_language("en")
MIDDLE = Span(1.0, 1.5)


@pytest.fixture
def source(recording):
    return recording.sentence.source


@pytest.fixture
def tone(vowel):
    return vowel.sentence.source


@pytest.fixture
def copy(recording_file, tmp_path):
    shutil.copytree(recording_file.parent, tmp_path, dirs_exist_ok=True)
    return tmp_path / recording_file.name


def word(source, text):
    return next(each for each in source.tiers[WORDS] if each.label == text).span


def f0(source, span=MIDDLE):
    return hertz(source.speech.acoustics.trace(Track.PITCH, span).within(span).values)


def all_marks(source):
    return marks.marks_in(source, source.speech.span)


def test_a_shared_boundary_moves_in_every_tier_and_stops_at_its_neighbour(source):
    old = word(source, "yellow").start
    moved, new = tiers.move(source, WORDS, old, old + 0.01)
    assert all(new in tier.edges and old not in tier.edges for tier in moved.tiers)
    assert old in tiers.move(source, WORDS, old, old + 0.01, alone=True)[0].tiers[PHONES].edges
    first_phone = source.tiers[PHONES][source.tiers[PHONES].index_at(old)]
    assert tiers.move(source, WORDS, old, 99)[1] == pytest.approx(first_phone.end - tiers.NARROWEST)


def test_adding_and_deleting_boundaries(source):
    span = word(source, "yellow")
    divided = tiers.add(source, WORDS, span.middle)
    assert divided.tiers[WORDS].labels[3:6] == ("the", "yellow", "")
    assert list(tiers.remove(divided, WORDS, Span(span.middle, span.middle)).tiers[WORDS]) == list(
        source.tiers[WORDS]
    )
    joined = tiers.remove(source, WORDS, Span(span.start, word(source, "barrel").end))
    assert joined.tiers[WORDS].labels[3:5] == ("the", "yellow barrel")
    with pytest.raises(EntonaError, match="already has"):
        tiers.add(source, WORDS, span.start)


def test_replacing_takes_the_text_literally(source):
    pattern = LabelPattern("L", whole=False, match_case=False)
    assert "ye\\1\\1ow" in tiers.replace_all(source, WORDS, pattern, "\\1").tiers[WORDS].labels
    assert tiers.find(source.tiers[WORDS], LabelPattern(".", whole=False, match_case=True)) == []


def test_xsampa():
    assert to_ipa('"tSr\\`@_h ɛ') == "ˈtʃɻəʰ ɛ"


def test_moving_a_mark_changes_two_periods(tone):
    old = marks.marks_in(tone, MIDDLE)[10]
    moved, _ = marks.move(tone, old, old + 0.001)
    assert np.count_nonzero(np.abs(f0(moved) - 120) > 2) == 2
    assert np.abs(f0(tone) - 120).max() < 1
    assert marks.move(tone, old, old + 1)[1] < old + 1 / 120


def test_halving_doubling_and_phase(tone):
    inner = Span(1.05, 1.45)
    assert f0(marks.halve(tone, MIDDLE), inner) == pytest.approx(60, abs=0.5)
    doubled = marks.double(tone, MIDDLE)
    assert f0(doubled, inner) == pytest.approx(240, abs=2)
    assert marks.marks_in(marks.halve(doubled, MIDDLE), inner) == pytest.approx(
        marks.marks_in(tone, inner)
    )
    later = marks.marks_in(marks.shift_phase(tone, MIDDLE, 0.25), inner)
    assert (later[0] - marks.marks_in(tone, MIDDLE)[0]) * 120 % 1 == pytest.approx(0.25, abs=0.02)


def test_unvoiced_and_voiced_again(tone):
    silent = marks.set_unvoiced(tone, MIDDLE)
    assert not len(f0(silent))
    assert f0(marks.set_voiced(silent, Span(0.9, 1.6)), Span(0.8, 1.7)) == pytest.approx(120, abs=6)


def test_a_rough_drawn_f0_puts_marks_on_the_true_cycles(tone):
    drawn = marks.follow_curve(
        marks.halve(tone, MIDDLE), Curve(np.array(MIDDLE), np.array([114.0, 126.0]))
    )
    assert f0(drawn, Span(1.05, 1.45)) == pytest.approx(120, abs=1)


def test_snapping(tone):
    samples, rate = tone.speech.sound.samples[:, 0], tone.speech.sound.rate
    frames = np.rint(marks.snap_to_peaks(tone, MIDDLE)[1] * rate).astype(int)
    heights = samples * np.sign(samples[frames[0]])
    assert all(heights[frame] == heights[frame - 20 : frame + 20].max() for frame in frames)
    crossing = marks.zero_crossing_near(tone, 1.2345)
    assert np.interp(crossing * rate, np.arange(len(samples)), samples) == pytest.approx(
        0, abs=1e-6
    )
    assert abs(crossing - 1.2345) < 0.002


def test_pmfa_mends_another_tools_doubled_marks(tone):
    doubled = marks.double(tone, Span(1.2, 1.22)).speech.acoustics
    faulty = tone.corrected(acoustics=doubled)
    assert f0(faulty).max() > 200
    assert f0(marks.filter_with_pmfa(faulty, tone.speech.span)) == pytest.approx(120, abs=5)


def test_released_locks_open():
    locks = read_locks(FIXTURES / "locks-1.wav", fail)
    assert asdict(locks.stored()) == {"boundaries": [0.25], "labels": [0.3], "marks": [[0.4, 0.5]]}


def test_realigning_after_fixing_the_text(source):
    both = Span(word(source, "yellow").start, word(source, "barrel").end)
    wrong = tiers.remove(tiers.remove(source, WORDS, both), PHONES, both)
    index = wrong.tiers[WORDS].index_at(both.middle)
    fixed = realign(
        tiers.relabel(wrong, WORDS, index, "yellow barrel"), both, ENGLISH, fail, manual_too=True
    )
    assert fixed.tiers[WORDS].labels == source.tiers[WORDS].labels
    assert word(fixed, "barrel").start == pytest.approx(word(source, "barrel").start, abs=0.04)
    phones = fixed.tiers[PHONES]
    assert [phones.labels[i] for i in phones.indices_in(word(fixed, "yellow"))] == [
        "j",
        "ˈɛ",
        "l",
        "oʊ",
    ]
    assert [word(fixed, text) for text in ("rolled", "Bobby")] == [
        word(source, text) for text in ("rolled", "Bobby")
    ]


@pytest.mark.parametrize("whole", [False, True])
def test_realigning_keeps_what_was_corrected(source, whole):
    edge = word(source, "rolled").start
    corrected, edge = tiers.move(source, WORDS, edge, edge - 0.035)
    index = corrected.tiers[PHONES].index_at(word(source, "Bobby").middle)
    corrected = tiers.relabel(corrected, PHONES, index, "ʙ")
    again = (
        retranscribe(corrected, source.text, ENGLISH, fail)
        if whole
        else realign(corrected, source.speech.span, ENGLISH, fail, manual_too=True)
    )
    assert word(again, "rolled").start == edge
    assert edge in again.tiers[PHONES].edges
    assert corrected.tiers[PHONES][index] in list(again.tiers[PHONES])
    assert (word(again, "barrel") == word(source, "barrel")) == whole


def test_a_new_transcript_leaves_the_other_words_of_a_label_file(source):
    again = retranscribe(source, source.text.replace("Bobby", "Bobbie"), ENGLISH, fail)
    before = source.tiers[PHONES].index_at(word(source, "Bobby").start)
    assert list(again.tiers[PHONES])[1:before] == list(source.tiers[PHONES])[1:before]
    assert word(again, "Bobbie") == word(source, "Bobby")


def test_planted_faults_are_found_in_order_and_corrections_are_trusted(tone):
    tiny = IntervalTier(
        "phones", np.array([0, 0.7, 0.71, 2.8]), ("a", "t", "a"), np.array([1, 1, 0.2])
    )
    faulty = tone.corrected(
        tiers=[tiny], acoustics=marks.halve(tone, Span(1.0, 1.2)).speech.acoustics
    )
    reasons, place = [], Span(0.6, 0.6)
    while doubt := next_doubt(faulty, place, 1):
        reasons.append(doubt.message[:18])
        place = doubt.span
    assert reasons[:4] == [
        "“t” lasts only 10 ",
        "The period jumps b",
        "The period jumps b",
        "“a” fits its sound",
    ]
    assert next_doubt(faulty, Span(0.9, 0.9), -1).span == (0.7, 0.71)
    assert not doubts_in(tiers.move(faulty, 0, 0.71, 0.712)[0], Span(0.6, 0.8))


@pytest.mark.parametrize("form", ["text", "short text", "chronological text", "binary"])
def test_saving_keeps_the_form_and_every_tier(copy, form):
    path = copy.with_suffix(".TextGrid")
    grid = parselmouth.read(str(path))
    call(grid, "Insert point tier", 3, "tones")
    call(grid, "Insert point", 3, 0.5, 'H* "é"')
    call(grid, f"Save as {form} file", str(path))
    before, was = praat_tiers(path), read_annotation(path, fail).form
    source = open_recording(copy, fail)
    assert not save_warning(source, source.label_files)
    assert save_label_files(tiers.relabel(source, WORDS, 1, "Marie"), fail) == [path]
    after = praat_tiers(path)
    assert (after[1:], after[0][1][1][2], read_annotation(path, fail).form) == (
        before[1:],
        "Marie",
        was,
    )
    assert "changed on disk" in save_warning(source, source.label_files)


def test_timit_files_keep_their_tiers_and_a_textgrid_takes_the_others(tmp_path):
    path, notices = write(tmp_path / "a.wav", voiced()), []
    (tmp_path / "a.WRD").write_text("6400 38400 ah\n")
    (tmp_path / "a.PHN").write_text("0 6400 h#\n6400 38400 aa\n38400 44800 h#\n")
    moved, _ = tiers.move(open_recording(path, fail), WORDS, 0.4, 0.45)
    save_label_files(moved, fail)
    assert (tmp_path / "a.WRD").read_text() == "7200 38400 ah\n"
    assert (tmp_path / "a.PHN").read_text().startswith("0 7200 h#\n7200 38400 aa")
    save_label_files(tiers.add_tier(moved, "tones", points=True), notices.append)
    assert not notices
    assert [tier.name for tier in read_textgrid(tmp_path / "a.TextGrid", fail).tiers] == ["tones"]
    save_label_files(tiers.move(open_recording(path, fail), WORDS, 0.45, 0.5)[0], fail)
    assert (tmp_path / "a.WRD").read_text() == "8000 38400 ah\n"
    assert len(open_recording(path, fail).tiers) == 3


def test_a_file_with_no_change_is_not_rewritten(tmp_path):
    path, scored = (
        write(tmp_path / "a.wav", voiced()),
        "0 4000000 sil -1.5\n4000000 28000000 aa -7\n",
    )
    (tmp_path / "a.lab").write_text(scored)
    written = save_label_files(marks.halve(open_recording(path, ignore), MIDDLE), fail)
    assert ([each.name for each in written], (tmp_path / "a.lab").read_text()) == (
        ["a.PointProcess"],
        scored,
    )
    assert save_label_files(open_recording(path, ignore), fail) == []


def test_labels_beyond_the_sound_are_not_lost_unasked(copy):
    write(copy, voiced(seconds=0.5, pause=0))
    source = open_recording(copy, ignore)
    assert "beyond the ends" in save_warning(source, source.label_files)


shares = st.integers(1, 999).map(lambda n: n / 1000)


@settings(max_examples=40)
@given(
    st.lists(
        st.tuples(
            st.sampled_from(["add", "move", "remove"]),
            st.sampled_from([None, 0, 1, 2]),
            shares,
            shares,
        ),
        max_size=8,
    )
)
def test_any_corrections_leave_sound_tiers_that_survive_both_kinds_of_saving(
    recording_file, tmp_path_factory, steps
):
    folder = shutil.copytree(
        recording_file.parent, tmp_path_factory.mktemp("any"), dirs_exist_ok=True
    )
    source = tiers.add_tier(
        open_recording(folder / recording_file.name, fail), "tones", points=True
    )
    for action, row, a, b in steps:
        a, b = a * source.speech.span.end, b * source.speech.span.end
        times = rows.times_in(source, row, Span(a, 99))
        with suppress(EntonaError):
            if action == "move" and len(times):
                source = rows.move(source, row, times[0], b)[0]
            else:
                source = (
                    rows.add(source, row, a)
                    if action == "add"
                    else rows.remove(source, row, Span(a, a + b / 9))
                )
    for tier in source.tiers[:2]:
        assert (np.diff(tier.edges) > 0).all()
        assert len(tier.edges) == len(tier.labels) + 1
    save_project(Document((Sentence(source),)), folder / "p.entona")
    save_label_files(source, fail)
    for again in (
        load_project(folder / "p.entona").sentences[0].source,
        open_recording(source.path, fail),
    ):
        assert [(t.labels, tiers.times_of(t).tolist()) for t in again.tiers] == [
            (t.labels, tiers.times_of(t).tolist()) for t in source.tiers
        ]
        assert np.array_equal(all_marks(again), all_marks(source))
        assert again.locks.stored() == source.locks.stored()
