"""Which of a word's pronunciations a speaker uses, learned from a labelled corpus."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from engine.speech.phones import Phones, spell
from engine.speech.utterance import Utterance
from engine.text.language import Language
from engine.text.lexicon import pronunciations

_FEWEST = 3


@dataclass(frozen=True)
class Habits:
    usual: Mapping[str, Phones] = field(default_factory=dict)

    @classmethod
    def learn(cls, utterances: Iterable[Utterance], language: Language) -> "Habits":
        heard: defaultdict[str, Counter[Phones]] = defaultdict(Counter)
        for word in (word for each in utterances for word in each.words if not word.ending):
            heard[word.text.lower()][word.phones] += 1
        usual = {}
        for text, counts in heard.items():
            phones, count = counts.most_common(1)[0]
            if count >= _FEWEST and phones != pronunciations(text, language)[0]:
                usual[text] = phones
        return cls(usual)

    @classmethod
    def from_json(cls, data: Any, language: Language) -> "Habits":
        return cls({word: language.phones.parse(phones) for word, phones in data.items()})

    def as_json(self) -> Any:
        return {word: spell(phones) for word, phones in sorted(self.usual.items())}
