"""A person's labels survive whatever the aligner does, unless they have agreed to lose them."""

import random
import re
import shutil
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

import engine
from engine.alignment.pipeline import align_recording
from engine.document.model import Document, Sentence
from engine.edits.labels import tiers
from engine.edits.labels.files import save_label_files
from engine.edits.labels.manual import count_manual, manual_phones, manual_words
from engine.edits.labels.opening import open_recording
from engine.edits.labels.realign import Replacing, retranscribe, with_alignment
from engine.edits.labels.realign_part import realign, realign_tier
from engine.edits.labels.restoring import restore_numbered, rewrites_of
from engine.edits.labels.transcripts import editable_text, edited_transcript, with_same_words
from engine.edits.words.correcting import corrected_words
from engine.formats.labels.transcripts.plain import parse_transcript
from engine.speech.alphabets import ARPABET, alphabet_of
from engine.speech.errors import EntonaError, ignore
from engine.speech.mismatches import Mismatch, MismatchKind, mismatches_in, with_mismatches
from engine.speech.tiers import Interval, IntervalTier, Span
from engine.text.language import load_language
from tests.own_labels import TEXT, festvox_copy, labelled_copy
from tests.support import fail, word

ENGLISH = load_language("en")


@pytest.fixture
def source(recording_file, tmp_path):
    return replace(
        open_recording(labelled_copy(recording_file, tmp_path / "a.wav"), fail), text=TEXT
    )


@pytest.fixture(scope="module")
def aligned(recording):
    """The aligner's labels for a text."""
    sound = recording.speech.sound
    return cache(lambda text: align_recording(sound, parse_transcript(text), ignore, language="en"))


def lost(before, after):
    """The labelled intervals of the words and phones that are no longer there, exactly."""
    pairs = zip(before.tiers[:2], after.tiers[:2], strict=True)
    return [each for old, new in pairs for each in sorted(set(old) - set(new)) if each.label]


def inside(intervals, span):
    return all(
        span.start - 1e-9 <= each.start and each.end <= span.end + 1e-9 for each in intervals
    )


def span_of(source, label):
    return source.tiers[0][source.tiers[0].labels.index(label)].span


@pytest.mark.parametrize("text", [TEXT.replace(".", "!"), TEXT.upper(), TEXT])
def test_punctuation_and_capitals_change_no_label(source, text):
    edited = retranscribe(source, text, ENGLISH, fail)
    assert [list(tier) for tier in edited.tiers] == [list(tier) for tier in source.tiers]
    assert [path.name for path in save_label_files(edited, fail)] == ["a.alignment.json"]
    assert open_recording(source.path, fail).text == text


def test_a_last_vowel_sign_is_not_punctuation(source):
    hindi = replace(source, text="राम का")
    assert with_same_words(hindi, parse_transcript("राम का!"))
    assert not with_same_words(hindi, parse_transcript("राम की"))


@pytest.mark.parametrize("in_panel", [False, True])
@pytest.mark.parametrize(("old", "new"), [("barrel", "Beryl"), ("mary", "merry"), ("it", "")])
def test_a_changed_word_changes_nothing_outside_it(source, old, new, in_panel):
    text = TEXT.replace(old, new).replace("Mary", "Mary" if old != "mary" else new)
    if in_panel:
        edited = corrected_words(Document((Sentence(source),)), 0, text, fail).recordings[0]
    else:
        edited = retranscribe(source, text, ENGLISH, fail)
    span = span_of(source, old)
    assert inside(lost(source, edited), span)
    assert Interval(*span, new or "sp") in list(edited.tiers[0])
    assert alphabet_of(edited.tiers[1]) == ARPABET
    assert all(label.isascii() and label for label in edited.tiers[1].labels)


def test_a_missing_word_takes_room_only_from_the_word_that_had_it(source):
    both = Span(span_of(source, "yellow").start, span_of(source, "barrel").end)
    wrong = tiers.remove(source, 0, both)
    wrong = tiers.relabel(wrong, 0, wrong.tiers[0].index_at(both.middle), "barrel")
    edited = retranscribe(replace(wrong, text=TEXT.replace("yellow ", "")), TEXT, ENGLISH, fail)
    assert inside(lost(wrong, edited), both)
    assert span_of(edited, "yellow") == pytest.approx(span_of(source, "yellow"), abs=0.05)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("the yellow", "the a yellow"),
        ("took it", "took a it"),
        ("it home", "home it"),
        ("the yellow", "yellow the"),
        ("yellow barrel", "barrel yellow"),
        ("Bobby", "Bobby Bobby"),
    ],
)
def test_a_new_word_gets_a_label_or_is_reported_as_unheard(source, old, new):
    edited = retranscribe(source, text := TEXT.replace(old, new), ENGLISH, fail)
    said = [each.label.lower() for each in edited.tiers[0].spoken() if each.label != "<breath>"]
    unheard = [each for each in mismatches_in(edited.speech.labels) if each.kind != "unwritten"]
    assert said == re.findall(r"\w+", text.lower()) or unheard


