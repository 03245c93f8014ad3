"""The user's preferences, kept between runs."""

from contextlib import suppress
from dataclasses import asdict, dataclass, field, fields
from pathlib import Path
from typing import Any

import platformdirs

from editor.ui.translation import LANGUAGES, tr
from engine.formats.json_files import JsonFormat
from engine.speech.alphabets import ALPHABETS, IPA, Alphabet
from engine.speech.errors import EntonaError, Notify

# No schema, as one wrong setting must not lose the others.
_FORMAT = JsonFormat("settings", 1, dict[str, Any])
_MAX_RECENT_FILES = 10


def settings_file() -> Path:
    return platformdirs.user_config_path("entona", appauthor=False) / "settings.json"


@dataclass
class Settings:
    """The user's preferences, which are stored as JSON in their configuration folder."""

    theme: str = "System"
    pitch_scale: str = "Hertz"
    play_on_release: bool = True
    play_on_arrival: bool = True
    loop: bool = False
    draw_with_microprosody: bool = False
    even_stretch: bool = False
    output_device: str = ""
    input_device: str = ""
    prompter_folder: str = ""
    voice: str = "john"
    listener: str = ""
    welcomed: bool = False
    language: str = "en"
    speech_model: str = "small"  # a name or a folder
    interface_language: str = ""  # a language code, or empty to follow the system
    narrow_band: bool = False
    formants: bool = False
    xsampa: bool = False
    alphabet: str = "IPA"
    key_preset: str = "Entona"
    keys: dict[str, str] = field(default_factory=dict)
    corpus_languages: dict[str, str] = field(default_factory=dict)  # for read-only folders
    hidden_lanes: list[str] = field(default_factory=list)
    timbre_lanes: list[str] = field(default_factory=list)  # tracks shown though not edited
    recent_files: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._on_disk: dict[str, object] = {}  # the values that this window last read or wrote

    @property
    def phone_alphabet(self) -> Alphabet:
        """The alphabet in which pronunciations, and tiers that are in IPA, are shown."""
        return next((each for each in ALPHABETS if each.name == self.alphabet), IPA)

    @classmethod
    def load(cls, notify: Notify) -> "Settings":
        """Read the settings. An unreadable file is renamed, and the defaults are used."""
        settings, path = cls(), settings_file()
        try:
            stored = _FORMAT.read(path) if path.exists() else {}
        except EntonaError as error:
            notify(tr("The settings are back to their defaults. {error}", error=error))
            with suppress(OSError):  # if it cannot be renamed, `save` refuses to overwrite it
                path.replace(path.with_suffix(".unread.json"))
            return settings
        for name in (each.name for each in fields(cls)):
            if _same_kind(stored.get(name), getattr(settings, name)):
                setattr(settings, name, stored[name])
        settings._on_disk = asdict(settings)
        return settings

    def save(self) -> None:
        """Write the settings that this window changed, keeping other windows' changes."""
        own, path = asdict(self), settings_file()
        stored = _FORMAT.read(path) if path.exists() else {}
        theirs = {k: stored[k] for k in own if k in stored and own[k] == self._on_disk.get(k)}
        _FORMAT.write(path, own | theirs)
        self._on_disk = own

    def remember(self, path: Path) -> None:
        name = str(path.resolve())
        others = [other for other in self.recent_files if other != name]
        self.recent_files = [name, *others][:_MAX_RECENT_FILES]


def _same_kind(value: object, default: object) -> bool:
    members = (
        value.values() if isinstance(value, dict) else value if isinstance(value, list) else []
    )
    return type(value) is type(default) and all(isinstance(member, str) for member in members)


def chosen_language() -> str:
    """Return the interface language in the settings, or else the first supported system one."""
    from PySide6.QtCore import QLocale

    stored = None
    with suppress(EntonaError):  # the window reports a damaged file when it loads the rest
        stored = _FORMAT.read(settings_file()).get("interface_language")
    system = (name.partition("-")[0] for name in QLocale.system().uiLanguages())
    return next((code for code in (str(stored), *system) if code in LANGUAGES), "en")
