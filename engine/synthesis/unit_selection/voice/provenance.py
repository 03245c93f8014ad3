"""Telling whether a voice was built from a corpus, even if that has been moved or copied since."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import numpy as np

from engine.corpus.layouts.discovery import Entry
from engine.formats.audio import open_audio
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span
from engine.synthesis.unit_selection.voice.audio_writer import origin_of
from engine.synthesis.unit_selection.voice.measure import samples_of
from engine.synthesis.unit_selection.voice.origins import corpus_of
from engine.synthesis.unit_selection.voice.sounds import inside
from engine.synthesis.unit_selection.voice.store import MANIFEST, read_manifest
from engine.synthesis.unit_selection.voice.voice import Recording

_MOST_COMPARED = 12  # recordings
_COMPARED_SECONDS = 5.0
_SAME_SOUND = 0.9  # the correlation that survives lossy coding, and that no second take reaches


def holds_other_voice(folder: Path, corpus: Path, entries: Sequence[Entry]) -> bool:
    """Tell whether a folder holds a voice that was not built from this corpus.

    Names prove nothing, as corpora number their files alike. A corpus in the place where the voice
    was built from needs only a sentence in common with it, since all may have been recorded again.
    Any other must have the voice's own sound.
    """
    if not (folder / MANIFEST).is_file() or corpus.resolve() == folder.resolve():
        return False
    is_in_place = corpus_of(folder) == corpus.resolve()
    try:
        recordings = [Recording(*row) for row in read_manifest(folder).recordings]
    except EntonaError:  # a damaged voice is mended by building it again
        return not is_in_place
    if is_in_place and {each.text for each in recordings} & {entry.text for entry in entries}:
        return False
    return not _shares_sound(folder, recordings, entries, 0 if is_in_place else 0.5)


def _shares_sound(
    folder: Path, recordings: Sequence[Recording], entries: Sequence[Entry], share: float
) -> bool:
    """Tell whether over `share` of the smaller of the voice and the corpus is in the other."""
    by_origin = {origin_of(each.name)[0]: each for each in recordings}
    by_name = by_origin | {each.name: each for each in recordings}  # a voice is a corpus too
    common = [entry for entry in entries if entry.name in by_name]
    if not common:
        return False
    sample = common[:: -(-len(common) // _MOST_COMPARED)]
    same = sum(_is_same_sound(folder, by_name[entry.name], entry) for entry in sample)
    return same / len(sample) * len(common) > share * min(len(by_origin), len(entries))


def _is_same_sound(folder: Path, recording: Recording, entry: Entry) -> bool:
    with suppress(EntonaError):
        stored = open_audio(inside(folder, recording.file))
        start = 0 if recording.name == entry.name else origin_of(recording.name)[1]
        length = min(stored.frames / stored.rate, _COMPARED_SECONDS)
        own = samples_of(stored, Span(0, length), stored.rate).samples
        given = samples_of(open_audio(entry.audio), Span(start, start + length), stored.rate)
        a, b = own[: given.frames, 0], given.samples[: len(own), 0]
        return bool(a @ b > _SAME_SOUND * np.linalg.norm(a) * np.linalg.norm(b))
    return False
