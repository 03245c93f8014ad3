"""The View menu."""

from dataclasses import replace
from functools import partial

from editor.commands.command import Command, Menu, always, selection, setting
from editor.commands.context import Context
from editor.features.measuring.inspector import Inspector
from editor.features.measuring.phone_table import PhoneTable
from editor.features.script.panel import ScriptPanel
from editor.features.timbre.commands import SHOW_FORMANTS
from editor.features.units.panel import UnitsPanel
from editor.shell.history_panel import HistoryPanel
from editor.timeline.scales import PITCH_SCALES
from editor.timeline.timeline import OPTIONAL_LANES
from editor.ui.jobs import Job
from editor.ui.theme import THEME_NAMES
from editor.ui.translation import LANGUAGES, tr
from engine.document.selection import duration_of
from engine.document.whole_script import MOST_TYPED, can_show_whole
from engine.speech.errors import EntonaError, Progress, with_progress
from engine.speech.tiers import Span


def zoom(factor: float, ctx: Context) -> None:
    shown, middle = ctx.view.span, ctx.session.span.middle
    ctx.view.zoom(factor, middle if shown.start < middle < shown.end else shown.middle)


def zoom_to_selection(ctx: Context) -> None:
    span = ctx.session.span
    ctx.view.show(Span(span.start - span.length / 20, span.end + span.length / 20))


def scroll(pages: float, ctx: Context) -> None:
    ctx.view.scroll(pages * ctx.view.span.length)


def toggle_whole_script(ctx: Context) -> None:
    """Switch between one sentence and all, once any that are not yet spoken have been."""
    state = ctx.session.state
    if not (state.whole_script or can_show_whole(state.document)):
        raise EntonaError(
            "The timeline can show up to {most} typed sentences at once.", most=MOST_TYPED
        )
    wanted = state._replace(whole_script=not state.whole_script)

    def prepare(progress: Progress) -> None:
        for sentence in with_progress(state.document.sentences * wanted.whole_script, progress):
            duration_of(sentence)
        _ = wanted.on_timeline and wanted.on_timeline.source.speech

    def show(_: None) -> None:
        ctx.session.set_whole_script(whole=wanted.whole_script)

    ctx.session.jobs.add(Job(tr("Joining the sentences"), prepare, show))


def lane(name: str) -> Command:
    def run(ctx: Context) -> None:
        ctx.settings.hidden_lanes = sorted(set(ctx.settings.hidden_lanes) ^ {name})
        ctx.apply_settings()

    return Command(
        f"lane.{name.lower()}",
        tr(name),
        run,
        needs=always,
        checked=lambda ctx: name not in ctx.settings.hidden_lanes,
    )


def language(code: str, title: str) -> Command:
    """Return a command that sets the interface language. An empty code follows the system."""
    command = setting(f"interface.{code or 'system'}", title, "interface_language", code)

    def run(ctx: Context) -> None:
        command.run(ctx)
        ctx.session.notify(tr("The language changes the next time that Entona starts."))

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
            lambda ctx: ctx.view.show(ctx.edited.span),
            "Ctrl+0",
            icon="arrow-expand-horizontal",
        ),
        Command(
            "view.script",
            tr("Whole Script on the Timeline"),
            toggle_whole_script,
            "Ctrl+9",
            icon="text-long",
            checked=lambda ctx: ctx.session.state.whole_script,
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
                SHOW_FORMANTS,
            ],
        ),
        Menu(tr("Theme"), [setting(f"theme.{n.lower()}", tr(n), "theme", n) for n in THEME_NAMES]),
        Menu(tr("Language"), [language(*each) for each in {"": tr("System"), **LANGUAGES}.items()]),
        None,
        Command(
            "go.script",
            tr("Go to Script"),
            lambda ctx: ctx.project.show_script(ctx.part(ScriptPanel).transcript.setFocus),
            "Alt+1",
            always,
        ),
        Command(
            "go.timeline",
            tr("Go to Timeline"),
            lambda ctx: ctx.timeline.setFocus(),
            "Alt+2",
            always,
        ),
        Command(
            "go.inspector",
            tr("Go to Inspector"),
            lambda ctx: ctx.part(Inspector).fields["duration"].setFocus(),
            "Alt+3",
        ),
        Command(
            "go.units",
            tr("Go to Units"),
            lambda ctx: ctx.show_panel(ctx.part(UnitsPanel), ctx.part(UnitsPanel).list),
            "Alt+4",
        ),
        Command(
            "go.phones",
            tr("Go to Phone Table"),
            lambda ctx: ctx.show_panel(ctx.part(PhoneTable)),
            "Alt+5",
        ),
        Command(
            "go.history",
            tr("Go to History"),
            lambda ctx: ctx.show_panel(ctx.part(HistoryPanel)),
            "Alt+6",
            always,
        ),
    ],
)
