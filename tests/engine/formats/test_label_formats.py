from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import parselmouth
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from parselmouth.praat import call

from engine.formats.labels.annotations import (
    CurveTier,
    Marks,
    read_annotation,
    write_annotation,
)
from engine.formats.labels.content import kind_of
from engine.formats.labels.label_formats import LABEL_FORMATS
from engine.formats.labels.sidecars import files_beside
from engine.speech.curve import Curve
from engine.speech.errors import EntonaError, ignore
from engine.speech.tiers import Interval, IntervalTier, Labels, PointTier, Span
from tests.support import fail, praat_tiers, write

SPAN = Span(0, 1)


def tier(name, *rows, span=SPAN):
    return IntervalTier.of(name, (Interval(*row) for row in rows), span)


PHONES = tier("phones", (0, 0.25, "r\\"), (0.25, 0.5, '"é<&'), (0.5, 1, "1.5"))
WORDS = tier("words", (0, 0.5, "two words"), (0.5, 1, "ñ"))
TONES = PointTier("tones", np.array([0.125]), ("H*",))
POINTS = Curve(np.array([6.25e-05, 0.75]), np.array([110.5, 220.0]))
CONTENTS = {
    kind_of(each): each
    for each in (
        Labels(SPAN, (PHONES,)),
        Marks(np.array([0.1, 0.11, 0.125]), SPAN),
        "Good morning, señor.",
        *(CurveTier(name, POINTS, SPAN) for name in ("PitchTier", "DurationTier", "IntensityTier")),
    )
}


def plain(content):
    """Without names and blanks, which not every format keeps."""
    if isinstance(content, Labels):
        return [
            [(round(a, 7), round(b, 7), text) for a, b, text in t if text]
            if isinstance(t, IntervalTier)
            else list(zip(t.times.round(7), t.labels, strict=True))
            for t in content.tiers
        ]
    if isinstance(content, CurveTier):
        return content.object_class, content.curve.times.tolist(), content.curve.values.tolist()
    return content if isinstance(content, str) else content.times.tolist()


def saved(folder, form):
    path, content = (
        folder / f"a{LABEL_FORMATS[form].suffixes[0].upper()}",
        CONTENTS[LABEL_FORMATS[form].holds],
    )
    path.unlink(missing_ok=True)
    write_annotation(path, content, fail, form=form, rate=8000)
    return path, content


def read(folder, name, text, notify=fail, **options):
    (folder / name).write_text(text, "utf-8")
    return read_annotation(folder / name, notify, **options)


@pytest.mark.parametrize("form", LABEL_FORMATS)
def test_each_form_is_recognised_and_reads_back(tmp_path, form):
    path, content = saved(tmp_path, form)
    found = read_annotation(path, fail, rate=8000)
    assert (found.form, plain(found.content)) == (form, plain(content))


@pytest.mark.parametrize("form", [form for form in LABEL_FORMATS if "binary" not in form])
def test_encodings_and_line_ends_change_nothing(tmp_path, form):
    path, content = saved(tmp_path, form)
    text = path.read_text("utf-8").replace("\n", "\r\n")
    for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "latin-1"):
        path.write_bytes(text.encode(encoding))
        assert plain(read_annotation(path, fail, rate=8000).content) == plain(content), encoding


@pytest.mark.parametrize("style", ["", "-short", "-chronological", "-binary"])
def test_praat_reads_each_textgrid_even_as_txt(tmp_path, style):
    odd = tier("words", (-0.25, 0.5, 'a "b"\nc:'), span=Span(-0.25, 1))
    labels = Labels(Span(-0.25, 1), (odd, odd, TONES, PointTier("", np.empty(0), ())))
    write_annotation(path := tmp_path / "a.txt", labels, fail, form=f"textgrid{style}")
    assert praat_tiers(path) == [*[("words", list(odd))] * 2, ("tones", [(0.125, "H*")]), ("", [])]
    assert read_annotation(path, fail).form == f"textgrid{style}"


