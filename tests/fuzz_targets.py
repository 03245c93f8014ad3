"""For each reader of ours, a sound file and a use of what it reads.

Each function of `TARGETS` is given an empty folder. The user's own folders must be scratch ones.
"""

import re
import shutil
from dataclasses import replace
from functools import cache, partial

import numpy as np

from editor.ui.settings import Settings, settings_file
from engine.analysis.trace import Track
from engine.corpus.checks.thresholds import Thresholds
from engine.corpus.layouts.status import read_reviews
from engine.corpus.layouts.transcripts import read_transcripts
from engine.corpus.restorations import Restorations
from engine.corpus.search.undoing import Journal, last_replacement
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document, Sentence
from engine.document.sources import synthesize
from engine.document.stimulus_design import ORIGINAL, Factor, StimulusDesign
from engine.edits.clips.cutting import cut, silence
from engine.edits.labels.files import read_locks
from engine.edits.labels.opening import open_recording
from engine.edits.labels.standard_tiers import SYLLABLE_RECIPE, TOBI_RECIPES
from engine.edits.labels.tier_settings import TIER_SETTINGS_FILE, remember
from engine.edits.prosody.morph import Shares, morph
from engine.edits.prosody.pacing import set_rate
from engine.edits.prosody.pattern_files import read_patterns
from engine.edits.prosody.patterns import apply_pattern
from engine.edits.prosody.shaping import shift
from engine.edits.prosody.transplant import Reference
from engine.edits.tidying.text_matching import match_text
from engine.edits.versions import save_version
from engine.edits.words.replacing import replace_words
from engine.export.files import ExportSettings, export_all
from engine.export.mix import Mix
from engine.export.stimuli.exporting import checked_makers
from engine.formats.audio import open_audio, sample_rate, seconds_in
from engine.formats.files import read_text
from engine.formats.labels.alignment_file import read_alignment
from engine.formats.labels.annotations import CurveTier, Marks, read_annotation, write_annotation
from engine.formats.labels.conversion import convert
from engine.formats.labels.label_formats import LABEL_FORMATS
from engine.formats.labels.sidecars import read_transcript
from engine.formats.labels.textgrid import read_textgrid
from engine.formats.resources import LANGUAGES, PATTERNS
from engine.formats.trained_models import (
    MODELS_FILE,
    BoundaryTrait,
    TrainedModels,
    TrainedPhone,
    read_models,
    write_models,
)
from engine.formats.versions import keeping_version, versions_of
from engine.project.project_file import load_project, save_project
from engine.script.arranging import split
from engine.script.reading import Script
from engine.script.synthesis_options import SynthesisOptions
from engine.speech.alphabets import IPA
from engine.speech.curve import Curve
from engine.speech.errors import ignore
from engine.speech.tiers import Interval, IntervalTier, Labels, PointTier, Span
from engine.synthesis.unit_selection.voice.archive import export_voice, install_voice
from engine.synthesis.unit_selection.voice.store import load_voice, read_voice
from engine.text.aligner_dictionary import load_dictionary
from engine.text.dictionary_files import export_entries, import_entries
from engine.text.language import load_language
from engine.text.normalise.tables import tables_of
from engine.text.phone_table import read_phones
from engine.text.phonemize import words_of, written_out
from engine.text.rules.reader import read_rules
from engine.text.user_dictionary import dictionary_file
from engine.tuning.by_ear.run import load_run
from engine.tuning.listening.conditions import of_sounds, open_sounds
from engine.tuning.listening.design import load_test
from engine.tuning.listening.statistics import report_on
from tests.fuzz import Target
from tests.media import encode, sweep
from tests.support import FIXTURES, ROOT, typed_take, voiced, word, write

