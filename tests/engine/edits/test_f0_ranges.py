"""F0 ranges that a user sets. A 120 Hz voice marked at 60 Hz shows where one applies."""

import json

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import engine
from engine.analysis.acoustics import Acoustics
from engine.analysis.joined_acoustics import AcousticsPart, JoinedAcoustics
from engine.analysis.pitch.mark_errors import f0_at
from engine.analysis.pitch.pitch_ranges import AUTOMATIC, PitchRange
from engine.analysis.pitch.range_files import ranges_file, read_ranges, save_ranges
from engine.analysis.pitch.range_requests import parse_requests, requested_ranges, speaker_spans
from engine.corpus.checks.problems import Kind
from engine.corpus.layouts.discovery import Entry
from engine.corpus.recording_analysis import analyse_recording
from engine.document.model import Document, Sentence
from engine.edits.labels import marks
from engine.edits.labels.doubts import doubts_in
from engine.edits.labels.f0_ranges import set_range
from engine.edits.labels.files import save_label_files
from engine.edits.labels.opening import open_recording
from engine.formats.labels.annotations import Marks, write_annotation
from engine.project.project_file import load_project, save_project
from engine.speech.audio import Audio
from engine.speech.errors import EntonaError
from engine.speech.tiers import Interval, IntervalTier, Labels, Span
from engine.text.language import load_language
from tests.support import FIXTURES, RATE, fail, voiced, write

LOW = PitchRange(50, 80)
WHOLE, FIRST, SECOND = Span(0, 8.4), Span(0.3, 2.5), Span(5.9, 8.1)


def tier(name, *spans):
    return IntervalTier.of(name, [Interval(*span, "ah") for span in spans], WHOLE)


@pytest.fixture
def audio(tmp_path):
    """Three vowels: Ann's, nobody's and José's."""
    path = write(tmp_path / "talk.wav", np.tile(voiced(), 3))
    labels = Labels(WHOLE, (tier("Ann - words", FIRST), tier("José", SECOND)))
    write_annotation(path.with_suffix(".TextGrid"), labels, fail)
    return path


@pytest.fixture
def source(audio):
    return open_recording(audio, fail)


def f0s(source, times=(1.4, 4.2, 7.0)):
    return f0_at(source.speech.acoustics.marks(WHOLE), np.array(times)).round().tolist()


def test_a_range_applies_to_its_span_alone_until_it_is_cleared(source):
    before = source.speech.acoustics.marks(WHOLE)
    changed = set_range(source, [Span(1, 1.8)], LOW)
    assert changed.speech.acoustics.is_analysed(len(source.speech.acoustics.phrases) - 2)
    assert f0s(changed, (0.7, 1.4, 2.1, 7)) == [120, 60, 120, 120]
    cleared = set_range(changed, [WHOLE], None)
    assert cleared.speech.acoustics.marks(WHOLE).tolist() == before.tolist()


def test_corrected_marks_stay(source):
    old = marks.marks_in(source, Span(1, 1.2))[10]
    corrected, new = marks.move(marks.set_unvoiced(source, Span(1.5, 1.6)), old, old + 0.002)
    for limits, hertz in ((LOW, 60), (None, 120)):
        corrected = set_range(corrected, [WHOLE], limits)
        assert marks.marks_in(corrected, Span(old - 0.003, old + 0.004)).tolist() == [new]
        assert not len(marks.marks_in(corrected, Span(1.5, 1.6)))
        assert f0s(corrected, [2]) == [hertz]


@pytest.mark.parametrize(("span", "wanted"), [(FIRST, [60, 200, 200]), (WHOLE, [60, 60, 60])])
def test_a_range_replaces_the_marks_of_a_file_and_is_saved(audio, span, wanted):
    write_annotation(audio.with_suffix(".PointProcess"), Marks(np.arange(0, 8, 0.005), WHOLE), fail)
    changed = set_range(open_recording(audio, fail), [span], LOW)
    assert f0s(changed) == wanted
    save_label_files(changed, fail)
    assert f0s(open_recording(audio, fail)) == wanted


def test_a_range_lasts_in_a_project_and_beside_the_recording(source, audio):
    changed = set_range(source, [SECOND], LOW)
    save_project(Document((Sentence(changed),)), audio.with_suffix(".entona"))
    assert f0s(load_project(audio.with_suffix(".entona")).sentences[0].source) == [120, 120, 60]
    assert save_label_files(changed, fail) == [ranges_file(audio)]
    assert f0s(open_recording(audio, fail)) == [120, 120, 60]
    save_label_files(set_range(changed, [WHOLE], None), fail)
    assert not ranges_file(audio).exists()


@pytest.mark.parametrize("rows", [[[0, 1, 0, 80]], [[2, 1, 50, 80]], [[0, 1, 50]], "x", None])
def test_a_damaged_file_of_ranges_is_reported(audio, rows):
    ranges_file(audio).write_text(
        json.dumps({"format": "entona-f0-ranges", "version": 1, "f0_ranges": rows})
    )
    notices = []
    assert f0s(open_recording(audio, notices.append)) == [120, 120, 120]
    assert "talk.f0-ranges.json is damaged" in notices[0]


