"""The tutorials of docs/tutorials, step by step from the first screen.

With ENTONA_PICTURES set to a folder, each step's picture is drawn into it. ENTONA_THEME chooses
the theme, and ENTONA_CORPUS another Spanish corpus for the annotator.
"""

import csv
import os
import shutil
from pathlib import Path

import numpy as np
import pyloudnorm
import pytest
import soundfile
from PySide6.QtTest import QTest

import engine
from editor.features.corpus.controller import CorpusController
from editor.features.tidying.panel import TidyPanel
from editor.ui.settings import Settings
from engine.analysis.trace import Track
from engine.corpus.layouts.corpus_language import save_language
from engine.corpus.layouts.status import read_reviews
from engine.speech.phones import spell
from engine.synthesis.unit_selection.voice.store import load_voice
from tests.editor.user import enter, press
from tests.support import ROOT, praat_pitch, texts_of
from tests.untidy import untidy_recording


@pytest.fixture
def newcomer(open_window, monkeypatch):
    monkeypatch.setattr("editor.playback.player.Player.play_around", lambda *_: None)
    Settings(theme=os.environ.get("ENTONA_THEME", "Light")).save()
    return open_window()


def picture(name, widget):
    if folder := os.environ.get("ENTONA_PICTURES"):
        QTest.qWait(300)
        widget.grab().save(str(Path(folder) / f"{name}.png"))


def way_in(user, title, *answers):
    def choose(dialog):
        picture("welcome", dialog)
        press(title)(dialog)

    user.command("Welcome", choose, *answers)


def test_a_podcaster_tightens_a_take(newcomer, tmp_path):
    user, script = newcomer, "So 0.4 um 0.3 we go. 2.0 Then 0.1 we stop."
    way_in(user, "Edit a recording as text", enter(untidy_recording(tmp_path, script)))
    user.command("Find Fillers and Repeats")
    user.context.part(TidyPanel).remove_all.click()
    user.settle()
    user.command("Shorten Pauses", enter(400))
    with user.answering(press("Export")):
        user.keys("Ctrl+E")
    assert texts_of(user.session.document) == ["So we go.", "Then we stop."]
    assert soundfile.info(tmp_path / "untidy-edited.wav").duration == pytest.approx(3.1, abs=0.1)


def test_a_linguist_makes_a_question_and_a_continuum(newcomer, tmp_path):
    user, text = newcomer, "Mary rolled the barrel."
    engine.save_audio(engine.say(text), tmp_path / "barrel.wav")
    way_in(user, "Reshape a recording", enter(tmp_path / "barrel.wav"))
    assert user.edited.labels.words is None
    user.keys("F2")
    user.type(text)
    assert [each.label for each in user.edited.labels.words.spoken()] == text[:-1].split()
    user.command("Question")
    user.select("barrel")

    def steps(form):
        form.folder.setText("stimuli")
        press("Export")(form)

    user.command("Export Continuum", steps)
    user.command("Export Figure", enter(tmp_path / "figure.pdf"))
    late = np.linspace(user.word("barrel").middle, user.word("barrel").end, 9)
    sounds = [soundfile.read(path) for path in sorted(tmp_path.glob("stimuli/*.wav"))]
    rises = np.diff([12 * np.log2(praat_pitch(*sound, late)) for sound in sounds], axis=0)
    assert (len(sounds), (np.nanmedian(rises, 1) > 0.4).all()) == (7, True)
    assert (tmp_path / "figure.pdf").read_bytes().startswith(b"%PDF")


@pytest.fixture
def corpus(tmp_path):
    """Twelve recordings, of which five have another's transcript and five a word too many."""
    folder, voice = tmp_path / "prompts", load_voice()
    if other := os.environ.get("ENTONA_CORPUS"):
        save_language(shutil.copytree(other, folder), "es")
        return folder, {}
    folder.mkdir()
    recordings = [each for each in voice.recordings if each.domain == "weather"][10:22]
    right = {
        Path(shutil.copy(voice.folder / each.file, folder)).name: each.text for each in recordings
    }
    wrong = ["Nobody ever bought a purple kitchen chair."] * 5
    wrong += [f"Unfortunately, ladies and gentlemen, {each.text}" for each in recordings[5:10]]
    with (folder / "transcripts.tsv").open("w", newline="") as file:
        texts = [*wrong, *(each.text for each in recordings[10:])]
        csv.writer(file, delimiter="\t").writerows(zip(right, texts, strict=True))
    save_language(folder, "en")
    return folder, right


