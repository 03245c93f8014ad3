"""English words for numbers, sums of money and times of day."""

import re
from functools import cache
from typing import Any

PATTERN = r"""
    (?P<hours>[01]?\d|2[0-4]):(?P<minutes>[0-5]\d)(?!\d)
  | (?P<minus>(?<![\w.])[-−])?
    (?P<currency>[$€£])?
    (?P<whole>\d{1,3}(?:,\d{3})+(?!\d)|\d+|(?<![\w.])(?=\.\d))
    (?:\.(?P<fraction>\d+))?
    (?:(?P<suffix>st|nd|rd|th|'?s)\b|\ (?P<scale>thousand|[mb]illion|trillion)\b)?
"""
_CURRENCIES = {
    "$": ("dollar", "dollars", "cent", "cents"),
    "€": ("euro", "euros", "cent", "cents"),
    "£": ("pound", "pounds", "penny", "pence"),
}
_MOST_DIGITS = 15


def read_number(match: re.Match[str]) -> str:
    """The words for a match of `PATTERN`."""
    if match["hours"]:
        return _time(int(match["hours"]), int(match["minutes"]))
    amount = _money(match) if match["currency"] else _amount(match)
    return f"minus {amount}" if match["minus"] else amount


def _amount(match: re.Match[str]) -> str:
    whole, fraction, suffix = match["whole"], match["fraction"], match["suffix"]
    plain = not (fraction or match["minus"] or match["currency"] or match["scale"])
    if suffix in ("st", "nd", "rd", "th") and not fraction:
        return _whole(whole, "spellout-ordinal")
    is_year = plain and len(whole) == 4 and 1100 <= int(whole) < 2100
    words = _whole(whole, "spellout-numbering-year" if is_year else "spellout-cardinal")
    if fraction:
        words += f" point {_digits(fraction)}"
    if suffix:
        words = re.sub("xs$", "xes", re.sub("ys$", "ies", words + "s"))
    return f"{words} {match['scale'] or ''}"


def _money(match: re.Match[str]) -> str:
    one, many, one_part, many_parts = _CURRENCIES[match["currency"]]
    whole, fraction = match["whole"] or "0", match["fraction"] or "00"
    if match["scale"] or len(fraction) != 2:
        return f"{_amount(match)} {many}"
    units = f"{_whole(whole)} {one if whole == '1' else many}"
    parts = f"{_whole(fraction.lstrip('0'))} {one_part if fraction == '01' else many_parts}"
    if fraction == "00":
        return units
    return parts if whole == "0" else f"{units} and {parts}"


def _time(hours: int, minutes: int) -> str:
    if not minutes:
        return f"{_whole(str(hours))} {'o’clock' if 1 <= hours <= 12 else 'hundred'}"
    return f"{_whole(str(hours))} {'oh' if minutes < 10 else ''} {_whole(str(minutes))}"


def _whole(digits: str, rules: str = "spellout-cardinal") -> str:
    digits = digits.replace(",", "")
    if len(digits) > _MOST_DIGITS or not digits or (digits[0] == "0" and digits != "0"):
        return _digits(digits)
    return "".join(_rules().iter_format_number(int(digits), rules))


def _digits(digits: str) -> str:
    return " ".join(map(_whole, digits))


@cache
def _rules() -> Any:
    from unicode_rbnf import RbnfEngine

    return RbnfEngine.for_language("en")
