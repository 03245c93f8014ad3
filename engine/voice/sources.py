"""Where units come from: the words around them in their recordings."""

from functools import lru_cache

from engine.formats.textgrid import read_textgrid
from engine.speech.errors import ignore
from engine.speech.tiers import IntervalTier
from engine.voice.sounds import inside
from engine.voice.voice import Unit, Voice


def source_words(voice: Voice, first: Unit, last: Unit, context: int = 0) -> str:
    """The words that the units from `first` to `last` are cut from, and `context` on each side."""
    words = _words(voice, first.recording)
    if words is None:
        return ""
    start, end = (words.index_at(t / voice.rate) for t in (first.start + 1, last.end - 1))
    return " ".join(filter(None, words.labels[max(start - context, 0) : end + context + 1]))


@lru_cache(512)
def _words(voice: Voice, recording: str) -> IntervalTier | None:
    path = inside(voice.folder, f"{recording}.TextGrid")
    return read_textgrid(path, ignore).words if path.is_file() else None
