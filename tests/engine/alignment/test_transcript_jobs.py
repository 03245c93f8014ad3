"""A recording and its transcript from end to end: annotate, opening, saving and voice building."""

import json
import re
import shutil
from pathlib import Path

import numpy as np
import pytest

import engine
from engine.analysis.trace import Track
from engine.corpus.checks.check import check_corpus
from engine.corpus.checks.problems import Kind, Severity
from engine.corpus.checks.thresholds import DEFAULT_THRESHOLDS
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document, Sentence
from engine.edits.labels import tiers
from engine.edits.labels.doubts import next_doubt, places_to_check, without_mismatches
from engine.edits.labels.files import save_label_files
from engine.edits.labels.opening import open_recording
from engine.edits.labels.realign import retranscribe
from engine.edits.labels.realign_part import realign
from engine.edits.labels.transcripts import editable_text
from engine.edits.words.replacing import replace_words
from engine.formats.labels.textgrid import read_textgrid, write_textgrid
from engine.project.project_file import load_project, save_project
from engine.speech.errors import EntonaError, EntonaWarning, ignore
from engine.speech.mismatches import mismatches_in
from engine.speech.tiers import Interval, IntervalTier, Labels, PointTier, Span
from engine.synthesis.unit_selection.voice.build import build_voice
from engine.text.language import load_language
from tests.interviews import LINES, assert_placed, spoken, take_of, words_in
from tests.recognition_support import music, word_errors, words_of
from tests.support import FIXTURES, RATE, fail, praat_tiers, write

SPEAKERS = ["Ann - words", "Ann - phones", "Bo - words", "Bo - phones"]
INTERVIEW = f"Ann: {LINES[0]} [laughs]\nBo: {LINES[1]}\nAnn: {LINES[2]}\nBo: {LINES[3]}\n"


@pytest.fixture
def take(tmp_path):
    """Two speakers in talk.wav, with a sentence that talk.txt lacks before the last turn."""
    voices = [spoken(LINES[i], 1.2 if i % 2 else 1) for i in (0, 1, 2, 8, 3)]
    take = take_of(*voices)
    write(tmp_path / "talk.wav", take.sound.samples)
    (tmp_path / "talk.txt").write_text(INTERVIEW)
    return take


@pytest.fixture
def source(take, tmp_path):
    return open_recording(tmp_path / "talk.wav", fail)


def test_annotate_writes_each_speakers_tiers_and_names_the_places_to_check(entona, take, tmp_path):
    status, _, errors = entona("annotate", "talk.wav", "-o", "out")
    assert status == 0
    assert [name for name, _ in praat_tiers("out/talk.TextGrid")] == [*SPEAKERS, "doubts"]
    found = re.search(r"Check at (\S+) s. .* not in the transcript, after “.*robe”, line 3", errors)
    assert float(found[1]) == pytest.approx(take.words[3][0].start, abs=0.15)
    labels = read_textgrid(tmp_path / "out/talk.TextGrid", fail)
    assert_placed(labels.word_tiers["Bo"], [take.words[1], take.words[4]])


def test_confidence_language_and_doubts_are_there_on_reopening(entona, source, tmp_path):
    entona("annotate", "talk.wav", "-o", ".")
    again = open_recording(tmp_path / "talk.wav", fail)
    assert again.language == "en"
    assert again.speech.segments.confidence == pytest.approx(
        source.speech.segments.confidence, abs=0.001
    )
    assert places_to_check(again) == places_to_check(source) != []


def test_a_phone_that_was_moved_elsewhere_loses_its_stored_confidence(source, tmp_path):
    save_label_files(source, fail)
    phones = source.tiers[1]
    index = int(phones.confidence.argmin())
    moved, _ = tiers.move(source, 1, phones.edges[index], phones.edges[index] + 0.004)
    write_textgrid(tmp_path / "talk.TextGrid", moved.speech.labels)
    confidence = open_recording(tmp_path / "talk.wav", fail).tiers[1].confidence
    assert np.flatnonzero(np.abs(confidence - phones.confidence) > 0.001).max() == index
    assert confidence[index] == 1
    (tmp_path / "talk.alignment.json").write_text("{")
    notices = []
    assert open_recording(tmp_path / "talk.wav", notices.append).tiers[1].confidence is None
    assert "talk.alignment.json is damaged" in notices[0]


