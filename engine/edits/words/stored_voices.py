"""Finding a stored voice that was built from a recording."""

import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from engine.document.edited_sentence import EditedSentence
from engine.edits.clips.recording_times import recording_span
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span
from engine.synthesis.unit_selection.voice.store import MANIFEST, installed_voices, load_voice
from engine.synthesis.unit_selection.voice.voice import UnitVoice


def voice_for(edited: EditedSentence, span: Span) -> UnitVoice | None:
    """Return a stored voice that was built from the recording that is heard in `span`."""
    source = recording_span(edited, span)[0]
    name, letters = source.path.stem, _letters(source.text)
    for voice in _voices_near(source.path):
        namesakes = [_letters(r.text) for r in voice.recordings if Path(r.file).stem == name]
        if letters in namesakes or source.path.is_relative_to(voice.folder):
            return voice
    return None


def _voices_near(path: Path) -> Iterator[UnitVoice]:
    holding = (folder for folder in path.parents if (folder / MANIFEST).is_file())
    for folder in (*holding, *installed_voices().values()):
        with suppress(EntonaError):  # a damaged voice is reported when it is chosen
            yield load_voice(folder)


def _letters(text: str) -> str:
    return re.sub(r"\W", "", text.lower())
