"""Searching any tier, with patterns, neighbours and the labels of other tiers."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.corpus.search.matching import find_hits
from engine.corpus.search.query import parse_query, query_text
from engine.corpus.search.tiers import combined, tiers_in
from engine.speech import label_patterns
from engine.speech.errors import EntonaError
from engine.speech.tiers import IntervalTier, Labels, PointTier, Span
from engine.text.language import load_language


def tier(name, labels, edges=None):
    labels = tuple(labels.split("|"))
    return IntervalTier(name, np.array(edges or range(len(labels) + 1), float), labels)


def labels_of(*tiers):
    return Labels(Span(0, tiers[0].edges[-1]), tiers)


def hits_in(labels, query, aligned=None):
    files = {"a": combined(tiers_in(labels, stored=True), tiers_in(aligned) if aligned else ())}
    return find_hits(parse_query(query, load_language("en").phones, files.values()), files)


def found(labels, query, aligned=None):
    return [(" ".join(hit.labels), hit.span.start) for hit in hits_in(labels, query, aligned)]


TIMIT = labels_of(
    tier("words", "sil|She|stays|<breath>|big.", [0, 1, 3, 8, 9, 14]),
    tier("phones", "h#|sh|ix|s|tcl|t|ey|z|pau|bcl|b|ih|gcl|h#"),
    PointTier("tones", np.array([2.5, 6.5, 8.0, 11.5]), ("H*", "L+H*", "H-", "!H*")),
    tier("Notes [1]", "|Rain, then “rain”.|a b", [0, 1, 8, 14]),
)


@pytest.mark.parametrize(
    ("query", "hits"),
    [
        ("/h#/", [("h#", 0), ("h#", 13)]),
        ("/bcl/", [("bcl", 9)]),
        ("/ih/", [("ih", 11)]),
        ("/ʃ/", [("sh", 1)]),
        ("/s [t] vowel/", [("t", 5)]),
        ("/s [tcl] t/", [("tcl", 4)]),
        ("/stop/", [("t", 5), ("b", 10), ("gcl", 12)]),
        ("/# [b]/", [("b", 10)]),
        ("/~cl$/", [("tcl", 4), ("bcl", 9), ("gcl", 12)]),
        ("/[~^[ie]] ~[sz]/", [("ix", 2), ("ey", 6)]),
        ("@phones z pau", [("z # pau", 7)]),
        ("sil", [("sil", 0)]),
        ("s*", [("She", 1), ("stays", 3)]),
        ("=she", []),
        ("=<breath> [*]", [("big.", 9)]),
        ("~(?i)^S.e$", [("She", 1)]),
        ("@tones H*", [("H*", 2.5)]),
        ("@TONES !H*|H-", [("H-", 8), ("!H*", 11.5)]),
        (r"@tones ~\*$ [*]", [("L+H*", 6.5), ("H-", 8)]),
        ('@"Notes [1]" rain', [("Rain, then “rain”.", 1)]),
        ('@notes* ="a b"', [("a b", 8)]),
        ('@notes* =""', [("", 0)]),
        ("@* ~^b", [("big.", 9), ("bcl", 9), ("b", 10)]),
        (r"/vowel/ & @tones ~^!?H\*", [("ix", 2), ("ih", 11)]),
        ("/vowel/ &in she [*]", [("ey", 6)]),
        ("@tones * &in stays &! /ey/", [("H-", 8)]),
        ("* &starts /fricative/ &!has @tones H*", [("stays", 3)]),
        ("/*/ &ends she", [("ix", 2)]),
    ],
)
def test_queries_on_timits_labels(query, hits):
    assert sorted(found(TIMIT, query)) == sorted(hits)


def test_a_hit_has_its_neighbours_in_the_tiers_alphabet():
    [hit] = hits_in(TIMIT, "/ey/")
    assert " ".join(hit.before).endswith("ix # s tcl t")
    assert " ".join(hit.after).startswith("z # pau # bcl")


@pytest.mark.parametrize(
    ("phones", "query", "hits"),
    [
        ("DH|AH0|S|AH1|N", "/AH0/", ["AH0"]),
        ("DH|AH0|S|AH1|N", "/ah/", ["AH0", "AH1"]),
        ("DH|AH0|S|AH1|N", "/ˈʌ/", ["AH1"]),
        ("DH_B|AH0_E|S_B|AH1_I|N_E", "/[S] vowel/", ["S_B"]),
        ("kx1|Vq|KX1|shh|zzq", "/kx1 [*]/", ["Vq"]),
        ('D|@|s|"V|n', "/[@|ʌ]/", ["@", '"V']),
        ("ð|ə|tʰ|ˈʌ|n", "/t/", ["tʰ"]),
    ],
)
def test_phones_are_found_in_each_alphabet(phones, query, hits):
    assert [label for label, _ in found(labels_of(tier("phones", phones)), query)] == hits


def test_the_aligner_gives_the_words_and_the_stress_that_a_file_lacks():
    own = labels_of(tier("labels", "pau|m|iy|t|iy|pau", [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6]))
    edges = own.tiers[0].edges.tolist()
    aligned = labels_of(
        tier("words", "|meaty|", [0, 0.1, 0.5, 0.6]), tier("phones", "|m|ˈi|t|i|", edges)
    )
    assert found(own, "/ˈi/", aligned) == [("iy", 0.2)]
    assert found(own, "/[iy] #/ &in meaty", aligned) == [("iy", 0.4)]


def test_every_speaker_is_searched_and_related_to_their_own_tiers():
    labels = labels_of(
        tier("Ann - words", "no|so", [0, 2, 4]),
        tier("Ann - phones", "n|oʊ|s|oʊ"),
        tier("Bo - words", "so|no", [0, 2, 4]),
        tier("Bo - phones", "s|oʊ|n|oʊ"),
    )

    def places(query):
        return [(hit.tier.speaker, hit.span.start) for hit in hits_in(labels, query)]

    assert places("no") == [("Ann", 0), ("Bo", 2)]
    assert places("/oʊ/ &in no") == [("Ann", 1), ("Bo", 3)]
    assert places('@"Ann - words" * & @"Bo - words" no') == [("Ann", 2)]


RELATIONS = {
    "": lambda a, b: a.start < b.end and b.start < a.end,
    "in": lambda a, b: b.start <= a.start and a.end <= b.end,
    "has": lambda a, b: a.start <= b.start and b.end <= a.end,
    "starts": lambda a, b: a.start == b.start,
    "ends": lambda a, b: a.end == b.end,
}
INTERVALS = st.lists(st.tuples(st.sampled_from("xy"), st.integers(1, 3)), min_size=1, max_size=8)


@settings(max_examples=60, derandomize=True)
@given(INTERVALS, INTERVALS, st.sampled_from(list(RELATIONS)), st.booleans())
def test_relations_agree_with_comparing_every_pair(first, second, relation, negated):
    a, b = (
        tier(name, "|".join(x for x, _ in rows), [0, *np.cumsum([n for _, n in rows])])
        for name, rows in (("a", first), ("b", second))
    )
    wanted = [
        (each.label, each.start)
        for before, each in zip(a, list(a)[1:], strict=False)
        if (before.label, each.label) == ("y", "x")
        and negated != any(RELATIONS[relation](each, o) for o in b if o.label == "y")
    ]
    assert found(labels_of(a, b), f"@a y [x] &{'!' * negated}{relation} @b y") == wanted


@pytest.mark.parametrize(
    ("query", "message"),
    [
        ("~(a", "not a regular expression"),
        ("~(a{9999}){9999}", "takes too long"),
        ("~^(a|aa)+$", "takes too long"),
        ("a &near b", "no relation"),
        ("[a] [b]", "one pair of brackets"),
        ("/qq/", "not a phone|space between"),
    ],
)
def test_a_faulty_or_endless_query_is_refused(query, message, monkeypatch):
    monkeypatch.setattr(label_patterns, "_TIMEOUT", 0.05)
    with pytest.raises(EntonaError, match=message):
        hits_in(labels_of(tier("words", "a" * 200 + "!")), query)


def test_options_quote_any_tier_and_pattern():
    labels = labels_of(tier('a "b" & c', 'say "x" & y|other'))
    assert len(hits_in(labels, query_text(r'"x\" & [y]', tier='a "b" & c', is_regex=True))) == 1
