"""Finding and removing disfluencies, shortening pauses, and fading."""

import numpy as np
import pytest

import engine
from engine.document.edited_sentence import EditedSentence
from engine.document.measures import measure
from engine.document.model import Document, Sentence
from engine.document.selection import Selection, duration_of
from engine.edits.clips.sentences import in_sentences
from engine.edits.labels.opening import open_recording
from engine.edits.tidying.disfluencies import Kind, find_disfluencies, trial_without, without
from engine.edits.tidying.fades import fade, fade_edge
from engine.edits.tidying.pauses import shorten_pauses
from engine.edits.tidying.repeats import Word, find_in_words
from engine.edits.tidying.spoken_words import SpokenWord, spoken_words, tokens_of
from engine.speech.tiers import Span
from engine.text.language import load_language
from tests.support import fail, mixed, texts_of
from tests.untidy import RATE, untidy_recording


def opened(path):
    return in_sentences(Document((Sentence(open_recording(path, fail)),)))


def gaps(document):
    spans, start = [], 0
    for sentence in document.sentences:
        spans += [np.add(word.span, start) for word in spoken_words(EditedSentence(sentence))]
        start += duration_of(sentence)
    return np.array(spans)[1:, 0] - np.array(spans)[:-1, 1]


@pytest.mark.parametrize(
    ("language", "text", "expected"),
    [
        ("en", "Umm, I [uh] like it", "+Umm, +[uh]"),
        ("en", "It was, like, you know, big", "?like, ?you know,"),
        ("en", "Uh-huh, the ER is uh oh closed", "?ER"),
        ("en", "the the the end", "+the +the"),
        ("en", "I went um I went home", "+I went um"),
        ("en", "He had had a very very bad day", "?had ?very"),
        ("en", "I saw it. | It was red", ""),
        ("en", "We came home, we came back, we saw 2 2", ""),
        ("en", "We came home late. | We came home late.", "+We came home late."),
        ("en", "I want the— I want a coat", "+I want the—"),
        ("en", "On mon- Monday [wh-] pre- and post-war", "+mon- +[wh-] ?pre-"),
        ("es", "Este libro es, este, eeh, de de Ana e Inés", "?este, +eeh, +de"),
        ("ca", "Em sembla, doncs, ehm, bé del tot", "?doncs, +ehm,"),
    ],
)
def test_what_is_offered_and_what_is_ticked(language, text, expected):
    words = [
        Word(
            index,
            SpokenWord(each, Span(0, 0), ""),
            " ".join(tokens_of(each)),
            load_language(language),
        )
        for index, sentence in enumerate(text.split("|"))
        for each in sentence.split()
    ]
    found = sorted(find_in_words(words), key=lambda each: each.words.start)
    shown = ["?+"[f.is_sure] + " ".join(words[i].spoken.text for i in f.words) for f in found]
    assert " ".join(shown) == expected


def test_fillers_go_as_cuts_and_leave_one_pause(tmp_path):
    path = untidy_recording(tmp_path, "So 0.4 um 0.3 we 0.4 * 0.4 the 0.2 the end.")
    found = find_disfluencies(document := opened(path))
    assert [(each.kind, each.text, each.is_sure) for each in found] == [
        (Kind.FILLER, "um", True),
        (Kind.FILLER, "", True),
        (Kind.REPEAT, "the", True),
    ]
    tidy = without(document, found[:1])
    assert gaps(tidy)[0] == pytest.approx(0.4, abs=0.02)
    assert [each.origin for each in find_disfluencies(tidy)] == [each.origin for each in found[1:]]
    tidy = without(document, found)
    assert (texts_of(tidy), find_disfluencies(tidy)) == (["So we the end."], [])
    assert gaps(tidy) == pytest.approx([0.4, 0.4, 0], abs=0.05)
    rendered = engine.render(path, remove_fillers=True).samples
    assert np.array_equal(rendered, mixed(without(document, found[:2])))


def test_a_vowel_beside_a_word_of_one_letter_is_not_ticked(tmp_path):
    [found] = find_disfluencies(opened(untidy_recording(tmp_path, "Seis 0.4 * 0.05 u ocho.")))
    assert (found.kind, found.is_sure) == (Kind.FILLER, False)


def test_clean_speech_has_none(talk):
    assert find_disfluencies(talk) == []


def test_a_retake_can_be_heard_without_its_first_attempt(tmp_path):
    document = opened(untidy_recording(tmp_path, "Hi. 0.4 We go home. 0.4 We go home."))
    edited, _ = trial_without(document, *find_disfluencies(document))
    assert edited.sentence.text == "Hi. We go home."


def test_pauses_shorten_within_and_between_sentences_and_are_no_change_of_rate(tmp_path):
    document = opened(untidy_recording(tmp_path, "One 1.0 two 0.2 three. 2.0 Four 0.9 five."))
    short, count = shorten_pauses(document, 0.3)
    assert gaps(short) == pytest.approx([0.3, 0.2, 0.3, 0.3], abs=0.01)
    assert (count, texts_of(short)) == (3, texts_of(document))
    original, result = measure(edited := EditedSentence(short.sentences[0]), edited.span)
    assert original.seconds == result.seconds
    assert shorten_pauses(short, 0.3) == (short, 0)
    first = Selection.of_sentences(document, 0, 0).parts(document)
    assert gaps(shorten_pauses(document, 0.3, first)[0]) == pytest.approx(
        [0.3, 0.2, 0.3, 0.9], abs=0.01
    )


@pytest.mark.parametrize("has_labels", [True, False])
def test_no_speech_is_lost_with_the_pauses(tmp_path, has_labels):
    path = untidy_recording(tmp_path, "One 1.0 * 1.0 two.")
    if not has_labels:
        path.with_suffix(".TextGrid").unlink()
    before, after = (mixed(d) for d in (opened(path), shorten_pauses(opened(path), 0)[0]))
    assert len(after) < len(before) - 2 * RATE
    assert np.array_equal(after[np.abs(after) > 0.005], before[np.abs(before) > 0.005])


@pytest.mark.parametrize("out", [True, False])
def test_one_fade_runs_through_several_sentences(talk, out):
    parts = Selection.of_sentences(talk, 0, 3).parts(talk)
    before, after = mixed(talk)[:, 0], mixed(fade(talk, parts, out=out))[:, 0]
    wanted = np.sin(np.linspace(0, np.pi / 2, len(before)))[:: -1 if out else 1] ** 2
    assert np.abs(after - before * wanted).max() < 0.003
    assert np.abs(after[-80:] if out else after[:80]).max() < 1e-6


def test_without_a_selection_the_edge_of_the_speech_fades(talk):
    edited = EditedSentence(talk.sentences[0])
    before, after = (mixed(Document((e.sentence,))) for e in (edited, fade_edge(edited, out=True)))
    end, tenth = round(spoken_words(edited)[-1].span.end * edited.rate), edited.rate // 10
    assert np.array_equal(before[: end - 6 * tenth], after[: end - 6 * tenth])
    assert after[end - tenth : end].std() < before[end - tenth : end].std() / 2
    assert np.abs(after[-80:]).max() < 1e-6
