"""What a recording's tiers and its transcript become when some of its labels are replaced."""

import re
from dataclasses import replace

from engine.corpus.layouts.transcript_saving import reworded
from engine.corpus.search.tiers import Kind, SearchTier
from engine.corpus.search.words import WORD, bare, bare_words, outer_punctuation
from engine.speech.errors import EntonaError
from engine.speech.tiers import Labels, Tier

NewLabels = dict[SearchTier, dict[int, str]]
"""The new texts of each tier, by the index of their label."""


def _with_labels(labels: tuple[str, ...], new: dict[int, str]) -> tuple[str, ...]:
    return tuple(new.get(index, label) for index, label in enumerate(labels))


def relabelled_tiers(labels: Labels, by_tier: NewLabels) -> dict[Tier, Tier]:
    """Return what each of the stored tiers that has changes becomes."""
    tiers = {}
    for searched, new in by_tier.items():
        if (at := searched.position) is not None:
            if at >= len(labels.tiers) or (tier := labels.tiers[at]).labels != searched.labels:
                raise EntonaError("Its files have changed since the preview.")
            tiers[tier] = replace(tier, labels=_with_labels(tier.labels, new))
    return tiers


def with_tiers(labels: Labels, new: dict[Tier, Tier]) -> Labels:
    return Labels(labels.span, tuple(new.get(tier, tier) for tier in labels.tiers))


def transcript_after(text: str, old: Labels, by_tier: NewLabels) -> str:
    """Return the transcript with the changes to its words, or to a tier that has all of them."""
    words = {tier: new for tier, new in by_tier.items() if tier.kind is Kind.WORDS}
    for tier, new in words.items():
        if tier.starts is None:
            return _with_words(text, new)
    # A label such as “sil” or “<unk>” may stand where the transcript has nothing, or a real word.
    written = {*bare_words(text), *re.findall(r"\w+", text.casefold())}
    words = {
        tier: {
            index: _without_punctuation_of(tier.labels[index], label)
            for index, label in new.items()
            if bare(tier.labels[index]) in written
        }
        for tier, new in words.items()
    }
    if (said := with_tiers(old, relabelled_tiers(old, words)).transcript()) != old.transcript():
        return reworded(text, old.transcript(), said)
    for tier, new in (by_tier | words).items():
        before, after = " ".join(tier.labels), " ".join(_with_labels(tier.labels, new))
        is_whole_text = tier.kind is Kind.OTHER and bare_words(before) == bare_words(text)
        if text and (tier.position is None or is_whole_text):
            return reworded(text, before, after)
    return text


def _without_punctuation_of(old: str, new: str) -> str:
    """Take off what a label has kept of its punctuation, as the transcript has its own."""
    before, after = outer_punctuation(old)
    return new.removeprefix(before).removesuffix(after)


def _with_words(text: str, new: dict[int, str]) -> str:
    """Replace the words that have these indices among `written_words`."""
    words = [word for word in WORD.finditer(text) if bare(word[0])]
    for index in sorted(new, reverse=True):
        text = text[: words[index].start()] + new[index] + text[words[index].end() :]
    return " ".join(text.split())
