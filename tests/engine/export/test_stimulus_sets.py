"""Stimulus sets, with Praat's own measurements of the written files as the oracle."""

import shutil
from pathlib import Path

import numpy as np
import pyloudnorm
import pytest
import soundfile
from msgspec.structs import replace

import engine
from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document
from engine.document.selection import Selection
from engine.document.stimulus_design import Factor, StimulusDesign
from engine.edits.clips.clipboard import deleted
from engine.edits.prosody import pacing, shaping
from engine.edits.tidying.fades import fade
from engine.export.stimuli.exporting import export_set
from engine.export.stimuli.grid import cells_of
from engine.export.stimuli.places import find_place, place_of
from engine.project.project_file import load_project, save_project
from engine.speech.curve import Curve
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span
from tests.praat_checks import column, praat_peak, rows_of
from tests.support import (
    cents,
    fail,
    praat_pitch,
    recorded_take,
    voiced,
    word,
    write,
)


@pytest.fixture(scope="module")
def short(tmp_path_factory):
    """A steady vowel at 120 Hz from 0.1 to 0.6 s."""
    path = tmp_path_factory.mktemp("short") / "a.wav"
    return Document((recorded_take(path, voiced(120, 0.5, pause=0.1)).sentence,))


def factor(kind, first, last, steps, unit, **others):
    return Factor(kind=kind, first=first, last=last, steps=steps, unit=unit, **others)


def export(document, *factors, notify=fail, **options):
    design = StimulusDesign(name="s", factors=factors, **options)
    rows = rows_of(export_set(document, design, Path("out"), notify))
    return rows, [soundfile.read(Path("out", row["file"])) for row in rows]


def test_a_duration_and_a_pitch_are_crossed_in_equal_erb_steps(short):
    place = "0.2-0.5 s"
    rows, sounds = export(
        short,
        factor("duration", 0, 50, 2, "%", place=place),
        factor("level", 3, 6, 3, "ERB", place=place),
    )
    assert [len(samples) / rate for samples, rate in sounds] == [0.7] * 3 + [0.85] * 3
    assert column(rows, "duration_absolute_ms") == pytest.approx([300] * 3 + [450] * 3)
    found = np.hstack([praat_pitch(*sound, 0.35) for sound in sounds])
    assert 21.4 * np.log10(1 + 0.00437 * found) == pytest.approx([3, 4.5, 6] * 2, abs=0.02)
    assert cents(column(rows, "f0_absolute_hz"), found).max() < 5


def test_the_nth_target_is_timed_from_its_place_in_an_excerpt(short):
    curve = Curve(np.array([0.12, 0.2, 0.35, 0.58]), np.array([4.0, 2, 8, 2]))
    drawn = shaping.draw(EditedSentence(short.sentences[0]), Track.PITCH, curve)
    rows, sounds = export(
        Document((drawn.sentence,)),
        factor("time", 150, 250, 2, "ms", place="0.15-0.55 s", target=2),
        part="0.2-0.5 s",
        only_part=True,
        margin=0.02,
        loudness=-20,
    )
    for (samples, rate), peak in zip(sounds, (0.12, 0.22), strict=True):
        assert len(samples) / rate == pytest.approx(0.34)
        assert praat_peak(samples, rate, Span(0.05, 0.3))[0] == pytest.approx(peak, abs=0.005)
        assert np.abs(samples[[0, 1, -2, -1]]).max() < 0.002 < 0.05 < samples[160:320].max()
        meter = pyloudnorm.Meter(rate, block_size=0.33)
        assert meter.integrated_loudness(samples) == pytest.approx(-20, abs=0.3)
    assert column(rows, "start_ms") == pytest.approx([20, 20])


def test_the_table_is_measured_on_the_sound_and_warns(short):
    notices = []
    louder = factor("level", 0, 6, 2, "dB", track=Track.ENERGY, relative=True)
    rows, _ = export(short, louder, loudness=-25, notify=notices.append)
    assert column(rows, "energy_measured_db") == pytest.approx([0, 0], abs=0.05)
    assert [bool(row["warning"]) for row in rows] == [False, True]
    assert len(notices) == 1
    assert notices[0].startswith("1 of 2 stimuli")


def test_breathiness_is_measured_as_harmonicity(short):
    rows, _ = export(short, factor("level", 0, 0.6, 3, "share", track=Track.BREATHINESS))
    assert (np.diff(column(rows, "breathiness_measured_hnr_db")) < -2).all()


