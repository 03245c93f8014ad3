"""Playback of the open document, and the position of the playhead."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal

from editor.playback.stream import Stream
from editor.state.editing_state import State
from editor.state.session import Session
from editor.ui.settings import Settings
from engine.document.clips import ClipSource
from engine.document.edited_sentence import EditedSentence
from engine.document.levels import Level, item_at
from engine.document.model import Edits
from engine.document.selection import Place
from engine.document.whole_script import ScriptSource
from engine.edits.clips.recording_times import unedited
from engine.edits.prosody.pacing import closing_pause
from engine.export.mix import Mix, Part
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span

_CONTEXT = 0.6  # seconds that are played on each side of an edit
_LONGEST_PREVIEW = 12.0


class Cue(NamedTuple):
    """A part to play, with the index of its sentence.

    If it is played without its edits, `origin` is the source time at which it begins.
    """

    sentence: int
    part: Part
    origin: float | None = None


class Player(QObject):
    """Plays the selection, the whole script or the latest edit, and reports the playhead's time."""

    moved = Signal(object)  # the playhead's time, or None when playback stops
    followed = Signal(float)  # the playhead's time, when the view should scroll to follow it
    reached = Signal(object)  # the `Place` in the script that is heard, or None when it stops
    toggled = Signal()

    def __init__(self, session: Session, settings: Settings) -> None:
        super().__init__(session)
        self._session, self._settings = session, settings
        self._stream: Stream | None = None
        self._cues: list[Cue] = []
        self._replay: Callable[[], None] | None = None
        self._user_started = False
        self._error_reported = False
        self._timer = QTimer(self, interval=16)
        self._timer.timeout.connect(self._tick)
        session.span_edited.connect(self._after_edit)
        session.committed.connect(self._after_change)

    @property
    def playing(self) -> bool:
        return self._stream is not None

    def play_selection(self) -> None:
        self._start(self._selection(), self.play_selection)

    def play_original(self) -> None:
        self._start([_unedited(cue) for cue in self._selection(runs_on=False)], self.play_original)

    def compare(self) -> None:
        """Play the original, and then the edited version."""
        self._start(
            [c for cue in self._selection(runs_on=False) for c in (_unedited(cue), cue)],
            self.compare,
        )

    def play_script(self) -> None:
        """Play every sentence, or in Labels mode each recording as it is in its file."""
        state, cues = self._session.state, dict[object, Cue]()
        for index in range(len(state.document.sentences)):
            sentence = state._replace(current=index).editable(index)
            key = sentence.source if state.labels_mode and sentence.source.recordings else index
            if not sentence.source.is_cut:
                cues.setdefault(key, Cue(index, Part(sentence)))
        self._start(list(cues.values()), self.play_script)

    def play_span(self, span: Span) -> None:
        """Play a span of the timeline."""
        if edited := self._session.edited:
            self._start(self._cues_for(edited, span), None)

    def play_around(self, edited: EditedSentence, span: Span) -> None:
        """Play `span` with the words on each side of it, without scrolling the view."""
        start, end = span.start - _CONTEXT, min(span.end, span.start + _LONGEST_PREVIEW) + _CONTEXT
        start = max(min(item_at(edited, Level.WORD, start).start, start), start - _CONTEXT)
        end = min(max(item_at(edited, Level.WORD, end).end, end), end + _CONTEXT)
        state, length = self._session.state, edited.span.end
        cues = self._cues_for(edited, Span(max(start, 0), min(end, length)))
        if state.recording and not (state.labelling or state.script):
            # A recording's sentences run into each other, so a join may lie at the end of one.
            before = _neighbour(state, -1, -start) if span.start < _CONTEXT else []
            after = _neighbour(state, 1, end - length) if span.end > length - _CONTEXT else []
            cues = [*before, *cues, *after]
        self._start(cues, None, asked=False)

    def stop(self, *, wait: bool = False) -> None:
        if self._stream:
            self._stream.stop(wait=wait)
            self._stream = self._replay = None
            self._timer.stop()
            self.moved.emit(None)
            self.reached.emit(None)
            self.toggled.emit()

    def _selection(self, *, runs_on: bool = True) -> list[Cue]:
        """Return cues for the selection or, with only a cursor, from there to the end.

        If it `runs_on`, that is the end of the whole script on the timeline, or of a recording.
        """
        state = self._session.state
        sentences = state.document.sentences
        if state.chosen and not state.labelling:
            return [
                Cue(i, Part(sentences[i])) for i in state.chosen if not sentences[i].source.is_cut
            ]
        cues = [Cue(index, Part(state.editable(index), span)) for index, span in state.parts()]
        if cues and not (state.span.length or state.chosen):
            end = EditedSentence(cues[0].part.sentence).span.end
            later = _following(state) if runs_on and not state.labelling else []
            start = state.span.start if later or state.span.start < end - 0.05 else 0
            cues = [Cue(state.current, Part(cues[0].part.sentence, Span(start, end))), *later]
        return cues

    def _cues_for(self, edited: EditedSentence, span: Span) -> list[Cue]:
        """Return cues for a span of what the timeline shows."""
        state = self._session.state
        if not isinstance(edited.sentence.source, ScriptSource):
            return [Cue(state.current, Part(edited.sentence, span))]
        parts = state.selection_at(span).parts(state.document)
        return [Cue(index, Part(state.document.sentences[index], own)) for index, own in parts]

    def _start(self, cues: list[Cue], again: Callable[[], None] | None, asked: bool = True) -> None:
        self.stop()
        if cues:
            loop = self._settings.loop and again is not None
            mix = Mix(tuple(cue.part for cue in cues))
            self._stream = Stream(mix, self._settings.output_device, loop=loop)
            self._cues, self._replay, self._user_started = cues, again if loop else None, asked
            self._timer.start()
            self.toggled.emit()

    def _after_change(self) -> None:
        """Restart a loop with the new sound, or stop other playback, which is now out of date."""
        (self._replay or self.stop)()

    def _after_edit(self, span: Span) -> None:
        if self._settings.play_on_release and self._session.edited and not self._replay:
            self.play_around(self._session.edited, span)

    def _tick(self) -> None:
        stream = self._stream
        if stream is None:
            return
        if not stream.active:
            self.stop()
            self._report(stream.error)
        elif position := stream.position():
            self._show(self._cues[position[0]], position[1])

    def _report(self, error: Exception | None) -> None:
        """Report a playback error. Automatic playback after edits reports only the first one."""
        if isinstance(error, EntonaError):
            if self._user_started or not self._error_reported:
                self._session.notify(error)
            self._error_reported = True
        elif error:
            raise error

    def _show(self, cue: Cue, seconds: float) -> None:
        session, sentence = self._session, self._session.document.sentences[cue.sentence]
        time = seconds + (cue.part.span.start if cue.part.span else 0)
        if cue.origin is not None and not session.state.labelling:
            time = float(EditedSentence(sentence).time_map.to_result(cue.origin + seconds))
        is_shown = session.state.shows(cue.sentence)
        if not is_shown and self._user_started:
            if len({each.sentence for each in self._cues}) == 1:
                self.stop()
                return
            session.choose(cue.sentence, session.state.chosen)
        state, place = session.state, Place(cue.sentence, time)
        if state.labelling:
            index, (at, _) = state.selection_at(Span(time, time))
            place = Place(index, at)
        elif script := state.script:
            time += float(script.starts[cue.sentence])
        self.reached.emit(place)
        if self._user_started:
            self.followed.emit(time)
        self.moved.emit(time if is_shown or self._user_started else None)


