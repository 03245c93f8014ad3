"""Draws the screenshots of the README and the docs again, from the real window.

python scripts/screenshots.py
ENTONA_PICTURES=docs/images pytest tests/editor/shell/test_tutorials.py  # the tutorials' steps
"""

import os
import shutil
import tempfile
import time
from pathlib import Path

import numpy as np
from msgspec.structs import replace
from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

import engine
from editor.features.corpus.controller import CorpusController
from editor.features.labels.symbols_panel import SymbolsPanel
from editor.features.stimuli.designer import Designer
from editor.features.stimuli.factor_kinds import OFFERED
from editor.features.transcript.doubts_panel import DoubtsPanel
from editor.shell.launch import start_qt
from editor.shell.window import Window
from editor.timeline.figure import export_figure
from engine.analysis.trace import Track
from engine.corpus.layouts.corpus_language import save_language
from engine.document.stimulus_design import Factor
from engine.edits.labels.opening import open_recording
from engine.edits.prosody import shaping
from engine.edits.prosody.transplant import Reference
from engine.speech.tiers import Span
from engine.synthesis.unit_selection.voice.store import load_voice

IMAGES = Path(__file__).resolve().parent.parent / "docs" / "images"
SCRIPT = "Will it rain in the morning? Take a coat. The weekend will be warm and dry."
LINE = "Mary rolled the barrel home."


class Studio:
    def __init__(self) -> None:
        self.window = Window()
        self.w = self.window.context
        self.w.settings.play_on_release = self.w.settings.play_on_arrival = False
        self.w.project.saver.may_close = lambda: True  # type: ignore[method-assign]
        self.window.show()

    def settle(self) -> None:
        for _ in range(3):
            QApplication.processEvents()
            while any(queue.busy for queue in self.w.queues):
                QApplication.processEvents()
                time.sleep(0.01)

    def run(self, *commands: str) -> None:
        for command in commands:
            self.window.commands.run(self.window.commands.commands[command])
            self.settle()

    def select(self, word: str) -> Span:
        words = self.w.edited.labels.words or self.w.edited.segments
        self.w.session.select(next(each.span for each in words if each.label == word))
        self.settle()
        return self.w.session.span

    def shoot(self, name: str) -> None:
        self.settle()
        self.window.toast.hide()
        self.window.grab().save(str(IMAGES / f"{name}.png"))


def typed_speech(studio: Studio) -> None:
    studio.w.project.add_text(SCRIPT, print)
    studio.settle()
    studio.run("pattern.question")
    studio.select("rain")
    studio.run("pattern.emphasise")
    studio.shoot("editor")
    export_figure(studio.w.view, IMAGES / "figure.png")


def units(studio: Studio) -> None:
    studio.w.project.add_text("The last ferry leaves at midnight.", print)
    studio.settle()
    studio.select("midnight")
    studio.run("units.pin")
    studio.select("ferry")
    studio.w.player.play_around = lambda *_, **__: None  # type: ignore[method-assign]
    studio.run("units.next")
    studio.shoot("units")


def recorded_speech(studio: Studio) -> None:
    engine.save_audio(engine.say(LINE), "barrel.wav")
    Path("barrel.txt").write_text(LINE, "utf-8")
    engine.save_audio(engine.render("barrel.wav", pitch=5, rate=0.85), "other.wav")
    w = studio.w
    w.project.open(Path("barrel.wav"))
    studio.settle()
    other = open_recording(Path("other.wav"), print, text=LINE).speech
    w.session.references[w.edited.sentence.source] = Reference.between(w.edited.speech, other)
    w.session.edit(
        "Stylise Pitch", lambda edited, span: shaping.stylise(edited, span, Track.PITCH, 2)
    )
    studio.run("theme.dark", "axis.semitones", "go.phones")
    studio.select("barrel")
    studio.run("duration.slower", "duration.slower")
    studio.shoot("recording")


def labels_mode(studio: Studio) -> None:
    studio.run(
        "theme.light", "axis.hertz", "reference.remove", "mode.labels", "spectrogram.formants"
    )
    studio.w.show_panel(studio.w.part(SymbolsPanel))
    studio.select("rolled")
    studio.run("view.selection", "labels.on", "labels.later", "select.next", "labels.relabel")
    studio.shoot("labels")
    QTest.keyClick(studio.window.focusWidget(), Qt.Key.Key_Escape)  # leaves the label as it was


