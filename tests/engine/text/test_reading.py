"""From written text to spoken words. The tables in readings/ hold a case on each line."""

import unicodedata
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.alignment.labelling import label_from_transcript
from engine.formats.files import read_text
from engine.speech.errors import EntonaError, ignore
from engine.speech.utterance import Ending
from engine.text.language import load_language
from engine.text.normalise import read_as, spoken_words
from engine.text.normalise.readers import is_kind
from engine.text.normalise.tables import tables_of
from engine.text.sentences import split_sentences
from engine.text.user_dictionary import Entry, change_entries
from tests.support import fail, typed_take

EN, ES, AMERICAN, CA, BASIC = map(load_language, ("en", "es", "es-419", "ca", "hi"))
FULL = {language.code: language for language in (EN, ES, AMERICAN, CA)}


def cases(code):
    lines = (Path(__file__).parent / "readings" / f"{code}.tsv").read_text("utf-8").splitlines()
    return [line.split("\t") for line in lines if not line.startswith("# ")]


def said(text, language=EN, notify=fail):
    return " ".join(word.text for word in spoken_words(text, language, notify))


def with_tables(folder, **tables):
    (folder / "reading").mkdir()
    for name, text in tables.items():
        (folder / "reading" / f"{name}.tsv").write_text(text, "utf-8")
    return replace(EN, code="it", folders=(folder,))


@pytest.mark.parametrize("code", FULL)
def test_written_forms(code):
    found = {written: said(written, FULL[code]).lower() for written, _ in cases(code)}
    assert found == {written: spoken.lower() for written, spoken in cases(code)}


@pytest.mark.parametrize("code", FULL)
def test_every_pattern_compiles_and_every_kind_is_known(code):
    tables = tables_of(FULL[code])
    for forms in (*tables.kinds.values(), *tables.abbreviations.values()):
        for form, _ in tables.compiled(forms):
            tables.pattern(form.after, form.place)
            slots = tables.pattern(r"\{\d:([a-z-]+)").findall(form.spoken)
            assert all(is_kind(kind, tables) for kind in slots), form.place


@pytest.mark.parametrize(
    ("language", "text"),
    [
        (EN, "It is on Mill St.|Then turn.|See St. Paul at 5 p.m. on Monday."),
        (EN, "We left at 5 p.m.|Ann stayed.|Pears, etc.|No. 5 won.|I said no.|Go."),
        (EN, "The U.S. Army left the U.S.|It was late.|Try plan B.|Then www.a.com.|Done"),
        (EN, "It is 5 km. from here, at $5/hr. or less.|Take 3 kg.|Go."),
        (ES, "Son 5 km. de aquí, a 5 €/h. o menos."),
        (EN, "Wait... what?|it is 3.5.|yes…|No"),
        (ES, "La Sra. Gil vive en EE. UU.|¿Y Ud.?|Dijo ¡basta! y se fue."),
        (ES, "—¿Vienes? —preguntó.|Es el 3.º de la pág. 4.|Él no."),
        (CA, "Viu a l'av. Diagonal, núm. 3.|És al s. XX.|D'acord!"),
        (BASIC, "यह घर है।|वह 3.5 है।"),
    ],
)
def test_sentences_end_only_where_they_should(language, text):
    assert split_sentences(text.replace("|", " "), language) == text.split("|")


@pytest.mark.parametrize(
    ("language", "text", "endings"),
    [
        (ES, "Y tú ¿qué dices?", {"tú": Ending.UNFINISHED, "dices": Ending.QUESTION}),
        (ES, "¡Ay!, ya voy", {"Ay": Ending.EXCLAMATION, "voy": Ending.STATEMENT}),
        (ES, "¿Vienes, Ana", {"Vienes": Ending.UNFINISHED, "Ana": Ending.QUESTION}),
        (EN, "Dr. Lee – well…", {"Lee": Ending.UNFINISHED, "well": Ending.UNFINISHED}),
        (EN, "Is it 5 p.m.?", {"M.": Ending.QUESTION}),
        (EN, "What?!", {"What": Ending.QUESTION}),
    ],
)
def test_phrase_endings(language, text, endings):
    assert {w.text: w.ending for w in spoken_words(text, language, fail) if w.ending} == endings


def test_each_word_spans_the_written_word_that_it_reads():
    text = "Cafe\u0301: $2.5 mil\xadlion, 3\xa0km"
    assert [(word.text, text[slice(*word.span)]) for word in spoken_words(text, EN, fail)] == [
        ("Café", "Cafe\u0301"),
        *((word, "$2.5") for word in ("two", "point", "five")),
        *((word, "mil\xadlion") for word in ("million", "dollars")),
        ("three", "3"),
        ("kilometers", "km"),
    ]


