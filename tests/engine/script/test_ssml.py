import itertools
import json
import shutil
from itertools import pairwise
from xml.etree import ElementTree

import numpy as np
import pytest
import soundfile

from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Sentence
from engine.edits.prosody import pacing, shaping
from engine.formats.resources import WEATHER
from engine.script.reading import Script
from engine.script.synthesis_options import SynthesisOptions
from engine.script.to_ssml import write_ssml
from engine.speech.errors import EntonaError
from engine.speech.phones import spell
from engine.synthesis.unit_selection.voice.store import load_voice, user_voices
from engine.text.ssml.flatten import NAMESPACE
from tests.support import (
    FIXTURES,
    cents,
    fail,
    heard_pitch,
    level,
    praat_tiers,
    samples_of,
    voiced,
    word,
    write,
)

LINE = "Mary rolled the {} home."


def takes(body, notify=fail, path=None):
    text = body if body.lstrip().startswith(("<speak", "<?", "<!")) else f"<speak>{body}</speak>"
    script = Script(text, path, SynthesisOptions(load_voice(), notify))
    return [EditedSentence(line.make()) for line in script.lines("ssml")]


def said(take):
    return " ".join(each.text for each in take.sentence.source.synthesized.utterance.words)


def spoken(entona, tmp_path, body, *flags):
    status, _, errors = entona(
        "say", f"<speak>{body}</speak>", "-o", "a.wav", "--timing", "a.json", *flags
    )
    assert (status, errors) == (0, "")
    return *soundfile.read(tmp_path / "a.wav"), json.loads((tmp_path / "a.json").read_text())


