"""Cut lists, each read by a small reader of its own and played from the files that it names."""

import re
import shutil
from dataclasses import replace

import numpy as np
import pytest
import soundfile

import engine
from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document, Sentence
from engine.edits.clips import cutting
from engine.edits.labels.opening import open_recording
from engine.edits.prosody import pacing, shaping
from engine.export.cut_list import export_cut_list
from engine.export.mix import Mix
from engine.formats.audio import AudioSelection
from engine.formats.cut_lists import CutList, Item, write_edl, write_reaper_project
from engine.speech.errors import EntonaError, ignore
from engine.speech.tiers import Interval
from tests.support import TALK, fail, mixed, voiced, word, write

TOKEN = re.compile(r""""([^"]*)"|'([^']*)'|`([^`]*)`|(\S+)""")


def read_project(path):
    """The fields of each item, and the marker lines."""
    items, markers, depth = [], [], 0
    for line in path.read_text("utf-8").splitlines():
        key, *values = map("".join, TOKEN.findall(line))
        depth += key.startswith("<") - (key == ">")
        items += [{}] * (key == "<ITEM")
        markers += [values] * (key == "MARKER")
        if depth > 2:
            items[-1][key] = values
    assert depth == 0
    return items, markers


def played(path):
    pieces = []
    for item in read_project(path)[0]:
        samples, rate = soundfile.read(path.parent / item["FILE"][0], always_2d=True)
        samples = samples[:, max(int(item["CHANMODE"][0]) - 3, 0)]
        at, length, offset = (
            round(float(item[k][0]) * rate) for k in ("POSITION", "LENGTH", "SOFFS")
        )
        piece = np.pad(samples, rate)[rate + offset :][:length]
        for key, ends in (("FADEIN", piece), ("FADEOUT", piece[::-1])):
            width = round(float(item[key][1]) * rate)
            ends[:width] *= (np.arange(width) + 0.5) / max(width, 1)
        pieces.append((at, piece))
    whole = np.zeros(max(at + len(piece) for at, piece in pieces))
    for at, piece in pieces:
        whole[at : at + len(piece)] += piece
    return whole


def assert_plays_as(path, document, joins):
    """Only in the cross-fades of so many joins may it differ, as their shapes do."""
    own, rebuilt = mixed(document)[:, 0], played(path)
    assert len(rebuilt) == len(own)
    assert (
        np.count_nonzero(np.abs(rebuilt - own) > 1e-5)
        <= joins * 0.015 * Mix.of(document.sentences).rate
    )
    assert np.abs(rebuilt - own).max() < 0.15 * np.abs(own).max()


@pytest.fixture
def rearranged(talk):
    first = EditedSentence(talk.sentences[0])
    shorter = cutting.cut(first, word(first, "yellow")).sentence
    second = EditedSentence(talk.sentences[1])
    gone = cutting.cut(second, second.span).sentence
    return Document((talk.sentences[2], gone, shorter))


def test_cuts_point_at_the_source_alone(tmp_path, rearranged, talk_file):
    export_cut_list(path := tmp_path / "cut.rpp", Mix.of(rearranged.sentences), fail)
    items, markers = read_project(path)
    assert [item["FILE"] for item in items] == 3 * [[f"../{talk_file.parent.name}/talk.wav"]]
    assert [each[2] for each in markers] == [TALK[2], "", TALK[0].replace("yellow ", ""), ""]
    assert list(tmp_path.iterdir()) == [path]
    assert_plays_as(path, rearranged, joins=2)


def test_only_what_no_recording_holds_is_rendered(tmp_path, talk, sentence):
    edited = EditedSentence(talk.sentences[0])
    edited = cutting.silence(edited, word(edited, "Mary"))
    edited = shaping.shift(edited, word(edited, "yellow"), Track.PITCH, 3)
    edited = pacing.insert_pause(edited, edited.span.end, 0.3)
    document, notices = Document((edited.sentence, *talk.sentences[1:], sentence.sentence)), []
    export_cut_list(path := tmp_path / "cut.rpp", Mix.of(document.sentences), notices.append)
    lengths = [soundfile.info(file).duration for file in sorted(tmp_path.glob("cut-rpp-media/*"))]
    expected = [word(EditedSentence(talk.sentences[0]), w).length for w in ("Mary", "yellow")]
    assert lengths == pytest.approx([*expected, 0.3, sentence.span.end], abs=0.25)
    assert "(4) were rendered into cut-rpp-media" in notices[0]
    assert_plays_as(path, document, joins=7)


def test_a_chosen_channel_is_the_one_played(tmp_path):
    file = write(tmp_path / "a.wav", np.column_stack([voiced(), voiced()[::-1] / 2]))
    source = open_recording(file, fail, selection=AudioSelection(channel=2))
    export_cut_list(tmp_path / "a.rpp", Mix.of([Sentence(source)]), fail)
    assert_plays_as(tmp_path / "a.rpp", Document((Sentence(source),)), joins=0)


