"""Walking through the differences, and settling each one."""

import math
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple, TypeVar

from PySide6.QtCore import QObject, Signal

from editor.commands.context import Context
from editor.features.comparing.controller import KEEP_STEP, TAKE_STEP, ComparisonController
from editor.features.comparing.places import Place, Places
from editor.state.corpus import File
from editor.ui.jobs import Job
from editor.ui.translation import tr
from engine.corpus.comparison.tier_comparison import DifferenceKind
from engine.document.edited_sentence import EditedSentence
from engine.document.model import RecordedSource, Sentence
from engine.edits.labels.accepting import keep_mine, take_theirs
from engine.speech.cancelling import check_cancelled
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span

_IN_VIEW = 1.2  # the least seconds in view around a difference
Destination = Place | File | None
Result = TypeVar("Result")


class _Situation(NamedTuple):
    """What a key acts on: the recording, the selection in it, and the differences kept so far."""

    source: RecordedSource | None
    span: Span
    row: int
    kept: set[object]


class DifferenceNavigator(QObject):
    """Goes from one difference to the next, on into a corpus's other files."""

    file_wanted = Signal(object, object)  # a corpus's file, and what to call once it is shown

    def __init__(self, ctx: Context, controller: ComparisonController) -> None:
        super().__init__()
        self._context, self._session, self._controller = ctx, ctx.session, controller
        self._opened: Path | None = None  # keeps the place if that file's sound cannot be read

    def step(self, direction: int, *, from_edge: bool = False) -> None:
        """Go to the next difference, or with −1 the previous one."""

        def find(now: _Situation) -> Destination:
            places = self._controller.places_in(now.source) if now.source else None
            edge = -direction * math.inf
            here = now._replace(span=Span(edge, edge)) if from_edge else now
            return self._next(places, here, direction)

        self._queue(tr("Comparing"), find, lambda found: self._go(found, direction))

    def go_to_first_in_corpus(self) -> None:
        self._queue(tr("Comparing"), lambda _: self._next_file(None, 1), self._go)

    def settle(self, *, theirs: bool) -> None:
        """Keep or take the selected difference as one step to undo, and go on to the next."""
        controller, name = self._controller, TAKE_STEP if theirs else KEEP_STEP

        def work(now: _Situation) -> tuple[RecordedSource, Places, set[object], Destination]:
            before = controller.places_in(now.source) if now.source else None
            place = before.at(now.span, now.row, now.kept) if before else None
            if not (now.source and before and place and place.difference):
                raise EntonaError(tr("No difference is selected; go to the next one first."))
            if theirs:
                new = take_theirs(now.source, before.comparison, place.tier, place.difference)
            else:
                new = keep_mine(now.source, place.tier, place.difference)
            places = controller.places_in(new) or before
            kept = places.forced_by(place, before) if theirs else {place.identity}
            # Other differences may start where this one did, or where its boundary has moved to.
            start = place.extent.start if theirs else place.span.start
            after = _Situation(new, Span(start, start), -1, now.kept | kept)
            return new, places, kept, self._next(places, after, 1)

        def done(found: tuple[RecordedSource, Places, set[object], Destination]) -> None:
            new, controller.places, kept, destination = found
            controller.remember_kept(kept)
            span = self._session.span
            self._session.commit_sentence(name, EditedSentence(Sentence(new)), span, span)
            self._go(destination)

        self._queue(name, work, done)

    def _queue(
        self, title: str, work: Callable[[_Situation], Result], done: Callable[[Result], object]
    ) -> None:
        """Add a job that sees the selection only when it starts, so quick keys act in order."""
        session, view, seen = self._session, self._context.view, list[_Situation]()

        def start() -> None:
            if not session.state.labels_mode:
                session.set_mode(labels=True)
            row = -1 if view.row is None else view.row
            seen.append(
                _Situation(session.state.recording, session.span, row, self._controller.kept())
            )

        def finish(result: Result) -> None:
            if view.source is not seen[0].source:
                raise EntonaError(tr("The labels changed meanwhile; try it again."))
            done(result)

        session.leaving.emit()
        session.jobs.add(Job(title, lambda _: work(seen[0]), finish, start=start))

    def _next(self, places: Places | None, now: _Situation, direction: int) -> Destination:
        here, left = (now.span, now.row), places.left(now.kept) if places else []
        if direction > 0:
            ahead = (place for place in left if place.position > here)
        else:
            ahead = (place for place in reversed(left) if place.position < here)
        path = now.source.path if now.source else self._opened
        return next(ahead, None) or self._next_file(path, direction)

    def _next_file(self, after: Path | None, direction: int) -> File | None:
        """Return the corpus's next file that differs, or that has not been compared yet."""
        folder, wanted = self._controller.folder, self._controller.filter
        if folder is None or not self._context.project.in_corpus:
            return None
        paths = list(folder.files)[::direction]
        for path in paths[paths.index(after) + 1 if after in paths else 0 :]:
            check_cancelled()
            known = folder.comparisons.get(path)
            if path in folder.versions and (known is None or wanted.finds_any(known)):
                return folder.files[path]
        return None

    def _go(self, destination: Destination, direction: int = 1) -> None:
        if isinstance(destination, Place):
            self._show(destination)
        elif destination:
            self._opened = destination.entry.audio
            self.file_wanted.emit(destination, lambda _: self.step(direction, from_edge=True))
        elif direction > 0:
            self._session.notify(tr("There is no later difference."))
        else:
            self._session.notify(tr("There is no earlier difference."))

    def _show(self, place: Place) -> None:
        """Select a place in its tier, bring it into view and play it."""
        ctx, extent = self._context, place.extent
        ctx.view.row = place.row
        ctx.session.select(place.span)
        half = max(_IN_VIEW, 1.5 * extent.length) / 2
        ctx.view.show(Span(extent.middle - half, extent.middle + half))
        ctx.timeline.setFocus()
        if ctx.settings.play_on_arrival:
            ctx.player.play_around(ctx.edited, extent)


def describe(place: Place) -> str:
    """Say in a line what the two versions have at a difference."""
    if (difference := place.difference) is None:
        return ""
    mine, theirs = (text or tr("nothing") for text in place.tier.texts_of(difference, tr("pause")))
    if difference.kind is not DifferenceKind.TIME:
        return tr("Mine: {mine}\nTheirs: {theirs}", mine=mine[:200], theirs=theirs[:200])
    ms = f"{1000 * abs(difference.shift):.1f}"
    if difference.shift > 0:
        return tr("Mine: {mine}\nTheirs is {ms} ms later", mine=mine[:200], ms=ms)
    return tr("Mine: {mine}\nTheirs is {ms} ms earlier", mine=mine[:200], ms=ms)
