"""The controls for join smoothing and predicted prosody."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QGridLayout, QSlider, QWidget

from editor.state.session import Session
from editor.state.unit_edits import set_join_options
from editor.ui.translation import tr
from editor.ui.widgets import named, plain_label

_STEPS = 20


class JoinOptionsControls(QWidget):
    """Sets the join smoothing and the amount of predicted prosody of the selected sentences."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.smooth = QCheckBox(tr("Smooth joins"))
        self.smooth.setToolTip(tr("Match pitch and level across joins, and make questions rise"))
        self.smooth.clicked.connect(
            lambda on: set_join_options(session, tr("Smooth Joins"), smooth=on)
        )
        self.spectrum = QCheckBox(tr("Smooth spectrum"))
        self.spectrum.setToolTip(tr("Move the formants on each side of a voiced join to meet"))
        self.spectrum.clicked.connect(
            lambda on: set_join_options(session, tr("Smooth Spectrum at Joins"), smooth_spectrum=on)
        )
        self.predicted = named(QSlider(Qt.Orientation.Horizontal), tr("Predicted prosody"))
        self.predicted.setToolTip(
            tr("From the units’ own prosody to the one predicted for the text")
        )
        self.predicted.setRange(0, _STEPS)
        self.predicted.setPageStep(_STEPS // 4)
        self.predicted.setTracking(False)
        self.predicted.valueChanged.connect(
            lambda step: set_join_options(session, tr("Predicted Prosody"), predicted=step / _STEPS)
        )
        grid = QGridLayout(self)
        grid.setContentsMargins(10, 2, 10, 6)
        grid.setVerticalSpacing(3)
        grid.addWidget(self.smooth, 0, 0, 1, 3)
        grid.addWidget(self.spectrum, 1, 0, 1, 3)
        natural = plain_label(tr("Natural"), "quiet")
        predicted = plain_label(tr("Predicted"), "quiet")
        for column, widget in enumerate((natural, self.predicted, predicted)):
            grid.addWidget(widget, 2, column)
        session.selected.connect(self.refresh)
        self.refresh()

    def refresh(self) -> None:
        edited = self._session.edited
        source = edited.sentence.source.synthesized if edited else None
        self.setVisible(source is not None)
        if source:
            self.smooth.setChecked(source.join_options.smooth)
            self.spectrum.setChecked(source.join_options.smooth_spectrum)
            self.predicted.blockSignals(True)
            self.predicted.setValue(round(source.join_options.predicted * _STEPS))
            self.predicted.blockSignals(False)
