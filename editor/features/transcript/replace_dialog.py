"""The dialog that replaces words of a recording with synthesized ones."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from PySide6.QtWidgets import QDialogButtonBox

from editor.commands.context import Context
from editor.ui import ask
from editor.ui.jobs import Job, JobQueue
from editor.ui.translation import tr, translated
from editor.ui.widgets import plain_label
from engine.document.edited_sentence import EditedSentence
from engine.edits.clips.recording_times import heard_span
from engine.edits.words.replacing import replace_words, wording_of, words_to_replace
from engine.speech.errors import EntonaError, Progress, joined, shorten
from engine.speech.tiers import Span
from engine.synthesis.unit_selection.voice.store import load_voice

_NOTE = tr("They take the pitch, level and rate of their neighbours.")


class Trial(NamedTuple):
    """A sentence with `text` inserted at `span`, spoken by the voice in `folder`."""

    text: str
    folder: Path
    edited: EditedSentence
    span: Span
    notices: list[str]


class ReplaceForm(ask.Form):
    """A form that replaces recorded words. `trial` is its latest preview, and its result."""

    def __init__(self, ctx: Context, voices: list[Path]) -> None:
        self._old = words_to_replace(ctx.edited, ctx.session.span)
        super().__init__(ctx.window, tr("Replace Words"), tr("Replace"))
        self._context, self._take, self._span = ctx, ctx.edited, ctx.session.span
        self.trial: Trial | None = None
        self._jobs = JobQueue(self, latest_only=True)
        recorded, now = wording_of(ctx.edited, self._old)
        self.rows.addRow(tr("Recorded"), plain_label(shorten(recorded, 50)))
        self.text = self.add_text(tr("New &words"), now)
        self._folders = list(voices)
        self.voice = self.add_menu(
            tr("&Voice"), [*(f.name for f in self._folders), tr("In a Folder…")]
        )
        self.voice.activated.connect(self._choose_folder)
        self.status = plain_label(_NOTE, "quiet", wrap=True)
        self.rows.addRow(self.status)
        listen = self.buttons.addButton(tr("&Listen"), QDialogButtonBox.ButtonRole.ActionRole)
        listen.clicked.connect(lambda: self._make(self._play))
        self.text.setFocus()

    def accept(self) -> None:
        self._make(lambda _: ask.Form.accept(self))

    def done(self, result: int) -> None:
        self._context.player.stop()
        self._context.session.preview(None)
        self._context.session.select(self._span)
        super().done(result)

    def _choose_folder(self, index: int) -> None:
        if index == len(self._folders):
            folder = ask.directory(
                self, tr("Choose a Voice’s Folder"), self._context.project.folder
            )
            if folder:
                self._folders.append(folder)
                self.voice.insertItem(index, folder.name)
            self.voice.setCurrentIndex(index if folder else 0)

    def _make(self, then: Callable[[Trial], object]) -> None:
        text = self.text.text()
        folder = self._folders[min(self.voice.currentIndex(), len(self._folders) - 1)]
        known = self.trial

        def work(_: Progress) -> Trial:
            if known and (known.text, known.folder) == (text, folder):
                return known
            notices: list[str] = []
            edited = replace_words(self._take, self._span, text, load_voice(folder), notices.append)
            return Trial(
                text,
                folder,
                edited,
                heard_span(edited, self._old.recording, self._old.span),
                notices,
            )

        def done(trial: Trial) -> None:
            self.trial = trial
            self.status.setText(translated(joined(trial.notices)) or _NOTE)
            then(trial)

        self.status.setText(tr("Making the words…"))
        self._jobs.add(Job(tr("Replacing"), work, done, self._complain))

    def _play(self, trial: Trial) -> None:
        self._context.session.preview(trial.edited)
        self._context.session.select(trial.span)
        self._context.player.play_around(trial.edited, trial.span)

    def _complain(self, error: EntonaError) -> None:
        self.status.setText(translated(error))
        self.text.setFocus()
