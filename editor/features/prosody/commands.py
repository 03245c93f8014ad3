"""The Prosody menu. Each command works on the selection, or on the whole sentence."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from editor.commands.command import Command, Menu, editing, in_mode, selection, setting
from editor.commands.context import Context
from editor.features.prosody import pattern_commands as patterns
from editor.features.prosody import reference_commands as reference
from editor.features.prosody import tier_commands as tiers
from editor.features.prosody.stylise_dialog import ask_to_stylise
from editor.ui import ask
from editor.ui.translation import tr
from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.edits.clips import cutting
from engine.edits.prosody import pacing, shaping
from engine.edits.prosody.adjust import RATE_LIMITS
from engine.speech.tiers import Span

_UNITS = {Track.PITCH: "st", Track.ENERGY: "dB"}
_NUDGE_KEYS = {Track.PITCH: "Ctrl", Track.ENERGY: "Ctrl+Shift"}
_RATE_NUDGE = 1.1
_TITLES = {
    Track.PITCH: {
        "up": tr("Raise Pitch 1 st"),
        "down": tr("Lower Pitch 1 st"),
        "shift": tr("Shift Pitch"),
        "range": tr("Scale Pitch Range"),
        "flatten": tr("Flatten Pitch"),
        "smooth": tr("Smooth Pitch"),
        "stylise": tr("Stylise Pitch"),
        "reset": tr("Reset Pitch"),
    },
    Track.ENERGY: {
        "up": tr("Raise Energy 1 dB"),
        "down": tr("Lower Energy 1 dB"),
        "shift": tr("Shift Energy"),
        "range": tr("Scale Energy Range"),
        "flatten": tr("Flatten Energy"),
        "smooth": tr("Smooth Energy"),
        "stylise": tr("Stylise Energy"),
        "reset": tr("Reset Energy"),
    },
}


def asking(
    id: str,
    title: str,
    question: tuple[str, float, tuple[float, float], str],
    edit: Callable[[Context, EditedSentence, Span, float], EditedSentence],
    keys: str = "",
) -> Command:
    """Return a command that asks for a number. `question` is (label, default, limits, unit)."""

    def run(ctx: Context) -> None:
        if (value := ask.number(ctx.window, title, *question)) is not None:
            ctx.session.edit(title, lambda edited, span: edit(ctx, edited, span, value))

    return Command(id, f"{title}…", run, keys)


def redrawing(
    id: str, title: str, edit: Callable[..., EditedSentence], track: Track, keys: str
) -> Command:
    def run(ctx: Context) -> None:
        ctx.session.edit(
            title, partial(edit, track=track, detail=ctx.settings.draw_with_microprosody)
        )

    return Command(id, title, run, keys)


def curve_commands(track: Track) -> list[Command | None]:
    name, titles, unit, keys = track.value, _TITLES[track], _UNITS[track], _NUDGE_KEYS[track]
    pitch = track is Track.PITCH

    def shift(_: Context, edited: EditedSentence, span: Span, amount: float) -> EditedSentence:
        return shaping.shift(edited, span, track, amount)

    def scale(_: Context, edited: EditedSentence, span: Span, percent: float) -> EditedSentence:
        return shaping.scale_range(edited, span, track, percent / 100)

    return [
        editing(
            f"{name}.up", titles["up"], partial(shaping.shift, track=track, amount=1), f"{keys}+Up"
        ),
        editing(
            f"{name}.down",
            titles["down"],
            partial(shaping.shift, track=track, amount=-1),
            f"{keys}+Down",
        ),
        asking(f"{name}.shift", titles["shift"], (tr("By"), 2, (-48, 48), unit), shift),
        asking(f"{name}.range", titles["range"], (tr("To"), 150, (-200, 500), "%"), scale),
        None,
        redrawing(
            f"{name}.flatten", titles["flatten"], shaping.flatten, track, "Ctrl+Alt+F" * pitch
        ),
        redrawing(f"{name}.smooth", titles["smooth"], shaping.smooth, track, "Ctrl+Alt+M" * pitch),
        Command(
            f"{name}.stylise",
            f"{titles['stylise']}…",
            partial(ask_to_stylise, titles["stylise"], track),
            "Ctrl+Alt+S" * pitch,
        ),
        None,
        editing(f"{name}.reset", titles["reset"], partial(shaping.erase, track=track)),
    ]


def nudge_rate(title: str, rate: float, ctx: Context) -> None:
    ctx.session.edit(title, partial(pacing.set_rate, rate=rate, even=ctx.settings.even_stretch))


def set_rate(ctx: Context, edited: EditedSentence, span: Span, percent: float) -> EditedSentence:
    original = edited.source_span(span).length or span.length
    return pacing.fit(edited, span, original * 100 / percent, even=ctx.settings.even_stretch)


def fit_to_length(ctx: Context) -> None:
    """Ask for a length and fit the selection to it. Several sentences keep their proportions."""
    now = sum(span.length for *_, span in ctx.session.state.targets())
    if seconds := ask.number(
        ctx.window, tr("Fit to Length"), tr("Length"), now, (pacing.SHORTEST, 1e5), "s", 3
    ):
        ctx.session.edit(
            tr("Fit to Length"),
            partial(pacing.set_rate, rate=now / seconds, even=ctx.settings.even_stretch),
        )


def insert_pause(ctx: Context) -> None:
    """Insert a pause at the cursor, after the selection, or after each selected sentence."""
    limits, state = (1000 * pacing.SHORTEST, 1000 * pacing.LONGEST_PAUSE), ctx.session.state
    if length := ask.number(ctx.window, tr("Insert Pause"), tr("Length"), 300, limits, "ms", 0):
        seconds, time = length / 1000, state.timeline_span.end
        if state.chosen:
            ctx.session.edit(
                tr("Insert Pause"),
                lambda edited, span: pacing.insert_pause(edited, span.end, seconds),
            )
        else:
            added = Span(time, time + seconds)
            ctx.session.commit_sentence(
                tr("Insert Pause"), pacing.insert_pause(ctx.edited, time, seconds), added, added
            )


def reset_all(edited: EditedSentence, span: Span) -> EditedSentence:
    for track in Track:
        edited = shaping.erase(edited, span, track)
    return pacing.reset_timing(edited, span)


_MICROPROSODY = [
    None,
    editing(
        "pitch.keep-micro", tr("Restore Microprosody"), partial(shaping.set_microprosody, keep=True)
    ),
    editing(
        "pitch.drop-micro", tr("Drop Microprosody"), partial(shaping.set_microprosody, keep=False)
    ),
    setting("pitch.draw-micro", tr("Keep Microprosody When Drawing"), "draw_with_microprosody"),
]
_DURATION = [
    Command(
        "duration.slower",
        tr("Slower"),
        partial(nudge_rate, tr("Slower"), 1 / _RATE_NUDGE),
        "Ctrl+Right",
    ),
    Command(
        "duration.faster", tr("Faster"), partial(nudge_rate, tr("Faster"), _RATE_NUDGE), "Ctrl+Left"
    ),
    asking(
        "duration.rate",
        tr("Set Rate"),
        (tr("Of the original"), 100, (100 * RATE_LIMITS[0], 100 * RATE_LIMITS[1]), "%"),
        set_rate,
    ),
    Command("duration.fit", tr("Fit to Length…"), fit_to_length, "Ctrl+Alt+L"),
    setting("duration.even", tr("Stretch All Sounds Evenly"), "even_stretch"),
    None,
    Command("duration.pause", tr("Insert Pause…"), insert_pause, "Ctrl+P"),
    replace(
        editing("duration.cut", tr("Cut Out"), cutting.cut, "Del", selection), scope="timeline"
    ),
    None,
    tiers.DURATION,
    editing("duration.reset", tr("Reset Duration"), pacing.reset_timing),
]
MENU = in_mode(
    "prosody",
    Menu(
        tr("P&rosody"),
        [
            Menu(tr("Pitch"), [*curve_commands(Track.PITCH), tiers.PITCH, *_MICROPROSODY]),
            Menu(tr("Energy"), curve_commands(Track.ENERGY)),
            Menu(tr("Duration"), _DURATION),
            None,
            *patterns.ITEMS,
            None,
            *reference.ITEMS,
            None,
            editing("prosody.reset", tr("Reset All Prosody"), reset_all, "Ctrl+Backspace"),
        ],
    ),
)
