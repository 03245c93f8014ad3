"""The main window: where each part goes."""

from collections.abc import Iterator
from itertools import chain
from pathlib import Path

from PySide6.QtCore import QPoint, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow, QSplitter, QVBoxLayout, QWidget

from editor.features.corpus.controller import CorpusController
from editor.features.measuring.inspector import Inspector
from editor.features.script.panel import ScriptPanel
from editor.features.transcript.controller import TranscriptController
from editor.shell.actions import Actions
from editor.shell.assembly import build_context
from editor.shell.document_tabs import DocumentTabs
from editor.shell.dropping import receive_drop
from editor.shell.sidebar import Sidebar
from editor.shell.status_bar import StatusBar
from editor.timeline.typing_state import TypingState
from editor.ui import ask
from editor.ui.settings import Settings
from editor.ui.translation import tr
from editor.ui.widgets import Toast
from engine.export.protection import files_of
from engine.project.project_file import SUFFIX

_WIDE_SIDEBAR = 350


class Window(QMainWindow):
    """The main window: the sidebar, the timeline, and the inspector above the panel tabs."""

    def __init__(self) -> None:
        super().__init__()
        notices: list[str] = []
        self.context = ctx = build_context(self, Settings.load(notices.append))
        self.commands = Actions(ctx)
        self.commands.fill_menu_bar(self.menuBar())
        self.addToolBar(self.commands.toolbar())
        self.status = StatusBar(ctx.progress_queues)
        self.status.addPermanentWidget(TypingState(ctx.timeline))
        self.setStatusBar(self.status)
        self.setCentralWidget(self._columns())
        self.toast = Toast(ctx.timeline)
        self.setAcceptDrops(True)
        self.resize(1280, 720)
        ctx.session.noticed.connect(self.toast.say)
        ctx.session.acted.connect(self.toast.hide)
        ctx.view.hovered.connect(self.status.show_hover)
        ctx.part(ScriptPanel).transcript.dragged_over.connect(self._show_tab_at)
        ctx.project.documents.changed.connect(self._show_title)
        self._show_title()
        ctx.timeline.setFocus()
        for notice in notices:
            ctx.session.notify(notice)

    def files_in_use(self) -> Iterator[Path]:
        """Return the files that no export may replace. A project's own file may be saved over."""
        tabs, corpus = self.context.project.documents.tabs, self.context.project.corpus
        opened = [tab.opened_from for tab in tabs if tab.opened_from]
        return chain(
            [path for path in opened if path.suffix.lower() != SUFFIX],
            files_of([sentence for tab in tabs for sentence in tab.document.sentences]),
            [file.entry.audio for file in corpus.files.values()] if corpus else [],
        )

    def _columns(self) -> QSplitter:
        ctx = self.context
        middle = _column(
            ctx.add_part(DocumentTabs(ctx.session, ctx.project.documents)), ctx.timeline
        )
        side = _column(ctx.part(Inspector), _column(ctx.tabs.bar, ctx.tabs))
        splitter = QSplitter(handleWidth=1, childrenCollapsible=False)
        for widget in (sides := Sidebar(ctx), middle, side):
            splitter.addWidget(widget)
        splitter.setStretchFactor(1, 1)
        splitter.setSizes([200, 800, 276])
        sides.opened.connect(lambda: _widen(splitter))
        return splitter

    def _show_tab_at(self, point: QPoint) -> None:
        """Switch to the script whose tab some words are dragged over, to drop them there."""
        tabs = self.context.part(DocumentTabs)
        index = tabs.tabAt(tabs.mapFromGlobal(point)) if tabs.isVisible() else -1
        if index >= 0 and self.context.project.documents.tabs[index].is_script:
            tabs.setCurrentIndex(index)

    def _show_title(self) -> None:
        project = self.context.project
        self.setWindowTitle(f"{project.name.replace('[*]', '[*][*]')}[*] – Entona")
        self.setWindowModified(project.unsaved)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        paths = [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
        if paths:
            event.acceptProposedAction()
            receive_drop(self.context, paths)

    def closeEvent(self, event: QCloseEvent) -> None:
        ctx = self.context
        ctx.session.leaving.emit()
        documents = ctx.project.documents
        if ctx.project.in_corpus and ctx.session.jobs.busy:  # a correction is on its way
            ctx.session.after_edits(lambda: QTimer.singleShot(0, self.close))
            event.ignore()
        elif (
            # Corrections come first, because saving them may start a voice build.
            documents.may_close(each for each in documents.tabs if not each.is_script)
            and self._may_interrupt()
            and documents.may_close(each for each in documents.tabs if each.is_script)
        ):
            ctx.close()
        else:
            event.ignore()

    def _may_interrupt(self) -> bool:
        ctx = self.context
        unfinished = [
            *[tr("An export is not finished.")] * ctx.exports.busy,
            *[tr("A recording is being transcribed.")]
            * bool(ctx.part(TranscriptController).recognised),
            *[tr("The voice is being built; Build Voice will resume it.")]
            * ctx.part(CorpusController).voices.jobs.busy,
        ]
        return not unfinished or bool(
            ask.choice(self, tr("Quit now?"), " ".join(unfinished), tr("Quit"))
        )


def _column(top: QWidget, rest: QWidget) -> QWidget:
    column = QVBoxLayout(widget := QWidget())
    column.setContentsMargins(0, 0, 0, 0)
    column.setSpacing(0)
    column.addWidget(top)
    column.addWidget(rest, 1)
    return widget


def _widen(splitter: QSplitter) -> None:
    left, middle, right = splitter.sizes()
    more = max(_WIDE_SIDEBAR - left, 0)
    splitter.setSizes([left + more, middle - more, right])