def test_realigning_everything_keeps_noises_pause_labels_and_spellings(source, aligned):
    for again in (
        realign(source, source.speech.span, ENGLISH, fail, manual_too=True),
        with_alignment(source, aligned(TEXT), Replacing.MANUAL_TOO),
    ):
        words, phones = again.tiers
        assert [x for x in words.labels if x != "sp"] == [
            x for x in source.tiers[0].labels if x != "sp"
        ]
        assert not {"<breath>", "spn"} & {each.label for each in lost(source, again)}
        assert set(phones.labels) - set(source.tiers[1].labels) <= {"AH0", "IH0", "AE1", "EH0"}
        assert count_manual(again.speech.labels, again.speech.span) == 1  # the breath


def test_a_realigned_word_does_not_swallow_a_labelled_pause(source, aligned):
    found = aligned(TEXT)
    from_zero = tuple(
        t.rearranged(np.delete(t.edges, 1), np.arange(1, len(t))) for t in found.labels.tiers
    )
    found = found._replace(labels=replace(found.labels, tiers=from_zero))
    assert found.labels.words[0][::2] == (0, "Mary")
    again = with_alignment(source, found, Replacing.MANUAL_TOO)
    assert [tier[0] for tier in again.tiers] == [tier[0] for tier in source.tiers]
    assert again.tiers[1].labels[1] == "M"


def test_words_without_phones_gain_them_and_keep_their_edges(source, aligned):
    words_only = source.corrected(tiers=source.tiers[:1])
    filled = with_alignment(words_only, aligned(TEXT))
    assert list(filled.tiers[0]) == list(source.tiers[0])
    assert len(filled.tiers[1].spoken()) > 25
    assert {word(source.speech, "bobby").start} <= set(filled.tiers[1].edges)


def test_phones_without_words_gain_them_and_stay(source):
    phones_only = replace(source.corrected(tiers=source.tiers[1:]), text="")
    words, phones = retranscribe(phones_only, TEXT, ENGLISH, fail).tiers
    assert phones is source.tiers[1]
    assert len(words.spoken()) == 10
    assert set(words.edges) <= set(phones.edges)


@pytest.mark.parametrize("name", ["speech", "Ann"])
def test_an_utterance_is_aligned_inside_its_interval_and_its_tier_stays(source, name):
    span = Span(span_of(source, "and").start - 0.03, source.speech.span.end)
    first = Interval(0, span_of(source, "barrel").end, "Mary rolled the yellow barrel,")
    tier = IntervalTier.of(
        name, [first, Interval(*span, "and Bobby took it home.")], source.speech.span
    )
    again = realign_tier(source.corrected(tiers=[tier]), tier, span, ENGLISH, fail)
    prefix = "Ann - " * (name == "Ann")
    assert [each.name for each in again.tiers] == [name, f"{prefix}words", f"{prefix}phones"]
    assert again.tiers[0] is tier
    assert inside(again.tiers[1].spoken(), span)
    found = word(again.speech, "Bobby")
    assert found == pytest.approx(span_of(source, "bobby"), abs=0.05)


def test_a_word_that_hangs_out_of_its_utterance_is_not_doubled(source):
    barrel, whole = span_of(source, "barrel"), source.speech.span
    said = Interval(0, barrel.middle - 0.01, "Mary rolled the yellow barrel")
    tier = IntervalTier.of("utterances", [said], whole)
    with_tier = source.corrected(tiers=[*source.tiers, tier])
    again = realign_tier(with_tier, tier, said.span, ENGLISH, ignore, manual_too=True)
    assert again.speech.labels.transcript() == source.speech.labels.transcript()


def test_realigning_leaves_the_tier_of_doubts_in_its_row(source):
    whole = source.speech.span
    doubt = Mismatch(Span(whole.end - 0.01, whole.end), MismatchKind.UNSAID, "oh")
    notes = IntervalTier.of("notes", [], whole)
    rows = [*with_mismatches(source.speech.labels, [doubt]).tiers, notes]
    span = span_of(source, "rolled")
    again = realign(source.corrected(tiers=rows), span, ENGLISH, fail, manual_too=True)
    assert again.tiers[1] is not rows[1]
    assert [tier.name for tier in again.tiers] == [tier.name for tier in rows]


