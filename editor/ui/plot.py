"""A plot in the theme's colours, for the window or as an image file."""

from pathlib import Path

import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QImage, QPainter

from editor.ui.theme import Theme
from editor.ui.translation import tr
from engine.formats.files import replacing
from engine.speech.errors import EntonaError

_IMAGE_WIDTH, _IMAGE_SCALE = 960, 2


class Plot(pg.PlotWidget):  # type: ignore[misc]
    """A themed, fixed plot whose `hovered` signal describes the values under the pointer."""

    hovered = Signal(str)
    shape = 0.45  # height divided by width, when saved as an image

    def __init__(self, name: str, title: str, theme: Theme) -> None:
        super().__init__(background=theme.surface, enableMenu=False)
        self.name = name
        self.setAccessibleName(title)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setMouseEnabled(x=False, y=False)
        self.hideButtons()
        self.setTitle(title, color=theme.text, size="10pt")
        self.plotItem.layout.setContentsMargins(8, 4, 14, 6)
        for side in ("left", "bottom"):
            axis = self.getAxis(side)
            axis.setPen(theme.line)
            axis.setTextPen(theme.text)
            axis.enableAutoSIPrefix(False)
            axis.setStyle(hideOverlappingLabels=False)
        self.scene().sigMouseMoved.connect(self._hover)

    def describe(self, x: int, y: int) -> str:
        return ""

    def _hover(self, position: QPointF) -> None:
        point = self.getViewBox().mapSceneToView(position)
        self.hovered.emit(self.describe(round(point.x()), round(point.y())))

    def name_ticks(self, side: str, names: list[str]) -> None:
        self.getAxis(side).setTicks([list(enumerate(names))])
        self.getAxis(side).setStyle(tickLength=0, tickTextOffset=4)


def write_image(plot: Plot, path: Path) -> None:
    plot.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    plot.setFixedSize(_IMAGE_WIDTH, round(plot.shape * _IMAGE_WIDTH))
    plot.show()
    image = QImage(plot.size() * _IMAGE_SCALE, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(_IMAGE_SCALE)
    for _ in range(2):  # the axes learn the width of their labels by drawing them
        plot.plotItem.layout.activate()
        with QPainter(image) as painter:
            plot.render(painter, QRectF(plot.rect()), plot.rect())
    with replacing(path) as temporary:
        if not image.save(str(temporary), "PNG"):  # type: ignore[call-overload]
            raise EntonaError(tr("Cannot write {path}: the disk may be full.", path=path))
