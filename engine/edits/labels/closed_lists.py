"""Closed lists of labels: ready-made ones, and completing what is typed from a list."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from engine.edits.labels.tiers import span_of
from engine.speech.errors import EntonaError, shorten
from engine.speech.tier_names import kind_of
from engine.speech.tiers import PointTier, Span, Tier

LabelList = tuple[str, ...]


class ToBI(NamedTuple):
    """The labels of a ToBI system. The commonest come first, as completion offers them in order."""

    tones: LabelList
    breaks: LabelList

    @classmethod
    def of(cls, tones: str, breaks: str) -> "ToBI":
        return cls(tuple(tones.split()), tuple(breaks.split()))

    def missing_from(self, known: Mapping[str, LabelList]) -> dict[str, LabelList]:
        """Return its lists by tier name, but for those that `known` has, perhaps with additions."""
        lists = self._asdict().items()
        return {name: own for name, own in lists if not set(own) <= set(known.get(name, ()))}


TOBI_SYSTEMS = {
    # Mainstream American English (Beckman and Ayers Elam, 1997).
    "ToBI": ToBI.of(
        """H* L* L+H* L*+H !H* L+!H* L*+!H H+!H*  L- H- !H-  L-L% L-H% H-H% H-L% !H-L% !H-H%
        %H %r HiF0 < >  *? X*? -? X-? %? X%?""",
        "0 1 2 3 4  1- 2- 3- 4-  1p 2p 3p  1p? 2p? 3p? X",
    ),
    # These two follow the training materials of the Universitat Pompeu Fabra. Each also has the
    # later spellings of the delayed peak and the mid tone: L+<H* for L+>H*, and !H for M.
    "Sp_ToBI": ToBI.of(
        """H* L* L+H* L+<H* L+>H* L*+H H+L* L+¡H*  L% H% !H% M% HH% LH% L!H% LM% HL% LHL%
        L- H- !H- M- HH- LH- HL- LHL-""",
        "0 1 2 3 4",
    ),
    "Cat_ToBI": ToBI.of(
        """H* L* L+H* L+<H* L+>H* L*+H H+L* L+¡H*  L% H% !H% M% HH% LH% L!H% LM% HL% LHL%
        L- H- !H- M- HH- LH- LHL-  %H""",
        "0 1 2 3 4",
    ),
}


def tobi_named(name: str) -> ToBI:
    """Return the system of this name, whatever its case."""
    for known, system in TOBI_SYSTEMS.items():
        if known.casefold() == name.casefold().replace("-", "_"):
            return system
    raise EntonaError(
        "There is no ToBI system “{name}”; choose {names}.",
        name=shorten(name),
        names=", ".join(TOBI_SYSTEMS),
    )


def tobi_for(language: str) -> str:
    """Return the name of the ToBI system that suits a language code best."""
    return {"es": "Sp_ToBI", "ca": "Cat_ToBI"}.get(language.partition("-")[0], "ToBI")


def list_for(lists: Mapping[str, LabelList], tier_name: str) -> LabelList:
    """Return a tier's closed list, or () if it has none. “Ann - Tones” takes that of “tones”."""
    return lists.get(tier_name, lists.get(kind_of(tier_name), ()))


def is_allowed(label: str, allowed: LabelList) -> bool:
    """Return whether a tier with this list may hold the label. A blank is always allowed."""
    return not allowed or not label.strip() or label in allowed


def next_unlisted(
    tiers: Sequence[Tier], lists: Mapping[str, LabelList], *, after: tuple[float, int]
) -> tuple[int, Span] | None:
    """Find the next unlisted label or blank point in the tiers that have a list, going round.

    `after` is a time and a tier's index. Return the index of the label's tier, and its span.
    """
    found = [
        (span_of(tier, index), position)
        for position, tier in enumerate(tiers)
        if (allowed := list_for(lists, tier.name))
        for index, label in enumerate(tier.labels)
        if not is_allowed(label, allowed) or (isinstance(tier, PointTier) and not label.strip())
    ]
    later = [(span, position) for span, position in found if (span.start, position) > after]
    return min(later or found)[::-1] if found else None


def completions(typed: str, allowed: Sequence[str]) -> list[str]:
    """Return the labels that `typed` may stand for, the likeliest first.

    Case does not matter, and signs may be left out altogether: "ll" stands for L-L%.
    """
    folded = typed.casefold()

    def tests(label: str) -> tuple[bool, ...]:
        letters = "".join(filter(str.isalnum, label.casefold()))
        return (
            label == typed,
            label.casefold() == folded,
            letters == folded and label.casefold().startswith(folded[:1]),
            label.startswith(typed),
            label.casefold().startswith(folded),
            letters.startswith(folded),
        )

    found = [label for label in allowed if any(tests(label))]
    return sorted(found, key=lambda label: tests(label).index(True)) if typed else found
