"""Telling which tiers of a label file hold what was said, and making a transcript of them."""

import re
from collections import Counter
from itertools import compress, pairwise
from statistics import median

from engine.formats.labels.transcripts.notes import NOTE, normalise_notes
from engine.speech.tiers import IntervalTier, Labels
from engine.speech.transcript import Transcript, Turn


def _any_word(words: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![^\W\d_])(?:{words})(?![^\W\d_])", re.I | re.X)


_UTTERANCES = _any_word(
    r"""te?xt[eo]?|tx|utt(?:erance)?s?|sentences?|phrases?|transcri\w*|trs|turns?|ipus?|labels?
    |ortho?(?:graph\w*)?|default|captions?|subtitles?|frases?|enunciados?|enunciats?"""
)
_WORDS = _any_word(r"words?|wrd|wort|wörter|mots?|ort|palabras?|paraul(?:a|es)|tokens?")
_PHONES = _any_word(r"phon(?:e|eme|etic|emic|o)?s?|phn|segments?|fonem(?:a|as|es)|mau|ipa|kan")
_NOT_SPEECH = _any_word(
    r"""transl\w*|trans|tradu\w*|free|ft[a-z]?|gloss?\w*|gls?|ge|mb|morph\w*|pos|lemmas?|ref|ids?
    |comments?|comentari\w*|notes?|notas?|nt|remarks?|misc|ton(?:e|o|al)?s?|tobi|breaks?|accents?
    |syll\w*|s[íi]l·?l?ab\w*|stress|pitch|silences?|vad|gest\w*|gaze|events?|noises?|topics?
    |codes?|coding|tags?|acts?|style|conditions?|doubts?|confidence|marks?"""
)
_LETTERS = re.compile(r"[^\W\d_]{2}")
_UNSPACED_SCRIPT = re.compile("[\u0e00-\u0eff\u3040-\u30ff\u4e00-\u9fff]{5}")
_SAME_TIME = 2  # decimal places of a second


def transcript_of(labels: Labels) -> Transcript:
    """Return a timed turn for each label of the utterance tiers, with overlaps as they are.

    The speaker is the tier's participant or its name, or "" if that is only "text" or the like.
    """
    turns = (
        Turn(normalise_notes(label), speaker, start, end)
        for tier, speaker in utterance_speakers(labels).items()
        for start, end, label in tier.spoken()
    )
    return Transcript(tuple(sorted((t for t in turns if t.text), key=lambda t: t.start or 0)))


def utterance_speakers(labels: Labels) -> dict[IntervalTier, str]:
    """Return the speaker of each utterance tier."""
    speakers = {tier: _speaker(tier) for tier in utterance_tiers(labels)}
    if list(speakers.values()).count("") > 1:
        return {tier: speaker or tier.name for tier, speaker in speakers.items()}
    return speakers


def utterance_tiers(labels: Labels) -> list[IntervalTier]:
    """Return the tiers that hold speech in whole utterances, judged by their names and labels."""
    tiers = [tier for tier in _labelled_tiers(labels) if _may_be_utterances(tier)]
    kept: dict[IntervalTier, None] = {}
    taken: set[tuple[float, float]] = set()
    # A tier that repeats another's times is its translation or coding, so the likeliest go first.
    for tier in sorted(tiers, key=lambda t: (not _UTTERANCES.search(t.name), not _has_phrases(t))):
        spans = {(round(a, _SAME_TIME), round(b, _SAME_TIME)) for a, b, _ in tier.spoken()}
        is_speech = _has_phrases(tier) or (
            _has_lone_words(tier) and (_is_named_as_speech(tier) or _may_be_listener(tier, kept))
        )
        if is_speech and 2 * len(spans & taken) <= len(spans):
            kept[tier] = None
            taken |= spans
    return [tier for tier in tiers if tier in kept]


def has_word_tiers(labels: Labels) -> bool:
    """Whether a tier has single words or phones, so that the labels need no alignment."""
    return any(
        (_WORDS.search(tier.name) or _PHONES.search(tier.name) or _is_finely_divided(tier))
        and not _has_phrases(tier)
        for tier in _labelled_tiers(labels)
    )


def is_phonetic(tier: IntervalTier) -> bool:
    """Whether a tier's labels and their lengths are those of phones, whatever its name."""
    spoken = tier.spoken()
    names = [each.label.strip().rstrip("012") for each in spoken]
    short = sum(len(name) <= 2 or bool(set(name) & set("_+ˈˌː")) for name in names)
    return short > 0.6 * len(names) and median(each.span.length for each in spoken) < 0.25


def _labelled_tiers(labels: Labels) -> list[IntervalTier]:
    return [t for t in labels.tiers if isinstance(t, IntervalTier) and not t.pauses.all()]


def _may_be_utterances(tier: IntervalTier) -> bool:
    name = tier.name.partition("@")[0]  # ELAN's users write "tx@Ann"
    if _NOT_SPEECH.search(name) or name.strip().lower() == "speech":
        return False
    if _PHONES.search(name) and not name.lower().startswith("segment"):
        return False
    if tier.parent and not _UTTERANCES.search(name):
        return False
    return _has_phrases(tier) or not (_WORDS.search(name) or _PHONES.search(name))


def _has_phrases(tier: IntervalTier) -> bool:
    """Whether a good share of the labels have several words."""
    texts = Counter[str]()  # counted, as an hour has few different labels among very many
    for label, count in Counter(compress(tier.labels, (~tier.pauses).tolist())).items():
        if text := NOTE.sub(" ", label).strip():
            texts[text] += count
    phrases = sum(
        count
        for text, count in texts.items()
        if ";" not in text or text[-1] in ".?!" or len(text.split()) > 4  # not xlabel's fields
        if sum(bool(_LETTERS.search(word)) for word in text.split()) > 1
        or _UNSPACED_SCRIPT.search(text)
    )
    return (1.5 if _WORDS.search(tier.name) else 4) * phrases > texts.total()


def _has_lone_words(tier: IntervalTier) -> bool:
    labels = [NOTE.sub("", each.label) for each in tier.spoken()]
    words = sum(bool(_LETTERS.search(label)) and not re.search(r"[\d_]", label) for label in labels)
    return 2 * words > len(labels) and not _is_finely_divided(tier)


def _is_finely_divided(tier: IntervalTier) -> bool:
    """Whether most labels are short and touch the next, as words and phones do."""
    spoken = tier.spoken()
    touching = sum(a.end == b.start and a.span.length < 1 for a, b in pairwise(spoken))
    return 2 * touching >= len(spoken)


def _is_named_as_speech(tier: IntervalTier) -> bool:
    """Names that programs give to any tier, such as "labels", say nothing of what it holds."""
    return bool(_UTTERANCES.search(re.sub("(?i)labels?|default", "", tier.name)))


def _may_be_listener(tier: IntervalTier, others: dict[IntervalTier, None]) -> bool:
    """Whether a tier of lone words, such as "yeah", stands beside a named speaker's utterances."""
    return bool(_speaker(tier)) and any(map(_speaker, others))


def _speaker(tier: IntervalTier) -> str:
    if tier.participant:
        return tier.participant
    if "@" in tier.name:
        return tier.name.partition("@")[2].strip()
    name = _WORDS.sub("", _UTTERANCES.sub("", tier.name)).strip(' -_:.()[]"')
    is_generic = name.lower() in ("segment", "segments") or (name != tier.name and name.isdecimal())
    return "" if is_generic else name
