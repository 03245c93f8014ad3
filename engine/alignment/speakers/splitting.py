"""Dividing aligned words and phones into a pair of tiers for each voice."""

from bisect import bisect_right

from engine.alignment.speakers.by_voice import speakers_by_voice
from engine.alignment.word_turns import ends_sentence, punctuated
from engine.speech.audio import Sound
from engine.speech.errors import EntonaError, Message, Notify, Progress
from engine.speech.tiers import IntervalTier, Labels, speaker_tier_name


def speaker_name(number: int) -> str:
    """Return a name for a speaker whom the transcript does not name. `number` counts from 0."""
    return f"Speaker {number + 1}"


def split_by_voice(
    sound: Sound, labels: Labels, text: str, count: int, notify: Notify, progress: Progress
) -> Labels:
    """Replace the tiers of words and phones with those of `count` speakers. Other tiers stay.

    The punctuation of `text` tells where a change of speaker is likely.
    """
    if not (labels.words and labels.phones):
        raise EntonaError("Speakers are told apart by their words and phones; align them first.")
    words, phones = labels.words.spoken(), labels.phones
    spellings = punctuated([word.label for word in words], text)
    starts = [index for index, word in enumerate(spellings, 1) if ends_sentence(word)]
    speakers = speakers_by_voice(sound, words, phones, count, progress, starts)
    if (found := max(speakers) + 1) < count:
        notify(
            Message("Only {found} of {count} voices could be told apart.", found=found, count=count)
        )
    word_starts = [word.start for word in words]
    confidence = [1.0] * len(phones) if phones.confidence is None else phones.confidence.tolist()
    scored = [
        (speakers[max(bisect_right(word_starts, phone.span.middle) - 1, 0)], phone, sure)
        for phone, sure, is_pause in zip(phones, confidence, phones.pauses, strict=True)
        if not is_pause
    ]
    tiers = []
    for number in range(found):
        name = speaker_name(number) if count > 1 else ""
        own_words = (word for word, who in zip(words, speakers, strict=True) if who == number)
        own_phones = [(phone, sure) for who, phone, sure in scored if who == number]
        tiers += [
            IntervalTier.of(speaker_tier_name(name, "words"), own_words, labels.span),
            IntervalTier.with_confidence(
                speaker_tier_name(name, "phones"), own_phones, labels.span
            ),
        ]
    replaced = {*labels.word_tiers.values(), *labels.phone_tiers.values()}
    return Labels(labels.span, (*tiers, *(tier for tier in labels.tiers if tier not in replaced)))