def test_the_users_own_tiers_guide_the_alignment_and_are_kept(entona, take, tmp_path):
    (tmp_path / "talk.txt").unlink()
    span = Span(0, take.sound.duration)
    said = [Interval(*take.spans[i], LINES[line]) for line, i in enumerate((0, 1, 2, 4))]
    own = (IntervalTier.of("Ann", said[::2], span), IntervalTier.of("Bo", said[1::2], span))
    own += (PointTier("events", np.array([1.5]), ("door",)),)
    write_textgrid(tmp_path / "talk.TextGrid", Labels(span, own))
    before = praat_tiers("talk.TextGrid")
    opened = open_recording(tmp_path / "talk.wav", fail)
    assert [tier.name for tier in opened.tiers] == [*SPEAKERS, "doubts", "Ann", "Bo", "events"]
    for _ in range(2):
        assert entona("annotate", "talk.wav", "-o", ".", "--force")[0] == 0
        assert [name for name, _ in praat_tiers("talk.TextGrid")[:5]] == [*SPEAKERS, "doubts"]
        assert praat_tiers("talk.TextGrid")[5:] == before


def test_timed_text_that_cannot_be_aligned_is_shown_as_it_is(take, tmp_path):
    (tmp_path / "talk.txt").unlink()
    (tmp_path / "talk.srt").write_text(f"1\n00:00:01,000 --> 00:00:02,500\n{LINES[11]}\n")
    notices = []
    source = open_recording(tmp_path / "talk.wav", notices.append)
    assert source.speech.segments.spoken() == [(1, 2.5, LINES[11])]
    assert "does not match" in notices[0]


def test_the_search_for_doubts_stops_at_a_mismatch_and_its_words_resolve_it(source, take):
    [mismatch] = mismatches_in(source.speech.labels)
    doubt = next_doubt(source, Span(*[mismatch.span.middle - 1e-3] * 2), 1)
    assert (doubt.kind, doubt.span) == (Kind.MISMATCH, mismatch.span)
    for time in mismatch.span:
        source = tiers.add(source, 0, time)
    source = tiers.relabel(source, 0, source.tiers[0].index_at(mismatch.span.middle), LINES[8])
    source = realign(source, mismatch.span, load_language("en"), fail, manual_too=True)
    assert [tier.name for tier in source.tiers] == SPEAKERS
    assert_placed(source.tiers[0], [take.words[i] for i in (0, 2, 3)])


def test_realigning_the_second_speaker_leaves_the_first_alone(source, take):
    again = realign(source, source.speech.span, load_language("en"), fail, "Bo")
    assert again.tiers[0] is source.tiers[0]
    assert again.tiers[2] is not source.tiers[2]
    assert_placed(again.tiers[2], [take.words[1], take.words[4]])


def test_an_edited_transcript_keeps_its_speakers(source, take):
    assert editable_text(source) == INTERVIEW.strip()
    text = editable_text(source).replace(f"Bo: {LINES[3]}", f"Cy: {LINES[8]}\nBo: {LINES[3]}")
    again = retranscribe(source, text, load_language("en"), fail)
    assert [tier.name for tier in again.tiers] == [*SPEAKERS, "Cy - words", "Cy - phones"]
    assert_placed(again.speech.labels.words, take.words)


def test_a_replaced_word_goes_into_its_own_speakers_tiers(source, take, voice):
    edited = replace_words(
        EditedSentence(Sentence(source)), take.words[1][1].span, "sister", voice, ignore
    )
    assert "sister" in edited.labels.word_tiers["Bo"].labels
    assert edited.labels.word_tiers["Ann"].labels == source.tiers[0].labels


def test_a_project_keeps_the_transcript_and_its_language(source, tmp_path):
    save_project(Document((Sentence(source),)), tmp_path / "talk.entona")
    again = load_project(tmp_path / "talk.entona").sentences[0].source
    assert (again.transcript, again.language) == (source.transcript, "en")


def test_the_edits_of_a_version_2_project_with_two_speakers_stay_where_they_were(tmp_path):
    folder = shutil.copytree(FIXTURES / "project-2-two-speakers", tmp_path / "old")
    assert json.loads((folder / "project.entona").read_text())["version"] == 2
    take = EditedSentence(load_project(folder / "project.entona").sentences[0])
    before, after = (
        {word.label: word.span for word in labels.words.spoken()}
        for labels in (take.speech.labels, take.labels)
    )
    growth = {word: after[word].length - before[word].length for word in before}
    assert growth == pytest.approx(dict.fromkeys(before, 0) | {"camp": 0.25}, abs=0.002)
    for word, gain in (("children", 6), ("kitchen", 0), ("camp", 0)):
        assert take.contour(Track.ENERGY).at(np.array([before[word].middle]))[0, 2] == gain


