"""Training the aligner: python -m tests.benchmarks.training [PART...]

`corrections` needs TIMIT, `flat` ARCTIC slt and `spanish` the Spanish prompts;
tests/benchmarks/README.md says where to get them. All work is done in this process, on copies, and
times are CPU time.
"""

import os
import random
import shutil
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

from engine.alignment.labelling import label_from_transcript
from engine.alignment.written_text import read_words, variants_of
from engine.corpus.layouts.discovery import read_corpus
from engine.corpus.layouts.status import Review, Status, save_reviews
from engine.corpus.phone_names import read_phones
from engine.corpus.training.adaptation import settled_language
from engine.formats.audio import open_audio, seconds_in
from engine.formats.labels.annotations import write_annotation
from engine.formats.labels.sidecars import files_beside
from engine.project.corpus_training import train_corpus
from engine.speech.errors import EntonaError, ignore
from engine.speech.tiers import Interval, IntervalTier, Labels
from engine.text.language import load_language
from tests.benchmarks.alignment import (
    PATHS,
    TIMIT,
    WORDS,
    paired_boundaries,
    reference_boundaries,
    timit_labels,
)
from tests.support import SHARED

ENGLISH = load_language("en")


def made_up_names(language):
    """Give each phone a name that says nothing of its sound."""
    symbols = random.Random(0).sample(language.phones.symbols[1:], len(language.phones.symbols) - 1)
    return {symbol: f"ph{number}" for number, symbol in enumerate(symbols, 10)} | {"": ""}


def write_dictionary(path, texts, language):
    names, lines = made_up_names(language), {}
    for text in texts:
        written = read_words(text, language, ignore)
        for word, variants in zip(written.words, variants_of(written, language), strict=True):
            for phones in variants:
                lines[f"{word.text.lower()}\t{' '.join(names[p.symbol] for p in phones)}\n"] = 0
    path.write_text("".join(lines), "utf-8")
    return path


def trained(folder, code, dictionary):
    """Train as `corpus train` does, and return the seconds until there were models, and in all."""
    started, marks = time.process_time(), []

    def progress(done):
        marks.extend([time.process_time() - started] * (done <= 0.5))

    train_corpus(folder, settled_language(folder, code, dictionary), ignore, progress)
    return marks[-1], time.process_time() - started


def timit_scores(found):
    """Score the labels of some TIMIT sentences, given by index, against its makers'."""
    matched, total, phones, words = np.zeros(2), 0, [], []
    for index, labels in found.items():
        truth = reference_boundaries(timit_labels(PATHS[index].with_suffix(".phn")))
        edges = labels.segments.edges[1:-1]
        matched += [paired_boundaries(truth, edges, tolerance) for tolerance in (0.02, 0.01)]
        total += len(truth) + len(edges)
        phones.extend(np.abs(np.subtract.outer(truth, edges)).min(1))
        spans = [word.span for word in labels.words.spoken()]
        words.extend(np.abs(np.subtract(spans, [word[:2] for word in WORDS[index]])))
    return [*(2 * matched / total), 1000 * np.mean(phones), 1000 * np.mean(words)]


def timit_corpus(folder, corrected, is_made_up):
    """Copy TIMIT without its labels, but for the `corrected` sentences, which are checked."""
    audio = [folder / f"{path.parent.name}_{path.name}" for path in PATHS]
    for index, path in enumerate(PATHS):
        shutil.copyfile(path, audio[index])
        audio[index].with_suffix(".txt").write_text(TIMIT[index][1])
    for index in corrected:
        labels = files_beside(PATHS[index], ignore).tiers
        if is_made_up:
            names, heard = made_up_names(ENGLISH), read_phones(labels.phones, ENGLISH.phones)
            phones = (Interval(each.start, each.end, names[each.phone.symbol]) for each in heard)
            tiers = labels.words, IntervalTier.of("phones", phones, labels.span)
            labels = Labels(labels.span, tiers)
        write_annotation(audio[index].with_suffix(".TextGrid"), labels, ignore)
    save_reviews(folder, {audio[index].name: Review(Status.CHECKED) for index in corrected})
    return audio


