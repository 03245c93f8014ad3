"""Patterns, transplants and continua."""

import csv

import numpy as np
import pytest
import soundfile

from engine.analysis.trace import PROSODY, Track
from engine.document.edited_sentence import EditedSentence
from engine.document.measures import measure
from engine.document.model import Document, Sentence
from engine.document.stimulus_design import Factor, StimulusDesign
from engine.edits.labels.opening import open_recording
from engine.edits.prosody import pacing, pattern_files, shaping
from engine.edits.prosody.patterns import apply_pattern, capture
from engine.edits.prosody.stresses import stress_times
from engine.edits.prosody.transplant import Reference, transplant_curve, transplant_durations
from engine.export.files import ExportSettings, export_all
from engine.export.mix import Mix
from engine.export.stimuli.exporting import export_set
from engine.formats.labels.textgrid import write_textgrid
from engine.speech.curve import Curve, semitones
from engine.speech.errors import EntonaError
from engine.speech.tiers import IntervalTier, Labels, Span
from tests.support import (
    cents,
    fail,
    heard_pitch,
    praat_pitch,
    recorded_take,
    samples_of,
    typed_take,
    voiced,
    word,
    write,
)

PATTERNS = {pattern.name: pattern for pattern in pattern_files.built_in_patterns()}


def final_movement(take):
    """Semitones from the last stress to the end of the voice, as Praat hears it."""
    start, end = stress_times(take, take.span)[-1], take.trace(Track.PITCH, take.span).times[-1]
    heard = heard_pitch(take, np.linspace(start, end - 0.01, 30))
    return float(np.diff(semitones(heard[~np.isnan(heard)][[0, -1]]))[0])


def test_stresses_are_those_of_content_words(sentence):
    words = sentence.labels.words
    stressed = [words[words.index_at(time)].label for time in stress_times(sentence, sentence.span)]
    assert stressed == ["Mary", "rolled", "yellow", "barrel", "Bobby", "took", "home"]


@pytest.mark.parametrize("labelled", [True, False])
def test_a_question_rises_and_a_statement_falls(sentence, labelled, tmp_path):
    take = (
        sentence
        if labelled
        else recorded_take(tmp_path / "a.wav", samples_of(sentence), sentence.rate)
    )
    question = apply_pattern(take, take.span, PATTERNS["Question"])
    assert final_movement(question) > 6
    assert final_movement(apply_pattern(question, take.span, PATTERNS["Statement"])) < -4
    assert np.array_equal(samples_of(question)[:30_000], samples_of(take)[:30_000])


@pytest.mark.parametrize("name", ["Statement", "Question", "Continuation"])
@pytest.mark.parametrize("slope", [10, -10], ids=["uptalk", "fall"])
def test_a_tune_starts_from_where_the_voice_is(sentence, name, slope):
    home, stress = word(sentence, "home"), stress_times(sentence, sentence.span)[-1]
    tail = Curve(np.array([home.start, stress + 0.04, home.end]), np.array([2.0, 2, 2 + slope]))
    take = shaping.draw(sentence, Track.PITCH, tail)
    tuned = apply_pattern(take, home, PATTERNS[name])
    start = tuned.trace(Track.PITCH, Span(stress - 0.02, stress + 0.03)).values
    assert start == pytest.approx(2, abs=1)
    if name == "Statement":
        fall = tuned.trace(Track.PITCH, Span(stress, home.end)).values
        assert (fall.max() < 2.5, fall[-1] < -2) == (True, True)


def test_emphasis_stays_near_its_stress(sentence):
    stressed = apply_pattern(sentence, sentence.span, PATTERNS["Emphasise"])
    untouched = round(word(sentence, "took").start * sentence.rate)
    assert np.array_equal(samples_of(stressed)[:untouched], samples_of(sentence)[:untouched])
    assert word(stressed, "home").length > word(sentence, "home").length


def test_emphasis_is_higher_louder_and_longer(sentence):
    stressed = apply_pattern(sentence, word(sentence, "yellow"), PATTERNS["Emphasise"])
    before, after = measure(stressed, word(stressed, "yellow"))
    assert after.seconds > 1.1 * before.seconds
    assert after.pitch > 1.08 * before.pitch
    assert after.energy > before.energy + 2


@pytest.mark.parametrize("name", ["Cheerful", "Sad", "Angry", "Afraid", "Calm"])
def test_styles(sentence, name):
    styled, style = apply_pattern(sentence, sentence.span, PATTERNS[name]), PATTERNS[name]
    before, after = measure(styled, styled.span)
    assert before.seconds / after.seconds == pytest.approx(style.rate, abs=1e-3)
    assert np.diff(semitones([before.pitch, after.pitch]))[0] == pytest.approx(
        style.pitch, abs=0.05
    )


