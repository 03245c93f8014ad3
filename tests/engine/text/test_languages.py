"""Spanish and Catalan by rule, the user's languages, and the basic ones."""

import shutil
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.speech.alphabets import ALPHABETS, IPA
from engine.speech.errors import EntonaError
from engine.speech.phones import Phone, spell
from engine.speech.syllables import syllable_starts
from engine.text.by_rule import across_words, by_rule
from engine.text.language import list_languages, load_language, user_languages
from engine.text.phonemize import words_of, written_out
from engine.text.rules.store import rule_files
from tests.support import fail

FIXTURE = Path(__file__).parents[2] / "fixtures" / "languages-1"


def said(text, code):
    language = load_language(code)
    return written_out(words_of(text, language, fail), language, IPA)


def pairs(text):
    return [pair.split("=") for pair in text.split()]


@pytest.fixture
def own_language():
    shutil.copytree(FIXTURE, user_languages())
    return user_languages() / "tok"


@pytest.mark.parametrize(
    ("code", "words"),
    [
        (
            "es",
            """guerra=ɡˈera pingüino=piŋɡwˈino ciudad=θjuðˈað reyes=rˈeʝes hielo=ʝˈelo hoy=ˈoj
            país=paˈis búho=bˈuo examen=eksˈamen bíceps=bˈiθeps reloj=relˈox honra=ˈonra
            México=mˈexiko enviar=embjˈaɾ calle=kˈaʎe solamente=sˌolamˈente aumente=awmˈente
            abrazo=aβɾˈaθo subrayar=suβraʝˈaɾ whisky=ɡwˈiski W.=ˈuβedˈoβle Y.=ˈiɡɾjˈeɣa de=de
            accion=akθjˈon numero=nˈumeɾo tecnologia=teknoloxˈia podria=poðɾˈia""",
        ),
        ("es-419", "calle=kˈaʝe cena=sˈena piscina=pisˈina Z.=sˈeta Y.=ʝˈe"),
        (
            "ca",
            """casa=kˈazə terra=tˈɛrə pedra=pˈeðɾə porta=pˈɔɾtə boca=bˈokə col·legi=kullˈɛʒi
            lentament=lˌentəmˈen casament=kəzəmˈen ràpidament=rˌapiðəmˈen cantar=kəntˈa mar=mˈaɾ
            córrer=kˈorə l'home=lˈɔmə fer-ho=fˈeɾu dóna-m'ho=dˈonəmu vint-i-un=bˌintiˈun el=əl
            que=kə mà=mˈa caixa=kˈaʃə maig=mˈatʃ metge=mˈedʒə poble=pˈɔbblə examen=əɡzˈamən
            reina=rˈɛjnə conduir=kunduˈi teatre=teˈatɾə camp=kˈam verd=bˈɛɾt A.=ˈa H.=ˈak""",
        ),
    ],
)
def test_words(code, words):
    language = load_language(code)
    found = [[w, spell(by_rule(w, language)[0]).replace(" ", "")] for w, _ in pairs(words)]
    assert found == pairs(words)


@pytest.mark.parametrize(
    ("code", "text", "phones"),
    [
        ("es", "Un beso de gato, bien dado.", "ˈum bˈeso ðe ɣˈato bjˈen dˈaðo"),
        ("es", "Manana, senora.", "maɲˈana seɲˈoɾa"),
        ("es", "Creo que si.", "kɾˈeo ke sˈi"),
        ("ca", "Els amics van amb ell.", "əlz əmˈiɡz βˈan əmb ˈeʎ"),
        ("ca", "Vint anys, cinc hores.", "bˈint ˈaɲs sˈiŋk ˈɔɾəs"),
    ],
)
def test_across_words(code, text, phones):
    assert said(text, code) == phones


def test_a_retyped_word_stays_but_changes_its_neighbours():
    spanish = load_language("es")
    first, second = words_of("en casa", spanish, fail)
    retyped = replace(second, phones=spanish.phones.parse("β a"), retyped=True)
    words = across_words([replace(first, phones=by_rule("en", spanish)[0]), retyped], spanish)
    assert [spell(word.phones) for word in words] == ["e m", "β a"]


@pytest.mark.parametrize("code", ["es", "es-419", "ca"])
@settings(max_examples=40)
@given(word=st.text("abcdefghijklmnopqrstuvwxyzáàéèíïóòúüñç", max_size=10))
def test_any_word_is_read_with_one_main_stress_at_least(code, word):
    phones = by_rule(f"pla{word}", load_language(code))[0]
    assert any(phone.stress == 1 for phone in phones)


def test_a_tap_and_a_glide_begin_a_syllable_together():
    assert syllable_starts(["a", "p", "ɾ", "j", "ˈe", "t", "a"]) == [0, 1, 5]


