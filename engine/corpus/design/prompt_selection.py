"""Choosing the sentences to record: at each step, the one that adds most for its length.

It is the greedy selection of the ITP corpus tool (Alías, 2006).
docs/internals/prompts.md has the weights.
"""

import heapq
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from engine.corpus.design.coverage import Kind, Unit, count_units, missing, of_kind, units_in
from engine.corpus.design.prompts import (
    Unfit,
    readable_prompts,
    seconds_to_read,
    sentences_in,
    utterance_of,
)
from engine.corpus.design.takes import read_prompts, take_path, write_prompts
from engine.corpus.layouts.corpus_language import save_language
from engine.corpus.layouts.discovery import read_corpus, survey
from engine.corpus.layouts.status import excluded_files
from engine.formats.files import read_text
from engine.formats.resources import VOICES
from engine.speech.arrays import Floats, Ints
from engine.speech.errors import (
    EntonaError,
    Message,
    Notify,
    Progress,
    ignore,
    joined,
    step_progress,
    with_progress,
)
from engine.speech.utterance import Utterance
from engine.text.language import Language
from engine.text.sentences import MAX_CHARACTERS

USUAL_MINUTES = 30.0  # of speech; about an hour at the microphone
MOST_SENTENCES = 100_000
_WEIGHTS = {Kind.DIPHONE: 4, Kind.STRESS: 1, Kind.POSITION: 2}


class Design(NamedTuple):
    """The chosen prompts and their coverage.

    `wanted` counts the units of all candidates; `before` and `after` count the corpus's units
    without and with the chosen prompts.
    """

    prompts: list[str]
    minutes: float
    offered: int
    unfit: Counter[Unfit]
    wanted: Counter[Unit]
    before: Counter[Unit]
    after: Counter[Unit]

    def report(self) -> list[str]:
        lines: list[str] = [
            Message(
                "Chose {count:,} of {offered:,} sentences: about {minutes:.1f} minutes of speech.",
                count=len(self.prompts),
                offered=self.offered,
                minutes=self.minutes,
            )
        ]
        if self.unfit:
            lines.append(Message("Left out: {reasons}.", reasons=_describe_unfit(self.unfit)))
        for kind in Kind:
            wanted = of_kind(self.wanted, kind)
            old, new = (len(wanted) - len(missing(wanted, c)) for c in (self.before, self.after))
            lines.append(
                Message(
                    "{kind}: {old:,} before and {new:,} after, of the text’s {count:,} "
                    "({share:.1%}).",
                    kind=Message(kind.value),
                    old=old,
                    new=new,
                    count=len(wanted),
                    share=new / len(wanted),
                )
            )
        return lines


def read_sentences(
    paths: Sequence[Path], language: Language, notify: Notify, progress: Progress = ignore
) -> list[str]:
    """Return the sentences of the files or, given none, the bundled voice's English ones."""
    if not paths:
        if language.base != "en":
            raise EntonaError(
                "Entona’s own sentences are in English; give a text in “{code}”.",
                code=language.code,
            )
        return [entry.text for entry in read_corpus(VOICES / "john", notify)]
    sentences: list[str] = []
    for index, path in enumerate(paths):
        if len(text := read_text(path, notify)) > MAX_CHARACTERS:
            raise EntonaError(
                "{path} is over the limit of {max_characters:,} characters; divide it into files.",
                path=path,
                max_characters=MAX_CHARACTERS,
            )
        sentences += sentences_in(text, language, step_progress(progress, index, len(paths)))
        if len(sentences) > MOST_SENTENCES:
            raise EntonaError(
                "With {path} there are over {most_sentences:,} sentences; give less text.",
                path=path,
                most_sentences=MOST_SENTENCES,
            )
    if not sentences:
        raise EntonaError("{path} is empty; give a text to choose sentences from.", path=paths[0])
    return sentences


def recorded_in(folder: Path, notify: Notify) -> list[str]:
    """Return the transcripts of the recordings in a corpus that a voice would use."""
    (entries, skipped), excluded = survey(folder, notify), excluded_files(folder)
    if skipped:
        notify(
            Message(
                "{count:,} of the items in {folder} do not count; `corpus check` says why.",
                count=len(skipped),
                folder=folder,
            )
        )
    return [entry.text for entry in entries if entry.audio not in excluded]


