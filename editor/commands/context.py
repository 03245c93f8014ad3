"""The context that commands and features receive: the shared parts of one window."""

from typing import TypeVar, cast

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from editor.playback.player import Player
from editor.state.background_analyser import BackgroundAnalyser
from editor.state.project import Project
from editor.state.session import Session
from editor.timeline.timeline import Timeline
from editor.timeline.view import View
from editor.ui.jobs import JobQueue, queues_of
from editor.ui.panel_tabs import PanelTabs
from editor.ui.settings import Settings
from editor.ui.theme import apply_theme, theme_named
from editor.ui.translation import tr, translated
from engine.corpus.checks.problems import Finding, Kind
from engine.document.edited_sentence import EditedSentence
from engine.speech.errors import EntonaError
from engine.synthesis.unit_selection.voice.store import load_voice
from engine.synthesis.unit_selection.voice.voice import UnitVoice

Part = TypeVar("Part", bound=QObject)


class Context(QObject):
    """The parts of a window that all features share, and a registry of each feature's own parts."""

    settings_changed = Signal()
    command_wanted = Signal(str)  # with the id of the command to run
    transcript_typed = Signal(object, str)  # a recording, and a text to keep and align as its own
    listening_test_wanted = Signal(object)  # with the path of a table of sounds
    palette_wanted = Signal()
    shortcuts_wanted = Signal()
    closing = Signal()  # emitted before the job queues are stopped

    def __init__(self, window: QWidget, settings: Settings) -> None:
        super().__init__(window)
        self.window, self.settings = window, settings
        self.parts: dict[type, QObject] = {}
        self.exports = JobQueue(self, visible=True)
        self.session = self.add_part(Session(self))
        self.project = self.add_part(Project(self.session, settings, window))
        self.player = Player(self.session, settings)
        self.analyser = self.add_part(BackgroundAnalyser(self))
        self.view = self.add_part(View(self.session, settings, theme_named(settings.theme)))
        apply_theme(self.view.theme)
        self.timeline = Timeline(self.view)
        self.tabs = PanelTabs()

    @property
    def queues(self) -> list[JobQueue]:
        """Every job queue of the window, its parts and its dialogs."""
        return queues_of(self.window)

    def progress_queues(self) -> list[JobQueue]:
        """Return the queues whose jobs the status bar shows."""
        return [queue for queue in self.queues if queue.visible]

    def add_part(self, part: Part) -> Part:
        """Register a panel or controller under its class, and give it a parent if it has none."""
        self.parts[type(part)] = part
        if not part.isWidgetType() and part.parent() is None:  # a widget's layout does this
            part.setParent(self)
        return part

    def part(self, kind: type[Part]) -> Part:
        """Return the registered part of this class."""
        return cast(Part, self.parts[kind])

    @property
    def edited(self) -> EditedSentence:
        """The sentence in the timeline. Raises `EntonaError` if there is none."""
        if self.session.edited is None:
            raise EntonaError(tr("Type a sentence or open a recording first."))
        return self.session.edited

    @property
    def voice(self) -> UnitVoice:
        """The voice of the sentence in the timeline, or else the voice for new text."""
        sentence = self.session.state.sentence
        typed = sentence.source.synthesized if sentence else None
        return typed.voice if typed else load_voice(self.settings.voice)

    @property
    def language(self) -> str:
        """The language code of the recording in the timeline, or else the default language."""
        corpus = self.project.corpus if self.project.in_corpus else None
        own = recording.language if (recording := self.session.state.recording) else ""
        return corpus.language.code if corpus else own or self.settings.language

    def show_panel(self, panel: QWidget, focus: QWidget | None = None) -> None:
        """Bring a panel's tab to the front, and give the keyboard to `focus` or to the panel."""
        self.tabs.setCurrentWidget(panel)
        (focus or panel).setFocus()

    def show_doubt(self, doubt: Finding) -> None:
        """Select a doubtful place in Labels mode, zoom in on it and play it."""
        self.session.set_mode(labels=True)
        self.view.show_place(
            doubt.span, about_marks=doubt.kind.is_about_marks, words=doubt.kind is Kind.MISMATCH
        )
        self.view.hovered.emit(tr("In doubt"), translated(doubt.message))
        self.timeline.setFocus()
        self.player.play_around(self.edited, doubt.span)

    def apply_settings(self) -> None:
        """Update the window after a change to the settings, and save them."""
        self.view.theme = theme_named(self.settings.theme)
        apply_theme(self.view.theme)
        self.view.follow_sentence()
        self.settings_changed.emit()
        self.save_settings()

    def save_settings(self) -> None:
        try:
            self.settings.save()
        except EntonaError as error:
            self.session.notify(error)

    def close(self) -> None:
        """Stop playback and all background work, and save the settings."""
        self.player.stop(wait=True)
        self.closing.emit()
        for queue in self.queues:  # all of them first, as one queue's job may wait for another's
            queue.cancel()
        for queue in self.queues:
            queue.close()
        self.analyser.close()
        self.project.close()
        self.save_settings()