@pytest.mark.parametrize(
    ("asked", "code"),
    pairs("es-MX=es-419 ES_ar.UTF-8=es-419 es-ES=es en-GB=en ca-ES=ca fr-FR=fr de_AT=de zh=cmn"),
)
def test_codes_find_the_nearest_language(asked, code):
    assert load_language(asked) is load_language(code)
    assert load_language(asked).code == code


def test_every_listed_language_has_its_own_code():
    listed = list_languages()
    assert len(listed) > 100
    assert [each.code for each in listed if not each.is_basic] == ["ca", "en", "es", "es-419"]
    assert all(load_language(each.code).code == each.code for each in listed[::9])


def test_a_basic_language_has_general_phones_and_prints_all_that_espeak_said():
    mandarin, french = load_language("cmn"), load_language("fr")
    assert french.is_basic
    assert french.phones.symbols == mandarin.phones.symbols
    assert spell(by_rule("bonjour", french)[0]) == "b ɔ̃ ʒ ˈu ʁ"
    assert spell(by_rule("你", mandarin)[0]) == "n ˈi"
    assert said("你", "cmn")[-1].isdigit()  # its tone


@pytest.mark.parametrize("code", ["en", "es", "ca", "fr"])
@pytest.mark.parametrize("alphabet", ALPHABETS)
def test_phones_read_back_as_they_are_spelled(code, alphabet):
    phones = load_language(code).phones
    for symbol in phones.symbols[1:]:
        spelled = phones.spell((Phone(symbol), Phone("i", 1)), alphabet)
        assert phones.spell(phones.parse(spelled), alphabet) == spelled


def test_a_folder_adds_a_language(own_language):
    assert ("tok", "Toki Pona", False) in list_languages()
    assert said("Jan pona li toki", "tp") == "jˈam pˈona li tˈoki"


def test_a_new_variety_builds_on_the_one_that_its_code_stood_for():
    (user_languages() / "es-AR").mkdir(parents=True)
    (user_languages() / "es-AR" / "rules.txt").write_text("[sheísmo]\nʝ -> ʃ\n", "utf-8")
    assert said("cielo, calle, $1", "es-AR") == "sjˈelo kˈaʃe ˈum pˈeso"


def test_a_sentence_that_the_rules_cannot_read_is_reported_once(own_language):
    notices = []
    assert not words_of("12", load_language("tok"), notices.append)
    assert notices == ["Left out “12”, which cannot be read aloud."]


def test_rules_alone_make_a_language_with_the_general_phones(own_language):
    (own_language / "phones.tsv").unlink()
    assert said("sina pøna", "tok") == "sˈina pøna"


@pytest.mark.parametrize(("separator", "encoding"), [(";", "utf-8-sig"), ("\t", "utf-16")])
def test_files_as_a_spreadsheet_saves_them(own_language, separator, encoding):
    for file in own_language.iterdir():
        text = file.read_text("utf-8")
        if file.suffix == ".tsv":
            text = "Phones\n" + text.replace(".", ",").replace("\t", separator) + separator * 5
        file.write_text(text, encoding, newline="\r\n")
    assert said("Jan pona", "tok") == "jˈam pˈona"


@pytest.mark.parametrize(
    ("row", "fault"),
    [
        ("ʃ\tSJ\t0\t0\t0\t0", "line 16: arpabet cannot be “SJ”"),
        ("ʃ\tSH\t0\t7\t0\t0", "line 16: place cannot be “7”"),
        ("ʃ\tSH", "line 16: voiced"),
        ("ˈa\tAA\t0\t0\t0\t0", "line 16: “ˈa” is not a phone"),
        ("a\tAA\t0\t0\t0\t0", "listed twice"),
    ],
)
def test_a_bad_phone_table_is_explained(own_language, row, fault):
    with (own_language / "phones.tsv").open("a", encoding="utf-8") as table:
        table.write(row)
    with pytest.raises(EntonaError, match=fault):
        load_language("tok")


def test_saved_rules_apply_at_once_to_varieties_too_and_spare_the_bundled_file():
    american = load_language("es-419")
    file, _ = rule_files(american)
    bundled = file.bundled.read_text("utf-8")
    assert spell(by_rule("jazz", american)[0]) == "ʝ ˈa s"
    file.save(bundled + "jazz = llaz e\n")
    assert spell(by_rule("jazz", american)[0]) == "ʝ ˈa s ˈe"
    assert file.bundled.read_text("utf-8") == bundled
    file.save(bundled)
    assert not file.own.exists()
    assert spell(by_rule("jazz", american)[0]) == "ʝ ˈa s"
