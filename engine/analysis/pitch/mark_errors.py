"""How far pitch marks are from a reference: GER and GPMER, as in Alías (2006).

Each measure gives a truth value for each case, so that recordings can be pooled. Its mean is the
error rate. Neither depends on where in the cycle the marks are.
"""

import numpy as np

from engine.speech.arrays import Bools, Floats
from engine.speech.marks import LONGEST_PERIOD

GROSS = 0.2  # the relative deviation from the reference that counts as a gross error


def f0_at(marks: Floats, times: Floats) -> Floats:
    """Return F0 in hertz from the marks around each time, or 0 where they enclose no cycle."""
    periods = _periods_at(marks, times)
    return np.where(periods <= LONGEST_PERIOD, 1 / periods, 0)


def gross_errors(marks: Floats, times: Floats, hertz: Floats) -> Bools:
    """Flag the gross F0 errors (GER) in frames where `hertz` is voiced. Unmarked is an error."""
    voiced = hertz > 0
    return np.asarray(np.abs(f0_at(marks, times[voiced]) / hertz[voiced] - 1) > GROSS)


def gross_mark_errors(marks: Floats, reference: Floats) -> Bools:
    """Flag the gross pitch mark errors (GPMER) among the cycles of the `reference` marks.

    A cycle is compared with each period whose middle lies in it, or else with the one around it.
    """
    wanted = np.diff(reference)
    cycle = np.searchsorted(reference, (marks[1:] + marks[:-1]) / 2, "right") - 1
    inside = (cycle >= 0) & (cycle < len(wanted))
    cycle, periods = cycle[inside], np.diff(marks)[inside]
    errors = np.abs(_periods_at(marks, reference[:-1] + wanted / 2) - wanted)
    errors[cycle] = 0
    np.maximum.at(errors, cycle, np.abs(periods - wanted[cycle]))
    return np.asarray((errors > GROSS * wanted)[wanted <= LONGEST_PERIOD])


def _periods_at(marks: Floats, times: Floats) -> Floats:
    return np.asarray(np.diff(np.r_[-np.inf, marks, np.inf])[np.searchsorted(marks, times)])
