"""Changing what is said: the text, a word's phones, or the voice."""

import re
from dataclasses import replace
from itertools import groupby

import numpy as np

from engine.document.correspondence import groups_of_utterance, matched, matched_segments
from engine.document.edited_sentence import EditedSentence, synthesized_source
from engine.document.model import NamedMark, SynthesizedSource
from engine.document.sources import synthesize, utter
from engine.edits.reanchor import follow_segments
from engine.edits.units.units import unit_spans, units_in
from engine.speech.arrays import Ints
from engine.speech.errors import EntonaError, Notify, ignore
from engine.speech.phones import MOST_PHONES, Phones
from engine.speech.tiers import Span
from engine.speech.utterance import Utterance, Word
from engine.synthesis.unit_selection.phrases import as_recorded
from engine.synthesis.unit_selection.select import select_units
from engine.synthesis.unit_selection.targets import targets_for
from engine.synthesis.unit_selection.voice.voice import UnitVoice
from engine.text.normalise import spoken_words
from engine.text.sentences import split_sentences
from engine.text.transcribe import transcribe


def retype(edited: EditedSentence, text: str, notify: Notify) -> list[EditedSentence]:
    """Change typed text, which may become several sentences. Unchanged words keep their edits."""
    source = synthesized_source(edited)
    language = source.voice.language
    parts = [p for p in split_sentences(text, language) if spoken_words(p, language, ignore)]
    if split_sentences(source.text, language)[1:]:  # it was joined, or is a subtitle
        parts = [" ".join(parts)] if parts else []
    utterances = [_read_again(part, source, notify) for part in parts or [text]]
    sentences = [edited] * len(utterances)
    if len(sentences) > 1:
        sentences = _sharing_marks(edited, utterances)
    return [saying(each, new, notify) for each, new in zip(sentences, utterances, strict=True)]


def respell(edited: EditedSentence, word: int, phones: Phones, notify: Notify) -> EditedSentence:
    """Pronounce the word at this index with other phones."""
    if len(phones) > MOST_PHONES:
        raise EntonaError("A word may have up to {most_phones} phones.", most_phones=MOST_PHONES)
    utterance = synthesized_source(edited).utterance
    words = list(utterance.words)
    words[word] = replace(words[word], phones=phones, retyped=True)
    return saying(edited, replace(utterance, words=tuple(words)), notify)


def change_voice(edited: EditedSentence, voice: UnitVoice, notify: Notify) -> EditedSentence:
    """Speak the sentence with `voice`. For another language, the text is transcribed again."""
    old = synthesized_source(edited)
    if voice.language.code == old.voice.language.code:
        return EditedSentence(
            replace(edited.sentence, source=utter(old.utterance, voice, notify, old.join_options))
        )
    new = synthesize(old.text, voice, notify, old.join_options)
    pairs = matched_segments(groups_of_utterance(old.utterance), groups_of_utterance(new.utterance))
    return follow_segments(edited, new, pairs)


def word_in(edited: EditedSentence, span: Span) -> int | None:
    """Return the index of the typed word that `span` lies in, if it lies in just one."""
    if (source := edited.sentence.source.synthesized) is None:
        return None
    words = {source.utterance.segments[position // 2].word for position in units_in(edited, span)}
    return words.pop() if len(words) == 1 and words != {-1} else None


def word_span(edited: EditedSentence, word: int) -> Span:
    owners = np.repeat(
        [segment.word for segment in synthesized_source(edited).utterance.segments], 2
    )
    spans = unit_spans(edited)[owners == word]
    return Span(float(spans[0, 0]), float(spans[-1, 1]))


def _read_again(text: str, old: SynthesizedSource, notify: Notify) -> Utterance:
    """Transcribe new text. Words given a special reading, as by SSML's `sub`, keep it."""
    voice, given = old.voice, list[Word]()
    for span, group in groupby(old.utterance.words, lambda word: word.span):
        words, written = list(group), old.text[slice(*span)]
        if all(word.retyped for word in words) and not is_plain(words, written):
            pattern = re.compile(rf"(?<!\w){re.escape(written)}(?!\w)")
            if found := pattern.search(text, given[-1].span[1] if given else 0):
                given += [replace(word, span=found.span()) for word in words]
    new = transcribe(text, voice.language, voice.preferences, notify, given)
    return _with_old_phones(new if given else as_recorded(new, voice), old.utterance)


def is_plain(words: list[Word], written: str) -> bool:
    return len(words) == len(written.split()) == 1 and words[0].text.lower() == written.lower()


def _sharing_marks(edited: EditedSentence, parts: list[Utterance]) -> list[EditedSentence]:
    """Return a copy of the sentence for each part, with the marks of the words in that part."""
    old = synthesized_source(edited).utterance
    homes = [number for number, part in enumerate(parts) for _ in part.words]
    new_words = [word.text.lower() for part in parts for word in part.words]
    pairs = np.array([(0, 0), *matched([w.text.lower() for w in old.words], new_words)])
    words = np.maximum.accumulate([segment.word for segment in old.segments]).clip(0)
    marks: list[list[NamedMark]] = [[] for _ in parts]
    for mark in edited.sentence.marks:
        word = words.take(int(mark.anchor), mode="clip")
        marks[homes[pairs[pairs[:, 0].searchsorted(word, "right") - 1, 1]]].append(mark)
    return [EditedSentence(replace(edited.sentence, marks=tuple(each))) for each in marks]


def _with_old_phones(new: Utterance, old: Utterance) -> Utterance:
    words = list(new.words)
    for i, j in matched([w.text.lower() for w in old.words], [w.text.lower() for w in new.words]):
        if old.words[i].retyped:
            words[j] = replace(words[j], phones=old.words[i].phones, retyped=True)
    return replace(new, words=tuple(words))


def saying(
    edited: EditedSentence, utterance: Utterance, notify: Notify, pairs: Ints | None = None
) -> EditedSentence:
    """Make the sentence say `utterance`, keeping its edits and as many units as possible.

    A unit stays if its context is unchanged, or if it is pinned and its phone is. `pairs` has the
    old and new index of each segment that remains, if those are known.
    """
    old = synthesized_source(edited)
    if pairs is None:
        pairs = matched_segments(*map(groups_of_utterance, (old.utterance, utterance)))
    targets = targets_for(utterance, old.voice, notify, old.domain)
    before, after = targets_for(old.utterance, old.voice, ignore).contexts, targets.contexts
    kept = {}
    for i, j in ((2 * a + half, 2 * b + half) for a, b in pairs.tolist() for half in (0, 1)):
        same_phone = before[i]["phone"] == after[j]["phone"]
        if before[i] == after[j] or (same_phone and old.units[i].pinned):
            kept[j] = old.units[i]
    source = replace(old, utterance=utterance, units=select_units(targets, kept, old.bans))
    return follow_segments(edited, source, pairs)
