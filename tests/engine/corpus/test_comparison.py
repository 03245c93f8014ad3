"""Comparing two versions of labels: the figures, the pairing of tiers and files, the command."""

import csv
import json
from functools import cache

import numpy as np
import pytest
from sklearn.metrics import cohen_kappa_score

import engine
from engine.corpus.comparison import matching
from engine.corpus.comparison.file_pairs import pair_names
from engine.corpus.comparison.labels import compare_labels
from engine.formats.labels.annotations import write_annotation
from engine.speech.errors import ignore
from engine.speech.tiers import IntervalTier, Labels, PointTier, Span


def tier(name, text):
    """From labels between their edges, as in "0 a 1 b 2". A blank is written as "-"."""
    parts = text.split()
    labels = tuple("" if label == "-" else label for label in parts[1::2])
    return IntervalTier(name, np.array(parts[::2], float), labels)


def labels(*tiers):
    return Labels(Span(0, max(t.edges[-1] for t in tiers if isinstance(t, IntervalTier))), tiers)


def compared(a, b, name="phones"):
    return compare_labels(labels(tier(name, a)), labels(tier(name, b))).tiers[0]


WORDS = tier("words", "0 - .2 she .5 had .9 - 1.2")
PHONES = tier("phones", "0 - .2 ʃ .35 i .5 h .6 æ .8 d .9 - 1.2")


def save(path, *tiers):
    write_annotation(path, labels(*tiers), ignore, rate=16000)
    return path


def test_boundaries_are_counted_within_each_tolerance():
    found = compared("0 a 1 b 2 c 3 d 4 e 5", "0 a 1.01 b 2.02 c 2.96 d 4.07 e 5").agreement
    assert [found.boundaries_within(ms) for ms in (10, 20, 50)] == [0.25, 0.5, 0.75]
    assert found.mean_distance_ms == pytest.approx(35)
    assert (found.labels_equal, found.kappa) == (1, 1)


@pytest.mark.parametrize("seed", range(5))
def test_kappa_is_scikit_learns(seed):
    random = np.random.default_rng(seed)
    a = random.choice(["H", "L", "M", "X"], 300, p=[0.5, 0.3, 0.15, 0.05])
    b = np.where(random.random(300) < 0.3, random.choice(["H", "L", "Y"], 300), a)
    edges = np.r_[0, random.uniform(0.05, 0.2, 300).cumsum()]
    moved = edges + np.r_[0, random.uniform(-0.01, 0.01, 299), 0]
    versions = IntervalTier("t", edges, tuple(a)), IntervalTier("t", moved, tuple(b))
    found = compare_labels(*map(labels, versions)).agreement
    assert found.kappa == pytest.approx(cohen_kappa_score(a, b))
    assert found.labels_equal == pytest.approx(np.mean(a == b))


def test_kappa_is_undefined_for_a_single_label():
    assert compared("0 a 1 a 2", "0 a 1 a 2").agreement.kappa is None


def test_an_insertion_costs_one_boundary_and_one_case():
    found = compared("0 s .1 t .3 ɑ .4 p .5", "0 s .1 ʔ .2 t .3 ɑ .4 p .5")
    assert found.agreement.boundaries_within(10) == 6 / 7
    assert found.agreement.confusions() == [((None, "ʔ"), 1)]
    assert found.agreement.kappa == pytest.approx(cohen_kappa_score([*"s-tɑp"], [*"sʔtɑp"]))
    [difference] = found.differences()
    assert found.texts_of(difference, "") == ("t", "ʔ | t")


def test_labels_that_lag_by_a_whole_phone_are_still_paired():
    found = compared("0 - .1 a .15 b .2 d .25 - 1", "0 - .16 a .21 b .26 d .31 - 1").agreement
    assert (found.labels_equal, found.boundaries_within(50)) == (1, 0)


