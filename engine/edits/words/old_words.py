"""Finding the recorded words that a selection stands for, in order to replace them."""

from collections.abc import Sequence
from itertools import islice, pairwise
from typing import NamedTuple

import numpy as np

from engine.document.clips import Clip, ClipState, clip_edges, clips_of
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document, RecordedSource
from engine.document.replacements import mostly_in
from engine.edits.clips.recording_times import as_recorded, recording_span
from engine.edits.words.speakers import Speaker
from engine.speech.arrays import Floats
from engine.speech.errors import EntonaError
from engine.speech.missing_sound import MissingAudioError, MissingSound
from engine.speech.tiers import Interval, IntervalTier, Span

LONGEST_SPAN = 20.0  # seconds
_SHORTEST_SPAN = 0.01
JOIN_REACH = 0.015  # seconds by which a join may lie off the boundary of a word


class OldWords(NamedTuple):
    """Words to replace: their `span` in a recording, and the sentence's `clips` that hold them."""

    recording: RecordedSource
    span: Span
    clips: range

    @property
    def speaker(self) -> Speaker:
        labels = self.recording.speech.labels
        return Speaker(self.recording, [*labels.speakers_in(self.span), *labels.word_tiers][0])

    def heard_in(self, edited: EditedSentence) -> Span:
        """Return where the sentence that they were found in plays them, or their replacement."""
        return clips_span(edited, self.clips, self.span)


def selected_words(document: Document, parts: Sequence[tuple[int, Span]]) -> tuple[int, Span]:
    """Return the one part of a selection that has words. The others may only have pauses."""

    def has_words(index: int, span: Span) -> bool:
        edited = EditedSentence(document.sentences[index])
        words = edited.speech.labels.words
        return bool(words and _spoken_in(words, edited.source_span(span)))

    spoken = list(islice((part for part in parts if has_words(*part)), 2))
    if len(spoken) > 1:
        raise EntonaError("Select words of one sentence, or join the sentences first.")
    return (spoken or parts)[0]


def words_to_replace(edited: EditedSentence, span: Span) -> OldWords:
    """Return the recorded words that are mostly in `span`, or else the one at its middle.

    Any earlier replacement that they overlap is included whole.
    """
    source = edited.sentence.source
    if not source.recordings:
        raise EntonaError("This works on recordings; change a typed sentence’s text instead.")
    recorded_words(recording_span(edited, span)[0])
    selected, clips, edges = _selected_words(edited, span), clips_of(source), clip_edges(source)
    inside = _clips_in(edges, selected)
    heard = [clips[index] for index in inside if not clips[index].is_cut]
    recording, (start, end) = recording_span(edited, edited.result_span(selected))
    if isinstance(sound := recording.speech.sound, MissingSound):
        raise MissingAudioError(recording.path, sound.problem.message)
    for before, clip in pairwise(heard):
        if clip.recording is not recording or as_recorded(clip).start < as_recorded(before).stop:
            raise EntonaError("Select words that were recorded together, in this order.")
    for recipe in (clip.replacement.recipe for clip in heard if clip.replacement):
        start, end = min(start, recipe.span.start), max(end, recipe.span.end)
    # The file's labels decide, as they may have been corrected since the words were replaced.
    if spoken := _spoken_in(recorded_words(recording), Span(start, end)):
        start, end = spoken[0].start, spoken[-1].end
    inside = _with_recorded_neighbours(clips, inside)
    first, last = as_recorded(clips[inside[0]]), as_recorded(clips[inside[-1]])
    old, labels = Span(max(start, first.span.start), min(end, last.span.end)), edited.speech.labels
    speakers = {
        *recording.speech.labels.speakers_in(old),
        *labels.speakers_in(edited.source_span(span)),
    }
    if len(speakers) > 1:
        raise EntonaError("Two people speak here; select words that one of them says alone.")
    if not _SHORTEST_SPAN <= old.length <= LONGEST_SPAN:
        raise EntonaError(
            "Select words that last from {least:g} to {most:g} seconds; these last {length:.3g}.",
            least=_SHORTEST_SPAN,
            most=LONGEST_SPAN,
            length=old.length,
        )
    return OldWords(recording, old, inside)


