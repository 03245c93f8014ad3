"""Replacing words of a recording with typed ones, and bringing the recorded ones back."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice, pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np

from engine.document.clips import Clip, ClipState, clip_edges, clips_of
from engine.document.contour import Contour
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document, RecordedSource
from engine.document.replacements import Recipe, TypedWords, mostly_in
from engine.edits.clips.dividing import source_of
from engine.edits.clips.recording_times import as_recorded, recording_span
from engine.edits.reanchor import follow_segments
from engine.edits.words.inlaying import fitted_typed, inlaid
from engine.edits.words.matching import matched_phrase
from engine.edits.words.speakers import Speaker
from engine.edits.words.surroundings import surroundings
from engine.speech.arrays import Floats
from engine.speech.errors import EntonaError, Notify
from engine.speech.missing_sound import MissingAudioError, MissingSound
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

    @property
    def speaker(self) -> Speaker:
        labels = self.recording.speech.labels
        return Speaker(self.recording, [*labels.speakers_in(self.span), *labels.word_tiers][0])

    def heard_in(self, edited: EditedSentence) -> Span:
        """Return where the sentence that they were found in plays them, or their replacement."""
        return _heard_in(edited, self.clips, self.span)


class Replaced(NamedTuple):
    """A sentence whose new words are heard at `span`."""

    edited: EditedSentence
    span: Span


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
    around = surroundings(source, _words_of(source), old.span)
    phrase, said = matched_phrase(source.speech, around, text, voice, notify)
    typed, frames = TypedWords(phrase, said, around.room), frames_to_replace(edited, old)
    recipe = fitted_typed(text, typed, source.speech.sound, old.span, frames)
    return with_replacement(edited, old, recipe)


def frames_to_replace(edited: EditedSentence, old: OldWords) -> range:
    """Return the frames of the old words, with a little of any pause that is heard beside them."""
    clips = clips_of(edited.sentence.source)
    first, last = as_recorded(clips[old.clips[0]]), as_recorded(clips[old.clips[-1]])
    frames = surroundings(old.recording, _words_of(old.recording), old.span).frames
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
    return Replaced(result, _heard_in(result, range(index, index + 1), old.span))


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
        if contour := edited.contour(track):
            ends = np.clip(np.add(source, [-_JOIN_REACH, _JOIN_REACH]), *edited.speech.span)
            straight = Contour(ends, contour.at(ends))
            edited = edited.with_contour(track, contour.patched(straight, Span(*ends)))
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
    if isinstance(sound := recording.speech.sound, MissingSound):
        raise MissingAudioError(recording.path, sound.problem.message)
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
    words = _words_of(old.recording)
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


def voice_for(edited: EditedSentence, span: Span) -> UnitVoice | None:
    """Return a stored voice that was built from the recording that is heard in `span`."""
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


def _heard_in(edited: EditedSentence, indices: range, span: Span) -> Span:
    """Return where these clips play a span of their recording, which others may play too."""
    clips, edges = clips_of(edited.sentence.source), clip_edges(edited.sentence.source)
    times = []
    for index in (index for index in indices if not clips[index].is_cut):
        clip = clips[index]
        own = np.clip(clip.recording_map.to_result(span), *clip.span)
        if own[0] < own[1]:
            times += (own - clip.span.start + edges[index]).round(6).tolist()
    return edited.result_span(Span(times[0], times[-1]))


def _is_cut_from(clip: Clip, whole: Clip) -> bool:
    is_inside = whole.start <= clip.start and clip.stop <= whole.stop and not clip.replacement
    return clip.is_cut and clip.recording is whole.recording and is_inside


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
