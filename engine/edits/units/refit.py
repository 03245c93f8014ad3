"""Choosing units whose natural prosody matches the edits, so that PSOLA has less to change.

An edit such as “3 semitones up” is relative to the old units, and would count twice on units that
are already higher. So each edit is afterwards restated as what the new units still lack.
"""

from dataclasses import replace

import numpy as np

from engine.analysis.trace import Track
from engine.document.contour import DETAIL, NEUTRAL, OFFSET, SHAPE, Contour
from engine.document.edited_sentence import EditedSentence, synthesized_source
from engine.document.measures import mean_of
from engine.edits.prosody.pacing import MOST_STRETCH
from engine.edits.prosody.shaping import FINE, draw, is_drawn, shift
from engine.edits.units.units import choice_of, reselected, span_of, with_neighbours
from engine.speech.arrays import Bools, Floats, Ints, runs_of
from engine.speech.curve import Curve
from engine.speech.errors import EntonaError
from engine.synthesis.unit_selection.voice.models.prosody import DURATION, ENERGY, PITCH

_POINTS = 20  # per phone, at which its edits are sampled
_RAMP = 0.045  # seconds; a shorter relative edit is only the fade into a drawn one


def refit(edited: EditedSentence, place: range) -> EditedSentence:
    """Choose the units at `place` again, to suit the edited prosody.

    Edited prosody sounds as before, and unedited prosody becomes that of the new units.
    """
    source, kinds = synthesized_source(edited), _changed_measures(edited)
    changed = np.asarray(kinds.any(1))
    changed[: place.start] = changed[place.stop :] = False
    if not changed.any():
        raise EntonaError("There is no edited prosody to fit here; change pitch or timing first.")
    # Asking an edited unit to keep the rest of its prosody too would favour that very unit.
    wanted = np.where(kinds | ~changed[:, None], _prosody(edited), np.nan)
    targets = choice_of(source).targets.asking_for(wanted)
    fitted = reselected(source, with_neighbours(changed), targets)
    changed = np.array([a != b for a, b in zip(source.units, fitted.units, strict=True)])
    if not changed.any():
        raise EntonaError("No units fit this prosody better, unless they replace pinned ones.")
    near = with_neighbours(changed)  # smoothing reaches past a join
    touched = near[::2] | near[1::2]
    new = EditedSentence(replace(edited.sentence, source=fitted))
    for restate in (_with_lengths, _with_melody, _with_levels):
        new = restate(new, edited, touched)
    return new


def _changed_measures(edited: EditedSentence) -> Bools:
    """Return which entries of `_prosody` the user has changed."""
    edits, changed = (
        edited.sentence.edits,
        np.zeros((len(synthesized_source(edited).units), 3), bool),
    )
    for column, contour in ((PITCH, edits.pitch), (ENERGY, edits.energy)):
        changed[:, column] = _changes_shape(contour, _grid(edited)).reshape(len(changed), -1).any(1)
    changed[:, DURATION] = np.repeat(_stretch_factors(edited) != 1, 2)
    return changed


def _prosody(edited: EditedSentence) -> Floats:
    """Return each unit's edited pitch, energy and duration, on the scales of the voice's models."""
    source, speech = synthesized_source(edited), edited.speech
    rows = [source.voice.row_of(unit) for unit in source.units]
    prosody = source.voice.models.prosody[rows].astype(float)
    middles = (source.unit_edges[1:] + source.unit_edges[:-1]) / 2
    if melody := _melody(edited):
        prosody[:, PITCH] = melody.at(speech.anchors_at(middles))
    energy = speech.acoustics.trace(Track.ENERGY, speech.span)
    gains = edited.contour(Track.ENERGY).change(energy)
    prosody[:, ENERGY] += np.interp(middles, energy.times, gains)
    lengths = np.diff(speech.segments.edges) * _stretch_factors(edited)
    prosody[:, DURATION] = np.repeat(np.log(lengths / 2), 2)
    return prosody


