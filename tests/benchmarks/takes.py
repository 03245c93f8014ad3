"""How well swapped takes meet their neighbours, and how long a speaker's own voice takes to build.

    python -m tests.benchmarks.takes joins RECORDING...
    python -m tests.benchmarks.takes voice RECORDING
    python -m tests.benchmarks.takes speakers RECORDING...

`joins` swaps the first take that is offered for up to 100 words of three letters or more, and
compares the steps in F0 and level at the joins with the recording's own, as Praat measures them.
`speakers` counts the pairs that are taken for one speaker, given a folder for each.
Each recording needs its labels or transcript beside it.
"""

import sys
import time
from itertools import combinations
from pathlib import Path

import numpy as np

from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document, Sentence
from engine.edits.clips.sentences import in_sentences
from engine.edits.labels.opening import open_recording
from engine.edits.words.finding_takes import find_takes
from engine.edits.words.own_voice import own_voice
from engine.edits.words.speakers import speakers_of
from engine.edits.words.swapping import swap_take
from engine.speech.audio import Audio
from engine.speech.errors import ignore
from engine.text.language import load_language
from tests.benchmarks.replacing import steps

MOST_SWAPS = 100


def joins(recordings):
    document = in_sentences(Document(tuple(map(Sentence, recordings))))
    sentences = [EditedSentence(each) for each in document.sentences]
    words = [(s, i) for s in sentences for i, w in enumerate(s.labels.words) if len(w.label) > 2]
    found, swaps = {"recorded": [], "unmatched": [], "matched": []}, 0
    for number in np.random.default_rng(0).permutation(len(words)):
        edited, index = words[number]
        tier = edited.labels.words
        span, joined = tier[index].span, ~np.r_[True, tier.pauses, True][[index, index + 2]]
        if tier.pauses[index] or not (takes := find_takes(edited, span, recordings)):
            continue
        for kind, (result, place) in {
            "recorded": (edited, span),
            "unmatched": swap_take(edited, span, takes[0], matched=False),
            "matched": swap_take(edited, span, takes[0]),
        }.items():
            samples = Audio.of(result.sound).samples
            found[kind] += steps(samples, result.rate, np.array(place)[joined])
        if (swaps := swaps + 1) == MOST_SWAPS:
            break
    for kind in ("unmatched", "matched"):
        found[f"{kind} − rec."] = np.subtract(found[kind], found["recorded"])
    print(f"{swaps} swaps; median and 90th percentile")
    for kind, rows in found.items():
        pitch, level = (c[np.isfinite(c)] for c in np.abs(rows).T)
        print(
            f"{kind:17} F0 {np.median(pitch):.2f}, {np.percentile(pitch, 90):.2f} st "
            f"({len(pitch)} joins); level {np.median(level):.1f}, "
            f"{np.percentile(level, 90):.1f} dB ({len(level)})"
        )


def voice(recordings):
    speaker, language = speakers_of(recordings)[0], load_language("en")
    for when, others in (("first", []), ("unchanged", recordings)):
        began = time.process_time()
        built = own_voice(speaker, others, language)
        print(f"{when}: {time.process_time() - began:.2f} s of processor time")
    print(f"{60 * built.minutes:.0f} s of speech, {len(built.phones) - 1} phones")


def speakers(recordings):
    found = {True: [], False: []}
    for a, b in combinations(speakers_of(recordings), 2):
        found[a.recording.path.parent == b.recording.path.parent].append(a.is_same_as(b))
    for is_same, answers in found.items():
        print(f"{'one speaker' if is_same else 'two speakers'}: {sum(answers)} of {len(answers)}")


if __name__ == "__main__":
    opened = [open_recording(Path(path), ignore) for path in sys.argv[2:]]
    {"joins": joins, "voice": voice, "speakers": speakers}[sys.argv[1]](opened)