def corrections():
    """Each speaker's ten sentences are the corrected ones in turn, and the others' are scored.

    The two sentences that all speakers read are not scored.
    """
    speakers = [range(first, first + 10) for first in range(0, len(PATHS), 10)]
    scored = [
        [i for i, path in enumerate(PATHS) if i not in own and not path.stem.startswith("sa")]
        for own in speakers
    ]

    def run(corrected, is_made_up):
        with tempfile.TemporaryDirectory() as name:
            audio, texts = timit_corpus(Path(name), corrected, is_made_up), [t for _, t in TIMIT]
            path = write_dictionary(Path(name, "a.dict"), texts, ENGLISH) if is_made_up else None
            seconds = trained(Path(name), "en", path)
            return [files_beside(each, ignore).tiers for each in audio], seconds

    def report(title, runs):
        pairs = zip(runs, scored, strict=True)
        rows = np.array([timit_scores({i: found[i] for i in own}) for (found, _), own in pairs])
        print(title, rows.mean(0).round(3), "seconds", np.mean([s for _, s in runs], 0).round(1))
        print("  phone error by fold", rows[:, 2].round(1))

    print("F1 at 20 and 10 ms, ms to the nearest phone boundary, ms of word edges")
    plain = [label_from_transcript(*item, ENGLISH, ignore) for item in TIMIT]
    report("English model", [(plain, (0, 0))] * len(speakers))
    for title, is_made_up in (("English model", False), ("Made-up names", True)):
        report(f"{title}, trained", [run((), is_made_up)] * len(speakers))
        report(f"{title}, ten corrected", [run(own, is_made_up) for own in speakers])


def from_made_up_names(corpus, code, minutes):
    """Compare word edges from made-up phone names with the English model's, on so much speech."""
    language, entries, seconds = load_language(code), [], 0
    for entry in read_corpus(corpus, ignore):
        if seconds < 60 * minutes:
            try:
                labels = label_from_transcript(
                    open_audio(entry.audio), entry.text, language, ignore
                )
            except EntonaError:
                continue
            entries.append((entry, labels.words.spoken()))
            seconds += seconds_in(entry.audio)
    with tempfile.TemporaryDirectory() as name:
        copies = [Path(name, f"{i}{each.audio.suffix}") for i, (each, _) in enumerate(entries)]
        for (entry, _), copy in zip(entries, copies, strict=True):
            shutil.copyfile(entry.audio, copy)
            copy.with_suffix(".txt").write_text(entry.text, "utf-8")
        path = write_dictionary(Path(name, "a.dict"), [e.text for e, _ in entries], language)
        training, in_all = trained(Path(name), code, path)
        errors = []
        for (_, expected), copy in zip(entries, copies, strict=True):
            words = files_beside(copy, ignore).tiers.words
            found = words.spoken() if words else []
            if len(found) == len(expected):
                errors.extend(
                    np.abs(np.subtract(*([w.span for w in t] for t in (found, expected))))
                )
            else:  # all its edges count as wrong
                errors.extend(np.full((len(expected), 2), np.inf))
    print(
        f"{corpus.name}, {seconds / 60:.1f} minutes in {len(entries)} files: "
        f"{np.mean(np.less_equal(errors, 0.05)):.1%} of {np.size(errors):,} word edges within "
        f"50 ms, {np.mean(np.less_equal(errors, 0.02)):.1%} within 20 ms; {training:.0f} s to "
        f"train, {in_all:.0f} s with aligning"
    )


def flat():
    for minutes in (0.5, 2, 50):
        from_made_up_names(SHARED / "arctic-slt", "en", minutes)


def spanish():
    from_made_up_names(SHARED / "spanish-prompts", "es-419", 30)


if __name__ == "__main__":
    os.environ["LOKY_MAX_CPU_COUNT"] = "1"
    parts = {part.__name__: part for part in (corrections, flat, spanish)}
    for name in sys.argv[1:] or parts:
        parts[name]()
