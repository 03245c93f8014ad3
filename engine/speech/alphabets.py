"""The alphabets in which a phone can be shown. Internally, labels are always IPA."""

from engine.speech.phones import Manner, Phone, manner_of
from engine.speech.xsampa import from_ipa

IPA, XSAMPA, ARPABET = ALPHABETS = ("IPA", "X-SAMPA", "ARPAbet")

_PAIRS = """i IY  ɪ IH  eɪ EY  e EY  ɛ EH  æ AE  ɑ AA  a AA  ɔ AO  oʊ OW  o OW  ʊ UH  u UW  ʌ AH
    ə AH  ɝ ER  ɚ ER  aɪ AY  aʊ AW  ɔɪ OY  j Y  w W  ɹ R  r R  ɾ DX  l L  m M  n N  ŋ NG  f F  v V
    θ TH  ð DH  s S  z Z  ʃ SH  ʒ ZH  h HH  p P  b B  t T  d D  tʃ CH  dʒ JH  k K  ɡ G  ʔ Q"""
ARPABET_NAMES = dict(zip(_PAIRS.split()[::2], _PAIRS.split()[1::2], strict=True))


def written_in(alphabet: str, label: str) -> str:
    """Write a phone's label in one of the `ALPHABETS`, keeping any symbol that it lacks."""
    if alphabet == XSAMPA:
        return from_ipa(label)
    symbol, stress = Phone.from_label(label)
    if alphabet != ARPABET or symbol not in ARPABET_NAMES:
        return label
    return ARPABET_NAMES[symbol] + str(stress) * (manner_of(symbol) is Manner.VOWEL)
