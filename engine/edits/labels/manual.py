"""Telling a person's labels from the aligner's.

The aligner gives each phone that it places a confidence under 1, which is saved with the labels.
Every other label is *manual*: it came from someone's file, or was typed or moved since.
"""

import numpy as np

from engine.formats.labels.alignment_file import FILE_ROUNDING
from engine.formats.labels.transcripts.notes import NOTE
from engine.speech.arrays import Bools
from engine.speech.tiers import IntervalTier, Labels, Span

_NOISES = ("spn", "nsn", "epi")  # Kaldi's spoken and other noise, and TIMIT's epenthetic silence


def is_note(label: str) -> bool:
    """Return whether a label stands for a noise or a remark, as <breath> and spn do."""
    return label.strip().lower() in _NOISES or bool(NOTE.fullmatch(label.strip()))


def manual_phones(phones: IntervalTier) -> Bools:
    """Return which intervals have a manual label. That of a pause, such as sil, counts too."""
    labelled = np.fromiter(map(bool, phones.labels), bool, len(phones))
    return labelled if phones.confidence is None else labelled & (phones.confidence >= 1)


def manual_words(words: IntervalTier, phones: IntervalTier | None) -> Bools:
    """Return which intervals have a manual label, a manual phone, or edges that no phone has."""
    labelled = np.fromiter(map(bool, words.labels), bool, len(words))
    if phones is None or phones.confidence is None:
        return labelled
    nearest = np.searchsorted(phones.edges, words.edges - FILE_ROUNDING).clip(max=len(phones))
    is_shared = np.abs(phones.edges[nearest] - words.edges) <= FILE_ROUNDING
    fits_phones = is_shared[:-1] & is_shared[1:] & words_holding(words, phones, ~phones.pauses)
    is_aligners_note = np.array([label.startswith("[") for label in words.labels])
    has_manual_phone = words_holding(words, phones, manual_phones(phones))
    return np.asarray(labelled & (has_manual_phone | ~(fits_phones | is_aligners_note)))


def words_holding(words: IntervalTier, phones: IntervalTier, wanted: Bools) -> Bools:
    """Return which word intervals hold the middle of one of the `wanted` phones."""
    middles = ((phones.edges[1:] + phones.edges[:-1]) / 2)[wanted]
    return np.diff(np.searchsorted(middles, words.edges)) > 0


def count_manual(labels: Labels, span: Span, speaker: str | None = None) -> int:
    """Count the manual words in `span`, of one speaker or all. With no words, phones count."""
    count = 0
    for name, tier in (labels.phone_tiers | labels.word_tiers).items():
        if speaker in (None, name):
            phones = labels.phone_tiers.get(name)
            manual = manual_phones(tier) if tier is phones else manual_words(tier, phones)
            count += int((manual & ~tier.pauses)[tier.indices_in(span)].sum())
    return count
