"""Exporting to files: one for the whole, or one for each sentence."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from engine.document.export.companions import COMPANIONS, cues_of
from engine.document.export.master import Master
from engine.document.export.mix import Mix, Part
from engine.document.model import Recorded, Sentence
from engine.formats.annotations import paths_beside
from engine.formats.audio import CONTAINERS, RATES, container_for, write_audio
from engine.formats.files import explained
from engine.speech.arrays import Samples
from engine.speech.errors import EntonaError, Notify, Progress, ignore, share

LOUDNESS_LIMITS = (-60.0, -5.0)
_RESERVED = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\..*)?")  # on Windows


@dataclass(frozen=True)
class ExportSettings:
    """`loudness` is in LUFS and `ceiling` in dBTP. `companions` are suffixes in `COMPANIONS`."""

    depth: str = ""
    rate: int | None = None
    loudness: float | None = None
    ceiling: float = -1.0
    companions: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        low, high = LOUDNESS_LIMITS
        if self.loudness is not None and not low <= self.loudness <= high:
            raise EntonaError(f"Give a loudness from {low:g} to {high:g} LUFS, such as -16.")
        if not -20 <= self.ceiling <= 0:
            raise EntonaError("Give a true-peak ceiling from -20 to 0 dB, such as -1.")
        if self.rate is not None and self.rate not in RATES:
            raise EntonaError(f"Give a sample rate from {RATES[0]} to {RATES[-1]} Hz.")


def export_all(
    files: Sequence[tuple[Path, Mix]],
    settings: ExportSettings,
    notify: Notify,
    progress: Progress = ignore,
) -> None:
    """Writes nothing if any of the files would replace a source."""
    sentences = [p.sentence for _, mix in files for p in mix.parts if isinstance(p, Part)]
    protect_sources([p for path, _ in files for p in written_by(path, settings)], sentences)
    for index, (path, mix) in enumerate(files):
        _export(path, mix, settings, notify, share(progress, index, len(files)))


def written_by(path: Path, settings: ExportSettings) -> list[Path]:
    container_for(path, settings.depth)
    return [path, *(path.with_suffix(suffix) for suffix in settings.companions)]


def file_names(template: str, titles: Sequence[str], name: str) -> list[str]:
    """`{n}` is a sentence's number, `{text}` its first words and `{name}` that of the project."""
    if Path(template).suffix.lower() not in CONTAINERS:
        template += ".wav"
    if unknown := set(re.findall(r"\{[^}]*\}", template)) - {"{n}", "{text}", "{name}"}:
        raise EntonaError(f"The name has {min(unknown)} in it; use {{n}}, {{text}} or {{name}}.")
    names = []
    for number, title in enumerate(titles, 1):
        fields = {
            "{n}": str(number).zfill(max(3, len(str(len(titles))))),
            "{text}": "-".join(re.findall(r"\w+", title.lower())[:6])[:50],
            "{name}": name,
        }
        filled = "".join(fields.get(part, part) for part in re.split(r"(\{\w+\})", template))
        safe = re.sub(r'^[ .-]|[\x00-\x1f<>:"/\\|?*]', "_", filled)
        names.append(f"_{safe}" if _RESERVED.fullmatch(safe) else safe)
    if len({name.casefold() for name in names}) < len(names):
        raise EntonaError("Two files would have the same name; put {n} in the name.")
    return names


def _export(
    path: Path, mix: Mix, settings: ExportSettings, notify: Notify, progress: Progress
) -> None:
    mix = replace(mix, chosen_rate=_rate_for(path, mix, settings))

    def rendered() -> Iterator[Samples]:
        for index, done, block in mix.blocks():
            progress((index + done) / len(mix.parts))
            yield block

    with explained(path, "write"), Master.of(rendered(), mix.rate, mix.channels) as master:
        if settings.loudness is not None:
            master.set_loudness(settings.loudness, settings.ceiling, path.name, notify)
        elif settings.depth != "float":
            master.avoid_clipping(path.name, notify)
        write_audio(path, master.blocks(), mix.rate, mix.channels, settings.depth)
    for suffix in settings.companions:
        COMPANIONS[suffix](path.with_suffix(suffix), mix)
    if {".srt", ".vtt"} & set(settings.companions) and not cues_of(mix):
        notify(f"The subtitles of {path.name} are empty, as it has no words; give it a transcript.")


def _rate_for(path: Path, mix: Mix, settings: ExportSettings) -> int:
    allowed = container_for(path).rates
    if settings.rate and allowed and settings.rate not in allowed:
        raise EntonaError(f"Cannot write {path} at {settings.rate} Hz; choose one of {allowed}.")
    if settings.rate or not allowed:
        return settings.rate or mix.rate
    return next((rate for rate in allowed if rate >= mix.rate), allowed[-1])


def protect_sources(paths: list[Path], sentences: Iterable[Sentence]) -> None:
    """Refuses to write over a recording that is in use, or over its TextGrid."""
    recordings = {s.source.path for s in sentences if isinstance(s.source, Recorded)}
    sources = [
        *recordings,
        *(each for path in recordings for each in paths_beside(path, ".TextGrid")),
    ]
    protected = {_identity(path) for path in sources} - {None}
    for path in paths:
        if _identity(path) in protected:
            raise EntonaError(
                f"{path} is a source of this work, and stays as it is; choose another name."
            )


def _identity(path: Path) -> tuple[int, int] | None:
    """The same for every name of one file."""
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_dev, status.st_ino
