"""A simulated listener: it prefers what is cheaper by weights of its own, and sometimes errs."""

import numpy as np

from engine.document.edited_sentence import EditedSentence
from engine.document.model import Sentence
from engine.document.sources import synthesize
from engine.edits.units import units
from engine.speech.errors import ignore
from engine.synthesis.unit_selection.alternatives import Choice
from engine.synthesis.unit_selection.method import METHOD
from engine.synthesis.unit_selection.weights import NAMES, WEIGHTS
from engine.tuning.by_ear.genes import FACTORS, weights_for
from engine.tuning.by_ear.graph import Verdict
from engine.tuning.by_ear.questions import next_question, rendition

ERRORS = 0.1
HEARD = 8  # candidates, before a pin


class Listener:
    def __init__(self, seed):
        self.chance = np.random.default_rng([seed, 1 << 20])
        # Each weight also strays from its factor, so no search can find these exactly.
        own = dict(zip(NAMES, np.exp(self.chance.normal(0, 0.3, len(NAMES))), strict=True))
        self.weights = weights_for(self.chance.random(len(FACTORS)), WEIGHTS, None).scaled(own)
        self._targets = {}

    def choice(self, source):
        if source.text not in self._targets:
            self._targets[source.text] = units.choice_of(source).targets
        return Choice(self._targets[source.text], source.units, (), METHOD.weighted(self.weights))

    def cost(self, source):
        return self.choice(source).current(range(len(source.units))).cost

    def verdict(self, question):
        first, second = map(self.cost, question.sounds)
        return Verdict((first > second) != (self.chance.random() < ERRORS))

    def listen(self, run, voice, answers):
        while run.asked < answers and (question := next_question(run, voice)):
            run = question.answered(self.verdict(question))
        return run

    def total(self, weights, texts, voice):
        return sum(self.cost(rendition(text, voice, weights)) for text in texts)

    def pinned(self, text, voice):
        """The sentence with a pin on the first phone, in a random order, that could be better."""
        source = synthesize(text, voice, ignore)
        own, offered = self.choice(source), units.choice_of(source)
        for phone in self.chance.permutation(len(source.units) // 2 - 2) + 1:
            place = range(2 * phone, 2 * phone + 2)
            heard = [each.units for each in offered.candidates(place, HEARD)[:HEARD]]
            if best := np.argmin([own.with_units(place, each).cost for each in heard]):
                if self.chance.random() < ERRORS:
                    best = self.chance.integers(1, len(heard))
                return units.pin(
                    EditedSentence(Sentence(source)), place, heard[best]
                ).sentence.source
        return None

    def agreement(self, weights, texts, voice):
        """The share of units that are the ones that this listener's own weights select."""
        ours, its = ([rendition(t, voice, w).units for t in texts] for w in (weights, self.weights))
        return np.mean(
            [a == b for x, y in zip(ours, its, strict=True) for a, b in zip(x, y, strict=True)]
        )
