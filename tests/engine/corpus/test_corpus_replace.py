"""Replacing labels across a corpus, and undoing that."""

import shutil
from pathlib import Path

import numpy as np
import pytest
import soundfile

from engine.corpus.layouts.discovery import survey
from engine.corpus.layouts.transcript_saving import save_transcript
from engine.corpus.search import undoing
from engine.corpus.search.corpus_search import search_corpus
from engine.corpus.search.replacing import apply_changes, changes_for
from engine.corpus.search.undoing import undo_replacement
from engine.formats.labels.annotations import read_annotation, write_annotation
from engine.formats.versions import FOLDER, versions_of
from engine.speech.errors import EntonaError, ignore
from engine.speech.tiers import IntervalTier, Labels, PointTier, Span
from tests.support import fail

SAID = "Colour, the colour."


def tier(name, *labels):
    return IntervalTier(name, np.linspace(0, 1, len(labels) + 1), labels)


@pytest.fixture
def corpus(tmp_path):
    """One recording for each way of keeping labels and transcripts."""
    folder = tmp_path / "corpus"
    (folder / "wav").mkdir(parents=True)
    (folder / "lab").mkdir()
    for name in ("grid", "elan", "timit", "festvox", "plain", "untold"):
        soundfile.write(folder / f"wav/{name}.wav", np.zeros(8000), 8000)
    words, phones = tier("words", "colour", "the", "colour"), tier("phones", "K", "AH1", "AH0", "L")
    tones = PointTier("tones", np.array([0.25]), ("H*",))
    for name, tiers, form in [
        ("grid.TextGrid", (words, phones, tones), "textgrid-short"),
        ("elan.eaf", (words,), None),
        ("untold.TextGrid", (tier("gloss", "a", "b"), tones), "textgrid-binary"),
    ]:
        write_annotation(folder / "wav" / name, Labels(Span(0, 1), tiers), ignore, form=form)
    (folder / "wav/timit.wrd").write_bytes(
        b"0 3000 colour\r\n3000 4000 the\r\n4000 8000 colour\r\n"
    )
    (folder / "wav/timit.txt").write_text(f"0 8000 {SAID}\n")
    (folder / "lab/festvox.lab").write_text("#\n0.1 125 pau\n0.2 125 k\n0.3 125 ah\n0.4 125 l\n")
    rows = "".join(f'{name}.wav,"{SAID}",Inés\r\n' for name in ("grid", "festvox", "plain"))
    (folder / "list.csv").write_bytes(f"file,text,who\r\n{rows}".encode("cp1252"))
    return folder


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and FOLDER not in path.parts)
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def texts(folder):
    return {Path(entry.name).name: entry.text for entry in survey(folder, fail)[0]}


def labels(path, position=0):
    return read_annotation(path, ignore, rate=8000).content.tiers[position].labels


def preview(folder, query, new):
    found = search_corpus(folder, query, "en", ignore)
    return found, changes_for(found, new, ignore), new


def replace(folder, query, new):
    return apply_changes(*preview(folder, query, new), ignore)


def test_words_change_in_every_format_with_their_transcripts_and_come_back(corpus):
    before = contents(corpus)
    outcome = replace(corpus, "colour", "hue")
    assert (len(outcome.made), outcome.refused) == (10, {})
    for name in ("grid.TextGrid", "elan.eaf", "timit.wrd"):
        assert labels(corpus / "wav" / name) == ("hue", "the", "hue")
    assert read_annotation(corpus / "wav/grid.TextGrid", fail).form == "textgrid-short"
    told = dict.fromkeys(("grid", "timit", "festvox", "plain"), "Hue, the hue.")
    assert texts(corpus) == {**told, "elan": "hue the hue"}
    after = contents(corpus)
    assert after.keys() == before.keys()
    assert after["list.csv"] == before["list.csv"].replace(b"Colour", b"Hue").replace(
        b"colour", b"hue"
    )
    assert len(undo_replacement(corpus).restored) == 5
    assert contents(corpus) == before
    with pytest.raises(EntonaError, match="no replacement"):
        undo_replacement(corpus)


