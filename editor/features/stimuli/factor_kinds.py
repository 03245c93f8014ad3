"""The factors that the designer offers: their titles, and the values that they begin with."""

from msgspec.structs import replace

from editor.timeline.timbre_tracks import TIMBRE_TRACKS
from editor.ui.translation import tr
from engine.analysis.trace import FORMANTS, TIMBRE, Track
from engine.document.stimulus_design import Factor, FactorKind, MorphAspect
from engine.export.stimuli.units import units_for

TRACK_TITLES: dict[Track, str] = {
    Track.PITCH: "F0",
    Track.ENERGY: tr("Energy"),
    **{track: TIMBRE_TRACKS[track].name for track in TIMBRE},
}
ASPECT_TITLES: dict[MorphAspect, str] = {
    "all": tr("Everything"),
    "pitch": tr("Pitch"),
    "timing": tr("Timing"),
    "energy": tr("Energy"),
    "spectrum": tr("Spectrum"),
}
_REACH = {
    Track.PITCH: 2,
    Track.ENERGY: 6,
    Track.F1: 90,
    Track.F2: 240,
    Track.F3: 240,
    Track.FORMANT_SCALE: 2,
    Track.TILT: 3,
}


def title_of(factor: Factor) -> str:
    track = TRACK_TITLES.get(factor.track, "")
    return {
        "time": tr("{track} Target's Time", track=track),
        "height": tr("{track} Target's Height", track=track),
        "duration": tr("Duration"),
        "level": track,
        "versions": tr("Continuum"),
        "morph": tr("Morph"),
    }[factor.kind]


def _usual(kind: FactorKind, steps: int, track: Track = Track.PITCH) -> Factor:
    unit = units_for(kind, track)[0]
    if unit == "share":
        return Factor(kind=kind, track=track, first=0, last=1, steps=steps, unit=unit)
    reach = 40 if unit == "ms" else _REACH[track]
    return Factor(
        kind=kind, track=track, first=-reach, last=reach, steps=steps, unit=unit, relative=True
    )


CONTINUUM = _usual("versions", 7)
OFFERED = (
    # A natural peak is often so flat that it has no clear time until it is raised.
    (_usual("time", 5), replace(_usual("height", 3), first=3, last=7)),
    (_usual("duration", 5), _usual("level", 5), _usual("level", 5, Track.ENERGY)),
    tuple(_usual("level", 7 if track in FORMANTS else 5, track) for track in TIMBRE),
    (CONTINUUM, _usual("morph", 7)),
)
"""The groups of the Add Factor menu."""

OTHER_TARGETS = tuple(
    _usual(kind, 5, track) for track in (*FORMANTS, Track.ENERGY) for kind in ("time", "height")
)
