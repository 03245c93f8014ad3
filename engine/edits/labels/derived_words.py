"""Giving words to a recording whose label files have only phones, as a Festvox corpus's do."""

from contextlib import suppress

import numpy as np

from engine.alignment.aligned_text import labels_of
from engine.alignment.written_text import read_words
from engine.corpus.given_labels import adopt_labels
from engine.corpus.training.adaptation import language_at
from engine.document.model import RecordedSource
from engine.formats.labels.saving import same_tiers
from engine.speech.errors import EntonaError, ignore
from engine.speech.tiers import Interval, IntervalTier, Labels, Tier, speaker_tier_name
from engine.text.language import load_language


def with_words_over_phones(labels: Labels, words: IntervalTier) -> Labels:
    """Add `words`, moved to the nearest phone edges, to labels that have one speaker's phones only.

    Any other labels are returned as they are.
    """
    if labels.word_tiers or len(labels.phone_tiers) != 1:
        return labels
    [(speaker, phones)] = labels.phone_tiers.items()
    middles = (phones.edges[1:] + phones.edges[:-1]) / 2
    edges = phones.edges[np.searchsorted(middles, words.edges)].tolist()
    moved = (each for each in map(Interval, edges, edges[1:], words.labels) if each.label)
    tier = IntervalTier.of(speaker_tier_name(speaker, "words"), moved, labels.span)
    return Labels(labels.span, (tier, *labels.tiers))


def with_derived_words(source: RecordedSource, labels: Labels) -> Labels:
    """Add the words of the recording's text to labels that have only phones, if those say them."""
    if labels.word_tiers or not labels.phone_tiers:
        return labels
    language = load_language(source.language or "en")
    with suppress(EntonaError):
        language = language_at(source.path, language)
        written = read_words(source.text, language, ignore)
        adopted = adopt_labels(source.speech.sound, labels, written, language)
        if adopted and (words := labels_of(adopted.utterance, adopted.phones).words):
            return with_words_over_phones(labels, words)
    return labels


def derived_tiers(source: RecordedSource) -> tuple[Tier, ...]:
    """Return the tier of words if it is just what the text and the phones would give again."""
    labels = source.speech.labels
    found = with_derived_words(source, Labels(labels.span, tuple(labels.phone_tiers.values())))
    own, again = (Labels(labels.span, tuple(x.word_tiers.values())) for x in (labels, found))
    return own.tiers if same_tiers(own, again) else ()
