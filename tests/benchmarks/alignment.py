"""Alignment beside plain PocketSphinx: python -m tests.benchmarks.alignment [PART...]

The parts are accuracy, mismatch and confidence. Speeds are by CPU time. It needs TIMIT, and
`mismatch` three more corpora; tests/benchmarks/README.md says where to get them.
"""

import sys
import time
from itertools import pairwise

import numpy as np
import pocketsphinx
from scipy.sparse import csr_array
from scipy.sparse.csgraph import maximum_bipartite_matching

from engine.alignment.labelling import label_from_transcript
from engine.corpus.layouts.discovery import read_corpus
from engine.formats.audio import open_audio
from engine.speech.audio import Audio, Excerpt
from engine.speech.errors import EntonaError, ignore
from engine.speech.mismatches import mismatches_in
from engine.text.language import load_language
from tests.support import RATE, SHARED

CLOSURE_BEFORE = {stop: f"{stop}cl" for stop in "ptkbdg"} | {"ch": "tcl", "jh": "dcl"}


def timit_labels(path):
    """Return the start, end (in seconds) and label of each line of a .phn or .wrd file."""
    table = np.loadtxt(path, dtype="i8,i8,O", comments=None, ndmin=1)
    return [(first / RATE, last / RATE, name) for first, last, name in table.tolist()]


PATHS = sorted((SHARED / "timit").glob("*/*.wav"))
if not PATHS:
    sys.exit(f"{SHARED / 'timit'} has no recordings. See tests/benchmarks/README.md.")
WORDS = [timit_labels(path.with_suffix(".wrd")) for path in PATHS]
TIMIT = [
    (Audio.of(open_audio(path)), " ".join(word for *_, word in words))
    for path, words in zip(PATHS, WORDS, strict=True)
]


def reference_boundaries(phones):
    """Return the times between TIMIT's phones, except those between a closure and its release."""
    return [
        edge
        for (*_, before), (edge, _, after) in pairwise(phones)
        if before != CLOSURE_BEFORE.get(after)
    ]


def paired_boundaries(reference, found, tolerance):
    """Count the pairs of boundaries within `tolerance` seconds, using each boundary only once."""
    near = np.abs(np.subtract.outer(reference, found)) <= tolerance
    return np.count_nonzero(maximum_bipartite_matching(csr_array(near)) >= 0)


def label(sound, text, language="en"):
    return label_from_transcript(sound, text, load_language(language), ignore)


def refused(sound, text, language="en"):
    try:
        label(sound, text, language)
    except EntonaError:
        return True
    return False


def reported(sound, text, language="en"):
    """Whether it is refused, or has a place to check."""
    try:
        return bool(mismatches_in(label(sound, text, language)))
    except EntonaError:
        return True


def boundaries(labels):
    return labels.segments.edges[1:-1], [word[:2] for word in labels.words.spoken()]


def plain_pocketsphinx(decoder, audio, text):
    """None where it fails, as on a word that its dictionary lacks."""

    def listen():
        decoder.start_utt()
        decoder.process_raw((audio.samples * 32767).astype("<i2").tobytes(), full_utt=True)
        decoder.end_utt()

    try:
        decoder.set_align_text(text)
        listen()
        decoder.set_alignment()
        listen()
    except RuntimeError:
        return None
    phones, words = [], []
    for word in decoder.get_alignment():
        phones += [phone.start / 100 for phone in word]
        if word.name[0] not in "<[":
            words.append((word.start / 100, (word.start + word.duration) / 100))
    delay = 0.008  # to the middle of its window, which scores better than its times as they come
    return (
        (np.add(phones[1:], delay), np.add(words, delay))
        if len(words) == len(text.split())
        else None
    )


