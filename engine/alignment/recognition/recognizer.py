"""Transcribing a recording: find the speech, run Whisper on a window of it, check, and go on."""

from collections import Counter, deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

import numpy as np

from engine.alignment.recognition import whisper
from engine.alignment.recognition.models import (
    DEFAULT_MODEL,
    RecognitionModel,
    find_model,
    prepare_model,
)
from engine.alignment.recognition.review import Passage, review
from engine.alignment.recognition.speech_detection import (
    RATE,
    SpeechSpan,
    certain_or_all,
    even_out_level,
    find_speech,
    read_mono,
    speech_probabilities,
)
from engine.alignment.recognition.spelling import join_affixes
from engine.formats.worker_process import WorkerProcess
from engine.speech.arrays import Samples
from engine.speech.audio import Sound
from engine.speech.errors import EntonaError, Progress, ignore
from engine.speech.transcript import Transcript, Turn
from engine.text.language import load_language

Result = TypeVar("Result")

# In seconds.
_MARGIN = 0.3  # of sound that is kept on either side of speech
_LONGEST_WINDOW = whisper.WINDOW_SECONDS - 2 * _MARGIN
_LONGEST_PAUSE = 8.0  # within a window, so that no turn reaches across a piece of music
_NATURAL_PAUSE = 1.5
_SECONDS_PER_RETRY = 15.0  # of recording; this bounds the time spent on hopeless sound

_FIRST_RETRIES = 4
_LEVEL_TOLERANCE = 3.0  # about 10 dB

_LANGUAGE_WINDOWS = 3  # at most this many are heard before the language is decided
_SURE_OF_LANGUAGE = 0.85
_WHISPER_CODES = {"cmn": "zh", "jv": "jw", "nb": "no"}  # where they differ from Entona's

_idle_worker: deque[WorkerProcess] = deque(maxlen=1)
"""The last call's child process, with its model loaded. Calls that overlap each have their own."""


def recognize(
    sound: Sound,
    model: RecognitionModel | str | Path = DEFAULT_MODEL,
    language: str | None = None,
    progress: Progress = ignore,
    on_turn: Callable[[Turn], None] = ignore,
) -> Transcript:
    """Transcribe a sound into turns with rough times, giving each to `on_turn` as it is found.

    This never downloads: call `prepare_model` first. With no `language` it is detected, and the
    transcript's is "" if there was no speech or Entona does not know the language.

    The model runs in a child process, which is killed if `progress` or `on_turn` raises.
    Otherwise it stays for the next call, until `unload_model`.
    """
    if not isinstance(model, RecognitionModel):
        model = find_model(model)
    code = load_language(language).code if language else ""
    if model.needs_download:
        raise EntonaError(
            "The model {name} is not on this computer; download it first.", name=model.name
        )
    prepare_model(model, lambda _: progress(0))
    turns = []
    with _borrow_worker() as worker:
        recognition = _Recognition(sound, model, code, progress, worker)
        for turn in recognition.turns():
            turns.append(turn)
            on_turn(turn)
        progress(1.0)
    return Transcript(tuple(turns), code or (_entona_code(recognition.language) if turns else ""))


def unload_model() -> None:
    """Free the memory of the model that `recognize` last used."""
    with suppress(IndexError):
        _idle_worker.pop().close()


@contextmanager
def _borrow_worker() -> Iterator[WorkerProcess]:
    try:
        worker = _idle_worker.pop()
    except IndexError:
        worker = WorkerProcess()
    try:
        yield worker
    except BaseException:
        worker.close()
        raise
    unload_model()
    _idle_worker.append(worker)


def _entona_code(whisper_code: str) -> str:
    code = next((ours for ours, its in _WHISPER_CODES.items() if its == whisper_code), whisper_code)
    try:
        return load_language(code).code
    except EntonaError:
        return ""


@dataclass(frozen=True, eq=False)
class _Window:
    """Speech that Whisper has yet to hear, of at most 30 s."""

    spans: list[SpeechSpan]