@pytest.mark.parametrize(
    "form", [f for f in LABEL_FORMATS if ("tier" in f or "process" in f) and "headerless" not in f]
)
def test_praat_reads_curves_and_marks(tmp_path, form):
    path, content = saved(tmp_path, form)
    data = parselmouth.read(str(path))
    times = content.times if isinstance(content, Marks) else content.curve.times
    assert data.class_name.lower() == form.partition("-")[0]
    assert [call(data, "Get time from index", n + 1) for n in range(len(times))] == list(times)


AB = [[(0, 0.25, "a"), (0.25, 0.5, "b")]]


@pytest.mark.parametrize(
    ("text", "form", "expected"),
    [
        ("  0 2500000 a\n2500000\t5000000 b\n", "htk", AB),
        ("0 2.5e6 a\n2.5e6 5e6 b\n", "htk", AB),
        ("0 0.25 a\n0.25 0.5 b\n", "htk-seconds", AB),
        ("0,000\t0,250\ta\n0,250\t0,500\tb\n", "audacity", AB),
        ("0 2000 a\n2000 4000 b\n", "timit", AB),
        ("signal x\nnfields 1\n#\n 0.25 -1 a\n 0.5 121 b\n", "xlabel", AB),
        ('#!MLF!#\n"*/x.rec"\n0 2500000 a\n2500000 5000000 b\n.\n', "mlf", AB),
        ("0 5000000 \\303\\251\n", "htk", [[(0, 0.5, "é")]]),
        ("A plain\nsentence.\n", "transcript", "A plain sentence."),
        ("0 38504 Would he?\n", "transcript", "Would he?"),
        ("1914 1918 were war years", "transcript", "1914 1918 were war years"),
        ("1 2 3\n4 5 6\n", "transcript", "1 2 3 4 5 6"),
    ],
)
def test_the_kinds_of_lab(tmp_path, text, form, expected):
    found = read(tmp_path, "x.lab", text, rate=8000)
    assert (found.form, plain(found.content)) == (form, expected)


def test_htk_levels_and_alternatives_are_tiers_and_are_saved_as_they_came(tmp_path):
    text = "0 2000000 ay ice\n2000000 3000000 s\n3000000 5000000 k cream\n///\n0 5000000 scream\n"
    labels = read(tmp_path, "a.lab", text).content
    assert plain(labels)[1:] == [[(0, 0.3, "ice"), (0.3, 0.5, "cream")], [(0, 0.5, "scream")]]
    write_annotation(tmp_path / "a.lab", labels, fail)
    assert (tmp_path / "a.lab").read_text() == text


def test_a_master_label_file_keeps_its_recordings_apart(tmp_path):
    text = '#!MLF!#\n"*/a.lab"\n0 2000000 x\n.\n"*/b.lab"\n0 3000000 y w\n.\n'
    write_annotation(tmp_path / "b.mlf", read(tmp_path, "a.mlf", text).content, fail)
    assert (tmp_path / "b.mlf").read_text() == text


def test_xlabel_keeps_its_header_colours_and_fields(tmp_path):
    text = "signal s\nseparator ;\n#\n0.250000 121 a; stress 1\n0.500000 26 b\n"
    write_annotation(tmp_path / "a.lab", read(tmp_path, "a.lab", text).content, fail, form="xlabel")
    assert (tmp_path / "a.lab").read_text() == text


def test_a_correction_changes_one_line_of_an_xlabel_file_that_ends_before_its_sound(tmp_path):
    text = "#\n0.25000 125 a\n0.50000 125 b\n0.90000 125 pau\n"
    [tier] = read(tmp_path, "a.lab", text).content.within(SPAN).tiers
    moved = replace(tier, edges=np.array([0, 0.26, 0.5, 0.9, 1]))
    write_annotation(tmp_path / "a.lab", Labels(SPAN, (moved,)), fail, form="xlabel")
    assert (tmp_path / "a.lab").read_text() == text.replace("0.25", "0.26")


def test_mbrola_has_ratios_comments_and_pitch(tmp_path):
    text = "; hello\n_ 100 (50,110)\n;; T = 2\n;;F=0.5\no~ 100 0 200 50 300.5 ; vowel\n#\n"
    labels = read(tmp_path, "a.pho", text).content
    pitch = [(0.05, "110"), (0.1, "100"), (0.2, "150.25")]
    assert plain(labels) == [[(0, 0.1, "_"), (0.1, 0.3, "o~")], pitch]
    write_annotation(tmp_path / "a.pho", labels, fail)
    assert (tmp_path / "a.pho").read_text() == "_ 100 50 110\no~ 200 0 100 50 150.25\n"