def add_prompts(
    folder: Path,
    texts: Sequence[Path],
    language: Language,
    minutes: float,
    notify: Notify,
    progress: Progress = ignore,
) -> Design:
    """Add prompts to a corpus's list. Listed prompts count as covered even if not yet recorded."""
    listed = read_prompts(folder, notify)
    waiting = [prompt for prompt in listed if not take_path(folder, prompt).exists()]
    known = [*(recorded_in(folder, notify) if folder.exists() else ()), *waiting]
    sentences = read_sentences(texts, language, notify, step_progress(progress, 0, 2))
    found = design(
        sentences, language, known, minutes=minutes, progress=step_progress(progress, 1, 2)
    )
    save_language(folder, language.code)
    write_prompts(folder, dict.fromkeys([*listed, *found.prompts]))
    return found


def design(
    sentences: list[str],
    language: Language,
    recorded: Sequence[str] = (),
    *,
    count: int | None = None,
    minutes: float | None = None,
    progress: Progress = ignore,
) -> Design:
    """Choose prompts, most useful first, until `count` or `minutes` is reached or none is left."""
    if count is None and minutes is None:
        minutes = USUAL_MINUTES
    known = [
        utterance_of(text, language)
        for text in with_progress(recorded, step_progress(progress, 0, 3))
    ]
    offered, unfit = readable_prompts(sentences, language, known, step_progress(progress, 1, 3))
    if not offered:
        raise EntonaError(
            "The text has no sentence to record ({reasons}); give another, with whole "
            "sentences in “{code}”.",
            reasons=_describe_unfit(unfit),
            code=language.code,
        )
    before = count_units(known)
    wanted, units = _number_units(offered, step_progress(progress, 2, 3))
    seconds = [seconds_to_read(each) for each in offered]
    # Common units weigh more, but not so much that the rare ones are never reached.
    weights = np.log1p(list(wanted.values())) * [_WEIGHTS[unit[0]] for unit in wanted]
    held = np.array([before[unit] for unit in wanted])
    costs = seconds if minutes is not None else [1.0] * len(offered)
    chosen, total = [], 0.0
    for index in greedy(units, costs, weights, held):
        chosen.append(offered[index])
        total += seconds[index] / 60
        if len(chosen) == count or (minutes is not None and total >= minutes):
            break
    after = before + count_units(chosen)
    return Design([each.text for each in chosen], total, len(offered), unfit, wanted, before, after)


def greedy(
    sentences: Sequence[Ints], costs: Sequence[float], weights: Floats, held: Ints
) -> Iterator[int]:
    """Yield every sentence's index, most useful first. A sentence is an array of unit numbers.

    The nth example of a unit is worth its weight over n³. So a sentence's worth only ever falls,
    and one whose old worth is below another's present worth need not be looked at again.
    """
    held = held.copy()
    worth = weights / (held + 1.0) ** 3

    def ranked(index: int) -> tuple[float, int]:
        return -float(worth[sentences[index]].sum()) / costs[index], index

    queue = sorted(map(ranked, range(len(sentences))))
    while queue:
        best = ranked(queue[0][1])
        if best != queue[0]:
            heapq.heapreplace(queue, best)
            continue
        _, index = heapq.heappop(queue)
        units = sentences[index]
        held[units] += 1
        worth[units] = weights[units] / (held[units] + 1.0) ** 3
        yield index


def _describe_unfit(unfit: Counter[Unfit]) -> str:
    counts = unfit.most_common()
    return joined((joined([f"{count:,}", Message(why.value)]) for why, count in counts), ", ")


def _number_units(offered: list[Utterance], progress: Progress) -> tuple[Counter[Unit], list[Ints]]:
    """Return the count of every unit, and each sentence's distinct units as indices into it."""
    wanted, numbers, sentences = Counter[Unit](), dict[Unit, int](), []
    for utterance in with_progress(offered, progress):
        wanted.update(units := units_in(utterance))
        sentences.append(np.unique([numbers.setdefault(unit, len(numbers)) for unit in units]))
    return wanted, sentences
