"""Corpora as they come: their layouts, tables and labels."""

import os
import shutil

import numpy as np
import pytest

from engine.corpus.layouts.discovery import read_corpus, survey
from engine.corpus.phone_names import read_phones
from engine.corpus.recording_analysis import analyse_recording, analyse_recordings
from engine.formats.beside import paths_beside
from engine.formats.labels.annotations import Marks, write_annotation
from engine.formats.labels.textgrid import read_textgrid
from engine.speech.alphabets import ARPABET, XSAMPA
from engine.speech.errors import EntonaError, ignore
from engine.speech.phones import Phone, spell
from engine.speech.tiers import IntervalTier, Span
from engine.text.language import load_language
from engine.text.user_dictionary import Entry as Definition
from engine.text.user_dictionary import define
from tests.support import FIXTURES, fail

VOICE = FIXTURES / "voice-1"
TEXT = "My brother keeps a spare key under the blue flower pot."
PHONES = read_textgrid(VOICE / "2.TextGrid", fail).phones
SAID = ['Well, "yes", José.', "No; never."]


def folder_of(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder


def labelled(tmp_path, files, text=TEXT):
    audio = (VOICE / "2.opus").read_bytes()
    folder = folder_of(tmp_path / "c", {"wav/2.opus": audio, "wav/2.txt": text, **files})
    return read_corpus(folder, fail)[0]


def xlabel(names):
    return "#\n" + "".join(f"{each.end} 125 {n}\n" for each, n in zip(PHONES, names, strict=True))


def festival(label):
    return "ax" if label == "ə" else ARPABET.from_ipa(label).lower().rstrip("012") or "pau"


@pytest.mark.parametrize(
    "files",
    [
        {"wavs/01.TXT": SAID[0].encode("utf-16"), "wavs/02.lab": SAID[1]},
        {"wavs/01.txt": f"0 46797 {SAID[0]}\n", "txt/02.txt": SAID[1]},
        {"etc/txt.done.data": '( 01 "Well, \\"yes\\", José." )\r\n(02 "No; never.")'},
        {"metadata.csv": f"01|Well, yes, J.|{SAID[0]}\n02|No; never.|No; never.\n"},
        {"metadata.csv": f"01|{SAID[0]}\n02|{SAID[1]}\n"},
        {"list.tsv": f"wavs\\01.wav\t{SAID[0]}\r\n\r\n./wavs/02.WAV\t{SAID[1]}\t\r\n"},
        {"list.csv": f"01.wav,{SAID[0]}\n02.wav,{SAID[1]}"},
        {"list.csv": 'Take 2\nText;File\n"Well, ""yes"",\nJosé.";1\n"No; never.";2\n;\n'},
        {
            "list.csv": f"path,text\n/old/wavs/01.wav,{SAID[0]}\nC:\\wavs\\02.wav,{SAID[1]}".encode(
                "cp1252"
            )
        },
        {"text": f"01 {SAID[0]}\n02 {SAID[1]}\n", "scores.csv": "name,score\nana,3\n"},
    ],
)
def test_every_layout_gives_the_same_entries(tmp_path, files):
    folder = folder_of(tmp_path / "c", {"wavs/01.wav": "", "wavs/02.wav": "", **files})
    found = [(each.name, each.text, each.domain) for each in read_corpus(folder, fail)]
    assert found == [("wavs/01", SAID[0], "general"), ("wavs/02", SAID[1], "general")]


def test_a_table_of_measurements_is_not_taken_for_transcripts(tmp_path):
    tables = {"a.csv": "file,seconds\n1.wav,2.5\n", "b.csv": "file,note\n2.wav,Too loud here\n"}
    folder_of(tmp_path, {"1.wav": "", "1.lab": "One.", "2.wav": "", "2.txt": "Two.", **tables})
    assert [each.text for each in read_corpus(tmp_path, fail)] == ["One.", "Two."]


def test_domains_come_from_a_column_or_a_subfolder(tmp_path):
    table = "file,domain,text\nnews/1.wav,,One.\nnews/2.wav,late sport,Two.\n"
    folder_of(tmp_path, {"news/1.wav": "", "news/2.wav": "", "all.csv": table})
    assert [each.domain for each in read_corpus(tmp_path, fail)] == ["news", "late sport"]


def test_what_cannot_be_used_is_named_and_never_guessed(tmp_path):
    table = 'a/1\t"Open quote\na/2\tShut quote"\na/1\tOther.\n1\tWhich?\nc/2\tGone.\nstray\n'
    folder_of(tmp_path, {"a/1.wav": "", "a/2.wav": "", "b/1.wav": "", "t.tsv": table})
    entries, skipped = survey(tmp_path, fail)
    assert [each.text for each in entries] == ['"Open quote', 'Shut quote"']
    lines = [f"line {number} of t.tsv" for number in (3, 4, 6)]
    assert {each.name for each in skipped} == {*lines, "c/2", "b/1"}


def test_a_textgrid_alone_gives_the_text(tmp_path):
    for name in ("2.opus", "2.TextGrid"):
        shutil.copy(VOICE / name, tmp_path)
    assert read_corpus(tmp_path, fail)[0].text == TEXT.rstrip(".")


def test_a_folder_that_is_being_written_is_not_listed_for_each_file(tmp_path, monkeypatch):
    folder_of(tmp_path, {f"{number}.wav": "" for number in range(400)})
    listings, listdir = [], os.listdir
    monkeypatch.setattr(os, "listdir", lambda path: listings.append(path) or listdir(path))
    for number in range(400):
        (grid := tmp_path / f"{number}.TextGrid").touch()
        assert paths_beside(tmp_path / f"{number}.wav", ".textgrid", ".lab") == [grid]
    assert len(listings) < 200


@pytest.mark.parametrize(
    ("code", "labels", "expected"),
    [
        ("en", "h# dcl d ix q ae tcl s epi en dcl jh axr pau", " d ɪ æ t s ə n dʒ ɚ "),
        ("en", "sil DH_B AH0_E B ER1 D sp", " ð ə b ˈɝ d "),
        ("en", "x^x-sil+hh=ay@1 x^sil-hh+ay=x@1 sil-ay+sil", " h aɪ"),
        ("en", '<p:> D @ "tS eI n dZ 3: @U I@', " ð ə tʃ eɪ n dʒ ɝ oʊ ɪ ə"),
        ("en", "tʰ aj ɫ̩ ʉː ow ɟ d͡ʒ", "t aɪ ə l u oʊ ɡ dʒ"),
        ("es", "p 'e r o rr a T J L jj", "p ˈe ɾ o r a θ ɲ ʎ ʝ"),
        ("es", "p ˈe r o ɾ a", "p ˈe r o ɾ a"),
    ],
)
def test_phone_sets_are_mapped_to_ours(code, labels, expected):
    names = tuple(labels.split())
    tier = IntervalTier("phones", np.arange(len(names) + 1.0), names)
    heard = read_phones(tier, load_language(code).phones)
    assert spell(tuple(each.phone for each in heard)) == expected
    assert [each.start for each in heard] == [0, *(each.end for each in heard[:-1])]


@pytest.mark.parametrize(
    "files",
    [
        {"lab/2.lab": xlabel(map(festival, PHONES.labels))},
        {
            "wav/2.phn": "".join(
                f"{round(a * 24000)} {round(b * 24000)} {festival(p)}\n" for a, b, p in PHONES
            )
        },
        {
            "wav/2.lab": "".join(
                f"{round(a * 1e7)} {round(b * 1e7)} {XSAMPA.from_ipa(p.lstrip('ˈˌ')) or 'sil'}\n"
                for a, b, p in PHONES
            )
        },
        {"wav/2.TextGrid": (VOICE / "2.TextGrid").read_bytes(), "lab/2.lab": "#\n1 125 older\n"},
    ],
)
def test_given_labels_keep_their_times_and_get_words_and_stress(tmp_path, files):
    found = analyse_recording(labelled(tmp_path, files), load_language("en"))
    assert (found.labels_given, found.marks_given, found.notices) == (True, False, ())
    assert found.labels.transcript() == TEXT.rstrip(".")
    assert found.edges == pytest.approx(PHONES.edges, abs=1e-4)
    assert spell(found.utterance.words[1].phones) == "b ɹ ˈʌ ð ɚ"
    assert np.median([phone.confidence for phone in found.phones]) > 0.7


@pytest.mark.parametrize(
    ("labels", "reason"),
    [
        (xlabel(["spn", *map(festival, PHONES.labels[1:])]), "“spn” at 0.00 s is not a phone"),
        (xlabel(map(festival, PHONES.labels[::-1])), "the transcript does"),
        (xlabel(map(festival, PHONES.labels)) + "9.0 125 aa\n", "the sound ends at 3.61 s"),
        ("#\n0.1 125 pau\n0.2 125 m\n0.3 125 ay\n", "fewer phones"),
    ],
)
def test_labels_that_do_not_fit_are_reported_and_made_anew(tmp_path, labels, reason):
    found = analyse_recording(labelled(tmp_path, {"lab/2.lab": labels}), load_language("en"))
    assert (found.labels_given, found.notices) == (False, (found.labels_fault,))
    assert reason in found.labels_fault
    assert found.labels.transcript() == TEXT.rstrip(".")


def test_the_marks_that_festvox_puts_in_unvoiced_sound_are_dropped(tmp_path):
    entry, times = labelled(tmp_path, {}), np.arange(1, 360) / 100
    write_annotation(tmp_path / "c/pm/2.pm", Marks(times, Span(0, 3.6)), ignore)
    found = analyse_recording(entry, load_language("en"))
    marked = {found.labels.phones[found.labels.phones.index_at(t)].label for t in found.marks[1:-1]}
    assert found.marks_given
    assert marked & {"m", "", "s", "k"} == {"m"}


def test_a_recording_is_examined_again_only_when_something_about_it_changes(tmp_path, monkeypatch):
    english, entry = load_language("en"), labelled(tmp_path, {})
    first = analyse_recording(entry, english)
    with monkeypatch.context() as patch:
        patch.setattr("engine.corpus.recording_analysis.open_audio", fail)
        define(Definition("tomato", (Phone("t"),)), english)
        assert next(analyse_recordings([entry], english)).phones == first.phones
    define(Definition("pot", english.phones.parse("p ˈɔ t")), english)
    assert spell(analyse_recording(entry, english).utterance.words[-1].phones) == "p ˈɔ t"
    marks = Marks(first.marks[:9], Span(0, first.duration))
    write_annotation(entry.audio.with_suffix(".PointProcess"), marks, ignore)
    assert analyse_recording(entry, english).marks == pytest.approx(marks.times)
    entry.audio.write_bytes(b"RIFF")
    with pytest.raises(EntonaError, match="damaged"):
        analyse_recording(entry, english)
