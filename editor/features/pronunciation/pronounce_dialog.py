"""Choosing how one word is said. Each choice is heard in its sentence."""

from functools import partial

from PySide6.QtCore import QSize
from PySide6.QtWidgets import (
    QButtonGroup,
    QDialogButtonBox,
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QRadioButton,
    QWidget,
)

from editor.playback.player import Player
from editor.state.editing_state import State
from editor.state.session import Session
from editor.ui import ask
from editor.ui.jobs import Job, JobQueue
from editor.ui.translation import tr, translated
from editor.ui.widgets import named, plain_label, push_button, row_of
from engine.document.edited_sentence import EditedSentence, synthesized_source
from engine.edits.words import pronouncing
from engine.edits.words.wording import respell, word_span
from engine.speech.alphabets import Alphabet
from engine.speech.errors import EntonaError, Progress, ignore, shorten
from engine.speech.phones import Manner, Phone, Phones, manner_of
from engine.speech.syllables import syllable_starts
from engine.speech.tiers import Span
from engine.text.user_dictionary import Entry, define

_TYPING_PAUSE = 0.6  # seconds without a key, after which typed phones are heard
_MOST_SYLLABLES = 10
_ROW = 26  # pixels


class PronounceForm(ask.Form):
    """A form that chooses or types a word's pronunciation, and plays it in its sentence."""

    def __init__(
        self, parent: QWidget, session: Session, player: Player, word: int, alphabet: Alphabet
    ) -> None:
        super().__init__(parent, tr("Pronunciation"), tr("Here Only"))
        assert session.edited
        self._session, self._player, self._alphabet = session, player, alphabet
        self._edited, self._word = session.edited, word
        self._source = synthesized_source(self._edited)
        self._language = self._source.voice.language
        self._choices = pronouncing.choices(self._source, word)
        self._phones: Phones = ()  # none while what is typed cannot be read
        self.jobs = JobQueue(self, latest_only=True)
        self.variants = named(QListWidget(), tr("Variants"))
        self.variants.addItems([self._spelled(phones) for phones in self._choices])
        self.variants.currentRowChanged.connect(self._choose_variant)
        self.variants.itemClicked.connect(lambda: self._hear())
        self.syllables = QButtonGroup(self)
        self.syllables.idClicked.connect(self._move_stress)
        self.field = named(QLineEdit(), tr("Phones"))
        self.field.textEdited.connect(self._read_typed)
        self.play = push_button(tr("&Hear"), self._hear)
        self.always = self.buttons.addButton(tr("&Always"), QDialogButtonBox.ButtonRole.ActionRole)
        self.always.setToolTip(tr("Put it in your dictionary, and use it in every sentence"))
        self.always.clicked.connect(self._accept_always)
        self.fault = plain_label(role="alert", wrap=True)
        self._lay_out()
        self._choose(self._source.utterance.words[word].phones)
        self.field.selectAll()
        self.field.setFocus()

    def _lay_out(self) -> None:
        self.setMinimumWidth(440)
        text = self._source.utterance.words[self._word].text
        self.rows.addRow(
            plain_label(tr("How is “{text}” said?", text=shorten(text, 30)), "heading")
        )
        for number in range(self.variants.count()):
            self.variants.item(number).setSizeHint(QSize(0, _ROW))
        self.variants.setFixedHeight(_ROW * min(len(self._choices), 6))
        self.rows.addRow(tr("&Variants"), self.variants)
        stress = QWidget()
        row = QHBoxLayout(stress)
        row.setContentsMargins(0, 0, 0, 0)
        for number in range(_MOST_SYLLABLES):
            self.syllables.addButton(button := QRadioButton(), number)
            row.addWidget(button)
        row.addStretch()
        self.rows.addRow(tr("Stress"), stress)
        label = plain_label(tr("&Phones"))
        label.setBuddy(self.field)
        self.rows.addRow(label, row_of(self.field, self.play))
        hint = tr("IPA, X-SAMPA or ARPAbet, with ˈ or ' before the stress.")
        self.rows.addRow("", plain_label(hint, "quiet"))
        self.rows.addRow("", self.fault)

    def accept(self) -> None:
        self._finish(tr("Change Pronunciation"), None)

    def done(self, result: int) -> None:
        self._player.stop()
        super().done(result)

    def _accept_always(self) -> None:
        def save(_: Progress) -> Entry:
            entry = pronouncing.entry_for(self._source, self._word, self._phones)
            define(entry, self._language)
            return entry

        try:
            if entry := ask.wait_for(self, tr("Saving the dictionary"), save):
                self._finish(tr("Change Pronunciation Everywhere"), entry)
        except EntonaError as error:
            self._show_fault(translated(error))

    def _finish(self, name: str, entry: Entry | None) -> None:
        # The form is gone by the time that the change is made.
        source, word, phones, notify = self._source, self._word, self._phones, self._session.notify

        def change(state: State, progress: Progress) -> State:
            at, document = state.current, state.document
            if document.sentences[at].source.synthesized is not source:
                raise EntonaError(tr("The sentence has changed meanwhile; choose the word again."))
            said = pronouncing.as_defined if entry else respell
            edited = said(EditedSentence(document.sentences[at]), word, phones, notify)
            document = document.spliced(at, at + 1, edited.sentence)
            if entry:
                language = source.voice.language
                document = pronouncing.following_dictionary(
                    document, [entry], language, notify, progress
                )
            return State(document, at, word_span(EditedSentence(document.sentences[at]), word))

        if phones:
            super().accept()
            self._session.change(name, change, heard=True)

    def _choose_variant(self, row: int) -> None:
        self._choose(self._choices[row])
        self._hear()

    def _move_stress(self, syllable: int) -> None:
        vowel = _vowels(self._phones)[syllable]
        self._choose(pronouncing.stressed_at(self._phones, vowel, self._language))
        self._hear()

    def _read_typed(self, text: str) -> None:
        try:
            self._show(self._language.phones.parse(text))
        except EntonaError as error:
            self._show((), translated(error) if text.strip() else "")
        self._hear(_TYPING_PAUSE)

    def _choose(self, phones: Phones) -> None:
        self.field.setText(self._spelled(phones))
        self._show(phones)

    def _show(self, phones: Phones, fault: str = "") -> None:
        self._phones = phones
        self._show_fault(fault)
        for button in (self.confirm, self.always, self.play):
            button.setEnabled(bool(phones))
        self.variants.blockSignals(True)
        self.variants.setCurrentRow(self._choices.index(phones) if phones in self._choices else -1)
        self.variants.blockSignals(False)
        self._show_syllables(phones)

    def _show_syllables(self, phones: Phones) -> None:
        starts = syllable_starts([phone.label for phone in phones]) if _vowels(phones) else []
        syllables = [phones[a:b] for a, b in zip(starts, [*starts[1:], None], strict=False)]
        self.syllables.setExclusive(False)  # or a word with no stress would keep the last one's
        for number, button in enumerate(self.syllables.buttons()):
            syllable = syllables[number] if number < len(syllables) else ()
            bare = self._spelled(tuple(Phone(phone.symbol) for phone in syllable))
            button.setText(bare.replace("0", "").replace("&", "&&"))
            button.setChecked(any(phone.stress == 1 for phone in syllable))
            button.setVisible(bool(syllable))
        self.syllables.setExclusive(True)

    def _show_fault(self, fault: str) -> None:
        self.fault.setText(fault)
        self.rows.setRowVisible(self.fault, bool(fault))
        if self.isVisible():
            self.resize(self.width(), self.heightForWidth(self.width()))

    def _hear(self, delay: float = 0.0) -> None:
        self.jobs.cancel()
        if self._phones:
            work = partial(_respelled_with_span, self._edited, self._word, self._phones)
            job = Job(
                tr("Listening"),
                work,
                lambda found: self._player.play_around(*found),
                lambda error: self._show_fault(translated(error)),
                delay=delay,
            )
            self.jobs.add(job)

    def _spelled(self, phones: Phones) -> str:
        return self._language.phones.spell(phones, self._alphabet)


def _respelled_with_span(
    edited: EditedSentence, word: int, phones: Phones, _: Progress
) -> tuple[EditedSentence, Span]:
    said = respell(edited, word, phones, ignore)
    return said, word_span(said, word)


def _vowels(phones: Phones) -> list[int]:
    return [at for at, phone in enumerate(phones) if manner_of(phone.symbol) is Manner.VOWEL]
