"""Forced alignment: where each phone of a transcript lies, by PocketSphinx's English model."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from engine.signal.resample import resample
from engine.speech.audio import Audio, Sound, mono
from engine.speech.errors import EntonaError
from engine.speech.phones import PAUSE, Phone, Phones

LONGEST = 90.0
"""Seconds. The decoder's memory grows with the square of the length."""

_RATE = 16_000
_FRAME = 0.01
_WINDOW_DELAY = 0.008  # a frame describes the middle of its 25.6 ms window, not its first 10 ms
_SHORTEST_PAUSE = 0.07  # less is the closure of a stop


class AlignedPhone(NamedTuple):
    """`word` is −1 for a pause. `fit` is the model's score for each frame; higher is better."""

    start: float
    end: float
    phone: Phone
    word: int
    fit: float


def align(
    sound: Sound, words: Sequence[Sequence[Phones]], model_phones: Mapping[str, str]
) -> list[AlignedPhone]:
    """Chooses among each word's pronunciations, and covers the audio with phones and pauses."""
    if sound.frames > LONGEST * sound.rate:
        raise EntonaError(f"Alignment takes up to {LONGEST:g} s of sound; split the recording.")
    import pocketsphinx

    audio = Audio.of(sound)
    decoder = pocketsphinx.Decoder(
        lm=None, dict=None, bestpath=False, loglevel="FATAL", beam=1e-80, wbeam=1e-60, pbeam=1e-80
    )
    entries = {}
    for index, variants in enumerate(words):
        # The model cannot hear stress, so of variants that differ only in that, the first stands.
        spelled = {" ".join(model_phones[p.symbol] for p in v): v for v in reversed(variants)}
        for number, (spelling, phones) in enumerate(spelled.items(), 1):
            name = f"w{index}" + (f"({number})" if number > 1 else "")
            entries[name] = index, phones
            decoder.add_word(name, spelling, False)
    found = _decode(decoder, _pcm(audio), " ".join(f"w{i}" for i in range(len(words))))
    phones_found = [phone for word in found for phone in _phones_of(word, entries)]
    if {phone.word for phone in phones_found} - {-1} != set(range(len(words))):
        raise _mismatch()
    return _tidied(phones_found, audio.duration)


def _mismatch() -> EntonaError:
    return EntonaError("The transcript does not match the sound; correct the text.")


def _pcm(audio: Audio) -> bytes:
    samples = resample(mono(audio.samples), audio.rate, _RATE)
    samples = samples - samples.mean()
    # The model has never heard digital silence.
    dither = np.random.default_rng(0).normal(0, 2, len(samples))
    return bytes((samples * (16_000 / max(np.abs(samples).max(), 1e-4)) + dither).astype("<i2"))


def _decode(decoder: Any, pcm: bytes, text: str) -> Any:
    def listen() -> None:
        decoder.start_utt()
        decoder.process_raw(pcm, full_utt=True)
        decoder.end_utt()

    try:
        decoder.set_align_text(text)
        listen()
        decoder.set_alignment()  # the first pass finds words, and the second their phones
        listen()
    except RuntimeError as error:
        raise _mismatch() from error
    return decoder.get_alignment()


def _phones_of(word: Any, entries: dict[str, tuple[int, Phones]]) -> list[AlignedPhone]:
    index, phones = entries.get(word.name, (-1, (PAUSE,)))
    return [
        AlignedPhone(
            round(found.start * _FRAME + _WINDOW_DELAY, 3),
            round((found.start + found.duration) * _FRAME + _WINDOW_DELAY, 3),
            phone,
            index,
            found.score / max(found.duration, 1),
        )
        for found, phone in zip(word, phones, strict=False)
    ]


def _tidied(phones: list[AlignedPhone], duration: float) -> list[AlignedPhone]:
    """Runs of pauses as one, very short pauses given to the next phone, and both ends reached."""
    tidy = [phones[0]._replace(start=0.0)]
    for phone in phones[1:]:
        last = tidy[-1]
        brief = last.end - last.start < _SHORTEST_PAUSE and len(tidy) > 1
        if last.word < 0 and (phone.word < 0 or brief):
            tidy[-1] = phone._replace(start=last.start)
        else:
            tidy.append(phone)
    tidy[-1] = tidy[-1]._replace(end=duration)
    return tidy
