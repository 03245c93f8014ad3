"""Reading a voice of version 1, which lacks some measurements and all the models."""

import io
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np

from engine.analysis.cepstra import COEFFICIENTS
from engine.formats.cache import cache_of, stamp, write_stamped
from engine.synthesis.unit_selection.voice.contexts import CONTEXT, Contexts
from engine.synthesis.unit_selection.voice.models.bundle import Models
from engine.synthesis.unit_selection.voice.phrases import word_rows
from engine.synthesis.unit_selection.voice.spectra import Cepstra, quantised

_ADDED = ("word_class", "opens_group")


def upgraded_contexts(old: Any) -> Contexts:
    """Add the fields that version 1 lacks: stress groups are derived, parts of speech unknown."""
    names = [name for name in CONTEXT.names or () if name not in _ADDED]
    if old.dtype != np.dtype([(name, CONTEXT[name]) for name in names]):
        raise ValueError("its index has the wrong layout")
    contexts = np.zeros(len(old), CONTEXT)
    contexts[names] = old
    starts, stops = word_rows(contexts)
    stressed = np.logical_or.reduceat(contexts["stress"] == 1, starts)
    opens_phrase = np.append(True, starts[1:] != stops[:-1])
    phrase = np.cumsum(opens_phrase) - 1
    last_stressed = np.maximum.reduceat(stressed * starts, np.flatnonzero(opens_phrase))[phrase]
    opens = opens_phrase | (np.roll(stressed, 1) & (starts <= last_stressed))
    contexts["opens_group"].reshape(-1, 2)[starts[opens] // 2] = 1
    return contexts


def upgraded_cepstra(old: Any) -> Cepstra:
    """Expand version 1's cepstra, interpolating the states between starts, with flat slopes."""
    if old.shape[1:] != (COEFFICIENTS,):
        raise ValueError("its index has the wrong layout")
    start = old.astype(float)
    change = np.diff(start, axis=0, append=start[-1:])
    return quantised(np.stack([start, 0 * start, start + change / 4, start + 3 * change / 4], 1))


def cached_models(manifest: Path, train: Callable[[], Models]) -> Models:
    """Train models once and keep them in the cache, as opening a voice never writes its folder."""
    from zipfile import BadZipFile

    path = cache_of(manifest.parent) / f"models.{stamp(manifest)}"
    with suppress(OSError, KeyError, ValueError, EOFError, BadZipFile), np.load(path) as arrays:
        return Models.read(arrays.__getitem__)
    models, file = train(), io.BytesIO()
    np.savez(file, **models.arrays())
    write_stamped(path, file.getbuffer())
    return models
