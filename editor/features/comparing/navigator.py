"""Walking through the differences, and settling each one."""

import math

from PySide6.QtCore import QObject, Signal

from editor.commands.context import Context
from editor.features.comparing.controller import KEEP_STEP, ComparisonController
from editor.features.comparing.places import Place, Places, Position
from editor.state.corpus import File
from editor.ui.jobs import Job
from editor.ui.translation import tr
from engine.corpus.comparison.tier_comparison import DifferenceKind
from engine.document.edited_sentence import EditedSentence
from engine.document.model import RecordedSource, Sentence
from engine.edits.labels.accepting import keep_mine, take_theirs
from engine.speech.errors import EntonaError, Progress
from engine.speech.tiers import Span

TAKE_STEP = tr("Take Theirs")
_IN_VIEW = 1.2  # the least seconds in view around a difference


class DifferenceNavigator(QObject):
    """Goes from one difference to the next, on into a corpus's other files.

    Each key's work is a job of the session that looks at the selection only when its turn comes,
    so keys that are pressed quickly act in order.
    """

    file_wanted = Signal(object, object)  # a corpus's file, and what to call once it is shown

    def __init__(self, ctx: Context, controller: ComparisonController) -> None:
        super().__init__()
        self._context, self._session, self._controller = ctx, ctx.session, controller

    def current(self, places: Places | None) -> Place | None:
        """Return the difference that is selected, if any."""
        row, kept = self._context.view.row, self._controller.kept()
        return places.at(self._session.span, row, kept) if places else None

    def step(self, direction: int, *, from_edge: bool = False) -> None:
        """Go to the next difference, or with −1 the previous one."""
        source: RecordedSource | None = None

        def start() -> None:
            nonlocal source
            source = self._session.state.recording

        def work(_: Progress) -> tuple[Places | None, File | None]:
            places = self._controller.places_in(source) if source else None
            return places, self._next_file(source, direction)

        def done(found: tuple[Places | None, File | None]) -> None:
            self._session.set_mode(labels=True)
            edge, row = -direction * math.inf, self._context.view.row
            here = Span(edge, edge) if from_edge else self._session.span
            self._go_on(*found, (here, -1 if row is None else row), direction)

        self._session.jobs.add(Job(tr("Comparing"), work, done, start=start))

    def go_to_first(self, *, in_corpus: bool) -> None:
        """Go to the first place in this file, or in the whole corpus."""
        if in_corpus and (file := self._next_file(None, 1)):
            self._open(file, 1)
        else:
            self.step(1, from_edge=True)

    def settle(self, *, theirs: bool) -> None:
        """Keep or take the selected difference as one step to undo, and go on to the next."""
        controller, session = self._controller, self._session
        source: RecordedSource | None = None
        span, row, kept = session.span, self._context.view.row, set[object]()

        def start() -> None:
            nonlocal source, span, row, kept
            source, span, row = self._context.view.source, session.span, self._context.view.row
            kept = controller.kept()

        def work(_: Progress) -> tuple[Place, RecordedSource, Places | None, File | None]:
            places = controller.places_in(source) if source else None
            place = places.at(span, row, kept) if places else None
            if not (source and places and place and place.difference):
                raise EntonaError(tr("No difference is selected; go to the next one first."))
            if theirs:
                new = take_theirs(source, places.comparison, place.tier, place.difference)
            else:
                new = keep_mine(source, place.tier, place.difference)
            return place, new, controller.places_in(new), self._next_file(source, 1)

        def done(found: tuple[Place, RecordedSource, Places | None, File | None]) -> None:
            place, new, places, file = found
            if self._context.view.source is not source:
                raise EntonaError(tr("The labels changed meanwhile; try it again."))
            if not theirs:
                controller.remember_kept(place)
            controller.places = places
            name = TAKE_STEP if theirs else KEEP_STEP
            session.commit_sentence(name, EditedSentence(Sentence(new)), span, span)
            # What is left of this place comes first, even if it has moved to an earlier time.
            time = place.span.start + min(place.difference.shift if place.difference else 0, 0)
            is_here = theirs and place.tier.has_points
            self._go_on(
                places, file, (Span(time, time) if is_here else place.span, place.row - 1), 1
            )

        session.jobs.add(Job(TAKE_STEP if theirs else KEEP_STEP, work, done, start=start))

    def show(self, place: Place) -> None:
        """Select a place in its tier, bring it into view and play it."""
        ctx, span = self._context, place.span
        shift = place.difference.shift if place.difference else 0
        heard = Span(min(span.start, span.start + shift), max(span.end, span.end + shift))
        ctx.view.row = place.row
        ctx.session.select(span)
        half = max(_IN_VIEW, 1.5 * heard.length) / 2
        ctx.view.show(Span(heard.middle - half, heard.middle + half))
        ctx.timeline.setFocus()
        if ctx.settings.play_on_arrival:
            ctx.player.play_around(ctx.edited, heard)

    def _go_on(
        self, places: Places | None, file: File | None, here: Position, direction: int
    ) -> None:
        left = places.left(self._controller.kept()) if places else []
        ahead = [p for p in left if (p.position > here if direction > 0 else p.position < here)]
        if ahead:
            self.show(ahead[0 if direction > 0 else -1])
        elif file:
            self._open(file, direction)
        elif direction > 0:
            self._session.notify(tr("There is no later difference."))
        else:
            self._session.notify(tr("There is no earlier difference."))

    def _open(self, file: File, direction: int) -> None:
        self.file_wanted.emit(file, lambda _: self.step(direction, from_edge=True))

    def _next_file(self, source: RecordedSource | None, direction: int) -> File | None:
        """Return the corpus's next file that differs, or that has not been compared yet."""
        folder, wanted = self._controller.folder, self._controller.filter
        if folder is None or not self._context.project.in_corpus:
            return None
        files = list(folder.corpus.files.values())[::direction]
        paths = [file.entry.audio for file in files]
        first = paths.index(source.path) + 1 if source and source.path in paths else 0
        for file in files[first:]:
            if file.entry.audio in folder.versions:
                known = folder.comparisons.get(file.entry.audio)
                if known is None or Places.of(known, wanted).route:
                    return file
        return None


def describe(place: Place) -> str:
    """Say in a line what the two versions have at a difference."""
    if (difference := place.difference) is None:
        return ""
    mine, theirs = (text or tr("nothing") for text in place.tier.texts_of(difference, tr("pause")))
    if difference.kind is not DifferenceKind.TIME:
        return tr("Mine: {mine}\nTheirs: {theirs}", mine=mine[:200], theirs=theirs[:200])
    values = {"mine": mine[:200], "ms": f"{1000 * abs(difference.shift):.1f}"}
    if difference.shift > 0:
        return tr("Mine: {mine}\nTheirs is {ms} ms later", **values)
    return tr("Mine: {mine}\nTheirs is {ms} ms earlier", **values)
