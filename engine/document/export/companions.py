"""The files that go beside exported audio, timed as it is."""

from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np

from engine.analysis.trace import Track
from engine.document.export.mix import Mix
from engine.document.levels import words_of
from engine.document.model import Typed
from engine.document.take import Take
from engine.formats.praat_tiers import write_curve
from engine.formats.subtitles import LINE, write_srt, write_vtt
from engine.formats.textgrid import write_textgrid
from engine.speech.curve import Curve, hertz
from engine.speech.tiers import Interval, IntervalTier, Labels, PointTier, Span, Tier

_CUE_PAUSE = 0.6  # seconds of silence that end a subtitle
_LONGEST_CUE = 7.0


def _placed(mix: Mix) -> Iterator[tuple[Take, Span, float, float]]:
    """Each part's take and span, what to add to its times, and where in the mix it ends."""
    frames = 0
    for part in mix.parts:
        take, span = part.opened()
        shift = frames / mix.rate - span.start
        frames += mix.frames_of(span.length)
        yield take, span, shift, frames / mix.rate


def labels_of(mix: Mix) -> Labels:
    """Tiers of the same name and kind continue each other."""
    parts: dict[tuple[type, str, int], list[Tier]] = {}
    end = 0.0
    for take, span, shift, end in _placed(mix):  # noqa: B007 (the last end is the whole's)
        seen: Counter[str] = Counter()
        for tier in take.labels.within(span).shifted(shift).tiers:
            seen[tier.name] += 1
            parts.setdefault((type(tier), tier.name, seen[tier.name]), []).append(tier)
    whole = Span(0, end)
    return Labels(whole, tuple(_chained(tiers, whole) for tiers in parts.values()))


def _chained(tiers: list[Tier], whole: Span) -> Tier:
    if points := [tier for tier in tiers if isinstance(tier, PointTier)]:
        labels = tuple(label for tier in points for label in tier.labels)
        return PointTier(points[0].name, np.concatenate([tier.times for tier in points]), labels)
    intervals = (each for tier in tiers if isinstance(tier, IntervalTier) for each in tier)
    # To the nanosecond, or rounding would leave slivers between neighbouring parts.
    labelled = (Interval(round(a, 9), round(b, 9), text) for a, b, text in intervals if text)
    snapped = (i._replace(end=whole.end) if whole.end - i.end < 1e-4 else i for i in labelled)
    return IntervalTier.of(tiers[0].name, snapped, whole)


def cues_of(mix: Mix) -> list[Interval]:
    """Subtitles of at most two lines, divided at pauses."""
    cues: list[Interval] = []
    for take, span, shift, _ in _placed(mix):
        first = len(cues)
        for start, end, text in _written_words(take):
            if not span.start <= (start + end) / 2 < span.end:
                continue
            word = Interval(max(start, span.start) + shift, min(end, span.end) + shift, text)
            if len(cues) > first and _continues(cues[-1], word):
                cues[-1] = Interval(cues[-1].start, word.end, f"{cues[-1].label} {text}".strip())
            else:
                cues.append(word)
    return [cue for cue in cues if cue.label]


def _continues(cue: Interval, word: Interval) -> bool:
    fits = len(cue.label) + len(word.label) < 2 * LINE - 8 and word.end - cue.start < _LONGEST_CUE
    return not word.label or (fits and word.start - cue.end < _CUE_PAUSE)


def _written_words(take: Take) -> list[Interval]:
    """The words that are heard, with their spelling and punctuation where those are known."""
    source, original = take.sentence.source, take.speech.labels.words
    if original is None:
        return []
    if isinstance(source, Typed):
        spans = [word.span for word in source.utterance.words]
        # The words of one written token, such as $20, all start where it does: the first shows it.
        starts = [0, *(source.text.rfind(" ", 0, start) + 1 for start, _ in spans[1:])]
        following = dict(zip(starts, [*starts[1:], len(source.text)], strict=True))
        written = [source.text[start : following.pop(start, start)].strip() for start in starts]
    else:
        written = take.sentence.text.split()
    spoken = np.flatnonzero(~original.pauses).tolist()
    names = dict(zip(spoken, written, strict=True)) if len(written) == len(spoken) else {}
    words, origins = words_of(take), take.tier(original)[1].tolist()
    return [
        word._replace(label=names.get(origin, word.label))
        for word, origin, pause in zip(words, origins, words.pauses, strict=True)
        if not pause
    ]


def _write_pitch(path: Path, mix: Mix) -> None:
    placed = list(_placed(mix))
    traces = [(take.trace(Track.PITCH, span), shift) for take, span, shift, _ in placed]
    times = np.concatenate([trace.times + shift for trace, shift in traces])
    values = hertz(np.concatenate([trace.values for trace, _ in traces]))
    write_curve(path, "PitchTier", Curve(times, values), Span(0, placed[-1][3]))


COMPANIONS: dict[str, Callable[[Path, Mix], None]] = {
    ".TextGrid": lambda path, mix: write_textgrid(path, labels_of(mix)),
    ".PitchTier": _write_pitch,
    ".srt": lambda path, mix: write_srt(path, cues_of(mix)),
    ".vtt": lambda path, mix: write_vtt(path, cues_of(mix)),
}
