"""Making a sentence's source from text, by synthesis."""

from dataclasses import dataclass
from functools import cached_property
from typing import TypeGuard

from engine.analysis.speech import Speech
from engine.document.model import Source, SynthesizedSource
from engine.document.spelling import WrittenWord
from engine.speech.audio import SoundFormat
from engine.speech.errors import Notify, ignore
from engine.speech.utterance import Utterance
from engine.synthesis.unit_selection.join_options import DEFAULT_JOIN_OPTIONS, JoinOptions
from engine.synthesis.unit_selection.method import Method
from engine.synthesis.unit_selection.phrases import as_recorded
from engine.synthesis.unit_selection.select import select_units
from engine.synthesis.unit_selection.targets import targets_for
from engine.synthesis.unit_selection.voice.voice import UnitVoice
from engine.text.language import Language
from engine.text.lexicon import pronunciations
from engine.text.normalise import left_out, spoken_words
from engine.text.sentences import split_sentences
from engine.text.transcribe import NothingToSayError, transcribe


def synthesize(
    text: str,
    voice: UnitVoice,
    notify: Notify,
    join_options: JoinOptions = DEFAULT_JOIN_OPTIONS,
    method: Method | None = None,
    domain: str = "",
) -> SynthesizedSource:
    utterance = as_recorded(
        transcribe(text, voice.language, voice.preferences, notify), voice, domain
    )
    return utter(utterance, voice, notify, join_options, method, domain)


def utter(
    utterance: Utterance,
    voice: UnitVoice,
    notify: Notify,
    join_options: JoinOptions = DEFAULT_JOIN_OPTIONS,
    method: Method | None = None,
    domain: str = "",
) -> SynthesizedSource:
    targets = targets_for(utterance, voice, notify, domain)
    units = select_units(targets, kept={}, method=method)
    return SynthesizedSource(utterance, voice, units, join_options, domain=domain)


@dataclass(frozen=True, eq=False)
class PendingSynthesis:
    """Text that is synthesized when it is first heard or shown, so a long script opens at once."""

    text: str
    voice: UnitVoice
    notify: Notify
    domain: str = ""

    recordings, is_cut = (), False

    @property
    def language(self) -> str:
        return self.voice.language.code

    @property
    def format(self) -> SoundFormat:
        return SoundFormat(self.voice.rate, 1)

    @cached_property
    def synthesized(self) -> SynthesizedSource:
        return synthesize(self.text, self.voice, self.notify, domain=self.domain)

    @property
    def speech(self) -> Speech:
        return self.synthesized.speech

    @property
    def words(self) -> tuple[WrittenWord, ...]:
        return self.synthesized.words


def is_pending(source: Source) -> TypeGuard[PendingSynthesis]:
    """Return whether the source is text that has not been synthesized yet."""
    return isinstance(source, PendingSynthesis) and "synthesized" not in vars(source)


def already_synthesized(source: Source) -> SynthesizedSource | None:
    """Return the source's words and units if it has them, without synthesizing anything."""
    return None if is_pending(source) else source.synthesized


def unit_voice(source: Source) -> UnitVoice | None:
    """Return the unit-selection voice that speaks the source, without synthesizing anything."""
    return source.voice if isinstance(source.voice, UnitVoice) else None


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
