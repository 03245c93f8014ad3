"""Converting sentences and recordings to the form in which a project in a folder stores them."""

from collections.abc import Mapping
from dataclasses import astuple
from functools import lru_cache
from pathlib import Path
from typing import Literal
from weakref import WeakKeyDictionary

import numpy as np

from engine.analysis.trace import TIMBRE, Track
from engine.document.clips import ClipState, clips_of
from engine.document.model import (
    Edits,
    RecordedSource,
    Sentence,
    Source,
    SynthesizedSource,
)
from engine.document.replacements import Replacement
from engine.document.sources import is_pending
from engine.formats.audio.embedded import embedded
from engine.formats.files import (
    relative,
)
from engine.project.schema import (
    StoredClip,
    StoredClips,
    StoredEdits,
    StoredRecording,
    StoredReplacement,
    StoredTier,
    StoredTyped,
    StoredTypedReplacement,
)
from engine.signal.resynthesis import ResynthesisName
from engine.speech.phones import spell
from engine.speech.tiers import PointTier, Tier
from engine.synthesis.unit_selection.voice.store import installed_voices
from engine.synthesis.unit_selection.voice.voice import UnitVoice

_STATES: dict[ClipState, Literal["cut", "silenced"] | None] = {
    ClipState.HEARD: None,
    ClipState.CUT: "cut",
    ClipState.SILENCED: "silenced",
}
_STORED_REPLACEMENTS: WeakKeyDictionary[Replacement, StoredReplacement] = WeakKeyDictionary()


def stored_typed(sentence: Sentence, folder: Path) -> StoredTyped:
    stored = _typed(sentence.source, sentence.edits, folder)
    stored.id, stored.slot = sentence.id or None, sentence.slot
    stored.named_marks = list(sentence.marks) or None
    stored.resynthesis = _resynthesis(sentence)
    stored.versions = _versions(sentence.versions)
    return stored


def stored_clips(
    sentence: Sentence, numbers: Mapping[RecordedSource, int], folder: Path
) -> StoredClips:
    """Return a recorded sentence's stored form. `numbers` has the index of each recording."""
    clips = [
        StoredClip(
            recording=numbers[clip.recording],
            frames=(clip.start, clip.stop),
            state=_STATES[clip.state],
            replacement=_replacement(clip.replacement),
            typed_replacement=_typed_replacement(clip.replacement, folder),
            named_marks=list(clip.marks) or None,
            edits=_edits(clip.edits) if clip.edits else None,
            versions=_versions(clip.versions),
        )
        for clip in clips_of(sentence.source)
    ]
    stored = StoredClips(clips=clips, id=sentence.id or None, slot=sentence.slot)
    stored.resynthesis = _resynthesis(sentence)
    if sentence.has_anchors:
        in_seconds = sentence.moved(sentence.source.speech.times_at)
        stored.edits, stored.named_marks = _edits(in_seconds.edits), list(in_seconds.marks) or None
        stored.versions = _versions(in_seconds.versions)
    return stored


@lru_cache(8)
def _is_installed(voice: UnitVoice) -> bool:
    installed = installed_voices().get(voice.name)
    return installed is not None and installed.resolve() == voice.folder


def _typed(typed: Source, edits: Edits, folder: Path) -> StoredTyped:
    source = typed if is_pending(typed) else typed.synthesized
    assert source
    stored = StoredTyped(text=source.text, domain=source.domain, edits=_edits(edits))
    if _is_installed(source.voice):
        stored.voice = source.voice.name
    else:
        stored.voice_folder = relative(source.voice.folder, folder)
    if isinstance(source, SynthesizedSource):
        stored.words = [
            (word.text, *word.span, word.ending.name.lower(), spell(word.phones), word.retyped)
            for word in source.utterance.words
        ]
        stored.units, stored.bans = list(source.units), sorted(source.bans)
        stored.smooth, stored.predicted = source.join_options.smooth, source.join_options.predicted
        stored.smooth_spectrum = source.join_options.smooth_spectrum or None
    return stored


def stored_recording(source: RecordedSource, folder: Path) -> StoredRecording:
    sound, acoustics = source.speech.sound, source.speech.acoustics
    stream, channel = (int(each) if each else None for each in astuple(source.selection))
    return StoredRecording(
        text=source.text,
        audio=relative(source.path, folder),
        stream=stream,
        channel=channel,
        rate=sound.rate,
        frames=sound.frames,
        channels=sound.channels,
        fingerprint=source.fingerprint or None,
        tiers=[_tier(tier) for tier in source.tiers],
        marks=[(*span, marks.tolist()) for span, marks in acoustics.corrections],
        f0_ranges=acoustics.ranges.rows.tolist() or None,
        locks=source.locks.stored(),
        label_files=source.label_files,
        chosen_labels=relative(source.chosen_labels, folder) if source.chosen_labels else None,
        corrected=source.is_corrected,
        language=source.language,
        turns=list(source.transcript.turns),
        pending_turns=list(source.pending_transcript.turns) or None,
    )


def _tier(tier: Tier) -> StoredTier:
    if isinstance(tier, PointTier):
        return StoredTier(name=tier.name, times=tier.times.tolist(), labels=tier.labels)
    sure = None if tier.confidence is None else tier.confidence.round(3).tolist()
    return StoredTier(
        name=tier.name, edges=tier.edges.tolist(), labels=tier.labels, confidence=sure
    )


def _typed_replacement(new: Replacement | None, folder: Path) -> StoredTypedReplacement | None:
    if not (new and (typed := new.recipe.unfitted)):
        return None
    words, frames, room = ((r.start, r.stop) for r in (typed.words, new.recipe.frames, typed.room))
    text, span, phrase = new.recipe.text, new.recipe.span, stored_typed(typed.phrase, folder)
    return StoredTypedReplacement(text, span, words, frames, room, phrase, len(new.frames))


def _replacement(replacement: Replacement | None) -> StoredReplacement | None:
    """Return a replacement's stored form, which is cached so that autosave encodes it once."""
    if replacement is None or replacement.recipe.unfitted:
        return None
    if replacement not in _STORED_REPLACEMENTS:
        recipe = replacement.recipe
        sound, scale = embedded(recipe.samples)
        _STORED_REPLACEMENTS[replacement] = StoredReplacement(
            text=recipe.text,
            span=recipe.span,
            frames=(recipe.frames.start, recipe.frames.stop),
            take=recipe.is_take or None,
            words=_tier(recipe.words),
            phones=_tier(recipe.phones),
            scale=scale,
            sound=sound,
        )
    return _STORED_REPLACEMENTS[replacement]


def _resynthesis(sentence: Sentence) -> ResynthesisName | None:
    return None if sentence.resynthesis == "psola" else sentence.resynthesis


def _versions(versions: Mapping[str, Edits]) -> dict[str, StoredEdits] | None:
    return {name: _edits(edits) for name, edits in versions.items()} or None


def _edits(edits: Edits) -> StoredEdits:
    rows = {t: np.column_stack([c.places, c.terms]).tolist() for t, c in edits.contours.items()}
    return StoredEdits(
        rows.get(Track.PITCH, []),
        rows.get(Track.ENERGY, []),
        edits.timing.stretches.tolist(),
        edits.timing.pauses.tolist(),
        {track: rows[track] for track in TIMBRE if rows.get(track)} or None,
        rows.get(Track.MORPH) or None,
    )
