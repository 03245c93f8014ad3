"""The fields of one factor, which fill a row of the designer's grid."""

import math
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TypeVar

from msgspec.structs import replace
from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QComboBox, QDoubleSpinBox, QSpinBox, QToolButton, QWidget

from editor.features.stimuli.factor_kinds import ASPECT_TITLES, title_of
from editor.ui import ask
from editor.ui.translation import tr
from editor.ui.widgets import (
    check_box,
    literal,
    named,
    number_box,
    plain_label,
    push_button,
    row_of,
)
from engine.document.stimulus_design import STEPS, Factor
from engine.export.stimuli.units import from_asked, is_relative, to_asked, units_for

HEADINGS = (
    tr("Factor"), tr("Where"), tr("From"), tr("To"), tr("Unit"), tr("Relative"), tr("Steps"),
    tr("Linked"),
)  # fmt: skip
_PLACE_HELP = tr(
    "A word, a phone or a label of any tier. “barrel > vowel” looks inside a word, “the#2” is the "
    "second “the”, “#-1” is the last word, and “0.4-0.6 s” is a span."
)
Key = TypeVar("Key", bound=str)
_LARGEST = 1e6
_DECIMALS = {"Hz": 1, "ms": 1, "%": 1}


def place_box(name: str, suggestions: Sequence[str]) -> QComboBox:
    """Return a field in which a place is typed or chosen."""
    box = named(QComboBox(editable=True), name)
    box.setToolTip(_PLACE_HELP)
    box.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
    box.setCompleter(None)  # type: ignore[arg-type]
    box.addItems(["", *suggestions])
    box.setMinimumWidth(165)
    if field := box.lineEdit():
        field.setPlaceholderText(tr("The whole sentence"))
    return box


class FactorRow(QObject):
    """Edits a factor. `widgets` has one for each of `HEADINGS`, and a button that removes it.

    Once `base` has the value that the factor begins from, a change of unit converts its ends.
    """

    changed = Signal()
    removed = Signal()

    def __init__(
        self,
        parent: QWidget,
        factor: Factor,
        places: Sequence[str],
        versions: Mapping[str, str],
        folder: Path,
    ) -> None:
        super().__init__(parent)
        self.base = math.nan
        self._parent, self._given, self._folder = parent, factor, folder
        self.place = place_box(tr("Where"), places)
        self.place.setCurrentText(factor.place)
        self.target = named(QSpinBox(maximum=10_000, value=factor.target), tr("Target"))
        self.target.setSpecialValueText(tr("Peak"))
        self.target.setToolTip(
            tr("The highest target in the place, or the first, second and so on.")
        )
        titles = {name: name for name in factor.versions} | dict(versions)
        self.versions = [_menu(tr("Version"), titles, name) for name in factor.versions]
        self.aspect = _menu(tr("What is morphed"), ASPECT_TITLES, factor.aspect)
        self.reference = push_button("", self._choose_reference)
        self.first, self.last = (
            named(number_box(-_LARGEST, _LARGEST, ""), n) for n in HEADINGS[2:4]
        )
        units = units_for(factor.kind, factor.track)
        self.unit = _menu(
            tr("Unit"), {u: tr("share") if u == "share" else u for u in units}, factor.unit
        )
        self.relative = named(check_box("", is_relative(factor)), tr("Relative"))
        self.steps = named(QSpinBox(minimum=1, maximum=STEPS[-1], value=factor.steps), tr("Steps"))
        self.linked = named(check_box("", factor.linked), tr("Linked"))
        self.linked.setToolTip(tr("Step together with the factor above, and do not cross them."))
        remove = named(QToolButton(), tr("Remove Factor"))
        remove.setText("✕")
        remove.clicked.connect(self.removed)
        self.widgets: list[QWidget] = [
            plain_label(title_of(factor)), self._where(), self.first, self.last, self.unit,
            self.relative, self.steps, self.linked, remove,
        ]  # fmt: skip
        self._show(factor)
        self._connect()

    @property
    def factor(self) -> Factor:
        return replace(
            self._given,
            first=self.first.value(),
            last=self.last.value(),
            steps=self.steps.value(),
            linked=self.linked.isChecked(),
            place=self.place.currentText().strip(),
            target=self.target.value(),
            versions=tuple(box.currentData() for box in self.versions),
            aspect=self.aspect.currentData(),
        )

    def _where(self) -> QWidget:
        fields: dict[str, Sequence[QWidget]] = {
            **dict.fromkeys(("time", "height"), (self.place, self.target)),
            "versions": self.versions,
            "morph": (self.place, self.aspect, self.reference),
        }
        where, layout = QWidget(), row_of(*fields.get(self._given.kind, [self.place]))
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setStretch(0, int(self._given.kind != "versions"))
        where.setLayout(layout)
        return where

    def _connect(self) -> None:
        numbers: list[QDoubleSpinBox | QSpinBox] = [self.first, self.last, self.steps, self.target]
        for signal in (
            *(box.valueChanged for box in numbers),
            *(box.currentTextChanged for box in (self.place, self.aspect, *self.versions)),
            self.linked.toggled,
        ):
            signal.connect(lambda _: self.changed.emit())
        self.unit.currentIndexChanged.connect(self._convert)
        self.relative.clicked.connect(self._convert)

    def _show(self, factor: Factor) -> None:
        """Show the parts of a factor that change together: its ends, unit and recording."""
        self._given = factor
        for box, value in ((self.first, factor.first), (self.last, factor.last)):
            box.setDecimals(_DECIMALS.get(factor.unit, 2))
            box.setSingleStep(
                10 if factor.unit in _DECIMALS else 0.1 if factor.unit == "share" else 1
            )
            box.setValue(value)
            box.setFixedWidth(92)
        either = {is_relative(replace(factor, relative=each)) for each in (False, True)}
        self.relative.setEnabled(len(either) > 1)
        self.relative.setChecked(is_relative(factor))
        self.reference.setText(literal(Path(factor.reference).name) or tr("Choose…"))

    def _convert(self) -> None:
        old = self.factor
        new = replace(old, unit=self.unit.currentData(), relative=self.relative.isChecked())
        first, last = (
            to_asked(new, from_asked(old, end, self.base), self.base)
            for end in (old.first, old.last)
        )
        self._show(replace(new, first=first, last=last) if math.isfinite(first + last) else new)
        self.changed.emit()

    def _choose_reference(self) -> None:
        title = tr("Choose Another Reading of These Words")
        if path := ask.recording(self._parent, title, self._folder):
            self._show(replace(self.factor, reference=str(path)))
            self.changed.emit()


def _menu(name: str, titles: Mapping[Key, str], current: str) -> QComboBox:
    box = named(QComboBox(), name)
    for key, title in titles.items():
        box.addItem(title, key)
    box.setCurrentIndex(max(box.findData(current), 0))
    return box
