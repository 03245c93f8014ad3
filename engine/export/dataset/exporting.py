"""Exporting a dataset: the clips of each document, and the tables that list them."""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from functools import partial
from itertools import count
from pathlib import Path
from typing import NamedTuple

from engine.corpus.layouts.corpus_language import save_language
from engine.corpus.workers import run_each
from engine.document.model import Sentence
from engine.export.dataset.clips import ClipRecord, file_stem, write_clips
from engine.export.dataset.cutting import clips_in
from engine.export.dataset.folder import staged_dataset
from engine.export.dataset.options import DatasetOptions
from engine.export.dataset.script import HeardScript
from engine.formats.files import relative, write_text
from engine.formats.inputs import identity_of
from engine.formats.tables import Cell, write_csv
from engine.speech.errors import (
    EntonaError,
    Message,
    Notify,
    Progress,
    ignore,
    joined,
    part_of,
    shorten,
    step_progress,
)

METADATA, CLIPS, LEFT_OUT = "metadata.csv", "entona-clips.csv", "entona-left-out.csv"
_PLACE_COLUMNS = ("source", "start_s", "end_s", "duration_s", "speaker", "text")
_FEW = 40  # documents; fewer are not worth starting workers for
_MOST_REASONS = 6


class Material(NamedTuple):
    """A document to cut, which is opened only when its turn comes.

    Its clips are called after `name`. `speaker` stands in where its labels name nobody.
    """

    name: str
    open: Callable[[Notify, Progress], Sequence[Sentence]]
    source: str = ""
    speaker: str = ""


class DatasetReport(NamedTuple):
    """The clips that a dataset has, and what was left out of it."""

    folder: Path
    clips: list[ClipRecord]
    left_out: list[ClipRecord]

    @property
    def written(self) -> str:
        return Message(
            "Clips in {folder}: {count:,}, of {minutes:.1f} minutes in all.",
            folder=self.folder,
            count=len(self.clips),
            minutes=sum(clip.seconds for clip in self.clips) / 60,
        )

    @property
    def omissions(self) -> str:
        """A sentence that counts what was left out for each reason, or "" if nothing was."""
        if not self.left_out:
            return ""
        return Message(
            "Left out: {reasons}. {table} lists them.",
            reasons=_counted_reasons(self.left_out),
            table=LEFT_OUT,
        )


def write_dataset(
    materials: Sequence[Material],
    folder: Path,
    options: DatasetOptions,
    notify: Notify,
    progress: Progress = ignore,
    skipped: Sequence[ClipRecord] = (),
) -> DatasetReport:
    """Write a whole dataset or nothing. `skipped` are recordings to report as left out.

    A document that cannot be cut is left out, and the others go on.
    """
    with staged_dataset(folder) as staging:
        jobs = list(zip(materials, _unique_stems(materials), strict=True))
        cut = partial(_cut, folder=staging, options=options)
        results = (
            run_each(cut, jobs)
            if len(jobs) >= _FEW
            else (
                cut(j, progress=step_progress(progress, i, len(jobs))) for i, j in enumerate(jobs)
            )
        )
        records = []
        for done, (own, notices) in enumerate(results, 1):
            records += own
            for notice in notices:
                notify(notice)
            progress(done / len(jobs))
        left_out = [*(each for each in records if each.reason), *skipped]
        report = DatasetReport(folder, [each for each in records if not each.reason], left_out)
        if not report.clips:
            raise _nothing_to_export(left_out, options)
        _write_tables(report, staging, notify)
    return report


def _unique_stems(materials: Sequence[Material]) -> list[str]:
    """Name each material's clips, so that no two differ only in case."""
    stems: dict[str, str] = {}
    numbers = defaultdict[str, "count[int]"](lambda: count(2))
    for material in materials:
        stem = wanted = file_stem(material.name) or "clip"
        while stem.casefold() in stems:
            stem = f"{wanted}_{next(numbers[wanted])}"
        stems[stem.casefold()] = stem
    return list(stems.values())


def _cut(
    job: tuple[Material, str], folder: Path, options: DatasetOptions, progress: Progress = ignore
) -> tuple[list[ClipRecord], list[str]]:
    (name, open_sentences, source, speaker), stem = job
    notices: list[str] = []
    try:
        script = HeardScript(open_sentences(notices.append, part_of(progress, 0, 0.5)))
        if not (clips := clips_in(script, options)):
            raise EntonaError("Nothing is labelled there.")
    except EntonaError as error:
        records = [ClipRecord(source, speaker=speaker, reason=error.message)]
    else:
        writing = part_of(progress, 0.5, 1)
        records = write_clips(
            script, clips, stem, speaker, folder, options, notices.append, writing
        )
    named = (n if name in n else Message("{name}: {notice}", name=name, notice=n) for n in notices)
    return records, list(named)


def _write_tables(report: DatasetReport, staging: Path, notify: Notify) -> None:
    by_folder = defaultdict(list)
    for clip in report.clips:  # on some disks, Ann's folder is also ann's
        by_folder[identity_of(staging / clip.folder)].append(clip)
    [(language, _)] = Counter(clip.language for clip in report.clips).most_common(1)
    save_language(staging, language)
    for own in by_folder.values():
        write_text(staging / own[0].folder / METADATA, "".join(clip.line for clip in own))
        save_language(staging / own[0].folder, language)
    if untranscribed := sum(not clip.line for clip in report.clips):
        notify(
            Message(
                "Clips with no text, which {metadata} does not list: {count:,}.",
                metadata=METADATA,
                count=untranscribed,
            )
        )
    home = report.folder.resolve()
    clips = ([clip.name, *_place(clip, home)] for clip in report.clips)
    write_csv(staging / CLIPS, [("id", *_PLACE_COLUMNS), *clips])
    left_out = ([each.reason, *_place(each, home)] for each in report.left_out)
    write_csv(staging / LEFT_OUT, [("reason", *_PLACE_COLUMNS), *left_out])


def _place(record: ClipRecord, folder: Path) -> list[Cell]:
    source = relative(Path(record.source), folder) if record.source else ""
    times: list[Cell] = [round(time, 5) for time in record.span] if record.span else ["", ""]
    return [source, *times, round(record.seconds, 5) or "", record.speaker, record.text]


def _counted_reasons(records: Sequence[ClipRecord]) -> str:
    counts = Counter(each.reason for each in records).most_common(_MOST_REASONS)
    parts = (Message("{count:,} ({reason})", count=n, reason=reason) for reason, n in counts)
    return joined(parts, "; ")


def _nothing_to_export(left_out: Sequence[ClipRecord], options: DatasetOptions) -> EntonaError:
    if len(left_out) == 1 and not left_out[0].seconds:
        source, reason = left_out[0].source, left_out[0].reason
        is_named = not source or Path(source).name in reason
        return EntonaError(reason if is_named else joined([source, reason], ": "))
    speakers = sorted({each.speaker for each in left_out if each.seconds} - {""})
    is_known = options.speaker.casefold() in map(str.casefold, speakers)
    if options.speaker and not is_known and any(each.seconds for each in left_out):
        return EntonaError(
            "Nobody is called “{speaker}” there; the speakers are: {speakers}.",
            speaker=shorten(options.speaker),
            speakers=shorten(", ".join(speakers), 200) or Message("none"),
        )
    return EntonaError(
        "There is no clip to export. Left out: {reasons}.", reasons=_counted_reasons(left_out)
    )
