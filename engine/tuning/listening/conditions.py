"""Making the material of a listening test from voices, versions of a sentence, or files."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from engine.document.model import Sentence
from engine.export.mix import Mix
from engine.project.opening import open_document
from engine.script.synthesis_options import SynthesisOptions
from engine.speech.errors import EntonaError, Notify, Progress, ignore, with_progress
from engine.synthesis.unit_selection.method import method_of
from engine.synthesis.unit_selection.voice.voice import UnitVoice
from engine.synthesis.unit_selection.weight_sets import weight_sets
from engine.tuning.listening.design import MOST_TRIALS, Layout, Material, Stimulus
from engine.tuning.listening.factors import factors_of, in_order, items_of, series_factor
from engine.tuning.listening.sound_table import SoundTable, read_sounds, sounds_in


def of_voices(
    speakers: Sequence[tuple[UnitVoice, str]], texts: Sequence[str], notify: Notify
) -> Material:
    """Make a condition of each voice, with the named weights or, for no name, its usual ones."""
    conditions = []
    for voice, weights in speakers:
        method = method_of(voice)
        method = method.weighted(weight_sets(voice).named(weights)) if weights else method
        speaker = SynthesisOptions(voice, notify, method=method)
        sounds = {text: Mix((speaker.line(text),)) for text in texts}
        conditions.append((f"{voice.name}, {weights}" if weights else voice.name, sounds))
    return _distinct(conditions)


def of_versions(versions: Sequence[tuple[str, Sentence]]) -> Material:
    """Make a condition of each named version of one sentence."""
    return _distinct([(name, {versions[0][1].title: Mix.of([each])}) for name, each in versions])


def of_files(paths: Sequence[Path], notify: Notify) -> Material:
    """Make a condition of each path. A folder has an item per recording; a file is one item."""
    conditions = []
    for path in paths:
        if not path.is_dir():
            conditions.append((path.stem, {"": _sound(path, notify)}))
            continue
        if not (files := sounds_in(path)):
            raise EntonaError("{path} has no recordings.", path=path)
        conditions.append(
            (path.resolve().name, {file.stem: _sound(file, notify) for file in files})
        )
    return _distinct(conditions)


class OpenedSounds(NamedTuple):
    """A table of sounds, and the sound of each row."""

    table: SoundTable
    mixes: list[Mix]


def open_sounds(path: Path, notify: Notify, progress: Progress = ignore) -> OpenedSounds:
    """Open a stimulus set or another folder of sounds, given as the folder or as its table."""
    table = read_sounds(path, notify)
    if len(table.files) > MOST_TRIALS:
        raise EntonaError(
            "A test may have {most_trials:,} trials; use fewer sounds.", most_trials=MOST_TRIALS
        )
    return OpenedSounds(table, [_sound(f, notify) for f in with_progress(table.files, progress)])


def of_sounds(sounds: OpenedSounds, named: Sequence[str]) -> Material:
    """Make a condition of each level of the first factor, and a series of each of the second.

    The factors that are `named` come first. A second name that is empty asks for one series.
    """
    table = sounds.table
    factors = factors_of(table, list(dict.fromkeys(filter(None, named))))
    first, levels, titles = factors[0], [""] * len(table.files), {"": ""}
    if all(named[1:2]) and (second := series_factor(factors, len(named))):
        levels = second.levels
        titles = {each: f"{second.name} {each} {second.unit}".strip() for each in in_order(levels)}
    rows = zip(*table.columns.values(), strict=True)
    stimuli = map(Stimulus, first.levels, items_of(factors), map(titles.__getitem__, levels), rows)
    return Material(
        tuple(in_order(first.levels)),
        dict(zip(stimuli, sounds.mixes, strict=True)),
        Layout(first.title, tuple(titles.values()), tuple(table.columns)),
    )


def _sound(path: Path, notify: Notify) -> Mix:
    return Mix.of(open_document(path, notify, align=False).sentences)


def _distinct(conditions: Sequence[tuple[str, dict[str, Mix]]]) -> Material:
    names = [name for name, _ in conditions]
    if twice := [name for name in names if names.count(name) > 1]:
        raise EntonaError(
            "Two versions are called “{twice}”; give each a name of its own.", twice=twice[0]
        )
    sounds = {Stimulus(name, item): own[item] for name, own in conditions for item in own}
    return Material(tuple(names), sounds)
