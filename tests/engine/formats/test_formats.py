import numpy as np
import parselmouth
import pytest
import soundfile
from hypothesis import given, settings
from hypothesis import strategies as st
from parselmouth.praat import call

from engine.formats import audio
from engine.formats.files import read_text, replacing
from engine.formats.labels.praat_tiers import read_curve
from engine.formats.labels.textgrid import read_textgrid, write_textgrid
from engine.speech.errors import EntonaError
from engine.speech.tiers import IntervalTier, Labels, PointTier, Span
from tests.support import RATE, fail, praat_tiers, voiced, write

ROWS = [(-0.25, 6.25e-05, ""), (6.25e-05, 0.5, 'é "x"\nline = 2 ! [3]:'), (0.5, 1.0, "ñ")]
LABELS = Labels(
    Span(-0.25, 1),
    (
        IntervalTier("same", np.array([-0.25, 6.25e-05, 0.5, 1]), tuple(row[2] for row in ROWS)),
        PointTier("same", np.array([0.125]), ("H*",)),
        PointTier("", np.empty(0), ()),
    ),
)
EXPECTED = [("same", ROWS), ("same", [(0.125, "H*")]), ("", [])]


def content(labels):
    return [
        (
            t.name,
            list(t) if isinstance(t, IntervalTier) else list(zip(t.times, t.labels, strict=True)),
        )
        for t in labels.tiers
    ]


def short_grid(path, *rows):
    body = " ".join(f'{start} {end} "{label}"' for start, end, label in rows)
    path.write_text(
        f'"ooTextFile" "TextGrid" 0 2 <exists> 1 "IntervalTier" "w" 0 2 {len(rows)} {body}'
    )
    return path


@pytest.fixture
def grid(tmp_path):
    write_textgrid(tmp_path / "a.TextGrid", LABELS)
    return tmp_path / "a.TextGrid"


@pytest.mark.parametrize("short", [False, True])
def test_praat_reads_what_we_write(tmp_path, short):
    write_textgrid(tmp_path / "a.TextGrid", LABELS, style="short" if short else "")
    assert praat_tiers(tmp_path / "a.TextGrid") == EXPECTED


@pytest.mark.parametrize("form", ["text", "short text", "chronological text", "binary"])
def test_we_read_what_praat_writes(grid, form):
    call(parselmouth.read(str(grid)), f"Save as {form} file", str(grid))
    assert content(read_textgrid(grid, fail)) == EXPECTED


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "latin-1"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_encodings_and_line_ends(grid, encoding, line_end):
    grid.write_bytes(grid.read_text("utf-8").replace("\n", line_end).encode(encoding))
    assert content(read_textgrid(grid, fail)) == EXPECTED


def test_windows_punctuation(tmp_path):
    (tmp_path / "a.txt").write_bytes("It’s a café – €5".encode("cp1252"))
    assert read_text(tmp_path / "a.txt") == "It’s a café – €5"


def test_rounding_is_mended_and_gaps_are_filled(tmp_path):
    notices = []
    path = short_grid(tmp_path / "g", (0, 0.5004, "a"), (0.5, 1, "b"), (1.5, 2, "c"))
    assert list(read_textgrid(path, notices.append).tiers[0]) == [
        (0, 0.5, "a"),
        (0.5, 1, "b"),
        (1, 1.5, ""),
        (1.5, 2, "c"),
    ]
    assert ["rounding" in notices[0], "gap at 1 s" in notices[1]] == [True, True]


