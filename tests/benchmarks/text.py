"""Words a second from text to phones, beside eSpeak NG: python tests/benchmarks/text.py"""

import random
import time
from collections.abc import Callable

from engine.speech.alphabets import IPA
from engine.speech.errors import ignore
from engine.text.espeak import espeak_ipa
from engine.text.language import load_language
from engine.text.phonemize import words_of, written_out

WORDS, WORDS_IN_A_LINE = 20_000, 10
ONSETS = "b br c ch cl d f fr g gr j l ll m n p pl pr r s t tr v x z"
RHYMES = "a a e e i o o u al an ar as ei el en er es ia in ol on or os ue"
VOICES = {"en": "en-us", "es": "es", "es-419": "es-419", "ca": "ca", "it": "it"}


def new_lines(seed: int) -> list[str]:
    """Of made-up words, so that no cache or dictionary has them."""
    chance, words = random.Random(seed), {}
    onsets, rhymes = ONSETS.split(), RHYMES.split()
    while len(words) < WORDS:
        syllables = range(chance.randint(2, 4))
        words["".join(chance.choice(onsets) + chance.choice(rhymes) for _ in syllables)] = None
    listed = list(words)
    return [
        " ".join(listed[start : start + WORDS_IN_A_LINE]).capitalize() + "."
        for start in range(0, WORDS, WORDS_IN_A_LINE)
    ]


def rate(read: Callable[[str], object], lines: list[str]) -> float:
    start = time.process_time()
    for line in lines:
        read(line)
    return WORDS / (time.process_time() - start)


def measure(code: str, lines: list[str]) -> tuple[float, float, float]:
    language = load_language(code)

    def entona(line: str) -> str:
        return written_out(words_of(line, language, ignore), language, IPA)

    def espeak(line: str) -> str:
        return espeak_ipa(line, VOICES[code])

    entona("load"), espeak("load")
    return rate(entona, lines), rate(entona, lines[:200] * 10), rate(espeak, lines)


if __name__ == "__main__":
    print("language  new words  repeated  eSpeak NG  (words a second of processor time)")
    for seed, code in enumerate(VOICES):
        print("{:8} {:10.0f} {:9.0f} {:10.0f}".format(code, *measure(code, new_lines(seed))))
