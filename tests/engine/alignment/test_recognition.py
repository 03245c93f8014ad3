"""Recognition with the real openai/whisper-tiny, and the checks on what Whisper writes."""

import json
import os
import shutil

import numpy as np
import pytest
from safetensors.numpy import load_file, save_file

from engine.alignment.recognition import recognizer, whisper
from engine.alignment.recognition.models import find_model, prepare_model
from engine.alignment.recognition.recognizer import recognize, unload_model
from engine.alignment.recognition.review import review
from engine.alignment.recognition.speech_detection import SpeechSpan, find_speech, read_mono
from engine.alignment.recognition.spelling import join_affixes
from engine.alignment.recognition.whisper import Segment
from engine.formats.worker_process import WorkerProcess
from engine.signal.resample import resample
from engine.speech.audio import Audio
from engine.speech.errors import EntonaError
from engine.speech.transcript import Transcript
from tests.recognition_support import RATE, applause, music, word_errors, words_of
from tests.support import typed_take

SENTENCES = (
    "The children walked to school early in the morning.",
    "My brother bought twenty five tickets for the game.",
    "Please open the window before you leave the house.",
    "We will meet again at the station next week.",
)


class CancelledError(Exception):
    pass


@pytest.fixture(scope="module")
def speech():
    sounds = [typed_take(text).sound for text in SENTENCES]
    return [read_mono(sound, 0, sound.frames / sound.rate) for sound in sounds]


def audio_of(*parts):
    samples = np.concatenate(parts)
    samples = samples + np.random.default_rng(0).normal(0, 3e-5, len(samples))
    return Audio(samples.astype(np.float32)[:, None], RATE)


def pause(seconds):
    return np.zeros(round(seconds * RATE))


def error_rate(transcript, *sentences):
    said = words_of(" ".join(sentences))
    return word_errors(said, words_of(transcript.text)) / len(said)


def test_speech_is_transcribed_in_its_place_and_music_is_not(whisper_tiny, speech):
    parts = [music(4), pause(0.5), speech[0], pause(1), 0.02 * speech[1], pause(1), music(12)]
    parts += [pause(0.5), speech[2], pause(0.5), applause(5), pause(0.5), speech[3]]
    edges = np.cumsum([0, *map(len, parts)]) / RATE
    turns, shares = [], []
    transcript = recognize(audio_of(*parts), whisper_tiny, None, shares.append, turns.append)
    assert transcript.language == "en"
    assert error_rate(transcript, *SENTENCES) <= 0.1
    assert "twenty" in transcript.text.lower()
    assert tuple(turns) == transcript.turns
    assert shares == sorted(shares)
    assert shares[-1] == 1
    for turn in turns:
        assert np.abs(edges[[2, 4, 8, 12]] - turn.start).min() < 1
        assert np.abs(edges[[3, 5, 9, 13]] - turn.end).min() < 1
        assert not turn.start < edges[6] + 6 < turn.end


def test_nothing_is_heard_where_nobody_speaks(whisper_tiny):
    noise = np.random.default_rng(1).normal(0, 0.05, 5 * RATE)
    sound = audio_of(pause(3), music(10), pause(2), applause(6), pause(2), noise)
    assert recognize(sound, whisper_tiny) == Transcript()
    for frames in (0, 1, RATE):
        silence = Audio(np.zeros((frames, 2), np.float32), 44_100)
        assert recognize(silence, whisper_tiny, "en") == Transcript((), "en")


def test_whisper_rejects_music_that_the_detector_lets_through(whisper_tiny, monkeypatch):
    monkeypatch.setattr(recognizer, "find_speech", lambda *_: iter([SpeechSpan(0, 6, False)]))
    assert not recognize(audio_of(music(6)), whisper_tiny, "en")


def test_the_model_stays_loaded_until_a_call_is_cancelled(whisper_tiny, speech, monkeypatch):
    stereo = resample(np.stack([speech[0], -speech[0]], axis=1), RATE, 44_100)
    sound, children, call = Audio(stereo, 44_100), set(), WorkerProcess.call

    def note_child(worker, *arguments, **options):
        children.add(call(worker, os.getpid))
        return call(worker, *arguments, **options)

    def cancel(_):
        raise CancelledError

    monkeypatch.setattr(WorkerProcess, "call", note_child)
    first = recognize(sound, whisper_tiny, "en-US")
    assert error_rate(first, SENTENCES[0]) <= 0.12
    with pytest.raises(CancelledError):
        recognize(sound, whisper_tiny, "en", on_turn=cancel)
    assert len(children) == 1
    if os.name == "posix":
        with pytest.raises(ProcessLookupError):
            os.kill(*children, 0)
    assert recognize(sound, whisper_tiny, "en") == first


def test_a_variety_keeps_its_code_and_an_unknown_language_is_refused(whisper_tiny):
    assert recognize(audio_of(pause(1)), whisper_tiny, "es-MX").language == "es-419"
    with pytest.raises(EntonaError, match="cannot transcribe the language “eo”"):
        recognize(audio_of(pause(1)), whisper_tiny, "eo")


def test_recognition_never_downloads():
    with pytest.raises(EntonaError, match="download it first"):
        recognize(audio_of(pause(1)), "base")


