"""Replacing words of a recording with typed ones, and bringing the recorded ones back."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np

from engine.document.clips import Clip, ClipState, clip_edges, clips_of
from engine.document.edited_sentence import EditedSentence
from engine.document.model import RecordedSource
from engine.document.replacements import Recipe, mostly_in
from engine.edits.clips.dividing import source_of
from engine.edits.clips.recording_times import as_recorded, heard_span, recording_span
from engine.edits.reanchor import follow_segments
from engine.edits.words.inlaying import inlaid
from engine.edits.words.matching import matched_phrase
from engine.edits.words.surroundings import surroundings
from engine.speech.arrays import Floats
from engine.speech.errors import EntonaError, Notify
from engine.speech.tiers import Interval, IntervalTier, Span
from engine.synthesis.unit_selection.voice.store import MANIFEST, installed_voices, load_voice
from engine.synthesis.unit_selection.voice.voice import UnitVoice

LONGEST_TEXT = 200  # characters
LONGEST_SPAN = 20.0  # seconds
_SHORTEST_SPAN = 0.01
_ROUNDING = 1e-6
_JOIN_REACH = 0.015  # seconds


class OldWords(NamedTuple):
    """Words to replace: their `span` in a recording, and the sentence's `clips` that hold them."""

    recording: RecordedSource
    span: Span
    clips: range


def replace_words(
    edited: EditedSentence, span: Span, text: str, voice: UnitVoice, notify: Notify
) -> EditedSentence:
    """Replace the words that `words_to_replace` finds in `span` with `text`, spoken by `voice`."""
    text, old = " ".join(text.split()), words_to_replace(edited, span)
    if len(text) > LONGEST_TEXT:
        raise EntonaError(
            "Type up to {most} characters; replace a longer part in steps.", most=LONGEST_TEXT
        )
    source, clips = old.recording, clips_of(edited.sentence.source)
    # Match the neighbours as they were recorded, even if they have been replaced too.
    around = surroundings(source, _words_of(source), old.span)
    phrase, said = matched_phrase(source.speech, around, text, voice, notify)
    first, last = as_recorded(clips[old.clips[0]]), as_recorded(clips[old.clips[-1]])
    frames = range(max(around.frames.start, first.start), min(around.frames.stop, last.stop))
    new = inlaid(Recipe(text, phrase, said, old.span, frames, around.room), source.speech.sound)
    middle = (
        replace(first, stop=frames.start),
        Clip(source, new.frames.start, new.frames.stop, replacement=new),
        replace(last, start=frames.stop),
    )
    return _with_clips(edited, old.clips, middle)


def restore_words(edited: EditedSentence, span: Span) -> EditedSentence:
    """Bring back the recorded words in place of the replacements that `span` touches."""
    if not (indices := replacements_in(edited, span)):
        raise EntonaError("No replaced word is selected.")
    for old in [clips_of(edited.sentence.source)[index] for index in indices]:
        # Each restored clip merges with its neighbours, so the indices change.
        keys = [(c.replacement, c.start, c.is_cut) for c in clips_of(edited.sentence.source)]
        index = keys.index((old.replacement, old.start, False))
        edited = _with_clips(edited, range(index, index + 1), [as_recorded(old)])
    return edited


def words_to_replace(edited: EditedSentence, span: Span) -> OldWords:
    """Return the recorded words that are mostly in `span`, or else the one at its middle.

    Any earlier replacement that they overlap is included whole.
    """
    source = edited.sentence.source
    if not source.recordings:
        raise EntonaError("This works on recordings; change a typed sentence’s text instead.")
    _words_of(recording_span(edited, span)[0])
    selected, clips, edges = _selected_words(edited, span), clips_of(source), clip_edges(source)
    inside = _clips_in(edges, selected)
    heard = [clips[index] for index in inside if not clips[index].is_cut]
    recording, (start, end) = recording_span(edited, edited.result_span(selected))
    for before, clip in pairwise(heard):
        if clip.recording is not recording or as_recorded(clip).start < as_recorded(before).stop:
            raise EntonaError("Select words that were recorded together, in this order.")
    for recipe in (clip.replacement.recipe for clip in heard if clip.replacement):
        start, end = min(start, recipe.span.start), max(end, recipe.span.end)
    # The file's labels decide, as they may have been corrected since the words were replaced.
    if spoken := _spoken_in(_words_of(recording), Span(start, end)):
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
    words, heard = _words_of(old.recording), heard_span(edited, old.recording, old.span)
    recorded = _spoken_in(words, old.span)
    now = _spoken_in(edited.speech.labels.words or words, edited.source_span(heard))
    then, text = (" ".join(word.label for word in each) for each in (recorded, now))
    for clip in clips_of(edited.sentence.source)[old.clips.start : old.clips.stop]:
        if clip.replacement and _spoken_in(words, clip.replacement.recipe.span) == recorded != []:
            text = clip.replacement.recipe.text  # as it was typed, rather than as it is spoken
    return then, text


def voice_for(edited: EditedSentence, span: Span) -> UnitVoice | None:
    """Return the voice that replaced these words, or else one built from this recording."""
    for index in replacements_in(edited, span):
        replacement = clips_of(edited.sentence.source)[index].replacement
        if replacement and (typed := replacement.recipe.phrase.source.synthesized):
            return typed.voice
    source = recording_span(edited, span)[0]
    name, letters = source.path.stem, _letters(source.text)
    for voice in _voices_near(source.path):
        namesakes = [_letters(r.text) for r in voice.recordings if Path(r.file).stem == name]
        if letters in namesakes or source.path.is_relative_to(voice.folder):
            return voice
    return None


def _voices_near(path: Path) -> Iterator[UnitVoice]:
    holding = (folder for folder in path.parents if (folder / MANIFEST).is_file())
    for folder in (*holding, *installed_voices().values()):
        with suppress(EntonaError):  # a damaged voice is reported when it is chosen
            yield load_voice(folder)


def _letters(text: str) -> str:
    return re.sub(r"\W", "", text.lower())


def _words_of(source: RecordedSource) -> IntervalTier:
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
    inset = min(_JOIN_REACH, span.length / 3)
    first = int(np.searchsorted(edges[1:-1], span.start + inset, "right"))
    return range(first, max(first, int(np.searchsorted(edges[1:-1], span.end - inset))) + 1)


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


def _with_clips(edited: EditedSentence, old: range, new: Sequence[Clip]) -> EditedSentence:
    """Put new clips in place of some. A segment keeps its edits if its sound is the same."""
    clips = clips_of(edited.sentence.source)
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
