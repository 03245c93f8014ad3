"""Voices made from another's units, with their models trained anew."""

from dataclasses import replace

import numpy as np

from engine.synthesis.unit_selection.voice.voice import train_models


def without(voice, recordings):
    kept = ~np.isin(voice.units["recording"], recordings)
    return _trained(voice, voice.units[kept], voice.contexts[kept], voice.cepstra[kept])


def multiplied(voice, times):
    units = np.tile(voice.units, times)
    units["recording"] += np.arange(times, dtype="u4").repeat(len(voice.units)) * len(
        voice.recordings
    )
    more = replace(voice, recordings=voice.recordings * times, marks=np.tile(voice.marks, times))
    return _trained(
        more, units, np.tile(voice.contexts, times), np.tile(voice.cepstra, (times, 1, 1))
    )


def _trained(voice, units, contexts, cepstra):
    models = train_models(units, contexts, cepstra, voice.rate, voice.language)
    return replace(voice, units=units, contexts=contexts, cepstra=cepstra, models=models)
