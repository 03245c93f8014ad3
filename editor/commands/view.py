"""The View menu."""

from functools import partial

from editor.commands.command import Command, Menu, always, selection, setting
from editor.theme import THEME_NAMES
from editor.timeline.scales import PITCH_SCALES
from editor.timeline.timeline import OPTIONAL_LANES
from editor.workspace import Workspace
from engine.speech.tiers import Span


def zoom(factor: float, w: Workspace) -> None:
    shown, middle = w.view.span, w.session.span.middle
    w.view.zoom(factor, middle if shown.start < middle < shown.end else shown.middle)


def zoom_to_selection(w: Workspace) -> None:
    span = w.session.span
    w.view.show(Span(span.start - span.length / 20, span.end + span.length / 20))


def scroll(pages: float, w: Workspace) -> None:
    w.view.scroll(pages * w.view.span.length)


def lane(name: str) -> Command:
    def run(w: Workspace) -> None:
        w.settings.hidden_lanes = sorted(set(w.settings.hidden_lanes) ^ {name})
        w.apply_settings()

    return Command(
        f"lane.{name.lower()}",
        name,
        run,
        needs=always,
        checked=lambda w: name not in w.settings.hidden_lanes,
    )


MENU = Menu(
    "&View",
    [
        Command("view.in", "Zoom In", partial(zoom, 0.5), "Ctrl+=", icon="magnify-plus-outline"),
        Command("view.out", "Zoom Out", partial(zoom, 2), "Ctrl+-", icon="magnify-minus-outline"),
        Command("view.selection", "Zoom to Selection", zoom_to_selection, "Ctrl+J", selection),
        Command(
            "view.all",
            "Show All",
            lambda w: w.view.show(w.take.span),
            "Ctrl+0",
            icon="arrow-expand-horizontal",
        ),
        Command("view.back", "Scroll Back", partial(scroll, -0.5), "Ctrl+PgUp"),
        Command("view.on", "Scroll On", partial(scroll, 0.5), "Ctrl+PgDown"),
        None,
        Menu("Lanes", [lane(name) for name in OPTIONAL_LANES]),
        Menu(
            "Pitch Axis", [setting(f"axis.{n.lower()}", n, "pitch_scale", n) for n in PITCH_SCALES]
        ),
        Menu(
            "Spectrogram",
            [
                setting("spectrogram.narrow", "Narrow Band", "narrow_band", keys="W"),
                setting("spectrogram.formants", "Formants", "formants", keys="F"),
            ],
        ),
        Menu("Theme", [setting(f"theme.{n.lower()}", n, "theme", n) for n in THEME_NAMES]),
        None,
        Command(
            "go.script",
            "Go to Script",
            lambda w: w.bench.show_script(w.script.list.setFocus),
            "Alt+1",
            always,
        ),
        Command("go.timeline", "Go to Timeline", lambda w: w.timeline.setFocus(), "Alt+2", always),
        Command(
            "go.inspector",
            "Go to Inspector",
            lambda w: w.inspector.fields["duration"].setFocus(),
            "Alt+3",
        ),
        Command("go.units", "Go to Units", lambda w: w.show_panel(w.units, w.units.list), "Alt+4"),
        Command("go.phones", "Go to Phone Table", lambda w: w.show_panel(w.phones), "Alt+5"),
        Command("go.history", "Go to History", lambda w: w.show_panel(w.history), "Alt+6", always),
    ],
)
