"""Updating a typed sentence after its voice has been rebuilt."""

from dataclasses import replace

import numpy as np

from engine.document.model import Sentence
from engine.document.sources import is_pending
from engine.edits.units.units import reselected, with_neighbours
from engine.speech.errors import Message, Notify, shorten
from engine.synthesis.unit_selection.voice.voice import Unit, UnitVoice

_NEAR = 3  # half-phones by which a corrected unit may have left its old place


def following_voice(sentence: Sentence, voice: UnitVoice, notify: Notify) -> Sentence:
    """Move a sentence to the rebuilt `voice`, keeping its units, pins, bans and edits.

    Units follow their corrected boundaries. An unpinned one that was relabelled, pruned or excluded
    is chosen again.
    """
    if sentence.source.language != voice.language.code:
        return sentence
    if is_pending(pending := sentence.source):
        return replace(sentence, source=replace(pending, voice=voice, notify=notify))
    if (old := sentence.source.synthesized) is None:
        return sentence
    kept = [_kept(unit, old.voice, voice) for unit in old.units]
    if any(unit.pinned and not new for unit, new in zip(old.units, kept, strict=True)):
        notify(
            Message(
                "A unit that was pinned in “{text}” is no longer in the voice.",
                text=shorten(old.text),
            )
        )
    units = (new or unit._replace(pinned=False) for unit, new in zip(old.units, kept, strict=True))
    bans = frozenset(_moved(unit, old.voice, voice) or unit for unit in old.bans)
    source = replace(old, voice=voice, units=tuple(units), bans=bans)
    free = with_neighbours(np.array([unit is None for unit in kept]))
    return replace(sentence, source=reselected(source, free))


def _kept(unit: Unit, old: UnitVoice, new: UnitVoice) -> Unit | None:
    moved = _moved(unit, old, new)
    if unit.pinned:
        return moved or (unit if new.has_recording(unit.recording) else None)
    is_dropped = moved and new.left_out[new.row_of(moved)] and not old.left_out[old.row_of(unit)]
    return None if is_dropped else moved


def _moved(unit: Unit, old: UnitVoice, new: UnitVoice) -> Unit | None:
    """Return the same half of the same phone in the `new` voice, if it is still nearby."""
    if not (old.has_recording(unit.recording) and new.has_recording(unit.recording)):
        return None
    kind, near = old.kinds[old.row_of(unit)], new.row_of(unit)
    rows = range(max(near - _NEAR, 0), min(near + _NEAR + 1, len(new.units)))
    same = new.units_at([row for row in rows if new.kinds[row] == kind])
    found = (each._replace(pinned=unit.pinned) for each in same if each.recording == unit.recording)
    return min(found, key=lambda each: abs(each.start - unit.start), default=None)
