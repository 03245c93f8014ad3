"""Exporting a recording that is divided into sentences, has two speakers, and has cuts."""

import csv
import json
import shutil
from dataclasses import replace

import numpy as np
import pytest
import soundfile

from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document, Sentence
from engine.document.selection import Place, Selection, duration_of
from engine.edits.clips import cutting
from engine.edits.clips.sentences import in_sentences
from engine.edits.prosody import pacing
from engine.export.files import ExportSettings, export_all
from engine.export.mix import Mix, Part
from engine.export.mix_timing import MixTiming
from engine.export.phone_table import export_phone_table
from engine.project.opening import open_document
from engine.script.to_ssml import write_ssml
from engine.speech.errors import EntonaError
from engine.speech.tiers import Interval, IntervalTier, PointTier
from tests.support import TALK, fail, mixed, praat_tiers, recorded_take, texts_of, voiced, word

RATE = 24_000  # of the recording `talk`


@pytest.fixture
def dialogue(tmp_path):
    """Ann, Bob, and Ann twice. Bob starts as she stops, and one topic runs through it all."""
    source = recorded_take(tmp_path / "a.wav", voiced(seconds=6)).sentence.source

    def tier(name, *rows):
        return IntervalTier.of(name, [Interval(*row) for row in rows], source.speech.span)

    ann = (0.4, 1, "so"), (1, 2.003, "then"), (3.5, 4, "well"), (5, 5.5, "now")
    bob = (2.003, 2.5, "oh"), (2.5, 3, "yes")
    tiers = [
        tier("Ann - words", *ann),
        tier("Bob - words", *bob),
        tier("Ann - phones", *[(a, b, "a") for a, b, _ in ann]),
        tier("Bob - phones", *[(a, b, "o") for a, b, _ in bob]),
        tier("topic", (0.4, 5.5, "weather")),
        PointTier("tones", np.array([1.5, 3.7]), ("H*", "L%")),
    ]
    document = in_sentences(Document((Sentence(source.corrected(tiers=tiers)),)))
    assert texts_of(document) == ["so then", "oh yes", "well", "now"]
    return document


def changed(document, index, edit):
    return document.spliced(
        index, index + 1, edit(EditedSentence(document.sentences[index])).sentence
    )


def without(document, index, text=None):
    return changed(document, index, lambda e: cutting.cut(e, word(e, text) if text else e.span))


def spoken(mix, name):
    tier = next(tier for tier in MixTiming.of(mix).labels().tiers if tier.name == name)
    return [each for each in tier if each.label]


def test_an_unedited_recording_gives_its_own_labels_back(dialogue, talk):
    for document in (dialogue, talk):
        labels = MixTiming.of(Mix.of(document.sentences)).labels()
        for tier, own in zip(labels.tiers, document.recordings[0].tiers, strict=True):
            assert (tier.name, tier.labels) == (own.name, own.labels)
            times = "edges" if isinstance(tier, IntervalTier) else "times"
            assert getattr(tier, times) == pytest.approx(getattr(own, times), abs=1e-8)


def test_an_interval_stays_one_across_sentences_cuts_and_pauses(dialogue):
    document = changed(without(dialogue, 2), 0, lambda e: pacing.insert_pause(e, e.span.end, 0.5))
    lost, mix = duration_of(dialogue.sentences[2]), Mix.of(document.sentences)
    [topic] = spoken(mix, "topic")
    assert topic.span == pytest.approx((0.4, 6 - lost), abs=0.02)
    assert spoken(mix, "Bob - words")[1].span == pytest.approx((3, 3.5), abs=1e-3)
    assert [each.label for each in spoken(mix, "Ann - words")] == ["so", "then", "now"]


def test_subtitles_name_each_new_speaker_and_have_only_what_is_heard(dialogue):
    def cues(document):
        return [cue.label for cue in MixTiming.of(Mix.of(document.sentences)).cues()]

    assert cues(without(dialogue, 1, "oh")) == ["Ann: so then", "Bob: yes", "Ann: well", "now"]
    assert cues(without(dialogue, 1)) == ["so then", "well", "now"]


