"""The places where automatic labels or marks are most likely wrong."""

import numpy as np

from engine.corpus.checks import rules
from engine.corpus.checks.problems import Finding, Kind
from engine.corpus.checks.thresholds import DEFAULT_THRESHOLDS, Thresholds
from engine.document.locks import Locks
from engine.document.model import RecordedSource
from engine.speech.errors import Message, Progress, ignore, shorten
from engine.speech.mismatches import mismatches_in, with_mismatches
from engine.speech.tiers import IntervalTier, Span

_POOR_WORD = 0.35  # mean confidence
_SHORT_WORD = 0.1  # seconds; a shorter word is too reduced to be judged


def next_doubt(
    source: RecordedSource,
    place: Span,
    direction: int,
    progress: Progress = ignore,
    limits: Thresholds = DEFAULT_THRESHOLDS,
) -> Finding | None:
    """Return the next doubt after `place`, or the previous one if `direction` is -1.

    Only as many phrases are analysed as are needed to find it.
    """
    acoustics = source.speech.acoustics
    here, count = (
        acoustics.phrases_in(Span(place.middle, place.middle))[0],
        len(acoustics.phrases) - 1,
    )
    for phrase in range(here, count if direction > 0 else -1, direction):
        progress(phrase / count)
        found = doubts_in(source, Span(*acoustics.phrases[phrase : phrase + 2].tolist()), limits)
        ahead = [d for d in found if direction * (d.span.middle - place.middle) > 1e-6]
        if ahead:
            return min(ahead, key=lambda doubt: direction * doubt.span.middle)
    return None


def doubts_in(
    source: RecordedSource, span: Span, limits: Thresholds = DEFAULT_THRESHOLDS
) -> list[Finding]:
    """Return the doubts whose middle is in `span`, except where the user has corrected.

    They are those that a check of a corpus lists, and also any slight one in the aligner's phones.
    """
    segments, acoustics = source.speech.segments, source.speech.acoustics
    indices = segments.indices_in(span)
    marks = acoustics.marks(Span(segments[indices[0]].start, segments[indices[-1]].end))
    in_phones = (
        doubt
        for doubt in rules.check_segments(segments, indices, marks, limits)
        if limits.reports(doubt) or _is_aligned(segments, doubt.span)
    )
    in_marks = rules.check_marks(marks, source.speech.span.end, limits, acoustics.ranges)
    found = (
        *mismatch_findings(source),
        *(doubt for doubt in in_phones if not _is_corrected(doubt.span, source.locks)),
        *filter(limits.reports, in_marks),
    )
    return [
        doubt
        for doubt in found
        if span.start <= doubt.span.middle < span.end
        and not (doubt.kind.is_about_marks and _has_corrected_marks(doubt.span, source.locks))
    ]


def mismatch_findings(source: RecordedSource) -> list[Finding]:
    """Return the places where the transcript and the sound differ."""
    return [
        Finding(each.span, Kind.MISMATCH, each.message, each.span.length)
        for each in mismatches_in(source.speech.labels)
    ]


def places_to_check(source: RecordedSource) -> list[Finding]:
    """Return the transcript mismatches and the very badly aligned words, in order of time."""
    labels, found = source.speech.labels, mismatch_findings(source)
    for speaker, words in labels.word_tiers.items():
        phones = labels.phone_tiers.get(speaker)
        if phones is None or phones.confidence is None:
            continue
        sums = np.cumsum(np.r_[0, phones.confidence * np.diff(phones.edges)])
        lengths = np.diff(words.edges)
        means = np.diff(np.interp(words.edges, phones.edges, sums)) / np.maximum(lengths, 1e-9)
        for index in np.flatnonzero((means < _POOR_WORD) & (lengths > _SHORT_WORD)).tolist():
            word = words[index]
            if word.label and not _is_corrected(word.span, source.locks):
                message = Message(
                    "“{label}” fits its sound badly ({confidence:.0%}).",
                    label=shorten(word.label),
                    confidence=means[index],
                )
                found.append(Finding(word.span, Kind.POOR_FIT, message))
    return sorted(found, key=lambda finding: finding.span)


def without_mismatches(source: RecordedSource, span: Span) -> RecordedSource:
    """Dismiss the mismatches whose middle is in `span`."""
    labels = source.speech.labels
    every = mismatches_in(labels)
    kept = [each for each in every if not span.start <= each.span.middle <= span.end]
    return source if kept == every else source.corrected(tiers=with_mismatches(labels, kept).tiers)


def _is_aligned(segments: IntervalTier, segment: Span) -> bool:
    """Tell whether the aligner placed a segment. A person's has no confidence, or exactly 1."""
    confidence = segments.confidence
    return confidence is not None and bool(confidence[segments.index_at(segment.middle)] < 1)


def _is_corrected(segment: Span, locks: Locks) -> bool:
    return bool(locks.holds(segment).any()) or locks.holds_inside(segment)


def _has_corrected_marks(span: Span, locks: Locks) -> bool:
    return bool(locks.holds_marks(np.linspace(*span, 61)).any())
