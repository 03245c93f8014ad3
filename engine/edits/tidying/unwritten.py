"""Finding the fillers and other speech that a recording's transcript omits."""

from collections.abc import Iterator

import numpy as np

from engine.document.edited_sentence import EditedSentence
from engine.edits.tidying.sounds import HOP, VOICED, frames_of, periodicity, sounds_of
from engine.speech.arrays import Floats, runs_of
from engine.speech.mismatches import MismatchKind, mismatches_in
from engine.speech.tiers import Span

_FILLER_LENGTH = (0.2, 1.5)  # seconds
_BANDS = (100, 400, 700, 1000, 1400, 1900, 2600, 3400, 4000)  # Hz
_LAG = 8  # frames over which a change of spectrum is measured
_STEADY = 4.0  # dB of such change, at most
_MOST_SPREAD = 3.0  # dB by which a filler's spectrum differs from its median
_LEAST_STEADY = 0.06  # seconds, besides the lag
_LOUD_RANGE = 15.0  # dB under a sound's peak
_NEAR = 0.3  # seconds by which the aligner's doubt may reach beyond a filler, and be part of it


def unwritten_sounds(edited: EditedSentence) -> Iterator[tuple[Span, bool]]:
    """Yield each stretch of speech that has no words, and whether it sounds like a filler."""
    doubts = [
        each.span for each in mismatches_in(edited.labels) if each.kind is MismatchKind.UNWRITTEN
    ]
    sounds = [Span(*row) for row in sounds_of(edited).unlabelled.tolist()]
    others = dict.fromkeys(doubts)
    for sound in sounds:
        doubt = next((each for each in doubts if each.start < sound.middle < each.end), sound)
        if _is_filler(edited, sound):
            both = Span(min(sound.start, doubt.start), max(sound.end, doubt.end))
            if both.length < sound.length + _NEAR:
                others.pop(doubt, None)
                yield both, True
            elif doubt.length < _FILLER_LENGTH[1]:
                yield sound, True
                others.pop(doubt, None)
    for doubt in others:
        if inside := [each for each in sounds if each.start < doubt.end and doubt.start < each.end]:
            yield Span(min(inside[0].start, doubt.start), max(inside[-1].end, doubt.end)), False


def _is_filler(edited: EditedSentence, span: Span) -> bool:
    """Return whether a sound is one voiced vowel or hum, held with hardly a change."""
    source = edited.source_span(span)
    if not _FILLER_LENGTH[0] <= source.length <= _FILLER_LENGTH[1]:
        return False
    frames = frames_of(edited.speech.sound, source)
    levels = 10 * np.log10((frames**2).sum(1) + 1e-12)
    loud, voicing = levels > levels.max() - _LOUD_RANGE, periodicity(frames, edited.rate)
    shapes = _spectral_shapes(frames, edited.rate)
    change = np.sqrt(((shapes[_LAG:] - shapes[:-_LAG]) ** 2).mean(1))
    held = loud & (voicing > VOICED - 0.1)
    steady = np.diff(runs_of((change < _STEADY) & held[_LAG:] & held[:-_LAG])).max(initial=0)
    spread = np.sqrt(((shapes[loud] - np.median(shapes[loud], 0)) ** 2).mean(1))
    return bool(
        steady * HOP >= _LEAST_STEADY
        and np.median(voicing[loud]) > VOICED
        and np.median(spread) < _MOST_SPREAD
    )


def _spectral_shapes(frames: Floats, rate: int) -> Floats:
    """Return each frame's level in a few bands, in decibels from their mean."""
    power = np.cumsum(np.abs(np.fft.rfft(frames)) ** 2, 1)
    edges = np.minimum(np.array(_BANDS) * frames.shape[1] // rate, power.shape[1] - 1)
    bands = 10 * np.log10(np.diff(power[:, edges]) + 1e-12)
    return np.asarray(bands - bands.mean(1, keepdims=True))
