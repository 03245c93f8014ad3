"""Alignment when the transcript and the recording do not quite agree."""

import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.alignment.labelling import label_from_transcript
from engine.alignment.pipeline import align_recording
from engine.alignment.word_turns import as_plain_text, transcript_of_words
from engine.edits.prosody.pacing import fit
from engine.formats.labels.transcripts.plain import parse_transcript
from engine.speech.audio import Audio
from engine.speech.errors import EntonaError, ignore
from engine.speech.mismatches import MismatchKind, mismatches_in
from engine.speech.tiers import Interval, IntervalTier, Labels, Span
from engine.speech.transcript import Transcript, Turn
from engine.text.language import load_language
from tests.interviews import LINES, Spoken, assert_placed, spoken, take_of, words_in
from tests.recognition_support import applause, music
from tests.support import RATE, ROOT, fail, samples_of, typed_take

UNWRITTEN, UNSAID, DIFFERENT = MismatchKind


def label(sound, transcript, notify=fail, language="en"):
    if not isinstance(transcript, Transcript):
        transcript = parse_transcript("\n".join(transcript))
    return label_from_transcript(sound, transcript, load_language(language), notify)


def kinds(labels):
    return [each.kind for each in mismatches_in(labels)]


@pytest.mark.parametrize("other", [spoken(LINES[9]), music(4), applause(3)], ids=range(3))
@pytest.mark.parametrize("place", [0, 2, 4])
def test_sound_that_is_not_written_is_marked_and_the_rest_aligned(other, place):
    take = take_of(*LINES[:place], other, *LINES[place:4])
    labels = label(take.sound, LINES[:4])
    assert_placed(labels.words, take.words[:place] + take.words[place + 1 :])
    [doubt] = mismatches_in(labels)
    assert doubt.kind is UNWRITTEN
    assert doubt.span == pytest.approx(take.spans[place], abs=0.45)
    assert doubt.place.endswith(f"line {max(place, 1)}")
    assert (LINES[place - 1].split()[-1][:-1] if place else "We painted") in doubt.place


@pytest.mark.parametrize("place", [0, 2, 4])
def test_text_that_is_not_said_is_marked_where_it_would_be(place):
    take = take_of(*LINES[:4])
    labels = label(take.sound, [*LINES[:place], LINES[9], *LINES[place:4]])
    assert_placed(labels.words, take.words)
    [doubt] = mismatches_in(labels)
    assert (doubt.kind, doubt.place) == (UNSAID, f"“{LINES[9][:-1]}”, line {place + 1}")
    assert doubt.span.middle == pytest.approx([0, *(s.end for s in take.spans)][place], abs=0.5)


def test_another_sentence_in_a_sentences_place_gets_none_of_its_words():
    take = take_of(LINES[0], LINES[5], LINES[6], LINES[3])
    labels = label(take.sound, LINES[:4])
    assert_placed(labels.words, [take.words[0], take.words[3]])
    assert kinds(labels) == [DIFFERENT]


def test_a_false_start_is_passed_over():
    whole = spoken(LINES[1])
    take = take_of(LINES[0], whole.samples[: round(whole.words[2].end * RATE)], whole, LINES[2])
    labels = label(take.sound, LINES[:3])
    assert_placed(labels.words, take.words)
    assert kinds(labels) == [UNWRITTEN]


def test_pages_of_unsaid_text_and_a_long_unwritten_stretch_are_crossed():
    vocabulary = re.findall("[a-z]+", (ROOT / "scripts/prompts/weather.txt").read_text().lower())
    random = np.random.default_rng(0)
    pages = [" ".join(random.choice(vocabulary, 12)) + "." for _ in range(120)]
    take = take_of(*LINES[:4], *LINES[8:] * 3, *LINES[4:8])
    labels = label(take.sound, [*pages[:60], *LINES[:4], *pages[60:], *LINES[4:8]])
    assert_placed(labels.words, take.words[:4] + take.words[-4:])
    assert kinds(labels) == [UNSAID, DIFFERENT]
    assert "(720 words), line 1" in mismatches_in(labels)[0].place


def test_a_long_transcript_of_another_recording_is_refused():
    with pytest.raises(EntonaError, match="does not match"):
        label(take_of(*LINES[:8]).sound, LINES[8:] * 2)