@pytest.mark.parametrize("seed", range(20))
def test_the_banded_search_finds_the_best_chain(seed):
    random = np.random.default_rng(seed)
    a, b = (np.sort(random.uniform(0, 4, random.integers(0, 25))) for _ in range(2))
    rows, columns = matching._candidates(np.c_[a, a], np.c_[b, b])
    scores = random.random(len(rows))
    table = dict(zip(zip(rows, columns, strict=True), scores, strict=True))

    @cache
    def best(i, j):
        if i < 0 or j < 0:
            return 0
        return max(best(i - 1, j), best(i, j - 1), best(i - 1, j - 1) + table.get((i, j), 0))

    chain = matching._best_chain(rows, columns, scores)
    assert scores[chain].sum() == pytest.approx(best(len(a) - 1, len(b) - 1))
    assert (np.diff(rows[chain]) > 0).all()
    assert (np.diff(columns[chain]) > 0).all()


@pytest.mark.parametrize(
    "other",
    [
        "0 sil .2 SH .35 IY1 .5 HH .6 AE1 .8 D .9 sp 1 sil 1.2",
        "0 h# .2 sh .35 iy .5 hh .6 ae .8 d .9 h# 1.1",
        "0 <p:> .2 S .35 i .5 h .6 { .8 d .9",
        "0 pau .1 pau .2 ʃ_B .35 i_E .5 h_B .6 æ_I .8 d_E .9 pau 1.2",
    ],
)
def test_alphabets_and_pauses_make_no_difference(other):
    mine = tier("phones", "0 - .2 ʃ .35 ˈi .5 h .6 ˈæ .8 d .9 - 1.2")
    if "_B" in other:
        mine = PHONES
    for a, b in ((mine, tier("phones", other)), (tier("phones", other), mine)):
        assert compare_labels(labels(a), labels(b)).tiers[0].differences() == []


def test_case_counts_everywhere_but_in_words():
    assert not compared("0 She 1 silence. 2", "0 she 1 silence 2", "words").differences()
    assert compared("0 silence 1", "0 - 1", "words").differences()
    assert compared("0 H 1", "0 h 1", "tones").differences()


def test_points_are_paired_by_time_and_label():
    a = PointTier("tones", np.array([0.3, 0.7, 1.1]), ("H*", "L*", "L%"))
    b = PointTier("tones", np.array([0.05, 0.315, 0.7]), ("%H", "H*", "L+H*"))
    found = compare_labels(labels(WORDS, a), labels(WORDS, b)).tiers[1]
    assert found.agreement.boundaries_within(20) == 4 / 6
    assert found.agreement.labels_equal == 1 / 4
    assert [each.kind for each in found.differences()] == ["count", "time", "label", "count"]


def test_tiers_are_paired_by_name_then_role_and_speaker_then_content():
    bob = "0 - 2 no 2.4 - 3"
    a = labels(tier("Ann - words", "0 yes 1 - 3"), tier("Bob - words", bob), tier("notes", bob))
    b = labels(tier("S2 - words", bob), tier("word@ann", "0 yes 1.3 - 3"), tier("gestures", bob))
    found = compare_labels(a, b)
    assert [each.other.name for each in found.tiers] == ["word@ann", "S2 - words"]
    assert found.unpaired == (["notes"], ["gestures"])
    strangers = compare_labels(labels(a.tiers[0]), labels(b.tiers[0]))
    assert not strangers.tiers


def test_names_are_paired_across_layouts_but_never_by_guessing():
    a = ["ann/one", "bob/one", "ann/Two", "ann/three", "caf\u00e9"]
    b = ["one", "two", "bob/three", "cafe\u0301"]
    assert pair_names(a, b) == {"ann/Two": "two", "caf\u00e9": "cafe\u0301"}


@pytest.mark.parametrize("name", ["b.eaf", "b.phn", "b.lab", "b.txt"])
def test_any_format_agrees_with_the_textgrid_it_was_made_from(name, tmp_path, entona):
    a, b = save(tmp_path / "a.TextGrid", WORDS, PHONES), save(tmp_path / name, PHONES)
    for paths in ((a, b), (b, a)):
        status, output, _ = entona("compare", *paths, "--json")
        [found] = json.loads(output)["tiers"]
        assert (status, found["name"]) == (0, "phones")
        assert found["boundaries_within_20_ms"] == found["labels_equal"] == 1


