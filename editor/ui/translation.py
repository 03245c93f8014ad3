"""Translation of the interface's text.

Menus and tables of titles are built at import time, so the language must be installed before their
modules are imported, and cannot change until the program restarts.
"""

import sys
from pathlib import Path
from typing import TYPE_CHECKING

from engine.formats.resources import TRANSLATIONS
from engine.speech.errors import EntonaError, Message, one_line

if TYPE_CHECKING:
    from PySide6.QtCore import QCoreApplication

FOLDER = TRANSLATIONS
LANGUAGES = {"en": "English", "es": "Español", "ca": "Català"}


def tr(text: str, sense: str = "", /, **values: object) -> str:
    """Translate `text` to the interface language, and fill its placeholders with `values`.

    `sense` distinguishes two uses of one English text that other languages may word differently.
    """
    qt = sys.modules.get("PySide6.QtCore")  # the command line plays sound without loading Qt
    template: str = qt.QCoreApplication.translate("", text, sense or None) if qt else text
    for name, value in values.items():
        if isinstance(value, Message | EntonaError):
            values[name] = Message(translated(value))
    return template.format(**values) if values else template


def translated(message: str | Exception) -> str:
    """Translate an error or a notice of the engine, and the messages among its values."""
    if isinstance(message, EntonaError):
        return one_line(translated(message.message))
    if isinstance(message, Message) and message.values:
        return tr(message.template, **message.values)
    text = str(message)
    return tr(text) if text.isprintable() else text  # Qt cannot look up a damaged name


def counted(count: int, one: str, many: str, **values: object) -> str:
    """Return the translated text `one` or `many`, as `count` requires, with `{count}` filled in."""
    return (one if count == 1 else many).format(count=count, **values)


def install_language(application: "QCoreApplication", code: str) -> None:
    """Load Entona's translations, and Qt's own for its buttons, file dialogs and key names."""
    from PySide6.QtCore import QLibraryInfo, QTranslator

    qt_folder = Path(QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath))
    for file in (qt_folder / f"qtbase_{code}.qm", FOLDER / f"entona_{code}.qm"):
        translator = QTranslator(application)
        if code != "en" and translator.load(str(file)):
            application.installTranslator(translator)
