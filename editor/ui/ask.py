"""Modal dialogs that ask the user for a choice, a file or a few values."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from concurrent.futures import Future, wait
from pathlib import Path

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QFormLayout,
    QLineEdit,
    QMessageBox,
    QProgressDialog,
    QWidget,
)

from editor.ui.jobs import CancelledError, Job, JobQueue, Result
from editor.ui.translation import tr
from editor.ui.widgets import check_box, number_box, plain_label
from engine.formats.audio import SUFFIXES
from engine.formats.labels.sidecars import ANY_LABEL_SUFFIXES
from engine.formats.outputs import check_outputs
from engine.project.project_file import SUFFIX
from engine.script import reading
from engine.speech.errors import Progress

_PATIENCE = 1.0  # seconds before a progress dialog appears
_AUDIO = " ".join(f"*{suffix} *{suffix.upper()}" for suffix in SUFFIXES)
SCRIPTS = " ".join(f"*{suffix}" for suffix in reading.SUFFIXES)
_LABELS = " ".join(f"*{suffix}" for suffix in (".TextGrid", *ANY_LABEL_SUFFIXES))
_OPEN_FILTERS = (
    tr(
        "Projects, recordings and scripts ({patterns})",
        patterns=f"*{SUFFIX} {SCRIPTS} *.TextGrid *.eaf *.vtt *.cha *.ctm *.json {_AUDIO}",
    ),
    tr("All files (*)"),
)


def choice(
    parent: QWidget, question: str, detail: str, *answers: str, cancel: str = ""
) -> str | None:
    """Ask a question, and return the chosen answer, or None if the user cancels.

    The first answer is the default, and the second is the destructive one.
    """
    box = QMessageBox(QMessageBox.Icon.Question, "Entona", "", parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(f"{question}\n\n{detail}")
    roles = QMessageBox.ButtonRole.AcceptRole, QMessageBox.ButtonRole.DestructiveRole
    buttons = [box.addButton(answer, role) for answer, role in zip(answers, roles, strict=False)]
    box.setDefaultButton(buttons[0])
    box.setEscapeButton(box.addButton(cancel or tr("Cancel"), QMessageBox.ButtonRole.RejectRole))
    box.exec()
    box.deleteLater()
    return next(
        (a for a, b in zip(answers, buttons, strict=True) if b is box.clickedButton()), None
    )


def tell(parent: QWidget, news: str, detail: str) -> None:
    """Show something that the user must not miss, and wait until they have read it."""
    box = QMessageBox(QMessageBox.Icon.Warning, "Entona", "", parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(f"{news}\n\n{detail}")
    box.addButton(tr("OK"), QMessageBox.ButtonRole.AcceptRole)
    box.exec()
    box.deleteLater()


def wait_for(parent: QWidget, title: str, work: Callable[[Progress], Result]) -> Result | None:
    """Run `work` in the background while blocking the window, and return its result.

    Return None if the user cancels it before it is complete.
    """
    outcome = Future[Result | None]()

    def run(progress: Progress) -> None:
        try:
            outcome.set_result(work(progress))
        except CancelledError:
            outcome.set_result(None)
        except Exception as error:  # for the caller to handle, not the queue
            outcome.set_exception(error)

    queue, job = JobQueue(parent), Job(title, run)
    queue.add(job)
    if not wait([outcome], _PATIENCE).done:
        dialog = QProgressDialog(title, tr("Cancel"), 0, 100, parent, autoReset=False)
        queue.idle.connect(dialog.accept)
        timer = QTimer(dialog, interval=50)
        timer.timeout.connect(lambda: dialog.setValue(int(100 * job.progress)))
        timer.start()
        dialog.exec()
        timer.stop()
        dialog.deleteLater()
    queue.close()
    queue.deleteLater()
    return outcome.result() if outcome.done() else None


def files_in_use(widget: QObject | None) -> Iterable[Path]:
    """Return the files that the open documents of a widget's window are made from."""
    if widget is None:
        return ()
    own: Callable[[], Iterable[Path]] | None = getattr(widget, "files_in_use", None)
    return own() if own else files_in_use(widget.parent())


def may_replace(parent: QWidget, paths: Collection[Path]) -> bool:
    """Ask before files are replaced. Raise for one that is in use, or holds another kind."""
    existing = [path for path in paths if path.exists()]
    check_outputs([path for path in existing if path.is_file()], files_in_use(parent))
    if not existing:
        return True
    name, count = existing[0].name, len(existing) - 1
    question = (
        tr("Replace “{name}” and {count} more?", name=name, count=count)
        if count
        else tr("Replace “{name}”?", name=name)
    )
    return bool(
        choice(parent, question, tr("In {folder}.", folder=existing[0].parent), tr("Replace"))
    )


