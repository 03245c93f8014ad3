"""A script of 2,000 sentences beside one of 20, in the window: opening, editing and exporting.

python -m tests.benchmarks.scripts
"""

import os
import resource
import statistics
import tempfile
import time
from pathlib import Path

from PySide6.QtWidgets import QApplication

from editor.shell.launch import start_qt_unseen
from engine.export.files import ExportSettings, export_all
from engine.export.mix import Mix
from engine.project.project_file import save_project

LINES = Path(__file__).with_name("sentences.txt").read_text("utf-8").splitlines()


def timed(window, action):
    """Until the window has drawn the result. Time on the processor, of all threads."""
    start, context = time.process_time(), window.context
    action()
    while context.session.jobs.busy:
        QApplication.processEvents()
        time.sleep(0.001)
    QApplication.processEvents()
    return time.process_time() - start


def measure(window, count, folder):
    w, path = window.context, folder / f"{count}.txt"
    path.write_text("\n".join((LINES * 7)[:count]), "utf-8")
    text = timed(window, lambda: w.project.open(path))
    start, files = time.process_time(), [(folder / "all.wav", Mix.of(w.session.document.sentences))]
    export_all(files, ExportSettings(companions=(".srt", ".json")), print)
    export = time.process_time() - start
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1000
    save_project(w.session.document, path := path.with_suffix(".entona"))
    project = timed(window, lambda: w.project.open(path))
    save_project(w.session.document, path)  # as the first autosave would
    raise_pitch = window.commands.commands["pitch.up"]
    edits = [timed(window, lambda: window.commands.run(raise_pitch)) for _ in range(9)]
    figures = f"{text:.2f} s | {project:.2f} s | {1000 * statistics.median(edits):.0f} ms"
    print(f"| {count:,} | {figures} | {export:.1f} s | {peak:.0f} MB |")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        os.environ.update({f"XDG_{kind}_HOME": scratch for kind in ("CONFIG", "DATA", "STATE")})
        start_qt_unseen()
        from editor.shell.window import Window

        window = Window()
        window.context.settings.play_on_release = False
        window.context.project.saver.may_close = lambda: True
        window.show()
        timed(window, lambda: window.context.project.begin(None))
        print("| Sentences | Opening text | Opening a project | An edit | Export | Peak memory |")
        for count in (20, 2000):
            measure(window, count, Path(scratch))
        window.context.close()
