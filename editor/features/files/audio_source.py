"""Choosing which audio stream and channel of a recording to work on."""

from PySide6.QtWidgets import QWidget

from editor.commands.command import Command, recorded_sentence
from editor.commands.context import Context
from editor.state.editing_state import State
from editor.ui import ask
from editor.ui.translation import tr
from engine.document.audio_source import with_selection
from engine.edits.clips.recordings import with_recordings
from engine.formats.audio import AudioSelection, AudioStream, audio_streams
from engine.speech.errors import Progress


class StreamForm(ask.Form):
    """A form that chooses one of a file's audio streams, and a channel of that stream."""

    def __init__(self, parent: QWidget, streams: list[AudioStream], now: AudioSelection) -> None:
        note = tr("Labels and edits keep their times. Corrected pitch marks are dropped.")
        super().__init__(parent, tr("Stream and Channel"), note=note)
        self._streams, self._now = streams, now
        self._stream_now = now.stream or next(each.number for each in streams if each.is_default)
        names = [f"{each.number}: {each.description}" for each in streams]
        self.stream = self.add_menu(
            tr("Audio stream"), names, min(self._stream_now, len(names)) - 1
        )
        self.stream.setEnabled(len(streams) > 1)
        self.channel = self.add_menu(tr("Channel"), [])
        self._list_channels()
        self.channel.setCurrentIndex(min(now.channel or 0, self.channel.count() - 1))
        self.stream.currentIndexChanged.connect(self._list_channels)

    def selection(self) -> AudioSelection:
        stream = self.stream.currentIndex() + 1
        return AudioSelection(
            self._now.stream if stream == self._stream_now else stream,
            self.channel.currentIndex() or None,
        )

    def _list_channels(self) -> None:
        count = self._streams[self.stream.currentIndex()].channels
        names = [str(number) for number in range(1, count + 1)] if count > 1 else []
        self.channel.clear()
        self.channel.addItem(tr("All channels"))
        self.channel.addItems([tr("1 (left)"), tr("2 (right)")] if count == 2 else names)
        self.channel.setEnabled(count > 1)


def choose(ctx: Context) -> None:
    source, title = ctx.session.state.recording, tr("Stream and Channel")
    assert source
    streams = ask.wait_for(ctx.window, title, lambda _: audio_streams(source.path))
    if not streams or not (form := StreamForm(ctx.window, streams, source.selection)).ask():
        return
    selection = form.selection()

    def change(state: State, progress: Progress) -> State:
        if selection == source.selection or source not in state.document.recordings:
            return state
        new = with_selection(source, state.document, selection, ctx.session.notify, progress)
        new.speech.acoustics.voicing(0)  # so the first view is complete
        return state._replace(document=with_recordings(state.document, {source: new}))

    ctx.session.change(title, change)


def is_own_recording(ctx: Context) -> bool:
    """Return whether this is a recording of the script, where a stream choice can be saved.

    A file of a corpus or voice is saved only as labels, which cannot store the choice.
    """
    return recorded_sentence(ctx) and ctx.session.active.is_script


COMMAND = Command("file.stream", tr("Stream and Channel…"), choose, needs=is_own_recording)