def _following(state: State) -> list[Cue]:
    """Return cues for the sentences that play on from the current one."""
    sentences, cues = state.document.sentences, []
    for index in range(state.current + 1, len(sentences)):
        sources = sentences[index - 1].source, sentences[index].source
        if not (state.script or all(isinstance(source, ClipSource) for source in sources)):
            break
        if not sources[1].is_cut:
            cues.append(Cue(index, Part(sentences[index])))
    return cues


def _neighbour(state: State, step: int, seconds: float) -> list[Cue]:
    """Return a cue for the nearest end of the previous or next sentence, if that is of clips."""
    sentences = state.document.sentences
    for index in range(state.current + step, len(sentences) if step > 0 else -1, step):
        if not isinstance(source := sentences[index].source, ClipSource):
            break
        if not source.is_cut:
            edited = EditedSentence(sentences[index])
            start = max(closing_pause(edited).start - max(seconds, _CONTEXT), 0)
            span = Span(0, max(seconds, _CONTEXT)) if step > 0 else Span(start, edited.span.end)
            return [Cue(index, Part(edited.sentence, span))]
    return []


def _unedited(cue: Cue) -> Cue:
    """Return the cue without prosody edits or replaced words. What is cut stays cut."""
    edited = EditedSentence(cue.part.sentence)
    span = cue.part.span or edited.span
    source = edited.source_span(span)
    if isinstance(edited.sentence.source, ClipSource):
        return Cue(cue.sentence, Part(unedited(edited, span)), source.start)
    return Cue(cue.sentence, Part(replace(edited.sentence, edits=Edits()), source), source.start)
