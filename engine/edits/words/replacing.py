"""Replacing words of a recording with typed ones, and bringing the recorded ones back."""

import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import numpy as np

from engine.document.edited_sentence import EditedSentence
from engine.document.model import Edits, RecordedSource, Sentence
from engine.document.replacements import Recipe, Replacement, Replacements, mostly_in
from engine.edits.reanchor import follow_segments
from engine.edits.words.inlaying import inlaid
from engine.edits.words.matching import matched_phrase
from engine.edits.words.surroundings import surroundings
from engine.speech.errors import EntonaError, Notify
from engine.speech.tiers import Interval, IntervalTier, Span
from engine.synthesis.unit_selection.voice.store import MANIFEST, installed_voices, load_voice
from engine.synthesis.unit_selection.voice.voice import UnitVoice

LONGEST_TEXT = 200  # characters
LONGEST_SPAN = 20.0  # seconds
_SHORTEST_SPAN = 0.01
_ROUNDING = 1e-6


def replace_words(
    edited: EditedSentence, span: Span, text: str, voice: UnitVoice, notify: Notify
) -> EditedSentence:
    """Replace the words that `words_to_replace` finds in `span` with `text`, spoken by `voice`."""
    source, words = _recording(edited)
    text, old = " ".join(text.split()), words_to_replace(edited, span)
    if len(text) > LONGEST_TEXT:
        raise EntonaError(
            "Type up to {longest_text} characters; replace a longer part in steps.",
            longest_text=LONGEST_TEXT,
        )
    # Match the neighbours as they were recorded, even if they have been replaced too.
    around = surroundings(source, words, old)
    phrase, said = matched_phrase(source.speech, around, text, voice, notify)
    others = [each for each in edited.sentence.edits.replacements if not _overlaps(each, old)]
    before = [each for each in others if each.recipe.span.start < old.start]
    after = others[len(before) :]
    start = max([around.frames.start, *(each.patch.stop for each in before)])
    stop = min([around.frames.stop, *(each.patch.start for each in after)])
    recipe = Recipe(text, phrase, said, old, range(start, stop), around.room)
    return _with_replacements(edited, (*before, inlaid(recipe, source.speech.sound), *after))


def restore_words(edited: EditedSentence, span: Span) -> EditedSentence:
    gone = replacements_in(edited, span)
    if not gone:
        raise EntonaError("No replaced word is selected.")
    return _with_replacements(
        edited, tuple(e for e in edited.sentence.edits.replacements if e not in gone)
    )


def words_to_replace(edited: EditedSentence, span: Span) -> Span:
    """Return the original span of the words mostly in `span`, or else of the one at its middle.

    Any earlier replacement that they overlap is included whole.
    """
    _, recorded = _recording(edited)
    selected, replacements = _selected_words(edited, span), edited.sentence.edits.replacements
    touched = [each for each in replacements if _overlaps(each, selected)]
    ends = [*selected, *(time for each in touched for time in each.recipe.span)]
    start, end = whole = Span(min(ends), max(ends))
    # The file's labels decide, as they may have been corrected since the words were replaced.
    if spoken := _spoken_in(recorded, whole):
        start, end = spoken[0].start, spoken[-1].end
    for other in (each for each in replacements if each not in touched):
        if other.recipe.span.start < whole.start:
            start = max(start, other.recipe.span.end, other.patch.stop / edited.rate)
        else:
            end = min(end, other.recipe.span.start, other.patch.start / edited.rate)
    old = Span(start, end)
    labels = edited.sentence.source.speech.labels
    if len(labels.speakers_in(old)) > 1 or len(labels.speakers_in(edited.original_span(span))) > 1:
        raise EntonaError("Two people speak here; select words that one of them says alone.")
    if not _SHORTEST_SPAN <= old.length <= LONGEST_SPAN:
        raise EntonaError(
            "Select words that last from {shortest_span:g} to {longest_span:g} seconds; these "
            "last {length:.3g}.",
            shortest_span=_SHORTEST_SPAN,
            longest_span=LONGEST_SPAN,
            length=old.length,
        )
    return old


def replacements_in(edited: EditedSentence, span: Span) -> list[Replacement]:
    """Return the replacements that `span` overlaps, or that a cursor is in."""
    old = edited.original_span(span)
    return [each for each in edited.sentence.edits.replacements if _overlaps(each, old)]


def wording_of(edited: EditedSentence, old: Span) -> tuple[str, str]:
    """Return the recorded text of a span of the file, and its text after replacements."""
    _, words = _recording(edited)
    recorded = _spoken_in(words, old)
    now = _spoken_in(
        edited.speech.labels.words or words, Span(*edited.replacement_map.to_result(old))
    )
    then, text = (" ".join(word.label for word in each) for each in (recorded, now))
    for recipe in (each.recipe for each in edited.sentence.edits.replacements):
        if recorded and _spoken_in(words, recipe.span) == recorded:
            text = recipe.text  # as it was typed, rather than as it is spoken
    return then, text


def voice_for(edited: EditedSentence, span: Span) -> UnitVoice | None:
    """Return the voice that replaced these words, or else one built from this recording."""
    for each in replacements_in(edited, span):
        if typed := each.recipe.phrase.source.synthesized:
            return typed.voice
    source, _ = _recording(edited)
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


def _recording(edited: EditedSentence) -> tuple[RecordedSource, IntervalTier]:
    source = edited.sentence.source
    if not isinstance(source, RecordedSource):
        raise EntonaError("This works on recordings; change a typed sentence’s text instead.")
    if source.speech.labels.words is None:
        raise EntonaError(
            "{name} has no words yet; give it a transcript first.", name=source.path.name
        )
    return source, source.speech.labels.words


def _selected_words(edited: EditedSentence, span: Span) -> Span:
    words, heard = edited.speech.labels.words or edited.speech.segments, edited.source_span(span)
    middle = words[words.index_at(heard.middle)]
    spoken = _spoken_in(words, heard) or _spoken_in(words, middle.span)
    if not spoken:
        raise EntonaError("Select the words to replace, in the words lane.")
    return Span(*edited.replacement_map.to_source([spoken[0].start, spoken[-1].end]).tolist())


def _spoken_in(words: IntervalTier, span: Span) -> list[Interval]:
    return [words[index] for index in mostly_in(words, span) if not words.pauses[index]]


def _overlaps(replacement: Replacement, span: Span) -> bool:
    own = replacement.recipe.span
    return own.start + _ROUNDING < span.end and span.start < own.end - _ROUNDING


def _with_replacements(edited: EditedSentence, replacements: Replacements) -> EditedSentence:
    """Set the replacements. A segment keeps its edits if it covers the same part of the file."""
    source = edited.sentence.source
    bare = EditedSentence(Sentence(source, Edits(replacements=replacements)))
    old, new = (t.replacement_map.to_source(t.speech.segments.edges) for t in (edited, bare))
    places = np.searchsorted(new, old - _ROUNDING).clip(max=len(new) - 1)
    same = np.abs(new[places] - old) < _ROUNDING
    lasting = np.flatnonzero(same[:-1] & same[1:] & (np.diff(places) == 1))
    return follow_segments(
        edited, source, np.column_stack([lasting, places[lasting]]), replacements
    )
