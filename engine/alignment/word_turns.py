"""From aligned words back to a transcript, with its speakers, times and punctuation."""

import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import islice, takewhile
from math import inf
from operator import eq
from typing import NamedTuple

from engine.speech.tiers import Interval, Labels
from engine.speech.transcript import Transcript, Turn

_TURN_PAUSE = 1.5  # seconds of a speaker's silence after which a new turn begins
_LOOKAHEAD = 2000  # characters of the text in which a word is looked for
_SENTENCE_END = re.compile(r"[.?!…。？！]\W*$")
_MOST_TRIES = 100  # occurrences of a word
_OPENING, _CLOSING = '¿¡“«"', '.,;:?!…”»"。、？！-'
_LETTER = re.compile(r"\w")


def words_in_order(labels: Labels) -> list[tuple[Interval, str]]:
    """Return every word and note with its speaker, in the order in which they begin."""
    tiers = labels.word_tiers.items()
    return sorted((word, speaker) for speaker, tier in tiers for word in tier.spoken())


def punctuated(words: Sequence[str], text: str) -> Iterator[str]:
    """Yield each word with the punctuation that it has in `text`, which has the same order."""
    for word, place in zip(words, _places(words, text), strict=True):
        yield text[place.opening : place.closing] if place.start < place.stop else word


class _WordOffsets(NamedTuple):
    """A word's character offsets in a text. They are all equal if the text lacks the word.

    `start` and `stop` bound the word itself; `opening` and `closing` include its punctuation.
    """

    opening: int
    start: int
    stop: int
    closing: int


def _places(words: Sequence[str], text: str) -> Iterator[_WordOffsets]:
    # Labels often have small letters where the text has capitals.
    at, text, words = 0, _lowered(text), list(map(_lowered, words))
    for word, following in zip(words, [*words[1:], ""], strict=False):
        start = next(_occurrences(word, text, at, at + _LOOKAHEAD), -1)
        if start < 0 or _LETTER.search(text, at, start):
            # Unsaid text comes first, and may have this word too, but hardly the next as well.
            found = islice(_occurrences(word, text, at, len(text)), _MOST_TRIES)
            start = next((i for i in found if _is_next(following, text, i + len(word))), start)
        if start < 0:
            yield _WordOffsets(at, at, at, at)
            continue
        stop, opening = start + len(word), text[max(at, start - 3) : start]
        closing = text[stop : stop + 5]
        at = stop + len(closing) - len(closing.lstrip(_CLOSING))
        yield _WordOffsets(start - len(opening) + len(opening.rstrip(_OPENING)), start, stop, at)


def _lowered(text: str) -> str:
    """Return the text in lower case with every character in its place, which İ would not keep."""
    return text.replace("İ", "I").lower()


def _occurrences(word: str, text: str, start: int, stop: int) -> Iterator[int]:
    while (start := text.find(word, start, stop)) >= 0:
        if _stands_alone(text, start, start + len(word)):
            yield start
        start += 1


def _is_next(word: str, text: str, at: int) -> bool:
    start = text.find(word, at, at + len(word) + 8)
    return start >= 0 and not _LETTER.search(text, at, start)


def _stands_alone(text: str, start: int, stop: int) -> bool:
    return not (text[start - 1 : start].isalnum() or text[stop : stop + 1].isalnum())


def ends_sentence(word: str) -> bool:
    return bool(_SENTENCE_END.search(word))


def transcript_of_words(labels: Labels, text: str = "") -> Transcript:
    """Return a timed turn for each speaker's sentence or stretch, punctuated as `text` is."""
    words = words_in_order(labels)
    turns: list[Turn] = []
    open_turns: dict[str, int] = {}
    spellings = punctuated([word.label for word, _ in words], text)
    for (word, speaker), spelling in zip(words, spellings, strict=True):
        index = open_turns.get(speaker)
        turn = None if index is None else turns[index]
        if index is None or turn is None or _is_over(turn, word, turns[-1]):
            open_turns[speaker] = len(turns)
            turns.append(Turn(spelling, speaker, word.start, word.end))
        else:
            turns[index] = turn._replace(text=f"{turn.text} {spelling}", end=word.end)
    return Transcript(tuple(turns))


def _is_over(turn: Turn, word: Interval, latest: Turn) -> bool:
    """Return whether the speaker's next word begins a turn. Being talked over does not end one."""
    end = turn.end or 0
    gave_way = latest is not turn and end <= (latest.start or 0) and (latest.end or 0) <= word.start
    return gave_way or ends_sentence(turn.text[-10:]) or word.start - end > _TURN_PAUSE


def with_corrections(transcript: Transcript, old: Labels, new: Labels) -> Transcript:
    """Return the transcript with the words that were changed in the labels, and no other change."""
    turns = list(transcript.turns)
    for speaker, tier in new.word_tiers.items():
        before = old.word_tiers.get(speaker)
        if before is tier or (before and before.labels == tier.labels):
            continue
        own = [index for index, turn in enumerate(turns) if turn.speaker == speaker]
        if not before or not own:
            return transcript_of_words(new, transcript.text)
        text = _corrected("\n".join(turns[i].text for i in own), before.spoken(), tier.spoken())
        for index, line in zip(own, text.split("\n"), strict=True):
            turns[index] = turns[index]._replace(text=" ".join(line.split()))
    if not old.word_tiers.keys() <= new.word_tiers.keys():
        return transcript_of_words(new, transcript.text)
    return Transcript(tuple(turn for turn in turns if turn.text), transcript.language)


def _corrected(text: str, old: list[Interval], new: list[Interval]) -> str:
    """Return the text with the new words in place of the old, keeping its line breaks."""
    before, after = ([" ".join(word.label.split()) for word in words] for words in (old, new))
    places = list(_places(before, text))
    same_start = _common_length(before, after)
    same_end = _common_length(before[same_start:][::-1], after[same_start:][::-1])
    removed, added = (words[same_start : len(words) - same_end] for words in (before, after))
    for change, *ends in reversed(SequenceMatcher(None, removed, added).get_opcodes()):
        first, stop, new_first, new_stop = (same_start + end for end in ends)
        words = " ".join(after[new_first:new_stop])
        if change == "insert":
            # New words join the line of whichever neighbour is nearer in time.
            lag = new[new_first].start - old[first - 1].end if first else inf
            lead = old[first].start - new[new_stop - 1].end if first < len(old) else inf
            at = places[first - 1].closing if lag <= lead else places[first].opening
            text = f"{text[:at]} {words} {text[at:]}"
        elif change != "equal":
            for place in reversed(places[first + 1 : stop]):
                text = text[: place.start] + text[place.stop :]
            start, end = places[first].start, places[first].stop
            text = text[:start] + (words if start < end else f" {words} ") + text[end:]
    return re.sub(r" +(?=[.,;?!](?:\s|$))", "", text)


def _common_length(first: Sequence[str], second: Sequence[str]) -> int:
    return sum(1 for _ in takewhile(bool, map(eq, first, second)))


def as_plain_text(transcript: Transcript) -> str:
    """Return a line for each turn, after its speaker's name if it has one."""
    return "\n".join(
        f"{turn.speaker}: {turn.text}" if turn.speaker else turn.text for turn in transcript.turns
    )
