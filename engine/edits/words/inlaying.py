"""Making a replacement from its recipe: cutting the new words out of their phrase."""

import numpy as np

from engine.analysis.patched import Patch
from engine.document.edited_sentence import EditedSentence
from engine.document.replacements import Recipe, Replacement, Replacements
from engine.signal.inlay import inlay
from engine.signal.resample import resample
from engine.signal.room_tone import room_tone
from engine.speech.audio import Audio, Sound
from engine.speech.tiers import IntervalTier, Labels, Span


def inlaid(recipe: Recipe, sound: Sound) -> Replacement:
    """Make a replacement. It depends only on `sound`, so correcting labels never changes it."""
    edited, rate, gone = EditedSentence(recipe.phrase), sound.rate, recipe.frames
    said = span_of_words(edited, recipe.words)
    phrase = Audio(resample(Audio.of(edited.sound).samples, edited.rate, rate), rate)
    start = round((said.start - recipe.span.start) * rate) + gone.start
    stop = round((said.end - recipe.span.end) * rate) + gone.stop
    quiet = sound.read(recipe.room.start, recipe.room.stop)
    samples = inlay(sound, gone, phrase, range(start, stop), room_tone(quiet, 2 * (stop - start)))
    patch = Patch(gone.start, gone.stop, samples.astype(np.float32))
    return Replacement(recipe, patch, *_words_and_phones(edited.labels.within(said)))


def all_inlaid(recipes: list[Recipe], sound: Sound) -> Replacements:
    """Make the replacements of stored recipes, or raise `ValueError` if they do not fit."""
    frames = [edge for each in recipes for edge in (each.frames.start, each.frames.stop)]
    times = np.array([each.span for each in recipes]).ravel() * sound.rate
    in_order = all(
        (np.diff(np.r_[0, each, sound.frames]) > -1e-3).all() for each in (frames, times)
    )
    is_near = (np.abs(times - frames) < sound.rate).all()
    if not (in_order and is_near and all(_is_valid(each, sound) for each in recipes)):
        raise ValueError("its replaced words do not fit their recording")
    return tuple(inlaid(recipe, sound) for recipe in recipes)


def _is_valid(recipe: Recipe, sound: Sound) -> bool:
    has_words = 0 <= recipe.words.start < recipe.words.stop
    has_room = 0 <= recipe.room.start <= recipe.room.stop <= recipe.room.start + sound.rate
    return has_words and has_room and bool(recipe.frames) and recipe.span.length > 0


def span_of_words(edited: EditedSentence, words: range) -> Span:
    """Return the span of a typed sentence's words, given their indices."""
    spoken = [word for word in _words_and_phones(edited.labels)[0] if word.label]
    return Span(spoken[words[0]].start, spoken[words[-1]].end)


def _words_and_phones(typed: Labels) -> list[IntervalTier]:
    return [tier for tier in typed.tiers if isinstance(tier, IntervalTier)]
