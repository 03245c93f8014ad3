"""The Labels menu. Its commands work on the chosen row: a tier, or the pitch marks."""

from functools import partial

from editor.commands.command import Command, Menu, Run, always, in_mode
from editor.commands.context import Context
from editor.features.labels import mark_commands, tier_commands
from editor.features.labels.correction import commit, correct, recording
from editor.features.labels.find_dialog import FindForm
from editor.features.labels.nudging import Destination, Nudger
from editor.features.labels.realigning import align_again
from editor.ui.jobs import Job
from editor.ui.names import row_step
from editor.ui.translation import tr
from engine.corpus.checks.problems import Finding
from engine.corpus.checks.thresholds import DEFAULT_THRESHOLDS
from engine.document.locks import SAME
from engine.document.model import RecordedSource
from engine.edits.labels import marks, points, rows
from engine.edits.labels.doubts import next_doubt, without_mismatches
from engine.edits.labels.tiers import span_of
from engine.speech.tiers import IntervalTier, PointTier, Span

_SEARCH = 10.0  # seconds in which the next pitch mark is looked for


def add(ctx: Context, *, snap: bool = True) -> None:
    """Add a boundary or mark at the cursor, or at each selection end without one.

    A point is added once for the selection, and its label is started.
    """
    source, row, span = recording(ctx), ctx.view.row, ctx.session.span
    if isinstance(ctx.view.tier, PointTier):
        ctx.timeline.add_point(span, snap=snap)
        return
    inner = (time for time in span if 0 < time < ctx.edited.span.end)
    ends = [time for time in inner if rows.time_at(source, row, time) is None]
    for time in dict.fromkeys(ends if span.length and ends else [span.start]):
        source = rows.add(source, row, time)
    commit(ctx, row_step("add", rows.noun(source, row)), source)


def add_at_word_ends(ctx: Context) -> None:
    """Add a blank point at the end of each word, and select the first that is blank."""
    row = ctx.view.row or 0
    source = points.add_at_word_ends(recording(ctx), row)
    first = span_of(source.tiers[row], source.tiers[row].labels.index(""))
    commit(ctx, tr("Add Points at Word Ends"), source, first)
    ctx.view.letters.release()
    ctx.view.reveal(first.start)


def on_a_point_tier(ctx: Context) -> bool:
    return isinstance(ctx.view.tier, PointTier)


def delete(ctx: Context) -> None:
    source, row = recording(ctx), ctx.view.row
    commit(
        ctx, row_step("delete", rows.noun(source, row)), rows.remove(source, row, ctx.session.span)
    )


def shift(where: Destination, ctx: Context) -> None:
    ctx.part(Nudger).move(where)


def nudge(seconds: float) -> Run:
    return lambda ctx: shift(
        lambda _, time: time + seconds / (10 if ctx.view.row is None else 1), ctx
    )


def step(direction: int, ctx: Context) -> None:
    """Put the cursor on the next boundary, point or mark."""
    here, reach = ctx.session.span.middle, _SEARCH if ctx.view.row is None else ctx.edited.span.end
    ahead = Span(*sorted((here + direction * SAME, here + direction * reach)))
    for time in rows.times_in(recording(ctx), ctx.view.row, ahead)[::direction][:1].tolist():
        ctx.session.select(Span(time, time))
        ctx.view.reveal(time)


def change_row(direction: int, ctx: Context) -> None:
    """Go to the row above or below. From a selected label, select the new tier's label there."""
    view, span = ctx.view, ctx.session.span
    had_interval = view.selected_label is not None and span.length > 0
    order = [None, *range(len(recording(ctx).tiers))]
    view.row = order[max(0, min(order.index(view.row) + direction, len(order) - 1))]
    if had_interval and isinstance(tier := view.tier, IntervalTier):
        ctx.session.select(tier[tier.index_at(span.middle)].span)
    view.letters.release()


def go_to_doubt(direction: int, ctx: Context) -> None:
    source, place = recording(ctx), ctx.session.span

    def show(doubt: Finding | None) -> None:
        if ctx.view.source is not source:
            return
        if doubt is None:
            ctx.session.notify(
                tr("Nothing further on is in doubt.")
                if direction > 0
                else tr("Nothing earlier is in doubt.")
            )
            return
        ctx.show_doubt(doubt)

    corpus = ctx.project.corpus if ctx.project.in_corpus else None
    limits = corpus.thresholds if corpus else DEFAULT_THRESHOLDS
    search = partial(next_doubt, source, place, direction, limits=limits)
    ctx.session.jobs.add(Job(tr("Looking for doubts"), search, show))


