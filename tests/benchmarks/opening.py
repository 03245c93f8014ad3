"""Time and memory of opening a long M4A for the first time, and again from the cache.

python -m tests.benchmarks.opening [--minutes 60] [--channels 1]

The file is 48 kHz AAC: half a minute of the bundled voice, repeated. Each opening is a process of
its own, and is timed from after the imports until the level and pauses are known. Linux only.
"""

import argparse
import io
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import av
import numpy as np
import soxr

import engine
from tests.media import encoded

RATE = 48_000
OPEN = """
import re, sys, time
from pathlib import Path
from engine.edits.labels.opening import open_recording
wall, cpu = time.perf_counter(), time.process_time()
open_recording(Path(sys.argv[1]), print)
wall, cpu = time.perf_counter() - wall, time.process_time() - cpu
peak = int(re.search(r"VmHWM:\\s+(\\d+)", Path("/proc/self/status").read_text())[1])
print(f"{wall:.2f} s ({cpu:.2f} s of CPU time), {peak / 1000:.0f} MB")
"""


def write_m4a(path, minutes, channels):
    """Repeats encoded packets, as encoding an hour would take minutes."""
    speech = engine.say("Mary rolled the yellow barrel, and Bobby took it home.")
    samples = np.resize(soxr.resample(speech.samples[:, 0], speech.rate, RATE), 30 * RATE)
    samples = np.column_stack([samples, samples[::-1]]) if channels == 2 else samples
    short = io.BytesIO(encoded("ipod", [samples], "aac", RATE))
    with av.open(short) as source, av.open(str(path), "w") as target:
        stream = target.add_stream_from_template(source.streams.audio[0])
        packets = [bytes(packet) for packet in source.demux() if packet.size]
        for number in range(round(minutes * 60 * RATE / 1024)):
            packet = av.Packet(packets[number % len(packets)])
            packet.stream, packet.time_base = stream, source.streams.audio[0].time_base
            packet.pts = packet.dts = 1024 * number
            target.mux(packet)


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("--minutes", type=float, default=60)
    parser.add_argument("--channels", type=int, choices=(1, 2), default=1)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        write_m4a(path := Path(scratch) / "long.m4a", options.minutes, options.channels)
        environment = {**os.environ, "XDG_CACHE_HOME": scratch}
        for name in ("First opening", "Reopening"):
            print(f"{name}: ", end="", flush=True)
            subprocess.run([sys.executable, "-c", OPEN, path], env=environment, check=True)
        size = sum(file.stat().st_size for file in Path(scratch).glob("entona/audio/*"))
        print(f"Cache: {size / 1e6:.0f} MB")


if __name__ == "__main__":
    main()