def report(name, results, started):
    speed = sum(audio.duration for audio, _ in TIMIT) / (time.process_time() - started)
    matched, total, errors = np.zeros(2), 0, []
    for result, path, words in zip(results, PATHS, WORDS, strict=True):
        if result:
            truth = reference_boundaries(timit_labels(path.with_suffix(".phn")))
            matched += [paired_boundaries(truth, result[0], t) for t in (0.02, 0.01)]
            total += len(truth) + len(result[0])
            errors.extend(np.abs(np.subtract(result[1], [word[:2] for word in words])))
    print(
        f"{name}: {sum(map(bool, results))} of {len(results)} aligned, F1 at 20 and 10 ms "
        f"{(2 * matched / total).round(3)}, words {1000 * np.mean(errors):.1f} ms, {speed:.0f}×"
    )


def accuracy():
    started = time.process_time()
    decoder = pocketsphinx.Decoder(lm=None, bestpath=False, loglevel="FATAL")
    report("PocketSphinx", [plain_pocketsphinx(decoder, *item) for item in TIMIT], started)
    started = time.process_time()
    first = [label(*item) for item in TIMIT]
    report("Entona", list(map(boundaries, first)), started)


def mismatch():
    sets = [("timit", "en", TIMIT)]
    for name, code in (("arctic-slt", "en"), ("spanish-prompts", "es"), ("catalan-prompts", "ca")):
        entries = read_corpus(SHARED / name, ignore)[:500]
        step = 5 if code == "en" else 1
        sets.append((name, code, [(open_audio(e.audio), e.text) for e in entries[::step]]))
    for name, code, items in sets:
        own = [text for sound, text in items if refused(sound, text, code)]
        print(f"{name}: own text refused {len(own)} of {len(items)}", [text[:30] for text in own])
        print(f"  refused or doubted {sum(reported(sound, text, code) for sound, text in items)}")
        # A wrong text is of about the right length, and of a sentence rather than a word or two.
        by_text = {text: sound for sound, text in items if len(text.split()) >= 4}
        texts = sorted(by_text, key=len)
        pairs = [(by_text[a], a.split(), b) for a, b in zip(texts[:-3], texts[3:], strict=True)]
        pairs = pairs[:: max(len(pairs) // 30, 1)]
        other = sum(refused(sound, text, code) for sound, _, text in pairs)
        half = sum(reported(sound, " ".join(w[: len(w) // 2]), code) for sound, w, _ in pairs)
        print(f"  of {len(pairs)}: another's text refused {other}, half its text reported {half}")
        print(f"  another's text reported {sum(reported(s, text, code) for s, _, text in pairs)}")
    random, count = np.random.default_rng(0), 0
    for (audio, _), words in zip(TIMIT, WORDS, strict=True):
        for size in (1, 2):
            part = words[random.integers(len(words) - 1) :][:size]
            excerpt = Excerpt(audio, round(part[0][0] * RATE), round(part[-1][1] * RATE))
            count += refused(excerpt, " ".join(word for *_, word in part))
    print(f"one or two words cut from timit: own text refused {count} of {2 * len(TIMIT)}")


def confidence():
    random, outcomes = np.random.default_rng(0), []
    vocabulary = sorted({word for _, text in TIMIT for word in text.split()})
    for audio, text in TIMIT:
        words = text.split()
        index = random.integers(len(words))
        alike = [w for w in vocabulary if len(w) == len(words[index]) and w != words[index]]
        words[index] = random.choice(alike or vocabulary)
        try:
            labels = label(audio, " ".join(words))
        except EntonaError:
            outcomes.append("refused")
            continue
        if len(labels.words.spoken()) < len(words):
            outcomes.append("left out, as a doubt")
            continue
        worst = labels.segments[labels.segments.confidence.argmin()].span.middle
        wrong = labels.words.spoken()[index]
        outcomes.append("least sure there" if wrong.start < worst < wrong.end else "elsewhere")
    print("one word replaced:", {each: outcomes.count(each) for each in sorted(set(outcomes))})


if __name__ == "__main__":
    parts = {part.__name__: part for part in (accuracy, mismatch, confidence)}
    for name in sys.argv[1:] or parts:
        parts[name]()
