"""Carrying edits over to a sentence whose segments have changed."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from engine.analysis.speech import Speech
from engine.analysis.trace import Track
from engine.document.contour import Contour
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Edits, Source
from engine.document.timing import Timing
from engine.document.tracks import TRACKS
from engine.speech.arrays import Floats, Ints
from engine.speech.tiers import Span
from engine.speech.timemap import TimeMap


def follow_segments(edited: EditedSentence, source: Source, pairs: Ints) -> EditedSentence:
    """Carry a sentence's edits over to `source`, whose segments differ.

    `pairs` has the old and new index of each segment that remains. New segments that replace old
    ones inherit their edits, but are never cut, and lose a morphed spectrum, which would make them
    sound like the old ones.
    """
    old, new = edited.speech, source.speech
    corners = np.column_stack([pairs, pairs + 1]).reshape(-1, 2)
    corners = np.r_[[[0, 0]], corners, [[len(old.segments), len(new.segments)]]].astype(float)
    anchors = TimeMap(*corners.T)
    gaps = corners.reshape(-1, 4)
    changed = gaps[(gaps[:, :2] != gaps[:, 2:]).any(1)]

    def carried(edits: Edits) -> Edits:
        moved = {
            t: _moved_contour(c, old, new, anchors, changed) for t, c in edits.contours.items()
        }
        if morph := moved.get(Track.MORPH):
            moved[Track.MORPH] = _unmorphed(morph, new, changed[:, 1::2])
        return Edits(moved, _moved_timing(edits.timing, anchors, pairs[:, 0]))

    return _with_edits(edited, source, carried, anchors.to_result)


def follow_times(edited: EditedSentence, source: Source) -> EditedSentence:
    """Carry edits over to `source`, which has new labels on the same sound, at the same times."""
    if not edited.sentence.has_anchors:
        return EditedSentence(replace(edited.sentence, source=source))
    old, new = edited.speech, source.speech

    def convert(anchors: Floats) -> Floats:
        return new.anchors_at(old.times_at(anchors))

    def carried(edits: Edits) -> Edits:
        contours = {track: contour.moved(convert) for track, contour in edits.contours.items()}
        return Edits(contours, Timing.of(edits.timing.frame_map(old), new))

    return _with_edits(edited, source, carried, convert)


def _with_edits(
    edited: EditedSentence,
    source: Source,
    carried: Callable[[Edits], Edits],
    convert: Callable[[Floats], Floats],
) -> EditedSentence:
    old = edited.sentence
    versions = {name: carried(edits) for name, edits in old.versions.items()}
    return EditedSentence(
        replace(old.moved(convert), source=source, edits=carried(old.edits), versions=versions)
    )


def _moved_contour(
    contour: Contour, old: Speech, new: Speech, anchors: TimeMap, changed: Floats
) -> Contour:
    """Re-anchor a contour. A row of `changed` is (old start, new start, old end, new end)."""
    if not contour:
        return contour
    timed = contour.moved(old.times_at)
    starts, ends = changed[:, :1], changed[:, 2:3]
    touched = (contour.places >= starts) & (contour.places <= ends)
    replaced = (
        (contour.places > starts) & (contour.places < ends) & (changed[:, 3:] > changed[:, 1:2])
    )
    kept = ~touched.any(0) | replaced.any(0)
    # Points at both ends of each change hold the rest of the curve as it was.
    places = np.r_[changed[:, 1::2].ravel(), anchors.to_result(contour.places[kept])]
    terms = np.r_[timed.at(old.times_at(changed[:, ::2].ravel())), contour.terms[kept]]
    order = np.argsort(places, kind="stable")
    moved = Contour(new.times_at(places[order]), terms[order])
    return moved.pruned(Span(-1, np.inf)).moved(new.anchors_at)


def _unmorphed(contour: Contour, speech: Speech, ranges: Floats) -> Contour:
    """Erase a morph from each row of `ranges`, which has the anchors of a start and an end."""
    timed, ramp = contour.moved(speech.times_at), 2 * TRACKS[Track.MORPH].ramp
    for ends in ranges[ranges[:, 1] > ranges[:, 0]]:
        patch = Contour(speech.times_at(ends), np.tile(contour.neutral, (2, 1)))
        timed = timed.patched(patch, Span(*np.add(patch.places, [-ramp, ramp]).clip(*speech.span)))
    return timed.moved(speech.anchors_at)


def _moved_timing(timing: Timing, anchors: TimeMap, lasting: Ints) -> Timing:
    rows = []
    for start, end, factor in timing.stretches.tolist():
        if factor:
            rows.append((start, end, factor))
        else:
            cut = lasting[slice(*np.searchsorted(lasting, [int(start), end]))].tolist()
            rows += [(max(start, index), min(end, index + 1), 0) for index in cut]
    starts, ends, factors = np.array(rows, float).reshape(-1, 3).T
    starts, ends = anchors.to_result(starts), anchors.to_result(ends, "left")
    stretches = np.column_stack([starts, ends, factors])[ends > starts]
    places = timing.pauses[:, 0]
    beside = np.isin(np.floor(places), lasting) | np.isin(np.ceil(places) - 1, lasting)
    pauses = np.column_stack([anchors.to_result(places, "left"), timing.pauses[:, 1]])[beside]
    return Timing(stretches, pauses)
