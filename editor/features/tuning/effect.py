"""What new weights would change, shown before they are used."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from PySide6.QtWidgets import QComboBox, QWidget

from editor.features.tuning.plots import GainPlot
from editor.playback.audition import Audition
from editor.ui import ask
from editor.ui.settings import Settings
from editor.ui.theme import theme_named
from editor.ui.translation import tr
from editor.ui.widgets import named, plain_label, push_button, row_of
from engine.document.model import Sentence, SynthesizedSource
from engine.speech.errors import Progress, shorten, with_progress
from engine.synthesis.unit_selection.features import profiles
from engine.synthesis.unit_selection.method import method_of
from engine.synthesis.unit_selection.voice.voice import UnitVoice
from engine.synthesis.unit_selection.weights import NAMES, Weights
from engine.tuning.by_ear.questions import choose_sentences, rendition

_MOST_SENTENCES = 20


class Proposal(NamedTuple):
    """A named set of cost weights that is proposed for a voice, with a summary for the user."""

    name: str
    weights: Weights
    summary: str


class Effect(NamedTuple):
    """A proposal's effect. `pairs` has sentences before and after it, most changed first."""

    proposal: Proposal
    gains: dict[str, float]
    pairs: list[tuple[SynthesizedSource, SynthesizedSource]]

    @classmethod
    def of(
        cls, proposal: Proposal, voice: UnitVoice, texts: Sequence[str], report: Progress
    ) -> "Effect":
        both = method_of(voice).pricing.weights, proposal.weights
        texts = [*texts, *choose_sentences(voice, both[0], None)][:_MOST_SENTENCES]
        pairs = [
            (rendition(text, voice, both[0]), rendition(text, voice, both[1]))
            for text in with_progress(texts, report)
        ]
        spoken = profiles(voice.contexts[voice.contexts["phone"] > 0], voice.language.phones)
        old, new = (each.table[each.clusters(spoken)].mean(0) + 1e-3 for each in both)
        gains = dict(zip(NAMES, new / old, strict=True))
        return cls(proposal, gains, sorted(pairs, key=lambda pair: -_changed(*pair)))


class EffectForm(ask.Form):
    """A form that lets the user see and hear the effect of new weights before using them."""

    def __init__(self, parent: QWidget, effect: Effect, settings: Settings) -> None:
        super().__init__(parent, tr("New Weights"), tr("Use Them"))
        self.resize(640, 640)
        self._pairs = effect.pairs
        changed = np.mean([_changed(*pair) for pair in effect.pairs])
        text = tr(
            "{summary} In the sentences below, {changed:.0%} of units change.",
            summary=effect.proposal.summary,
            changed=changed,
        )
        self.summary = plain_label(text.strip(), wrap=True)
        plot = GainPlot(theme_named(settings.theme))
        plot.show_gains({tr(name).capitalize(): gain for name, gain in effect.gains.items()})
        plot.setMinimumHeight(400)
        self.sentence = named(QComboBox(), tr("Sentence"))
        self.sentence.addItems([f"{_changed(*p):.0%}  {shorten(p[0].text)}" for p in effect.pairs])
        self.audition = Audition(self, settings)
        self.audition.failed.connect(self.summary.setText)
        self.finished.connect(self.audition.stop)
        before = push_button(tr("▶ &Before"), lambda: self._play(0))
        after = push_button(tr("▶ &After"), lambda: self._play(1))
        self.rows.addRow(self.summary)
        self.rows.addRow(plot)
        self.rows.addRow(tr("Compare"), row := row_of(self.sentence, before, after))
        row.setStretch(0, 1)
        self.name = self.add_text(tr("Name"), effect.proposal.name)
        self.name.setFocus()

    def _play(self, side: int) -> None:
        self.audition.play([Sentence(self._pairs[self.sentence.currentIndex()][side])])


def _changed(old: SynthesizedSource, new: SynthesizedSource) -> float:
    return float(np.mean([a != b for a, b in zip(old.units, new.units, strict=True)]))
