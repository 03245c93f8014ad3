"""The Timbre menu. Each command works on the selection, or on the whole sentence."""

from collections.abc import Callable
from functools import partial

from editor.commands.command import Command, Menu, always, editing, in_mode
from editor.commands.context import Context
from editor.timeline.timbre_tracks import TIMBRE_TRACKS, UNMEASURED, shown_limits
from editor.ui import ask
from editor.ui.translation import tr
from engine.analysis.trace import FORMANTS, TIMBRE, Track
from engine.document.edited_sentence import EditedSentence
from engine.edits.prosody import shaping
from engine.speech.tiers import Span

# What the dialogs first offer, in the units that they show: a value to set, and a step to shift by.
_OFFERED = {
    Track.F1: (500, 100),
    Track.F2: (1500, 200),
    Track.F3: (2500, 200),
    Track.FORMANT_SCALE: (2, 1),
    Track.TILT: (-3, -1),
    Track.BREATHINESS: (40, 10),
    Track.CREAK: (60, 10),
    Track.LOW_PASS: (100, 10),
    Track.HUM: (100, 10),
}


def toggle_formants(ctx: Context) -> None:
    """Show or hide the formants. Showing them also brings back a hidden spectrogram."""
    settings = ctx.settings
    settings.formants = not settings.formants
    if settings.formants:
        settings.hidden_lanes = [name for name in settings.hidden_lanes if name != "Spectrogram"]
    ctx.apply_settings()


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


def set_value(edited: EditedSentence, span: Span, track: Track, value: float) -> EditedSentence:
    if track in FORMANTS:
        return shaping.set_mean(edited, span, track, value)
    return shaping.shift(shaping.erase(edited, span, track), span, track, value)


def reset(edited: EditedSentence, span: Span) -> EditedSentence:
    for track in TIMBRE:
        edited = shaping.erase(edited, span, track)
    return edited


def track_menu(track: Track) -> Menu:
    name, unit, factor, decimals = TIMBRE_TRACKS[track]
    (low, high), (value, step) = shown_limits(track), _OFFERED[track]

    def asking(
        verb: str,
        title: str,
        question: tuple[str, float, tuple[float, float]],
        edit: Callable[[EditedSentence, Span, Track, float], EditedSentence],
    ) -> Command:
        def run(ctx: Context) -> None:
            if (typed := ask.number(ctx.window, title, *question, unit, decimals)) is not None:
                ctx.session.edit(
                    title, lambda edited, span: edit(edited, span, track, typed / factor)
                )

        return Command(f"{track.value}.{verb}", f"{title}…", run)

    def plain(verb: str, title: str, edit: Callable[..., EditedSentence]) -> Command:
        return editing(f"{track.value}.{verb}", title, partial(edit, track=track))

    to = tr("Mean") if track in FORMANTS else tr("To")
    return Menu(
        name,
        [
            asking("set", tr("Set {track}", track=name), (to, value, (low, high)), set_value),
            asking(
                "shift",
                tr("Shift {track}", track=name),
                (tr("By"), step, (low - high, high - low)),
                shaping.shift,
            ),
            None,
            plain("flatten", tr("Flatten {track}", track=name), shaping.flatten),
            plain("smooth", tr("Smooth {track}", track=name), shaping.smooth),
            None,
            plain("reset", tr("Reset {track}", track=name), shaping.erase),
            *([None, lane_command(track)] if track in UNMEASURED else []),
        ],
    )


SHOW_FORMANTS = Command(
    "spectrogram.formants",
    tr("Formants"),
    toggle_formants,
    "F",
    always,
    icon="chart-multiple",
    checked=lambda ctx: ctx.settings.formants,
)
MENU = in_mode(
    "prosody",
    Menu(
        tr("Timbre"),
        [
            Command(
                "timbre.formants",
                tr("Edit Formants on the Spectrogram"),
                toggle_formants,
                checked=SHOW_FORMANTS.checked,
            ),
            None,
            editing(
                "timbre.whisper",
                tr("Whisper"),
                partial(set_value, track=Track.BREATHINESS, value=1),
            ),
            editing("timbre.hum", tr("Hum"), partial(set_value, track=Track.HUM, value=1)),
            editing(
                "timbre.low-pass", tr("Low-Pass"), partial(set_value, track=Track.LOW_PASS, value=1)
            ),
            None,
            *map(track_menu, TIMBRE),
            None,
            editing("timbre.reset", tr("Reset Timbre"), reset),
        ],
    ),
)
