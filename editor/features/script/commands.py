"""The Script menu."""

from functools import partial

from editor.commands.command import Command, Menu, always
from editor.commands.context import Context
from editor.features.script.face_panel import FacePanel
from editor.features.script.panel import ScriptPanel
from editor.features.script.reword_dialog import RewordForm
from editor.state.editing_state import NOWHERE, State
from editor.ui.translation import tr
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document
from engine.edits.clips.clipboard import EVERYTHING, deleted
from engine.script import arranging
from engine.script.slots import fit_to_slot
from engine.speech.errors import EntonaError, Progress


def in_script(ctx: Context) -> bool:
    return ctx.session.edited is not None and ctx.session.active.is_script


def type_text(ctx: Context) -> None:
    ctx.project.show_script(ctx.part(ScriptPanel).add_text)


def delete_sentences(ctx: Context) -> None:
    def change(state: State, _: Progress) -> State:
        gone = state.chosen or (state.current,)
        document = deleted(state.document, [(index, EVERYTHING) for index in gone])
        return State(document, max(min(*gone, len(document.sentences) - 1), 0))

    ctx.session.change(
        tr("Delete Sentences") if ctx.session.state.chosen else tr("Delete Sentence"), change
    )


def move(step: int, ctx: Context) -> None:
    def change(state: State, _: Progress) -> State:
        moving, sentences = state.chosen or (state.current,), list(state.document.sentences)
        if not 0 <= moving[0] + step <= moving[-1] + step < len(sentences):
            return state
        for index in moving[::-step]:
            sentences.insert(index + step, sentences.pop(index))
        chosen = tuple(index + step for index in state.chosen)
        return State(Document(tuple(sentences)), state.current + step, state.span, chosen)

    ctx.session.change(tr("Move Sentence"), change)


def split(ctx: Context) -> None:
    def change(state: State, _: Progress) -> State:
        index, span = state.selection
        edited = EditedSentence(state.document.sentences[index])
        document = state.document.spliced(
            index, index + 1, *arranging.split(edited, span.start, ctx.session.notify)
        )
        return State(document, index + 1, state.span if state.labelling else NOWHERE)

    ctx.session.change(tr("Split Sentence"), change)


def join(ctx: Context) -> None:
    def change(state: State, _: Progress) -> State:
        index, sentences = state.current, state.document.sentences
        if index + 1 >= len(sentences):
            raise EntonaError(tr("This is the last sentence."))
        both = arranging.joined(*sentences[index : index + 2])
        span = state.span if both.source.recordings else NOWHERE
        return State(state.document.spliced(index, index + 2, both), index, span)

    ctx.session.change(tr("Join Sentences"), change)


def reword(ctx: Context) -> None:
    def change(state: State, progress: Progress) -> State:
        document = arranging.reworded(state.document, pattern, new, ctx.session.notify, progress)
        if document is state.document:
            raise EntonaError(
                tr("No typed sentence has that text; Replace Words changes a recording.")
            )
        return State(document, state.current)

    form = RewordForm(ctx.window, ctx.session)
    if form.ask():
        pattern, new = form.pattern, form.new.text()
        ctx.session.change(tr("Replace Text"), change)


def fit(ctx: Context) -> None:
    ctx.session.edit(tr("Fit to Slot"), lambda edited, _: fit_to_slot(edited, ctx.session.notify))


def has_slot(ctx: Context) -> bool:
    return in_script(ctx) and ctx.edited.sentence.slot is not None


MENU = Menu(
    tr("&Script"),
    [
        Command("script.add", tr("Type New Text"), type_text, "Ctrl+T", always),
        Command("script.replace", tr("Find and Replace in Script…"), reword, "Ctrl+H", in_script),
        None,
        Command("script.up", tr("Move Sentence Up"), partial(move, -1), "Shift+PgUp", in_script),
        Command(
            "script.down", tr("Move Sentence Down"), partial(move, 1), "Shift+PgDown", in_script
        ),
        Command("script.split", tr("Split Sentence Here"), split, "Ctrl+D", in_script),
        Command("script.join", tr("Join with Next Sentence"), join, "Ctrl+Shift+J", in_script),
        Command("script.delete", tr("Delete Sentence"), delete_sentences, "Del", scope="script"),
        None,
        Command("script.slot", tr("Fit to Subtitle’s Slot"), fit, needs=has_slot, mode="prosody"),
        Command(
            "script.face",
            tr("Show Face"),
            lambda ctx: ctx.show_panel(ctx.part(FacePanel), ctx.timeline),
            needs=always,
        ),
    ],
)
