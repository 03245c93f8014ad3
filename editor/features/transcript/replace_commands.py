"""Commands that replace words of a recording, and bring them back."""

from pathlib import Path

from editor.commands.command import Command, recorded_sentence
from editor.commands.context import Context
from editor.commands.word_trials import WordTrials
from editor.features.transcript.replace_dialog import ReplaceForm, Voices
from editor.ui import ask
from editor.ui.translation import tr
from engine.document.clips import clips_of
from engine.document.edited_sentence import EditedSentence
from engine.edits.words.old_words import replacements_in
from engine.edits.words.own_voice import OwnVoice, own_voice
from engine.edits.words.replacing import restore_words
from engine.edits.words.stored_voices import voice_for
from engine.speech.errors import EntonaError, Progress
from engine.speech.tiers import Span
from engine.synthesis.unit_selection.voice.store import installed_voices
from engine.text.language import load_language


def replace(ctx: Context) -> None:
    trials, code, current = WordTrials(ctx), ctx.language, ctx.settings.voice

    def likeliest_first(progress: Progress) -> Voices:
        own: OwnVoice | EntonaError
        try:
            language = load_language(trials.old.recording.language or code)
            own = own_voice(trials.old.speaker, trials.recordings, language, progress)
        except EntonaError as error:
            own = error
        stored, installed = voice_for(trials.edited, trials.span), installed_voices()
        related = stored.folder if stored else None
        folders = related, installed.get(current, Path(current)), *installed.values()
        return Voices(own, list(dict.fromkeys(f.resolve() for f in folders if f)), related)

    voices = ask.wait_for(ctx.window, tr("Building this speaker’s voice"), likeliest_first)
    if voices is None:
        return
    form = ReplaceForm(ctx, trials, voices)
    if form.ask() and (trial := form.trial):
        trials.commit(tr("Replace Words"), trial.replaced)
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
    if not (state.span.length or state.chosen):
        return bool(state.sentence and replacements_in(EditedSentence(state.sentence), state.span))
    sentences = state.document.sentences
    return any(
        replacements_in(EditedSentence(sentences[index]), span)
        for index, span in state.parts()
        if any(clip.replacement for clip in clips_of(sentences[index].source))
    )


ITEMS = [
    Command(
        "words.replace", tr("Replace Words…"), replace, "F7", recorded_sentence, mode="prosody"
    ),
    Command(
        "words.restore", tr("Restore Recorded Words"), restore, "Shift+F7", replaced, mode="prosody"
    ),
]
