"""Pinning, banning and reselecting units. A `place` is a range of a sentence's unit positions."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from engine.document.edited_sentence import EditedSentence, synthesized_source
from engine.document.model import SynthesizedSource
from engine.speech.arrays import Bools, Floats
from engine.speech.errors import EntonaError, ignore
from engine.speech.tiers import Span
from engine.synthesis.unit_selection.alternatives import Choice
from engine.synthesis.unit_selection.join_options import JoinOptions
from engine.synthesis.unit_selection.select import select_units
from engine.synthesis.unit_selection.targets import Targets, targets_for
from engine.synthesis.unit_selection.voice.bans import voice_bans
from engine.synthesis.unit_selection.voice.domains import domains_of
from engine.synthesis.unit_selection.voice.voice import Unit

_FREED = 4  # half-phones on each side of a change, which may change to suit it


def unit_spans(edited: EditedSentence) -> Floats:
    """Return a row of (start, end) in result seconds for each unit."""
    edges = synthesized_source(edited).unit_edges
    return np.column_stack(
        [edited.time_map.to_result(edges[:-1]), edited.time_map.to_result(edges[1:], "left")]
    )


def units_in(edited: EditedSentence, span: Span) -> range:
    """Return the positions of the units mostly in `span`, or else of the one at its middle."""
    spans = unit_spans(edited)
    first, stop = np.searchsorted(spans.mean(1), span).tolist()
    middle = int(np.searchsorted(spans[:-1, 1], span.middle))
    return range(first, stop) or range(middle, middle + 1)


def span_of(edited: EditedSentence, place: range) -> Span:
    spans = unit_spans(edited)
    return Span(float(spans[place[0], 0]), float(spans[place[-1], 1]))


def choice_of(source: SynthesizedSource) -> Choice:
    targets = targets_for(source.utterance, source.voice, ignore, source.domain)
    return Choice(targets, source.units, source.bans)


def pin(edited: EditedSentence, place: range, units: Sequence[Unit]) -> EditedSentence:
    """Pin `units` at `place`. Where that changes a unit, its neighbours are chosen again."""
    old = synthesized_source(edited)
    source = _with_units(old, place, (unit._replace(pinned=True) for unit in units))
    changed = np.array([a[:3] != b[:3] for a, b in zip(old.units, source.units, strict=True)])
    return _with_source(edited, reselected(source, with_neighbours(changed)))


def unpin(edited: EditedSentence, place: range) -> EditedSentence:
    """Unpin the units at `place`. They stay in use until units are next selected."""
    source = synthesized_source(edited)
    freed = (source.units[position]._replace(pinned=False) for position in place)
    return _with_source(edited, _with_units(source, place, freed))


def ban(edited: EditedSentence, units: Iterable[Unit]) -> EditedSentence:
    """Ban `units` from this sentence, and replace any that it uses."""
    source, units = (
        synthesized_source(edited),
        frozenset(unit._replace(pinned=False) for unit in units),
    )
    return without(_with_source(edited, replace(source, bans=source.bans | units)), units)


def lift_bans(edited: EditedSentence, units: Iterable[Unit]) -> EditedSentence:
    source = synthesized_source(edited)
    return _with_source(edited, replace(source, bans=source.bans.difference(units)))


def without(edited: EditedSentence, banned: Iterable[Unit]) -> EditedSentence:
    """Replace the `banned` units wherever the sentence uses them, even if they are pinned."""
    source, unwanted = synthesized_source(edited), {unit[:3] for unit in banned}
    found = np.array([unit[:3] in unwanted for unit in source.units])
    units = (u._replace(pinned=u.pinned and u[:3] not in unwanted) for u in source.units)
    source = replace(source, units=tuple(units))
    return _with_source(edited, reselected(source, with_neighbours(found)))


def banned_in_use(source: SynthesizedSource) -> Bools:
    """Return which units are banned but in use, being irreplaceable or banned after selection."""
    banned = source.bans | voice_bans(source.voice)
    return np.array([unit._replace(pinned=False) in banned for unit in source.units])


def another_take(
    edited: EditedSentence, place: range, heard: Iterable[Unit] = ()
) -> EditedSentence:
    """Use the best rendition of `place` that shares only pins with the current one and `heard`."""
    source = synthesized_source(edited)
    present = source.units[place.start : place.stop]
    if all(unit.pinned for unit in present):
        raise EntonaError("All of this is pinned; unpin it to hear another take.")
    found = next(choice_of(source).takes(place, heard), None)
    if found is None:
        raise NoMoreTakesError
    units = (old if old.pinned else new for old, new in zip(present, found.units, strict=True))
    return _with_source(edited, _with_units(source, place, units))


def chosen_again(edited: EditedSentence, place: range) -> EditedSentence:
    source = synthesized_source(edited)
    return _with_source(edited, reselected(source, np.isin(range(len(source.units)), place)))


def set_domain(edited: EditedSentence, domain: str) -> EditedSentence:
    """Set the domain ("" infers it from the words), and choose all unpinned units again."""
    source = synthesized_source(edited)
    source = replace(source, domain=domains_of(source.voice).checked(domain))
    return _with_source(edited, reselected(source, np.ones(len(source.units), bool)))


def set_join_options(edited: EditedSentence, join_options: JoinOptions) -> EditedSentence:
    return _with_source(edited, replace(synthesized_source(edited), join_options=join_options))


def with_neighbours(chosen: Bools, reach: int = _FREED) -> Bools:
    return np.convolve(chosen, np.ones(2 * reach + 1))[reach:-reach] > 0


def reselected(
    source: SynthesizedSource, free: Bools, targets: Targets | None = None
) -> SynthesizedSource:
    """Return the source with the best units at the `free` positions that are not pinned."""
    kept = {i: unit for i, unit in enumerate(source.units) if unit.pinned or not free[i]}
    if len(kept) == len(source.units):
        return source
    targets = targets or choice_of(source).targets
    return replace(source, units=select_units(targets, kept, source.bans))


def _with_units(
    source: SynthesizedSource, place: range, units: Iterable[Unit]
) -> SynthesizedSource:
    before, after = source.units[: place.start], source.units[place.stop :]
    return replace(source, units=(*before, *units, *after))


def _with_source(edited: EditedSentence, source: SynthesizedSource) -> EditedSentence:
    return EditedSentence(replace(edited.sentence, source=source))


class NoMoreTakesError(EntonaError):
    """Raised when the voice has no further rendition of a place to offer."""

    def __init__(self) -> None:
        super().__init__("The voice has no more takes of this.")
