"""Where `say` and `render` send their sound: to files, standard output or the sound device."""

import os
import re
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from editor.cli.console import notify, progress_of
from engine.speech.errors import EntonaError

if TYPE_CHECKING:
    from engine.export.files import ExportSettings
    from engine.export.mix import Mix

STANDARD = Path("-")


def export_settings(
    depth: str,
    rate: int | None,
    loudness: float | None,
    ceiling: float,
    also: str,
    timing: Sequence[Path] | None,
    lips: Sequence[Path] | None,
    bit_rate: int | None = None,
    markers: bool = False,
    pitch_targets: bool = False,
) -> "ExportSettings":
    from engine.export.files import ExportSettings
    from engine.export.timing_files import COMPANIONS, LIPS

    known = {suffix[1:].lower(): suffix for suffix in COMPANIONS}
    wanted = re.findall(r"[^\s,.]+", also.lower())
    if unknown := set(wanted) - set(known):
        raise EntonaError(f"--also cannot be “{min(unknown)}”; choose from {','.join(known)}.")
    elsewhere = []
    for flag, paths in (("--timing", timing), ("--lips", lips)):
        allowed = [each for each in COMPANIONS if (each in LIPS) == (flag == "--lips")]
        for path in paths or ():
            if (suffix := known.get(path.suffix[1:].lower(), "")) not in allowed:
                raise EntonaError(f"{flag} cannot write {path}; end it in {', '.join(allowed)}.")
            elsewhere.append((suffix, path))
    if pitch_targets and "pitchtier" not in wanted and ".PitchTier" not in dict(elsewhere):
        wanted.append("pitchtier")
    beside = tuple(known[name] for name in wanted)
    return ExportSettings(
        depth, rate, loudness, ceiling, beside, tuple(elsewhere), bit_rate, markers, pitch_targets
    )


def check_delivery(output: Path | None, settings: "ExportSettings") -> None:
    """Refuse one audio file, or a stream, whose files may not be written. Call it before work."""
    from engine.export.files import check_export

    check_export([None if output == STANDARD else output], settings)


def deliver(
    mix: "Mix",
    output: Path | None,
    template: str | None,
    name: str,
    settings: "ExportSettings",
) -> None:
    """Write the mix to `output`, or play it if that is None.

    With a file name `template`, each line gets a file of its own.
    """
    from engine.export.files import export_all, file_names

    if template is not None and (output in (None, STANDARD) or settings.elsewhere):
        raise EntonaError("--split needs a folder after -o, and takes its timing files by --also.")
    if output is None or output == STANDARD:
        check_delivery(output, settings)
        _stream(mix, settings) if output else _play(mix, settings)
        return
    files = [(output, mix)]
    if template is not None:
        mixes = mix.by_line()
        files = [
            (output / n, m) for n, m in zip(file_names(template, mixes, name), mixes, strict=True)
        ]
    with progress_of("Rendering") as progress:
        export_all(files, settings, notify, progress)


def deliver_cut_list(
    mix: "Mix",
    output: Path,
    split: bool,
    settings: "ExportSettings",
    frame_rate: int,
) -> None:
    """Write the mix as a Reaper project or an EDL, which takes none of the options for audio."""
    from engine.export.cut_list import export_cut_list

    if split or settings != type(settings)():
        raise EntonaError(f"Those options are for audio files, and {output} is a cut list.")
    with progress_of("Rendering") as progress:
        export_cut_list(output, mix, notify, progress, frame_rate=frame_rate)


def _stream(mix: "Mix", settings: "ExportSettings") -> None:
    from engine.export.files import stream_out

    if sys.stdout.isatty():
        raise EntonaError("-o - writes WAV, which a terminal cannot show; pipe it to a program.")
    try:
        stream_out(sys.stdout.buffer, mix, settings, notify)
    except BrokenPipeError:  # the reading program has closed the pipe
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except OSError as error:
        raise EntonaError(f"Cannot write to standard output: {error.strerror}.") from error


def _play(mix: "Mix", settings: "ExportSettings") -> None:
    from editor.playback.stream import Stream
    from editor.ui.settings import Settings

    if settings != type(settings)():
        raise EntonaError("Those options are for a file; give its name with -o.")
    stream = Stream(mix, Settings.load(notify).output_device, loop=False)
    try:
        stream.wait()
    finally:
        stream.stop(wait=True)
    if isinstance(stream.error, EntonaError):
        cause = str(stream.error).partition(";")[0].rstrip(".")
        raise EntonaError(f"{cause}; -o writes a file and plays nothing.") from stream.error
    if stream.error:
        raise stream.error
