"""How quickly the corpus workbench answers in a corpus of 20,000 files.

    python -m tests.benchmarks.workbench [FILES]

The files are links to one recording, with the sentences of sentences.txt as transcripts. They are
not analysed: each gets the phones that its text calls for and two problems, as after a check.
"""

import os
import shutil
import statistics
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from PySide6.QtWidgets import QApplication

from editor.features.corpus.controller import CorpusController
from editor.shell.launch import start_qt
from engine.corpus.checks.problems import Kind, Problem, Severity
from engine.corpus.layouts.corpus_language import save_language
from engine.corpus.layouts.status import Review, Status, save_reviews
from engine.corpus.search.tiers import tiers_in
from engine.speech.errors import ignore
from engine.text.preferences import PronunciationPreferences
from engine.text.transcribe import transcribe

HERE = Path(__file__).resolve().parent
RECORDING = HERE.parent / "fixtures" / "voice-1" / "1.opus"
SENTENCES = (HERE / "sentences.txt").read_text("utf-8").splitlines()


def make_corpus(folder, count):
    """Half of it is checked. Its last files, at which the work goes on, say what is recorded."""
    (folder / "wav").mkdir(parents=True)
    first = shutil.copy(RECORDING, folder.parent)
    said = RECORDING.with_name("transcripts.tsv").read_text("utf-8").split("\n")[0].split("\t")[1]
    rows = []
    for number in range(count):
        name, is_next = f"wav/take-{number}.opus", 0 <= number - count // 2 < 10
        os.link(first, folder / name)
        rows.append(f"{name}\t{said if is_next else SENTENCES[number % len(SENTENCES)]}\n")
    (folder / "transcripts.tsv").write_text("".join(rows), "utf-8")
    save_language(folder, "en")
    done = {f"wav/take-{number}.opus": Review(Status.CHECKED) for number in range(count // 2)}
    save_reviews(folder, done)


def as_if_checked(corpus):
    aligned, kinds = {}, list(Kind)
    for number, file in enumerate(corpus.files.values()):
        if (text := file.entry.text) not in aligned:
            utterance = transcribe(text, corpus.language, PronunciationPreferences(), ignore)
            labels = utterance.labels(np.arange(len(utterance.segments) + 1.0))
            aligned[text] = tiers_in(labels)
        file.aligned = aligned[text]
        file.problems = [
            Problem(file.key, 0, kinds[(number + k) % len(kinds)], Severity.WARNING, "", (), number)
            for k in range(2)
        ]


def timed(title, context, *actions):
    """The median of the actions, each until the window is drawn and has nothing left to do."""
    walls, used = [], []
    for action in actions:
        wall, cpu = time.perf_counter(), time.process_time()
        action()
        while QApplication.processEvents() or any(queue.busy for queue in context.queues):
            time.sleep(0.002)
        QApplication.processEvents()
        walls.append(time.perf_counter() - wall)
        used.append(time.process_time() - cpu)
    wall, cpu = (1000 * statistics.median(each) for each in (walls, used))
    print(f"{title:46}{wall:8.0f} ms{cpu:8.0f} ms of CPU", flush=True)


def measure(folder):
    from editor.features.corpus import checker
    from editor.shell.window import Window

    window = Window()
    w, bench, panel = (
        window.context,
        window.context.part(CorpusController),
        window.context.part(CorpusController).panel,
    )
    w.settings.play_on_arrival = False
    window.show()
    checker.check_entries, checker.analyse_recordings = (
        (lambda *_, **__: []),
        (lambda e, _: [None] * len(e)),
    )
    check, bench.check = bench.check, lambda: None

    def search(text):
        panel.search.box.setText(text)
        panel.search.refresh()

    timed("Open, and align the first file", w, lambda: bench.open(folder))
    timed("Open again", w, lambda: bench.open(folder))
    timed("Fill in the lengths, in the background", w, check)
    as_if_checked(bench.corpus)
    timed("Order the queue", w, panel.refresh)
    for column, name in reversed(list(enumerate(("name", "length", "problems", "status")))):
        timed(f"Sort by {name}", w, *[lambda c=column: panel.files.sort_by(c)] * 3)
    texts = "m", "mo", "mor", "morn", ""
    timed("Filter, first letter", w, lambda: panel.files.filter.setText("t"))
    timed(
        "Filter, each further letter",
        w,
        *(lambda t=t: panel.files.filter.setText(t) for t in texts),
    )
    panel.files.list.point_at(bench.file_controller.file)
    timed("Next file, not yet analysed", w, *[lambda: panel.files.list.step(1)] * 5)
    timed("Next file, analysed", w, *[lambda: panel.files.list.step(-1)] * 5)
    timed(
        "Mark checked, save, and show the next",
        w,
        *[lambda: bench.mark_and_go_on(Status.CHECKED)] * 5,
    )
    panel.search.list.chosen.disconnect()  # the search alone, without opening its first hit
    timed("Search, the first time", w, lambda: search("morning"))
    for query in ("the [mor*]", "/s [t] vowel/", "/vowel/"):
        timed(f"Search for {query}", w, *[lambda q=query: search(q)] * 3)
        print(f"    {panel.search.note.text()}")
    w.close()


def main():
    with tempfile.TemporaryDirectory() as name:
        kinds = "CONFIG", "DATA", "STATE", "CACHE"
        os.environ.update({f"XDG_{kind}_HOME": name for kind in kinds})
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
        make_corpus(Path(name, "corpus"), int(sys.argv[1]) if sys.argv[1:] else 20_000)
        start_qt()
        measure(Path(name, "corpus"))


if __name__ == "__main__":
    main()
