"""The dialogs that name a voice to be built or installed."""

import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from PySide6.QtWidgets import QWidget

from editor.state.corpus import Corpus
from editor.ui import ask
from editor.ui.translation import tr
from editor.ui.widgets import plain_label
from engine.speech.errors import EntonaError
from engine.synthesis.unit_selection.voice.origins import voices_built_from
from engine.synthesis.unit_selection.voice.provenance import holds_other_voice
from engine.synthesis.unit_selection.voice.store import (
    installed_voices,
    is_bundled,
    load_voice,
    user_voices,
)

_NAME = re.compile(r"\w[\w .,'()+-]{0,79}(?<![ .])")


class VoiceForm(ask.Form):
    """A form that names a voice. The name of one of the `own` voices stands for its folder."""

    def __init__(
        self,
        parent: QWidget,
        title: str,
        action: str,
        name: str,
        note: str = "",
        own: Sequence[Path] = (),
    ) -> None:
        super().__init__(parent, title, action, note)
        self.setMinimumWidth(460)
        self._own = own
        self.name = self.add_text(tr("Name"), name)
        self.problem = plain_label(role="alert", wrap=True)

    def ask(self) -> bool:
        self.rows.addRow(self.problem)
        return super().ask()

    @property
    def output(self) -> Path:
        name = self.name.text().strip()
        return next((voice for voice in self._own if voice.name == name), user_voices() / name)

    def accept(self) -> None:
        name, is_own = self.name.text().strip(), self.output in self._own
        if not (is_own or _NAME.fullmatch(name)):
            self.problem.setText(tr("Name it with up to 80 letters, digits, spaces and hyphens."))
        elif is_bundled(installed_voices().get(name, self.output).resolve()):
            self.problem.setText(
                tr("“{name}” came with Entona; give yours another name.", name=name)
            )
        elif self.may_write():
            super().accept()

    def may_write(self) -> bool:
        return ask.may_replace(self, [self.output])


class BuildForm(VoiceForm):
    """A form for building a voice, which suggests the one last built from this corpus."""

    def __init__(self, parent: QWidget, corpus: Corpus, note: str) -> None:
        own = [voice for voice in voices_built_from(corpus.folder) if not is_bundled(voice)]
        name = [*own, corpus.folder][0].name
        super().__init__(parent, tr("Build Voice"), tr("Build"), name, note, own)
        self._corpus = corpus
        self.replaces = False  # whether the user has agreed to delete another corpus's voice
        self.description = self.add_text(tr("Description"), "")
        self.description.setPlaceholderText(tr("Who is speaking, and under what licence"))
        with suppress(EntonaError):  # a damaged voice is a good reason to build again
            self.description.setText(load_voice(own[0]).description if own else "")

    def may_write(self) -> bool:
        output, folder, entries = self.output, self._corpus.folder, self._corpus.wanted_entries()
        is_other = ask.wait_for(
            self, tr("Reading"), lambda _: holds_other_voice(output, folder, entries)
        )
        if not is_other:
            return is_other is not None
        question = tr("Replace the voice “{name}”?", name=output.name)
        detail = tr("It was built from other recordings, and will be deleted with its settings.")
        self.replaces = bool(ask.choice(self, question, detail, tr("Replace")))
        return self.replaces
