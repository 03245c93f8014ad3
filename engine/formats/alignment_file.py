"""NAME.alignment.json, which keeps what a label file cannot: confidence, and the language used."""

from dataclasses import replace
from pathlib import Path

import numpy as np

from engine.formats.files import checked, explained, read_versioned, write_versioned
from engine.formats.stored_numbers import number
from engine.speech.errors import EntonaError, Notify
from engine.speech.tiers import IntervalTier, Labels, Tier

SUFFIX = ".alignment.json"
_KIND, _VERSION = "alignment", 1
_ROUNDING = 0.0011  # seconds; ELAN keeps whole milliseconds

_Rows = dict[tuple[str, int], tuple[float, float]]
"""The end and the confidence of each phone, by its label and its start in milliseconds."""


def write_alignment(named: Path, labels: Labels, language: str) -> None:
    """Writes the file beside `named`, or removes it if there is nothing to keep."""
    rows = [
        [round(start, 4), round(end, 4), label, round(confidence, 3)]
        for tier in labels.tiers
        if isinstance(tier, IntervalTier) and tier.confidence is not None
        for (start, end, label), confidence in zip(tier, tier.confidence.tolist(), strict=True)
        if label
    ]
    path = named.with_suffix(SUFFIX)
    if rows:
        write_versioned(path, _KIND, _VERSION, {"language": language, "phones": rows})
    else:
        with explained(path, "remove"):
            path.unlink(missing_ok=True)


def read_alignment(named: Path, labels: Labels, notify: Notify) -> tuple[Labels, str]:
    """The labels with their confidence, and their language, from the file beside `named`.

    An interval that someone has moved or retyped since then counts as certain.
    """
    path = named.with_suffix(SUFFIX)
    if not path.is_file():
        return labels, ""
    try:
        with checked(path):
            data = read_versioned(path, _KIND, _VERSION)
            language = str(data["language"])
            rows = {
                (str(label), round(1000 * number(start))): (number(end), number(confidence, 0, 1))
                for start, end, label, confidence in data["phones"]
            }
    except EntonaError as error:
        notify(f"The phones have no confidence. {error}")
        return labels, ""
    phones = labels.phone_tiers.values()
    tiers = tuple(_scored(tier, rows) if tier in phones else tier for tier in labels.tiers)
    return (labels, "") if tiers == labels.tiers else (Labels(labels.span, tiers), language)


def _scored(tier: Tier, rows: _Rows) -> Tier:
    assert isinstance(tier, IntervalTier)
    confidence = np.full(len(tier), np.nan)
    for index, (start, end, label) in enumerate(tier):
        for millisecond in round(1000 * start) + np.array([-1, 1, 0]):
            if (row := rows.get((label, millisecond))) and abs(row[0] - end) < _ROUNDING:
                confidence[index] = row[1]
    if np.isnan(confidence).all():
        return tier
    return replace(tier, confidence=np.nan_to_num(confidence, nan=1))
