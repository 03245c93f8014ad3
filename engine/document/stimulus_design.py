"""The design of a stimulus set: factors to cross, and how the sounds are cut and levelled.

A design is plain data, and a project stores it as it is declared here.
"""

from typing import Annotated, Literal

from msgspec import Meta, Struct

from engine.analysis.trace import Track
from engine.formats.schemas import Number

STEPS = range(2, 101)
ORIGINAL, CURRENT = "(original)", "(current)"
"""The names of the two versions that every sentence has: with no edits, and as it is now."""

FactorKind = Literal["time", "height", "duration", "level", "versions", "morph"]
Unit = Literal["Hz", "st", "ERB", "ms", "%", "dB", "dB/oct", "share"]
MorphAspect = Literal["all", "pitch", "timing", "energy", "spectrum"]
_Seconds = Annotated[float, Meta(ge=0, le=10)]


class Factor(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """One quantity that goes from `first` to `last` in equal `steps` of its `unit`.

    The `kind` is the time or the height of a target on `track`, the duration of a `place`, the
    mean level of `track` there, a continuum between two `versions`, or a morph of one `aspect`
    towards the recording at `reference`. `target` counts the targets in the place from 1; 0 is the
    highest. A `relative` value is a change from what the sentence has. A `linked` factor steps
    together with the one before it, and is not crossed with it.
    """

    kind: FactorKind
    first: Number
    last: Number
    steps: Annotated[int, Meta(ge=1, le=STEPS[-1])]
    unit: Unit
    relative: bool = False
    linked: bool = False
    track: Track = Track.PITCH
    place: str = ""
    target: Annotated[int, Meta(ge=0, le=10_000)] = 0
    versions: tuple[str, str] = (ORIGINAL, CURRENT)
    reference: str = ""
    aspect: MorphAspect = "all"

    def value_at(self, step: int) -> float:
        """Return the value of a step, counted from 0."""
        return self.first + (self.last - self.first) * step / max(self.steps - 1, 1)


class StimulusDesign(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """Every combination of the steps of `factors`, for each of `sentences`, or for all if none.

    A sentence is given by its index and its title, so that it is found after others have moved.
    `part` is the place that the table describes. With `only_part`, the rest is cut off but for a
    `margin`, and each end has a `fade`, both in seconds. `loudness` is in LUFS. With `corrects`, a
    sound that does not measure as asked is made again with an allowance for the difference. With
    `labels`, a TextGrid and a PitchTier are written beside each sound.
    """

    name: str
    factors: tuple[Factor, ...]
    sentences: tuple[tuple[Annotated[int, Meta(ge=0)], str], ...] = ()
    part: str = ""
    only_part: bool = False
    margin: _Seconds = 0.05
    fade: _Seconds = 0.01
    loudness: Number | None = None
    corrects: bool = True
    labels: bool = False