def test_a_saved_morph_runs_after_its_folder_has_moved(short, entona):
    Path("old").mkdir()
    other = write(Path("old/other.wav").resolve(), voiced(180, 0.5, pause=0.1))
    morph = factor("morph", 0, 1, 3, "share", reference=str(other), aspect="pitch")
    save_project(
        short.with_design(StimulusDesign(name="m", factors=(morph,))), Path("old/p.entona")
    )
    shutil.move("old", "new")
    assert entona("stimuli", "new/p.entona", "-o", "cli")[0] == 0
    table = engine.export_stimuli("new/p.entona", "python", name="m")
    assert table.read_bytes() == Path("cli/m.csv").read_bytes()
    assert column(rows_of(table), "morph_pitch_measured_share") == pytest.approx(
        [0, 0.5, 1], abs=0.02
    )
    assert cents(praat_pitch(*soundfile.read("cli/m-02.wav"), 0.35), 147) < 15
    with pytest.raises(EntonaError, match="Name one of the project's stimulus sets: m"):
        engine.export_stimuli("new/p.entona", "python", name="other")


def test_a_factor_finds_its_place_in_each_sentence(talk):
    longer = factor("duration", 200, 200, 1, "ms", place="#-1 > vowel")
    rows, sounds = export(talk, longer, part="#-1 > vowel", only_part=True, margin=0)
    assert [row["text"] for row in rows] == [each.text for each in talk.sentences]
    assert [len(samples) / rate for samples, rate in sounds] == pytest.approx(
        [0.2] * len(rows), abs=1e-3
    )


def test_a_refusal_names_the_sentence_among_many(talk):
    shorter = factor("duration", -900, 0, 2, "ms", place="#-1 > vowel", relative=True)
    with pytest.raises(EntonaError, match=r"In sentence 1: That place lasts \d+ ms"):
        export(talk, shorter)


def test_the_peak_of_a_fall_from_voice_onset_has_room_to_move(short):
    edited = EditedSentence(short.sentences[0])
    fall = shaping.bend(edited, Track.PITCH, Curve(np.array([0.0, 0.7]), np.array([4.0, 0])))
    _, sounds = export(
        Document((fall.sentence,)),
        factor("time", -30, 30, 2, "ms", relative=True),
        factor("height", 5, 5, 1, "st", relative=True),
    )
    early, late = (praat_peak(*sound, Span(0, 0.7))[0] for sound in sounds)
    assert late - early == pytest.approx(0.06, abs=0.008)


def test_places(sentence):
    speech = sentence.speech
    for place, text in (("BARREL,", "barrel"), ("#2", "rolled"), ("#-1", "home")):
        assert find_place(speech, place, "") == word(sentence, text)
    assert find_place(speech, "Bobby > b#2", "") == find_place(speech, "Bobby > #3", "")
    for each in (*speech.labels.words.spoken(), *speech.labels.phones.spoken()):
        place = place_of(speech, each.span)
        assert (find_place(speech, place, ""), place.endswith(".")) == (each.span, False)
    for place in ("home#2", "#0", "Mary > z", "9-10 s", "0.5-0.4 s"):
        with pytest.raises(EntonaError, match="There is no"):
            find_place(speech, place, "")


UP = factor("level", 0, 2, 3, "st", relative=True)


@pytest.mark.parametrize(
    ("factors", "cause"),
    [
        ([replace(UP, steps=100)] * 8, "10,000,000,000,000,000 stimuli"),
        ([], "Add from 1 to 8"),
        ([replace(UP, unit="ms")], "st, Hz, ERB"),
        ([replace(UP, last=1e9)], "beyond what Entona can make"),
        ([factor("level", 100, -5, 2, "Hz")], "-5 Hz is beyond"),
        ([replace(UP, place="rain")], "no “rain”"),
        ([replace(UP, place="0-0.05 s")], "no voice"),
        ([replace(UP, kind="height", target=2)], "no target 2"),
        ([UP, replace(UP, steps=4, linked=True)], "as many steps"),
        ([factor("duration", 100, 0, 2, "ms")], "at least 5 ms"),
        ([factor("versions", 0, 1, 2, "share", versions=("a", "b"))], "no version named “a”"),
        ([factor("morph", 0, 1, 2, "share", reference="gone.wav")], "gone.wav"),
    ],
)
def test_a_bad_design_is_refused_before_anything_is_written(short, factors, cause):
    with pytest.raises(EntonaError, match=cause):
        export(short, *factors)
    assert not list(Path().glob("out/*"))


def test_a_design_stays_with_its_sentence_through_edits_and_saving(talk):
    design = StimulusDesign(name="=s", factors=(UP,), sentences=((1, talk.sentences[1].title),))
    document = fade(talk.with_design(design), [(0, Span(0, 0.5))], out=False)
    document = deleted(document, Selection.of_sentences(document, 0, 0).parts(document))
    save_project(document.spliced(0, 0, talk.sentences[2]), Path("p.entona"))
    again = load_project(Path("p.entona"))
    assert again.designs == (design,)
    assert {cell.sentence for cell in cells_of(again, design)} == {2}
    with pytest.raises(EntonaError, match="no longer in the script"):
        cells_of(again.spliced(2, 3), design)


def test_the_duration_of_a_word_that_is_cut_is_refused(sentence):
    document = Document((pacing.cut(sentence, word(sentence, "yellow")).sentence,))
    with pytest.raises(EntonaError, match="All of that is cut"):
        export(document, factor("duration", 0, 50, 2, "%", place="yellow"))
