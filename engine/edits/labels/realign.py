"""Putting a new alignment into a recording's labels, without undoing a person's work."""

from collections.abc import Callable
from dataclasses import replace
from enum import Enum, auto
from functools import partial
from itertools import pairwise

import numpy as np

from engine.alignment.pipeline import Labelled, align_recording, with_own_tiers
from engine.alignment.speakers.splitting import split_by_voice
from engine.alignment.word_turns import transcript_of_words
from engine.corpus.training.adaptation import adaptation_for
from engine.document.locks import Locks
from engine.document.model import RecordedSource
from engine.edits.labels.derived_words import with_words_over_phones
from engine.edits.labels.manual import count_manual, is_note, manual_words, words_holding
from engine.edits.labels.merge_plan import MergePlan, bare_words, comparable
from engine.edits.labels.merging import SpeakerTiers, merge
from engine.edits.labels.tiers import rename_speaker
from engine.edits.labels.transcripts import (
    edited_transcript,
    renamed_speakers,
    transcript_as_edited,
    with_same_words,
)
from engine.formats.labels.saving import same_tiers
from engine.formats.labels.transcripts.utterance_tiers import has_word_tiers
from engine.speech.errors import Message, Notify, Progress, ignore, shorten
from engine.speech.mismatches import Mismatch, MismatchKind, mismatches_in, with_mismatches
from engine.speech.tiers import IntervalTier, Labels, Span, Tier, speaker_tier_name
from engine.speech.transcript import Transcript
from engine.text.language import Language

SPEECH_TIER = "speech"


class Replacing(Enum):
    """What a new alignment may replace. Locked places and manual notes always stay."""

    AUTOMATIC = auto()  # the aligner's own labels, where the words are the same
    EDITED = auto()  # the words in which the new transcript differs from the old
    MANUAL_TOO = auto()  # only with the user's consent


def is_aligned(labels: Labels) -> bool:
    """Return whether there is a tier of single words or phones."""
    tiers = (tier for tier in labels.tiers if tier.name != SPEECH_TIER)
    return has_word_tiers(Labels(labels.span, tuple(tiers)))


def needs_alignment(source: RecordedSource) -> bool:
    """Return whether the recording has a transcript, but no tier of words or phones yet."""
    return bool(source.transcript) and not is_aligned(source.speech.labels)


def retranscribe(
    source: RecordedSource,
    text: str,
    language: Language,
    notify: Notify,
    progress: Progress = ignore,
) -> RecordedSource:
    """Give a recording an edited transcript. Only the words that were changed get new labels."""
    transcript = edited_transcript(source, text)
    if respelled := with_same_words(source, transcript):
        return respelled
    found = align_recording(
        source.speech.sound,
        transcript,
        notify,
        progress,
        language=source.language,
        usual_language=language.code,
        adaptation=adaptation_for(source.path),
    )
    return with_alignment(source, found, Replacing.EDITED, notify)


def with_alignment(
    source: RecordedSource,
    found: Labelled,
    replacing: Replacing = Replacing.AUTOMATIC,
    notify: Notify = ignore,
) -> RecordedSource:
    """Give the whole recording the words and phones in `found`. Its other tiers stay."""
    old, locks = source.speech.labels, source.locks
    if is_aligned(old):
        for old_name, name in renamed_speakers(old, found.labels).items():
            source = rename_speaker(source, old_name, name)
        locks = _with_lone_words_locked(source) if replacing is Replacing.AUTOMATIC else locks
        new = _merged(replace(source, locks=locks), found, replacing, notify)
    else:
        new = with_own_tiers(found.labels, Labels(old.span, _without_placeholder(source)))
    return replace(
        replace(source, transcript=Transcript()).corrected(tiers=new.tiers, locks=locks),
        text=found.transcript.text,
        transcript=found.transcript,
        language=found.language,
    )


def merge_speaker(
    labels: Labels,
    speaker: str,
    new: SpeakerTiers | None,
    span: Span,
    locks: Locks,
    decide: Callable[[MergePlan], object],
    notify: Notify,
) -> tuple[Labels, list[Span]]:
    """Merge one speaker's `new` tiers into `span`, as `decide` amends the plan for it.

    Return the labels, and the spans that changed.
    """
    old = speaker_tiers(labels, speaker)
    plan = MergePlan(*old, new.words.spoken() if new else [], span, locks)
    decide(plan)
    merged, changed, left_out = merge(old, (new or old).phones, plan, span)
    for word in [each for each in left_out if not is_note(each.label)][:1]:
        notify(
            Message(
                "There is no room for “{word}” at {time:.1f} s between the labels that are kept.",
                word=shorten(word.label),
                time=word.start,
            )
        )
    tiers = list(labels.tiers)
    for before, after in zip(old, merged, strict=True) if changed else ():
        if before in tiers:
            tiers[tiers.index(before)] = after
        else:
            tiers.insert(
                tiers.index(merged.words) + 1 if after is merged.phones else len(tiers), after
            )
    return Labels(labels.span, tuple(tiers)), changed