def quiet_runs(samples, rate):
    """Of over 100 ms, 35 dB under the speech, in windows of 2 ms."""
    size = rate // 500
    power = np.mean(samples[: len(samples) // size * size].reshape(-1, size) ** 2, 1)
    quiet = np.r_[False, power < np.percentile(power, 90) * 10**-3.5, False]
    runs = np.flatnonzero(np.diff(quiet)).reshape(-1, 2) * size / rate
    return runs[runs[:, 1] - runs[:, 0] > 0.1]


@pytest.mark.parametrize(
    "body",
    [
        'Hello <break time="700ms"/> everyone.',
        'We saw <break time="0.7s"/> a man.',
        'Yes, <break time="400ms"/><break time="300ms"/>I know.',
        '<s>We may go.</s><break time="700ms"/><s>All is well.</s>',
        '<prosody rate="150%">Hello <break time="700ms"/> everyone.</prosody>',
    ],
)
def test_a_break_lasts_as_long_in_the_audio(entona, tmp_path, body):
    samples, rate, timing = spoken(entona, tmp_path, body)
    words = timing["words"]
    gaps = [b["start"] - a["end"] for a, b in itertools.pairwise(words)]
    assert max(gaps) == pytest.approx(0.7, abs=0.001)
    assert np.ptp(quiet_runs(samples, rate), axis=1).max() == pytest.approx(0.7, abs=0.01)


@pytest.mark.parametrize(
    "inner",
    [
        "Mary rolled all the way",
        'Mary rolled <break time="300ms"/> away',
        "Go away. Run along",
        "<s>Go away.</s> <s>Run along now.</s>",
        'Mary <prosody duration="900ms">rolled</prosody> away',
    ],
)
def test_a_duration_is_that_of_the_words(entona, tmp_path, inner):
    words = spoken(entona, tmp_path, f'<prosody duration="2s" rate="50%">{inner}</prosody>')[2][
        "words"
    ]
    assert words[-1]["end"] - words[0]["start"] == pytest.approx(2, abs=0.002)


def test_every_timing_file_ends_with_the_audio(entona, tmp_path):
    flags = ("--timing=b.xtc", "--timing=b.textgrid", "--timing=b.srt", "--timing=b.vtt")
    body = 'Hi <mark name="a&lt;b"/>Bob.<break/><prosody duration="2s">Good night.</prosody>'
    samples, rate, timing = spoken(entona, tmp_path, body, *flags, "--lips=b.syn", "--lips=b.tsv")
    tiers = dict(praat_tiers(tmp_path / "b.textgrid"))
    phonemes = ElementTree.parse(tmp_path / "b.syn").getroot()
    ends = [
        timing["duration"],
        timing["visemes"][-1]["end"],
        tiers["words"][-1][1],
        phonemes[-1].get("end"),
        ElementTree.parse(tmp_path / "b.xtc").getroot().get("end"),
        (tmp_path / "b.tsv").read_text().split()[-2],
        *(
            (tmp_path / name).read_text().rpartition("--> 00:00:")[2][:6].replace(",", ".")
            for name in ("b.srt", "b.vtt")
        ),
    ]
    assert list(map(float, ends)) == pytest.approx([len(samples) / rate] * 8, abs=0.006)
    assert [each.get("id") for each in phonemes][:6] == ["_", "h", "aI", "b", "A", "b"]
    assert timing["marks"] == [{"name": "a<b", "time": timing["words"][1]["start"]}]
    assert tiers["marks"] == [(pytest.approx(timing["marks"][0]["time"], abs=1e-4), "a<b")]
    assert "".join(each["shape"] for each in timing["visemes"]).startswith("XCDBADA")


def test_ssml_m_comes_back_with_times_and_its_events(entona, tmp_path):
    (tmp_path / "in.xml").write_text(
        '<video xmlns:e="urn:e"><header>Unsaid</header><!-- note --><block>'
        '<speak corpus="weather" cache="true">Good <e:wave hand="left"/>morning.</speak>'
        '<speak>Stay <e:a/><break time="1s"/><e:b/><break time="1s"/><e:c/>warm.</speak>'
        "</block></video>"
    )
    flags = "--timing", "out.xtc", "--timing", "a.json", "--lips", "out.syn"
    assert entona("say", "--file", "in.xml", "-o", "out.wav", *flags) == (0, "", "")
    words = json.loads((tmp_path / "a.json").read_text())["words"]
    assert [each["text"] for each in words] == ["Good", "morning", "Stay", "warm"]
    root = ElementTree.parse(tmp_path / "out.xtc").getroot()
    wave, *events = (root.find(f".//{{urn:e}}{name}") for name in ("wave", "a", "b", "c"))
    assert (wave.get("hand"), float(wave.get("begin"))) == ("left", round(words[1]["start"], 3))
    times = [float(each.get("begin")) - words[2]["end"] for each in events]
    assert times == pytest.approx([0, 1, 2], abs=0.002)
    first = root.find(".//speak")
    assert (first.get("wav_file"), first.get("lypsync_file")) == ("out.wav", "out.syn")
    assert root.find("header").attrib == {}


@pytest.mark.parametrize(
    ("attributes", "change"),
    [('pitch="+4st"', 4), ('pitch="-10%"', -1.82), ('pitch="high"', 2.5), ('pitch="x-low"', -5)],
)
def test_pitch_as_praat_hears_it(attributes, change):
    (plain,), (marked,) = (
        takes(LINE.format(w)) for w in ("barrel", f"<prosody {attributes}>barrel</prosody>")
    )
    times = np.linspace(*word(plain, "barrel"), 12)[4:-2]
    ratios = heard_pitch(marked, times) / heard_pitch(plain, times)
    assert 12 * np.log2(np.nanmedian(ratios)) == pytest.approx(change, abs=0.25)
    before = round(word(plain, "rolled").middle * plain.rate)
    assert np.array_equal(samples_of(plain)[:before], samples_of(marked)[:before])


def test_a_contour_overrules_pitch_and_hertz_are_absolute():
    (take,) = takes(
        '<prosody pitch="x-low" contour="(0%,100Hz) (100%,200Hz) (150%,50Hz)">'
        "All in a row</prosody>"
    )
    start, end = word(take, "All").start, word(take, "row").end
    shares = np.array([0.25, 0.5, 0.75])
    assert cents(heard_pitch(take, start + shares * (end - start)), 100 * 2**shares).max() < 40
    (level_,) = takes('<prosody pitch="160Hz" range="-100%">All in a row</prosody>')
    assert cents(heard_pitch(level_, start + shares * (end - start)), 160).max() < 80


def test_changes_add_up_but_labels_and_rates_do_not():
    def measured(outer, inner):
        (take,) = takes(
            f"<prosody {outer}>{LINE.format(f'<prosody {inner}>barrel</prosody>')}</prosody>"
        )
        span = word(take, "barrel")
        return np.array([level(samples_of(take), take.rate, span), span.length])

    plain = measured('rate="100%"', 'rate="default"')
    assert measured('volume="-6dB"', 'volume="-3dB"')[0] == pytest.approx(plain[0] - 9, abs=0.2)
    assert measured('volume="-6dB"', 'volume="medium"')[0] == pytest.approx(plain[0], abs=0.2)
    assert measured('volume="50"', 'volume="+100%"')[0] == pytest.approx(plain[0], abs=0.2)
    assert measured('volume="silent"', 'volume="+6dB"')[0] < -80
    assert measured('rate="200%"', 'rate="50%"')[1] == pytest.approx(2 * plain[1], abs=0.002)


def test_emphasis_makes_a_word_higher_longer_and_louder():
    figures = []
    for strength in ("reduced", "none", "moderate", "strong"):
        (take,) = takes(LINE.format(f'<emphasis level="{strength}">barrel</emphasis>'))
        span = word(take, "barrel")
        figures.append(
            [*heard_pitch(take, span.middle), span.length, level(samples_of(take), take.rate, span)]
        )
    assert (np.diff(figures, axis=0) > 0).all()


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ('Ask the <sub alias="World Wide Web">W.W.W.</sub> Now.', "Ask the World Wide Web Now"),
        ('I <sub alias="love">❤</sub> it', "I love it"),
        ('5 <sub alias="grams">g</sub>.', "five grams"),
        ('<say-as interpret-as="characters">cat</say-as>', "C. A. T."),
        ('<say-as interpret-as="cardinal">1984</say-as>', "one thousand nine hundred eighty four"),
        ('the <say-as interpret-as="ordinal">3</say-as> man', "the third man"),
        (
            '<say-as interpret-as="date" format="dmy">1/2/2020</say-as>',
            "February first twenty twenty",
        ),
        ('<say-as interpret-as="date" format="my">1/1999</say-as>', "January nineteen ninety nine"),
        ('<say-as interpret-as="date" format="md">1/2</say-as>', "January second"),
        ('<sub alias="Nasa">NASA</sub>’s plan', "Nasa's plan"),
        ('two <say-as interpret-as="characters">PDF</say-as>s', "two P. D. F.'s"),
        ('<say-as interpret-as="telephone">911</say-as>', "nine one one"),
        ("<metadata>No</metadata>un<emphasis>tie</emphasis> &amp; <w>go</w>", "untie and go"),
        (f'<speak xmlns:x="{NAMESPACE}"><x:sub alias="b">a</x:sub></speak>', "b"),
    ],
)
def test_readings(body, words):
    (take,) = takes(body)
    assert said(take) == words


