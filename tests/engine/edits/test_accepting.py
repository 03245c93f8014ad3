"""Keeping or taking a difference from another version of a recording's labels."""

import numpy as np
import pytest

from engine.corpus.comparison.labels import compare_labels
from engine.edits.labels.accepting import keep_mine, take_theirs
from engine.speech.tiers import IntervalTier, Labels, PointTier


@pytest.fixture
def source(recording):
    return recording.sentence.source


def tiers_of(source, words, tones=()):
    """Words and phones from (word, [(phone, end), …]); a pause fills the rest of the sound."""
    words = [*words, ("", [("", source.speech.span.end)])]
    phones = [phone for _, each in words for phone in each]
    return (
        IntervalTier(
            "words", np.array([0, *(p[-1][1] for _, p in words)]), tuple(w for w, _ in words)
        ),
        IntervalTier("phones", np.array([0, *(t for _, t in phones)]), tuple(p for p, _ in phones)),
        PointTier("tones", np.array([t for t, _ in tones], float), tuple(x for _, x in tones)),
    )


def differences(source, other):
    comparison = compare_labels(source.speech.labels, Labels(source.speech.span, other))
    return [(comparison, tier, each) for tier in comparison.tiers for each in tier.differences()]


def random_version(source, random):
    """The same few words, with random times, phones, pauses, tones and words left out."""
    words, time = [], 0.0
    for number, word in enumerate(["", "ʃip", "ɪn", "ðə", "mæʃ", "ʌv", "θɪŋ"]):
        if word and random.random() < 0.15:
            continue
        phones = [p if random.random() > 0.1 else "ɛ" for p in word if random.random() > 0.1]
        phones = [*phones, "ʊ"] if word and (not phones or random.random() < 0.1) else phones
        end = 0.3 * (number + 1) + random.choice([0, 0, 0.01, -0.04, 0.09])
        if word and random.random() < 0.2:
            words.append(("", [("", time := time + 0.05)]))
        shares = np.cumsum(random.choice([1, 1, 2], max(len(phones), 1)))
        ends = time + (end - time) * shares / shares[-1]
        name = word if random.random() > 0.1 or not word else "other"
        words.append((name, list(zip(phones or [""], ends.tolist(), strict=True))))
        time = float(ends[-1])
    times = np.sort(random.choice(np.arange(1, 20) / 10, 4, replace=False))
    return tiers_of(source, words, [(t, str(random.choice(["H*", "L*"]))) for t in times])


@pytest.mark.parametrize("seed", [*range(30), 336, 588])
def test_taking_differences_in_any_order_keeps_the_tiers_consistent_and_ends_at_theirs(
    source, seed
):
    random = np.random.default_rng(seed)
    source = source.corrected(tiers=random_version(source, random))
    theirs = random_version(source, random)
    for _ in range(2 * len(differences(source, theirs))):
        if not (left := differences(source, theirs)):
            break
        source = take_theirs(source, *left[random.integers(len(left))])
        words, phones, tones = source.tiers
        assert all((np.diff(t) > 0).all() for t in (words.edges, phones.edges, tones.times))
        assert np.abs(words.edges[:, None] - phones.edges).min(axis=1).max() < 1e-6
    assert differences(source, theirs) == []
    assert [t.label for t in source.tiers[1].spoken()] == [t.label for t in theirs[1].spoken()]


def test_a_word_brings_its_phones_in_my_alphabet_and_they_are_locked(source):
    start = ("", [("sil", 0.2)])
    mine = [start, ("cat", [("K", 0.3), ("AE1", 0.4), ("T", 0.5)]), ("nap", [("N", 0.6)])]
    theirs = [start, ("cash", [("k", 0.3), ("ˈæ", 0.42), ("ʃ", 0.51)]), ("nap", [("n", 0.6)])]
    source = source.corrected(tiers=tiers_of(source, mine))
    taken = take_theirs(source, *differences(source, tiers_of(source, theirs))[0])
    assert taken.tiers[0].labels[1] == "cash"
    assert taken.tiers[1].labels[:5] == ("sil", "K", "AE1", "SH", "N")
    assert taken.tiers[1].edges[3:5].tolist() == [0.42, 0.5]
    assert taken.locks.holds([0.3, 0.42]).all()


def test_keeping_mine_only_locks(source):
    mine, theirs = (
        [("she", [("ʃ", time), (vowel, 0.5)])] for time, vowel in ((0.2, "i"), (0.3, "ɪ"))
    )
    source = source.corrected(tiers=tiers_of(source, mine))
    boundary, label = (
        keep_mine(source, *d[1:]) for d in differences(source, tiers_of(source, theirs))
    )
    assert boundary.tiers == label.tiers == source.tiers
    assert (boundary.locks.boundaries.tolist(), label.locks.labels.tolist()) == ([0.2], [0.35])


def test_another_speakers_boundary_at_the_same_time_stays(source):
    end = source.speech.span.end
    ann, bob, moved = (
        IntervalTier(f"{name} - words", np.array([0, time, end]), ("so", "yes"))
        for name, time in (("Ann", 1.0), ("Bob", 1.0), ("Ann", 1.1))
    )
    source = source.corrected(tiers=[ann, bob])
    taken = take_theirs(source, *differences(source, (moved, bob))[0])
    assert [tier.edges[1] for tier in taken.tiers] == [1.1, 1.0]
