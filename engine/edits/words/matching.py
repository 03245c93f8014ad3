"""Synthesizing new words in context, to match a recording's pitch, level and rate."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from engine.analysis.speech import Speech
from engine.analysis.trace import Trace, Track
from engine.document.contour import Contour
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Edits, Sentence, SynthesizedSource
from engine.document.timing import Timing
from engine.edits.words.inlaying import span_of_words
from engine.edits.words.surroundings import Surroundings
from engine.speech.arrays import Floats
from engine.speech.curve import decibels
from engine.speech.errors import Message, Notify, ignore
from engine.speech.tiers import Span
from engine.speech.utterance import Ending, Utterance
from engine.synthesis.unit_selection.select import select_units
from engine.synthesis.unit_selection.targets import Targets, targets_for
from engine.synthesis.unit_selection.voice.models.prosody import DURATION, PITCH
from engine.synthesis.unit_selection.voice.voice import UnitVoice
from engine.text.transcribe import NothingToSayError, transcribe

_FURTHEST_ASKED = 3.0  # semitones from a voice's usual pitch, beyond which its units are poor
_OUTLIER = 10.0  # semitones from the median: creak, or an octave error
_STRETCH_LIMITS = (0.75, 1.3)
_RATE_PRIOR = 0.4  # seconds added to both durations, which pulls their ratio towards 1
_MAX_MELODY_STRETCH = 2.5  # the largest factor by which the old melody is stretched
_EASING = 0.06  # seconds in which the words go from a neighbour's pitch and level to their own
_AT_JOIN = 0.02  # seconds that are measured at a join
_MOST_STEP = 9.0  # dB
_STEP = 0.01  # seconds between the points of a contour


class PhraseTimes(NamedTuple):
    """Corresponding times in the recording and in the synthesized phrase.

    Each array has four: the start of the preceding words, the start and end of the replaced words,
    and the end of the following words.
    """

    recorded: Floats
    typed: Floats

    def to_recorded(self, times: Floats) -> Floats:
        """Convert phrase times to recording times. Outside the new words, they only shift."""
        inside = np.clip(times, *self.typed[1:3])
        return np.asarray(np.interp(inside, self.typed[1:3], self.recorded[1:3]) + times - inside)

    def inwards(self, times: Floats) -> Floats:
        """Return weights that rise from 0 at each join to 1 well inside the new words."""
        start, end = self.typed[1:3]
        depth = np.minimum(times - start, end - times) / min(_EASING, (end - start) / 2)
        return np.asarray(depth.clip(0, 1))


def matched_phrase(
    speech: Speech, around: Surroundings, text: str, voice: UnitVoice, notify: Notify
) -> tuple[Sentence, range]:
    """Return a phrase edited to match the recording, and the indices of its words for `text`."""
    utterance, words = _utterance(around, text, voice, notify)
    recorded = np.array([around.reach.start, *around.span, around.reach.end])
    melody = _melody(speech, around.reach)
    # The neighbours' sounds are not heard, so it does not matter if the voice lacks them.
    targets = _melody_targets(
        targets_for(utterance, voice, ignore), utterance, words, recorded, melody
    )
    edited = EditedSentence(
        Sentence(SynthesizedSource(utterance, voice, select_units(targets, kept={})))
    )
    whole, said = (span_of_words(edited, each) for each in (range(len(utterance.words)), words))
    fit = PhraseTimes(recorded, np.array([whole.start, *said, whole.end]))
    edited = edited.with_edits(Edits(timing=_rate(edited.speech, fit)))
    edited = edited.with_contour(Track.PITCH, _pitch(edited.speech, melody, fit))
    return edited.with_contour(Track.ENERGY, _level(edited.speech, speech, fit)).sentence, words


def missing_sounds(text: str, voice: UnitVoice, notify: Notify = ignore) -> str:
    """Return a message that names the sounds of `text` that the voice lacks, or "" if none."""
    has = {voice.language.phones.symbols[index] for index in voice.phones}
    missing = [
        f"/{', '.join(symbols)}/ ({word.text})"
        for word in transcribe(text, voice.language, voice.preferences, notify).words
        if (symbols := dict.fromkeys(p.symbol for p in word.phones if p.symbol not in has))
    ]
    if not missing:
        return ""
    return Message(
        "This voice lacks some sounds, and says the nearest that it has: {sounds}.",
        sounds=", ".join(dict.fromkeys(missing)),
    )


def _utterance(
    around: Surroundings, text: str, voice: UnitVoice, notify: Notify
) -> tuple[Utterance, range]:
    if warning := missing_sounds(text, voice, notify):
        notify(warning)
    before = "".join(f"{word} " for word in around.before)
    whole = " ".join([before + text, *around.after]) + around.ending
    words = list(transcribe(whole, voice.language, voice.preferences, ignore).words)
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


def _melody_targets(
    targets: Targets, utterance: Utterance, words: range, recorded: Floats, melody: Trace
) -> Targets:
    """Return targets that ask for the recording's melody, as near its pitch as the voice goes."""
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


def _rate(phrase: Speech, fit: PhraseTimes) -> Timing:
    """Return a stretch of the phrase, from how long the neighbouring words last in each."""
    recorded, typed = (np.diff(edges)[::2].sum() + _RATE_PRIOR for edges in fit)
    factor = np.clip(recorded / typed, *_STRETCH_LIMITS)
    return Timing(np.array([[0, len(phrase.segments), factor]]))


def _pitch(phrase: Speech, melody: Trace, fit: PhraseTimes) -> Contour:
    """Draw the old words' melody or, for a much longer text, its own, tilted to meet both ends."""
    own = _melody(phrase, phrase.span)
    if not len(melody.times) or not len(own.times):
        return Contour()
    start, end = fit.typed[1:3]
    inner = np.linspace(start, end, round((end - start) / _STEP) + 3)
    times: Floats = np.r_[start - _AT_JOIN, inner, end + _AT_JOIN]
    then, inwards = fit.to_recorded(times), fit.inwards(times)
    line = np.interp(then, melody.times, melody.shape)
    if end - start > _MAX_MELODY_STRETCH * np.diff(fit.recorded)[1]:
        shape = np.interp(times, own.times, own.shape)
        line = shape + np.interp(times, times[[0, -1]], (line - shape)[[0, -1]])
    # At a join, match the neighbour's actual cycles, including their microprosody.
    exact = [_pitch_near(melody, *each) for each in zip(then, line, strict=True)]
    values = inwards * line + (1 - inwards) * exact
    return Contour(times, np.column_stack([np.zeros(len(times)), inwards, values]))


def _pitch_near(melody: Trace, time: float, otherwise: float) -> float:
    near = melody.values[np.abs(melody.times - time) < _AT_JOIN]
    return float(np.median(near)) if len(near) > 2 else otherwise


def _level(phrase: Speech, speech: Speech, fit: PhraseTimes) -> Contour:
    """Return gains that match the new words' level to the recording.

    The level is midway between the old words' and their phrase's, and the neighbour's at a join.
    """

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
    """Return the decibels of the louder half of `span`, so that stops and pauses do not count."""
    envelope = speech.acoustics.envelope
    first, stop = (round(time / envelope.step) for time in span)
    energy = envelope.energy.take(range(first, max(stop, first + 1)), mode="clip")
    return float(decibels(np.mean(10 ** (energy[energy >= np.median(energy)] / 10))))
