"""Saying which alphabet a tier of phones is in, and converting it to another."""

from dataclasses import replace

from engine.document.model import RecordedSource
from engine.speech.alphabets import Alphabet, convert_tier, name_stating
from engine.speech.errors import EntonaError, Notify, shorten
from engine.speech.tiers import IntervalTier


def phone_tier(source: RecordedSource, position: int) -> IntervalTier:
    """Return the tier at `position`, unless it cannot hold phones."""
    tier = source.tiers[position]
    if not isinstance(tier, IntervalTier) or source.speech.labels.is_words(tier):
        raise EntonaError(
            "“{name}” does not hold phones; choose a tier that does.", name=shorten(tier.name)
        )
    return tier


def state_alphabet(
    source: RecordedSource, position: int, alphabet: Alphabet | None
) -> RecordedSource:
    """Put the alphabet in a tier's name, which label files keep. With None it is detected again."""
    tier = phone_tier(source, position)
    return _with(source, tier, replace(tier, name=name_stating(tier.name, alphabet)))


def convert_alphabet(
    source: RecordedSource, position: int, alphabet: Alphabet, notify: Notify
) -> RecordedSource:
    """Rewrite a tier's phones in another alphabet."""
    tier = phone_tier(source, position)
    return _with(source, tier, convert_tier(tier, alphabet, notify))


def _with(source: RecordedSource, old: IntervalTier, new: IntervalTier) -> RecordedSource:
    if (old.name, old.labels) == (new.name, new.labels):
        return source
    return source.corrected(tiers=[new if tier is old else tier for tier in source.tiers])
