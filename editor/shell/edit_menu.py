"""The Edit menu: history and the selection."""

from functools import partial

from editor.commands.command import Command, Menu, Mode, always
from editor.commands.context import Context
from editor.features.corpus.controller import CorpusController
from editor.features.corpus.panel import CorpusPanel
from editor.features.script import commands as script
from editor.features.transcript import replace_commands as replace
from editor.timeline.view import Tool
from editor.ui.translation import tr
from engine.document.levels import Level, item_at
from engine.document.selection import Selection
from engine.edits.labels.points import holds_tones
from engine.edits.labels.tiers import index_beyond, span_of
from engine.speech.errors import EntonaError
from engine.speech.tiers import IntervalTier, Span

_PAST_THE_EDGE = 1e-4  # seconds


def step(steps: int, ctx: Context) -> None:
    if not ctx.timeline.cancel_gesture():
        ctx.session.go_to(ctx.session.history.position + steps)


def go_to_sentence(steps: int, ctx: Context) -> None:
    if ctx.project.in_corpus:
        ctx.part(CorpusController).navigator.step(ctx.part(CorpusPanel).page, steps)
        return
    sentences, current = ctx.session.document.sentences, ctx.session.state.current
    ahead = range(current + steps, len(sentences) if steps > 0 else -1, steps)
    ctx.session.choose(next((i for i in ahead if not sentences[i].source.is_cut), current))


def select_neighbour(direction: int, extend: bool, ctx: Context) -> None:
    """Select the adjacent item of the "Select by" level, or in Labels mode of the chosen tier."""
    span, level = ctx.session.span, Level.WORD if ctx.view.level is Level.TIME else ctx.view.level
    edge = span.end if direction > 0 else span.start
    time, row = edge + direction * _PAST_THE_EDGE, ctx.view.row
    tier = None if row is None else ctx.edited.labels.tiers[row]
    if isinstance(tier, IntervalTier):
        item = tier[tier.index_at(time)].span
    elif tier and tier.labels and not holds_tones(tier):  # tones are added word by word
        item = span_of(tier, index_beyond(tier, span, direction))
    else:
        item = item_at(ctx.edited, level, time)
    ctx.view.letters.release()
    ctx.session.select(
        Span(min(span.start, item.start), max(span.end, item.end)) if extend else item
    )
    ctx.view.reveal(item.middle)


def select_by(level: Level) -> Command:
    """Return a command that sets the "Select by" level and fits the selection to it."""

    def run(ctx: Context) -> None:
        ctx.view.level, span = level, ctx.session.span
        if ctx.session.edited and span.length and level is not Level.TIME:
            first = item_at(ctx.edited, level, span.start + _PAST_THE_EDGE)
            ctx.session.select(
                Span(first.start, item_at(ctx.edited, level, span.end - _PAST_THE_EDGE).end)
            )

    key = str(list(Level).index(level))
    return Command(
        f"level.{level.name.lower()}",
        tr(level.value),
        run,
        key,
        always,
        checked=lambda ctx: ctx.view.level is level,
        scope="both",
    )


def tool(chosen: Tool, title: str, keys: str, icon: str, mode: Mode = "") -> Command:
    def run(ctx: Context) -> None:
        ctx.view.tool = chosen
        ctx.view.hovered.emit("", chosen.value)

    return Command(
        f"tool.{chosen.name.lower()}",
        title,
        run,
        keys,
        always,
        icon,
        lambda ctx: ctx.view.tool is chosen,
        mode=mode,
    )


def set_mode(labels: bool, ctx: Context) -> None:
    if labels and ctx.session.state.recording is None:
        raise EntonaError(tr("Labels mode corrects recordings; this sentence is typed."))
    ctx.timeline.cancel_gesture()
    ctx.session.set_mode(labels=labels)
    ctx.view.tool = Tool.SELECT


def escape(ctx: Context) -> None:
    """Cancel a drag if there is one, or else stop playback, or else deselect a target or a span."""
    if ctx.timeline.cancel_gesture():
        return
    if ctx.player.playing:
        ctx.player.stop()
    elif ctx.session.state.target:
        ctx.session.select_target(None)
    else:
        ctx.session.select(
            ctx.session.state.timeline_span_of(Selection(ctx.session.state.current, Span(0, 0)))
        )


MODES = [
    Command(
        "mode.prosody",
        tr("Prosody"),
        partial(set_mode, False),
        "F5",
        always,
        checked=lambda ctx: not ctx.session.state.labelling,
    ),
    Command(
        "mode.labels",
        tr("Labels"),
        partial(set_mode, True),
        "F6",
        checked=lambda ctx: ctx.session.state.labelling,
    ),
]
TOOLS = [
    tool(Tool.SELECT, tr("Select Tool"), "S", "cursor-default-outline"),
    tool(Tool.PENCIL, tr("Pencil Tool"), "P", "pencil-outline"),
    tool(Tool.LINE, tr("Line Tool"), "L", "vector-line"),
    tool(Tool.SMOOTH, tr("Smooth Tool"), "M", "sine-wave", "prosody"),
    tool(Tool.ERASE, tr("Erase Tool"), "E", "eraser", "prosody"),
]
LEVELS = [select_by(level) for level in Level]
MENU = Menu(
    tr("&Edit"),
    [
        Command(
            "edit.undo",
            tr("Undo"),
            partial(step, -1),
            "Ctrl+Z",
            lambda ctx: ctx.session.history.can_undo,
            "undo",
        ),
        Command(
            "edit.redo",
            tr("Redo"),
            partial(step, 1),
            "Ctrl+Shift+Z",
            lambda ctx: ctx.session.history.can_redo,
            "redo",
        ),
        None,
        *script.EDIT_ITEMS,
        None,
        *replace.ITEMS,
        None,
        Menu(tr("Mode"), MODES),
        Menu(tr("Tool"), TOOLS),
        Menu(tr("Select By"), LEVELS),
        Command(
            "select.all",
            tr("Select Sentence"),
            lambda ctx: ctx.session.select(ctx.edited.span),
            "Ctrl+A",
            scope="timeline",
        ),
        Command("select.none", tr("Stop or Deselect"), escape, "Esc", scope="timeline"),
        Command(
            "select.previous",
            tr("Select Previous"),
            partial(select_neighbour, -1, False),
            "Left",
            scope="timeline",
        ),
        Command(
            "select.next",
            tr("Select Next"),
            partial(select_neighbour, 1, False),
            "Right",
            scope="timeline",
        ),
        Command(
            "select.extend-back",
            tr("Extend Selection Back"),
            partial(select_neighbour, -1, True),
            "Shift+Left",
            scope="timeline",
        ),
        Command(
            "select.extend",
            tr("Extend Selection"),
            partial(select_neighbour, 1, True),
            "Shift+Right",
            scope="timeline",
        ),
        Command(
            "script.previous",
            tr("Previous Sentence"),
            partial(go_to_sentence, -1),
            "PgUp",
            scope="timeline",
        ),
        Command(
            "script.next",
            tr("Next Sentence"),
            partial(go_to_sentence, 1),
            "PgDown",
            scope="timeline",
        ),
    ],
)
