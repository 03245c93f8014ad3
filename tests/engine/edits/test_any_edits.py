"""Any sequence of edits renders, matches its labels, survives saving, and undoes."""

from contextlib import suppress

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.analysis.trace import PROSODY, TIMBRE, Track
from engine.document.edited_sentence import EditedSentence
from engine.document.history import History
from engine.document.levels import Level, item_at
from engine.document.model import Document
from engine.edits.prosody import pacing, points, shaping
from engine.edits.prosody.pattern_files import built_in_patterns
from engine.edits.prosody.patterns import apply_pattern
from engine.edits.tidying.pauses import shorten_pauses
from engine.edits.words import wording
from engine.project.project_file import load_project, save_project
from engine.speech.curve import Curve
from engine.speech.errors import EntonaError, ignore
from engine.speech.tiers import Span
from tests.support import samples_of

PATTERNS = built_in_patterns()


def drag_point(take, span, track, x):
    held, index = points.add_point(take, track, span.start)
    return points.move_point(held, track, index, span.length, 24 * x - 12)


def reword(take, span, track, x):
    words = wording.synthesized_source(take).text.split()
    words[int(x * (len(words) - 1))] = ["", "green", "very, very"][int(span.start * 100) % 3]
    return wording.retype(take, " ".join(words), ignore)[0]


EDITS = [
    lambda take, span, track, x: shaping.shift(take, span, track, 40 * x - 20),
    lambda take, span, track, x: shaping.scale_range(take, span, track, 3 * x),
    lambda take, span, track, x: shaping.flatten(take, span, track),
    lambda take, span, track, x: shaping.smooth(take, span, track),
    lambda take, span, track, x: shaping.stylise(take, span, track, 0.2 + 3 * x),
    lambda take, span, track, x: shaping.erase(take, span, track),
    lambda take, span, track, x: shaping.set_microprosody(take, span, keep=x > 0.5),
    lambda take, span, track, x: shaping.draw(
        take, track, Curve(np.array(span), np.array([60 * x - 30, -20]))
    ),
    lambda take, span, track, x: pacing.set_rate(
        take, span, 0.3 + 3.7 * x, even=track is Track.PITCH
    ),
    lambda take, span, track, x: pacing.insert_pause(take, span.end, 0.01 + x),
    lambda take, span, track, x: EditedSentence(
        shorten_pauses(Document((take.sentence,)), x / 5, [(0, span)])[0].sentences[0]
    ),
    lambda take, span, track, x: pacing.cut(take, span),
    lambda take, span, track, x: pacing.reset_timing(take, span),
    lambda take, span, track, x: apply_pattern(take, span, PATTERNS[int(x * (len(PATTERNS) - 1))]),
    drag_point,
    reword,
]
shares = st.integers(0, 1000).map(lambda n: n / 1000)
steps = st.tuples(
    st.sampled_from(EDITS),
    st.sampled_from(Level),
    shares,
    shares,
    st.sampled_from(PROSODY + TIMBRE),
    shares,
)


@pytest.mark.parametrize("source", ["sentence", "recording"])
@settings(max_examples=120)
@given(sequence=st.lists(steps, min_size=1, max_size=8))
def test_any_sequence_of_edits(request, tmp_path, source, sequence):
    take = request.getfixturevalue(source)
    first, history = samples_of(take), History("Open", take.sentence)
    for edit, level, a, b, track, amount in sequence:
        start, end = (item_at(take, level, share * take.span.end) for share in sorted((a, b)))
        if end.end > start.start:
            with suppress(EntonaError):
                take = edit(take, Span(start.start, end.end), track, amount)
                history.push("Edit", take.sentence)

    samples = samples_of(take)
    assert np.isfinite(samples).all()
    for tier in take.labels.tiers:
        assert tier.edges[0] == 0
        assert tier.edges[-1] * take.rate == pytest.approx(len(samples), abs=1e-6)
        assert (np.diff(tier.edges) > 0).all()
    pieces = [
        take.sound.read(start, min(start + 9973, len(samples)))
        for start in range(0, len(samples), 9973)
    ]
    assert np.array_equal(np.concatenate(pieces), samples)

    save_project(Document((take.sentence,)), tmp_path / "any.entona")
    assert np.array_equal(
        samples_of(EditedSentence(*load_project(tmp_path / "any.entona").sentences)), samples
    )

    history.go_to(0)
    assert np.array_equal(samples_of(EditedSentence(history.state)), first)
