"""Writing a recording's tiers back to the files that they came from."""

from collections.abc import Collection
from pathlib import Path
from typing import NamedTuple

from engine.formats.files import explain_os_errors
from engine.formats.labels.annotations import write_annotation
from engine.formats.labels.label_sources import LabelSource
from engine.formats.labels.rows import UNNAMED
from engine.formats.labels.sidecars import SidecarFiles
from engine.formats.versions import keeping_version
from engine.speech.errors import Message, Notify
from engine.speech.tiers import IntervalTier, Labels, Tier


class Target(NamedTuple):
    """A file to write, its format if it exists, and the tiers that it is to hold."""

    path: Path
    form: str | None
    labels: Labels


def save_tiers(
    files: SidecarFiles,
    labels: Labels,
    reason: str,
    notify: Notify,
    *,
    rate: int | None,
    derived: Collection[Tier] = (),
) -> list[Path]:
    """Write each tier to the file that has it, in that file's format. Return the changed files.

    Each keeps an earlier version, which records the `reason`. `rate` is the audio's. A `derived`
    tier can be made again, so no new file is made for its sake.
    """
    before = {each.path: each.labels for each in files.labels}
    targets, written = targets_for(files, labels, derived), []
    for path, form, content in targets:
        # An unchanged file is left alone: it may hold more than we read, such as HTK's scores.
        if path not in before or not same_tiers(
            *(x.within(labels.span) for x in (before[path], content))
        ):
            with keeping_version(path, reason):
                write_annotation(path, content, notify, form=form, rate=rate)
            written.append(path)
    for file in (each for each in files.labels if all(each.path != t.path for t in targets)):
        if file.holds_any_tiers:  # all its tiers were removed, and the others have their own files
            with keeping_version(file.path, reason), explain_os_errors(file.path, "remove"):
                file.path.unlink()
            written.append(file.path)
        else:
            name = file.path.name
            notify(Message("{name} cannot hold these tiers, so it is left as it was.", name=name))
    return written


def targets_for(
    files: SidecarFiles, labels: Labels, derived: Collection[Tier] = ()
) -> list[Target]:
    """Share out the tiers among their files. The rest go to the TextGrid or ELAN file."""
    main = next((each for each in files.labels if each.holds_any_tiers), None)
    rest, targets = list(labels.tiers), []
    for file in files.labels:
        if file is not main and (own := _own_tiers(file, rest)):
            targets.append(Target(file.path, file.annotation.form, Labels(labels.span, own)))
            rest = [tier for tier in rest if tier not in own]
    others = Labels(labels.span, tuple(rest))
    if main and rest:
        targets.append(Target(main.path, main.annotation.form, others))
    elif any(tier not in derived for tier in rest):
        targets.append(Target(files.named.with_suffix(".TextGrid"), None, others))
    return targets


def same_tiers(first: Labels, second: Labels) -> bool:
    """Return whether two sets of tiers have the same names, times and labels."""

    def contents(labels: Labels) -> list[object]:
        return [
            (t.name, t.labels, (t.edges[1:-1] if isinstance(t, IntervalTier) else t.times).tolist())
            for t in labels.tiers
        ]

    return contents(first) == contents(second)


def _own_tiers(file: LabelSource, tiers: list[Tier]) -> tuple[Tier, ...]:
    """Return the tiers that have the names of a file's, or none unless it can hold them all."""
    by_name = {(tier.name, type(tier)): tier for tier in reversed(tiers)}
    if unnamed := by_name.get((UNNAMED, IntervalTier)):  # as an older project calls a .lab's phones
        by_name.setdefault(("phones", IntervalTier), unnamed)
    keys = [(tier.name, type(tier)) for tier in file.labels.tiers]
    if file.annotation.is_writable and by_name.keys() >= set(keys):
        return tuple(by_name[key] for key in keys)
    return ()
