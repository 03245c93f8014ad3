"""The editor of a language's pronunciation rules."""

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QHBoxLayout,
    QSplitter,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from editor.features.pronunciation.rules_preview import RulesPreview
from editor.features.pronunciation.rules_text import RulesText
from editor.ui import ask
from editor.ui.jobs import Job, JobQueue
from editor.ui.theme import Theme
from editor.ui.translation import tr, translated
from editor.ui.widgets import named, plain_label, push_button, row_of
from engine.formats.files import read_text
from engine.speech.errors import EntonaError, Progress, joined
from engine.text.explain import ExplainedWord, explain
from engine.text.language import languages_with_rules, load_language
from engine.text.rules.reader import read_rules
from engine.text.rules.store import rule_files
from engine.text.rules.tokens import Place, RuleError

_DELAY = 0.15  # seconds, in which typing may go on before the rules are tried
_HINT = tr("Click a phone to go to its rule.")


class RulesEditor(QDialog):
    """A dialog that edits a language's pronunciation rules, with a live preview."""

    def __init__(self, parent: QWidget, theme: Theme, code: str, text: str) -> None:
        listed = languages_with_rules()
        self._codes = [each.code for each in listed]
        self._language = load_language(code if code in self._codes else self._codes[0])
        self.texts = [RulesText(file, theme) for file in rule_files(self._language)]
        super().__init__(parent)
        self.setWindowTitle(tr("Pronunciation Rules"))
        self.resize(1120, 640)
        self._theme = theme
        self._fault: Place | None = None
        self.jobs = JobQueue(self, latest_only=True)
        self.languages = named(QComboBox(), tr("Language"))
        self.languages.addItems([tr(each.name) for each in listed])
        self.tabs = QTabWidget()
        self.preview = RulesPreview(theme)
        self.preview.sample.setText(text)
        self.status = plain_label(role="quiet", wrap=True)
        self.fault = plain_label(role="alert", wrap=True)
        self.show_fault = push_button(tr("&Go to Fault"), self._go_to_fault)
        self.revert = push_button(tr("&Revert to Bundled"), self._revert)
        self.save = push_button(tr("&Save"), self._save)
        self._lay_out()
        self._show_language()
        self.languages.activated.connect(self._change_language)
        self.tabs.currentChanged.connect(self._follow_texts)
        self.preview.sample.textChanged.connect(self._try)
        self.preview.rule_chosen.connect(self._go_to)
        self.addAction(tr("Save"), QKeySequence.StandardKey.Save).triggered.connect(self.save.click)
        self.preview.sample.setFocus()

    def reject(self) -> None:
        if self._may_leave():
            super().reject()

    def _lay_out(self) -> None:
        label = plain_label(tr("&Language"))
        label.setBuddy(self.languages)
        bottom, column = QHBoxLayout(), QVBoxLayout(self)
        halves = QSplitter(childrenCollapsible=False)
        halves.addWidget(self.tabs)
        halves.addWidget(self.preview)
        halves.setSizes([700, 400])
        bottom.addWidget(self.status, 1)
        bottom.addWidget(self.fault, 1)
        for button in (
            self.show_fault,
            self.revert,
            self.save,
            push_button(tr("Close"), self.reject),
        ):
            bottom.addWidget(button)
        column.addLayout(row_of(label, self.languages, None))
        column.addWidget(halves, 1)
        column.addLayout(bottom)

    def _show_language(self) -> None:
        self.languages.setCurrentIndex(self._codes.index(self._language.code))
        for text in self.texts:
            self.tabs.addTab(text, tr("Rules of {code}", code=text.file.code))
            text.textChanged.connect(self._try)
        self.tabs.setCurrentWidget(self.texts[-1])
        self._say(_HINT)
        self._try()

    def _change_language(self, index: int) -> None:
        self.languages.setCurrentIndex(self._codes.index(self._language.code))
        if self._codes[index] == self._language.code or not self._may_leave():
            return
        try:
            language = load_language(self._codes[index])
            texts = [RulesText(file, self._theme) for file in rule_files(language)]
        except EntonaError as error:
            self._complain(error)
            return
        self.tabs.clear()
        for old in self.texts:
            old.deleteLater()
        self._language, self.texts = language, texts
        self._show_language()

    def _trial(self) -> Job[tuple[list[ExplainedWord], list[str]]]:
        """Return a job that parses the rules in the editor and applies them to the sample."""
        texts = {text.file.path: text.toPlainText() for text in self.texts}
        language, sample = self._language, self.preview.sample.text()

        def work(_: Progress) -> tuple[list[ExplainedWord], list[str]]:
            notices: list[str] = []
            rules = read_rules(texts, language.phones)
            return explain(sample, language, rules, notices.append), notices

        def show(result: tuple[list[ExplainedWord], list[str]]) -> None:
            lines = {path: text.split("\n") for path, text in texts.items()}
            self.preview.show_words(result[0], language, lines)
            self._say(translated(joined(result[1])) or _HINT)

        return Job(tr("Trying the rules"), work, show, self._complain, delay=_DELAY)

    def _try(self) -> None:
        self._follow_texts()
        self.jobs.cancel()
        self.jobs.add(self._trial())

    def _follow_texts(self) -> None:
        self.save.setEnabled(any(text.is_changed for text in self.texts))
        if isinstance(text := self.tabs.currentWidget(), RulesText):
            self.revert.setEnabled(
                text.file.bundled.is_file() and (text.is_changed or text.file.own.is_file())
            )

    def _say(self, message: str, *, fault: bool = False, place: Place | None = None) -> None:
        self._fault = place
        self.status.setVisible(not fault)
        self.fault.setVisible(fault)
        self.show_fault.setVisible(place is not None)
        (self.fault if fault else self.status).setText(message)
        for text in self.texts:
            text.mark_fault(place if place and text.holds(place) else None)

    def _complain(self, error: EntonaError) -> None:
        if isinstance(error, RuleError):
            place = error.place
            message = tr(
                "Line {line}, column {column}: {reason}",
                line=place.line,
                column=place.column,
                reason=error.reason,
            )
            self._say(message, fault=True, place=place)
            self.preview.set_stale(True)
        else:
            self._say(translated(error), fault=True)

    def _go_to(self, place: Place) -> None:
        for text in self.texts:
            if text.holds(place):
                self.tabs.setCurrentWidget(text)
                text.go_to(place)

    def _go_to_fault(self) -> None:
        if self._fault:
            self._go_to(self._fault)
            self.tabs.currentWidget().setFocus()

    def _revert(self) -> None:
        text = self.texts[self.tabs.currentIndex()]
        text.replace_all(read_text(text.file.bundled))
        text.setFocus()

    def _save(self) -> bool:
        """Save the rules and return True, unless an error would stop the language loading."""
        self.jobs.cancel()
        trial = self._trial()
        try:
            if (result := ask.wait_for(self, trial.title, trial.work)) is None:
                return False
            trial.done(result)
            for text in (text for text in self.texts if text.is_changed):
                text.file.save(text.toPlainText())
                text.saved = text.toPlainText()
        except EntonaError as error:
            self._complain(error)
            self._go_to_fault()
            return False
        self._follow_texts()
        self._say(
            tr("Saved. New text follows these rules; F2 and Enter reads an open sentence again.")
        )
        return True

    def _may_leave(self) -> bool:
        if not any(text.is_changed for text in self.texts):
            return True
        save = tr("Save")
        answer = ask.choice(
            self, tr("Save the rules?"), tr("They have changed."), save, tr("Discard")
        )
        return self._save() if answer == save else answer is not None