def interview(studio: Studio) -> None:
    said = ["Where did you grow up?", "Well, let me think.", "On a farm near the coast.", "Why?"]
    parts = [engine.say(text) for text in said]
    samples = np.concatenate([part.samples for part in parts])
    engine.save_audio(engine.Audio(samples, parts[0].rate), "interview.wav")
    text = f"First interview, in the kitchen\n\nQ: {said[0]}\nA: {said[2]} [laughs]\nQ: {said[3]}"
    Path("interview.txt").write_text(text, "utf-8")
    studio.w.project.open(Path("interview.wav"))
    studio.settle()
    studio.run("transcript.doubts", "spectrogram.formants")
    studio.w.part(DoubtsPanel).list.setCurrentRow(1)
    studio.w.show_doubt(studio.w.part(DoubtsPanel).findings[1])
    studio.run("view.all")
    studio.shoot("interview")


def tightening(studio: Studio) -> None:
    said = [
        "Good evening, and welcome to the show.",
        "Um, tonight we talk about the the weather.",
        "It has been a very wet week.",
        "It has been a very wet week.",
        "The river is higher than it was last year.",
        "Uh, the old bridge is closed again.",
        "So take a coat, and leave early.",
        "The weekend will be, um, warm and dry.",
    ]
    parts = [engine.say(text) for text in said]
    samples = np.concatenate([np.pad(part.samples, ((0, part.rate), (0, 0))) for part in parts])
    engine.save_audio(engine.Audio(samples, parts[0].rate), "take.wav")
    Path("take.txt").write_text("\n".join(said), "utf-8")
    w = studio.w
    w.project.open(Path("take.wav"))
    studio.settle()
    for sentence, word in ((1, "Um"), (5, "Uh"), (6, "So")):
        w.session.choose(sentence)
        studio.select(word)
        studio.run("edit.delete")
    w.session.choose(2)
    studio.run("select.all", "edit.delete", "tidy.find")
    w.session.choose(1)
    studio.select("weather")
    studio.shoot("tightening")


def corpus(studio: Studio) -> None:
    """On copies of some of the bundled voice's recordings."""
    voice, folder = load_voice(), Path("weather-reports")
    folder.mkdir()
    for recording in [each for each in voice.recordings if each.domain == "weather"][:24]:
        audio = Path(shutil.copy(voice.folder / recording.file, folder))
        shutil.copy((voice.folder / recording.file).with_suffix(".TextGrid"), folder)
        audio.with_suffix(".txt").write_text(recording.text, "utf-8")
    save_language(folder, "en")
    w = studio.w
    w.project.open(folder)
    studio.settle()
    studio.run("theme.light", *["corpus.checked"] * 5, "corpus.exclude")
    studio.run("corpus.checked", "corpus.flag")
    w.part(CorpusController).panel.note.insert("Listen to the last word again")
    studio.run("corpus.next", "corpus.previous", "corpus.place", "view.out")
    w.show_panel(w.part(SymbolsPanel))
    studio.shoot("corpus")


def stimuli(studio: Studio) -> None:
    text = "Mary found a bad one."
    engine.save_audio(engine.say(text), "mary.wav")
    Path("mary.txt").write_text(text, "utf-8")
    studio.w.project.open(Path("mary.wav"))
    studio.settle()
    studio.select("Mary")
    studio.shoot("linguist-aligned")
    _designer(studio, "linguist-peaks", OFFERED[0])
    studio.select("bad")
    f1, f2 = (replace(each, relative=False) for each in OFFERED[2][:2])
    steps = replace(f1, first=720, last=540), replace(f2, first=1600, last=1840, linked=True)
    _designer(studio, "linguist-vowels", steps, only_part=True)


def _designer(
    studio: Studio, name: str, factors: tuple[Factor, ...], only_part: bool = False
) -> None:
    form = Designer(studio.w, "Stimulus Set", "mary-set", factors)
    form.only_part.setChecked(only_part)
    form.matches.setChecked(only_part)
    form.folder.setText("stimuli")
    form.preview.list.setCurrentItem(form.preview.list.topLevelItem(5))  # type: ignore[arg-type]
    form.preview.measure()

    def shoot() -> None:
        while any(queue.busy for queue in form.preview.queues):
            QTest.qWait(50)
        form.grab().save(str(IMAGES / f"{name}.png"))
        form.reject()

    QTimer.singleShot(0, shoot)
    form.ask()


def main() -> None:
    IMAGES.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as folder:
        os.environ.update({f"XDG_{kind}_HOME": folder for kind in ("CONFIG", "DATA", "STATE")})
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
        os.chdir(folder)
        start_qt()
        tightening(studio := Studio())
        studio.w.close()
        stimuli(studio := Studio())
        studio.w.close()
        studio = Studio()
        typed_speech(studio)
        units(studio)
        recorded_speech(studio)
        labels_mode(studio)
        interview(studio)
        corpus(studio)
        studio.w.close()


if __name__ == "__main__":
    main()
