"""Synthesizing a sentence of SSML, with its markup turned into ordinary edits."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.document.model import NamedMark, Sentence, Source, SynthesizedSource
from engine.edits.prosody import pacing, shaping
from engine.script.intoning import Scoped, intoned
from engine.script.synthesis_options import SynthesisOptions
from engine.speech.alphabets import alphabet_of
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span
from engine.speech.utterance import Ending, Utterance
from engine.synthesis.unit_selection.phrases import as_recorded
from engine.text.ssml.flatten import READINGS
from engine.text.ssml.prompts import Gap, Prompt
from engine.text.ssml.readings import words_for
from engine.text.transcribe import transcribe

_SILENCE = -60.0  # dB
_EMPHASIS_RATE = 0.87  # per level of emphasis


def performed(prompt: Prompt, speaker: SynthesisOptions) -> Sentence:
    has_marks = any(gap.seconds is not None or gap.before or gap.after for gap in prompt.gaps)
    if not (prompt.effects or has_marks or prompt.goes_on):
        return Sentence(speaker.say(prompt.text), id=prompt.passage.style.id)
    source = speaker.utter(_utterance(prompt, speaker))
    places = [_gap_anchors(source.utterance, gap) for gap in prompt.gaps]
    marks = tuple(_marks(prompt.gaps, places))
    edited = EditedSentence(Sentence(source, id=prompt.passage.style.id, marks=marks))
    scopes = list(_scopes(prompt, source))
    breaks = {a: gap.seconds for gap, (a, b) in zip(prompt.gaps, places, strict=True) if b > a}
    fixed = {segment: seconds for segment, seconds in breaks.items() if seconds is not None}
    edited = intoned(_paced(edited, scopes, fixed), scopes)
    for segment in fixed:  # silence what rings on from the words, which would shorten a break
        start, end = edited.speech.times_at([segment, segment + 1])
        span = Span(
            float(edited.time_map.to_result(start, "left")), float(edited.time_map.to_result(end))
        )
        edited = shaping.shift(edited, span, Track.ENERGY, _SILENCE)
    return edited.sentence


def played(prompt: Prompt, source: Source) -> Sentence:
    """Return a sentence for an SSML recording, with its breaks, marks and volume."""
    count, (opening, closing) = len(source.speech.segments), prompt.gaps
    marks = [NamedMark(name, 0, delay) for name, delay in opening.before]
    marks += [NamedMark(name, 0, opening.seconds or 0) for name in opening.after]
    marks += [NamedMark(name, count, delay) for name, delay in closing.before]
    edited = EditedSentence(Sentence(source, id=prompt.passage.style.id, marks=tuple(marks)))
    volumes = [
        e._replace(values={"volume": e.values["volume"]})
        for e in prompt.effects
        if "volume" in e.values
    ]
    edited = intoned(edited, [Scoped(effect, range(count), 0, 1) for effect in volumes])
    for time, gap in ((edited.span.end, closing), (0, opening)):
        edited = pacing.insert_pause(edited, time, gap.seconds) if gap.seconds else edited
    return edited.sentence


def _utterance(prompt: Prompt, speaker: SynthesisOptions) -> Utterance:
    voice, text, notify = speaker.voice, prompt.text, speaker.notify
    readings = (effect for effect in prompt.effects if effect.tag in READINGS)
    given = [word for each in readings for word in words_for(each, text, voice.language, notify)]
    utterance = transcribe(text, voice.language, voice.preferences, notify, given)
    words = list((utterance if given else as_recorded(utterance, voice, speaker.domain)).words)
    for gap in prompt.gaps:
        if gap.seconds is not None and 0 < (after := _word_at(utterance, gap)) < len(words):
            ending = words[after - 1].ending or Ending.UNFINISHED
            is_removed = not gap.seconds and ending is Ending.UNFINISHED
            words[after - 1] = replace(
                words[after - 1], ending=Ending.NONE if is_removed else ending
            )
    if prompt.goes_on:
        words[-1] = replace(words[-1], ending=Ending.UNFINISHED)
    return replace(utterance, words=tuple(words))


def _word_at(utterance: Utterance, gap: Gap) -> int:
    return sum(word.span[1] <= gap.offset for word in utterance.words)


def _gap_anchors(utterance: Utterance, gap: Gap) -> tuple[int, int]:
    """Return the anchors at which the word before the gap ends, and the word after it begins."""
    after, owners = _word_at(utterance, gap), [segment.word for segment in utterance.segments]
    start = owners.index(after) if after < len(utterance.words) else len(owners)
    return start - (owners[start - 1] < 0), start


def _marks(gaps: list[Gap], places: list[tuple[int, int]]) -> Iterator[NamedMark]:
    for gap, (end, start) in zip(gaps, places, strict=True):
        yield from (NamedMark(name, end, delay) for name, delay in gap.before)
        yield from (NamedMark(name, start) for name in gap.after)


def _scopes(prompt: Prompt, source: SynthesizedSource) -> Iterator[Scoped]:
    """Yield each effect's scope, with the pause on any side where it crosses into a neighbour."""
    words, length = source.utterance.words, len(prompt.text)
    owners = np.array([segment.word for segment in source.utterance.segments])
    for effect in prompt.effects:
        start, end = effect.start, effect.end
        inside = [i for i, word in enumerate(words) if word.span[0] < end and start < word.span[1]]
        if inside and effect.tag not in READINGS:
            own = np.flatnonzero(np.isin(owners, inside))
            segments = range(
                0 if start < 0 else own[0], len(owners) if end > length else own[-1] + 1
            )
            shares = np.clip((np.array([0, prompt.reach]) - start) / (end - start), 0, 1).tolist()
            yield Scoped(effect, segments, *shares)


def _paced(
    edited: EditedSentence, scopes: list[Scoped], breaks: dict[int, float]
) -> EditedSentence:
    """Apply rates, breaks and durations. Breaks, then inner durations, win over outer ones."""
    segments = edited.segments
    old, rates = np.diff(segments.edges), np.ones(len(segments))
    for (tag, values, *_), inside, _, _ in scopes:
        if tag == "emphasis":
            rates[inside] *= _EMPHASIS_RATE ** values.get("level", 1)
        elif "duration" not in values and (rate := values.get("rate", values.get("speed"))):
            rates[inside] = rate
    lengths, free = old / rates.clip(0.1, 4), np.ones(len(old), bool)
    lengths[list(breaks)], free[list(breaks)] = list(breaks.values()), False
    for effect, inside, first, last in reversed(scopes):
        if "duration" in effect.values and (yielding := [i for i in inside if free[i]]):
            held = lengths[inside].sum() - lengths[yielding].sum()
            room = effect.values["duration"] * (last - first) - held
            if not 0.1 <= room / old[yielding].sum() <= 10:
                raise EntonaError(
                    "{place}: the words take {needed:.1f} s, and cannot be said in {room:.2g} s; "
                    "change the duration.",
                    place=effect.place,
                    needed=old[yielding].sum(),
                    room=max(room, 0),
                )
            manners = [alphabet_of(segments).manner(segments.labels[i]) for i in yielding]
            lengths[yielding], free[inside] = (
                pacing.distribute_duration(old[yielding], manners, room),
                False,
            )
    if np.array_equal(lengths, old):
        return edited
    return pacing.resize(edited, segments.edges, lengths, segments.pauses)
