"""Part-of-speech tagging, as the cheapest path through each word's possible tags.

The costs come from a language's `tags.tsv` and `word-tags.tsv`, and were not trained on a corpus.
"""

from collections.abc import Sequence
from enum import IntEnum
from functools import cache, lru_cache
from typing import NamedTuple

from engine.speech.utterance import Word
from engine.text.english.morphology import stems
from engine.text.language import Language
from engine.text.word_data import rows_of

EDGE, ADVERB = "|", "ADV"
_FOLLOWING = (1.0, 2.2, 4.0)  # the costs of often, sometimes and seldom
_UNLISTED_COST, _NEXT_LIKELIEST, _NOT_A_NAME = 7.5, 0.7, 1.5
_NO_VERB, _SECOND_VERB = 1.5, 2.0
_AUXILIARIES = ("MODAL", "BE", "HAVE")
_FINITE = ("V", "VS", "VD", "LINK", *_AUXILIARIES)
_NOUNS = ("N", "NS", "NAME")
_SUBJECTS = ("WE", "HE", "DEM", *_NOUNS)
_INFLECTED = {
    "s": {"N": ["NS"], "V": ["VS"]},
    "es": {"N": ["NS"], "V": ["VS"]},
    "ed": {"V": ["VD", "VN", "ADJ"]},
    "ing": {"V": ["VG", "N", "ADJ"]},
}


class WordClass(IntEnum):
    """A word's broad part of speech. Voices store these numbers, so they must not change."""

    UNKNOWN = 0
    FUNCTION = 1
    NOUN = 2
    VERB = 3
    MODIFIER = 4


class _State(NamedTuple):
    """The last tag, and `verb`: "V" once the clause has one, or a question's opening auxiliary."""

    tag: str = EDGE
    verb: str = ""


class _Path(NamedTuple):
    cost: float
    tag: str = ""
    before: "_Path | None" = None


def word_classes(words: Sequence[Word], language: Language) -> list[WordClass]:
    """Return each word's class. In a language without tags, only function words are known."""
    if classes := _grammar(language).classes:
        return [classes[tag] for tag in tags(words, language)]
    weak = language.function_words
    return [WordClass.FUNCTION if w.text.lower() in weak else WordClass.UNKNOWN for w in words]


def tags(words: Sequence[Word], language: Language) -> list[str]:
    """Return a part-of-speech tag for each word. The language must have tags."""
    paths, opens = {_State(): _Path(0)}, True
    for number, word in enumerate(words, 1):
        extended: dict[_State, _Path] = {}
        for tag, own_cost in _possible_tags(word.text, opens, language):
            for state, path in paths.items():
                cost, reached, name = _step(state, tag, language)
                cost += path.cost + own_cost
                if reached not in extended or cost < extended[reached].cost:
                    extended[reached] = _Path(cost, name, path)
        paths, opens = extended, bool(word.ending)
        if word.ending or number == len(words):
            ends = (p._replace(cost=p.cost + _step(s, EDGE, language)[0]) for s, p in paths.items())
            paths = {_State(): min(ends, key=lambda path: path.cost)}
    found, path = [], paths[_State()]
    while path.before:
        found.append(path.tag)
        path = path.before
    return found[::-1]


@cache
def _step(state: _State, tag: str, language: Language) -> tuple[float, _State, str]:
    """Return the cost of `tag` coming next, the state after it, and the tag to report."""
    if tag == ADVERB:
        return _FOLLOWING[0], state, tag
    before, verb, extra = state.tag, state.verb, 0.0
    if verb in _AUXILIARIES:  # the question's subject is passed over
        if before == verb:
            before, verb = (EDGE, verb) if tag in ("DET", *_SUBJECTS) else (before, "V")
        elif before in _SUBJECTS and not (before in _NOUNS and tag in _NOUNS):
            before, verb = verb, "V"
    elif tag in _AUXILIARIES and before in (EDGE, "WHO"):
        verb = tag
    elif tag in _FINITE and before != "TO":
        extra, verb = _SECOND_VERB * (verb == "V" and before in _NOUNS), "V"
    elif tag in ("SUB", "WHO", EDGE):
        extra, verb = _NO_VERB * (tag == EDGE and not verb), ""
    cost = _grammar(language).costs.get((before, tag), _UNLISTED_COST) + extra
    is_bare = tag == "V" and before in ("MODAL", "TO", "OBJ", EDGE)
    return cost, _State(tag, verb), "VB" if is_bare else tag


@lru_cache(20_000)
def _possible_tags(text: str, opens_phrase: bool, language: Language) -> list[tuple[str, float]]:
    """Return each tag that the word may have, with its cost."""
    grammar = _grammar(language)
    found = grammar.words.get(text) or _listed_tags(text.lower(), grammar.words)
    costs = {tag: rank * _NEXT_LIKELIEST for rank, tag in enumerate(found)}
    if text[:1].isupper() and grammar.classes[found[0]] is not WordClass.FUNCTION:
        if opens_phrase:
            return list({"NAME": _NOT_A_NAME, **costs}.items())
        return list(({tag: c + _NOT_A_NAME for tag, c in costs.items()} | {"NAME": 0}).items())
    return list(costs.items())


def _listed_tags(word: str, words: dict[str, list[str]]) -> list[str]:
    """Return the word's own tags, or else its stem's, or else those of its longest known ending."""
    if word in words:
        return words[word]
    for suffix, changes in _INFLECTED.items():
        for stem in stems(word, suffix):
            if found := [tag for each in words.get(stem, ()) for tag in changes.get(each, ())]:
                return found
    endings = (f"*{word[start:]}" for start in range(min(2, len(word)), len(word) + 1))
    return next(words[ending] for ending in endings if ending in words)


class _Grammar(NamedTuple):
    classes: dict[str, WordClass]
    costs: dict[tuple[str, str], float]
    words: dict[str, list[str]]


@cache
def _grammar(language: Language) -> _Grammar:
    rows = rows_of(language, "tags.tsv")
    classes = {tag: WordClass[name] for tag, name, *_ in rows}
    costs = {
        (tag, follower): cost
        for tag, _, *columns in rows
        for cost, followers in zip(_FOLLOWING, columns, strict=True)
        for follower in followers.split()
    }
    listed = rows_of(language, "word-tags.tsv")
    return _Grammar(classes, costs, {w: t.split() for t, words in listed for w in words.split()})
