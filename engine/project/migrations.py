"""Converting the sentences of older project files to the current model."""

from dataclasses import replace

import numpy as np

from engine.analysis.speech import Speech
from engine.document.edited_sentence import EditedSentence
from engine.document.model import RecordedSource, Sentence
from engine.edits.reanchor import follow_times
from engine.speech.tiers import IntervalTier, Labels


def from_version_2(sentence: Sentence) -> Sentence:
    """Move a recording's edits from one speaker's segments to those of all its speakers.

    Up to version 2, anchors counted the first tier whose name had one of these stems anywhere.
    """
    source = sentence.source
    if not isinstance(source, RecordedSource) or not (sentence.edits or sentence.marks):
        return sentence
    labels = source.speech.labels
    tiers = [tier for tier in labels.tiers if isinstance(tier, IntervalTier)]

    def first_named(*stems: str) -> IntervalTier | None:
        named = (t for stem in stems for t in tiers if stem in t.name.lower())
        return next((tier for tier in named if not tier.pauses.all()), None)

    words = first_named("word", "ort", "palabra", "paraula", "token")
    phones = first_named("phon", "segment", "fonema", "mau")
    segments = phones or max(tiers, key=lambda tier: np.count_nonzero(~tier.pauses))
    if segments is labels.segments:
        return sentence
    name = "words" if segments is words else "phones" if phones else ""
    old = Speech(source.speech.acoustics, Labels(labels.span, (replace(segments, name=name),)))
    return follow_times(
        EditedSentence(replace(sentence, source=replace(source, speech=old))), source
    ).sentence