def test_a_corpus_reports_a_half_transcript_and_its_voice_leaves_the_rest_out(tmp_path):
    corpus = tmp_path / "corpus"
    corpus.mkdir()
    half = " ".join(LINES[4].split()[:4])
    cases = {"a": (LINES[:3], f"{LINES[0]} {LINES[2]}"), "b": (LINES[3:4], LINES[3])}
    for name, (said, text) in (cases | {"c": (LINES[4:5], half)}).items():
        write(corpus / f"{name}.wav", take_of(*said).sound.samples)
        (corpus / f"{name}.txt").write_text(text)
    problems = check_corpus(corpus, load_language("en"), DEFAULT_THRESHOLDS)
    wrong = {p.file for p in problems if (p.kind, p.severity) == (Kind.MISMATCH, Severity.ERROR)}
    assert wrong == {"a.wav", "c.wav"}
    notices = []
    voice = build_voice(corpus, tmp_path / "voice", "en", "", notices.append)
    assert [each.text for each in voice.recordings] == [LINES[0], LINES[2], LINES[3]]
    assert [notice[:10] for notice in notices] == ["a: Left ou", "Skipped c:"]


def test_transcribing_gives_words_and_speakers_and_hears_nothing_in_music(entona, whisper_tiny):
    voices = [spoken(line, 1.2 if i % 2 else 1) for i, line in enumerate(LINES[:6])]
    take = take_of(*voices[:3], music(6), *voices[3:])
    write("talk.wav", take.sound.samples)
    flags = "--transcribe", "--model", whisper_tiny, "--speakers", 2, "--lang", "en"
    assert entona("annotate", "talk.wav", "-o", "out", *flags)[0] == 0
    labels = read_textgrid(Path.cwd() / "out/talk.TextGrid", fail)
    for name, lines in (("Speaker 1", LINES[0:6:2]), ("Speaker 2", LINES[1:6:2])):
        heard = [word.label for word in words_in(labels.word_tiers[name])]
        assert word_errors(words_of(" ".join(lines)), heard) <= 6
    assert not labels.within(take.spans[3]).words
    assert (Path.cwd() / "out/talk.txt").read_text().startswith("Speaker 1: We painted")


def test_each_channel_of_a_call_is_a_speaker(whisper_tiny, tmp_path):
    first, second = spoken(LINES[0]), spoken(LINES[3], 1.2)
    left = take_of(first, 0 * second.samples, LINES[2], 0 * second.samples)
    right = take_of(0 * first.samples, second, 0 * spoken(LINES[2]).samples, second)
    both = np.hstack([left.sound.samples, right.sound.samples])
    write("call.wav", both + 0.1 * both[:, ::-1], RATE)
    engine.annotate("call.wav", "out", transcribe=True, model=whisper_tiny, language="en")
    labels = read_textgrid(tmp_path / "out/call.TextGrid", fail)
    for name, text in (("Speaker 1", f"{LINES[0]} {LINES[2]}"), ("Speaker 2", f"{LINES[3]} " * 2)):
        heard = [word.label for word in words_in(labels.word_tiers[name])]
        assert word_errors(words_of(text), heard) <= 5


def test_python_warns_of_doubts_and_replaces_nothing_unasked(take, tmp_path):
    with pytest.warns(EntonaWarning, match="not in the transcript"):
        engine.annotate("talk.wav", "out", f0_range={"Bo": (150, 400)})
    assert (tmp_path / "out/talk.f0-ranges.json").is_file()
    with pytest.raises(EntonaError, match="exists"):
        engine.annotate("talk.wav", "out")


def test_a_long_recording_is_marked_in_a_second_process_just_as_in_one(entona, take, monkeypatch):
    entona("annotate", "talk.wav", "-o", "one")
    monkeypatch.setattr("engine.corpus.annotate._LONG_RECORDING", 1)
    entona("annotate", "talk.wav", "-o", "two")
    one, two = (Path.cwd() / name / "talk.PointProcess" for name in ("one", "two"))
    assert one.read_bytes() == two.read_bytes()


