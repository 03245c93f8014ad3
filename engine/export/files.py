"""Exporting to files: one for the whole, or one for each sentence."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import chain
from pathlib import Path
from typing import IO

from engine.document.audio_source import require_heard_sound
from engine.export.limit_warnings import blocks_with_warnings
from engine.export.master import Master
from engine.export.mix import Mix, Part, Placed
from engine.export.mix_timing import MixTiming
from engine.export.origin import Origin, OriginCollector
from engine.export.protection import check_companions, files_of, note_exported
from engine.export.timing_files import COMPANIONS, Files
from engine.formats import kinds
from engine.formats.audio import (
    CONTAINERS,
    RATES,
    check_format,
    container_for,
    stream_wav,
    write_sound,
)
from engine.formats.files import explain_os_errors
from engine.formats.outputs import check_outputs
from engine.speech.arrays import Samples
from engine.speech.errors import EntonaError, Message, Notify, Progress, ignore, step_progress

LOUDNESS_LIMITS = (-60.0, -5.0)
_BIT_RATE_TOLERANCE = 0.15
_SHORT = 20  # seconds, under which a file's headers weigh too much to judge its bit rate
_AUDIO_SUFFIX = re.compile(r"(?i)\.(wav|flac|ogg|mp3|m4a)$")
_RESERVED = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\..*)?")  # on Windows


@dataclass(frozen=True)
class ExportSettings:
    """How audio is exported, with `loudness` in LUFS and the peak `ceiling` in dBTP.

    `companions` are the suffixes, from `COMPANIONS`, of timing files to write beside the audio.
    `elsewhere` has a (suffix, path) pair for each one to be written in another place.
    Without a `depth` or a `rate`, those of the source are kept. `bit_rate` is in kbit/s, and
    `markers` asks for a cue marker at each sentence of a WAV file. With `pitch_targets`, a
    PitchTier holds just the F0 targets, and not a point for each cycle.
    """

    depth: str = ""
    rate: int | None = None
    loudness: float | None = None
    ceiling: float = -1.0
    companions: tuple[str, ...] = ()
    elsewhere: tuple[tuple[str, Path], ...] = ()
    bit_rate: int | None = None
    markers: bool = False
    pitch_targets: bool = False

    def __post_init__(self) -> None:
        if self.bit_rate is not None and not (isinstance(self.bit_rate, int) and self.bit_rate > 0):
            raise EntonaError("Give a bit rate in whole kbit/s, such as 128.")
        low, high = LOUDNESS_LIMITS
        if self.loudness is not None and not low <= self.loudness <= high:
            raise EntonaError(
                "Give a loudness from {low:g} to {high:g} LUFS, such as -16.", low=low, high=high
            )
        if not -20 <= self.ceiling <= 0:
            raise EntonaError("Give a true-peak ceiling from -20 to 0 dB, such as -1.")
        if self.rate is not None and self.rate not in RATES:
            raise EntonaError(
                "Give a sample rate from {lowest} to {highest} Hz.",
                lowest=RATES[0],
                highest=RATES[-1],
            )


def export_all(
    files: Sequence[tuple[Path, Mix]],
    settings: ExportSettings,
    notify: Notify,
    progress: Progress = ignore,
    sources: Sequence[Path] = (),
) -> None:
    """Write each mix to its path, or nothing if `check_export` refuses any of their files."""
    sentences = [p.sentence for _, mix in files for p in mix.parts if isinstance(p, Part)]
    check_export([path for path, _ in files], settings, chain(sources, files_of(sentences)))
    check_formats(files, settings)
    require_heard_sound(sentences)
    for index, (path, mix) in enumerate(files):
        _export(path, mix, settings, notify, step_progress(progress, index, len(files)))


def check_formats(files: Sequence[tuple[Path, Mix]], settings: ExportSettings) -> None:
    """Refuse settings that a file's format cannot have, before any sound is rendered."""
    for path, mix in files:
        check_format(path, _rate_for(path, mix, settings), mix.channels, settings.bit_rate)


def check_export(
    paths: Sequence[Path | None], settings: ExportSettings, sources: Iterable[Path] = ()
) -> list[Path]:
    """Return the audio files and their companions, or raise if one of them may not be written.

    A path of None stands for a stream, which has only the timing files that are named `elsewhere`.
    """
    outputs = {
        file: COMPANIONS[suffix].kind if suffix else kinds.SOUND
        for path in paths
        for suffix, file in _files(path, settings).items()
    }
    check_outputs(outputs, sources)
    check_companions(outputs)
    return list(outputs)


def _files(path: Path | None, settings: ExportSettings) -> Files:
    container = container_for(path, settings.depth, settings.bit_rate) if path else None
    if container and container.format != "WAV" and settings.markers:
        raise EntonaError("Cannot write {path} with markers: only WAV has them.", path=path)
    beside = {suffix: path.with_suffix(suffix) for suffix in settings.companions} if path else {}
    return ({"": path} if path else {}) | beside | dict(settings.elsewhere)


