import numpy as np
import pytest
from parselmouth.praat import call

from engine.alignment.acoustic_model.boundaries import refined
from engine.alignment.aligned_text import align_text
from engine.alignment.labelling import label_from_transcript
from engine.alignment.written_text import read_words
from engine.formats.audio import open_audio
from engine.formats.labels.textgrid import read_textgrid
from engine.signal.resample import resample
from engine.speech.audio import Audio, Excerpt
from engine.speech.errors import EntonaError
from engine.speech.mismatches import mismatches_in
from engine.speech.phones import Phone, spell
from engine.text.language import language_codes, load_language
from engine.text.lexicon import pronunciations
from tests.support import FIXTURES, RATE, fail, samples_of, typed_take, voiced

VOICE = FIXTURES / "voice-1"
TEXTS = [row.split("\t")[1] for row in (VOICE / "transcripts.tsv").read_text().splitlines()]
NOISE = np.random.default_rng(0).normal(0, 0.1, 2 * RATE)


def label(sound, text, language="en"):
    return label_from_transcript(sound, text, load_language(language), fail)


def audio_of(*parts, rate=RATE):
    return Audio(np.concatenate([np.ravel(part) for part in parts]).astype("f4")[:, None], rate)


def times(labels):
    return np.array([word.span for word in labels.words.spoken()])


def written(labels):
    return [word.label for word in labels.words.spoken()]


@pytest.fixture(scope="module")
def clips():
    sounds = [Audio.of(open_audio(VOICE / f"{number}.opus")) for number in (1, 2, 3)]
    return [audio_of(resample(sound.samples, sound.rate, RATE)) for sound in sounds]


@pytest.fixture(scope="module")
def first_pass(clips):
    return list(map(label, clips, TEXTS))


def test_words_lie_where_pocketsphinx_put_them(first_pass):
    for number, labels in enumerate(first_pass, 1):
        theirs = read_textgrid(VOICE / f"{number}.TextGrid", fail)
        assert [tier.name for tier in labels.tiers] == ["words", "phones"]
        assert written(labels) == written(theirs)
        assert np.abs(times(labels) - times(theirs)).mean() < 0.025
        assert set(labels.words.edges) <= set(labels.segments.edges)
        assert np.diff(labels.segments.edges).min() > 0.009


@pytest.mark.parametrize("instant", [0.294, 0.306, 0.312])
def test_a_boundary_moves_to_the_change_between_frames(instant):
    sound = audio_of(voiced(seconds=0.6, pause=0)[: round(instant * RATE)], NOISE[:4000] / 5)
    edges = refined(sound, np.array([0, 0.3, sound.duration]), [Phone("ɑ"), Phone("s")])
    assert edges[1] == pytest.approx(instant, abs=0.005)


def test_each_written_word_is_one_interval():
    text = "“Well-known” Dr. Zorblat paid $5 million—or $5, (20) times."
    take = typed_take(text)
    labels = label(Audio(samples_of(take), take.rate), text)
    assert " ".join(written(labels)) == "Well-known Dr Zorblat paid $5 million or $5 20 times"


def test_the_variant_that_was_said_is_chosen():
    take = typed_take("They reed a red book.")
    sound = Audio(samples_of(take), take.rate)
    english = load_language("en")
    said = align_text(sound, read_words("They read a read book", english, fail), english).utterance
    assert [spell(said.words[i].phones) for i in (1, 3)] == ["ɹ ˈi d", "ɹ ˈɛ d"]


def test_confidence_is_lowest_in_a_wrong_word(clips, first_pass):
    right = first_pass[0].segments
    assert len(right.confidence) == len(right)
    assert 0.8 < right.confidence.mean() <= right.confidence.max() <= 1
    labels = label(clips[0], TEXTS[0].replace("yellow", "pink"))
    worst = labels.segments.confidence.argmin()
    assert 0 <= labels.segments.confidence[worst] < 0.3
    assert labels.words.labels[labels.words.index_at(labels.segments[worst].span.middle)] == "pink"


