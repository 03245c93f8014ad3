"""How well replaced words meet their neighbours, as Praat measures it.

    python -m tests.benchmarks.replacing VOICE RECORDING...

Each word of three letters or more is replaced by itself, so that the recording shows what the
step in F0 and level across each join should be, and then by another word. Units of the
recording itself are not used. Each recording needs its labels or transcript beside it, as those
in a voice's folder have.
"""

import sys
import time
from functools import partial
from pathlib import Path

import numpy as np
import parselmouth

from engine.document.edited_sentence import EditedSentence
from engine.document.model import Sentence
from engine.edits.clips.recording_times import heard_span
from engine.edits.labels.opening import open_recording
from engine.edits.words import matching
from engine.edits.words.replacing import replace_words
from engine.speech.audio import Audio
from engine.speech.errors import ignore
from engine.synthesis.unit_selection.select import select_units
from engine.synthesis.unit_selection.voice.store import load_voice

OTHERS = ("yellow", "morning", "seven", "window", "rain", "eleven", "table", "old man")
REACH = 0.015  # seconds on each side of a join


def steps(samples, rate, times):
    """A row of semitones and decibels for each join."""
    sound = parselmouth.Sound(samples.mean(1).astype(float), rate)
    pitch, level = sound.to_pitch_ac(0.0025, 60), sound.to_intensity(120, 0.0025)
    return [
        (
            12 * np.log2(pitch.get_value_at_time(t + REACH) / pitch.get_value_at_time(t - REACH)),
            level.get_value(t + REACH) - level.get_value(t - REACH),
        )
        for t in times
    ]


def main(voice, *paths):
    voice = load_voice(voice)
    found = {"recorded": [], "same word": [], "other word": []}
    exact, seconds = [], []
    for path in paths:
        take = EditedSentence(Sentence(open_recording(Path(path), ignore)))
        own = [r.name for r in voice.recordings if voice.folder / r.file == Path(path).resolve()]
        rows = np.flatnonzero([voice.recordings[n].name in own for n in voice.units["recording"]])
        matching.select_units = partial(select_units, bans=voice.units_at(rows))
        old, words, rate = Audio.of(take.sound).samples, take.labels.words, take.rate
        for index, word in enumerate(words):
            if len(word.label) < 3:
                continue
            joined = ~np.r_[True, words.pauses, True][[index, index + 2]]
            found["recorded"] += steps(old, rate, np.array(word.span)[joined])
            for kind, text in (
                ("same word", word.label),
                ("other word", OTHERS[len(exact) // 2 % 8]),
            ):
                began = time.process_time()
                result = replace_words(take, word.span, text, voice, ignore)
                new = Audio.of(result.sound).samples
                seconds.append(time.process_time() - began)
                (made,) = (c.replacement for c in result.sentence.source.clips if c.replacement)
                gone = made.recipe.frames
                around = new[: gone.start], new[gone.stop + made.growth :]
                exact.append(
                    all(map(np.array_equal, around, (old[: gone.start], old[gone.stop :])))
                )
                heard = heard_span(result, take.sentence.source, word.span)
                found[kind] += steps(new, rate, np.array(heard)[joined])
    print(f"{sum(exact)} of {len(exact)} exact outside; {1000 * np.median(seconds):.0f} ms each")
    found["same − rec."] = np.subtract(found["same word"], found["recorded"])
    for kind, rows in found.items():
        pitch, level = (c[np.isfinite(c)] for c in np.abs(rows).T)
        print(
            f"{kind:11}  F0 step: median {np.median(pitch):.2f}, 90th percentile "
            f"{np.percentile(pitch, 90):.2f} st ({len(pitch)} joins); level step: "
            f"{np.median(level):.1f}, {np.percentile(level, 90):.1f} dB ({len(level)})"
        )


if __name__ == "__main__":
    main(*sys.argv[1:])
