"""Cutting and reordering a recording to match an edited transcript."""

import shutil

import numpy as np
import pytest

import engine
from editor.cli.speech import render
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document
from engine.edits.clips.cutting import restore_clips
from engine.edits.clips.sentences import in_sentences
from engine.edits.tidying.text_matching import match_text
from engine.edits.tidying.word_runs import origins_of
from engine.project.opening import open_document
from engine.speech.errors import EntonaError, ignore
from tests.support import TALK, fail, mixed, texts_of
from tests.untidy import untidy_recording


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


def test_a_title_that_the_recordings_own_transcript_has_is_ignored(talk_file, tmp_path):
    shutil.copy(talk_file, path := tmp_path / "titled.wav")
    title = "Notes concerning the seventeenth expedition to Patagonia."
    path.with_suffix(".txt").write_text("\n".join([title, *TALK]))
    (new := tmp_path / "new.txt").write_text("\n".join([title, *TALK[:2]]))
    document = in_sentences(open_document(path, ignore))
    assert heard(match_text(document, new, fail)) == " ".join(TALK[:2])


def test_of_two_attempts_the_last_is_kept(tmp_path):
    path = untidy_recording(tmp_path, "Hi. 0.4 We go. 0.4 We go. 0.4 Bye.")
    (new := tmp_path / "new.txt").write_text("Hi. We go. Bye.")
    result = match_text(in_sentences(open_document(path, fail)), new, fail)
    assert [each.source.is_cut for each in result.sentences] == [False, True, False, False]


def test_the_command_writes_over_neither_input(talk_file, tmp_path):
    (new := tmp_path / "new.txt").write_text(TALK[2])
    (link := tmp_path / "link.wav").symlink_to(new)
    for output in (link, talk_file):
        with pytest.raises(EntonaError, match="is a source"):
            render(talk_file, output, text=new)
    assert new.read_text() == TALK[2]
