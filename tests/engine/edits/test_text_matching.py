"""Cutting and reordering a recording to match an edited transcript."""

import numpy as np
import pytest

import engine
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document
from engine.edits.clips.cutting import restore_clips
from engine.edits.tidying.text_matching import match_text
from engine.edits.tidying.word_runs import origins_of
from engine.speech.errors import EntonaError
from tests.support import TALK, fail, mixed, texts_of


@pytest.fixture
def matched(talk, tmp_path):
    def match(text):
        (path := tmp_path / "new.txt").write_text(text)
        return match_text(talk, path, fail)

    return match


def heard(document):
    return " ".join(filter(None, texts_of(document)))


def test_case_punctuation_wrapping_names_times_and_notes_change_nothing(talk, matched):
    first = TALK[0].upper().replace(",", "\n")
    text = f"[00:00] Ann: {first} [music]\n[00:04] Bob: {TALK[1]}\n[00:07] Ann: {TALK[2]} {TALK[3]}"
    assert matched(text).sentences == talk.sentences


def test_whole_sentences_move_and_repeat_with_their_pauses(talk, matched):
    order = [2, 0, 3, 0]
    result = matched("\n".join(TALK[i] for i in order))
    assert np.array_equal(mixed(result), mixed(Document(tuple(talk.sentences[i] for i in order))))
    assert [each.source.is_cut for each in result.sentences].count(True) == 1


@pytest.mark.parametrize("gone", ["yellow ", "Mary ", " took it home", "Dr. Brown was "])
def test_deleted_words_are_cut_and_can_be_restored(talk, matched, gone):
    text = " ".join(TALK).replace(gone, "")
    result = matched(text)
    assert heard(result).replace(".", "") == text.replace(".", "")
    restored = (restore_clips(EditedSentence(s), range(9)).sentence for s in result.sentences)
    assert np.array_equal(mixed(Document(tuple(restored))), mixed(talk))


def test_words_move_within_and_between_sentences(matched):
    text = "Bobby took the yellow gate. The morning was clear and very very cold."
    assert heard(matched(text)).replace(".", "") == text.replace(".", "")


def test_a_common_word_comes_from_beside_its_neighbours():
    said = ["the", "cat", "sat", "the", "dog", "ran", "the", "end"]
    starts = {0: 1, 3: 1, 6: 1}
    assert origins_of(["the", "dog", "ran"], said, lambda i: starts.get(i, 0)) == [3, 4, 5]
    wanted = ["the", "cat", "sat", "the", "end"]
    assert origins_of(wanted, said, lambda i: starts.get(i, 0)) == [0, 1, 2, 6, 7]
    said = ["the", "x", "a", "y", "the", "z", "b"]
    assert origins_of(["a", "the", "b"], said, lambda _: 0) == [2, 4, 6]


def test_words_never_said_are_named_with_their_line(matched):
    with pytest.raises(EntonaError, match="line 3: “purple zebra”"):
        matched(f"{TALK[0]}\n\nThe purple zebra was cold.")
    with pytest.raises(EntonaError, match=r"no words|transcript"):
        matched("[music]")


def test_python_takes_a_text_and_a_longest_pause(talk, talk_file, tmp_path):
    (path := tmp_path / "new.txt").write_text(TALK[2])
    one = engine.render(talk_file, text=path)
    assert np.array_equal(one.samples, mixed(Document(talk.sentences[2:3])))
    assert engine.render(talk_file, text=path, max_pause=0.1).duration < one.duration - 0.05
    with pytest.raises(EntonaError, match="0 seconds or more"):
        engine.render(talk_file, max_pause=-1)
