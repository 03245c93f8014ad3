"""A corpus's progress, its search, and saving its corrected transcripts."""

import shutil
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.corpus.layouts.corpus_language import read_language
from engine.corpus.layouts.discovery import Entry, survey
from engine.corpus.layouts.status import STATUS_FILE, Review, Status, read_reviews, save_reviews
from engine.corpus.layouts.transcript_saving import reworded, save_transcript
from engine.corpus.search.matching import find_hits, spans_of
from engine.corpus.search.query import parse_query
from engine.corpus.search.tiers import combined
from engine.speech.errors import EntonaError
from engine.speech.tiers import IntervalTier, Labels, Span
from engine.text.language import load_language
from tests.support import fail

FIXTURES = Path(__file__).parents[2] / "fixtures"
FLAGGED = Review(Status.FLAGGED, "señal, débil")


def test_version_1_progress_and_language_open():
    assert read_language(FIXTURES / "corpus-1") == "en"
    assert read_reviews(FIXTURES / "corpus-1") == {
        "1.opus": Review(Status.CHECKED),
        "2.opus": Review(Status.FLAGGED, "A door slams, twice"),
        "takes/3.opus": Review(Status.EXCLUDED, "=2 again"),
    }


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("File;Status;Note\r\nwav\\a.wav;Flagged;señal, débil\r\n;;\r\n", "cp1252"),
        ("Progress\n\nnote\tfile\tstatus\nseñal, débil\t./wav/a.wav\t FLAGGED \n", "utf-16"),
        ('"file","status","note"\r"wav/a.wav","flagged","señal, débil"\r', "utf-8"),
    ],
)
def test_progress_survives_a_spreadsheet(tmp_path, text, encoding):
    (tmp_path / STATUS_FILE).write_bytes(text.encode(encoding))
    assert read_reviews(tmp_path) == {"wav/a.wav": FLAGGED}


def test_saving_keeps_the_rows_and_columns_of_others(tmp_path):
    (tmp_path / STATUS_FILE).write_text("file;who;status\na.wav;Ana;new\nb.wav;Bo;checked\n")
    save_reviews(tmp_path, {"a.wav": FLAGGED})
    assert (tmp_path / STATUS_FILE).read_text("utf-8-sig").splitlines() == [
        "file;status;note;who",
        "a.wav;flagged;señal, débil;Ana",
        "b.wav;checked;;Bo",
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("file,status\na.wav,done\n", "line 2: “done” is no status"),
        ("a.wav,checked\n", "has no headings"),
        ('file,status,note\na.wav,new,"so\nb.wav,excluded,\n', "quotation mark"),
    ],
)
def test_a_table_that_cannot_be_read_is_not_overwritten(tmp_path, text, message):
    (tmp_path / STATUS_FILE).write_text(text)
    with pytest.raises(EntonaError, match=message):
        save_reviews(tmp_path, {"b.wav": FLAGGED})
    assert (tmp_path / STATUS_FILE).read_text() == text


@settings(max_examples=25)
@given(note=st.text("ab ñ,;\t|\"'=+-\n", max_size=12).map(str.strip))
def test_any_note_comes_back(tmp_path, note):
    save_reviews(tmp_path, {"-1.wav": Review(Status.CHECKED, note)})
    assert read_reviews(tmp_path) == {"-1.wav": Review(Status.CHECKED, note)}


def labels_of(*words):
    """Each word is its text and then its phones, which last a second each."""
    phones = [phone for word in words for phone in word[1:]]
    edges = np.cumsum([0.0, *(len(word) - 1 for word in words)])
    tiers = (
        IntervalTier("words", edges, tuple(word[0] for word in words)),
        IntervalTier("phones", np.arange(len(phones) + 1.0), tuple(phones)),
    )
    return Labels(Span(0, len(phones)), tiers)


SPOKEN = labels_of(
    ("Café,", "k", "æ", "f", "ˈeɪ"), ("", ""), ("stays", "s", "t", "ˈeɪ", "z"), ("too", "t", "ˈu")
)


@pytest.mark.parametrize(
    ("query", "spans"),
    [
        ("cafe", [(0, 4)]),
        ("CAFÉ stays", [(0, 9)]),
        ("st* [*]", [(9, 11)]),
        ("too|stays", [(5, 9), (9, 11)]),
        ("stay", []),
        ("/t/", [(6, 7), (9, 10)]),
        ("/# [t]/", [(9, 10)]),
        ("/z t/", [(8, 10)]),
        ("/[eI] #/", [(3, 4)]),
        ("/fricative [stop] vowel/", [(6, 7), (9, 10)]),
        ("/[*] pause/", [(3, 4)]),
        ("/ˈæ/", []),
        ("/consonant consonant/", [(5, 7), (8, 10)]),
        ("/S T EY1/", [(5, 8)]),
    ],
)
def test_search(query, spans):
    assert spans_of(parse_query(query, load_language("en").phones), SPOKEN) == spans


