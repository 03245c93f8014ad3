"""Statistics of a corpus: its diphones, and the duration, F0 and energy of its phones."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import chain, compress
from pathlib import Path
from typing import NamedTuple

import numpy as np

from engine.corpus.analysis_cache import cached_results
from engine.corpus.layouts.discovery import Entry
from engine.corpus.measures import (
    DURATION,
    ENERGY,
    PITCH,
    MeasuredPhones,
    measure_phones,
    measure_prosody,
)
from engine.corpus.recording_analysis import analyse_recording
from engine.formats.audio import open_audio
from engine.formats.tables import Cell, write_csv
from engine.speech.alphabets import IPA, Alphabet
from engine.speech.arrays import Floats, Ints
from engine.speech.audio import Audio
from engine.speech.curve import hertz
from engine.speech.errors import EntonaError, Message, Notify, Progress, SkippedNotice, ignore
from engine.text.language import Language

PAUSE_SIGN = "_"
PERCENTILES = (5, 25, 50, 75, 95)
RARE = 3  # a diphone with fewer examples leaves the voice little choice
_PAUSE_EDGE = 0.06  # seconds of a pause that belong to the diphone beside it
_PROSODY = ("start_s", "end_s", "duration_ms", "f0_hz", "energy_db")


class Measured(NamedTuple):
    """A recording's measured phones, the word of each, and (start, end, *prosody) per diphone."""

    phones: MeasuredPhones
    words: tuple[str, ...]
    diphones: Floats


@dataclass(frozen=True, eq=False)
class CorpusStats:
    """The measurements of a corpus's recordings, keyed by name, and their summaries."""

    recordings: dict[str, Measured]
    language: Language
    alphabet: Alphabet = IPA

    @property
    def symbols(self) -> tuple[str, ...]:
        """The symbols of the language's phones, with the pause first."""
        return self.language.phones.symbols

    @cached_property
    def names(self) -> dict[str, str]:
        """What each of the `symbols` is called in the `alphabet`, where two may share a name."""
        return {symbol: self.alphabet.name_of(symbol) or PAUSE_SIGN for symbol in self.symbols}

    @property
    def phones(self) -> dict[str, MeasuredPhones]:
        """The measured phones of each recording, in the form that pruning takes."""
        return {name: each.phones for name, each in self.recordings.items()}

    @property
    def spoken(self) -> int:
        """The number of phones, without the pauses."""
        return sum(int(np.count_nonzero(kinds)) for kinds in self._kinds)

    @cached_property
    def diphones(self) -> Ints:
        """How often the symbol of each row is followed by that of each column."""
        counts = np.zeros((len(self.symbols),) * 2, int)
        for kinds in self._kinds:
            np.add.at(counts, (kinds[:-1], kinds[1:]), 1)
        return counts

    def spreads(self, column: int) -> dict[str, Floats]:
        """Return the `PERCENTILES` of a measure for each phone that has it, in ms, Hz or dB."""
        kinds, values = np.concatenate(self._kinds), self._displayed[:, column]
        known = np.isfinite(values) & (kinds > 0)
        names = np.array(list(self.names.values()))
        return {
            str(names[kind]): np.percentile(
                values[known & (names == names[kind])[kinds]], PERCENTILES
            )
            for kind in np.unique(kinds[known])
            if column != PITCH or self.symbols[kind] in self.language.phones.voiced
        }

    def summary(self) -> dict[str, str]:
        spoken = np.concatenate(self._kinds) > 0
        seconds = self._displayed[:, DURATION] / 1000
        speech = seconds[spoken].sum()
        pitch = self._displayed[spoken & np.isfinite(self._displayed[:, PITCH]), PITCH]
        counts = self.diphones[self.diphones > 0]
        present = set(compress(self.names.values(), self.diphones.sum(0)))
        lacking = dict.fromkeys(name for name in self.names.values() if name not in present)
        low, middle, high = np.percentile(pitch, [5, 50, 95]) if len(pitch) else [np.nan] * 3
        return {
            "Recordings": f"{len(self.recordings):,}",
            "Length": Message(
                "{minutes:.1f} minutes, {speech:.1f} of speech",
                minutes=seconds.sum() / 60,
                speech=speech / 60,
            ),
            "Phones": Message(
                "{count:,}, {rate:.1f} a second", count=spoken.sum(), rate=spoken.sum() / speech
            ),
            "Missing phones": " ".join(lacking) or Message("none"),
            "Diphones": Message(
                "{count:,} of the {pairs:,} pairs of phones; {rare:,} have under {few} examples",
                count=len(counts),
                pairs=self.diphones.size - 1,
                rare=(counts < RARE).sum(),
                few=RARE,
            ),
            "F0": Message(
                "{middle:.0f} Hz, mostly {low:.0f} to {high:.0f}", middle=middle, low=low, high=high
            )
            if len(pitch)
            else Message("none"),
        }

    def write_phones(self, path: Path) -> None:
        """Write a CSV file with a row for each spoken phone."""
        headings = ("file", "word", "phone", "stress", *_PROSODY, "f1_hz", "f2_hz", "f3_hz")
        write_csv(path, chain([headings], self._phone_rows()))

    def write_diphones(self, path: Path) -> None:
        """Write a CSV file with a row for each diphone, from mid-phone to mid-phone."""
        write_csv(path, chain([("file", "left", "right", *_PROSODY)], self._diphone_rows()))

    def _phone_rows(self) -> Iterator[Sequence[Cell]]:
        for name, ((phones, edges, measures), words, _) in self.recordings.items():
            figures = _rounded(np.column_stack([edges[:-1], edges[1:], measures]))
            for phone, word, row in zip(phones, words, figures, strict=True):
                if phone.symbol:
                    yield name, word, self.names[phone.symbol], phone.stress, *row

    def _diphone_rows(self) -> Iterator[Sequence[Cell]]:
        for name, each in self.recordings.items():
            signs = [self.names[phone.symbol] for phone in each.phones.phones]
            for left, right, row in zip(signs, signs[1:], _rounded(each.diphones), strict=False):
                yield name, left, right, *row

    @cached_property
    def _kinds(self) -> list[Ints]:
        numbers = {symbol: number for number, symbol in enumerate(self.symbols)}
        phones = (each.phones.phones for each in self.recordings.values())
        return [np.array([numbers[phone.symbol] for phone in each]) for each in phones]

    @cached_property
    def _displayed(self) -> Floats:
        return _for_display(np.concatenate([m.phones.measures for m in self.recordings.values()]))


