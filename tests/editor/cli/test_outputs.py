"""No command replaces an input or a file of another kind, and each replaces its own output."""

import os
import shlex
import shutil
import zipfile
from dataclasses import replace
from pathlib import Path

import pytest

import engine
from editor.cli import app
from engine.analysis.trace import Track
from engine.document.stimulus_design import Factor, StimulusDesign
from engine.formats.files import read_text, write_text
from engine.formats.inputs import protecting
from engine.formats.versions import keeping_version, versions_of
from engine.project.project_file import load_project, save_project
from engine.speech.errors import EntonaError
from tests.support import FIXTURES

SOURCE, OTHER_KIND, OTHER_USE, OWNED = "is a source", ", not ", "for something else", "belongs to"
PITCH_TIER = 'File type = "ooTextFile"\nObject class = "PitchTier"\n\n0\n2\n1\n0.5\n120\n'

REFUSED = [
    ("say Hi -o notes.wav", OTHER_KIND),
    ("say Hi -o new.wav --voice v --timing v/1.TextGrid", SOURCE),
    ("say Hi -o take.flac --also textgrid", OWNED),
    ("say Hi -o hard.flac --also textgrid", OWNED),
    ("say Hi -o new.wav --timing take.wav.srt", OWNED),
    ("say Hi -o new.wav --timing package.json", OTHER_KIND),
    ("say Hi -o new.wav --lips words.tsv", OTHER_KIND),
    ("say Hi -o - --timing sound.json", OTHER_KIND),
    ("say --file cues.srt -o cues.wav --also srt", SOURCE),
    ("say --file lines.csv --split -o .", SOURCE),
    ("say --file lines.csv --split --names {id}.flac --also textgrid -o .", SOURCE),
    ("say --file two.txt --split --names n{n}.wav -o .", OTHER_KIND),
    ("render take.wav -o sub/../take.wav", SOURCE),
    ("render take.wav -o symbolic.wav", SOURCE),
    ("render symbolic.wav -o hard.wav", SOURCE),
    ("render take.wav --pitch-tier take.PitchTier --also pitchtier -o take.flac", SOURCE),
    ("render take.wav --pitch-tier take.PitchTier --timing take.TextGrid -o new.wav", SOURCE),
    ("render take.wav -o sound.rpp", OTHER_KIND),
    ("render project-1.entona -o recording.flac", SOURCE),
    ("render script.ssml -o script.ssml", SOURCE),
    ("convert a.TextGrid take.wav --form textgrid", OTHER_KIND),
    ("convert a.TextGrid take.txt", OTHER_KIND),
    ("convert a.TextGrid take.PitchTier --form textgrid", OTHER_KIND),
    ("convert a.TextGrid ./a.TextGrid --form textgrid-short", SOURCE),
    ("convert take.txt project-1.entona --form transcript", OTHER_KIND),
    ("annotate take.wav -o sub --force", OTHER_KIND),
    ("compare a.TextGrid take.TextGrid --confusion a.TextGrid", SOURCE),
    ("compare a.TextGrid take.TextGrid --confusion c.csv --differences lines.csv", OTHER_USE),
    ("dataset take.wav -o sub", "holds other files"),
    ("dataset take.wav -o take.wav", "is a file"),
    ("stimuli sets.entona --set lines -o .", OTHER_USE),
    ("stimuli sets.entona --set set -o sub", OTHER_KIND),
    ("voice export v -o take.wav", OTHER_KIND),
    ("voice export v -o paper.docx", OTHER_KIND),
    ("voice export v -o v/voice.json", "inside the voice"),
    ("voice build v -o sub", "holds other files"),
    ("dictionary export take.txt", OTHER_KIND),
    ("dictionary export lines.csv", OTHER_USE),
    ("dictionary export script.xml", OTHER_KIND),
    ("corpus design two.txt -o two.txt", SOURCE),
    ("corpus design two.txt -o take.txt", OWNED),
    ("corpus design two.txt -o a.TextGrid", OTHER_KIND),
    ("corpus design two.txt --corpus v -o v/transcripts.tsv", SOURCE),
    ("corpus stats v -o sub", OTHER_KIND),
    ("listen create take.wav symbolic.wav -o test", "already holds a test"),
    ("listen page test -o take.wav", OTHER_KIND),
    ("listen report test -o sub", OTHER_USE),
]
REPEATABLE = [
    "say Hi -o out.wav --also textgrid,pitchtier,srt,vtt,json,xtc,syn,tsv",
    "say Hi -o out.flac --also textgrid,srt",  # after the one above, as the same export in FLAC
    "say --file two.txt --split -o out",
    "render take.wav -o take.flac --also tsv,syn",
    "render take.wav -o out.ssml",
    "render take.wav -o out.rpp",
    "render take.wav -o out.edl",
    *(f"convert a.TextGrid b.{suffix}" for suffix in ("eaf", "lab", "txt", "phn", "mlf", "pho")),
    "convert a.TextGrid b.TextGrid --form textgrid-binary",
    "convert take.PitchTier b.PitchTier",
    "compare a.TextGrid take.TextGrid --confusion c.csv --differences d.txt",
    "dataset take.wav -o clips --tier words",
    "stimuli sets.entona --set set -o out",
    "voice export v -o shared.bin",
    *(f"dictionary export own.{suffix}" for suffix in ("tsv", "csv", "txt", "pls")),
    "corpus design two.txt --corpus v -o v/prompts.txt",
    "listen page test -o page.html",
]


