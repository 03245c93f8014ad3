"""How quickly the real window answers, in a sentence and in an hour of speech. Linux only.

    python -m tests.benchmarks.window [RECORDING]

The hour is RECORDING repeated, as 48 kHz WAV, with a phone tier of ten labels a second.
"""

import gc
import multiprocessing
import os
import re
import statistics
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import numpy as np
import soundfile
import soxr
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from editor.features.units.panel import UnitsPanel
from editor.playback import player
from editor.shell.launch import start_qt
from editor.ui.jobs import queues_of
from engine.analysis.trace import Track
from engine.formats.labels.textgrid import write_textgrid
from engine.speech.tiers import IntervalTier, Labels, Span

SENTENCE = "The morning train was late again, and we all stood in the rain."
LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


def make_hour(recording, path):
    samples, rate = soundfile.read(recording, dtype="float32")
    samples = soxr.resample(samples, rate, 48_000)
    with soundfile.SoundFile(path, "w", 48_000, soundfile.info(recording).channels) as file:
        while file.frames < 3600 * 48_000:
            file.write(samples[: 3600 * 48_000 - file.frames])
    phones = IntervalTier("phones", np.linspace(0, 3600, 36_001), ("p", "a", "n", "e") * 9000)
    write_textgrid(path.with_suffix(".TextGrid"), Labels(Span(0, 3600), (phones,)))


class Stopwatch:
    """Stands in for the sound device: notes when the first samples for it are rendered."""

    ready_at, used, active, error = 0.0, 0.0, False, None

    def __init__(self, mix, *_, **__):
        next(mix.blocks(4096))
        Stopwatch.ready_at, Stopwatch.used = time.perf_counter(), time.process_time()

    def stop(self, **_):
        pass


class Bench:
    def __init__(self):
        self.application = start_qt()
        from editor.shell.window import Window

        self.window = Window()
        self.w = self.window.context
        self.window.show()
        self.window.activateWindow()

    def until(self, condition):
        while not condition():
            self.application.processEvents()
            time.sleep(0.001)
        self.application.processEvents()

    def settle(self):
        self.until(lambda: not (self.w.session.jobs.busy or self.w.view.jobs.busy))

    def frames_a_second(self, step, count=60):
        """Each step is drawn before the next is made."""
        start = time.perf_counter()
        for number in range(count):
            step(number)
            self.application.processEvents()  # updates the lanes
            self.application.processEvents()  # paints them
        return count / (time.perf_counter() - start)

    def grip(self, name):
        """The longest voiced stretch in view, or the boundary nearest to it."""
        pitch, lane = self.w.timeline.lanes["Pitch"], self.w.timeline.lanes[name]
        at = int(np.convolve(pitch.trace.joined, np.ones(21), "same").argmax())
        moment, segments = pitch.trace.times[at], self.w.edited.segments
        if name == "Duration":
            return lane, QPoint(int(lane.x_of(segments[segments.index_at(moment)].span.middle)), 30)
        curve = lane.curves[Track.F2 if name == "Spectrogram" else lane.track]
        return lane, QPoint(int(lane.x_of(moment)), int(curve.y_of(curve.value_at(moment))))

    def drag_formant(self):
        self.w.command_wanted.emit("spectrogram.formants")
        self.application.processEvents()
        self.until(lambda: self.w.timeline.lanes["Spectrogram"].shown)
        acoustics, view = self.w.edited.speech.acoustics, self.w.view.span
        self.until(lambda: all(map(acoustics.has_formants, acoustics.phrases_in(view))))
        self.settle()
        self.drag("Spectrogram")
        self.w.command_wanted.emit("spectrogram.formants")
        self.application.processEvents()

    def drag(self, name, repeats=7):
        """Frames a second during it, and milliseconds from its release to sound."""
        rates, waits = [], []
        for repeat in range(repeats):
            lane, start = self.grip(name)
            target = lane.viewport()
            QTest.mousePress(target, LEFT, PLAIN, start)
            rates.append(
                self.frames_a_second(
                    lambda n, t=target, s=start: QTest.mouseMove(t, s - QPoint(0, 4 + n)), 16
                )
            )
            QTest.mouseMove(target, start - QPoint(0, 21 + repeat))  # a place not yet rendered
            released = time.perf_counter()
            QTest.mouseRelease(target, LEFT, PLAIN, start - QPoint(0, 21 + repeat))
            assert Stopwatch.ready_at > released
            waits.append(1000 * (Stopwatch.ready_at - released))
            self.settle()
            self.w.session.go_to(self.w.session.history.position - 1)
            self.settle()
        rate, wait = statistics.median(rates), statistics.median(waits)
        print(f"  {name} drag: {rate:.0f} frames/s; sound {wait:.0f} ms after release")

    def sound_after(self, key):
        """Milliseconds from a key in the timeline to sound: by the clock, and of the processor."""
        self.until(lambda: not any(queue.busy for queue in queues_of(self.w.part(UnitsPanel))))
        self.settle()
        pressed, used = time.perf_counter(), time.process_time()
        QTest.keyClick(self.w.timeline, key)
        self.until(lambda: Stopwatch.ready_at > pressed)
        return 1000 * (Stopwatch.ready_at - pressed), 1000 * (Stopwatch.used - used)

    def overrule(self):
        """For each word: hears the next candidate, pins it, and asks for another take."""
        session, waits = self.w.session, []
        self.w.timeline.setFocus()
        for word in self.w.edited.labels.words.spoken():
            session.select(word.span)
            waits.append([self.sound_after(key) for key in (Qt.Key.Key_Down, Qt.Key.Key_Return)])
            session.go_to(session.history.position - 1)
            waits[-1].append(self.sound_after(Qt.Key.Key_T))
            session.go_to(session.history.position - 1)
        return np.array(waits)

    def units(self):
        self.overrule()  # decodes the recordings
        waits = self.overrule().transpose(1, 2, 0)
        for name, (clock, used) in zip(("Candidate", "Pin", "Another take"), waits, strict=True):
            print(
                f"  {name}: sound after {np.median(clock):.0f} ms, {clock.max():.0f} at worst; "
                f"processor {np.median(used):.0f} ms, {used.max():.0f} at worst"
            )