def test_a_selection_across_sentences_has_its_sound_labels_and_markers(dialogue, tmp_path):
    end = Place(2, duration_of(dialogue.sentences[2]))
    parts = Selection.between(dialogue, Place(0, 1), end).parts(dialogue)
    mix = Mix.of_parts(Part(dialogue.sentences[index], span) for index, span in parts)
    settings = ExportSettings(companions=(".TextGrid", ".json"), markers=True)
    export_all([(tmp_path / "b.wav", mix)], settings, fail)
    samples, rate = soundfile.read(tmp_path / "b.wav")
    assert np.array_equal(samples, mixed(dialogue)[rate : rate + len(samples), 0])
    tiers = dict(praat_tiers(tmp_path / "b.TextGrid"))
    assert tiers["topic"] == [(0, len(samples) / rate, "weather")]
    words = json.loads((tmp_path / "b.json").read_text())["words"]
    assert [(w["text"], w["speaker"]) for w in words[:2]] == [("then", "Ann"), ("oh", "Bob")]
    assert b"\0\0\0then\0" in (tmp_path / "b.wav").read_bytes()


def test_cut_sentences_have_no_file_and_no_rows(talk, tmp_path):
    document = without(without(talk, 1), 0, "yellow")
    assert [mix.parts[0].title for mix in Mix.of(document.sentences).by_line()] == texts_of(
        document
    )
    export_phone_table(tmp_path / "t.csv", document.sentences)
    rows = list(csv.DictReader((tmp_path / "t.csv").read_text("utf-8-sig").splitlines()))
    assert {"2", "yellow"}.isdisjoint(row[key] for row in rows for key in ("sentence", "word"))
    end = float(rows[-1]["sentence_start_s"]) + float(rows[-1]["end_s"])
    assert end == pytest.approx(len(mixed(document)) / RATE, abs=1e-4)
    with pytest.raises(EntonaError, match="All of that is cut"):
        Mix.of([document.sentences[1]])


def test_the_phone_table_has_every_speakers_phones_and_words(dialogue, tmp_path):
    export_phone_table(tmp_path / "t.csv", dialogue.sentences)
    rows = csv.DictReader((tmp_path / "t.csv").read_text("utf-8-sig").splitlines())
    said = [(row["word"], row["phone"]) for row in rows if row["phone"]]
    assert said == list(zip(["so", "then", "oh", "yes", "well", "now"], "aaooaa", strict=True))


@pytest.fixture
def beside(talk_file, tmp_path):
    shutil.copytree(talk_file.parent, tmp_path, dirs_exist_ok=True)
    return in_sentences(open_document(tmp_path / "talk.wav", fail))


def test_ssml_reads_back_the_clips_of_one_recording(beside, tmp_path):
    write_ssml(tmp_path / "whole.ssml", beside.sentences, fail)
    assert np.array_equal(mixed(open_document(tmp_path / "whole.ssml", fail)), mixed(beside))
    document = without(without(beside, 1), 0, "yellow")
    document = replace(document, sentences=document.sentences[::-1])
    write_ssml(tmp_path / "cut.ssml", document.sentences, fail)
    back = open_document(tmp_path / "cut.ssml", fail)
    assert " ".join(texts_of(back)) == " ".join(texts_of(document))
    assert len(back.recordings) == 1
    assert np.count_nonzero(mixed(back) != mixed(document)) <= 0.015 * RATE
    assert "yellow" not in (tmp_path / "cut.ssml").read_text()


def test_ssml_clip_times_may_be_open_or_wrong(beside, tmp_path):
    def read(attributes, notify=fail):
        (tmp_path / "a.ssml").write_text(f'<speak><audio src="talk.wav" {attributes}/></speak>')
        return open_document(tmp_path / "a.ssml", notify)

    assert np.array_equal(mixed(read('clipEnd="500ms"')), mixed(beside)[: RATE // 2])
    assert np.array_equal(mixed(read('clipBegin="1s" clipEnd="9000s"')), mixed(beside)[RATE:])
    assert texts_of(read('clipBegin="0s"')) == [" ".join(TALK)]
    with pytest.raises(EntonaError, match="clipBegin cannot be “soon”"):
        read('clipBegin="soon"')
    notices = []
    with pytest.raises(EntonaError, match="no words to say"):
        read('clipBegin="2s" clipEnd="1s"', notices.append)
    assert "no sound from clipBegin to clipEnd" in notices[0]
