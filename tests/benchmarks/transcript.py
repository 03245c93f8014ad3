"""How quickly the transcript scrolls and follows edits, in a long recording that has labels.

python -m tests.benchmarks.transcript RECORDING
"""

import gc
import statistics
import sys
import time
from pathlib import Path

from editor.features.script.clipboard import ScriptClipboard
from editor.features.script.panel import ScriptPanel
from engine.edits.words.correcting import corrected_words
from engine.script.arranging import search_pattern
from engine.script.tokens import Position, matches
from tests.benchmarks.window import Bench


def milliseconds(work):
    """Of this thread's processor time."""
    start = time.thread_time()
    work()
    return 1000 * (time.thread_time() - start)


def main(path):
    gc.disable()
    bench = Bench()
    ctx, session = bench.w, bench.w.session
    ctx.settings.play_on_release = False
    ctx.project.open(path)
    bench.until(lambda: session.document.recordings)
    bench.settle()
    view, count = ctx.part(ScriptPanel).transcript, len(session.document.sentences)
    bar = view.verticalScrollBar()
    print(f"{count} sentences, {len(session.document.recordings[0].words)} words")
    for name, step in (
        ("Wheel", lambda _: view.scroll_by(50)),
        ("Scroll bar", lambda number: bar.setValue(bar.maximum() * number // 60)),
    ):
        start = time.thread_time()
        rate = bench.frames_a_second(step)
        used = (time.thread_time() - start) / 60 * 1000
        print(f"{name}: {rate:.0f} frames/s; {used:.1f} ms of the processor for each")

    def redraw():
        view.refresh()
        view.viewport().grab()  # a repaint would draw the timeline too

    session.committed.disconnect(view.refresh)  # to be timed alone
    deleting, correcting, aligning = [], [], []
    for index in range(count // 2, count // 2 + 5):
        view.caret.select(Position(index, 1), Position(index, 1))
        bench.settle()
        ctx.part(ScriptClipboard).delete(1, as_text=True)
        bench.settle()
        deleting.append(milliseconds(redraw))
        text, start = (
            "So " + session.document.sentences[index].text.partition(" ")[2],
            time.thread_time(),
        )
        document = corrected_words(session.document, index, text, print)
        aligning.append(1000 * (time.thread_time() - start))
        session.commit("", session.state._replace(document=document))
        correcting.append(milliseconds(redraw))
    for name, times in (
        ("Redrawing after a deletion", deleting),
        ("Redrawing after a correction", correcting),
        ("Correcting a word, in the background", aligning),
    ):
        print(f"{name}: {statistics.median(times):.0f} ms")
    pattern = search_pattern("t", match_case=False, whole_words=False)
    first, again = (milliseconds(lambda: matches(session.document, pattern)) for _ in range(2))
    print(f"Finding a letter: {first:.0f} ms at first, then {again:.0f} ms")
    ctx.close()


if __name__ == "__main__":
    main(Path(sys.argv[1]))
