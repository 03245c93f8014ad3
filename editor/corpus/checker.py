"""Filling in each file's length, problems and phones, in the background."""

from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from editor.corpus.corpus import Corpus, File
from editor.jobs import Job, Jobs
from engine.corpus.check import check_entries
from engine.corpus.examine import Examined, examine_all
from engine.corpus.layouts import Entry
from engine.corpus.problems import Problem
from engine.formats.audio import seconds_in
from engine.speech.errors import EntonaError, Progress

_FIRST_BATCH, _BATCH = 32, 500  # files between one showing of the results and the next
_PEERS = 100  # files from which a saved one learns what is usual
_REST_OF_SAVE = 0.05  # seconds, in which its transcript may follow its labels


class _Asked(NamedTuple):
    """A file as it was when the work began. What is found is dropped if it has been saved since."""

    file: File
    entry: Entry
    version: int

    @classmethod
    def of(cls, file: File) -> "_Asked":
        return cls(file, file.entry, file.version)


class Checker(QObject):
    found = Signal()  # more about some files
    _ready = Signal(object, object)  # a corpus, and rows of `_Asked` and values for its fields

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.jobs, self.rechecks = Jobs(self), Jobs(self)
        self._corpus: Corpus | None = None
        self._ready.connect(self._take_in)

    def check(self, corpus: Corpus) -> None:
        """What was analysed before comes from the cache, so starting again loses nothing."""
        self.stop()
        self._corpus = corpus
        work = partial(self._check_all, corpus, [_Asked.of(f) for f in corpus.files.values()])
        self.jobs.add(Job("Checking the corpus", work))

    def recheck(self, corpus: Corpus, file: File) -> None:
        file.version += 1
        known = [f for f in corpus.files.values() if f.problems is not None and f.entry.text]
        peers = [f.entry for f in known[:: len(known) // _PEERS + 1] if f is not file]
        asked = _Asked.of(file)

        def work(progress: Progress) -> None:
            if asked.version == file.version and asked.entry.text:
                self._check_some(corpus, [asked], peers, progress)

        self.rechecks.add(Job(f"Checking {file.key}", work, delay=_REST_OF_SAVE))

    def stop(self) -> None:
        self._corpus = None
        self.jobs.cancel()
        self.rechecks.cancel()

    def _check_all(self, corpus: Corpus, asked: list[_Asked], progress: Progress) -> None:
        self._measure(
            corpus,
            [each for each in asked if each.file.has_audio and not each.file.seconds > 0],
            progress,
        )
        asked = [each for each in asked if each.entry.text]
        edges = [0, *range(_FIRST_BATCH, len(asked), _BATCH), len(asked)]
        for start, stop in pairwise(edges):
            part = partial(_part_of, progress, start, stop, len(asked))
            self._check_some(corpus, asked[start:stop], [], part)
        if len(edges) > 2:  # what is usual is best learned from all together
            self._judge(corpus, asked, [], lambda _: progress(1))

    def _measure(self, corpus: Corpus, asked: list[_Asked], progress: Progress) -> None:
        for start in range(0, len(asked), 4 * _BATCH):
            rows = []
            for each in asked[start : start + 4 * _BATCH]:
                progress(0)
                with suppress(EntonaError):  # the check says what is wrong with it
                    rows.append((each, {"seconds": seconds_in(each.entry.audio)}))
            self._ready.emit(corpus, rows)

    def _check_some(
        self, corpus: Corpus, asked: list[_Asked], peers: Sequence[Entry], progress: Progress
    ) -> None:
        self._judge(corpus, asked, peers, progress)
        examined = examine_all([each.entry for each in asked], corpus.language)
        rows = [
            (each, {"coded": corpus.vocabulary.of_labels(found.labels)})
            for each, found in zip(asked, examined, strict=True)
            if isinstance(found, Examined)
        ]
        self._ready.emit(corpus, rows)

    def _judge(
        self, corpus: Corpus, asked: list[_Asked], peers: Sequence[Entry], progress: Progress
    ) -> None:
        entries = [*(each.entry for each in asked), *peers]
        problems = defaultdict[str, list[Problem]](list)
        for problem in check_entries(entries, corpus.language, corpus.thresholds, progress):
            problems[problem.file].append(problem)
        rows = []
        for each in asked:
            own = problems[each.entry.name + each.entry.audio.suffix]
            rows.append((each, {"problems": [p._replace(file=each.file.key) for p in own]}))
        self._ready.emit(corpus, rows)

    def _take_in(self, corpus: Corpus, rows: list[tuple[_Asked, dict[str, object]]]) -> None:
        if corpus is self._corpus:
            for asked, values in rows:
                if asked.version == asked.file.version or "seconds" in values:
                    vars(asked.file).update(values)
            self.found.emit()


def _part_of(progress: Progress, start: int, stop: int, count: int, done: float) -> None:
    progress((start + done * (stop - start)) / count)
