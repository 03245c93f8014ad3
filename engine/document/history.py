"""Undo and redo, as a list of immutable states that share their unchanged parts."""

from typing import Generic, NamedTuple, TypeVar

State = TypeVar("State")


class Step(NamedTuple, Generic[State]):
    """One entry of the history: the name of an edit, and the state after it."""

    name: str
    state: State


class History(Generic[State]):
    """An undo history: a list of states, and the position of the current one."""

    def __init__(self, name: str, state: State) -> None:
        self.steps = [Step(name, state)]
        self.position = 0

    @property
    def state(self) -> State:
        return self.steps[self.position].state

    @property
    def can_undo(self) -> bool:
        return self.position > 0

    @property
    def can_redo(self) -> bool:
        return self.position < len(self.steps) - 1

    def push(self, name: str, state: State) -> None:
        self.position += 1
        self.steps[self.position :] = [Step(name, state)]

    def go_to(self, position: int) -> None:
        self.position = max(0, min(position, len(self.steps) - 1))
