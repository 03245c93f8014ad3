import io
import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from dataclasses import replace

import numpy as np
import pytest
import soundfile

from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document, NamedMark
from engine.document.sources import is_pending
from engine.edits.prosody import pacing, shaping
from engine.edits.units import units
from engine.edits.words.wording import change_voice, retype
from engine.project.opening import open_document
from engine.project.project_file import load_project, save_project
from engine.script import arranging
from engine.speech.errors import ignore
from engine.speech.tiers import Span
from engine.synthesis.unit_selection.voice.store import load_voice, user_voices
from tests.engine.script.test_ssml import said, takes
from tests.support import FIXTURES, fail, samples_of, typed_take, voiced, word, write

SUBTITLES = """1
00:00:01,000 --> 00:00:02,400
<i>Mary rolled
the barrel home.</i>

2
00:00:04,000 --> 00:00:07,000
Yes. Go on.
"""


def opened(tmp_path, name, text, notify=fail, encoding="utf-8"):
    (tmp_path / name).write_bytes(text.encode(encoding))
    return open_document(tmp_path / name, notify).sentences


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ('id,text,voice\nhi,"Hello, café.",john\nbye,Bye. Go.,\n', "utf-8"),
        (
            "Act one\r\n\r\nVoice;; TEXT ;ID\r\nJOHN;x;Hello, café.;hi\r\n;;;\r\n;;Bye. Go.;bye",
            "cp1252",
        ),
        ("hi\tHello, café.\nbye\tBye. Go.\tjohn\n", "utf-16"),
    ],
)
def test_tables_as_people_save_them(tmp_path, text, encoding):
    found = opened(tmp_path, "a.csv", text, encoding=encoding)
    assert [(s.id, s.text) for s in found] == [
        ("hi", "Hello, café."),
        ("bye", "Bye."),
        ("bye", "Go."),
    ]


def test_a_table_mixes_voices_and_recordings_and_names_files_by_id(entona, tmp_path):
    shutil.copytree(FIXTURES / "voice-2", user_voices() / "other")
    write(tmp_path / "take.wav", voiced(seconds=0.5, pause=0))
    rows = "id,text,voice,pause,audio\n../a,Go. Stay.,,2 s,\nb.wav,No.,other,,\ntake,,,,take.wav\n"
    (tmp_path / "a.csv").write_text(rows)
    assert entona("say", "--file", "a.csv", "--split", "--also", "json", "-o", "out")[0] == 0
    assert {path.name for path in tmp_path.glob("out/*.wav")} == {"_._a.wav", "b.wav", "take.wav"}
    first, second = (
        json.loads((tmp_path / "out" / n).read_text()) for n in ("_._a.json", "b.json")
    )
    assert first["duration"] - first["words"][1]["end"] == pytest.approx(2, abs=0.001)
    assert second["sentences"][0]["voice"] == "other"
    assert "stays as it is" in entona("say", "--file", "a.csv", "--split", "-o", ".")[2]


def test_a_cell_may_be_ssml_and_a_subtitles_sounds_are_not_said(tmp_path):
    (cell,) = opened(tmp_path, "a.csv", "id,text\na,<speak>One <emphasis>two</emphasis></speak>")
    assert (cell.id, cell.text, bool(cell.edits)) == ("a", "One two", True)
    warnings = []
    _, cue = opened(tmp_path, "a.srt", SUBTITLES.replace("Yes.", "[slam]"), warnings.append)
    assert (cue.text, len(warnings)) == ("Go on.", 1)


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("a.csv", "id,text\na,Hi\nA,Bye", "line 3: line 2 has the id"),
        ("a.csv", "id,text\na,Hello, world", "line 2: there are more cells"),
        ("a.csv", 'id,text\na,"Hi\nb,Bye', "line 2: a quotation mark"),
        ("a.csv", "id,text,voice\na,Hi,nobody", "line 2: There is no voice"),
        ("a.csv", "id,text,domain\na,Hi,sport", "choose from announcements"),
        ("a.csv", "id,text,pause\na,Hi,500", "like 0.5 s or 500 ms"),
        ("a.srt", "1\n00:00:02,000 --> 00:00:01,000\nHi", "line 2: a subtitle must end"),
        ("a.srt", "Hello", "no subtitles"),
    ],
)
def test_refusals(entona, tmp_path, name, text, cause):
    (tmp_path / name).write_text(text)
    status, _, errors = entona("say", "--file", name, "-o", "a.wav")
    assert (status, errors.count("\n"), (tmp_path / "a.wav").exists()) == (1, 1, False)
    assert cause in errors


