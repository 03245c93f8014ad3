"""Making a stimulus from a sentence, by giving each factor of a design a value."""

from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import numpy as np

from engine.analysis.trace import FORMANTS, Track
from engine.document.edited_sentence import EditedSentence
from engine.document.measures import mean_of
from engine.document.model import Document, Edits, Sentence
from engine.document.stimulus_design import CURRENT, ORIGINAL, Factor, StimulusDesign
from engine.document.tracks import TRACKS
from engine.edits.prosody import pacing, shaping
from engine.edits.prosody.morph import morph
from engine.edits.prosody.targets import (
    Target,
    set_target,
    time_of,
    value_of,
)
from engine.edits.tidying.fades import fade
from engine.export.continuum import Continuum
from engine.export.stimuli.finding_targets import peak_in, targets_in
from engine.export.stimuli.meter import loudness_of
from engine.export.stimuli.morphs import reference_for, shares_of
from engine.export.stimuli.places import find_place
from engine.export.stimuli.units import from_asked
from engine.speech.errors import EntonaError, shorten
from engine.speech.tiers import Span

Values = tuple[float | None, ...]
"""A value for each factor, in its unit. With None, the factor changes nothing."""

_FORMANT_WINDOW = 0.03  # seconds in the middle of a place, which give its formants


class Edited(NamedTuple):
    """A whole sentence with its factors applied.

    By the index of a factor, `bases` has the value that it began from, in the editor's own unit,
    and `targets` has the target that it moved.
    """

    whole: EditedSentence
    bases: dict[int, float]
    targets: dict[int, Target]


class Stimulus(NamedTuple):
    """What is `heard` of an edited sentence: from its second `start` on, and `gain` dB louder."""

    edited: Edited
    heard: EditedSentence
    start: float
    gain: float


