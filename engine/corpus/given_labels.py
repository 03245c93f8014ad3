"""Using the phone labels that came with a recording. Its transcript gives words and stress."""

from collections.abc import Iterator, Sequence
from statistics import median
from typing import NamedTuple

import numpy as np

from engine.alignment.align import AlignedPhone, judged
from engine.alignment.aligned_text import AlignedText, as_spoken
from engine.corpus.dictionary_labels import labelled_phones, labelled_variants
from engine.corpus.phone_names import ParsedPhoneLabel
from engine.formats.labels.transcripts.utterance_tiers import is_phonetic
from engine.speech.arrays import Floats, Ints
from engine.speech.audio import Sound
from engine.speech.errors import EntonaError, shorten
from engine.speech.phones import PAUSE, Manner, Phone, Phones, manner_of
from engine.speech.tiers import LABEL_OVERRUN, IntervalTier, Labels, Span
from engine.speech.utterance import Utterance
from engine.text.language import Language
from engine.text.phone_set import PhoneSet

_SHORTEST_PAUSE, _LONGEST_CLOSURE = 0.04, 0.25  # seconds, between words and inside one
_LEAST_FIT = -7.0  # right labels have about −1, and another recording's −10
_BEAM = 150  # phones searched on each side of the best match so far, to keep time linear

# A phone that is added or dropped costs 1.
_PAUSE_BONUS, _WORD_EDGE_BONUS = 1.5, 0.6  # for a word that ends where the labels say that one does
_MOST_COST, _MOST_WORD_COST, _GRACE = 0.25, 0.4, 1.7  # for each phone, and the grace for any number


def adopt_labels(
    sound: Sound, labels: Labels, written: Utterance, language: Language
) -> AlignedText | None:
    """Match a recording's own phone labels to its transcript, returning what `align_text` would.

    Return None if the labels have no phones. If they cannot be used, raise an error whose message
    is a clause that says why.
    """
    if (tier := phone_tier_of(labels)) is None:
        return None
    whole = Span(0, sound.frames / sound.rate)
    if (last := tier.spoken()[-1].end) > whole.end + LABEL_OVERRUN:
        raise EntonaError(
            "they run to {last:.2f} s, but the sound ends at {end:.2f} s", last=last, end=whole.end
        )
    heard = labelled_phones(IntervalTier.of(tier.name, tier, whole), language.phones)
    spoken = [each for each in heard if each.phone != PAUSE]
    variants = labelled_variants(written, language)
    matches = _matches(spoken, variants, _bonuses(spoken, labels), language.phones)
    _check_costs(matches, spoken, written)
    has_stress = any(each.phone.stress for each in spoken)
    phones = [
        AlignedPhone(each.start, each.end, phone, word, 0)
        for word, (first, stop, form, _) in enumerate(matches)
        for each, phone in zip(
            spoken[first:stop], _resolved(spoken[first:stop], form, has_stress), strict=True
        )
    ]
    covering = list(_with_pauses(phones, whole.end, written))
    covering = judged(sound, covering, language.phones.arpabet)
    if median(each.fit for each in covering if each.word >= 0) < _LEAST_FIT:
        raise EntonaError("they do not match the sound")
    return as_spoken(written, covering)


def phone_tier_of(labels: Labels) -> IntervalTier | None:
    """Return the phone tier: the one so named, or else one whose labels look like phones."""
    tiers = [t for t in labels.tiers if isinstance(t, IntervalTier) and not t.pauses.all()]

    phonetic = (tier for tier in tiers if not labels.is_words(tier) and is_phonetic(tier))
    return labels.phones or max(phonetic, key=len, default=None)


class _Match(NamedTuple):
    """A word's labelled phones, `first` to `stop`, and their edit `cost` from its `form`."""

    first: int
    stop: int
    form: Phones
    cost: float


def _bonuses(spoken: list[ParsedPhoneLabel], labels: Labels) -> Floats:
    """Return the bonus for ending a word after each number of labelled phones."""
    starts, ends = np.array([each[:2] for each in spoken]).reshape(-1, 2).T
    bonuses = _PAUSE_BONUS * (starts[1:] - ends[:-1] >= _SHORTEST_PAUSE)
    if labels.words:
        words = np.searchsorted(labels.words.edges, (starts + ends) / 2)
        bonuses += _WORD_EDGE_BONUS * (np.diff(words) > 0)
    return np.pad(bonuses, 1)


