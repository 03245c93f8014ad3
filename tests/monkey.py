"""Someone who uses the window at random: its commands, lanes, transcript, tabs and dialogs."""

import gc
import shutil
import sys
import threading
import traceback
from collections import Counter, deque
from random import Random
from weakref import WeakKeyDictionary

import numpy as np
from PySide6.QtCore import QPoint, QPointF, Qt, QTimer
from PySide6.QtGui import QKeySequence, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSlider,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QDoubleSpinBox,
    QFileDialog,
    QLineEdit,
    QMessageBox,
    QPlainTextEdit,
    QProgressDialog,
    QPushButton,
    QSpinBox,
    QTabBar,
    QWidget,
)

from editor.commands.command import walk
from editor.features.script.caret import Caret
from editor.features.script.panel import ScriptPanel
from editor.shell.actions import MENUS
from editor.ui import ask
from editor.ui.jobs import CancelledError, Job
from engine.analysis.trace import Track
from engine.corpus.layouts.corpus_language import save_language
from engine.document.edited_sentence import EditedSentence
from engine.document.history import History
from engine.document.selection import duration_of
from engine.edits.prosody.morph import Shares, morph
from engine.edits.prosody.shaping import shift
from engine.edits.prosody.transplant import Reference
from engine.edits.versions import save_version
from engine.formats.audio import open_audio
from engine.formats.labels.annotations import write_annotation
from engine.formats.labels.textgrid import read_textgrid
from engine.project.project_file import load_project, save_project
from engine.signal.resample import resample
from engine.speech.errors import EntonaError, ignore
from engine.speech.tiers import IntervalTier, Labels, Span
from tests.editor.user import CONTROL, LEFT, PLAIN, SHIFT
from tests.support import TALK, samples_of, write

REPLACING = (
    "file.close",
    "file.new",
    "file.open",
    "file.import",
    "file.weather",
    "recent.",
    "file.quit",
)
SLOW = ("corpus.build", "tuning.regression", "tuning.genetic", "test.new", "transcript.transcribe")
_ONLY_CANCELLED = ("help.palette", "help.welcome")  # they lead to any command
_FIELDS = (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSlider,
    QAbstractSpinBox,
    QComboBox,
    QLineEdit,
    QPlainTextEdit,
    QTabBar,
)
# None leads out of the working folder when it is typed as a path.
_TEXTS = (
    "",
    " ",
    "a",
    "the",
    "rain",
    "Mary",
    "t",
    "eɪ",
    "7",
    "-1",
    "(",
    "?!",
    "año 漢",
    "Go. Now!",
)
_SUBTITLES = "1\n00:00:01,000 --> 00:00:02,200\nTake a coat.\n"
_LONGEST, _MOST_SENTENCES = 15.0, 14  # beyond these it undoes, or the run would only get slower
_MOST_TABS = 3
_CARET_KEYS = ("Left", "Right", "Up", "Down", "Home", "End", "PgUp", "PgDown", "Ctrl+End")
_TRANSCRIPT_KEYS = ("Del", "Del", "Backspace", "Ctrl+A", "Esc", "Return")
# Among all the commands, these would seldom meet one another.
_CLIP_COMMANDS = (
    *("edit.cut", "edit.copy", "edit.paste", "edit.paste", "edit.restore", "duration.cut"),
    *("script.split", "script.join", "script.up", "script.down", "script.delete"),
    *("tidy.silence", "tidy.fade-in", "duration.unpause", "words.replace", "words.takes"),
)
_LABEL_COMMANDS = (
    *("labels.open", "labels.restore", "labels.word-ends", "file.dataset", "file.save"),
    *("compare.file", "compare.file", "compare.next", "compare.next", "compare.previous"),
    *("compare.take", "compare.take", "compare.keep"),
    *("tier.syllables", "tier.tobi", "tier.list", "tier.alphabet", "tier.convert"),
)
_STIMULUS_COMMANDS = (
    *("timbre.formants", "timbre.speaker", "timbre.whisper", "timbre.hum", "timbre.reset"),
    *("f1.shift", "f2.set", "morph.towards", "morph.reset", "resynthesis.hnm", "pitch.stylise"),
    *("targets.next", "targets.next", "targets.type", "targets.remove", "targets.table"),
    *("versions.save", "versions.save", "versions.list", "file.continuum", "file.stimuli"),
)


