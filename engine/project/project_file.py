"""Project files (.entona). docs/reference/stored-files.md describes them."""

from collections.abc import Callable
from dataclasses import asdict
from functools import cache, lru_cache, partial
from pathlib import Path
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from engine.analysis.acoustics import Acoustics, Correction
from engine.analysis.pitch.pitch_ranges import PitchRanges
from engine.analysis.speech import Speech
from engine.analysis.trace import Track
from engine.document.audio_source import extended_labels
from engine.document.contour import Contour
from engine.document.locks import Locks
from engine.document.model import (
    Document,
    Edits,
    NamedMark,
    RecordedSource,
    Sentence,
    Source,
    SynthesizedSource,
)
from engine.document.replacements import Recipe, Replacements
from engine.document.sources import PendingSynthesis
from engine.document.timing import Timing
from engine.edits.prosody.pacing import LONGEST_PAUSE, MOST_STRETCH
from engine.edits.words.inlaying import all_inlaid
from engine.formats.audio import MAX_HOURS, AudioSelection, reopen_audio
from engine.formats.files import (
    Verbatim,
    explain_damage,
    explain_os_errors,
    read_versioned,
    relative,
    write_versioned,
)
from engine.formats.labels.alignment_file import stored_transcript
from engine.formats.stored_numbers import number, numbers, whole
from engine.project.migrations import from_version_2
from engine.speech.arrays import Floats
from engine.speech.errors import EntonaError, Progress, ignore, step_progress
from engine.speech.phones import Phones, spell
from engine.speech.tiers import IntervalTier, Labels, PointTier, Span, Tier
from engine.speech.utterance import Ending, Utterance, Word
from engine.synthesis.unit_selection.join_options import JoinOptions
from engine.synthesis.unit_selection.voice.store import installed_voices, load_voice
from engine.synthesis.unit_selection.voice.voice import Unit, Voice
from engine.text.phone_set import PhoneSet

SUFFIX = ".entona"
VERSION = 3
Json = dict[str, Any]
_JSON_CACHE: WeakKeyDictionary[Sentence, tuple[object, Verbatim]] = WeakKeyDictionary()


class MissingAudioError(EntonaError):
    """Raised when a project's recording is not at `path`, or a different sound is there."""

    def __init__(self, path: Path, problem: str) -> None:
        super().__init__(f"The project's recording {path} {problem}; put the original back there.")
        self.path = path
        self.problem = problem


def save_project(document: Document, path: Path) -> None:
    folder = path.resolve().parent
    sentences = [_cached_json(sentence, folder) for sentence in document.sentences]
    write_versioned(path, "project", VERSION, {"sentences": sentences})


def _cached_json(sentence: Sentence, folder: Path) -> Json | Verbatim:
    """Return a sentence's JSON. Typed ones are cached, so autosave encodes only new ones."""
    source = sentence.source
    if isinstance(source, RecordedSource):
        return _sentence_json(sentence, folder)
    key = folder, source.is_spoken
    if sentence not in _JSON_CACHE or _JSON_CACHE[sentence][0] != key:
        _JSON_CACHE[sentence] = key, Verbatim.of(_sentence_json(sentence, folder))
    return _JSON_CACHE[sentence][1]


def load_project(
    path: Path, locate: Callable[[Path], Path] = Path, progress: Progress = ignore
) -> Document:
    """Read a project file. `locate` maps each recording's stored path to its present one."""
    data, folder = read_versioned(path, "project", VERSION), path.resolve().parent
    sentences, voices = [], cache(load_voice)
    with explain_damage(path):
        for done, entry in enumerate(data["sentences"], 1):
            source = (
                _read_recorded(
                    entry, folder, locate, step_progress(progress, done - 1, len(data["sentences"]))
                )
                if "audio" in entry
                else _read_typed(entry, folder, voices)
            )
            replacements = _replacements(entry.get("replacements", []), source, folder)
            edits = _edits(entry["edits"], replacements)
            sentence = Sentence(source, edits, *_place_in_script(entry))
            sentences.append(sentence if data["version"] >= 3 else from_version_2(sentence))
            progress(done / len(data["sentences"]))
    return Document(tuple(sentences))


def _sentence_json(sentence: Sentence, folder: Path) -> Json:
    source, edits = sentence.source, sentence.edits
    optional = {
        "id": sentence.id,
        "slot": sentence.slot,
        "named_marks": list(map(list, sentence.marks)),
    }
    common: Json = {name: value for name, value in optional.items() if value}
    common["edits"] = _edits_json(edits)
    if isinstance(source, SynthesizedSource):
        return _typed_json(source, folder) | common
    recipes = [_recipe_json(each.recipe, folder) for each in edits.replacements]
    return {**_recorded_json(source, folder), "replacements": recipes, **common}


