"""The steps of rendering that work on harmonics: a morphed spectrum, and voice quality."""

from functools import partial

from engine.analysis.trace import Track
from engine.document.passage import Passage
from engine.signal.voice_quality import breathy, creaky, hummed
from engine.speech.arrays import Samples
from engine.speech.audio import Audio

VOICE_QUALITY = (Track.CREAK, Track.HUM, Track.BREATHINESS)


def with_voice_quality(passage: Passage) -> Samples:
    """Add creak, which moves the pitch marks, then hum, and last breath, which hides them."""
    audio, marks = passage.audio, passage.marks()
    samples, marks = creaky(audio, marks, partial(passage.amounts, Track.CREAK))
    for track, change in ((Track.HUM, hummed), (Track.BREATHINESS, breathy)):
        samples = change(Audio(samples, audio.rate), marks, partial(passage.amounts, track))
    return samples
