"""Commands for the pitch marks of the selection."""

from collections.abc import Callable
from functools import partial

from editor.commands.command import Command, Menu, selection
from editor.commands.correction import commit, correct, recording
from editor.dialogs import ask
from editor.translation import tr
from editor.widgets import number_box
from editor.workspace import Workspace
from engine.analysis.pitch_marks import PitchRange
from engine.document.labelling import marks
from engine.document.model import Recorded
from engine.speech.errors import EntonaError
from engine.speech.marks import LONGEST_PERIOD
from engine.speech.tiers import Span


def on_selection(
    id: str, title: str, change: Callable[[Recorded, Span], Recorded], keys: str
) -> Command:
    return Command(
        f"marks.{id}", title, lambda w: correct(w, title, change), keys, selection, scope="timeline"
    )


def snap(w: Workspace) -> None:
    span = w.session.span
    source, peaks = marks.snap_to_peaks(recording(w), span)
    commit(w, tr("Snap to Peaks"), source, span if span.length else Span(peaks[0], peaks[0]))


def shift_phase(w: Workspace) -> None:
    if percent := ask.number(
        w.window, tr("Shift Phase"), tr("Later by"), 50, (-99, 99), tr("% of a cycle"), 0
    ):
        correct(w, tr("Shift Phase"), partial(marks.shift_phase, cycles=percent / 100))


def remark(w: Workspace) -> None:
    form = ask.Form(
        w.window,
        tr("Re-mark from a Range"),
        tr("Re-mark"),
        tr("Marks that you have corrected stay."),
    )
    boxes = [number_box(1 / LONGEST_PERIOD, 1000, "Hz", 0, 10) for _ in range(2)]
    for label, box, value in zip(
        (tr("Lowest F0"), tr("Highest F0")),
        boxes,
        recording(w).speech.acoustics.speaker,
        strict=True,
    ):
        box.setValue(value)
        form.rows.addRow(label, box)
    if form.ask():
        speaker = PitchRange(*(box.value() for box in boxes))
        if speaker.ceiling < 1.1 * speaker.floor:
            raise EntonaError(tr("Give a highest F0 that is at least a tenth above the lowest."))
        correct(w, tr("Re-mark"), partial(marks.remark, speaker=speaker))


MENU = Menu(
    tr("Pitch Marks"),
    [
        Command("marks.snap", tr("Snap to Peaks"), snap, "X", scope="timeline"),
        on_selection("voiced", tr("Set Voiced"), marks.set_voiced, "Shift+V"),
        on_selection("unvoiced", tr("Set Unvoiced"), marks.set_unvoiced, "U"),
        on_selection("halve", tr("Halve F0"), marks.halve, "H"),
        on_selection("double", tr("Double F0"), marks.double, "D"),
        Command("marks.phase", tr("Shift Phase…"), shift_phase, needs=selection),
        Command("marks.remark", tr("Re-mark from a Range…"), remark),
        Command(
            "marks.pmfa",
            tr("Filter with PMFA"),
            lambda w: correct(w, tr("Filter with PMFA"), marks.filter_with_pmfa),
        ),
    ],
)
