"""Judging a search's result: which words and sounds truly match, and whether enough of them do."""

import numpy as np

from engine.alignment.decoding import GAP_FIT, Decoded
from engine.alignment.phone_graph import IN_GAP, Slot
from engine.speech.arrays import Bools, Floats, Ints, runs_of
from engine.speech.errors import EntonaError
from engine.speech.phones import PAUSE

_NOT_SILENCE = -6.0  # the fit of silence to a frame that surely holds something else
_LEAST_IN_GAP, _LEAST_IN_PAUSE = 12, 60  # frames of sound that are reported as unmatched
_LONGEST_LULL = 150  # frames of silence within one unmatched stretch

_MUCH_SOUND, _MANY_WORDS = 100, 4  # frames and words that are unmatched in the same place

_LEAST_SHARE = 0.5  # of the text or of the sound, which must match unless one passage is sure
_SURE_PASSAGE = 1500.0  # log likelihood above a gap's: about 8 s of speech


class TranscriptMismatchError(EntonaError):
    """The text is plainly not that of the sound."""

    def __init__(self, detail: str = "") -> None:
        super().__init__(f"The transcript does not match the sound{detail}; correct the text.")


def without_chance_matches(decoded: Decoded, word_count: int) -> Decoded:
    """Drops the words that fit only moderately beside a place where sound and text both differ.

    With many spare words and much spare sound to choose from, a few always match by chance.
    """
    words = decoded.words
    spoken = np.flatnonzero(words >= 0)
    if not len(spoken):
        return decoded
    usual = max(float(np.median(decoded.fits[spoken])), GAP_FIT)
    evidence = np.where(words >= 0, decoded.fits - (usual + GAP_FIT) / 2, 0)
    skipped = np.diff(np.r_[-1, words[spoken], word_count]) - 1
    in_gaps = np.cumsum(np.r_[0, (words == IN_GAP) & (decoded.silence < GAP_FIT)])
    spare = np.diff(in_gaps[np.r_[0, spoken, len(words)]])
    breaks = np.flatnonzero((skipped >= _MANY_WORDS) & (spare >= _MUCH_SOUND)).tolist()
    slots = list(decoded.slots)
    for before, here, after in zip([0, *breaks], breaks, [*breaks[1:], len(spoken)], strict=False):
        for frames in (spoken[before:here][::-1], spoken[here:after]):
            if count := _weak_frames(words[frames], evidence[frames]):
                first, last = sorted(frames[[0, count - 1]].tolist())
                slots[first : last + 1] = [Slot(PAUSE, IN_GAP, 0)] * (last + 1 - first)
    return decoded._replace(slots=slots)


def _weak_frames(words: Ints, evidence: Floats) -> int:
    """How many of the first frames, in whole words, give the most negative sum of evidence."""
    stops = np.r_[0, np.flatnonzero(np.diff(words)) + 1, len(words)]
    return int(stops[np.cumsum(np.r_[0, evidence])[stops].argmin()])


def unmatched_frames(decoded: Decoded, is_loud: Bools) -> Bools:
    """Marks the sound between words: what fell into a gap, and long noise such as applause."""
    words = decoded.words
    in_gap = words == IN_GAP
    sounding = is_loud | (in_gap & (decoded.silence < _NOT_SILENCE))
    unmatched = np.zeros(len(words), bool)
    for first, stop in runs_of(words < 0):
        frames = first + np.flatnonzero(sounding[first:stop])
        for group in np.split(frames, np.flatnonzero(np.diff(frames) > _LONGEST_LULL) + 1):
            if len(group) >= (_LEAST_IN_GAP if in_gap[group].any() else _LEAST_IN_PAUSE):
                unmatched[group[0] : group[-1] + 1] = True
    return unmatched


def check_match(decoded: Decoded, is_unmatched: Bools, word_count: int) -> None:
    """Raises unless much of the text, much of the sound or one long passage matches."""
    words = decoded.words
    spoken = words >= 0
    evidence = np.cumsum(np.r_[0, np.where(spoken, decoded.fits - GAP_FIT, 0)])
    if not (
        len(np.unique(words[spoken])) > _LEAST_SHARE * word_count
        or spoken.sum() > _LEAST_SHARE * (spoken | is_unmatched).sum()
        or (np.diff(evidence[runs_of(words != IN_GAP)]) > _SURE_PASSAGE).any()
    ):
        raise TranscriptMismatchError