@pytest.mark.parametrize(
    "text", ["Remember the lemon.", "Many young men were running along the narrow lane."]
)
def test_a_saved_pattern_puts_its_peaks_on_other_stresses(sentence, text):
    span = Span(word(sentence, "Mary").start, word(sentence, "barrel").end)
    stresses = np.array(stress_times(sentence, span))
    times = np.sort(np.r_[stresses + 0.02, (stresses[1:] + stresses[:-1]) / 2, span.end])
    peaks = Curve(times, np.where(np.isin(times, stresses + 0.02), 9.0, 1.0))
    pattern_files.save_pattern(capture(shaping.draw(sentence, Track.PITCH, peaks), span, "Peaks"))
    other = typed_take(text)
    applied = apply_pattern(other, other.span, *pattern_files.user_patterns())
    trace, stresses = (
        applied.trace(Track.PITCH, other.span),
        np.array(stress_times(other, other.span)),
    )
    on = np.interp(stresses + 0.02, trace.times, trace.values)
    between = np.interp((stresses[1:] + stresses[:-1]) / 2, trace.times, trace.values)
    assert on.min() > between.max() + 2
    pattern_files.delete_pattern("Peaks")
    assert pattern_files.user_patterns() == []


@pytest.mark.parametrize("companions", [(".TextGrid",), ()], ids=["by labels", "by sound"])
def test_transplant(sentence, tmp_path, companions):
    model = shaping.draw(
        sentence, Track.PITCH, Curve(np.array(sentence.span), semitones([170, 100]))
    )
    model = shaping.shift(model, word(model, "Bobby"), Track.ENERGY, -8)
    model = pacing.set_rate(model, word(model, "yellow"), 0.55)
    export_all(
        [(tmp_path / "m.wav", Mix.of([model.sentence]))],
        ExportSettings(companions=companions),
        fail,
    )
    reference = Reference.between(sentence.speech, open_recording(tmp_path / "m.wav", fail).speech)
    take = sentence
    for track in PROSODY:
        take = transplant_curve(take, take.span, reference, track, own_level=False)
    take = transplant_durations(take, take.span, reference)
    for text in ("rolled", "yellow", "Bobby"):
        found, wanted = (measure(t, word(t, text))[1] for t in (take, model))
        assert found.seconds == pytest.approx(wanted.seconds, abs=0.002 if companions else 0.05)
        assert cents(found.pitch, wanted.pitch) < 40
        assert found.energy == pytest.approx(wanted.energy, abs=1.5)


def reading(path, *words):
    """A steady vowel, labelled with words that are given as (text, phones, milliseconds)."""
    phones = [phone for _, each, _ in words for phone in each.split()]
    edges = np.cumsum([0, *(length for *_, lengths in words for length in lengths)]) / 1000
    starts = np.cumsum([0, *(len(lengths) for *_, lengths in words)])
    tiers = (
        IntervalTier("words", edges[starts], tuple(text for text, *_ in words)),
        IntervalTier("phones", edges, tuple(phones)),
    )
    write(path, voiced(120, edges[-1], 0))
    write_textgrid(path.with_suffix(".TextGrid"), Labels(Span(0, edges[-1]), tiers))
    return EditedSentence(Sentence(open_recording(path, fail)))


def test_a_transplant_keeps_the_time_of_phones_that_only_one_reading_has(tmp_path):
    short = reading(
        tmp_path / "short.wav", ("dark", "d ɑ k", (40, 180, 50)), ("green", "ɡ i", (40, 90))
    )
    full = reading(
        tmp_path / "full.wav",
        ("dark", "ʔ d ɑ ɹ k", (20, 30, 70, 60, 80)),
        ("green", "ɡ ɹ i n", (30, 50, 100, 60)),
    )
    lengthened, shortened = (
        transplant_durations(own, own.span, Reference.between(own.speech, other.speech))
        for own, other in ((short, full), (full, short))
    )
    assert np.diff(lengthened.segments.edges) * 1000 == pytest.approx([50, 130, 80, 30, 210], abs=1)
    assert np.diff(shortened.labels.words.edges) * 1000 == pytest.approx([270, 130], abs=1)


def test_a_reference_of_other_words_is_refused(sentence):
    with pytest.raises(EntonaError, match="other words"):
        Reference.between(sentence.speech, typed_take("Nothing alike is said here.").speech)


def test_a_continuum_has_equal_steps_and_a_true_table(vowel, tmp_path):
    end = pacing.fit(shaping.shift(vowel, vowel.span, Track.PITCH, 8), Span(1, 1.5), 0.9)
    steps = Factor(kind="versions", first=0, last=1, steps=5, unit="share")
    design = StimulusDesign(name="v", factors=(steps,), part="1-1.5 s")
    table = export_set(Document((end.sentence,)), design, tmp_path, fail)
    rows = list(csv.DictReader(table.read_text("utf-8-sig").splitlines()))
    assert [row["file"] for row in rows] == [f"v-0{step}.wav" for step in range(1, 6)]
    for step, row in enumerate(rows):
        samples, rate = soundfile.read(tmp_path / row["file"])
        assert float(row["duration_ms"]) == pytest.approx(500 + 100 * step, abs=0.1)
        assert float(row["total_ms"]) == pytest.approx(1000 * len(samples) / rate, abs=0.01)
        assert cents(praat_pitch(samples, rate, 1.2), float(row["f0_mean_hz"])) < 2
        assert cents(float(row["f0_mean_hz"]), 120) == pytest.approx(200 * step, abs=2)
