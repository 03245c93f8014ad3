"""The CPU time of searching and replacing in a large corpus, beside a loop over Praat's commands.

    python -m tests.benchmarks.replacing [FILES]

Each file has a copy of one TextGrid, and a row in one table of transcripts.
"""

import os
import shutil
import sys
import tempfile
import time
from pathlib import Path

import parselmouth
from parselmouth.praat import call

import engine

VOICE = Path(__file__).resolve().parent.parent / "fixtures" / "voice-1"


def make_corpus(folder, count):
    folder.mkdir()
    audio = shutil.copy(VOICE / "2.opus", folder.parent)
    said = (VOICE / "transcripts.tsv").read_text("utf-8").split("\n")[1].split("\t")[1]
    for number in range(count):
        os.link(audio, folder / f"{number}.opus")
        shutil.copy(VOICE / "2.TextGrid", folder / f"{number}.TextGrid")
    rows = (f"{number}.opus\t{said}\n" for number in range(count))
    (folder / "transcripts.tsv").write_text("".join(rows), "utf-8")


def timed(title, work):
    began = time.process_time()
    count = work()
    print(f"{title:44}{time.process_time() - began:8.1f} s of CPU{count:10,}", flush=True)


def in_praat(folder, *, replaces):
    count = 0
    for path in folder.glob("*.TextGrid"):
        grid = parselmouth.read(str(path))
        count += call(grid, "Count intervals where", 1, "matches (regex)", "^bl.*e$")
        if replaces:
            call(grid, "Replace interval texts", 1, 0, 0, "^bl.*e$", "red", "Regular Expressions")
            grid.save(str(path))
    return count


def measure(folder):
    timed("Search, the first time", lambda: len(engine.search_corpus(folder, "~^bl.*e$")))
    timed("Search again", lambda: len(engine.search_corpus(folder, "~^bl.*e$")))
    timed("Search two tiers", lambda: len(engine.search_corpus(folder, "/[l] vowel/ &in blue")))
    timed(
        "Replace a word in every file",
        lambda: len(engine.replace_in_corpus(folder, "~^bl.*e$", "red", apply=True)),
    )
    timed("Undo", lambda: len(engine.undo_replace(folder)))
    timed("Praat: search", lambda: in_praat(folder, replaces=False))
    timed("Praat: replace", lambda: in_praat(folder, replaces=True))


def main():
    with tempfile.TemporaryDirectory() as name:
        os.environ["XDG_CACHE_HOME"] = name
        make_corpus(Path(name, "corpus"), int(sys.argv[1]) if sys.argv[1:] else 10_000)
        measure(Path(name, "corpus"))


if __name__ == "__main__":
    main()
