"""Finding the recording that a label file describes, wherever that is."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from urllib.parse import urlparse
from urllib.request import url2pathname

from engine.formats.audio import audio_beside, has_audio_content
from engine.formats.beside import audio_places_of
from engine.formats.labels import elan
from engine.formats.labels.alignment_file import aligned_audio
from engine.speech.errors import EntonaError


def recording_of(labels: Path) -> Path | None:
    """Return the recording of the same name, beside it or in wav/, or else one that it names."""
    same_name = filter(None, map(audio_beside, audio_places_of(labels)))
    return next(same_name, None) or next(filter(has_audio_content, _named_in(labels)), None)


def _named_in(labels: Path) -> Iterator[Path]:
    if audio := aligned_audio(labels):
        yield audio
    if labels.suffix.lower() == ".eaf":
        with suppress(EntonaError, ValueError):  # reading its labels names the fault
            media = elan.parse(labels).findall("HEADER/MEDIA_DESCRIPTOR")
            for each in sorted(media, key=lambda m: not m.get("MIME_TYPE", "").startswith("audio")):
                urls = (urlparse(each.get(key, "")) for key in ("RELATIVE_MEDIA_URL", "MEDIA_URL"))
                local = (url for url in urls if url.scheme in ("", "file") and not url.netloc)
                yield from (labels.parent / url2pathname(url.path) for url in local if url.path)