@settings(max_examples=6)
@given(st.lists(st.sampled_from(["both", "both", "sound", "text"]), min_size=7, max_size=7))
def test_any_mixture_gives_just_the_words_that_are_in_both(roles):
    roles = ["both", "both", *roles, "both", "both", "both"]
    said = [(line, role) for line, role in zip(LINES, roles, strict=True) if role != "text"]
    take = take_of(*(line for line, _ in said))
    labels = label(take.sound, [x for x, role in zip(LINES, roles, strict=True) if role != "sound"])
    shared = [words for words, (_, role) in zip(take.words, said, strict=True) if role == "both"]
    assert_placed(labels.words, shared)
    assert bool(mismatches_in(labels)) == (set(roles) != {"both"})


def test_a_quiet_speaker_in_noise_is_aligned_beside_a_loud_one():
    parts = [spoken(line, 1.2 if i % 2 else 1) for i, line in enumerate(LINES[:6])]
    parts[1::2] = [Spoken(part.samples / 8, part.words) for part in parts[1::2]]
    take = take_of(*parts, noise=0.05 / 8 / 6)
    assert_placed(label(take.sound, LINES[:6]).words, take.words)


@pytest.mark.parametrize("word", ["We", "yellow", "camp"])
def test_a_drawn_out_vowel_stays_in_its_word(word):
    take = typed_take(LINES[0])
    span = next(each.span for each in take.labels.words if each.label == word)
    vowel = next(p for p in take.segments if span.start <= p.start and p.label[:1] == "ˈ")
    longer = fit(take, Span(vowel.span.middle - 0.02, vowel.span.middle + 0.02), 1.8, even=True)
    labels = label(Audio(samples_of(longer), longer.rate), LINES[:1])
    assert longer.span.end > take.span.end + 1.5
    assert_placed(labels.words, [words_in(longer.labels.words)])
    assert not kinds(labels)


def test_notes_are_labels_without_phones_and_take_the_sound_that_is_there():
    take = take_of(LINES[0], applause(2), LINES[1], LINES[2])
    third = LINES[2].replace("found", "found {hm} <cough>")
    labels = label(take.sound, [f"{LINES[0]} [applause]", f"{LINES[1]} (door slams)", third])
    assert_placed(labels.words, take.words)
    notes = [word for word in labels.words.spoken() if word.label[0] in "[(<{"]
    assert [note.label for note in notes] == ["[applause]", "(door slams)", "{hm}", "<cough>"]
    assert notes[0].span == pytest.approx(take.spans[1], abs=0.1)
    assert all(labels.phones.pauses[labels.phones.index_at(note.span.middle)] for note in notes)
    assert not kinds(labels)


def test_an_aside_in_round_brackets_is_speech_and_a_cut_off_word_is_not_spelled():
    take = take_of(LINES[0])
    text = "We p- painted the kitchen yellow (while the children were at camp)."
    labels = label(take.sound, [text])
    assert_placed(labels.words, take.words)
    assert labels.words.spoken()[1].label == "[p-]"


def test_each_speaker_gets_a_pair_of_tiers_and_a_title_gets_none():
    take = take_of(*LINES[:4])
    turns = [f"{name}: {line}" for name, line in zip(["Norton", "Maud"] * 2, LINES, strict=False)]
    labels = label(take.sound, ["An oral history [draft]", "", *turns])
    names = [f"{who} - {kind}" for who in ("Norton", "Maud") for kind in ("words", "phones")]
    assert [tier.name for tier in labels.tiers] == [*names, "doubts"]
    assert_placed(labels.word_tiers["Norton"], take.words[::2])
    assert_placed(labels.word_tiers["Maud"], take.words[1::2])
    assert_placed(labels.words, take.words)
    assert labels.segments_at(take.spans[1].middle).name == "Maud - phones"
    assert as_plain_text(transcript_of_words(labels, " ".join(LINES))).split("\n")[-3:] == turns[1:]


@pytest.mark.parametrize("error", [0, 1, -1, 20, 3600])
def test_times_that_are_off_do_no_harm(error):
    take = take_of(*LINES[:9])
    turns = (
        Turn(x, "", a + error, b + error) for x, (a, b) in zip(LINES, take.spans, strict=False)
    )
    assert_placed(label(take.sound, Transcript(tuple(turns))).words, take.words)


@pytest.mark.parametrize("meant", [0, 1, 2])
@pytest.mark.parametrize("error", [1, -1])
def test_times_tell_which_of_several_takes_is_meant(meant, error):
    take = take_of(*[LINES[3]] * 3, LINES[4], pause=0.8)
    spans = [take.spans[meant], take.spans[3]]
    turns = (Turn(x, "", a + error, b + error) for x, (a, b) in zip(LINES[3:], spans, strict=False))
    labels = label(take.sound, Transcript(tuple(turns)))
    assert_placed(labels.words, [take.words[meant], take.words[3]])


