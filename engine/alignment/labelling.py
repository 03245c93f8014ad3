"""Labelling a recording from its transcript: words and phones for each speaker, and the doubts."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import accumulate

import numpy as np

from engine.alignment.aligned_text import AlignedText, align_text, word_intervals
from engine.alignment.matching import TranscriptMismatchError
from engine.alignment.turns import hints_of, sequence_and_overlaps, talked_over
from engine.alignment.unmatched import with_room_for_notes
from engine.alignment.written_text import expected_words, note_label, read_words
from engine.speech.audio import Excerpt, Sound
from engine.speech.errors import (
    Notify,
    Progress,
    ignore,
    part_of,
    shorten,
    with_progress,
)
from engine.speech.mismatches import Mismatch, MismatchKind, with_mismatches
from engine.speech.tiers import Interval, IntervalTier, Labels, Span, speaker_tier_name
from engine.speech.transcript import Transcript, Turn
from engine.text.language import Language
from engine.text.transcribe import NothingToSayError

_NEARBY_TURNS = 3  # on each side, which tell how far off the transcript's times are
_LEAST_MARGIN, _MOST_MARGIN = 0.25, 1.5  # seconds around a turn that is aligned by itself
_LEAST_UNEXPLAINED = 0.3  # seconds of unwritten sound that must remain beside such a turn


def label_from_transcript(
    sound: Sound,
    transcript: Transcript | str,
    language: Language,
    notify: Notify,
    progress: Progress = ignore,
    *,
    keep_all: bool = False,
) -> Labels:
    """Return tiers of words and phones for each speaker, and a tier of any mismatches.

    With `keep_all`, a word is left out only if it fits far worse than usual. Raise if the
    transcript is plainly another recording's.
    """
    if isinstance(transcript, str):
        transcript = Transcript((Turn(transcript),))
    labeller = _Labeller(sound, language)
    sequence, overlaps = sequence_and_overlaps(transcript.turns)
    share = len(sequence) / max(len(transcript.turns), 1)
    required = [True] * len(sequence) if keep_all else talked_over(sequence, overlaps)
    labeller.align_sequence(sequence, required, notify, part_of(progress, 0, share))
    for turn in with_progress(overlaps, part_of(progress, share, 1)):
        labeller.align_overlap(turn, notify)
    return labeller.labels(transcript.speakers)


class _Labeller:
    """Aligns turns, and collects the words and phones of each speaker."""

    def __init__(self, sound: Sound, language: Language) -> None:
        self._sound, self._language = sound, language
        self._words: dict[str, list[Interval]] = defaultdict(list)
        self._phones: dict[str, list[tuple[Interval, float]]] = defaultdict(list)
        self._mismatches: list[Mismatch] = []
        self._time_errors = np.empty((0, 2))  # rows of a turn's time, and how much later it came
        self._overlaps: list[Span] = []

    def align_sequence(
        self, turns: Sequence[Turn], required: Sequence[bool], notify: Notify, progress: Progress
    ) -> None:
        """Align turns that follow each other as one text."""
        text = _JoinedTurns(turns)
        written, hints = read_words(text.text, self._language, notify), hints_of(turns)
        expected = [
            word._replace(hint=hints[turn], required=required[turn])
            for word, turn in zip(
                expected_words(written, self._language),
                (text.turn_at(word.span[0]) for word in written.words),
                strict=True,
            )
        ]
        aligned = align_text(
            self._sound,
            written,
            self._language,
            expected=expected,
            line_of=text.line_at,
            progress=progress,
        )
        found = self._collect(aligned, text, 0)
        self._mismatches += aligned.mismatches
        self._time_errors = np.reshape(
            [
                (middle := (turn.start + turn.end) / 2, span.middle - middle)
                for index, span in found.items()
                if (turn := turns[index]).start is not None and turn.end is not None
            ],
            (-1, 2),
        )

    def align_overlap(self, turn: Turn, notify: Notify) -> None:
        """Align by itself a turn that is said while someone else speaks."""
        text, span, rate = _JoinedTurns([turn]), self._search_span(turn), self._sound.rate
        excerpt = Excerpt(self._sound, round(span.start * rate), round(span.end * rate))
        try:
            written = read_words(text.text, self._language, notify)
            expected = [w._replace(required=True) for w in expected_words(written, self._language)]
            aligned = align_text(
                excerpt, written, self._language, expected=expected, line_of=text.line_at
            )
        except NothingToSayError:
            self._words[turn.speaker].append(Interval(*span, note_label(turn.text)))
            self._overlaps.append(span)
        except TranscriptMismatchError:
            place = f"“{shorten(turn.text, 60)}”" + f", line {turn.line}" * bool(turn.line)
            self._mismatches.append(Mismatch(span, MismatchKind.DIFFERENT, place))
        else:
            self._overlaps += self._collect(aligned, text, span.start).values()
            self._mismatches += [
                each._replace(span=Span(*np.add(each.span, span.start).tolist()))
                for each in aligned.mismatches
                if each.kind is not MismatchKind.UNWRITTEN  # that is the other speaker
            ]

    def labels(self, speakers: Sequence[str]) -> Labels:
        span, tiers = Span(0, self._sound.frames / self._sound.rate), list[IntervalTier]()
        speakers = [speaker for speaker in speakers if speaker in self._words]
        if "" in speakers and "" not in self._phones and speakers[1:]:  # a note in the title
            speakers.remove("")
            self._words[speakers[0]] += self._words[""]
        for speaker in speakers:
            words, phones = (speaker_tier_name(speaker, kind) for kind in ("words", "phones"))
            tiers.append(IntervalTier.of(words, sorted(self._words[speaker]), span))
            tiers.append(IntervalTier.with_confidence(phones, sorted(self._phones[speaker]), span))
        overlaps = sorted(self._overlaps)
        unexplained = (part for each in self._mismatches for part in _outside(each, overlaps))
        return with_mismatches(Labels(span, tuple(tiers)), unexplained)

    def _collect(
        self, aligned: AlignedText, text: "_JoinedTurns", offset: float
    ) -> dict[int, Span]:
        """Give the words and phones to their speakers, and return each heard turn's span."""
        said = aligned.utterance
        phones, notes = with_room_for_notes(aligned.phones, aligned.notes)
        words = [
            *word_intervals(said, phones),
            *((Interval(*span, note_label(said.text[a:b])), a) for span, (a, b) in notes),
        ]
        turns: dict[int, Span] = {}
        for (start, end, label), index in sorted(words):
            turn, word = text.turn_at(index), Interval(offset + start, offset + end, label)
            self._words[text.turns[turn].speaker].append(word)
            turns[turn] = Span(turns.get(turn, word).start, word.end)
        for phone in (phone for phone in phones if phone.word >= 0):
            speaker = text.turns[text.turn_at(said.words[phone.word].span[0])].speaker
            interval = Interval(offset + phone.start, offset + phone.end, phone.phone.label)
            self._phones[speaker].append((interval, phone.confidence))
        return turns

    def _search_span(self, turn: Turn) -> Span:
        """Return the turn's span, moved and widened by as much as the turns near it were off."""
        assert turn.start is not None
        assert turn.end is not None
        here = int(np.searchsorted(self._time_errors[:, 0], turn.start))
        errors = self._time_errors[max(here - _NEARBY_TURNS, 0) : here + _NEARBY_TURNS, 1]
        shift = float(np.median(errors)) if len(errors) else 0
        spread = float(np.mean(np.abs(errors - shift))) if len(errors) else 0
        margin = np.clip(3 * spread, _LEAST_MARGIN, _MOST_MARGIN)
        edges = np.round([turn.start + shift - margin, turn.end + shift + margin], 2)
        return Span(*np.clip(edges, 0, self._sound.frames / self._sound.rate).tolist())


class _JoinedTurns:
    """The text of some turns, a line each, and the way back from a character to its turn."""

    def __init__(self, turns: Sequence[Turn]) -> None:
        self.turns = turns
        self.text = "\n".join(turn.text for turn in turns)
        self._starts = list(accumulate((len(turn.text) + 1 for turn in turns), initial=0))

    def turn_at(self, index: int) -> int:
        return bisect_right(self._starts, index) - 1

    def line_at(self, index: int) -> int:
        return self.turns[self.turn_at(index)].line


def _outside(mismatch: Mismatch, overlaps: Sequence[Span]) -> Iterator[Mismatch]:
    """Yield what remains of unwritten sound once the overlapping turns are taken out."""
    start, end = mismatch.span
    inside = [span for span in overlaps if span.start < end and span.end > start]
    if mismatch.kind is not MismatchKind.UNWRITTEN or not inside:
        yield mismatch
        return
    for span in [*inside, Span(end, end)]:
        if span.start - start >= _LEAST_UNEXPLAINED:
            yield mismatch._replace(span=Span(start, span.start))
        start = max(start, span.end)
