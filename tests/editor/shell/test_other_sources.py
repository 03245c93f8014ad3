"""The window, prosody edits and export need no more of a source or a voice than their protocols."""

from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest

from editor.commands.command import walk
from editor.shell.menus import MENUS
from editor.state.editing_state import State
from engine.analysis.trace import Track
from engine.document.model import Document, Sentence
from engine.edits.prosody.shaping import shift
from engine.export.mix import Mix
from engine.speech.audio import Audio
from tests.support import cents, heard_pitch


class OtherSource:
    """Speech of a voice that has no units and no domains, as a neural one would be."""

    text, language, recordings, synthesized = "Ah.", "en", (), None
    words, is_cut = (), False

    def __init__(self, recording, language):
        self.speech, self.format = recording.speech, recording.format
        self.voice = SimpleNamespace(
            name="other", language=language, rate=self.format.rate, capabilities=frozenset()
        )


def test_a_voice_without_units_is_shown_edited_and_mixed(open_window, vowel, voice):
    user = open_window()
    user.context.project.documents.changed.disconnect(user.context.project.autosaver.save_soon)
    source = OtherSource(vowel.sentence.source, voice.language)  # which no project can hold
    user.session.commit("Add", State(Document((Sentence(source),))))
    user.settle()
    assert user.lane("Pitch").isVisible()
    assert not user.lane("Units").isVisible()
    commands = {placed.command.id: placed.command for placed in walk(MENUS)}
    assert not commands["units.worst"].is_available(user.context)
    user.session.edit("Raise", lambda edited, span: shift(edited, span, Track.PITCH, 2))
    user.settle()
    assert cents(heard_pitch(user.edited, 1.4), 120) == pytest.approx(200, abs=10)
    mixed = np.concatenate(
        [block for *_, block in Mix.of(user.session.document.sentences).blocks()]
    )
    assert np.array_equal(mixed, user.samples())


def test_rendering_uses_the_resynthesis_that_it_is_given(vowel):
    def silent(source, marks, ratios, warp):
        return np.zeros((int(warp.result[-1]), source.channels), np.float32)

    raised = shift(vowel, vowel.span, Track.PITCH, 2).sound
    assert Audio.of(raised).samples.any()
    assert not Audio.of(replace(raised, resynthesis=silent)).samples.any()
