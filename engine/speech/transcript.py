"""A transcript: what was said, turn by turn, with whatever is known of who said it and when."""

from dataclasses import dataclass
from typing import NamedTuple


class Turn(NamedTuple):
    """One line, cue or utterance of a transcript.

    `text` holds the words, and any notes in [], (), <> or {}. `start` and `end` are rough times
    in seconds. `line` is the line of the transcript's file on which the turn begins, or 0 if it
    has none.
    """

    text: str
    speaker: str = ""
    start: float | None = None
    end: float | None = None
    line: int = 0


@dataclass(frozen=True)
class Transcript:
    """A transcript's turns, in order of their start, and its `language` code if it names one."""

    turns: tuple[Turn, ...] = ()
    language: str = ""

    def __bool__(self) -> bool:
        return bool(self.turns)

    @property
    def text(self) -> str:
        """All the turns on one line, without speakers or times."""
        return " ".join(" ".join(turn.text for turn in self.turns).split())

    @property
    def speakers(self) -> tuple[str, ...]:
        """The speakers in order of appearance; "" stands for turns that name none."""
        return tuple(dict.fromkeys(turn.speaker for turn in self.turns))
