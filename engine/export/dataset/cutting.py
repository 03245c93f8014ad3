"""Choosing the clips of a script, by sentence, pause or tier and within the limits of length."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from engine.document.spelling import PUNCTUATION, closing_marks
from engine.export.dataset.options import DatasetOptions
from engine.export.dataset.script import HeardScript, Word
from engine.formats.labels.transcripts.notes import NOTE
from engine.speech.errors import EntonaError, shorten
from engine.speech.tiers import Interval, IntervalTier, Labels, Span

_ROUNDING = 0.001  # seconds
_LONGEST_JOINED_PAUSE = 1.0  # a short clip is not joined to its neighbour across a longer pause
_PUNCTUATION_BONUS = 0.15  # seconds of pause that a comma is worth, in choosing where to divide
_OFF_CENTRE_COST = 0.2  # the same, for dividing at the very end instead of the middle


class Stretch(NamedTuple):
    """Speech that is to be one clip, without its margins."""

    span: Span
    words: Sequence[Word]

    @classmethod
    def of(cls, words: Sequence[Word]) -> "Stretch":
        return cls(Span(words[0].start, max(word.end for word in words)), words)


class DatasetClip(NamedTuple):
    """A clip with its margins. `is_doubtful` if its text may not be all and only what is heard."""

    span: Span
    text: str
    speaker: str
    has_overlap: bool
    is_doubtful: bool


class _Spans:
    """Spans that may overlap, for finding quickly those near a time."""

    def __init__(self, spans: Iterable[Sequence[float]]) -> None:
        ordered = sorted((span[0], span[1]) for span in spans)
        self._starts = [start for start, _ in ordered]
        self._reaches = list(accumulate((end for _, end in ordered), max))

    def end_before(self, time: float) -> float:
        """Return the latest end of those that begin before `time`."""
        count = bisect_left(self._starts, time - _ROUNDING)
        return self._reaches[count - 1] if count else float("-inf")

    def start_after(self, time: float) -> float:
        """Return the earliest start of those that end after `time`."""
        index = bisect_right(self._reaches, time + _ROUNDING)
        return self._starts[index] if index < len(self._starts) else float("inf")

    def overlap(self, span: Span) -> bool:
        return self.end_before(span.end) > span.start + _ROUNDING


def clips_in(script: HeardScript, options: DatasetOptions) -> list[DatasetClip]:
    """Return all of a script's clips in order, even those that the options will leave out."""
    return _Cutter(script, options).clips()


