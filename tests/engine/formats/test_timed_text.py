import json

import pytest

from engine.formats.labels.annotations import read_annotation, write_annotation
from engine.formats.labels.conversion import convert
from engine.formats.labels.sidecars import read_transcript
from engine.speech.errors import EntonaError, ignore
from engine.speech.tiers import Interval, IntervalTier, Labels, Span
from tests.support import FIXTURES, fail, praat_tiers

SAMPLES = FIXTURES / "transcripts"
TURNS = [
    ("Shall we leave, señor?", "ANN", 0.5, 2),
    ("Not yet.", "BO", 2.5, 4),
    ("It is late.", "ANN", 4.5, 6.25),
]
DIALOGUES = ["talk.srt", "talk.vtt", "talk.cha", "fave.txt", "talk.tsv", "talk.json"]


@pytest.fixture
def saved(tmp_path):
    def save(name, text, encoding="utf-8"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return tmp_path / name

    return save


def turns(path):
    return [turn[:4] for turn in read_transcript(path, fail).turns]


def tiers(path, notify=fail):
    labels = read_annotation(path, notify).content
    return {
        tier.name: [(round(a, 6), round(b, 6), label) for a, b, label in tier if label]
        for tier in labels.tiers
        if isinstance(tier, IntervalTier)
    }


@pytest.mark.parametrize("name", DIALOGUES)
def test_each_format_gives_the_same_turns_whatever_its_name_and_encoding(saved, name):
    text = (SAMPLES / name).read_text("utf-8")
    assert turns(SAMPLES / name) == TURNS
    assert turns(saved("a.txt", "\n" + text.replace("\n", "\r\n"), "utf-16")) == TURNS
    assert turns(saved(name.upper(), text.rstrip(), "cp1252")) == TURNS


@pytest.mark.parametrize("name", DIALOGUES[:-1])
def test_converting_gives_a_tier_for_each_speaker(tmp_path, name):
    convert(SAMPLES / name, tmp_path / "a.TextGrid", fail)
    found = [
        (n, [row for row in rows if row[2]]) for n, rows in praat_tiers(tmp_path / "a.TextGrid")
    ]
    assert found == [
        (who, [(start, end, text) for text, speaker, start, end in TURNS if speaker == who])
        for who in ("ANN", "BO")
    ]


@pytest.mark.parametrize("name", ["talk.vtt", "talk.cha", "talk.json"])
def test_a_named_language_is_kept(name):
    assert read_transcript(SAMPLES / name, fail).language == "en"


def test_rolling_captions_say_each_line_once(saved):
    cues = [
        ("01.000", "02.990", " \nwe<00:00:01.500><c> went</c>"),
        ("02.990", "03.000", "we went\n "),
        ("03.000", "04.990", "we went\nno no"),
        ("04.990", "05.000", "no no\n "),
        ("05.000", "07.000", "no no\nno no"),
    ]
    text = "WEBVTT\n" + "".join(f"\n00:{a} --> 00:{b}\n{lines}\n" for a, b, lines in cues)
    assert turns(saved("a.vtt", text)) == [
        ("we went", "", 1, 2.99),
        ("no no", "", 3, 4.99),
        ("no no", "", 5, 7),
    ]


def test_cues_keep_real_repeats_signs_and_speech_with_a_colon(saved):
    said = ["Go.", "Go.", "Note: 3 < 5 &amp; R&D", "♪ la ♪\n- Yes.", "From 5 --> more", "42"]
    text = "".join(f"{n}\n0:0:{n} --> 0:0:{n + 1}\n{s}\n\n" for n, s in enumerate(said))
    assert [turn[0] for turn in turns(saved("a.srt", text))] == [
        *said[:2],
        "Note: 3 < 5 & R&D",
        "[la] Yes.",
        *said[4:],
    ]


def test_two_speakers_share_a_cue_and_a_name_lasts(saved):
    text = "0:0:0 --> 0:0:2\n- ANN: Yes.\n- BO: Why?\n\n0:0:3 --> 0:0:4\nTell me.\n"
    assert turns(saved("a.srt", text)) == [
        ("Yes.", "ANN", 0, 1),
        ("Why?", "BO", 1, 2),
        ("Tell me.", "BO", 3, 4),
    ]


@pytest.mark.parametrize(
    ("line", "text"),
    [
        ("<I want> [/] I want [//] need it .", "I want I want need it."),
        ("&-um (.) &+fr (be)cause 0is gonna [: going to] [* m] +...", "um fr- cause gonna."),
        ("+< xxx ice+cream b@l &=clears:throat ? [+ exc]", "[xxx] ice cream b [clears throat]?"),
        ("⌈no⌉ [=! cries] (1.5) &*MOT:mhm Mr_Lee ‡ go↑ !", "no [cries] Mr Lee, go!"),
    ],
)
def test_chat_codes_leave_what_was_spoken(saved, line, text):
    path = saved("a.cha", f"@Begin\n*CHI:\t{line}\n*MOT:\t0 .\n@End")
    assert turns(path) == [(text, "CHI", None, None)]


def test_untimed_utterances_stay_in_order_and_lie_between_their_neighbours(saved):
    text = (
        "@Begin\n*A:\tone \x150_1000\x15 two . \x151000_2000\x15\n*B:\tso .\n*A:\tend . 3000_4000\n"
    )
    assert [turn[0] for turn in turns(saved("a.cha", text))] == ["one", "two.", "so.", "end."]
    notices = []
    assert tiers(saved("a.cha", text), notices.append)["B"] == [(2, 3, "so.")]
    assert ["“so.”" in notice for notice in notices] == [True]


def test_a_word_without_a_time_goes_between_its_neighbours(saved):
    found = tiers(SAMPLES / "talk.json", ignore)
    assert found["ANN - words"] == [(4.5, 5, "It"), (5, 5.5, "is"), (5.5, 6.25, "late.")]
    words = [
        {"word": "a", "start": 0, "end": 2},
        {"word": "1"},
        {"word": "b", "start": 2, "end": 3},
    ]
    found = tiers(saved("a.json", json.dumps({"words": words})), ignore)
    assert found == {"words": [(0, 1, "a"), (1, 2, "1"), (2, 3, "b")]}


@pytest.mark.parametrize(
    ("name", "text"),
    [
        (
            "a.json",
            '{"transcription": [{"offsets": {"from": 500, "to": 1500}, "text": " Go, Bo."}]}',
        ),
        ("a.json", '{"chunks": [{"timestamp": [0.5, 1.5], "text": "Go, Bo."}]}'),
        ("a.json", '[{"start": "0.5", "end": 1.5, "text": "Go, Bo."}]'),
        ("a.tsv", "start\tend\ttext\n500\t1500\tGo, Bo.\n1500\t1500\t\n"),
        ("a.tsv", "Take 1\n\nText\tStart (s)\tEnd (s)\nGo, Bo.\t0,5\t1,5\n\t\t\n"),
        ("a.csv", 'start,end,text\n500,1500," Go, Bo."\n'),
        ("a.csv", "start;end;text\n00:00:00,500;00:00:01,500;Go, Bo.\n"),
    ],
)
def test_the_dialects_of_recognisers(saved, name, text):
    assert tiers(saved(name, text)) == {"text": [(0.5, 1.5, "Go, Bo.")]}


@pytest.mark.parametrize(
    "text",
    [
        'Code\tSpeaker\tBeg\tEnd\tText\nAN\tAnn\t1\t3\t"Go" now\n',
        'Ann\t\t00:00:01.000\t00:00:03.000\t00:00:02.000\t"Go" now\n',
        'Ann\t1.0\t3.0\t"Go" now\n',
    ],
)
def test_the_dialects_of_speaker_tables(saved, text):
    assert turns(saved("a.txt", text)) == [('"Go" now', "Ann", 1, 3)]


def test_ctm_gives_words_by_channel_and_short_turns(saved):
    assert tiers(SAMPLES / "talk.ctm") == {
        "channel A - words": [(0.5, 0.75, "shall"), (0.75, 1, "we"), (4.5, 5, "late")],
        "channel B - words": [(0.8, 1.3, "no")],
    }
    assert [turn[:4] for turn in read_transcript(SAMPLES / "talk.ctm", fail).turns] == [
        ("shall we", "channel A", 0.5, 1),
        ("no", "channel B", 0.8, 1.3),
        ("late", "channel A", 4.5, 5),
    ]
    steady = "".join(f"a 1 {n / 4} 0.25 go\nb 1 {n / 4} 0.25 other\n" for n in range(200))
    found = read_transcript(saved("a.ctm", steady), ignore)
    assert (found.text.split(), found.speakers) == (["go"] * 200, ("",))
    assert max(turn.end - turn.start for turn in found.turns) < 10


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.srt", "1\n00:00:02,000 --> 00:00:01,000\nGo.", "line 2: the text at 2 s ends before"),
        ("a.srt", "1\n00:00:02,000 --> soon\nGo.", "line 2: write"),
        ("a.vtt", "WEBVTT\n", "no subtitles"),
        ("a.ctm", "a 1 0.5 0.1 go\na 1 0.6 0.1 on\na 1 go\n", "line 3: expected a recording"),
        ("a.tsv", "start\tend\ttext\n1\tsoon\tGo.", "line 2: expected a number"),
        ("a.txt", "A\tAnn\t#N/A\t1\tSo.\n" + "A\tAnn\t1\t2\tGo.\n" * 2, "line 1: expected a num"),
        ("a.cha", "@Begin\n*CHI go .", "line 2: expected a speaker"),
        ("a.json", '{"segments": [{"start": 0, "text": "Go', "line 1: the JSON is damaged"),
        ("a.json", '{"segments": [{"start": 1e9, "text": "Go"}]}', "not between 0 and"),
        ("a.json", '{"gain": 3}', "has no timed segments"),
    ],
)
def test_faults_are_named(saved, name, text, message):
    with pytest.raises(EntonaError, match=message):
        read_annotation(saved(name, text), fail)


