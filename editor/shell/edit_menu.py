"""The Edit menu: history and the selection."""

from functools import partial

from editor.commands.command import Command, Menu, Mode, always, typed_sentence
from editor.features.transcript import replace_commands as replace
from editor.shell.workspace import Workspace
from editor.timeline.view import Tool
from editor.ui.translation import tr
from engine.document.levels import Level, item_at
from engine.speech.errors import EntonaError
from engine.speech.tiers import IntervalTier, Span

_PAST_THE_EDGE = 1e-4  # seconds


def step(steps: int, w: Workspace) -> None:
    if not w.timeline.cancel_gesture():
        w.session.go_to(w.session.history.position + steps)


def go_to_sentence(steps: int, w: Workspace) -> None:
    if w.project.in_corpus:
        w.bench.guide.step(w.bench.panel.page, steps)
        return
    last = len(w.session.document.sentences) - 1
    w.session.choose(max(0, min(w.session.state.current + steps, last)))


def select_neighbour(direction: int, extend: bool, w: Workspace) -> None:
    """By the level in use, or by words if that is any time range; in Labels mode, by the tier."""
    span, level = w.session.span, Level.WORD if w.view.level is Level.TIME else w.view.level
    edge = span.end if direction > 0 else span.start
    time, row = edge + direction * _PAST_THE_EDGE, w.view.row
    tier = None if row is None else w.take.labels.tiers[row]
    item = (
        tier[tier.index_at(time)].span
        if isinstance(tier, IntervalTier)
        else item_at(w.take, level, time)
    )
    w.session.select(Span(min(span.start, item.start), max(span.end, item.end)) if extend else item)
    w.view.reveal(item.middle)


def select_by(level: Level) -> Command:
    """Also fits the selection to the new level."""

    def run(w: Workspace) -> None:
        w.view.level, span = level, w.session.span
        if w.session.take and span.length and level is not Level.TIME:
            first = item_at(w.take, level, span.start + _PAST_THE_EDGE)
            w.session.select(
                Span(first.start, item_at(w.take, level, span.end - _PAST_THE_EDGE).end)
            )

    key = str(list(Level).index(level))
    return Command(
        f"level.{level.name.lower()}",
        tr(level.value),
        run,
        key,
        always,
        checked=lambda w: w.view.level is level,
        scope="both",
    )


def tool(chosen: Tool, title: str, keys: str, icon: str, mode: Mode = "") -> Command:
    def run(w: Workspace) -> None:
        w.view.tool = chosen
        w.view.hovered.emit("", chosen.value)

    return Command(
        f"tool.{chosen.name.lower()}",
        title,
        run,
        keys,
        always,
        icon,
        lambda w: w.view.tool is chosen,
        mode=mode,
    )


def set_mode(labels: bool, w: Workspace) -> None:
    if labels and typed_sentence(w):
        raise EntonaError(tr("Labels mode corrects recordings; this sentence is typed."))
    w.timeline.cancel_gesture()
    w.session.set_mode(labels=labels)
    w.view.tool = Tool.SELECT


def escape(w: Workspace) -> None:
    """Gives up a drag; or else stops playing; or else selects nothing."""
    if w.timeline.cancel_gesture():
        return
    if w.player.playing:
        w.player.stop()
    else:
        w.session.select(Span(0, 0))


MODES = [
    Command(
        "mode.prosody",
        tr("Prosody"),
        partial(set_mode, False),
        "F5",
        always,
        checked=lambda w: not w.session.state.labelling,
    ),
    Command(
        "mode.labels",
        tr("Labels"),
        partial(set_mode, True),
        "F6",
        checked=lambda w: w.session.state.labelling,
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
            lambda w: w.session.history.can_undo,
            "undo",
        ),
        Command(
            "edit.redo",
            tr("Redo"),
            partial(step, 1),
            "Ctrl+Shift+Z",
            lambda w: w.session.history.can_redo,
            "redo",
        ),
        None,
        *replace.ITEMS,
        None,
        Menu(tr("Mode"), MODES),
        Menu(tr("Tool"), TOOLS),
        Menu(tr("Select By"), LEVELS),
        Command(
            "select.all",
            tr("Select Sentence"),
            lambda w: w.session.select(w.take.span),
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