class _Cutter:
    def __init__(self, script: HeardScript, options: DatasetOptions) -> None:
        self._script, self._options = script, options
        self._words = script.words or self._untranscribed()
        self._by_speaker = defaultdict[str, list[Word]](list)
        for word in self._words:
            if not _is_note(word):
                self._by_speaker[word.speaker].append(word)
        self._speech = {who: _Spans(w[:2] for w in own) for who, own in self._by_speaker.items()}
        self._edges = [script.labels.span.start, *script.joins, script.labels.span.end]
        self._doubts = _Spans([*script.doubts, *(w[:2] for w in self._words if _is_note(w))])
        self._sounds = _Spans([*script.doubts, *(word[:2] for word in self._words)])

    def clips(self) -> list[DatasetClip]:
        if self._options.tier:
            stretches = [part for each in self._by_tier() for part in self._divided(each)]
        else:
            stretches = [
                each
                for words in self._by_speaker.values()
                for each in self._joined(
                    part for run in self._runs(words) for part in self._divided(run)
                )
            ]
        return sorted(map(self._clip, stretches))

    def _untranscribed(self) -> list[Word]:
        """Return the stretches of speech in a recording without words, as words with no text."""
        if self._options.by == "sentence":
            raise EntonaError("It has no words to divide into sentences; give it a transcript.")
        spoken = [] if self._options.tier else self._script.labels.segments.spoken()
        return [Word(start, end, "") for start, end, _ in spoken]

    def _runs(self, words: Sequence[Word]) -> Iterator[Stretch]:
        """Divide one speaker's words at sentences or pauses, and wherever another takes a turn."""

        def ends_run(word: Word, following: Word) -> bool:
            if self._options.by == "sentence":
                is_over = word.sentence != following.sentence
            else:
                is_over = following.start - word.end >= self._options.pause - _ROUNDING
            return is_over or self._is_interrupted(word, following)

        breaks = [i for i, pair in enumerate(pairwise(words), 1) if ends_run(*pair)]
        return (Stretch.of(words[a:b]) for a, b in pairwise([0, *breaks, len(words)]))

    def _is_interrupted(self, word: Word, following: Word) -> bool:
        """Tell whether another speaker's word, or another recording, begins between two words."""
        joins = self._script.joins
        others = (spans for speaker, spans in self._speech.items() if speaker != word.speaker)
        return bisect_left(joins, word.middle) != bisect_left(joins, following.middle) or any(
            word.end - _ROUNDING <= spans.start_after(word.end) < following.start - _ROUNDING
            for spans in others
        )

    def _by_tier(self) -> Iterator[Stretch]:
        for tier in _tiers_named(self._script.labels, self._options.tier):
            speaker = tier.name.rpartition(" - ")[0] or tier.name
            is_own = speaker in self._by_speaker
            words = self._by_speaker[speaker] if is_own else self._words
            words = sorted(words, key=lambda word: word.middle)
            middles, spans = [word.middle for word in words], _Spans(word[:2] for word in words)
            for interval in tier.spoken():
                inside = words[slice(*(bisect_left(middles, time) for time in interval.span))]
                if inside and not _is_part_of_word(interval, spans):
                    start, end = Stretch.of(inside := sorted(inside)).span
                    yield Stretch(Span(min(start, interval.start), max(end, interval.end)), inside)
                else:
                    has_speaker = is_own or " - " in tier.name
                    near = words[min(bisect_left(middles, interval.start), len(words) - 1) :][:1]
                    who = speaker if has_speaker else "".join(word.speaker for word in near)
                    yield Stretch.of([Word(*interval, who)])

    def _divided(self, stretch: Stretch) -> Iterator[Stretch]:
        """Divide a stretch that is too long, again and again, at its best place between words."""
        pending = [stretch]
        while pending:
            span, words = each = pending.pop()
            cut = self._best_cut(each) if self._length(each) > self._options.longest else 0
            if cut:
                first, second = Stretch.of(words[:cut]), Stretch.of(words[cut:])
                pending.append(second._replace(span=Span(second.span.start, span.end)))
                pending.append(first._replace(span=Span(span.start, first.span.end)))
            else:
                yield each

    def _best_cut(self, stretch: Stretch) -> int:
        """Return the index of the word to begin the second part, or 0 if there is no such place."""
        span, words = stretch
        least = max(self._options.shortest, min(1.0, self._options.longest / 4))
        ends = list(accumulate((word.end for word in words), max))

        def merit(index: int) -> tuple[bool, float]:
            end, start = ends[index - 1], words[index].start
            leaves_enough = min(end - span.start, span.end - start) >= least
            bonus = _PUNCTUATION_BONUS * bool(closing_marks(words[index - 1].text))
            off_centre = abs((end + start) / 2 - span.middle) / (span.length / 2)
            return leaves_enough, start - end + bonus - _OFF_CENTRE_COST * off_centre

        # The later words of a token such as “$20” have no text of their own, and stay with it.
        places = (
            index
            for index, word in enumerate(words[1:], 1)
            if word.start >= ends[index - 1] - _ROUNDING and (word.text or not self._script.words)
        )
        return max(places, key=merit, default=0)

    def _joined(self, stretches: Iterable[Stretch]) -> list[Stretch]:
        """Join each stretch that is too short to its neighbour, unless that would spoil either."""
        found: list[Stretch] = []
        for stretch in stretches:
            if found and min(map(self._length, (found[-1], stretch))) < self._options.shortest:
                both = Stretch.of([*found[-1].words, *stretch.words])
                last, first, clip = found[-1].words[-1], stretch.words[0], self._clip(both)
                if not (
                    first.start - last.end > _LONGEST_JOINED_PAUSE
                    or self._is_interrupted(last, first)
                    or clip.span.length > self._options.longest
                    or clip.has_overlap
                    or clip.is_doubtful
                ):
                    found[-1] = both
                    continue
            found.append(stretch)
        return found

    def _length(self, stretch: Stretch) -> float:
        return self._with_margins(stretch.span).length

    def _with_margins(self, span: Span) -> Span:
        """Widen a span, though at most halfway to other speech, and not into another recording."""
        edges, margin = self._edges, self._options.margin
        index = min(bisect_right(edges, span.middle), len(edges) - 1)
        before, after = self._sounds.end_before(span.start), self._sounds.start_after(span.end)
        start = max(span.start - margin, (before + span.start) / 2, edges[index - 1])
        end = min(span.end + margin, (span.end + after) / 2, edges[index])
        return Span(min(start, span.start), max(end, span.end))

    def _clip(self, stretch: Stretch) -> DatasetClip:
        span, words = stretch
        speakers = list(dict.fromkeys(word.speaker for word in words))
        others = (spans for speaker, spans in self._speech.items() if speaker != speakers[0])
        return DatasetClip(
            self._with_margins(span),
            " ".join(" ".join(word.text for word in words).split()),
            "+".join(speakers),
            any(spans.overlap(span) for spans in others),
            self._doubts.overlap(span),
        )


def _is_note(word: Word) -> bool:
    return bool(NOTE.fullmatch(word.text.strip(PUNCTUATION)))


def _is_part_of_word(interval: Interval, words: _Spans) -> bool:
    """Tell whether an interval lies within one longer word, as a phone or a syllable may."""
    middle = interval.span.middle
    start, end = words.start_after(middle), words.end_before(middle)
    is_within = start - _ROUNDING <= interval.start and interval.end <= end + _ROUNDING
    return is_within and interval.span.length < end - start - _ROUNDING


def _tiers_named(labels: Labels, name: str) -> list[IntervalTier]:
    """Return the tier of this name, or else each speaker's, as “Ann - turns” is for “turns”."""
    tiers = [tier for tier in labels.tiers if isinstance(tier, IntervalTier)]
    exact = [tier for tier in tiers if tier.name == name]
    near = [t for t in tiers if f" - {t.name}".casefold().endswith(f" - {name}".casefold())]
    if not near:
        raise EntonaError(
            "It has no tier of intervals called “{name}”; it has {names}.",
            name=shorten(name),
            names=shorten(", ".join(tier.name for tier in tiers), 200),
        )
    return exact or near
