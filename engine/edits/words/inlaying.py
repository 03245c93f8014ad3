"""Making a replacement from its recipe: cutting the new words out of their phrase."""

from collections.abc import Sequence

import numpy as np

from engine.analysis.acoustics import Acoustics
from engine.document.edited_sentence import EditedSentence
from engine.document.replacements import Recipe, Replacement
from engine.signal.inlay import inlay
from engine.signal.resample import resample
from engine.signal.room_tone import room_tone
from engine.speech.audio import Audio, Sound
from engine.speech.errors import Message
from engine.speech.tiers import IntervalTier, Labels, Span

_CONTEXT = 0.3  # seconds of the recording that are analysed on each side of the new words


def inlaid(recipe: Recipe, sound: Sound) -> Replacement:
    """Make a replacement. It depends only on `sound`, so correcting labels never changes it."""
    edited, rate, gone = EditedSentence(recipe.phrase), sound.rate, recipe.frames
    said = span_of_words(edited, recipe.words)
    phrase = Audio(resample(Audio.of(edited.sound).samples, edited.rate, rate), rate)
    start = round((said.start - recipe.span.start) * rate) + gone.start
    stop = round((said.end - recipe.span.end) * rate) + gone.stop
    quiet = sound.read(recipe.room.start, recipe.room.stop)
    samples = inlay(sound, gone, phrase, range(start, stop), room_tone(quiet, 2 * (stop - start)))
    context = round(_CONTEXT * rate)
    before = sound.read(max(gone.start - context, 0), gone.start)
    after = sound.read(gone.stop, min(gone.stop + context, sound.frames))
    whole = Audio(np.concatenate([before, samples, after], dtype=np.float32), rate)
    frames = range(len(before), len(before) + len(samples))
    return Replacement(
        recipe, Acoustics(whole), frames, *_words_and_phones(edited.labels.within(said))
    )


def check_recipes(recipes: Sequence[Recipe], sound: Sound) -> None:
    """Raise `ValueError` unless stored recipes fit their recording, one after another."""
    frames = [edge for each in recipes for edge in (each.frames.start, each.frames.stop)]
    times = np.array([each.span for each in recipes]).ravel() * sound.rate
    in_order = all(
        (np.diff(np.r_[0, each, sound.frames]) > -1e-3).all() for each in (frames, times)
    )
    is_near = (np.abs(times - frames) < sound.rate).all()
    if not (in_order and is_near and all(_is_valid(each, sound) for each in recipes)):
        raise ValueError(Message("its replaced words do not fit their recording"))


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
