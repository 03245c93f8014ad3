"""Finding the voiced phones that are so unlike others of their kind that a voice omits them.

As in Formiga and others (2010), each phone is clustered on its duration, pitch, energy and three
formants, and what lies outside its cluster is left out.
"""

import itertools
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from engine.corpus.measures import COLUMNS, MeasuredPhones
from engine.corpus.restorations import Restorations
from engine.speech.arrays import Floats, Ints
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span
from engine.text.language import Language

_FEWEST_JUDGED = 20  # fewer of a phone do not tell what is usual
_CLUSTER_SIZE, _MOST_CLUSTERS = 100, 4
_ROUNDS = 10
_FARTHEST = 4.5  # deviations from the cluster's centre, over all six measures
_MOST_PRUNED = 0.1  # of a phone
_FEWEST_OF_DIPHONE = 3
_LEAST_SPREAD = np.array([0.1, 0.5, 1.0, 0.03, 0.03, 0.02])  # smaller differences are not heard
EXTREMES = (
    ("short", "long"),
    ("low in pitch", "high in pitch"),
    ("quiet", "loud"),
    *((f"low in {formant}", f"high in {formant}") for formant in COLUMNS[3:]),
)


class Outlier(NamedTuple):
    """An unusual phone, at `index` in recording `file`. A voice omits it unless `restored`.

    `distance` is from its cluster, in deviations, and `reason` names what is most unusual.
    """

    file: str
    index: int  # type: ignore[assignment]
    span: Span
    phone: str
    distance: float
    reason: str
    restored: bool


def outliers(
    recordings: Mapping[str, MeasuredPhones], language: Language, restorations: Restorations
) -> list[Outlier]:
    """Return the outliers among one speaker's recordings, keyed by name, the furthest first."""
    if not recordings:
        return []
    names = sorted(recordings)
    measured = [recordings[name] for name in names]
    symbols = [phone.symbol for each in measured for phone in each.phones]
    starts = np.cumsum([0, *(len(each.phones) for each in measured)])
    measures = np.concatenate([each.measures for each in measured])
    kinds = np.array(symbols)
    candidates = [
        found
        for symbol in sorted(language.phones.voiced)
        for found in _outside_clusters(measures, np.flatnonzero(kinds == symbol))
    ]
    found = []
    for distance, row, reason in _sparing_diphones(sorted(candidates, reverse=True), symbols):
        file = int(np.searchsorted(starts, row, "right")) - 1
        index = row - int(starts[file])
        span = Span(*measured[file].edges[index : index + 2].tolist())
        restored = restorations.holds(names[file], symbols[row], span)
        found.append(Outlier(names[file], index, span, symbols[row], distance, reason, restored))
    return found


def outliers_at(found: list[Outlier], place: str) -> list[Outlier]:
    """Return the outliers at a place that is written as FILE or FILE@SECONDS."""
    name, _, time = place.rpartition("@")
    chosen = [each for each in found if _is_named(each.file, place)]
    with suppress(ValueError):
        seconds = float(time.replace(",", "."))
        in_file = (each for each in found if _is_named(each.file, name))
        chosen += [each for each in in_file if each.span.start <= seconds < each.span.end]
    if not chosen:
        raise EntonaError(
            "There is no outlier at “{place}”; `corpus prune` lists them.", place=place
        )
    return chosen


def _is_named(file: str, name: str) -> bool:
    name = name.replace("\\", "/").removeprefix("./")
    return file in (name, name.rpartition(".")[0])


class _Candidate(NamedTuple):
    distance: float
    row: int
    reason: str


def _outside_clusters(measures: Floats, rows: Ints) -> Iterator[_Candidate]:
    if len(rows) < _FEWEST_JUDGED:
        return
    deviations = _cluster_deviations(measures[rows].astype(float))
    distances = np.linalg.norm(deviations, axis=1)
    furthest = np.argsort(-distances, kind="stable")[: int(_MOST_PRUNED * len(rows))]
    for index in furthest[distances[furthest] > _FARTHEST]:
        column = np.abs(deviations[index]).argmax()
        reason = EXTREMES[column][int(deviations[index, column] > 0)]
        yield _Candidate(float(distances[index]), int(rows[index]), reason)


def _cluster_deviations(measures: Floats) -> Floats:
    """Return each measure's deviations from its cluster's centre, or 0 where it is missing."""
    ratios = [0, 3, 4, 5]  # lengths and frequencies are heard by ratio
    measures[:, ratios] = np.log(np.maximum(measures[:, ratios], 1e-3))
    known = np.isfinite(measures)
    usual = [np.median(m[k]) if k.any() else 0 for m, k in zip(measures.T, known.T, strict=True)]
    centred = np.where(known, measures - usual, 0)
    spread = _spread(centred, known)
    # Far points are drawn in, or they would make a cluster of their own and pass for usual.
    points = np.clip(centred / spread, -2, 2)
    count = min(len(points) // _CLUSTER_SIZE + 1, _MOST_CLUSTERS)
    along = np.argsort(points[:, 0] + points[:, 2], kind="stable")  # from reduced to prominent
    first = np.array([points[part].mean(0) for part in np.array_split(along, count)])
    centres, members = _k_means(points, first)
    rest = np.where(known, centred - centres[members] * spread, 0)
    return np.asarray(rest / _spread(rest, known))


def _k_means(points: Floats, centres: Floats) -> tuple[Floats, Ints]:
    """Run Lloyd's algorithm. Importing SciPy's would take a quarter of the time of a rebuild."""
    for _ in range(_ROUNDS):
        members = ((centres**2).sum(1) - 2 * points @ centres.T).argmin(1)
        belongs = members == np.arange(len(centres))[:, None]
        sizes = belongs.sum(1, keepdims=True)
        centres = np.where(sizes, belongs @ points / np.maximum(sizes, 1), centres)
    return centres, members


def _spread(centred: Floats, known: "np.ndarray") -> Floats:
    """Return a standard deviation for each column, estimated so that outliers do not widen it."""
    columns = zip(np.abs(centred).T, known.T, strict=True)
    typical = np.array([np.percentile(c[k], 80) if k.any() else 0 for c, k in columns])
    return np.asarray(np.maximum(typical / 1.28, _LEAST_SPREAD))


def _sparing_diphones(candidates: list[_Candidate], symbols: list[str]) -> Iterator[_Candidate]:
    """Yield the candidates that can be pruned while each of their diphones keeps a few examples."""
    padded = ["", *symbols, ""]
    diphones = list(itertools.pairwise(padded))
    left, broken = Counter(diphones), set[int]()
    for candidate in candidates:
        places = {candidate.row, candidate.row + 1} - broken
        lost = Counter(diphones[place] for place in places)
        if all(left[diphone] - count >= _FEWEST_OF_DIPHONE for diphone, count in lost.items()):
            left.subtract(lost)
            broken |= places
            yield candidate
