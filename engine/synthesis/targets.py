"""What each half-phone of a sentence should be: its context, and the prosody wanted of it."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from engine.speech.arrays import Floats, Ints
from engine.speech.errors import Notify
from engine.speech.utterance import Utterance
from engine.voice.contexts import Contexts, describe, kinds_of
from engine.voice.voice import Voice

_INSISTENCE = 6.0


@dataclass(frozen=True, eq=False)
class Targets:
    """`prosody` has the columns of `engine.voice.models.prosody`. `insistence` multiplies its
    subcosts, for prosody that a person asked for."""

    voice: Voice
    contexts: Contexts
    prosody: Floats
    insistence: float = 1.0

    def __len__(self) -> int:
        return len(self.contexts)

    @cached_property
    def kinds(self) -> Ints:
        return kinds_of(self.contexts)

    @cached_property
    def leaves(self) -> Ints:
        """The Gaussians of each one's HMM."""
        return self.voice.models.hmms.forest.leaves_of(self.contexts)

    def part(self, place: range) -> "Targets":
        return replace(self, contexts=self.contexts[place], prosody=self.prosody[place])

    def asking_for(self, prosody: Floats) -> "Targets":
        """With this prosody in the place of the predicted, wherever it is not NaN."""
        return replace(
            self, prosody=np.where(np.isnan(prosody), self.prosody, prosody), insistence=_INSISTENCE
        )


def targets_for(utterance: Utterance, voice: Voice, notify: Notify) -> Targets:
    """A phone that the voice never says is replaced by the most alike one that it does."""
    phones, contexts = voice.language.phones, describe(utterance, voice.language)
    for phone in set(contexts["phone"].tolist()) - voice.phones:
        stand_in = min(
            voice.phones - {0}, key=lambda other: (phones.distances[phone, other], other)
        )
        missing, used = phones.symbols[phone], phones.symbols[stand_in]
        notify(f"The voice “{voice.name}” has no /{missing}/, so it says /{used}/.")
        contexts["phone"][contexts["phone"] == phone] = stand_in
    return Targets(voice, contexts, voice.models.cases.predict(contexts))