def test_an_annotator_mends_a_corpus_and_hears_a_fix_in_the_voice(newcomer, corpus):
    user, (folder, right) = newcomer, corpus
    way_in(user, "Check a corpus and build a voice", enter(folder))
    problems = user.context.part(CorpusController).panel.problems.list
    user.keys("F8")
    picture("annotator-problem", user.window)
    mended = set()
    for _ in range(10):
        mended.add(name := user.edited.sentence.source.path.name)
        if right:
            user.keys("F2")
            user.type(right[name])
        user.keys("Ctrl+Return")
    assert len(mended) == len(read_reviews(folder)) == 10
    assert not right or not [each for each in problems.rows if "mismatch" in each.kind]
    with user.answering(enter("mine")):
        user.keys("F9")
    user.type_text("Expect fog in the mountains." if right else "Pulse la tecla de nuevo.")
    user.select("fog" if right else "tecla")
    before = user.samples()
    picture("annotator-voice", user.window)
    user.keys("G", "]", "Ctrl+Shift+Right")
    picture("annotator-source", user.window)
    user.keys("F12")
    assert user.edited.sentence.source.voice is load_voice("mine")
    assert not np.array_equal(user.samples(), before)


def test_a_producer_takes_a_script_to_its_files(newcomer, tmp_path):
    user = newcomer
    lines = ["Good morning, Niamh, and welcome to the old harbour."]
    lines += (ROOT / "tests/benchmarks/sentences.txt").read_text("utf-8").splitlines()[:49]
    with (tmp_path / "tour.csv").open("w", newline="") as file:
        rows = [(f"tour-{number:02}", line) for number, line in enumerate(lines, 1)]
        csv.writer(file).writerows([("id", "text"), *rows])
    way_in(user, "Produce a script", enter(tmp_path / "tour.csv"))
    assert len(user.session.document.sentences) == 50

    def name(form):
        picture("producer-name", form)
        enter("N IY1 V")(form)

    user.select("Niamh")
    with user.answering(name):
        user.keys("F3")
    user.keys("J", "Down")
    picture("producer-unit", user.window)
    user.keys("Return", "Ctrl+A")
    with user.answering(enter("3.0")):
        user.keys("Ctrl+Alt+L")
    assert user.edited.span.end == pytest.approx(3, abs=0.001)
    user.select("welcome")
    user.keys("Ctrl+Up", "Ctrl+Up")
    pins, length = pinned(user), user.word("morning").length
    user.keys("F2")
    user.type(lines[0].replace("old", "new"))
    original, edited = user.edited.traces(Track.PITCH, user.word("welcome"))
    assert np.median(edited.values - original.values) == pytest.approx(2)
    assert (pinned(user), user.word("morning").length) == (pins, pytest.approx(length, abs=0.002))
    assert pins
    assert spell(user.edited.sentence.source.utterance.words[2].phones) == "n ˈi v"
    user.keys("Ctrl+A")
    with user.answering(enter("3.0")):
        user.keys("Ctrl+Alt+L")
    assert user.edited.span.end == pytest.approx(3, abs=0.001)
    user.command("Show Face")
    user.select("morning")
    picture("producer-line", user.window)

    def export(form):
        form.folder.setText("out")
        form.normalise.click()
        form.companions[".srt"].click()
        picture("export", form)
        press("Export")(form)

    with user.answering(export):
        user.keys("Ctrl+E")
    samples, rate = soundfile.read(tmp_path / "out" / "tour-edited.wav")
    assert pyloudnorm.Meter(rate).integrated_loudness(samples) == pytest.approx(-16, abs=0.2)
    subtitles = (tmp_path / "out" / "tour-edited.srt").read_text("utf-8")
    assert (subtitles.count("-->") >= 50, "new harbour" in " ".join(subtitles.split())) == (
        True,
        True,
    )


def pinned(user):
    return [unit for unit in user.edited.sentence.source.units if unit.pinned]
