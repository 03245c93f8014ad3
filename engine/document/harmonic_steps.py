"""The steps of rendering that work on harmonics: a morphed spectrum, and voice quality."""

from functools import partial

import numpy as np

from engine.analysis.trace import Track
from engine.document.contour import LINES, OFFSET
from engine.document.filter_steps import SPECTRUM
from engine.document.passage import Passage
from engine.document.tracks import formant_factors
from engine.signal.harmonics import Cycles
from engine.signal.line_spectra import line_spectra, with_envelopes
from engine.signal.voice_quality import breathy, creaky, hummed
from engine.signal.windows import smoothed
from engine.speech.arrays import Floats, Samples
from engine.speech.audio import Audio

VOICE_QUALITY = (Track.CREAK, Track.HUM, Track.BREATHINESS)
_STEADYING = 13  # cycles


def with_voice_quality(passage: Passage) -> Samples:
    """Add creak, which moves the pitch marks, then hum, and last breath, which hides them."""
    audio, marks = passage.audio, passage.marks()
    samples, marks = creaky(audio, marks, partial(passage.amounts, Track.CREAK))
    for track, change in ((Track.HUM, hummed), (Track.BREATHINESS, breathy)):
        samples = change(Audio(samples, audio.rate), marks, partial(passage.amounts, track))
    return samples


def with_morphed_spectrum(passage: Passage) -> Samples:
    """Move each cycle's spectral envelope towards the one that the morph's contour holds.

    It moves as far as the source's would, so edits of formants and tilt are heard on top of it.
    """
    audio = passage.audio
    cycles = Cycles.covering(audio.frames, passage.marks(), audio.rate)
    times = passage.source_times(cycles.marks)
    terms = passage.contours[Track.MORPH].at(times)
    morphed = terms[:, OFFSET] > 1e-6
    if not morphed.any():
        return audio.samples
    cycles, terms = cycles.where(morphed), terms[morphed]
    shares = terms[:, [OFFSET]]
    own, other = _steadied(line_spectra(audio, cycles.marks)), _steadied(terms[:, LINES] / shares)
    source, factors = own, formant_factors(passage.contours, times[morphed])[:, None]
    if not passage.contours.keys().isdisjoint(SPECTRUM):
        samples = passage.acoustics.sound.read(*passage.warp.source[[0, -1]].astype(int).tolist())
        source = _steadied(line_spectra(Audio(samples, audio.rate), cycles.marks))
    # Scaling carries peaks from one line to the next, so there the source's own change is scaled.
    own = np.where(factors == 1, own, source)
    return with_envelopes(audio, cycles, own, np.sort(own + shares * (other - source), 1), factors)


def _steadied(lines: Floats) -> Floats:
    """Smooth envelopes in time, as a filter that flutters with their errors sounds rough."""
    return np.column_stack([smoothed(line, _STEADYING) for line in lines.T])
