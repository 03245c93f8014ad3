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
from engine.synthesis.phrases import as_recorded
from engine.synthesis.select import select_units
from engine.synthesis.targets import targets_for
from engine.text.language import load_language
from engine.text.normalise import left_out
from engine.text.sentences import split_sentences
from engine.text.transcribe import NothingToSayError, transcribe
from engine.voice.voice import Voice


def synthesize(text: str, voice: Voice, notify: Notify) -> Typed:
    utterance = as_recorded(transcribe(text, voice.language, voice.habits, notify), voice)
    targets = targets_for(utterance, voice, notify)
    return Typed(utterance, voice, select_units(targets, kept={}))


def type_text(
    text: str, voice: Voice, notify: Notify, progress: Progress = ignore
) -> list[Sentence]:
    """A sentence for each one in `text` that has something to say."""
    sentences, silent = [], []
    parts = split_sentences(text, voice.language)
    for done, part in enumerate(parts, 1):
        try:
            sentences.append(Sentence(synthesize(part, voice, notify)))
        except NothingToSayError:
            silent.append(part)
        progress(done / len(parts))
    if not sentences:
        raise NothingToSayError(text)
    if silent:
        notify(left_out(" ".join(silent)))
    return sentences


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