@pytest.mark.parametrize("text", [TEXTS[1], TEXTS[2], f"{TEXTS[1]} {TEXTS[2]}"])
def test_a_wrong_transcript_is_refused(clips, text):
    with pytest.raises(EntonaError, match="does not match"):
        label(clips[0], text)


@pytest.mark.parametrize("samples", [NOISE, 0 * NOISE, NOISE[:5], NOISE[:0]])
def test_a_sound_without_speech_is_refused(samples):
    with pytest.raises(EntonaError, match="does not match"):
        label(audio_of(samples), "yes")


def test_a_missing_sentence_is_reported_with_its_time(clips):
    labels = label(audio_of(*(clip.samples for clip in clips)), f"{TEXTS[0]} {TEXTS[2]}")
    [doubt] = mismatches_in(labels)
    assert doubt.span == pytest.approx(
        clips[0].duration + np.array([0, clips[1].duration]), abs=0.4
    )
    assert doubt.place == "after “…the children were at camp”"


def test_any_word_aligns_when_cut_out_alone(clips, first_pass):
    for start, end, text in first_pass[1].words.spoken():
        labels = label(Excerpt(clips[1], round(start * RATE), round(end * RATE)), text)
        assert written(labels) == [text]
        assert times(labels)[0] == pytest.approx([0, end - start], abs=0.06)


def test_a_long_recording_aligns_as_its_sentences_do(clips, first_pass):
    parts = [clip.samples for clip in clips] * 10
    parts[14] = np.append(parts[14], np.zeros(15 * RATE))
    starts = np.cumsum([0, *map(len, parts[:-1])]) / RATE
    apart = np.vstack([times(each) + t for each, t in zip(first_pass * 10, starts, strict=True)])
    errors = np.abs(times(label(audio_of(*parts), " ".join(TEXTS * 10))) - apart)
    assert errors.mean() < 0.01
    assert errors.max() < 0.2


def test_level_rate_and_channels_do_not_matter(clips, first_pass):
    samples = resample(clips[0].samples, RATE, 44_100) / 100
    labels = label(Audio(np.hstack([samples, -samples]), 44_100), TEXTS[0])
    assert times(labels) == pytest.approx(times(first_pass[0]), abs=0.011)


@pytest.mark.parametrize(
    ("code", "name", "halves"),
    [
        ("es", "Spanish (Spain)", ["El niño compra 20 cerezas", "y llega tarde a casa"]),
        ("ca", "Catalan", ["L'home compra 20 taronges", "i torna al col·legi"]),
    ],
)
def test_spanish_and_catalan_find_the_pause(code, name, halves):
    synthesizer = call("Create SpeechSynthesizer", name, "Female2")
    sounds = [call(synthesizer, "To Sound", half, True)[1].resample(RATE) for half in halves]
    first, second = (sound.values[0] for sound in sounds)
    labels = label(audio_of(first, np.zeros(RATE // 2), second), " ".join(halves), code)
    assert written(labels) == " ".join(halves).split()
    resumed = times(labels)[len(halves[0].split()), 0]
    assert resumed == pytest.approx(len(first) / RATE + 0.5, abs=0.06)


def test_spanish_has_the_variants_of_america():
    assert language_codes() == ["ca", "en", "es", "es-419"]
    assert list(map(spell, pronunciations("cena", load_language("es")))) == ["θ ˈe n a", "s ˈe n a"]


def test_real_speech_aligns_with_its_hand_labels(shared):
    errors = []
    for path in sorted(shared.glob("timit/*/sa1.wav")):
        rows = [line.split() for line in path.with_suffix(".wrd").read_text().splitlines()]
        labels = label(open_audio(path), " ".join(row[2] for row in rows))
        errors.append(np.abs(times(labels) - np.array([row[:2] for row in rows], int) / RATE))
    assert np.mean(errors) < 0.022
