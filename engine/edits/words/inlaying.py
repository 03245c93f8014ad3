"""Making a replacement: cutting new words out of their phrase, and fitting them to a recording."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from engine.analysis.acoustics import Acoustics
from engine.document.edited_sentence import EditedSentence
from engine.document.replacements import Recipe, Replacement, TypedWords
from engine.formats.audio.embedded import storable
from engine.signal.inlay import inlay
from engine.signal.resample import resample
from engine.signal.room_tone import room_tone
from engine.speech.audio import Audio, Sound, mono
from engine.speech.errors import Message
from engine.speech.missing_sound import MissingSound
from engine.speech.tiers import IntervalTier, Labels, Span

_CONTEXT = 0.3  # seconds of the recording that are analysed on each side of the new words


class Excerpt(NamedTuple):
    """New words: their `text`, and their `labels` of words and phones in a longer `phrase`."""

    text: str
    phrase: Audio
    labels: Labels


def fitted(new: Excerpt, sound: Sound, span: Span, gone: range, room: range) -> Recipe:
    """Fit new words in place of those in `span` of `sound`, and of its frames `gone`.

    The frames `room` of `sound` give the room tone that lies under them, and may be empty.
    """
    rate, said = sound.rate, new.labels.span
    phrase = Audio(resample(mono(new.phrase.samples), new.phrase.rate, rate)[:, None], rate)
    start = round((said.start - span.start) * rate) + gone.start
    stop = round((said.end - span.end) * rate) + gone.stop
    tone = room_tone(sound.read(room.start, room.stop), 2 * (stop - start))
    samples = storable(inlay(sound, gone, phrase, range(start, stop), tone))
    words, phones = _words_and_phones(new.labels)
    return Recipe(new.text, span, gone, samples, words, phones)


def fitted_typed(text: str, typed: TypedWords, sound: Sound, span: Span, gone: range) -> Recipe:
    """Fit typed words in place of those in `span` of `sound`, and of its frames `gone`."""
    edited = EditedSentence(typed.phrase)
    said = edited.labels.within(span_of_words(edited, typed.words))
    recipe = fitted(Excerpt(text, Audio.of(edited.sound), said), sound, span, gone, typed.room)
    return recipe._replace(unfitted=typed) if isinstance(sound, MissingSound) else recipe


def inlaid(recipe: Recipe, sound: Sound) -> Replacement:
    """Make a replacement. It depends only on `sound`, so correcting labels never changes it."""
    if recipe.unfitted:
        recipe = fitted_typed(recipe.text, recipe.unfitted, sound, recipe.span, recipe.frames)
    context, gone = round(_CONTEXT * sound.rate), recipe.frames
    before = sound.read(max(gone.start - context, 0), gone.start)
    after = sound.read(gone.stop, min(gone.stop + context, sound.frames))
    whole = Audio(np.concatenate([before, recipe.samples, after], dtype=np.float32), sound.rate)
    frames = range(len(before), len(before) + len(recipe.samples))
    return Replacement(recipe, Acoustics(whole), frames)


def check_places(places: Sequence[tuple[Span, range]], sound: Sound) -> None:
    """Raise `ValueError` unless replaced spans and frames fit their recording, in order."""
    frames = [edge for _, gone in places for edge in (gone.start, gone.stop)]
    times = np.array([span for span, _ in places]).ravel() * sound.rate
    in_order = all(
        (np.diff(np.r_[0, each, sound.frames]) > -1e-3).all() for each in (frames, times)
    )
    is_near = (np.abs(times - frames) < sound.rate).all()
    if not (in_order and is_near and all(gone and span.length > 0 for span, gone in places)):
        raise ValueError(Message("its replaced words do not fit their recording"))


def span_of_words(edited: EditedSentence, words: range) -> Span:
    """Return the span of a typed sentence's words, given their indices."""
    spoken = [word for word in _words_and_phones(edited.labels)[0] if word.label]
    return Span(spoken[words[0]].start, spoken[words[-1]].end)


def _words_and_phones(labels: Labels) -> list[IntervalTier]:
    return [tier for tier in labels.tiers if isinstance(tier, IntervalTier)]
