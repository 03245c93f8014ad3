import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.formats.labels.transcripts.notes import unclosed_brackets
from engine.formats.labels.transcripts.plain import parse_transcript
from engine.speech.transcript import Turn

FIRST, SECOND, THIRD = "How was it?", "Long, and cold.", "I see."


def said(text):
    return [(turn.speaker, turn.text) for turn in parse_transcript(text).turns]


def timed(text):
    return [(turn.start, turn.end, turn.text) for turn in parse_transcript(text).turns]


def dialogue(layout, names=("Ann Lee", "Bo")):
    rows = zip((*names, names[0]), (5, 9, 75), (FIRST, SECOND, THIRD), strict=True)
    return "\n".join(
        layout.format(name=name, text=text, m=seconds // 60, s=f"{seconds % 60:02}")
        for name, seconds, text in rows
    )


@pytest.mark.parametrize(
    "layout",
    [
        "{name}: {text}",
        "{name} : {text}\r\n",
        "{name}:{text}",
        "{name}:\n{text}\n",
        "{name}：{text}",
        "[{name}] {text}",
        "[{name}]: {text}",
        "({name}) {text}",
        "[{name}]\n{text}",
        ">> {name}: {text}",
        "**{name}:** {text}",
        "- **{name}**: {text}",
        "_{name}:_ {text}",
        "### {name}\n{text}",
        "{name}\t{text}",
        "{name} - {text}",
        "{name} (V.O.): {text}",
    ],
)
def test_speaker_labels(layout):
    assert said(dialogue(layout)) == [("Ann Lee", FIRST), ("Bo", SECOND), ("Ann Lee", THIRD)]


@pytest.mark.parametrize(
    "names",
    [
        ("SPEAKER 1", "SPEAKER 2"),
        ("SPEAKER_00", "SPEAKER_01"),
        ("Q", "A"),
        ("Interviewer", "P07"),
        ("Dr. Ann Lee", "Núria de la Font"),
        ("Lee, Ann", "O'Neil"),
        ("ann", "bo"),
        ("田中", "Иван"),
    ],
)
def test_names(names):
    assert parse_transcript(dialogue("{name}: {text}", names)).speakers == names


@pytest.mark.parametrize(
    "layout",
    [
        "[00:0{m}:{s}] {name}: {text}",
        "00:0{m}:{s} {name}: {text}",
        "{m}:{s} - {name}: {text}",
        "{name}  {m}:{s}\n{text}\n",
        "{name} {m}:{s}\n{text}",
        "{name} (0{m}:{s}):\n{text}",
        "{name} [0{m}:{s}]: {text}",
        "{name}: [00:0{m}:{s}] {text}",
        "{name}: 0{m}:{s} {text}",
        "**{name}:** ({m}:{s})\n{text}",
        "[{name}] 00:0{m}:{s}\n{text}",
        "{name} | 00:0{m}:{s},000\n{text}",
        "00:0{m}:{s}\n{name}: {text}",
        "00:0{m}:{s} {name}\n{text}",
        "{name}\n0{m}:{s}\n{text}",
        "[{m}m{s}s] {name}: {text}",
        "[00:0{m}:{s}:12] {name}: {text}",
        "{name} 0{m}:{s} {text}",
        "{name}\t00:0{m}:{s}\t{text}",
    ],
)
def test_speakers_with_times(layout):
    turns = parse_transcript(dialogue(layout)).turns
    assert [turn[:3] for turn in turns] == [
        (FIRST, "Ann Lee", 5),
        (SECOND, "Bo", 9),
        (THIRD, "Ann Lee", 75),
    ]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0:00\nso we went\n0:04\nOkay\n", [(0, None, "so we went"), (4, None, "Okay")]),
        ("1:05\n1 minute, 5 seconds\nso\n", [(65, None, "so")]),
        ("0:00 so we\n0:04 went", [(0, None, "so we"), (4, None, "went")]),
        ("So we [00:30] went.", [(None, None, "So we"), (30, None, "went.")]),
        ("We met Ann [00:30] there.", [(None, None, "We met Ann"), (30, None, "there.")]),
        ("We went. #00:00:03-5#\nWhy? #00:00:05-0#", [(None, 3.5, "We went."), (None, 5, "Why?")]),
        ("We went. (0:03)", [(None, 3, "We went.")]),
        ("[00:01.000 --> 00:02.500]  Go.", [(1, 2.5, "Go.")]),
        ("[1.00s -> 2.50s] Go.", [(1, 2.5, "Go.")]),
        ("00:01 – 00:03\nGo.", [(1, 3, "Go.")]),
        ("[Ann] 14:03:20\nGo.\n[Bo] 14:03:25\nNo.", [(0, None, "Go."), (5, None, "No.")]),
        ("Go [inaudible 00:12:03] now.", [(None, None, "Go [inaudible 00:12:03] now.")]),
        ("[0:01] At 10:30 we left", [(1, None, "At 10:30 we left")]),
        ("[0:01]\n10:30 is too late", [(1, None, "10:30 is too late")]),
    ],
)
def test_timestamps(text, expected):
    assert timed(text) == expected


