"""The dialog that replaces words of a recording with synthesized ones."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from PySide6.QtWidgets import QDialogButtonBox

from editor.commands.context import Context
from editor.commands.word_trials import WordTrials
from editor.ui import ask
from editor.ui.jobs import Job, JobQueue
from editor.ui.translation import tr, translated
from editor.ui.widgets import plain_label
from engine.edits.words.matching import missing_sounds
from engine.edits.words.old_words import wording_of
from engine.edits.words.own_voice import OwnVoice
from engine.edits.words.replacing import LONGEST_TEXT, Replaced, with_typed_words
from engine.speech.errors import EntonaError, Progress, joined, shorten
from engine.synthesis.unit_selection.voice.store import load_voice
from engine.synthesis.unit_selection.voice.voice import UnitVoice

_NOTE = tr("They take the pitch, level and rate of their neighbours.")


class Voices(NamedTuple):
    """The voices to offer: the speaker's `own`, or the error that prevented it, and `folders`.

    The voice in the folder `related` was built from this recording.
    """

    own: OwnVoice | EntonaError
    folders: list[Path]
    related: Path | None


class Trial(NamedTuple):
    """A sentence in which a voice says `text`."""

    text: str
    voice: OwnVoice | Path
    replaced: Replaced
    notices: list[str]


class ReplaceForm(ask.Form):
    """A form that replaces recorded words. `trial` is its latest preview, and its result."""

    def __init__(self, ctx: Context, trials: WordTrials, voices: Voices) -> None:
        super().__init__(ctx.window, tr("Replace Words"), tr("Replace"))
        self._context, self._trials, self._voices = ctx, trials, voices
        self.trial: Trial | None = None
        self._jobs = JobQueue(self, latest_only=True)
        recorded, now = wording_of(trials.edited, trials.old)
        self.rows.addRow(tr("Recorded"), plain_label(shorten(recorded, 50)))
        self.text = self.add_text(tr("New &words"), now)
        own = [voices.own] if isinstance(voices.own, OwnVoice) else []
        self._choices: list[OwnVoice | Path] = [*own, *voices.folders]
        names = [c.name if isinstance(c, Path) else tr("This Speaker’s Own") for c in self._choices]
        self.voice = self.add_menu(tr("&Voice"), [*names, tr("In a Folder…")])
        self.about_voice = plain_label(wrap=True)
        self.missing = plain_label(wrap=True)
        self.status = plain_label(_NOTE, "quiet", wrap=True)
        for label in (self.about_voice, self.missing, self.status):
            self.rows.addRow(label)
        self.setMinimumWidth(520)
        self.voice.activated.connect(self._choose_folder)
        self.voice.currentIndexChanged.connect(self._describe)
        self.text.textChanged.connect(self._describe)
        listen = self.buttons.addButton(tr("&Listen"), QDialogButtonBox.ButtonRole.ActionRole)
        listen.clicked.connect(lambda: self._make(lambda trial: trials.play(trial.replaced)))
        self._describe()
        self.text.setFocus()

    def accept(self) -> None:
        self._make(lambda _: ask.Form.accept(self))

    def done(self, result: int) -> None:
        self._trials.end()
        super().done(result)

    @property
    def _chosen(self) -> OwnVoice | Path:
        return self._choices[min(self.voice.currentIndex(), len(self._choices) - 1)]

    def _choose_folder(self, index: int) -> None:
        if index == len(self._choices):
            folder = ask.directory(
                self, tr("Choose a Voice’s Folder"), self._context.project.folder
            )
            if folder:
                self._choices.append(folder.resolve())
                self.voice.insertItem(index, folder.name)
            self.voice.setCurrentIndex(index if folder else 0)

    def _describe(self) -> None:
        """Say whose the voice is and which sounds it lacks, at once, as Enter may come next."""
        missing = ""
        with suppress(EntonaError):  # it is reported when the words are made
            missing = missing_sounds(self.text.text()[:LONGEST_TEXT], _loaded(self._chosen))
        self.missing.setText(translated(missing))
        self.about_voice.setText(_origin(self._chosen, self._voices))
        self.resize(self.width(), max(self.height(), self.heightForWidth(self.width())))

    def _make(self, then: Callable[[Trial], object]) -> None:
        text, voice, known = self.text.text(), self._chosen, self.trial

        def work(_: Progress) -> Trial:
            if known and (known.text, known.voice) == (text, voice):
                return known
            notices, edited, old = list[str](), self._trials.edited, self._trials.old
            replaced = with_typed_words(edited, old, text, _loaded(voice), notices.append)
            return Trial(text, voice, replaced, notices)

        def done(trial: Trial) -> None:
            self.trial = trial
            others = [each for each in trial.notices if translated(each) != self.missing.text()]
            self.status.setText(translated(joined(others)) or _NOTE)
            then(trial)

        self.status.setText(tr("Making the words…"))
        self._jobs.add(Job(tr("Replacing"), work, done, self._complain))

    def _complain(self, error: EntonaError) -> None:
        self.status.setText(translated(error))
        self.text.setFocus()


def _loaded(voice: OwnVoice | Path) -> UnitVoice:
    return load_voice(voice) if isinstance(voice, Path) else voice


def _origin(voice: OwnVoice | Path, voices: Voices) -> str:
    if isinstance(voice, OwnVoice):
        return tr(
            "Built from {seconds} s of speech in {files}.",
            seconds=round(60 * voice.minutes),
            files=shorten(", ".join(path.name for path in voice.paths), 200),
        )
    if voice == voices.related:
        return tr("“{name}” was built from a corpus that has this recording.", name=voice.name)
    warning = tr(
        "“{name}” was not made from this speaker’s recording, so the new words may sound like "
        "someone else.",
        name=voice.name,
    )
    return f"{translated(voices.own)} {warning}" if isinstance(voices.own, EntonaError) else warning
