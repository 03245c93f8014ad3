"""Non-negative regression of cepstral distance on the subcosts."""

import numpy as np
from scipy.optimize import nnls

from engine.speech.arrays import Floats
from engine.tuning.from_data.examples import Examples


def regress(examples: Examples) -> Floats:
    """Return the weight of each subcost that best predicts the cepstral distances.

    Each target has an intercept of its own, since only its candidates' order matters.
    """
    subcosts = examples.standard.reshape(examples.distances.size, -1).astype(float)
    distances = examples.distances - examples.distances.mean(1, keepdims=True)
    # The triangle of a QR decomposition has the same solution, and is tiny.
    triangle = np.asarray(np.linalg.qr(np.column_stack([subcosts, distances.ravel()]), "r"))
    return np.asarray(nnls(triangle[:, :-1], triangle[:, -1])[0])
