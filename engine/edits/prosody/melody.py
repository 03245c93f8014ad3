"""The melody of an F0 curve: its shape without the spikes and dips that consonants cause."""

import numpy as np

from engine.analysis.speech import Speech
from engine.analysis.trace import Trace, Track
from engine.document.edited_sentence import EditedSentence
from engine.signal.windows import smoothed
from engine.speech.alphabets import alphabet_of
from engine.speech.arrays import Bools, runs_of
from engine.speech.curve import Curve
from engine.speech.phones import Manner
from engine.speech.tiers import Span

_ONSET = 0.025  # seconds after voicing or a vowel begins, in which a consonant still raises F0
_OFFSET = 0.015  # seconds before its end
_WEAK = 12.0  # decibels below the loudest sound nearby, as in a voiced closure
_NEARBY = 0.1  # seconds on each side
_SPIKE = 3.0  # semitones from the median of the cycles nearby
_SMOOTHING = 0.1  # seconds
_STEP = 0.005
_CONTEXT = 0.3  # seconds read around a span


def melody_of(edited: EditedSentence, span: Span) -> Curve:
    """Return the edited F0 in semitones over `span`, at the cycles that no consonant disturbs.

    Where there are no such cycles, it is the shape of all of them.
    """
    source, speech = edited.source_span(span), edited.speech
    around = Span(max(source.start - _CONTEXT, 0), min(source.end + _CONTEXT, speech.span.end))
    measured = speech.acoustics.trace(Track.PITCH, around)
    steady = measured.where(undisturbed_cycles(speech, measured))
    if len(steady.within(source).times) > 1:
        grid = np.arange(steady.times[0], steady.times[-1] + _STEP, _STEP)
        width = round(_SMOOTHING / _STEP / 2) * 2 + 1
        even = smoothed(np.interp(grid, steady.times, steady.values), width)
        measured = steady._replace(shape=np.interp(steady.times, grid, even))
    melody = edited.contour(Track.PITCH).applied(measured.within(source))
    times, first = np.unique(edited.time_map.to_result(melody.times), return_index=True)
    return Curve(times, melody.shape[first])


def undisturbed_cycles(speech: Speech, trace: Trace) -> Bools:
    """Return which cycles of a measured F0 trace are strong, regular and clear of obstruents."""
    if not len(trace.times):
        return np.empty(0, bool)
    is_sonorant = ~(_in_obstruent(speech, trace) | _is_weak(speech, trace))
    found = np.zeros(len(trace.times), bool)
    for first, last in runs_of(trace.joined & is_sonorant & np.roll(is_sonorant, -1)).tolist():
        times = trace.times[first : last + 1]
        found[first : last + 1] = (times >= times[0] + _ONSET) & (times <= times[-1] - _OFFSET)
    times, values = trace.times[found], trace.values[found]
    windows = np.searchsorted(times, np.add.outer(times, [-_NEARBY / 2, _NEARBY / 2]))
    medians = np.array([np.median(values[start:stop]) for start, stop in windows.tolist()])
    found[found] = np.abs(values - medians) < _SPIKE
    return found


def _in_obstruent(speech: Speech, trace: Trace) -> Bools:
    if (phones := speech.labels.phones) is None:
        return np.zeros(len(trace.times), bool)
    alphabet, indices = alphabet_of(phones), np.searchsorted(phones.edges[1:-1], trace.times)
    obstruents = [
        index
        for index in np.unique(indices).tolist()
        if alphabet.manner(phones.labels[index]) in (Manner.STOP, Manner.FRICATIVE)
    ]
    return np.isin(indices, obstruents)


def _is_weak(speech: Speech, trace: Trace) -> Bools:
    energy = speech.acoustics.trace(Track.ENERGY, Span(trace.times[0], trace.times[-1]))
    around = np.add.outer(trace.times, np.linspace(-_NEARBY, _NEARBY, 21))
    loudest = np.interp(around, energy.times, energy.values).max(1)
    return np.asarray(np.interp(trace.times, energy.times, energy.values) < loudest - _WEAK)
