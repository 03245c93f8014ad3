"""`entona say --file` as a whole process beside Flite, its memory, and a voice ten times the size.

python -m tests.benchmarks.speaking
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import soundfile

from engine.document.sources import synthesize
from engine.speech.errors import ignore
from engine.synthesis.unit_selection.voice.store import load_voice
from tests.benchmarks.commands import ENTONA
from tests.benchmarks.voices import multiplied

SENTENCES = Path(__file__).with_name("sentences.txt")
# A child's peak memory starts at its parent's, so a small process stands between.
PEAK = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def speed(output, *command):
    """In times real time."""
    start = time.perf_counter()
    subprocess.run([*command, "-o", output], check=True)
    return soundfile.info(output).duration / (time.perf_counter() - start)


def megabytes(*command):
    return int(subprocess.check_output([sys.executable, "-c", PEAK, *command])) / 1000


def milliseconds(voice, texts):
    start = time.process_time()
    for text in texts:
        _ = synthesize(text, voice, ignore).speech
    return 1000 * (time.process_time() - start) / len(texts)


def main(scratch):
    out, say = scratch / "out.wav", (ENTONA, "say", "--file")
    jobs = (*say, SENTENCES), ("flite", "-voice", "slt", "-f", SENTENCES)
    print(f"with an empty cache: {speed(out, *jobs[0]):.0f} times real time")
    turns = [[speed(out, *job) for job in jobs] for _ in range(3)]  # both meet the same load
    ours, flite = map(statistics.median, zip(*turns, strict=True))
    print(f"say: {ours:.0f} times real time; Flite: {flite:.0f}; ratio {ours / flite:.2f}")
    for times in (1, 10):
        (long := scratch / "long.txt").write_text(SENTENCES.read_text("utf-8") * times, "utf-8")
        print(f"{300 * times} sentences: {megabytes(*say, long, '-o', out):.0f} MB")
    texts, voice = SENTENCES.read_text("utf-8").splitlines(), load_voice()
    voices = voice, multiplied(voice, 10)
    once, tenfold = [[milliseconds(each, texts) for each in voices] for _ in range(2)][-1]
    print(f"a sentence: {once:.1f} ms; with ten times the units: {tenfold:.1f} ms")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(XDG_CACHE_HOME=folder, XDG_DATA_HOME=folder)
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed copy has its bytecode
        main(Path(folder))
