"""Tiers that are added on request: blank ones, syllables, and ToBI's."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Literal

import numpy as np
from msgspec import Struct

from engine.document.model import RecordedSource
from engine.edits.labels.points import at_word_ends
from engine.speech.tier_names import kind_of, owner_of
from engine.speech.tiers import IntervalTier, Labels, PointTier, Tier, speaker_tier_name
from engine.text.language import Language
from engine.text.syllabify import SYLLABLES, syllabify


class TierRecipe(Struct, frozen=True):
    """How to make a tier for any recording. With `each_speaker`, every speaker gets one."""

    name: str
    content: Literal["intervals", "points", "word-ends", "syllables"]
    each_speaker: bool = False

    @property
    def makes_points(self) -> bool:
        return self.content in ("points", "word-ends")


SYLLABLE_RECIPE = TierRecipe(SYLLABLES, "syllables", each_speaker=True)
TOBI_RECIPES = (
    TierRecipe("tones", "points", each_speaker=True),
    TierRecipe("breaks", "word-ends", each_speaker=True),
    TierRecipe("misc", "points"),
)


def with_tiers(
    source: RecordedSource, recipes: Iterable[TierRecipe], language: Language
) -> RecordedSource:
    """Add the tiers whose names the recording lacks. If there are none, return it as it is.

    A speaker's new tier goes below their others, so that they can be seen together.
    """
    labels, tiers = source.speech.labels, list(source.tiers)
    new = [tier for recipe in recipes for tier in _missing(labels, recipe, language)]
    if not new:
        return source
    for tier in new:
        owner = owner_of(tier.name)
        own = [n for n, other in enumerate(tiers, 1) if owner and owner_of(other.name) == owner]
        tiers.insert(max(own, default=len(tiers)), tier)
    added = source.corrected(tiers=tiers)
    # Corrected phones are divided again in the recording's language, which by default is English.
    if language.code != "en" and any(kind_of(tier.name) == SYLLABLES for tier in new):
        return replace(added, language=source.language or language.code)
    return added


def _missing(labels: Labels, recipe: TierRecipe, language: Language) -> Iterator[Tier]:
    taken = {tier.name.casefold() for tier in labels.tiers}
    speakers = list(labels.word_tiers | labels.phone_tiers) if recipe.each_speaker else []
    for speaker in speakers or [""]:
        name = speaker_tier_name(speaker, recipe.name)
        if name.casefold() in taken:
            continue
        if recipe.makes_points:
            blank = PointTier(name, np.empty(0), ())
            yield at_word_ends(labels, blank) if recipe.content == "word-ends" else blank
        elif recipe.content == "intervals":
            yield IntervalTier.of(name, [], labels.span)
        elif phones := labels.phone_tiers.get(speaker):
            words = syllabify(phones, labels.word_tiers.get(speaker), language, labels.span)
            yield IntervalTier.of(name, (s for word in words for s in word.syllables), labels.span)
