"""Listeners' answers to a test, stored in one file for each time that it is taken."""

import random
import secrets
from collections import Counter
from itertools import chain, cycle, islice, repeat
from pathlib import Path
from typing import NamedTuple

from msgspec import Struct

from engine.formats.cache import digest
from engine.formats.files import explain_damage
from engine.formats.json_files import JsonFormat
from engine.formats.schemas import Number, Whole
from engine.speech.errors import EntonaError, Message
from engine.tuning.listening.design import ListeningTest, Trial


class ResponseTiming(NamedTuple):
    """The seconds to an answer from the start and the end of the last sound, as first played."""

    from_start: Number
    from_end: Number
    replays: Whole


class StoredResponses(Struct):
    test: str
    id: str
    listener: str
    replies: tuple[tuple[Trial, int], ...]
    timings: tuple[ResponseTiming | None, ...] = ()  # one for each reply


_FORMAT = JsonFormat("listening-results", 1, StoredResponses)


class Reply(NamedTuple):
    """The answer to one trial, with its `sounds` in the order in which they were offered."""

    sounds: Trial
    choice: int
    timing: ResponseTiming | None = None


class ListenerResponses(NamedTuple):
    """The answers that one listener gave in one pass through a test."""

    id: str
    listener: str
    replies: tuple[Reply, ...] = ()

    def with_reply(self, reply: Reply) -> "ListenerResponses":
        return self._replace(replies=(*self.replies, reply))

    def heard(self, test: ListeningTest) -> Counter[Trial]:
        """Count the trials that were answered. The sides of an A/B trial make no difference."""
        trials = (reply.sounds for reply in self.replies)
        return Counter(tuple(sorted(each)) if test.design.kind == "ab" else each for each in trials)


def responses_for(test: ListeningTest, listener: str) -> ListenerResponses:
    """Return the responses that this listener left unfinished, or else new, empty ones."""
    unfinished = (
        each
        for each in all_responses(test)
        if each.listener == listener and trials_left(test, each)
    )
    return next(unfinished, ListenerResponses(secrets.token_hex(8), listener))


def trials_left(test: ListeningTest, responses: ListenerResponses) -> list[Trial]:
    """Return the unanswered trials, each block in a random order of its own."""
    left: list[Trial] = []
    answered = responses.heard(test)
    for block in map(Counter, test.blocks):
        unanswered = list((block - answered).elements())
        answered -= block
        left += random.sample(unanswered, len(unanswered))
    return [tuple(random.sample(each, 2)) for each in left] if test.design.kind == "ab" else left


def practice_trials(test: ListeningTest) -> list[Trial]:
    """Return the trials that a new listener has first, whose answers are not kept."""
    pool = random.sample(test.blocks[0], len(test.blocks[0]))
    return list(islice(cycle(pool), test.design.practice))


def all_responses(test: ListeningTest) -> list[ListenerResponses]:
    """Read all the listeners' responses, counting each once even if its file was copied."""
    found = [_read(test, path) for path in sorted((test.folder / "results").glob("[!.]*.json"))]
    return list({each.id: each for each in sorted(found, key=lambda s: len(s.replies))}.values())


def save_responses(test: ListeningTest, responses: ListenerResponses) -> None:
    path = test.folder / "results" / f"{digest(responses.id)}.json"
    replies = tuple((reply.sounds, reply.choice) for reply in responses.replies)
    timings = tuple(reply.timing for reply in responses.replies)
    stored = StoredResponses(test.id, responses.id, responses.listener, replies, timings)
    _FORMAT.write(path, stored)


def import_results(test: ListeningTest, path: Path) -> int:
    """Import a file of responses, and return the number of answers that were new."""
    responses = _read(test, path)
    known = sum(len(each.replies) for each in all_responses(test) if each.id == responses.id)
    if len(responses.replies) > known:
        save_responses(test, responses)
    return max(len(responses.replies) - known, 0)


def _read(test: ListeningTest, path: Path) -> ListenerResponses:
    stored = _FORMAT.read(path)
    with explain_damage(path):
        if stored.test != test.id:
            raise EntonaError(
                "{path} holds the results of another test, not of {folder}.",
                path=path,
                folder=test.folder,
            )
        timings = chain(stored.timings, repeat(None))
        replies = tuple(Reply(*row, next(timings)) for row in stored.replies)
        responses = ListenerResponses(stored.id, stored.listener, replies)
        choices = range(len(test.design.choices))
        unasked = responses.heard(test) - Counter(test.trials)
        if unasked or any(r.choice not in choices for r in replies):
            raise ValueError(Message("it has an answer that the test does not ask for"))
        return responses
