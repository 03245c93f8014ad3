"""Opening a recording whose labels were made for one of its channels."""

from dataclasses import replace

import numpy as np
import pytest
import soundfile

from engine.edits.labels import opening
from engine.formats.audio import DEFAULT_SELECTION, AudioSelection
from engine.formats.labels.alignment_file import AlignmentRecord, write_alignment
from engine.formats.labels.annotations import write_annotation
from engine.speech.tiers import IntervalTier, Labels, Span
from tests.support import RATE, fail, voiced

RIGHT = AudioSelection(None, 2)


@pytest.fixture
def labelled(tmp_path):
    """A stereo file with phones but no words, so that a transcript would still be aligned."""
    samples = voiced()
    soundfile.write(path := tmp_path / "a.wav", np.column_stack([0 * samples, samples]), RATE)
    end = len(samples) / RATE
    phones = IntervalTier("phones", np.array([0, end / 2, end]), ("m", "a"))
    write_annotation(path.with_suffix(".TextGrid"), Labels(Span(0, end), (phones,)), fail)
    scored = Labels(Span(0, end), (replace(phones, confidence=np.array([0.5, 0.5])),))
    write_alignment(path, scored, AlignmentRecord(selection=RIGHT), path)
    return path


def test_only_the_remembered_channel_is_opened_and_the_options_hold(labelled, monkeypatch):
    opened, aligned, open_acoustics = [], [], opening.open_acoustics
    monkeypatch.setattr(
        opening, "open_acoustics", lambda *args: opened.append(args[-1]) or open_acoustics(*args)
    )
    monkeypatch.setattr(opening, "needs_alignment", lambda _: True)
    monkeypatch.setattr(opening, "align_on_opening", lambda _, code, *__: aligned.append(code))
    source = opening.open_recording(labelled, fail, align=False, text="Ma")
    assert (opened, aligned, source.selection, source.text) == ([RIGHT], [], RIGHT, "Ma")
    opening.open_recording(labelled, fail, text="Ma", language="es")
    assert aligned == ["es"]


def test_a_channel_that_has_gone_gives_way_to_the_default(labelled):
    soundfile.write(labelled, voiced(), RATE)
    assert opening.open_recording(labelled, fail).selection == DEFAULT_SELECTION