def test_audacity_tracks_and_points(tmp_path):
    labels = Labels(SPAN, (WORDS, PHONES, TONES))
    write_annotation(tmp_path / "a.txt", labels, ignore)
    assert plain(read_annotation(tmp_path / "a.txt", fail).content) == plain(labels)


def test_est_marks_are_those_of_voiced_speech(tmp_path):
    head = "EST_File Track\nDataType ascii\n{}EST_Header_End\n"
    flagged = head.format("BreaksPresent true\n") + "0.1 0\n0.2 1\n0.21 1\n"
    assert plain(read(tmp_path, "a.pm", flagged, ignore).content) == [0.2, 0.21]
    steady = np.arange(1600, 2400, 80) / 16_000
    filled = head.format("") + "\n".join(
        f"{t:.6f}" for t in [*np.linspace(0, 0.1, 12)[:-1], *steady]
    )
    assert plain(read(tmp_path, "a.pm", filled, ignore, rate=16_000).content) == list(steady)


@pytest.mark.parametrize(
    ("name", "text", "notice"),
    [
        ("a.lab", "0 2500000 a -71.5\n", "scores"),
        ("a.lab", "0 2500000 a\n2499999 5000000 b\n", "mended rounding"),
        ("a.lab", "0 2500000 a\n3000000 5000000 b\n", "“labels”: filled the gap at 0.25 s"),
        ("a.phn", "0 4000 a\n", "16000 Hz"),
        ("a.txt", "0.0\t0.5\ta\n\\\t100.0\t900.0\n", "frequency"),
        ("a.PitchTier", "0.5\t100\n0.5\t120\n", "repeat a time"),
        ("a.PitchTier", '"ooTextFile" "PitchTier" 0 1 1 0.5 100 0.6 120', "left out the rest"),
    ],
)
def test_reading_tells_what_it_changes(tmp_path, name, text, notice):
    notices = []
    read(tmp_path, name, text, notices.append)
    assert [notice in each for each in notices] == [True]


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.phn", "0 8000 a\n" * 30, "“phones”: over 20 intervals overlap at 0 s"),
        ("a.lab", "0 2500000 a\n2500000 x b\n", "line 2: expected a number"),
        ("a.mlf", '#!MLF!#\n"*/a.lab"\nword\n.\n', "line 3: expected a start"),
        ("a.pho", "a 100 50\n", "line 1: expected a phone"),
        ("a.txt", "0.0;0.5;a\n0.5;1.0;b", "is a CSV table"),
        ("a.TextGrid", "", "is empty"),
        ("a.TextGrid", "Dear John", "line 1: “Dear John” begins no label format"),
        ("a.eaf", '<?xml version="1.0"?><!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>', "entities"),
    ],
)
def test_faults_are_placed(tmp_path, name, text, message):
    with pytest.raises(EntonaError, match=message):
        read(tmp_path, name, text, rate=16_000)


@pytest.mark.parametrize(
    ("name", "tiers", "message"),
    [
        ("a.phn", (WORDS, PHONES), "exactly one interval tier"),
        ("a.pho", (PHONES, TONES), "exactly one interval tier"),
        ("a.eaf", (WORDS, TONES), "no point tiers"),
        ("a.eaf", (tier("w", (0, 1, "\x07")),), "control character"),
        ("a.eaf", (tier("w", (0, 0.0001, "x")),), "too short"),
        ("a.lab", (PHONES, tier("w", (0.1, 1, "x"))), "boundary of tier “w” at 0.1 s"),
        ("a.lab", (tier("w", (-1, 1, "x"), span=Span(-1, 1)),), "before 0 s"),
        ("a.pm", (PHONES,), r"end its name in \.TextGrid"),
    ],
)
def test_what_a_form_cannot_hold_is_refused(tmp_path, name, tiers, message):
    with pytest.raises(EntonaError, match=message):
        write_annotation(tmp_path / name, Labels(SPAN, tiers), ignore)
    assert not (tmp_path / name).exists()


