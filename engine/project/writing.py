"""Converting a sentence to the form in which a project in some folder stores it."""

from dataclasses import astuple
from functools import lru_cache
from pathlib import Path

import numpy as np

from engine.analysis.trace import Track
from engine.document.model import (
    Edits,
    RecordedSource,
    Sentence,
    Source,
    SynthesizedSource,
)
from engine.document.replacements import Recipe
from engine.document.sources import is_pending
from engine.formats.files import (
    relative,
)
from engine.project.schema import (
    StoredEdits,
    StoredRecorded,
    StoredReplacement,
    StoredTier,
    StoredTyped,
)
from engine.speech.phones import spell
from engine.speech.tiers import PointTier, Tier
from engine.synthesis.unit_selection.voice.store import installed_voices
from engine.synthesis.unit_selection.voice.voice import UnitVoice


def stored_sentence(sentence: Sentence, folder: Path) -> StoredTyped | StoredRecorded:
    stored: StoredTyped | StoredRecorded
    if isinstance(sentence.source, RecordedSource):
        stored = _recorded(sentence.source, sentence.edits, folder)
    else:
        stored = _typed(sentence.source, sentence.edits, folder)
    stored.id, stored.slot = sentence.id or None, sentence.slot
    stored.named_marks = list(sentence.marks) or None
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
        stored.smooth, stored.predicted = source.finish.smooth, source.finish.predicted
    return stored


def _recorded(source: RecordedSource, edits: Edits, folder: Path) -> StoredRecorded:
    sound, acoustics = source.speech.sound, source.speech.acoustics
    stream, channel = (int(each) if each else None for each in astuple(source.selection))
    return StoredRecorded(
        text=source.text,
        audio=relative(source.path, folder),
        stream=stream,
        channel=channel,
        rate=sound.rate,
        frames=sound.frames,
        tiers=[_tier(tier) for tier in source.tiers],
        marks=[(*span, marks.tolist()) for span, marks in acoustics.corrections],
        f0_ranges=acoustics.ranges.rows.tolist() or None,
        locks=source.locks.stored(),
        label_files=source.label_files,
        corrected=source.is_corrected,
        language=source.language,
        turns=list(source.transcript.turns),
        replacements=[_replacement(each.recipe, folder) for each in edits.replacements],
        edits=_edits(edits),
    )


def _tier(tier: Tier) -> StoredTier:
    if isinstance(tier, PointTier):
        return StoredTier(name=tier.name, times=tier.times.tolist(), labels=tier.labels)
    sure = None if tier.confidence is None else tier.confidence.round(3).tolist()
    return StoredTier(
        name=tier.name, edges=tier.edges.tolist(), labels=tier.labels, confidence=sure
    )


def _replacement(recipe: Recipe, folder: Path) -> StoredReplacement:
    words, frames, room = ((r.start, r.stop) for r in (recipe.words, recipe.frames, recipe.room))
    phrase = stored_sentence(recipe.phrase, folder)
    assert isinstance(phrase, StoredTyped)
    return StoredReplacement(recipe.text, recipe.span, words, frames, room, phrase)


def _edits(edits: Edits) -> StoredEdits:
    contours = edits.contour(Track.PITCH), edits.contour(Track.ENERGY)
    pitch, energy = (np.column_stack([each.places, each.terms]).tolist() for each in contours)
    return StoredEdits(pitch, energy, edits.timing.stretches.tolist(), edits.timing.pauses.tolist())