@pytest.mark.parametrize(
    "text",
    [
        "Note: bring a coat",
        "NOTE: Bring a coat.\nNOTE: And a hat.",
        "At 10:30 we left",
        "10:30 is too late",
        "10:30 is too late\n11:00 is worse\n11:30 is absurd",
        "10:30",
        "We left at 10:30\nand came back at 11:15\nand left again at 12:00",
        "Read John 3:16",
        "It was late (10:30) by then.",
        "He said: go home.\nHe said: now.",
        "Chapter four: the long road home\nIt was dark.",
        "Time: the final frontier.",
        "Paris: a city of light.",
        "Step 1: Mix it.\nStep 2: Bake it.",
        "Yes\nNo\nApple\nPear\nApple\nPear",
        "[Music] Welcome.\n[Applause] Thanks.\n[Music] Bye.",
        "[laughs] So we went (inaudible) <noise> {cough} ((door)) [[x]].",
        "Three is < five, 1) and 2) :)",
        "1. Mix it.\n2. Bake it.\n3. Eat it.",
        "#",
        "1914 1918 were war years",
    ],
)
def test_speech_stays_as_it_is(text):
    lines = text.split("\n")
    assert parse_transcript(text).turns == tuple(Turn(t, line=n) for n, t in enumerate(lines, 1))


def test_a_speaker_lasts_until_the_next_and_may_speak_only_once():
    text = (
        "Ann: Go.\n\nNote: bring a coat\nBo: Why?\nHonestly: no.\nCarla: Rain.\nANN: Yes. Bo: Oh."
    )
    assert said(text) == [
        ("Ann", "Go."),
        ("Ann", "Note: bring a coat"),
        ("Bo", "Why?"),
        ("Bo", "Honestly: no."),
        ("Carla", "Rain."),
        ("Ann", "Yes."),
        ("Bo", "Oh."),
    ]
    assert [turn.line for turn in parse_transcript(text).turns] == [1, 3, 4, 5, 6, 7, 7]


def test_numbered_turns():
    text = f"1. He Wei: {FIRST}\n2. Bo: {SECOND}\n3\n4   He Wei: {THIRD}"
    assert said(text) == [("He Wei", FIRST), ("Bo", SECOND), ("He Wei", THIRD)]


def test_a_header_goes_and_a_title_stays():
    header = (
        "# The long winter\n===\nDate: 3 May 2021\nInterviewer: Ann Lee\nDuration: 45:10\n---\n"
    )
    assert said(header + "Q. Where?\nA. Here.\nQ. When?\nA. Now.\nEND OF TRANSCRIPT") == [
        ("", "The long winter"),
        *zip("QAQA", ("Where?", "Here.", "When?", "Now."), strict=True),
    ]


def test_a_header_word_in_the_dialogue_stays():
    assert said("Ann: What is short?\nTime: it always is.\nAnn: Yes.")[1] == (
        "Ann",
        "Time: it always is.",
    )


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("So *laughs* we went.", "So [laughs] we went."),
        ("I *really* mean **it**.", "I really mean it."),
        ("Fine. *leaves the room*", "Fine. [leaves the room]"),
        ("♪ la la ♪ Hello ♫", "[la la] Hello [music]"),
        ("Go【笑】now（noise）", "Go[笑]now[noise]"),
        ("&=laughs I xxx went [xxx]", "[laughs] I [xxx] went [xxx]"),
        ("So [laughs we went [noise] on.", "So [laughs] we went [noise] on."),
        ("So (we went.\nAnn: On :)\nAnn: Yes.", "So we went. On :) Yes."),
        ("So [the door\ncloses] we went.", "So [the door closes] we went."),
        ("0 38504 Would he?", "Would he?"),
        ("Ann (laughing): Go.\nAnn: Now.", "[laughing] Go. Now."),
    ],
)
def test_notes(text, expected):
    assert parse_transcript(text).text == expected


PIECES = [*"[]()<>{}*♪#:-.\n\t ", "Ann", "Q", "go", "0:05", "00:01:02", "-->", ">>", "Date:", "9s"]


@given(st.lists(st.sampled_from(PIECES), max_size=30).map("".join))
def test_any_text_gives_sound_turns(text):
    for turn in parse_transcript(text).turns:
        assert turn.text == turn.text.strip() != ""
        assert 1 <= turn.line <= text.count("\n") + 1
        assert turn.start is None or turn.end is None or turn.start <= turn.end
        assert not [at for at in unclosed_brackets(turn.text) if turn.text[at] != "<"]