def test_correcting_a_word_changes_only_that_word_of_the_transcript(take, tmp_path):
    (tmp_path / "talk.txt").write_text(f"Ann: Chapter one, the kitchen.\n{INTERVIEW}")
    source = open_recording(tmp_path / "talk.wav", fail)
    before, words = editable_text(source), source.tiers[0]
    source = tiers.relabel(source, 0, words.labels.index("kitchen"), "big hall")
    source = tiers.relabel(source, 0, words.labels.index("robe"), "")
    source = tiers.relabel(source, 0, len(words) - 1, "and more")
    expected = before.replace("kitchen yellow", "big hall yellow").replace(" robe.", ". and more")
    assert editable_text(source) == expected
    save_label_files(source, fail)
    assert editable_text(open_recording(tmp_path / "talk.wav", fail)) == expected


def test_a_corpus_uses_entonas_labels_and_the_doubts_that_are_left_in_them(take, tmp_path):
    (tmp_path / "talk.txt").write_text(f"Chapter one, the kitchen.\n{INTERVIEW}")
    source = open_recording(tmp_path / "talk.wav", fail)
    title, unwritten = mismatches_in(source.speech.labels)
    save_label_files(without_mismatches(source, title.span), fail)
    problems = check_corpus(tmp_path, load_language("en"), DEFAULT_THRESHOLDS)
    errors = [(p.kind, p.places) for p in problems if p.severity is Severity.ERROR]
    assert errors == [(Kind.MISMATCH, (unwritten.span,))]
    notices = []
    voice = build_voice(tmp_path, tmp_path / "home" / "voice", "en", "", notices.append)
    assert [each.text for each in voice.recordings] == [f"{LINES[0]} [laughs]", *LINES[1:4]]
    assert "2 speakers" in notices[0]


def test_a_speaker_is_renamed_in_both_tiers_and_in_the_transcript(source):
    renamed = tiers.rename_tier(source, 2, "Mary - words")
    assert [tier.name for tier in renamed.tiers[2:4]] == ["Mary - words", "Mary - phones"]
    assert editable_text(renamed) == editable_text(source).replace("Bo:", "Mary:")
    with pytest.raises(EntonaError, match="already a speaker"):
        tiers.rename_speaker(source, "Bo", "Ann")


def test_labels_reopen_with_the_channel_that_they_were_made_from(entona, take, tmp_path):
    write("talk.wav", np.hstack([take.sound.samples[::-1], take.sound.samples]))
    assert entona("annotate", "talk.wav", "-o", ".", "--channel", 2)[0] == 0
    sound = open_recording(tmp_path / "talk.wav", fail).speech.sound
    assert np.array_equal(sound.read(0, sound.frames), take.sound.samples)


def test_subtitles_and_timing_name_the_speakers(entona, take):
    assert entona("render", "talk.wav", "-o", "out/talk.wav", "--also", "srt,json")[0] == 0
    cues = [" ".join(cue.split("\n")[2:]) for cue in Path("out/talk.srt").read_text().split("\n\n")]
    assert " ".join(" ".join(cues).split()) == " ".join(INTERVIEW.split())
    assert sum(cue.startswith(("Ann:", "Bo:")) for cue in cues) == 4
    words = json.loads(Path("out/talk.json").read_text())["words"]
    assert {word["speaker"] for word in words if word["text"] == "brother"} == {"Bo"}


def test_words_that_two_people_say_at_once_are_not_replaced(source, take, voice):
    word = take.words[1][1]
    over = IntervalTier("Ann - words", np.array(word.span), ("yes",))
    both = source.corrected(tiers=[source.tiers[0].overlaid(over), *source.tiers[1:]])
    with pytest.raises(EntonaError, match="Two people speak here"):
        replace_words(EditedSentence(Sentence(both)), word.span, "sister", voice, ignore)


def test_a_version_1_alignment_file_is_read(tmp_path):
    shutil.copytree(FIXTURES / "alignment-1", tmp_path, dirs_exist_ok=True)
    source = open_recording(Path(shutil.copy(FIXTURES / "voice-1" / "1.opus", tmp_path)), fail)
    assert (source.language, source.text) == ("en", LINES[0])
    assert 0.8 < source.speech.segments.confidence.mean() < 1
