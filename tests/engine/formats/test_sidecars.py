import shutil
from dataclasses import replace

import pytest

from engine.corpus.layouts.discovery import survey
from engine.corpus.layouts.transcript_saving import save_transcript
from engine.edits.labels.files import save_label_files, save_warning
from engine.edits.labels.opening import open_recording
from engine.formats.labels.sidecars import files_beside, transcript_beside
from engine.formats.labels.textgrid import write_textgrid
from engine.formats.labels.transcripts.utterance_tiers import has_word_tiers, transcript_of
from engine.project.opening import open_document
from engine.speech.errors import EntonaError, ignore
from engine.speech.tiers import Interval, IntervalTier, Labels, Span
from tests.support import FIXTURES, fail, voiced, write

SAMPLES = FIXTURES / "transcripts"
SAID = "Shall we leave, señor? Not yet. It is late."
SPAN = Span(0, 7)
ANN = [(0.5, 3, "Shall we leave?"), (4, 6, "It is late.")]
BO = [(2.5, 3.5, "Not yet.")]
WORDS = [(0.5, 1, "Shall"), (1, 1.5, "we"), (1.5, 2, "leave")]


def tier(name, rows, **fields):
    return replace(IntervalTier.of(name, (Interval(*row) for row in rows), SPAN), **fields)


def labels(**tiers):
    return Labels(SPAN, tuple(tier(name, rows) for name, rows in tiers.items()))


@pytest.fixture
def audio(tmp_path):
    return write(tmp_path / "talk.wav", voiced(seconds=0.5, pause=0.2))


def put(audio, *names):
    for name in names:
        shutil.copy(SAMPLES / name, audio.with_suffix(name[name.index(".") :]))


def test_utterance_tiers_give_turns_with_their_overlaps():
    assert [turn[:4] for turn in transcript_of(labels(Ann=ANN, Bo=BO)).turns] == [
        ("Shall we leave?", "Ann", 0.5, 3),
        ("Not yet.", "Bo", 2.5, 3.5),
        ("It is late.", "Ann", 4, 6),
    ]


@pytest.mark.parametrize(
    ("tiers", "speakers"),
    [
        ({"text": ANN}, ("",)),
        ({"Utterances": [(1, 2, "Hello")], "words": WORDS}, ("",)),
        ({"words": ANN}, ("",)),
        ({"Ann - utterances": ANN, "tx@Bo": BO, "ft@Bo": [(1, 2, "Aún no.")]}, ("Ann", "Bo")),
        ({"Morton": ANN, "Maureen": [(1, 1.5, "mhm"), (5, 5.5, "yes")]}, ("Morton", "Maureen")),
        ({"Speaker 1": ANN, "Speaker 2": BO}, ("Speaker 1", "Speaker 2")),
        ({"Ann": ANN, "Spanish": [(a, b, "Es muy tarde.") for a, b, _ in ANN]}, ("Ann",)),
        ({"Ann": ANN, "Comments": BO, "gloss": BO, "translation": BO, "tones": BO}, ("Ann",)),
        ({"speech": [(1, 2, "speech")]}, ()),
        ({"target": [(1, 2, "bat"), (3, 4, "bet")]}, ()),
        ({"words": WORDS, "labels": WORDS, "phones": [(1, 2, "ʃa wi")]}, ()),
    ],
)
def test_which_tiers_are_speech(tiers, speakers):
    assert transcript_of(labels(**tiers)).speakers == speakers


def test_a_dependent_tier_counts_only_as_its_parents_text():
    ref = tier("ref", [(a, b, "rec.001") for a, b, _ in ANN], participant="Ann")
    text = tier("tx", ANN, participant="Ann", parent="ref")
    found = transcript_of(Labels(SPAN, (ref, tier("English", BO, parent="ref"), text)))
    assert (found.speakers, found.text) == (("Ann",), "Shall we leave? It is late.")


def test_word_tiers_are_told_by_name_or_by_their_labels():
    found = [has_word_tiers(labels(**{n: r})) for n in ("words", "Morton") for r in (WORDS, ANN)]
    assert found == [True, False, True, False]


@pytest.mark.parametrize("name", ["talk.srt", "talk.vtt", "talk.cha", "fave.txt", "talk.json"])
def test_timed_text_is_a_transcript_and_is_never_saved_over(audio, name):
    put(audio, name)
    before = {path: path.read_bytes() for path in audio.parent.iterdir()}
    files = files_beside(audio, fail)
    assert (files.transcript.text, files.labels) == (SAID, [])
    assert [each.name for each in files.timed_text.tiers[:2]] == ["ANN", "BO"]
    assert transcript_beside(audio, fail) == files.transcript
    source = open_recording(audio, ignore, align=False)
    assert save_label_files(source, ignore) == [audio.with_suffix(".TextGrid")]
    assert {path: path.read_bytes() for path in before} == before


@pytest.mark.parametrize(
    ("text", "chosen"),
    [
        (SAID.lower(), "talk.srt"),
        ("Second take.", "talk.srt"),
        (SAID.replace("late", "light"), "talk.txt"),
        ("A: Shall we leave, señor?\nB: Not yet.\nC: It is late.", "talk.txt"),
    ],
)
def test_plain_text_wins_over_timed_text_if_it_corrects_it(audio, text, chosen):
    put(audio, "talk.srt")
    audio.with_suffix(".txt").write_text(text, "utf-8")
    notices = []
    assert files_beside(audio, notices.append).transcript_path.name == chosen
    assert [f"taken from {chosen}" in notice for notice in notices] == [True]


