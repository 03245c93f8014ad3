"""Detecting the alphabet of a tier of phones, and converting between alphabets."""

from dataclasses import replace

import numpy as np
import pytest

from engine.speech.alphabets import (
    ARPABET,
    ENGLISH_SAMPA,
    FESTVOX,
    IPA,
    OWN,
    SPANISH_SAMPA,
    TIMIT,
    XSAMPA,
    alphabet_named,
    alphabet_of,
    convert_tier,
    in_alphabet_of,
    name_stating,
)
from engine.speech.errors import EntonaError
from engine.speech.phones import Manner
from engine.speech.syllables import syllable_starts
from engine.speech.tiers import IntervalTier
from engine.text.language import load_language

TIMIT_SET = """b d g p t k dx q bcl dcl gcl pcl tcl kcl jh ch s sh z zh f th v dh m n ng em en eng
    nx l r w y hh hv el iy ih eh ey ae aa aw ay ah ao oy ow uh uw ux er ax ix axr ax-h pau epi h#"""


def tier(text):
    """Make a tier with a second for each label. A hyphen is a blank."""
    labels = tuple("" if label == "-" else label for label in text.split())
    return IntervalTier("phones", np.arange(len(labels) + 1.0), labels)


@pytest.mark.parametrize(
    ("labels", "alphabet"),
    [
        ("- ʃ ˈi h ˈæ d -", IPA),
        ("- o l a -", IPA),
        ("", IPA),
        ("ʃ iː h æ d j ʊ ɹ tʰ aj m ow spn", replace(IPA, marks_stress=False)),
        ("sil SH IY1 HH AE1 D sp <breath> spn", ARPABET),
        ("SH_B IY1_E SIL", ARPABET),
        ("SH IY HH AE D", replace(ARPABET, marks_stress=False)),
        ("sh iy1 hh ae1 d", replace(ARPABET, lower_case=True)),
        ("h# sh iy hv ae dcl d y er h#", TIMIT),
        ("h# sh iy hv ae dcl d y er dcl d aa r kcl k s ux ˈɪ h#", TIMIT),
        ("pau dh ax k ae t pau", FESTVOX),
        ("x^x-pau+dh=ax@1 x^pau-dh+ax=k@2 pau^dh-ax+k=ae@3", FESTVOX),
        ('S "i h "{ d j U r\\', XSAMPA),
        ("<p:> S i: h { d j O: r eI", replace(ENGLISH_SAMPA, marks_stress=False)),
        ("e l p e rr o k o m e r a T i", replace(SPANISH_SAMPA, marks_stress=False)),
        ("sh ii ny a kh u ph7 ts'", OWN),
        ("p01 p02 p03 sil", OWN),
    ],
)
def test_detection(labels, alphabet):
    assert alphabet_of(tier(labels)) == alphabet


@pytest.mark.parametrize("through", [IPA, XSAMPA])
def test_every_timit_label_comes_back(through):
    there = convert_tier(tier(TIMIT_SET), through, pytest.fail)
    assert alphabet_of(there).name == through.name
    assert convert_tier(there, TIMIT, pytest.fail).labels == tuple(TIMIT_SET.split())


@pytest.mark.parametrize(
    ("code", "alphabet"),
    [("en", ARPABET), ("en", XSAMPA), ("en", ENGLISH_SAMPA), ("es", SPANISH_SAMPA), ("ca", XSAMPA)],
)
def test_every_phone_of_a_language_comes_back(code, alphabet):
    stressed = {"ʌ": "ˈʌ", "ɝ": "ˌɝ", "i": "ˈi"}
    own = tier(" ".join(stressed.get(s, s) for s in load_language(code).phones.symbols))
    there = convert_tier(own, alphabet, pytest.fail)
    assert alphabet_of(there) == alphabet
    assert convert_tier(there, IPA, pytest.fail).labels == own.labels


def test_what_cannot_be_converted_is_kept_and_named():
    told = []
    converted = convert_tier(tier("sil ˈa β ɣ l <laugh>"), ARPABET, told.append)
    assert " ".join(converted.labels) == "sil AA1 β ɣ L <laugh>"
    assert [str(each).rpartition(": ")[2] for each in told] == ["ɣ β."]


@pytest.mark.parametrize(
    ("existing", "expected"),
    [
        ("h# sh iy hv ae dcl h#", "h# dh ax pau b er h#"),
        ("pau sh iy hh ae d pau", "pau dh ax pau b er pau"),
        ("sil SH IY1 sp AE1 D sil", "sil DH AH0 sp B ER1 sil"),
        ("- SH IY - AE D -", "- DH AH - B ER -"),
        ('_ S "i h { r\\ _', '_ D @ _ b "3` _'),
        ("- ʃ ˈi h æ d -", "- ð ə - b ˈɝ -"),
        ("sil p1 p22 p33 p44 p55 sil", "sil ð ə sil b ˈɝ sil"),
    ],
)
def test_new_phones_are_written_as_the_tier_writes_its_own(existing, expected):
    new = in_alphabet_of(tier(existing), tier("- ð ə - b ˈɝ -"))
    assert new.labels == tier(expected).labels
    assert in_alphabet_of(tier(existing), new).labels == new.labels


@pytest.mark.parametrize(
    ("alphabet", "labels"),
    [
        (TIMIT, "ax-h dcl hv eng y h#"),
        (ARPABET, "ER0 CH DH NG Y sil"),
        (XSAMPA, '"V ? T J H <p:>'),
        (OWN, "ii k sh m w sil"),
    ],
)
def test_manners(alphabet, labels):
    manners = " ".join(alphabet.manner(label).value for label in labels.split())
    assert manners == "vowel stop fricative nasal approximant pause"
    assert alphabet.manner("spn") is Manner.UNKNOWN


def test_a_stated_alphabet_overrules_the_labels_and_follows_a_conversion():
    detected = tier("p e r o")
    stated = replace(detected, name=name_stating("Ann - phones", SPANISH_SAMPA))
    assert convert_tier(detected, IPA).labels[2] == "r"
    converted = convert_tier(stated, IPA)
    assert (converted.name, converted.labels[2]) == ("Ann - phones (IPA)", "ɾ")
    assert name_stating(converted.name, None) == "Ann - phones"
    assert name_stating("phones (old)", None) == "phones (old)"


def test_syllables_keep_a_closure_with_its_release_and_count_syllabic_consonants():
    assert syllable_starts([TIMIT.to_ipa(each) for each in tier("b aa tcl t el").labels]) == [0, 2]


def test_names():
    named = [alphabet_named(name) for name in ("X-Sampa", "ARPABET", "spanish_sampa")]
    assert named == [XSAMPA, ARPABET, SPANISH_SAMPA]
    with pytest.raises(EntonaError, match=r"“morse”.*timit"):
        alphabet_named("morse")
