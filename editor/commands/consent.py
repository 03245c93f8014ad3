"""Asking before an alignment replaces labels that a person has made."""

from editor.commands.context import Context
from editor.ui import ask
from editor.ui.translation import counted, tr
from engine.document.model import RecordedSource
from engine.edits.labels.manual import count_manual
from engine.edits.labels.realign import Replacing, is_aligned
from engine.speech.tiers import Span


def ask_what_to_replace(
    ctx: Context,
    question: str,
    source: RecordedSource,
    span: Span | None = None,
    speaker: str | None = None,
) -> Replacing | None:
    """Return what may be replaced in `span`, or None if the user cancels.

    There is no question if the labels are only the aligner's, and nobody has saved or changed them.
    """
    labels, replace = source.speech.labels, tr("Replace")
    way_back = tr("What is locked stays. You can undo this, or restore an earlier version.")
    if count := count_manual(labels, span or labels.span, speaker):
        detail = counted(
            count,
            tr("{count:,} word or phone here came from a label file or was typed."),
            tr("{count:,} words or phones here came from a label file or were typed."),
        )
        answers = {tr("Keep Them"): Replacing.AUTOMATIC, replace: Replacing.MANUAL_TOO}
        return answers.get(ask.choice(ctx.window, question, f"{detail} {way_back}", *answers) or "")
    is_reviewed = ctx.session.active.labels.checksum_of(source) or source.locks
    if not (is_aligned(labels) and is_reviewed):
        return Replacing.MANUAL_TOO
    return Replacing.MANUAL_TOO if ask.choice(ctx.window, question, way_back, replace) else None


def step_name(name: str, replaces_manual: bool) -> str:
    """Name an undo step. The name is kept with the label file's version, and so records consent."""
    return tr("{step}, Replacing Manual Labels", step=name) if replaces_manual else name
