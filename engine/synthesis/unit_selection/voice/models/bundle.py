"""All of a voice's models: training them, and keeping them in a folder of arrays."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple, get_type_hints

import numpy as np
from numpy.typing import NDArray

from engine.speech.arrays import Floats, Ints
from engine.synthesis.unit_selection.voice.contexts import NEARNESS, Contexts
from engine.synthesis.unit_selection.voice.models.clusters import Clusters
from engine.synthesis.unit_selection.voice.models.hmm import STREAMS, Hmms
from engine.synthesis.unit_selection.voice.models.prosody import ProsodyCases, by_halves
from engine.synthesis.unit_selection.voice.models.spreads import Measure, Spread, spreads
from engine.synthesis.unit_selection.voice.models.trees import Questions, rows_by_kind
from engine.synthesis.unit_selection.voice.spectra import Cepstra, edge_spectra, states

_SHORTEST = 0.004  # seconds


class Models(NamedTuple):
    """A voice's trained models. `prosody` has each unit's measured pitch, energy and duration."""

    prosody: NDArray[np.float16]
    cases: ProsodyCases
    hmms: Hmms
    clusters: Clusters
    spreads: NDArray[np.float32]

    @classmethod
    def train(
        cls, contexts: Contexts, cepstra: Cepstra, seconds: Floats, pitch: Floats, distances: Floats
    ) -> "Models":
        """Train all the models. `pitch` is at each unit's start; `distances` are between phones."""
        kinds, spectra = 2 * len(distances), states(cepstra).astype(float)
        by_phone = _phone_prosody(pitch, spectra[..., 0], seconds)
        prosody = by_halves(by_phone, contexts)
        questions = Questions.about(contexts, distances)
        streams = [spectra[:, 0], spectra[:, 1], prosody[:, :1], prosody[:, 2:]]
        measures = [*prosody.T, spectra, edge_spectra(cepstra).astype(float)]
        spread = spreads(dict(zip(Measure, measures, strict=True)), rows_by_kind(contexts, kinds))
        return cls(
            prosody.astype(np.float16),
            ProsodyCases.train(contexts, by_phone),
            Hmms.train(contexts, streams, questions, kinds),
            Clusters.train(contexts, _context_coordinates(contexts, distances), questions, kinds),
            spread.astype(np.float32),
        )

    def over(
        self, contexts: Contexts, cepstra: Cepstra, seconds: Floats, pitch: Floats, usable: Ints
    ) -> "Models":
        """Put new units into the trained trees. Only the `usable` rows can be selected."""
        by_phone = _phone_prosody(pitch, states(cepstra)[..., 0].astype(float), seconds)
        return self._replace(
            prosody=by_halves(by_phone, contexts).astype(np.float16),
            hmms=self.hmms.over(contexts),
            clusters=Clusters.of(self.clusters.forest, contexts, usable),
        )

    @classmethod
    def read(cls, array: Callable[[str], Any]) -> "Models":
        """Load the models, given a function that returns each of the `arrays` by its name."""
        models: Models = _assembled(cls, array, "")
        return models

    def arrays(self) -> dict[str, Any]:
        return dict(_flattened(self, ""))

    def is_valid(self, units: int) -> bool:
        """Return whether all shapes and indices are valid, as those of a shared file may not be."""
        hmms, clusters, kinds = self.hmms, self.clusters, self.spreads.shape[2]
        return bool(
            self.prosody.shape == (units, 3)
            and self.spreads.shape == (len(Spread), len(Measure), kinds)
            and self.spreads.min() > 0
            and self.cases.is_valid()
            and hmms.signatures.shape == (units, len(STREAMS))
            and hmms.forest.is_valid(kinds, min(len(hmms.spectra), len(hmms.row_starts) - 1))
            and clusters.forest.is_valid(kinds, len(clusters.middles))
            and len(clusters.kind_starts) == kinds + 1
            and len(clusters.order) == clusters.kind_starts.max() <= units
            and clusters.order.max() < units
        )


def _phone_prosody(pitch: Floats, levels: Floats, seconds: Floats) -> Floats:
    """Return each phone's pitch, energy and log duration, interpolating pitch where unvoiced."""
    voiced = np.flatnonzero(np.isfinite(pitch))
    centres = np.arange(1, len(pitch), 2)
    melody = np.interp(centres, voiced, pitch[voiced]) if len(voiced) else np.zeros(len(centres))
    duration = np.log(np.maximum(seconds.reshape(-1, 2).sum(1), _SHORTEST))
    return np.column_stack([melody, levels.reshape(-1, 4).mean(1), duration])


def _context_coordinates(contexts: Contexts, distances: Floats) -> Floats:
    """Return coordinates in which units are close if one is a good substitute for the other."""
    # Classical scaling: the squared distance between two phones' points is their distance.
    centred = distances - distances.mean(0) - distances.mean(1)[:, None] + distances.mean()
    strengths, axes = np.linalg.eigh(-centred / 2)
    points = (axes * np.sqrt(np.maximum(strengths, 0)))[:, -24:]
    return np.column_stack(
        [
            2.5 * points[contexts["near"]],
            points[contexts["far"], -8:],
            0.7 * (contexts["stress"] == 1),
            0.5 * (contexts["stress"] == 0),
            NEARNESS[contexts["to_end"]],
        ]
    )


def _flattened(value: Any, name: str) -> Iterator[tuple[str, Any]]:
    if isinstance(value, np.ndarray):
        yield name, value
    else:
        for field, member in value._asdict().items():
            yield from _flattened(member, f"{name}.{field}".lstrip("."))


def _assembled(kind: Any, array: Callable[[str], Any], name: str) -> Any:
    if not hasattr(kind, "_fields"):
        return array(name)
    hints = get_type_hints(kind)
    return kind(*(_assembled(hints[f], array, f"{name}.{f}".lstrip(".")) for f in kind._fields))
