"""Handing a mix over to a workstation, as a list of the parts of its recordings.

What no recording holds, such as new pitch or room tone, is rendered to files beside the list.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import chain, pairwise
from pathlib import Path
from typing import NamedTuple

from engine.document.model import RecordedSource
from engine.export.master import Master
from engine.export.mix import Mix, Part, Placed
from engine.export.origin import heard_text, source_metadata
from engine.export.protection import files_of
from engine.export.source_runs import source_runs
from engine.formats.audio import write_sound
from engine.formats.cut_lists import (
    FRAME_RATES,
    MOST_EDL_EVENTS,
    CutList,
    Item,
    write_edl,
    write_reaper_project,
)
from engine.formats.files import explain_os_errors
from engine.formats.outputs import check_outputs
from engine.signal.joined_sound import CROSSFADE
from engine.speech.arrays import Samples
from engine.speech.audio import Excerpt
from engine.speech.errors import EntonaError, Message, Notify, Progress, ignore, step_progress
from engine.speech.tiers import Interval

CUT_LIST_SUFFIXES = (".rpp", ".edl")
DEFAULT_FRAME_RATE = 25


class _Piece(NamedTuple):
    """Frames of the mix, which are `recording` from `offset` seconds, or else must be rendered."""

    start: int
    stop: int
    name: str
    recording: RecordedSource | None = None
    offset: float = 0.0


def export_cut_list(
    path: Path,
    mix: Mix,
    notify: Notify,
    progress: Progress = ignore,
    sources: Sequence[Path] = (),
    frame_rate: int = DEFAULT_FRAME_RATE,
) -> None:
    """Write a Reaper project, or an EDL at `frame_rate` frames a second, as the suffix says."""
    if path.suffix.lower() not in CUT_LIST_SUFFIXES:
        raise EntonaError("Cannot write {path} as a cut list: end it in .rpp or .edl.", path=path)
    if frame_rate not in FRAME_RATES:
        raise EntonaError(
            "Give a frame rate of {allowed}.", allowed=", ".join(map(str, FRAME_RATES))
        )
    pieces, regions = list[_Piece](), list[Interval]()
    for index, placed in enumerate(mix.placed()):
        progress(index / len(mix.parts) / 2)
        text = heard_text(placed)
        regions.append(Interval(placed.start / mix.rate, placed.stop / mix.rate, text))
        for piece in _pieces(placed, mix.rate, text):
            if pieces and _continues(pieces[-1], piece, mix.rate):
                pieces[-1] = pieces[-1]._replace(stop=piece.stop)
            else:
                pieces.append(piece)
    folder = path.with_name(f"{path.stem}-{path.suffix[1:].lower()}-media")
    rendered = [piece for piece in pieces if not piece.recording]
    files = {piece: folder / f"{path.stem}-{n:03}.wav" for n, piece in enumerate(rendered, 1)}
    sentences = [part.sentence for part in mix.parts if isinstance(part, Part)]
    check_outputs([path, *files.values()], chain(sources, files_of(sentences)))
    if files:
        with explain_os_errors(path, "write"):
            _render(files, mix, step_progress(progress, 1, 2))
    cuts = CutList(_items(pieces, files, mix.rate), regions, mix.rate, mix.channels)
    if path.suffix.lower() == ".edl":
        write_edl(path, cuts, frame_rate)
        _tell_limits_of_edl(cuts, frame_rate, notify)
    else:
        write_reaper_project(path, cuts)
    if files:
        notify(
            Message(
                "A cut list cannot hold new prosody, new words or room tone, so those parts "
                "({count}) were rendered into {folder}; keep it beside {name}.",
                count=len(files),
                folder=folder.name,
                name=path.name,
            )
        )


def _pieces(placed: Placed, rate: int, name: str) -> Iterator[_Piece]:
    edited, span, start, stop = placed
    reached = start
    for run in source_runs(edited):
        first, last = (
            min(max(start + round((frame / edited.rate - span.start) * rate), start), stop)
            for frame in (run.start, run.stop)
        )
        # A list cannot choose among the audio streams of a file.
        if first < last and (run.recording.selection.stream or 1) == 1:
            if reached < first:
                yield _Piece(reached, first, name)
            skipped = max(span.start - run.start / edited.rate, 0)
            yield _Piece(first, last, name, run.recording, run.offset + skipped)
            reached = last
    if reached < stop:
        yield _Piece(reached, stop, name)


def _continues(before: _Piece, piece: _Piece, rate: int) -> bool:
    if not piece.recording or piece.recording is not before.recording:
        return False
    jump = piece.offset - before.offset - (piece.start - before.start) / rate
    return before.stop == piece.start and abs(jump) < 1.5 / rate


def _render(files: dict[_Piece, Path], mix: Mix, progress: Progress) -> None:
    """Write each piece with enough on each side for a cross-fade, as floats, which cannot clip."""

    def blocks() -> Iterator[Samples]:
        for index, done, block in mix.blocks():
            progress((index + done) / len(mix.parts))
            yield block

    margin = round(CROSSFADE * mix.rate)
    with Master.of(blocks(), mix.rate, mix.channels) as master:
        for piece, path in files.items():
            progress(1)
            write_sound(path, Excerpt(master, piece.start - margin, piece.stop + margin), "float")


def _items(pieces: Sequence[_Piece], files: dict[_Piece, Path], rate: int) -> list[Item]:
    margin, timecode = round(CROSSFADE * rate), cache(_timecode)
    widths = [
        min(margin, (one.stop - one.start) // 2, (other.stop - other.start) // 2)
        if one.stop == other.start and not _are_whole(one, other, rate)
        else 0
        for one, other in pairwise(pieces)
    ]
    return [
        Item(
            piece.recording.path if piece.recording else files[piece],
            piece.start / rate,
            piece.offset if piece.recording else margin / rate,
            (piece.stop - piece.start) / rate,
            piece.name,
            piece.recording.selection.channel if piece.recording else None,
            timecode(piece.recording) if piece.recording else 0,
            opening / rate,
            closing / rate,
        )
        for piece, (opening, closing) in zip(pieces, pairwise([0, *widths, 0]), strict=False)
    ]


def _are_whole(one: _Piece, other: _Piece, rate: int) -> bool:
    """Return whether one recording ends where another begins, so that nothing is broken off."""
    if not (one.recording and other.recording) or other.offset:
        return False
    return one.offset + (one.stop - one.start + 1) / rate > one.recording.speech.span.end


def _timecode(recording: RecordedSource) -> float:
    broadcast = source_metadata(recording).broadcast
    return broadcast.start if broadcast else 0


def _tell_limits_of_edl(cuts: CutList, frame_rate: int, notify: Notify) -> None:
    if len(cuts.items) > 1:
        notify(
            Message(
                "An EDL cuts only on frames of {milliseconds:.0f} ms, with no cross-fades; listen "
                "to each cut. A Reaper project is exact.",
                milliseconds=1000 / frame_rate,
            )
        )
    if len(cuts.items) > MOST_EDL_EVENTS:
        notify(Message("Some programs read only {count} events of an EDL.", count=MOST_EDL_EVENTS))