@pytest.mark.parametrize("ph", ['ph="təˈmɑtoʊ"', """alphabet="x-sampa" ph='t@"mAtoU'"""])
def test_phonemes(ph):
    (take,) = takes(f"A <phoneme {ph}>tomato</phoneme>?")
    tomato = take.sentence.source.utterance.words[1]
    assert (spell(tomato.phones), tomato.ending.name) == ("t ə m ˈɑ t oʊ", "QUESTION")


def test_a_possessive_joins_the_phones_before_it():
    (take,) = takes("""<phoneme ph="ʃɪˈvɔn">Siobhan</phoneme>'s book""")
    assert spell(take.sentence.source.utterance.words[0].phones) == "ʃ ɪ v ˈɔ n z"


def test_pauses_beside_another_voice_follow_the_punctuation(entona, tmp_path):
    shutil.copytree(FIXTURES / "voice-2", user_voices() / "other")
    body = 'Well, <voice name="other">key</voice> in. <voice name="other">Blue.</voice>'
    text = f'<speak><prosody contour="(0%,+1st)">{body}</prosody></speak>'
    assert entona("say", text, "-o", "a.wav", "--timing", "a.json")[0] == 0
    words = json.loads((tmp_path / "a.json").read_text())["words"]
    gaps = [b["start"] - a["end"] for a, b in pairwise(words)]
    assert gaps == pytest.approx([0.24, 0.06, 0.5], abs=0.01)