SPAN = Span(0, 1)
PHONES = IntervalTier.of(
    "phones", map(Interval, (0, 0.25, 0.5), (0.25, 0.5, 1), ("s", '"é<', "a")), SPAN
)
WORDS = IntervalTier.of("words", [Interval(0, 0.5, "two words"), Interval(0.5, 1, "a")], SPAN)
PITCH = PointTier("pitch", np.array([0.125, 0.75]), ("120", "90"))
SECOND_TIERS = {"textgrid": PITCH, "audacity": PITCH, "mbrola": PITCH, "eaf": WORDS, "mlf": WORDS}
FIGURES = "Dr. Li of NASA paid $3.50 for 2 kg, 1/2 of it on May 3rd, 2021 at 9:05 & Henry VIII 7%."
WRITTEN = {
    "transcripts.tsv": 'file\ttext\tdomain\na.wav\tOne, two.\tnews\nb.wav\t"Three" 4.\t\n',
    "metadata.csv": 'a,"One, ""two"".",news\nb,Three, four,news\n',
    "txt.done.data": '( a "One \\"two\\"." )\n( b "Three." )\n',
    "script.csv": 'id,text,voice,pause,domain\na1,"Hi, you.",john,0.5,\n2,Rain.,,20 ms,weather\n',
    "script.srt": "1\n00:00:01,000 --> 00:00:02,000\n<i>Hi</i> you.\n\n"
    "2\n00:00:02,500 --> 00:00:03,000\nGo.\n",
    "sounds.csv": "file,f2,speaker\na.wav,900,Ann\nb.wav,1500,Ann\nc.wav,900,Bob\nd.wav,1500,Bob\n",
    "words.dict": ";;; a note\nthe\t0.9\tDH AH0\nthe(2)  DH IY1\naño\ta ɲ o\n",
    "script.txt": 'Dr. Li paid $3.50.\n\n"Why?" (a@b.org)\n',
    "script.ssml": '<speak><prosody rate="90%" pitch="+10Hz" range="50%" volume="-2dB">Hi '
    '<break time="20ms"/><say-as interpret-as="date" format="md">1/2</say-as></prosody> '
    '<prosody contour="(0%,+2st) (100%,90Hz)" duration="1s"><emphasis level="strong">'
    '<phoneme ph="ˈaɪ">I</phoneme></emphasis><mark name="m"/> go.</prosody></speak>',
}
_SPOKEN_FLOOD = 3000  # text takes long to read out, though in step with its length
_HEARD = 1.0  # seconds of each sentence


def _copy(source, folder):
    folder.mkdir(parents=True, exist_ok=True)
    return (shutil.copytree if source.is_dir() else shutil.copyfile)(source, folder / source.name)


def _written(name, folder):
    (folder / name).write_text(WRITTEN[name], "utf-8")
    return folder / name


def _hear(take):
    assert np.isfinite(take.sound.read(0, min(take.sound.frames, int(_HEARD * take.rate)))).all()
    assert np.isfinite(take.labels.segments.edges).all()


def _content(form):
    holds = LABEL_FORMATS[form].holds
    if holds == "labels":
        second = SECOND_TIERS.get(form.partition("-")[0])
        return Labels(SPAN, (PHONES,) if second is None else (PHONES, second))
    if holds.endswith("points"):
        return CurveTier(holds.split()[0], Curve(PITCH.times, np.array([110.5, 220])), SPAN)
    return Marks(np.array([0.1, 0.11, 0.125]), SPAN) if holds == "pitch marks" else "Good day."


def label_file(form, folder):
    path = folder / f"a{LABEL_FORMATS[form].suffixes[0]}"
    write_annotation(path, _content(form), ignore, form=form, rate=8000)

    def use():
        found = read_annotation(path, ignore, rate=8000)
        if isinstance(found.content, Labels):
            for tier in found.content.tiers:
                steps = np.diff(tier.edges if isinstance(tier, IntervalTier) else tier.times)
                assert (steps > 0 if isinstance(tier, IntervalTier) else steps >= 0).all()
        write_annotation(path, found.content, ignore, form=found.form, rate=8000)

    return Target(path, use)


def transcript_file(name, folder):
    path = _copy(FIXTURES / "transcripts" / name, folder)

    def use():
        for turn in read_transcript(path, ignore).turns:
            assert turn.text.encode()
            assert turn.start is None or turn.end is None or turn.start <= turn.end
        convert(path, folder / "out.TextGrid", ignore)

    return Target(path, use if name != "talk.txt" else lambda: read_transcript(path, ignore))


