"""The Tidy submenu of the Edit menu."""

from dataclasses import replace
from functools import partial

from editor.commands.command import Command, Menu, editing, recorded_sentence, selection
from editor.commands.context import Context
from editor.features.tidying.panel import TidyPanel
from editor.state.editing_state import NOWHERE, State
from editor.ui import ask
from editor.ui.translation import tr
from engine.document.edited_sentence import EditedSentence
from engine.document.selection import Selection
from engine.edits.clips import cutting
from engine.edits.prosody import pacing
from engine.edits.tidying import fades, pauses
from engine.edits.tidying.text_matching import match_text
from engine.speech.errors import EntonaError, Progress
from engine.speech.tiers import Span


def has_recording(ctx: Context) -> bool:
    return bool(ctx.session.document.recordings)


def recorded_selection(ctx: Context) -> bool:
    return recorded_sentence(ctx) and (selection(ctx) or bool(ctx.session.state.chosen))


def match_text_file(ctx: Context) -> None:
    title, folder = tr("Edit to Match a Text File"), ctx.session.document.recordings[0].path.parent
    path = ask.file_to_open(ctx.window, title, folder, tr("Transcripts (*.txt *.md *.srt *.vtt)"))
    if path is None:
        return

    def change(state: State, progress: Progress) -> State:
        document = match_text(state.document, path, ctx.session.notify, progress)
        if document.sentences == state.document.sentences:
            raise EntonaError(tr("The script already matches {name}.", name=path.name))
        return state._replace(document=document).selecting(Selection(0, NOWHERE))

    ctx.session.change(title, change)


def shorten_pauses(ctx: Context) -> None:
    """Ask for a length, and shorten the longer pauses of the selection or of the whole script."""
    asked, title = ctx.session.state, tr("Shorten Pauses")
    is_selected = bool(asked.chosen or asked.span.length)
    label = tr("In the selection, to") if is_selected else tr("In the whole script, to")
    length = ask.number(ctx.window, title, label, 400, (0, 1000 * pacing.LONGEST_PAUSE), "ms", 0)
    if length is None:
        return

    def change(state: State, progress: Progress) -> State:
        parts = state.parts() if is_selected else None
        document, count = pauses.shorten_pauses(state.document, length / 1000, parts, progress)
        if not count:
            raise EntonaError(
                tr("There is no pause longer than {length:g} ms here.", length=length)
            )
        return state._replace(document=document, span=Span(state.span.start, state.span.start))

    ctx.session.change(title, change)


def fade(title: str, ctx: Context, *, out: bool) -> None:
    """Fade through the selection or, with none, at the edge of the current sentence."""

    def change(state: State, _: Progress) -> State:
        if state.chosen or state.span.length or state.sentence is None:
            return state._replace(document=fades.fade(state.document, state.parts(), out=out))
        faded = fades.fade_edge(EditedSentence(state.sentence), out=out)
        return state._replace(document=state.with_edited(state.current, faded))

    ctx.session.change(title, change, heard=True)


# Labels mode shows the file as it is, in which these would not be heard.
_OF_THE_SOUND = [
    Command("duration.unpause", tr("Shorten Pauses…"), shorten_pauses),
    Command("tidy.fade-in", tr("Fade In"), partial(fade, tr("Fade In"), out=False)),
    Command("tidy.fade-out", tr("Fade Out"), partial(fade, tr("Fade Out"), out=True)),
    editing("tidy.silence", tr("Silence to Room Tone"), cutting.silence, needs=recorded_selection),
]
MENU = Menu(
    tr("Tidy"),
    [
        Command(
            "tidy.find",
            tr("Find Fillers and Repeats"),
            lambda ctx: ctx.part(TidyPanel).open(),
            needs=has_recording,
        ),
        Command(
            "tidy.text", tr("Edit to Match a Text File…"), match_text_file, needs=has_recording
        ),
        None,
        *(replace(command, mode="prosody") for command in _OF_THE_SOUND),
    ],
)
