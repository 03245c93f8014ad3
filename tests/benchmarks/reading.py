"""Words a second from written text to spoken words: python tests/benchmarks/reading.py

eSpeak NG is timed on the same lines for scale; it goes on to phones.
"""

import time
from pathlib import Path

from engine.speech.errors import ignore
from engine.text.espeak import espeak_ipa
from engine.text.language import load_language
from engine.text.normalise import spoken_words

HERE = Path(__file__).parent
ENGLISH = load_language("en")


def seconds(read, lines):
    start = time.process_time()
    for line in lines:
        read(line)
    return time.process_time() - start


def entona(line):
    return spoken_words(line, ENGLISH, ignore)


for first in ("Good morning.", "It costs $3.50."):
    print(f"first “{first}”: {1000 * seconds(entona, [first]):.0f} ms")
forms = (HERE.parent / "engine/text/readings/en.tsv").read_text("utf-8").splitlines()[1:]
for name, lines in (
    ("running text", (HERE / "sentences.txt").read_text("utf-8").splitlines() * 20),
    ("written forms", [line.split("\t")[0] for line in forms] * 5),
):
    count = sum(len(line.split()) for line in lines)
    ours, theirs = (
        seconds(entona, lines),
        seconds(lambda line: espeak_ipa.__wrapped__(line, "en-us"), lines),
    )
    print(f"{name}: {count / ours:,.0f} words/s; eSpeak NG {count / theirs:,.0f}")