def elan(origins, *spans):
    media = "".join(
        f'<MEDIA_DESCRIPTOR MEDIA_URL="file:///{name}" TIME_ORIGIN="{origin}"/>'
        for name, origin in origins.items()
    )
    times = [time for span in spans for time in span]
    slots = "".join(f'<TIME_SLOT TIME_SLOT_ID="t{t}" TIME_VALUE="{t}"/>' for t in times)
    labels = "".join(
        f'<ANNOTATION><ALIGNABLE_ANNOTATION ANNOTATION_ID="a{a}" TIME_SLOT_REF1="t{a}" '
        f'TIME_SLOT_REF2="t{b}"><ANNOTATION_VALUE>so long</ANNOTATION_VALUE>'
        "</ALIGNABLE_ANNOTATION></ANNOTATION>"
        for a, b in spans
    )
    return (
        f"<ANNOTATION_DOCUMENT><HEADER>{media}</HEADER><TIME_ORDER>{slots}</TIME_ORDER>"
        f'<TIER TIER_ID="A" PARTICIPANT="Ann">{labels}</TIER></ANNOTATION_DOCUMENT>'
    )


def test_elans_times_count_from_its_recordings_origin_also_when_saved(saved):
    path = saved("a b.eaf", elan({"camera.mp4": 9000, "a%20b.wav": 3000}, (250, 1000)))
    assert tiers(path) == {"A": [(3.25, 4, "so long")]}
    span, notices = Span(0, 5), []
    moved = IntervalTier.of("A", [Interval(1, 2, "early"), Interval(3.5, 4, "so long")], span)
    write_annotation(path, Labels(span, (moved,)), notices.append)
    assert tiers(path) == {"A": [(3.5, 4, "so long")]}
    assert ['TIME_ORIGIN="3000"' in path.read_text(), 'VALUE="500"' in path.read_text()] == [1, 1]
    assert ["left out the labels before" in notice for notice in notices] == [True]