def _matches(
    spoken: list[ParsedPhoneLabel],
    variants: Sequence[Sequence[Phones]],
    bonuses: Floats,
    phones: PhoneSet,
) -> list[_Match]:
    """Find the cheapest edit of one pronunciation per word into the labels. No word is empty."""
    number = phones.symbols.index
    labelled = np.array(
        [[number(h.phone.symbol), number(h.other or h.phone.symbol)] for h in spoken]
    )
    low, totals, steps = 0, np.zeros(1), []
    for forms in variants:
        high = min(low + int(totals.argmin()) + _BEAM + len(forms[0]), len(spoken))
        before = np.full(high - low + 1, np.inf)
        before[: len(totals)] = totals[: len(before)]
        costs = [
            phones.distances[[number(p.symbol) for p in f]][:, labelled[low:high]].min(2)
            for f in forms
        ]
        after, origins = np.array([_match_word(before, each) for each in costs]).transpose(1, 0, 2)
        best, places = after.argmin(0), np.arange(len(before))
        totals, origins = after[best, places], origins[best, places].astype(int)
        if np.isinf(totals).all():
            raise EntonaError("they have fewer phones than the transcript has words")
        steps.append((low, origins, best, totals - np.nan_to_num(before[origins], posinf=0)))
        totals = totals - bonuses[low : high + 1]
        dropped = max(int(totals.argmin()) - _BEAM, 0)
        low, totals = low + dropped, totals[dropped:]
    if low + len(totals) <= len(spoken):
        raise EntonaError("they go on after the transcript has ended")
    matches, stop = [], len(spoken)
    for forms, (low, origins, best, spent) in zip(variants[::-1], steps[::-1], strict=True):
        first = low + int(origins[stop - low])
        matches.append(_Match(first, stop, forms[best[stop - low]], float(spent[stop - low])))
        stop = first
    return matches[::-1]


def _match_word(before: Floats, changes: Floats) -> tuple[Floats, Ints]:
    """Return, for each place where a word may end, the least total cost and where the word began.

    `changes[i, j]` is the cost of replacing the word's phone i with the labelled phone j.
    """
    places = np.arange(len(before))
    totals, origins = np.full(len(before), np.inf), places
    for dropped, costs in enumerate(changes):
        # The word's first labelled phone may come after any number of its own were dropped.
        opens = before + dropped <= totals
        start, since = np.where(opens, before + dropped, totals), np.where(opens, places, origins)
        if not dropped:
            start, since = _with_insertions(start, since)
        changed = np.r_[np.inf, start[:-1] + costs]
        is_changed = changed <= totals + 1
        totals, origins = _with_insertions(
            np.where(is_changed, changed, totals + 1),
            np.where(is_changed, np.roll(since, 1), origins),
        )
    return totals, origins


def _with_insertions(totals: Floats, origins: Ints) -> tuple[Floats, Ints]:
    """Extend each path over labelled phones that the word lacks, at a cost of 1 for each."""
    places = np.arange(len(totals))
    least = np.minimum.accumulate(totals - places)
    sources = np.maximum.accumulate(places * (totals - places <= least))
    return least + places, origins[sources]


def _check_costs(matches: list[_Match], spoken: list[ParsedPhoneLabel], written: Utterance) -> None:
    for word, (first, _, form, cost) in zip(written.words, matches, strict=True):
        if cost > _MOST_WORD_COST * len(form) + _GRACE:
            raise EntonaError(
                "they do not say “{text}” at {start:.2f} s, as the transcript does",
                text=shorten(word.text),
                start=spoken[first].start,
            )
    if sum(match.cost for match in matches) > _MOST_COST * len(spoken) + _GRACE:
        raise EntonaError("they do not say what the transcript does")


def _resolved(heard: list[ParsedPhoneLabel], form: Phones, has_stress: bool) -> Iterator[Phone]:
    """Yield the labelled phones, taking missing stress and ambiguous symbols from `form`."""
    vowels = [i for i, each in enumerate(heard) if _is_vowel(each.phone)]
    known = [phone for phone in form if _is_vowel(phone)]
    places = np.linspace(0, len(known) - 1, len(vowels)).round().astype(int).tolist()
    expected = {index: known[place] for index, place in zip(vowels, places, strict=True) if known}
    symbols = {phone.symbol for phone in form}
    for index, (_, _, (symbol, stress), other) in enumerate(heard):
        if index in expected:
            symbol = other if other == expected[index].symbol else symbol
            is_reduced = symbol in "əɚ" and symbol != expected[index].symbol
            stress = stress if has_stress or is_reduced else expected[index].stress
        elif other in symbols and symbol not in symbols:
            symbol = other
        yield Phone(symbol, stress)


def _is_vowel(phone: Phone) -> bool:
    return manner_of(phone.symbol) is Manner.VOWEL


def _with_pauses(
    phones: list[AlignedPhone], end: float, written: Utterance
) -> Iterator[AlignedPhone]:
    """Yield the phones with pauses in the gaps. A tiny or word-internal gap joins the next one."""
    time, word = 0.0, -1
    for phone in phones:
        gap = phone.start - time
        if phone.word == word and gap > _LONGEST_CLOSURE:
            text = shorten(written.words[word].text)
            raise EntonaError(
                "they have a pause inside “{text}” at {time:.2f} s", text=text, time=time
            )
        if phone.word != word and gap > (_SHORTEST_PAUSE if time else 0):
            yield AlignedPhone(time, phone.start, PAUSE, -1, 0)
            time = phone.start
        yield phone._replace(start=time)
        time, word = phone.end, phone.word
    if time < end:
        yield AlignedPhone(time, end, PAUSE, -1, 0)
