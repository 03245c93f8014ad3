"""Clips, which are spans of recordings, and the source of a sentence that is made of them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property
from itertools import pairwise

import numpy as np

from engine.analysis.acoustics import Acoustics
from engine.analysis.speech import Speech
from engine.document.joined_labels import joined_intervals, joined_labels
from engine.document.joined_speech import SpeechPart, joined_acoustics
from engine.document.memory_cache import cached_up_to
from engine.document.model import Edits, NamedMark, RecordedSource, Source
from engine.document.replacements import (
    Replacement,
    mostly_in,
    replacement_map,
    replacement_speech,
    replacement_spellings,
)
from engine.document.spelling import Spellings, WrittenWord
from engine.signal.joined_sound import CROSSFADE, common_format, edges_of
from engine.signal.room_tone import room_tone
from engine.speech.arrays import Floats
from engine.speech.audio import Audio, SoundFormat
from engine.speech.tiers import IntervalTier, Labels, Span
from engine.speech.timemap import TimeMap

_FROM_LABELS = ("text", "words", "labels", "edges", "format")  # cached, and slow for a long script


class ClipState(Enum):
    """What is heard of a clip. One that is cut or silenced stays, so that it can be restored."""

    HEARD = "heard"
    CUT = "cut"  # it takes no time
    SILENCED = "silenced"  # room tone takes its place


@dataclass(frozen=True, eq=False)
class Clip:
    """The frames from `start` up to `stop` of a recording, or of a `replacement` of its words.

    A sentence holds the edits and marks of what is heard in it. A clip that is cut, or is being
    moved, holds its own `edits`, `marks` and `versions`, placed in the seconds of its `speech`.
    """

    recording: RecordedSource
    start: int
    stop: int
    state: ClipState = ClipState.HEARD
    replacement: Replacement | None = None
    edits: Edits = field(default_factory=Edits)
    marks: tuple[NamedMark, ...] = ()
    versions: Mapping[str, Edits] = field(default_factory=dict)

    @property
    def rate(self) -> int:
        return self.recording.speech.sound.rate

    @property
    def is_cut(self) -> bool:
        return self.state is ClipState.CUT

    @property
    def speech(self) -> Speech:
        """The speech of which it is a part."""
        speech = self.recording.speech
        return replacement_speech(speech, self.replacement) if self.replacement else speech

    @property
    def spellings(self) -> Spellings:
        if self.replacement:
            return replacement_spellings(self.recording, self.replacement)
        return self.recording.spellings

    @property
    def span(self) -> Span:
        """Its span in the seconds of `speech`."""
        return Span(self.start / self.rate, self.stop / self.rate)

    @property
    def recording_map(self) -> TimeMap:
        """The map from the seconds of its recording to those of `speech`."""
        new = [self.replacement] if self.replacement else []
        times = replacement_map(self.recording.speech, new)
        return TimeMap(times.source, times.result - sum(each.origin for each in new))

    @property
    def recording_span(self) -> Span:
        """The span of its recording that it plays or replaces."""
        if self.replacement is None:
            return self.span
        return Span(*self.recording_map.to_source(self.span).tolist())

    def continues(self, before: "Clip") -> bool:
        """Return whether its sound follows on from that of another clip without a break."""
        if self.recording.speech.sound is not before.recording.speech.sound:
            return False
        if ClipState.SILENCED in (self.state, before.state):
            return False
        if self.replacement is before.replacement:
            return self.start == before.stop
        start, stop = self.start, before.stop
        if new := self.replacement:
            start = new.recipe.frames.start if start == new.frames.start else -1
        if new := before.replacement:
            stop = new.recipe.frames.stop if stop == new.frames.stop else -2
        return start == stop


@dataclass(frozen=True, eq=False)
class ClipSource:
    """Speech that is made of clips of recordings, one after another.

    If every clip is cut, the sentence `is_cut`: it stays in the transcript, but is not played.
    """

    clips: tuple[Clip, ...]

    voice = synthesized = None

    @cached_property
    def text(self) -> str:
        return " ".join(word.text for word in self.words if word.text and word.removed_in is None)

    @property
    def language(self) -> str:
        return self.clips[0].recording.language

    @cached_property
    def format(self) -> SoundFormat:
        sounding = [clip for clip in self.clips if not clip.is_cut] or self.clips
        return common_format([clip.recording.format for clip in sounding])

    @cached_property
    def recordings(self) -> tuple[RecordedSource, ...]:
        return tuple(dict.fromkeys(clip.recording for clip in self.clips))

    @cached_property
    def is_cut(self) -> bool:
        return all(clip.is_cut for clip in self.clips)

    @cached_property
    def edges(self) -> Floats:
        """The source seconds at which each clip begins, and at which the last one ends."""
        lengths = [((not c.is_cut) * (c.stop - c.start), c.rate) for c in self.clips]
        return edges_of(lengths, self.format.rate) / self.format.rate

    @property
    def speech(self) -> Speech:
        return Speech(joined_acoustics(self.parts, self.format), self.labels)

    @cached_property
    def labels(self) -> Labels:
        return joined_labels([part.labels for part in self.parts], self._part_edges)

    @cached_property
    def parts(self) -> list[SpeechPart]:
        """The speech of each clip that takes time."""
        if self.is_cut:  # a moment of room tone, so that every sentence can be shown
            return [_room_tone(self.clips[0], 1)]
        clips = [self.clips[index] for index in self._sounding]
        follows = [False, *(clip.continues(before) for before, clip in pairwise(clips))]
        return [
            _room_tone(clip, clip.stop - clip.start)
            if clip.state is ClipState.SILENCED
            else SpeechPart(clip.speech, clip.start, clip.stop, continues)
            for clip, continues in zip(clips, follows, strict=True)
        ]

    @cached_property
    def words(self) -> tuple[WrittenWord, ...]:
        """Its words in order, with those that were cut or silenced."""
        heard = list(self._heard_words())
        places = {(self.clips[i].speech, word.speaker, own) for i, own, word in heard}
        removed = [
            (i, own, word)
            for i, own, word in self._removed_words()
            # A word of which only the middle is cut out is still heard.
            if self.clips[i].span.length > 2 * word.span.length
            or (self.clips[i].speech, word.speaker, own) not in places
        ]
        ordered = sorted(heard + removed, key=lambda each: (each[0], each[2].span))
        return tuple(
            word._replace(span=self._source_span(i, word.span)) if word.interval is None else word
            for i, _, word in ordered
        )

    def with_same_labels(self, clips: tuple[Clip, ...]) -> "ClipSource":
        """Return a source of the same spans of recordings whose labels changed only elsewhere."""
        source, known = ClipSource(clips), vars(self)
        vars(source).update({name: known[name] for name in _FROM_LABELS if name in known})
        return source

    @cached_property
    def _sounding(self) -> list[int]:
        return [index for index, clip in enumerate(self.clips) if not clip.is_cut]

    @property
    def _part_edges(self) -> Floats:
        if self.is_cut:
            return np.array([0, 1 / self.format.rate])
        return np.append(self.edges[self._sounding], self.edges[-1])

    def _heard_words(self) -> Iterator[tuple[int, int, WrittenWord]]:
        """Yield each word with the index of its clip, and its index in that clip's tier."""
        parts = [part.labels for part in self.parts]
        for speaker in dict.fromkeys(name for part in parts for name in part.labels.word_tiers):
            own = [part.labels.word_tiers.get(speaker) for part in parts]
            tier, numbers, indices = joined_intervals(
                "", own, parts, self._part_edges, is_words=True
            )
            edges = tier.edges.tolist()
            for i in np.flatnonzero(~tier.pauses).tolist():
                clip, index = self._sounding[numbers[i]], int(indices[i])
                text = self.clips[clip].spellings[speaker][index]
                yield clip, index, WrittenWord(text, Span(*edges[i : i + 2]), speaker, i)

    def _removed_words(self) -> Iterator[tuple[int, int, WrittenWord]]:
        """Yield the same for the words that are not heard, with spans in their clip's seconds."""
        for number, clip in enumerate(self.clips):
            if clip.state is not ClipState.HEARD:
                for speaker, tier in clip.speech.labels.word_tiers.items():
                    spellings = clip.spellings[speaker]
                    for i in (i for i in mostly_in(tier, clip.span) if not tier.pauses[i]):
                        yield (
                            number,
                            i,
                            WrittenWord(spellings[i], tier[i].span, speaker, None, number),
                        )

    def _source_span(self, index: int, own: Span) -> Span:
        start, end = self.edges[index : index + 2]
        shift = start - self.clips[index].span.start
        return Span(*np.clip(np.add(own, shift), start, end).tolist())


