"""Rendering a mix with a warning for each limit that its edits reach."""

from collections.abc import Callable, Iterator
from functools import cache

from engine.document.limits_reached import limits_reached
from engine.export.mix import Mix, Placed
from engine.speech.arrays import Samples
from engine.speech.errors import Notify


def blocks_with_warnings(
    mix: Mix, notify: Notify, seen: Callable[[Placed], None]
) -> Iterator[tuple[int, float, Samples]]:
    """Yield what `Mix.blocks` does, and warn once of each limit at which a track is held."""
    notify_once = cache(notify)
    unchecked: list[Placed] = []

    # A sentence is checked after it is rendered, when its sound has already been analysed.
    def check() -> None:
        while unchecked:
            edited, span, *_ = unchecked.pop()
            for warning in limits_reached(edited, span):
                notify_once(warning)

    def note(placed: Placed) -> None:
        check()
        unchecked.append(placed)
        seen(placed)

    yield from mix.blocks(seen=note)
    check()
