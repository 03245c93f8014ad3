"""A recording in sentences: the whole script on the timeline, cuts, both modes and playback."""

import shutil

import numpy as np
import pytest

from editor.features.measuring.inspector import Inspector
from editor.playback import player
from editor.state.versions import versions_of
from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document
from engine.document.selection import duration_of
from engine.export.continuum import continuum
from engine.speech.audio import Audio
from engine.speech.tiers import Span
from tests.editor.user import enter
from tests.support import TALK, mixed, praat_tiers, texts_of, word


@pytest.fixture
def producer(open_window, talk_file, tmp_path):
    shutil.copytree(talk_file.parent, tmp_path, dirs_exist_ok=True)
    return open_window(tmp_path / talk_file.name)


@pytest.fixture
def played(monkeypatch):
    """The samples of each playback that was started."""
    found = []

    class Recorder:
        active, error = False, None

        def __init__(self, mix, *_, **__):
            found.append(np.concatenate([block for *_, block in mix.blocks()]))

        def stop(self, **_):
            pass

    monkeypatch.setattr(player, "Stream", Recorder)
    return found


def rise(document, index, text):
    edited = EditedSentence(document.sentences[index])
    before, after = edited.traces(Track.PITCH, word(edited, text))
    return float(np.median(after.values - before.values))


def test_a_recording_opens_in_sentences_and_plays_straight_through(producer, played, talk):
    assert texts_of(producer.session.document) == list(TALK)
    producer.keys("Space")
    assert np.array_equal(played[0], Audio.of(talk.recordings[0].speech.sound).samples)


def test_the_whole_script_is_shown_selected_and_edited(producer):
    producer.keys("Ctrl+9", "Ctrl+0")
    session = producer.session
    assert producer.edited.labels.transcript().split()[-1] == "clear"
    session.select(Span(producer.word("gate").start, producer.word("anyone").end))
    assert session.state.current == 1
    producer.keys("Ctrl+Up")
    rises = [rise(session.document, *each) for each in ((1, "Brown"), (1, "gate"), (2, "anyone"))]
    assert rises[0] == 0 < rises[1] == pytest.approx(rises[2])
    producer.keys("Del")
    assert texts_of(session.document)[1:3] == ["Dr. Brown was waiting at the", "see them leave?"]
    producer.keys("Ctrl+9")
    assert producer.edited.sentence is session.document.sentences[1]


def test_a_drag_in_the_whole_script_edits_the_sentence_under_it(producer):
    producer.keys("Ctrl+9", "Ctrl+0")
    before = producer.session.document
    producer.select("morning")
    producer.drag_by("Pitch", producer.word("morning").middle, up=25)
    after = producer.session.document
    assert after.sentences[:3] == before.sentences[:3]
    assert rise(after, 3, "morning") > 0.5
    assert rise(after, 3, "cold") == 0


def test_a_cut_is_marked_and_a_double_click_restores_it(producer):
    whole = mixed(producer.session.document)
    producer.select("yellow")
    producer.keys("Del")
    at = producer.session.span.start
    producer.select("Bobby")
    producer.keys("Del")
    producer.click("Sentences", at, double=True)
    assert producer.edited.sentence.text == TALK[0].replace("Bobby ", "")
    assert tuple(producer.session.span) == pytest.approx(producer.word("yellow"), abs=0.02)
    producer.click("Sentences", producer.word("took").start, double=True)
    assert np.array_equal(mixed(producer.session.document), whole)


def test_playback_after_a_cut_starts_just_before_it(producer, played):
    producer.context.settings.play_on_release = True
    producer.keys("PgDown")
    producer.select("Dr")
    producer.keys("Del")
    heard, (first, second, *_) = played[-1], producer.session.document.sentences
    last_word = word(EditedSentence(first), "home")
    lead = round((duration_of(first) - last_word.middle) * producer.edited.rate)
    assert second.text.startswith("Brown")
    assert lead < len(heard) < 3 * producer.edited.rate
    assert (
        EditedSentence(first)
        .sound.read(first.source.speech.sound.frames - lead, first.source.speech.sound.frames)
        .tobytes()
        in heard.tobytes()
    )


@pytest.mark.parametrize("mode", ["F5", "F6"])
def test_sentences_are_split_and_joined_by_key_in_both_modes(producer, mode):
    whole = mixed(producer.session.document)
    producer.keys("PgDown", mode)
    producer.session.select(producer.word("waiting"))
    producer.keys("Ctrl+D")
    assert texts_of(producer.session.document)[1:3] == ["Dr. Brown was", "waiting at the gate."]
    assert np.array_equal(mixed(producer.session.document), whole)
    producer.keys("PgUp", "Ctrl+Shift+J")
    assert texts_of(producer.session.document) == list(TALK)


