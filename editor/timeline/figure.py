"""Export of the view as a figure for a paper: on white, with no cursor, selection or handles."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QMarginsF, QRect, QRectF, QSize, QSizeF, Qt
from PySide6.QtGui import QImage, QPageSize, QPaintDevice, QPainter, QPdfWriter

from editor.timeline.timeline import Timeline
from editor.timeline.view import WIDEST_CLOSEUP, Closeup, View
from editor.ui.theme import PAPER
from editor.ui.translation import tr
from engine.formats.files import replacing
from engine.speech.errors import EntonaError

SUFFIXES = (".pdf", ".svg", ".png")
_WIDTH = 720
_MARGIN = 8
_ROOM_FOR_FORMANTS = 160  # pixels
_MILLIMETRES = 170  # the text width of a page
_PNG_SCALE = 4  # about 430 dots an inch


def export_figure(shown: View, path: Path) -> None:
    suffix = path.suffix.lower()
    if suffix not in SUFFIXES:
        raise EntonaError(
            tr(
                "Cannot write {path}: end its name in {names}.",
                path=path,
                names=", ".join(SUFFIXES),
            )
        )
    timeline = _print_timeline(shown, _PNG_SCALE if suffix == ".png" else 1)
    size = timeline.size() + QSize(2 * _MARGIN, 2 * _MARGIN)
    try:
        with replacing(path) as temporary:
            {".png": _write_png, ".svg": _write_svg, ".pdf": _write_pdf}[suffix](
                timeline, size, temporary
            )
            if not temporary.stat().st_size:
                raise EntonaError(tr("Cannot write {path}: the disk may be full.", path=path))
    finally:
        timeline.view.jobs.close()
        timeline.deleteLater()


def _print_timeline(shown: View, scale: int) -> Timeline:
    hidden = [*shown.settings.hidden_lanes, "Overview", "Units"]
    view = View(shown.session, replace(shown.settings, hidden_lanes=hidden), PAPER)
    view.span, view.print_scale = shown.span, scale
    if shown.session.edited and view.span.length <= WIDEST_CLOSEUP:
        margin = 2 / shown.session.edited.rate
        view.closeup = Closeup.of(
            shown.session.edited,
            view.span._replace(start=view.span.start - margin, end=view.span.end + margin),
            view.look,
        )
    timeline = Timeline(view)
    timeline.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    timeline.column.addWidget(timeline.lanes["Time"])
    timeline.refresh()
    natural = sum(lane.heights[0] + 6 * lane.heights[1] for lane in timeline.shown_lanes())
    natural += _ROOM_FOR_FORMANTS * view.edits_formants
    timeline.setFixedSize(_WIDTH, natural)
    timeline.show()
    timeline.refresh()
    return timeline


def _paint(timeline: Timeline, size: QSize, device: QPaintDevice, scale: float = 1) -> None:
    painter = QPainter(device)
    painter.scale(scale, scale)
    painter.fillRect(QRect(0, 0, size.width(), size.height()), PAPER.surface)
    painter.setRenderHints(
        QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform
    )
    painter.setFont(timeline.font())
    for lane in timeline.shown_lanes():
        lane.render(painter, QRectF(lane.geometry().translated(_MARGIN, _MARGIN)), lane.rect())
    painter.end()


def _write_png(timeline: Timeline, size: QSize, path: Path) -> None:
    image = QImage(size * _PNG_SCALE, QImage.Format.Format_RGB32)
    _paint(timeline, size, image, _PNG_SCALE)
    image.setDotsPerMeterX(image.width() * 1000 // _MILLIMETRES)
    image.setDotsPerMeterY(image.dotsPerMeterX())
    image.save(str(path), "PNG")  # type: ignore[call-overload]


def _write_svg(timeline: Timeline, size: QSize, path: Path) -> None:
    from PySide6.QtSvg import QSvgGenerator

    svg = QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)  # the version that can clip
    svg.setFileName(str(path))
    svg.setTitle(
        timeline.view.session.edited.sentence.title if timeline.view.session.edited else ""
    )
    svg.setDescription("Drawn by Entona")
    svg.setResolution(round(size.width() * 25.4 / _MILLIMETRES))
    svg.setSize(size)
    svg.setViewBox(QRect(0, 0, size.width(), size.height()))
    _paint(timeline, size, svg)


def _write_pdf(timeline: Timeline, size: QSize, path: Path) -> None:
    pdf = QPdfWriter(str(path))
    pdf.setCreator("Entona")
    pdf.setResolution(round(size.width() * 25.4 / _MILLIMETRES))
    page = QSizeF(size) * 25.4 / pdf.resolution()
    pdf.setPageSize(
        QPageSize(page, QPageSize.Unit.Millimeter, "", QPageSize.SizeMatchPolicy.ExactMatch)
    )
    pdf.setPageMargins(QMarginsF())
    _paint(timeline, size, pdf)