def files_to_open(parent: QWidget, title: str, folder: Path, *, many: bool) -> list[Path]:
    mode = QFileDialog.FileMode.ExistingFiles if many else QFileDialog.FileMode.ExistingFile
    return _chosen(_file_dialog(parent, title, folder, _OPEN_FILTERS, mode))


def recording(parent: QWidget, title: str, folder: Path) -> Path | None:
    return file_to_open(parent, title, folder, tr("Recordings ({patterns})", patterns=_AUDIO))


def label_file_to_open(parent: QWidget, title: str, folder: Path) -> Path | None:
    return file_to_open(parent, title, folder, tr("Label files ({patterns})", patterns=_LABELS))


def file_to_open(parent: QWidget, title: str, folder: Path, kind: str) -> Path | None:
    filters = kind, tr("All files (*)")
    dialog = _file_dialog(parent, title, folder, filters, QFileDialog.FileMode.ExistingFile)
    return next(iter(_chosen(dialog)), None)


def several_to_open(parent: QWidget, title: str, folder: Path, kind: str) -> list[Path]:
    filters = kind, tr("All files (*)")
    return _chosen(_file_dialog(parent, title, folder, filters, QFileDialog.FileMode.ExistingFiles))


def directory(parent: QWidget, title: str, folder: Path) -> Path | None:
    dialog = _file_dialog(parent, title, folder, (), QFileDialog.FileMode.Directory)
    return next(iter(_chosen(dialog)), None)


def file_to_save(parent: QWidget, title: str, stem: Path, kinds: Mapping[str, str]) -> Path | None:
    """Ask for a path to save to, which always ends in one of the suffixes in `kinds`.

    Raise `EntonaError` if the file there is in use, or holds another kind of content.
    """
    filters = {f"{kind} (*{suffix})": suffix for kind, suffix in kinds.items()}
    dialog = _file_dialog(parent, title, stem.parent, list(filters), QFileDialog.FileMode.AnyFile)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.selectFile(stem.name)
    for path in _chosen(dialog):
        if path.suffix.lower() in kinds.values():
            check_outputs([path], files_in_use(parent))
            return path
        whole = path.with_name(path.name + filters[dialog.selectedNameFilter()])
        return whole if may_replace(parent, [whole]) else None
    return None


def _file_dialog(
    parent: QWidget, title: str, folder: Path, filters: Sequence[str], mode: QFileDialog.FileMode
) -> QFileDialog:
    dialog = QFileDialog(parent, title, str(folder))
    dialog.setOption(QFileDialog.Option.HideNameFilterDetails, len(str(filters)) > 120)
    dialog.setNameFilters(filters)
    dialog.setFileMode(mode)
    return dialog


def _chosen(dialog: QFileDialog) -> list[Path]:
    accepted = dialog.exec()
    dialog.deleteLater()
    return [Path(name) for name in dialog.selectedFiles()] if accepted else []


class Form(QDialog):
    """A modal dialog with labelled fields above a row of buttons."""

    def __init__(self, parent: QWidget, title: str, action: str = "", note: str = "") -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setMinimumWidth(380)
        self.rows = QFormLayout(self)
        self.rows.setContentsMargins(16, 16, 16, 14)
        self.rows.setSpacing(9)
        self.rows.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        if note:
            self.rows.addRow(plain_label(note, "quiet", wrap=True))
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.confirm = self.buttons.addButton(
            action or tr("OK"), QDialogButtonBox.ButtonRole.AcceptRole
        )
        self.confirm.setDefault(True)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)

    def add_menu(self, label: str, options: Sequence[str], current: int = 0) -> QComboBox:
        box = QComboBox()
        box.addItems(options)
        box.setCurrentIndex(current)
        self.rows.addRow(label, box)
        return box

    def add_text(self, label: str, text: str) -> QLineEdit:
        field = QLineEdit(text)
        field.selectAll()
        self.rows.addRow(label, field)
        return field

    def add_check(self, text: str, checked: bool, label: str = "") -> QCheckBox:
        box = check_box(text, checked)
        self.rows.addRow(label, box)
        return box

    def ask(self) -> bool:
        self.rows.addRow(self.buttons)
        accepted = bool(self.exec())
        self.deleteLater()
        return accepted


def number(
    parent: QWidget,
    title: str,
    label: str,
    value: float,
    limits: tuple[float, float],
    unit: str,
    decimals: int = 1,
) -> float | None:
    form = Form(parent, title)
    box = number_box(*limits, unit, decimals)
    box.setValue(value)
    box.selectAll()
    form.rows.addRow(label, box)
    return box.value() if form.ask() else None


def text(parent: QWidget, title: str, label: str, value: str = "", note: str = "") -> str | None:
    form = Form(parent, title, note=note)
    field = form.add_text(label, value)
    return (field.text().strip() or None) if form.ask() else None