def _write_dialogue(talk, path):
    """Copy a recording, and give the second half of its words to another speaker."""
    shutil.copy(talk, path)
    path.with_suffix(".txt").write_text(" ".join(TALK))
    labels = read_textgrid(talk.with_suffix(".TextGrid"), ignore)
    words = labels.words.spoken()
    change = words[len(words) // 2].start
    tiers = [
        IntervalTier.of(
            f"{name} - {tier.name}",
            [each for each in tier.spoken() if (each.span.middle < change) == (name == "Ann")],
            labels.span,
        )
        for name in ("Ann", "Bob")
        for tier in (labels.words, labels.phones)
    ]
    write_annotation(path.with_suffix(".TextGrid"), Labels(labels.span, tuple(tiers)), ignore)


def _write_in_stereo(recording, path, rate):
    sound = open_audio(recording)
    samples = resample(sound.read(0, sound.frames)[:, 0], sound.rate, rate)
    write(path, np.column_stack([samples, samples / 2]), rate)
    shutil.copy(recording.with_suffix(".TextGrid"), path.with_suffix(".TextGrid"))


def _with_timbre(edited, span):
    """Add a formant edit, a morph and a named version, as chance would seldom make all three."""
    edited = shift(edited, span, Track.F2, 100)
    reference = Reference.between(edited.speech, edited.speech)
    half = Span(span.start, span.middle)
    morphed = morph(edited, half, reference, Shares(spectrum=0.5))
    return EditedSentence(save_version(morphed.sentence, "Morphed"))


class Monkey:
    """With `haste`, that share of the steps does not wait for the last, so runs differ a little."""

    def __init__(self, user, folder, seed, haste=0.0):
        self.user, self.folder, self.seed, self.haste = user, folder, seed, haste
        self.context, self.session = user.context, user.session
        self.random = Random(seed)
        self.faults = {}
        self.done = Counter()
        self._trail = deque(maxlen=8)
        self._patience = WeakKeyDictionary()  # the moves that are left for each dialog
        self._cancelling = False

    def prepare(self, recording, talk):
        """A script of typed text, a dialogue, a recording at another rate and a subtitle.

        One sentence has new timbre. A corpus lies beside it.
        """
        (corpus := self.folder / "corpus").mkdir()
        save_language(corpus, "en")
        for stem in (corpus / "one", corpus / "two"):
            for suffix in (".wav", ".TextGrid"):
                shutil.copy(recording.with_suffix(suffix), stem.with_suffix(suffix))
        _write_dialogue(talk, self.folder / "talk.wav")
        _write_in_stereo(recording, self.folder / "said.wav", 32_000)
        (self.folder / "cue.srt").write_text(_SUBTITLES)
        self.user.type_text("Will it rain today?")
        self.context.project.add_files(
            [self.folder / name for name in ("talk.wav", "said.wav", "cue.srt")]
        )
        self.user.settle()
        self.session.choose(1)
        self.session.edit("Timbre", _with_timbre)
        self.user.settle()
        save_project(self.session.document, self.folder / "start.entona")
        self.session.active.path = self.folder / "work.entona"
        self.session.active.history = History("Start", self.session.state)
        self.session.choose(1)
        self.first_tab = self.session.active

    def listen(self, monkeypatch):
        """For exceptions on any thread, even in a job whose result nobody waits for any more."""
        run = Job.run

        def watched(job):
            try:
                return run(job)
            except (EntonaError, CancelledError):
                raise
            except Exception as error:
                self._note(error)
                raise

        monkeypatch.setattr(Job, "run", watched)
        monkeypatch.setattr(sys, "excepthook", lambda _, error, __: self._note(error))
        monkeypatch.setattr(sys, "unraisablehook", lambda event: self._note(event.exc_value))
        monkeypatch.setattr(threading, "excepthook", lambda event: self._note(event.exc_value))

    def confine(self, monkeypatch):
        """No path outside its folder gets from a file dialog to the editor."""
        chosen = ask._chosen

        def checked(dialog):
            paths = chosen(dialog)
            assert all(path.resolve().is_relative_to(self.folder.resolve()) for path in paths), (
                paths
            )
            return paths

        monkeypatch.setattr(ask, "_chosen", checked)

    def run(self, steps):
        """Ends in the script, with everything undone."""
        timer = QTimer(interval=5)
        timer.timeout.connect(lambda: QTimer.singleShot(0, self._answer))
        timer.start()
        for step in range(steps):
            self.random = Random(f"{self.seed} {step}")  # so that one difference does not spread
            try:
                self._step(step)
            except self.user.qtbot.TimeoutError:
                print(*self._trail, [q.running.title for q in self.context.queues if q.running])
                raise
            except Exception as error:
                self._note(error)
            if step % 250 == 249:
                print(f"{step + 1} steps, {len(self.faults)} faults", flush=True)
        self.user.settle()
        documents = self.context.project.documents
        assert self.first_tab in documents.tabs
        while others := [each for each in documents.tabs if each is not self.first_tab]:
            others[0].saved = others[0].document
            documents.close(others[0])
            self.user.settle()
        self.user.settle()
        while self.session.history.can_undo:
            self.user.window.commands.actions["edit.undo"].trigger()
        self.user.settle()
        timer.stop()

    def _step(self, step):
        moves = {
            self._command: 34,
            self._gesture: 24,
            self._in_transcript: 15,
            self._clip_command: 10,
            self._label_command: 10,
            self._stimulus_command: 10,
            self._move_on: 10,
            self._panel: 5,
            self._change_tab: 2,
        }
        [move] = self.random.choices(list(moves), list(moves.values()))
        self._cancelling = False
        self._trail.append(f"{step}:")
        # Painting, and above all that of the playhead, would take most of the time.
        self.user.window.setUpdatesEnabled(step % 25 < 5)
        move()
        self._type_if_asked()
        if self.random.random() < 0.5:
            self.context.player.stop()
        if self.random.random() >= self.haste:
            self.user.settle()
        self._check_state()
        self._keep_small()
        if step % 40 == 39:
            self.user.settle()
            self._check_reopening()
            gc.collect()

    def _say(self, what, detail=""):
        self.done[what] += 1
        self._trail[-1] += f" {what} {detail}".rstrip()

    def _note(self, error):
        frames = traceback.extract_tb(error.__traceback__)[-2:]
        place = type(error), *((frame.filename, frame.lineno) for frame in frames)
        if place not in self.faults:
            self.faults[place] = "\n".join(
                [*self._trail, "".join(traceback.format_exception(error))]
            )
            print(self.faults[place], flush=True)

    # In the window

    def _command(self):
        # Listed on demand are over a hundred languages, which would crowd out the rest.
        menus = [self.random.choice(MENUS)] if self.random.random() < 0.15 else None
        commands = [
            command
            for command, _ in (walk(menus, self.context) if menus else walk(MENUS))
            if command.is_available(self.context) and not command.id.startswith(REPLACING + SLOW)
        ]
        if not commands:
            return
        command = self.random.choice(commands)
        self._cancelling = command.id in _ONLY_CANCELLED
        self._say(command.id)
        self.user.window.commands.run(command)

    def _move_on(self):
        """Chance alone would seldom change the mode, or return to the script."""
        project, count = self.context.project, len(self.session.document.sentences)
        if self.session.active is not self.first_tab and self.random.random() < 0.3:
            self._say("back")
            project.documents.switch_to(self.first_tab)
        elif count > 1 and self.random.random() < 0.5:
            self._say("sentence")
            self.session.choose(self.random.randrange(count))
        else:
            ids = "mode.labels", "mode.prosody", "view.script", "edit.undo", "edit.redo", "view.all"
            self._trigger(self.random.choice(ids))

    def _trigger(self, id):
        self._say(id)
        self.user.window.commands.actions[id].trigger()

    def _label_command(self):
        if not self.session.state.labelling:
            self._trigger("mode.labels")
        self._trigger(self.random.choice(_LABEL_COMMANDS))

    def _stimulus_command(self):
        if self.session.state.labelling:
            self._trigger("mode.prosody")
        self._trigger(self.random.choice(_STIMULUS_COMMANDS))

    def _clip_command(self):
        self._trigger(self.random.choice(_CLIP_COMMANDS))

    def _change_tab(self):
        project, active = self.context.project, self.session.active
        if len(project.documents.tabs) < _MOST_TABS and self.random.random() < 0.4:
            self._trigger(self.random.choice(("file.new-tab", "file.open-tab")))
        elif active is not self.first_tab and self.random.random() < 0.3:
            self._trigger("file.close")
        else:
            self._trigger("file.next-tab")

    def _in_transcript(self):
        random, view = self.random, self.context.part(ScriptPanel).transcript
        if not view.isVisible():
            self._trigger("go.script")
            return
        view.setFocus()
        viewport, keys = view.viewport(), random.choice((PLAIN, PLAIN, PLAIN, SHIFT, CONTROL))
        point = QPoint(random.randrange(viewport.width()), random.randrange(viewport.height()))
        kind = random.choice(("click", "double", "drag", "drag", "move", "key"))
        self._say(f"{kind} in transcript")
        if kind == "drag":
            self._drag(viewport, point, keys)
        elif kind == "move":  # from inside the selection, if there is one
            start = view.caret_rect(view.caret.ends[0]) if self.session.edited else None
            self._drag(viewport, start.center().toPoint() + QPoint(4, 0) if start else point, keys)
        elif kind == "key":
            self._say("key", key := random.choice(("", "Shift+")) + random.choice(_CARET_KEYS))
            QTest.keySequence(view, QKeySequence(key))
        else:
            QTest.mouseClick(viewport, LEFT, keys, point)
            if kind == "double":
                QTest.mouseDClick(viewport, LEFT, keys, point)
        if random.random() < 0.3:
            self._say("key", key := random.choice(_TRANSCRIPT_KEYS))
            QTest.keySequence(view, QKeySequence(key))

    def _gesture(self):
        random = self.random
        lane = random.choice(self.context.timeline.shown_lanes())
        viewport, point = lane.viewport(), self._point_in(lane)
        keys = random.choice((PLAIN, PLAIN, PLAIN, SHIFT, CONTROL, Qt.KeyboardModifier.AltModifier))
        [kind] = random.choices(("drag", "click", "double", "wheel"), (6, 3, 1, 1))
        mode = "labels" if self.session.state.labelling else "prosody"
        self._say(f"{kind} in {mode}", f"{type(lane).__name__} {point.toTuple()}")
        QTest.mouseMove(viewport, point)
        if kind == "drag":
            self._drag(viewport, point, keys)
        elif kind == "wheel":
            turn, place = QPoint(0, random.choice((-600, -120, 120, 900))), QPointF(point)
            rest = Qt.MouseButton.NoButton, keys, Qt.ScrollPhase.NoScrollPhase, False
            QApplication.sendEvent(viewport, QWheelEvent(place, place, QPoint(), turn, *rest))
        else:
            QTest.mouseClick(viewport, LEFT, keys, point)
            if kind == "double":
                QTest.mouseDClick(viewport, LEFT, keys, point)

    def _point_in(self, lane):
        """Often on a boundary or on the curve, where there is something to take hold of."""
        random, take = self.random, self.session.edited
        x, y = random.uniform(lane.gutter, lane.width()), random.uniform(1, lane.height())
        if take and random.random() < 0.6:
            edge = lane.x_of(random.choice(take.segments.edges))
            x = edge if lane.gutter <= edge <= lane.width() else x
        trace = getattr(lane, "trace", None)
        if take and trace and len(trace.times) and random.random() < 0.6:
            index = random.randrange(len(trace.times))
            on_curve = (
                lane.x_of(trace.times[index]),
                lane.y_of(lane.scale.shown(trace.values[index])),
            )
            x, y = on_curve if np.isfinite(on_curve).all() else (x, y)
        return QPoint(round(float(x)), round(float(y)))

    def _drag(self, viewport, point, keys):
        random, reach = self.random, self.random.choice((8, 40, 40, 150, 1500))
        QTest.mousePress(viewport, LEFT, keys, point)
        for _ in range(random.randint(1, 3)):
            point = point + QPoint(
                random.randint(-reach, reach), random.randint(-reach, reach) // 2
            )
            QTest.mouseMove(viewport, point)
            QApplication.processEvents()
            if random.random() < 0.06:  # a key, with the button still down
                random.choice((self._command, self._move_on))()
        QTest.mouseRelease(viewport, LEFT, keys, point)

    def _panel(self):
        self._poke(self.user.window.centralWidget())

    def _type_if_asked(self):
        field = QApplication.focusWidget()
        if isinstance(field, QLineEdit | QPlainTextEdit) and field.isVisible():
            self._fill(field)
            QTest.keyClick(
                field, self.random.choice((Qt.Key.Key_Return,) * 3 + (Qt.Key.Key_Escape,))
            )
            self.context.timeline.setFocus()

    def _keep_small(self):
        session, count = self.session, len(self.session.document.sentences)
        too_long = session.state.sentence and duration_of(session.state.sentence) > _LONGEST
        too_few = count < 2 and self.session.active is self.first_tab and self.random.random() < 0.1
        if too_long or too_few or count > _MOST_SENTENCES:
            self._say("history")
            session.go_to(self.random.randint(0, session.history.position))

    def _check_state(self):
        """The selection, the caret and the timeline all agree with the document."""
        state, caret = self.session.state, self.context.part(Caret)
        sentences = state.document.sentences
        if not sentences:
            return
        assert all(0 <= index < len(sentences) for index in (state.current, *state.chosen))
        assert all(end <= caret.end_of(end.sentence) for end in caret.ends)
        if shown := state.on_timeline:
            edited = EditedSentence(shown)
            assert 0 <= state.timeline_span.start <= state.timeline_span.end
            assert state.timeline_span.end <= edited.span.end + 0.002
            assert abs(edited.labels.span.end - edited.sound.frames / edited.rate) < 0.002
            if state.script:
                assert abs(edited.span.end - sum(map(duration_of, sentences))) < 0.002
        sounds = [each.speech.sound for each in state.document.recordings]
        assert len(sounds) == len(set(map(id, sounds))), "a recording is held twice"

    def _check_reopening(self):
        if sentences := self.session.document.sentences:
            index = self.session.state.current
            save_project(self.session.document, path := self.folder / "home" / "check.entona")
            opened = load_project(path).sentences
            assert [each.text for each in opened] == [each.text for each in sentences]
            now, again = (samples_of(EditedSentence(s[index])) for s in (sentences, opened))
            assert np.isfinite(now).all()
            assert np.array_equal(now, again), "a saved sentence sounds otherwise when opened"

    # In dialogs

    def _answer(self):
        """One move in the dialog that is in front."""
        if popup := QApplication.activePopupWidget():
            popup.close()
        dialog, random = QApplication.activeModalWidget(), self.random
        if dialog is None or isinstance(dialog, QProgressDialog):
            return
        left = self._patience[dialog] = self._patience.get(dialog, random.randint(1, 5)) - 1
        if isinstance(dialog, QMessageBox):
            random.choice(dialog.buttons()).click()
        elif self._cancelling or left < 0 or random.random() < 0.08:
            self._say("cancel")
            dialog.reject()
        elif isinstance(dialog, QFileDialog):
            self._choose_file(dialog)
        elif left:
            self._poke(dialog)
        else:
            self._say("confirm")
            for button in [b for b in dialog.findChildren(QPushButton) if b.isDefault()][:1]:
                button.click()

    def _choose_file(self, dialog):
        self._patience[dialog] = 0
        if dialog.acceptMode() == QFileDialog.AcceptMode.AcceptSave:
            names = "out", "other"
        elif dialog.fileMode() == QFileDialog.FileMode.Directory:
            names = ("corpus",)
        elif dialog.selectedNameFilter().startswith("Label files"):
            names = "said.TextGrid", "talk.TextGrid", "cue.srt"
        else:
            names = "said.wav", "talk.wav", "said.TextGrid", "cue.srt", "start.entona"
        self._say("file", name := self.random.choice(names))
        # Not key by key: a dialog that is left after the first would have the root folder.
        dialog.setDirectory(str(self.folder))
        dialog.findChild(QLineEdit, "fileNameEdit").setText(name)
        dialog.accept()

    def _poke(self, parent):
        fields = [
            each
            for each in parent.findChildren(QWidget)
            if isinstance(each, _FIELDS) and each.isVisible() and each.isEnabled()
            if not isinstance(each.parent(), QTabBar)  # that would close the first tab
        ]
        if fields:
            field = self.random.choice(fields)
            self._say("field", f"{type(field).__name__} {field.accessibleName()}")
            self._fill(field)

    def _fill(self, field):
        random = self.random
        if isinstance(field, QSpinBox | QDoubleSpinBox | QAbstractSlider):
            low, high = field.minimum(), field.maximum()
            field.setValue(type(low)(random.choice((low, high, random.uniform(low, high)))))
        elif isinstance(field, QComboBox) and field.count():
            field.setCurrentIndex(index := random.randrange(field.count()))
            field.activated.emit(index)
        elif isinstance(field, QLineEdit | QPlainTextEdit):
            field.selectAll()
            QApplication.clipboard().setText(text := random.choice(_TEXTS))
            self._say("text", repr(text))
            field.paste() if text else QTest.keyClick(field, Qt.Key.Key_Backspace)
        elif isinstance(field, QAbstractButton):
            self._say("button", field.text())
            field.click()
        else:
            target = field.viewport() if isinstance(field, QAbstractItemView) else field
            x, y = random.uniform(1, target.width()), random.uniform(1, min(target.height(), 150))
            QTest.mouseClick(target, LEFT, random.choice((PLAIN, SHIFT)), QPoint(int(x), int(y)))
