"""Bringing Whisper's spelling into line with the pronouncing dictionary."""

import re

from engine.text.english.cmu import arpabet_of

# Not "re", after which a hyphen makes another word: "re-sign" is not "resign".
_PREFIX = "anti|co|counter|inter|micro|mid|multi|non|out|over|post|pre|semi|sub|super|un|under"
_SUFFIX = "fold|less|like|wide|wise"
_AFFIXED = re.compile(
    rf"(?<![\w-])(?:(?:{_PREFIX})-[a-z]+|[a-z]+-(?:{_SUFFIX}))(?![\w-])", re.IGNORECASE
)


def join_affixes(text: str) -> str:
    """Drop the hyphen from English words, such as "over-night", that are listed only without it.

    The aligner would make two words of each, and pronounce the affix as a word of its own.
    """

    def spell(match: re.Match[str]) -> str:
        joined = match[0].replace("-", "")
        is_one_word = arpabet_of(joined.lower()) and not arpabet_of(match[0].lower())
        return joined if is_one_word else match[0]

    return _AFFIXED.sub(spell, text)