def replacements_in(edited: EditedSentence, span: Span) -> list[int]:
    """Return the indices of the replaced clips that `span` overlaps, or that a cursor is in."""
    source = edited.sentence.source
    clips = clips_of(source)
    inside = _clips_in(clip_edges(source), edited.source_span(span)) if clips else ()
    return [index for index in inside if clips[index].replacement and not clips[index].is_cut]


def wording_of(edited: EditedSentence, old: OldWords) -> tuple[str, str]:
    """Return the old words as they were recorded, and as they are after any replacements."""
    words = recorded_words(old.recording)
    recorded = _spoken_in(words, old.span)
    now = _spoken_in(edited.speech.labels.words or words, edited.source_span(old.heard_in(edited)))
    then, text = (" ".join(word.label for word in each) for each in (recorded, now))
    for clip in clips_of(edited.sentence.source)[old.clips.start : old.clips.stop]:
        if clip.replacement and _spoken_in(words, clip.replacement.recipe.span) == recorded != []:
            text = clip.replacement.recipe.text  # as it was typed, rather than as it is spoken
    return then, text


def heard_words(edited: EditedSentence, old: OldWords) -> list[str]:
    """Return what is heard in the place of the old words, as the transcript writes it."""
    start, end = edited.source_span(old.heard_in(edited))
    words = (word for word in edited.sentence.source.words if word.removed_in is None)
    return [word.text for word in words if start <= word.span.middle <= end]


def recorded_words(source: RecordedSource) -> IntervalTier:
    if source.speech.labels.words is None:
        raise EntonaError(
            "{name} has no words yet; give it a transcript first.", name=source.path.name
        )
    return source.speech.labels.words


def _selected_words(edited: EditedSentence, span: Span) -> Span:
    """Return the source span of the words that are mostly in `span`, or of the one it is in."""
    words, heard = edited.speech.labels.words, edited.source_span(span)
    spoken = words and (
        _spoken_in(words, heard) or _spoken_in(words, words[words.index_at(heard.middle)].span)
    )
    if not spoken:
        raise EntonaError("Select the words to replace, in the words lane.")
    return Span(spoken[0].start, spoken[-1].end)


def _spoken_in(words: IntervalTier, span: Span) -> list[Interval]:
    return [words[index] for index in mostly_in(words, span) if not words.pauses[index]]


def _clips_in(edges: Floats, span: Span) -> range:
    """Return the indices of the clips that a source span overlaps by more than a join can move."""
    inset = min(JOIN_REACH, span.length / 3)
    first = int(np.searchsorted(edges[1:-1], span.start + inset, "right"))
    return range(first, max(first, int(np.searchsorted(edges[1:-1], span.end - inset))) + 1)


def clips_span(edited: EditedSentence, indices: range, span: Span) -> Span:
    """Return where these clips play a span of their recording, which others may play too."""
    clips, edges = clips_of(edited.sentence.source), clip_edges(edited.sentence.source)
    times = []
    for index in (index for index in indices if not clips[index].is_cut):
        clip = clips[index]
        own = np.clip(clip.recording_map.to_result(span), *clip.span)
        if own[0] < own[1]:
            times += (own - clip.span.start + edges[index]).round(6).tolist()
    return edited.result_span(Span(times[0], times[-1]))


def _with_recorded_neighbours(clips: Sequence[Clip], inside: range) -> range:
    """Add the clip on each side of a replacement, into which a new one may have to reach."""

    def is_recorded(index: int) -> bool:
        return clips[index].state is ClipState.HEARD and not clips[index].replacement

    first, last = inside[0], inside[-1]
    first -= first > 0 and is_recorded(first - 1) and clips[first].continues(clips[first - 1])
    last += (
        last + 1 < len(clips) and is_recorded(last + 1) and clips[last + 1].continues(clips[last])
    )
    return range(first, last + 1)
