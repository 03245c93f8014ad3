"""Speech made of parts of other speech, which shares their samples and measurements."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from engine.analysis.acoustics import Acoustics
from engine.analysis.joined_acoustics import AcousticsPart, JoinedAcoustics
from engine.analysis.speech import Speech
from engine.document.joined_labels import LabelsPart
from engine.document.memory_cache import cached_up_to
from engine.speech.audio import SoundFormat
from engine.speech.tiers import Span

_BYTES_A_STEP = 40  # of an envelope, with what is derived from it


class SpeechPart(NamedTuple):
    """The frames of some speech from `start` up to `stop`. See `SoundPart` for `continues`."""

    speech: Speech
    start: int
    stop: int
    continues: bool = False

    @property
    def labels(self) -> LabelsPart:
        rate = self.speech.sound.rate
        span = Span(self.start / rate, self.stop / rate)
        return LabelsPart(self.speech.labels, span, self.continues)


def merged_parts(parts: Iterable[SpeechPart]) -> list[SpeechPart]:
    """Make one part of each run of parts that follow each other in the same speech."""
    merged: list[SpeechPart] = []
    for part in parts:
        if merged and merged[-1].speech is part.speech and merged[-1].stop == part.start:
            merged[-1] = merged[-1]._replace(stop=part.stop)
        else:
            merged.append(part)
    return merged


def joined_acoustics(parts: Sequence[SpeechPart], sound_format: SoundFormat) -> Acoustics:
    """Return the parts' sound and measurements, which outlive a correction of their labels."""
    return _acoustics(tuple(AcousticsPart(p.speech.acoustics, *p[1:]) for p in parts), sound_format)


@cached_up_to(megabytes=64, size_of=lambda each: _BYTES_A_STEP * len(each.envelope.power))
def _acoustics(parts: tuple[AcousticsPart, ...], sound_format: SoundFormat) -> Acoustics:
    return JoinedAcoustics(parts, sound_format)
