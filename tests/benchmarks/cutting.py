"""What editing a long recording as text costs, in the real window. Linux only.

    python -m tests.benchmarks.cutting RECORDING

RECORDING needs its words beside it, as `entona annotate` writes them. The peer is Praat, which cuts
a word by joining what lies on each side of it.
"""

import gc
import multiprocessing
import os
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from editor.playback import player
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document, Sentence
from engine.document.selection import Selection
from engine.edits.clips.dividing import assembled, divided
from engine.edits.labels import tiers
from engine.edits.labels.opening import open_recording
from engine.export.mix import Mix
from engine.project.project_file import load_project, save_project
from engine.speech.errors import ignore
from tests.benchmarks.window import Bench, Stopwatch, peak_megabytes

TRIALS = 30


def select_a_word(bench, random):
    session = bench.w.session
    index = int(random.integers(len(session.document.sentences)))
    words = [w for w in session.document.sentences[index].source.words if w.removed_in is None]
    session.seek(Selection(index, words[int(random.integers(len(words)))].span))
    looking = time.perf_counter() + 0.4  # the least that a person takes to reach the key
    bench.until(lambda: time.perf_counter() > looking)


def delete_words(bench, name):
    random, waits = np.random.default_rng(1), []
    for _ in range(TRIALS):
        select_a_word(bench, random)
        bench.w.timeline.setFocus()
        pressed = time.perf_counter()
        QTest.keyClick(bench.w.timeline, Qt.Key.Key_Delete)
        bench.until(lambda pressed=pressed: Stopwatch.ready_at > pressed)
        waits.append(1000 * (Stopwatch.ready_at - pressed))
    print(f"  {name}: sound {np.median(waits):.0f} ms after Delete, {max(waits):.0f} at worst")


def correct_boundaries(bench):
    session, waits = bench.w.session, []
    session.set_mode(labels=True)
    for share in np.linspace(0.1, 0.9, 9):
        source = session.state.recording
        edge = source.tiers[1].edges[int(share * len(source.tiers[1]))]
        moved = EditedSentence(Sentence(tiers.move(source, 1, edge, edge + 0.005)[0]))
        began = time.perf_counter()
        session.commit_sentence("Move", moved, session.span, session.span)
        bench.application.processEvents()
        waits.append(1000 * (time.perf_counter() - began))
    print(f"  a corrected boundary is in every sentence after {np.median(waits):.0f} ms")


def praat_milliseconds(recording):
    import parselmouth

    sound = parselmouth.Sound(str(recording))
    began, middle = time.perf_counter(), sound.duration / 2
    sound.concatenate([sound.extract_part(0, middle), sound.extract_part(middle + 0.3)])
    return 1000 * (time.perf_counter() - began)


def reopened_megabytes(project):
    """The peak memory of a new process that opens a project, and reads all its sound and words."""
    sentences = load_project(project).sentences
    assert all(sentence.source.words is not None for sentence in sentences)
    for _ in Mix.of(sentences).blocks():
        pass
    return peak_megabytes(os.getpid())


def in_new_process(function, *arguments):
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        return pool.apply(function, arguments)


def memory(recording, scratch):
    whole = Sentence(open_recording(recording, ignore))
    edited = EditedSentence(whole)
    for count in (1, 50):
        groups = divided(edited, np.linspace(*edited.span, count + 1)[1:-1].tolist())
        save_project(Document(tuple(assembled(g, whole) for g in groups)), scratch / "p.entona")
        used = in_new_process(reopened_megabytes, scratch / "p.entona")
        print(f"  in {count} parts: {used:.0f} MB")


def main(recording, scratch):
    gc.disable()
    player.Stream = Stopwatch
    bench = Bench()
    session, began = bench.w.session, time.perf_counter()
    bench.w.project.open(recording)
    bench.until(lambda: session.edited)
    sentences = session.document.sentences
    print(
        f"{len(sentences)} sentences, {sum(len(each.source.words) for each in sentences)} words, "
        f"shown after {time.perf_counter() - began:.1f} s"
    )
    delete_words(bench, "one sentence shown")
    session.set_whole_script(whole=True)
    delete_words(bench, "whole script shown")
    correct_boundaries(bench)
    bench.w.close()
    print(f"  Praat cuts a word in {in_new_process(praat_milliseconds, recording):.0f} ms")
    memory(recording, scratch)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        for kind in ("CONFIG", "DATA", "STATE"):
            os.environ[f"XDG_{kind}_HOME"] = folder
        main(Path(sys.argv[1]), Path(folder))
