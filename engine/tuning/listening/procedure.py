"""The kinds of listening test, and the settings that say what is asked and how."""

from typing import NamedTuple

from engine.speech.errors import EntonaError, shorten

MOST_CHOICES, MOST_PRACTICE = 9, 100
LONGEST_SILENCE = 10.0  # seconds


class Kind(NamedTuple):
    """A kind of listening test, with its usual question and answers."""

    title: str
    question: str
    choices: tuple[str, ...]


KINDS = {
    "mos": Kind(
        "Mean opinion score",
        "How natural does it sound?",
        ("Bad", "Poor", "Fair", "Good", "Excellent"),
    ),
    "ab": Kind("A/B preference", "Which sounds better?", ("A", "B", "No preference")),
    "identify": Kind("Identification", "What did you hear?", ()),
    "ax": Kind("AX discrimination", "Are the two sounds the same?", ("Same", "Different")),
    "abx": Kind("ABX discrimination", "Which is the third sound like?", ("First", "Second")),
}
RATINGS, DISCRIMINATIONS = ("mos", "ab"), ("ax", "abx")


class Design(NamedTuple):
    """What a listening test asks, and how. A rating always has its kind's usual `choices`.

    Each choice has one of `keys`. A trial may be heard again `replays` times, or without limit for
    None. `interval` is the seconds between its sounds, and `pause` those before the first. With
    `early`, answers count from the start of the last sound instead of its end. A discrimination
    test pairs the conditions that are `apart` steps from each other.
    """

    kind: str
    title: str
    question: str = ""
    choices: tuple[str, ...] = ()
    repeats: int = 1
    keys: tuple[str, ...] = ()
    practice: int = 0
    replays: int | None = None
    interval: float = 0.5
    pause: float = 0.5
    early: bool = False
    apart: int = 1

    def completed(self) -> "Design":
        """Return the design with its kind's defaults filled in, or raise if it cannot be run."""
        if self.kind not in KINDS:
            raise EntonaError(
                "There is no test “{kind}”; use {kinds}.",
                kind=shorten(self.kind),
                kinds=", ".join(KINDS),
            )
        self._check_numbers()
        choices, question = self._choices(), self.question.strip() or KINDS[self.kind].question
        return self._replace(question=question, choices=choices, keys=self._keys(len(choices)))

    def _choices(self) -> tuple[str, ...]:
        usual = KINDS[self.kind].choices
        own = tuple(dict.fromkeys(filter(None, map(str.strip, self.choices))))
        choices = usual if self.kind in RATINGS else own or usual
        if self.kind in DISCRIMINATIONS and len(choices) != len(usual):
            raise EntonaError("Give two answers, in the order of {usual}.", usual=",".join(usual))
        if not 2 <= len(choices) <= MOST_CHOICES:
            raise EntonaError(
                "Give from 2 to {most_choices} answers, such as statement,question.",
                most_choices=MOST_CHOICES,
            )
        return choices

    def _keys(self, count: int) -> tuple[str, ...]:
        keys = [key.strip().lower() for key in self.keys if key.strip()]
        keys = keys or [str(number + 1) for number in range(count)]
        are_plain = all(len(key) == 1 and key.isalnum() for key in keys)
        if not (are_plain and len(keys) == len(set(keys)) == count):
            raise EntonaError(
                "Give a different letter or digit for each of the {count} answers, such as f,j.",
                count=count,
            )
        return tuple(keys)

    def _check_numbers(self) -> None:
        if self.repeats < 1:
            raise EntonaError("Each trial must be heard at least once.")
        if not 0 <= self.practice <= MOST_PRACTICE:
            raise EntonaError("Give from 0 to {most} practice trials.", most=MOST_PRACTICE)
        if self.replays is not None and self.replays < 0:
            raise EntonaError("Allow 0 or more replays.")
        if not all(0 <= seconds <= LONGEST_SILENCE for seconds in (self.interval, self.pause)):
            raise EntonaError(
                "Give an interval and a pause from 0 to {longest:g} seconds.",
                longest=LONGEST_SILENCE,
            )
        if self.apart < 1:
            raise EntonaError("The sounds of a pair must be at least 1 step apart.")
