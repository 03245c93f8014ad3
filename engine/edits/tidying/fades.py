"""Fading in and out, as an edit of the energy curve."""

import numpy as np

from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document
from engine.document.tracks import GAIN_LIMITS
from engine.edits.clips.clipboard import Parts
from engine.edits.prosody.shaping import bend
from engine.edits.tidying.sounds import sounds_of
from engine.speech.curve import Curve
from engine.speech.tiers import Span

_DEFAULT_LENGTH = 0.5  # seconds
# Shares of a fade from its silent end. They crowd there, where the decibels change fastest.
_SHARES = np.r_[0, np.geomspace(0.005, 0.2, 10), np.linspace(0.25, 1, 12)]
_GAINS = np.maximum(40 * np.log10(np.sin(_SHARES * np.pi / 2) + 1e-9), GAIN_LIMITS[0])


def fade(document: Document, parts: Parts, *, out: bool) -> Document:
    """Make one raised-cosine fade, from or to silence, through all the parts."""
    sentences, done = list(document.sentences), 0.0
    total = sum(span.length for _, span in parts)
    for index, span in parts:
        whole = Span(span.start - done, span.start - done + total)
        sentences[index] = _faded(EditedSentence(sentences[index]), span, whole, out).sentence
        done += span.length
    return document.with_sentences(sentences)


def fade_edge(edited: EditedSentence, *, out: bool) -> EditedSentence:
    """Fade the first or last half second of a sentence's speech, and silence the pause beyond."""
    speech = sounds_of(edited).audible
    start, end = (float(speech[0, 0]), float(speech[-1, 1])) if len(speech) else edited.span
    length = min(_DEFAULT_LENGTH, end - start)
    if out:
        return _faded(edited, Span(end - length, edited.span.end), Span(end - length, end), out)
    return _faded(edited, Span(0, start + length), Span(start, start + length), out)


def _faded(edited: EditedSentence, span: Span, whole: Span, out: bool) -> EditedSentence:
    """Apply to `span` its part of a fade that lasts for `whole`."""
    curve = (
        Curve(whole.end - _SHARES[::-1] * whole.length, _GAINS[::-1])
        if out
        else Curve(whole.start + _SHARES * whole.length, _GAINS)
    )
    times = np.unique(np.clip(np.r_[span, curve.times], *span))
    return bend(edited, Track.ENERGY, Curve(times, curve.at(times)))