def _place_in_script(entry: Json) -> tuple[str, Span | None, tuple[NamedMark, ...]]:
    slot = Span(*map(number, entry["slot"])) if "slot" in entry else None
    if slot and not 0 <= slot.start < slot.end <= 3600 * MAX_HOURS:
        raise ValueError("a sentence has an impossible slot")
    marks = tuple(
        NamedMark(str(name), number(a), number(b)) for name, a, b in entry.get("named_marks", ())
    )
    return str(entry.get("id", "")), slot, marks


@lru_cache(8)
def _is_installed(voice: Voice) -> bool:
    installed = installed_voices().get(voice.name)
    return installed is not None and installed.resolve() == voice.folder


def _typed_json(source: SynthesizedSource, folder: Path) -> Json:
    voice = source.voice
    by_name = _is_installed(voice)
    written = {
        "text": source.text,
        **({"voice": voice.name} if by_name else {"voice_folder": relative(voice.folder, folder)}),
        "domain": source.domain,
    }
    if not source.is_spoken:
        return written
    return written | {
        "words": [
            [word.text, *word.span, word.ending.name.lower(), spell(word.phones), word.retyped]
            for word in source.utterance.words
        ],
        "units": [list(unit) for unit in source.units],
        "bans": sorted(list(unit) for unit in source.bans),
        "smooth": source.finish.smooth,
        "predicted": source.finish.predicted,
    }


def _read_typed(
    entry: Json, folder: Path, voices: Callable[[str | Path], Voice] = load_voice
) -> SynthesizedSource:
    voice = voices(str(entry["voice"]) if "voice" in entry else folder / entry["voice_folder"])
    domain = str(entry.get("domain", ""))
    if "words" not in entry and "units" not in entry:
        return PendingSynthesis.of(str(entry["text"]), voice, ignore, domain)
    parse = partial(_phones, voice.language.phones)
    words = tuple(
        Word(
            str(text),
            (whole(start), whole(end)),
            Ending[ending.upper()],
            parse(phones),
            bool(retyped),
        )
        for text, start, end, ending, phones, retyped in entry["words"]
    )
    utterance = Utterance(str(entry["text"]), words)
    units = tuple(_unit(row, voice) for row in entry["units"])
    if not words or len(units) != 2 * len(utterance.segments):
        raise ValueError("a sentence does not have two units for each phone")
    # Version 1 has none of these, and its joins were not smoothed.
    finish = JoinOptions(bool(entry.get("smooth", False)), number(entry.get("predicted", 0), 0, 1))
    bans = frozenset(Unit(str(name), whole(a), whole(b)) for name, a, b, _ in entry.get("bans", ()))
    return SynthesizedSource(utterance, voice, units, finish, bans, domain)


@lru_cache(1 << 14)
def _phones(phone_set: PhoneSet, text: str) -> Phones:
    return phone_set.parse(text)


def _unit(row: list[Any], voice: Voice) -> Unit:
    recording, start, end, pinned = row
    unit = Unit(voice.recording(recording).name, whole(start), whole(end), bool(pinned))
    if unit.start < 0 or not 0 <= unit.end - unit.start < 60 * voice.rate:
        raise ValueError(f"a unit of {recording} has an impossible length")
    return unit


def _recorded_json(source: RecordedSource, folder: Path) -> Json:
    sound = source.speech.sound
    return {
        "text": source.text,
        "audio": relative(source.path, folder),
        **{name: int(number) for name, number in asdict(source.selection).items() if number},
        "rate": sound.rate,
        "frames": sound.frames,
        "tiers": [_tier_json(tier) for tier in source.tiers],
        "marks": [[*span, marks.tolist()] for span, marks in source.speech.acoustics.corrections],
        **source.speech.acoustics.ranges.as_json(),
        "locks": source.locks.as_json(),
        "label_files": source.label_files,
        "corrected": source.is_corrected,
        "language": source.language,
        "turns": [list(turn) for turn in source.transcript.turns],
    }


def _tier_json(tier: Tier) -> Json:
    if isinstance(tier, PointTier):
        return {"name": tier.name, "times": tier.times.tolist(), "labels": tier.labels}
    confidence = (
        {} if tier.confidence is None else {"confidence": tier.confidence.round(3).tolist()}
    )
    return {"name": tier.name, "edges": tier.edges.tolist(), "labels": tier.labels, **confidence}


