"""Edited sound, rendered block by block as it is read.

A block is a phrase, or the part of one between cuts, or an added pause. It depends only on the
edits that reach it, so after an edit every other block comes from the cache.
"""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from engine.analysis.acoustics import Acoustics
from engine.analysis.trace import Trace, Track
from engine.document.contour import Contour
from engine.document.memory_cache import cached_up_to
from engine.signal.joined_sound import CROSSFADE
from engine.signal.psola import psola
from engine.signal.resynthesis import MARGIN, Resynthesis
from engine.signal.room_tone import room_tone
from engine.signal.windows import fade_in, fade_out, ramps
from engine.speech.arrays import Floats, Ints, Samples
from engine.speech.audio import Audio
from engine.speech.curve import amplitude, semitones
from engine.speech.marks import voiced_periods
from engine.speech.tiers import Span
from engine.speech.timemap import TimeMap

PITCH_LIMITS = (30.0, 1000.0)  # Hz
GAIN_LIMITS = (-90.0, 48.0)  # dB


def heard(track: Track, contour: Contour, original: Trace) -> Trace:
    """Apply a contour to a trace, and clip the result to the limits of what can be rendered."""
    edited, values = contour.applied(original), original.values
    if track is Track.PITCH:
        low, high = semitones(PITCH_LIMITS)
        limits = np.minimum(low, values), np.maximum(high, values)
    else:
        limits = values + GAIN_LIMITS[0], values + GAIN_LIMITS[1]
    return edited._replace(values=np.clip(edited.values, *limits))


@dataclass(frozen=True, eq=False)
class Rendering:
    """A `Sound` that renders the edits on demand.

    `frame_map` is in whole frames, and the contours are in source seconds.
    """

    acoustics: Acoustics
    frame_map: TimeMap
    pitch: Contour
    energy: Contour
    resynthesis: Resynthesis = psola

    @property
    def rate(self) -> int:
        return self.acoustics.sound.rate

    @property
    def channels(self) -> int:
        return self.acoustics.sound.channels

    @property
    def frames(self) -> int:
        return int(self.frame_map.result[-1])

    def read(self, start: int, stop: int) -> Samples:
        seam = round(CROSSFADE * self.rate)
        corners, bounds = self._layout
        starts, ends = corners.result[bounds].astype(int).T
        samples = np.zeros((stop - start, self.channels), np.float32)
        first = int(np.searchsorted(ends, start - seam, "right"))
        for index in range(first, int(np.searchsorted(starts, stop + seam))):
            opening, closing = (seam * self._is_seam(i) for i in (index, index + 1))
            low = max(starts[index] - opening, start, 0)
            high = min(ends[index] + closing, stop, self.frames)
            if low < high:
                block = _faded(_render(self._block(index)), opening, closing)
                origin = starts[index] - seam
                samples[low - start : high - start] += block[low - origin : high - origin]
        return samples

    @cached_property
    def _layout(self) -> tuple[TimeMap, Ints]:
        """The frame map with a corner at every block edge, and each block's first and last
        corner."""
        source, result = self.frame_map.source, self.frame_map.result
        phrases = self.acoustics.envelope.phrases
        new = np.setdiff1d(phrases, source)
        where = np.searchsorted(source, new)
        result = np.insert(result, where, np.rint(self.frame_map.to_result(new)))
        source = np.insert(source, where, new)
        jumps = np.r_[False, (np.diff(source) == 0) | (np.diff(result) == 0), False]
        edges = np.flatnonzero(np.isin(source, phrases) | jumps[1:] | jumps[:-1])
        bounds = np.column_stack([edges[:-1], edges[1:]])
        return TimeMap(source, result), bounds[np.diff(result[edges]) > 0]

    def _is_seam(self, index: int) -> bool:
        """Return whether block `index` starts at a cut or an added pause, so needs a cross-fade."""
        corners, bounds = self._layout
        if not 0 < index < len(bounds):
            return False
        a, b, c, d = corners.source[bounds[index - 1 : index + 1]].ravel()
        return bool(a == b or b != c or c == d)

    def _block(self, index: int) -> "_Block":
        corners, bounds = self._layout
        part = slice(bounds[index, 0], bounds[index, 1] + 1)
        warp = TimeMap(corners.source[part], corners.result[part] - corners.result[part][0])
        span = Span(warp.source[0] / self.rate, warp.source[-1] / self.rate)
        pitch, energy = self.pitch.near(span), self.energy.near(span)
        arrays = warp.source, warp.result, pitch.places, pitch.terms, energy.places, energy.terms
        key = tuple(array.tobytes() for array in arrays)
        return _Block(self.acoustics, self.resynthesis, key, span, warp, pitch, energy)


