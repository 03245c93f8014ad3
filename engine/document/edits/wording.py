"""Changing what is said: the text, a word's phones, or the voice."""

from dataclasses import replace

import numpy as np

from engine.document.correspondence import groups_of_utterance, matched, matched_segments
from engine.document.edits.reanchor import follow_segments, follow_times
from engine.document.edits.units import unit_spans, units_in
from engine.document.labelling.realign import retranscribe
from engine.document.model import Recorded, Sentence, Typed
from engine.document.sources import synthesize
from engine.document.take import Take, typed
from engine.speech.errors import EntonaError, Notify, ignore
from engine.speech.phones import Phones
from engine.speech.tiers import Span
from engine.speech.utterance import Utterance
from engine.synthesis.phrases import as_recorded
from engine.synthesis.select import select_units
from engine.synthesis.targets import targets_for
from engine.text.language import load_language
from engine.text.normalise import spoken_words
from engine.text.sentences import split_sentences
from engine.text.transcribe import transcribe
from engine.voice.voice import Voice

_MOST_PHONES = 100


def retype(take: Take, text: str, notify: Notify, spoken: str = "en") -> list[Take]:
    """New text, which may be several sentences. Unchanged words keep their edits.

    For a recording it is the transcript, in the language `spoken`.
    """
    source = take.sentence.source
    if isinstance(source, Recorded):
        aligned = retranscribe(source, " ".join(text.split()), load_language(spoken), notify)
        return [follow_times(take, aligned)]
    language = source.voice.language
    parts = [p for p in split_sentences(text, language) if spoken_words(p, language, ignore)]
    voice = source.voice
    utterances = [
        as_recorded(transcribe(p, language, voice.habits, notify), voice) for p in parts or [text]
    ]
    return [_saying(take, _with_old_phones(u, source.utterance), notify) for u in utterances]


def respell(take: Take, word: int, phones: Phones, notify: Notify) -> Take:
    """The word at this index, said with other phones."""
    if len(phones) > _MOST_PHONES:
        raise EntonaError(f"A word may have up to {_MOST_PHONES} phones.")
    utterance = typed(take).utterance
    words = list(utterance.words)
    words[word] = replace(words[word], phones=phones, retyped=True)
    return _saying(take, replace(utterance, words=tuple(words)), notify)


def change_voice(take: Take, voice: Voice, notify: Notify) -> Take:
    """A voice of another language has other phones, so for it the text is read again."""
    old = typed(take)
    if voice.language.code == old.voice.language.code:
        units = select_units(targets_for(old.utterance, voice, notify), kept={})
        return Take(Sentence(Typed(old.utterance, voice, units, old.finish), take.sentence.edits))
    new = synthesize(old.text, voice, notify, old.finish)
    pairs = matched_segments(groups_of_utterance(old.utterance), groups_of_utterance(new.utterance))
    return follow_segments(take, new, pairs)


def word_in(take: Take, span: Span) -> int | None:
    """The index of the typed word that `span` lies in, if it lies in just one."""
    source = take.sentence.source
    if not isinstance(source, Typed):
        return None
    words = {source.utterance.segments[position // 2].word for position in units_in(take, span)}
    return words.pop() if len(words) == 1 and words != {-1} else None


def word_span(take: Take, word: int) -> Span:
    owners = np.repeat([segment.word for segment in typed(take).utterance.segments], 2)
    spans = unit_spans(take)[owners == word]
    return Span(float(spans[0, 0]), float(spans[-1, 1]))


def _with_old_phones(new: Utterance, old: Utterance) -> Utterance:
    words = list(new.words)
    for i, j in matched([w.text.lower() for w in old.words], [w.text.lower() for w in new.words]):
        if old.words[i].retyped:
            words[j] = replace(words[j], phones=old.words[i].phones, retyped=True)
    return replace(new, words=tuple(words))


def _saying(take: Take, utterance: Utterance, notify: Notify) -> Take:
    """A unit stays if it is pinned, or if its neighbours and its place in the phrase do."""
    old = typed(take)
    pairs = matched_segments(groups_of_utterance(old.utterance), groups_of_utterance(utterance))
    targets = targets_for(utterance, old.voice, notify)
    before, after = targets_for(old.utterance, old.voice, ignore).contexts, targets.contexts
    kept = {}
    for i, j in ((2 * a + half, 2 * b + half) for a, b in pairs.tolist() for half in (0, 1)):
        same_phone = before[i]["phone"] == after[j]["phone"]
        if before[i] == after[j] or (same_phone and old.units[i].pinned):
            kept[j] = old.units[i]
    source = replace(old, utterance=utterance, units=select_units(targets, kept, old.bans))
    return follow_segments(take, source, pairs)
