"""Saying new words as a recording would: among their neighbours, at their pitch, level and rate."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from engine.analysis.speech import Speech
from engine.analysis.trace import Trace, Track
from engine.document.contour import Contour
from engine.document.model import Edits, Sentence, SynthesizedSource
from engine.document.take import EditedSentence
from engine.document.timing import Timing
from engine.edits.words.inlaying import span_of_words
from engine.edits.words.surroundings import Surroundings
from engine.speech.arrays import Floats
from engine.speech.curve import decibels
from engine.speech.errors import Notify, ignore
from engine.speech.tiers import Span
from engine.speech.utterance import Ending, Utterance
from engine.synthesis.unit_selection.select import select_units
from engine.synthesis.unit_selection.targets import Targets, targets_for
from engine.synthesis.unit_selection.voice.models.prosody import DURATION, PITCH
from engine.synthesis.unit_selection.voice.voice import Voice
from engine.text.transcribe import NothingToSayError, transcribe

_FURTHEST_ASKED = 3.0  # semitones from a voice's usual pitch, beyond which it has only odd units
_OUTLIER = 10.0  # semitones from the median: creak, or an octave error
_STRETCH_LIMITS = (0.75, 1.3)
_USUAL_RATE = 0.4  # seconds of evidence that the rates are the same
_MOST_FOLLOWED = 2.5  # times its length, to which the old melody is stretched
_EASING = 0.06  # seconds in which the words go from a neighbour's pitch and level to their own
_AT_JOIN = 0.02  # seconds that are measured at a join
_MOST_STEP = 9.0  # dB
_STEP = 0.01  # seconds between the points of a contour


class Fit(NamedTuple):
    """Where the words before begin, the new ones begin and end, and the words after end."""

    recorded: Floats
    typed: Floats

    def to_recorded(self, times: Floats) -> Floats:
        """Beyond the new words, time runs on evenly from the joins."""
        inside = np.clip(times, *self.typed[1:3])
        return np.asarray(np.interp(inside, self.typed[1:3], self.recorded[1:3]) + times - inside)

    def inwards(self, times: Floats) -> Floats:
        """From 0 at each join to 1 well inside the new words."""
        start, end = self.typed[1:3]
        depth = np.minimum(times - start, end - times) / min(_EASING, (end - start) / 2)
        return np.asarray(depth.clip(0, 1))


def matched_phrase(
    speech: Speech, around: Surroundings, text: str, voice: Voice, notify: Notify
) -> tuple[Sentence, range]:
    """A typed phrase whose edits match it to the recording, and which of its words say `text`."""
    utterance, words = _utterance(around, text, voice, notify)
    recorded = np.array([around.reach.start, *around.span, around.reach.end])
    melody = _melody(speech, around.reach)
    targets = _asking(targets_for(utterance, voice, notify), utterance, words, recorded, melody)
    take = EditedSentence(
        Sentence(SynthesizedSource(utterance, voice, select_units(targets, kept={})))
    )
    whole, said = (span_of_words(take, each) for each in (range(len(utterance.words)), words))
    fit = Fit(recorded, np.array([whole.start, *said, whole.end]))
    take = take.with_edits(Edits(timing=_rate(take.speech, fit)))
    take = take.with_contour(Track.PITCH, _pitch(take.speech, melody, fit))
    return take.with_contour(Track.ENERGY, _level(take.speech, speech, fit)).sentence, words


def _utterance(
    around: Surroundings, text: str, voice: Voice, notify: Notify
) -> tuple[Utterance, range]:
    transcribe(text, voice.language, voice.habits, notify)  # only its own faults are the user's
    before = "".join(f"{word} " for word in around.before)
    whole = " ".join([before + text, *around.after]) + around.ending
    words = list(transcribe(whole, voice.language, voice.habits, ignore).words)
    start, end = len(before), len(before + text)
    own = [index for index, word in enumerate(words) if word.span[1] > start and word.span[0] < end]
    if not own:
        raise NothingToSayError(text)
    if own[-1] + 1 < len(words):  # the recording goes straight on, whatever was typed
        words[own[-1]] = replace(words[own[-1]], ending=Ending.NONE)
    return Utterance(whole, tuple(words)), range(own[0], own[-1] + 1)


def _melody(speech: Speech, span: Span) -> Trace:
    pitch = speech.acoustics.trace(Track.PITCH, span).within(span)
    if not len(pitch.times):
        return pitch
    usual = np.sort(pitch.shape)[len(pitch.shape) // 2]
    return pitch.where(np.abs(pitch.shape - usual) < _OUTLIER)


def _asking(
    targets: Targets, utterance: Utterance, words: range, recorded: Floats, melody: Trace
) -> Targets:
    """For the recording's melody, as near to its register as the voice goes."""
    if not len(melody.times):
        return targets
    owners = np.repeat([segment.word for segment in utterance.segments], 2)
    own = np.flatnonzero(np.isin(owners, words))
    edges = np.append(0, np.cumsum(np.exp(targets.prosody[:, DURATION])))
    times = np.interp((edges[1:] + edges[:-1]) / 2, edges[[2, own[0], own[-1] + 1, -3]], recorded)
    pitch = np.interp(times, melody.times, melody.shape)
    apart = np.mean(pitch - targets.prosody[:, PITCH])
    asked = np.full(targets.prosody.shape, np.nan)
    asked[:, PITCH] = pitch - apart + np.clip(apart, -_FURTHEST_ASKED, _FURTHEST_ASKED)
    return targets.asking_for(asked)


