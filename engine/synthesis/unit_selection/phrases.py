"""Phrase-sized units: runs of words that the corpus says as the sentence does."""

from dataclasses import replace

import numpy as np

from engine.speech.arrays import Ints
from engine.speech.errors import ignore
from engine.speech.phones import Phone, Phones
from engine.speech.utterance import Ending, Utterance, Word
from engine.synthesis.unit_selection.targets import Targets
from engine.synthesis.unit_selection.voice.contexts import word_hash
from engine.synthesis.unit_selection.voice.domains import domains_of
from engine.synthesis.unit_selection.voice.phrases import word_rows
from engine.synthesis.unit_selection.voice.voice import UnitVoice
from engine.text.lexicon import pronunciations
from engine.text.normalise import spoken_words
from engine.text.user_dictionary import is_defined

_TAKES = 4  # of each phrase
_MOST_WORDS = 12  # looked ahead, so that a long sentence costs no more for each word


def phrase_units(targets: Targets) -> tuple[Ints, Ints]:
    """Return each target's units from matching phrases, and each phrase's length in words."""
    trie, (starts, stops) = targets.voice.phrases, word_rows(targets.contexts)
    words = targets.contexts["word"][starts].tolist()
    rows, lengths = np.zeros((2, len(targets), 2 * _TAKES), int)
    reached, turn = 0, 0
    for first in range(len(words)):
        count, places = trie.longest(words[first : first + _MOST_WORDS])
        if first + count <= max(reached, first):  # it is inside the phrase before
            continue
        places = places[:: -(-len(places) // _TAKES)]
        slots = slice(turn, turn + len(places))  # phrases overlap, so they take turns
        for word in range(first, first + count):
            here = slice(starts[word], stops[word])
            origins = trie.starts[places + word - first]
            rows[here, slots] = origins + np.arange(stops[word] - starts[word])[:, None]
            lengths[here, slots] = count
        reached, turn = first + count, _TAKES - turn
    return rows, lengths


def as_recorded(utterance: Utterance, voice: UnitVoice, domain: str = "") -> Utterance:
    """Return the utterance with the pronunciations that the voice's recordings have.

    A sentence that the corpus has whole takes that recording's variants and pauses. One whose words
    are all in its domain takes the variants of the phrases there.
    """
    hashes = [word_hash(word) for word in utterance.words]
    if (rows := _sentence_rows(hashes, utterance.words[-1].ending, voice)) is None:
        own = domains_of(voice).of(utterance, domain)
        takes = own.words_in_longest_phrases(hashes) if own else []
        spliced = tuple(
            replace(_word_as_recorded(w, take.start, take.stop, voice), ending=w.ending)
            for w, take in zip(utterance.words, takes, strict=False)
        )
        return replace(utterance, words=spliced) if takes else utterance
    contexts = voice.contexts[rows.start : rows.stop]
    said = zip(utterance.words, *word_rows(contexts), strict=True)
    words = [_word_as_recorded(word, rows.start + a, rows.start + b, voice) for word, a, b in said]
    if utterance.text not in voice.recordings[voice.units["recording"][rows[0]]].text:
        # The user's own punctuation stays.
        pairs = zip(words, utterance.words, strict=True)
        words = [replace(word, ending=written.ending or word.ending) for word, written in pairs]
    return replace(utterance, words=tuple(words))


def whole_recording(targets: Targets) -> range | None:
    """Return the units that say exactly this sentence from pause to pause, if the corpus has it."""
    voice, wanted = targets.voice, targets.contexts
    rows = _sentence_rows(
        wanted["word"][word_rows(wanted)[0]].tolist(), wanted["ending"][-1], voice
    )
    return rows if rows and np.array_equal(voice.kinds[rows], targets.kinds) else None


def _sentence_rows(words: list[int], ending: int, voice: UnitVoice) -> range | None:
    trie, contexts = voice.phrases, voice.contexts
    count, places = trie.longest(words)
    for place in places.tolist() if count == len(words) else ():
        start, stop = trie.starts[place] - 2, trie.stops[place + count - 1] + 2
        before, after = contexts[start], contexts[stop - 1]
        opens = before["phone"] == 0 and before["ending"] != Ending.UNFINISHED
        if opens and after["phone"] == 0 and after["ending"] == ending:
            return range(start, stop)
    return None


def _word_as_recorded(word: Word, start: int, stop: int, voice: UnitVoice) -> Word:
    """Return the word with the phones and ending of the voice's rows from `start` to `stop`."""
    halves = voice.contexts[start : stop + 1]
    language, following = voice.language, halves[-1]
    symbols = [language.phones.symbols[phone] for phone in halves["phone"][:-1:2]]
    known: list[Phones] = [word.phones, *pronunciations(word.text, language)]
    variants = (each for each in known if [phone.symbol for phone in each] == symbols)
    ending = Ending(following["ending"]) if following["phone"] == 0 else Ending.NONE
    phones = next(variants, None)
    if phones is None and not is_defined(word.text, language) and _is_written(word, start, voice):
        # Labels that came with a corpus may say a word as no dictionary does.
        stresses = (halves["stress"] * (halves["in_syllable"] == 1))[:-1:2].tolist()
        phones = tuple(map(Phone, symbols, stresses))
    return replace(word, phones=phones or word.phones, ending=ending)


def _is_written(word: Word, row: int, voice: UnitVoice) -> bool:
    """Return whether the recording's text has the word, as hashes collide (“farm”, “storm”)."""
    text = voice.recordings[voice.units["recording"][row]].text
    written = (each.text.casefold() for each in spoken_words(text, voice.language, ignore))
    return word.text.casefold() in written
