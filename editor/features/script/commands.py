"""The Script menu, and the commands of the Edit menu that work on the transcript."""

from functools import partial, reduce

from editor.commands.command import Command, Menu, always
from editor.commands.context import Context
from editor.features.script.caret import Caret
from editor.features.script.clipboard import ScriptClipboard
from editor.features.script.face_panel import FacePanel
from editor.features.script.panel import ScriptPanel
from editor.features.script.reword_dialog import RewordForm
from editor.state.editing_state import NOWHERE, State
from editor.ui.translation import tr
from engine.document.edited_sentence import EditedSentence
from engine.edits.clips.clipboard import EVERYTHING, deleted
from engine.script import arranging
from engine.script.slots import fit_to_slot
from engine.speech.errors import EntonaError, Progress


def in_script(ctx: Context) -> bool:
    return ctx.session.edited is not None and ctx.session.active.is_script


def has_text(ctx: Context) -> bool:
    """Return whether a script with sentences is shown, even if all of them are cut."""
    return ctx.session.active.is_script and bool(ctx.session.document.sentences)


def has_recording(ctx: Context) -> bool:
    return ctx.session.active.is_script and ctx.session.state.recording is not None


def _is_in_text(ctx: Context) -> bool:
    """Return whether the transcript has the focus, or had it before a menu opened."""
    return ctx.window.focusWidget() is ctx.part(ScriptPanel).transcript


def delete(step: int, ctx: Context) -> None:
    in_text = _is_in_text(ctx)
    if ctx.session.state.labelling and not in_text:  # where Backspace is expected to edit labels
        raise EntonaError(tr("In Labels mode, delete sound in the transcript, or use Cut."))
    ctx.part(ScriptClipboard).delete(step * in_text, as_text=in_text)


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
        sentences = list(state.document.sentences)
        heard = [index for index, each in enumerate(sentences) if not each.source.is_cut]
        targets = dict(zip(heard[::step], heard[::step][1:], strict=False))  # past cut sentences
        moving = [index for index in state.chosen or (state.current,) if index in heard]
        if not moving or not set(moving) <= set(targets):
            return state
        for index in moving[::-step]:
            sentences[index], sentences[targets[index]] = (
                sentences[targets[index]],
                sentences[index],
            )
        return state._replace(
            document=state.document.with_sentences(sentences),
            current=targets[state.current if state.current in moving else moving[0]],
            chosen=tuple(targets[index] for index in moving if moving[1:]),
        )

    if len(parts := ctx.part(Caret).parts) > 1:
        ctx.part(Caret).choose([index for index, _ in parts])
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
        later = (i for i in range(index + 1, len(sentences)) if not sentences[i].source.is_cut)
        if (last := next(later, None)) is None:
            raise EntonaError(tr("This is the last sentence."))
        both = reduce(arranging.joined, sentences[index : last + 1])
        span = state.span if both.source.recordings else NOWHERE
        return State(state.document.spliced(index, last + 1, both), index, span)

    ctx.session.change(tr("Join Sentences"), change)


def reword(ctx: Context) -> None:
    def change(state: State, progress: Progress) -> State:
        document = arranging.reworded(state.document, pattern, new, ctx.session.notify, progress)
        if document is state.document:
            raise EntonaError(
                tr("No typed sentence has that text; Replace Words changes a recording.")
            )
        return State(document, state.current)

    form = RewordForm(ctx.window, ctx.part(Caret))
    if form.ask():
        pattern, new = form.pattern, form.new.text()
        ctx.session.change(tr("Replace Text"), change)


def fit(ctx: Context) -> None:
    ctx.session.edit(tr("Fit to Slot"), lambda edited, _: fit_to_slot(edited, ctx.session.notify))


def has_slot(ctx: Context) -> bool:
    return in_script(ctx) and ctx.edited.sentence.slot is not None


EDIT_ITEMS = [
    Command(
        "edit.cut",
        tr("Cut"),
        lambda ctx: ctx.part(ScriptClipboard).cut(as_text=_is_in_text(ctx)),
        "Ctrl+X",
        has_text,
        scope="both",
    ),
    Command(
        "edit.copy",
        tr("Copy"),
        lambda ctx: ctx.part(ScriptClipboard).copy(),
        "Ctrl+C",
        has_text,
        scope="both",
    ),
    Command(
        "edit.paste",
        tr("Paste"),
        lambda ctx: ctx.part(ScriptClipboard).paste(),
        "Ctrl+V",
        lambda ctx: ctx.session.active.is_script,
        scope="both",
    ),
    Command(
        "edit.delete", tr("Delete Speech"), partial(delete, 1), "Del", has_text, scope="script"
    ),
    Command(
        "edit.backspace",
        tr("Delete Backwards"),
        partial(delete, -1),
        "Backspace",
        has_text,
        scope="both",
    ),
    Command(
        "edit.restore",
        tr("Restore Cut"),
        lambda ctx: ctx.part(ScriptClipboard).restore(),
        "Ctrl+U",
        lambda ctx: bool(ctx.session.document.recordings),
    ),
    None,
    Command(
        "script.find",
        tr("Find…"),
        lambda ctx: ctx.part(ScriptPanel).find_bar.open(),
        "Ctrl+F",
        has_text,
        mode="prosody",
    ),
]
MENU = Menu(
    tr("&Script"),
    [
        Command("script.add", tr("Type New Text"), type_text, "Ctrl+T", always),
        Command("script.replace", tr("Find and Replace in Script…"), reword, "Ctrl+H", in_script),
        Command(
            "script.transcript",
            tr("Edit Whole Transcript"),
            lambda ctx: ctx.part(ScriptPanel).edit_transcript(),
            "Shift+F2",
            has_recording,
        ),
        None,
        Command("script.up", tr("Move Sentence Up"), partial(move, -1), "Shift+PgUp", in_script),
        Command(
            "script.down", tr("Move Sentence Down"), partial(move, 1), "Shift+PgDown", in_script
        ),
        Command("script.split", tr("Split Sentence Here"), split, "Ctrl+D", in_script),
        Command("script.join", tr("Join with Next Sentence"), join, "Ctrl+Shift+J", in_script),
        Command(
            "script.delete",
            tr("Delete Sentence"),
            delete_sentences,
            "Shift+Del",
            in_script,
            scope="script",
        ),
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