@pytest.mark.parametrize(
    ("tiers", "chosen"),
    [
        ({"Ann": ANN, "Bo": BO}, "talk.TextGrid"),
        ({"Bo": BO}, "talk.txt"),
        ({"text": ANN, "words": WORDS}, "talk.txt"),
    ],
)
def test_utterance_tiers_win_unless_they_are_a_fragment_or_already_aligned(audio, tiers, chosen):
    write_textgrid(audio.with_suffix(".TextGrid"), labels(**tiers))
    audio.with_suffix(".txt").write_text(SAID, "utf-8")
    files = files_beside(audio, ignore)
    assert (files.transcript_path.name, len(files.labels)) == (chosen, 1)
    assert transcript_beside(audio, ignore) == files.transcript


def test_timed_text_may_have_the_recordings_whole_name(audio):
    path = shutil.copy(SAMPLES / "talk.vtt", audio.with_name("talk.wav.vtt"))
    assert files_beside(audio, fail).transcript.text == SAID
    assert open_document(path, ignore, align=False).sentences[0].source.path == audio


@pytest.mark.parametrize(
    ("suffix", "data"),
    [
        (".json", b'{"text": "A bird", "start": 3, "tags": ["field"]}'),
        (".json", b'{"segments": [{"start": 0, "end": 1, "label": "song"}]}'),
        (".json", b"\0\1\2"),
        (".json", b""),
        (".tsv", b"0.00\tX\n0.10\tB\n"),
        (".tsv", b"0.0\t0.5\tsong\n0.5\t0.9\tcall\n"),
        (".tsv", b"file\ttier\tlabel\tstart\tend\ntalk\twords\tgo\t0.1\t0.5\n"),
        (".tsv", b"talk\twords\t0.1\t0.5\t120.5\t-20\n"),
    ],
)
def test_an_unrelated_file_is_passed_over(audio, suffix, data):
    audio.with_suffix(suffix).write_bytes(data)
    files = files_beside(audio, fail)
    assert not any([files.transcript, files.labels, transcript_beside(audio, fail)])


def test_our_own_exports_give_their_words(entona, tmp_path):
    path = tmp_path / "out.wav"
    assert entona("say", "Note: go now.", "-o", path, "--also", "srt,vtt,json,tsv")[0] == 0
    assert files_beside(path, fail).transcript.text == "Note: go now."


def test_an_export_does_not_replace_its_recordings_subtitles(entona, audio):
    put(audio, "talk.srt")
    status, _, errors = entona("render", audio, "-o", audio.with_suffix(".flac"), "--also", "srt")
    assert (status, "is a source" in errors) == (1, True)
    assert audio.with_suffix(".srt").read_bytes() == (SAMPLES / "talk.srt").read_bytes()


def test_unreadable_timed_text_is_an_error_only_where_it_is_needed(audio):
    audio.with_suffix(".srt").write_text("1\n00:00:02,000 --> soon\nGo.")
    notices = []
    source = open_recording(audio, notices.append, align=False)
    assert ["talk.srt, line 2" in notice for notice in notices] == [True]
    assert not save_warning(source, source.label_files)
    with pytest.raises(EntonaError, match="line 2"):
        transcript_beside(audio, fail)
    audio.with_suffix(".txt").write_text("Go.")
    assert transcript_beside(audio, notices.append).text == "Go."
    assert "talk.srt, line 2" in notices[1]


def test_overlaps_that_a_file_cannot_hold_are_saved_in_a_textgrid(audio):
    audio.with_suffix(".phn").write_text("0 8000 a\n2000 4000 b\n")
    source = open_recording(audio, ignore)
    assert save_label_files(source, ignore) == [audio.with_suffix(".TextGrid")]


INTERVIEW = (
    "Date: 3 May\r\n[00:01] A: A dog barks.\r\n\r\n[00:04] Q: Is it *far* away? [laughs]\r\n"
)


@pytest.mark.parametrize(
    ("text", "change"),
    [
        ("The dog barks. Is it far away? [laughs]", ("A dog", "The dog")),
        ("A dog barks. So Is it far away? [laughs]", ("Is", "So Is")),
        ("A big old dog barks. Is it far away? [laughs]", ("dog", "big old dog")),
        ("A dog barks. it far away? [laughs]", ("Is ", "")),
        ("A dog barks. Is it far away?", (" [laughs]", "")),
    ],
)
def test_a_corpus_gets_the_speech_and_saves_corrections_in_place(audio, text, change):
    audio.with_suffix(".txt").write_bytes(INTERVIEW.encode())
    (entry,), _ = survey(audio.parent, fail)
    assert entry.text == "A dog barks. Is it far away? [laughs]"
    path = save_transcript(audio.parent, entry, text)
    assert path.read_bytes() == INTERVIEW.replace(*change).encode()


def test_a_corpus_gets_the_words_of_every_speakers_tier(audio):
    write_textgrid(audio.with_suffix(".TextGrid"), labels(Ann=ANN, Bo=BO))
    assert survey(audio.parent, fail)[0][0].text == "Shall we leave? Not yet. It is late."


def test_a_correction_that_cannot_be_placed_is_refused(audio):
    audio.with_suffix(".txt").write_bytes(INTERVIEW.encode())
    (entry,), _ = survey(audio.parent, fail)
    with pytest.raises(EntonaError, match="change it in that file"):
        save_transcript(audio.parent, entry, entry.text.replace("far", "near"))
    assert audio.with_suffix(".txt").read_bytes() == INTERVIEW.encode()


@pytest.mark.parametrize("name", ["talk.srt", "fave.txt"])
def test_a_corpus_reads_timed_text_and_corrects_it_in_a_file_of_its_own(audio, name):
    put(audio, name)
    (entry,), _ = survey(audio.parent, fail)
    assert entry.text == SAID
    path = save_transcript(audio.parent, entry, "Stay.")
    assert path.suffix != name[-4:]
    assert survey(audio.parent, fail)[0][0].text == "Stay."
