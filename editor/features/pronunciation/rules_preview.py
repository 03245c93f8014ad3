"""A preview of the pronunciation rules applied to a sample text."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QLineEdit, QTreeWidgetItem, QVBoxLayout, QWidget

from editor.ui.theme import Theme
from editor.ui.translation import tr
from editor.ui.widgets import flat_tree, named, plain_label
from engine.speech.alphabets import IPA
from engine.text.explain import ExplainedWord
from engine.text.language import Language
from engine.text.phonemize import written_out
from engine.text.rules.tokens import Place

_PLACE = Qt.ItemDataRole.UserRole
_LONGEST_SAMPLE = 200  # characters
Lines = Mapping[Path, Sequence[str]]


class RulesPreview(QWidget):
    """Shows a sample's stress and intonation groups, and the rule that gave each phone."""

    rule_chosen = Signal(object)

    def __init__(self, theme: Theme) -> None:
        super().__init__()
        self._theme = theme
        self._places: list[Place] = []
        self.sample = named(QLineEdit(maxLength=_LONGEST_SAMPLE), tr("Text to try"))
        self.sample.setPlaceholderText(tr("Type words to try the rules on"))
        self.groups = plain_label(wrap=True)
        self.groups.setToolTip(
            tr("Brackets hold a stress group; its type follows an intonation group")
        )
        self.groups.setMinimumWidth(1)
        self.phones = named(flat_tree(3, 2), tr("Phones and their rules"))
        self.phones.setHeaderLabels([tr("Phone"), tr("Line"), tr("Rule")])
        self.phones.setIndentation(14)
        self.phones.setStyleSheet("QTreeView::item { padding: 2px 4px; }")
        self.phones.currentItemChanged.connect(self._choose)
        self.phones.itemClicked.connect(self._choose)
        column = QVBoxLayout(self)
        column.setContentsMargins(10, 0, 0, 0)
        for widget in (self.sample, self.groups, self.phones):
            column.addWidget(widget)

    def show_words(self, words: Sequence[ExplainedWord], language: Language, lines: Lines) -> None:
        spoken = tuple(each.word for each in words)
        self.groups.setText(written_out(spoken, language, IPA, groups=True))
        scrolled = self.phones.verticalScrollBar().value()
        self.phones.clear()
        self._places = []
        for each in words:
            self._add_word(each, lines)
        self.phones.doItemsLayout()
        self.phones.verticalScrollBar().setValue(scrolled)
        self.set_stale(False)

    def set_stale(self, stale: bool) -> None:
        """Grey out the previous results while the rules have an error."""
        self.groups.setDisabled(stale)
        self.phones.setDisabled(stale)

    def _add_word(self, explained: ExplainedWord, lines: Lines) -> None:
        heading = QTreeWidgetItem(self.phones, [explained.word.text])
        font = heading.font(0)
        font.setBold(True)
        heading.setFont(0, font)
        heading.setFirstColumnSpanned(True)
        heading.setExpanded(True)
        for phone, trail in zip(explained.word.phones, explained.trails, strict=True):
            row = QTreeWidgetItem(heading, [phone.label])
            if trail:
                self._describe(row, trail[-1], lines)
            else:
                self._remark(row, tr("the letter itself"), self._theme.muted)
            if phone in explained.strays:
                self._remark(row, tr("not a phone: it needs a rule"), self._theme.alert)
            for earlier in reversed(trail[:-1]):
                self._describe(QTreeWidgetItem(row, [tr("after")]), earlier, lines)

    def _describe(self, row: QTreeWidgetItem, place: Place, lines: Lines) -> None:
        row.setText(1, f"{place.file.parent.name}: " * (len(lines) > 1) + str(place.line))
        row.setText(2, _rule_at(place, lines[place.file]))
        row.setData(0, _PLACE, len(self._places))
        self._places.append(place)

    def _remark(self, row: QTreeWidgetItem, text: str, colour: str) -> None:
        row.setText(2, text)
        row.setForeground(2, QColor(colour))

    def _choose(self, row: QTreeWidgetItem | None) -> None:
        if row and (index := row.data(0, _PLACE)) is not None:
            self.rule_chosen.emit(self._places[index])


def _rule_at(place: Place, lines: Sequence[str]) -> str:
    """Return the text of the rule at `place`, starting its contexts at the one that matched."""
    rest = lines[place.line - 1][place.column - 1 :].partition(";")[0].strip()
    starts = (line for line in reversed(lines[: place.line]) if "->" in line or "→" in line)
    if any(sign in rest for sign in ("->", "→", "=")):
        return rest
    return f"{next(starts, '').partition('/')[0].strip()} / {rest.partition(',')[0]}"