@pytest.mark.parametrize("error", [0, 1])
def test_speakers_who_talk_over_each_other_both_keep_their_words(error):
    ann = take_of(*LINES[:3])
    start = ann.spans[2].end - 1
    bo = take_of(np.zeros(round(start * RATE)), spoken(LINES[3], 1.2), pause=0)
    mixed = bo.sound.samples + ann.sound.read(0, bo.sound.frames)
    timed = [*((line, "Ann", s) for line, s in zip(LINES, ann.spans, strict=False))]
    timed.append((LINES[3], "Bo", bo.spans[1]))
    turns = (Turn(line, who, a + error, b + error) for line, who, (a, b) in timed)
    labels = label(Audio(mixed, RATE), Transcript(tuple(turns)))
    assert_placed(labels.word_tiers["Ann"], ann.words, within=0.15, worst=0.6)
    assert_placed(labels.word_tiers["Bo"], bo.words, within=0.2)
    assert not kinds(labels)


def test_one_tier_of_all_speakers_leaves_out_whole_words_that_are_talked_over():
    def tier(name, *rows):
        return IntervalTier.of(name, [Interval(*row) for row in rows], Span(0, 4))

    labels = Labels(
        Span(0, 4),
        (
            tier("A - words", (0, 1, "so"), (1, 2, "no")),
            tier("A - phones", (0, 0.5, "s"), (0.5, 1, "o"), (1, 1.5, "n"), (1.5, 2, "o")),
            tier("B - words", (1.8, 2.6, "hi"), (3, 4, "oh")),
            tier("B - phones", (1.8, 2.2, "h"), (2.2, 2.6, "i"), (3, 4, "o")),
        ),
    )
    assert list(labels.words) == [(0, 1, "so"), (1, 2, "no"), (2, 3, ""), (3, 4, "oh")]
    assert labels.segments.labels == ("s", "o", "n", "o", "", "o")


@pytest.mark.parametrize("language", ["en", "ja"])
def test_text_that_cannot_be_read_gets_a_warning(language):
    notices = []
    with pytest.raises(EntonaError):
        label(take_of(LINES[0]).sound, ["東京 大阪"], notices.append, language)
    assert notices == ["Left out “東京 大阪”, which cannot be read aloud."]


CATALAN = "L'home compra vint taronges i després torna al col·legi amb els seus fills."


@pytest.mark.parametrize(
    ("asked", "used", "notice"),
    [
        ("", "ca", "is in Catalan"),
        ("es", "es", "but is aligned as Spanish"),
    ],
)
def test_the_transcripts_language_is_noticed(asked, used, notice):
    from parselmouth.praat import call

    synthesizer, notices = call("Create SpeechSynthesizer", "Catalan", "Female2"), []
    samples = call(synthesizer, "To Sound", CATALAN, True)[1].resample(RATE).values[0]
    sound = take_of(samples).sound
    found = align_recording(sound, parse_transcript(CATALAN), notices.append, language=asked)
    assert found.language == used
    assert len(notices) == 1
    assert notice in notices[0]


def test_unnamed_speakers_are_told_apart_by_voice():
    take = take_of(*(spoken(line, 1.2 if i % 2 else 1) for i, line in enumerate(LINES[:8])))
    found = align_recording(take.sound, parse_transcript(" ".join(LINES[:8])), ignore, speakers=2)
    assert_placed(found.labels.word_tiers["Speaker 1"], take.words[::2])
    assert_placed(found.labels.word_tiers["Speaker 2"], take.words[1::2])
    assert as_plain_text(found.transcript).split("\n")[1] == f"Speaker 2: {LINES[1]}"


def test_every_spontaneous_recording_gets_its_words(shared):
    from engine.formats.audio import open_audio

    for path in sorted(shared.glob("spontaneous/*.txt")):
        labels = label(open_audio(path.with_suffix(".flac")), [path.read_text()])
        assert [word.label for word in labels.words.spoken()] == path.read_text().split()


def test_a_long_filler_stays_in_its_own_utterance(shared):
    from engine.formats.audio import open_audio
    from engine.formats.labels.sidecars import transcript_beside

    path = shared / "spontaneous" / "two-speakers.flac"
    transcript = transcript_beside(path, fail)
    words = label(open_audio(path), transcript).words
    [turn] = [turn for turn in transcript.turns if turn.text == "uh"]
    assert words.labels[words.index_at((turn.start + turn.end) / 2)] == "uh"
