"""Damaged files give a result or our own error. tests/benchmarks/fuzzing.py runs for longer."""

import json
import shutil
import sys
from itertools import islice

import numpy as np
import parselmouth
import pytest
from parselmouth.praat import call

from engine.document.edited_sentence import EditedSentence
from engine.document.locks import Locks
from engine.edits.prosody.pattern_files import read_patterns
from engine.edits.prosody.patterns import Pattern, apply_pattern
from engine.formats.labels import praat_text
from engine.formats.labels.annotations import read_annotation, write_annotation
from engine.formats.labels.textgrid import read_textgrid
from engine.formats.markup import parse_markup
from engine.formats.pls import read_pls
from engine.formats.script_table import read_script_table
from engine.formats.word_tables import read_table
from engine.project.opening import open_document
from engine.project.project_file import load_project
from engine.speech.curve import Curve
from engine.speech.errors import LONGEST_MESSAGE, EntonaError, ignore
from engine.speech.tiers import Interval, IntervalTier, Labels, Span
from engine.synthesis.unit_selection.voice.store import read_voice
from engine.text.language import load_language, user_languages
from engine.text.normalise import spoken_words, tokens
from tests.fuzz import Target, capped, failures, fault_of
from tests.fuzz_targets import TARGETS
from tests.support import FIXTURES, fail, typed_take

SECONDS = 10  # of CPU time for one input, which usually takes a hundredth of one
RUNS = {"reading_table": 3, "voice_archive": 6, "script": 8, "beside": 8}
RUNS |= {"project": 12, "voice_file": 12}
linux_only = pytest.mark.skipif(sys.platform != "linux", reason="only Linux has the caps")


@pytest.mark.parametrize("name", TARGETS)
def test_damage_gives_a_result_or_our_error(name, tmp_path):
    target, runs = TARGETS[name](tmp_path), RUNS.get(name.partition(":")[0], 30)
    assert [fault for fault, _ in failures(target, name, runs, SECONDS)] == []


@linux_only
def test_the_fuzzer_sees_crashes_loops_and_greed(tmp_path):
    (path := tmp_path / "a").write_text("12")
    assert list(failures(Target(path, lambda: int(path.read_bytes())), 1, 20, SECONDS))
    assert fault_of(lambda: all(True for _ in iter(int, 1)), 0.05).startswith("TooSlowError")
    assert fault_of(lambda: bytearray(3 << 30), SECONDS).startswith("MemoryError")


def test_a_message_is_one_short_line_with_its_cause_and_cure():
    message = str(EntonaError(f"a.json has “x\ny{'z' * 5000}”; mend it."))
    assert len(message) == LONGEST_MESSAGE
    assert message.startswith("a.json has “x yz")
    assert message.endswith("z”; mend it.")


@pytest.fixture
def binary_grid(tmp_path):
    grid = call("Create TextGrid", 0, 1, "words tones", "tones")
    call(grid, "Set interval text", 1, 1, 'ʃ😀"\né')
    call(grid, "Insert point", 2, 0.25, "H*")
    grid.save_as_binary_file(str(path := tmp_path / "a.TextGrid"))
    return path


def test_praats_binary_text_is_read_beyond_the_basic_plane(binary_grid):
    words, tones = read_textgrid(binary_grid, fail).tiers
    assert words.labels == (
        call(parselmouth.read(str(binary_grid)), "Get label of interval", 1, 1),
    )
    assert (tones.times.tolist(), tones.labels) == ([0.25], ("H*",))


def test_every_cut_of_a_binary_file_is_refused(binary_grid):
    data = binary_grid.read_bytes()
    for size in range(len(b"ooBinaryFile"), len(data)):
        binary_grid.write_bytes(data[:size])
        with pytest.raises(EntonaError, match="damaged binary"):
            read_textgrid(binary_grid, fail)


