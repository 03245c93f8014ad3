"""Finding and replacing labels in the recording on show."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtWidgets import QDialogButtonBox, QWidget

from editor.timeline.view import View
from editor.ui import ask
from editor.ui.translation import tr, translated
from editor.ui.widgets import plain_label
from engine.document.edited_sentence import EditedSentence
from engine.document.model import RecordedSource, Sentence
from engine.edits.labels import tiers
from engine.speech.errors import EntonaError
from engine.speech.label_patterns import LabelPattern
from engine.speech.tiers import Span
from engine.speech.xsampa import to_ipa

Result = TypeVar("Result")
_Patterns = dict[int, LabelPattern]  # by row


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
        names = [*(tier.name for tier in source.tiers), tr("All tiers")]
        self.tier = self.add_menu(tr("In tier"), names, position)
        self.whole = self.add_check(tr("Whole labels only"), True)
        self.match_case = self.add_check(tr("Match case"), True)
        self.is_regex = self.add_check(tr("Regular expression"), False)
        self.status = plain_label(role="quiet", wrap=True)
        self.rows.addRow("", self.status)
        self.buttons.button(QDialogButtonBox.StandardButton.Cancel).setText(tr("Close"))
        replace = self.buttons.addButton(tr("Replace All"), QDialogButtonBox.ButtonRole.ActionRole)
        replace.clicked.connect(self._replace_all)

    def accept(self) -> None:
        source, view = self._source, self._view
        found = self._run(lambda patterns: _places(source, patterns))
        if found:
            here = view.session.span.middle, len(source.tiers) if view.row is None else view.row
            later = (n for n, (span, row) in enumerate(found) if (span.middle, row) > here)
            span, view.row = found[number := next(later, 0)]
            view.session.select(span)
            view.reveal(span.middle)
            self.status.setText(
                tr("Match {number} of {count}.", number=number + 1, count=len(found))
            )

    def _replace_all(self) -> None:
        old, session = self._source, self._view.session
        texts = [self._typed(self.new.text(), row) for row in range(len(old.tiers))]

        def replaced(patterns: _Patterns) -> tuple[RecordedSource, int]:
            source, places = old, _places(old, patterns)
            for row in {row for _, row in places}:
                source = tiers.replace_all(source, row, patterns[row], texts[row])
            return source, len(places)

        source, count = self._run(replaced) or (old, 0)
        if count:
            self._source = source
            edited = EditedSentence(Sentence(source))
            session.commit_sentence(tr("Replace Labels"), edited, session.span, session.span)
            self.status.setText(tr("Replaced in {count} of the labels.", count=count))

    def _run(self, work: Callable[[_Patterns], Result]) -> Result | None:
        """Do some work with the form's patterns in the background, as one may be slow."""
        self.status.setText(tr("No label matches."))
        if not (self.wanted.text() or self.whole.isChecked()):
            return None
        rows, chosen = range(len(self._source.tiers)), self.tier.currentIndex()
        try:
            patterns = {row: self._pattern(row) for row in ([chosen] if chosen in rows else rows)}
            return ask.wait_for(self, tr("Searching"), lambda _: work(patterns))
        except EntonaError as error:
            self.status.setText(translated(error))
            return None

    def _pattern(self, row: int) -> LabelPattern:
        return LabelPattern(
            self._typed(self.wanted.text(), row),
            whole=self.whole.isChecked(),
            match_case=self.match_case.isChecked(),
            is_regex=self.is_regex.isChecked(),
        )

    def _typed(self, text: str, row: int) -> str:
        """Convert X-SAMPA, except in a regular expression, where its signs mean other things."""
        converts = self._view.types_xsampa(self._source.tiers[row])
        return to_ipa(text) if converts and not self.is_regex.isChecked() else text


def _places(source: RecordedSource, patterns: _Patterns) -> list[tuple[Span, int]]:
    """Return the span and the row of each match, in order of time."""
    places = [
        (tiers.span_of(source.tiers[row], index), row)
        for row, pattern in patterns.items()
        for index in tiers.find(source.tiers[row], pattern)
    ]
    return sorted(places, key=lambda place: (place[0].middle, place[1]))
