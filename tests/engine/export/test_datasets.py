"""Datasets of clips, read back as an LJSpeech loader, Praat and Entona itself read them."""

import csv
import shutil
from pathlib import Path

import numpy as np
import pytest
import soundfile
from hypothesis import given, settings
from hypothesis import strategies as st

import engine
from engine.corpus.layouts.discovery import read_corpus
from engine.corpus.layouts.status import Review, Status, save_reviews
from engine.corpus.recording_analysis import analyse_recording
from engine.document.model import Document
from engine.edits.prosody.adjust import Adjustment, adjust
from engine.export.dataset.cutting import clips_in
from engine.export.dataset.options import DatasetOptions
from engine.export.dataset.script import HeardScript
from engine.export.dataset.texts import metadata_line
from engine.formats.labels.textgrid import write_textgrid
from engine.project.datasets import dataset_from_paths, dataset_from_sentences
from engine.speech.errors import EntonaError, EntonaWarning, ignore
from engine.speech.tiers import Interval, IntervalTier, Labels, PointTier, Span
from engine.text.language import load_language
from tests.support import FIXTURES, TALK, fail, praat_tiers, voiced, write


def export(source, folder="out", *, notify=fail, checked_only=False, **options):
    return dataset_from_paths(
        [Path(source)], Path(folder), DatasetOptions(**options), notify, checked_only=checked_only
    )