def test_a_lost_name_and_a_lost_line_break_are_notices(tmp_path):
    notices = []
    labels = Labels(SPAN, (tier("Mary", (0, 1, "a\nb")),))
    write_annotation(tmp_path / "a.wrd", labels, notices.append, rate=8000)
    assert (tmp_path / "a.wrd").read_text() == "0 8000 a b\n"
    assert ["“Mary”" in notices[0], "line breaks" in notices[1]] == [True, True]


def test_a_doubtful_encoding_is_not_guessed_silently(tmp_path):
    notices = []
    (path := tmp_path / "a.txt").write_bytes("Доброе утро".encode("cp1251"))
    read_annotation(path, notices.append)
    assert ["save it as UTF-8" in each for each in notices] == [True]
    path.write_bytes("señor\ncafé ".encode() + b"\x92")
    with pytest.raises(EntonaError, match="line 2: a character is not in UTF-8"):
        read_annotation(path, fail)


def aligned(name, start, end, value):
    return (
        f'<ANNOTATION><ALIGNABLE_ANNOTATION ANNOTATION_ID="{name}" TIME_SLOT_REF1="{start}" '
        f'TIME_SLOT_REF2="{end}"><ANNOTATION_VALUE>{value}</ANNOTATION_VALUE>'
        "</ALIGNABLE_ANNOTATION></ANNOTATION>"
    )


EAF = f"""<?xml version="1.0" encoding="UTF-8"?>
<ANNOTATION_DOCUMENT AUTHOR="Ann"><HEADER><MEDIA_DESCRIPTOR MEDIA_URL="a.wav"/></HEADER>
<TIME_ORDER><TIME_SLOT TIME_SLOT_ID="ts1" TIME_VALUE="200"/><TIME_SLOT TIME_SLOT_ID="ts2"/>
<TIME_SLOT TIME_SLOT_ID="ts3" TIME_VALUE="1000"/></TIME_ORDER>
<TIER TIER_ID="gloss" LINGUISTIC_TYPE_REF="link" PARENT_REF="words"><ANNOTATION>
<REF_ANNOTATION ANNOTATION_ID="a4" ANNOTATION_REF="a1"><ANNOTATION_VALUE>yes</ANNOTATION_VALUE>
</REF_ANNOTATION></ANNOTATION></TIER>
<TIER TIER_ID="words" LINGUISTIC_TYPE_REF="top" PARTICIPANT="Bo">{aligned("a1", "ts1", "ts3", "si")}
</TIER><TIER TIER_ID="phones" LINGUISTIC_TYPE_REF="part" PARENT_REF="words">
{aligned("a2", "ts1", "ts2", "s")}{aligned("a3", "ts2", "ts3", "i")}</TIER>
<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="top"/>
<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="link" CONSTRAINTS="Symbolic_Association"/>
<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="part" CONSTRAINTS="Time_Subdivision"/>
<CONTROLLED_VOCABULARY CV_ID="kept"/></ANNOTATION_DOCUMENT>"""


def test_elan_tiers_take_times_from_their_parents(tmp_path):
    assert plain(read(tmp_path, "a.eaf", EAF).content) == [
        [(0.2, 1, "yes")],
        [(0.2, 1, "si")],
        [(0.2, 0.6, "s"), (0.6, 1, "i")],
    ]


def test_rewriting_elan_keeps_all_that_labels_cannot_express(tmp_path):
    (path := tmp_path / "a.eaf").write_text(EAF)
    tiers = (
        tier("gloss", (0, 0.1, "and"), (0.3, 1, "<if>")),
        tier("renamed", (0, 0.1, "y"), (0.3, 1, "si")),
        tier("phones", (0.3, 0.5, "s"), (0.5, 0.7, "j"), (0.7, 1, "i")),
        tier("new", (0, 1, "x")),
    )
    write_annotation(path, Labels(SPAN, tiers), fail)
    assert plain(read_annotation(path, fail).content) == plain(Labels(SPAN, tiers))
    root = ElementTree.parse(path).getroot()
    for kept in (
        ".[@AUTHOR='Ann']/HEADER/MEDIA_DESCRIPTOR",
        "CONTROLLED_VOCABULARY",
        "TIER[@TIER_ID='renamed'][@PARTICIPANT='Bo']/*/*[@ANNOTATION_ID='a1']",
        "TIER[@PARENT_REF='renamed']/*/*[@ANNOTATION_ID='a4'][@ANNOTATION_REF='a1']",
    ):
        assert root.find(kept) is not None, kept
    phones = root.findall("TIER[@TIER_ID='phones']/*/*")
    starts, ends = ([each.get(f"TIME_SLOT_REF{n}") for each in phones] for n in (1, 2))
    assert [*starts, "ts3"] == ["ts1", *ends]