def clips_of(source: Source) -> tuple[Clip, ...]:
    """Return a source's clips: one for a whole recording, and none for typed speech."""
    if isinstance(source, RecordedSource):
        return (Clip(source, 0, source.speech.sound.frames),)
    return source.clips if isinstance(source, ClipSource) else ()


def clip_edges(source: Source) -> Floats:
    """Return the source seconds at which each of `clips_of(source)` begins, and the last ends."""
    return source.edges if isinstance(source, ClipSource) else np.array(source.speech.span)


def _room_tone(clip: Clip, frames: int) -> SpeechPart:
    """Return room tone from near a clip, with enough on each side for a cross-fade."""
    margin, near = round(CROSSFADE * clip.rate), round(clip.recording_span.start * clip.rate)
    tone = _tone(clip.recording.speech.acoustics, near, frames + 2 * margin)
    span = Span(0, tone.duration)
    name = next(tier.name for tier in clip.recording.tiers if isinstance(tier, IntervalTier))
    blank = IntervalTier.of(name, (), span)
    return SpeechPart(Speech(tone, Labels(span, (blank,))), margin, margin + frames)


@cached_up_to(megabytes=32, size_of=lambda each: 4 * each.sound.frames * each.sound.channels)
def _tone(acoustics: Acoustics, near: int, frames: int) -> Acoustics:
    sound = Audio(room_tone(acoustics.room_tone_near(near), frames), acoustics.sound.rate)
    return Acoustics(sound, marks=np.empty(0))
