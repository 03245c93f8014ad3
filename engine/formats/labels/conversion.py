"""Converting a label file to another format."""

from collections.abc import Sequence
from pathlib import Path

from engine.formats.audio import audio_beside
from engine.formats.files import read_bytes, replacing
from engine.formats.kinds import kind_of_form
from engine.formats.labels.annotations import (
    form_for,
    identify,
    rate_of,
    read_annotation,
    write_annotation,
)
from engine.formats.labels.content import kind_of
from engine.formats.labels.label_formats import LABELS
from engine.formats.labels.mbrola import is_pitch
from engine.formats.labels.rows import implied_name
from engine.formats.labels.textgrid import copy_textgrid
from engine.formats.outputs import check_outputs
from engine.formats.versions import keeping_version
from engine.speech.alphabets import Alphabet, convert_phones, convert_tier
from engine.speech.errors import EntonaError, Message, Notify, and_more, ignore, joined, shorten
from engine.speech.tiers import IntervalTier, Labels, Tier

_HTK = ("htk", "mlf")
_REASON = Message("Convert")


def convert(
    source: Path,
    target: Path,
    notify: Notify,
    *,
    form: str | None = None,
    tier: str | None = None,
    rate: int | None = None,
    alphabet: Alphabet | None = None,
) -> None:
    """Convert a label file, or only its `tier` (a name or number). One-tier formats pick one.

    With an `alphabet`, the phones are rewritten in it.
    """
    is_whole = tier is None and alphabet is None
    found, _ = identify(source, ignore)
    if found.startswith("textgrid") and is_whole:
        wanted = form_for(target, LABELS, form)
        if wanted.startswith("textgrid"):
            check_outputs({target: kind_of_form(wanted)}, [source])
            identify(source, notify)  # tells of a doubtful encoding
            with keeping_version(target, _REASON):
                copy_textgrid(source, target, wanted.partition("-")[2], notify)
            return
    recordings = filter(None, map(audio_beside, (source, target)))
    rate = rate or next(filter(None, map(rate_of, recordings)), None)
    content = read_annotation(source, notify, rate=rate).content
    try:
        wanted = form_for(target, kind_of(content), form)
    except EntonaError as error:
        raise EntonaError(
            "{source} holds {kind}. {error}",
            source=source,
            kind=kind_of(content),
            error=error,
        ) from error
    check_outputs({target: kind_of_form(wanted)}, [source])
    if found == wanted == "eaf" and is_whole:
        with keeping_version(target, _REASON), replacing(target) as temporary:
            temporary.write_bytes(read_bytes(source))
        return
    if isinstance(content, Labels):
        if tier is not None:
            kept = [_chosen(content, tier, source)]
        else:
            kept = _fitting(content, found, wanted, target)
            written = set(kept)
            if left := [each for each in content.tiers if each not in written]:
                notify(
                    Message(
                        "{target}: left out {names}, which it cannot hold; see --tier.",
                        target=target,
                        names=_names(left),
                    )
                )
        content = Labels(content.span, tuple(kept))
        content = _in_alphabet(content, alphabet, source, notify) if alphabet else content
    elif not is_whole:
        flag = "--alphabet" if tier is None else "--tier"
        raise EntonaError("{source} has no tiers; leave out {flag}.", source=source, flag=flag)
    if found == "eaf":
        notify(
            Message(
                "{target} gets the labels of {source}, but not its tiers' links and properties.",
                target=target,
                source=source,
            )
        )
    with keeping_version(target, _REASON):
        write_annotation(target, content, notify, form=wanted, rate=rate)


def _in_alphabet(labels: Labels, alphabet: Alphabet, source: Path, notify: Notify) -> Labels:
    """Convert the tiers that are named as phones, or else a lone tier that is not of words."""
    if labels.phone_tiers:
        return convert_phones(labels, alphabet, notify)
    match labels.tiers:
        case [IntervalTier() as only] if not labels.word_tiers:
            return Labels(labels.span, (convert_tier(only, alphabet, notify),))
    raise EntonaError(
        "{source} has no tier of phones; name one with --tier, or leave out --alphabet.",
        source=source,
    )


def _chosen(labels: Labels, wanted: str, source: Path) -> Tier:
    named = [tier for tier in labels.tiers if tier.name == wanted]
    if len(named) > 1:
        raise EntonaError(
            "{source} has several tiers “{wanted}”; give a tier's number.",
            source=source,
            wanted=shorten(wanted),
        )
    numbered = (tier for number, tier in enumerate(labels.tiers, 1) if str(number) == wanted)
    for tier in named or numbered:
        return tier
    raise EntonaError(
        "{source} has no tier “{wanted}”; it has {names}.",
        source=source,
        wanted=shorten(wanted),
        names=_names(labels.tiers),
    )


def _fitting(labels: Labels, found: str, wanted: str, target: Path) -> list[Tier]:
    """Return the tiers that the format `wanted` can hold."""
    intervals: list[Tier] = [tier for tier in labels.tiers if isinstance(tier, IntervalTier)]
    if not intervals or wanted.startswith(("textgrid", "audacity")):
        return list(labels.tiers)
    if wanted == "eaf" or wanted == found in _HTK or (found, wanted) == _HTK:
        return intervals
    words = labels.words if implied_name(target) == "words" else None
    pitch = [tier for tier in labels.tiers if wanted == "mbrola" and is_pitch(tier)]
    return [words or labels.segments, *pitch]


def _names(tiers: Sequence[Tier]) -> str:
    names = ", ".join(f"“{shorten(tier.name)}”" for tier in tiers[:8])
    return joined([names, and_more(len(tiers) - 8)], "") or Message("none")
