"""Reading and writing audio files. docs/reference/audio-files.md describes what is read, and how.

Opening a file takes four steps: `identify` tells its format from its first bytes, a module of
`containers` finds the sections that hold sound, `libsndfile` or `ffmpeg` decodes each section, and
`decoded_cache` keeps the result if it is long.
"""

from engine.formats.audio.decoded_cache import cached_analysis
from engine.formats.audio.identify import (
    SUFFIXES,
    audio_beside,
    has_audio_content,
    is_audio_file,
    suffix_rank,
)
from engine.formats.audio.limits import MAX_CHANNELS, MAX_HOURS, RATES
from engine.formats.audio.reading import (
    audio_streams,
    depth_of,
    metadata_of,
    open_audio,
    reopen_audio,
    sample_rate,
    seconds_in,
)
from engine.formats.audio.selection import DEFAULT_SELECTION, AudioSelection, AudioStream
from engine.formats.audio.wav_writing import stream_wav
from engine.formats.audio.writing import (
    CONTAINERS,
    DEPTHS,
    check_format,
    container_for,
    write_audio,
    write_sound,
)

__all__ = [
    "CONTAINERS",
    "DEFAULT_SELECTION",
    "DEPTHS",
    "MAX_CHANNELS",
    "MAX_HOURS",
    "RATES",
    "SUFFIXES",
    "AudioSelection",
    "AudioStream",
    "audio_beside",
    "audio_streams",
    "cached_analysis",
    "check_format",
    "container_for",
    "depth_of",
    "has_audio_content",
    "is_audio_file",
    "metadata_of",
    "open_audio",
    "reopen_audio",
    "sample_rate",
    "seconds_in",
    "stream_wav",
    "suffix_rank",
    "write_audio",
    "write_sound",
]