def test_a_binary_claim_of_billions_allocates_nothing(tmp_path):
    path = tmp_path / "a.PointProcess"
    path.write_bytes(b"ooBinaryFile\x0cPointProcess" + bytes(16) + b"\x7f\xff\xff\xff")
    with capped(SECONDS), pytest.raises(EntonaError, match="damaged binary"):
        read_annotation(path, fail)


def test_too_many_entries_or_lines_are_refused(tmp_path, monkeypatch):
    (path := tmp_path / "a.lab").write_text("0 1 a" + "\n" * 10_000_001)
    with pytest.raises(EntonaError, match="limit of 10,000,000 lines"):
        read_annotation(path, fail)
    with pytest.raises(EntonaError, match="limit of 1,000,000 lines"):
        read_table(path, "a\tb\n" * 1_000_001, fail)
    with pytest.raises(EntonaError, match="line 2: a cell is over the limit"):
        read_script_table("id,text\na," + "b" * 200_000, "a.csv")
    monkeypatch.setattr(praat_text, "MOST_ENTRIES", 3)
    path.write_text('"ooTextFile" "PointProcess" 0 1 4 0.1 0.2 0.3 0.4')
    with pytest.raises(EntonaError, match="limit of 3 entries"):
        read_annotation(path, fail)


def test_deep_xml_is_refused(tmp_path):
    nest = "<a>" * 5000 + "</a>" * 5000
    (path := tmp_path / "a.eaf").write_text(f"<ANNOTATION_DOCUMENT>{nest}</ANNOTATION_DOCUMENT>")
    for read in (
        lambda: read_annotation(path, fail),
        lambda: read_pls(path, f"<lexicon>{nest}</lexicon>", fail),
        lambda: parse_markup(f"<speak>{nest}</speak>", "a"),
    ):
        with pytest.raises(EntonaError, match="nested 100 deep"):
            read()


def test_long_labels_and_many_tiers_cost_only_their_size(tmp_path):
    span, label, tiers = Span(0, 1), f"a{' ' * 500_000}b", 30_000
    labels = Labels(span, (IntervalTier.of("words", [Interval(0, 1, label)], span),))
    head = f'"Praat chronological TextGrid text file" 0 1 {tiers}\n'
    grid = tmp_path / "a.TextGrid"
    grid.write_text(head + '"TextTier" "t" 0 1\n' * tiers + f'{tiers} 0.5 "x"\n' * tiers)
    with capped(SECONDS):
        write_annotation(tmp_path / "a.txt", labels, fail)
        assert len(read_textgrid(grid, fail).tiers[-1].labels) == tiers
    assert label in (tmp_path / "a.txt").read_text()


def test_a_long_list_of_figures_is_not_scanned_whole_for_each():
    with capped(SECONDS):
        first = list(islice(tokens("1," * 1_000_000, load_language("en")), 1000))
    assert {word.text for token in first for word in token.words} == {"one"}


def test_many_locks_over_many_marks_need_no_table_of_all_pairs():
    starts = np.arange(100_000.0)[::-1]
    locks = Locks(marks=np.r_[np.c_[starts, starts + 0.5], [[-9, 1]]])
    with capped(SECONDS):
        held = locks.holds_marks(np.arange(-10, 100_000, 0.25)).reshape(-1, 4)
    assert not held[0].any()
    assert held[1:11].all()
    assert (held[11:] == [True, True, True, False]).all()


@pytest.mark.parametrize("value", ['"nan"', "1e999", "1e300"])
@pytest.mark.parametrize("field", ['"predicted": @', '"named_marks": [["m", @, 0]]'])
def test_a_project_holds_only_numbers_that_can_be_saved_again(tmp_path, field, value):
    path = shutil.copytree(FIXTURES, tmp_path / "copy") / "project-1.entona"
    added = field.replace("@", value)
    path.write_text(path.read_text("utf-8").replace('"words":', f'{added}, "words":', 1), "utf-8")
    with pytest.raises(EntonaError, match="is not a number"):
        load_project(path)


