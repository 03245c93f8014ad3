"""The dialog that previews a replacement across the corpus, with a tick for each change."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from editor.features.corpus.hits import HELP, SearchPage, TierMenu, about, files_text, spelled
from editor.features.corpus.lists import CENTRE, RIGHT
from editor.features.corpus.rows import Column, TickList
from editor.state.corpus import Corpus
from editor.ui import ask
from editor.ui.theme import Theme
from editor.ui.translation import tr, translated
from editor.ui.widgets import plain_label, push_button, row_of
from engine.corpus.search.corpus_search import Found, search_corpus
from engine.corpus.search.matching import Hit
from engine.corpus.search.query import query_text
from engine.corpus.search.replacing import Change, changes_for
from engine.speech.errors import EntonaError, Progress


class ReplaceForm(ask.Form):
    """Enter shows the changes. Replace accepts the ticked ones, and only as they were shown."""

    def __init__(self, parent: QWidget, corpus: Corpus, search: SearchPage, theme: Theme) -> None:
        super().__init__(parent, tr("Replace in the Corpus"), tr("Replace"), HELP)
        self._corpus = corpus
        self.found: Found | None = None
        self.wanted = self.add_text(tr("Find"), search.box.text())
        self.new = self.add_text(tr("Replace with"), "")
        self.tier = TierMenu()
        self.tier.offer(search.tier.names, search.tier.chosen)
        self.rows.addRow(tr("In tier"), self.tier)
        self.is_regex = self.add_check(tr("Regular expression"), False)
        self.list = TickList(
            tr("Changes"), self._columns(theme), lambda c: c.hit[:2], lambda c: about(c.hit)
        )
        self.list.ticked.connect(self._count)
        self.rows.addRow(self.list)
        self.status = plain_label(role="quiet", wrap=True)
        self.rows.addRow(self.status)
        self._notices: list[str] = []
        self._lay_out_buttons()
        for field in (self.wanted, self.new):
            field.textChanged.connect(self._forget)
        self.tier.currentIndexChanged.connect(self._forget)
        self.is_regex.toggled.connect(self._forget)
        self._forget()
        self.resize(860, 600)

    def _lay_out_buttons(self) -> None:
        tick_all = push_button(tr("Tick All"), lambda: self.list.tick_all(True))
        tick_none = push_button(tr("Tick None"), lambda: self.list.tick_all(False))
        self.rows.addRow(row_of(tick_all, tick_none, None))
        preview = self.buttons.addButton(tr("Preview"), self.buttons.ButtonRole.ActionRole)
        preview.clicked.connect(self.preview)
        self.confirm.setDefault(False)
        self.confirm.setAutoDefault(False)
        preview.setDefault(True)
        self.confirm.setShortcut("Ctrl+Return")

    def preview(self) -> None:
        text = query_text(
            self.wanted.text(), tier=self.tier.chosen, is_regex=self.is_regex.isChecked()
        )
        folder, language, new = self._corpus.folder, self._corpus.language.code, self.new.text()
        if self.found:  # or Enter would tick everything again
            return
        self._notices.clear()
        notices = self._notices

        def work(progress: Progress) -> tuple[Found, list[Change]]:
            found = search_corpus(folder, text, language, notices.append, progress)
            return found, changes_for(found, new, notices.append)

        try:
            result = ask.wait_for(self, tr("Searching"), work)
        except EntonaError as error:
            self.status.setText(translated(error))
            return
        if result:
            self.found, changes = result
            self.list.show_rows(changes, keep_place=False)
            self._count()
            self.list.enter()

    def _forget(self) -> None:
        self.found, self._notices = None, []
        self.list.show_rows([], keep_place=False)
        self.status.setText(tr("Press Enter to see the changes. Nothing is written yet."))

    def _count(self) -> None:
        ticked = self.list.ticked_rows
        summary = tr(
            "Ticked: {ticked:,} of {count:,}, in {files}. Transcripts follow their words.",
            ticked=len(ticked),
            count=len(self.list.rows),
            files=files_text(len({change.hit.file for change in ticked})),
        )
        last = [translated(notice) for notice in self._notices[-2:]]
        self.status.setText(
            " ".join([summary if self.list.rows else tr("Nothing would change."), *last])
        )
        self.confirm.setEnabled(bool(ticked))

    def _columns(self, theme: Theme) -> list[Column[Change]]:
        def shown(labels: Callable[[Hit], list[str]]) -> Callable[[Change], str]:
            return lambda change: spelled(labels(change.hit), change.hit.tier)

        return [
            Column(tr("File"), lambda c: self._corpus.short(c.hit.file), "0" * 22, shows_end=True),
            Column(tr("Tier"), lambda c: c.hit.tier.name, "0" * 11),
            Column(tr("Left context"), shown(lambda hit: hit.before), align=RIGHT, shows_end=True),
            Column(tr("Old"), shown(lambda hit: hit.labels), "", CENTRE, lambda _: theme.alert),
            Column(
                tr("New"),
                lambda c: spelled([c.new], c.hit.tier),
                "",
                CENTRE,
                lambda _: theme.accent,
            ),
            Column(tr("Right context"), shown(lambda hit: hit.after)),
        ]