def beside(name, folder):
    """A recording's labels or marks, which may now lie anywhere in time."""
    audio, path = write(folder / "a.wav", voiced(seconds=0.6, pause=0.2)), folder / name
    marks = Marks(np.arange(0.2, 0.8, 1 / 120), SPAN)
    write_annotation(path, Labels(SPAN, (WORDS, PHONES)) if "Grid" in name else marks, ignore)

    def use():
        take = EditedSentence(Sentence(open_recording(audio, ignore)))
        _hear(shift(set_rate(take, take.span, 1.1), SPAN, Track.PITCH, 2))

    return Target(path, use)


def audio_file(name, folder):
    codec = {"a.wav": "pcm_s16le", "a.m4a": "aac", "a.webm": "libopus", "a.ogg": "libopus"}
    codec |= {"a.mp3": "libmp3lame", "a.flac": "flac", "a.wma": "wmav2", "a.aiff": "pcm_s16be"}
    path = encode(folder / name, sweep(0.6), codec[name])

    def use():
        sound = open_audio(path)
        assert np.isfinite(sound.read(0, min(sound.frames, 1 << 16))).all()
        assert seconds_in(path) > 0
        assert sample_rate(path) > 0

    return Target(path, use, flood=3000)


def dictionary(suffix, folder):
    english, path = load_language("en"), folder / f"words{suffix}"
    import_entries(FIXTURES / "dictionary-1.tsv", english, ignore)
    export_entries(path, english)

    def use():
        dictionary_file(english).unlink(missing_ok=True)
        try:
            entries = import_entries(path, english, ignore)
            words_of(" ".join(entry.word for entry in entries[:5]), english, ignore)
        finally:
            dictionary_file(english).unlink(missing_ok=True)

    return Target(path, use)


def aligner_dictionary(folder):
    return Target(path := _written("words.dict", folder), lambda: load_dictionary(path).symbols)


def trained_models(folder):
    phone, trait = TrainedPhone("a", 9, ((0.5,) * 40,) * 3), BoundaryTrait("stop", (0.1,) * 18)
    write_models(path := folder / MODELS_FILE, TrainedModels("", (("a", "ɑ"),), (phone,), (trait,)))
    return Target(path, lambda: read_models(path))


def tier_settings(folder):
    remember(folder, folder, lists={"tones": ("H*", "L%")}, added=[SYLLABLE_RECIPE, *TOBI_RECIPES])
    return Target(folder / TIER_SETTINGS_FILE, lambda: remember(folder, folder, removed="tones"))


def earlier_version(folder):
    with keeping_version(path := _written("script.txt", folder), "Realign") as version:
        path.write_text("Other.")
    return Target(version.archive, lambda: [each.content() for each in versions_of(path)])


def replacement_journal(folder):
    path = _written("script.txt", folder)
    with Journal(folder, "a → b", [path]) as journal, journal.recording(path):
        path.write_text("Other.")
    return Target(next(folder.rglob("1.json")), lambda: last_replacement(folder))


def rules(code, folder):
    home = FIXTURES / "languages-1" / code if code == "tok" else LANGUAGES / code
    path, phones = _copy(home / "rules.txt", folder), read_phones(home / "phones.tsv")

    def use():
        rule_set = read_rules({path: read_text(path)}, phones)
        return [rule_set.phrase(rule_set.word(word)[:1] * 2) for word in ("toki", "pingüino")]

    return Target(path, use)


def phone_table(folder):
    path = _copy(FIXTURES / "languages-1" / "tok" / "phones.tsv", folder)
    return Target(path, lambda: read_phones(path).parse("t o k i"))


def reading_table(name, folder):
    english = load_language("en")
    path = _copy(LANGUAGES / "en" / "reading" / f"{name}.tsv", folder / "reading")

    def use():
        tables_of.cache_clear()
        language = replace(english, folders=(folder, *english.folders))
        written_out(words_of(FIGURES, language, ignore), language, IPA)

    return Target(path, use)


