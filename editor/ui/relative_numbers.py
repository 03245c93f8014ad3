"""Number fields in which “+30” means 30 more, and “-30” means 30 less."""

import math
import re

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QValidator
from PySide6.QtWidgets import QDoubleSpinBox

from editor.ui.translation import tr

HINT = tr("Type a value, or +30 for 30 more and -30 for 30 less. =-30 is the negative value")
_NUMBER = re.compile(r"(=?)\s*([-+−]?)\s*(\d+[.,]?\d*|[.,]\d+)")
_BEGINNING = re.compile(r"=?\s*[-+−]?\s*\d*[.,]?\d*")


def typed_number(text: str, current: float, unit: str = "") -> float:
    """Return the number that a typed text asks for, or NaN if it is none.

    A leading + or - makes it a change to `current`, unless = comes first. The minus sign “−”, with
    which the fields show negative values, does not, so their digits can be edited in place.
    """
    found = _NUMBER.fullmatch(_without_unit(text, unit))
    if not found:
        return math.nan
    equals, sign, digits = found.groups()
    number = float(digits.replace(",", ".")) * (-1 if sign in ("-", "−") else 1)
    return round(current + number, 9) if sign in ("+", "-") and not equals else number


def range_advice(low: float, high: float, unit: str) -> str:
    return tr("Type a number from {low:g} to {high:g} {unit}.", low=low, high=high, unit=unit)


def _without_unit(text: str, unit: str) -> str:
    return text.strip().removesuffix(unit).strip()


class RelativeBox(QDoubleSpinBox):
    """A spin box that reads its text with `typed_number`, and shows a dash for no value."""

    refused = Signal(str)  # with advice, when what was typed is out of range

    def __init__(
        self, low: float, high: float, unit: str, decimals: int = 1, step: float = 1
    ) -> None:
        super().__init__()
        self.setKeyboardTracking(False)
        self.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.setToolTip(HINT)
        self.set_unit(low, high, unit, decimals, step)

    def set_unit(self, low: float, high: float, unit: str, decimals: int, step: float) -> None:
        self.blockSignals(True)
        self.setDecimals(decimals)
        self.setRange(low, high)
        self.setSingleStep(step)
        self.setSuffix(f" {unit}")
        self.blockSignals(False)

    def fill(self, value: float) -> None:
        """Show a value, which may be NaN, without a signal."""
        is_known = not math.isnan(value)
        self.blockSignals(True)
        self.setEnabled(is_known)
        self.setSpecialValueText("" if is_known else "–")
        self.setValue(round(value, self.decimals()) + 0.0 if is_known else self.minimum())
        self.blockSignals(False)

    def textFromValue(self, value: float) -> str:
        return super().textFromValue(value).replace("-", "−")

    def valueFromText(self, text: str) -> float:
        value = typed_number(text, self.value(), self.suffix().strip())
        return self.value() if math.isnan(value) else value

    def validate(self, text: str, position: int) -> tuple[QValidator.State, str, int]:
        unit, state = self.suffix().strip(), QValidator.State
        if self.minimum() <= typed_number(text, self.value(), unit) <= self.maximum():
            return state.Acceptable, text, position
        is_begun = _BEGINNING.fullmatch(_without_unit(text, unit))
        return state.Intermediate if is_begun else state.Invalid, text, position

    def fixup(self, text: str) -> str:
        if any(character.isdigit() for character in text):
            self.refused.emit(range_advice(self.minimum(), self.maximum(), self.suffix().strip()))
        return text
