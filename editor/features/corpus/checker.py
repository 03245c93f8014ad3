"""Filling in each file's length, problems and phones, in the background."""

import os
import time
from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal

from editor.features.corpus.worker_lock import turn
from editor.state.corpus import Corpus, File
from editor.ui.jobs import Job, JobQueue
from editor.ui.translation import tr
from engine.corpus.checks.check import check_entries
from engine.corpus.checks.problems import Problem
from engine.corpus.layouts.discovery import Entry
from engine.corpus.recording_analysis import RecordingAnalysis, analyse_recordings
from engine.corpus.search.tiers import tiers_in
from engine.corpus.workers import FEW
from engine.formats.audio import seconds_in
from engine.speech.errors import EntonaError, Progress

_BATCH = max(FEW, 4 * (os.cpu_count() or 1))  # files; a voice build may run between batches
_QUICK = 1.0  # seconds; after a batch as quick as this, the next is twice as large
_PEERS = 60  # files sampled to learn what is usual when checking only a few
_REST_OF_SAVE = 0.05  # seconds, in which a file's transcript may follow its labels
_UPDATE_INTERVAL = 300  # ms between updates of the displayed results


class _Snapshot(NamedTuple):
    """A snapshot of a file when its check began. Results are dropped if it is saved later."""

    file: File
    entry: Entry
    version: int

    @classmethod
    def of(cls, file: File) -> "_Snapshot":
        return cls(file, file.entry, file.version)


class CorpusChecker(QObject):
    """Finds the length, problems and phones of each corpus file in the background."""

    found = Signal()  # emitted when some files have new results
    _ready = Signal(str, object)  # a field of `File`, and pairs of a `_Snapshot` and its value

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.jobs, self.rechecks = JobQueue(self, visible=True), JobQueue(self)
        self._found_timer = QTimer(self, singleShot=True, interval=_UPDATE_INTERVAL)
        self._found_timer.timeout.connect(self.found)
        self._ready.connect(self._store_results)

    def check(self, corpus: Corpus) -> None:
        """Restart the check of every file. Earlier analyses are reused from the cache."""
        self.stop()
        work = partial(self._check_all, corpus, [_Snapshot.of(f) for f in corpus.files.values()])
        self.jobs.add(Job(tr("Checking the corpus"), work, self._finish))

    def recheck(self, corpus: Corpus, file: File) -> None:
        file.version, file.aligned = file.version + 1, ()
        snapshot = _Snapshot.of(file)
        known = [f.entry for f in corpus.files.values() if f.problems is not None and f is not file]

        def work(progress: Progress) -> None:
            if snapshot.version == file.version and snapshot.entry.text:
                self._check(corpus, [snapshot], known, progress)

        self.rechecks.add(
            Job(tr("Checking {key}", key=file.key), work, self._finish, delay=_REST_OF_SAVE)
        )

    def stop(self) -> None:
        self.jobs.cancel()
        self.rechecks.cancel()

    def _check_all(self, corpus: Corpus, files: list[_Snapshot], progress: Progress) -> None:
        self._read_lengths([each for each in files if each.file.has_audio], progress)
        files = [each for each in files if each.entry.text]
        entries, start, size = [each.entry for each in files], 0, _BATCH
        while start < len(files):
            part = partial(_part_of, progress, start, size, len(files))
            with turn(part):
                began = time.monotonic()
                self._check(corpus, files[start : start + size], entries[:start], part)
            start += size
            size = min(2 * size, 16 * _BATCH) if time.monotonic() - began < _QUICK else _BATCH
        if len(files) > _BATCH:  # what is usual is best learned from all together
            with turn(progress):
                self._find_problems(corpus, files, [], lambda _: progress(1))

    def _read_lengths(self, files: list[_Snapshot], progress: Progress) -> None:
        for start in range(0, len(files), 16 * _BATCH):
            progress(0)
            lengths = []
            for each in files[start : start + 16 * _BATCH]:
                with suppress(EntonaError):  # the check says what is wrong with it
                    lengths.append((each, seconds_in(each.entry.audio)))
            self._ready.emit("seconds", lengths)

    def _check(
        self, corpus: Corpus, files: list[_Snapshot], known: Sequence[Entry], progress: Progress
    ) -> None:
        """Check `files`, using a sample of the `known` ones to learn what is usual."""
        peers = [entry for entry in known[:: len(known) // _PEERS + 1] if entry.text]
        self._find_problems(corpus, files, peers, progress)
        analyses = analyse_recordings([each.entry for each in files], corpus.language)
        aligned = [
            (each, tiers_in(found.labels))
            for each, found in zip(files, analyses, strict=True)
            if isinstance(found, RecordingAnalysis)
        ]
        self._ready.emit("aligned", aligned)

    def _find_problems(
        self, corpus: Corpus, files: list[_Snapshot], peers: list[Entry], progress: Progress
    ) -> None:
        entries = [*peers, *(each.entry for each in files)]
        by_file = defaultdict[str, list[Problem]](list)
        language, limits = corpus.language, corpus.thresholds
        for problem in check_entries(entries, language, limits, progress, alphabet=corpus.alphabet):
            by_file[problem.file].append(problem)
        problems = []
        for each in files:
            own = by_file[each.entry.name + each.entry.audio.suffix]
            problems.append((each, [problem._replace(file=each.file.key) for problem in own]))
        self._ready.emit("problems", problems)

    def _store_results(self, field: str, values: list[tuple[_Snapshot, object]]) -> None:
        for snapshot, value in values:
            if snapshot.version == snapshot.file.version or field == "seconds":
                setattr(snapshot.file, field, value)
        if not self._found_timer.isActive():
            self._found_timer.start()

    def _finish(self, _: None) -> None:
        self._found_timer.stop()
        self.found.emit()


def _part_of(progress: Progress, start: int, size: int, count: int, done: float) -> None:
    progress(min(start + done * size, count - 0.5) / count)
