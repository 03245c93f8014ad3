"""Taking one recording into a voice: its audio, its labels and its half-phones."""

import shutil
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from engine.analysis.acoustics import Acoustics
from engine.analysis.trace import Trace, pitch_trace
from engine.corpus.labelling import align_transcript
from engine.corpus.layouts import Entry
from engine.formats.audio import open_audio, write_audio
from engine.formats.files import explained
from engine.formats.textgrid import write_textgrid
from engine.signal.resample import resample
from engine.speech.arrays import Floats, Ints
from engine.speech.audio import Audio, mono
from engine.speech.curve import amplitude, hertz
from engine.speech.errors import EntonaError, ignore
from engine.speech.marks import voiced_periods
from engine.speech.phones import SONORANTS, manner_of
from engine.speech.tiers import Span
from engine.speech.utterance import Utterance
from engine.text.language import Language
from engine.voice.contexts import Contexts, describe
from engine.voice.spectra import Cepstra, measure_cepstra
from engine.voice.voice import Recording

LEVEL = -22.0  # dB, of the loud parts of every recording
_LONGEST = 90.0  # seconds
_PAUSE_EDGE = 0.06  # seconds of a pause, next to the speech, that make its half


@dataclass(frozen=True)
class Measured:
    """The arrays have a row for each half-phone, but for `marks`, which is in frames."""

    recording: Recording
    utterance: Utterance
    marks: Floats
    spans: Ints
    contexts: Contexts
    pitch: Floats
    cepstra: Cepstra
    fit: Floats
    unvoiced: Floats


def measure(entry: Entry, language: Language, rate: int, folder: Path) -> Measured:
    """Also writes the recording and its TextGrid into `folder`."""
    audio, as_it_came = _load(entry.audio, rate)
    utterance, phones = align_transcript(audio, entry.text, language, ignore)
    edges = np.array([0, *(phone.end for phone in phones)])
    acoustics = Acoustics(audio)
    marks = acoustics.marks(Span(0, audio.duration))
    gain = round(LEVEL - acoustics.envelope.level, 2)
    levelled = Audio(audio.samples * np.float32(amplitude(gain)), rate)
    contexts = describe(utterance, language)
    spans = _halves(edges, contexts)

    file = entry.name + (entry.audio.suffix.lower() if as_it_came else ".flac")
    write_textgrid(folder / f"{entry.name}.TextGrid", utterance.labels(edges), short=True)
    if as_it_came:
        with explained(folder / file, "write"):
            shutil.copyfile(entry.audio, folder / file)
    else:
        write_audio(folder / file, [audio.samples], rate, 1)
    return Measured(
        Recording(file, entry.text, entry.domain, gain, len(marks)),
        utterance,
        marks * rate,
        np.rint(spans * rate).astype(int),
        contexts,
        _pitch_at(pitch_trace(marks), spans[:, 0]),
        measure_cepstra(levelled, spans),
        np.repeat([phone.fit for phone in phones], 2),
        _lack_of_voice(utterance, marks, spans),
    )


def _load(path: Path, rate: int) -> tuple[Audio, bool]:
    """Mono audio at `rate`, and whether the file is compressed and already just that."""
    sound = open_audio(path)
    if sound.frames > _LONGEST * sound.rate:
        raise EntonaError(f"It is longer than {_LONGEST:g} s; split it into sentences.")
    samples = resample(mono(Audio.of(sound).samples), sound.rate, rate)
    fits = (sound.rate, sound.channels) == (rate, 1) and path.suffix.lower() in (".opus", ".flac")
    if not fits:
        samples = samples / max(np.abs(samples).max(initial=0), 1)
    return Audio(samples[:, None], rate), fits


def _halves(edges: Floats, contexts: Contexts) -> Floats:
    """Start and end of each half-phone. The middle of a long pause belongs to neither half."""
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


def _lack_of_voice(utterance: Utterance, marks: Floats, spans: Floats) -> Floats:
    """The share of each half of a vowel or sonorant that has no cycles, as in creak or whisper."""
    needed = np.repeat([manner_of(phone.symbol) in SONORANTS for phone, _ in utterance.segments], 2)
    if len(marks) < 2:
        return needed.astype(float)
    voiced_so_far = np.r_[0, np.cumsum(np.diff(marks) * voiced_periods(marks))]
    voiced = np.diff(np.interp(spans, marks, voiced_so_far))[:, 0]
    return np.asarray(needed * (1 - voiced / np.maximum(np.diff(spans)[:, 0], 1e-6)))
