"""Alignment of untidy recordings, beside PocketSphinx.

    python -m tests.benchmarks.untidy TIMIT [cases] [hour]

TIMIT is a folder of that corpus's .wav and .wrd files, such as the sample in NLTK's data.
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import pocketsphinx
import soundfile
from scipy.signal import fftconvolve

from engine.alignment.labelling import label_from_transcript
from engine.speech.errors import EntonaError, ignore
from engine.speech.mismatches import mismatches_in
from engine.speech.tiers import Interval
from engine.text.language import load_language
from tests.interviews import Spoken, take_of, words_in
from tests.recognition_support import applause, music
from tests.support import RATE

LEVEL = 0.05


def read_sentences(folder):
    """Speakers take turns. The two sentences that all of them say are left out."""
    for path in sorted(folder.rglob("s[ix]*.wav"), key=lambda path: path.stem[::-1]):
        samples, rows = soundfile.read(path)[0], path.with_suffix(".wrd").read_text().splitlines()
        words = [Interval(int(a) / RATE, int(b) / RATE, w) for a, b, w in map(str.split, rows)]
        yield Spoken(LEVEL * samples / samples.std(), words)


def text_of(sentence):
    return " ".join(word.label for word in sentence.words).capitalize() + "."


def entona(sound, lines):
    try:
        labels = label_from_transcript(sound, "\n".join(lines), load_language("en"), ignore)
    except EntonaError:
        return [], 0
    return words_in(labels.words), len(mismatches_in(labels))


def sphinx(sound, lines):
    """It takes no word that its dictionary lacks, so those are left out."""
    decoder = pocketsphinx.Decoder(lm=None, bestpath=False, loglevel="FATAL")
    words = " ".join(lines).lower().replace(".", "").split()
    decoder.set_align_text(" ".join(filter(decoder.lookup_word, words)))
    decoder.start_utt()
    decoder.process_raw((sound.samples.clip(-1, 1) * 32767).astype("<i2").tobytes(), full_utt=True)
    decoder.end_utt()
    return [
        Interval(s.start_frame / 100 + 0.008, s.end_frame / 100 + 0.018, s.word.partition("(")[0])
        for s in decoder.seg() or ()
        if s.word[0] not in "<[("
    ]


def score(found, written, said):
    """The share of the words in both that are within 100 ms, and of words that nobody said."""
    placed = sum(
        any(w.label == f.label and np.abs(np.subtract(w.span, f.span)).max() <= 0.1 for f in found)
        for w in written
    )
    real = sum(
        any(w.label == f.label and w.start < f.end + 0.1 and f.start < w.end + 0.1 for w in said)
        for f in found
    )
    return (
        f"{placed / len(written):4.0%} placed, {(len(found) - real) / len(written):5.1%} invented"
    )


def cases(pool):
    talk, spare = pool[-20:], pool[:-20]
    lines, others = list(map(text_of, talk)), list(map(text_of, spare))
    room = np.random.default_rng(0).normal(size=RATE // 2) * np.logspace(0, -2.5, RATE // 2)
    room = np.r_[1, room / np.linalg.norm(room)]
    starts = [s.samples[: round(s.words[2].end * RATE)] for s in talk]
    again = [part for i, s in enumerate(talk) for part in ([starts[i], s] if i % 4 else [s])]
    echoing = [Spoken(fftconvolve(s.samples, room)[: len(s.samples)], s.words) for s in talk]
    quiet = [Spoken(s.samples / (10 if i % 2 else 1), s.words) for i, s in enumerate(talk)]
    for name, parts, text, below in (
        ("tidy", talk, lines, 40),
        ("3 unwritten sentences", [spare[0], *talk[:9], *spare[1:3], *talk[9:]], lines, 40),
        ("3 unsaid sentences", talk, [others[0], *lines[:9], *others[1:3], *lines[9:]], 40),
        (
            "a minute of each, in one place",
            [*talk[:9], *spare[:20], *talk[9:]],
            [*lines[:9], *others[20:], *lines[9:]],
            40,
        ),
        ("15 false starts", again, lines, 40),
        ("music and applause", [music(8), *talk[:9], applause(5), *talk[9:]], lines, 40),
        ("every other sentence 20 dB quieter", quiet, lines, 50),
        ("reverberation of 0.6 s", echoing, lines, 40),
        ("white noise 15 dB down", talk, lines, 15),
        ("white noise 5 dB down", talk, lines, 5),
    ):
        take = take_of(*parts, pause=0.5, noise=LEVEL * 10 ** (-below / 20))
        said = [word for words in take.words for word in words]
        in_text = [isinstance(part, Spoken) and text_of(part) in text for part in parts]
        written = [
            w for words, kept in zip(take.words, in_text, strict=True) if kept for w in words
        ]
        found, doubts = entona(take.sound, text)
        theirs = score(sphinx(take.sound, text), written, said)
        print(f"{name}: {score(found, written, said)}, {doubts} doubts; PocketSphinx {theirs}")


def write_interview(pool, path, minutes):
    """4% of the sentences are unwritten, 3% are unsaid, and there is music now and then."""
    random, lines, now = np.random.default_rng(0), ["An interview"], 0.0
    with soundfile.SoundFile(path, "w", RATE, 1) as file:
        while now < 60 * minutes:
            start, turn = int(now), []
            for index in random.integers(len(pool), size=3):
                luck = random.random()
                parts = [pool[index]] * (luck > 0.03) + [music(10)] * (luck > 0.99)
                if not 0.03 < luck < 0.07:
                    turn.append(text_of(pool[index]) + " [laughs]" * (luck > 0.95))
                if parts:
                    file.write(take_of(*parts).sound.samples)
                now = file.frames / RATE
            clock = f"{start // 3600:02}:{start // 60 % 60:02}:{start % 60:02}"
            lines.append(f"[{clock}] SPEAKER {len(lines) % 2 + 1}: {' '.join(turn)}")
    path.with_suffix(".txt").write_text("\n".join(lines))
    return now


def memory_of(pid):
    """Megabytes resident in a process and its descendants. It needs Linux."""
    try:
        pages = int(Path(f"/proc/{pid}/statm").read_text().split()[1])
        lists = [each.read_text() for each in Path(f"/proc/{pid}/task").glob("*/children")]
    except OSError:
        return 0
    return pages * os.sysconf("SC_PAGESIZE") / 1e6 + sum(map(memory_of, " ".join(lists).split()))


def hour(pool):
    take = take_of(*pool[:20])
    started = time.perf_counter()
    sphinx(take.sound, list(map(text_of, pool[:20])))
    speed = take.sound.duration / (time.perf_counter() - started)
    print(f"PocketSphinx, words only, on a tidy minute: {speed:.0f} times real time")
    with tempfile.TemporaryDirectory() as folder:
        for minutes in (6, 60):
            seconds = write_interview(pool, path := Path(folder, f"{minutes}.wav"), minutes)
            command = [sys.executable, "-m", "editor", "annotate", path, "-o", folder]
            started, peak = time.perf_counter(), 0
            with subprocess.Popen(command, stderr=subprocess.DEVNULL) as process:
                while process.poll() is None:
                    peak = max(peak, memory_of(process.pid))
                    time.sleep(0.05)
            took = time.perf_counter() - started
            assert process.returncode == 0
            print(
                f"{minutes} min: {took:.1f} s, {seconds / took:.0f} times real time, {peak:.0f} MB"
            )


if __name__ == "__main__":
    sentences = list(read_sentences(Path(sys.argv[1])))
    for name in sys.argv[2:] or ("cases", "hour"):
        {"cases": cases, "hour": hour}[name](sentences)
