"""How near Praat finds a set's peaks and formants to what was asked for, on TIMIT's speakers.

python -m tests.benchmarks.stimuli

The grid has 5 peak times by 3 heights in "oily" (sa2), and the continuum has 7 steps of F1 and F2
in the vowel of "had" (sa1). Praat has its standard settings.
"""

import tempfile
import time
from pathlib import Path

import numpy as np
import soundfile

from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.document.measures import measure
from engine.document.stimulus_design import Factor, StimulusDesign
from engine.export.stimuli.exporting import export_set
from engine.export.stimuli.places import find_place
from engine.project.opening import open_document
from engine.speech.curve import semitones
from engine.speech.errors import ignore
from tests.praat_checks import column, praat_formant, praat_formant_mean, praat_peak, rows_of
from tests.support import SHARED


def exported(path, place, factors_for, corrects):
    """The span of the place, the table's rows and the sounds."""
    document = open_document(path, ignore)
    edited = EditedSentence(document.sentences[0])
    span = find_place(edited.speech, place, path.name)
    design = StimulusDesign(name="s", factors=factors_for(edited, span), corrects=corrects)
    with tempfile.TemporaryDirectory() as folder:
        rows = rows_of(export_set(document, design, Path(folder), ignore))
        return span, rows, [soundfile.read(Path(folder, row["file"])) for row in rows]


def peak_errors(speaker, corrects):
    """Rows of milliseconds, semitones, and whether the table warns."""

    def factors(edited, span):
        middle, mean = 500 * span.length, semitones(measure(edited, span)[0].pitch)
        return (
            Factor(
                kind="time", first=middle - 40, last=middle + 40, steps=5, unit="ms", place="oily"
            ),
            Factor(kind="height", first=mean + 3, last=mean + 7, steps=3, unit="st", place="oily"),
        )

    span, rows, sounds = exported(speaker / "sa2.wav", "oily", factors, corrects)
    times, hertz = np.array([praat_peak(*sound, span) for sound in sounds]).T
    late = 1000 * (times - span.start) - column(rows, "time_asked_ms")
    high = semitones(hertz) - column(rows, "height_asked_st")
    return np.column_stack([late, high, [bool(row["warning"]) for row in rows]])


def formant_errors(speaker, corrects, mean=False):
    """Rows of F1's and F2's hertz, and whether the table warns."""
    is_woman, place = speaker.name[4] == "f", "had > vowel"
    ends = (
        {Track.F1: (750, 500), Track.F2: (1850, 2250)}
        if is_woman
        else {Track.F1: (650, 420), Track.F2: (1600, 1950)}
    )
    factors = tuple(
        Factor(
            kind="level",
            track=track,
            first=a,
            last=b,
            steps=7,
            unit="Hz",
            place=place,
            linked=track is Track.F2,
        )
        for track, (a, b) in ends.items()
    )
    span, rows, sounds = exported(speaker / "sa1.wav", place, lambda *_: factors, corrects)
    third = span.middle - span.length / 6, span.middle + span.length / 6
    measured, where = (praat_formant_mean, third) if mean else (praat_formant, span.middle)
    errors = [
        [measured(*sound, n, where, 5500 if is_woman else 5000) for sound in sounds]
        - column(rows, f"f{n}_asked_hz")
        for n in (1, 2)
    ]
    return np.column_stack([*errors, [bool(row["warning"]) for row in rows]])


def mean_formant_errors(speaker, corrects):
    """The same over the vowel's middle third, which is not what a correction aims at."""
    return formant_errors(speaker, corrects, mean=True)


def main():
    speakers = sorted((SHARED / "timit").glob("dr*"))
    for errors_of, limits in (
        (peak_errors, (5, 0.2)),
        (formant_errors, (30, 30)),
        (mean_formant_errors, (30, 30)),
    ):
        for corrects in (True, False):
            began = time.process_time()
            table = np.abs([errors_of(speaker, corrects) for speaker in speakers])
            seconds = time.process_time() - began
            errors, warned = table[..., :2], table[..., 2] > 0
            within = (errors <= limits).all(2)
            print(
                f"{errors_of.__name__}, corrected: {corrects}: {within.sum()} of {within.size} "
                f"within {limits}, {(~within & ~warned).sum()} of the others without a warning; "
                f"median {np.median(errors, (0, 1)).round(2)}, most {errors.max((0, 1)).round(2)}; "
                f"by speaker {within.sum(1)}; {seconds / within.size:.2f} s each"
            )


if __name__ == "__main__":
    main()