def _with_lengths(new: EditedSentence, old: EditedSentence, touched: Bools) -> EditedSentence:
    """Keep the lengths of stretched phones. Cuts and added pauses need no change."""
    before, now = (np.diff(edited.speech.segments.edges) for edited in (old, new))
    ratios = np.where(touched & (_stretch_factors(old) != 1), before / now, 1)
    parts, phones = _parts(old)
    parts[:, 2] = np.minimum(parts[:, 2] * ratios[phones], MOST_STRETCH)
    edits = new.sentence.edits
    timing = replace(edits.timing, stretches=parts[parts[:, 2] != 1])
    return new.with_edits(replace(edits, timing=timing))


def _with_melody(new: EditedSentence, old: EditedSentence, touched: Bools) -> EditedSentence:
    """Draw shifted or scaled pitch at its old height. Pitch that was drawn keeps its points."""
    contour, anchors, melody = old.sentence.edits.pitch, _grid(old), _melody(old)
    relative = _changes_shape(contour, anchors, drawn=False) & np.repeat(touched, _POINTS)
    detailed = contour.at(anchors)[:, DETAIL] > 0.5
    times = new.time_map.to_result(new.speech.times_at(anchors))
    heard = np.diff(times, prepend=0) > 0
    for detail in (True, False) if melody else ():
        for first, stop in runs_of(relative & heard & (detailed == detail)):
            curve = Curve(times[first:stop], melody.at(anchors[first:stop]))
            if np.ptp(curve.times) > _RAMP:
                new = draw(new, Track.PITCH, curve.simplified(FINE[Track.PITCH]), detail=detail)
    return new


def _with_levels(new: EditedSentence, old: EditedSentence, touched: Bools) -> EditedSentence:
    """Restore edited levels phone by phone, as the old envelope would misplace new bursts."""
    relative = _changes_shape(old.sentence.edits.energy, _grid(old), drawn=False)
    phones = touched & relative.reshape(-1, _POINTS).any(1) & ~old.speech.segments.pauses
    for phone in np.flatnonzero(phones).tolist():
        spans = [span_of(edited, range(2 * phone, 2 * phone + 2)) for edited in (old, new)]
        wanted, found = (
            mean_of(Track.ENERGY, edited.trace(Track.ENERGY, span))
            for edited, span in zip((old, new), spans, strict=True)
        )
        if np.isfinite(wanted - found):
            new = shift(new, spans[1], Track.ENERGY, wanted - found)
    return new


def _grid(edited: EditedSentence) -> Floats:
    return (np.arange(len(edited.speech.segments) * _POINTS) + 0.5) / _POINTS


def _melody(edited: EditedSentence) -> Curve:
    """Return the edited pitch shape as a curve over anchors."""
    speech = edited.speech
    trace = edited.contour(Track.PITCH).applied(speech.acoustics.trace(Track.PITCH, speech.span))
    return Curve(speech.anchors_at(trace.times), trace.shape)


def _changes_shape(contour: Contour, anchors: Floats, *, drawn: bool = True) -> Bools:
    """Return where the contour changes the shape; without `drawn`, only by relative edits."""
    if not contour:
        return np.zeros(len(anchors), bool)
    changes = ~np.isclose(contour.terms, NEUTRAL)[:, [SHAPE, OFFSET]].all(1)
    changes &= [drawn or not is_drawn(terms) for terms in contour.terms]
    return np.asarray(np.interp(anchors, contour.places, changes) > 0)


def _parts(edited: EditedSentence) -> tuple[Floats, Ints]:
    """Return rows as in `Timing.stretches` that cover the sentence, and each row's segment."""
    starts, ends, factors = edited.sentence.edits.timing.stretches.T
    edges = np.unique(np.r_[starts, ends, np.arange(len(edited.speech.segments) + 1)])
    row = np.searchsorted(starts, edges[:-1], "right") - 1
    factors = np.where(edges[:-1] < np.r_[ends, -1][row], np.r_[factors, 1][row], 1)
    return np.column_stack([edges[:-1], edges[1:], factors]), edges[:-1].astype(int)


def _stretch_factors(edited: EditedSentence) -> Floats:
    """Return the factor by which each segment is stretched, ignoring cuts."""
    parts, phones = _parts(edited)
    starts, ends, factors = parts.T
    added = np.bincount(phones, (ends - starts) * np.where(factors, factors - 1, 0))
    return np.asarray(1 + added.round(3))
