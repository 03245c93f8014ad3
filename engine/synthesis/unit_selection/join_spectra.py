"""Smoothing the spectrum across voiced joins, by the harmonic plus noise model."""

from collections.abc import Sequence

import numpy as np

from engine.signal.harmonics import Cycles
from engine.signal.line_spectra import line_spectra, with_envelopes
from engine.signal.splice import Piece, Splice
from engine.speech.arrays import Floats
from engine.speech.audio import Audio
from engine.synthesis.unit_selection.join_options import Joined

_VOICED = 0.01  # seconds on each side of a join that must be voiced
_REACH = 0.04  # seconds in which a unit gets back to its own envelope


def with_smooth_spectrum(joined: Joined, pieces: Sequence[Piece], whole: Splice) -> Joined:
    """Bring the envelopes on the two sides of each join of the spliced pieces to meet halfway.

    As in Stylianou (2001), the change fades with distance, and unvoiced sound is left alone.
    Each side is measured across the cut in its own recording, so a formant's own movement stays.
    """
    audio = Audio(joined.samples[:, None], joined.rate)
    cycles = Cycles.covering(audio.frames, joined.marks, audio.rate)
    joins = whole.edges[1:-1].astype(float)
    sides = joins[:, None] + np.array([-1, 1]) * _VOICED * audio.rate
    is_voiced = (np.interp(sides, cycles.marks, cycles.voiced) == 1).all(1)
    if not is_voiced.any():
        return joined
    # A change ends halfway to the next join, so that no cycle is drawn two ways.
    gaps = np.diff(joins, prepend=-np.inf, append=np.inf)
    reaches = np.minimum(np.column_stack([gaps[:-1], gaps[1:]]) / 2, _REACH * audio.rate)
    joins, reaches = joins[is_voiced], reaches[is_voiced]
    envelopes = np.array(
        [
            [_envelope(pieces[i], join - whole.shifts[i], audio.rate) for i in (index, index + 1)]
            for index, join in zip(np.flatnonzero(is_voiced).tolist(), joins, strict=True)
        ]
    )
    nearest = np.searchsorted((joins[1:] + joins[:-1]) / 2, cycles.marks)
    side = (cycles.marks >= joins[nearest]).astype(int)
    weights = 1 - np.abs(cycles.marks - joins[nearest]) / np.maximum(reaches[nearest, side], 1)
    near = (weights > 0) & cycles.voiced
    if not near.any():
        return joined
    own, halfway = envelopes[nearest, side][near], envelopes.mean(1)[nearest[near]]
    wanted = own + weights[near, None] * (halfway - own)
    return joined._replace(samples=with_envelopes(audio, cycles.where(near), own, wanted)[:, 0])


def _envelope(piece: Piece, frame: float, rate: int) -> Floats:
    return np.asarray(line_spectra(Audio(piece.samples[:, None], rate), np.array([frame]))[0])
