"""Playback, for dialogs, of sentences that are not in the document."""

from collections.abc import Sequence

from PySide6.QtCore import QObject, QTimer, Signal

from editor.playback.stream import Stream
from editor.ui.settings import Settings
from editor.ui.translation import translated
from engine.document.model import Sentence
from engine.export.mix import Mix
from engine.speech.errors import EntonaError


class Audition(QObject):
    """Plays a list of sentences, and signals which one is being heard."""

    reached = Signal(int)  # the index of the sentence being heard, or -1 for none
    failed = Signal(str)

    def __init__(self, parent: QObject, settings: Settings) -> None:
        super().__init__(parent)
        self._settings = settings
        self._stream: Stream | None = None
        self._timer = QTimer(self, interval=30)
        self._timer.timeout.connect(self._tick)

    @property
    def origin(self) -> float | None:
        """The `time.monotonic` at which what is playing began to be heard, if it has."""
        return self._stream.origin() if self._stream else None

    def play(self, sentences: Sequence[Sentence]) -> None:
        self.play_mix(Mix.of(sentences))

    def play_mix(self, mix: Mix) -> None:
        self.stop()
        self._stream = Stream(mix, self._settings.output_device, loop=False)
        self._timer.start()

    def stop(self) -> None:
        if self._stream:
            self._stream.stop()
            self._stream = None
            self._timer.stop()
            self.reached.emit(-1)

    def _tick(self) -> None:
        if stream := self._stream:
            if not stream.active:
                self.stop()
                if isinstance(stream.error, EntonaError):
                    self.failed.emit(translated(stream.error))
                elif stream.error:
                    raise stream.error
            elif position := stream.position():
                self.reached.emit(position[0])
