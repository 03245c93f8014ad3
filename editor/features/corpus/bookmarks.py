"""Remembering where the user stopped in each corpus, in their own folder and not the corpus's."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import platformdirs
from msgspec import Struct
from PySide6.QtCore import QObject, QTimer, Signal

from editor.features.corpus.file_controller import CorpusFileController
from editor.features.corpus.panel import CorpusPanel
from editor.state.corpus import Corpus
from editor.timeline.view import View
from engine.formats.cache import digest
from engine.formats.json_files import JsonFormat
from engine.formats.schemas import Number, Whole
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span


class Place(Struct):
    """The selection and the visible seconds of a file, and its row: a tier, or None for marks."""

    selection: tuple[Number, Number]
    view: tuple[Number, Number]
    row: Whole | None


class Lists(Struct):
    """The list that is in front, how the files are filtered and sorted, and the search."""

    page: str
    filter: str
    shown: Whole
    sort_column: Whole
    is_reversed: bool
    query: str
    tier: str
    rows: dict[str, str]  # the `bookmark` of each list


class Bookmark(Struct):
    folder: str
    file: str
    place: Place | None
    lists: Lists


_FORMAT = JsonFormat("bookmark", 1, Bookmark)
_SAVING_DELAY = 3000  # ms after the last move


class Bookmarks(QObject):
    """Saves the file, place, row and list that the user is at, and takes them back there."""

    due = Signal()  # the place has changed, and should be saved in case of a crash

    def __init__(self, files: CorpusFileController, panel: CorpusPanel, view: View) -> None:
        super().__init__(panel)
        self._timer = QTimer(self, singleShot=True, interval=_SAVING_DELAY)
        self._timer.timeout.connect(self.due)
        self._files, self._panel, self._view = files, panel, view
        self._place: Place | None = None
        self._awaits_check = False
        view.changed.connect(self._note_place)
        view.session.selected.connect(self._note_place)
        files.arrived.connect(self._note_arrival)

    def save(self, corpus: Corpus | None) -> None:
        self._timer.stop()
        if corpus and (file := self._files.file):
            bookmark = Bookmark(str(corpus.folder), file.key, self._place, self._lists())
            with suppress(EntonaError):  # no work is lost with it, so it is not worth a warning
                _FORMAT.write(_path(corpus.folder), bookmark)

    def restore(self, corpus: Corpus, then: Callable[[], object]) -> bool:
        """Go to the corpus's bookmark and call `then`. Return False if its file is not there."""
        try:
            bookmark = _FORMAT.read(_path(corpus.folder))
        except EntonaError:
            return False

        def arrive(_: object) -> None:
            self._show_place(bookmark.place)
            then()

        self._show_lists(bookmark.lists)
        self._awaits_check = True
        if file := corpus.files.get(bookmark.file):
            self._files.open(corpus, file, arrive)
        return file is not None

    def after_check(self) -> None:
        """Finish the restored lists, which may filter, sort or search by what the check finds."""
        self._panel.search.complete()
        if self._awaits_check:
            self._awaits_check = False
            self._panel.files.refresh()
            if self._files.file:
                self._panel.files.list.point_at(self._files.file)

    def _note_arrival(self) -> None:
        self._place = None
        self._note_place()

    def _note_place(self) -> None:
        """Note it at each move, as another tab may be in front when the corpus is closed."""
        if self._files.source and self._view.source:
            self._place = Place(self._view.session.span, self._view.span, self._view.row)
            self._timer.start()

    def _show_place(self, place: Place | None) -> None:
        if place and self._files.source:
            self._view.row = place.row
            self._view.session.select(Span(*place.selection))
            self._view.show(Span(*place.view))

    def _lists(self) -> Lists:
        files, search = self._panel.files, self._panel.search
        page = next(name for name, page in self._panel.pages.items() if page is self._panel.page)
        return Lists(
            page,
            files.filter.text(),
            files.shown.currentIndex(),
            *files.order,
            search.box.text(),
            search.tier.chosen,
            {name: page.list.bookmark for name, page in self._panel.pages.items()},
        )

    def _show_lists(self, lists: Lists) -> None:
        files, search = self._panel.files, self._panel.search
        for name, page in self._panel.pages.items():
            page.list.return_to(lists.rows.get(name, "") if page is not files else "")
        files.filter.setText(lists.filter)
        files.shown.setCurrentIndex(lists.shown if lists.shown < files.shown.count() else 0)
        files.order = lists.sort_column, lists.is_reversed
        search.box.setText(lists.query)
        search.tier.offer([], lists.tier)
        search.search(lambda: None)
        self._panel.tabs.setCurrentWidget(self._panel.pages.get(lists.page, files))


def _path(folder: Path) -> Path:
    state = platformdirs.user_state_path("entona", appauthor=False)
    return state / "bookmarks" / f"{digest(str(folder))}.json"
