"""The View menu."""

from dataclasses import replace
from functools import partial

from editor.commands.command import Command, Menu, always, selection, setting
from editor.shell.workspace import Workspace
from editor.timeline.scales import PITCH_SCALES
from editor.timeline.timeline import OPTIONAL_LANES
from editor.ui.theme import THEME_NAMES
from editor.ui.translation import LANGUAGES, tr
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
        tr(name),
        run,
        needs=always,
        checked=lambda w: name not in w.settings.hidden_lanes,
    )


def language(code: str, title: str) -> Command:
    """Of the window's own text. Without a code, it follows the system."""
    command = setting(f"interface.{code or 'system'}", title, "interface_language", code)

    def run(w: Workspace) -> None:
        command.run(w)
        w.session.notify(tr("The language changes the next time that Entona starts."))

    return replace(command, run=run)


MENU = Menu(
    tr("&View"),
    [
        Command(
            "view.in", tr("Zoom In"), partial(zoom, 0.5), "Ctrl+=", icon="magnify-plus-outline"
        ),
        Command(
            "view.out", tr("Zoom Out"), partial(zoom, 2), "Ctrl+-", icon="magnify-minus-outline"
        ),
        Command("view.selection", tr("Zoom to Selection"), zoom_to_selection, "Ctrl+J", selection),
        Command(
            "view.all",
            tr("Show All"),
            lambda w: w.view.show(w.take.span),
            "Ctrl+0",
            icon="arrow-expand-horizontal",
        ),
        Command("view.back", tr("Scroll Back"), partial(scroll, -0.5), "Ctrl+PgUp"),
        Command("view.on", tr("Scroll On"), partial(scroll, 0.5), "Ctrl+PgDown"),
        None,
        Menu(tr("Lanes"), [lane(name) for name in OPTIONAL_LANES]),
        Menu(
            tr("Pitch Axis"),
            [setting(f"axis.{n.lower()}", tr(n), "pitch_scale", n) for n in PITCH_SCALES],
        ),
        Menu(
            tr("Spectrogram"),
            [
                setting("spectrogram.narrow", tr("Narrow Band"), "narrow_band", keys="W"),
                setting("spectrogram.formants", tr("Formants"), "formants", keys="F"),
            ],
        ),
        Menu(tr("Theme"), [setting(f"theme.{n.lower()}", tr(n), "theme", n) for n in THEME_NAMES]),
        Menu(tr("Language"), [language(*each) for each in {"": tr("System"), **LANGUAGES}.items()]),
        None,
        Command(
            "go.script",
            tr("Go to Script"),
            lambda w: w.bench.show_script(w.script.list.setFocus),
            "Alt+1",
            always,
        ),
        Command(
            "go.timeline", tr("Go to Timeline"), lambda w: w.timeline.setFocus(), "Alt+2", always
        ),
        Command(
            "go.inspector",
            tr("Go to Inspector"),
            lambda w: w.inspector.fields["duration"].setFocus(),
            "Alt+3",
        ),
        Command(
            "go.units", tr("Go to Units"), lambda w: w.show_panel(w.units, w.units.list), "Alt+4"
        ),
        Command("go.phones", tr("Go to Phone Table"), lambda w: w.show_panel(w.phones), "Alt+5"),
        Command(
            "go.history", tr("Go to History"), lambda w: w.show_panel(w.history), "Alt+6", always
        ),
    ],
)
