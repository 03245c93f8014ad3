"""Pitch marks as a text track of the Edinburgh Speech Tools, which REAPER writes too."""

import re

import numpy as np

from engine.formats.files import write_text
from engine.formats.labels.content import LabelFile, Marks, lines_of
from engine.speech.arrays import Floats, runs_of
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span

_END = "EST_Header_End"
_FEWEST_FILLERS = 4  # equal periods in a row
_PRINTING = 2.1e-5  # seconds by which equal periods differ once their marks are rounded
_OFF_SAMPLE = 0.2  # of a sample, over a whole run


def read(file: LabelFile, text: str) -> Marks:
    """Read the marks in voiced speech. A second column of 0 flags an unvoiced one."""
    head, end, _ = text.partition(_END)
    header = dict(re.findall(r"^[ \t]*(\w+)[ \t]+(\S+)", head, re.M))
    if not end or header.get("EST_File") != "Track" or header.get("DataType", "ascii") != "ascii":
        raise EntonaError(
            "{path} is not an EST track in text; save it with -otype est.", path=file.path
        )
    first = head.count("\n") + 1
    listed = [(number, line.split()) for number, line in lines_of(text) if number > first]
    if header.get("NumFrames", str(len(listed))) != str(len(listed)):
        file.remark("it has {count} marks, which is not what its NumFrames says", count=len(listed))
    flagged = header.get("VoicingEnabled") == "true"
    has_flags = flagged or header.get("BreaksPresent") == "true"
    every = np.array([file.number(fields[0], number) for number, fields in listed], float)
    voiced = np.array([not has_flags or fields[1:2] != ["0"] for _, fields in listed], bool)
    times = np.sort(every[voiced])
    if file.rate and not flagged:
        times = _without_fillers(times, file.rate)
    if len(times) < len(every):
        file.remark(
            "left out {count} marks that fill unvoiced sound", count=len(every) - len(times)
        )
    if any(len(fields) > 1 + has_flags for _, fields in listed):
        file.remark("left out the values beside its marks")
    return Marks(times, Span(float(every.min(initial=0)), float(every.max(initial=0)) or 1.0))


def _without_fillers(times: Floats, rate: int) -> Floats:
    """Drop the evenly spaced marks with which Festival's tools fill unvoiced sound, unflagged.

    True marks can be as even only by falling on samples.
    """
    filling = np.zeros(len(times) + 1, bool)  # the period before each mark, and after the last
    filling[[0, -1]] = len(times) > 1
    for first, stop in runs_of(np.abs(np.diff(times, 2)) < _PRINTING):
        periods = stop - first + 1
        samples = (times[stop + 1] - times[first]) / periods * rate
        if periods >= _FEWEST_FILLERS and abs(samples - round(samples)) * periods > _OFF_SAMPLE:
            filling[first + 1 : stop + 2] = True
    return np.asarray(times[~(filling[:-1] & filling[1:])])


def write(file: LabelFile, marks: Marks) -> None:
    header = [
        "EST_File Track",
        "DataType ascii",
        f"NumFrames {len(marks.times)}",
        "NumChannels 0",
        "NumAuxChannels 0",
        "EqualSpace 0",
        "BreaksPresent true",
        "VoicingEnabled true",
        _END,
    ]
    write_text(file.path, "\n".join([*header, *(f"{time:.6f}\t1" for time in marks.times), ""]))
