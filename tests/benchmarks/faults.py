"""Faults planted in copies of real recordings: python -m tests.benchmarks.faults [SET...]

A set is a corpus and its labels, such as timit:own. `bare` has no labels, `annotated` has Entona's
labels and marks, and `own` has the corpus's labels and Praat's marks. timit:own:1 is the first
half of the corpus, and timit:own:2 the rest.

The figures are the files in
which `corpus check` reports an error, those with an error or a warning, and those with --all.
"""

import argparse
import tempfile
import time
from collections import Counter
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
import parselmouth
from joblib import Parallel, delayed

from engine.alignment.labelling import label_from_transcript
from engine.analysis.acoustics import Acoustics
from engine.corpus.checks.check import check_corpus
from engine.corpus.checks.problems import Severity
from engine.corpus.checks.thresholds import DEFAULT_THRESHOLDS
from engine.corpus.layouts.discovery import label_paths, read_corpus
from engine.formats.audio import open_audio
from engine.formats.labels.sidecars import read_sidecars
from engine.speech.alphabets import alphabet_of
from engine.speech.audio import Audio, mono
from engine.speech.errors import EntonaError, ignore
from engine.speech.phones import Manner
from engine.speech.tiers import Labels, Span
from engine.text.language import load_language
from tests import faults
from tests.support import ROOT, SHARED

CORPORA = {
    "slt": (SHARED / "arctic-slt", "en"),
    "timit": (SHARED / "timit", "en"),
    "spanish": (SHARED / "spanish-prompts", "es-419"),
    "john": (ROOT / "resources" / "voices" / "john", "en"),
}
SETS = ("slt:own", "slt:annotated", "timit:own", "timit:annotated", "spanish:bare",
        "spanish:annotated", "john:own")  # fmt: skip
LONGEST = 15  # seconds


def copy_of(entry, labelling, code):
    audio = Audio.of(open_audio(entry.audio))
    copy = faults.Copy(mono(audio.samples).astype(float), audio.rate, entry.text)
    whole = Span(0, audio.duration)
    if labelling == "own":
        files = read_sidecars(label_paths(entry), entry.audio, ignore).labels
        labels = Labels(whole, tuple(t for _, file in files for t in file.content.tiers))
        sound = parselmouth.Sound(copy.samples, copy.rate)
        call = parselmouth.praat.call  # as a global it would be pickled for the workers, and fail
        pulses = call(sound, "To PointProcess (periodic, cc)", 75, 500)
        return replace(copy, labels=labels.within(whole), marks=call(pulses, "To Matrix").values[0])
    if labelling == "annotated":
        copy = replace(copy, marks=Acoustics(audio).marks(whole))
        try:
            labels = label_from_transcript(audio, entry.text, load_language(code), ignore)
        except EntonaError:
            return copy
        return replace(copy, labels=labels)
    return copy


