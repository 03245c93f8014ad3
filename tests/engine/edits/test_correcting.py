"""Correcting a recorded sentence's words, which leaves its sound alone."""

import numpy as np
import pytest

from engine.document.edited_sentence import EditedSentence
from engine.edits.clips.cutting import cut
from engine.edits.words.correcting import corrected_words
from engine.speech.errors import EntonaError
from tests.support import TALK, fail, mixed, word


@pytest.mark.parametrize(
    "text",
    [
        "Did anyone sea them leave?",
        "Did any one see them leave?",
        "Did anyone see leave?",
        "Did anyone see them all leave?",
        "anyone see them leave?",
        "did “anyone” see them, leave!",
    ],
)
def test_only_that_sentence_changes(talk, text):
    new = corrected_words(talk, 2, text, fail)
    assert [each.text for each in new.sentences] == [*TALK[:2], text, TALK[3]]
    assert new.recordings[0].text == " ".join([*TALK[:2], text, TALK[3]])
    assert np.array_equal(mixed(new), mixed(talk))
    before, after = (each.recordings[0].speech.labels.words.spoken() for each in (talk, new))
    assert (after[:17], after[-7:]) == (before[:17], before[-7:])
    assert all(len(each.label.split()) == 1 for each in after)


def test_a_removed_word_can_be_put_back(talk):
    without = corrected_words(talk, 2, "Did see them leave?", fail)
    again = EditedSentence(corrected_words(without, 2, TALK[2], fail).sentences[2])
    wanted = word(EditedSentence(talk.sentences[2]), "anyone")
    assert word(again, "anyone") == pytest.approx(wanted, abs=0.05)


def test_cut_words_stay_in_the_transcript(talk):
    edited = EditedSentence(talk.sentences[2])
    shorter = talk.spliced(2, 3, cut(edited, word(edited, "anyone")).sentence)
    new = corrected_words(shorter, 2, "Did sea them leave?", fail)
    assert "Did anyone sea them leave?" in new.recordings[0].text


def test_the_same_text_changes_nothing_and_none_is_refused(talk):
    assert corrected_words(talk, 2, TALK[2], fail) is talk
    with pytest.raises(EntonaError, match="delete them"):
        corrected_words(talk, 2, " ", fail)
