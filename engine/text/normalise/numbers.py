"""Words for whole numbers, from the Unicode CLDR's rules, and the gender that they agree with."""

import re
from functools import cache, lru_cache
from itertools import pairwise
from typing import TYPE_CHECKING

from engine.text.normalise.tables import Tables

if TYPE_CHECKING:
    from unicode_rbnf import RbnfEngine

_MOST_DIGITS = 15
_ROMAN = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100, "D": 500, "M": 1000}
_WORDS_TO_A_NOUN = 4


def value_of(written: str, tables: Tables) -> int | None:
    """Return the value of digits, which may be grouped, or of a Roman numeral; else None."""
    if written.isdecimal() or tables.pattern("<grouped>").fullmatch(written):
        digits = re.sub(r"\D", "", written)
        return int(digits) if len(digits) <= _MOST_DIGITS else None
    if tables.pattern("<roman>").fullmatch(written.upper()):
        values = [_ROMAN[letter] for letter in written.upper()]
        return sum(-value if value < after else value for value, after in pairwise([*values, 0]))
    return None


@lru_cache(4096)
def number_words(value: int, style: str, tables: Tables) -> str | None:
    """Spell out a number in a style, or return None if the CLDR lacks it for the language."""
    engine, rules = _engine(tables.language.base), tables.styles[style]["rules"]
    if engine is None or rules not in engine.rulesets:
        return None
    words = "".join(engine.iter_format_number(value, rules)).replace("\xad", "")
    for row in tables.rows("corrections"):
        if tables.pattern(row["styles"], row.place).fullmatch(style):
            words = tables.pattern(row["wrong"], row.place).sub(row["right"], words)
    return words


def gender_of_noun(following: str, is_one: bool, tables: Tables) -> str:
    """Return the gender of the noun that a number counts in the text `following` it, or "".

    Words that do not show their gender, such as “grandes” and “mil”, leave it to the next one.
    """
    phrase = tables.pattern("<before-noun>?+((?: <letter>+)*)").match(following)
    gender = ""
    for word in phrase[1].lower().split()[:_WORDS_TO_A_NOUN] if phrase else []:
        found = _gender(word, tables)
        if found == "none" or not (is_one or tables.pattern("<plural>").fullmatch(word)):
            break
        if found != "either":
            return found
        gender = tables.rows("genders")[-1]["gender"]
    return gender


def _gender(word: str, tables: Tables) -> str:
    rows = tables.rows("genders")
    found = (r["gender"] for r in rows if tables.pattern(r["words"], r.place).fullmatch(word))
    return next(found, "none")


@cache
def _engine(code: str) -> "RbnfEngine | None":
    from unicode_rbnf import RbnfEngine

    try:
        return RbnfEngine.for_language(code)
    except ValueError:
        return None
