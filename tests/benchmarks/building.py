"""`entona voice build` as a whole process: from nothing, after one correction, and at ten times.

python -m tests.benchmarks.building CORPUS [SENTENCES]

It builds a tenth of the sentences and then all of them, without their labels and each time with
an empty cache.
"""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from engine.corpus.layouts.discovery import read_corpus
from engine.formats.labels.textgrid import read_textgrid, write_textgrid
from engine.speech.errors import ignore

# A child's peak memory starts at its parent's, so a small process stands between.
USAGE = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True, capture_output=True)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(used.ru_utime + used.ru_stime, used.ru_maxrss / 1000)
"""


def build(label, folder):
    own = {f"XDG_{kind}_HOME": str(folder / kind) for kind in ("CACHE", "DATA")}
    command = [sys.executable, "-m", "editor", "voice", "build", folder / "in", "-o", folder / "v"]
    start = time.perf_counter()
    used = subprocess.check_output([sys.executable, "-c", USAGE, *command], env=os.environ | own)
    seconds, (cpu, megabytes) = time.perf_counter() - start, map(float, used.split())
    print(
        f"{label}: {seconds:.1f} s, {cpu:.1f} s of CPU, {megabytes:.0f} MB in the largest process"
    )
    return seconds


def lay_out(entries, folder):
    (folder / "in").mkdir(parents=True)
    for number, entry in enumerate(entries):
        shutil.copyfile(entry.audio, folder / "in" / f"{number}{entry.audio.suffix}")
        (folder / "in" / f"{number}.txt").write_text(entry.text, "utf-8")
    return folder


def correct(folder, number):
    labels = read_textgrid(folder / "v" / f"{number}.TextGrid", ignore)
    labels.phones.edges[2] = labels.phones.edges[1:3] @ [0.2, 0.8]
    write_textgrid(folder / "in" / f"{number}.TextGrid", labels)


def main(scratch, corpus, count=None):
    many = read_corpus(Path(corpus), ignore)[: count and int(count)]
    few = many[::10]
    small = build(f"{len(few)} sentences", lay_out(few, scratch / "small"))
    large = build(f"{len(many)} sentences", folder := lay_out(many, scratch / "large"))
    print(f"{len(many) / len(few):.1f} times the corpus took {large / small:.1f} times the time")
    for number in range(3):
        correct(folder, number)
        build("one corrected file", folder)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        main(Path(name), *sys.argv[1:])
