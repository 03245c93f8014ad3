"""The choices for a dataset of clips."""

import math
from dataclasses import dataclass

from engine.export.files import ExportSettings
from engine.formats.audio import DEPTHS
from engine.speech.errors import EntonaError, shorten

DIVISIONS = ("sentence", "pause", "tier")
MOST_MARGIN = 5.0  # seconds


@dataclass(frozen=True)
class DatasetOptions:
    """Where to cut, which clips to keep, and how to write them. Lengths are in seconds.

    `by` is one of `DIVISIONS`: a clip for each sentence, for the speech between two silences of at
    least `pause`, or for each labelled interval of `tier`. `shortest` and `longest` include the
    `margin` at each end. Without a `rate`, a `depth` or `mono`, the samples are the source's own.
    """

    by: str = "sentence"
    tier: str = ""
    pause: float = 0.3
    shortest: float = 0.0
    longest: float = 15.0
    margin: float = 0.1
    rate: int | None = None
    depth: str = ""
    mono: bool = False
    speaker: str = ""
    speaker_folders: bool = False
    skip_overlaps: bool = False
    skip_doubts: bool = False

    def __post_init__(self) -> None:
        if self.by not in DIVISIONS:
            raise EntonaError(
                "Cannot cut by “{by}”; choose sentence, pause or tier.", by=shorten(str(self.by))
            )
        if (self.by == "tier") != bool(self.tier):
            raise EntonaError(
                "Cutting by tier needs a tier’s name, and other ways of cutting take none."
            )
        if not 0 <= self.shortest < self.longest < math.inf:
            raise EntonaError("Give a shortest clip of 0 s or more, and a longest one above that.")
        if not 0 <= self.margin <= MOST_MARGIN or 2 * self.margin >= self.longest:
            raise EntonaError(
                "Give a margin from 0 to {most:g} s, and under half of the longest clip.",
                most=MOST_MARGIN,
            )
        if not self.pause > 0:
            raise EntonaError("Give a pause of more than 0 s to cut at.")
        if self.depth and self.depth not in DEPTHS:
            raise EntonaError("Give a depth of {depths}.", depths=", ".join(DEPTHS))
        _ = self.audio  # which checks the rate

    @property
    def audio(self) -> ExportSettings:
        return ExportSettings(self.depth, self.rate)
