"""Data that ships with Entona: languages, prosody patterns and the bundled voice."""

from pathlib import Path

LANGUAGES = Path(__file__).parent / "languages"
VOICES = Path(__file__).parent / "voices"
PATTERNS = Path(__file__).parent / "patterns.json"
LISTENING_PAGE = Path(__file__).parent / "listening.html"
WEATHER = Path(__file__).parent / "examples" / "weather.ssml"
