"""How a command changes the recording in Labels mode."""

from collections.abc import Callable

from editor.commands.context import Context
from editor.ui.translation import tr
from engine.document.edited_sentence import EditedSentence
from engine.document.model import RecordedSource, Sentence
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span


def recording(ctx: Context) -> RecordedSource:
    if ctx.view.source is None:
        raise EntonaError(tr("Open a recording, and switch to Labels mode."))
    return ctx.view.source


def commit(ctx: Context, name: str, source: RecordedSource, span: Span | None = None) -> None:
    """Commit an already corrected recording as one undo step."""
    span = span or ctx.session.span
    ctx.session.commit_sentence(name, EditedSentence(Sentence(source)), span, span)


def correct(
    ctx: Context, name: str, change: Callable[[RecordedSource, Span], RecordedSource]
) -> None:
    """Apply `change` in the background, to the selection or to each selected recording."""

    def edit(edited: EditedSentence, span: Span) -> EditedSentence:
        source = edited.sentence.source
        if not isinstance(source, RecordedSource) or (new := change(source, span)) is source:
            return edited
        return EditedSentence(Sentence(new))

    ctx.session.edit(name, edit)
