"""Finding and replacing labels in one tier."""

import re

from PySide6.QtWidgets import QDialogButtonBox, QWidget

from editor.timeline.view import View
from editor.ui import ask
from editor.ui.translation import tr
from editor.ui.widgets import plain_label
from engine.document.edited_sentence import EditedSentence
from engine.document.model import RecordedSource, Sentence
from engine.edits.labels import tiers
from engine.speech.xsampa import to_ipa


class FindForm(ask.Form):
    """A form that finds and replaces labels. Enter goes to the next match and keeps it open."""

    def __init__(self, parent: QWidget, view: View, source: RecordedSource) -> None:
        super().__init__(parent, tr("Find and Replace"), tr("Find Next"))
        self._view, self._source = view, source
        self.wanted = self.add_text(tr("Find"), "")
        self.new = self.add_text(tr("Replace with"), "")
        position = (
            source.tiers.index(source.speech.labels.segments_at(0))
            if view.row is None
            else view.row
        )
        self.tier = self.add_menu(tr("In tier"), [tier.name for tier in source.tiers], position)
        self.whole = self.add_check(tr("Whole labels only"), True)
        self.match_case = self.add_check(tr("Match case"), True)
        self.status = plain_label(role="quiet")
        self.rows.addRow("", self.status)
        self.buttons.button(QDialogButtonBox.StandardButton.Cancel).setText(tr("Close"))
        replace = self.buttons.addButton(tr("Replace All"), QDialogButtonBox.ButtonRole.ActionRole)
        replace.clicked.connect(self._replace_all)

    def accept(self) -> None:
        tier, session = self._source.tiers[self.tier.currentIndex()], self._view.session
        found = [tiers.span_of(tier, index) for index in self._matches()]
        if found:
            number = next(
                (n for n, span in enumerate(found) if span.middle > session.span.middle), 0
            )
            self._view.row = self.tier.currentIndex()
            session.select(found[number])
            self._view.reveal(found[number].middle)
            self.status.setText(
                tr("Match {number} of {count}.", number=number + 1, count=len(found))
            )

    def _replace_all(self) -> None:
        if count := len(self._matches()):
            session, text = self._view.session, self._typed(self.new.text())
            self._source = tiers.replace_all(
                self._source, self.tier.currentIndex(), self._pattern(), text
            )
            session.commit_sentence(
                tr("Replace Labels"),
                EditedSentence(Sentence(self._source)),
                session.span,
                session.span,
            )
            self.status.setText(tr("Replaced in {count} of the labels.", count=count))

    def _matches(self) -> list[int]:
        self.status.setText(tr("No label matches."))
        if not (self.wanted.text() or self.whole.isChecked()):
            return []
        return tiers.find(self._source.tiers[self.tier.currentIndex()], self._pattern())

    def _pattern(self) -> re.Pattern[str]:
        return tiers.search_pattern(
            self._typed(self.wanted.text()),
            whole=self.whole.isChecked(),
            match_case=self.match_case.isChecked(),
        )

    def _typed(self, text: str) -> str:
        tier = self._source.tiers[self.tier.currentIndex()]
        return to_ipa(text) if self._view.types_xsampa(tier) else text
