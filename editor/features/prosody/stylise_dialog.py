"""The Stylise dialog, whose result is shown in the timeline while its tolerance is chosen."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialogButtonBox, QSlider

from editor.commands.context import Context
from editor.ui import ask
from editor.ui.jobs import Job, JobQueue
from editor.ui.translation import tr, translated
from editor.ui.widgets import named, number_box, plain_label
from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.document.selection import Selection
from engine.document.tracks import TRACKS
from engine.edits.prosody.shaping import stylise
from engine.edits.prosody.targets import targets_of, time_of
from engine.speech.errors import Progress
from engine.speech.tiers import Span

_STEP = 0.1
_LIMITS, _SLIDER_LIMITS = (0.1, 24.0), (0.1, 8.0)


class StyliseDialog(ask.Form):
    """Asks for a tolerance, and previews it on what the timeline shows of the selection."""

    def __init__(self, ctx: Context, title: str, track: Track) -> None:
        super().__init__(ctx.window, title, tr("Stylise"))
        self._context, self._before, self._track = ctx, ctx.edited, track
        self._span = _previewed_span(ctx)
        self.jobs = JobQueue(self, latest_only=True)
        self.tolerance = number_box(*_LIMITS, TRACKS[track].unit, 1, _STEP)
        self.tolerance.setKeyboardTracking(True)
        self.slider = named(QSlider(Qt.Orientation.Horizontal), tr("Tolerance"))
        self.slider.setRange(*(round(limit / _STEP) for limit in _SLIDER_LIMITS))
        self.count = plain_label(role="quiet", wrap=True)
        self.rows.addRow(tr("Tolerance"), self.tolerance)
        self.rows.addRow("", self.slider)
        self.rows.addRow("", self.count)
        play = self.buttons.addButton(tr("Play"), QDialogButtonBox.ButtonRole.ActionRole)
        play.clicked.connect(lambda: ctx.player.play_around(ctx.edited, self._span))
        self.slider.valueChanged.connect(lambda steps: self.tolerance.setValue(steps * _STEP))
        self.tolerance.valueChanged.connect(self._preview)
        self.jobs.failed.connect(lambda error: self.count.setText(translated(error)))
        self.tolerance.setValue(2)
        self.tolerance.selectAll()
        # In the middle of the window, it would hide the curve that it previews.
        self.move(ctx.timeline.mapToGlobal(ctx.timeline.rect().topLeft()))

    def edit(self) -> partial[EditedSentence]:
        """Return the edit that the dialog now describes."""
        detail = self._context.settings.draw_with_microprosody
        return partial(stylise, track=self._track, tolerance=self.tolerance.value(), detail=detail)

    def _preview(self, tolerance: float) -> None:
        self.slider.blockSignals(True)
        self.slider.setValue(round(tolerance / _STEP))
        self.slider.blockSignals(False)
        edit, span = self.edit(), self._span

        def work(_: Progress) -> tuple[EditedSentence, int]:
            edited = edit(self._before, span)
            times = (time_of(edited, each) for each in targets_of(edited, self._track))
            return edited, sum(span.start <= time <= span.end for time in times)

        def done(result: tuple[EditedSentence, int]) -> None:
            self._context.session.preview(result[0])
            self.count.setText(tr("Targets: {count}", count=result[1]))

        self.jobs.add(Job(self.windowTitle(), work, done))


def _previewed_span(ctx: Context) -> Span:
    state = ctx.session.state
    if state.span.length:
        return state.timeline_span
    return state.timeline_span_of(
        Selection(state.current, EditedSentence(state.editable(state.current)).span)
    )


def ask_to_stylise(title: str, track: Track, ctx: Context) -> None:
    def show() -> None:
        dialog = StyliseDialog(ctx, title, track)
        is_accepted = dialog.ask()
        ctx.session.preview(None)
        if is_accepted:
            ctx.session.edit(title, dialog.edit())

    ctx.session.after_edits(show)