def transcripts(name, folder):
    path = _written(name, folder)
    return Target(path, lambda: read_transcripts(path, re.compile("[ab]$").match, ignore))


def corpus_file(source, read, folder):
    return Target(_copy(FIXTURES / source, folder), partial(read, folder))


def script(name, folder):
    if name in WRITTEN:
        path = _written(name, folder)
    else:
        path = _copy(ROOT / "resources" / "examples", folder) / name

    def use():
        lines = Script(read_text(path), path, SynthesisOptions(load_voice(), ignore)).lines()
        for line in lines[:2]:
            if len(line.title) < 200:
                _hear(EditedSentence(line.make()))

    return Target(path, use, _SPOKEN_FLOOD)


def project(name, folder):
    path = _copy(FIXTURES, folder) / name
    return Target(path, partial(_reopen, path))


def _reopen(path):
    document = load_project(path)
    for sentence in document.sentences:
        _hear(EditedSentence(sentence))
    save_project(document, path)


def _talk(folder):
    path = folder / "talk.wav"
    export_all(
        [(path, Mix.of([_short_take().sentence]))],
        ExportSettings(companions=(".TextGrid",)),
        ignore,
    )
    return EditedSentence(Sentence(open_recording(path, ignore)))


def project_of_clips(folder):
    """Two sentences of one recording, with a replaced word, a silence, and a cut that has edits."""
    take = _talk(folder)
    take = shift(take, take.span, Track.PITCH, 2)
    take = replace_words(take, word(take, "it"), "them", load_voice(), ignore)
    take = silence(cut(take, word(take, "rolled")), Span(0, 0.05))
    sentences = split(take, word(take, "them").start, ignore)
    save_project(Document(tuple(sentences)), path := folder / "clips.entona")
    return Target(path, partial(_reopen, path))


def project_of_stimuli(folder):
    """A sentence with new timbre, a morph and a named version, and the design of a set."""
    take = _talk(folder)
    take = shift(shift(take, take.span, Track.F2, 100), take.span, Track.BREATHINESS, 0.5)
    take = morph(
        take, Span(0.3, 0.33), Reference.between(take.speech, take.speech), Shares(0, 0, 0, 1)
    )
    sentence = replace(save_version(take.sentence, "Front"), resynthesis="hnm")
    factors = (
        Factor(
            kind="versions", first=0, last=1, steps=2, unit="share", versions=(ORIGINAL, "Front")
        ),
        Factor(kind="duration", first=-10, last=10, steps=2, unit="%", place="rolled"),
    )
    design = StimulusDesign(name="set", factors=factors, sentences=((0, sentence.title),))
    save_project(Document((sentence,), (design,)), path := folder / "stimuli.entona")

    def use():
        _reopen(path)
        document = load_project(path)
        for each in document.designs:
            checked_makers(document, each)

    return Target(path, use)


def sound_table(folder):
    """The table of a stimulus set, from which a listening test is made."""
    for name in "abcd":
        write(folder / f"{name}.wav", voiced(seconds=0.1, pause=0.01))
    path = _written("sounds.csv", folder)
    return Target(path, lambda: of_sounds(open_sounds(path, ignore), ()))


def edited_text(folder):
    """The file of `render --text`."""
    document, path = Document((_talk(folder).sentence,)), folder / "new.txt"
    path.write_text("Rolled it, [laughs]\nMary (Mary).\n")

    def use():
        for sentence in match_text(document, path, ignore).sentences[:2]:
            _hear(EditedSentence(sentence))

    return Target(path, use, _SPOKEN_FLOOD)


def voice_file(name, folder):
    home = _copy(FIXTURES / "voice-2", folder).resolve()
    if not (found := sorted(home.rglob(name))):
        found = [shutil.copyfile(FIXTURES / name.replace(".", "-1."), home / name)]
    return Target(
        found[0],
        lambda: _hear(EditedSentence(Sentence(synthesize("A key.", read_voice(home), ignore)))),
    )


def voice_archive(folder):
    export_voice(load_voice(FIXTURES / "voice-2"), path := folder / "small.entona-voice")
    return Target(path, lambda: install_voice(path, replace=True))