def lock(ctx: Context) -> None:
    """Lock the selected boundaries or pitch marks as correct, and clear their mismatches."""
    source, span = recording(ctx), ctx.session.span
    locks = (
        source.locks.with_marks(span)
        if ctx.view.row is None
        else source.locks.with_boundaries(*rows.times_in(source, ctx.view.row, span))
    )
    commit(ctx, tr("Lock"), without_mismatches(source.corrected(locks=locks), span))


def unlock(source: RecordedSource, span: Span) -> RecordedSource:
    return source.corrected(locks=source.locks.released(span))


def _key(id: str, title: str, run: Run, keys: str, label_keys: str = "") -> Command:
    return Command(f"labels.{id}", title, run, keys, scope="timeline", label_keys=label_keys)


_CORRECTIONS = Menu(
    tr("&Labels"),
    [
        _key("doubt", tr("Next Doubtful Place"), partial(go_to_doubt, 1), "N", "F7"),
        _key(
            "doubt-back",
            tr("Previous Doubtful Place"),
            partial(go_to_doubt, -1),
            "Shift+N",
            "Shift+F7",
        ),
        None,
        _key("add", tr("Add Boundary, Point or Mark"), add, "A", "Ctrl+B"),
        Command(
            "labels.add-exactly",
            tr("Add Point Without Snapping"),
            partial(add, snap=False),
            "Shift+A",
            on_a_point_tier,
            scope="timeline",
            label_keys="Ctrl+Shift+B",
        ),
        Command(
            "labels.word-ends",
            tr("Add Points at Word Ends"),
            add_at_word_ends,
            needs=on_a_point_tier,
        ),
        _key("delete", tr("Delete Boundary, Point or Mark"), delete, "Del"),
        _key("relabel", tr("Relabel"), lambda ctx: ctx.timeline.relabel(), "Return"),
        Menu(
            tr("Move"),
            [
                _key("earlier", tr("Nudge Earlier"), nudge(-0.001), "Ctrl+Left"),
                _key("later", tr("Nudge Later"), nudge(0.001), "Ctrl+Right"),
                _key("much-earlier", tr("Nudge Much Earlier"), nudge(-0.01), "Ctrl+Shift+Left"),
                _key("much-later", tr("Nudge Much Later"), nudge(0.01), "Ctrl+Shift+Right"),
                _key(
                    "zero",
                    tr("Snap to Zero Crossing"),
                    partial(shift, marks.zero_crossing_near),
                    "Z",
                ),
                _key("mark", tr("Snap to Pitch Mark"), partial(shift, marks.mark_near), "K"),
            ],
        ),
        Menu(
            tr("Go To"),
            [
                _key("back", tr("Previous Boundary"), partial(step, -1), "[", "Alt+Left"),
                _key("on", tr("Next Boundary"), partial(step, 1), "]", "Alt+Right"),
                _key("up", tr("Row Above"), partial(change_row, -1), "Up"),
                _key("down", tr("Row Below"), partial(change_row, 1), "Down"),
            ],
        ),
        Command(
            "labels.find",
            tr("Find and Replace…"),
            lambda ctx: FindForm(ctx.window, ctx.view, recording(ctx)).ask(),
            "Ctrl+F",
        ),
        None,
        mark_commands.MENU,
        tier_commands.MENU,
        None,
        _key("realign", tr("Realign Selection"), align_again, "R"),
        _key("lock", tr("Lock as Correct"), lock, "C", "Shift+Return"),
        Command(
            "labels.unlock", tr("Unlock Selection"), lambda ctx: correct(ctx, tr("Unlock"), unlock)
        ),
    ],
)
_ITEMS = in_mode("labels", _CORRECTIONS).items
assert not callable(_ITEMS)
MENU = Menu(
    tr("&Labels"),
    [
        *_ITEMS,
        None,
        Command(
            "labels.save",
            tr("Save Label Files"),
            lambda ctx: ctx.project.saver.save_labels(every=True),
            needs=always,
        ),
    ],
)
