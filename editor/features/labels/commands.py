"""The Labels menu. Its commands work on the chosen row: a tier, or the pitch marks."""

from collections.abc import Callable
from functools import partial

from editor.commands.command import Command, Menu, Run, always, in_mode
from editor.features.labels import mark_commands, tier_commands
from editor.features.labels.correction import commit, correct, recording
from editor.features.labels.find_dialog import FindForm
from editor.features.pronunciation.commands import transcript_languages
from editor.features.transcript import commands as transcript_commands
from editor.shell.workspace import Workspace
from editor.ui.jobs import Job
from editor.ui.names import row_step
from editor.ui.translation import tr
from engine.corpus.checks.problems import Finding
from engine.corpus.checks.thresholds import USUAL
from engine.document.locks import SAME
from engine.document.model import RecordedSource
from engine.edits.labels import marks, rows
from engine.edits.labels.doubts import next_doubt, without_mismatches
from engine.edits.labels.realign import realign
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span
from engine.text.language import load_language

_SEARCH = 10.0  # seconds in which the next pitch mark is looked for
_NONE_HELD = {
    "boundary": tr("Click a boundary first, or reach one with [ and ]."),
    "point": tr("Click a point first, or reach one with [ and ]."),
    "mark": tr("Click a mark first, or reach one with [ and ]."),
}


def add(w: Workspace) -> None:
    """At the cursor, or at each end of the selection that has none."""
    source, row, span = recording(w), w.view.row, w.session.span
    ends = [t for t in span if 0 < t < w.take.span.end and _at(source, row, t) is None]
    for time in dict.fromkeys(ends if span.length and ends else [span.start]):
        source = rows.add(source, row, time)
    commit(w, row_step("add", rows.noun(source, row)), source)


def delete(w: Workspace) -> None:
    source, row = recording(w), w.view.row
    commit(w, row_step("delete", rows.noun(source, row)), rows.remove(source, row, w.session.span))


def shift(where: Callable[[RecordedSource, float], float], w: Workspace) -> None:
    """What is at the cursor, or at the start of the selection."""
    source, row, span = recording(w), w.view.row, w.session.span
    old = _at(source, row, span.start)
    if old is None:
        raise EntonaError(_NONE_HELD[rows.noun(source, row).lower()])
    source, new = rows.move(source, row, old, where(source, old))
    commit(
        w,
        row_step("move", rows.noun(source, row)),
        source,
        Span(new, span.end if span.length else new),
    )


def nudge(seconds: float) -> Run:
    return lambda w: shift(lambda _, time: time + seconds / (10 if w.view.row is None else 1), w)


def step(direction: int, w: Workspace) -> None:
    """Puts the cursor on the next boundary, point or mark."""
    here, reach = w.session.span.middle, _SEARCH if w.view.row is None else w.take.span.end
    ahead = Span(*sorted((here + direction * SAME, here + direction * reach)))
    for time in rows.times_in(recording(w), w.view.row, ahead)[::direction][:1].tolist():
        w.session.select(Span(time, time))
        w.view.reveal(time)


def change_row(direction: int, w: Workspace) -> None:
    order = [None, *range(len(recording(w).tiers))]
    w.view.row = order[max(0, min(order.index(w.view.row) + direction, len(order) - 1))]


def go_to_doubt(direction: int, w: Workspace) -> None:
    source, place = recording(w), w.session.span

    def show(doubt: Finding | None) -> None:
        if w.view.source is not source:
            return
        if doubt is None:
            w.session.notify(
                tr("Nothing further on is in doubt.")
                if direction > 0
                else tr("Nothing earlier is in doubt.")
            )
            return
        w.show_doubt(doubt)

    corpus = w.bench.corpus if w.project.in_corpus else None
    limits = corpus.thresholds if corpus else USUAL
    search = partial(next_doubt, source, place, direction, limits=limits)
    w.session.jobs.add(Job(tr("Looking for doubts"), search, show))


def align_again(w: Workspace) -> None:
    language = load_language(w.language)
    labels, row, notify = recording(w).speech.labels, w.view.row, w.session.notify
    speaker = None if row is None else labels.speaker_of(labels.tiers[row])
    correct(w, tr("Realign"), lambda source, span: realign(source, span, language, notify, speaker))


def lock(w: Workspace) -> None:
    """Says that the selection is right as it is."""
    source, span = recording(w), w.session.span
    locks = (
        source.locks.with_marks(span)
        if w.view.row is None
        else source.locks.with_boundaries(*rows.times_in(source, w.view.row, span))
    )
    commit(w, tr("Lock"), without_mismatches(source.corrected(locks=locks), span))


def unlock(source: RecordedSource, span: Span) -> RecordedSource:
    return source.corrected(locks=source.locks.released(span))


def _at(source: RecordedSource, row: int | None, time: float) -> float | None:
    return next(iter(rows.times_in(source, row, Span(time - SAME, time + SAME)).tolist()), None)


def _key(id: str, title: str, run: Run, keys: str) -> Command:
    return Command(f"labels.{id}", title, run, keys, scope="timeline")


_CORRECTIONS = Menu(
    tr("&Labels"),
    [
        _key("doubt", tr("Next Doubtful Place"), partial(go_to_doubt, 1), "N"),
        _key("doubt-back", tr("Previous Doubtful Place"), partial(go_to_doubt, -1), "Shift+N"),
        None,
        _key("add", tr("Add Boundary, Point or Mark"), add, "A"),
        _key("delete", tr("Delete Boundary, Point or Mark"), delete, "Del"),
        _key("relabel", tr("Relabel"), lambda w: w.timeline.relabel(), "Return"),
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
                _key("back", tr("Previous Boundary"), partial(step, -1), "["),
                _key("on", tr("Next Boundary"), partial(step, 1), "]"),
                _key("up", tr("Row Above"), partial(change_row, -1), "Up"),
                _key("down", tr("Row Below"), partial(change_row, 1), "Down"),
            ],
        ),
        Command(
            "labels.find",
            tr("Find and Replace…"),
            lambda w: FindForm(w.window, w.view, recording(w)).ask(),
            "Ctrl+F",
        ),
        None,
        mark_commands.MENU,
        tier_commands.MENU,
        None,
        _key("realign", tr("Realign Selection"), align_again, "R"),
        _key("lock", tr("Lock as Correct"), lock, "C"),
        Command(
            "labels.unlock", tr("Unlock Selection"), lambda w: correct(w, tr("Unlock"), unlock)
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
        transcript_commands.MENU,
        Menu(tr("Language"), transcript_languages),
        Command(
            "labels.save",
            tr("Save Label Files"),
            lambda w: w.project.labels.save(every=True),
            needs=always,
        ),
    ],
)