@pytest.fixture
def folders(tmp_path):
    a, b = tmp_path / "corpus", tmp_path / "corpus" / "second"
    for name in ("ann/same", "ann/worse", "damaged", "mine"):
        save(a / f"{name}.TextGrid", WORDS, PHONES)
    (a / "untimed.lab").write_text("she had")
    save(b / "ann" / "same.wrd", WORDS)
    save(b / "ann" / "same.phn", PHONES)
    save(b / "ann/lab/worse.eaf", tier("phones", "0 - .2 =s .38 i .5 h .6 æ .8 d .9 - 1.2"))
    (b / "damaged.TextGrid").write_text("nonsense")
    save(b / "theirs.eaf", WORDS)
    return a, b


def test_folders_are_pooled_and_what_is_left_out_is_named(folders):
    with pytest.warns(engine.EntonaWarning) as caught:
        found = engine.compare(*folders)
    assert any("damaged.TextGrid" in str(each.message) for each in caught)
    assert [file["name"] for file in found["files"]] == ["ann/worse", "ann/same"]
    assert found["files"][0]["unpaired_tiers"] == {"a": ["words"], "b": []}
    assert found["unpaired_files"] == {"a": ["mine"], "b": ["theirs"]}
    assert [each["name"] for each in found["failures"]] == ["damaged"]
    phones = found["tiers"][1]
    assert (phones["boundaries_within_20_ms"], phones["labels_equal"]) == (11 / 12, 13 / 14)


def test_a_textgrid_of_added_tiers_does_not_hide_the_file_of_phones(tmp_path):
    for name in "ab":
        save(tmp_path / name / "s.TextGrid", tier("notes", "0 x 0.5 y 1"))
        save(tmp_path / name / "s.phones", tier("phones", f"0 s 0.5 {name} 1"))
    found = engine.compare(tmp_path / "a", tmp_path / "b")["tiers"]
    assert {each["name"]: each["labels_equal"] for each in found} == {"notes": 1, "phones": 0.5}


def test_the_report_and_its_tables(folders, tmp_path, entona):
    tables = tmp_path / "confusion.csv", tmp_path / "differences.csv"
    _, report, _ = entona("compare", *folders, "--confusion", tables[0], "--differences", tables[1])
    for line in ("91.7%", "ʃ → =s", "Files only in B: theirs", "Not compared: damaged"):
        assert line in report
    confusion, differences = ([*csv.reader(p.read_text("utf-8-sig").splitlines())] for p in tables)
    assert ["phones", "ʃ", "'=s", "1"] in confusion
    assert differences[1:] == [
        ["ann/worse", "phones", "label", "0.2", "0.35", "ʃ", "'=s", ""],
        ["ann/worse", "phones", "time", "0.35", "0.35", "ʃ | i", "'=s | i", "30.0"],
    ]


@pytest.mark.parametrize(
    ("other", "cause"),
    [
        ("gone.eaf", "There is no file or folder"),
        ("corpus/untimed.lab", "a transcript without times"),
        ("tones.TextGrid", "give the tiers to compare the same name"),
        ("empty", "has no label files"),
    ],
)
def test_bad_input_is_one_line(other, cause, folders, tmp_path, entona):
    save(tmp_path / "tones.TextGrid", tier("tones", "0 H 1"))
    (tmp_path / "empty").mkdir()
    status, _, error = entona("compare", folders[0] / "mine.TextGrid", tmp_path / other)
    assert (status, error.count("\n")) == (1, 1)
    assert cause in error


def test_a_table_never_replaces_an_input(folders, entona):
    a, b = folders[0] / "mine.TextGrid", folders[1] / "theirs.eaf"
    before = b.read_bytes()
    assert entona("compare", a, b, "--differences", b)[0] == 1
    assert b.read_bytes() == before
