"""A recording's sound: opening it for analysis, standing in for it, and choosing its stream."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

import numpy as np

from engine.analysis.acoustics import Acoustics
from engine.analysis.envelope import STEP, Envelope
from engine.analysis.speech import Speech
from engine.document.clips import clips_of
from engine.document.model import Document, RecordedSource, Sentence
from engine.formats.audio import AudioSelection, open_audio
from engine.formats.audio.fingerprint import fingerprint
from engine.speech.errors import EntonaError, Notify, Progress, part_of
from engine.speech.missing_sound import MissingAudioError, MissingSound
from engine.speech.tiers import IntervalTier, Labels, Span, Tier

_DECODING_SHARE = 0.8  # of the time that opening a compressed file takes


def open_acoustics(
    path: Path, notify: Notify, progress: Progress, selection: AudioSelection
) -> tuple[Acoustics, str]:
    """Decode a recording, and return it with its level measured, and its fingerprint."""
    decoded = 0.0

    def decoding(done: float) -> None:
        nonlocal decoded
        progress(decoded := _DECODING_SHARE * done)

    sound, middle = open_audio(path, notify, decoding, selection), (decoded + 1) / 2
    identity = fingerprint(path, sound, selection, part_of(progress, decoded, middle))
    return Acoustics(sound, progress=part_of(progress, middle, 1)), identity


def stand_in(sound: MissingSound) -> Acoustics:
    """Return the measurements of a missing sound, without analysing its silence."""
    hop = round(STEP * sound.rate)
    zeros = np.zeros(-(-sound.frames // hop), np.float32)
    envelope = Envelope(zeros, zeros, zeros, hop, sound.rate, sound.frames)
    acoustics = Acoustics(sound, envelope=envelope)
    acoustics.recall(np.empty(0))
    return acoustics


def require_sound(recordings: Iterable[RecordedSource]) -> None:
    """Raise `MissingAudioError` if silence stands in for any of these recordings."""
    for recording in recordings:
        if isinstance(sound := recording.speech.sound, MissingSound):
            raise MissingAudioError(recording.path, sound.problem.message)


def require_heard_sound(sentences: Iterable[Sentence]) -> None:
    """Raise `MissingAudioError` if the sentences would play a part of a missing recording."""
    clips = (clip for each in sentences for clip in clips_of(each.source))
    require_sound(clip.recording for clip in clips if not clip.is_cut)


def with_selection(
    source: RecordedSource,
    document: Document,
    selection: AudioSelection,
    notify: Notify,
    progress: Progress,
) -> RecordedSource:
    """Return one of the document's recordings with another stream or channel, and the same labels.

    Corrected pitch marks are dropped, as they belong to the old sound. A recording that is only
    divided at its pauses, and has no edits, is divided again.
    """
    require_sound([source])
    users = [each for each in document.sentences if source in each.source.recordings]
    if any(clip.replacement for each in users for clip in clips_of(each.source)):
        raise EntonaError(
            "Its replaced words were fitted to the present sound; restore them first."
        )
    acoustics, identity = open_acoustics(source.path, notify, progress, selection)
    span, labels = Span(0, acoustics.duration), source.speech.labels
    is_edited = any(each.edits or each.versions for each in users)
    is_in_use = source.is_corrected or source.label_files or is_edited
    if [tier.name for tier in labels.tiers] == ["speech"] and not is_in_use:
        labels = Labels(span, (acoustics.envelope.speech_tier(),))
    labels = labels.within(span) if span.end < labels.span.end else extended_labels(labels, span)
    speech = Speech(acoustics.with_ranges(source.speech.acoustics.ranges), labels)
    return replace(source, speech=speech, selection=selection, fingerprint=identity)


def extended_labels(labels: Labels, span: Span) -> Labels:
    """Pad the tiers to the end of `span` with a blank interval. The others keep their indices."""

    def extended(tier: Tier) -> Tier:
        if not isinstance(tier, IntervalTier) or tier.edges[-1] >= span.end:
            return tier
        confidence = None if tier.confidence is None else np.append(tier.confidence, 1.0)
        edges = np.append(tier.edges, span.end)
        return IntervalTier(tier.name, edges, (*tier.labels, ""), confidence)

    return Labels(span, tuple(map(extended, labels.tiers)))