def test_overlaps_in_elan_stay_with_their_participant(saved):
    path = saved("a.eaf", elan({}, (0, 1100), (900, 3000), (1500, 2000)))
    assert tiers(path, ignore) == {
        "A": [(0, 1, "so long"), (1, 3, "so long")],
        "A 2": [(1.5, 2, "so long")],
    }
    assert read_transcript(path, ignore).speakers == ("Ann",)


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        (
            "a.txt",
            "0.0\t1.0\ta\n0.9\t2.0\tb\n2.0\t3.0\tc\n0.0\t3.0\td\n",
            [[(0, 1, "a"), (2, 3, "c")], [(0.9, 2, "b")], [(0, 3, "d")]],
        ),
        (
            "a.lab",
            "0 2200000 s so\n2000000 2000000 sp\n2000000 4000000 g go\n",
            [[(0, 0.21, "s"), (0.21, 0.4, "g")], [(0, 0.21, "so"), (0.21, 0.4, "go")]],
        ),
        (
            "a.lab",
            "0 1000000 'so long'\n1000000 2000000 'em\n2000000 3000000 'it\\'s'\n",
            [[(0, 0.1, "so long"), (0.1, 0.2, "'em"), (0.2, 0.3, "it's")]],
        ),
        ("a.pho", "a 100\n;; FLUSH go\ngo\nb 100\n", [[(0, 0.1, "a"), (0.1, 0.2, "b")]]),
    ],
)
def test_label_files_as_their_tools_write_them(saved, name, text, expected):
    assert list(tiers(saved(name, text), ignore).values()) == expected