def praat_milliseconds(take):
    import parselmouth
    from parselmouth.praat import call

    samples = take.speech.sound.read(0, min(take.speech.sound.frames, 4 * take.rate))
    manipulation = call(parselmouth.Sound(samples.T, take.rate), "To Manipulation", 0.01, 75, 600)
    start = time.perf_counter()
    call(manipulation, "Get resynthesis (overlap-add)")
    return 1000 * (time.perf_counter() - start)


def child_processes():
    for status in Path("/proc").glob("[0-9]*/status"):
        with suppress(OSError):  # it has ended
            if f"PPid:\t{os.getpid()}\n" in status.read_text():
                yield status.parent.name


def peak_megabytes(process):
    return int(re.search(r"VmHWM:\s+(\d+)", Path(f"/proc/{process}/status").read_text())[1]) / 1000


def main(recording, scratch):
    gc.disable()
    player.Stream = Stopwatch
    bench = Bench()
    w = bench.w
    w.project.add_text(SENTENCE, print)
    bench.settle()
    peer = praat_milliseconds(w.edited)
    print(f"A sentence of {w.edited.span.end:.1f} s (Praat's overlap-add alone: {peer:.0f} ms)")
    for name in ("Pitch", "Duration"):
        bench.drag(name)
    bench.drag_formant()
    bench.units()
    if recording:
        an_hour(bench, recording, scratch)
    w.close()


def an_hour(bench, recording, scratch):
    maker = multiprocessing.get_context("spawn").Process(
        target=make_hour, args=(recording, scratch / "hour.wav")
    )
    maker.start()
    maker.join()
    w = bench.w
    opened = time.perf_counter()
    w.project.saver.may_close = lambda: True
    w.project.open(scratch / "hour.wav")
    bench.until(lambda: w.edited.span.end > 3000)
    print(f"An hour: waveform after {time.perf_counter() - opened:.1f} s")
    w.view.show(Span(1800, 1808))
    jumped, acoustics = time.perf_counter(), w.edited.speech.acoustics
    bench.until(lambda: all(map(acoustics.is_analysed, acoustics.phrases_in(w.view.span))))
    print(f"  F0 in view {time.perf_counter() - jumped:.1f} s after a jump")
    bench.settle()
    for name in ("Pitch", "Duration"):
        bench.drag(name)
    bench.drag_formant()
    print(f"  scrolling: {bench.frames_a_second(lambda _: w.view.scroll(0.2)):.0f} frames/s")
    rate = bench.frames_a_second(lambda _: w.view.zoom(1.107, 1800))
    print(f"  zooming from 8 s to the hour: {rate:.0f} frames/s")
    bench.until(lambda: not w.analyser.jobs.busy)
    processes = [os.getpid(), *child_processes()]
    memory = sum(map(peak_megabytes, processes))
    print(f"  analysed after {time.perf_counter() - opened:.0f} s, in {memory:.0f} MB")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        for kind in ("CONFIG", "DATA", "STATE"):
            os.environ[f"XDG_{kind}_HOME"] = folder
        os.environ["OPENBLAS_NUM_THREADS"] = "1"
        main(Path(sys.argv[1]) if sys.argv[1:] else None, Path(folder))
