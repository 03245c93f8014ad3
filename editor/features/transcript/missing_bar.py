"""The bar that names a recording whose file has gone or changed, and offers to find it."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QHBoxLayout

from editor.commands.context import Context
from editor.state.recording_files import problem_text
from editor.ui import ask
from editor.ui.translation import tr
from editor.ui.widgets import plain_label, push_button
from engine.document.model import RecordedSource
from engine.project.finding_audio import FoundAudio, WantedAudio, WrongAudioError, find_audio
from engine.project.relinking import find_in_folder
from engine.speech.audio import Sound
from engine.speech.errors import Progress, part_of
from engine.speech.missing_sound import AudioProblem


class MissingRecordingBar(QFrame):
    """Shows the first of the `lost_recordings`. Its buttons run commands."""

    def __init__(self, ctx: Context) -> None:
        super().__init__()
        self._ctx = ctx
        self.setProperty("role", "banner")
        self.note = plain_label(wrap=True)
        self.use = push_button(
            tr("Use It as It Is"), lambda: ctx.command_wanted.emit("recording.use-changed")
        )
        self.find_it = push_button("", lambda: ctx.command_wanted.emit("recording.find"))
        row = QHBoxLayout(self)
        row.setContentsMargins(10, 2, 6, 2)
        row.addWidget(self.note, 1)
        for button in (self.use, self.find_it):
            button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            row.addWidget(button)
        self.hide()
        ctx.session.committed.connect(self._refresh)
        ctx.project.files.changed.connect(self._refresh)

    def _refresh(self) -> None:
        lost = lost_recordings(self._ctx)
        self.setVisible(bool(lost))
        if not lost:
            return
        recording, problem = lost[0]
        facts = [
            problem_text(recording, problem),
            tr("Its parts are silent, and cannot be exported.")
            if recording.is_missing
            else tr("You still hear and export it as it was opened."),
        ]
        if len(lost) > 1:
            facts.append(tr("Other recordings to find: {count}.", count=len(lost) - 1))
        self.note.setText(" ".join(facts))
        is_changed = problem is AudioProblem.CHANGED
        self.use.setVisible(is_changed)
        self.find_it.setText(tr("Find the Original…") if is_changed else tr("Find It…"))


def lost_recordings(ctx: Context) -> list[tuple[RecordedSource, AudioProblem]]:
    """List the active document's recordings whose files have gone or changed."""
    problem_of, recordings = ctx.project.files.problem_of, ctx.session.document.recordings
    return [(each, problem) for each in recordings if (problem := problem_of(each))]


def has_changed_recording(ctx: Context) -> bool:
    return any(problem is AudioProblem.CHANGED for _, problem in lost_recordings(ctx)[:1])


def find_recording(ctx: Context) -> None:
    """Ask where the first lost recording is, and look for the others in the same folder."""
    recording, file = lost_recordings(ctx)[0][0], ctx.session.active.file
    title = tr("Find {name}", name=recording.path.name)
    if not (path := ask.recording(ctx.window, title, (file or recording.path).parent)):
        return
    try:
        _link(ctx, recording, path, may_differ=False)
    except WrongAudioError as error:
        chosen, name = path.name, recording.path.name
        if error.reason is not AudioProblem.CHANGED:
            ctx.session.notify(
                tr(
                    "“{chosen}” is not “{name}”: its length or sample rate differs.",
                    chosen=chosen,
                    name=name,
                )
            )
            return
        question = tr(
            "“{chosen}” is as long as “{name}”, but its sound differs.", chosen=chosen, name=name
        )
        detail = tr("If you use it, the cuts and labels stay, and pitch marks are found again.")
        if ask.choice(ctx.window, question, detail, tr("Use It as It Is")):
            _link(ctx, recording, path, may_differ=True)


def use_changed_recording(ctx: Context) -> None:
    recording = lost_recordings(ctx)[0][0]
    _link(ctx, recording, recording.path, may_differ=True)


def _link(ctx: Context, recording: RecordedSource, path: Path, *, may_differ: bool) -> None:
    wanted = WantedAudio.of(recording)
    wanted = wanted._replace(fingerprint="") if may_differ else wanted
    others = [each for each, _ in lost_recordings(ctx) if each is not recording]

    def work(progress: Progress) -> dict[Sound, FoundAudio]:
        share = 1 / (1 + len(others))
        own = find_audio(wanted, path, part_of(progress, 0, share))
        found = find_in_folder(others, path.parent, part_of(progress, share, 1))
        return {recording.speech.sound: own} | found

    if found := ask.wait_for(ctx.window, tr("Opening {name}", name=path.name), work):
        ctx.project.files.relink(found)
