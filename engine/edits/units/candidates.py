"""Listing the alternative units for a place in a sentence, with the details to choose by."""

from typing import NamedTuple

import numpy as np

from engine.document.model import SynthesizedSource
from engine.edits.units.units import choice_of
from engine.speech.arrays import Floats
from engine.speech.errors import Progress, shorten
from engine.synthesis.unit_selection.alternatives import Alternative
from engine.synthesis.unit_selection.voice.sources import Excerpt, excerpt, pieces, pitch_of
from engine.synthesis.unit_selection.voice.voice import Unit, UnitVoice

MOST_PHONES = 24
_LISTED = 30
_NEIGHBOURS = 3  # half-phones on each side
_OWN_POINTS, _NEIGHBOUR_POINTS = 24, 9  # points in a pitch preview


class Candidate(NamedTuple):
    """An alternative choice of units, with its pitch and an excerpt for each of its pieces."""

    alternative: Alternative
    pieces: list[Unit]
    excerpts: list[Excerpt]
    pitch: Floats

    @classmethod
    def of(cls, alternative: Alternative, voice: UnitVoice) -> "Candidate":
        parts = pieces(alternative.units)
        excerpts = [excerpt(voice, part, context=2 * (len(parts) == 1)) for part in parts]
        return cls(alternative, parts, excerpts, pitch_of(voice, alternative.units, _OWN_POINTS))

    @property
    def frames(self) -> int:
        return sum(piece.end - piece.start for piece in self.pieces)


class RankedCandidates(NamedTuple):
    """The candidates for one place in a sentence, starting with the one in use.

    `before` and `after` are the pitch of the neighbouring units.
    """

    source: SynthesizedSource
    place: range
    candidates: list[Candidate]
    before: Floats
    after: Floats

    @classmethod
    def of(cls, source: SynthesizedSource, place: range) -> "RankedCandidates":
        choice, voice, units = choice_of(source), source.voice, source.units
        brief = len(place) <= 2 * MOST_PHONES
        found = choice.candidates(place, _LISTED) if brief else [choice.current(place)]
        return cls(
            source,
            place,
            [Candidate.of(each, voice) for each in found],
            pitch_of(voice, units[: place.start][-_NEIGHBOURS:], _NEIGHBOUR_POINTS),
            pitch_of(voice, units[place.stop :][:_NEIGHBOURS], _NEIGHBOUR_POINTS),
        )

    @property
    def phones(self) -> str:
        place = self.place
        segments = self.source.utterance.segments[place[0] // 2 : place[-1] // 2 + 1]
        phones = shorten(" ".join(phone.label or "_" for phone, _ in segments), 24)
        return f"/{phones}/"

    @property
    def is_pinned(self) -> bool:
        return all(self.source.units[position].pinned for position in self.place)

    def pitch_range(self) -> tuple[float, float]:
        """Return one pitch range for all candidates, ignoring a few extreme values."""
        values = np.hstack([self.before, self.after, *(each.pitch for each in self.candidates)])
        low, high = np.nanpercentile(values, [2, 98]) if np.isfinite(values).any() else (0, 0)
        return float(low - 1), float(high + 1)


def prepare(listing: RankedCandidates, progress: Progress) -> None:
    """Decode the candidates' recordings in list order, so that they play without delay."""
    names = [piece.recording for each in listing.candidates for piece in each.pieces]
    for done, name in enumerate(names):
        progress(done / len(names))
        listing.source.voice.read(name, 0, 1)
