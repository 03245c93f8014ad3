"""Building a voice's table of units and its models from measured clips."""

from collections.abc import Sequence
from itertools import compress
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from engine.speech.arrays import Ints
from engine.synthesis.unit_selection.voice.contexts import CONTEXT, Contexts
from engine.synthesis.unit_selection.voice.measure import Clip
from engine.synthesis.unit_selection.voice.models.bundle import Models
from engine.synthesis.unit_selection.voice.outlier_scores import outlier_score
from engine.synthesis.unit_selection.voice.spectra import Cepstra, states
from engine.synthesis.unit_selection.voice.voice import UNIT, Recording, UnitVoice, train_models
from engine.text.language import Language
from engine.text.preferences import PronunciationPreferences

_VOICELESSNESS = 4.0  # a vowel with no cycles has no pitch that the user could edit


class VoiceDetails(NamedTuple):
    """The first fields of a `UnitVoice`, which are known before its units are."""

    folder: Path
    name: str
    description: str
    language: Language
    rate: int


class UnitTable(NamedTuple):
    """The index arrays of some recordings, which `units` numbers from 0."""

    recordings: tuple[Recording, ...]
    units: "np.ndarray"
    contexts: Contexts
    cepstra: Cepstra
    marks: "np.ndarray"

    @classmethod
    def of(cls, recordings: Sequence[Recording], clips: Sequence[Clip], rate: int) -> "UnitTable":
        def column(name: str) -> Any:
            return np.concatenate([getattr(clip, name) for clip in clips])

        # As bytes, which takes a tenth of the time that joining records does.
        contexts = np.frombuffer(b"".join(clip.contexts.tobytes() for clip in clips), CONTEXT)
        spans, pitch, cepstra = column("spans"), column("pitch"), column("cepstra")
        units = np.zeros(len(contexts), UNIT)
        units["recording"] = np.repeat(np.arange(len(clips)), [len(clip.spans) for clip in clips])
        units["start"], units["end"] = spans.T
        units["pitch"] = pitch
        seconds = np.diff(spans)[:, 0] / rate
        unusual = outlier_score(contexts, seconds, pitch, states(cepstra).mean(1), column("fit"))
        units["oddness"] = unusual + _VOICELESSNESS * column("unvoiced")
        return cls(tuple(recordings), units, contexts, cepstra, column("marks"))

    @classmethod
    def left_in(cls, old: UnitVoice, names: set[str]) -> "UnitTable":
        """Return the table of the old voice's recordings that are not among `names`."""
        every = old.recordings + old.retired
        is_left = np.array([recording.name not in names for recording in every])
        rows = is_left[old.units["recording"]]
        units = old.units[rows]
        units["recording"] = np.cumsum(is_left)[units["recording"]] - 1
        marks = old.marks[is_left.repeat([recording.mark_count for recording in every])]
        left = tuple(compress(every, is_left))
        return cls(left, units, old.contexts[rows], old.cepstra[rows], marks)


def indexed(
    about: VoiceDetails,
    rows: UnitTable,
    pruned: Ints,
    learned: tuple[PronunciationPreferences, Models],
    old: UnitVoice | None,
) -> UnitVoice:
    """Make a voice of `rows`, followed by the `old` voice's other recordings as retired ones."""
    preferences, models = learned
    _, units, contexts, cepstra, marks = rows
    retired: tuple[Recording, ...] = ()
    if old:
        left = UnitTable.left_in(old, {recording.name for recording in rows.recordings})
        left.units["recording"] += len(rows.recordings)
        retired = left.recordings
        units, contexts, cepstra, marks = map(np.concatenate, zip(rows[1:], left[1:], strict=True))
    usable = np.setdiff1d(np.arange(len(rows.units)), pruned, assume_unique=True)
    seconds, pitch = (units["end"] - units["start"]) / about.rate, units["pitch"].astype(float)
    models = models.over(contexts, cepstra, seconds, pitch, usable)
    return UnitVoice(
        *about, rows.recordings, preferences, units, contexts, cepstra, marks, models, retired
    )


def learn(
    rows: UnitTable, clips: Sequence[Clip], about: VoiceDetails
) -> tuple[PronunciationPreferences, Models]:
    preferences = PronunciationPreferences.learn(
        (clip.part.utterance for clip in clips), about.language
    )
    return preferences, train_models(
        rows.units, rows.contexts, rows.cepstra, about.rate, about.language
    )


def has_trees_for(rows: UnitTable, voice: UnitVoice) -> bool:
    """Whether the voice was trained on every phone in `rows`."""
    return set(np.unique(rows.contexts["phone"]).tolist()) <= voice.phones
