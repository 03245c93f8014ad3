"""Colours and style. The curves use Okabe and Ito's palette, which colour-blind eyes tell apart."""

from dataclasses import dataclass, replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QGuiApplication, QIcon, QPalette
from PySide6.QtWidgets import QApplication


@dataclass(frozen=True)
class Theme:
    """The interface's colours, as hex strings."""

    window: str
    surface: str
    line: str
    text: str
    muted: str
    accent: str
    on_accent: str
    wave: str
    pitch: str
    energy: str
    f1: str
    f2: str
    f3: str
    timbre: str
    duration: str
    reference: str
    caution: str
    alert: str


LIGHT = Theme(
    window="#f2f3f5", surface="#ffffff", line="#d9dce1", text="#1d2127", muted="#666e79",
    accent="#0b6bcb", on_accent="#ffffff", wave="#46566b", pitch="#0072b2", energy="#d55e00",
    duration="#009e73", reference="#cc79a7", caution="#e69f00", alert="#c4301c",
    f1="#e04a00", f2="#0072e0", f3="#009460", timbre="#8a4fb5",
)  # fmt: skip
DARK = Theme(
    window="#23262c", surface="#191b20", line="#383d46", text="#e4e7eb", muted="#98a1ad",
    accent="#4da3ff", on_accent="#0d1117", wave="#a5b6cc", pitch="#56b4e9", energy="#e69f00",
    duration="#2fbf96", reference="#dd8fbb", caution="#f0e442", alert="#ff7b69",
    f1="#ff9d2e", f2="#45b8ff", f3="#2fdba4", timbre="#c49bf0",
)  # fmt: skip
PAPER = replace(
    LIGHT, window="#ffffff", line="#9a9a9a", text="#000000", muted="#333333", wave="#222222"
)
THEME_NAMES = ("System", "Light", "Dark")

_STYLE = """
QToolBar {{ border: 0; border-bottom: 1px solid {line}; padding: 3px 6px; spacing: 2px; }}
QToolBar::separator {{ background: {line}; width: 1px; margin: 5px 6px; }}
QToolButton {{ border: 0; border-radius: 5px; padding: 4px; }}
QToolButton:hover {{ background: {line}; }}
QToolButton:checked {{ background: {tint}; }}
QDialogButtonBox {{ dialogbuttonbox-buttons-have-icons: 0; }}
QCheckBox::indicator:unchecked {{ width: 11px; height: 11px; border: 1px solid {muted};
    border-radius: 2px; background: {surface}; }}
QSlider::groove:horizontal {{ height: 4px; border-radius: 2px; background: {line}; }}
QSlider::handle:horizontal {{ width: 12px; margin: -4px 0; border-radius: 6px;
    background: {muted}; }}
QSlider::handle:horizontal:hover, QSlider::handle:horizontal:focus {{ background: {accent}; }}
QStatusBar {{ border-top: 1px solid {line}; }}
QStatusBar QToolButton {{ padding: 0 4px; }}
QStatusBar::item {{ border: 0; }}
QSplitter::handle {{ background: {line}; }}
QListView, QTableView, QTreeView {{ border: 0; outline: 0; gridline-color: {line};
    selection-background-color: {tint}; selection-color: {text}; }}
QListView::item {{ padding: 5px 6px; }}
QListView::item:selected, QTableView::item:selected, QTreeView::item:selected {{
    background: {tint}; color: {text}; }}
QHeaderView::section {{ background: {surface}; color: {muted}; border: 0;
    border-bottom: 1px solid {line}; padding: 4px; }}
QTabWidget::pane {{ border: 0; border-top: 1px solid {line}; }}
QTabBar::tab {{ background: transparent; color: {muted}; padding: 6px 10px;
    border-bottom: 2px solid transparent; }}
QTabBar::tab:selected {{ color: {text}; border-bottom-color: {accent}; }}
QToolButton[role="tab"] {{ background: transparent; color: {muted}; padding: 4px 0;
    border-radius: 0; border-bottom: 2px solid transparent; }}
QToolButton[role="tab"]:hover, QToolButton[role="tab"]:focus {{ background: {line}; }}
QToolButton[role="tab"]:checked {{ color: {text}; border-bottom-color: {accent}; }}
QFrame[role="banner"] {{ background: {tint}; }}
QLabel[role="heading"] {{ font-weight: 600; }}
QLabel[role="title"] {{ font-size: 15pt; }}
QPushButton:checked {{ background: {accent}; color: {on_accent}; }}
QLabel[role="quiet"] {{ color: {muted}; }}
QLabel[role="alert"] {{ color: {alert}; }}
QLabel[role="notice"] {{ background: {text}; color: {surface}; border-radius: 6px;
    padding: 8px 14px; }}
"""


def theme_named(name: str) -> Theme:
    system_is_dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
    return DARK if name == "Dark" or (name != "Light" and system_is_dark) else LIGHT


def version_colour(theme: Theme, number: int) -> str:
    """Return the colour in which a sentence's version is overlaid, counting from 0."""
    colours = (theme.duration, theme.reference, theme.alert, theme.text, theme.caution)
    return colours[number % len(colours)]


def faded(colour: str, opacity: float) -> QColor:
    result = QColor(colour)
    result.setAlphaF(opacity)
    return result


def icon(name: str, theme: Theme) -> QIcon:
    import qtawesome

    return QIcon(
        qtawesome.icon(f"mdi6.{name}", color=theme.text, color_disabled=faded(theme.text, 0.3))
    )


def apply_theme(theme: Theme) -> None:
    role = QPalette.ColorRole
    palette = QPalette(QColor(theme.window))
    for colour, roles in (
        (theme.window, (role.Window, role.Button, role.AlternateBase)),
        (theme.surface, (role.Base, role.ToolTipBase)),
        (theme.text, (role.WindowText, role.Text, role.ButtonText, role.ToolTipText)),
        (theme.muted, (role.PlaceholderText,)),
        (theme.accent, (role.Highlight, role.Accent, role.Link)),
        (theme.on_accent, (role.HighlightedText,)),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, faded(theme.text, 0.35))
    tint = faded(theme.accent, 0.22).name(QColor.NameFormat.HexArgb)
    application, style = QApplication.instance(), _STYLE.format(tint=tint, **vars(theme))
    if isinstance(application, QApplication) and application.styleSheet() != style:
        application.setPalette(palette)
        application.setStyleSheet(style)