def corpus_stats(
    entries: Sequence[Entry],
    language: Language,
    notify: Notify = ignore,
    progress: Progress = ignore,
    scheduler: str = "",
    alphabet: Alphabet = IPA,
) -> CorpusStats:
    """Measure the entries of a corpus, reporting and skipping those that cannot be used."""
    find = partial(_measure, language=language)
    results = cached_results("measured", find, entries, language, scheduler)
    recordings = {}
    for done, (entry, found) in enumerate(zip(entries, results, strict=True), 1):
        if isinstance(found, EntonaError):
            notify(SkippedNotice("Skipped {name}: {reason}", name=entry.name, reason=found))
        else:
            recordings[entry.name] = found
        progress(done / len(entries))
    if not recordings:
        raise EntonaError("None of the recordings could be measured; `corpus check` tells why.")
    return CorpusStats(recordings, language, alphabet)


def _measure(entry: Entry, language: Language) -> Measured:
    found, audio = analyse_recording(entry, language), Audio.of(open_audio(entry.audio))
    phones, edges = tuple(each.phone for each in found.phones), found.edges
    words = found.utterance.words
    halves = np.diff(edges) / 2
    halves = np.where([bool(p.symbol) for p in phones], halves, np.minimum(halves, _PAUSE_EDGE))
    spans = np.column_stack([edges[1:-1] - halves[:-1], edges[1:-1] + halves[1:]])
    return Measured(
        MeasuredPhones(phones, edges, measure_phones(audio, edges, found.marks)),
        tuple(words[each.word].text if each.word >= 0 else "" for each in found.phones),
        np.column_stack([spans, measure_prosody(audio, spans, found.marks)]),
    )


def _for_display(measures: Floats) -> Floats:
    """Convert measures for display: seconds to milliseconds, and semitones to hertz."""
    columns = 1000 * measures[:, DURATION], hertz(measures[:, PITCH]), measures[:, ENERGY:]
    return np.column_stack(columns)


def _rounded(rows: Floats) -> list[list[float]]:
    """Convert rows of start, end and measures for display, rounded to a meaningful precision."""
    return list(
        np.column_stack([rows[:, :2].round(4), _for_display(rows[:, 2:]).round(1)]).tolist()
    )
