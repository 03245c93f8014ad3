"""Reading an exported stimulus set, and measuring its sounds as a user of Praat would."""

import csv

import numpy as np
import parselmouth


def rows_of(table):
    return list(csv.DictReader(table.read_text("utf-8-sig").splitlines()))


def column(rows, name):
    return np.array([float(row[name] or "nan") for row in rows])


def praat_peak(samples, rate, span):
    """The time and the hertz of the highest F0 in a span, with Praat's standard range."""
    pitch = parselmouth.Sound(np.asarray(samples, float).T, rate).to_pitch(0.001)
    times, hertz = pitch.xs(), pitch.selected_array["frequency"]
    index = np.argmax(hertz * (times >= span.start) * (times <= span.end))
    return times[index], hertz[index]


def praat_formant_mean(samples, rate, number, span, ceiling=5000):
    sound = parselmouth.Sound(np.asarray(samples, float).T, rate)
    formants = sound.to_formant_burg(0.002, maximum_formant=ceiling)
    return parselmouth.praat.call(formants, "Get mean", number, *span, "hertz")


def praat_formant(samples, rate, number, time, ceiling=5000):
    sound = parselmouth.Sound(np.asarray(samples, float).T, rate)
    return sound.to_formant_burg(maximum_formant=ceiling).get_value_at_time(number, time)
