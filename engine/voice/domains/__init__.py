"""A voice's domains: which one a sentence belongs to, and the units of each."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from engine.corpus import GENERAL
from engine.speech.arrays import Bools, Ints
from engine.speech.errors import EntonaError, shorten
from engine.voice.contexts import Contexts
from engine.voice.domains.network import Network
from engine.voice.models.clusters import Clusters
from engine.voice.voice import Voice

_DOUBT = 0.9  # of the best similarity, which a second domain must reach to be as likely
_PUNCTUATION = 1 << 16  # past the words' hashes


@dataclass(frozen=True, eq=False)
class Domain:
    """The units of one domain of a voice, or of a group of them."""

    voice: Voice
    names: tuple[str, ...]

    @cached_property
    def has(self) -> Bools:
        """For each unit of the voice."""
        recordings = self.voice.recordings + self.voice.retired
        own = np.array([each.domain in self.names for each in recordings])
        return np.asarray(own[self.voice.units["recording"]] & ~self.voice.left_out)

    @cached_property
    def clusters(self) -> Clusters:
        voice = self.voice
        return Clusters.of(voice.models.clusters.forest, voice.contexts, np.flatnonzero(self.has))

    def has_diphones(self, contexts: Contexts) -> Bools:
        return np.asarray(self._diphones[contexts["phone"], contexts["half"], contexts["near"]])

    def in_same_words(self, contexts: Contexts) -> tuple[Ints, Ints]:
        """All its units that are these half-phones in these words, and how many each one has."""
        keys, rows = self._by_word
        first, stop = (keys.searchsorted(_word_keys(contexts), side) for side in ("left", "right"))
        counts = stop - first
        return rows[np.arange(counts.sum()) + np.repeat(stop - counts.cumsum(), counts)], counts

    @cached_property
    def _diphones(self) -> Bools:
        table, own = np.zeros((256, 2, 256), bool), self.voice.contexts[self.has]
        table[own["phone"], own["half"], own["near"]] = True
        return table

    @cached_property
    def _by_word(self) -> tuple[Ints, Ints]:
        rows = np.flatnonzero(self.has)
        keys = _word_keys(self.voice.contexts[rows])
        return np.sort(keys), rows[np.argsort(keys, kind="stable")]


class Domains:
    """A domain is named as in the corpus, and a group by its members with + between them."""

    def __init__(self, voice: Voice) -> None:
        self._voice = voice
        self.names = sorted({recording.domain for recording in voice.recordings} | {GENERAL})
        self._made: dict[str, Domain] = {}

    def checked(self, name: str) -> str:
        """The voice's own spelling of a name that the user gave."""
        known = {each.casefold(): each for each in self.names}
        parts = [name] if name.casefold() in known else name.split("+")
        if name and not all(part.strip().casefold() in known for part in parts):
            raise EntonaError(
                f"The voice “{self._voice.name}” has no domain “{shorten(name)}”; "
                f"choose from {', '.join(self.names)}."
            )
        return name and "+".join(known[part.strip().casefold()] for part in parts)

    def named(self, name: str) -> Domain | None:
        """None stands for the whole voice, which says general text."""
        parts = (name,) if name in self.names else tuple(name.split("+"))
        if name == GENERAL or not set(parts) <= set(self.names):
            return None
        return self._made.setdefault(name, Domain(self._voice, parts))

    @cached_property
    def general(self) -> Domain:
        return Domain(self._voice, (GENERAL,))

    def choose(self, contexts: Contexts) -> str:
        """A sentence that is about as like two domains goes to the smallest group with both."""
        if len(self._recorded) < 2:
            return GENERAL
        alike = self._network.similarities(tokens_of(contexts)[0])
        likely = {self._recorded[i] for i in np.flatnonzero(alike >= _DOUBT * alike.max())}
        if len(likely) == 1 or GENERAL in likely or not alike.any():
            return likely.pop() if len(likely) == 1 else GENERAL
        return next(("+".join(each) for each in self.groups if likely <= set(each)), GENERAL)

    @cached_property
    def groups(self) -> list[list[str]]:
        """Smallest first."""
        special = [number for number, name in enumerate(self._recorded) if name != GENERAL]
        if len(special) < 3:
            return []
        from engine.voice.domains.hierarchy import groups_of

        found = groups_of(*self.texts, special)
        return [[self._recorded[number] for number in sorted(group)] for group in found]

    @cached_property
    def texts(self) -> tuple[Ints, Ints, Ints]:
        """The corpus as a `Network` takes it."""
        voice = self._voice
        tokens, rows = tokens_of(voice.contexts[: voice.rows_in(len(voice.recordings) - 1)[-1] + 1])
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
def domains_of(voice: Voice) -> Domains:
    return Domains(voice)


def tokens_of(contexts: Contexts) -> tuple[Ints, Ints]:
    """A number for each word, and for the kind of each pause; and the row at which each begins."""
    phones = contexts[::2]
    is_pause = phones["phone"] == 0
    places = np.flatnonzero(is_pause | (phones["in_word"] & 1 > 0))
    tokens = np.where(is_pause, phones["ending"].astype(int) + _PUNCTUATION, phones["word"])
    return tokens[places], 2 * places


def _word_keys(contexts: Contexts) -> Ints:
    phones = contexts["phone"].astype(int)
    return np.asarray(contexts["word"].astype(int) << 9 | phones << 1 | contexts["half"])