def planters(copies, random):
    def swapped(copy, like):
        others = [other for other in copies if other.text.lower() != copy.text.lower()]
        nearest = min(others, key=lambda other: abs(len(other.samples) - len(copy.samples)))
        return replace(copy, text=(nearest if like else others[random.integers(len(others))]).text)

    def tier(milliseconds):
        return lambda copy: faults.tier_shifted(copy, random.choice([-1, 1]) * milliseconds / 1000)

    def some(count, milliseconds):
        return lambda copy: faults.boundaries_shifted(copy, milliseconds / 1000, count, random)

    def stretch(fault):
        def plant(copy):
            start = random.choice(copy.marks[: len(copy.marks) // 2])
            return fault(copy, (start, start + 0.3))

        return plant

    def in_vowel(fault):
        def plant(copy):
            tier = copy.labels.segments
            vowels = [alphabet_of(tier).manner(label) is Manner.VOWEL for label in tier.labels]
            index = int((np.diff(tier.edges) * vowels).argsort()[-random.integers(1, 4)])
            return fault(copy, index, tier[index].span)

        return plant

    found = {
        "swapped text": partial(swapped, like=False),
        "swapped text, like length": partial(swapped, like=True),
        "clipped by 3 dB": lambda copy: faults.clipped(copy, 1.41),
        "clipped, turned down": lambda copy: faults.clipped(copy, 2, 0.2),
        "empty": lambda copy: replace(
            copy, samples=(None, np.empty(0), 0 * copy.samples)[random.integers(3)]
        ),
    }
    if any(copy.labels for copy in copies):
        found |= {
            "tier by 25 ms": tier(25),
            "tier by 100 ms": tier(100),
            "10 boundaries by 40 ms": some(10, 40),
            "3 boundaries by 80 ms": some(3, 80),
            "1 boundary by 50 ms": some(1, 50),
            "doubled marks": faults.doubled,
            "halved marks": faults.halved,
            "doubled for 0.3 s": stretch(faults.doubled),
            "halved for 0.3 s": stretch(faults.halved),
            "long vowel labelled s": in_vowel(lambda copy, i, _: faults.relabelled(copy, i, "s")),
            "long vowel cut to 5 ms": in_vowel(lambda copy, i, _: faults.squeezed(copy, i, 0.005)),
            "long vowel unmarked": in_vowel(lambda copy, _, span: faults.unmarked(copy, span)),
            "1 mark added": in_vowel(lambda copy, _, span: faults.mark_added(copy, span.middle)),
        }
    return found


def plant(name, folder, untouched, each):
    corpus, labelling, *half = name.split(":")
    source, code = CORPORA[corpus]
    random = np.random.default_rng(0)
    entries = read_corpus(source, ignore)
    middle = len(entries) // 2
    entries = {"": entries, "1": entries[:middle], "2": entries[middle:]}["".join(half)]
    shuffled = (entries[i] for i in random.permutation(len(entries)))
    short = (e for e in shuffled if (s := open_audio(e.audio)).frames < LONGEST * s.rate)
    chosen = [entry for _, entry in zip(range(untouched), short, strict=False)]
    copies = Parallel(-1)(delayed(copy_of)(each, labelling=labelling, code=code) for each in chosen)
    for number, copy in enumerate(copies):
        copy.write(folder / "untouched" / str(number))
    sound = [copy for copy in copies if copy.labels or labelling == "bare"]
    for kind, fault in planters(copies, random).items():
        for number in random.permutation(len(sound))[:each]:
            fault(sound[number]).write(folder / kind / str(number))


def report(name, folder):
    started = time.perf_counter()
    language = load_language(CORPORA[name.split(":")[0]][1])
    problems = check_corpus(folder, language, DEFAULT_THRESHOLDS)
    totals = Counter(path.parent.name for path in sorted(folder.glob("*/*.wav")))
    print(f"{name}: {totals.total()} files checked in {time.perf_counter() - started:.0f} s")
    errors = [problem for problem in problems if problem.severity is Severity.ERROR]
    every = check_corpus(folder, language, replace(DEFAULT_THRESHOLDS, least_score=0))
    for kind, total in totals.items():
        own = [problem for problem in problems if problem.file.startswith(f"{kind}/")]
        named = Counter(str(problem.kind) for problem in own).most_common()
        files = (
            {p.file for p in each if p.file.startswith(f"{kind}/")} for each in (errors, own, every)
        )
        found = "".join(f"{len(each):4}" for each in files)
        print(f"  {kind:27}{found} of {total:<4}{', '.join(f'{n} {k}' for k, n in named)}")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sets", nargs="*", default=SETS)
    parser.add_argument("--untouched", type=int, default=80)
    parser.add_argument("--each", type=int, default=10, help="files with each kind of fault")
    parser.add_argument("--keep", type=Path, help="a folder for the copies, which are then reused")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        for name in options.sets:
            folder = (options.keep or Path(scratch)) / name.replace(":", "-")
            if not folder.exists():
                plant(name, folder, options.untouched, options.each)
            report(name, folder)


if __name__ == "__main__":
    main()
