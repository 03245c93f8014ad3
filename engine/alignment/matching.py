"""Judging a search's result: which words and sounds truly match, and whether enough of them do."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from engine.alignment.acoustic_model.phone_graph import IN_GAP, Slot
from engine.alignment.decoding import GAP_FIT, Decoded
from engine.speech.arrays import Bools, Floats, Ints, runs_of
from engine.speech.errors import EntonaError
from engine.speech.phones import PAUSE

_NOT_SILENCE = -6.0  # the fit of silence to a frame that surely holds something else
_LEAST_IN_GAP, _LEAST_IN_PAUSE = 12, 60  # frames of sound that are reported as unmatched
_CLICK, _CLICK_GAP = 7, 25  # frames of sound, and of silence around it
_LONGEST_LULL = 150  # frames of silence within one unmatched stretch

_MUCH_SOUND, _MANY_WORDS = 100, 4  # frames and words that are unmatched in the same place
_WHOLE_SENTENCE = 1.0  # log likelihood that each frame of one gains
_CHANCE_SCALE = 20.0  # log likelihood, for each factor of e in the choice of those

_LEAST_SHARE = 0.5  # of the text or of the sound, which must match unless one passage is sure
_SURE_PASSAGE = 600.0  # log likelihood above a gap's: about one sentence


class TranscriptMismatchError(EntonaError):
    """The text is plainly not that of the sound."""

    def __init__(self, detail: str = "") -> None:
        super().__init__(
            "The transcript does not match the sound{detail}; correct the text.", detail=detail
        )


class _Break(NamedTuple):
    """A place where words were skipped or sound was passed over, or an end of the recording.

    The passage before it ends at the spoken frame `start`, and the next one begins at `stop`.
    """

    start: int
    stop: int
    words: int
    frames: int

    @property
    def may_match_by_chance(self) -> bool:
        return self.words >= _MANY_WORDS and self.frames >= _MUCH_SOUND


def without_chance_matches(decoded: Decoded, sentence_starts: Bools) -> Decoded:
    """Drop the words that fit only moderately near a place where sound and text both differ.

    With many spare words and much spare sound to choose from, a few always match by chance. They
    seldom make up a whole sentence. `sentence_starts` has an item for each word.
    """
    words = decoded.words
    spoken = np.flatnonzero(words >= 0)
    if not len(spoken):
        return decoded
    usual = max(float(np.median(decoded.fits[spoken])), GAP_FIT)
    evidence = decoded.fits[spoken] - (usual + GAP_FIT) / 2
    evidence[_in_whole_sentence(words[spoken], sentence_starts)] += _WHOLE_SENTENCE
    breaks = _without_weak_passages(_breaks(decoded, len(sentence_starts)), evidence)
    dropped = [(each.start, each.stop) for each in breaks]
    for before, after in pairwise(breaks):
        passage = slice(before.stop, after.start)
        said, sure = words[spoken[passage]], evidence[passage]
        if before.may_match_by_chance:
            dropped.append((before.stop, before.stop + _weak_frames(said, sure)))
        if after.may_match_by_chance:
            dropped.append((after.start - _weak_frames(said[::-1], sure[::-1]), after.start))
    slots = list(decoded.slots)
    for start, stop in dropped:
        if start < stop:
            first, last = spoken[[start, stop - 1]].tolist()
            slots[first : last + 1] = [Slot(PAUSE, IN_GAP, 0)] * (last + 1 - first)
    return decoded._replace(slots=slots)


def _in_whole_sentence(words: Ints, sentence_starts: Bools) -> Bools:
    """Return whether each word is in a sentence of several words that was said in full."""
    sentences = np.cumsum(sentence_starts)
    lengths = np.bincount(sentences)
    said = np.bincount(sentences[np.unique(words)], minlength=len(lengths))
    return np.asarray(((said == lengths) & (lengths >= _MANY_WORDS))[sentences[words]])


def _breaks(decoded: Decoded, word_count: int) -> list[_Break]:
    words = decoded.words
    spoken = np.flatnonzero(words >= 0)
    skipped = np.maximum(np.diff(np.r_[-1, words[spoken], word_count]) - 1, 0)
    in_gaps = np.cumsum(np.r_[0, (words == IN_GAP) & (decoded.silence < GAP_FIT)])
    spare = np.diff(in_gaps[np.r_[0, spoken, len(words)]])
    places = np.union1d(np.flatnonzero((skipped > 0) | (spare >= _LEAST_IN_GAP)), [0, len(spoken)])
    return [_Break(i, i, int(skipped[i]), int(spare[i])) for i in places.tolist()]


def _without_weak_passages(breaks: list[_Break], evidence: Floats) -> list[_Break]:
    """Join two breaks if the passage between them matches no better than chance would."""
    sums, kept = np.cumsum(np.r_[0, evidence]), breaks[:1]
    for after in breaks[1:]:
        while kept:
            before = kept[-1]
            frames = before.frames + after.frames
            joined = _Break(before.start, after.stop, before.words + after.words, frames)
            if not joined.may_match_by_chance:
                break
            chance = _CHANCE_SCALE * np.log(joined.words * frames / _MUCH_SOUND)
            if sums[after.start] - sums[before.stop] > chance:
                break
            after = joined
            kept.pop()
        kept.append(after)
    return kept


def _weak_frames(words: Ints, evidence: Floats) -> int:
    """Return how many of the first frames, in whole words, have the lowest sum of evidence."""
    stops = np.r_[0, np.flatnonzero(np.diff(words)) + 1, len(words)]
    return int(stops[np.cumsum(np.r_[0, evidence])[stops].argmin()])


def unmatched_frames(decoded: Decoded, is_loud: Bools) -> Bools:
    """Mark the sound between words: what fell into a gap, and long noise such as applause."""
    words = decoded.words
    in_gap = words == IN_GAP
    sounding = is_loud | (in_gap & (decoded.silence < _NOT_SILENCE))
    unmatched = np.zeros(len(words), bool)
    for first, stop in runs_of(words < 0):
        frames = first + np.flatnonzero(sounding[first:stop])
        # A lone click, such as the late release of a word's last stop, is no part of a stretch.
        frames = np.concatenate(
            [frames[:0], *(g for g in _groups(frames, _CLICK_GAP) if len(g) > _CLICK)]
        )
        for group in _groups(frames, _LONGEST_LULL):
            if len(group) >= (_LEAST_IN_GAP if in_gap[group].any() else _LEAST_IN_PAUSE):
                unmatched[group[0] : group[-1] + 1] = True
    return unmatched


def _groups(frames: Ints, furthest: int) -> list[Ints]:
    return np.split(frames, np.flatnonzero(np.diff(frames) > furthest) + 1)


def check_match(decoded: Decoded, is_unmatched: Bools, word_count: int) -> None:
    """Raise an error unless much of the text, much of the sound or one long passage matches."""
    words = decoded.words
    spoken = words >= 0
    evidence = np.cumsum(np.r_[0, np.where(spoken, decoded.fits - GAP_FIT, 0)])
    if not (
        len(np.unique(words[spoken])) > _LEAST_SHARE * word_count
        or spoken.sum() > _LEAST_SHARE * (spoken | is_unmatched).sum()
        or (np.diff(evidence[runs_of(words != IN_GAP)]) > _SURE_PASSAGE).any()
    ):
        raise TranscriptMismatchError
