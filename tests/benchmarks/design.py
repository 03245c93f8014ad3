"""Coverage of designed prompts beside random ones, and the time that choosing takes.

    python tests/benchmarks/design.py [TEXT_FILE...]

Without a text it uses the bundled voice's sentences. "Other" is the share of the running units of
tests/benchmarks/sentences.txt, which are not on offer, that have an example.
"""

import sys
import time
from itertools import islice
from pathlib import Path

import numpy as np

from engine.corpus.design.coverage import Kind, count_units, missing, of_kind
from engine.corpus.design.prompt_selection import _number_units, design, greedy, read_sentences
from engine.corpus.design.prompts import readable_prompts, seconds_to_read, utterance_of
from engine.speech.errors import ignore
from engine.text.language import load_language

ENGLISH = load_language("en")
MINUTES = (5, 15, 30)
DRAWS, STEPS = 5, 200


def first_minutes(utterances, minutes):
    ends = np.cumsum([seconds_to_read(each) for each in utterances])
    return utterances[: np.searchsorted(ends, 60 * minutes) + 1]


def shares(utterances, wanted, other):
    held, kinds = count_units(utterances), [of_kind(wanted, kind) for kind in Kind]
    different = [1 - len(missing(each, held)) / len(each) for each in kinds]
    return [*different, 1 - missing(other, held).total() / other.total()]


def plain_greedy(sentences, costs, weights, held):
    held, left = held.copy(), list(range(len(sentences)))
    while left:
        worth = weights / (held + 1.0) ** 3
        best = max(left, key=lambda index: worth[sentences[index]].sum() / costs[index])
        left.remove(best)
        held[sentences[best]] += 1
        yield best


def compare_speed(offered):
    wanted, units = _number_units(offered, ignore)
    costs, weights = list(map(seconds_to_read, offered)), np.log1p(list(wanted.values()))
    orders = []
    for choose in (greedy, plain_greedy):
        start = time.process_time()
        orders.append(list(islice(choose(units, costs, weights, np.zeros(len(wanted))), STEPS)))
        print(f"{choose.__name__}, {STEPS} steps: {time.process_time() - start:.2f} s of CPU")
    print("The same choice." if orders[0] == orders[1] else "They differ!")


def main():
    start = time.perf_counter()
    sentences = read_sentences([Path(name) for name in sys.argv[1:]], ENGLISH, print)
    found = design(sentences, ENGLISH, minutes=max(MINUTES))
    words = sum(len(sentence.split()) for sentence in sentences)
    print(f"{words:,} words: {time.perf_counter() - start:.1f} s. {found.report()[0]}")
    offered, _ = readable_prompts(sentences, ENGLISH)
    chosen = [utterance_of(prompt, ENGLISH) for prompt in found.prompts]
    lines = Path(__file__).with_name("sentences.txt").read_text("utf-8").splitlines()
    other = count_units(utterance_of(line, ENGLISH) for line in lines)
    draws = [np.random.default_rng(seed).permutation(len(offered)) for seed in range(DRAWS)]
    print("Minutes", "Choice", *Kind, "Other", sep="\t")
    for minutes in MINUTES:
        orders = {"greedy": [chosen], "random": [[offered[i] for i in draw] for draw in draws]}
        for name, each in orders.items():
            rows = [shares(first_minutes(order, minutes), found.wanted, other) for order in each]
            print(minutes, name, *(f"{share:.1%}" for share in np.mean(rows, 0)), sep="\t")
    compare_speed(offered)


if __name__ == "__main__":
    main()
