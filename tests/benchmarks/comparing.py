"""Measures the speed of comparing labels, and whether it finds the changes that were planted.

python -m tests.benchmarks.comparing LABELS [FILES]

LABELS is a long label file with a tier of phones. FILES short ones are cut from it for a folder.
"""

import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

import numpy as np

from engine.corpus.comparison.file_pairs import read_labels
from engine.corpus.comparison.files import compare_paths
from engine.corpus.comparison.labels import compare_labels
from engine.formats.labels.textgrid import write_textgrid
from engine.speech.errors import ignore
from engine.speech.tiers import IntervalTier, Labels, Span


def changed(tier, random):
    """Return a copy with shifted edges and other, extra and missing phones, and their counts."""
    names = sorted({each.label for each in tier.spoken()})
    starts, labels, planted = [], [], Counter()
    for index, (start, end, label) in enumerate(tier):
        is_free = index and not tier.pauses[index - 1 : index + 2].any()
        change = random.choice(["", "other", "extra", "missing"], p=[0.91, 0.05, 0.02, 0.02])
        change = change if is_free else ""
        planted[change] += 1
        if change == "other":
            label = random.choice([name for name in names if name != label])
        if change != "missing":
            starts.append(start + random.normal(0, 0.01) * bool(index))
            labels.append(label)
        if change == "extra":
            starts.append((start + end) / 2)
            labels.append(random.choice(names))
    edges = np.r_[np.sort(starts), tier.edges[-1]]
    return IntervalTier(tier.name, edges, tuple(map(str, labels))), planted


def main(path, files="10000"):
    labels, random = read_labels([Path(path)], ignore), np.random.default_rng(0)
    tier, planted = changed(labels.phones, random)
    other = Labels(labels.span, (labels.words, tier))
    began = time.process_time()
    comparison = compare_labels(labels, other)
    count = sum(len(each.differences(0.02)) for each in comparison.tiers)
    found = comparison.of_tier(labels.phones).agreement
    print(f"{len(labels.phones)} phones, {count} differences: {time.process_time() - began:.2f} s")
    missing, extra = found.unpaired
    substituted = sum(n for _, n in found.confusions()) - missing - extra
    for name, count in (("other", substituted), ("extra", extra), ("missing", missing)):
        print(f"{name}: {planted[name]} planted, {count} found")
    true_share = planted[""] + planted["extra"], len(labels.phones) + planted["extra"]
    print(f"labels equal: {np.divide(*true_share):.2%} planted, {found.labels_equal:.2%} found")
    with tempfile.TemporaryDirectory() as folder:
        sides = Path(folder, "a"), Path(folder, "b")
        for side, version in zip(sides, (labels, other), strict=True):
            for number in range(int(files)):
                if number < 100:
                    part = version.within(Span(3 * number, 3 * number + 3))
                    write_textgrid(side / f"{number}.TextGrid", part)
                else:
                    (side / f"{number}.TextGrid").hardlink_to(side / f"{number % 100}.TextGrid")
        began = time.process_time()
        report = compare_paths(*sides, ignore)
        print(f"{len(report.files)} pairs of files: {time.process_time() - began:.1f} s")


if __name__ == "__main__":
    main(*sys.argv[1:])
