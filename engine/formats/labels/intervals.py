"""Making valid tiers from the intervals that a file lists, which may have gaps and overlaps."""

from dataclasses import replace
from itertools import pairwise
from pathlib import Path

from engine.speech.errors import EntonaError, Message, Notify, and_more, joined, shorten
from engine.speech.tiers import Interval, IntervalTier, Span

ROUNDING = 0.00101
"""The largest gap or overlap, in seconds, that tools leave by rounding to milliseconds."""
_SMALL_OVERLAP = 0.02  # seconds; a longer one is small only if it is under half of each interval
_MOST_LAYERS = 20


def checked_tiers(
    name: str,
    intervals: list[Interval],
    span: Span,
    path: Path,
    notify: Notify,
    *,
    sparse: bool = False,
    divide: bool = True,
) -> list[IntervalTier]:
    """Return the intervals as a tier, followed by further tiers if some overlap too much for one.

    Rounding is mended, gaps become blanks and, if `divide` is set, a small overlap is divided at
    its middle. A `sparse` format lists no blanks, so its gaps need no notice.
    """
    place = Message("{path}, tier “{name}”", path=path, name=shorten(name))
    layers: list[list[Interval]] = [[]]
    steps: list[Span] = []  # from the end of each interval of the first layer to the next one
    for interval in _with_length(intervals, place, notify):
        layer = next((each for each in layers if _can_follow(each, interval, divide)), None)
        if layer is None:
            if len(layers) == _MOST_LAYERS:
                raise EntonaError(
                    "{place}: over {most_layers} intervals overlap at {start:g} s.",
                    place=place,
                    most_layers=_MOST_LAYERS,
                    start=interval.start,
                )
            layers.append(layer := [])
        elif layer and layer is layers[0]:
            steps.append(Span(layer[-1].end, interval.start))
        _append(layer, interval)
    mended = sum(1e-9 < abs(step.length) <= ROUNDING for step in steps)
    gaps = [step.start for step in steps if step.length > ROUNDING and not sparse]
    divided = [step.end for step in steps if step.length < -ROUNDING]
    moved = [each.start for layer in layers[1:] for each in layer]

    def remark(template: str, /, **values: object) -> None:
        notify(Message("{path}: {message}.", path=place, message=Message(template, **values)))

    if mended:
        remark("mended rounding at {count} of its boundaries", count=mended)
    if gaps:
        remark("filled the gap at {time} with blanks", time=_first_of(gaps))
    if divided:
        remark("divided the overlap at {time} between its two intervals", time=_first_of(divided))
    if moved:
        remark("the overlapping label at {time} went to a further tier", time=_first_of(moved))
    ends = [time for layer in layers if layer for time in (layer[0].start, layer[-1].end)]
    span = Span(min([span.start, *ends]), max([span.end, *ends]))
    first, *others = (IntervalTier.of(name, layer, span) for layer in layers)
    return [first, *(replace(t, name=f"{name} {n}") for n, t in enumerate(others, 2))]


def _first_of(times: list[float]) -> str:
    return joined([f"{times[0]:g} s", and_more(len(times) - 1)], "")


def _can_follow(layer: list[Interval], interval: Interval, divide: bool) -> bool:
    if not layer or (overlap := layer[-1].end - interval.start) <= ROUNDING:
        return True
    before = layer[-1]
    if not (before.label and interval.label):
        return not interval.label or interval.start >= before.start
    shorter = min(before.span.length, interval.span.length)
    is_small = overlap <= max(_SMALL_OVERLAP, shorter / 2)
    return divide and is_small and before.start < before.end - overlap / 2 < interval.end


def _append(layer: list[Interval], interval: Interval) -> None:
    """Add an interval, made to meet the last one if they overlap or nearly touch."""
    if layer and interval.start - layer[-1].end <= ROUNDING:
        before = layer[-1]
        if before.label and interval.label and before.end - interval.start > ROUNDING:
            middle = round((before.end + interval.start) / 2, 9)
            before, interval = before._replace(end=middle), interval._replace(start=middle)
        elif not before.label and interval.label and interval.start == before.start:
            before = before._replace(end=interval.start)
        else:
            before, interval = _meet(before, interval)
        layer[-1:] = [before] * (before.end > before.start)
    if interval.end > interval.start:
        layer.append(interval)


def with_original_times(
    name: str, intervals: list[Interval], path: Path, notify: Notify
) -> list[Interval]:
    """Return the intervals with their times unchanged, and report the worst gap and overlap."""
    place = Message("{path}, tier “{name}”", path=path, name=shorten(name))
    kept = _with_length(intervals, place, notify)
    steps = [(after.start - before.end, after.start) for before, after in pairwise(kept)]
    for fault, sign in ((Message("the gap"), 1), (Message("the overlap"), -1)):
        if found := [(step * sign, time) for step, time in steps if step * sign > 1e-9]:
            size, time = max(found)
            notify(
                Message(
                    "{place}: kept {fault} of {size:.3g} ms at {time:g} s{more}.",
                    place=place,
                    fault=fault,
                    size=size * 1000,
                    time=time,
                    more=and_more(len(found) - 1),
                )
            )
    return kept


def has_overlaps(intervals: list[Interval]) -> bool:
    """Tell whether any two intervals overlap by more than rounding."""
    lasting = sorted(each for each in intervals if each.end > each.start)
    return any(before.end - after.start > ROUNDING for before, after in pairwise(lasting))


def _with_length(intervals: list[Interval], place: str, notify: Notify) -> list[Interval]:
    for interval in intervals:
        if interval.end <= interval.start:
            _report_empty(interval, place, notify)
    return sorted((i for i in intervals if i.end > i.start), key=lambda interval: interval[:2])


def _meet(before: Interval, after: Interval) -> tuple[Interval, Interval]:
    """Make two intervals share a boundary. A blank gives way to a label."""
    if after.label and after.start > before.start:
        return before._replace(end=after.start), after
    return before, after._replace(start=before.end)


def _report_empty(interval: Interval, place: str, notify: Notify) -> None:
    if interval.end < interval.start - ROUNDING:
        raise EntonaError(
            "{place}: the interval at {start:g} s ends before it starts.",
            place=place,
            start=interval.start,
        )
    if interval.label:
        label = shorten(interval.label)
        notify(
            Message(
                "{place}: left out “{label}” at {start:g} s, which has no length.",
                place=place,
                label=label,
                start=interval.start,
            )
        )
