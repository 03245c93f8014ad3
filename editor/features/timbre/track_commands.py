"""The submenu of each timbre track: typing its value, and the commands that F0 has too."""

from collections.abc import Callable
from functools import partial

from editor.commands.command import Command, Menu, always, editing
from editor.commands.context import Context
from editor.timeline.timbre_tracks import TIMBRE_TRACKS, UNMEASURED, shown_limits
from editor.ui import ask
from editor.ui.translation import tr
from engine.analysis.trace import FORMANTS, Track
from engine.document.edited_sentence import EditedSentence
from engine.edits.prosody import shaping
from engine.edits.timbre.formants import formant_at_middle, set_formant
from engine.edits.timbre.quality import set_amount
from engine.speech.tiers import Span

TypedEdit = Callable[[EditedSentence, Span, Track, float], EditedSentence]
Question = tuple[str, float, tuple[float, float]]  # a label, the value offered, and its limits

# What the dialogs offer, in the units that they show.
_USUAL_VALUES = {Track.TILT: -3, Track.FORMANT_SCALE: 2, Track.BREATHINESS: 40, Track.CREAK: 60}
_USUAL_STEPS = {Track.F1: 100, Track.F2: 200, Track.F3: 200, Track.FORMANT_SCALE: 1, Track.TILT: 1}


def edit_by_number(
    ctx: Context, title: str, track: Track, question: Question, edit: TypedEdit
) -> None:
    _, unit, factor, decimals = TIMBRE_TRACKS[track]
    if (typed := ask.number(ctx.window, title, *question, unit, decimals)) is not None:
        ctx.session.edit(title, lambda edited, span: edit(edited, span, track, typed / factor))


def set_track(title: str, track: Track, ctx: Context) -> None:
    if track not in FORMANTS:
        question: Question = tr("To"), _USUAL_VALUES.get(track, 100), shown_limits(track)
        edit_by_number(ctx, title, track, question, set_amount)
        return
    _, edited, span = ctx.session.state.targets()[0]
    if now := ask.wait_for(ctx.window, title, lambda _: formant_at_middle(edited, span, track)):
        question = tr("At the middle"), now, shown_limits(track)
        edit_by_number(ctx, title, track, question, set_formant)


def shift_track(title: str, track: Track, ctx: Context) -> None:
    low, high = shown_limits(track)
    question = tr("By"), _USUAL_STEPS.get(track, 10), (low - high, high - low)
    edit_by_number(ctx, title, track, question, shaping.shift)


def lane_command(track: Track) -> Command:
    def run(ctx: Context) -> None:
        ctx.settings.timbre_lanes = sorted(set(ctx.settings.timbre_lanes) ^ {track.value})
        ctx.apply_settings()

    return Command(
        f"lane.{track.value}",
        tr("Show {track} Lane", track=TIMBRE_TRACKS[track].name),
        run,
        needs=always,
        checked=lambda ctx: track.value in ctx.settings.timbre_lanes,
    )


def track_menu(track: Track) -> Menu:
    name = TIMBRE_TRACKS[track].name

    def asking(verb: str, title: str, run: Callable[[str, Track, Context], None]) -> Command:
        return Command(f"{track.value}.{verb}", f"{title}…", partial(run, title, track))

    def direct(verb: str, title: str, edit: Callable[..., EditedSentence]) -> Command:
        return editing(f"{track.value}.{verb}", title, partial(edit, track=track))

    return Menu(
        name,
        [
            *([lane_command(track), None] if track in UNMEASURED else []),
            asking("set", tr("Set {track}", track=name), set_track),
            asking("shift", tr("Shift {track}", track=name), shift_track),
            None,
            direct("flatten", tr("Flatten {track}", track=name), shaping.flatten),
            direct("smooth", tr("Smooth {track}", track=name), shaping.smooth),
            None,
            direct("reset", tr("Reset {track}", track=name), shaping.erase),
        ],
    )