@dataclass(frozen=True, eq=False)
class StimulusMaker:
    """Makes the stimuli of one sentence."""

    design: StimulusDesign
    sentence: Sentence

    @cached_property
    def places(self) -> list[Span]:
        """The place of each factor, in source seconds."""
        return [self._find(factor.place) for factor in self.design.factors]

    @cached_property
    def part(self) -> Span:
        """The place that the table describes, in source seconds."""
        return self._find(self.design.part)

    @cached_property
    def continuum(self) -> Continuum:
        """The ends of the design's factor of versions."""
        names = next(each.versions for each in self.design.factors if each.kind == "versions")
        return Continuum(*(EditedSentence(self._version(name)) for name in names))

    @cached_property
    def unchanged(self) -> Edited:
        """The sentence with no factor changing anything."""
        return self.edit((None,) * len(self.design.factors))

    def edit(self, values: Values) -> Edited:
        """Apply the factors, the broadest kinds first, so that the finer ones hold as asked."""
        edited, bases = EditedSentence(self.sentence), dict[int, float]()
        for kind in ("versions", "morph", "duration", "level"):
            for index, (factor, value) in enumerate(zip(self.design.factors, values, strict=True)):
                if factor.kind == kind:
                    edited, bases[index] = self._applied(edited, factor, self.places[index], value)
        return self._with_targets(edited, bases, values)

    def check(self, values: Values) -> None:
        """Raise `EntonaError` if the stimulus cannot be made, without making any sound."""
        if not self.edit(values).whole.result_span(self.part).length:
            raise EntonaError("All of that is cut, so there is no sound; restore some of it.")

    def make(self, values: Values) -> Stimulus:
        """Apply the factors, cut out the part if that is asked for, and set the loudness."""
        design, edited, start, gain = self.design, self.edit(values), 0.0, 0.0
        heard = edited.whole
        if design.only_part:
            wide = np.add(heard.result_span(self.part), [-design.margin, design.margin])
            start, end = (np.rint(wide.clip(*heard.span) * heard.rate) / heard.rate).tolist()
            heard = _excerpt(heard, Span(start, end), design.fade)
        if design.loudness is not None and np.isfinite(found := loudness_of(heard.sound)):
            gain = design.loudness - found
            heard = shaping.shift(heard, heard.span, Track.ENERGY, gain)
        return Stimulus(edited, heard, start, gain)

    def _find(self, place: str) -> Span:
        return find_place(self.sentence.source.speech, place, self.sentence.title)

    def _version(self, name: str) -> Sentence:
        known = {ORIGINAL: Edits(), CURRENT: self.sentence.edits, **self.sentence.versions}
        if name not in known:
            raise EntonaError(
                "“{title}” has no version named “{name}”; save one, or leave that sentence out.",
                title=shorten(self.sentence.title),
                name=shorten(name),
            )
        return replace(self.sentence, edits=known[name])

    def _applied(
        self, edited: EditedSentence, factor: Factor, place: Span, value: float | None
    ) -> tuple[EditedSentence, float]:
        """Return the sentence with one factor applied, and the value that it had before."""
        span, track = edited.result_span(place), factor.track
        if factor.kind == "versions":
            return self.continuum.at(value or 0), 0
        if factor.kind in ("morph", "duration") and not span.length:
            raise EntonaError("All of that is cut, so there is no sound; restore some of it.")
        if factor.kind == "morph":
            reference = reference_for(self.sentence.source, Path(factor.reference))
            return morph(edited, span, reference, shares_of(factor.aspect, value or 0)), 0
        if factor.kind == "duration":
            seconds = span.length if value is None else from_asked(factor, value, span.length)
            if value is not None and seconds < pacing.SHORTEST:
                raise EntonaError(
                    "That place lasts {length:.0f} ms, and must keep at least {shortest:g} ms; "
                    "give the factor a narrower range.",
                    length=1000 * span.length,
                    shortest=1000 * pacing.SHORTEST,
                )
            is_same = abs(seconds - span.length) * edited.rate < 0.5
            return edited if is_same else pacing.fit(edited, span, seconds), span.length
        base = level_of(edited, track, span)
        if np.isnan(base):
            raise self._nothing_to_change(factor)
        amount = 0 if value is None else _within_limits(factor, value, base) - base
        return shaping.shift(edited, span, track, amount) if abs(amount) > 1e-9 else edited, base

    def _with_targets(
        self, edited: EditedSentence, bases: dict[int, float], values: Values
    ) -> Edited:
        """Move the targets. All are found first, as moving one may make another the highest."""
        factors, targets = self.design.factors, dict[int, Target]()
        moves: dict[Target, dict[str, float]] = {}
        for index, (factor, value) in enumerate(zip(factors, values, strict=True)):
            if factor.kind not in ("time", "height"):
                continue
            span = edited.result_span(self.places[index])
            target = targets[index] = self._target_in(edited, factor, span)
            move, is_time = moves.setdefault(target, {}), factor.kind == "time"
            base = time_of(edited, target) - span.start if is_time else value_of(edited, target)
            bases[index] = base
            if value is not None and is_time:
                move["time"] = span.start + from_asked(factor, value, base)
            elif value is not None:
                move["value"] = _within_limits(factor, value, base)
        moved = {}
        for target, move in moves.items():
            edited, moved[target] = set_target(edited, target, **move)
        return Edited(edited, bases, {index: moved[each] for index, each in targets.items()})

    def _target_in(self, edited: EditedSentence, factor: Factor, span: Span) -> Target:
        if not factor.target:
            if (peak := peak_in(edited, factor.track, span)) is None:
                raise self._nothing_to_change(factor)
            return peak
        inside = targets_in(edited, factor.track, span)
        if factor.target > len(inside):
            raise EntonaError(
                "“{title}” has {count} targets in that place, so it has no target {number}.",
                title=shorten(self.sentence.title),
                count=len(inside),
                number=factor.target,
            )
        return inside[factor.target - 1]

    def _nothing_to_change(self, factor: Factor) -> EntonaError:
        return EntonaError(
            "There is no voiced sound at “{place}” in “{title}”; give another place.",
            place=shorten(factor.place),
            title=shorten(self.sentence.title),
        )


def level_window(track: Track, span: Span) -> Span:
    """Return the part of a place that gives a track's level: for a formant, its middle."""
    half = span.length / 2 - min(TRACKS[track].ramp, span.length / 4)
    half = min(half, _FORMANT_WINDOW / 2) if track in FORMANTS else half
    return Span(span.middle - half, span.middle + half)


def level_of(edited: EditedSentence, track: Track, span: Span) -> float:
    """Return a place's level on the edited curve, or NaN if the curve has a gap there."""
    return mean_of(track, edited.trace(track, level_window(track, span)))


def _within_limits(factor: Factor, asked: float, base: float) -> float:
    value, (low, high) = from_asked(factor, asked, base), TRACKS[factor.track].limits
    if not low <= value - (base if factor.track is Track.ENERGY else 0) <= high:
        raise EntonaError(
            "{value:g} {unit} is beyond what Entona can make; give the factor a narrower range.",
            value=asked,
            unit=factor.unit,
        )
    return value


def _excerpt(edited: EditedSentence, span: Span, fading: float) -> EditedSentence:
    """Return only `span` of a sentence, with a fade of `fading` seconds at each end."""
    if fading := min(fading, span.length / 2):
        document = Document((edited.sentence,))
        document = fade(document, [(0, Span(span.start, span.start + fading))], out=False)
        document = fade(document, [(0, Span(span.end - fading, span.end))], out=True)
        edited = EditedSentence(document.sentences[0])
    edited = pacing.warp(edited, [span.end, edited.span.end], [span.end, span.end])
    return pacing.warp(edited, [0, span.start], [0, 0])
