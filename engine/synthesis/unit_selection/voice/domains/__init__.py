"""A voice's domains: which one a sentence belongs to, and the units of each."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from engine.corpus import GENERAL
from engine.speech.arrays import Bools, Ints
from engine.speech.errors import EntonaError, shorten
from engine.speech.utterance import Utterance
from engine.synthesis.unit_selection.voice.contexts import Contexts, word_hash
from engine.synthesis.unit_selection.voice.domains.network import Network
from engine.synthesis.unit_selection.voice.models.clusters import Clusters
from engine.synthesis.unit_selection.voice.voice import UnitVoice

_CONTENDER_SHARE = 0.75  # of the best similarity, which a second domain must reach to be as likely
_PUNCTUATION = 1 << 16  # past the words' hashes


@dataclass(frozen=True, eq=False)
class Domain:
    """The units of one domain of a voice, or of a group of them."""

    voice: UnitVoice
    names: tuple[str, ...]

    @cached_property
    def has(self) -> Bools:
        """Whether each unit of the voice, pruned or not, belongs to this domain."""
        own = [each.domain in self.names for each in self.voice.recordings]
        return np.asarray(np.pad(own, (0, len(self.voice.retired)))[self.voice.units["recording"]])

    @cached_property
    def clusters(self) -> Clusters:
        voice = self.voice
        usable = np.flatnonzero(self.has & ~voice.left_out)
        return Clusters.of(voice.models.clusters.forest, voice.contexts, usable)

    def words_in_longest_phrases(self, words: list[int]) -> list[range]:
        """Return each word's units in the longest phrase that it shares with the domain.

        There are none at all if the domain lacks a word.
        """
        starts, stops = self._words
        same = np.equal.outer(words, self.voice.contexts["word"][starts])
        if not same.any(1).all():
            return []
        behind, ahead = same.astype(int), same.astype(int)
        for i in range(1, len(words)):
            behind[i, 1:] *= 1 + behind[i - 1, :-1]
            ahead[-1 - i, :-1] *= 1 + ahead[-i, 1:]
        best = (behind + ahead).argmax(1)
        return list(map(range, starts[best], stops[best]))

    def has_diphones(self, contexts: Contexts) -> Bools:
        return np.asarray(self._diphones[contexts["phone"], contexts["half"], contexts["near"]])

    def in_same_words(self, contexts: Contexts) -> tuple[Ints, Ints]:
        """Return the domain's units for these half-phones in these words, and how many each has."""
        keys, rows = self._by_word
        first, stop = (keys.searchsorted(_word_keys(contexts), side) for side in ("left", "right"))
        counts = stop - first
        return rows[np.arange(counts.sum()) + np.repeat(stop - counts.cumsum(), counts)], counts

    @cached_property
    def _words(self) -> tuple[Ints, Ints]:
        starts, stops = self.voice.phrases.starts, self.voice.phrases.stops
        return starts[self.has[starts]], stops[self.has[starts]]

    @cached_property
    def _diphones(self) -> Bools:
        table, own = np.zeros((256, 2, 256), bool), self.voice.contexts[self.clusters.order]
        table[own["phone"], own["half"], own["near"]] = True
        return table

    @cached_property
    def _by_word(self) -> tuple[Ints, Ints]:
        rows = np.flatnonzero(self.has)
        keys = _word_keys(self.voice.contexts[rows])
        return np.sort(keys), rows[np.argsort(keys, kind="stable")]


class Domains:
    """The domains of a voice, named as in its corpus. A group's name joins its members with +."""

    def __init__(self, voice: UnitVoice) -> None:
        self._voice = voice
        self.names = sorted({recording.domain for recording in voice.recordings} | {GENERAL})
        self._made: dict[str, Domain] = {}

    def checked(self, name: str) -> str:
        """Return the voice's own spelling of a domain's name, refusing an unknown one."""
        known = {each.casefold(): each for each in self.names}
        parts = [name] if name.casefold() in known else name.split("+")
        if name and not all(part.strip().casefold() in known for part in parts):
            raise EntonaError(
                "The voice “{name}” has no domain “{domain}”; choose from {names}.",
                name=self._voice.name,
                domain=shorten(name),
                names=", ".join(self.names),
            )
        return name and "+".join(known[part.strip().casefold()] for part in parts)

    def of(self, utterance: Utterance, name: str = "") -> Domain | None:
        """Return the named domain, or else choose one. None stands for the whole voice."""
        name = name or self.choose(utterance)
        parts = (name,) if name in self.names else tuple(name.split("+"))
        if name == GENERAL or not set(parts) <= set(self.names):
            return None
        return self._made.setdefault(name, Domain(self._voice, parts))

    @cached_property
    def general(self) -> Domain:
        return Domain(self._voice, (GENERAL,))

    def choose(self, utterance: Utterance) -> str:
        """Name the likeliest domain, or the smallest group that holds all the close contenders."""
        if len(self._recorded) < 2:
            return GENERAL
        tokens = [_PUNCTUATION]
        for word in utterance.words:
            tokens += [word_hash(word), _PUNCTUATION + word.ending][: 1 + bool(word.ending)]
        alike = self._network.similarities(np.array(tokens))
        best = self._recorded[alike.argmax()] if alike.any() else GENERAL
        near = {self._recorded[i] for i in np.flatnonzero(alike >= _CONTENDER_SHARE * alike.max())}
        if best == GENERAL or len(likely := near - {GENERAL}) == 1:
            return best
        return next(("+".join(each) for each in self.groups if likely <= set(each)), GENERAL)

    @cached_property
    def groups(self) -> list[list[str]]:
        """The groups of similar domains, smallest first."""
        special = [number for number, name in enumerate(self._recorded) if name != GENERAL]
        if len(special) < 3:
            return []
        from engine.synthesis.unit_selection.voice.domains.hierarchy import groups_of

        found = groups_of(*self.texts, special)
        return [[self._recorded[number] for number in sorted(group)] for group in found]

    @cached_property
    def texts(self) -> tuple[Ints, Ints, Ints]:
        """The corpus's tokens, their texts and the texts' domains, as `Network.of` takes them."""
        voice = self._voice
        tokens, rows = _tokens_of(
            voice.contexts[: voice.rows_in(len(voice.recordings) - 1)[-1] + 1]
        )
        numbers = {name: number for number, name in enumerate(self._recorded)}
        domains = np.array([numbers[recording.domain] for recording in voice.recordings])
        return tokens, voice.units["recording"][rows].astype(int), domains

    @cached_property
    def _recorded(self) -> list[str]:
        return sorted({recording.domain for recording in self._voice.recordings})

    @cached_property
    def _network(self) -> Network:
        return Network.of(*self.texts)


@lru_cache(8)
def domains_of(voice: UnitVoice) -> Domains:
    return Domains(voice)


def _tokens_of(contexts: Contexts) -> tuple[Ints, Ints]:
    """Return a token for each word and each kind of pause, and the row at which each begins."""
    phones = contexts[::2]
    is_pause = phones["phone"] == 0
    places = np.flatnonzero(is_pause | (phones["in_word"] & 1 > 0))
    tokens = np.where(is_pause, phones["ending"].astype(int) + _PUNCTUATION, phones["word"])
    return tokens[places], 2 * places


def _word_keys(contexts: Contexts) -> Ints:
    phones = contexts["phone"].astype(int)
    return np.asarray(contexts["word"].astype(int) << 9 | phones << 1 | contexts["half"])
