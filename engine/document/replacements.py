"""Synthesized words, or another take, that are heard in place of some of a recording's."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from engine.analysis.acoustics import Acoustics
from engine.analysis.speech import Speech
from engine.document.model import RecordedSource, Sentence
from engine.document.spelling import PUNCTUATION, Spellings, closing_marks, with_marks_of
from engine.speech.alphabets import in_alphabet_of
from engine.speech.arrays import Samples
from engine.speech.tiers import IntervalTier, Labels, PointTier, Span, Tier
from engine.speech.timemap import TimeMap


class TypedWords(NamedTuple):
    """The `words` of a synthesized `phrase`, and the frames of a recording's `room` tone."""

    phrase: Sentence
    words: range
    room: range


class Recipe(NamedTuple):
    """New words and their place in a recording, which is all that a project stores of them.

    The `samples` say `text`, synthesized unless it `is_take`. They replace the words in `span` of
    the file and the sound in its `frames`, which may include some of a pause on either side. The
    tiers are in the time of the phrase that the samples were cut from.

    Words that were made while their recording was missing are `unfitted` until it is found.
    """

    text: str
    span: Span
    frames: range
    samples: Samples
    words: IntervalTier
    phones: IntervalTier
    is_take: bool = False
    unfitted: TypedWords | None = None


@dataclass(frozen=True, eq=False)
class Replacement:
    """A recipe's sound as the `frames` of `acoustics`, between short parts of the recording."""

    recipe: Recipe
    acoustics: Acoustics
    frames: range

    @property
    def growth(self) -> int:
        """The number of frames by which it is longer than what it replaces."""
        return len(self.frames) - len(self.recipe.frames)

    @property
    def origin(self) -> float:
        """The time in the recording at which `acoustics` begins."""
        return (self.recipe.frames.start - self.frames.start) / self.acoustics.sound.rate


def replacement_map(original: Speech, replacements: Sequence[Replacement]) -> TimeMap:
    """Map seconds in the file to seconds after the replacements.

    Corners `2i + 1` and `2i + 2` are the ends of replacement `i`.
    """
    sound, end = original.sound, original.span.end
    shifts = np.cumsum([0, *(each.growth for each in replacements)])
    source = np.array([0, *(time for each in replacements for time in each.recipe.span), end])
    result = source + np.repeat(shifts, 2) / sound.rate
    result[source == end] = (sound.frames + shifts[-1]) / sound.rate
    return TimeMap(source, np.maximum.accumulate(result))


def replaced_labels(original: Speech, replacements: Sequence[Replacement]) -> Labels:
    """Return a recording's labels with these replacements, which are in order of time."""
    times, old = replacement_map(original, replacements), original.labels
    places = [Span(*row) for row in times.result[1:-1].reshape(-1, 2).tolist()]
    speakers = [old.speaker_at(each.recipe.span.middle) for each in replacements]
    tiers = []
    for tier in old.tiers:
        moved = _moved(tier, times)
        for each, place, speaker in zip(replacements, places, speakers, strict=True):
            if isinstance(moved, IntervalTier) and tier is old.word_tiers.get(speaker):
                moved = _with_new_intervals(moved, each.recipe.words, place)
            elif isinstance(moved, IntervalTier) and tier is old.phone_tiers.get(speaker):
                moved = _with_new_intervals(moved, each.recipe.phones, place, phones=True)
        tiers.append(moved)
    return Labels(Span(0, float(times.result[-1])), tuple(tiers))


@lru_cache(64)
def replacement_speech(original: Speech, replacement: Replacement) -> Speech:
    """Return the replacement's sound with labels. Those that reach beyond it are kept whole."""
    labels, origin = replaced_labels(original, [replacement]), replacement.origin
    span = Span(origin, origin + replacement.acoustics.duration)
    tiers = tuple(_overlapping(tier, span) for tier in labels.tiers)
    return Speech(replacement.acoustics, Labels(span, tiers).shifted(-origin))


def replacement_spellings(recording: RecordedSource, replacement: Replacement) -> Spellings:
    """Spell the new words as they were typed, with the punctuation of the words they replace."""
    labels, recipe = replacement_speech(recording.speech, replacement).labels, replacement.recipe
    spellings = {speaker: list(tier.labels) for speaker, tier in labels.word_tiers.items()}
    speaker = recording.speech.labels.speaker_at(recipe.span.middle)
    if speaker not in spellings or speaker not in recording.spellings:
        return spellings
    gone = mostly_in(recording.speech.labels.word_tiers[speaker], recipe.span)
    old = " ".join(recording.spellings[speaker][gone.start : gone.stop]).strip()
    tier, rate = labels.word_tiers[speaker], replacement.acoustics.sound.rate
    inside = mostly_in(tier, Span(replacement.frames.start / rate, replacement.frames.stop / rate))
    indices, text = [index for index in inside if not tier.pauses[index]], recipe.text
    if len(text.split()) != len(indices):  # as “$20” is two words
        text = " ".join(tier.labels[i] for i in indices).rstrip(PUNCTUATION) + closing_marks(text)
    for index, written in zip(indices, with_marks_of(old, text).split(), strict=False):
        spellings[speaker][index] = written
    return spellings


def _overlapping(tier: Tier, span: Span) -> Tier:
    if isinstance(tier, PointTier):
        return tier
    inside = tier.indices_in(span)
    return tier.rearranged(tier.edges[inside.start : inside.stop + 1], np.array(inside))


def _moved(tier: Tier, times: TimeMap) -> Tier:
    if isinstance(tier, PointTier):
        return replace(tier, times=times.to_result(tier.times))
    return tier.rearranged(times.to_result(tier.edges), np.arange(len(tier)))


def _with_new_intervals(
    tier: IntervalTier, new: IntervalTier, place: Span, *, phones: bool = False
) -> IntervalTier:
    """Put the `new` intervals at `place`. Old ones that are mostly inside it go entirely."""
    edges, gone = tier.edges.copy(), mostly_in(tier, place)
    for index, time in zip((gone.start, gone.stop), place, strict=True):
        if gone and 0 < index < len(tier):
            edges[index] = time
    fitted = replace(new, edges=np.interp(new.edges, new.edges[[0, -1]], place))
    return replace(tier, edges=edges).overlaid(in_alphabet_of(tier, fitted) if phones else fitted)


def mostly_in(tier: IntervalTier, span: Span) -> range:
    """Return the indices of the intervals whose middle is in `span`."""
    near = tier.indices_in(span)
    edges = tier.edges[near.start : near.stop + 1]
    return range(*(near.start + np.searchsorted((edges[1:] + edges[:-1]) / 2, span)).tolist())
