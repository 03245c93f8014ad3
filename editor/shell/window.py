"""The main window: where each part goes."""

from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow, QSplitter, QVBoxLayout, QWidget

from editor.shell.actions import Actions
from editor.shell.dropping import receive_drop
from editor.shell.sidebar import Sidebar
from editor.shell.status_bar import StatusBar
from editor.shell.workspace import Workspace
from editor.ui import ask
from editor.ui.settings import Settings
from editor.ui.translation import tr
from editor.ui.widgets import Toast

_CORPUS_WIDTH = 350


class Window(QMainWindow):
    def __init__(self) -> None:
        super().__init__()
        notices: list[str] = []
        self.workspace = w = Workspace(self, Settings.load(notices.append))
        self.commands = Actions(w)
        self.commands.fill_menu_bar(self.menuBar())
        self.addToolBar(self.commands.toolbar())
        self.status = StatusBar(
            [w.session.jobs, w.exports, w.transcripts.jobs, *w.bench.long_queues]
        )
        self.setStatusBar(self.status)
        self.setCentralWidget(self._columns())
        self.toast = Toast(w.timeline)
        self.setAcceptDrops(True)
        self.resize(1280, 720)
        w.session.noticed.connect(self.toast.say)
        w.session.acted.connect(self.toast.hide)
        w.view.hovered.connect(self.status.show_hover)
        w.project.changed.connect(self._show_title)
        self._show_title()
        w.timeline.setFocus()
        for notice in notices:
            w.session.notify(notice)

    def _columns(self) -> QSplitter:
        w, side = self.workspace, QWidget()
        column = QVBoxLayout(side)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(w.inspector)
        column.addWidget(w.tabs, 1)
        splitter = QSplitter(handleWidth=1, childrenCollapsible=False)
        for widget in (sides := Sidebar(w), w.timeline, side):
            splitter.addWidget(widget)
        splitter.setStretchFactor(1, 1)
        splitter.setSizes([200, 800, 276])
        sides.opened.connect(lambda: _widen(splitter))
        return splitter

    def _show_title(self) -> None:
        project = self.workspace.project
        self.setWindowTitle(f"{project.name.replace('[*]', '[*][*]')}[*] – Entona")
        self.setWindowModified(project.unsaved)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        paths = [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
        if paths:
            event.acceptProposedAction()
            receive_drop(self.workspace, paths)

    def closeEvent(self, event: QCloseEvent) -> None:
        w = self.workspace
        w.bench.desk.leaving.emit()
        if w.project.in_corpus and w.session.jobs.busy:  # a correction is on its way
            w.bench.desk.after_edits(lambda: QTimer.singleShot(0, self.close))
            event.ignore()
        elif w.project.come_back() and self._may_interrupt() and w.project.may_discard():
            w.close()
        else:
            event.ignore()

    def _may_interrupt(self) -> bool:
        w = self.workspace
        unfinished = [
            *[tr("An export is not finished.")] * w.exports.busy,
            *[tr("A recording is being transcribed.")] * bool(w.transcripts.recognised),
            *[tr("The voice is being built; Build Voice will resume it.")]
            * w.bench.voices.jobs.busy,
        ]
        return not unfinished or bool(
            ask.choice(self, tr("Quit now?"), " ".join(unfinished), tr("Quit"))
        )


def _widen(splitter: QSplitter) -> None:
    left, middle, right = splitter.sizes()
    more = max(_CORPUS_WIDTH - left, 0)
    splitter.setSizes([left + more, middle - more, right])