def file_names(template: str, mixes: Sequence[Mix], name: str) -> list[str]:
    """Return a file name for each mix, from a template.

    `{n}` is the line's number, `{id}` its id or else its number, `{text}` its first words, and
    `{name}` the project's name.
    """
    if Path(template).suffix.lower() not in CONTAINERS:
        template += ".wav"
    if unknown := set(re.findall(r"\{[^}]*\}", template)) - {"{n}", "{id}", "{text}", "{name}"}:
        raise EntonaError(
            "The name has {field} in it; use {{n}}, {{id}}, {{text}} or {{name}}.",
            field=min(unknown),
        )
    names = []
    for number, mix in enumerate(mixes, 1):
        count, first = str(number).zfill(max(3, len(str(len(mixes))))), mix.parts[0]
        fields = {
            "{n}": count,
            "{id}": _AUDIO_SUFFIX.sub("", first.id)[:120] or count,
            "{text}": "-".join(re.findall(r"\w+", first.title.lower())[:6])[:50],
            "{name}": name,
        }
        filled = "".join(fields.get(part, part) for part in re.split(r"(\{\w+\})", template))
        names.append(safe_name(filled))
    if twice := [name for name, count in Counter(map(str.casefold, names)).items() if count > 1]:
        raise EntonaError(
            "Two files would have the same name, {twice}; put {{n}} in the name.", twice=twice[0]
        )
    return names


def safe_name(name: str) -> str:
    safe = re.sub(r'^[ .-]|[\x00-\x1f<>:"/\\|?*]', "_", name)
    return f"_{safe}" if _RESERVED.fullmatch(safe) else safe


def stream_out(file: IO[bytes], mix: Mix, settings: ExportSettings, notify: Notify) -> None:
    """Stream WAV as each sentence is rendered, unless a loudness target needs them all first."""
    if settings.companions or settings.depth not in ("", "16"):
        raise EntonaError("A stream is 16-bit WAV with no files beside it; give -o a file name.")
    if settings.bit_rate or settings.markers:
        raise EntonaError("A stream has no bit rate or markers to set; give -o a file name.")
    mix = replace(mix, chosen_rate=settings.rate)
    with _rendering(mix, _files(None, settings), settings, notify, ignore) as blocks:
        if settings.loudness is None:
            stream_wav(file, blocks, mix.rate, mix.channels)
            return
        with Master.of(blocks, mix.rate, mix.channels) as master:
            master.set_loudness(settings.loudness, settings.ceiling, Message("The speech"), notify)
            stream_wav(file, master.blocks(), mix.rate, mix.channels)


def _export(
    path: Path, mix: Mix, settings: ExportSettings, notify: Notify, progress: Progress
) -> None:
    mix = replace(mix, chosen_rate=_rate_for(path, mix, settings))
    collector = OriginCollector(mix.rate, markers=settings.markers)
    with (
        _rendering(
            mix, _files(path, settings), settings, notify, progress, collector.note
        ) as blocks,
        explain_os_errors(path, "write"),
        Master.of(blocks, mix.rate, mix.channels) as master,
    ):
        write_master(path, master, collector.origin(), settings, notify, lambda _: progress(1))


def write_master(
    path: Path,
    master: Master,
    origin: Origin,
    settings: ExportSettings,
    notify: Notify,
    progress: Progress = ignore,
) -> None:
    """Set the level of rendered sound, and write it with the depth and metadata of its origin."""
    container = container_for(path, settings.depth, settings.bit_rate)
    depth = settings.depth or container.depth_for(origin.depth)
    if settings.loudness is not None:
        master.set_loudness(settings.loudness, settings.ceiling, path.name, notify)
    elif depth != "float":
        master.avoid_clipping(path.name, notify)
    metadata = origin.metadata
    if metadata.broadcast and (origin.is_edited or master.is_processed):
        metadata = replace(metadata, broadcast=metadata.broadcast.edited())
    write_sound(path, master, depth, settings.bit_rate, metadata, progress)
    if settings.bit_rate and (seconds := master.frames / master.rate) > _SHORT:
        reached = path.stat().st_size / seconds / 125
        if abs(reached / settings.bit_rate - 1) > _BIT_RATE_TOLERANCE:
            notify(
                Message(
                    "{name} came out at {reached:.0f} kbit/s, as its encoder follows the sound.",
                    name=path.name,
                    reached=reached,
                )
            )


@contextmanager
def _rendering(
    mix: Mix,
    files: Files,
    settings: ExportSettings,
    notify: Notify,
    progress: Progress,
    seen: Callable[[Placed], None] = ignore,
) -> Iterator[Iterator[Samples]]:
    """Yield the mix's blocks of sound, and write its timing files when the context exits."""
    companions = [suffix for suffix in files if suffix]
    timeline = MixTiming(mix, with_pitch=".PitchTier" in files, only_targets=settings.pitch_targets)

    def note(placed: Placed) -> None:
        seen(placed)
        if companions:
            timeline.note(placed)

    def rendered() -> Iterator[Samples]:
        for index, done, block in blocks_with_warnings(mix, notify, note):
            progress((index + done) / len(mix.parts))
            yield block

    yield rendered()
    for suffix in companions:
        COMPANIONS[suffix].write(files[suffix], timeline, files)
        note_exported(files[suffix])
    if settings.pitch_targets and (tier := files.get(".PitchTier")) and not len(timeline.pitch()):
        notify(Message("{name} is empty, as there are no F0 targets.", name=tier.name))
    if (subtitles := files.get(".srt") or files.get(".vtt")) and not timeline.cues():
        notify(
            Message(
                "The subtitles {name} are empty, as there are no words; give a transcript.",
                name=subtitles.name,
            )
        )


def _rate_for(path: Path, mix: Mix, settings: ExportSettings) -> int:
    allowed = container_for(path).rates
    if settings.rate and allowed and settings.rate not in allowed:
        raise EntonaError(
            "Cannot write {path} at {rate} Hz; choose one of {allowed}.",
            path=path,
            rate=settings.rate,
            allowed=allowed,
        )
    return settings.rate or container_for(path).rate_for(mix.rate)