def test_words_are_found_before_a_file_has_labels():
    query = parse_query("[no] no", load_language("en").phones)
    files = {"a": combined((), text="Yes."), "b": combined((), text="No, no — ¡no!")}
    assert [hit[:2] for hit in find_hits(query, files)] == [("b", 0), ("b", 1)]


@pytest.mark.parametrize("query", ["", "//", "a [] b", "/[#] a/", "/ʘ/", "/st/", "a " * 31])
def test_a_query_that_means_nothing_is_refused(query):
    with pytest.raises(EntonaError):
        parse_query(query, load_language("en").phones)


@pytest.mark.parametrize(
    ("text", "old", "new", "wanted"),
    [
        ("“Well, the cat!”", "Well the cat", "Well the dog", "“Well, the dog!”"),
        ("Yes, I see.", "yes i see", "yes i do see", "Yes, I do see."),
        ("Yes, I see it.", "yes i see it", "yes see it", "Yes, see it."),
        ("Take 20 now.", "take twenty now", "take twenty then", "Take 20 then."),
        ("Take 20 now.", "take twenty now", "take twenty now", "Take 20 now."),
        ("Take 20 now.", "take twenty now", "take thirty now", "Take thirty now."),
        ("Go home.", "go home", "go home now", "Go home now."),
        ("", "", "go home", "go home"),
    ],
)
def test_relabelled_words_reach_the_transcript(text, old, new, wanted):
    assert reworded(text, old, new) == wanted


LAYOUTS = {
    "tsv": {"transcripts.tsv": "wav/a.wav\tOne\nwav/b.wav\tOne\n"},
    "csv": {
        "list.csv": 'path,text,domain\r\nwav/a.wav,"Say ""one"", then",x\r\nwav/b.wav,One,x\r\n'
    },
    "csv, unquoted": {"list.csv": "text;file\nOne;a\nOne;b\n"},
    "ljspeech": {"metadata.csv": "a|1 year|One year\nb|Two|Two\n"},
    "festvox": {"etc/txt.done.data": '( a "Say \\"one\\"" )\n( b "One" )\n'},
    "kaldi": {"text": "a One more\nb One more\n"},
    "text files": {"wav/a.TXT": "One\r\n", "wav/b.txt": "Two"},
    "timit": {"wav/a.txt": "0 46797 One\n", "wav/b.txt": "0 46797 Two\n"},
    "none yet": {"wav/b.txt": "Two"},
    "labels in .txt": {"wav/a.txt": "0.0\t0.5\ta\n0.5\t1.0\tb\n", "wav/b.txt": "Two"},
}


@pytest.mark.parametrize("text", ["Plain words", 'He said "año, ʃ"; then \\ left'])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_transcript_is_saved_where_its_corpus_keeps_it(tmp_path, layout, text):
    folder = tmp_path / "corpus"
    for name, content in {"wav/a.wav": "", "wav/b.wav": "", **LAYOUTS[layout]}.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content.encode())
    other = next(entry for entry in survey(folder, fail)[0] if entry.name == "wav/b")
    known = {entry.name: entry.text for entry in survey(folder, fail)[0]}
    path = save_transcript(
        folder, Entry("wav/a", folder / "wav/a.wav", known.get("wav/a", "")), text
    )
    entries, skipped = survey(folder, fail)
    assert {entry.name: entry.text for entry in entries} == {"wav/a": text, "wav/b": other.text}
    assert not skipped
    is_new = path.relative_to(folder).as_posix() not in LAYOUTS[layout]
    assert is_new == (layout in ("none yet", "labels in .txt"))


def test_all_else_in_a_table_stays(tmp_path):
    for name in "ab":
        shutil.copy(FIXTURES / "recording.flac", tmp_path / f"{name}.flac")
    table = "Sesión 1\r\nfile,text,who\r\na.flac,Año uno,Inés\r\n\r\nb.flac,Año  dos ,Inés\r\n"
    (tmp_path / "list.csv").write_bytes(table.encode("cp1252"))
    save_transcript(tmp_path, survey(tmp_path, fail)[0][0], "Sí, señor")
    wanted = table.replace("Año uno", '"Sí, señor"')
    assert (tmp_path / "list.csv").read_bytes() == wanted.encode("cp1252")