class _Recognition:
    """The state of one call of `recognize`. `language` is Whisper's code."""

    def __init__(
        self,
        sound: Sound,
        model: RecognitionModel,
        code: str,
        progress: Progress,
        worker: WorkerProcess,
    ) -> None:
        self._sound, self._model, self._progress = sound, model, progress
        self._worker = worker
        self._duration = sound.frames / sound.rate
        self._position, self._retries = 0.0, 0
        self._batch_size = whisper.windows_at_once()
        self._pending: list[SpeechSpan] = []
        self._speech = find_speech(
            sound, lambda samples: self._call(speech_probabilities, samples), self._on_read
        )
        self.language = self._whisper_code(code) if code else ""

    def turns(self) -> Iterator[Turn]:
        """Transcribe several windows at a time, and hear again what does not pass review."""
        self.language = self.language or self._detect_language()
        queue: list[_Window | Turn] = []  # in order of time
        while batch := self._next_batch(queue):
            for window, passages in zip(batch, self._transcribe(batch), strict=True):
                index = queue.index(window)
                queue[index : index + 1] = self._turns_and_retries(window, passages)
            while queue and isinstance(turn := queue[0], Turn):
                del queue[0]
                yield turn
            waiting = (each.spans[0].start for each in queue if isinstance(each, _Window))
            self._position = max(self._position, next(waiting, batch[-1].spans[-1].end))

    def _next_batch(self, queue: list[_Window | Turn]) -> list[_Window]:
        """Return the queue's first windows, having added new ones if it has too few."""
        windows, size = [each for each in queue if isinstance(each, _Window)], self._batch_size
        while len(windows) < size and (spans := self._window(0)):
            del self._pending[: len(spans)]
            windows.append(_Window(spans))
            queue.append(windows[-1])
        return windows[:size]

    def _turns_and_retries(self, window: _Window, passages: list[Passage]) -> list[_Window | Turn]:
        """Keep the passages up to the first doubtful one, and make new windows of the rest."""
        kept, most_spans = len(passages), None
        if self._retries < _FIRST_RETRIES + window.spans[0].start / _SECONDS_PER_RETRY:
            kept, most_spans = _plan_retry(passages, len(window.spans))
            self._retries += kept < len(passages)
        rest = _rejoin(passages[kept:], window.spans)
        parts = (rest[:most_spans], rest[most_spans:]) if most_spans else (rest,)
        turns = (passage.as_turn() for passage in passages[:kept] if passage.text)
        return [*turns, *(_Window(spans) for spans in parts if spans)]

    def _window(self, first: int) -> list[SpeechSpan]:
        """Return as many pending spans from number `first` on as fit into a window."""
        spans: list[SpeechSpan] = []
        while span := self._span(first + len(spans)):
            speech = certain_or_all(spans)
            if speech and span.start - speech[-1].end > _LONGEST_PAUSE:
                break
            if spans and span.end - spans[0].start > _LONGEST_WINDOW:
                # A span that was divided for its length may end inside a word.
                if span.start == spans[-1].end and spans[-1].start > spans[-2].end:
                    spans.pop()
                break
            spans.append(span)
        return spans

    def _span(self, number: int) -> SpeechSpan | None:
        if number == len(self._pending) and (span := next(self._speech, None)):
            self._pending.append(span)
        return self._pending[number] if number < len(self._pending) else None

    def _read(self, spans: list[SpeechSpan]) -> tuple[float, Samples]:
        """Return the window's start and its samples, with long gaps in the speech silenced.

        Short pauses and small changes of level are left alone, as Whisper then errs less.
        """
        start = max(0.0, spans[0].start - _MARGIN)
        samples = read_mono(self._sound, start, min(self._duration, spans[-1].end + _MARGIN))
        times = start + np.arange(len(samples)) / RATE
        gain = np.zeros(len(samples), np.float32)
        for span, following in zip(spans, [*spans[1:], spans[-1]], strict=True):
            end = following.end if following.start - span.end < _NATURAL_PAUSE else span.end
            inside = np.minimum(times - span.start, end - times) + _MARGIN
            np.maximum(gain, np.minimum(3 * inside / _MARGIN, 1), out=gain)  # fades in and out
        return start, even_out_level(samples, _LEVEL_TOLERANCE) * gain

    def _transcribe(self, windows: list[_Window]) -> Iterator[list[Passage]]:
        sounds = [self._read(window.spans) for window in windows]
        requests = [
            (samples, any(span.certain for span in window.spans))
            for window, (_, samples) in zip(windows, sounds, strict=True)
        ]
        results = self._call(whisper.transcribe_each, self._model.folder, requests, self.language)
        for window, (start, _), found in zip(windows, sounds, results, strict=True):
            if self.language == "en":
                found = [segment._replace(text=join_affixes(segment.text)) for segment in found]
            segments = [segment.shifted(start) for segment in found]
            yield (
                review(segments, window.spans)
                if found
                else [Passage("", window.spans, doubtful=False)]
            )

    def _detect_language(self) -> str:
        """Add up the evidence of the first windows, each weighted by how much speech it has."""
        votes: Counter[str] = Counter()
        first = 0
        for _ in range(_LANGUAGE_WINDOWS):
            if not (spans := self._window(first)):
                break
            first += len(spans)
            seconds = sum(span.duration * (1 if span.certain else 0.1) for span in spans)
            found = self._call(
                whisper.language_probabilities, self._model.folder, self._read(spans)[1]
            )
            votes.update({code: round(1000 * seconds * each) for code, each in found.items()})
            if seconds > 5 and max(found.values()) > _SURE_OF_LANGUAGE:
                break
        return votes.most_common(1)[0][0] if votes else ""

    def _whisper_code(self, code: str) -> str:
        base = code.partition("-")[0]
        wanted = _WHISPER_CODES.get(base, base)
        if wanted not in self._call(whisper.supported_languages, self._model.folder):
            raise EntonaError(
                "The model {name} cannot transcribe the language “{code}”; choose another model "
                "or language, or give a transcript.",
                name=self._model.name,
                code=code,
            )
        return wanted

    def _on_read(self, time: float) -> None:
        """Count reading through music or silence as progress, all but the next batch's length."""
        ahead = (self._batch_size + 1) * whisper.WINDOW_SECONDS
        self._position = max(self._position, time - ahead)

    def _call(self, function: Callable[..., Result], *arguments: object) -> Result:
        def report() -> None:
            self._progress(self._position / self._duration if self._duration else 0.0)

        report()
        return self._worker.call(function, *arguments, on_wait=report)


def _plan_retry(passages: list[Passage], span_count: int) -> tuple[int, int | None]:
    """Return how many passages to keep, and how many spans the next window may hold at most."""
    kept = next((index for index, each in enumerate(passages) if each.doubtful), len(passages))
    if kept:
        return kept, None
    if span_count == 1:  # the same window would give the same text
        return len(passages), None
    doubtful = len(passages[0].spans)
    alone = doubtful < span_count and not passages[0].text
    return 0, doubtful if alone else max(1, doubtful // 2)


def _rejoin(passages: list[Passage], spans: list[SpeechSpan]) -> list[SpeechSpan]:
    """Return the window's spans from the start of the first of these passages."""
    if not passages:
        return []
    start = passages[0].spans[0].start
    return [span._replace(start=max(start, span.start)) for span in spans if span.end > start]
