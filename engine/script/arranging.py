"""Splitting, joining and rewording a script's sentences. Their edits stay with their words."""

import re
from dataclasses import replace

import numpy as np

from engine.analysis.trace import Track
from engine.document.contour import Contour
from engine.document.edited_sentence import EditedSentence, synthesized_source
from engine.document.model import Document, Edits, Sentence
from engine.document.sources import can_say, is_pending
from engine.document.timing import Timing
from engine.edits.clips.clipboard import joined_clips
from engine.edits.clips.dividing import assembled, divided, takes_time
from engine.edits.clips.join_places import join_time
from engine.edits.words.wording import retype, saying, word_span
from engine.speech.errors import EntonaError, Notify, Progress, ignore, shorten, with_progress
from engine.speech.tiers import Span
from engine.speech.utterance import Ending, Utterance, Word
from engine.text.sentences import LONGEST_SENTENCE


def split(edited: EditedSentence, time: float, notify: Notify) -> list[Sentence]:
    """Split a sentence in two: a recording at `time`, or typed text at the nearest word start."""
    sentence, source = edited.sentence, edited.sentence.source
    if source.recordings:
        sides = divided(edited, [time := join_time(edited, time)])
        if not all(map(takes_time, sides)):
            raise EntonaError("Click where the second sentence should start.")
        halves = [assembled(side, sentence) for side in sides]
    else:
        source = synthesized_source(edited)
        words = source.utterance.words
        starts = {
            source.text.rfind(" ", 0, w.span[0]) + 1: i for i, w in reversed([*enumerate(words)])
        }
        at = min(starts, key=lambda start: abs(word_span(edited, starts[start]).start - time))
        if not starts[at]:
            raise EntonaError("Select the word with which the second sentence should start.")
        time = word_span(edited, starts[at]).start
        halves = _halves(edited, starts[at], at, notify)
    if slot := sentence.slot:
        middle = slot.start + slot.length * time / edited.span.end
        slots = Span(slot.start, middle), Span(middle, slot.end)
        halves = [replace(half, slot=own) for half, own in zip(halves, slots, strict=True)]
    return halves


def _halves(edited: EditedSentence, word: int, at: int, notify: Notify) -> list[Sentence]:
    old = synthesized_source(edited).utterance
    anchor = [segment.word for segment in old.segments].index(word)
    before = Utterance(old.text[:at].rstrip(), old.words[:word])
    after = Utterance(old.text[at:], tuple(_moved(each, -at) for each in old.words[word:]))
    halves = []
    for utterance, first, is_second in ((before, 0, False), (after, anchor - 1, True)):
        last = replace(utterance.words[-1], ending=utterance.words[-1].ending or Ending.UNFINISHED)
        utterance = replace(utterance, words=(*utterance.words[:-1], last))
        new = np.arange(len(utterance.segments))
        is_pause = np.array([segment.word < 0 for segment in old.segments])
        same = is_pause[new + first] == [segment.word < 0 for segment in utterance.segments]
        same[0] &= not is_second
        marks = tuple(m for m in edited.sentence.marks if (m.anchor >= anchor) == is_second)
        own = EditedSentence(replace(edited.sentence, marks=marks))
        pairs = np.column_stack([new + first, new])[same]
        halves.append(saying(own, utterance, notify, pairs).sentence)
    return halves


def joined(first: Sentence, second: Sentence) -> Sentence:
    """Join two recorded sentences, or two typed ones. The first's closing pause stays."""
    slot = first.slot and Span(
        first.slot.start, max(first.slot.end, (second.slot or first.slot).end)
    )
    names = {**first.versions, **second.versions}
    if first.source.recordings and second.source.recordings:
        return joined_clips(first, second, replace(first, slot=slot, versions=names))
    a, b = first.source.synthesized, second.source.synthesized
    if not (a and b and a.voice.folder == b.voice.folder):
        raise EntonaError("Only recorded sentences, or typed ones in one voice, can be joined.")
    text = f"{a.text} {b.text}"
    if len(text) > LONGEST_SENTENCE:
        raise EntonaError(
            "A sentence may have {longest_sentence:,} characters.",
            longest_sentence=LONGEST_SENTENCE,
        )
    words = a.utterance.words + tuple(_moved(word, len(a.text) + 1) for word in b.utterance.words)
    units = a.units[:-1] + b.units[1:]
    source = replace(a, utterance=Utterance(text, words), units=units, bans=a.bans | b.bans)
    seam = len(a.utterance.segments) - 1
    edits = _joined_edits(first.edits, second.edits, seam)
    versions = {
        name: _joined_edits(
            first.versions.get(name, first.edits), second.versions.get(name, second.edits), seam
        )
        for name in names
    }
    marks = first.marks + tuple(m._replace(anchor=m.anchor + seam) for m in second.marks)
    return replace(first, source=source, edits=edits, slot=slot, marks=marks, versions=versions)


def _joined_edits(one: Edits, other: Edits, seam: int) -> Edits:
    return Edits(
        {track: _chained(one.contour(track), other.contour(track), seam) for track in Track},
        _timed(one.timing, other.timing, seam),
    )


def _moved(word: Word, characters: int) -> Word:
    return replace(word, span=(word.span[0] + characters, word.span[1] + characters))


def _chained(one: Contour, other: Contour, seam: int) -> Contour:
    """Concatenate two contours. `seam` is the anchor at which the pause between them begins."""
    if not (one or other):
        return one
    one, other = one.with_points([seam]), other.with_points([1])
    early, late = one.places <= seam, other.places >= 1
    places = np.r_[one.places[early], other.places[late] + seam]
    return Contour(places, np.r_[one.terms[early], other.terms[late]])


def _timed(one: Timing, other: Timing, seam: int) -> Timing:
    late = other.stretches[other.stretches[:, 1] > 1]
    late[:, :2] = late[:, :2].clip(1) + seam
    pauses = other.pauses[other.pauses[:, 0] > 1] + (seam, 0)
    return Timing(np.r_[one.stretches, late], np.r_[one.pauses, pauses])


def search_pattern(wanted: str, *, match_case: bool, whole_words: bool) -> re.Pattern[str]:
    if not wanted.strip():
        raise EntonaError("Type the text to find.")
    pattern = rf"(?<!\w){re.escape(wanted)}(?!\w)" if whole_words else re.escape(wanted)
    return re.compile(pattern, 0 if match_case else re.I)


def reworded(
    document: Document,
    pattern: re.Pattern[str],
    new: str,
    notify: Notify,
    progress: Progress = ignore,
) -> Document:
    """Replace `pattern` in every typed sentence. Return the same document if nothing matches."""
    sentences: list[Sentence] = []
    for sentence in with_progress(document.sentences, progress):
        source, text = sentence.source, pattern.sub(lambda _: new, sentence.source.text)
        if source.voice is None or text == source.text:
            sentences.append(sentence)
        elif not can_say(text, source.voice.language):
            raise EntonaError(
                "That would leave nothing of “{text}”; delete it.", text=shorten(source.text)
            )
        elif is_pending(source):
            sentences.append(replace(sentence, source=replace(source, text=text, notify=notify)))
        else:
            sentences += [
                edited.sentence for edited in retype(EditedSentence(sentence), text, notify)
            ]
    return (
        document if tuple(sentences) == document.sentences else document.with_sentences(sentences)
    )
