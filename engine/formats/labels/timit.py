"""TIMIT's .phn and .wrd: a first sample, a last sample and a label on each line."""

from engine.formats.labels import rows
from engine.formats.labels.content import LabelFile, lines_of
from engine.speech.errors import and_more
from engine.speech.tiers import Interval, Labels

_TIMITS_RATE = 16_000


def read(file: LabelFile, text: str) -> Labels:
    rate = _rate(file)
    intervals = [rows.read_row(file, line, rate) for line in lines_of(text)]
    name = rows.implied_name(file.path)
    if name == "words":
        intervals = _split_overlaps(file, intervals)
    return rows.labels_from(file, [(name, intervals)], sparse=name == "words")


def write(file: LabelFile, labels: Labels) -> None:
    tier = rows.only_tier(file, labels.tiers)
    rate = _rate(file)
    intervals = rows.on_one_line(file, rows.listed(tier))
    rows.write_lines(
        file, ("{} {} {}".format(*rows.ticks(file, each, rate), each.label) for each in intervals)
    )


def _rate(file: LabelFile) -> int:
    if not file.rate:
        file.remark(
            "its times count samples, taken to be at {rate} Hz as in TIMIT", rate=_TIMITS_RATE
        )
    return file.rate or _TIMITS_RATE


def _split_overlaps(file: LabelFile, words: list[Interval]) -> list[Interval]:
    """Split in half each phone that TIMIT gives to both of two neighbouring words."""
    words, shared = sorted(words), []
    for index in range(1, len(words)):
        before, after = words[index - 1 : index + 1]
        if after.start < before.end <= after.end:
            shared.append(middle := (after.start + before.end) / 2)
            words[index - 1] = before._replace(end=middle)
            words[index] = after._replace(start=middle)
    if shared:
        file.remark(
            "parted the words that overlap at {time:g} s{more} in the middle",
            time=shared[0],
            more=and_more(len(shared) - 1),
        )
    return words
