"""Edited sound, rendered block by block as it is read.

A block is a phrase, or the part of one between cuts, or an added pause. It depends only on the
edits that reach it, so after an edit every other block comes from the cache.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from engine.analysis.acoustics import Acoustics
from engine.analysis.trace import PROSODY, Trace, Track
from engine.document.contour import Contour
from engine.document.memory_cache import cached_up_to
from engine.document.passage import Passage
from engine.document.timbre_steps import AFTER_PROSODY, BEFORE_PROSODY, after_steps
from engine.document.tracks import GAIN_LIMITS, heard
from engine.signal.joined_sound import CROSSFADE
from engine.signal.psola import grains_of, psola
from engine.signal.resynthesis import MARGIN, Resynthesis
from engine.signal.room_tone import room_tone
from engine.signal.windows import fade_in, fade_out, ramps
from engine.speech.arrays import Floats, Ints, Samples
from engine.speech.audio import Audio
from engine.speech.curve import amplitude
from engine.speech.marks import voiced_periods
from engine.speech.tiers import Span
from engine.speech.timemap import TimeMap


@dataclass(frozen=True, eq=False)
class Rendering:
    """A `Sound` that renders the edits on demand.

    `frame_map` is in whole frames, and the contours are in source seconds.
    """

    acoustics: Acoustics
    frame_map: TimeMap
    contours: Mapping[Track, Contour]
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
        """Return whether block `index` needs a cross-fade at its start.

        A cut or an added pause does. So does a change of timbre, as each phrase is measured alone.
        """
        corners, bounds = self._layout
        if not 0 < index < len(bounds):
            return False
        a, b, c, d = corners.source[bounds[index - 1 : index + 1]].ravel()
        edge = Span(c / self.rate, c / self.rate)
        timbre = (each.near(edge) for track, each in self.contours.items() if track not in PROSODY)
        return bool(a == b or b != c or c == d) or any(timbre)

    def _block(self, index: int) -> "_Block":
        corners, bounds = self._layout
        part = slice(bounds[index, 0], bounds[index, 1] + 1)
        warp = TimeMap(corners.source[part], corners.result[part] - corners.result[part][0])
        span = Span(warp.source[0] / self.rate, warp.source[-1] / self.rate)
        wide = Span(span.start - MARGIN, span.end + MARGIN)
        near = {t: c.near(span if t in PROSODY else wide) for t, c in self.contours.items()}
        contours = {track: contour for track, contour in near.items() if contour}
        arrays = [warp.source, warp.result]
        arrays += [array for each in contours.values() for array in (each.places, each.terms)]
        key = (*contours, *(array.tobytes() for array in arrays))
        return _Block(self.acoustics, self.resynthesis, key, span, warp, contours)


@dataclass(frozen=True)
class _Block:
    """A part of the sound and the edits that reach it, which is the render cache's key."""

    acoustics: Acoustics
    resynthesis: Resynthesis
    key: tuple[object, ...]
    span: Span = field(compare=False)
    warp: TimeMap = field(compare=False)
    contours: Mapping[Track, Contour] = field(compare=False)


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
    else:
        samples = _edited_speech(block, seam)
    if Track.ENERGY in block.contours:
        samples *= _gains(block, seam)[:, None]
    return samples


def _edited_speech(block: _Block, seam: int) -> Samples:
    """Change the spectrum of a block's source, then its pitch and timing, then its phonation."""
    sound, margin = block.acoustics.sound, round(MARGIN * block.acoustics.sound.rate)
    first, last = int(block.warp.source[0]) - margin, int(block.warp.source[-1]) + margin
    audio = Audio(sound.read(first, last), sound.rate)
    warp = TimeMap(np.array([first, last], float), np.array([0, last - first], float))
    passage = Passage(audio, block.acoustics, warp, block.contours)
    passage = passage._replace(audio=after_steps(passage, BEFORE_PROSODY))
    if Track.PITCH in block.contours or np.ptp(block.warp.source - block.warp.result):
        passage = _with_new_prosody(block, passage, margin)
    audio = after_steps(passage, AFTER_PROSODY)
    return audio.samples[margin - seam : audio.frames - margin + seam].copy()


def _with_new_prosody(block: _Block, passage: Passage, margin: int) -> Passage:
    """Resynthesize all of the passage but the `margin` frames at each end."""
    source, (start, stop) = passage.audio, block.warp.source[[0, -1]]
    marks, ratios = _marks_and_ratios(block)
    frames = np.clip(marks * source.rate, start, stop) - (start - margin)
    warp = TimeMap(block.warp.source - (start - margin), block.warp.result)
    changed = block.resynthesis(source, frames, ratios, warp)
    parts = source.samples[:margin], changed, source.samples[-margin:]
    audio = Audio(np.concatenate(parts), source.rate)

    def new_marks() -> Floats:
        old, inner = passage.marks(), grains_of(source, frames, ratios, warp).marks + margin
        later = old[old > source.frames - margin] + audio.frames - source.frames
        return np.concatenate([old[old < margin], inner, later])

    result = np.r_[0, block.warp.result + margin, audio.frames]
    whole = TimeMap(np.r_[start - margin, block.warp.source, stop + margin], result)
    return passage._replace(audio=audio, warp=whole, new_marks=new_marks)


def _marks_and_ratios(block: _Block) -> tuple[Floats, Floats]:
    """Return the block's pitch marks, and the ratio of new to old F0 for each period."""
    marks, original = block.acoustics.voicing(block.acoustics.phrases_in(block.span)[0])
    change = np.zeros(max(len(marks) - 1, 0))
    change[voiced_periods(marks)] = (
        heard(Track.PITCH, block.contours.get(Track.PITCH, Contour()), original).values
        - original.values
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
    change = block.contours[Track.ENERGY].change(
        Trace(times, values, shape, np.ones(len(times), bool))
    )
    return ramps(edges, amplitude(np.clip(change, *GAIN_LIMITS)))
