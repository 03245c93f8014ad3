import shutil

import pytest

from engine.formats.pls import NAMESPACE
from engine.speech.alphabets import alphabet_named
from engine.speech.errors import EntonaError
from engine.speech.phones import spell
from engine.speech.utterance import Ending
from engine.text.dictionary_files import export_entries, import_entries
from engine.text.language import load_language
from engine.text.preferences import PronunciationPreferences
from engine.text.transcribe import transcribe
from engine.text.user_dictionary import (
    Entry,
    change_entries,
    define,
    dictionary_file,
    is_defined,
    user_dictionary,
)
from tests.support import FIXTURES, fail

ENGLISH = load_language("en")
EIGHT, SEQUEL = ENGLISH.phones.parse("ˈeɪ t"), ENGLISH.phones.parse("s ˈi k w ə l")


@pytest.fixture
def stored():
    dictionary_file(ENGLISH).parent.mkdir(parents=True)
    shutil.copy(FIXTURES / "dictionary-1.tsv", dictionary_file(ENGLISH))
    return user_dictionary(ENGLISH).entries


def words(text, preferences=None, notify=fail):
    return transcribe(text, ENGLISH, preferences or PronunciationPreferences(), notify).words


def said(text, **options):
    return [spell(word.phones) for word in words(text, **options)]


def lexicon(body, attributes='alphabet="ipa" xml:lang="en-US"'):
    return f'<lexicon version="1.0" xmlns="{NAMESPACE}" {attributes}>{body}</lexicon>'


def imported(path, text, encoding="utf-8", notify=fail):
    path.write_bytes(text.encode(encoding))
    return import_entries(path, ENGLISH, notify)


def test_entries_come_before_spelling_out_and_habits(stored):
    preferences = PronunciationPreferences.from_json({"tomato": "t ə m ˈeɪ t ˌoʊ"}, ENGLISH)
    assert said("Tomato SQL", preferences=preferences) == ["t ə m ˈɑ t oʊ", "s ˈi k w ə l"]
    assert said("SQL's") == ["s ˈi k w ə l z"]


def test_an_entry_comes_before_a_homograph():
    define(Entry("read", EIGHT), ENGLISH)
    assert said("I will read")[-1] == "ˈeɪ t"


def test_an_alias_and_a_phrase_keep_their_place_in_the_text(stored):
    *company, city = words("AT&T, New York?")
    assert [word.text.rstrip(".") for word in company] == ["A", "T", "and", "T"]
    assert {word.span for word in company} == {(0, 4)}
    assert [word.ending for word in company] == [0, 0, 0, Ending.UNFINISHED]
    assert (city.span, city.ending) == ((6, 14), Ending.QUESTION)
    assert spell(city.phones) == "n u j ˈɔ ɹ k"
    assert len(words("New, York")) == 2


def test_an_alias_takes_phones_from_the_dictionary_but_no_aliases():
    entries = [Entry("gnu", alias="gnu unix"), Entry("unix", alias="no"), Entry("unix", EIGHT)]
    change_entries(ENGLISH, entries)
    assert said("gnu") == ["n ˈu", "ˈeɪ t"]


def test_an_entry_is_for_whole_words_and_their_possessives():
    change_entries(ENGLISH, [Entry("q", alias="line"), Entry("WHO", alias="the agency")])
    assert [word.text for word in words("WHO’s q")] == ["the", "agency's", "line"]
    assert "line" not in [word.text for word in words("XQZ")]


def test_capitals_and_languages_are_told_apart(stored):
    assert [is_defined(w, ENGLISH) for w in ("SQL", "sql", "TOMATO", "ENTONA")] == [1, 0, 1, 1]
    assert not is_defined("SQL", load_language("es"))


def test_a_change_by_another_program_is_seen(stored):
    dictionary_file(ENGLISH).write_text("cat\tEY1 T\n")
    assert said("cat") == ["ˈeɪ t"]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("8\tˈeɪt\nSQL\tˈsiːkwəl", "utf-8"),
        ('8\t"eIt\nSQL\t"sikw@l\n', "utf-8"),
        ('Word\tPhones\r\n8\t"""eIt"\r\n\t\r\nSQL\t"""sikw@l"\r\n', "utf-16"),
        ("My words;;\n\nIPA;Word;\nˈeɪ t;8;\n s ˈi k w ə l ; SQL ;\n", "utf-8-sig"),
        ('"8","EY1 T"\r"SQL","S IY1 K W AH0 L"\r', "cp1252"),
        ("8  EY1 T\nSQL  S IY1 K W AH0 L\n", "ascii"),
    ],
)
def test_tables_as_people_save_them(tmp_path, text, encoding):
    assert imported(tmp_path / "a.tsv", text, encoding) == [Entry("8", EIGHT), Entry("SQL", SEQUEL)]


