"""Syllable tiers, points on boundaries, and closed lists."""

import shutil
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest

from engine.edits.labels import points, tiers
from engine.edits.labels.closed_lists import TOBI_SYSTEMS, completions
from engine.edits.labels.files import save_label_files
from engine.edits.labels.opening import open_recording
from engine.edits.labels.realign import retranscribe
from engine.edits.labels.realign_part import realign
from engine.edits.labels.standard_tiers import SYLLABLE_RECIPE, TOBI_RECIPES, with_tiers
from engine.edits.labels.tier_settings import TIER_SETTINGS_FILE, closed_lists, remember
from engine.formats.labels.annotations import write_annotation
from engine.speech.errors import EntonaError, ignore
from engine.speech.tiers import IntervalTier, Labels, Span
from engine.text.language import load_language
from engine.text.syllabify import syllabify
from tests.support import fail

ENGLISH = load_language("en")
WORDS, PHONES, SYLLABLES, TONES, BREAKS = range(5)

EAF = """<ANNOTATION_DOCUMENT FORMAT="3.0" VERSION="3.0"><HEADER TIME_UNITS="milliseconds"/>
<TIME_ORDER><TIME_SLOT TIME_SLOT_ID="ts1" TIME_VALUE="100"/>
<TIME_SLOT TIME_SLOT_ID="ts2" TIME_VALUE="900"/></TIME_ORDER>
<TIER TIER_ID="Act" LINGUISTIC_TYPE_REF="act" LANG_REF="eng"><ANNOTATION>
<ALIGNABLE_ANNOTATION ANNOTATION_ID="a1" CVE_REF="c1" TIME_SLOT_REF1="ts1" TIME_SLOT_REF2="ts2">
<ANNOTATION_VALUE>ask</ANNOTATION_VALUE></ALIGNABLE_ANNOTATION></ANNOTATION></TIER>
<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="act" CONTROLLED_VOCABULARY_REF="acts" TIME_ALIGNABLE="true"/>
<CONTROLLED_VOCABULARY CV_ID="acts"><DESCRIPTION LANG_REF="eng">Acts</DESCRIPTION>
<CV_ENTRY_ML CVE_ID="c1"><CVE_VALUE LANG_REF="spa">pedir</CVE_VALUE>
<CVE_VALUE LANG_REF="eng">ask</CVE_VALUE></CV_ENTRY_ML>
<CV_ENTRY_ML CVE_ID="c2"><CVE_VALUE LANG_REF="eng">tell</CVE_VALUE></CV_ENTRY_ML>
</CONTROLLED_VOCABULARY></ANNOTATION_DOCUMENT>"""


@pytest.fixture
def source(recording):
    return with_tiers(recording.sentence.source, [SYLLABLE_RECIPE, *TOBI_RECIPES], ENGLISH)


def syllables_of(language, *words):
    """Each word is its spelling and then its phones."""
    phones = [phone for word in words for phone in word.split()[1:]]
    ends = np.cumsum([0, *(len(word.split()) - 1 for word in words)]).astype(float)
    found = syllabify(
        IntervalTier("phones", np.arange(len(phones) + 1.0), tuple(phones)),
        IntervalTier("words", ends, tuple(word.split()[0] for word in words)),
        load_language(language),
        Span(0, len(phones)),
    )
    return "|".join(".".join(each.label for each in word.syllables) for word in found)


@pytest.mark.parametrize(
    ("language", "words", "wanted"),
    [
        ("en", ["extra ˈɛ k s t ɹ ə", "atlas ˈæ t l ə s"], "ˈɛk.stɹə|ˈæt.ləs"),
        ("en", ["singer s ˈɪ ŋ ɚ", "is ɪ z", "in ɪ n"], "ˈsɪŋ.ɚ|ɪz|ɪn"),
        ("es", ["extra ˈe k s t ɾ a", "aire ˈa j ɾ e", "hacia ˈa θ j a"], "ˈeks.tɾa|ˈaj.ɾe|ˈa.θja"),
        ("ca", ["escriu ə s k ɾ ˈi w"], "əs.ˈkɾiw"),
        ("de", ["Fenster f ˈɛ n s t ɐ"], "ˈfɛns.tɐ"),
        ("en", ["astray AH0 S T R EY1", "<unk> spn"], "AH0.S T R EY1"),
        ("en", ['destroy d I s t r\\ "OI'], 'd I.s t r\\ "OI'),
        # TIMIT has closures and syllabic consonants, and no stress.
        ("en", ["apply ax pcl p l ay", "button bcl b ah q en"], "ax.ˈpcl p l ay|ˈbcl b ah.q en"),
        ("en", ["adjust ax dcl jh ah s tcl t"], "ax.ˈdcl jh ah s tcl t"),
    ],
)
def test_syllables_have_the_onsets_of_their_language(language, words, wanted):
    assert syllables_of(language, *words) == wanted


def test_phones_of_an_own_set_with_no_familiar_vowel_get_no_syllables(entona, recording_file):
    shutil.copy(recording_file, "a.wav")
    names = ("C_m", "V_e", "C_r", "V_i")
    phones = IntervalTier("phones", np.arange(5) / 2, names)
    write_annotation(Path("a.TextGrid"), Labels(Span(0, 2), (phones,)), fail)
    status, _, errors = entona("add-tiers", "a.wav", "--syllables")
    assert (status, "cannot tell which phones" in errors) == (1, True)


