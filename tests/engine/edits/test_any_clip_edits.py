"""Any sequence of edits to a recording's clips keeps its text, labels and sound in step."""

from contextlib import suppress

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.analysis.trace import Track
from engine.document.clips import ClipState, clip_edges, clips_of
from engine.document.edited_sentence import EditedSentence
from engine.document.history import History
from engine.document.levels import Level, item_at
from engine.document.selection import Place, Selection, duration_of
from engine.document.whole_script import WholeScript
from engine.edits.clips import clipboard, cutting
from engine.edits.clips.dividing import source_of
from engine.edits.clips.recordings import with_recordings
from engine.edits.labels import tiers
from engine.edits.prosody import pacing, shaping
from engine.edits.words.replacing import replace_words
from engine.export.mix import Mix
from engine.export.mix_timing import MixTiming
from engine.project.project_file import load_project, save_project
from engine.script import arranging
from engine.speech.errors import EntonaError, ignore
from engine.speech.tiers import Span
from engine.synthesis.unit_selection.voice.store import load_voice
from tests.support import mixed


def in_each(edit):
    """Makes an edit of one sentence into an edit of the selected parts of a document."""

    def apply(document, selection, place, x):
        for index, span in selection.parts(document):
            edited = edit(EditedSentence(document.sentences[index]), span, x)
            document = document.spliced(index, index + 1, edited.sentence)
        return document

    return apply


def on_whole_script(edit):
    def apply(document, selection, place, x):
        script = WholeScript(document)
        span = Span(*np.add(selection.span, script.starts[selection.sentence]))
        return script.with_edits_of(edit(EditedSentence(script.sentence), span, x))

    return apply


def split(document, selection, place, x):
    halves = arranging.split(EditedSentence(document.sentences[place.sentence]), place.time, ignore)
    return document.spliced(place.sentence, place.sentence + 1, *halves)


def join(document, selection, place, x):
    both = document.sentences[place.sentence : place.sentence + 2]
    joined = [arranging.joined(*both)] if len(both) == 2 else both
    return document.spliced(place.sentence, place.sentence + 2, *joined)


def restore_one(document, selection, place, x):
    removed = [
        (index, number)
        for index, sentence in enumerate(document.sentences)
        for number, clip in enumerate(clips_of(sentence.source))
        if clip.state is not ClipState.HEARD
    ]
    if not removed:
        return document
    index, number = removed[int(x * (len(removed) - 1))]
    restored = cutting.restore_clips(EditedSentence(document.sentences[index]), [number])
    return document.spliced(index, index + 1, restored.sentence)


def move_boundary(document, selection, place, x):
    (recording,) = document.recordings
    edges = recording.tiers[1].edges
    edge = edges[1 + int(x * (len(edges) - 3))]
    return with_recordings(document, {recording: tiers.move(recording, 1, edge, edge + 0.01)[0]})


EDITS = [
    lambda d, s, place, x: clipboard.deleted(d, s.parts(d)),
    lambda d, s, place, x: clipboard.pasted(d, place, clipboard.copied(d, s.parts(d)))[0],
    lambda d, s, place, x: clipboard.moved(d, s.parts(d), place)[0],
    in_each(lambda edited, span, x: cutting.silence(edited, span)),
    in_each(lambda edited, span, x: shaping.shift(edited, span, Track.PITCH, 8 * x - 4)),
    in_each(lambda edited, span, x: pacing.set_rate(edited, span, 0.6 + x)),
    in_each(lambda edited, span, x: pacing.set_closing_pause(edited, x)),
    in_each(lambda edited, span, x: replace_words(edited, span, "green", load_voice(), ignore)),
    on_whole_script(lambda edited, span, x: shaping.shift(edited, span, Track.ENERGY, -9 * x)),
    on_whole_script(lambda edited, span, x: pacing.insert_pause(edited, span.end, 0.01 + x)),
    split,
    join,
    restore_one,
    move_boundary,
]
shares = st.integers(0, 1000).map(lambda n: n / 1000)
levels = st.sampled_from([Level.TIME, Level.PHONE, Level.WORD, Level.WORD, Level.SENTENCE])
steps = st.tuples(st.sampled_from(EDITS), levels, shares, shares, shares, shares)


def place_at(document, level, share, side):
    script = WholeScript(document)
    index, time = script.place_at(share * script.starts[-1])
    edited = EditedSentence(document.sentences[index])
    return Place(index, min(item_at(edited, level, time)[side], edited.span.end))


def assert_in_step(sentence):
    edited = EditedSentence(sentence)
    for tier in edited.labels.tiers:
        assert tier.edges[0] == 0
        assert tier.edges[-1] * edited.rate == pytest.approx(edited.sound.frames, abs=1e-6)
        assert (np.diff(tier.edges) > 0).all()
    labelled = edited.speech.labels.transcript().split()
    assert [word.strip(".,?") for word in sentence.text.split()] == [w.strip(".") for w in labelled]
    # The sound in the middle of each clip, and the word there, are the recording's own.
    for clip, start in zip(clips_of(sentence.source), clip_edges(sentence.source), strict=False):
        if clip.state is ClipState.HEARD and clip.span.length > 0.1:
            half = (clip.stop - clip.start) // 2
            here, there = round(start * clip.rate) + half, clip.start + half
            heard = edited.speech.sound.read(here, here + 99)
            assert np.array_equal(heard, clip.speech.sound.read(there, there + 99))
            own, words = clip.speech.labels.words, edited.speech.labels.words
            word = own[own.index_at(there / clip.rate)]
            if word.label and clip.span.start <= word.start and word.end <= clip.span.end:
                assert words[words.index_at(here / clip.rate + 1e-9)].label == word.label


@settings(max_examples=60)
@given(sequence=st.lists(steps, min_size=1, max_size=8))
def test_any_sequence_of_clip_edits(talk, tmp_path, sequence):
    document, history = talk, History("Open", talk)
    first = mixed(talk)
    for edit, level, a, length, b, x in sequence:
        start = place_at(document, level, a, 0)
        end = place_at(document, level, min(a + 0.4 * length**2, 1), 1)
        selection = Selection.between(document, start, max(start, end))
        with suppress(EntonaError):
            edited = edit(document, selection, place_at(document, level, b, 0), x)
            if selection.span.length and any(map(duration_of, edited.sentences)):
                history.push("Edit", document := edited)

    heard = [each for each in document.sentences if not each.source.is_cut]
    for sentence in heard:
        assert_in_step(sentence)
    samples, timing = mixed(document), MixTiming.of(Mix.of(heard))
    assert np.isfinite(samples).all()
    assert len(samples) == round(timing.span.end * timing.mix.rate)
    whole = EditedSentence(WholeScript(document).sentence)
    assert whole.sound.frames == len(samples)
    assert len(document.recordings) == 1
    for sentence in heard:  # what a correction elsewhere left cached is still true
        fresh = source_of(clips_of(sentence.source)).speech.labels
        for cached, tier in zip(sentence.source.speech.labels.tiers, fresh.tiers, strict=True):
            assert list(cached) == list(tier)

    save_project(document, tmp_path / "any.entona")
    again = load_project(tmp_path / "any.entona")
    assert np.allclose(mixed(again), samples, rtol=0, atol=1e-5)
    assert [each.source.words for each in again.sentences] == [
        each.source.words for each in document.sentences
    ]

    history.go_to(0)
    assert np.array_equal(mixed(history.state), first)
