"""Groups of similar domains, by independent component analysis of their texts (Alías, 2006)."""

import warnings

import numpy as np
from scipy.sparse import coo_array
from sklearn.decomposition import FastICA, TruncatedSVD
from sklearn.exceptions import ConvergenceWarning
from sklearn.feature_extraction.text import TfidfTransformer

from engine.speech.arrays import Ints
from engine.synthesis.unit_selection.voice.domains.network import terms_in

_MOST_TOPICS = 12


def groups_of(tokens: Ints, texts: Ints, domains: Ints, among: list[int]) -> list[frozenset[int]]:
    """Group the domains that share a main topic, for each number of topics, smallest first."""
    terms, owners = terms_in(tokens, texts)
    columns = np.unique(terms, return_inverse=True)[1]
    chosen = np.flatnonzero(np.isin(domains, among))
    counts = coo_array((np.ones(len(terms)), (owners, columns))).tocsr()[chosen]
    vectors, groups = TfidfTransformer().fit_transform(counts), set()
    for topics in range(2, min(len(among), _MOST_TOPICS + 1)):
        latent = TruncatedSVD(topics, random_state=0).fit_transform(vectors)
        with warnings.catch_warnings(action="ignore", category=ConvergenceWarning):
            ica = FastICA(topics, fun="cube", random_state=0).fit(latent)
        strengths = ica.transform(latent)
        means = np.array([strengths[domains[chosen] == each].mean(0) for each in among])
        main = np.hstack([means, -means]).argmax(1)  # each end of a component is a topic
        groups |= {frozenset(np.array(among)[main == topic].tolist()) for topic in set(main)}
    return sorted((g for g in groups if len(g) > 1), key=lambda g: (len(g), sorted(g)))
