"""Deleting, cutting, copying, pasting, dragging and restoring what is selected."""

from collections.abc import Callable
from typing import NamedTuple
from uuid import uuid4

from PySide6.QtCore import QMimeData, QObject
from PySide6.QtGui import QGuiApplication

from editor.features.script.caret import Caret, selected_parts
from editor.state.editing_state import State
from editor.state.project import Project
from editor.state.session import Session
from editor.ui.translation import tr
from engine.document.model import Document
from engine.document.selection import Place, Selection
from engine.edits.clips.clipboard import Copied, Parts, copied, moved, pasted
from engine.script import text_editing
from engine.script.tokens import Position, paste_place
from engine.speech.errors import EntonaError, Progress
from engine.speech.tiers import Span

_Change = Callable[[Document, Parts, Place], tuple[Document, Selection]]


class _Dragged(NamedTuple):
    document: Document
    parts: Parts


class ScriptClipboard(QObject):
    """Edits the selection, and holds the copied sound while its words are on the clipboard."""

    def __init__(self, session: Session, project: Project, caret: Caret) -> None:
        super().__init__(session)
        self._session, self._project, self._caret = session, project, caret
        # The system's clipboard has this format for as long as nothing else has been copied.
        self._format = f"application/x-entona-{uuid4().hex}"
        self._copies: tuple[Copied, ...] = ()
        self._dragged = _Dragged(Document(), ())

    def delete(self, step: int, *, as_text: bool, name: str = "") -> None:
        """Delete the selection, or else the word before (-1) or after (1) the caret, if any (0)."""

        def change(document: Document, parts: Parts, place: Place) -> tuple[Document, Selection]:
            if step and not parts and document.sentences:
                parts = text_editing.word_beside(document, place, step)
            return text_editing.without(document, parts, self._session.notify, as_text=as_text)

        is_cut_text = self._caret.anchor != self._caret.position and not self._caret.parts
        if is_cut_text and not self._session.jobs.busy:
            raise EntonaError(tr("That is cut already."))
        self._change(name or tr("Delete Speech"), change)

    def copy(self) -> None:
        """Copy the sound and the words. Of part of a typed sentence, only words are copied."""
        document, parts, data = self._session.document, self._caret.parts, QMimeData()
        if not text_editing.is_partly_typed(document, parts):
            self._copies = copied(document, parts)
            data.setData(self._format, b"1")
        data.setText(text_editing.text_of(document, parts))
        QGuiApplication.clipboard().setMimeData(data)

    def cut(self, *, as_text: bool) -> None:
        self.copy()
        self.delete(0, as_text=as_text, name=tr("Cut"))

    def paste(self) -> None:
        """Put what was copied in place of the selection, or at the caret."""
        data, notify = QGuiApplication.clipboard().mimeData(), self._session.notify
        copies = self._copies if data and data.hasFormat(self._format) else ()
        text = data.text() if data else ""

        def change(document: Document, parts: Parts, place: Place) -> tuple[Document, Selection]:
            if not copies and document.sentences[place.sentence].source.recordings:
                raise EntonaError(
                    tr(
                        "Text has no sound to paste into a recording. Press F2 to correct the"
                        " transcript, or F7 to replace words with new speech."
                    )
                )
            if not copies:
                return text_editing.with_text(document, parts, place, text, notify)
            if parts:
                document, (_, span) = text_editing.without(document, parts, notify, as_text=True)
                place = Place(parts[0][0], span.start)
            return pasted(document, place, copies)

        if not (copies or text.strip()):
            raise EntonaError(tr("There is nothing to paste."))
        if copies or self._session.document.sentences:
            self._change(tr("Paste"), change, copies[0] if copies else None)
        else:
            self._project.add_text(text, notify)

    def restore(self) -> None:
        """Bring back the cuts and silences that the selection or the caret touches."""
        asked, ends = self._session.document, self._caret.ends

        def change(document: Document, *_: object) -> tuple[Document, Selection]:
            if document is not asked:  # a second double-click, before the first was done
                raise EntonaError(tr("The script changed meanwhile; try it again."))
            return text_editing.restored(document, text_editing.removed_between(document, *ends))

        self._change(tr("Restore"), change)

    def pick_up(self) -> None:
        self._dragged = _Dragged(self._session.document, self._caret.parts)

    def drop(self, position: Position, copies: bool) -> None:
        """Move what was picked up, or copy it if asked to or if it is from another document."""
        (origin, parts), target = self._dragged, self._session.document
        start, stop = self._caret.ends
        self._dragged = _Dragged(Document(), ())
        moves = origin is target and not copies
        if moves and start <= position <= stop and not self._session.state.chosen:
            return

        def change(document: Document, *_: object) -> tuple[Document, Selection]:
            if document is not target:
                raise EntonaError(tr("The script changed meanwhile; try it again."))
            sound, place = copied(origin, parts), Place(0, 0)
            if document.sentences:
                place = paste_place(document, position, is_whole=sound[0].is_whole)
            return moved(document, parts, place) if moves else pasted(document, place, sound)

        self._change(tr("Move Speech") if moves else tr("Copy Speech"), change)

    def _change(self, name: str, change: _Change, pasting: Copied | None = None) -> None:
        """Change the document in the background, and play from just before the change."""
        asked, parts, place = self._session.document, list[tuple[int, Span]](), Place(0, 0)
        if asked.sentences:
            parts, place = list(self._caret.parts), self._caret.place(pasting)

        def changed(state: State, _: Progress) -> State:
            if state.document is asked:
                document, selection = change(asked, parts, place)
            else:  # a key was pressed again, so it applies where the earlier edit left the cursor
                index, span = state.selection
                document, selection = change(
                    state.document, selected_parts(state), Place(index, span.start)
                )
            state = state._replace(document=document)
            return state.selecting(selection) if document.sentences else State(document)

        self._session.change(name, changed, heard=True)
