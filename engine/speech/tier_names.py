"""The parts of a name such as “Ann - tones”, for tiers of any kind."""

_SEPARATOR = " - "


def owner_of(tier_name: str) -> str:
    """Return the speaker in a tier's name, or "" if it has none."""
    return tier_name.rpartition(_SEPARATOR)[0]


def kind_of(tier_name: str) -> str:
    """Return a tier's name without its speaker and in lower case: “tones” for “Ann - Tones”."""
    return tier_name.rpartition(_SEPARATOR)[2].strip().casefold()