@pytest.mark.parametrize(
    ("query", "new", "file", "position", "wanted"),
    [
        ("/ah/", "ɑ", "lab/festvox.lab", 0, ("pau", "k", "aa", "l")),
        ("/AH/", "AA", "wav/grid.TextGrid", 1, ("K", "AA1", "AA0", "L")),
        ("/k [vowel]/", "ɛ", "wav/grid.TextGrid", 1, ("K", "EH1", "AH0", "L")),
        (r"/~(\D+)0/", r"\g<1>2", "wav/grid.TextGrid", 1, ("K", "AH1", "AH2", "L")),
        ("@tones H*", "L+H*", "wav/untold.TextGrid", 1, ("L+H*",)),
        ("the [~.*]", r"\g<0>s", "wav/timit.wrd", 0, ("colour", "the", "colours")),
        ("=the", r"a\1", "wav/elan.eaf", 0, ("colour", r"a\1", "colour")),
    ],
)
def test_labels_are_written_in_their_own_alphabet_and_place(
    corpus, query, new, file, position, wanted
):
    before = contents(corpus).keys()
    replace(corpus, query, new)
    assert labels(corpus / file, position) == wanted
    assert contents(corpus).keys() == before


@pytest.mark.parametrize(
    ("name", "text", "encoding"),
    [
        ("plain.wrd", "0 5000 a\r\n4000 6000 {}\r\n6000 8000 b\r\n", "ascii"),  # words overlap
        (
            "plain.rec",
            "0 5000000 a -12.5\n5000000 9000000 {} -3.25\n9000000 9900000 b -1\n",
            "ascii",
        ),
        ("plain.lab", "#\n0.10000 26 a\n0.20000 125 {}\n0.30000 125 b\n", "ascii"),
        (
            "plain.TextGrid",
            '"ooTextFile"\r\n"TextGrid"\r\n0 1.00 <exists> 1 "IntervalTier" "é" 0 1 3\r\n'
            '0 0.10 "a" 0.10 0.50 "{}" 0.50 1 "b"\r\n',
            "utf-16",
        ),
    ],
)
def test_only_the_label_changes_in_its_file(corpus, name, text, encoding):
    (path := corpus / "wav" / name).write_bytes(text.format("b").encode(encoding))
    (other := corpus / "wav/plain.phn").write_text("0 4000 k\n4000 8100 aa\n")
    replace(corpus, "@* a [=b]", "c")
    assert path.read_bytes() == text.format("c").encode(encoding)
    assert not versions_of(other)


def test_a_label_that_is_no_word_of_the_transcript_leaves_it_alone(corpus):
    (corpus / "wav/timit.wrd").write_text(
        "0 2000 sp\n2000 3000 <unk>\n3000 4000 the\n4000 8000 colour\n"
    )
    replace(corpus, "sp|unk", "spn")
    assert labels(corpus / "wav/timit.wrd")[:2] == ("spn", "<spn>")
    assert texts(corpus)["timit"] == SAID


def test_only_ticked_changes_are_made_and_undos_stack(corpus):
    first = contents(corpus)
    found, changes, new = preview(corpus, "colour", "hue")
    apply_changes(found, [c for c in changes if c.hit[:2] == ("wav/grid.wav", 1)], new, ignore)
    assert (texts(corpus)["grid"], texts(corpus)["plain"]) == ("Colour, the hue.", SAID)
    second = contents(corpus)
    replace(corpus, "the", "a")
    moved = shutil.move(corpus, corpus.with_name("moved"))
    for wanted in (second, first):
        undo_replacement(moved)
        assert contents(moved) == wanted


def test_what_changed_after_the_preview_is_left(corpus):
    planned = preview(corpus, "colour", "hue")
    (corpus / "wav/timit.wrd").write_text("0 8000 colour\n")
    entry = next(each for each in survey(corpus, fail)[0] if each.name == "wav/grid")
    save_transcript(corpus, entry, "Theirs")
    before = contents(corpus)
    assert apply_changes(*planned, ignore).refused.keys() == {"wav/grid.wav", "wav/timit.wav"}
    changed = {name for name, content in contents(corpus).items() if content != before[name]}
    assert changed == {"list.csv", "wav/elan.eaf"}
    assert texts(corpus)["grid"] == "Theirs"


