"""Navigating from a list row to its file, problem or search hit."""

from editor.features.corpus.bar import TranscriptBar
from editor.features.corpus.file_controller import CorpusFileController
from editor.features.corpus.lists import Page
from editor.features.corpus.panel import CorpusPanel
from editor.playback.player import Player
from editor.state.corpus import Corpus, File
from editor.timeline.view import View
from editor.ui.translation import tr
from engine.corpus.checks.problems import Problem, worst_first
from engine.corpus.pruning import Outlier
from engine.corpus.search.matching import Hit, located
from engine.corpus.search.tiers import Kind
from engine.speech.errors import EntonaError
from engine.speech.tiers import Labels, Span


class CorpusNavigator:
    """Opens the file of the chosen list row, and selects the place that the row refers to."""

    def __init__(
        self,
        file_controller: CorpusFileController,
        panel: CorpusPanel,
        bar: TranscriptBar,
        view: View,
        player: Player,
    ) -> None:
        self._file_controller, self._panel, self._bar = file_controller, panel, bar
        self._view, self._player = view, player
        self.corpus: Corpus | None = None
        panel.files.list.chosen.connect(self.to_file)
        panel.problems.list.chosen.connect(self._to_problem)
        panel.search.list.chosen.connect(self._to_hit)
        panel.pruned.list.chosen.connect(self._to_outlier)

    def step(self, page: Page, direction: int) -> None:
        self._panel.tabs.setCurrentWidget(page)
        if not page.list.step(direction):
            at_start, at_end, empty = page.ends
            files = self.corpus.files.values() if self.corpus else ()
            if page is self._panel.problems and any(file.problems is None for file in files):
                at_end = empty = tr("Waiting for the check.")
            edge = at_end if direction > 0 else at_start
            self._view.session.notify(edge if page.list.rows else empty)

    def to_file(self, file: File, span: Span | None = None) -> None:
        if self.corpus:
            self._file_controller.open(self.corpus, file, lambda _: self._show(span))

    def to_next_place(self) -> None:
        """Go to the next place where the current problem occurs, wrapping at the end."""
        if (problem := self._problem()) is None or not problem.places:
            raise EntonaError(tr("This file has no problem with a place."))
        places, here = problem.places, self._view.session.span
        number = (places.index(here) + 1) % len(places) if here in places else 0
        self._show(places[number], about_marks=problem.kind.is_about_marks)
        self._view.hovered.emit(
            tr("Place {number} of {count}", number=number + 1, count=len(places)), ""
        )

    def explain(self) -> None:
        file, pruned = self._file_controller.file, self._panel.pruned
        outlier = pruned.list.current if self._panel.page is pruned else None
        if self._file_controller.fault:
            self._bar.say(self._file_controller.fault, "alert")
        elif file and outlier and outlier.file == file.entry.name:
            self._bar.say(
                tr(
                    "This “{phone}” is unusually {reason}.",
                    phone=pruned.phone_of(outlier),
                    reason=tr(outlier.reason),
                ),
                "",
            )
        elif file:
            others = len(file.problems or ()) - 1
            self._bar.show_problem(self._problem(), others, known=file.problems is not None)

    def _problem(self) -> Problem | None:
        """Return the current file's problem that is selected in the list, or else its worst."""
        problems = (self._file_controller.file and self._file_controller.file.problems) or ()
        queued = self._panel.problems.list.current
        return queued if queued in problems else next(iter(worst_first(problems)), None)

    def _to_problem(self, problem: Problem) -> None:
        def arrive(_: Labels | None) -> None:
            place = next(iter(problem.places), None)
            self._show(place, about_marks=problem.kind.is_about_marks)

        if self.corpus:
            self._file_controller.open(self.corpus, self.corpus.files[problem.file], arrive)

    def _to_hit(self, hit: Hit) -> None:
        query = self._panel.search.query

        def arrive(checked: Labels | None) -> None:
            source = self._file_controller.source
            if source is None or query is None:
                return
            labels = source.speech.labels
            span = located(hit, query, labels, checked)
            names = [tier.name for tier in labels.tiers]
            row = names.index(hit.tier.name) if hit.tier.name in names else None
            self._show(span, words=hit.tier.kind is Kind.WORDS, row=row)
            if span is None:
                self._view.session.notify(tr("The labels of this file do not have that hit."))

        if self.corpus:
            self._file_controller.open(self.corpus, self.corpus.files[hit.file], arrive)

    def _to_outlier(self, outlier: Outlier) -> None:
        if self.corpus and (file := self.corpus.file_named(outlier.file)):
            self.to_file(file, outlier.span)

    def _show(
        self,
        span: Span | None,
        *,
        about_marks: bool = False,
        words: bool = False,
        row: int | None = None,
    ) -> None:
        """Select the span in the row where it would be corrected, and play it if enabled."""
        view, session, source = self._view, self._view.session, self._file_controller.source
        if source is None:
            return
        if not session.state.labelling:
            session.set_mode(labels=True)
        labels = source.speech.labels
        view.show_place(span, about_marks=about_marks, words=words)
        if span and row is not None:
            view.row = row
            session.select(span)  # which may be a point
            view.reveal(span.middle)
        if view.settings.play_on_arrival and session.edited:
            self._player.play_around(session.edited, span if span and span.length else labels.span)