@pytest.mark.parametrize(
    "fields", [{"rate": 1e-9}, {"gain": "inf"}, {"melody": [[2, 0], [1, 0]]}, {"stretch": [[9, 1]]}]
)
def test_an_impossible_pattern_is_named(tmp_path, fields):
    stored = {"format": "entona-patterns", "version": 1, "patterns": [{"name": "Odd", **fields}]}
    (tmp_path / "p.json").write_text(json.dumps(stored))
    with pytest.raises(EntonaError, match="in “Odd”, "):
        read_patterns(tmp_path / "p.json")


def test_a_pattern_wholly_in_dropped_feet_changes_nothing():
    take, curve = typed_take("Go."), Curve(np.array([2.2, 2.8]), np.array([2.0, 2.0]))
    assert apply_pattern(take, take.span, Pattern("Odd", 5, curve, curve, curve, curve)) is take


def test_a_ban_beyond_any_recording_is_refused(tmp_path):
    path, use, _ = TARGETS["voice_file:bans.json"](tmp_path)
    path.write_text(json.dumps(json.loads(path.read_text()) | {"units": [["1", 2**63, 0]]}))
    with pytest.raises(EntonaError, match="is not a number"):
        use()


def test_a_voice_with_damaged_arrays_is_refused(tmp_path):
    folder = shutil.copytree(FIXTURES / "voice-2", tmp_path / "voice").resolve()
    (marks,) = folder.rglob("marks.npy")
    np.save(marks, np.r_[np.load(marks)[1:], np.float32("nan")])
    with pytest.raises(EntonaError, match="is damaged"):
        read_voice(folder)
    marks.write_bytes(marks.read_bytes().replace(b"}", b"(", 1))
    with pytest.raises(EntonaError, match="is damaged"):
        read_voice(folder)


DOUBLING = "".join(f"{'x' * n}\t<{'x' * (n + 1)}><{'x' * (n + 1)}>\n" for n in range(1, 40))


@pytest.mark.parametrize(
    "rows",
    ["x\ta{9999999999}", f"x\t{'(' * 2000}{')' * 2000}", f"{DOUBLING}{'x' * 40}\ta"],
    ids=["repeats", "nests", "doubles"],
)
def test_a_reading_pattern_that_explodes_is_refused(rows):
    (folder := user_languages() / "en" / "reading").mkdir(parents=True)
    (folder / "patterns.tsv").write_text(f"mark\t<x>\n{rows}\n")
    with capped(SECONDS), pytest.raises(EntonaError, match="a pattern"):
        spoken_words("Go.", load_language("en"), ignore)


@pytest.mark.parametrize("headings", ["id,speech", "name,voice,pause"])
def test_headings_without_a_text_are_not_said_aloud(headings):
    with pytest.raises(EntonaError, match="line 1: no column is headed “text”"):
        read_script_table(f"{headings}\na,Hello\n", "a.csv")
    assert read_script_table("name,Who are you?\n", "a.csv")[0].text == "Who are you?"


def test_a_pause_may_have_a_spreadsheets_exponent(tmp_path):
    (tmp_path / "a.csv").write_text("text,pause\nGo.,5E-01\n")
    (sentence,) = open_document(tmp_path / "a.csv", fail).sentences
    take = EditedSentence(sentence)
    assert take.span.end - take.labels.words.spoken()[-1].end == pytest.approx(0.5, abs=0.001)


def test_markup_from_a_web_page_keeps_no_break_spaces_only_in_its_text():
    root = parse_markup('<sub\xa0alias="a\xa0b"\xa0>c\xa0d</sub>', "a").root
    assert (root.tag, root.attrib, root.text) == ("sub", {"alias": "a\xa0b"}, "c\xa0d")


def test_a_table_of_sounds_with_very_many_columns_is_refused_quickly(tmp_path):
    path, use, _ = TARGETS["sound_table"](tmp_path)
    path.write_text(f"file{',s' * 100_000}\na.wav\n")
    with capped(SECONDS), pytest.raises(EntonaError, match="two columns “s”"):
        use()
