"""Aligning a part of a recording again, from the words or utterances that are labelled there."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial

import numpy as np

from engine.alignment.labelling import label_from_transcript
from engine.alignment.matching import TranscriptMismatchError
from engine.alignment.word_turns import transcript_of_words
from engine.corpus.training.adaptation import language_at
from engine.document.model import RecordedSource
from engine.edits.labels.manual import is_note
from engine.edits.labels.merge_plan import MergePlan
from engine.edits.labels.merging import SpeakerTiers
from engine.edits.labels.realign import SPEECH_TIER, merge_speaker, speaker_tiers, touching
from engine.formats.labels.transcripts.notes import normalise_notes
from engine.formats.labels.transcripts.utterance_tiers import utterance_speakers
from engine.speech.audio import Excerpt
from engine.speech.errors import EntonaError, Message, Notify, ignore
from engine.speech.mismatches import Mismatch, MismatchKind, mismatches_in, with_mismatches
from engine.speech.tiers import IntervalTier, Labels, Span, Tier
from engine.speech.transcript import Transcript, Turn
from engine.text.language import Language

_PAUSE_REACH = 0.5  # seconds of a neighbouring pause into which the words may move


def speaker_of_tier(labels: Labels, tier: Tier) -> str | None:
    """Return whose speech a tier describes, going by its content or its name. None if unknown."""
    known = list(labels.word_tiers | labels.phone_tiers)
    if (speaker := labels.speaker_of(tier)) is not None:
        return speaker
    speakers = utterance_speakers(labels)
    if isinstance(tier, IntervalTier) and tier in speakers:
        is_lone = len(speakers) == len(known) == 1
        return known[0] if is_lone else speakers[tier]
    return next((name for name in known if name and tier.name.startswith(f"{name} - ")), None)


def realign_tier(
    source: RecordedSource,
    tier: Tier | None,
    span: Span,
    language: Language,
    notify: Notify,
    *,
    manual_too: bool = False,
) -> RecordedSource:
    """Align `span` again for the speaker of `tier`, or for everyone if it is nobody's.

    Where it is a tier of utterances, or the "speech" tier with words typed into it, each one's text
    is aligned inside its interval. That tier stays as it is.
    """
    labels = source.speech.labels
    speaker = speaker_of_tier(labels, tier) if tier else None
    has_texts = tier in utterance_speakers(labels) or (tier and tier.name == SPEECH_TIER)
    if not isinstance(tier, IntervalTier) or not has_texts or labels.is_words(tier):
        return realign(source, span, language, notify, speaker, manual_too=manual_too)
    utterances = [tier[index] for index in tier.indices_in(span) if not tier.pauses[index]]
    new, faults, decide = source, [], ignore if manual_too else MergePlan.keep_manual
    for start, end, text in utterances:
        inside = Span(start, end)
        try:
            if text.strip() == SPEECH_TIER:
                new = realign(new, inside, language, notify, manual_too=manual_too, limits=inside)
            else:
                name = _typed_speaker(labels, inside) if speaker is None else speaker
                transcript = Transcript((Turn(normalise_notes(text)),))
                old = _with_overhang(inside, speaker_tiers(new.speech.labels, name).words, tier)
                new = _aligned(new, inside, transcript, name, language, notify, decide, old)
        except EntonaError as error:
            faults.append(error)
    if len(faults) == len(utterances):
        raise faults[0] if faults else _no_words()
    for fault in faults[:1]:
        notify(
            Message(
                "Some utterances were not aligned ({count}). {error}",
                count=len(faults),
                error=fault,
            )
        )
    return new


def realign(
    source: RecordedSource,
    span: Span,
    language: Language,
    notify: Notify,
    speaker: str | None = None,
    *,
    manual_too: bool = False,
    limits: Span | None = None,
) -> RecordedSource:
    """Align again the words that `span` touches, of one speaker or all, from their labels.

    A label may hold several words. Manual labels stay, unless the user has agreed to `manual_too`.
    The words may move into the pauses beside them, but not beyond `limits`.
    """
    labels = source.speech.labels
    speakers = [each for each in labels.speakers_in(span) if speaker in (None, each)]
    if not speakers:
        raise _no_words()
    decide = ignore if manual_too else MergePlan.keep_manual
    for name in speakers:
        words = labels.word_tiers[name]
        whole = _whole_words(words, span, limits or labels.span)
        transcript = _transcript_in(words, whole, labels)
        source = _aligned(source, whole, transcript, name, language, notify, decide)
    return source


def reword(
    source: RecordedSource,
    speaker: str,
    span: Span,
    texts: Mapping[float, str],
    language: Language,
    notify: Notify,
) -> RecordedSource:
    """Give the words at some times in `span` other `texts`, of any length, and align those.

    The other words in `span` change only as far as they must make room.
    """
    labels = source.speech.labels
    old = labels.word_tiers[speaker]
    changes = {old.index_at(time): text for time, text in texts.items()}
    new = replace(old, labels=tuple(changes.get(i, label) for i, label in enumerate(old.labels)))
    whole = _whole_words(old, span, labels.span)
    before, after = (_transcript_in(words, whole, labels) for words in (old, new))
    decide = partial(MergePlan.keep_unedited, old_text=before.text, new_text=after.text)
    if not after.text:
        return source.corrected(
            tiers=merge_speaker(labels, speaker, None, whole, source.locks, decide, notify)[0].tiers
        )
    return _aligned(source, whole, after, speaker, language, notify, decide)


def _transcript_in(words: IntervalTier, span: Span, labels: Labels) -> Transcript:
    """Return a tier's words in `span` as a transcript whose times count from the span's start."""
    inside = Labels(span, (replace(words, name="words"),)).within(span).segments
    # The aligner knows a noise by its brackets.
    texts = tuple(f"[{x}]" if is_note(x) and x.isalpha() else x for x in inside.labels)
    own = Labels(span, (replace(inside, labels=texts),)).shifted(-span.start)
    transcript = transcript_of_words(own)
    # With one speaker the times may be wrong, and no other voice must be avoided.
    return transcript if len(labels.word_tiers) > 1 else Transcript((Turn(transcript.text),))


def _aligned(
    source: RecordedSource,
    span: Span,
    transcript: Transcript,
    speaker: str,
    language: Language,
    notify: Notify,
    decide: Callable[[MergePlan], object],
    old_span: Span | None = None,
) -> RecordedSource:
    """Align a transcript in `span`. It replaces the words there, or those in a wider `old_span`."""
    sound, labels = source.speech.sound, source.speech.labels
    first, stop = (round(time * sound.rate) for time in span)
    excerpt, offset = Excerpt(sound, first, stop), first / sound.rate
    language = language_at(source.path, language)
    found = label_from_transcript(excerpt, transcript, language, notify, keep_all=True)
    mismatches = mismatches_in(found.shifted(offset))
    if any(each.kind is not MismatchKind.UNWRITTEN for each in mismatches):
        raise TranscriptMismatchError(
            Message(" between {start:.1f} and {end:.1f} s", start=span.start, end=span.end)
        )
    moved = SpeakerTiers(*(_placed(tier, span, offset) for tier in speaker_tiers(found, "")))
    moved = moved.unconverted() if language.dictionary else moved
    new, changed = merge_speaker(
        labels, speaker, moved, old_span or span, source.locks, decide, notify
    )
    if not changed:
        return source
    lasting = [each for each in mismatches_in(labels) if not _has_words(new, each)]
    known = touching(mismatches, [each.span for each in lasting])
    added = [each for each in mismatches if not (_has_words(new, each) or each in known)]
    return source.corrected(tiers=with_mismatches(new, lasting + added).tiers)


def _with_overhang(utterance: Span, words: IntervalTier, utterances: IntervalTier) -> Span:
    """Widen an utterance's span over any word that begins or ends in the pause beside it."""
    inside = words.indices_in(utterance)
    edges = list(utterance)
    for side, index in enumerate((inside[0], inside[-1])):
        word = words[index].span
        outermost = utterances.indices_in(word)[-side]
        if not words.pauses[index] and utterances.pauses[outermost]:
            edges[side] = word[side]
    return Span(*edges)


