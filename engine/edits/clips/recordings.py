"""Changing a recording, as by correcting its labels, in every sentence that uses it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from engine.document.clips import Clip, ClipSource
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document, RecordedSource, Sentence
from engine.edits.clips.dividing import assembled, detached
from engine.edits.reanchor import follow_times
from engine.speech.arrays import Floats
from engine.speech.tiers import IntervalTier, PointTier, Span, Tier

_EVERYWHERE = Span(-np.inf, np.inf)
_REPLACEMENT_REACH = 1.0  # seconds around replaced words whose labels they use


def with_recordings(document: Document, new: Mapping[RecordedSource, RecordedSource]) -> Document:
    """Put each new version of a recording in place of the old. Edits stay at their times."""
    changes = {
        old: (each, _changed_span(old, each)) for old, each in new.items() if each is not old
    }
    if not changes:
        return document
    return document.with_sentences(_updated(sentence, changes) for sentence in document.sentences)


def with_known_recordings(
    sentences: Sequence[Sentence], document: Document
) -> tuple[Sentence, ...]:
    """Have sentences use the document's own version of any recording that it holds already."""

    def key(recording: RecordedSource) -> tuple[object, ...]:
        return recording.path, recording.selection, recording.speech.sound.frames

    known, added = {key(each): each for each in document.recordings}, Document(tuple(sentences))
    own = {each: known.setdefault(key(each), each) for each in added.recordings}
    return with_recordings(added, own).sentences


def _updated(
    sentence: Sentence, changes: Mapping[RecordedSource, tuple[RecordedSource, Span]]
) -> Sentence:
    source = sentence.source
    if not any(each in changes for each in source.recordings):
        return sentence
    if isinstance(source, RecordedSource):
        return follow_times(EditedSentence(sentence), changes[source][0]).sentence
    assert isinstance(source, ClipSource)

    def renewed(clip: Clip) -> Clip:
        return (
            replace(clip, recording=changes[clip.recording][0])
            if clip.recording in changes
            else clip
        )

    if any(_touches(c, changes[c.recording][1]) for c in source.clips if c.recording in changes):
        return assembled([_fitted(c, renewed(c)) for c in detached(sentence)], sentence)
    return replace(sentence, source=source.with_same_labels(tuple(map(renewed, source.clips))))


def _touches(clip: Clip, changed: Span) -> bool:
    (start, end), reach = clip.recording_span, _REPLACEMENT_REACH * bool(clip.replacement)
    return start - reach <= changed.end and changed.start <= end + reach


def _fitted(old: Clip, new: Clip) -> Clip:
    """Keep a clip's times in a recording whose sound may have another rate or length."""
    before, now = old.recording.speech.sound, new.recording.speech.sound
    if new.replacement or (before.rate, before.frames) == (now.rate, now.frames):
        return new
    start, stop = (min(round(time * now.rate), now.frames) for time in old.span)
    return replace(new, start=start, stop=stop)


def _changed_span(old: RecordedSource, new: RecordedSource) -> Span:
    """Return a span outside which the labels and their spellings are the same."""
    names = [[(type(tier), tier.name) for tier in each.tiers] for each in (old, new)]
    speakers = [list(each.speech.labels.word_tiers) for each in (old, new)]
    if (
        old.speech.sound is not new.speech.sound
        or names[0] != names[1]
        or speakers[0] != speakers[1]
    ):
        return _EVERYWHERE
    times: list[float] = []
    for a, b in zip(old.tiers, new.tiers, strict=True):
        if a is not b:
            times += _differences(a, b, a.labels, b.labels)
    for speaker, a in old.speech.labels.word_tiers.items():
        before, now = old.spellings[speaker], new.spellings[speaker]
        if before != now:
            times += _differences(a, new.speech.labels.word_tiers[speaker], before, now)
    return Span(min(times, default=np.inf), max(times, default=-np.inf))


def _differences(a: Tier, b: Tier, texts_a: Sequence[str], texts_b: Sequence[str]) -> list[float]:
    """Return the times that bound whatever one of two tiers has, and the other has not."""
    if isinstance(a, PointTier) and isinstance(b, PointTier):
        before, now = (set(zip(t.times.tolist(), t.labels, strict=True)) for t in (a, b))
        return [time for time, _ in before ^ now]
    assert isinstance(a, IntervalTier)
    assert isinstance(b, IntervalTier)
    times = []
    for own, other, own_texts, texts in ((a, b, texts_a, texts_b), (b, a, texts_b, texts_a)):
        places = np.searchsorted(other.edges, own.edges[:-1]).clip(max=len(other) - 1)
        same = (other.edges[places] == own.edges[:-1]) & (other.edges[places + 1] == own.edges[1:])
        if own_texts is not texts or not same.all():
            same &= np.array(texts, object)[places] == np.array(own_texts, object)
        same &= _confidences(other)[places] == _confidences(own)
        # A blank is only what is left between the others, and in a sparse tier it is very long.
        changed = [i for i in np.flatnonzero(~same).tolist() if own.labels[i]]
        times += [time for index in changed for time in own[index].span]
    return times


def _confidences(tier: IntervalTier) -> Floats:
    return np.ones(len(tier)) if tier.confidence is None else tier.confidence
