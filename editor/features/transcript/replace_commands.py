"""Commands that replace words of a recording, and bring them back."""

from pathlib import Path

from editor.commands.command import Command, recorded_sentence
from editor.commands.context import Context
from editor.features.transcript.replace_dialog import ReplaceForm
from editor.ui import ask
from editor.ui.translation import tr
from engine.document.edited_sentence import EditedSentence
from engine.edits.words.replacing import replacements_in, restore_words, voice_for
from engine.speech.errors import EntonaError, Progress
from engine.speech.tiers import Span
from engine.synthesis.unit_selection.voice.store import installed_voices


def replace(ctx: Context) -> None:
    """Replace the selected words, showing only their sentence while the form is open."""
    whole = ctx.session.state.whole_script
    if whole:
        ctx.session.set_whole_script(whole=False)
    try:
        _replace(ctx)
    finally:
        if whole:
            ctx.session.set_whole_script(whole=True)


def _replace(ctx: Context) -> None:
    edited, span, document = ctx.edited, ctx.session.span, ctx.session.document

    def likeliest_first(_: Progress) -> list[Path]:
        own, installed, current = voice_for(edited, span), installed_voices(), ctx.settings.voice
        folders = own and own.folder, installed.get(current, Path(current)), *installed.values()
        return list(dict.fromkeys(folder.resolve() for folder in folders if folder))

    voices = ask.wait_for(ctx.window, tr("Looking for this speaker’s voice"), likeliest_first)
    if voices is None:
        return
    form = ReplaceForm(ctx, voices)
    if form.ask() and (trial := form.trial):
        if ctx.session.document is not document:
            raise EntonaError(tr("The words were not replaced, as the script changed meanwhile."))
        ctx.session.commit_sentence(tr("Replace Words"), trial.edited, trial.span, trial.span)
        for notice in trial.notices:
            ctx.session.notify(notice)


def restore(ctx: Context) -> None:
    cursor = ctx.session.state.span  # which stands for its own word here, not for the sentence

    def edit(edited: EditedSentence, span: Span) -> EditedSentence:
        span = span if cursor.length else cursor
        return restore_words(edited, span) if replacements_in(edited, span) else edited

    ctx.session.edit(tr("Restore Words"), edit)


def replaced(ctx: Context) -> bool:
    state = ctx.session.state
    return bool(state.sentence and replacements_in(EditedSentence(state.sentence), state.span))


ITEMS = [
    Command(
        "words.replace", tr("Replace Words…"), replace, "F7", recorded_sentence, mode="prosody"
    ),
    Command(
        "words.restore", tr("Restore Recorded Words"), restore, "Shift+F7", replaced, mode="prosody"
    ),
]
