"""From aligned words back to a transcript, with its speakers, times and punctuation."""

import re
from collections.abc import Iterator, Sequence

from engine.speech.tiers import Interval, Labels
from engine.speech.transcript import Transcript, Turn

_TURN_PAUSE = 1.5  # seconds of a speaker's silence after which a new turn begins
_LOOKAHEAD = 2000  # characters of the text in which a word is looked for
_SENTENCE_END = re.compile(r"[.?!…。？！]\W*$")
_OPENING, _CLOSING = re.compile(r"[¿¡“«\"]*$"), re.compile(r"[.,;:?!…”»\"。、？！-]*")


def words_in_order(labels: Labels) -> list[tuple[Interval, str]]:
    """Every word and note with its speaker, in the order in which they begin."""
    tiers = labels.word_tiers.items()
    return sorted((word, speaker) for speaker, tier in tiers for word in tier.spoken())


def punctuated(words: Sequence[str], text: str) -> Iterator[str]:
    """Each word with the punctuation that it has in `text`, where they come in the same order."""
    at = 0
    for word in words:
        start = text.find(word, at, at + _LOOKAHEAD)
        while start >= 0 and not _stands_alone(text, start, start + len(word)):
            start = text.find(word, start + 1, at + _LOOKAHEAD)
        if start < 0:
            yield word
        else:
            opening = _OPENING.search(text, max(at, start - 3), start)
            closing = _CLOSING.match(text, start + len(word))
            assert opening and closing  # noqa: PT018 (both match the empty string)
            at = closing.end()
            yield text[opening.start() : at]


def _stands_alone(text: str, start: int, stop: int) -> bool:
    return not (text[start - 1 : start].isalnum() or text[stop : stop + 1].isalnum())


def ends_sentence(word: str) -> bool:
    return bool(_SENTENCE_END.search(word))


def transcript_of_words(labels: Labels, text: str = "") -> Transcript:
    """A timed turn for each speaker's sentence or stretch of speech, punctuated as `text` is."""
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
    """Whether the speaker's next word begins a new turn. Being talked over does not end one."""
    end = turn.end or 0
    gave_way = latest is not turn and end <= (latest.start or 0) and (latest.end or 0) <= word.start
    return gave_way or ends_sentence(turn.text[-10:]) or word.start - end > _TURN_PAUSE


def as_plain_text(transcript: Transcript) -> str:
    """A line for each turn, after its speaker's name if it has one."""
    return "\n".join(
        f"{turn.speaker}: {turn.text}" if turn.speaker else turn.text for turn in transcript.turns
    )
