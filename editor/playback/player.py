"""Playback of the open document, and the position of the playhead."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal

from editor.playback.stream import Stream
from editor.state.session import Session
from editor.ui.settings import Settings
from engine.document.edited_sentence import EditedSentence
from engine.document.levels import Level, item_at
from engine.document.model import Edits
from engine.export.mix import Mix, Part
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span

_CONTEXT = 0.6  # seconds that are played on each side of an edit
_LONGEST_PREVIEW = 12.0


class Cue(NamedTuple):
    """A part to play, with the index of its sentence. `original` means that it has no edits."""

    sentence: int
    part: Part
    original: bool = False


class Player(QObject):
    """Plays the selection, the whole script or the latest edit, and reports the playhead's time."""

    moved = Signal(object)  # the playhead's time, or None when playback stops
    followed = Signal(float)  # the playhead's time, when the view should scroll to follow it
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
        self._start([_unedited(cue) for cue in self._selection()], self.play_original)

    def compare(self) -> None:
        """Play the original, and then the edited version."""
        self._start([c for cue in self._selection() for c in (_unedited(cue), cue)], self.compare)

    def play_script(self) -> None:
        state = self._session.state
        indices = range(len(state.document.sentences))
        self._start([Cue(index, Part(state.shown(index))) for index in indices], self.play_script)

    def play_span(self, span: Span) -> None:
        if edited := self._session.edited:
            self._start([Cue(self._session.state.current, Part(edited.sentence, span))], None)

    def play_around(self, edited: EditedSentence, span: Span) -> None:
        """Play `span` with the words on each side of it, without scrolling the view."""
        start, end = span.start - _CONTEXT, min(span.end, span.start + _LONGEST_PREVIEW) + _CONTEXT
        start = max(item_at(edited, Level.WORD, start).start, start - _CONTEXT)
        end = min(item_at(edited, Level.WORD, end).end, end + _CONTEXT)
        cue = Cue(self._session.state.current, Part(edited.sentence, Span(start, end)))
        self._start([cue], None, asked=False)

    def stop(self, *, wait: bool = False) -> None:
        if self._stream:
            self._stream.stop(wait=wait)
            self._stream = self._replay = None
            self._timer.stop()
            self.moved.emit(None)
            self.toggled.emit()

    def _selection(self) -> list[Cue]:
        """Return cues for the selection or, with only a cursor, from there to the end."""
        state = self._session.state
        if state.chosen:
            return [Cue(index, Part(state.shown(index))) for index in state.chosen]
        cues = []
        for index, edited, span in state.targets():
            if not state.span.length and state.span.start < span.end - 0.05:
                span = Span(state.span.start, span.end)
            cues.append(Cue(index, Part(edited.sentence, span)))
        return cues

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
        session = self._session
        if cue.sentence != session.state.current:
            if len({each.sentence for each in self._cues}) == 1:
                self.stop()
                return
            session.choose(cue.sentence, session.state.chosen)
        time = seconds + (cue.part.span.start if cue.part.span else 0)
        if cue.original and session.edited:
            time = session.edited.result_span(Span(time, time)).start
        if self._user_started:
            self.followed.emit(time)
        self.moved.emit(time)


def _unedited(cue: Cue) -> Cue:
    sentence, span = cue.part
    source = span and EditedSentence(sentence).original_span(span)
    return Cue(cue.sentence, Part(replace(sentence, edits=Edits()), source), original=True)
