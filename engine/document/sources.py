"""Making a sentence's source from text, by synthesis."""

from typing import Any

from engine.document.model import SynthesizedSource
from engine.speech.errors import Notify, ignore
from engine.speech.utterance import Utterance
from engine.synthesis.unit_selection.join_options import DEFAULT_JOIN_OPTIONS, JoinOptions
from engine.synthesis.unit_selection.method import Method
from engine.synthesis.unit_selection.phrases import as_recorded
from engine.synthesis.unit_selection.select import select_units
from engine.synthesis.unit_selection.targets import targets_for
from engine.synthesis.unit_selection.voice.voice import Voice
from engine.text.language import Language
from engine.text.lexicon import pronunciations
from engine.text.normalise import left_out, spoken_words
from engine.text.sentences import split_sentences
from engine.text.transcribe import NothingToSayError, transcribe


def synthesize(
    text: str,
    voice: Voice,
    notify: Notify,
    finish: JoinOptions = DEFAULT_JOIN_OPTIONS,
    method: Method | None = None,
    domain: str = "",
) -> SynthesizedSource:
    utterance = as_recorded(transcribe(text, voice.language, voice.habits, notify), voice, domain)
    return utter(utterance, voice, notify, finish, method, domain)


def utter(
    utterance: Utterance,
    voice: Voice,
    notify: Notify,
    finish: JoinOptions = DEFAULT_JOIN_OPTIONS,
    method: Method | None = None,
    domain: str = "",
) -> SynthesizedSource:
    targets = targets_for(utterance, voice, notify, domain)
    units = select_units(targets, kept={}, method=method)
    return SynthesizedSource(utterance, voice, units, finish, domain=domain)


class PendingSynthesis(SynthesizedSource):
    """A source that is synthesized when first used, so that a long script opens at once."""

    @classmethod
    def of(cls, text: str, voice: Voice, notify: Notify, domain: str = "") -> "PendingSynthesis":
        source = cls.__new__(cls)
        vars(source).update(written=text, voice=voice, notify=notify, domain=domain)
        return source

    @property
    def text(self) -> str:
        return self.utterance.text if self.is_spoken else str(vars(self)["written"])

    def __getattr__(self, name: str) -> Any:
        if name not in ("utterance", "units"):
            raise AttributeError(name)
        spoken = synthesize(self.text, self.voice, vars(self)["notify"], domain=self.domain)
        vars(self).update(utterance=spoken.utterance, units=spoken.units)
        return vars(self)[name]


def spoken_sentences(text: str, language: Language, notify: Notify) -> list[str]:
    """Split `text` into sentences, and return those that can be spoken. Report the others."""
    spoken, silent = list[str](), list[str]()
    for part in split_sentences(text, language):
        (spoken if can_say(part, language) else silent).append(part)
    if not spoken:
        raise NothingToSayError(text)
    if silent:
        notify(left_out(" ".join(silent)))
    return spoken


def can_say(text: str, language: Language) -> bool:
    """Return whether any word can be pronounced. The first word is tried alone, for speed."""
    words = (
        w for part in (text.partition(" ")[0], text) for w in spoken_words(part, language, ignore)
    )
    return any(pronunciations(word.text, language) for word in words)
