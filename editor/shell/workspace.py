"""The parts of one window, connected to each other. Commands act on this."""

from functools import cached_property

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QTabWidget, QWidget

from editor.features.corpus.workbench import Workbench
from editor.features.files.export_dialog import ExportForm
from editor.features.labels.symbols_panel import SymbolsPanel
from editor.features.measuring.inspector import Inspector
from editor.features.measuring.phone_table import PhoneTable
from editor.features.pronunciation.pronounce_dialog import PronounceForm
from editor.features.script.face_panel import FacePanel
from editor.features.script.panel import ScriptPanel
from editor.features.transcript.bar import AlignmentBar
from editor.features.transcript.controller import TranscriptController
from editor.features.transcript.doubts_panel import DoubtsPanel
from editor.features.transcript.lane import RecognisedLane
from editor.features.units.panel import UnitsPanel
from editor.features.units.source_recording_bar import SourceRecordingBar
from editor.playback.player import Player
from editor.shell.history_panel import HistoryPanel
from editor.state.background_analyser import BackgroundAnalyser
from editor.state.project import Project
from editor.state.session import Session
from editor.timeline.timeline import Timeline
from editor.timeline.view import View
from editor.ui.jobs import Jobs
from editor.ui.settings import Settings
from editor.ui.theme import apply_theme, theme_named
from editor.ui.translation import tr
from engine.corpus.checks.problems import Finding, Kind
from engine.document.levels import Level, item_at
from engine.document.model import RecordedSource, SynthesizedSource
from engine.document.take import EditedSentence
from engine.edits.words.wording import word_in
from engine.speech.errors import EntonaError
from engine.synthesis.unit_selection.voice.store import installed_voices, load_voice
from engine.synthesis.unit_selection.voice.voice import Voice


