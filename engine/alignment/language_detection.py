"""Telling which language a transcript is in, offline, with py3langid's model."""

import re
from functools import cache
from typing import Any

from engine.formats.labels.transcripts.notes import NOTE
from engine.speech.errors import EntonaError
from engine.text.language import load_language

_WORD = re.compile(r"[^\W\d_]+(?:['’·][^\W\d_]+)*")
_UNSPACED_SCRIPT = re.compile("[\u0e00-\u0eff\u1000-\u109f\u3040-\u30ff\u4e00-\u9fff]")
_FEWEST_WORDS = 4
_SAMPLES, _SAMPLE_LENGTH = 8, 500  # characters
_LEAST_PROBABILITY = 0.5
_LEAST_PROBABILITY_IF_BASIC = 0.8  # over a hundred languages have many chances to match by accident
_FEWEST_WORDS_IN_LONG_TEXT = 30
_CLOSE_KIN = {"an": "es", "ext": "es", "oc": "ca", "pcm": "en", "yue": "cmn"}
"""Languages that short texts in a more widely written one are taken for."""
_OTHER_CODES = {"zh": "cmn", "wuu": "cmn", "no": "nb", "nn": "nb", "ary": "ar", "arz": "ar"}
_OWN_WORDS = {
    "en": "the and with that this you your they their them she his him it its it's our have were "
    "been would should could from what which when who how not are there don't i'm into only",
    "es": "y los las su sus por usted muy hay ahora cuando",
}
"""Common words that few other languages have."""
_FEWEST_OWN_WORDS = {"en": 1, "es": 2}  # French has "y", Italian "su", Portuguese "por"
_LEAST_SHARE_OF_COMMON_WORDS = 0.25


def detect_language(text: str) -> str | None:
    """Return the code of the language that `text` is plainly in, or None if that is not sure.

    Notes in brackets are ignored. Fewer than four words are never enough.
    """
    sample = NOTE.sub(" ", _sample(text)).lower()
    words = [word.replace("’", "'") for word in _WORD.findall(sample)]
    count = len({word for word in words if word[1:]}) + len(_UNSPACED_SCRIPT.findall(sample)) // 2
    if count < _FEWEST_WORDS:
        return None
    return _by_common_words(words) or _by_model(sample, count < _FEWEST_WORDS_IN_LONG_TEXT)


def _sample(text: str) -> str:
    """Return stretches from all over a long text, whose title may be in another language."""
    if len(text) <= _SAMPLES * _SAMPLE_LENGTH:
        return text
    starts = range(0, len(text), len(text) // _SAMPLES + 1)
    return " ".join(text[start : start + _SAMPLE_LENGTH] for start in starts)


def _by_common_words(words: list[str]) -> str | None:
    """Settle the plainest cases without the model, which takes most of a second to load."""
    for code, listed in _OWN_WORDS.items():
        own = set(listed.split())
        common = own | load_language(code).function_words
        share = sum(word in common for word in words) / len(words)
        found = [word for word in words if word in own]
        has_own = len(set(found)) >= _FEWEST_OWN_WORDS[code] and 12 * len(found) > len(words)
        if has_own and share >= _LEAST_SHARE_OF_COMMON_WORDS:
            return code
    return None


def _by_model(text: str, is_short: bool) -> str | None:
    probabilities: dict[str, float] = {}
    for code, probability in _model().rank(text):
        code = _OTHER_CODES.get(code, code)
        if is_short:
            code = _CLOSE_KIN.get(code, code)
        probabilities[code] = probabilities.get(code, 0) + probability
    best = max(probabilities, key=probabilities.__getitem__)
    try:
        language = load_language(best)
    except EntonaError:  # Entona cannot pronounce it
        return None
    least = _LEAST_PROBABILITY_IF_BASIC if language.is_basic and is_short else _LEAST_PROBABILITY
    return language.code if probabilities[best] >= least else None


@cache
def _model() -> Any:
    from py3langid.langid import MODEL_FILE, LanguageIdentifier

    return LanguageIdentifier.from_model_file(MODEL_FILE, norm_probs=True)