def test_each_speaker_gets_tiers_once(recording):
    one = recording.sentence.source
    two = one.corrected(
        tiers=[replace(t, name=f"{who} - {t.name}") for who in ("Ann", "Bo") for t in one.tiers]
    )
    added = with_tiers(two, [SYLLABLE_RECIPE, *TOBI_RECIPES], ENGLISH)
    kinds = ("words", "phones", "syllables", "tones", "breaks")
    wanted = [f"{who} - {kind}" for who in ("Ann", "Bo") for kind in kinds]
    assert [tier.name for tier in added.tiers] == [*wanted, "misc"]
    assert with_tiers(added, TOBI_RECIPES, ENGLISH) is added
    assert tiers.rename_speaker(added, "Bo", "Cy").tiers[7].name == "Cy - syllables"


def afresh(source):
    bare = source.corrected(tiers=source.tiers[:2])
    return list(with_tiers(bare, [SYLLABLE_RECIPE], ENGLISH).tiers[SYLLABLES])


def word_ends(source):
    return [word.end for word in source.tiers[WORDS].spoken()]


def test_syllables_and_breaks_follow_any_correction_of_the_phones(source):
    random = np.random.default_rng(1)
    for _ in range(40):
        phones = source.tiers[PHONES]
        index = int(random.integers(1, len(phones) - 1))
        if random.random() < 0.6:
            edge = phones.edges[index]
            source, _ = tiers.move(source, PHONES, edge, edge + random.normal(0, 0.02))
        else:
            source = tiers.relabel(source, PHONES, index, random.choice(["s", "t", "ˈɑ", "ɹ", ""]))
        assert list(source.tiers[SYLLABLES]) == afresh(source)
        assert source.tiers[BREAKS].times.tolist() == word_ends(source)


def test_realigning_moves_points_and_keeps_a_persons_syllable(source):
    yellow = next(word for word in source.tiers[WORDS] if word.label == "yellow")
    source, wrong = tiers.move(source, WORDS, yellow.end, yellow.end + 0.02)
    own = source.tiers[SYLLABLES].index_at(wrong - 0.001)
    source = tiers.relabel(source, SYLLABLES, own, "mine")
    source = tiers.add(source, TONES, yellow.span.middle + 0.0012)
    source = source.corrected(locks=source.locks.released(source.speech.span))
    again = realign(source, source.speech.span, ENGLISH, ignore, manual_too=True)
    assert wrong not in word_ends(again)
    assert again.tiers[BREAKS].times.tolist() == word_ends(again)
    assert again.tiers[TONES].times == source.tiers[TONES].times
    now = next(word for word in again.tiers[WORDS] if word.label == "yellow")
    assert [each.end for each in again.tiers[SYLLABLES] if each.label == "mine"] == [now.end]
    others = [each for each in afresh(again) if not now.start < each.span.middle < now.end]
    assert set(others) < set(again.tiers[SYLLABLES])


def test_syllables_follow_an_edit_of_the_transcript(source):
    edited = retranscribe(source, source.text.replace("yellow", "mellow"), ENGLISH, ignore)
    assert list(edited.tiers[SYLLABLES]) == afresh(edited) != afresh(source)


def test_a_boundary_that_is_moved_alone_leaves_its_point(source):
    end = word_ends(source)[0]
    moved, _ = tiers.move(source, WORDS, end, end + 0.01, alone=True)
    assert moved.tiers[BREAKS].times[0] == end
    filled = points.add_at_word_ends(moved, BREAKS)
    assert len(filled.tiers[BREAKS].times) == len(word_ends(source)) + 1
    with pytest.raises(EntonaError, match="already has a point"):
        points.add_at_word_ends(filled, BREAKS)


@pytest.mark.parametrize("system", TOBI_SYSTEMS.values())
def test_a_label_typed_in_full_is_itself(system):
    for labels in system:
        assert [completions(label.lower(), labels)[0] for label in labels] == list(labels)
    assert completions("H*+L", system.tones) == []


def test_an_elan_vocabulary_is_a_closed_list_and_survives_saving(recording_file, tmp_path):
    audio, path = shutil.copy(recording_file, tmp_path / "a.wav"), tmp_path / "a.eaf"
    path.write_text(EAF)
    source = open_recording(audio, fail, align=False)
    assert closed_lists(source, fail) == {"Act": ("ask", "tell")}
    row = [tier.name for tier in source.tiers].index("Act")
    save_label_files(tiers.relabel(source, row, 1, "tell"), ignore)
    saved = ElementTree.parse(path)
    assert [value.text for value in saved.iter("CVE_VALUE")] == ["pedir", "ask", "tell"]
    assert [each.get("CVE_REF") for each in saved.iter("ALIGNABLE_ANNOTATION")] == ["c2"]
    remember(tmp_path, None, lists={"Act": ("ask",)})
    assert closed_lists(source, fail) == {"act": ("ask",)}


def test_damaged_settings_are_reported_and_left(source, tmp_path):
    (tmp_path / TIER_SETTINGS_FILE).write_text("{")
    notices = []
    assert closed_lists(replace(source, path=tmp_path / "a.wav"), notices.append) == {}
    assert "damaged" in notices[0]
    with pytest.raises(EntonaError, match="damaged"):
        remember(tmp_path, None, lists={"tones": ("H*",)})