def test_a_label_that_is_corrected_in_one_sentence_reaches_the_textgrid(producer, tmp_path):
    producer.keys("PgDown")
    producer.select("gate")
    producer.keys("F6")
    assert tuple(producer.session.span) == pytest.approx(producer.word("gate"), abs=1e-4)
    producer.click("Words", producer.word("gate").middle, double=True)
    producer.type("door")
    producer.keys("Ctrl+S", "F5")
    assert "door" in [text for *_, text in praat_tiers(tmp_path / "talk.TextGrid")[0][1]]
    assert producer.edited.sentence.text == "Dr. Brown was waiting at the door."
    assert not producer.context.project.unsaved


def test_with_every_sentence_cut_the_window_is_empty_until_undo(producer):
    producer.keys("Ctrl+9", "Ctrl+A", "Del")
    assert (producer.edited, texts_of(producer.session.document)) == (None, [])
    producer.keys("Space", "F6", "F5", "Ctrl+Z")
    assert texts_of(producer.session.document) == list(TALK)


def test_a_selection_in_labels_mode_never_takes_in_a_sentence_that_was_moved_between(producer):
    producer.keys("PgDown", "Shift+PgDown", "F6", "Ctrl+0")
    assert texts_of(producer.session.document)[:3] == [TALK[0], TALK[2], TALK[1]]
    producer.session.select(Span(producer.word("home").start, producer.word("gate").end))
    producer.keys("F5")
    assert [index for index, _ in producer.session.state.parts()] == [2]
    assert producer.session.span.end == pytest.approx(producer.word("gate").end, abs=1e-3)


def test_a_reference_stays_with_its_words_through_cuts_corrections_and_splits(producer, tmp_path):
    def reference_pitch(text):
        trace = producer.session.reference.trace(producer.edited, Track.PITCH, producer.word(text))
        return np.median(trace.values)

    with producer.answering(enter(tmp_path / "talk.wav")):
        producer.window.commands.actions["reference.choose"].trigger()
    producer.settle()
    pitch = pytest.approx(reference_pitch("Bobby"), abs=0.2)
    producer.select("yellow")
    producer.keys("Del")
    assert reference_pitch("Bobby") == pitch
    producer.select("barrel")
    producer.command("Replace Words", enter("enormous box"))
    assert reference_pitch("Bobby") == pitch
    producer.keys("F6")
    producer.click("Words", producer.word("took").middle, double=True)
    producer.type("shook")
    producer.keys("F5")
    producer.select("and")
    producer.keys("Ctrl+D")
    assert reference_pitch("Bobby") == pitch
    producer.keys("PgDown")
    assert producer.session.reference is None


def test_undoing_a_split_shows_the_sentence_that_was_split(producer):
    producer.keys("PgDown")
    producer.select("waiting")
    producer.keys("Ctrl+D", "Ctrl+Z")
    assert producer.edited.sentence.text == TALK[1]
    assert tuple(producer.session.span) == pytest.approx(producer.word("waiting"), abs=1e-4)


def test_a_continuum_offers_versions_from_before_a_label_was_corrected(producer):
    producer.keys("Ctrl+Up", "Ctrl+Up", "F6", "Ctrl+0")
    producer.click("Words", producer.word("gate").middle, double=True)
    producer.type("door")
    producer.keys("F5", "PgUp")
    _, once, twice = (each for _, each in versions_of(producer.session, producer.edited.sentence))
    middle = continuum(once, twice, 3)[1]
    assert rise(Document((middle.sentence,)), 0, "Bobby") == pytest.approx(1.5, abs=0.01)


def test_labels_mode_takes_a_selection_that_ends_in_a_typed_sentence(producer):
    producer.type_text("Take a coat.")
    producer.session.choose(0)
    producer.keys("F6", "Alt+1", "Ctrl+A")
    assert producer.session.span.length > 0.9 * producer.edited.span.length


def test_the_whole_script_is_edited_from_a_typed_sentence_after_labels_mode(producer):
    producer.keys("F6")
    producer.type_text("Take a coat.")
    producer.session.choose(len(producer.session.document.sentences) - 1)
    producer.keys("Alt+2", "Ctrl+9", "Ctrl+0")
    producer.select("morning")
    assert tuple(producer.session.span) == pytest.approx(producer.word("morning"), abs=1e-3)
    producer.keys("Ctrl+Up")
    index = texts_of(producer.session.document).index(TALK[3])
    assert rise(producer.session.document, index, "morning") == pytest.approx(1, abs=0.05)


def test_choosing_only_cut_sentences_leaves_a_cursor(producer):
    producer.session.choose(0, (0, 1))
    producer.keys("Alt+1", "Shift+Del")
    producer.session.choose(2, (0, 1))
    producer.settle()
    assert producer.context.part(Inspector).heading.text() == "Sentence 3"
