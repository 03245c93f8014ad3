"""Where the data that ships with Entona is: languages, patterns, translations and the voice.

The folder is found by its path, since a user's own resources.py would hide it from an import.
"""

from pathlib import Path

_FOLDER = Path(__file__).parents[2] / "resources"

LANGUAGES = _FOLDER / "languages"
VOICES = _FOLDER / "voices"
TRANSLATIONS = _FOLDER / "translations"
PATTERNS = _FOLDER / "patterns.json"
LISTENING_PAGE = _FOLDER / "listening.html"
WEATHER = _FOLDER / "examples" / "weather.ssml"