@pytest.mark.parametrize("words", [(), (tier("words"),), (tier("words", (0.3, 1, "si")),)])
def test_an_edit_that_breaks_elans_links_is_refused(tmp_path, words):
    labels = read(tmp_path, "a.eaf", EAF).content
    with pytest.raises(EntonaError, match="depends on “words”"):
        write_annotation(
            tmp_path / "a.eaf", replace(labels, tiers=(*labels.tiers[::2], *words)), ignore
        )
    assert (tmp_path / "a.eaf").read_text() == EAF


@settings(max_examples=600)
@given(
    st.sampled_from([form for form in LABEL_FORMATS if "binary" not in form] + ["linked"] * 6),
    st.integers(0, 10**6),
    st.integers(0, 12),
    st.binary(max_size=3) | st.sampled_from([b'"', b"-1", b"9e999", b"\n", b"///\n", b" "]),
)
def test_a_damaged_file_gives_content_or_our_error(tmp_path, form, place, length, insert):
    path = tmp_path / "a.eaf" if form == "linked" else saved(tmp_path, form)[0]
    data = EAF.encode() if form == "linked" else path.read_bytes()
    place %= len(data)
    path.write_bytes(data[:place] + insert + data[place + length :])
    try:
        found = read_annotation(path, ignore, rate=8000)
        write_annotation(path, found.content, ignore, form=found.form, rate=8000)
    except EntonaError:
        return
    assert kind_of(found.content) == LABEL_FORMATS[found.form].holds


def test_the_files_beside_a_recording(tmp_path):
    audio = write(tmp_path / "s.1.WAV", np.zeros(8000), 8000)
    (tmp_path / "s.1.WRD").write_text("0 5000 had\n3000 8000 your\n")
    (tmp_path / "s.1.Phn").write_text("0 4000 h\n4000 8000 y\n")
    (tmp_path / "s.1.TXT").write_text("0 8000 Had your\n")
    (tmp_path / "s.1.PointProcess").write_text("broken")
    write_annotation(tmp_path / "s.1.pm", CONTENTS["pitch marks"], fail)
    notices = []
    found = files_beside(audio, notices.append)
    tiers = [annotation.content.tiers[0] for _, annotation in found.labels]
    assert [(t.name, t.edges[1]) for t in tiers] == [("words", 0.5), ("phones", 0.5)]
    assert (found.transcript.text, found.marks[0].name) == ("Had your", "s.1.pm")
    assert ["overlap" in notices[0], "s.1.PointProcess" in notices[1]] == [True, True]
    write_annotation(tmp_path / "s.1.textgrid", Labels(SPAN, (WORDS,)), fail)
    names = [path.name for path, _ in files_beside(audio, ignore).labels]
    assert names == ["s.1.textgrid", "s.1.Phn"]  # the TextGrid has words, but no phones


def test_other_peoples_label_files_are_saved_as_they_came(shared, tmp_path):
    suffixes = (".lab", ".eaf", ".esps", ".il", ".pm", ".PitchTier", ".PointProcess")
    paths = [path for path in (shared / "formats").rglob("*") if path.suffix in suffixes]
    assert paths
    for path in paths:
        (copy := tmp_path / path.name).write_bytes(path.read_bytes())
        before = read_annotation(copy, ignore)
        write_annotation(copy, before.content, ignore, form=before.form)
        after = read_annotation(copy, ignore)
        assert (after.form, plain(after.content)) == (before.form, plain(before.content)), path
