"""Building a voice from a corpus, and bringing it up to date with one.

What was measured is remembered for each recording, so a build does only what is new to it, and
one that was stopped goes on where it was.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np

from engine.corpus.analysis_cache import cached_results
from engine.corpus.layouts.discovery import TABLE, Entry, read_corpus
from engine.corpus.layouts.status import Status, file_key, read_reviews
from engine.corpus.pruning import outliers
from engine.corpus.restorations import Restorations
from engine.corpus.splitting import LONGEST
from engine.corpus.workers import run_each
from engine.formats.audio import sample_rate
from engine.formats.cache import cache_of, load_value, stamp, store_value
from engine.formats.tables import write_csv
from engine.speech.arrays import Ints
from engine.speech.errors import EntonaError, Message, Notify, Progress, SkippedNotice, ignore
from engine.synthesis.unit_selection.voice.audio_writer import VoiceAudioWriter, origin_of
from engine.synthesis.unit_selection.voice.indexing import (
    UnitTable,
    VoiceDetails,
    has_trees_for,
    indexed,
    learn,
)
from engine.synthesis.unit_selection.voice.measure import Measured, measure
from engine.synthesis.unit_selection.voice.origins import record_origin
from engine.synthesis.unit_selection.voice.provenance import holds_other_voice
from engine.synthesis.unit_selection.voice.staging import (
    check_outside,
    claimed,
    staged,
    staged_anew,
)
from engine.synthesis.unit_selection.voice.store import MANIFEST, is_bundled, load_voice, save_index
from engine.synthesis.unit_selection.voice.voice import Recording, UnitVoice
from engine.text.language import Language, load_language

_MOST_DRIFT = 0.05  # the share of clips that may change before the models are trained again
_LONGEST_OWN = 90.0  # seconds; a version 1 voice has recordings this long
_FEW_TO_STORE = 200  # recordings; storing is quick, so fewer are not worth workers
_MEASURED, _STORED = 0.88, 0.95  # the shares of a build's time by which these steps end

Measures = dict[Entry, Measured]
Files = dict[tuple[str, str], str]
"""The voice's file for each clip, by its entry's name and its key."""


class _Ledger(NamedTuple):
    """What the last build stored, and how many clips have changed since the last training."""

    files: Files
    drift: int


def build_voice(
    corpus: Path,
    output: Path,
    language: str,
    description: str,
    notify: Notify,
    progress: Progress = ignore,
    *,
    scheduler: str = "",
    realign: bool = False,
    prune: bool = True,
    replace: bool = False,
) -> UnitVoice:
    """Build or update a voice, reporting and skipping bad recordings.

    `realign` ignores the corpus's labels. A voice already in `output` changes only once the new one
    is whole, and keeps every unit that a project may name. With `replace` it keeps nothing, and
    only then may it be a voice that was built from another corpus.
    """
    spoken, folder = load_language(language), output.resolve()
    entries, restorations = _included_entries(corpus, notify), Restorations.read(corpus)
    with claimed(folder):
        anew = replace and corpus.resolve() != folder and (folder / MANIFEST).is_file()
        _check_previous(folder, corpus, entries, anew)
        old = None if anew else _previous_voice(folder, spoken, entries)
        description = description or (old.description if old else _description(corpus))
        rate = old.rate if old else _commonest_rate(entries)
        about = VoiceDetails(folder, folder.name, description, spoken, rate)
        longest = _LONGEST_OWN if corpus.resolve() == folder else LONGEST
        measures = _measure_all(entries, about, longest, realign, scheduler, notify, progress)
        if not measures:
            raise EntonaError("None of the recordings in {corpus} could be used.", corpus=corpus)
        _warn_of_lower_rate(measures, about, notify)
        record = cache_of(folder) / "ledger"
        before: _Ledger | None = load_value(record, stamp(folder / MANIFEST)) if old else None
        with (staged_anew if anew else staged)(folder) as staging:
            taken = {entry.name for entry in entries if origin_of(entry.name)[0] != entry.name}
            writer = VoiceAudioWriter(
                staging if anew else folder, staging, about.rate, taken, realign
            )
            files = _store_all(measures, writer, before, scheduler, progress)
            clips = [clip for each in measures.values() for clip in each.clips]
            rows = UnitTable.of(list(_recordings(measures, files)), clips, about.rate)
            drift = before.drift + _changes(before, files) if before else len(clips)
            if old and drift <= _MOST_DRIFT * len(clips) and has_trees_for(rows, old):
                learned = old.preferences, old.models
            else:
                learned, drift = learn(rows, clips, about), 0
            pruned = _pruned_rows(measures, spoken, restorations) if prune else np.empty(0, int)
            voice = indexed(about, rows, pruned, learned, old)
            save_index(voice, staging)
            table = [("file", "text", "domain"), *(each[:3] for each in voice.recordings)]
            write_csv(staging / TABLE, table, "\t")
            progress(1)
        store_value(record, stamp(folder / MANIFEST), _Ledger(files, drift))
        if corpus.resolve() != folder:
            record_origin(folder, corpus)
        return load_voice(folder)


def _included_entries(corpus: Path, notify: Notify) -> list[Entry]:
    excluded = {
        file for file, review in read_reviews(corpus).items() if review.status is Status.EXCLUDED
    }
    entries = read_corpus(corpus, notify)
    wanted = [e for e in entries if not excluded or file_key(corpus, e.audio) not in excluded]
    if not wanted:
        raise EntonaError(
            "Every recording in {corpus} is excluded; give some another status.", corpus=corpus
        )
    return wanted


def _check_previous(folder: Path, corpus: Path, entries: list[Entry], anew: bool) -> None:
    if anew and is_bundled(folder):
        raise EntonaError("{voice} came with Entona; build yours into a new folder.", voice=folder)
    if anew:
        check_outside(folder, [corpus, *(entry.audio for entry in entries)])
    elif holds_other_voice(folder, corpus, entries):
        raise EntonaError(
            "{voice} holds a voice that was built from other recordings than {corpus}; add "
            "--replace to delete it, or build into another folder.",
            voice=folder,
            corpus=corpus,
        )


def _previous_voice(folder: Path, language: Language, entries: list[Entry]) -> UnitVoice | None:
    """Return the voice to bring up to date: not one that is damaged or of another language."""
    with suppress(EntonaError):
        old = load_voice(folder)
        names = {recording.name for recording in old.recordings + old.retired}
        names |= {origin_of(name)[0] for name in names}
        if old.language.code == language.code and any(entry.name in names for entry in entries):
            return old
    return None


def _description(corpus: Path) -> str:
    with suppress(EntonaError):
        return load_voice(corpus).description
    return ""


def _commonest_rate(entries: list[Entry]) -> int:
    rates: Counter[int] = Counter()
    for entry in entries:
        with suppress(EntonaError):  # reported when it is measured
            rates[sample_rate(entry.audio)] += 1
    return max(rates, key=lambda rate: (rates[rate], rate), default=16_000)


def _warn_of_lower_rate(measures: Measures, about: VoiceDetails, notify: Notify) -> None:
    rates = Counter(each.rate for each in measures.values())
    [(usual, count)] = rates.most_common(1)
    if usual > about.rate and count > rates[about.rate]:
        notify(
            Message(
                "The voice stays at {rate} Hz for the sake of its projects; for one at {usual} "
                "Hz, build it into a new folder.",
                rate=about.rate,
                usual=usual,
            )
        )


def _measure_all(
    entries: list[Entry],
    about: VoiceDetails,
    longest: float,
    realign: bool,
    scheduler: str,
    notify: Notify,
    progress: Progress,
) -> Measures:
    language, rate = about.language, about.rate
    job = partial(measure, language=language, rate=rate, longest=longest, realign=realign)
    results = cached_results(
        f"measured {rate} {longest} {realign}", job, entries, language, scheduler
    )
    measures = {}
    progress(0)
    for done, (entry, result) in enumerate(zip(entries, results, strict=True), 1):
        if isinstance(result, EntonaError):
            notify(SkippedNotice("Skipped {name}: {reason}", name=entry.name, reason=result))
        else:
            measures[entry] = result
            for notice in result.notices:
                notify(Message("{name}: {notice}", name=entry.name, notice=notice))
        progress(_MEASURED * done / len(entries))
    return measures


def _changes(before: _Ledger, files: Files) -> int:
    return max(len(files.keys() - before.files.keys()), len(before.files.keys() - files.keys()))


def _store_all(
    measures: Measures,
    writer: VoiceAudioWriter,
    before: _Ledger | None,
    scheduler: str,
    progress: Progress,
) -> Files:
    known, files, jobs = before.files if before else {}, Files(), []
    for entry, each in measures.items():
        keys = [(entry.name, clip.key) for clip in each.clips]
        files |= {k: known[k] for k in keys if k in known and (writer.voice / known[k]).is_file()}
        if new := [clip for clip in each.clips if (entry.name, clip.key) not in files]:
            jobs.append((entry._replace(audio=entry.audio.absolute()), new))
    results = run_each(writer.store, jobs, scheduler, few=_FEW_TO_STORE)
    for done, ((entry, clips), stored) in enumerate(zip(jobs, results, strict=True), 1):
        files |= {(entry.name, clip.key): file for clip, file in zip(clips, stored, strict=True)}
        progress(_MEASURED + (_STORED - _MEASURED) * done / len(jobs))
    return files


def _recordings(measures: Measures, files: Files) -> Iterator[Recording]:
    for entry, each in measures.items():
        for clip in each.clips:
            file, text = files[entry.name, clip.key], clip.part.utterance.text
            yield Recording(file, text, entry.domain, clip.gain, len(clip.marks))


def _pruned_rows(measures: Measures, language: Language, restorations: Restorations) -> Ints:
    """Return the rows of both halves of each outlier that the user has not restored."""
    phones = {entry.name: each.phones for entry, each in measures.items()}
    indices = defaultdict(list)
    for outlier in outliers(phones, language, restorations):
        if not outlier.restored:
            indices[outlier.file].append(outlier.index)
    found, row = [], 0
    for entry, each in measures.items():
        for clip in each.clips:
            own = (2 * (index - clip.part.first) for index in indices[entry.name])
            found += [
                row + first + half
                for first in own
                if 0 <= first < len(clip.spans)
                for half in (0, 1)
            ]
            row += len(clip.spans)
    return np.array(found, int)