def test_a_table_may_be_edited_while_the_labels_are_written(corpus):
    def edit(done):
        if done > 0.7:
            table.write_bytes(table.read_bytes().replace(b'grid.wav,"Colour', b'grid.wav,"Theirs'))

    table, before = corpus / "list.csv", labels(corpus / "wav/grid.TextGrid")
    outcome = apply_changes(*preview(corpus, "colour", "hue"), ignore, edit)
    assert (list(outcome.refused), labels(corpus / "wav/grid.TextGrid")) == (
        ["wav/grid.wav"],
        before,
    )
    assert (texts(corpus)["grid"], texts(corpus)["plain"]) == (
        "Theirs, the colour.",
        "Hue, the hue.",
    )


@pytest.mark.parametrize(("label", "query"), [("cafe\u0301", "café"), ("हिंदी", "हिंदी")])
def test_a_words_last_accent_or_vowel_sign_is_not_taken_for_punctuation(corpus, label, query):
    (corpus / "wav/timit.wrd").write_text(f"0 8000 {label},\n", "utf-8")
    (corpus / "wav/timit.txt").write_text(f"{label}!\n", "utf-8")
    replace(corpus, query, "tea")
    assert (labels(corpus / "wav/timit.wrd"), texts(corpus)["timit"]) == (("tea,",), "tea!")


def test_undo_names_what_changed_since_and_takes_back_its_rows_of_a_table(corpus):
    before = contents(corpus)
    replace(corpus, "the [colour]", "hue")
    (corpus / "wav/timit.wrd").write_text("0 8000 theirs\n")
    table = corpus / "list.csv"
    table.write_bytes(table.read_bytes().replace("Inés".encode("cp1252"), b"Bo"))
    assert undo_replacement(corpus).changed == ["wav/timit.wrd"]
    changed = {name for name, content in contents(corpus).items() if content != before[name]}
    assert changed == {"list.csv", "wav/timit.wrd"}
    assert table.read_bytes() == before["list.csv"].replace("Inés".encode("cp1252"), b"Bo")


def test_a_recording_whose_transcript_cannot_be_written_keeps_its_labels(corpus, monkeypatch):
    before = contents(corpus)
    monkeypatch.setattr("os.access", lambda path, _: Path(path).name != "list.csv")
    outcome = replace(corpus, "colour", "hue")
    assert "read-only" in str(outcome.refused["wav/grid.wav"])
    assert contents(corpus)["wav/grid.TextGrid"] == before["wav/grid.TextGrid"]
    assert texts(corpus)["timit"] == "Hue, the hue."


@pytest.mark.parametrize("is_killed", [False, True])
def test_an_interrupted_replacement_loses_nothing(corpus, monkeypatch, is_killed):
    def interrupt(done):
        if done > 0.7:
            assert contents(corpus)["wav/elan.eaf"] != before["wav/elan.eaf"]
            raise KeyboardInterrupt

    before = contents(corpus)
    if is_killed:
        monkeypatch.setattr(undoing.Journal, "__exit__", lambda *_: None)
    with pytest.raises(KeyboardInterrupt):
        apply_changes(*preview(corpus, "colour", "hue"), ignore, interrupt)
    if is_killed:
        undo_replacement(corpus)
    assert contents(corpus) == before


def test_a_transcript_made_for_a_replacement_goes_with_its_undo(corpus):
    tiers = tier("sentence", SAID), tier("words", "colour", "the", "colour")
    write_annotation(corpus / "wav/untold.TextGrid", Labels(Span(0, 1), tiers), fail)
    before = contents(corpus)
    replace(corpus, "the", "a")
    assert texts(corpus)["untold"] == "Colour, a colour."
    undo_replacement(corpus)
    assert contents(corpus) == before


@pytest.mark.parametrize(
    ("query", "new", "message"),
    [
        ("the colour", "hue", "brackets around the one label"),
        ("~col", r"\2", "cannot be the replacement"),
        ("@tonez H*", "L*", "choose from words, phones, .*tones"),
    ],
)
def test_a_replacement_that_means_nothing_is_refused(corpus, query, new, message):
    with pytest.raises(EntonaError, match=message):
        preview(corpus, query, new)
