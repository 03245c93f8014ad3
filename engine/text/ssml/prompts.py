"""Flattened SSML divided into sentences, each with its own share of the markup."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from engine.text.language import Language
from engine.text.sentences import LONGEST_SENTENCE, split_sentences
from engine.text.ssml.flatten import READINGS, SPEAKABLE, Effect, FlatDocument, Passage, Point

_LEAD = 0.1  # seconds of a break between two sentences that open the second
_HANDOVER, _AFTER_COMMA = 0.06, 0.24  # seconds between two voices in one sentence


class Gap(NamedTuple):
    """The pause (`seconds`, or None) and the marks that come before the word at `offset`.

    Marks in `before` have their delay since the last word's end. Those `after` are at this word.
    """

    offset: int
    seconds: float | None
    before: list[tuple[str | int, float]]
    after: list[str | int]


@dataclass
class Prompt:
    """One sentence or one recording of a document. An effect may reach beyond its `text`."""

    passage: Passage
    start: int
    text: str
    goes_on: bool = False
    reach: int = 0  # characters until the next one starts
    effects: list[Effect] = field(default_factory=list)
    gaps: list[Gap] = field(default_factory=list)

    @property
    def end(self) -> int:
        return self.start + len(self.text)


def prompts_of(
    flat: FlatDocument,
    language_of: Callable[[Passage], Language | None],
    can_say: Callable[[Prompt], bool],
) -> list[Prompt]:
    """Divide a document into prompts, leaving out those with no language or nothing to say."""
    masked = _masked(flat)
    prompts = [
        prompt
        for passage in flat.passages
        if (language := language_of(passage))
        for prompt in _divided(passage, flat.text, masked, language)
    ]
    _assign_effects(flat, prompts)
    prompts = [prompt for prompt in prompts if prompt.passage.audio or can_say(prompt)]
    for prompt, following in zip(prompts, [*prompts[1:], None], strict=False):
        prompt.reach = (following.start if following else prompt.end) - prompt.start
    if prompts:
        _assign_points(flat, prompts)
    return prompts


def _masked(flat: FlatDocument) -> str:
    """Hide sentence ends inside given readings, and inside text with one duration or contour."""
    text, reached = list(flat.text), 0
    for tag, values, _, start, end in flat.effects:
        if tag in READINGS:
            text[start:end] = "Q" + "q" * (end - start - 1)
        elif {"duration", "contour"} & set(values) and reached <= start:
            inner = start + len(flat.text[start:end].rstrip(" .!?…”’»\"')"))
            if end - start < LONGEST_SENTENCE:
                text[start:inner] = ["," if c in ".!?…" else c for c in text[start:inner]]
                reached = end
    return "".join(text)


def _divided(passage: Passage, text: str, masked: str, language: Language) -> Iterator[Prompt]:
    whole, at = masked[passage.start : passage.end].strip(), passage.start
    is_one = passage.style.is_sentence and len(whole) <= LONGEST_SENTENCE
    parts = [whole] if is_one or passage.audio else split_sentences(whole, language)
    for number, part in enumerate(parts, 1):
        # An accent that a tag separates from its letter is composed with it in the sentence.
        start = max(masked.find(part[:1], at, passage.end), at)
        at = start + len(part) if number < len(parts) else passage.start + len(whole)
        is_cut = passage.goes_on and number == len(parts) and text[at - 1] not in ".!?…"
        yield Prompt(passage, start, text[start:at], is_cut)


def _assign_effects(flat: FlatDocument, prompts: list[Prompt]) -> None:
    starts, ends = [prompt.start for prompt in prompts], [prompt.end for prompt in prompts]
    for effect in flat.effects:
        reached = prompts[bisect_right(ends, effect.start) : bisect_left(starts, effect.end)]
        for prompt in reached if effect.end > effect.start else ():
            start, end = max(effect.start, reached[0].start), min(effect.end, reached[-1].end)
            prompt.effects.append(
                effect._replace(start=start - prompt.start, end=end - prompt.start)
            )


def _assign_points(flat: FlatDocument, prompts: list[Prompt]) -> None:
    ends = [prompt.end for prompt in prompts]
    between: list[list[Point]] = [[] for _ in range(len(prompts) + 1)]
    for offset, points in flat.points.items():
        index = bisect_right(ends, offset)
        if index < len(prompts) and SPEAKABLE.search(flat.text, prompts[index].start, offset):
            prompts[index].gaps.append(_gap(offset - prompts[index].start, points))
        else:
            between[index] += points
    for (earlier, later), points in zip(pairwise([None, *prompts, None]), between, strict=True):
        _, seconds, before, after = gap = _gap(0, points)
        if earlier is None:
            prompts[0].gaps.insert(0, gap)
        elif later is None:
            after_all = [(name, seconds or 0) for name in after]
            earlier.gaps.append(Gap(len(earlier.text), seconds, before + after_all, []))
        else:
            if seconds is None and earlier.goes_on:
                seconds = _AFTER_COMMA if earlier.text[-1] in ",;:" else _HANDOVER
            lead = seconds and (0 if later.passage.audio else min(seconds / 2, _LEAD))
            earlier.gaps.append(
                Gap(len(earlier.text), seconds and seconds - (lead or 0), before, [])
            )
            later.gaps.insert(0, Gap(0, lead, [], after))


def _gap(offset: int, points: list[Point]) -> Gap:
    last = max((i for i, p in enumerate(points) if p.closes or p.seconds is not None), default=-1)
    seconds, before = None, list[tuple[str | int, float]]()
    for name, length, _ in points[: last + 1]:
        if length is not None:
            seconds = (seconds or 0) + length
        elif name != "":
            before.append((name, seconds or 0))
    return Gap(offset, seconds, before, [point.name for point in points[last + 1 :]])