def test_what_cannot_be_done_is_spoken_through_with_a_warning():
    warnings = []
    found = takes(
        'One <amazon:effect name="x">two</amazon:effect>\n<voice name="nobody">three</voice> '
        '<lang xml:lang="ja">four</lang> <audio src="http://example.invalid/a.wav">five</audio>',
        warnings.append,
    )
    assert " ".join(map(said, found)) == "One two three four five"
    for cause in (
        "column 12: <amazon:effect> is not SSML",
        "line 2, column 1: there is no voice",
        "“ja”",
        "not fetched",
    ):
        assert sum(cause in warning for warning in warnings) == 1


def test_voices_change_inside_a_sentence():
    shutil.copytree(FIXTURES / "voice-2", user_voices() / "Other")
    found = takes('He said <voice name="gone other">no</voice>?', lambda _: None)
    sources = [take.sentence.source for take in found]
    assert [(s.voice.name, s.utterance.words[-1].ending.name) for s in sources] == [
        ("john", "UNFINISHED"),
        ("Other", "QUESTION"),
    ]


def test_audio_comes_only_from_under_the_scripts_folder(tmp_path):
    (tmp_path / "in").mkdir()
    write(tmp_path / "secret.wav", voiced())
    write(tmp_path / "in" / "a b.wav", voiced(seconds=0.5, pause=0))
    (tmp_path / "in" / "link.wav").symlink_to(tmp_path / "secret.wav")
    warnings, sources = [], ("../secret.wav", "link.wav", tmp_path / "secret.wav")
    body = "".join(f'<s><audio src="{name}">no</audio></s>' for name in (*sources, "a%20b.wav"))
    *refused, played = takes(
        f'{body}<break time="1s"/>', warnings.append, tmp_path / "in" / "x.ssml"
    )
    assert ([said(each) for each in refused], len(warnings)) == (["no"] * 3, 3)
    assert played.span.end == pytest.approx(1.5)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("\n<speak>\nTom & Jerry</speak>", r"line 3, column 6: .*&amp;"),
        ("<speak><s>Hi</speak>", "line 1, column 15: .*mismatched tag"),
        ('<!DOCTYPE s [<!ENTITY a "b">]><speak>&a;</speak>', "entities are not read"),
        ('<!DOCTYPE speak SYSTEM "s.dtd"><speak>&a;</speak>', "entities are not read"),
        ('Hi <break time="soon"/>', "column 11: time cannot be “soon”"),
        ('<prosody duration="10ms">Good morning to you</prosody>', "cannot be said in"),
        ("<mark/>", "needs the attribute name"),
        ('<phoneme ph="ʘ">a</phoneme>', "column 8: “ʘ”"),
        ("<p>" * 200, "nested 100 deep"),
        ("<break/>", "no words to say"),
    ],
)
def test_refusals(text, cause):
    with pytest.raises(EntonaError, match=cause):
        takes(text)


def test_edits_go_out_as_ssml_and_come_back(sentence, tmp_path):
    take = shaping.shift(sentence, word(sentence, "yellow"), Track.PITCH, 3)
    take = shaping.shift(take, word(take, "Mary"), Track.ENERGY, -6)
    take = pacing.set_rate(take, word(take, "Bobby"), 0.5)
    take = pacing.set_closing_pause(take, 1)
    write_ssml(
        tmp_path / "a.ssml", [take.sentence, Sentence(sentence.sentence.source, id="1 <b>")], fail
    )
    back, second = takes((tmp_path / "a.ssml").read_text("utf-8"))
    assert back.labels.words.edges[:-1] == pytest.approx(take.labels.words.edges[:-1], abs=0.01)
    assert back.span.end + word(second, "Mary").start == pytest.approx(
        take.span.end + 0.14, abs=0.01
    )
    times = np.linspace(*word(take, "yellow"), 5)[1:-1]
    assert cents(heard_pitch(back, times), heard_pitch(take, times)).max() < 25
    levels = [level(samples_of(each), take.rate, word(take, "Mary")) for each in (take, back)]
    assert levels[0] == pytest.approx(levels[1], abs=0.2)
    assert second.sentence.id == "_1__b_"


def test_the_weather_example_is_spoken_without_a_warning(entona, tmp_path):
    assert entona("say", "--file", WEATHER, "--split", "-o", "out") == (0, "", "")
    names = {path.stem for path in (tmp_path / "out").iterdir()}
    assert names == {"jingle", "welcome", "tonight", "tomorrow", "travel", "goodbye"}
