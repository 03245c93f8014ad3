"""A named version must go through every change to its sentence as the present edits would."""

from dataclasses import replace

import numpy as np
import pytest

from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document, Edits
from engine.document.selection import Place
from engine.edits.clips import clipboard, cutting
from engine.edits.clips.recordings import with_recordings
from engine.edits.prosody import pacing, shaping
from engine.edits.versions import delete_version, rename_version, save_version
from engine.edits.words.wording import retype
from engine.project.project_file import load_project, save_project
from engine.script.arranging import joined, split
from engine.speech.errors import EntonaError
from engine.speech.tiers import IntervalTier
from tests.support import fail, word


def performed(take):
    for text in ("yellow", "Bobby"):
        take = shaping.shift(take, word(take, text), Track.PITCH, 3)
        take = pacing.set_rate(take, word(take, text), 0.7)
    return take.sentence


def saved(take):
    """The unedited sentence, with its `performed` edits as the version “high”."""
    return replace(save_version(performed(take), "high"), edits=Edits())


def assert_same(version, expected):
    a, b = EditedSentence(version), EditedSentence(expected)
    assert a.span.end == pytest.approx(b.span.end, abs=2e-3)
    times = np.linspace(*a.speech.span, 200)
    assert b.contour(Track.PITCH).at(times)[:, 2].max() == pytest.approx(3)
    assert a.contour(Track.PITCH).at(times) == pytest.approx(
        b.contour(Track.PITCH).at(times), abs=0.2
    )


def reopened(sentence, tmp_path):
    save_project(Document((sentence,)), tmp_path / "a.entona")
    return load_project(tmp_path / "a.entona").sentences[0]


@pytest.fixture(params=["sentence", "recording"])
def take(request):
    return request.getfixturevalue(request.param)


def test_a_version_is_saved_with_the_project(take, tmp_path):
    again = reopened(saved(take), tmp_path)
    assert not again.edits
    assert_same(again.version("high"), performed(take))


def test_both_halves_of_a_split_have_their_part_and_a_join_has_all(take):
    def halves(sentence):
        edited = EditedSentence(sentence)
        return split(edited, word(edited, "and").start, fail)

    found, expected = halves(saved(take)), halves(performed(take))
    for half, wanted in zip(found, expected, strict=True):
        assert_same(half.version("high"), wanted)
    assert_same(joined(*found).version("high"), joined(*expected))
    # The half that lacks the version sounds in it as it does now.
    assert_same(joined(expected[0], found[1]).version("high"), joined(*expected))


def test_a_cut_word_comes_back_with_its_part_of_a_renamed_version(recording, tmp_path):
    cut = cutting.cut(EditedSentence(saved(recording)), word(recording, "yellow")).sentence
    assert EditedSentence(cut.version("high")).span.end < recording.span.end
    again = EditedSentence(reopened(rename_version(cut, "high", "peak"), tmp_path))
    restored = cutting.restore(again, again.span).sentence
    assert list(restored.versions) == ["peak"]
    assert_same(restored.version("peak"), performed(recording))


def test_a_version_stays_on_its_words_when_the_text_changes(sentence):
    def retyped(old):
        text = f"Then {old.text}".replace("rolled", "slowly pushed")
        return retype(EditedSentence(old), text, fail)[0].sentence

    assert_same(retyped(saved(sentence)).version("high"), retyped(performed(sentence)))


def test_a_version_stays_at_its_times_when_labels_are_corrected(recording):
    old = recording.sentence.source
    phones = old.speech.segments
    fewer = IntervalTier(phones.name, np.delete(phones.edges, [2, 3]), phones.labels[2:])
    new = old.corrected(tiers=[fewer if t is phones else t for t in old.tiers], alone=True)
    (corrected,) = with_recordings(Document((saved(recording),)), {old: new}).sentences
    assert_same(corrected.version("high"), performed(recording))


def test_names_are_tidied_and_never_shared(sentence):
    both = save_version(saved(sentence), "  low\n one ")
    assert list(both.versions) == ["high", "low one"]
    assert list(delete_version(both, "high").versions) == ["low one"]
    for name, reason in (
        ("high", "already a version"),
        (" ", "1 to 60"),
        ("x" * 61, "1 to 60"),
        ("(original)", "Every sentence"),
    ):
        with pytest.raises(EntonaError, match=reason):
            rename_version(both, "low one", name)


def test_pasting_parts_of_two_sentences_keeps_versions_and_resynthesis(recording):
    document = Document((replace(saved(recording), resynthesis="hnm"),))
    parts = [(0, word(recording, text)) for text in ("home", "Mary", "took")]
    place = Place(0, word(recording, "barrel").start)
    pasted, _ = clipboard.pasted(document, place, clipboard.copied(document, parts))
    assert [each.resynthesis for each in pasted.sentences] == ["hnm"] * 3
    last = EditedSentence(pasted.sentences[-1].version("high"))
    assert last.contour(Track.PITCH).terms[:, 2].max() == pytest.approx(3)