def test_a_file_of_version_1_opens():
    assert read_ranges(FIXTURES / "ranges-1.wav", fail).rows.tolist() == [[0.5, 2, 75, 300]]


def test_a_range_moves_with_the_sound_when_words_are_replaced(source):
    original = set_range(source, [Span(1.5, 2.5)], LOW).speech.acoustics
    added = Acoustics(Audio(voiced(120, 0.5, 0).astype(np.float32)[:, None], RATE))
    spans = (original, 0, RATE), (added, 0, RATE // 2), (original, RATE, original.sound.frames)
    found = JoinedAcoustics([AcousticsPart(*each) for each in spans], (RATE, 1)).marks(WHOLE)
    assert f0_at(found, np.array([1.8, 2.7])) == pytest.approx([120, 60], abs=1)


def test_a_corpus_is_analysed_again_when_a_range_is_saved(recording_file, recording, tmp_path):
    audio = tmp_path / recording_file.name
    audio.write_bytes(recording_file.read_bytes())
    entry, english = Entry("a", audio, recording.sentence.text), load_language("en")
    usual = np.median(np.diff(analyse_recording(entry, english).marks))
    save_ranges(audio, AUTOMATIC.with_range([Span(0, 60)], PitchRange(50, 65)))
    assert np.median(np.diff(analyse_recording(entry, english).marks)) > 1.5 * usual


def test_a_high_f0_is_no_doubt_inside_a_range_that_allows_it(tmp_path):
    source = open_recording(write(tmp_path / "high.wav", voiced(700)), fail)
    span = source.speech.span
    assert Kind.F0_RANGE in {doubt.kind for doubt in doubts_in(source, span)}
    allowed = set_range(source, [span], PitchRange(400, 900))
    assert Kind.F0_RANGE not in {doubt.kind for doubt in doubts_in(allowed, span)}


def test_speakers_are_tier_pairs_or_utterance_tiers():
    tiers = tier("A - B - words", (1, 2), (2, 3)), tier("A - B - phones", (1, 2)), tier("C", (5, 6))
    found = speaker_spans(Labels(WHOLE, (*tiers, tier("silent"))))
    assert {name: spans.tolist() for name, spans in found.items()} == {
        "A - B": [[1, 3]],
        "C": [[5, 6]],
    }
    assert not speaker_spans(Labels(WHOLE, (tier("words", FIRST), tier("phones", FIRST))))


def test_a_speakers_range_wins_over_the_files_in_any_order(source):
    notices = []
    requests = parse_requests(["JOSE\u0301 = 50–80 Hz", "90,5-300", "Cy=60-90"])
    ranges = requested_ranges(requests, source.speech.labels, notices.append)
    assert ranges.at(np.array([1.0, 7.0])).tolist() == [[90.5, 300], [50, 80]]
    assert notices == [
        "There is no speaker “Cy” to set an F0 range for; the speakers are Ann, José."
    ]


@pytest.mark.parametrize(
    "text", ["", "100", "=50-80", "a-b", "300-100", "100-101", "0-80", "60-5000"]
)
def test_a_wrong_range_is_refused(text):
    with pytest.raises(EntonaError, match="range cannot be"):
        parse_requests([text])


def test_render_takes_ranges_on_the_command_line_and_in_python(audio, entona):
    plain = engine.render(audio, pitch=3).samples
    ranged = engine.render(audio, pitch=3, f0_range={"ann": (50, 80)}).samples
    assert np.abs(plain - ranged)[: 3 * RATE].max() > 0.05
    assert np.array_equal(plain[6 * RATE :], ranged[6 * RATE :])
    output = audio.with_name("out.wav")
    assert entona("render", audio, "-o", output, "--pitch=3", "--f0-range", "Ann=50-80")[0] == 0
    assert engine.render(output).samples == pytest.approx(ranged, abs=1e-3)
    for wrong, message in (
        ({"Cy": (50, 80)}, "no speaker"),
        ("50-80", "like"),
        ((9, 80), "between"),
    ):
        with pytest.raises(EntonaError, match=message):
            engine.render(audio, f0_range=wrong)


@settings(derandomize=True, deadline=None)
@given(st.lists(st.tuples(st.integers(0, 9), st.integers(0, 9), st.sampled_from([0, 60, 70]))))
def test_the_latest_range_holds_everywhere(changes):
    ranges, floors = AUTOMATIC, np.zeros(20)
    for start, length, floor in changes:
        limits = PitchRange(floor, 300) if floor else None
        ranges = ranges.with_range([Span(start, start + length)], limits)
        floors[start : start + length] = floor
    stored = type(ranges).from_stored(ranges.rows.tolist())
    assert np.nan_to_num(stored.at(np.arange(20) + 0.5)[:, 0]).tolist() == floors.tolist()
