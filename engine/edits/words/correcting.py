"""Correcting the words that a recording's transcript has for a sentence. The sound stays."""

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from difflib import SequenceMatcher
from typing import NamedTuple

import numpy as np

from engine.alignment.word_turns import transcript_of_words, with_corrections
from engine.document.clips import clip_edges, clips_of
from engine.document.model import Document, RecordedSource, Sentence
from engine.document.spelling import WrittenWord, closing_marks, opening_marks
from engine.edits.clips.recordings import with_recordings
from engine.edits.labels.realign_part import reword
from engine.speech.errors import EntonaError, Message, Notify, shorten
from engine.speech.tiers import IntervalTier, Labels, Span
from engine.text.language import Language, load_language

_LONE_MARKS = re.compile(r"\s+([-–—.,;:!?…]+)(?!\S)")


class _Word(NamedTuple):
    """A word of a recording: the index of its `interval` in its speaker's tier."""

    recording: RecordedSource
    speaker: str
    interval: int


def corrected_words(
    document: Document, index: int, text: str, notify: Notify, usual_language: str = "en"
) -> Document:
    """Make `text` the transcript of what is heard in the recorded sentence at this index.

    The labels and transcript of its recordings change, and only changed words are aligned again.
    Return the same document if the text is the same.
    """
    sentence = document.sentences[index]
    words = [word for word in sentence.source.words if word.removed_in is None and word.text]
    if not words:
        raise EntonaError("There are no words here; type them in a words tier, or as a transcript.")
    if not text.strip():
        raise EntonaError("Type the words that are said. To remove their sound, delete them.")
    changes = defaultdict[tuple[RecordedSource, str], dict[int, str]](dict)
    for word, written in zip(words, _rewritten([word.text for word in words], text), strict=True):
        if written != _LONE_MARKS.sub(r"\1", " ".join(word.text.split())):
            recording, speaker, interval = _in_recording(sentence, word)
            changes[recording, speaker][interval] = written
    new: dict[RecordedSource, RecordedSource] = {}
    for (old, speaker), own in changes.items():
        language = load_language(old.language or usual_language)
        new[old] = _corrected(new.get(old, old), speaker, own, language, notify)
    return with_recordings(document, new)


def _rewritten(old: list[str], text: str) -> list[str]:
    """Share out `text` among the old words. One may get several words, or none."""
    owners = [index for index, word in enumerate(old) for _ in word.split()]
    # A lone dash or comma joins the word before it, as only words have labels.
    before, after = " ".join(old).split(), _LONE_MARKS.sub(r"\1", text).split()
    shares: list[list[str]] = [[] for _ in old]
    matcher = SequenceMatcher(None, _compared(before), _compared(after), autojunk=False)
    for _, first, stop, new_first, new_stop in matcher.get_opcodes():
        for offset, token in enumerate(after[new_first:new_stop]):
            shares[owners[max(min(first + offset, stop - 1), 0)]].append(token)
    return [" ".join(share) for share in shares]


def _label(written: str) -> str:
    """Return written words without the punctuation around each."""
    words = (word.strip("–—") for word in written.split())
    bare = (w.removeprefix(opening_marks(w)).removesuffix(closing_marks(w)) for w in words)
    return " ".join(filter(None, (word.rstrip("-") for word in bare)))


def _compared(written: list[str]) -> list[str]:
    return [_label(each).lower() for each in written]


def _in_recording(sentence: Sentence, word: WrittenWord) -> _Word:
    edges = clip_edges(sentence.source)
    number = int(np.searchsorted(edges[1:-1], word.span.middle, "right"))
    clip = clips_of(sentence.source)[number]
    if clip.replacement:
        raise EntonaError(
            "“{word}” is not in the recording; change it with Replace Words.",
            word=shorten(word.text),
        )
    tier = clip.recording.speech.labels.word_tiers[word.speaker]
    time = word.span.middle - edges[number] + clip.span.start
    return _Word(clip.recording, word.speaker, tier.index_at(time))


def _corrected(
    old: RecordedSource,
    speaker: str,
    changes: Mapping[int, str],
    language: Language,
    notify: Notify,
) -> RecordedSource:
    """Give a speaker's word intervals new written forms, in the labels and in the transcript."""
    labels = old.speech.labels
    tier, spellings = labels.word_tiers[speaker], old.spellings[speaker]
    names = {i: _label(text) for i, text in changes.items() if _label(text) != _label(spellings[i])}
    if _relabelled(tier, names).pauses.all():
        raise EntonaError("Type the words that are said. To remove their sound, delete them.")
    other_words = sorted(i for i in names if names[i].lower() != _label(spellings[i]).lower())
    locks = old.locks
    for i in other_words:
        locks = locks.without_inside(tier[i].span)
    respelled = {tier[i].span.middle: names[i] for i in names.keys() - other_words}
    new = _with_labels(old.corrected(locks=locks), speaker, respelled)
    for run in _runs(other_words):
        span = Span(tier[max(run[0] - 1, 0)].start, tier[min(run[-1] + 1, len(tier) - 1)].end)
        texts = {tier[i].span.middle: names[i] for i in run}
        try:
            new = reword(new, speaker, span, texts, language, notify)
        except EntonaError:
            new = _with_labels(new, speaker, texts)
            notify(
                Message(
                    "The words at {time:.1f} s were corrected, but could not be aligned again.",
                    time=tier[run[0]].start,
                )
            )
    written = {
        name: replace(own, labels=tuple(old.spellings[name]))
        for name, own in labels.word_tiers.items()
    }
    before = Labels(labels.span, tuple(written.values()))
    written[speaker] = _relabelled(written[speaker], changes)
    after = Labels(labels.span, tuple(written.values()))
    transcript = with_corrections(old.transcript or transcript_of_words(before), before, after)
    return replace(new, text=transcript.text, transcript=transcript)


def _relabelled(tier: IntervalTier, labels: Mapping[int, str]) -> IntervalTier:
    return replace(tier, labels=tuple(labels.get(i, old) for i, old in enumerate(tier.labels)))


def _with_labels(
    source: RecordedSource, speaker: str, texts: Mapping[float, str]
) -> RecordedSource:
    """Relabel a speaker's words at some times, and leave their phones."""
    tier = source.speech.labels.word_tiers[speaker]
    words = _relabelled(tier, {tier.index_at(time): text for time, text in texts.items()})
    return source.corrected(tiers=[words if each is tier else each for each in source.tiers])


def _runs(indices: list[int]) -> list[list[int]]:
    """Group rising indices so that no two groups share a neighbour."""
    breaks = np.flatnonzero(np.diff(indices) > 2) + 1
    return [run.tolist() for run in np.split(np.array(indices, int), breaks) if len(run)]
