"""Builds the context of a window: installs the features and connects the shared parts."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from editor.commands.context import Context
from editor.features.comparing import parts as comparing
from editor.features.comparing.navigator import DifferenceNavigator
from editor.features.corpus import parts as corpus
from editor.features.corpus.controller import CorpusController
from editor.features.labels import parts as labels
from editor.features.measuring import parts as measuring
from editor.features.measuring.inspector import Inspector
from editor.features.pronunciation.commands import pronounce_word
from editor.features.script import parts as script
from editor.features.tidying import parts as tidying
from editor.features.transcript import parts as transcript
from editor.features.tuning import parts as tuning
from editor.features.units import parts as units
from editor.features.versions import parts as versions
from editor.shell.history_panel import HistoryPanel
from editor.ui.settings import Settings
from editor.ui.translation import tr
from engine.document.clips import clips_of
from engine.speech.errors import EntonaError

# The features that have panels or controllers, in the order of their tabs.
FEATURES = (
    units,
    labels,
    transcript,
    comparing,
    tidying,
    measuring,
    versions,
    corpus,
    script,
    tuning,
)


def build_context(window: QWidget, settings: Settings) -> Context:
    ctx = Context(window, settings)
    for feature in FEATURES:
        feature.install(ctx)
    ctx.tabs.add(ctx.add_part(HistoryPanel(ctx.session)), tr("History"))
    ctx.tabs.refresh()
    _connect(ctx)
    return ctx


def _connect(ctx: Context) -> None:
    session, view, timeline = ctx.session, ctx.view, ctx.timeline

    def analyse_in_view() -> None:
        if edited := session.edited:
            shown, span, state = (
                edited.speech.acoustics,
                edited.source_span(view.span),
                session.state,
            )
            later = [(shown, span.start)]
            if state.sentence and state.recording and state.recording.speech.acoustics is not shown:
                start = clips_of(state.sentence.source)[0].recording_span.start
                later = [(state.recording.speech.acoustics, start)]
            ctx.analyser.watch(shown, span, later, formants=view.has_formant_curves)

    def retype() -> None:
        try:
            timeline.relabel() if view.source else pronounce_word(ctx)
        except EntonaError as error:
            session.notify(error)

    session.changed.connect(view.follow_sentence)
    session.switching.connect(timeline.cancel_gesture)
    session.selected.connect(timeline.repaint_lanes)
    session.selected.connect(ctx.tabs.refresh)
    view.changed.connect(analyse_in_view)
    view.dragged.connect(analyse_in_view)
    ctx.analyser.analysed.connect(view.changed)
    ctx.exports.failed.connect(session.notify)
    ctx.player.moved.connect(timeline.show_playhead)
    ctx.player.followed.connect(view.reveal)
    # Queued, so that the click is over before a dialog opens.
    timeline.word_activated.connect(retype, Qt.ConnectionType.QueuedConnection)
    ctx.part(Inspector).phones.clicked.connect(retype)
    bench = ctx.part(CorpusController)
    ctx.part(DifferenceNavigator).file_wanted.connect(
        lambda file, then: bench.file_controller.open(bench.opened, file, then)
    )
