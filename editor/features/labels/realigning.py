"""The command that aligns the selected words again."""

from editor.commands.consent import ask_what_to_replace, step_name
from editor.commands.context import Context
from editor.features.labels.correction import correct, recording
from editor.ui.translation import tr
from engine.document.model import RecordedSource
from engine.edits.labels.manual import count_manual
from engine.edits.labels.realign import Replacing
from engine.edits.labels.realign_part import realign_tier, speaker_of_tier
from engine.speech.tiers import Span
from engine.text.language import load_language

_FEW_WORDS = 3  # to select so few is consent enough


def align_again(ctx: Context) -> None:
    """Align the selection again, or with none the whole recording, for the row's speaker."""
    source, row, selected = recording(ctx), ctx.view.row, ctx.session.span
    labels, language = source.speech.labels, load_language(ctx.language)
    speaker = None if row is None else speaker_of_tier(labels, labels.tiers[row])
    span = selected if selected.length else labels.span
    manual = count_manual(labels, span, speaker)
    replacing: Replacing | None = Replacing.MANUAL_TOO
    if manual > _FEW_WORDS or not selected.length:
        question = _question(speaker, whole=not selected.length)
        replacing = ask_what_to_replace(ctx, question, source, span, speaker)
    if replacing is None:
        return
    manual_too, notify = replacing is Replacing.MANUAL_TOO, ctx.session.notify

    def change(old: RecordedSource, span: Span) -> RecordedSource:
        tier = old.tiers[row] if row is not None and row < len(old.tiers) else None
        new = realign_tier(old, tier, span, language, notify, manual_too=manual_too)
        if new is old:
            notify(tr("All the labels here are manual or locked, so they stay as they are."))
        return new

    correct(ctx, step_name(tr("Realign"), manual_too and manual > 0), change)


def _question(speaker: str | None, *, whole: bool) -> str:
    if not whole:
        return tr("Align the selection again?")
    if speaker:
        return tr("Align all that {speaker} says again?", speaker=speaker)
    return tr("Align the whole recording again?")
