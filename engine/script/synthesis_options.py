"""The voice and the settings with which a script's lines are synthesized."""

from dataclasses import dataclass, replace

from engine.document.model import Sentence, Source, SynthesizedSource
from engine.document.sources import PendingSynthesis, synthesize, utter
from engine.export.mix import Line
from engine.speech.errors import Notify
from engine.speech.utterance import Utterance
from engine.synthesis.unit_selection.join_options import DEFAULT_JOIN_OPTIONS, JoinOptions
from engine.synthesis.unit_selection.method import Method
from engine.synthesis.unit_selection.voice.domains import domains_of
from engine.synthesis.unit_selection.voice.voice import UnitVoice


@dataclass(frozen=True)
class SynthesisOptions:
    """A voice and its synthesis settings. If `lazy`, `say` returns a `PendingSynthesis`."""

    voice: UnitVoice
    notify: Notify
    domain: str = ""
    join_options: JoinOptions = DEFAULT_JOIN_OPTIONS
    method: Method | None = None
    lazy: bool = False

    def say(self, text: str) -> Source:
        if self.lazy:
            return PendingSynthesis(text, self.voice, self.notify, self.domain)
        return synthesize(
            text, self.voice, self.notify, self.join_options, self.method, self.domain
        )

    def utter(self, utterance: Utterance) -> SynthesizedSource:
        return utter(
            utterance, self.voice, self.notify, self.join_options, self.method, self.domain
        )

    def line(self, text: str, id: str = "") -> Line:
        return Line(text, lambda: Sentence(self.say(text), id=id), (self.voice.rate, 1), id)

    def in_voice(self, voice: UnitVoice) -> "SynthesisOptions":
        """Return options for another voice, without the old voice's method and domain."""
        same = voice.folder == self.voice.folder
        return self if same else replace(self, voice=voice, domain="", method=None)

    def in_domain(self, domain: str) -> "SynthesisOptions":
        return replace(self, domain=domains_of(self.voice).checked(domain) or self.domain)