def test_a_transcript_gets_an_interval_for_each_written_word():
    text = "On 3 May 1999 Dr. Lee paid $2.5 million for 1 000 000 bags of 30 kg"
    labels = label_from_transcript(typed_take(text).speech.sound, text, EN, fail)
    assert [word.label for word in labels.words.spoken()] == text.replace("Dr.", "Dr").split()


_PIECES = st.sampled_from(
    [*"0123456789 .,:/-+$€%°ºª'½¿?(\u0301\xad", "km", "de ", "l'", "IV", "Dr"]
)


@given(st.sampled_from([*FULL.values(), BASIC]), st.text() | st.lists(_PIECES).map("".join))
def test_spans_are_in_order_and_no_digit_is_dropped_unreported(language, text):
    notices = []
    words = spoken_words(text, language, notices.append)
    assert all(word.text and text[slice(*word.span)].strip() for word in words)
    assert all(a.span[0] <= b.span[0] and a.span[1] <= b.span[1] for a, b in pairwise(words))
    read = {at for word in words for at in range(*word.span)}
    missed = [at for at, character in enumerate(text) if character.isdecimal() and at not in read]
    assert notices or not words or not missed
    kept = "".join(unicodedata.normalize("NFC", text).split())
    assert "".join("".join(split_sentences(text, language)).split()) == kept


def test_a_basic_language_keeps_its_script_and_its_digits():
    assert said("नमस्ते, мир: -3,5 % 東京", BASIC) == "नमस्ते мир -3,5 % 東京"


def test_the_users_dictionary_comes_first():
    change_entries(EN, [Entry(word, alias="it") for word in ("SQL", "AT&T", "St.", "24/7")])
    assert said("(SQL), AT&T and St. Lee 24/7.") == "SQL AT&T and St. Lee 24/7"


@pytest.mark.parametrize(
    ("kind", "text", "spoken"),
    [
        ("cardinal", "1984", "one thousand nine hundred eighty four"),
        ("ordinal", "IV", "fourth"),
        ("characters", "ab1", "A. B. one"),
        ("date", "1/2/2003", "January second two thousand three"),
        ("money", "$1", "one dollar"),
        ("date", "soon", ""),
    ],
)
def test_one_reader_is_called_by_its_kind(kind, text, spoken):
    assert " ".join(word.text for word in read_as(kind, text, EN) or []) == spoken


def test_a_new_language_is_only_tables(tmp_path):
    italian = with_tables(
        tmp_path,
        figures="measure\t(<whole>) ?(<unit>)\t{1:cardinal} {2:unit 1}\n",
        units="unit\tkm\tchilometro\tchilometri\n",
    )
    assert said("Sono 3 km, o 4", italian) == "Sono tre chilometri o 4"


@pytest.mark.parametrize(
    "row",
    ["n\t(\\d\tx", "n\t<nothing>\tx", "n\t\\d\t{1}", "n\t\\d\t{0:nothing}", "n\t\\d\t{0:n}", "n"],
)
def test_a_fault_in_a_table_is_named_by_its_line(tmp_path, row):
    with pytest.raises(EntonaError, match=r"figures\.tsv, line 2"):
        said("3", with_tables(tmp_path, figures=f"# A comment\n{row}\n"))


@pytest.mark.parametrize("text", ["€5", "¿É?", "«¿Él?» —¡Sí!—", "L’àvia\nal col·legi"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_a_short_script_opens_in_any_encoding(tmp_path, text, encoding):
    (path := tmp_path / "script.txt").write_bytes(text.replace("\n", "\r").encode(encoding))
    assert read_text(path, fail) == text


def test_a_file_that_is_no_text_is_refused_without_a_guess_at_its_letters(tmp_path):
    (path := tmp_path / "script.txt").write_bytes(b"RIFF\0" + bytes(range(128, 256)))
    with pytest.raises(EntonaError, match="not a text file"):
        read_text(path, fail)


def test_an_old_mac_script_opens_with_a_notice(tmp_path):
    notices = []
    (path := tmp_path / "script.txt").write_bytes("Él está aquí.\r".encode("mac_roman"))
    assert read_text(path, notices.append) == "Él está aquí.\n"
    assert "mac_roman" in notices[0]


def test_decomposed_accents_and_no_break_spaces_change_nothing():
    text = "El Sr. Muñoz pagó 21 € el miércoles"
    assert said(unicodedata.normalize("NFD", text).replace(" ", "\xa0"), ES, ignore) == said(
        text, ES
    )
