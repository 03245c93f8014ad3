"""The list of the hits of a search, each in its context."""

from PySide6.QtWidgets import QLineEdit

from editor.features.corpus.lists import CENTRE, RIGHT, Page
from editor.features.corpus.rows import Column, RowList
from editor.state.corpus import Corpus
from editor.timeline.view import View
from editor.ui.jobs import Job, JobQueue
from editor.ui.translation import counted, tr, translated
from editor.ui.widgets import named, plain_label
from engine.corpus.search import EDGE, MOST_HITS, Coded, Hit, Query, parse_query
from engine.speech.alphabets import IPA
from engine.speech.errors import EntonaError

_CONTEXT = {False: 2, True: 12}  # words, and phones, on each side of a hit
_HELP = tr(
    "Words, or phones between slashes; brackets mark what to select. For "
    "example: the [rai*], /s [t] vowel/, /[n] #/."
)


class SearchPage(Page):
    """The tab that searches the corpus for words or phones and lists the hits."""

    title = tr("Search")
    ends = (
        tr("That is the start of the hits."),
        tr("That is the end of the hits."),
        tr("No hits are listed."),
    )

    def __init__(self, view: View) -> None:
        super().__init__(view)
        columns: list[Column[Hit]] = [
            Column(tr("Before"), lambda hit: self._part(hit, 0), align=RIGHT),
            Column(
                tr("Hit"), lambda hit: self._part(hit, 1), tr("a long word"), CENTRE, self._colour
            ),
            Column(tr("After"), lambda hit: self._part(hit, 2)),
        ]
        self.list = RowList(tr("Hits"), columns, lambda hit: hit[:2], lambda hit: hit.file)
        self.box = named(QLineEdit(placeholderText=tr("Word or /phones/")), tr("Search"))
        self.note = plain_label(_HELP, "quiet", wrap=True)
        self.query: Query | None = None
        self.jobs = JobQueue(self, latest_only=True)
        self._searched: dict[str, Coded] = {}  # the files as they were, for which the hits hold
        self.box.returnPressed.connect(self.refresh)
        self._lay_out(self.box, below=self.note)

    def show_corpus(self, corpus: Corpus | None) -> None:
        self.jobs.cancel()
        self.box.clear()
        super().show_corpus(corpus)

    def refresh(self) -> None:
        corpus = self.corpus
        if corpus is None or not self.box.text().strip():
            self._show(None, {}, [], _HELP)
            return
        files = {key: file.coded for key, file in corpus.files.items()}
        try:
            query = parse_query(self.box.text(), corpus.language.phones)
        except EntonaError as error:
            self._show(None, {}, [], translated(error))
            return

        def done(hits: list[Hit]) -> None:
            self._show(query, files, hits, _found(hits, corpus, query))
            if hits:
                self.list.enter()

        self.jobs.add(Job(tr("Searching"), lambda _: corpus.vocabulary.find(query, files), done))

    def _show(
        self, query: Query | None, files: dict[str, Coded], hits: list[Hit], note: str
    ) -> None:
        self.query, self._searched = query, files
        self.list.show_rows(hits, keep_place=False)
        self.note.setText(note)
        self.changed.emit()

    def _part(self, hit: Hit, part: int) -> str:
        assert self.corpus
        assert self.query
        of_phones, reach = self.query.of_phones, _CONTEXT[self.query.of_phones]
        edges = max(hit.start - reach, 0), hit.start, hit.stop, hit.stop + reach
        codes = self._searched[hit.file][of_phones][edges[part] : edges[part + 1]]
        labels, alphabet = self.corpus.vocabulary.spelled(codes), self._view.settings.phone_alphabet
        if not of_phones:
            return " ".join(labels)
        phones = [alphabet.from_ipa(label) or "–" for label in labels]
        return "".join(phones).replace(EDGE, " ") if alphabet == IPA else " ".join(phones)

    def _colour(self, _: Hit) -> str:
        return self._view.theme.accent


def _found(hits: list[Hit], corpus: Corpus, query: Query) -> str:
    files = _files(len({hit.file for hit in hits}))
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
    waiting = sum(file.problems is None for file in corpus.files.values())
    if waiting and query.of_phones:
        return note + " " + tr("The phones of {files} are not known yet.", files=_files(waiting))
    return note


def _files(count: int) -> str:
    return counted(count, tr("{count:,} file"), tr("{count:,} files"))