@dataclass(frozen=True)
class _Block:
    """A part of the sound and the edits that reach it, which is the render cache's key."""

    acoustics: Acoustics
    resynthesis: Resynthesis
    key: tuple[bytes, ...]
    span: Span = field(compare=False)
    warp: TimeMap = field(compare=False)
    pitch: Contour = field(compare=False)
    energy: Contour = field(compare=False)


def _faded(block: Samples, opening: int, closing: int) -> Samples:
    if opening or closing:
        block = block.copy()
        block[: 2 * opening] *= fade_in(2 * opening)
        block[len(block) - 2 * closing :] *= fade_out(2 * closing)
    return block


@cached_up_to(megabytes=64, size_of=lambda samples: samples.nbytes)
def _render(block: _Block) -> Samples:
    """Render a block, with `CROSSFADE` seconds of the source on each side for cross-fading."""
    sound = block.acoustics.sound
    seam = round(CROSSFADE * sound.rate)
    start, stop = int(block.warp.source[0]), int(block.warp.source[-1])
    if start == stop:
        quiet = block.acoustics.room_tone_near(start)
        samples = room_tone(quiet, int(block.warp.result[-1]) + 2 * seam)
    elif block.pitch or np.ptp(block.warp.source - block.warp.result):
        samples = _with_new_prosody(block, start, stop, seam)
    else:
        samples = sound.read(start - seam, stop + seam)
    if block.energy:
        samples *= _gains(block, seam)[:, None]
    return samples


def _with_new_prosody(block: _Block, start: int, stop: int, seam: int) -> Samples:
    sound = block.acoustics.sound
    margin = round(MARGIN * sound.rate)
    source = Audio(sound.read(start - margin, stop + margin), sound.rate)
    marks, ratios = _marks_and_ratios(block)
    frames = np.clip(marks * sound.rate, start, stop) - (start - margin)
    warp = TimeMap(block.warp.source - (start - margin), block.warp.result)
    before, after = source.samples[margin - seam : margin], source.samples[-margin:][:seam]
    return np.concatenate([before, block.resynthesis(source, frames, ratios, warp), after])


def _marks_and_ratios(block: _Block) -> tuple[Floats, Floats]:
    """Return the block's pitch marks, and the ratio of new to old F0 for each period."""
    marks, original = block.acoustics.voicing(block.acoustics.phrases_in(block.span)[0])
    change = np.zeros(max(len(marks) - 1, 0))
    change[voiced_periods(marks)] = (
        heard(Track.PITCH, block.pitch, original).values - original.values
    )
    half_frame = 0.51 / block.acoustics.sound.rate
    first, stop = np.searchsorted(
        marks, [block.span.start - half_frame, block.span.end + half_frame]
    )
    return marks[first:stop], 2 ** (change[first : max(stop - 1, first)] / 12)


def _gains(block: _Block, seam: int) -> Samples:
    rate, frames = block.acoustics.sound.rate, int(block.warp.result[-1])
    original = block.acoustics.trace(Track.ENERGY, block.span)
    edges = np.r_[-seam, np.arange(0, frames, round(rate / 1000)), frames, frames + seam]
    times = block.warp.to_source(edges) / rate
    values, shape = (np.interp(times, original.times, v) for v in (original.values, original.shape))
    change = block.energy.change(Trace(times, values, shape, np.ones(len(times), bool)))
    return ramps(edges, amplitude(np.clip(change, *GAIN_LIMITS)))
