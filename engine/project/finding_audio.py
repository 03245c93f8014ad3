"""Opening the very sound that a recording's labels and edits were made for, or a stand-in."""

from pathlib import Path
from typing import NamedTuple

from engine.analysis.acoustics import Acoustics
from engine.document.audio_source import stand_in
from engine.document.model import RecordedSource
from engine.document.replacements import Replacement
from engine.formats.audio import AudioSelection, reopen_audio
from engine.formats.audio.fingerprint import fingerprint
from engine.formats.audio.limits import check_limits
from engine.formats.files import explain_os_errors
from engine.speech.errors import EntonaError, Message, Progress, part_of
from engine.speech.missing_sound import AudioProblem, MissingAudioError, MissingSound


class WantedAudio(NamedTuple):
    """What is known of a recording's sound. With no `fingerprint`, any of its length will do."""

    path: Path
    selection: AudioSelection
    rate: int
    channels: int
    frames: int
    fingerprint: str

    @classmethod
    def of(cls, recording: RecordedSource) -> "WantedAudio":
        frames = recording.speech.sound.frames
        return cls(
            recording.path, recording.selection, *recording.format, frames, recording.fingerprint
        )


class FoundAudio(NamedTuple):
    """A recording's present path, its sound or a stand-in, and its fingerprint."""

    path: Path
    acoustics: Acoustics
    fingerprint: str


class WrongAudioError(MissingAudioError):
    """Raised when a file is not the wanted sound, for this `reason`."""

    def __init__(self, path: Path, reason: AudioProblem) -> None:
        super().__init__(path, reason.message)
        self.reason = reason


def find_audio(wanted: WantedAudio, path: Path, progress: Progress) -> FoundAudio:
    """Open the file at `path`. Raise `WrongAudioError` unless it has the wanted sound."""
    with explain_os_errors(path, "read"):
        if not path.is_file():
            raise WrongAudioError(wanted.path, AudioProblem.MISSING)
    opening, checking = part_of(progress, 0, 0.6), part_of(progress, 0.6, 0.8)
    if not (sound := reopen_audio(path, wanted.rate, wanted.frames, opening, wanted.selection)):
        raise WrongAudioError(wanted.path, AudioProblem.OTHER_LENGTH)
    identity = fingerprint(path, sound, wanted.selection, checking)
    if wanted.fingerprint not in ("", identity):
        raise WrongAudioError(wanted.path, AudioProblem.CHANGED)
    acoustics = Acoustics(sound, progress=part_of(progress, 0.8, 1))
    return FoundAudio(path.resolve(), acoustics, identity)


def find_or_stand_in(wanted: WantedAudio, path: Path, progress: Progress) -> FoundAudio:
    """Open the file at `path`, or else return silence with the wanted path and fingerprint."""
    try:
        return find_audio(wanted, path, progress)
    except EntonaError as error:
        problem = error.reason if isinstance(error, WrongAudioError) else AudioProblem.UNREADABLE
    if path != wanted.path:  # another file merely has the same name
        problem = AudioProblem.MISSING
    check_limits(wanted.path, wanted.rate, wanted.channels, wanted.frames)
    if wanted.frames <= 0:
        raise ValueError(Message("a sentence has no sound"))
    sound = MissingSound(wanted.rate, wanted.channels, wanted.frames, problem)
    return FoundAudio(wanted.path, stand_in(sound), wanted.fingerprint)


def moved_frame(frame: int, old_length: int, new: Replacement) -> int:
    """Return where a frame of a replacement is, now that it has been made again."""
    growth = len(new.frames) - old_length
    return frame + growth if frame >= new.frames.stop - growth else min(frame, new.frames.stop)