def patterns(source, folder):
    path, take = _copy(source, folder), _short_take()
    sound = {pattern.name: repr(vars(pattern)) for pattern in read_patterns(source)}

    def use():
        changed = [each for each in read_patterns(path) if sound.get(each.name) != repr(vars(each))]
        for pattern in changed[:2]:
            _hear(apply_pattern(take, take.span, pattern))

    return Target(path, use)


@cache
def _short_take():
    return typed_take("Mary rolled it.")


def alignment(folder):
    labels = read_textgrid(FIXTURES / "alignment-1" / "1.TextGrid", ignore)

    def use():
        found, record = read_alignment(folder / "1.wav", labels, ignore)
        assert found.phones.confidence is None or np.isfinite(found.phones.confidence).all()
        assert isinstance(record.transcript.text, str)

    return Target(_copy(FIXTURES / "alignment-1" / "1.alignment.json", folder), use)


def locks(folder):
    def use():
        found = read_locks(folder / "locks-1.wav", ignore)
        assert all(np.isfinite(times).all() for times in vars(found).values())

    return Target(_copy(FIXTURES / "locks-1.locks.json", folder), use)


def answers(folder):
    path = _copy(FIXTURES / "answers-1.json", folder)

    def use():
        run = load_run(path)
        return run.weights(run.best()), run.consistency(), run.with_pair()

    return Target(path, use)


def listening(name, folder):
    home = _copy(FIXTURES / "listening-test-1", folder)
    return Target(next(home.glob(name)), lambda: report_on(load_test(home)))


def settings(_):
    settings_file().parent.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(FIXTURES / "settings-1.json", settings_file())
    return Target(settings_file(), lambda: Settings.load(ignore).save())


def _each(make, names):
    return {f"{make.__name__}:{name}": partial(make, name) for name in names}


_TABLES = sorted(path.stem for path in (LANGUAGES / "en" / "reading").glob("*.tsv"))
_FORMS = (form for form in LABEL_FORMATS if not form.startswith(("duration", "intensity")))
TARGETS = {
    **_each(label_file, _FORMS),
    **_each(transcript_file, sorted(path.name for path in (FIXTURES / "transcripts").iterdir())),
    **_each(beside, ["a.TextGrid", "a.PointProcess"]),
    **_each(
        audio_file, ["a.wav", "a.aiff", "a.flac", "a.mp3", "a.ogg", "a.m4a", "a.webm", "a.wma"]
    ),
    **_each(dictionary, [".tsv", ".pls"]),
    **_each(rules, ["tok", "es"]),
    **_each(reading_table, _TABLES),
    **_each(transcripts, ["transcripts.tsv", "metadata.csv", "txt.done.data"]),
    **_each(script, ["script.csv", "script.srt", "script.txt", "script.ssml", "weather.ssml"]),
    **_each(project, ["project-1.entona", "project-2-replaced.entona"]),
    **_each(voice_file, ["voice.json", "weights.json", "bans.json", "method.json"]),
    **_each(voice_file, ["units.npy", "marks.npy", "contexts.npy"]),
    **_each(listening, ["test.json", "results/*.json"]),
    **{
        make.__name__: make
        for make in (phone_table, voice_archive, alignment, locks, answers, settings)
    },
    **{
        make.__name__: make
        for make in (
            aligner_dictionary,
            trained_models,
            tier_settings,
            earlier_version,
            replacement_journal,
        )
    },
    "project:clips": project_of_clips,
    "project:stimuli": project_of_stimuli,
    "sound_table": sound_table,
    "script:edited-text": edited_text,
    "patterns:built-in": partial(patterns, PATTERNS),
    "patterns:saved": partial(patterns, FIXTURES / "patterns-1.json"),
    "status": partial(corpus_file, "corpus-1/entona-status.csv", read_reviews),
    "thresholds": partial(corpus_file, "checks-1/entona-thresholds.json", Thresholds.read),
    "restored": partial(corpus_file, "checks-1/entona-restored.json", Restorations.read),
}
