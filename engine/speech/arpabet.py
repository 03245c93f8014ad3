"""ARPAbet and its relatives: the CMU dictionary's set, Festvox's radio set and TIMIT's."""

import unicodedata
from collections.abc import Iterable

from engine.speech.phones import Manner, Phone, manner_of


def _table(text: str) -> dict[str, str]:
    return dict(zip(text.split()[::2], text.split()[1::2], strict=True))


ARPABET_NAMES = _table(
    """i IY  ɪ IH  eɪ EY  e EY  ɛ EH  æ AE  ɑ AA  a AA  ɔ AO  oʊ OW  o OW  ʊ UH  u UW  ʌ AH
    ə AH  ɝ ER  ɚ ER  aɪ AY  aʊ AW  ɔɪ OY  j Y  w W  ɹ R  r R  ɾ DX  l L  m M  n N  ŋ NG  f F  v V
    θ TH  ð DH  s S  z Z  ʃ SH  ʒ ZH  h HH  p P  b B  t T  d D  tʃ CH  dʒ JH  k K  ɡ G  ʔ Q"""
)
# What each of the larger sets adds, from IPA to its name.
RADIO_NAMES = _table("ə AX  l̩ EL  m̩ EM  n̩ EN  ɦ HV  ɾ̃ NX")
TIMIT_NAMES = RADIO_NAMES | _table(
    "ɚ AXR  ə̥ AX-H  ɨ IX  ʉ UX  ŋ̩ ENG  b̚ BCL  d̚ DCL  ɡ̚ GCL  p̚ PCL  t̚ TCL  k̚ KCL"
)
SETS = {"ARPAbet": {}, "Festvox": RADIO_NAMES, "TIMIT": TIMIT_NAMES}
UNSTRESSED = _table("ʌ ə  ɝ ɚ")  # the CMU set tells these apart only by the stress digit

_SYMBOLS = {name: ipa for ipa, name in [*reversed(ARPABET_NAMES.items()), *TIMIT_NAMES.items()]}
_SYMBOLS["WH"] = "ʍ"
_NEAREST = _table(  # for other tools' IPA
    """aj aɪ  aw aʊ  ej eɪ  ow oʊ  əʊ oʊ  əw oʊ  ɔj ɔɪ  g ɡ  ɫ l  ɐ ə  ɜ ɝ  ɒ ɑ  ɨ ɪ  ᵻ ɪ  ʉ u
    ɦ h  ʍ w  ʧ tʃ  ʤ dʒ"""
)


def set_for(labels: Iterable[str]) -> str:
    """Return the smallest of the `SETS` that has these labels, going by its pauses too."""
    names = {Phone.from_label(label).symbol.upper() for label in labels}
    radio = {*RADIO_NAMES.values(), "PAU", *["AXR"] * ("PAU" in names)}  # some voices have axr too
    if names & ({*TIMIT_NAMES.values(), "H#", "EPI"} - radio):
        return "TIMIT"
    return "Festvox" if names & radio else "ARPAbet"


def to_ipa(label: str) -> str | None:
    """Return the IPA for a name in any of the sets and in either case, or None if it is none."""
    name, stress = Phone.from_label(label)
    symbol = _SYMBOLS.get(name.upper()) if name.isupper() or name.islower() else None
    if symbol is None or not label.isascii():
        return None
    return Phone(UNSTRESSED.get(symbol, symbol) if label.endswith("0") else symbol, stress).label


def from_ipa(label: str, added: dict[str, str], *, digits: bool) -> str | None:
    """Return the upper-case name nearest to an IPA label, or None if there is none.

    `added` has the names that the set has beyond the CMU dictionary's.
    """
    symbol, stress = Phone.from_label(label)
    bare = "".join(sign for sign in symbol if unicodedata.category(sign) not in ("Mn", "Lm"))
    for each in (symbol, bare, _NEAREST.get(bare, "")):
        if name := added.get(each) or ARPABET_NAMES.get(each):
            return name + str(stress) * (digits and manner_of(each) is Manner.VOWEL)
    return None
