"""Measuring the half-phones of one recording of a corpus."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from engine.analysis.envelope import Envelope
from engine.analysis.trace import Trace, pitch_trace
from engine.corpus.layouts.discovery import Entry
from engine.corpus.measures import MeasuredPhones, measure_phones
from engine.corpus.recording_analysis import RecordingAnalysis, analyse_recording
from engine.corpus.splitting import Part, parts_of
from engine.formats.audio import open_audio
from engine.formats.cache import digest, stamp
from engine.signal.resample import resample
from engine.speech.arrays import Floats, Ints
from engine.speech.audio import Audio, Sound, mono
from engine.speech.curve import amplitude, hertz
from engine.speech.errors import EntonaError, Message, joined
from engine.speech.marks import voiced_periods
from engine.speech.phones import SONORANTS, manner_of
from engine.speech.tiers import Span
from engine.speech.utterance import Utterance
from engine.synthesis.unit_selection.voice.contexts import Contexts, describe
from engine.synthesis.unit_selection.voice.spectra import Cepstra, measure_cepstra
from engine.text.language import Language

LEVEL = -22.0  # dB, of the loud parts of every recording
_PAUSE_EDGE = 0.06  # seconds of a pause, next to the speech, that make its half
_LONGEST_UNIT = 10.0  # seconds


@dataclass(frozen=True, eq=False)
class Clip:
    """What becomes one recording of a voice: the whole of one in the corpus, or a `part` of it.

    The arrays have a row for each half-phone, but for `marks`. Those and `spans` are in frames.
    `key` changes whenever its sound or its labels do.
    """

    part: Part
    is_whole: bool
    key: str
    gain: float
    marks: Floats
    spans: Ints
    contexts: Contexts
    pitch: Floats
    cepstra: Cepstra
    fit: Floats
    unvoiced: Floats


class Measured(NamedTuple):
    """A recording's clips, its whole `phones` for pruning, and its original sample `rate`."""

    clips: list[Clip]
    phones: MeasuredPhones
    rate: int
    notices: tuple[str, ...]


def measure(entry: Entry, language: Language, rate: int, longest: float, realign: bool) -> Measured:
    """Measure a recording for a voice at `rate`, dividing one of over `longest` seconds."""
    analysis, sound = analyse_recording(entry, language, realign=realign), open_audio(entry.audio)
    parts, version = parts_of(analysis, longest), stamp(entry.audio)
    left_out = [
        Message(
            "Left out the place at {time:.1f} s. {message}", time=m.span.start, message=m.message
        )
        for m in analysis.mismatches
    ]
    if not parts:
        fault = Message("No sentence of it is free of other sound.")
        raise EntonaError(joined([fault, *(m.message for m in analysis.mismatches[:1])]))
    clips = [
        measure_clip(part, samples_of(sound, part.span, rate), analysis, language, version)
        for part in parts
    ]
    measures = measure_phones(sound, analysis.edges, analysis.marks)
    phones = MeasuredPhones(tuple(each.phone for each in analysis.phones), analysis.edges, measures)
    return Measured(clips, phones, sound.rate, (*analysis.notices, *left_out))


def samples_of(sound: Sound, span: Span, rate: int) -> Audio:
    """Read a span as a voice stores it: mono, at the voice's rate, and within full scale."""
    start, stop = (round(time * sound.rate) for time in span)
    samples = resample(mono(sound.read(start, stop)), sound.rate, rate)
    return Audio(samples[:, None] / max(np.abs(samples).max(initial=0), 1), rate)


def measure_clip(
    part: Part, audio: Audio, analysis: RecordingAnalysis, language: Language, version: str
) -> Clip:
    """Measure the half-phones of a part of a recording, whose sound is `audio`."""
    span, first, utterance, edges = part
    marks = analysis.marks[slice(*analysis.marks.searchsorted(span))] - span.start
    gain = round(LEVEL - Envelope.of(audio).level, 2)
    levelled = Audio(audio.samples * np.float32(amplitude(gain)), audio.rate)
    contexts = describe(utterance, language)
    spans = _halves(edges, contexts)
    if (lengths := np.diff(spans)).max() > _LONGEST_UNIT:
        time = span.start + spans[lengths.argmax(), 0]
        raise EntonaError(
            "The phone at {time:.1f} s is far too long; correct its labels.", time=time
        )
    return Clip(
        part,
        span.length == analysis.duration,
        digest(repr((version, span, utterance, edges.tolist(), marks.tolist()))),
        gain,
        (marks * audio.rate).astype("<f4"),
        np.rint(spans * audio.rate).astype(int),
        contexts,
        _pitch_at(pitch_trace(marks), spans[:, 0]),
        measure_cepstra(levelled, spans),
        np.repeat([phone.fit for phone in analysis.phones[first : first + len(edges) - 1]], 2),
        _unvoiced_fractions(utterance, marks, spans),
    )


def _halves(edges: Floats, contexts: Contexts) -> Floats:
    """Return each half-phone's start and end. The middle of a long pause is in neither half."""
    half = np.diff(edges) / 2
    half = np.where(contexts["phone"][::2] == 0, np.minimum(half, _PAUSE_EDGE), half)
    starts, ends = edges[:-1], edges[1:]
    second = np.where(contexts["phone"][::2] == 0, ends - half, starts + half)
    return np.column_stack([starts, starts + half, second, ends]).reshape(-1, 2)


def _pitch_at(pitch: Trace, times: Floats) -> Floats:
    if not len(pitch.times):
        return np.full(len(times), np.nan)
    nearest = np.abs(times[:, None] - pitch.times).argmin(1)
    voiced = np.abs(times - pitch.times[nearest]) < 0.75 / hertz(pitch.values[nearest])
    return np.where(voiced, pitch.shape[nearest], np.nan)


def _unvoiced_fractions(utterance: Utterance, marks: Floats, spans: Floats) -> Floats:
    """Return the unvoiced share of each half of a vowel or sonorant, as in creak or whisper."""
    needed = np.repeat([manner_of(phone.symbol) in SONORANTS for phone, _ in utterance.segments], 2)
    if len(marks) < 2:
        return needed.astype(float)
    voiced_so_far = np.r_[0, np.cumsum(np.diff(marks) * voiced_periods(marks))]
    voiced = np.diff(np.interp(spans, marks, voiced_so_far))[:, 0]
    return np.asarray(needed * (1 - voiced / np.maximum(np.diff(spans)[:, 0], 1e-6)))