def _read_recorded(
    entry: Json, folder: Path, locate: Callable[[Path], Path], progress: Progress
) -> RecordedSource:
    with explain_os_errors(folder / entry["audio"], "read"):
        named = (folder / entry["audio"]).resolve()
        path = locate(named)
        if not path.is_file():
            raise MissingAudioError(named, "is missing")
    selection = AudioSelection(
        *(whole(entry[k]) if k in entry else None for k in ("stream", "channel"))
    )
    rate, frames = whole(entry["rate"]), whole(entry["frames"])
    if not (sound := reopen_audio(path, rate, frames, progress, selection)):
        raise MissingAudioError(named, "has another length or sample rate than when it was saved")
    acoustics = Acoustics(sound).with_ranges(PitchRanges.from_json(entry))
    acoustics.corrections = tuple(
        Correction(Span(number(start), number(end)), _table(marks, 1)[:, 0])
        for start, end, marks in entry["marks"]
    )
    labels = Labels(Span(0, frames / rate), tuple(map(_tier, entry["tiers"])))
    if labels.segments.edges[[0, -1]].tolist() != list(labels.span):
        raise ValueError("its labels do not cover their recording")
    return RecordedSource(
        path.resolve(),
        str(entry["text"]),
        Speech(acoustics, extended_labels(labels, Span(0, acoustics.duration))),
        Locks.from_json(entry["locks"]),
        str(entry["label_files"]),
        bool(entry["corrected"]),
        selection=selection,
        transcript=stored_transcript(entry.get("turns", ())),
        language=str(entry.get("language", "")),
    )


def _tier(entry: Json) -> Tier:
    name, labels = str(entry["name"]), tuple(map(str, entry["labels"]))
    times = _table(entry["edges"] if "edges" in entry else entry["times"], 1)[:, 0]
    if len(times) != len(labels) + ("edges" in entry):
        raise ValueError(f"the tier “{name}” has the wrong number of labels")
    if "edges" not in entry:
        return PointTier(name, times, labels)
    sure = numbers(entry["confidence"]).reshape(len(labels)) if "confidence" in entry else None
    return IntervalTier(name, times, labels, sure)


def _recipe_json(recipe: Recipe, folder: Path) -> Json:
    ranges = {"words": recipe.words, "frames": recipe.frames, "room": recipe.room}
    return {
        "text": recipe.text,
        "span": recipe.span,
        **{name: [each.start, each.stop] for name, each in ranges.items()},
        "phrase": _sentence_json(recipe.phrase, folder),
    }


def _replacements(entries: list[Json], source: Source, folder: Path) -> Replacements:
    recipes = []
    for entry in entries:
        phrase = Sentence(_read_typed(entry["phrase"], folder), _edits(entry["phrase"]["edits"]))
        words, frames, room = (
            range(*map(whole, entry[name])) for name in ("words", "frames", "room")
        )
        span = Span(*map(number, entry["span"]))
        recipes.append(Recipe(str(entry["text"]), phrase, words, span, frames, room))
    return all_inlaid(recipes, source.speech.sound) if recipes else ()


def _edits_json(edits: Edits) -> Json:
    contours = {track.value: edits.contour(track) for track in Track}
    return {
        **{name: np.column_stack([c.places, c.terms]).tolist() for name, c in contours.items()},
        "stretches": edits.timing.stretches.tolist(),
        "pauses": edits.timing.pauses.tolist(),
    }


def _edits(entry: Json, replacements: Replacements = ()) -> Edits:
    if not any(entry[name] for name in (*(track.value for track in Track), "stretches", "pauses")):
        return Edits(replacements=replacements)
    tables = {track: _table(entry[track.value], 4) for track in Track}
    stretches, pauses = _table(entry["stretches"], 3), _table(entry["pauses"], 2)
    for amounts, most in ((stretches[:, 2], 4 * MOST_STRETCH), (pauses[:, 1], 2 * LONGEST_PAUSE)):
        if ((amounts < 0) | (amounts > most)).any():
            raise ValueError("a stretch or a pause has an impossible length")
    return Edits(
        {track: Contour(rows[:, 0], rows[:, 1:]) for track, rows in tables.items()},
        Timing(stretches, pauses),
        replacements,
    )


def _table(rows: list[Any], columns: int) -> Floats:
    table = numbers(rows).reshape(len(rows), columns)
    if (np.diff(table[:, 0]) < 0).any():
        raise ValueError("its times are out of order")
    return table
