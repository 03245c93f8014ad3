"""Making sentences: from text by synthesis, and from audio files with whatever labels they have."""

from pathlib import Path

from engine.analysis.acoustics import Acoustics
from engine.analysis.speech import Speech
from engine.corpus.labelling import label_from_transcript
from engine.document.model import Recorded, Sentence, Typed
from engine.formats.audio import open_audio
from engine.formats.files import beside, read_text
from engine.formats.textgrid import read_textgrid
from engine.speech.errors import EntonaError, Notify, Progress, ignore
from engine.speech.tiers import IntervalTier, Labels, Span
from engine.synthesis.select import select_units, targets_for
from engine.text.language import load_language
from engine.text.normalise import left_out
from engine.text.sentences import split_sentences
from engine.text.transcribe import NothingToSayError, transcribe
from engine.voice.voice import Voice

_LABEL_SLACK = 0.1  # seconds by which labels may outlast their sound without remark


def synthesize(text: str, voice: Voice, notify: Notify) -> Typed:
    utterance = transcribe(text, voice.language, voice.habits, notify)
    targets = targets_for(utterance, voice, notify)
    return Typed(utterance, voice, select_units(targets, voice, kept={}))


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
    path: Path, notify: Notify, progress: Progress = ignore, *, align: bool = True, text: str = ""
) -> Recorded:
    """With the TextGrid beside it; or else aligned with `text` or the text file beside it.

    A recording that has neither, or whose labels cannot be used, is divided at its pauses.
    """
    acoustics = Acoustics(open_audio(path), progress=progress)
    labels = None
    try:
        if grid := beside(path, ".TextGrid"):
            labels = _fitted(read_textgrid(grid, notify), acoustics, grid, notify)
            spoken = labels.words.spoken() if labels.words else []
            text = " ".join(" ".join(word.label for word in spoken).split())
        elif align and (text := text or _transcript(path)):
            labels = label_from_transcript(acoustics.sound, text, load_language("en"), notify)
    except EntonaError as error:
        notify(f"Opened {path.name} without labels. {error}")
        text = ""
    labels = labels or Labels(Span(0, acoustics.duration), (acoustics.envelope.speech_tier(),))
    return Recorded(path.resolve(), text, Speech(acoustics, labels))


def _transcript(audio: Path) -> str:
    file = beside(audio, ".txt")
    return " ".join(read_text(file).split()) if file else ""


def _fitted(labels: Labels, acoustics: Acoustics, path: Path, notify: Notify) -> Labels:
    """The labels, made to cover the sound exactly and to have an interval tier."""
    if labels.span.end > acoustics.duration + _LABEL_SLACK:
        notify(
            f"{path.name} runs to {labels.span.end:.2f} s, but its sound ends at "
            f"{acoustics.duration:.2f} s; the labels beyond that are left out."
        )
    labels = labels.within(Span(0, acoustics.duration))
    if any(isinstance(tier, IntervalTier) and not tier.pauses.all() for tier in labels.tiers):
        return labels
    return Labels(labels.span, (acoustics.envelope.speech_tier(), *labels.tiers))
