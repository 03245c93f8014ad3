"""Decoding the voice's recordings in advance, while the user is idle."""

import os
import sys
import threading
from collections import deque
from contextlib import suppress

from PySide6.QtCore import QObject, QTimer

from editor.commands.context import Context
from editor.ui.jobs import Job, JobQueue
from engine.synthesis.unit_selection.voice.voice import UnitVoice

_REST = 1500  # ms without an edit, a selection or a scroll
_NICENESS = 10  # any lower, and a busy machine could starve the thread while it holds Python's lock


class CacheFiller(QObject):
    """Decodes a voice's recordings while idle, one at a time so that it can stop promptly."""

    def __init__(self, ctx: Context) -> None:
        super().__init__(ctx)
        self._context = ctx
        self._voice: UnitVoice | None = None
        self._waiting: deque[str] = deque()
        self.jobs = JobQueue(self)
        self.jobs.add(Job("Yielding", lambda _: _lower_priority()))
        self._resting = QTimer(self, singleShot=True, interval=_REST)
        self._resting.timeout.connect(self._resume)
        session = ctx.session
        for signal in (session.changed, session.selected, ctx.view.changed):
            signal.connect(self._resting.start)
        self._resting.start()

    def _resume(self) -> None:
        edited = self._context.session.edited
        source = edited.sentence.source.synthesized if edited else None
        if source and source.voice is not self._voice:
            self._voice = source.voice
            self._waiting = deque(recording.name for recording in source.voice.recordings)
        if not self.jobs.busy:
            self._continue()

    def _continue(self, _: object = None) -> None:
        ctx, voice = self._context, self._voice
        if not (voice and self._waiting) or self._resting.isActive():
            return
        if ctx.player.playing or any(q.busy for q in ctx.queues if q is not self.jobs):
            self._resting.start()
            return
        name = self._waiting.popleft()
        # One that cannot be read is reported when a sentence needs it.
        self.jobs.add(
            Job("Decoding", lambda _: voice.read(name, 0, 1), self._continue, self._continue)
        )


def _lower_priority() -> None:
    if sys.platform == "linux":  # elsewhere this would hold for the whole process
        with suppress(OSError):
            os.setpriority(os.PRIO_PROCESS, threading.get_native_id(), _NICENESS)