def _placed(tier: IntervalTier, span: Span, offset: float) -> IntervalTier:
    """Move an excerpt's tier to the recording's time. Its ends were rounded to whole samples."""
    return replace(tier, edges=np.r_[span.start, tier.edges[1:-1] + offset, span.end])


def _typed_speaker(labels: Labels, span: Span) -> str:
    """Return the speaker for words that were typed in a tier that is nobody's."""
    return next(iter([*labels.speakers_in(span), *labels.word_tiers, *labels.phone_tiers]), "")


def _no_words() -> EntonaError:
    return EntonaError("There are no words here; type them in a words tier, or as a transcript.")


def _whole_words(words: IntervalTier, span: Span, limits: Span) -> Span:
    """Return the span of the words that `span` touches, with some of the pause on each side."""
    spoken = [i for i in words.indices_in(span) if not words.pauses[i]]
    start, end = words[spoken[0]].start, words[spoken[-1]].end
    if spoken[0] and words.pauses[spoken[0] - 1]:
        start = max(words[spoken[0] - 1].start, start - _PAUSE_REACH, min(limits.start, start))
    if spoken[-1] + 1 < len(words) and words.pauses[spoken[-1] + 1]:
        end = min(words[spoken[-1] + 1].end, end + _PAUSE_REACH, max(limits.end, end))
    return Span(start, end)


def _has_words(labels: Labels, mismatch: Mismatch) -> bool:
    """Return whether words now cover most of a mismatch that was sound without words."""
    words = labels.words
    if not words or mismatch.kind is MismatchKind.UNSAID:
        return False
    covered = np.cumsum(np.r_[0, np.diff(words.edges) * ~words.pauses])
    return bool(np.ptp(np.interp(mismatch.span, words.edges, covered)) > mismatch.span.length / 2)
