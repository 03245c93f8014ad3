"""Named versions of a sentence: saving its edits under a name, renaming and deleting them."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from engine.analysis.trace import Track
from engine.document.clips import ClipSource
from engine.document.model import Edits, Sentence
from engine.document.stimulus_design import CURRENT, ORIGINAL
from engine.speech.arrays import Floats
from engine.speech.errors import EntonaError

LONGEST_NAME = 60
MOST_VERSIONS = 100


def save_version(sentence: Sentence, name: str) -> Sentence:
    """Keep the sentence's present edits under `name`, in place of any version of that name."""
    name = checked_name(name)
    if name not in sentence.versions and len(sentence.versions) >= MOST_VERSIONS:
        raise EntonaError(
            "A sentence may have {most} versions; delete one first.", most=MOST_VERSIONS
        )
    versions = {**sentence.versions, name: sentence.edits}
    return replace(_renamed(sentence, name, None), versions=versions)


def rename_version(sentence: Sentence, old: str, new: str) -> Sentence:
    new = checked_name(new)
    if new != old and new in sentence.versions:
        raise EntonaError("There is already a version “{name}”; choose another name.", name=new)
    return _renamed(sentence, old, new)


def delete_version(sentence: Sentence, name: str) -> Sentence:
    return _renamed(sentence, name, None)


def same_edits(one: Edits, other: Edits) -> bool:
    """Return whether two sets of edits are equal, as after saving and opening them."""

    def arrays(edits: Edits) -> list[Floats]:
        contours = [edits.contour(track) for track in Track]
        timing = [edits.timing.stretches, edits.timing.pauses]
        return [*timing, *(each.places for each in contours), *(each.terms for each in contours)]

    pairs = zip(arrays(one), arrays(other), strict=True)
    return one is other or all(a.shape == b.shape and np.allclose(a, b) for a, b in pairs)


def checked_name(name: str) -> str:
    """Return a version's name on one line, or raise `EntonaError` if it cannot be one."""
    name = " ".join(name.split())
    if not 0 < len(name) <= LONGEST_NAME:
        raise EntonaError("Give the version a name of 1 to {most} characters.", most=LONGEST_NAME)
    if name in (ORIGINAL, CURRENT):
        raise EntonaError("Every sentence has a version “{name}”; choose another name.", name=name)
    return name


def _renamed(sentence: Sentence, old: str, new: str | None) -> Sentence:
    """Rename a version, or with None remove it, also in the clips that are cut out."""

    def renamed(versions: Mapping[str, Edits]) -> dict[str, Edits]:
        pairs = ((new if name == old else name, edits) for name, edits in versions.items())
        return {name: edits for name, edits in pairs if name is not None}

    source = sentence.source
    if isinstance(source, ClipSource) and any(old in clip.versions for clip in source.clips):
        clips = (replace(clip, versions=renamed(clip.versions)) for clip in source.clips)
        source = source.with_same_labels(tuple(clips))
    return replace(sentence, source=source, versions=renamed(sentence.versions))
