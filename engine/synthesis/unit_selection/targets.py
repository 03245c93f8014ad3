"""What each half-phone of a sentence should be: its context, and the prosody wanted of it."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from engine.speech.arrays import Bools, Floats, Ints
from engine.speech.errors import Message, Notify
from engine.speech.phones import SONORANTS
from engine.speech.utterance import Utterance
from engine.synthesis.unit_selection.features import MANNERS, manners, profiles
from engine.synthesis.unit_selection.melody import RISE, questions
from engine.synthesis.unit_selection.voice.contexts import Contexts, describe, kinds_of
from engine.synthesis.unit_selection.voice.domains import Domain, domains_of
from engine.synthesis.unit_selection.voice.models.prosody import PITCH
from engine.synthesis.unit_selection.voice.voice import UnitVoice

_ASKED_IMPORTANCE = 6.0


@dataclass(frozen=True, eq=False)
class Targets:
    """The context and the wanted prosody of each half-phone of a sentence.

    `prosody` has the columns of `voice.models.prosody`, and `importance` multiplies the subcost of
    each of its values. `is_asked` tells whether the user set some of them.
    """

    voice: UnitVoice
    contexts: Contexts
    prosody: Floats
    importance: Floats
    is_asked: bool = False
    domain: Domain | None = None

    def __len__(self) -> int:
        return len(self.contexts)

    @cached_property
    def kinds(self) -> Ints:
        return kinds_of(self.contexts)

    @cached_property
    def profiles(self) -> Ints:
        return profiles(self.contexts, self.voice.language.phones)

    @property
    def sonorant(self) -> Bools:
        found = manners(self.voice.language.phones).take(self.contexts["phone"])
        return np.array([manner in SONORANTS for manner in MANNERS]).take(found)

    @cached_property
    def leaves(self) -> Ints:
        """The leaves, one Gaussian for each stream, that make up each target's HMM."""
        return self.voice.models.hmms.forest.leaves_of(self.contexts)

    def part(self, place: range) -> "Targets":
        columns = self.contexts[place], self.prosody[place], self.importance[place]
        return Targets(self.voice, *columns, self.is_asked, self.domain)

    def asking_for(self, prosody: Floats) -> "Targets":
        """Return targets with this prosody instead of the predicted, wherever it is not NaN."""
        given = ~np.isnan(prosody)
        importance = np.where(given, _ASKED_IMPORTANCE, self.importance)
        prosody = np.where(given, prosody, self.prosody)
        return replace(self, prosody=prosody, importance=importance, is_asked=True)


def targets_for(
    utterance: Utterance, voice: UnitVoice, notify: Notify, domain: str = ""
) -> Targets:
    """Return an utterance's targets. Without a `domain`, its words choose one.

    A phone that the voice never says is replaced by the most similar one that it does.
    """
    phones, contexts = voice.language.phones, describe(utterance, voice.language)
    for phone in set(contexts["phone"].tolist()) - voice.phones:
        stand_in = min(
            voice.phones - {0}, key=lambda other: (phones.distances[phone, other], other)
        )
        missing, used = phones.symbols[phone], phones.symbols[stand_in]
        notify(
            Message(
                "The voice “{name}” has no /{missing}/, so it says /{used}/.",
                name=voice.name,
                missing=missing,
                used=used,
            )
        )
        contexts["phone"][contexts["phone"] == phone] = stand_in
    prosody, importance = voice.models.cases.predict(contexts), np.ones((len(contexts), 3))
    # Few corpora have enough rises to recall one, and the creak that ends a fall cannot be raised.
    for start, end in 2 * questions(utterance, voice.language):
        level = max(prosody[start, PITCH], prosody[:end, PITCH].mean())
        prosody[start:end, PITCH] = level + np.linspace(0, RISE, end - start)
        importance[start:end, PITCH] = _ASKED_IMPORTANCE
    chosen = domains_of(voice).of(utterance, domain)
    return Targets(voice, contexts, prosody, importance, domain=chosen)
