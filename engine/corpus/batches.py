"""Work on each of many short texts, in batches that are worth sending to another core."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import accumulate, groupby

from engine.corpus.workers import Result, run_each
from engine.speech.errors import Progress
from engine.text.language import Language, load_language

_SIZE = 15_000  # characters
_FEW = 10  # batches that take as long as starting the workers


def map_texts(
    function: Callable[[str, Language], Result],
    texts: Sequence[str],
    language: Language,
    progress: Progress,
) -> Iterator[Result]:
    """The results in order."""
    placed = zip(accumulate(map(len, texts)), texts, strict=True)
    groups = groupby(placed, lambda pair: pair[0] // _SIZE)
    batches = [[text for _, text in group] for _, group in groups]
    results = run_each(partial(_batch, function, language.code), batches, few=_FEW)
    for done, batch in enumerate(results, 1):
        progress(done / len(batches))
        yield from batch


def _batch(
    function: Callable[[str, Language], Result], code: str, texts: list[str]
) -> list[Result]:
    language = load_language(code)
    return [function(text, language) for text in texts]
