"""Whole-process times of `entona`, beside the same job in a parselmouth script.

python -m tests.benchmarks.commands RECORDING
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import soundfile

ENTONA = str(Path(sys.executable).with_name("entona"))
PRAAT = """
import sys, parselmouth, soundfile
from parselmouth.praat import call
samples, rate = soundfile.read(sys.argv[1])  # this version of Praat reads no Ogg
sound = parselmouth.Sound(samples.T, rate)
manipulation = call(sound, "To Manipulation", 0.01, 75, 600)
tier = call(manipulation, "Extract pitch tier")
call(tier, "Multiply frequencies", sound.xmin, sound.xmax, 2 ** (4 / 12))
call([tier, manipulation], "Replace pitch tier")
call(manipulation, "Get resynthesis (overlap-add)").save(sys.argv[2], "WAV")
"""
WINDOW = """
import os, sys
from editor import cli
from editor.timeline.spectrogram import SpectrogramLane
SpectrogramLane.sketch = lambda lane, *_: lane.view.closeup and os._exit(0)
cli.main()
"""
BARE_WINDOW = """
import os, pyqtgraph
application = pyqtgraph.mkQApp()
plot = pyqtgraph.plot([1, 2])
application.processEvents()
os._exit(0)
"""


def seconds(*command, runs=5):
    def once():
        start = time.perf_counter()
        subprocess.run(list(map(str, command)), check=True, capture_output=True)
        return time.perf_counter() - start

    return statistics.median(once() for _ in range(runs))


def repeated(recording, times, path):
    samples, rate = soundfile.read(recording, dtype="float32")
    with soundfile.SoundFile(path, "w", rate, soundfile.info(recording).channels) as file:
        for _ in range(times):
            file.write(samples)
    return path


def main(recording, scratch):
    out = scratch / "out.wav"
    say = seconds(ENTONA, "say", "Good morning.", "-o", out)
    bare = seconds(sys.executable, "-c", "import numpy, soundfile")
    print(f"say: {say:.2f} s; Python with numpy and soundfile: {bare:.2f} s")
    window, bare = (seconds(sys.executable, "-c", script) for script in (WINDOW, BARE_WINDOW))
    print(f"window, until the example is drawn: {window:.2f} s; a bare plot: {bare:.2f} s")
    jobs = (
        (ENTONA, "render", recording, "--pitch=+4st", "-o", out),
        (sys.executable, "-c", PRAAT, recording, out),
    )
    turns = [[seconds(*job, runs=1) for job in jobs] for _ in range(5)]  # both meet the same load
    ours, praat = map(statistics.median, zip(*turns, strict=True))
    print(f"render +4 st: {ours:.2f} s; parselmouth: {praat:.2f} s")
    once, tenfold = (
        seconds(
            ENTONA,
            "render",
            repeated(recording, n, scratch / "in.wav"),
            "--pitch=+4st",
            "-o",
            out,
            runs=1,
        )
        for n in (1, 10)
    )
    print(f"as WAV: {once:.2f} s; ten times as long: {tenfold:.2f} s ({tenfold / once:.1f} times)")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(XDG_CONFIG_HOME=folder, XDG_STATE_HOME=folder)
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed copy has its bytecode
        main(Path(sys.argv[1]), Path(folder))
