"""Aligning a recording again, in part or whole, without undoing what a person corrected."""

from dataclasses import replace

import numpy as np

from engine.alignment.labelling import label_from_transcript
from engine.alignment.matching import TranscriptMismatchError
from engine.alignment.pipeline import Labelled, align_recording, with_own_tiers
from engine.alignment.speakers.splitting import split_by_voice
from engine.alignment.word_turns import as_plain_text, transcript_of_words
from engine.document.correspondence import matched
from engine.document.model import RecordedSource
from engine.edits.labels.merging import merge_alignment, old_speakers, without_placeholder
from engine.formats.labels.transcripts.plain import parse_transcript
from engine.formats.labels.transcripts.utterance_tiers import has_word_tiers
from engine.speech.audio import Excerpt
from engine.speech.errors import EntonaError, Message, Notify, Progress, ignore
from engine.speech.mismatches import Mismatch, MismatchKind, mismatches_in, with_mismatches
from engine.speech.tiers import IntervalTier, Labels, Span
from engine.speech.transcript import Transcript, Turn
from engine.text.language import Language

_PAUSE_REACH = 0.5  # seconds of a neighbouring pause into which the words may move


def current_transcript(source: RecordedSource) -> Transcript:
    """Return the transcript as it was given, or else one made from the present word labels."""
    words = source.transcript or transcript_of_words(source.speech.labels, source.text)
    return words or parse_transcript(source.text)


def editable_text(source: RecordedSource) -> str:
    """Return the transcript for editing: on one line, or with a line for each speaker's turn."""
    transcript = current_transcript(source)
    return as_plain_text(transcript) if any(transcript.speakers) else source.text


def needs_alignment(source: RecordedSource) -> bool:
    """Return whether the recording has a transcript, but no tier of words or phones yet."""
    return bool(source.transcript) and not is_aligned(source.speech.labels)


def realign(
    source: RecordedSource,
    span: Span,
    language: Language,
    notify: Notify,
    speaker: str | None = None,
) -> RecordedSource:
    """Align again the words that `span` touches, using their present labels.

    A label may hold several words. If `speaker` has words there, only those are aligned.
    """
    speakers = source.speech.labels.speakers_in(span)
    if not speakers:
        raise EntonaError("There are no words here; type them in a words tier, or as a transcript.")
    for each in [speaker] if speaker in speakers else speakers:
        source = _realigned(source, span, language, notify, each or "")
    return source


def _realigned(
    source: RecordedSource, span: Span, language: Language, notify: Notify, speaker: str
) -> RecordedSource:
    sound, labels = source.speech.sound, source.speech.labels
    words = labels.word_tiers[speaker]
    span = _whole_words(words, span)
    first, stop = (round(time * sound.rate) for time in span)
    transcript = transcript_of_words(Labels(span, (words,)).within(span).shifted(-span.start))
    if len(labels.word_tiers) == 1:  # the times may be wrong, and no other voice must be avoided
        transcript = Transcript((Turn(transcript.text, speaker),))
    excerpt = Excerpt(sound, first, stop)
    found = label_from_transcript(excerpt, transcript, language, notify, keep_all=True)
    if any(each.kind is not MismatchKind.UNWRITTEN for each in mismatches_in(found)):
        raise TranscriptMismatchError(
            Message(" between {start:.1f} and {end:.1f} s", start=span.start, end=span.end)
        )
    new = merge_alignment(source, span, found, first / sound.rate, trusted=False)
    lasting = [each for each in mismatches_in(labels) if not _has_words(new, each)]
    added = [
        each
        for each in mismatches_in(found.shifted(first / sound.rate))
        if not _has_words(new, each)
        and not any(
            old.span.start < each.span.end and each.span.start < old.span.end for old in lasting
        )
    ]
    return source.corrected(tiers=with_mismatches(new, lasting + added).tiers)


def retranscribe(
    source: RecordedSource,
    text: str,
    language: Language,
    notify: Notify,
    progress: Progress = ignore,
) -> RecordedSource:
    """Align a new transcript. Unchanged words that came from a label file keep their phones."""
    transcript = with_known_times(parse_transcript(text), current_transcript(source))
    found = align_recording(
        source.speech.sound,
        transcript,
        notify,
        progress,
        language=source.language,
        usual_language=language.code,
    )
    return with_alignment(source, found, trusted=source.speech.segments.confidence is None)


def with_alignment(
    source: RecordedSource, found: Labelled, *, trusted: bool = False
) -> RecordedSource:
    """Replace the recording's words and phones with `found`, keeping locks and other tiers.

    If the old words are `trusted`, those that are unchanged keep their phones.
    """
    old = source.speech.labels
    if is_aligned(old):
        new = merge_alignment(source, old.span, found.labels, 0, trusted=trusted)
        speakers = old_speakers(old, found.labels).values()
        gone = {
            tier
            for tiers in (new.word_tiers, new.phone_tiers)
            for speaker, tier in tiers.items()
            if speaker not in speakers
        }
        new = Labels(new.span, tuple(tier for tier in new.tiers if tier not in gone))
        new = with_mismatches(new, mismatches_in(found.labels))
    else:
        new = with_own_tiers(found.labels, Labels(old.span, without_placeholder(old)))
    return replace(
        replace(source, transcript=Transcript()).corrected(tiers=new.tiers),
        text=found.transcript.text,
        transcript=found.transcript,
        language=found.language,
    )


def with_speakers(
    source: RecordedSource, count: int, notify: Notify, progress: Progress
) -> RecordedSource:
    """Divide the words and phones among `count` speakers, told apart by their voices."""
    speech = source.speech
    labels = split_by_voice(speech.sound, speech.labels, source.text, count, notify, progress)
    transcript = transcript_of_words(labels, source.text)
    return replace(source.corrected(tiers=labels.tiers), text=source.text, transcript=transcript)


def is_aligned(labels: Labels) -> bool:
    """Return whether there is a tier of single words or phones."""
    return has_word_tiers(Labels(labels.span, without_placeholder(labels)))


def _whole_words(words: IntervalTier, span: Span) -> Span:
    """Return the span of the words that `span` touches, with some of the pause on each side."""
    spoken = [i for i in words.indices_in(span) if not words.pauses[i]]
    start, end = words[spoken[0]].start, words[spoken[-1]].end
    if spoken[0] and words.pauses[spoken[0] - 1]:
        start = max(words[spoken[0] - 1].start, start - _PAUSE_REACH)
    if spoken[-1] + 1 < len(words) and words.pauses[spoken[-1] + 1]:
        end = min(words[spoken[-1] + 1].end, end + _PAUSE_REACH)
    return Span(start, end)


def _has_words(labels: Labels, mismatch: Mismatch) -> bool:
    """Return whether words now cover most of a mismatch that was sound without words."""
    words = labels.words
    if not words or mismatch.kind is MismatchKind.UNSAID:
        return False
    covered = np.cumsum(np.r_[0, np.diff(words.edges) * ~words.pauses])
    return bool(np.ptp(np.interp(mismatch.span, words.edges, covered)) > mismatch.span.length / 2)


def with_known_times(new: Transcript, old: Transcript) -> Transcript:
    """Give each unchanged turn the times that it had, so that overlapping turns stay so."""
    turns = [turn._replace(line=0) for turn in new.turns]
    for i, j in matched(*(as_plain_text(each).split("\n") for each in (old, new))):
        if turns and old.turns and turns[j].start is None:
            turns[j] = old.turns[i]
    return Transcript(tuple(turns), new.language)
