"""Commands for the pitch marks of the selection."""

from collections.abc import Callable
from functools import partial

import numpy as np

from editor.commands.command import Command, Menu, Run, selection
from editor.commands.context import Context
from editor.features.labels.correction import commit, correct, recording
from editor.ui import ask
from editor.ui.translation import tr
from editor.ui.widgets import number_box
from engine.analysis.pitch.pitch_ranges import WIDEST, PitchRange
from engine.analysis.pitch.range_requests import speaker_spans
from engine.document.model import RecordedSource
from engine.edits.labels import marks
from engine.edits.labels.f0_ranges import set_range
from engine.speech.arrays import Floats
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span

_SAMPLE = 6.0  # seconds of sound that are analysed to suggest an F0 range


def from_marks_row(title: str, run: Run) -> Run:
    """Guard a command against its plain letter on a tier's row, where it was likely typing."""

    def guarded(ctx: Context) -> None:
        if ctx.view.row is not None and ctx.view.letters.is_last_input:
            raise EntonaError(
                tr(
                    "That letter runs {title} only in the Marks row. To type a label, click it "
                    "first.",
                    title=title,
                )
            )
        run(ctx)

    return guarded


def on_selection(
    id: str, title: str, change: Callable[[RecordedSource, Span], RecordedSource], keys: str
) -> Command:
    return Command(
        f"marks.{id}",
        title,
        from_marks_row(title, lambda ctx: correct(ctx, title, change)),
        keys,
        selection,
        scope="timeline",
    )


def snap(ctx: Context) -> None:
    span = ctx.session.span
    source, peaks = marks.snap_to_peaks(recording(ctx), span)
    commit(ctx, tr("Snap to Peaks"), source, span if span.length else Span(peaks[0], peaks[0]))


def shift_phase(ctx: Context) -> None:
    if percent := ask.number(
        ctx.window, tr("Shift Phase"), tr("Later by"), 50, (-99, 99), tr("% of a cycle"), 0
    ):
        correct(ctx, tr("Shift Phase"), partial(marks.shift_phase, cycles=percent / 100))


def set_f0_range(ctx: Context) -> None:
    """Ask for an F0 range, and whether it is for the selection, the recording or a speaker."""
    source, selected = recording(ctx), ctx.session.span
    speakers = speaker_spans(source.speech.labels)
    # Each place finds its own spans, as several recordings may be chosen.
    places: list[tuple[str, Callable[[RecordedSource], Floats]]] = [
        (tr("The whole recording"), lambda each: np.array([each.speech.span])),
        *((tr("Speaker: {name}", name=name), partial(_turns_of, name)) for name in speakers),
    ]
    if selected.length and not ctx.session.state.chosen:
        places.insert(0, (tr("The selection"), lambda _: np.array([selected])))

    note = tr("The pitch marks are found again. Marks that you have corrected stay.")
    form = ask.Form(ctx.window, tr("Set F0 Range"), tr("Set Range"), note)
    place = form.add_menu(tr("Apply to"), [title for title, _ in places])
    automatic = form.add_check(tr("Follow the voice automatically"), False)
    boxes = [number_box(*WIDEST, "Hz", 0, 10) for _ in range(2)]
    for label, box in zip((tr("Lowest F0"), tr("Highest F0")), boxes, strict=True):
        form.rows.addRow(label, box)
        automatic.toggled.connect(box.setDisabled)

    def show_present_range() -> None:
        spans = places[place.currentIndex()][1](source)
        start, end = spans[np.diff(spans).argmax()].tolist()
        middle = (start + end) / 2
        sample = Span(max(start, middle - _SAMPLE / 2), min(end, middle + _SAMPLE / 2))
        present = source.speech.acoustics.range_near(sample)
        for box, value in zip(boxes, present, strict=True):
            box.setValue(value)

    show_present_range()
    place.currentIndexChanged.connect(show_present_range)
    if form.ask():
        spans_of = places[place.currentIndex()][1]
        limits = None if automatic.isChecked() else PitchRange(*(box.value() for box in boxes))
        correct(ctx, tr("Set F0 Range"), lambda each, _: set_range(each, spans_of(each), limits))


def _turns_of(speaker: str, source: RecordedSource) -> Floats:
    return speaker_spans(source.speech.labels).get(speaker, np.empty((0, 2)))


MENU = Menu(
    tr("Pitch Marks"),
    [
        Command(
            "marks.snap",
            tr("Snap to Peaks"),
            from_marks_row(tr("Snap to Peaks"), snap),
            "X",
            scope="timeline",
        ),
        on_selection("voiced", tr("Set Voiced"), marks.set_voiced, "Shift+V"),
        on_selection("unvoiced", tr("Set Unvoiced"), marks.set_unvoiced, "U"),
        on_selection("halve", tr("Halve F0"), marks.halve, "H"),
        on_selection("double", tr("Double F0"), marks.double, "D"),
        Command("marks.phase", tr("Shift Phase…"), shift_phase, needs=selection),
        Command("marks.remark", tr("Set F0 Range…"), set_f0_range),
        Command(
            "marks.pmfa",
            tr("Filter with PMFA"),
            lambda ctx: correct(ctx, tr("Filter with PMFA"), marks.filter_with_pmfa),
        ),
    ],
)