def _rate(phrase: Speech, fit: Fit) -> Timing:
    """From how long the neighbours take in each."""
    recorded, typed = (np.diff(edges)[::2].sum() + _USUAL_RATE for edges in fit)
    factor = np.clip(recorded / typed, *_STRETCH_LIMITS)
    return Timing(np.array([[0, len(phrase.segments), factor]]))


def _pitch(phrase: Speech, melody: Trace, fit: Fit) -> Contour:
    """The old words' melody; or, for a much longer text, its own, tilted to meet both ends."""
    own = _melody(phrase, phrase.span)
    if not len(melody.times) or not len(own.times):
        return Contour()
    start, end = fit.typed[1:3]
    inner = np.linspace(start, end, round((end - start) / _STEP) + 3)
    times: Floats = np.r_[start - _AT_JOIN, inner, end + _AT_JOIN]
    then, inwards = fit.to_recorded(times), fit.inwards(times)
    line = np.interp(then, melody.times, melody.shape)
    if end - start > _MOST_FOLLOWED * np.diff(fit.recorded)[1]:
        shape = np.interp(times, own.times, own.shape)
        line = shape + np.interp(times, times[[0, -1]], (line - shape)[[0, -1]])
    # At a join it is the neighbour's very cycles that have to be met, microprosody and all.
    exact = [_pitch_near(melody, *each) for each in zip(then, line, strict=True)]
    values = inwards * line + (1 - inwards) * exact
    return Contour(times, np.column_stack([np.zeros(len(times)), inwards, values]))


def _pitch_near(melody: Trace, time: float, otherwise: float) -> float:
    near = melody.values[np.abs(melody.times - time) < _AT_JOIN]
    return float(np.median(near)) if len(near) > 2 else otherwise


def _level(phrase: Speech, speech: Speech, fit: Fit) -> Contour:
    """Between the level of the old words and that of their phrase; at a join, the neighbour's."""

    def lack(recorded: Floats, typed: Floats) -> float:
        return _loudness(speech, Span(*recorded)) - _loudness(phrase, Span(*typed))

    gain = (lack(fit.recorded[::3], fit.typed[::3]) + lack(fit.recorded[1:3], fit.typed[1:3])) / 2
    steps = np.full(2, gain)
    for side, outwards in enumerate(([-_AT_JOIN, 0], [0, _AT_JOIN])):
        if all(np.diff(edges)[2 * side] for edges in fit):
            steps[side] = lack(fit.recorded[1 + side] + outwards, fit.typed[1 + side] + outwards)
    first, last = steps.clip(gain - _MOST_STEP, gain + _MOST_STEP).tolist()
    start, end = fit.typed[1:3]
    easing = min(_EASING, (end - start) / 3)
    times = np.array([start, start + easing, end - easing, end])
    return Contour(times, np.column_stack([np.ones((4, 2)), [first, gain, gain, last]]))


def _loudness(speech: Speech, span: Span) -> float:
    """Decibels of the louder half of `span`, so that its stops and pauses do not count."""
    envelope = speech.acoustics.envelope
    first, stop = (round(time / envelope.step) for time in span)
    energy = envelope.energy.take(range(first, max(stop, first + 1)), mode="clip")
    return float(decibels(np.mean(10 ** (energy[energy >= np.median(energy)] / 10))))
