"""X-SAMPA (Wells, 1995): IPA as it can be typed on any keyboard."""

import re
import unicodedata

CHART = {
    "Vowels": r"""i i  y y  1 ɨ  } ʉ  M ɯ  u u  I ɪ  Y ʏ  U ʊ  e e  2 ø  @\ ɘ  8 ɵ  7 ɤ  o o  @ ə
        @` ɚ  E ɛ  9 œ  3 ɜ  3` ɝ  3\ ɞ  V ʌ  O ɔ  { æ  6 ɐ  a a  & ɶ  A ɑ  Q ɒ""",
    "Stops and nasals": r"""t` ʈ  d` ɖ  J\ ɟ  g ɡ  G\ ɢ  ? ʔ  tS tʃ  dZ dʒ  F ɱ  n` ɳ  J ɲ  N ŋ
        N\ ɴ  b_< ɓ  d_< ɗ  g_< ɠ  O\ ʘ  |\ ǀ  !\ ǃ  =\ ǂ""",
    "Fricatives": r"""p\ ɸ  B β  T θ  D ð  S ʃ  Z ʒ  s` ʂ  z` ʐ  s\ ɕ  z\ ʑ  C ç  j\ ʝ  G ɣ  X χ
        R ʁ  X\ ħ  ?\ ʕ  h\ ɦ  K ɬ  K\ ɮ""",
    "Liquids and glides": r"""4 ɾ  r` ɽ  r\ ɹ  r\` ɻ  R\ ʀ  B\ ʙ  5 ɫ  l` ɭ  L ʎ  L\ ʟ  P ʋ  H ɥ
        W ʍ  M\ ɰ""",
    "Marks": """" ˈ  % ˌ  : ː  :\\ ˑ  _h ʰ  _w ʷ  ' ʲ  _G ˠ  _> ʼ  ~ \u0303  = \u0329  _0 \u0325
        _d \u032a  _^ \u032f  _o \u031e  _k \u0330  _} \u031a""",
}
# Where a language's SAMPA differs from X-SAMPA, from IPA to its own sign.
SAMPAS = {
    "X-SAMPA": {},
    "English SAMPA": {"ɹ": "r"},
    "Spanish SAMPA": {"ɾ": "r", "r": "rr", "ʝ": "jj"},
}


def sampa_for(labels: set[str]) -> str:
    """Return which of the `SAMPAS` suits these labels. They differ mainly in what `r` means."""
    plain = {label.lstrip("\"'%") for label in labels}
    if plain & {"r\\", "4"} or not plain & {"r", "rr", "jj"}:
        return "X-SAMPA"
    if plain & {"{", "V", "Q", "eI", "@U", "oU", "3:", "3`", "@`"}:
        return "English SAMPA"
    return "Spanish SAMPA" if plain & {"rr", "jj", "B", "D", "G", "T"} else "X-SAMPA"


def symbols(group: str) -> dict[str, str]:
    """Return a map from X-SAMPA to IPA for one group of the `CHART`."""
    signs = CHART[group].split()
    return dict(zip(signs[::2], signs[1::2], strict=True))


_IPA = {typed: ipa for group in CHART for typed, ipa in symbols(group).items()}
_IPA |= {"_j": "ʲ", "_~": "\u0303", "_=": "\u0329", "v\\": "ʋ"}
_SIGN = re.compile("|".join(map(re.escape, sorted(_IPA, key=len, reverse=True))))


def to_ipa(text: str) -> str:
    """Convert X-SAMPA to IPA, leaving any other character as it is."""
    return _SIGN.sub(lambda sign: _IPA[sign[0]], text)


_XSAMPA = {ord(ipa): typed for typed, ipa in reversed(_IPA.items()) if len(ipa) == 1}
_XSAMPA[ord("ʲ")] = "_j"  # its other sign, ', is also how people type stress


def from_ipa(text: str) -> str:
    """Convert IPA to X-SAMPA, leaving characters that have no equivalent as they are."""
    signs = (
        sign if ord(sign) in _XSAMPA else unicodedata.normalize("NFD", sign)
        for sign in unicodedata.normalize("NFC", text)
    )
    return "".join(signs).translate(_XSAMPA)
