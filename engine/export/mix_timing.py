"""The times of a mix's sentences, words, phones and marks, collected as it is rendered."""

from itertools import groupby
from typing import NamedTuple

import numpy as np

from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.document.joined_labels import tiers_by_key
from engine.document.spelling import as_a_sentence
from engine.edits.prosody.target_table import pitch_targets
from engine.export.label_runs import LabelRuns
from engine.export.mix import Mix, Placed
from engine.formats.subtitles import LINE
from engine.speech.alphabets import in_one_alphabet
from engine.speech.curve import Curve, hertz
from engine.speech.tiers import Interval, IntervalTier, Labels, PointTier, Span, Tier

_CUE_PAUSE = 0.6  # seconds of silence that end a subtitle
_LONGEST_CUE = 7.0


class TimedSentence(NamedTuple):
    """One sentence, in the mix's time. `written` has its words as they are spelled."""

    id: str
    text: str
    voice: str
    labels: Labels
    written: list[Interval]
    marks: list[tuple[str | int, float]]
    speakers: list[str]  # of each written word


class MixTiming:
    """The timing of everything in a mix, from which label and subtitle files are written.

    It holds no sound, so it stays small. F0 is slow to find, so is collected only `with_pitch`:
    that of each cycle, or `only_targets`.
    """

    def __init__(self, mix: Mix, *, with_pitch: bool = False, only_targets: bool = False) -> None:
        self.mix, self._with_pitch, self._only_targets = mix, with_pitch, only_targets
        self.sentences: list[TimedSentence] = []
        self.span = Span(0, 0)
        self._pitch: list[Curve] = []
        self._runs = LabelRuns(mix.rate)

    @classmethod
    def of(cls, mix: Mix) -> "MixTiming":
        timeline = cls(mix)
        for placed in mix.placed():
            timeline.note(placed)
        return timeline

    def note(self, placed: Placed) -> None:
        edited, span, start, stop = placed
        sentence, shift = edited.sentence, start / self.mix.rate - span.start
        heard = [
            each for each in _written_words(edited) if span.start <= each[0].span.middle < span.end
        ]
        written = [
            Interval(max(a, span.start) + shift, min(b, span.end) + shift, text)
            for (a, b, text), _ in heard
        ]
        marks = [
            (name, time + shift)
            for name, time in edited.mark_times()
            if span == edited.span or span.start <= time <= span.end
        ]
        voice = sentence.source.voice.name if sentence.source.voice else ""
        labels = edited.labels.within(span).shifted(shift)
        self.sentences.append(
            TimedSentence(
                sentence.id, sentence.text, voice, labels, written, marks, [who for _, who in heard]
            )
        )
        self._runs.note(placed, labels)
        self.span = Span(0, stop / self.mix.rate)
        if self._with_pitch:
            f0 = (
                pitch_targets(edited, span)
                if self._only_targets
                else edited.trace(Track.PITCH, span)
            )
            self._pitch.append(Curve(f0.times + shift, hertz(f0.values)))

    def labels(self) -> Labels:
        """Return the labels of the whole mix, joining tiers of the same name and kind."""
        parts: dict[tuple[type, str, int], list[Tier]] = {}
        runs = list(self._runs)
        converted = in_one_alphabet([tier for run in runs for tier in run.phone_tiers.values()])
        for labels in runs:
            for key, tier in tiers_by_key(labels).items():
                parts.setdefault(key, []).append(converted.get(tier, tier))
        tiers = [_chained(tiers, self.span) for tiers in parts.values()]
        if marks := self.marks():
            # Praat has room for one point at each instant.
            at = groupby(marks, lambda mark: round(mark[1], 6))
            names = {time: " ".join(name for name, _ in group) for time, group in at}
            tiers.append(PointTier("marks", np.array(list(names)), tuple(names.values())))
        return Labels(self.span, tuple(tiers))

    def phones(self) -> IntervalTier:
        """Return one phone tier for the whole mix, with blanks where there are no phones."""
        tiers: list[Tier] = [each.labels.phones for each in self.sentences if each.labels.phones]
        converted = in_one_alphabet(tiers)
        tiers = [converted.get(tier, tier) for tier in tiers]
        chained = _chained(tiers or [IntervalTier.of("phones", [], self.span)], self.span)
        assert isinstance(chained, IntervalTier)
        return chained

    def marks(self) -> list[tuple[str, float]]:
        found = (mark for sentence in self.sentences for mark in sentence.marks)
        named = [(name, min(time, self.span.end)) for name, time in found if isinstance(name, str)]
        return sorted(named, key=lambda mark: mark[1])

    def pitch(self) -> Curve:
        times = np.concatenate([curve.times for curve in self._pitch])
        return Curve(times, np.concatenate([curve.values for curve in self._pitch]))

    def cues(self) -> list[Interval]:
        """Return subtitles of at most two lines, divided at pauses and changes of speaker.

        A new speaker is named. If the last sentence is typed, its last subtitle lasts to the end.
        """
        cues: list[Interval] = []
        is_dialogue = len({name for each in self.sentences for name in each.speakers}) > 1
        before = None  # the speaker of the last cue
        for sentence in self.sentences:
            latest: dict[str, int] = {}  # each speaker's cue
            for word, speaker in zip(sentence.written, sentence.speakers, strict=True):
                index = latest.get(speaker)
                if index is not None and _continues(cues[index], word):
                    text = f"{cues[index].label} {word.label}".strip()
                    cues[index] = Interval(cues[index].start, word.end, text)
                else:
                    name = f"{speaker}: " * bool(is_dialogue and speaker and speaker != before)
                    latest[speaker], before = len(cues), speaker
                    cues.append(word._replace(label=name + word.label))
        cues = [cue for cue in cues if cue.label]
        if cues and self.sentences[-1].voice:
            cues[-1] = cues[-1]._replace(end=self.span.end)
        return cues


def _chained(tiers: list[Tier], whole: Span) -> Tier:
    if points := [tier for tier in tiers if isinstance(tier, PointTier)]:
        labels = tuple(label for tier in points for label in tier.labels)
        return PointTier(points[0].name, np.concatenate([tier.times for tier in points]), labels)
    intervals = (each for tier in tiers if isinstance(tier, IntervalTier) for each in tier)
    # Round to the nanosecond, or float error would leave slivers between neighbouring parts.
    labelled = (Interval(round(a, 9), round(b, 9), text) for a, b, text in intervals if text)
    snapped = (i._replace(end=whole.end) if whole.end - i.end < 1e-4 else i for i in labelled)
    return IntervalTier.of(tiers[0].name, snapped, whole)


def _continues(cue: Interval, word: Interval) -> bool:
    fits = len(cue.label) + len(word.label) < 2 * LINE - 8 and word.end - cue.start < _LONGEST_CUE
    return not word.label or (fits and word.start - cue.end < _CUE_PAUSE)


def _written_words(edited: EditedSentence) -> list[tuple[Interval, str]]:
    """Return each heard word and its speaker, with spelling and punctuation where known."""
    found, words = [], as_a_sentence(edited.sentence.source.words)
    for speaker, original in edited.speech.labels.word_tiers.items():
        written = {word.interval: word.text for word in words if word.speaker == speaker}
        tier, origins = edited.tier(original)
        found += [
            (word._replace(label=written.get(origin, word.label)), speaker)
            for word, origin, pause in zip(tier, origins.tolist(), tier.pauses, strict=True)
            if not pause
        ]
    return sorted(found)
