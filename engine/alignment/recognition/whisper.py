"""Running Whisper on windows of at most 30 s, in the child process."""

import os
from concurrent.futures import ThreadPoolExecutor
from functools import lru_cache
from itertools import groupby
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from engine.alignment.recognition.speech_detection import RATE
from engine.speech.arrays import Samples
from engine.speech.errors import EntonaError, shorten

WINDOW_SECONDS = 30.0
_TIMESTAMP_SECONDS = 0.02
_MOST_CORES, _MOST_WINDOWS = 8, 4
_BEAM_SIZE = 3
_NUMERALS = frozenset("0123456789%$£€")
_NO_SPEECH, _PERHAPS_NO_SPEECH, _CLEAR_LANGUAGE = 0.6, 0.3, 0.8  # probabilities
_CONFIDENT_TEXT = -0.6  # mean log probability of the tokens


class Segment(NamedTuple):
    """Text between two of Whisper's timestamps, in seconds. `end` is None if it was cut short."""

    text: str
    start: float
    end: float | None

    def shifted(self, seconds: float) -> "Segment":
        end = None if self.end is None else self.end + seconds
        return Segment(self.text, self.start + seconds, end)


def supported_languages(folder: Path) -> list[str]:
    """Load the model, and return Whisper's codes for the languages that it knows."""
    model = _load(folder)
    known = model.hf_tokenizer.token_to_id
    return [code for code in model.supported_languages if known(f"<|{code}|>") is not None]


def language_probabilities(folder: Path, samples: Samples) -> dict[str, float]:
    model = _load(folder).model
    if not model.is_multilingual:
        return {"en": 1.0}
    found = model.detect_language(_encode(folder, samples.tobytes()))[0]
    return {token.strip("<|>"): probability for token, probability in found}


def windows_at_once() -> int:
    """Return how many windows to run together. A core each is twice as fast as two for one."""
    return min(_cores(), _MOST_WINDOWS)


def _cores() -> int:
    from joblib import cpu_count

    asked = os.environ.get("OMP_NUM_THREADS", "")
    return max(int(asked), 1) if asked.isdecimal() else min(int(cpu_count()), _MOST_CORES)


def transcribe_each(
    folder: Path, windows: list[tuple[Samples, bool]], language: str
) -> list[list[Segment]]:
    """Return what `transcribe` does for each pair of samples and `is_speech`, in parallel."""
    _tokenizer(folder, language)  # loads the model once, before the threads need it
    with ThreadPoolExecutor(len(windows)) as threads:
        return list(threads.map(lambda w: transcribe(folder, w[0], language, w[1]), windows))


def transcribe(folder: Path, samples: Samples, language: str, is_speech: bool) -> list[Segment]:
    """Return what is said, or nothing if Whisper judges that the sound is not speech.

    Unless the detector is certain that it `is_speech`, Whisper must be. There is no sampling, so
    the result is repeatable, and no earlier text, which would let an error repeat itself.
    """
    tokenizer, suppressed = _tokenizer(folder, language)
    # It writes words such as "Thank you" for music, but then it cannot tell their language.
    if not is_speech and max(language_probabilities(folder, samples).values()) < _CLEAR_LANGUAGE:
        return []
    result = _load(folder).model.generate(
        _encode(folder, samples.tobytes()),
        [tokenizer.sot_sequence],
        beam_size=_BEAM_SIZE,
        suppress_tokens=suppressed,
        return_scores=True,
        return_no_speech_prob=True,
    )[0]
    if is_speech:
        rejected = result.no_speech_prob > _NO_SPEECH and result.scores[0] < _CONFIDENT_TEXT
    else:
        rejected = result.no_speech_prob > _PERHAPS_NO_SPEECH
    return [] if rejected else _segments(result.sequences_ids[0], tokenizer)


def _segments(tokens: list[int], tokenizer: Any) -> list[Segment]:
    segments, start, text = [], 0.0, ""
    for is_time, group in groupby(tokens, lambda token: token >= tokenizer.timestamp_begin):
        if not is_time:
            text = " ".join(tokenizer.decode(list(group)).replace("\ufffd", "").split())
            continue
        times = [(token - tokenizer.timestamp_begin) * _TIMESTAMP_SECONDS for token in group]
        if text:
            segments.append(Segment(text, start, times[0]))
        start, text = times[-1], ""
    return [*segments, Segment(text, start, None)] if text else segments


@lru_cache(1)
def _load(folder: Path) -> Any:
    from faster_whisper import WhisperModel
    from faster_whisper.feature_extractor import FeatureExtractor

    workers = windows_at_once()
    try:
        model = WhisperModel(
            str(folder),
            "cpu",
            compute_type="int8",
            cpu_threads=_cores() // workers,
            num_workers=workers,
        )
    except Exception as error:  # the tokenizer raises plain Exceptions
        raise EntonaError(
            "The model in {folder} cannot be loaded ({error}); replace that folder, or delete it "
            "if Entona downloaded it.",
            folder=folder,
            error=shorten(str(error), 200),
        ) from error
    model.feature_extractor = FeatureExtractor(model.model.n_mels)
    return model


@lru_cache(_MOST_WINDOWS)
def _encode(folder: Path, samples: bytes) -> Any:
    """Run the encoder, which is the slow half, once for both detecting and transcribing."""
    model = _load(folder)
    window = np.zeros(round(WINDOW_SECONDS * RATE), np.float32)
    sound = np.frombuffer(samples, np.float32)[: len(window)]
    window[: len(sound)] = sound
    return model.encode(model.feature_extractor(window, padding=0))


@lru_cache(4)
def _tokenizer(folder: Path, language: str) -> tuple[Any, list[int]]:
    """Return the tokenizer, and the tokens that Whisper may not write."""
    from faster_whisper.tokenizer import Tokenizer
    from faster_whisper.transcribe import get_suppressed_tokens

    model = _load(folder)
    tokenizer = Tokenizer(model.hf_tokenizer, model.model.is_multilingual, "transcribe", language)
    # Without these it spells numbers out as they were said, which is what the aligner needs.
    texts = model.hf_tokenizer.decode_batch([[token] for token in range(tokenizer.eot)])
    numerals = [token for token, text in enumerate(texts) if _NUMERALS.intersection(text)]
    return tokenizer, list(get_suppressed_tokens(tokenizer, [-1, *numerals]))