def speaker_tiers(labels: Labels, speaker: str) -> SpeakerTiers:
    """Return a speaker's words and phones. A tier that is missing is new and empty."""

    def tier_of(kind: str, known: IntervalTier | None) -> IntervalTier:
        name = speaker_tier_name(speaker, kind)
        named = (t for t in labels.tiers if isinstance(t, IntervalTier) and t.name == name)
        return known or next(named, None) or IntervalTier.of(name, [], labels.span)

    words, phones = labels.word_tiers.get(speaker), labels.phone_tiers.get(speaker)
    return SpeakerTiers(
        tier_of("words", words), tier_of("phones", None if phones is words else phones)
    )


def with_speakers(
    source: RecordedSource, count: int, notify: Notify, progress: Progress
) -> RecordedSource:
    """Divide the words and phones among `count` speakers, told apart by their voices."""
    speech = source.speech
    labels = split_by_voice(speech.sound, speech.labels, source.text, count, notify, progress)
    transcript = transcript_of_words(labels, source.text)
    return replace(source.corrected(tiers=labels.tiers), text=source.text, transcript=transcript)


def _merged(
    source: RecordedSource, found: Labelled, replacing: Replacing, notify: Notify
) -> Labels:
    old = labels = source.speech.labels
    if not old.word_tiers and found.labels.words and replacing is not Replacing.MANUAL_TOO:
        labels = with_words_over_phones(old, found.labels.words)
        if labels is not old:
            return labels
    names = list(old.word_tiers | old.phone_tiers)
    # A transcript need not name a lone speaker.
    is_lone = len(names) == 1 and list(found.labels.word_tiers) == [""]
    texts = transcript_as_edited(source), found.transcript
    changed = []
    for speaker in dict.fromkeys([*names, *(() if is_lone else found.labels.word_tiers)]):
        own = "" if is_lone else speaker
        before, after = (
            " ".join(turn.text for turn in each.turns if is_lone or turn.speaker == speaker)
            for each in texts
        )
        rules: dict[Replacing, Callable[[MergePlan], object]] = {
            Replacing.AUTOMATIC: MergePlan.keep_manual,
            Replacing.EDITED: partial(MergePlan.keep_unedited, old_text=before, new_text=after),
            Replacing.MANUAL_TOO: ignore,
        }
        new = speaker_tiers(found.labels, own) if own in found.labels.word_tiers else None
        new = new.unconverted() if new and found.has_own_phones else new
        labels, spans = merge_speaker(
            labels, speaker, new, old.span, source.locks, rules[replacing], notify
        )
        changed += spans
        if new is None and spans:
            empty = [tier for tier in speaker_tiers(labels, speaker) if tier.pauses.all()]
            labels = Labels(old.span, tuple(tier for tier in labels.tiers if tier not in empty))
    if replacing is Replacing.MANUAL_TOO or not count_manual(old, old.span):
        return with_mismatches(labels, mismatches_in(found.labels))
    # Where a person's labels stay, the aligner's difficulties with them are no doubts.
    open_places = [*changed, *(each.span for each in mismatches_in(old))]
    mismatches = mismatches_in(found.labels)
    if replacing is Replacing.EDITED:
        open_places += _places_quoting_new_words(mismatches, *texts)
    return with_mismatches(labels, touching(mismatches, open_places))


def _places_quoting_new_words(
    mismatches: list[Mismatch], old: Transcript, new: Transcript
) -> list[Span]:
    """Return where words that an edit added or moved were not heard, and so have got no labels."""
    before, after = (set(pairwise(["", *comparable(bare_words(x.text))])) for x in (old, new))
    added = {word for _, word in after - before}
    unheard = (each for each in mismatches if each.kind is not MismatchKind.UNWRITTEN)
    return [each.span for each in unheard if added & set(comparable(bare_words(each.place)))]


def touching(mismatches: list[Mismatch], spans: list[Span]) -> list[Mismatch]:
    """Return the mismatches that overlap or touch any of the spans."""
    starts, ends = np.reshape(spans, (-1, 2)).T
    return [m for m in mismatches if ((starts <= m.span.end) & (m.span.start <= ends)).any()]


def _with_lone_words_locked(source: RecordedSource) -> Locks:
    """Lock the edges of manual words that have no phones, so that they can be given some."""
    labels, locks = source.speech.labels, source.locks
    for speaker in labels.word_tiers:
        words, phones = speaker_tiers(labels, speaker)
        lone = manual_words(words, phones) & ~words_holding(words, phones, ~phones.pauses)
        for index in np.flatnonzero(lone & ~words.pauses).tolist():
            locks = (
                locks if is_note(words.labels[index]) else locks.with_boundaries(*words[index].span)
            )
    return locks


def _without_placeholder(source: RecordedSource) -> tuple[Tier, ...]:
    """Return the tiers without the "speech" tier that Entona made, unless it has been changed."""
    own = Labels(source.speech.span, (source.speech.acoustics.envelope.speech_tier(),))
    return tuple(tier for tier in source.tiers if not same_tiers(own, Labels(own.span, (tier,))))