def metadata(folder="out"):
    """As torchaudio's LJSPEECH reads it."""
    with Path(folder, "metadata.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.reader(file, delimiter="|", quoting=csv.QUOTE_NONE))


def table(name, folder="out"):
    text = Path(folder, f"entona-{name}.csv").read_text("utf-8-sig")
    return list(csv.DictReader(text.splitlines()))


def contents(folder):
    return {path: path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()}


@pytest.fixture
def dialogue():
    """Ten seconds in stereo, with two speakers, an overlap, a doubt, a note and a tone."""
    rows = {
        "Ann - words": [(0.5, 1, "One"), (1, 1.5, "two."), (4, 4.5, "Five"), (4.5, 5, "six.")],
        "Bob - words": [
            *[(2, 2.5, "Three"), (3, 3.5, "four."), (4.8, 5.4, "Yes."), (6, 7, "Seven.")],
            *[(7.2, 7.6, "[laughs]"), (8, 9, "Eight.")],
        ],
        "doubts": [(6.2, 6.8, "[different: “Seven”]")],
        "topic": [(0.4, 1.3, "counting"), (9.2, 9.8, "door")],
    }
    span, mono = Span(0, 10), voiced(seconds=9.2).ravel()
    tiers = [IntervalTier.of(name, (Interval(*r) for r in own), span) for name, own in rows.items()]
    tones = PointTier("tones", np.array([2.25]), ("H*",))
    write_textgrid(Path("two.TextGrid"), Labels(span, (*tiers, tones)))
    return write(Path("two.wav"), np.column_stack([mono, mono / 2]), subtype="PCM_16")


def test_sentences_have_the_sources_own_samples_and_labels(talk_file):
    export(talk_file)
    assert [row[1] for row in metadata()] == list(TALK)
    assert metadata()[1][::2] == ["talk-0002", "Doctor Brown was waiting at the gate."]
    source, rate = soundfile.read(talk_file, dtype="int32")
    whole = dict(praat_tiers(talk_file.with_suffix(".TextGrid")))
    for row in table("clips"):
        path, start, end = Path("out/wavs", row["id"]), float(row["start_s"]), float(row["end_s"])
        assert Path("out", row["source"]).samefile(talk_file)
        samples = soundfile.read(f"{path}.wav", dtype="int32")[0]
        assert np.array_equal(samples, source[round(start * rate) : round(end * rate)])
        for name, intervals in praat_tiers(f"{path}.TextGrid"):
            own = [each for each in intervals if each[2]]
            expected = [each for each in whole[name] if each[2] and start < each[1] <= end]
            assert [each[2] for each in own] == [each[2] for each in expected]
            shifts = np.subtract([e[:2] for e in expected], [e[:2] for e in own])
            assert shifts == pytest.approx(start, abs=1e-4)
            assert (own[0][0], intervals[-1][1]) == pytest.approx((0.1, len(samples) / rate))


def test_it_opens_as_a_corpus_with_its_labels(talk_file):
    shutil.copy(talk_file, "talk.wav")
    Path("talk.txt").write_text(" ".join(TALK))  # and no labels, so it is aligned first
    export("talk.wav")
    entries = read_corpus(Path("out"), fail)
    assert [entry.text for entry in entries] == [row[2] for row in metadata()]
    assert len(entries) == len(TALK)
    for entry in entries[:2]:
        analysis = analyse_recording(entry, load_language("en"))
        assert (analysis.labels_given, analysis.notices) == (True, ())


@settings(max_examples=15)
@given(
    st.sampled_from(["sentence", "pause"]), st.floats(1.5, 9), st.floats(0, 1), st.floats(0, 0.3)
)
def test_clips_hold_each_word_once_and_whole(talk, by, longest, shortest, margin):
    script = HeardScript(talk.sentences)
    clips = clips_in(script, DatasetOptions(by, "", 0.3, shortest, longest, margin))
    assert " ".join(clip.text for clip in clips) == " ".join(TALK)
    edges = np.ravel([clip.span for clip in clips])
    assert (np.diff(edges) > -1e-9).all()
    assert max(clip.span.length for clip in clips) <= longest
    assert not any(w.start + 1e-6 < edge < w.end - 1e-6 for w in script.words for edge in edges)


def test_a_long_sentence_is_divided_at_its_pause_and_short_ones_are_joined(talk):
    def texts(**options):
        return [c.text for c in clips_in(HeardScript(talk.sentences), DatasetOptions(**options))]

    assert texts(longest=3)[:2] == ["Mary rolled the yellow barrel,", "and Bobby took it home."]
    assert texts(shortest=1.9) == [TALK[0], f"{TALK[1]} {TALK[2]}", TALK[3]]


def test_edits_are_heard_and_the_table_keeps_the_recordings_times(talk, talk_file):
    export(talk_file, "plain", margin=0)
    edited = adjust(Document(talk.sentences[2:0:-1]), Adjustment(rate=2))
    dataset_from_sentences(edited.sentences, "x", Path("out"), DatasetOptions(margin=0), fail)
    for new, old in zip(table("clips"), table("clips", "plain")[2:0:-1], strict=True):
        assert new["text"] == old["text"]
        seconds = soundfile.info(f"out/wavs/{new['id']}.wav").duration
        found = float(new["start_s"]), float(new["end_s"]), 2 * seconds
        expected = [float(old[key]) for key in ("start_s", "end_s", "duration_s")]
        assert found == pytest.approx(expected, abs=0.002)


def test_speakers_overlaps_and_doubts(dialogue):
    report = export(dialogue, skip_overlaps=True, skip_doubts=True, speaker_folders=True, margin=1)
    assert [row[1] for row in metadata("out/Ann")] == ["One two."]
    assert [row[1] for row in metadata("out/Bob")] == ["Three four.", "Eight."]
    assert [(row["text"], row["reason"]) for row in table("left-out")] == [
        ("Five six.", "overlapping speech"),
        ("Yes.", "overlapping speech"),
        ("Seven.", "a doubtful place"),
    ]
    assert "2 (overlapping speech); 1 (a doubtful place)" in report.omissions
    assert [clip.span for clip in report.clips] == [
        pytest.approx(span, abs=1e-4) for span in [(0, 1.75), (1.75, 3.75), (7.8, 10)]
    ]
    assert dict(praat_tiers("out/Bob/wavs/two-0002.TextGrid"))["tones"] == [(0.5, "H*")]
    assert len(read_corpus(Path("out"), fail)) == 3


def test_one_speaker_by_pause_in_mono_at_another_rate(dialogue):
    export(dialogue, by="pause", speaker="bob", mono=True, rate=22_050)
    assert [row[1] for row in metadata()] == ["Three", "four.", "Yes.", "Seven.", "Eight."]
    info = soundfile.info(f"out/wavs/{metadata()[0][0]}.wav")
    assert (info.channels, info.samplerate, info.frames) == (1, 22_050, round(0.7 * 22_050))
    with pytest.raises(EntonaError, match="the speakers are: Ann, Bob"):
        export(dialogue, speaker="Cy")


def test_the_command_and_the_function_write_the_same(dialogue, entona):
    flags = "--by", "pause", "--shortest", 1, "--skip-doubts", "--mono", "--sample-rate", 8000
    status, output, _ = entona("dataset", dialogue, "-o", "a", *flags)
    with pytest.warns(EntonaWarning, match="a doubtful place"):
        engine.export_dataset(
            dialogue, "b", by="pause", shortest=1, skip_doubts=True, mono=True, sample_rate=8000
        )
    assert (status, "1 (a doubtful place)" in output) == (0, True)
    assert sorted(contents("a").values()) == sorted(contents("b").values())


def test_a_tiers_intervals_take_whole_words_or_else_their_own_label(dialogue):
    report = export(dialogue, by="tier", tier="Topic", margin=0)
    assert [(clip.text, round(clip.span.end, 3)) for clip in report.clips] == [
        ("One two.", 1.5),
        ("door", 9.8),
    ]
    with pytest.raises(EntonaError, match="no tier of intervals called “x”"):
        export(dialogue, by="tier", tier="x")


def test_a_recording_without_words_is_cut_at_its_pauses():
    write(Path("hum.wav"), np.concatenate([voiced(seconds=1)] * 2))
    report = export("hum.wav", by="pause", notify=(notices := []).append)
    assert (len(report.clips), metadata(), "no text" in notices[0]) == (2, [], True)
    with pytest.raises(EntonaError, match="give it a transcript"):
        export("hum.wav")


def test_a_corpus_loses_its_excluded_and_damaged_files():
    corpus = Path(shutil.copytree(FIXTURES / "voice-1", "corpus"))
    (corpus / "bad.wav").write_bytes(b"RIFF")
    (corpus / "bad.txt").write_text("Hello.")
    save_reviews(corpus, {"1.opus": Review(Status.EXCLUDED), "2.opus": Review(Status.CHECKED)})
    export(corpus)
    assert {row[0].partition("-")[0] for row in metadata()} == {"2", "3"}
    assert {Path(row["source"]).name for row in table("left-out")} == {"1.opus", "bad.wav"}
    export(corpus, checked_only=True)
    assert {path.stem[0] for path in Path("out/wavs").iterdir()} == {"2"}
    with pytest.raises(EntonaError, match="inside the corpus"):
        export(corpus, corpus / "clips")


def test_words_are_found_for_a_festvox_corpus(recording, recording_file):
    for name in ("wav", "lab", "etc"):
        Path("slt", name).mkdir(parents=True)
    shutil.copy(recording_file, "slt/wav/a.wav")
    rows = (f"{end:.4f} 125 {label or 'pau'}\n" for _, end, label in recording.labels.phones)
    Path("slt/lab/a.lab").write_text("#\n" + "".join(rows), "utf-8")
    Path("slt/etc/txt.done.data").write_text(f'( a "{TALK[0]}" )\n')
    export("slt")
    assert metadata() == [["a-0001", TALK[0], TALK[0]]]
    assert len(praat_tiers("out/wavs/a-0001.TextGrid")) == 2


def test_an_earlier_dataset_is_replaced_only_whole_and_unchanged(dialogue):
    def cancel(done):
        if done > 0.7:
            raise KeyboardInterrupt

    export(dialogue)
    before = contents("out")
    for folder in ("out", "new/out"):
        with pytest.raises(KeyboardInterrupt):
            dataset_from_paths([dialogue], Path(folder), DatasetOptions("pause"), ignore, cancel)
    with pytest.raises(EntonaError, match="is a source"):
        export("out/wavs/two-0001.wav")
    assert (contents("out"), Path("new").exists()) == (before, False)
    grid = Path("out/wavs/two-0001.TextGrid")
    grid.write_text(grid.read_text().replace("One", "Won"))
    with pytest.raises(EntonaError, match=r"two-0001\.TextGrid is not as Entona exported it"):
        export(dialogue)


@pytest.mark.parametrize(
    ("code", "text", "said"),
    [
        (
            "en",
            '"Mr. Li paid $2 in 1984."',
            '"Mister Li paid two dollars in nineteen eighty four."',
        ),
        ("en", "The FBI [coughs] left (at 3), etc.", "The FBI left (at three), et cetera."),
        ("es", "¿Pagó 20 €?", "¿Pagó veinte euros?"),
    ],
)
def test_the_normalised_text(code, text, said):
    assert metadata_line("a", f"{text}\n|", load_language(code)) == f"a|{text}|{said}\n"


@pytest.mark.parametrize(
    "options",
    [{"by": "word"}, {"by": "tier"}, {"shortest": 20}, {"margin": -1}, {"longest": float("nan")}],
)
def test_impossible_options(options):
    with pytest.raises(EntonaError):
        DatasetOptions(**options)
