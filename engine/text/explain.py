"""A text's phones with the rule that gave each, for someone who is writing rules."""

from dataclasses import replace
from typing import NamedTuple

from engine.speech.errors import Notify
from engine.speech.phones import Phone
from engine.speech.utterance import Word
from engine.text.by_rule import derive
from engine.text.groups import intonation_groups
from engine.text.language import Language
from engine.text.normalise import spoken_words
from engine.text.rules.rule_set import RuleSet
from engine.text.rules.steps import Trail


class ExplainedWord(NamedTuple):
    """A word with the rules that gave each phone, and the unconverted letters (`strays`)."""

    word: Word
    trails: list[Trail]
    strays: set[Phone]


def explain(text: str, language: Language, rules: RuleSet, notify: Notify) -> list[ExplainedWord]:
    found = []
    for group in intonation_groups(spoken_words(text, language, notify)):
        tapes = rules.phrase([derive(word.text, language, rules)[0] for word in group])
        found += [
            ExplainedWord(replace(word, phones=tape.phones), tape.trails[1:-1], rules.strays(tape))
            for word, tape in zip(group, tapes, strict=True)
        ]
    return found