def test_subtitles_are_heard_in_their_slots_even_after_an_edit(entona, tmp_path):
    first, second = opened(tmp_path, "a.srt", SUBTITLES)
    assert [EditedSentence(each).span.end for each in (first, second)] == pytest.approx(
        [1.4, 3], abs=0.001
    )
    shorter = pacing.set_rate(EditedSentence(first), EditedSentence(first).span, 2).sentence
    save_project(Document((shorter, second)), tmp_path / "a.entona")
    assert entona("render", "a.entona", "-o", "a.wav", "--timing", "a.json")[0] == 0
    samples, rate = soundfile.read(tmp_path / "a.wav")
    starts = [each["start"] for each in json.loads((tmp_path / "a.json").read_text())["sentences"]]
    assert (starts, len(samples) / rate) == ([1, 4], pytest.approx(7, abs=0.001))
    assert not samples[:rate].any()
    assert np.abs(samples[4 * rate : round(4.3 * rate)]).max() > 0.05


def test_a_slot_that_needs_an_extreme_rate_is_warned_of(tmp_path):
    warnings = []
    first, _ = opened(tmp_path, "a.srt", SUBTITLES.replace("02,400", "01,600"), warnings.append)
    assert EditedSentence(first).span.end == pytest.approx(0.6, abs=0.001)
    assert ["times its rate" in each for each in warnings] == [True]


def test_a_line_keeps_its_id_slot_and_marks_through_edits_and_saving(sentence, tmp_path):
    anchor = float(sentence.speech.anchors_at(word(sentence, "Bobby").start))
    take = EditedSentence(
        replace(sentence.sentence, id="a", slot=Span(1, 5), marks=(NamedMark("m", anchor),))
    )
    take = units.set_domain(take, "Weather")
    take = retype(take, "Old Mary rolled a barrel, and Bobby took it home.", fail)[0]
    take = change_voice(
        pacing.set_rate(take, take.span, 1.3), load_voice(FIXTURES / "voice-2"), ignore
    )
    save_project(Document((take.sentence,)), tmp_path / "a.entona")
    take = EditedSentence(load_project(tmp_path / "a.entona").sentences[0])
    assert (take.sentence.id, take.sentence.slot) == ("a", (1, 5))
    assert take.mark_times() == [("m", pytest.approx(word(take, "Bobby").start, abs=1e-4))]


def test_retyping_keeps_a_given_reading_and_shares_marks_out():
    (take,) = takes('Ask the <sub alias="web">WWW</sub> and <mark name="m"/>wait.')
    first, second = retype(take, "Do ask the WWW. And wait.", fail)
    assert (said(first), first.mark_times()) == ("Do ask the web", [])
    assert second.mark_times() == [("m", pytest.approx(word(second, "wait").start))]


def change_at(take, text):
    original, edited = take.traces(Track.PITCH, word(take, text))
    return np.median(edited.values - original.values)


@pytest.mark.parametrize("at", ["and", "took"])
def test_splitting_and_joining_keep_each_words_edits(sentence, at):
    take = sentence
    for text, amount in (("yellow", 3), ("home", -2)):
        take = shaping.shift(take, word(take, text), Track.PITCH, amount)
    take = pacing.set_rate(take, word(take, "it"), 0.4, even=True)
    first, second = map(EditedSentence, arranging.split(take, word(take, at).start + 0.01, fail))
    assert second.sentence.text.startswith(at)
    both = EditedSentence(arranging.joined(first.sentence, second.sentence))
    assert both.sentence.text == sentence.sentence.text
    for early, late in ((first, second), (both, both)):
        changes = [change_at(early, "yellow"), change_at(early, "Mary"), change_at(late, "home")]
        assert changes == pytest.approx([3, 0, -2], abs=0.01)
        span = word(late, "it")
        assert span.length / late.source_span(span).length == pytest.approx(2.5, rel=0.1)


def test_a_recording_is_split_at_the_cursor(recording):
    first, second = map(EditedSentence, arranging.split(recording, 1.0, fail))
    assert first.span.end + second.span.end == pytest.approx(recording.span.end, abs=0.03)
    assert np.array_equal(samples_of(second)[-8000:], samples_of(recording)[-8000:])