@pytest.mark.parametrize(
    ("rows", "tiers", "notice"),
    [
        ([(0, 1.25, "a"), (0.75, 2, "b")], [[(0, 1, "a"), (1, 2, "b")]], "divided"),
        ([(0, 1.25, ""), (0.75, 2, "b")], [[(0.75, 2, "b")]], "divided"),
        ([(0, 2, "a"), (0.75, 1, "b")], [[(0, 2, "a")], [(0.75, 1, "b")]], "further tier"),
        ([(0, 1.75, "a"), (0.75, 2, "b")], [[(0, 1.75, "a")], [(0.75, 2, "b")]], "further tier"),
    ],
)
def test_a_small_overlap_is_divided_and_a_large_one_gets_a_tier(tmp_path, rows, tiers, notice):
    notices = []
    labels = read_textgrid(short_grid(tmp_path / "g", *rows), notices.append)
    assert [tier.spoken() for tier in labels.tiers] == tiers
    assert [tier.name for tier in labels.tiers] == ["w", "w 2"][: len(tiers)]
    assert [notice in each and "at 0.75 s" in each for each in notices] == [True]


def test_a_claim_of_a_billion_intervals_is_refused(grid):
    grid.write_text(
        grid.read_text("utf-8").replace("intervals: size = 3", "intervals: size = 1e9"), "utf-8"
    )
    with pytest.raises(EntonaError, match=r"line \d+: expected a number"):
        read_textgrid(grid)


@settings(max_examples=300)
@given(
    st.integers(0, 700),
    st.integers(0, 20),
    st.binary(max_size=4) | st.sampled_from([b'"', b"-1", b"9e99"]),
)
def test_a_damaged_textgrid_gives_labels_or_our_error(tmp_path, place, length, insert):
    write_textgrid(path := tmp_path / "a.TextGrid", LABELS)
    data = path.read_bytes()
    path.write_bytes(data[:place] + insert + data[place + length :])
    try:
        tiers = read_textgrid(path, lambda _: None).tiers
    except EntonaError:
        return
    assert all((np.diff(tier.edges) > 0).all() for tier in tiers if isinstance(tier, IntervalTier))


@pytest.mark.parametrize(
    "form", ["text", "short text", "binary", "PitchTier spreadsheet", "headerless spreadsheet"]
)
def test_pitch_tiers(tmp_path, form):
    tier = call("Create PitchTier", "p", 0, 1)
    call(tier, "Add point", 0.25, 110.5)
    call(tier, "Add point", 0.75, 220)
    call(tier, f"Save as {form} file", str(tmp_path / "p"))
    curve, _ = read_curve(tmp_path / "p", "PitchTier")
    assert (curve.times.tolist(), curve.values.tolist()) == ([0.25, 0.75], [110.5, 220])


@pytest.mark.parametrize("name", ["a.wav", "a.FLAC", "a.ogg", "a.mp3", "a.aiff", "a.nist"])
def test_a_long_file_reads_as_a_short_one_does(tmp_path, monkeypatch, name):
    path = write(tmp_path / name, np.column_stack([voiced()] * 2), subtype=None)
    in_memory = audio.open_audio(path)
    monkeypatch.setattr(audio.reading, "_MOST_IN_MEMORY", 0)
    on_disk = audio.open_audio(path)
    assert isinstance(on_disk, audio.libsndfile.AudioFile)
    for span in ((-50, 100), (20_000, 21_000), (in_memory.frames - 9, in_memory.frames + 9)):
        assert on_disk.read(*span) == pytest.approx(in_memory.read(*span), abs=1e-6)


@pytest.mark.parametrize("depth", ["16", "24"])
def test_integer_samples_come_through_unchanged(tmp_path, depth):
    path = write(tmp_path / "a.wav", np.r_[voiced(), -1, 1], subtype=f"PCM_{depth}")
    audio.write_audio(tmp_path / "b.wav", [audio.open_audio(path).samples], RATE, 1, depth)
    assert np.array_equal(soundfile.read(path)[0], soundfile.read(tmp_path / "b.wav")[0])


def test_a_failed_write_leaves_the_old_file(tmp_path):
    def write_half(path):
        with replacing(path) as temporary:
            temporary.write_text("half")
            raise OSError(28, "No space left on device")

    (tmp_path / "a").write_text("old")
    with pytest.raises(EntonaError, match="no space left"):
        write_half(tmp_path / "a")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]