def test_users_text_cannot_break_a_list(tmp_path):
    texts = ['say "hi"', 'it\'s "so"', "`a` 'b' \"c\"\n>\n<TRACK"]
    items = [Item(tmp_path / 'it\'s "a".wav', 0, 0, 1, text) for text in texts]
    cuts = CutList(items, [Interval(0, 1, text) for text in texts], 16_000, 1)
    write_reaper_project(tmp_path / "a.rpp", cuts)
    found, markers = read_project(tmp_path / "a.rpp")
    safe = [*texts[:2], "'a' 'b' \"c\" > <TRACK"]
    assert [item["NAME"][0] for item in found] == [each[2] for each in markers[::2]] == safe
    assert found[0]["FILE"] == ['it\'s "a".wav']
    write_edl(tmp_path / "a.edl", cuts, 25)
    assert {line[:1] for line in (tmp_path / "a.edl").read_text().splitlines()} == {*"TF0*", ""}
    with pytest.raises(EntonaError, match="cannot name"):
        write_reaper_project(
            tmp_path / "a.rpp", cuts._replace(items=[Item(tmp_path / texts[2], 0, 0, 1)])
        )


def test_an_edl_is_within_half_a_frame_of_the_project(tmp_path, rearranged):
    mix, notices = Mix.of(rearranged.sentences), []
    export_cut_list(tmp_path / "a.rpp", mix, fail)
    export_cut_list(tmp_path / "a.edl", mix, notices.append, frame_rate=30)
    events = re.findall(r"(?m)^\d{3}  AX +A +C +(.*)", (tmp_path / "a.edl").read_text())
    reached = 0
    for event, item in zip(events, read_project(tmp_path / "a.rpp")[0], strict=True):
        fields = np.array(re.split("[: ]", event), int).reshape(4, 4)
        source_in, source_out, record_in, record_out = fields @ [3600, 60, 1, 1 / 30]
        shift = float(item["SOFFS"][0]) - float(item["POSITION"][0])
        assert source_in - record_in == pytest.approx(shift, abs=1 / 60)
        assert (record_in, source_out - source_in) == pytest.approx((reached, record_out - reached))
        reached = record_out
    assert reached == pytest.approx(len(mixed(rearranged)) / mix.rate, abs=1 / 60)
    assert "33 ms" in notices[0]


def test_an_edl_counts_from_the_time_reference(tmp_path):
    item = Item(tmp_path / "a.wav", 0, 1.2, 2, timecode=36_000)
    write_edl(tmp_path / "a.edl", CutList([item], [], 48_000, 2), 25)
    event = "001  AX       AA    C        10:00:01:05 10:00:03:05 00:00:00:00 00:00:02:00"
    assert event in (tmp_path / "a.edl").read_text().splitlines()


def test_rendered_parts_never_replace_a_recording(tmp_path, vowel, sentence):
    (tmp_path / "a-rpp-media").mkdir()
    file = shutil.copy(vowel.sentence.source.path, tmp_path / "a-rpp-media" / "a-001.wav")
    own = Sentence(replace(vowel.sentence.source, path=file))
    with pytest.raises(EntonaError, match="is a source"):
        export_cut_list(tmp_path / "a.rpp", Mix.of([own, sentence.sentence]), ignore)


def test_the_command_line_and_python_hand_over(entona, tmp_path, talk_file):
    assert entona("render", talk_file, "-o", tmp_path / "a.rpp")[0] == 0
    audio = engine.render(talk_file, markers=True, cut_list=tmp_path / "b.rpp")
    for name in ("a.rpp", "b.rpp"):
        items, markers = read_project(tmp_path / name)
        assert (len(items), [each[2] for each in markers[::2]]) == (1, list(TALK))
    assert entona("render", talk_file, "-o", tmp_path / "a.wav", "--markers")[0] == 0
    engine.save_audio(audio, tmp_path / "b.wav")
    assert (tmp_path / "a.wav").read_bytes() == (tmp_path / "b.wav").read_bytes()
    assert (tmp_path / "a.wav").read_bytes().count(b"labl") == len(TALK)
    assert entona("render", talk_file, "-o", tmp_path / "a.mp3", "--bit-rate=48")[0] == 0
    engine.save_audio(audio, tmp_path / "b.mp3", bit_rate=48)
    for name in ("a.mp3", "b.mp3"):
        assert (tmp_path / name).stat().st_size / audio.duration == pytest.approx(6000, rel=0.05)
    status, _, errors = entona("render", talk_file, "-o", tmp_path / "c.edl", "--loudness=-16")
    assert (status, "is a cut list" in errors) == (1, True)