def test_a_long_script_is_spoken_only_where_it_is_used(tmp_path):
    sentences = opened(tmp_path, "a.txt", "".join(f"This is line {n}.\n" for n in range(300)))
    pattern = arranging.search_pattern("LINE", match_case=False, whole_words=True)
    document = arranging.reworded(Document(sentences), pattern, r"row \1", ignore)
    document = arranging.reworded(
        document, arranging.search_pattern(r" \1", match_case=True, whole_words=False), "", fail
    )
    heard = samples_of(EditedSentence(document.sentences[7]))
    assert np.array_equal(heard, samples_of(typed_take("This is row 7.")))
    save_project(document, tmp_path / "a.entona")
    again = load_project(tmp_path / "a.entona").sentences
    assert [i for i, each in enumerate(again) if not is_pending(each.source)] == [7]
    assert said(EditedSentence(again[299])) == "This is row two hundred ninety nine"


def test_the_stored_script_opens():
    first, second = load_project(FIXTURES / "project-2-script.entona").sentences
    assert (first.id, first.slot, first.source.domain) == ("a", (1, 3), "weather")
    assert EditedSentence(first).mark_times() == [
        ("m", pytest.approx(word(EditedSentence(first), "rain").start))
    ]
    assert said(EditedSentence(second)) == "Not spoken yet"


def command(*arguments, **options):
    return subprocess.run(
        [sys.executable, "-m", "editor", *arguments], capture_output=True, **options
    )


def test_say_is_a_filter(entona, tmp_path):
    entona("say", "Café <b>.", "-o", "a.wav")
    piped = command("say", "-o", "-", input="Café <b>.".encode("utf-16"), check=True).stdout
    assert np.array_equal(
        soundfile.read(io.BytesIO(piped))[0], soundfile.read(tmp_path / "a.wav")[0]
    )


def test_a_reader_may_leave_early():
    arguments = [sys.executable, "-m", "editor", "say", "Go on and on. " * 2000, "-o", "-"]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.read(50_000).startswith(b"RIFF")
        process.stdout.close()
        assert (process.wait(), process.stderr.read()) == (0, b"")


def test_say_plays_without_an_output(entona, sound_device, monkeypatch):
    from editor.playback.stream import Stream

    filled, fill = [], Stream._fill
    monkeypatch.setattr(
        Stream, "_fill", lambda s, out, *a: (fill(s, out, *a), filled.append(out.copy()))
    )
    assert entona("say", "Hi.") == (0, "", "")
    heard = np.concatenate(filled)[:, 0]
    assert np.square(heard).sum() == pytest.approx(
        np.square(samples_of(typed_take("Hi."))).sum(), rel=0.01
    )


def test_speech_dispatcher_speaks_with_the_module(entona, tmp_path, sound_device, monkeypatch):
    if not (shutil.which("speech-dispatcher") and shutil.which("spd-say")):
        pytest.skip("needs Speech Dispatcher")
    assert entona("voice", "install-system")[0] == 0
    # It plays by paplay, which is replaced by something that keeps the sound.
    (tmp_path / "paplay").write_text(f"#!/bin/sh\ncat > '{tmp_path}/heard.wav'\n")
    (tmp_path / "paplay").chmod(0o755)
    monkeypatch.setenv("PATH", f"{tmp_path}:{os.environ['PATH']}")
    text = "Dr. Zoë's café; $(touch pwned) `touch pwned` '; touch pwned; '"
    with tempfile.TemporaryDirectory() as short:  # a socket's path has little room
        monkeypatch.setenv("XDG_RUNTIME_DIR", short)
        monkeypatch.setenv("SPEECHD_ADDRESS", f"unix_socket:{short}/socket")
        flags = "--run-single", "--timeout=0", f"--socket-path={short}/socket", f"--log-dir={short}"
        with subprocess.Popen(["speech-dispatcher", *flags]) as server:
            try:
                while not os.access(f"{short}/socket", os.F_OK) and server.poll() is None:
                    time.sleep(0.05)
                lengths = []
                for rate in ("0", "100"):
                    subprocess.run(
                        ["spd-say", "-w", "-o", "entona-generic", "-r", rate, text],
                        check=True,
                        timeout=60,
                    )
                    lengths.append(len(soundfile.read(tmp_path / "heard.wav")[0]))
            finally:
                server.terminate()
    entona("say", text, "-o", "a.wav")
    whole = soundfile.info(tmp_path / "a.wav").frames
    assert lengths == pytest.approx([whole, whole / 2.5], rel=0.01)
    assert not (tmp_path / "pwned").exists()