def test_a_folder_of_half_precision_shards_with_128_mel_bins_is_converted_once(
    whisper_tiny_download, speech, tmp_path
):
    folder = tmp_path / "módel"
    shutil.copytree(whisper_tiny_download, folder, ignore=shutil.ignore_patterns("*.safetensors"))
    weights = load_file(whisper_tiny_download / "model.safetensors")
    # The layer that reads 80 mel bins now reads each from the nearest of 128.
    wide = np.zeros((384, 128, 3), np.float32)
    wide[:, np.rint(np.arange(1, 81) * 129 / 81 - 1).astype(int)] = weights[
        "model.encoder.conv1.weight"
    ]
    weights["model.encoder.conv1.weight"] = wide
    index = {name: f"model-0000{i % 2 + 1}-of-00002.safetensors" for i, name in enumerate(weights)}
    for shard in set(index.values()):
        part = {name: weights[name].astype(np.float16) for name in index if index[name] == shard}
        save_file(part, folder / shard)
    (folder / "model.safetensors.index.json").write_text(json.dumps({"weight_map": index}))
    model = find_model(folder)
    assert (model.needs_download, model.is_ready) == (False, False)
    assert error_rate(recognize(audio_of(speech[2]), folder, "en"), SENTENCES[2]) <= 0.25
    assert find_model(folder).is_ready
    unload_model()

    (folder / shard).write_bytes(b"cut short")
    with pytest.raises(EntonaError, match="damaged or incomplete"):
        prepare_model(find_model(folder))
    (model.folder / "model.bin").write_bytes(b"cut short")
    with pytest.raises(EntonaError, match="cannot be loaded"):
        recognize(audio_of(speech[2]), model.folder, "en")


def test_a_long_recording_is_read_a_block_at_a_time():
    class Hour:
        rate, channels, frames, furthest = RATE, 1, 3600 * RATE, 0

        def read(self, start, stop):
            self.furthest = stop
            return np.zeros((stop - start, 1), np.float32)

    sound = Hour()
    spans = find_speech(sound, lambda samples: np.ones(len(samples) // 512))
    first, second = next(spans), next(spans)
    assert (first.start, first.end) == (0, second.start)
    assert max(first.duration, second.duration) <= 8
    assert sound.furthest < 40 * RATE


SPANS = [SpeechSpan(4.0 * number, 4.0 * number + 3, True) for number in range(4)]


def test_turns_are_moved_to_the_speech_and_text_without_speech_is_dropped():
    segments = [Segment(text, 4.0 * n - 0.5, 4.0 * n + 3.4) for n, text in enumerate(SENTENCES)]
    passages = review([*segments, Segment("Thank you.", 16, 29)], SPANS)
    assert passages == [(text, [span], False) for text, span in zip(SENTENCES, SPANS, strict=True)]


@pytest.mark.parametrize(
    "faulty",
    [
        pytest.param([(0, 0, 3)], id="stops early"),
        pytest.param([(1, 4, 7), (2, 8, 11), (3, 12, 15)], id="skips the first"),
        pytest.param([(0, 0, 3), (2, 8, 11), (3, 12, 15)], id="skips one"),
        pytest.param([(0, 0, 11), (3, 12, 15)], id="stretches one over three"),
        pytest.param([(0, 0, 3), (1, 4, 7), (1, 8, 11), (1, 12, 15)], id="repeats a sentence"),
        pytest.param([(0, 0, 3), (4, 4, 7), (2, 8, 11), (3, 12, 15)], id="loops"),
        pytest.param([(0, 0, 3), (4, 4, None)], id="loops to the end"),
    ],
)
def test_a_faulty_window_is_heard_again(faulty, monkeypatch):
    """Whisper makes these faults too rarely to provoke, so a stand-in makes each once."""
    texts, windows = [*SENTENCES, "and so " * 60], []

    def heard(spans):
        windows.append(spans)
        right = [(SPANS.index(span), span.start, span.end) for span in spans]
        return [Segment(texts[n], *times) for n, *times in (right if windows[1:] else faulty)]

    def answer(_, function, *arguments, **options):
        if function is whisper.supported_languages:
            return ["en"]
        return [heard(spans) for spans, _ in arguments[1]]

    monkeypatch.setattr(recognizer, "find_speech", lambda *_: iter(SPANS))
    monkeypatch.setattr(recognizer._Recognition, "_read", lambda _, spans: (0.0, spans))
    monkeypatch.setattr(WorkerProcess, "call", answer)
    monkeypatch.setattr("engine.alignment.recognition.models.RecognitionModel.is_ready", True)
    transcript = recognize(audio_of(pause(16)), "tiny", "en")
    assert [turn.text for turn in transcript.turns] == list(SENTENCES)


def test_a_loop_is_collapsed_but_words_that_are_really_repeated_stay():
    [passage] = review([Segment("I said " + "no no, " * 50, 0, 3)], SPANS[:1])
    assert len(passage.text) < 20
    [passage] = review([Segment("ba ba ba ba ba ba ba ba", 0, 3)], SPANS[:1])
    assert passage == ("ba ba ba ba ba ba ba ba", SPANS[:1], False)


def test_a_brief_segment_at_the_edge_of_a_span_is_kept():
    segments = [
        Segment("Well,", 0, 0.4),
        Segment("that is all.", 0.4, 2.6),
        Segment("Bye.", 2.6, 3),
    ]
    assert review(segments, SPANS[:1]) == [("Well, that is all. Bye.", SPANS[:1], False)]


def test_only_hyphens_that_the_dictionary_lacks_are_dropped():
    kept = "a long-term, blue-eyed co-op mother-in-law will re-sign twenty-five"
    assert join_affixes(f"Over-night {kept} child-like.") == f"Overnight {kept} childlike."
