"""The list of a window's open documents: adding, switching and closing."""

from collections.abc import Callable, Iterable
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from editor.state.editing_state import State
from editor.state.open_document import OpenDocument, Role
from editor.state.saving import Saver
from editor.state.session import Session
from engine.speech.audio import Sound


class OpenDocuments(QObject):
    """The open documents, in the order of their `tabs`. At least one of them is a script."""

    changed = Signal()  # the list, the active document, or what is saved
    closing = Signal(object)  # with a document that may be about to close, and can still change

    def __init__(self, session: Session, saver: Saver) -> None:
        super().__init__(session)
        self._session, self._saver = session, saver
        self.tabs = [session.active]
        self.script = session.active  # the script that is active, or was last
        session.committed.connect(self.changed)
        saver.saved.connect(self.changed)

    @property
    def corpus_file(self) -> OpenDocument | None:
        """The document in the one tab that the files of a corpus share."""
        return next((each for each in self.tabs if each.role is Role.CORPUS_FILE), None)

    def find(self, path: Path) -> OpenDocument | None:
        path = path.resolve()
        return next((each for each in self.tabs if each.file and each.file.resolve() == path), None)

    def holding(self, sound: Sound) -> list[OpenDocument]:
        """Return the open documents that have a recording with this sound."""
        return [t for t in self.tabs if any(r.speech.sound is sound for r in t.document.recordings)]

    def add(self, document: OpenDocument, then: Callable[[], object] = lambda: None) -> None:
        """Give a document a tab if it has none, and switch to it."""
        if document not in self.tabs:
            self.tabs.append(document)
            self.changed.emit()
        self.switch_to(document, then)

    def replace(self, old: OpenDocument | None, new: OpenDocument) -> None:
        """Show `new` at once, in the tab of `old` if that is open. The caller asks `may_close`."""
        if old in self.tabs:
            self.tabs[self.tabs.index(old)] = new
        else:
            self.tabs.append(new)
        self._show(new)

    def switch_to(self, document: OpenDocument, then: Callable[[], object] = lambda: None) -> None:
        """Show a document and call `then`, once the active one has received its pending edits."""

        def switch() -> None:
            if document in self.tabs:
                self._saver.save_corrections()  # if that fails, they stay unsaved in their tab
                self._show(document)
                then()

        then() if document is self._session.active else self._session.after_edits(switch)

    def commit_to(self, document: OpenDocument, step: str, state: State) -> None:
        """Add an undo step to a document, whether or not its tab is shown."""
        if document is self._session.active:
            self._session.commit(step, state)
        else:
            document.state = document.push(step, state).settled()
            self.changed.emit()

    def step(self, direction: int) -> None:
        """Switch to the next or previous tab, wrapping at the ends."""
        index = self.tabs.index(self._session.active) + direction
        self.switch_to(self.tabs[index % len(self.tabs)])

    def may_close(self, documents: Iterable[OpenDocument]) -> bool:
        """Show each unsaved document and ask about it. Return False as soon as the user cancels."""
        for document in sorted(documents, key=lambda each: each is not self._session.active):
            self.closing.emit(document)
            if document.unsaved:
                self._show(document)
                if not self._saver.may_close():
                    return False
        return True

    def close(self, document: OpenDocument) -> bool:
        """Close a tab, unless the user cancels. An empty script takes the place of the last one."""
        before = self._session.active
        if document not in self.tabs or not self.may_close([document]):
            return document not in self.tabs
        index = self.tabs.index(document)
        del self.tabs[index]
        if document is self.script:
            neighbours = (*self.tabs[index:], *reversed(self.tabs[:index]))
            self.script = next((n for n in neighbours if n.is_script), None) or OpenDocument.empty()
            if self.script not in self.tabs:
                self.tabs.insert(index, self.script)
        self._show(self.script if before is document else before)
        self.changed.emit()
        return True

    def close_corpus_file(self) -> bool:
        """Close the corpus's tab, if there is one. Return False if the user cancels."""
        return self.corpus_file is None or self.close(self.corpus_file)

    def _show(self, document: OpenDocument) -> None:
        if document.is_script:
            self.script = document
        if document is not self._session.active:
            self._session.show(document)
