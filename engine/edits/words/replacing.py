"""Replacing words of a recording with typed ones, and bringing the recorded ones back."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from engine.analysis.trace import Track
from engine.document.clips import Clip, clip_edges, clips_of
from engine.document.contour import Contour
from engine.document.edited_sentence import EditedSentence
from engine.document.replacements import Recipe, TypedWords
from engine.edits.clips.dividing import source_of
from engine.edits.clips.recording_times import as_recorded
from engine.edits.reanchor import follow_segments
from engine.edits.words.inlaying import fitted_typed, inlaid
from engine.edits.words.matching import matched_phrase
from engine.edits.words.old_words import (
    JOIN_REACH,
    OldWords,
    clips_span,
    recorded_words,
    replacements_in,
    words_to_replace,
)
from engine.edits.words.surroundings import surroundings
from engine.speech.errors import EntonaError, Notify
from engine.speech.tiers import Span
from engine.synthesis.unit_selection.voice.voice import UnitVoice

LONGEST_TEXT = 200  # characters
_ROUNDING = 1e-6


class Replaced(NamedTuple):
    """A sentence whose new words are heard at `span`."""

    edited: EditedSentence
    span: Span


def replace_words(
    edited: EditedSentence, span: Span, text: str, voice: UnitVoice, notify: Notify
) -> EditedSentence:
    """Replace the words that `words_to_replace` finds in `span` with `text`, spoken by `voice`."""
    return with_typed_words(edited, words_to_replace(edited, span), text, voice, notify).edited


def with_typed_words(
    edited: EditedSentence, old: OldWords, text: str, voice: UnitVoice, notify: Notify
) -> Replaced:
    text, source = " ".join(text.split()), old.recording
    if len(text) > LONGEST_TEXT:
        raise EntonaError(
            "Type up to {most} characters; replace a longer part in steps.", most=LONGEST_TEXT
        )
    # Match the neighbours as they were recorded, even if they have been replaced too.
    around = surroundings(source, recorded_words(source), old.span)
    phrase, said = matched_phrase(source.speech, around, text, voice, notify)
    typed, frames = TypedWords(phrase, said, around.room), frames_to_replace(edited, old)
    recipe = fitted_typed(text, typed, source.speech.sound, old.span, frames)
    return with_replacement(edited, old, recipe)


def frames_to_replace(edited: EditedSentence, old: OldWords) -> range:
    """Return the frames of the old words, with a little of any pause that is heard beside them."""
    clips = clips_of(edited.sentence.source)
    first, last = as_recorded(clips[old.clips[0]]), as_recorded(clips[old.clips[-1]])
    frames = surroundings(old.recording, recorded_words(old.recording), old.span).frames
    return range(max(frames.start, first.start), min(frames.stop, last.stop))


def with_replacement(edited: EditedSentence, old: OldWords, recipe: Recipe) -> Replaced:
    """Put a replacement in place of the old words. What was cut among them stays, after it."""
    new = inlaid(recipe, old.recording.speech.sound)
    inside = clips_of(edited.sentence.source)[old.clips.start : old.clips.stop]
    middle = (
        replace(as_recorded(inside[0]), stop=recipe.frames.start),
        Clip(old.recording, new.frames.start, new.frames.stop, replacement=new),
        *(clip for clip in inside[1:-1] if clip.is_cut),
        replace(as_recorded(inside[-1]), start=recipe.frames.stop),
    )
    result = _with_clips(edited, old.clips, middle)
    index = [clip.replacement for clip in clips_of(result.sentence.source)].index(new)
    return Replaced(result, clips_span(result, range(index, index + 1), old.span))


def restore_words(edited: EditedSentence, span: Span) -> EditedSentence:
    """Bring back the recorded words in place of the replacements that `span` touches."""
    if not (indices := replacements_in(edited, span)):
        raise EntonaError("No replaced word is selected.")
    for old in [clips_of(edited.sentence.source)[index] for index in indices]:
        # Each restored clip merges with its neighbours, so the indices change.
        clips = clips_of(edited.sentence.source)
        index = [(c.replacement, c.start, c.is_cut) for c in clips].index(
            (old.replacement, old.start, False)
        )
        recorded, stop = [as_recorded(old)], index + 1
        while stop < len(clips) and _is_cut_from(clips[stop], rest := recorded[-1]):
            cut, stop = clips[stop], stop + 1
            recorded[-1:] = replace(rest, stop=cut.start), cut, replace(rest, start=cut.stop)
        edited = _with_clips(edited, range(index, stop), recorded)
    return edited


def without_contours(edited: EditedSentence, source: Span) -> EditedSentence:
    """Run each contour straight across a span of source seconds, between its neighbours' edits."""
    for track in edited.sentence.edits.contours:
        # A morph is erased where the words change, and a line between two spectra means nothing.
        if track is not Track.MORPH and (contour := edited.contour(track)):
            ends = np.clip(np.add(source, [-JOIN_REACH, JOIN_REACH]), *edited.speech.span)
            straight = Contour(ends, contour.at(ends))
            edited = edited.with_contour(track, contour.patched(straight, Span(*ends)))
    return edited


def _is_cut_from(clip: Clip, whole: Clip) -> bool:
    is_inside = whole.start <= clip.start and clip.stop <= whole.stop and not clip.replacement
    return clip.is_cut and clip.recording is whole.recording and is_inside


def _with_clips(edited: EditedSentence, old: range, new: Sequence[Clip]) -> EditedSentence:
    """Put new clips in place of some. A segment keeps its edits if its sound is the same."""
    clips, edges = clips_of(edited.sentence.source), clip_edges(edited.sentence.source)
    for index in old:
        # What matched a take to its place would be wrong for any other sound.
        if (replacement := clips[index].replacement) and replacement.recipe.is_take:
            edited = without_contours(edited, Span(*edges[index : index + 2]))
    source = source_of([*clips[: old.start], *new, *clips[old.stop :]])
    before, after = edited.speech.segments, source.speech.segments
    growth = after.edges[-1] - before.edges[-1]
    count = min(len(before), len(after))
    starts_alike = np.abs(before.edges[: count + 1] - after.edges[: count + 1]) < _ROUNDING
    ends_alike = (
        np.abs(before.edges[: -count - 2 : -1] + growth - after.edges[: -count - 2 : -1])
        < _ROUNDING
    )
    early = int(np.cumprod(starts_alike).sum()) - 1
    late = min(int(np.cumprod(ends_alike).sum()) - 1, count - early)
    pairs = [(index, index) for index in range(early)]
    pairs += [(len(before) - back, len(after) - back) for back in range(late, 0, -1)]
    return follow_segments(edited, source, np.array(pairs, int).reshape(-1, 2))
