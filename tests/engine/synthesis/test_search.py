from dataclasses import dataclass
from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.synthesis.unit_selection.costs import Costs
from engine.synthesis.unit_selection.lattice import Constraints, ShortlistSettings, UnitLattice
from engine.synthesis.unit_selection.method import METHOD, PARTS
from engine.synthesis.unit_selection.search import EXACT_SEARCHES, SEARCHES
from engine.synthesis.unit_selection.targets import targets_for
from tests.support import fail


@dataclass
class Table:
    floors: np.ndarray
    joins: np.ndarray

    def steps(self, column, sources):
        return self.all_steps()[column - 1, sources]

    def all_steps(self):
        return self.joins + self.floors[1:, None]


def cost_of(lattice, nodes):
    steps = lattice.all_steps()
    return lattice.floors[0, nodes[0]] + steps[range(len(steps)), nodes[:-1], nodes[1:]].sum()


@st.composite
def tables(draw):
    """With ties, free joins and unusable nodes, and sometimes wider than one block of sources."""
    columns, width = draw(st.sampled_from([(1, 3), (2, 20), (3, 11), (5, 3), (6, 2), (4, 1)]))
    random = np.random.default_rng(draw(st.integers(0, 10**6)))
    floors = random.integers(0, 9, (columns, width)).astype(np.float32)
    floors[:, 1:][random.random((columns, width - 1)) < 0.2] = np.inf
    joins = random.integers(-3, 12, (columns - 1, width, width)).clip(0).astype(np.float32)
    return Table(random.permuted(floors, axis=1), joins)


@given(tables())
def test_exact_searches_agree_with_brute_force_and_the_rest_find_a_path(table):
    columns, width = table.floors.shape
    least = min(cost_of(table, list(path)) for path in product(range(width), repeat=columns))
    for name, search in SEARCHES.items():
        path = search(table)
        assert path.cost == cost_of(table, path.nodes) < np.inf
        assert path.cost == least or name not in EXACT_SEARCHES


@pytest.fixture(scope="module")
def targets(sentence, voice):
    return targets_for(sentence.sentence.source.utterance, voice, fail)


@pytest.mark.parametrize("name", PARTS["total"] + PARTS["normalisation"])
def test_exact_searches_agree_on_real_units(targets, name):
    costs = Costs(targets.part(range(4, 24)), METHOD.using([name]).pricing)
    lattice = UnitLattice.of(costs, ShortlistSettings(phrases=False), Constraints())
    paths = [search(lattice) for search in EXACT_SEARCHES.values()]
    assert [cost_of(lattice, p.nodes) for p in paths] == pytest.approx([paths[0].cost] * 3, 1e-4)


def test_stopping_and_a_bold_heuristic_expand_fewer_nodes(targets):
    lattice = UnitLattice.of(Costs(targets, METHOD.pricing), METHOD.shortlist, Constraints())
    full, stopping, bold = (
        SEARCHES[n](lattice) for n in ("viterbi", "viterbi-stopping", "a-star-3")
    )
    assert bold.expanded < stopping.expanded < full.expanded
    assert full.cost - 1e-3 <= bold.cost < 1.5 * full.cost
