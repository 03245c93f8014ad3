"""The dialog that asks how to change the apparent speaker."""

from PySide6.QtWidgets import QWidget

from editor.ui.ask import Form
from editor.ui.translation import tr
from editor.ui.widgets import number_box
from engine.document.tracks import PITCH_LIMITS
from engine.edits.timbre.formants import SCALE_LIMITS
from engine.edits.timbre.speaker import RANGE_LIMITS

# A name, a formant scale and a factor for the median F0.
_PRESETS = (
    (tr("The same speaker"), 1.0, 1.0),
    (tr("A man as a woman"), 1.18, 1.75),
    (tr("A woman as a man"), 0.85, 0.57),
    (tr("A woman as a child"), 1.15, 1.3),
    (tr("A larger speaker"), 0.92, 0.88),
    (tr("A smaller speaker"), 1.09, 1.14),
)


class SpeakerForm(Form):
    """Asks for a formant scale, and for the median and range of F0, which is now at `median` Hz."""

    def __init__(self, parent: QWidget, median: float) -> None:
        note = tr("The median pitch is now {median:.1f} Hz.", median=median)
        super().__init__(parent, tr("Change Speaker"), tr("Change"), note)
        self._old_median = median
        self.formants = number_box(*SCALE_LIMITS, "×", 2, 0.01)
        self.median = number_box(*PITCH_LIMITS, "Hz")
        self.pitch_range = number_box(100 * RANGE_LIMITS[0], 100 * RANGE_LIMITS[1], "%", 0, 10)
        self.pitch_range.setValue(100)
        self.preset = self.add_menu(tr("Start from"), [name for name, *_ in _PRESETS])
        self.preset.currentIndexChanged.connect(self._start_from)
        self.rows.addRow(tr("Formant scale"), self.formants)
        self.rows.addRow(tr("Pitch median"), self.median)
        self.rows.addRow(tr("Pitch range"), self.pitch_range)
        self._start_from(0)
        self._median_as_shown = self.median.value()

    @property
    def new_median(self) -> float:
        """The median F0 to move to. Rounding the present one for its field does not change it."""
        typed = self.median.value()
        return self._old_median if typed == self._median_as_shown else typed

    def _start_from(self, preset: int) -> None:
        _, formants, pitch = _PRESETS[preset]
        self.formants.setValue(formants)
        self.median.setValue(self._old_median * pitch)