@pytest.fixture
def files(recording_file, tmp_path):
    """A folder of a user's files, some of them under misleading names."""
    for name in ("take.wav", "sound.json", "sound.rpp", "sub/take.PitchTier", "sub/f0.png"):
        Path(name).parent.mkdir(exist_ok=True)
        shutil.copy(recording_file, name)
    for name in ("take.TextGrid", "a.TextGrid", "hard.textgrid"):
        shutil.copy(recording_file.with_suffix(".TextGrid"), name)
    for name in ("project-1.entona", "recording.flac"):
        shutil.copy(FIXTURES / name, name)
    shutil.copytree(FIXTURES / "voice-1", "voice-1")
    Path("v").symlink_to("voice-1")
    shutil.copytree(FIXTURES / "listening-test-1", "test")
    Path("symbolic.wav").symlink_to("take.wav")
    os.link("take.wav", "hard.wav")
    with zipfile.ZipFile("paper.docx", "w") as archive:
        archive.writestr("word/document.xml", "")
    texts = {
        "take.txt": "Mary rolled the yellow barrel, and Bobby took it home.",
        "take.PitchTier": PITCH_TIER,
        **dict.fromkeys(["cues.srt", "take.wav.srt"], "1\n00:00:00,000 --> 00:00:02,000\nHi.\n"),
        **dict.fromkeys(
            ["notes.wav", "n002.wav", "two.txt", "sub/set-01.wav"],
            "We walk home in the rain.\nThey stay here all day long.\n",
        ),
        **dict.fromkeys(["script.ssml", "script.xml"], "<speak>Hi.</speak>"),
        **dict.fromkeys(["lines.csv", "sub/answers.csv"], "id,text,audio\ntake,,take.wav\n"),
        "package.json": '{"name": "mine"}',
        "words.tsv": "word\tcount\nhi\t2\n",
    }
    for name, text in texts.items():
        Path(name).write_text(text)
    louder = Factor(kind="level", track=Track.ENERGY, first=-30, last=-30, steps=1, unit="dB")
    sets = tuple(StimulusDesign(name=name, factors=(louder,)) for name in ("set", "lines"))
    save_project(replace(load_project(Path("project-1.entona")), designs=sets), Path("sets.entona"))

    def contents():
        paths = (path for path in tmp_path.rglob("*") if path.is_file())
        return {path: path.read_bytes() for path in paths if "home" not in path.parts}

    return contents


@pytest.mark.parametrize(("command", "cause"), REFUSED)
def test_a_refused_command_names_the_cause_and_writes_nothing(entona, files, command, cause):
    before = files()
    status, _, errors = entona(*shlex.split(command))
    assert (status, cause in errors) == (1, True), errors
    assert files() == before


def test_every_command_with_an_output_is_in_the_table():
    from typer.main import get_command

    def writers(command, words=()):
        for name, each in getattr(command, "commands", {}).items():
            yield from writers(each, (*words, name))
        if any(parameter.name in ("output", "target") for parameter in command.params):
            yield " ".join(words)

    tried = [command for command, _ in REFUSED]
    found = list(writers(get_command(app)))
    assert "voice export" in found
    assert [name for name in found if not any(each.startswith(name) for each in tried)] == []


def test_an_earlier_output_is_replaced(entona, files):
    assert entona("dictionary", "add", "zork", "z ˈɔ ɹ k")[0] == 0
    for command in REPEATABLE:
        for _ in range(2):
            status, _, errors = entona(*shlex.split(command))
            assert status == 0, (command, errors)


def test_an_exported_companion_is_a_persons_once_they_change_it(entona):
    assert entona("say", "Hi", "-o", "out.wav", "--also", "textgrid")[0] == 0
    write_text(grid := Path("out.TextGrid"), read_text(grid).replace("Hi", "High"))
    assert OWNED in entona("say", "Hi", "-o", "out.flac", "--also", "textgrid")[2]


def test_convert_keeps_the_labels_that_it_replaces(entona, files):
    before = Path("take.TextGrid").read_bytes()
    assert entona("convert", "a.TextGrid", "take.TextGrid", "--tier", "words")[0] == 0
    assert [each.content() for each in versions_of(Path("take.TextGrid"))] == [before]


def test_python_functions(files):
    before = files()
    for call, cause in [
        (lambda: engine.save_audio(engine.render("take.wav", gain=-3), "symbolic.wav"), SOURCE),
        (lambda: engine.save_audio(engine.render("project-1.entona"), "recording.flac"), SOURCE),
        (lambda: engine.save_audio(engine.say("Hi"), "notes.wav"), OTHER_KIND),
        (lambda: engine.render("take.wav", cut_list="sound.rpp"), OTHER_KIND),
        (lambda: engine.annotate("take.wav", "sub", force=True), OTHER_KIND),
    ]:
        with pytest.raises(EntonaError, match=cause):
            call()
    assert files() == before


def test_a_writer_that_checks_nothing_is_still_stopped(files):
    before = files()
    with pytest.raises(EntonaError, match="holds sound, not plain text"):
        write_text(Path("take.wav"), "Hello there.")
    with protecting():
        text = read_text(Path("two.txt"))
        for name, cause in (("two.txt", SOURCE), ("a.TextGrid", OTHER_KIND)):
            with pytest.raises(EntonaError, match=cause):
                write_text(Path(name), text.upper())
        assert files() == before
        with keeping_version(Path("two.txt"), "Correct"):
            write_text(Path("two.txt"), text.upper())
    assert Path("two.txt").read_text() == text.upper()
