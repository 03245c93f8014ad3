"""Data that ships with Entona: languages and the bundled voice."""

from pathlib import Path

LANGUAGES = Path(__file__).parent / "languages"
VOICES = Path(__file__).parent / "voices"
