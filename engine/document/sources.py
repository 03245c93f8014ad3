"""Making sentences: from text by synthesis, and from audio files with whatever labels they have."""

from pathlib import Path

from engine.analysis.acoustics import Acoustics
from engine.analysis.speech import Speech
from engine.corpus.labelling import label_from_transcript
from engine.document.labelling.files import checksum, labels_in, read_locks, with_marks_of
from engine.document.model import Recorded, Sentence, Typed
from engine.formats.annotations import files_beside
from engine.formats.audio import open_audio
from engine.speech.errors import EntonaError, Notify, Progress, ignore
from engine.speech.tiers import Labels, Span
from engine.synthesis.finish import FINISH, Finish
from engine.synthesis.method import Method
from engine.synthesis.phrases import as_recorded
from engine.synthesis.select import select_units
from engine.synthesis.targets import targets_for
from engine.text.language import Language, load_language
from engine.text.lexicon import pronunciations
from engine.text.normalise import left_out, spoken_words
from engine.text.sentences import split_sentences
from engine.text.transcribe import NothingToSayError, transcribe
from engine.voice.voice import Voice


def synthesize(
    text: str, voice: Voice, notify: Notify, finish: Finish = FINISH, method: Method | None = None
) -> Typed:
    utterance = as_recorded(transcribe(text, voice.language, voice.habits, notify), voice)
    targets = targets_for(utterance, voice, notify)
    units = select_units(targets, kept={}, method=method)
    return Typed(utterance, voice, units, finish)


def type_text(
    text: str, voice: Voice, notify: Notify, progress: Progress = ignore
) -> list[Sentence]:
    sentences, parts = [], spoken_sentences(text, voice.language, notify)
    for done, part in enumerate(parts, 1):
        sentences.append(Sentence(synthesize(part, voice, notify)))
        progress(done / len(parts))
    return sentences


def spoken_sentences(text: str, language: Language, notify: Notify) -> list[str]:
    """Those in `text` that have something to say. The others are reported."""
    spoken, silent = list[str](), list[str]()
    for part in split_sentences(text, language):
        words = spoken_words(part, language, ignore)
        (spoken if any(pronunciations(w.text, language) for w in words) else silent).append(part)
    if not spoken:
        raise NothingToSayError(text)
    if silent:
        notify(left_out(" ".join(silent)))
    return spoken


def open_recording(
    path: Path,
    notify: Notify,
    progress: Progress = ignore,
    *,
    align: bool = True,
    text: str = "",
    language: str = "en",
) -> Recorded:
    """With the label files beside it; or else aligned with the transcript beside it, or `text`.

    A recording that has neither, or whose labels cannot be used, is divided at its pauses.
    """
    acoustics, files = Acoustics(open_audio(path), progress=progress), files_beside(path, notify)
    labels = labels_in(files, acoustics, notify)
    text = (labels.transcript() or files.transcript) if labels else (files.transcript or text)
    if labels is None and align and text:
        try:
            labels = label_from_transcript(acoustics.sound, text, load_language(language), notify)
        except EntonaError as error:
            notify(f"Opened {path.name} without labels. {error}")
    labels = labels or Labels(Span(0, acoustics.duration), (acoustics.envelope.speech_tier(),))
    speech = Speech(with_marks_of(files, acoustics), labels)
    return Recorded(path.resolve(), text, speech, read_locks(path, notify), checksum(files))
