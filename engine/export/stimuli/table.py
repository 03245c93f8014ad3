"""The rows of a stimulus set's table. docs/guides/stimuli.md says what each column holds."""

from collections.abc import Sequence
from functools import cache
from importlib.metadata import version
from pathlib import Path

import numpy as np

from engine.analysis.trace import Track
from engine.document.stimulus_design import Factor, StimulusDesign, Unit
from engine.export.stimuli.grid import Cell, factor_names
from engine.export.stimuli.making import StimulusMaker
from engine.export.stimuli.measuring import Reading, Result
from engine.export.stimuli.meter import CORRELATES, Meter, loudness_of
from engine.export.stimuli.units import in_unit, is_frequency, is_relative
from engine.formats import tables
from engine.speech.curve import hertz
from engine.speech.errors import Message, joined
from engine.speech.tiers import Span

Row = dict[str, tables.Cell]

_LOUDNESS_TOLERANCE = 0.2  # LU
_UNIT_NAMES = {"%": "percent", "dB/oct": "db_per_octave"}


def row_of(
    number: int, file: str, cell: Cell, maker: StimulusMaker, result: Result, meter: Meter
) -> Row:
    """Describe a stimulus. `meter` holds its sound, on which `result` was measured too."""
    design, loudness = maker.design, loudness_of(meter.sound)
    row: Row = {
        "step": number,
        "file": file,
        "share": round(cell.steps[0] / max(design.factors[0].steps - 1, 1), 4),
        **_part_columns(meter, result.stimulus.edited.whole.result_span(maker.part)),
        "sentence": cell.sentence + 1,
        "text": maker.sentence.text,
    }
    for index, (name, factor) in enumerate(zip(factor_names(design), design.factors, strict=True)):
        columns = _factor_columns(
            factor, cell.values[index], result.applied[index], result.readings[index]
        )
        row |= {f"{name}_{key}": v for key, v in {"step": cell.steps[index] + 1, **columns}.items()}
    problems = differences(design, cell, result.readings)
    if design.loudness is not None and abs(loudness - design.loudness) > _LOUDNESS_TOLERANCE:
        problems.append(Message("The loudness is {found:.1f} LUFS.", found=loudness))
    return row | {
        "warning": joined(problems),
        "loudness_lufs": round(loudness, 2) if np.isfinite(loudness) else np.nan,
        "gain_db": round(result.stimulus.gain, 2),
        **_method_columns(maker, meter),
    }


def differences(design: StimulusDesign, cell: Cell, readings: Sequence[Reading]) -> list[Message]:
    """Say which factors of a stimulus do not measure as they were asked for."""
    found = zip(factor_names(design), cell.values, readings, strict=True)
    return [
        Message("{name} could not be measured.", name=name)
        if np.isnan(reading.miss)
        else Message(
            "{name} measures {found:.4g}, not {asked:.4g}.",
            name=name,
            found=reading.measured,
            asked=asked,
        )
        for name, asked, reading in found
        if reading.differs
    ]


def _part_columns(meter: Meter, span: Span) -> Row:
    tones = meter.curve(Track.PITCH, span).values
    tones = tones if len(tones) else np.full(1, np.nan)
    pitches = hertz([tones.mean(), tones[0], tones[-1], tones.min(), tones.max()])
    names = [f"f0_{name}_hz" for name in ("mean", "start", "end", "min", "max")]
    figures = {
        "total_ms": 1000 * meter.seconds,
        "start_ms": 1000 * (span.start - meter.start),
        "duration_ms": 1000 * span.length,
        **dict(zip(names, pitches, strict=True)),
        "energy_db": meter.level(Track.ENERGY, span),
    }
    return {name: round(float(figure), 2) for name, figure in figures.items()}


def _factor_columns(factor: Factor, asked: float, applied: float, reading: Reading) -> Row:
    unit = _UNIT_NAMES.get(factor.unit, factor.unit.lower())
    measured = CORRELATES.get(factor.track, unit) if factor.kind == "level" else unit
    figures = {f"asked_{unit}": asked, f"measured_{measured}": reading.measured}
    plain: Unit = "Hz" if is_frequency(factor) else "ms"
    if reading.cue:
        figures["cue_value"] = reading.absolute
    elif is_frequency(factor) or factor.unit in ("ms", "%"):
        figures[f"absolute_{plain.lower()}"] = in_unit(factor, reading.absolute, plain)
    figures[f"applied_{unit}"] = applied
    row: Row = {name: round(float(figure), 3) + 0.0 for name, figure in figures.items()}
    return row | ({"cue": reading.cue} if reading.cue else {}) | {"definition": _definition(factor)}


def _definition(factor: Factor) -> str:
    """Say what a factor changes, in the words of the project file."""
    if factor.kind == "versions":
        return "from {} to {}".format(*factor.versions)
    where = f"in {factor.place or 'the sentence'}"
    if factor.kind == "morph":
        return f"{factor.aspect} towards {Path(factor.reference).name} {where}"
    target = f"target {factor.target}" if factor.target else "the peak"
    what = {"duration": "duration", "level": f"{factor.track.value} level"}.get(
        factor.kind, f"{factor.kind} of {target} of {factor.track.value}"
    )
    return f"{what} {where}, {'relative' if is_relative(factor) else 'absolute'}"


def _method_columns(maker: StimulusMaker, meter: Meter) -> Row:
    design, source = maker.design, maker.sentence.source
    files = ", ".join(each.path.name for each in source.recordings)
    return {
        "source": files or (source.voice.name if source.voice else ""),
        "part": design.part,
        "margin_ms": 1000 * design.margin if design.only_part else np.nan,
        "fade_ms": 1000 * design.fade if design.only_part else np.nan,
        "sample_rate_hz": meter.sound.rate,
        "channels": meter.sound.channels,
        "resynthesis": maker.sentence.resynthesis,
        "f0_floor_hz": meter.floor,
        "f0_ceiling_hz": meter.ceiling,
        "formant_ceiling_hz": min(meter.formant_ceiling, meter.sound.rate / 2),
        "software": _software(),
    }


@cache
def _software() -> str:
    import parselmouth

    return f"Entona {version('entona')}; measured with Praat {parselmouth.PRAAT_VERSION}"
