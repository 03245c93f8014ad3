"""Choosing the exact places at which a recording is cut, so that the join is not heard."""

import numpy as np

from engine.analysis.envelope import QUIET
from engine.document.clips import clip_edges
from engine.document.edited_sentence import EditedSentence
from engine.speech.arrays import Floats
from engine.speech.marks import LONGEST_PERIOD
from engine.speech.tiers import Span

_INTO_PAUSE = 0.06  # seconds; a word begins and dies away outside its label
_IN_SPEECH = 0.007  # seconds by which a join may move to a quieter place
_NEAR_JOIN = 0.025  # seconds; what would be left between two joins is of no use
_AT_BOUNDARY = 0.002


def join_span(edited: EditedSentence, span: Span) -> Span:
    """Return `span` with each end moved to the best place for a join nearby."""
    reach = min(_IN_SPEECH, span.length / 5)
    start, end = join_time(edited, span.start, reach), join_time(edited, span.end, reach)
    return Span(start, end) if end - start > span.length / 2 else span


def join_time(edited: EditedSentence, time: float, reach: float = _IN_SPEECH) -> float:
    """Return the best place for a join near `time`.

    That is an earlier join or an end of the sentence, if one is near. Beside a pause, it is a
    little way into the pause. In speech it is the quietest instant within `reach` seconds, and
    then the nearest pitch mark, so that voiced sound meets in phase.
    """
    time_map, place = edited.time_map, float(edited.time_map.to_source(time))
    joins = time_map.to_result(clip_edges(edited.sentence.source))
    if near := _nearest(np.r_[edited.span, joins], time, _NEAR_JOIN):
        return near[0]
    if edited.is_added_pause(time):
        return time
    moved = float(time_map.to_result(_best_place(edited, place, reach)))
    moved = moved if abs(moved - time) < 2 * _INTO_PAUSE else time  # not across an added pause
    return (_nearest(np.r_[edited.span, joins], moved, _NEAR_JOIN) or [moved])[0]


def _best_place(edited: EditedSentence, place: float, reach: float) -> float:
    acoustics, segments = edited.speech.acoustics, edited.speech.segments
    envelope = acoustics.envelope
    before, after = (segments.index_at(place + each) for each in (-_AT_BOUNDARY, _AT_BOUNDARY))
    window = Span(place - reach, place + reach)
    if segments.pauses[before] != segments.pauses[after]:
        pause = segments[before if segments.pauses[before] else after].span
        depth = min(_INTO_PAUSE, pause.length / 2) * (-1 if segments.pauses[before] else 1)
        window = Span(*sorted((place + depth / 2, place + depth)))
    elif np.interp(place, envelope.times, envelope.energy) < envelope.level - QUIET:
        window = Span(place, place)
    times = np.linspace(*window, 9)
    place = float(times[np.interp(times, envelope.times, envelope.energy).argmin()])
    if np.interp(place, envelope.times, envelope.energy) < envelope.level - QUIET:
        return place
    marks = acoustics.marks(Span(place - LONGEST_PERIOD, place + LONGEST_PERIOD))
    return (_nearest(marks, place, LONGEST_PERIOD / 2) or [place])[0]


def _nearest(times: Floats, time: float, reach: float) -> list[float]:
    """Return the nearest of `times` in a list, which is empty if none is within `reach`."""
    near = times[np.abs(times - time) <= reach].tolist()
    return sorted(near, key=lambda each: abs(each - time))[:1]