class Workspace(QObject):
    settings_changed = Signal()
    command_wanted = Signal(str)
    palette_wanted = Signal()
    shortcuts_wanted = Signal()

    def __init__(self, window: QWidget, settings: Settings) -> None:
        super().__init__(window)
        self.window, self.settings = window, settings
        self.session = Session(self)
        self.project = Project(self.session, settings, window)
        self.player = Player(self.session, settings)
        self.analyst = BackgroundAnalyser(self)
        self.exports = Jobs(self)
        self.view = View(self.session, settings, theme_named(settings.theme))
        apply_theme(self.view.theme)
        self.timeline = Timeline(self.view)
        self.visit = SourceRecordingBar(self.project, self.view)
        self.timeline.column.insertWidget(0, self.visit)
        self.transcripts = TranscriptController(self.session, self.project, settings)
        self.doubts = DoubtsPanel(self.session)
        self.alignment_bar = AlignmentBar(self.session, self.project, self.transcripts, self.doubts)
        self.timeline.column.insertWidget(0, self.alignment_bar)
        self.recognised = RecognisedLane(self.view, self.transcripts)
        self.timeline.column.addWidget(self.recognised)
        self.bench = Workbench(self.project, self.timeline, self.player)
        self.script = ScriptPanel(self.session, self.project, settings)
        self.inspector = Inspector(self.session, settings)
        self.units = UnitsPanel(self.view, self.player)
        self.phones = PhoneTable(self.view)
        self.history = HistoryPanel(self.session)
        self.symbols = SymbolsPanel(settings)
        self.face = FacePanel(self.view)
        self.tabs = QTabWidget(documentMode=False)
        for panel, title in (
            (self.units, tr("Units")),
            (self.symbols, tr("Symbols")),
            (self.doubts, tr("Doubts")),
            (self.phones, tr("Phones")),
            (self.face, tr("Face")),
            (self.history, tr("History")),
        ):
            self.tabs.addTab(panel, title)
        self._connect()
        self._show_tabs()

    def _connect(self) -> None:
        self.session.changed.connect(self.view.follow_take)
        self.session.selected.connect(self.timeline.repaint_lanes)
        self.view.changed.connect(self._watch)
        self.view.dragged.connect(self._watch)
        for refresh in (self.view.changed, self.inspector.refresh, self.phones.refresh):
            self.analyst.analysed.connect(refresh)
        self.session.selected.connect(self._show_tabs)
        self.symbols.chosen.connect(self.timeline.type_symbol)
        self.exports.noticed.connect(self.session.noticed)
        self.player.moved.connect(self.timeline.show_playhead)
        self.player.moved.connect(self.face.show_time)
        self.view.pointed.connect(
            lambda time: None if self.player.playing else self.face.show_time(time)
        )
        self.player.moved.connect(self.script.show_played)
        self.settings_changed.connect(self.script.box.marker.rehighlight)
        self.player.followed.connect(self.view.reveal)
        # Queued, so that the click is over before a dialog opens.
        self.timeline.word_activated.connect(self._retype, Qt.ConnectionType.QueuedConnection)
        self.inspector.phones.clicked.connect(self._retype)
        self.settings_changed.connect(self.inspector.refresh)
        self.settings_changed.connect(self.phones.refresh)
        self.timeline.unit_activated.connect(lambda: self.tabs.setCurrentWidget(self.units))
        self.alignment_bar.command_wanted.connect(self.command_wanted)
        self.doubts.chosen.connect(self.show_doubt)
        self.visit.moved.connect(self.timeline.setFocus)
        self.bench.voices.adopted.connect(self._use_voice)
        self.script.finished_typing.connect(self.timeline.setFocus)

    @property
    def take(self) -> EditedSentence:
        if self.session.take is None:
            raise EntonaError(tr("Type a sentence or open a recording first."))
        return self.session.take

    @property
    def voice(self) -> Voice:
        """That of the sentence on show, or else the one for new text."""
        source = self.session.take and self.session.take.sentence.source
        return (
            source.voice
            if isinstance(source, SynthesizedSource)
            else load_voice(self.settings.voice)
        )

    @property
    def language(self) -> str:
        """That of the recording on show."""
        corpus = self.bench.corpus if self.project.in_corpus else None
        source = self.session.take and self.session.take.sentence.source
        own = source.language if isinstance(source, RecordedSource) else ""
        return corpus.language.code if corpus else own or self.settings.language

    @property
    def queues(self) -> list[Jobs]:
        panels = self.view, self.inspector, self.analyst
        others = self.session.jobs, self.exports, self.project.autosaves, *self.units.queues
        return [
            *others,
            self.transcripts.jobs,
            *self.bench.queues,
            *(panel.jobs for panel in panels),
        ]

    @cached_property
    def export_form(self) -> ExportForm:
        return ExportForm(self.window)

    def show_panel(self, panel: QWidget, focus: QWidget | None = None) -> None:
        self.tabs.setCurrentWidget(panel)
        (focus or panel).setFocus()

    def show_doubt(self, doubt: Finding) -> None:
        """Selects it in Labels mode, zooms in and plays it."""
        self.session.set_mode(labels=True)
        self.view.show_place(
            doubt.span, about_marks=doubt.kind.is_about_marks, words=doubt.kind is Kind.MISMATCH
        )
        self.view.hovered.emit(tr("In doubt"), doubt.message)
        self.timeline.setFocus()
        self.player.play_around(self.take, doubt.span)

    def pronounce_word(self) -> None:
        span = item_at(self.take, Level.WORD, self.session.span.middle)
        if (word := word_in(self.take, span)) is None:
            self.session.notify(
                tr("Select a word of a typed sentence; a recording is relabelled in Labels mode.")
            )
            return
        self.session.select(span)
        PronounceForm(self.window, self.session, self.player, word, self.settings.alphabet).ask()
        self.timeline.setFocus()

    def apply_settings(self) -> None:
        self.view.theme = theme_named(self.settings.theme)
        apply_theme(self.view.theme)
        self.view.follow_take()
        self.settings_changed.emit()
        self.save_settings()

    def save_settings(self) -> None:
        try:
            self.settings.save()
        except EntonaError as error:
            self.session.notify(str(error))

    def close(self) -> None:
        self.player.stop(wait=True)
        self.bench.close()
        for queue in self.queues:
            queue.close()
        self.analyst.close()
        self.project.close()
        self.save_settings()

    def _use_voice(self, voice: Voice) -> None:
        installed = installed_voices().get(voice.name)
        by_name = installed and installed.resolve() == voice.folder
        self.settings.voice = voice.name if by_name else str(voice.folder)
        self.apply_settings()

    def _retype(self) -> None:
        try:
            self.timeline.relabel() if self.view.source else self.pronounce_word()
        except EntonaError as error:
            self.session.notify(str(error))

    def _show_tabs(self) -> None:
        """Shows the tabs that apply. If the one in front goes, the first takes its place."""
        take, labelling = self.session.take, self.session.state.labelling
        recorded = take is not None and isinstance(take.sentence.source, RecordedSource)
        applies: dict[QWidget, bool] = {
            self.units: not recorded,
            self.symbols: labelling,
            self.doubts: recorded,
            self.face: not labelling,
        }
        front, had_symbols = self.tabs.currentWidget(), self._has_tab(self.symbols)
        for panel, is_shown in applies.items():
            if self._has_tab(panel) != is_shown:
                self.tabs.setTabVisible(self.tabs.indexOf(panel), is_shown)
        is_empty = front is self.doubts and not self.doubts.findings
        if not applies.get(front, True) or (is_empty and labelling and not had_symbols):
            self.tabs.setCurrentWidget(next(panel for panel in applies if applies[panel]))

    def _has_tab(self, panel: QWidget) -> bool:
        return self.tabs.isTabVisible(self.tabs.indexOf(panel))

    def _watch(self) -> None:
        if take := self.session.take:
            self.analyst.watch(take.speech.acoustics, take.source_span(self.view.span))
