"""Shortening the pauses of a script, within its sentences and between them."""

from collections import defaultdict
from itertools import accumulate
from math import isfinite

import numpy as np

from engine.document.clips import ClipState
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document
from engine.document.selection import duration_of
from engine.edits.clips.clipboard import Parts
from engine.edits.clips.cutting import with_state
from engine.edits.prosody import pacing
from engine.edits.tidying.sounds import sounds_of
from engine.speech.arrays import Floats
from engine.speech.errors import EntonaError, Progress, ignore, with_progress
from engine.speech.tiers import Span

_LEAST_CUT = 0.02  # seconds
_STEP = 0.005


def check_pause_length(seconds: float) -> None:
    if not (isfinite(seconds) and seconds >= 0):
        raise EntonaError(
            "Give the longest pause as 0 seconds or more, not {seconds:g}.", seconds=seconds
        )


def shorten_pauses(
    document: Document,
    longest: float,
    parts: Parts | None = None,
    progress: Progress = ignore,
) -> tuple[Document, int]:
    """Shorten each longer pause to `longest` seconds, and return how many there were.

    With `parts`, it is the pauses that lie mostly in them. The middle of a recorded pause
    becomes a cut clip. A pause stays longer than asked where a word's decay needs the time.
    """
    check_pause_length(longest)
    indices = _with_neighbours(document, parts)
    heard = [document.sentences[index] for index in indices]
    edges = list(accumulate(map(duration_of, heard), initial=0.0))
    rows, levels = [np.zeros((1, 4))], []
    times = np.arange(0, edges[-1], _STEP)
    for number, sentence in enumerate(with_progress(heard, progress)):
        sounds = sounds_of(edited := EditedSentence(sentence))
        rows.append(np.hstack([sounds.speech, sounds.audible]) + edges[number])
        own = times[slice(*np.searchsorted(times, edges[number : number + 2]))] - edges[number]
        envelope = edited.speech.acoustics.envelope
        levels.append(np.interp(edited.time_map.to_source(own), envelope.times, envelope.energy))
    if len(speech := np.vstack([*rows, np.full((1, 4), edges[-1])])) == 2:
        return document, 0
    energy, starts = np.concatenate(levels), dict(zip(indices, edges, strict=False))
    chosen = np.array([np.add(span, starts[i]) for i, span in parts] if parts else [[0, edges[-1]]])
    lengths = np.diff(chosen)[:, 0]
    chosen_so_far = np.repeat(np.r_[0, np.cumsum(lengths)], 2)[1:-1]
    cuts, count = defaultdict(list), 0
    for row in np.flatnonzero(speech[1:, 0] - speech[:-1, 1] > longest + _LEAST_CUT).tolist():
        pause = Span(speech[row, 1], speech[row + 1, 0])
        overlap = np.ptp(np.interp(pause, chosen.ravel(), chosen_so_far))
        quiet = Span(speech[row, 3], speech[row + 1, 2])
        cut = _cut_in(pause, quiet, longest, times, energy)
        if 2 * overlap >= min(pause.length, chosen_so_far[-1]) and cut.length >= _LEAST_CUT:
            count += 1
            first, stop = np.searchsorted(edges, cut, "right").tolist()
            for number in range(first - 1, min(stop, len(heard))):
                part = np.clip(cut, edges[number], edges[number + 1]) - edges[number]
                cuts[indices[number]].append(Span(*part.tolist()))
    sentences = list(document.sentences)
    for index, spans in cuts.items():
        sentences[index] = _without(EditedSentence(sentences[index]), spans).sentence
    return document.with_sentences(sentences) if count else document, count


def _with_neighbours(document: Document, parts: Parts | None) -> list[int]:
    """Return the sentences that are heard, from the one before the parts to the one after."""
    heard = [i for i, each in enumerate(document.sentences) if not each.source.is_cut]
    if not parts:
        return heard
    first, stop = np.searchsorted(heard, [parts[0][0], parts[-1][0] + 1]).tolist()
    return heard[max(first - 1, 0) : stop + 1]


def _cut_in(pause: Span, quiet: Span, longest: float, times: Floats, energy: Floats) -> Span:
    """Return the part of `quiet` to cut: near its middle, and with ends that miss any breath."""
    length = pause.length - longest
    if length >= quiet.length:
        return quiet
    starts = np.clip(
        pause.start + longest * np.linspace(0.25, 0.75, 21), quiet.start, quiet.end - length
    )
    loudness = np.maximum(*(np.interp(starts + each, times, energy) for each in (0, length)))
    best = float(starts[(loudness + np.abs(np.linspace(-3, 3, len(starts)))).argmin()])
    return Span(best, best + length)


def _without(edited: EditedSentence, spans: list[Span]) -> EditedSentence:
    if edited.sentence.source.recordings:
        return with_state(edited, spans, ClipState.CUT)
    for span in reversed(spans):
        edited = pacing.warp(edited, span, [span.start, span.start])
    return edited
