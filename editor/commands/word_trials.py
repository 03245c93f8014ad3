"""Trying other sound in place of the selected words, for the dialogs that replace them."""

from editor.commands.context import Context
from editor.ui.translation import tr
from engine.document.edited_sentence import EditedSentence
from engine.document.selection import Selection
from engine.edits.words.old_words import selected_words, words_to_replace
from engine.edits.words.replacing import Replaced
from engine.speech.errors import EntonaError


class WordTrials:
    """The `old` words at `span` of the sentence `edited`, and the `recordings` of all tabs."""

    def __init__(self, ctx: Context) -> None:
        self._session, self._player, state = ctx.session, ctx.player, ctx.session.state
        self._document, self._selection = state.document, state.selection
        is_cursor = not (state.span.length or state.chosen)
        parts = [(state.current, state.span)] if is_cursor else state.parts()
        self._index, self.span = selected_words(state.document, parts)
        self.edited = EditedSentence(state.document.sentences[self._index])
        self.old = words_to_replace(self.edited, self.span)
        documents = state.document, *(tab.document for tab in ctx.project.documents.tabs)
        self.recordings = [each for document in documents for each in document.recordings]

    def play(self, new: Replaced | None) -> None:
        """Play new words, or else the old ones, with their neighbours. The document stays."""
        edited, span = new or (self.edited, self.old.heard_in(self.edited))
        self._session.seek(Selection(self._index, self.old.heard_in(self.edited)))
        if self._session.state.script is None:  # the whole script cannot show a trial
            self._session.preview(edited)
            self._session.select(span)
        self._player.play_around(edited, span)

    def end(self) -> None:
        """Stop playing, and show the document and the selection as they were."""
        self._player.stop()
        self._session.preview(None)
        if self._session.document is self._document:
            self._session.seek(self._selection)

    def commit(self, name: str, new: Replaced) -> None:
        if self._session.document is not self._document:
            raise EntonaError(tr("The words were not replaced, as the script changed meanwhile."))
        document = self._document.spliced(self._index, self._index + 1, new.edited.sentence)
        state = self._session.state._replace(document=document)
        self._session.commit(name, state.selecting(Selection(self._index, new.span)))
        self._session.span_edited.emit(self._session.span)