def test_a_speaker_with_no_words_in_the_selection_does_not_realign_another(source):
    span = span_of(source, "bobby")
    own = [replace(tier, name=f"Ann - {tier.name}") for tier in source.tiers]
    other = IntervalTier.of("Bo - words", [Interval(0, 0.05, "oh")], source.speech.span)
    with pytest.raises(EntonaError, match="no words here"):
        realign_tier(
            source.corrected(tiers=[*own, other]), other, span, ENGLISH, fail, manual_too=True
        )


def in_two_halves(source, first, second):
    turn, whole = span_of(source, "and").start, source.speech.span
    halves = {first: Span(0, turn), second: Span(turn, whole.end)}
    own = [
        IntervalTier.of(f"{name} - {tier.name}", (x for x in tier if inside([x], half)), whole)
        for name, half in halves.items()
        for tier in source.tiers
    ]
    return replace(source.corrected(tiers=own), text=TEXT)


@pytest.mark.parametrize("names", [("ann", "bo"), ("f01_a", "Speaker 1"), ("Date", "2")])
def test_a_speaker_of_any_name_is_not_taken_for_a_word(source, names):
    two = in_two_halves(source, *names)
    edited = edited_transcript(two, editable_text(two).replace("Bobby", "Robbie"))
    assert tuple(turn.speaker for turn in edited.turns) == names
    assert edited.text.replace("<breath> ", "") == TEXT.replace("Bobby", "Robbie")


def test_a_text_with_no_speakers_keeps_the_tiers_of_each(source):
    two = in_two_halves(source, "Ann", "Bo")
    edited = retranscribe(two, TEXT.replace("Bobby", "Robbie"), ENGLISH, fail)
    assert edited.tiers[:2] == two.tiers[:2]
    assert span_of(replace(two.corrected(tiers=edited.tiers[2:])), "Robbie") == span_of(
        source, "bobby"
    )


def manual_in(source):
    words, phones = source.tiers[:2]
    masks = manual_words(words, phones), manual_phones(phones)
    return {(n, t[i]) for n, t in enumerate((words, phones)) for i in np.flatnonzero(masks[n])}


@pytest.mark.parametrize("seed", range(6))
def test_no_automatic_command_changes_a_manual_label_without_consent(source, aligned, seed):
    """Consent is a realignment that the user agreed to, or a word that they changed in the text."""
    rng, grid = random.Random(seed), source.path.with_suffix(".TextGrid")
    first_bytes, theirs, reasons = grid.read_bytes(), manual_in(source), []
    swaps = {"barrel": "Beryl", "Bobby": "Robbie", "rolled": "roll", "took": "to", "the": "a"}
    for _ in range(8):
        action, consented = rng.choice(["part", "whole", "text", "agreed", "reopen"]), None
        spoken = [each for each in source.tiers[0].spoken() if each.label != "<breath>"]
        chosen = sorted(rng.choices(spoken, k=2))
        span = Span(chosen[0].start, chosen[1].end)
        if action == "part":
            source = realign(source, span, ENGLISH, ignore)
        elif action == "whole":
            source = with_alignment(source, aligned(source.text))
        elif action == "text":
            old, new = swaps.popitem() if swaps else (".", "!")
            places = [each.span for each in spoken if each.label.lower() == old.lower()]
            found, consented = aligned(source.text.replace(old, new)), next(iter(places), None)
            source = with_alignment(source, found, Replacing.EDITED)
        elif action == "agreed":
            source = realign(source, chosen[0].span, ENGLISH, ignore, manual_too=True)
            consented = chosen[0].span
        if save_label_files(source, fail, reason=action):
            reasons.append(action)
        if action == "reopen":
            source = replace(open_recording(source.path, fail), text=source.text)
        now = {(n, each) for n in (0, 1) for each in source.tiers[n]}
        for _, each in theirs - now:
            assert consented, (action, each)
            is_pause_beside = each.label in ("sp", "sil") and {*consented} & {*each.span}
            assert inside([each], consented) or is_pause_beside, (action, each)
        theirs = {(n, x) for n, x in theirs & now if not (consented and inside([x], consented))}
        assert {"<breath>", "spn"} <= {each.label for _, each in theirs}
    if recorded := [each.reason for each in rewrites_of([grid])]:
        assert recorded[0] in ("text", "agreed")
        assert set(recorded) <= set(reasons)
        restore_numbered(source.path, 1)
    assert grid.read_bytes() == first_bytes


def test_adding_tiers_labels_a_new_file_in_the_alphabet_of_its_corpus(recording_file, tmp_path):
    festvox_copy(recording_file, tmp_path)
    audio = shutil.copy(recording_file, tmp_path / "wav" / "b.wav")
    (tmp_path / "etc" / "txt.done.data").write_text(f'( a "{TEXT}" )\n( b "{TEXT}" )\n')
    engine.add_tiers(tmp_path, syllables=True)
    assert alphabet_of(open_recording(audio, fail).speech.labels.phones).is_arpabet
