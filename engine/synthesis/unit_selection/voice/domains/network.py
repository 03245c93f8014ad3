"""The associative relational network (Alías, 2006): which domain's texts a sentence is most like.

Its nodes are words and marks of punctuation, given as numbers, and its edges join those that
follow each other. Both are *terms*, and a domain is a vector of their weights.
"""

from dataclasses import dataclass

import numpy as np

from engine.speech.arrays import Bools, Floats, Ints

MEASURES = ("cosine", "longest pattern", "cumulative pattern")
_TOKEN_BITS = 17


@dataclass(frozen=True, eq=False)
class Network:
    """A text classifier. `weights` has a row per sorted term and a column per domain."""

    terms: Ints
    rarity: Floats
    weights: Floats
    norms: Floats

    @classmethod
    def of(cls, tokens: Ints, texts: Ints, domains: Ints) -> "Network":
        """Build the network. `texts` gives each token's text, and `domains` each text's domain."""
        found, owners = terms_in(tokens, texts)
        terms, places = np.unique(found, return_inverse=True)
        counts = np.zeros((len(terms), domains.max() + 1))
        np.add.at(counts, (places, domains[owners]), 1)
        totals = counts.sum(1)
        rarity = np.log(1 + len(domains) / totals)
        # TF-IDF, times the domain's share of the term: a small domain has common words too.
        weights = counts * rarity[:, None] * counts / totals[:, None]
        return cls(terms, rarity, weights, np.linalg.norm(weights, axis=0))

    def similarities(
        self, tokens: Ints, measure: str = MEASURES[0], *, reduced: bool = False
    ) -> Floats:
        """Return a text's similarity to each domain. `reduced` uses only the text's own terms."""
        found = terms_in(tokens, np.zeros(len(tokens), int))[0]
        places = self.terms.searchsorted(found).clip(max=len(self.terms) - 1)
        known = self.terms[places] == found
        own, counts = np.unique(places[known], return_counts=True)
        text, domains = counts * self.rarity[own], self.weights[own]
        norms = np.linalg.norm(domains, axis=0) if reduced else self.norms
        cosines = text @ domains / np.maximum(norms * np.linalg.norm(text), 1e-12)
        if measure == MEASURES[0]:
            return np.asarray(cosines)
        edges = (self.weights[places] > 0) & known[:, None]
        return np.asarray(
            cosines * pattern_lengths(edges[len(tokens) :])[MEASURES.index(measure) - 1]
        )


def terms_in(tokens: Ints, texts: Ints) -> tuple[Ints, Ints]:
    """Return the terms, first the nodes and then the edges, and the text that each is in."""
    linked = texts[1:] == texts[:-1]
    edges = (tokens[:-1] + 1) << _TOKEN_BITS | tokens[1:]
    return np.append(tokens, edges[linked]), np.append(texts, texts[1:][linked])


def pattern_lengths(shared: Bools) -> Floats:
    """Return PL and cPL: the longest run, and the total, of a text's edges in each domain.

    Both are shares of the text's edges, which are the rows of `shared`.
    """
    totals = np.cumsum(shared, 0)
    runs: Ints = totals - np.maximum.accumulate(totals * ~shared, 0)
    return np.asarray(np.array([runs.max(0, initial=0), shared.sum(0)]) / max(len(shared), 1))
