"""Carrying a typed sentence over to its voice as that has been built again."""

from dataclasses import replace

import numpy as np

from engine.document.edits.units import reselected, with_neighbours
from engine.document.model import Sentence, Typed
from engine.speech.errors import Notify, shorten
from engine.voice.voice import Unit, Voice


def following_voice(sentence: Sentence, voice: Voice, notify: Notify) -> Sentence:
    """Each unit stays, at its corrected place, and so do pins and edits.

    Only where the voice no longer has a unit is another chosen.
    """
    old = sentence.source
    if not isinstance(old, Typed) or old.voice.language.code != voice.language.code:
        return sentence
    moved = [_moved(unit, old.voice, voice) for unit in old.units]
    gone = np.array([unit is None for unit in moved])
    if any(unit.pinned for unit, lost in zip(old.units, gone, strict=True) if lost):
        notify(f"A unit that was pinned in “{shorten(old.text)}” is no longer in the voice.")
    units = tuple(new or was._replace(pinned=False) for new, was in zip(moved, old.units, strict=True))
    bans = frozenset(filter(None, (_moved(unit, old.voice, voice) for unit in old.bans)))
    source = replace(old, voice=voice, units=units, bans=bans)
    return Sentence(reselected(source, with_neighbours(gone)), sentence.edits)


def _moved(unit: Unit, old: Voice, new: Voice) -> Unit | None:
    """The same half of the same phone, if that is still near."""
    if not (old.has_recording(unit.recording) and new.has_recording(unit.recording)):
        return None
    was, near = old.row_of(unit), new.row_of(unit)
    rows = [row for row in range(near - 3, near + 4) if 0 <= row < len(new.units)]
    same = [row for row in rows if new.kinds[row] == old.kinds[was]]
    found = [each for each in new.units_at(same) if each.recording == unit.recording]
    nearest = min(found, key=lambda each: abs(each.start - unit.start), default=None)
    return nearest and nearest._replace(pinned=unit.pinned)