@pytest.mark.parametrize(
    ("name", "alphabet"),
    [("a.pls", "ARPAbet"), ("a.tsv", "X-SAMPA"), ("a.csv", "ARPAbet"), ("a.txt", "IPA")],
)
def test_what_is_exported_comes_back(stored, tmp_path, name, alphabet):
    change_entries(ENGLISH, [Entry("=1+1", alias='<b>"two", & so; on'), Entry("8", EIGHT)])
    before = user_dictionary(ENGLISH).entries
    export_entries(tmp_path / name, ENGLISH, alphabet_named(alphabet))
    assert "\n=" not in (tmp_path / name).read_text("utf-8")
    dictionary_file(ENGLISH).unlink()
    import_entries(tmp_path / name, ENGLISH, fail)
    assert user_dictionary(ENGLISH).entries == before


def test_a_lexicons_preferred_way_is_said(tmp_path):
    body = """<meta name="a" content="b"/>
        <lexeme><grapheme>colour</grapheme><grapheme> color </grapheme><alias>hue</alias></lexeme>
        <lexeme><grapheme>color</grapheme><phoneme>ɑ</phoneme><example>a color</example>
          <phoneme prefer="true" alphabet="x-sampa">"eIt<!-- a note --></phoneme></lexeme>"""
    imported(tmp_path / "a.pls", lexicon(body))
    assert said("colour color") == ["h j ˈu", "ˈeɪ t"]
    assert len(user_dictionary(ENGLISH).lookup("color")) == 3


def test_an_import_tells_what_it_replaces_and_leaves_out(stored, tmp_path):
    notices = []
    imported(tmp_path / "a.tsv", "word\tphones\tnote\ntomato\tEY1 T\tripe", notify=notices.append)
    assert "“ripe”" in notices[0]
    assert "“tomato”" in notices[1]
    assert user_dictionary(ENGLISH).variants("tomato") == (EIGHT,)


ONE = "<lexeme><grapheme>a</grapheme><phoneme>ə</phoneme></lexeme>"


@pytest.mark.parametrize(
    ("name", "text", "fault"),
    [
        ("a.tsv", "cat\tkæt\ndog\td?g", "line 2: “\\?”"),
        ("a.tsv", "cat\tkæt\ndog", "line 2: give “dog” either"),
        ("a.tsv", "a" * 101 + "\tə", "too long"),
        ("a.tsv", "a\x07\tə", "invisible"),
        ("a.tsv", "", "no entries"),
        ("a.pls", lexicon(ONE, 'xml:lang="es"'), "language “es”"),
        ("a.pls", lexicon(ONE, 'alphabet="x-microsoft-ups"'), "lexeme 1: the alphabet"),
        ("a.pls", lexicon("<lexeme/>"), "lexeme 1: give it"),
        ("a.pls", lexicon(ONE)[:-3], "line 1, column"),
        ("a.pls", f'<!DOCTYPE lexicon [<!ENTITY a "b">]>{lexicon(ONE)}', "entities"),
        ("a.xml", "<speak/>", "not a PLS"),
    ],
)
def test_a_bad_import_changes_nothing(stored, tmp_path, name, text, fault):
    with pytest.raises(EntonaError, match=fault):
        imported(tmp_path / name, text)
    assert user_dictionary(ENGLISH).entries == stored


@pytest.mark.parametrize("damage", [b"dog\td?g\n", b"dog\tD\t\tmy note\n", b"\0\1\2"])
def test_a_damaged_dictionary_is_reported_and_never_overwritten(stored, damage):
    path, notices = dictionary_file(ENGLISH), []
    path.write_bytes(content := path.read_bytes() + damage)
    assert said("cat", notify=notices.append) == ["k ˈæ t"]
    assert str(path) in notices[0]
    with pytest.raises(EntonaError, match="Mend"):
        define(Entry("cat", EIGHT), ENGLISH)
    assert path.read_bytes() == content


def test_the_command_line(entona, tmp_path):
    assert entona("dictionary", "add", "SQL", "'sikw@l")[0] == 0
    assert entona("phonemize", "--alphabet", "arpabet", "SQL")[1] == "S IY1 K W AH0 L\n"
    assert entona("dictionary", "export", tmp_path / "a.pls")[0] == 0
    assert entona("dictionary", "remove", "SQL")[0] == 0
    assert "has no “SQL”" in entona("dictionary", "remove", "SQL")[2]
    assert "1 entry" in entona("dictionary", "import", tmp_path / "a.pls")[1]
    assert entona("dictionary", "list") == (0, "SQL\ts ˈi k w ə l\n", "")
