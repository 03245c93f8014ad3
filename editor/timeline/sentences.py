"""The lane that shows where a recording's sentences begin, and where it is cut or silenced."""

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter, QPolygonF

from editor.state.editing_state import State
from editor.timeline.clip_marks import ShownClip, clips_in_view
from editor.timeline.gestures import Gesture, Pointer, SelectGesture
from editor.timeline.lane import GRAB, Align, Cursor, Lane
from editor.ui.theme import faded
from editor.ui.translation import tr
from engine.document.clips import ClipState, clips_of
from engine.document.edited_sentence import EditedSentence
from engine.document.selection import Selection, duration_of
from engine.edits.clips.cutting import restore_clip
from engine.speech.errors import Progress, shorten
from engine.speech.tiers import Span

_MARKER = 5  # pixels on each side of a cut
_NUMBER_WIDTH = 26  # pixels that a sentence needs for its number to be written


class SentencesLane(Lane):
    """Shows each sentence's number and extent, and a marker for each cut, which restores it."""

    title = tr("Sentences")
    heights = (18, 0)

    def sketch(self, painter: QPainter, edited: EditedSentence) -> None:
        theme, height, current = self.view.theme, self.area.height(), self.session.state.current
        clips = clips_in_view(self)
        painter.setFont(self.small_font())
        for index, span in self._sentence_spans().items():
            left, right = self.x_of(span).clip(self.gutter - 1, self.width()).tolist()
            box = QRectF(left + 1, 2, max(right - left - 1, 0.5), height - 3)
            painter.fillRect(box, faded(theme.accent if index == current else theme.muted, 0.18))
            if right - left > _NUMBER_WIDTH:
                painter.setPen(self.pen(theme.text))
                painter.drawText(box.adjusted(8, 0, 0, 0), Align.AlignVCenter, self._name(index))
        painter.setPen(self.pen(theme.alert))
        painter.setBrush(faded(theme.alert, 1))
        for shown in (each for each in clips if each.clip.state is not ClipState.HEARD):
            left, right = self.x_of(shown.span).tolist()
            if shown.span.length:
                painter.fillRect(
                    QRectF(left, 2, right - left, height - 3), faded(theme.alert, 0.35)
                )
            else:
                corners = (left - _MARKER, 2), (left + _MARKER, 2), (left, height - 2)
                painter.drawPolygon(QPolygonF([QPointF(*corner) for corner in corners]))

    def press(self, edited: EditedSentence, pointer: Pointer) -> Gesture | None:
        if shown := self._removed_at(pointer):
            self.session.select(shown.span)
            return None
        spans = self._sentence_spans().values()

        def sentence_at(time: float) -> Span:
            return next((each for each in spans if each.start <= time < each.end), Span(time, time))

        return SelectGesture(self.session, pointer, sentence_at)

    def double_click(self, edited: EditedSentence, pointer: Pointer) -> None:
        shown = self._removed_at(pointer)
        if shown is None:
            return
        sentence = self.session.document.sentences[shown.sentence]

        def change(state: State, _: Progress) -> State:
            if state.document.sentences[shown.sentence : shown.sentence + 1] != (sentence,):
                return state
            restored, span = restore_clip(EditedSentence(sentence), shown.number)
            document = state.document.spliced(shown.sentence, shown.sentence + 1, restored.sentence)
            return state._replace(document=document).selecting(Selection(shown.sentence, span))

        self.session.change(tr("Restore"), change, heard=True)

    def affordance(self, edited: EditedSentence, pointer: Pointer) -> tuple[Cursor, str]:
        if self._removed_at(pointer):
            return Cursor.PointingHandCursor, tr("Double-click to restore it")
        return Cursor.ArrowCursor, tr("Click or drag to select sentences")

    def readout(self, edited: EditedSentence, pointer: Pointer) -> str:
        shown = self._removed_at(pointer)
        if shown is None:
            return ""
        words = self.session.document.sentences[shown.sentence].source.words
        text = shorten(" ".join(word.text for word in words if word.removed_in == shown.number))
        seconds = shown.clip.span.length
        what = (
            tr("{seconds:.2f} s cut", seconds=seconds)
            if shown.clip.is_cut
            else tr("{seconds:.2f} s silenced", seconds=seconds)
        )
        return f"{what}: “{text}”" if text else what

    def _name(self, index: int) -> str:
        recordings = self.session.document.sentences[index].source.recordings
        missing = next((each.path.name for each in recordings if each.is_missing), "")
        note = tr("{name} (missing)", name=missing) if missing else ""
        return f"{index + 1}  {note}".strip()

    def _removed_at(self, pointer: Pointer) -> ShownClip | None:
        """Return the cut or silenced clip that is nearest the pointer, if one is within reach."""

        def distance(shown: ShownClip) -> float:
            left, right = self.x_of(shown.span).tolist()
            return float(max(left - pointer.x, pointer.x - right, 0))

        removed = (each for each in clips_in_view(self) if each.clip.state is not ClipState.HEARD)
        return min((each for each in removed if distance(each) <= GRAB), key=distance, default=None)

    def _sentence_spans(self) -> dict[int, Span]:
        """Return the span of each sentence that is heard and in view, by its index."""
        state = self.session.state
        if script := state.script:
            starts = script.starts.tolist()
            first, last = (script.place_at(time).sentence for time in self.span)
            spans = {i: Span(starts[i], starts[i + 1]) for i in range(first, last + 1)}
            return {index: span for index, span in spans.items() if span.length}
        if not state.labelling:
            return {state.current: Span(0, duration_of(state.sentence))} if state.sentence else {}
        spans = {}
        for index in dict.fromkeys(each.sentence for each in clips_in_view(self)):
            clips = clips_of(state.document.sentences[index].source)
            own = [c.recording_span for c in clips if c.recording is state.recording]
            spans[index] = Span(own[0].start, max(own[0].start, own[-1].end))
        return spans
