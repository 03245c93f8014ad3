"""Reading the dictionaries of other aligners, to import them or to align with them."""

import pickle

import pytest

from engine.alignment.written_text import missing_words, read_words, written_words
from engine.speech.errors import EntonaError
from engine.speech.phones import spell
from engine.text.aligner_dictionary import load_dictionary
from engine.text.dictionary_files import import_entries
from engine.text.language import Adaptation, load_language
from tests.support import fail

pytestmark = pytest.mark.usefixtures("own_folders")
ENGLISH = load_language("en")


def written(tmp_path, text, encoding="utf-8"):
    (path := tmp_path / "a.dict").write_bytes(text.encode(encoding))
    return path


def with_dictionary(tmp_path, text):
    return ENGLISH.adapted(Adaptation(load_dictionary(written(tmp_path, text))))


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("she\tsh ii\nsuit\ts uu tt\nsuit\ts uu", "utf-8"),
        (
            "she\t1\t0.05\t1.0\t1\tsh ii\nsuit\t0.2\t0\t1\t1\ts uu\nsuit\t1\t0\t1\t1\ts uu tt",
            "utf-16",
        ),
        ("she 1.0 sh ii\r\n\r\nsuit 1e-05 s uu\r\nsuit 1 s uu tt\r\n", "utf-8-sig"),
        (";;; a; b; c\n;;;\nSHE  sh ii\nSUIT  s uu tt # place, danish\nSUIT(2)  s uu", "ascii"),
        ("SHE [she] sh ii sp\nSUIT [suit] 0.9 s uu tt sp\nSUIT [] 0.1 s uu\n</s> [] sil", "ascii"),
        ("she\tsh\tii\t\nsuit\ts\tuu\ttt\nsuit\ts\tuu\n<unk>\tspn", "ascii"),
        ("she;0,9;sh ii\nsuit;0,1;s uu\nsuit;0,9;s uu tt", "cp1252"),
        ("she\tsh ii\nsuit\ts uu tt\nsuit s uu", "ascii"),
    ],
)
def test_each_style_gives_the_same_phones(tmp_path, text, encoding):
    dictionary = load_dictionary(written(tmp_path, text, encoding))
    assert dictionary.symbols == ("ii", "s", "sh", "tt", "uu")
    assert list(map(spell, dictionary.variants("Suit"))) == ["s uu tt", "s uu"]


@pytest.mark.parametrize(
    "text", ["a 1 12 3\nb 1 7", "a\t1\t12\t3\nb\t1\t7", "a 0.5 1 12 3\nb 1.0 1 7"]
)
def test_phones_may_be_numbers(tmp_path, text):
    assert spell(load_dictionary(written(tmp_path, text)).variants("a")[0]) == "1 12 3"


@pytest.mark.parametrize("text", ["", "one\ntwo", "cat\tˈkæt\ndog\tˈdɔɡ", "a " + "b " * 101])
def test_what_is_no_dictionary_is_refused_by_name(tmp_path, text):
    with pytest.raises(EntonaError, match=r"a\.dict"):
        load_dictionary(written(tmp_path, text))


@pytest.mark.parametrize(
    ("text", "entries", "notice"),
    [
        ("suit\t0.99\t0.2\t1.0\t1.0\ts ʉː t", {"suit": "s u t"}, "ʉː as u"),
        (
            "go\tɟ ow\nall\tɑ ɫ\nten\ttʰ ɛ n̩",
            {"go": "ɡ oʊ", "all": "ɑ l", "ten": "t ɛ ə n"},
            "ɫ as l",
        ),
        ("water  W AO1 DX ER0\n<unk> spn\n!SIL sil", {"water": "w ˈɔ t ɚ"}, "DX as t"),
        ("A  AH0\nB  B IY1\nC  S IY1", {"a": "ə", "b": "b ˈi", "c": "s ˈi"}, "capitals"),
        ("she\tsh ii\nsuit\ts uu tt", {"she": "ʃ i", "suit": "s u t"}, "ii as i, sh as ʃ"),
        ("she\tʃ i\nsuit\ts u t\nodd\tɑ d99", {"she": "ʃ i", "suit": "s u t"}, "d99"),
    ],
)
def test_an_import_maps_or_names_each_foreign_phone(tmp_path, text, entries, notice):
    notices = []
    found = import_entries(written(tmp_path, text), ENGLISH, notices.append)
    assert {entry.word: spell(entry.phones) for entry in found} == entries
    assert [notice in each for each in notices] == [True]


def test_an_import_of_made_up_phones_points_to_aligning(tmp_path):
    with pytest.raises(EntonaError, match=r"ph1, ph2.*--dictionary"):
        import_entries(written(tmp_path, "a\tph1 ph2\nb\tph2 ph2"), ENGLISH, fail)


@pytest.mark.parametrize(
    ("text", "words", "labels", "missing"),
    [
        ("“Well-known” Mr. Li’s 21 'em", "well known mr. li 's twenty one 'em", "", {}),
        ("L'eau, zut! Zut… [rire] (eau)", "l' eau", "L'eau zut Zut eau", {"zut": 2}),
        ("МИР, नमस्ते। Işık", "мир नमस्ते ışık", "МИР नमस्ते Işık", {}),
        ("我们爱猫咪，你好。", "我 我们 爱 你好", "我们 爱 猫咪 你好", {"猫咪": 1}),
    ],
)
def test_text_in_any_script_is_divided_into_the_words(tmp_path, text, words, labels, missing):
    language = with_dictionary(tmp_path, "".join(f"{word}\ta b\n" for word in words.split()))
    found = [x for _, group in written_words(read_words(text, language, fail)) for x in group]
    assert found == (labels or "Well-known Mr. Li’s 21 'em").split()
    assert missing_words([text], language) == missing


@pytest.mark.parametrize(
    ("phones", "stand_ins"),
    [
        ("SH IY1 AH0 K", "SH IY AH K"),
        ("sh_B iy_I ax_I k_E", "SH IY AH K"),
        ("ʃ iː ə kʰ", "SH IY AH K"),
        ("S i: @ k", "SH IY AH K"),
    ],
)
def test_familiar_names_start_from_the_english_model(tmp_path, phones, stand_ins):
    found = with_dictionary(tmp_path, f"a\t{phones}").phones
    assert [found.arpabet[name] for name in phones.split()] == stand_ins.split()
    assert not found.needs_training


def test_a_worker_gets_the_dictionary_and_an_edit_is_noticed(tmp_path):
    language = with_dictionary(tmp_path, "a\tph1 ph2")
    assert language.phones.needs_training
    assert pickle.loads(pickle.dumps(language)) is language
    assert with_dictionary(tmp_path, "a\tph1 ph22").dictionary.symbols == ("ph1", "ph22")
