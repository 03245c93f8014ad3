"""Putting another take in place of some words, matched to them in pitch and level."""

from dataclasses import replace

import numpy as np

from engine.analysis.trace import Trace, Track
from engine.document.contour import OFFSET
from engine.document.edited_sentence import EditedSentence
from engine.document.replacements import Recipe
from engine.document.spelling import closing_marks, opening_marks
from engine.edits.words.finding_takes import Take
from engine.edits.words.inlaying import Excerpt, fitted
from engine.edits.words.old_words import OldWords, heard_words, words_to_replace
from engine.edits.words.replacing import (
    Replaced,
    frames_to_replace,
    with_replacement,
    without_contours,
)
from engine.edits.words.surroundings import surroundings
from engine.speech.audio import Audio
from engine.speech.curve import decibels
from engine.speech.tiers import Span

MOST_SHIFT = {Track.PITCH: 4.0, Track.ENERGY: 18.0}
"""The semitones or decibels by which a whole take may be moved."""

_MOST_AT_JOIN = {Track.PITCH: 3.0, Track.ENERGY: 6.0}  # the further change at each end
_UNHEARD = {Track.PITCH: 0.2, Track.ENERGY: 0.3}  # a smaller change is not worth making
_EASING = {Track.PITCH: 0.15, Track.ENERGY: 0.06}  # seconds in which a join's change dies away
_AT_JOIN = 0.025  # seconds that are measured at a join
_RAMP = 0.002  # seconds
_OCTAVE_ERROR = 9.0  # semitones; a larger difference is creak or a wrong pitch mark
_CEILING = 0.98
_CONTEXT = 0.1  # seconds of a take's neighbours, by which its joins are put in phase


def swap_take(edited: EditedSentence, span: Span, take: Take, *, matched: bool = True) -> Replaced:
    """Put a take in place of the words in `span`, which `restore_words` brings back.

    If it is `matched`, edits of the sentence's contours give it the pitch and level of those words.
    """
    old = words_to_replace(edited, span)
    swapped, place = with_replacement(edited, old, _recipe(edited, old, take))
    swapped = without_contours(swapped, swapped.source_span(place))
    if matched:
        for track in (Track.PITCH, Track.ENERGY):
            swapped = _matched(swapped, place, edited, old.heard_in(edited), track)
    return Replaced(swapped, place)


def _recipe(edited: EditedSentence, old: OldWords, take: Take) -> Recipe:
    (recording, name), sound = take.speaker, old.recording.speech.sound
    labels, own = recording.speech.labels, recording.speech.sound
    # Only as much of a pause is replaced as the take has too, or its neighbours would be heard.
    theirs = surroundings(recording, labels.word_tiers[name], take.span).frames
    lead, tail = take.span.start - theirs.start / own.rate, theirs.stop / own.rate - take.span.end
    ours = frames_to_replace(edited, old)
    frames = range(
        max(ours.start, round((old.span.start - lead) * sound.rate)),
        min(ours.stop, round((old.span.end + tail) * sound.rate)),
    )
    first, stop = (round(t * own.rate) for t in np.add(take.span, [-_CONTEXT, _CONTEXT]))
    words = labels.word_tiers[name]
    unknown = replace(words, labels=tuple("?" * bool(label) for label in words.labels))
    said = replace(labels, tiers=(words, labels.phone_tiers.get(name, unknown))).within(take.span)
    text = take.text.removeprefix(opening_marks(take.text)).removesuffix(closing_marks(take.text))
    if not take.differences:  # the capitals and punctuation stay as they were
        text = " ".join(heard_words(edited, old))
    new = Excerpt(text, Audio(own.read(first, stop), own.rate), said.shifted(-first / own.rate))
    return fitted(new, sound, old.span, frames, room=range(0))._replace(is_take=True)


def _matched(
    new: EditedSentence, place: Span, old: EditedSentence, was: Span, track: Track
) -> EditedSentence:
    """Shift a track over `place` to its value over `was`, and bend its ends to meet the joins."""
    theirs, ours = old.trace(track, was), new.trace(track, place)
    most = MOST_SHIFT[track]
    if track is Track.ENERGY:
        samples = new.sound.read(*(round(time * new.rate) for time in place))
        most = min(most, max(float(decibels((_CEILING / (np.abs(samples).max() + 1e-9)) ** 2)), 0))
    shift = np.nan_to_num(_typical(theirs, track) - _typical(ours, track))
    shift = float(np.clip(shift, -MOST_SHIFT[track], most))
    ends = []
    for side, inwards in enumerate((_AT_JOIN, -_AT_JOIN)):
        # The old words' own end is what led naturally into the neighbour.
        wanted, found = (
            _typical(trace.within(Span(*sorted((span[side], span[side] + inwards)))), track)
            for trace, span in ((theirs, was), (ours, place))
        )
        step = wanted - found - shift
        beyond = old.segments.index_at(was[side] - inwards)
        is_joined = 0 < was[side] - inwards < old.span.end and not old.segments.pauses[beyond]
        is_sure = abs(step) < (_OCTAVE_ERROR if track is Track.PITCH else np.inf)
        step = np.clip(step, -_MOST_AT_JOIN[track], _MOST_AT_JOIN[track])
        ends.append(shift + step if is_joined and is_sure else shift)
    offsets = np.array([0, ends[0], ends[0], shift, shift, ends[1], ends[1], 0])
    if track is Track.ENERGY:
        offsets = np.minimum(offsets, most)
    if np.abs(offsets).max() < _UNHEARD[track]:
        return new
    start, end = source = new.source_span(place)
    depths = np.array([0, _RAMP, _AT_JOIN / 2, _EASING[track]])
    depths *= min(source.length / 2.1 / _EASING[track], 1)
    times = np.r_[start + depths, end - depths[::-1]]
    contour = new.contour(track).with_points(times)
    terms = contour.terms.copy()
    terms[:, OFFSET] += np.interp(contour.places, times, offsets)
    return new.with_contour(track, replace(contour, terms=terms))


def _typical(trace: Trace, track: Track) -> float:
    """Return the median pitch, or the mean power of the louder half; NaN if there is none."""
    if not len(trace.values):
        return np.nan
    middle = float(np.median(trace.values))
    if track is Track.PITCH:
        return middle
    return float(decibels(np.mean(10 ** (trace.values[trace.values >= middle] / 10))))
