"""The list of the hits of a search, each in its context."""

from collections.abc import Callable
from typing import NamedTuple

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QComboBox, QLineEdit

from editor.features.corpus.lists import CENTRE, RIGHT, Page
from editor.features.corpus.rows import Column, RowList
from editor.state.corpus import Corpus
from editor.timeline.view import View
from editor.ui.jobs import Job, JobQueue
from editor.ui.translation import counted, tr, translated
from editor.ui.widgets import named, plain_label
from engine.corpus.search.matching import MOST_HITS, Hit, check_tier_names, find_hits, tier_names
from engine.corpus.search.query import EDGE, Query, parse_query, query_text
from engine.corpus.search.tiers import Kind, SearchTier
from engine.speech.alphabets import IPA
from engine.speech.errors import Progress, part_of

HELP = tr(
    "Words, /phones/, =label or ~regex; brackets mark what to select. For example: "
    "the [rai*], /s [t] vowel/, /vowel/ & @tones H*."
)


class _Result(NamedTuple):
    query: Query | None
    hits: list[Hit]
    tier_names: list[str]


class TierMenu(QComboBox):
    """A menu of a corpus's tiers. Its `chosen` is "" for words, or phones between slashes."""

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Tier"))
        self.setSizeAdjustPolicy(self.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(7)
        self.names: list[str] = []
        self.offer([], "")

    @property
    def chosen(self) -> str:
        return str(self.currentData() or "")

    def offer(self, names: list[str], chosen: str) -> None:
        self.names = names
        self.clear()
        self.addItem(tr("Automatic"), "")
        self.addItem(tr("Phones"), Kind.PHONES.value)
        self.addItem(tr("All tiers"), "*")
        for name in dict.fromkeys([*names, chosen]):
            if name != Kind.WORDS.value and self.findData(name) < 0:
                self.addItem(name, name)
        self.setCurrentIndex(max(self.findData(chosen), 0))
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 24)


class SearchPage(Page):
    """The tab that searches any tier of the corpus and lists the hits."""

    title = tr("Search")
    ends = (
        tr("That is the start of the hits."),
        tr("That is the end of the hits."),
        tr("No hits are listed."),
    )

    def __init__(self, view: View) -> None:
        super().__init__(view)
        columns: list[Column[Hit]] = [
            Column(
                tr("Before"), lambda hit: spelled(hit.before, hit.tier), align=RIGHT, shows_end=True
            ),
            Column(
                tr("Hit"),
                lambda hit: spelled(hit.labels, hit.tier),
                tr("a long word"),
                CENTRE,
                lambda _: view.theme.accent,
            ),
            Column(tr("After"), lambda hit: spelled(hit.after, hit.tier)),
        ]
        self.list = RowList(tr("Hits"), columns, lambda hit: hit[:2], about)
        self.box = named(QLineEdit(placeholderText=tr("Word or /phones/")), tr("Search"))
        self.tier = TierMenu()
        self.note = plain_label(HELP, "quiet", wrap=True)
        self.query: Query | None = None
        self._is_partial = False
        self.jobs = JobQueue(self, latest_only=True, visible=True)
        self.box.returnPressed.connect(self.refresh)
        self.tier.activated.connect(self.refresh)
        self._lay_out(self.box, self.tier, below=self.note)

    def show_corpus(self, corpus: Corpus | None) -> None:
        self.box.clear()
        self.tier.offer([], "")
        super().show_corpus(corpus)

    def showEvent(self, event: QShowEvent) -> None:
        if not (self.tier.names or self.jobs.busy):
            self.search(lambda: None)  # to learn the names of the tiers
        super().showEvent(event)

    def refresh(self) -> None:
        self.list.return_to("")
        self.search(self.list.enter)

    def complete(self) -> None:
        """Search again, staying at the same hit, if the last search came before the check's end."""
        if self._is_partial and not self.jobs.busy:
            self.list.return_to(self.list.bookmark)
            self.search(lambda: None)

    def search(self, then: Callable[[], object]) -> None:
        """Search for what is in the box, and call `then` if there are hits."""
        self.jobs.cancel()
        corpus, text = self.corpus, query_text(self.box.text(), tier=self.tier.chosen).strip()
        if not text:
            self._show(None, [], HELP)
        if corpus is None or not (text or self.isVisible()):
            return
        sources = corpus.search_sources()
        unchecked = [key for key, file in corpus.files.items() if not file.aligned]

        def work(progress: Progress) -> _Result:
            files = corpus.index.tiers(
                sources, self._view.session.notify, part_of(progress, 0, 0.8)
            )
            if not text:
                return _Result(None, [], tier_names(files))
            query = parse_query(text, corpus.language.plain.phones, files.values())
            check_tier_names(query, files)
            hits = find_hits(query, files, part_of(progress, 0.8, 1))
            return _Result(query, hits, tier_names(files))

        def done(result: _Result) -> None:
            query, hits, names = result
            if names != self.tier.names:
                self.tier.offer(names, self.tier.chosen)
            waiting = [key for key in unchecked if query and corpus.index.needs_aligner(key, query)]
            self._show(query, hits, _found(hits, len(waiting)) if query else HELP)
            self._is_partial = bool(waiting)
            if hits:
                then()

        self.jobs.add(
            Job(tr("Searching"), work, done, lambda e: self._show(None, [], translated(e)))
        )

    def _show(self, query: Query | None, hits: list[Hit], note: str) -> None:
        self.query, self._is_partial = query, False
        self.list.show_rows(hits, keep_place=False)
        self.note.setText(note)
        self.changed.emit()


def spelled(labels: list[str], tier: SearchTier) -> str:
    """Return labels on one line, as their tier writes them. IPA needs spaces only between words."""
    labels = [" ".join(label.split()) or "–" for label in labels]
    if tier.kind is Kind.PHONES and tier.alphabet.name == IPA.name:
        return "".join(" " if label == EDGE else label for label in labels)
    return " ".join(labels)


def about(hit: Hit) -> str:
    time = f"{hit.span.start:.2f} s" if hit.span else ""
    place = " · ".join(filter(None, [hit.file, hit.tier.name, time]))
    return f"{place}\n{spelled([*hit.before, *hit.labels, *hit.after], hit.tier)}"


def files_text(count: int) -> str:
    return counted(count, tr("{count:,} file"), tr("{count:,} files"))


def _found(hits: list[Hit], waiting: int) -> str:
    files = files_text(len({hit.file for hit in hits}))
    if len(hits) == MOST_HITS:
        return tr("The first {count:,} hits in {files}.", count=len(hits), files=files)
    note = (
        counted(
            len(hits),
            tr("{count:,} hit in {files}."),
            tr("{count:,} hits in {files}."),
            files=files,
        )
        if hits
        else tr("No hits.")
    )
    if waiting:
        return (
            note + " " + tr("The phones of {files} are not known yet.", files=files_text(waiting))
        )
    return note
