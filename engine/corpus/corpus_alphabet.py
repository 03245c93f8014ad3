"""The alphabet in which a corpus's phones are reported, and its unlabelled files are labelled."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path

from engine.corpus.given_labels import phone_tier_of
from engine.corpus.layouts.corpus_language import read_alphabet, read_dictionary_path
from engine.corpus.layouts.discovery import Entry, label_paths
from engine.formats.labels.sidecars import MARK_SUFFIXES, read_sidecars
from engine.speech.alphabets import IPA, OWN, Alphabet, alphabet_of, detect_alphabet
from engine.speech.errors import EntonaError, Message, Notify, ignore
from engine.speech.tiers import IntervalTier

_SAMPLE = 12  # tiers
_MOST_READ = 200  # recordings; all their label files may hold only words
_MOST_TRIED = 2000  # recordings, beside which label files are looked for
_STRIDE = 97  # files between two that are tried, so that the sample spans the corpus's speakers


def corpus_alphabet(folder: Path, entries: Sequence[Entry], notify: Notify) -> Alphabet:
    """Return the alphabet that is saved with the corpus, or else that of its labels.

    A corpus that has a dictionary keeps to its phones, as they are written.
    """
    try:
        saved = OWN if read_dictionary_path(folder) else read_alphabet(folder)
    except EntonaError as error:
        notify(Message("The alphabet is taken from the labels. {error}", error=error))
        saved = None
    return saved or _usual_alphabet(entries)


def _usual_alphabet(entries: Sequence[Entry]) -> Alphabet:
    """Return the commonest alphabet in a sample of the entries' labels; IPA if there is none."""
    tiers = list(islice(_phone_tiers(entries), _SAMPLE))
    # One sentence may lack the labels that tell related sets apart, so those are pooled.
    families = Counter(map(_family, tiers))
    usual = [tier for tier in tiers if _family(tier) == families.most_common(1)[0][0]]
    found = detect_alphabet(frozenset().union(*(tier.label_set for tier in usual)))
    return IPA if OWN in (found, *map(alphabet_of, usual[:1])) or found.name == IPA.name else found


def _family(tier: IntervalTier) -> tuple[bool, bool, bool]:
    alphabet = alphabet_of(tier)
    return alphabet.is_arpabet, alphabet.is_sampa, alphabet == OWN


def _phone_tiers(entries: Sequence[Entry]) -> Iterator[IntervalTier]:
    spread = (entry for start in range(_STRIDE) for entry in entries[start::_STRIDE])
    labelled = (entry for entry in islice(spread, _MOST_TRIED) if _label_files(entry))
    for entry in islice(labelled, _MOST_READ):
        if tier := phone_tier_of(read_sidecars(_label_files(entry), entry.audio, ignore).tiers):
            yield tier


def _label_files(entry: Entry) -> list[Path]:
    return [path for path in label_paths(entry) if path.suffix.lower() not in MARK_SUFFIXES]
