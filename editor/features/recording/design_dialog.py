"""Choosing a corpus's folder, and the prompts to record into it."""

import os
from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QLineEdit, QWidget

from editor.ui import ask
from editor.ui.names import language_title
from editor.ui.translation import tr, translated
from editor.ui.widgets import named, number_box, plain_label, push_button, row_of
from engine.corpus.design.prompt_selection import USUAL_MINUTES, Design, add_prompts
from engine.corpus.design.takes import read_prompts, take_path
from engine.corpus.layouts.corpus_language import read_language
from engine.speech.errors import EntonaError, Notify, ignore
from engine.text.language import list_languages, load_language


class DesignForm(ask.Form):
    """A form that sets up a corpus. It stays open until `destination` has prompts to record."""

    def __init__(self, parent: QWidget, folder: Path, language: str, notify: Notify) -> None:
        note = tr("Read sentences aloud, one at a time, to make a voice of your own.")
        super().__init__(parent, tr("Record a Corpus"), tr("Start"), note)
        self.setMinimumWidth(560)
        self._notify = notify
        self.folder = self._add_path(tr("Folder"), str(folder), self._choose_folder)
        self.found = plain_label(role="quiet")
        self.rows.addRow("", self.found)
        self.adds = self.add_check(tr("Choose new prompts"), True)
        self.text = self._add_path(tr("From the text"), "", self._choose_text)
        self.text.setPlaceholderText(tr("Entona’s own English sentences"))
        self.language = self.add_menu(tr("Language"), ())
        for each in list_languages():
            self.language.addItem(language_title(each), each.code)
        self._show_language(language)
        self.minutes = number_box(1, 1200, tr("minutes"), 0, 5)
        self.minutes.setValue(USUAL_MINUTES)
        self.rows.addRow(tr("Speech"), self.minutes)
        self.rows.addRow("", plain_label(tr("Recording takes about twice as long."), "quiet"))
        self.problem = plain_label(role="alert", wrap=True)
        self.rows.addRow(self.problem)
        for field in (self.text, self.language, self.minutes):
            self.adds.toggled.connect(field.setEnabled)
        self.folder.textChanged.connect(self._look_in_folder)
        self._look_in_folder()

    @property
    def destination(self) -> Path:
        return _path_in(self.folder)

    def accept(self) -> None:
        try:
            if not self.folder.text().strip():
                raise EntonaError(tr("Give a folder for the recordings."))
            if self.adds.isChecked():
                if not self._add_prompts():
                    return
            elif not read_prompts(self.destination, ignore):
                raise EntonaError(tr("This folder has no prompts yet; tick “Choose new prompts”."))
        except EntonaError as error:
            self.problem.setText(translated(error))
        else:
            super().accept()

    def _add_prompts(self) -> Design | None:
        texts = [_path_in(self.text)] if self.text.text().strip() else []
        language, minutes = load_language(self.language.currentData()), self.minutes.value()
        work = partial(add_prompts, self.destination, texts, language, minutes, self._notify)
        return ask.wait_for(self, tr("Choosing prompts"), work)

    def _look_in_folder(self) -> None:
        folder = self.destination
        self.problem.clear()
        try:
            prompts = read_prompts(folder, ignore)
            self._show_language(read_language(folder))
        except (EntonaError, OSError) as error:
            self.problem.setText(translated(error))
            prompts = []
        done = sum(take_path(folder, prompt).exists() for prompt in prompts)
        self.found.setText(
            tr("{done:,} of its {count:,} prompts are recorded.", done=done, count=len(prompts))
            if prompts
            else tr("It has no prompts yet.")
        )
        self.adds.setChecked(done == len(prompts))

    def _show_language(self, code: str) -> None:
        if (index := self.language.findData(code)) >= 0:
            self.language.setCurrentIndex(index)

    def _add_path(self, label: str, text: str, choose: Callable[[], None]) -> QLineEdit:
        field = named(QLineEdit(text), label)
        self.rows.addRow(label, row_of(field, push_button(tr("Choose…"), choose)))
        return field

    def _choose_folder(self) -> None:
        if folder := ask.directory(self, tr("Record Into"), self.destination.parent):
            self.folder.setText(str(folder))

    def _choose_text(self) -> None:
        if path := ask.file_to_open(
            self, tr("Choose Prompts From"), Path.home(), tr("Text (*.txt)")
        ):
            self.text.setText(str(path))
            self.adds.setChecked(True)


def _path_in(field: QLineEdit) -> Path:
    return Path(os.path.expanduser(field.text().strip())).absolute()  # noqa: PTH111 (Path's raises)
