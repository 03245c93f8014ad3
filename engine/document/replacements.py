"""A recording with some of its words replaced: its sound, labels and transcript."""

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from engine.analysis.acoustics import Acoustics
from engine.analysis.patched import Patch, PatchedAcoustics
from engine.analysis.speech import Speech
from engine.speech.tiers import IntervalTier, Labels, PointTier, Span, Tier
from engine.speech.timemap import TimeMap

if TYPE_CHECKING:
    from engine.document.model import Sentence

PUNCTUATION = ".,;:!?…"
_OPENING, _CLOSING = '"“«(¿¡', PUNCTUATION + '"”»)'


class Recipe(NamedTuple):
    """The description from which a replacement is made, and all that a project stores of it.

    `text` is spoken by the `words` of the synthesized `phrase`, whose edits match it to the
    recording. It replaces the words in `span` and the sound in `frames`, which may include some of
    a pause on either side. `room` is a sample of room tone. Times and frames refer to the file.
    """

    text: str
    phrase: "Sentence"
    words: range
    span: Span
    frames: range
    room: range


@dataclass(frozen=True, eq=False)
class Replacement:
    """The sound and labels made from a recipe. The tiers are in the time of its phrase."""

    recipe: Recipe
    patch: Patch
    words: IntervalTier
    phones: IntervalTier


Replacements = tuple[Replacement, ...]
"""A recording's replacements, in order of time and never overlapping."""


def replacement_map(original: Speech, replacements: Replacements) -> TimeMap:
    """Map seconds in the file to seconds after the replacements.

    Corners `2i + 1` and `2i + 2` are the ends of replacement `i`.
    """
    sound, end = original.sound, original.span.end
    shifts = np.cumsum([0, *(each.patch.growth for each in replacements)])
    source = np.array([0, *(time for each in replacements for time in each.recipe.span), end])
    result = source + np.repeat(shifts, 2) / sound.rate
    result[source == end] = (sound.frames + shifts[-1]) / sound.rate
    return TimeMap(source, np.maximum.accumulate(result))


def with_replacements(original: Speech, replacements: Replacements) -> Speech:
    return _replaced(original, replacements) if replacements else original


@lru_cache(8)
def _replaced(original: Speech, replacements: Replacements) -> Speech:
    acoustics = _acoustics(original.acoustics, tuple(each.patch for each in replacements))
    times, old = replacement_map(original, replacements), original.labels
    places = [Span(*row) for row in times.result[1:-1].reshape(-1, 2).tolist()]
    speakers = [old.speaker_at(each.recipe.span.middle) for each in replacements]
    tiers = []
    for tier in old.tiers:
        moved = _moved(tier, times)
        for each, place, speaker in zip(replacements, places, speakers, strict=True):
            if isinstance(moved, IntervalTier) and tier is old.word_tiers.get(speaker):
                moved = _with_new_intervals(moved, each.words, place)
            elif isinstance(moved, IntervalTier) and tier is old.phone_tiers.get(speaker):
                moved = _with_new_intervals(moved, each.phones, place)
        tiers.append(moved)
    return Speech(acoustics, Labels(Span(0, acoustics.duration), tuple(tiers)))


@lru_cache(8)  # cached separately, so that it survives a correction of the labels
def _acoustics(original: Acoustics, patches: tuple[Patch, ...]) -> Acoustics:
    return PatchedAcoustics(original, patches)


def _moved(tier: Tier, times: TimeMap) -> Tier:
    if isinstance(tier, PointTier):
        return replace(tier, times=times.to_result(tier.times))
    return tier.rearranged(times.to_result(tier.edges), np.arange(len(tier)))


def _with_new_intervals(tier: IntervalTier, new: IntervalTier, place: Span) -> IntervalTier:
    """Put the `new` intervals at `place`. Old ones that are mostly inside it go entirely."""
    edges, gone = tier.edges.copy(), mostly_in(tier, place)
    for index, time in zip((gone.start, gone.stop), place, strict=True):
        if gone and 0 < index < len(tier):
            edges[index] = time
    fitted = replace(new, edges=np.interp(new.edges, new.edges[[0, -1]], place))
    return replace(tier, edges=edges).overlaid(fitted)


def mostly_in(tier: IntervalTier, span: Span) -> range:
    return range(*np.searchsorted((tier.edges[1:] + tier.edges[:-1]) / 2, span).tolist())


def written_words(text: str, words: IntervalTier) -> list[str]:
    """Return each interval's text, spelled as in `text` if that has the same number of words."""
    labels = [[] if p else w.split() for w, p in zip(words.labels, words.pauses, strict=True)]
    if len(text.split()) == sum(map(len, labels)):
        tokens = iter(text.split())
        labels = [[next(tokens) for _ in label] for label in labels]
    return [" ".join(label) for label in labels]


def closing_marks(written: str) -> str:
    return written.removeprefix(written.rstrip(_CLOSING))


def _opening_marks(written: str) -> str:
    return written.removesuffix(written.lstrip(_OPENING))


@lru_cache(256)
def transcript(text: str, words: IntervalTier | None, replacements: Replacements) -> str:
    """Return the transcript `text` with the replaced words, keeping the old punctuation."""
    if words is None:
        return text
    written = written_words(text, words)
    for each in reversed(replacements):
        gone, new = mostly_in(words, each.recipe.span), each.recipe.text
        spoken = " ".join(filter(None, each.words.labels))
        # One token for each word, as in the labels, so that subtitles can still pair them.
        if len(new.split()) != len(spoken.split()):
            new = spoken.rstrip(PUNCTUATION) + closing_marks(new)
        old = " ".join(written[gone.start : gone.stop]).strip()
        opening, closing = (
            _opening_marks(new) or _opening_marks(old),
            closing_marks(new) or closing_marks(old),
        )
        written[gone.start : gone.stop] = [
            opening + new.lstrip(_OPENING).rstrip(_CLOSING) + closing
        ]
    return " ".join(filter(None, written))
