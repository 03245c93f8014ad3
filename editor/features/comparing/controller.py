"""Keeping the comparison of the shown recording with its other version up to date."""

import threading
from pathlib import Path
from weakref import WeakKeyDictionary

from PySide6.QtCore import QObject, Signal

from editor.commands.context import Context
from editor.features.comparing.places import Filter, Place, Places
from editor.features.comparing.versions import (
    OtherFolder,
    OtherVersion,
    pooled_by_tier,
    read_other_folder,
)
from editor.state.corpus import Corpus
from editor.ui.jobs import Job, JobQueue
from editor.ui.translation import tr
from engine.corpus.comparison.agreement import Agreement
from engine.corpus.comparison.file_pairs import read_labels
from engine.corpus.comparison.files import require_pairs
from engine.corpus.comparison.labels import compare_labels
from engine.document.model import RecordedSource
from engine.speech.errors import EntonaError, Progress
from engine.speech.tiers import LABEL_OVERRUN, Labels

KEEP_STEP, TAKE_STEP = tr("Keep Mine"), tr("Take Theirs")


class ComparisonController(QObject):
    """Compares the shown recording with another version of its labels, again after each edit.

    `compare_with` takes any labels. The other version is only ever read.
    """

    started = Signal()
    changed = Signal()

    def __init__(self, ctx: Context) -> None:
        super().__init__()
        self._session, self._project, self._view = ctx.session, ctx.project, ctx.view
        self.places: Places | None = None  # of the shown recording; an edit leads it by a moment
        self.folder: OtherFolder | None = None
        self.totals: dict[str, Agreement] = {}  # of each tier, over the whole corpus
        self.filter = Filter()
        self._versions: dict[Path, OtherVersion] = {}
        # For each history, the differences that were kept by the step at each position.
        self._kept: WeakKeyDictionary[object, dict[int, set[object]]] = WeakKeyDictionary()
        self._jobs = JobQueue(self, latest_only=True)
        self._jobs.failed.connect(self._session.notify)
        self._latest: Places | None = None
        self._lock = threading.Lock()  # so that a key's job and this one's do the work only once
        self._source: RecordedSource | None = None
        self._session.selected.connect(self._follow)

    @property
    def version(self) -> OtherVersion | None:
        """The other version of the shown recording, if it has one."""
        return self._versions.get(self._source.path) if self._source else None

    @property
    def is_active(self) -> bool:
        return self.version is not None or (self.folder is not None and self._project.in_corpus)

    @property
    def selected(self) -> Place | None:
        """The difference that is selected in the timeline, if any."""
        places, row = self.places, self._view.row
        return places.at(self._session.span, row, self.kept()) if places else None

    def compare_with(self, labels: Labels, title: str) -> None:
        """Compare the shown recording with `labels`, which the window calls `title`."""
        source = self._session.state.recording
        if source is None:
            raise EntonaError(tr("Open a recording first."))
        require_pairs(source.speech.labels, labels, source.path.name, title)
        if labels.span.end > source.speech.span.end + LABEL_OVERRUN:
            self._session.notify(
                tr("{title} runs on beyond the sound; is it of this recording?", title=title)
            )
        self._start({source.path: OtherVersion(title, lambda: labels)}, None)

    def compare_with_file(self, path: Path, source: RecordedSource) -> None:
        def read(_: Progress) -> Labels:
            return read_labels([path], self._session.notify, source.speech.sound.rate)

        job = Job(tr("Reading the labels"), read, lambda found: self.compare_with(found, path.name))
        self._session.jobs.add(job)

    def compare_with_folder(self, folder: Path, corpus: Corpus) -> None:
        def read(progress: Progress) -> OtherFolder:
            return read_other_folder(corpus, folder, self._session.notify, progress)

        self._session.jobs.add(Job(tr("Comparing"), read, lambda f: self._start(f.versions, f)))

    def stop(self) -> None:
        self._versions, self.folder, self.places, self.totals = {}, None, None, {}
        self._latest = None
        self._kept.clear()
        self.set_filter(Filter(self.filter.tolerance))

    def set_filter(self, wanted: Filter) -> None:
        self.filter = wanted
        self._compare_again()

    def places_in(self, source: RecordedSource) -> Places | None:
        """Compare a recording with its other version, if it has one. This may run in a job."""
        version, wanted = self._versions.get(source.path), self.filter
        if version is None:
            return None
        with self._lock:
            labels, other, known = source.speech.labels, version.labels(), self._latest
            earlier = known.comparison if known else None
            if not (earlier and (earlier.a, earlier.b) == (labels, other)):
                known = Places.of(compare_labels(labels, other, labels.span, earlier), wanted)
            elif not known or known.filter != wanted:
                known = Places.of(earlier, wanted)
            self._latest = known
            return known

    def kept(self) -> set[object]:
        """Return the identities of the differences that were kept by steps that still stand."""
        history = self._session.history
        return {
            identity
            for position, identities in self._kept.get(history, {}).items()
            if position <= history.position
            if history.steps[position].name in (KEEP_STEP, TAKE_STEP)
            for identity in identities
        }

    def remember_kept(self, identities: set[object]) -> None:
        """Note the differences that the next step of the history keeps."""
        history = self._session.history
        self._kept.setdefault(history, {})[history.position + 1] = identities

    def _start(self, versions: dict[Path, OtherVersion], folder: OtherFolder | None) -> None:
        self.stop()
        self._versions, self.folder = versions, folder
        self._session.set_mode(labels=True)
        self._compare_again()
        self.started.emit()

    def _follow(self) -> None:
        old, new = self._source, self._session.state.recording
        if new is old:
            return
        self._source = new
        if self.folder and self.folder.corpus is not self._project.corpus:
            self.stop()
        elif self._versions:
            if not (old and new and old.path == new.path):
                self.places = None
            self._compare_again()

    def _compare_again(self) -> None:
        source, folder = self._source, self.folder
        comparisons = dict(folder.comparisons) if folder else {}

        def work(_: Progress) -> tuple[Places | None, dict[str, Agreement]]:
            places = self.places_in(source) if source else None
            if source and places and folder:
                comparisons[source.path] = places.comparison
            return places, pooled_by_tier(comparisons.values())

        def done(found: tuple[Places | None, dict[str, Agreement]]) -> None:
            self.places, self.totals = found
            if folder:
                folder.comparisons.update(comparisons)
            self.changed.emit()

        self._jobs.cancel()
        if self._versions:
            self._jobs.add(Job(tr("Comparing"), work, done))
        self.changed.emit()
