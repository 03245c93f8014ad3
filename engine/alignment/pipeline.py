"""The two ways from a recording to its labels: with a transcript, and by recognising its speech."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from engine.alignment.labelling import label_from_transcript
from engine.alignment.language_choice import choose_language
from engine.alignment.speakers.by_channel import SpeakerChannels
from engine.alignment.speakers.splitting import speaker_name, split_by_voice
from engine.alignment.word_turns import transcript_of_words
from engine.formats.labels.transcripts.utterance_tiers import utterance_tiers
from engine.speech.audio import Sound
from engine.speech.errors import (
    EntonaError,
    Message,
    Notify,
    Progress,
    ignore,
    part_of,
    step_progress,
)
from engine.speech.mismatches import is_doubts_tier, mismatches_in, with_mismatches
from engine.speech.tiers import Labels, Span
from engine.speech.transcript import Transcript, Turn
from engine.text.language import NO_ADAPTATION, Adaptation, load_language

_ALIGNING_SHARE, _RECOGNISING_SHARE = 0.8, 0.9  # of the time


class Labelled(NamedTuple):
    """A recording's new labels, the transcript that they stand for, and its language's code.

    If it `has_own_phones`, they are a dictionary's, and stay as that writes them.
    """

    labels: Labels
    transcript: Transcript
    language: str
    has_own_phones: bool = False


def align_recording(
    sound: Sound,
    transcript: Transcript,
    notify: Notify,
    progress: Progress = ignore,
    *,
    language: str = "",
    usual_language: str = "en",
    speakers: int = 0,
    adaptation: Adaptation = NO_ADAPTATION,
) -> Labelled:
    """Align a transcript, choosing its language if none is given, and tell `speakers` apart.

    Speakers that the transcript names are taken as they are. `adaptation` is the dictionary and
    the models of the recording's corpus.
    """
    about_language = ignore if adaptation.dictionary else notify  # it then hardly matters
    chosen = choose_language(transcript, about_language, asked=language, usual=usual_language)
    chosen, is_own = chosen.adapted(adaptation), bool(adaptation.dictionary)
    is_named = sum(map(bool, transcript.speakers)) > 1
    if speakers > 1 and is_named:
        notify(Message("The transcript names its speakers, so they are not told apart by voice."))
    if speakers < 2 or is_named:
        labels = label_from_transcript(sound, transcript, chosen, notify, progress)
        return Labelled(labels, transcript, chosen.code, is_own)
    aligning = part_of(progress, 0, _ALIGNING_SHARE)
    splitting = part_of(progress, _ALIGNING_SHARE, 1)
    labels = label_from_transcript(sound, transcript, chosen, notify, aligning)
    labels = split_by_voice(sound, labels, transcript.text, speakers, notify, splitting)
    return Labelled(labels, transcript_of_words(labels, transcript.text), chosen.code, is_own)


def transcribe_recording(
    sound: Sound,
    model: str | Path,
    notify: Notify,
    progress: Progress = ignore,
    *,
    language: str = "",
    speakers: int = 0,
    on_turn: Callable[[Turn], None] = ignore,
    adaptation: Adaptation = NO_ADAPTATION,
) -> Labelled:
    """Recognise the speech, and align what was recognised. The model must be on this computer.

    Channels that each hold a speaker are transcribed apart, unless `speakers` gives another
    number. `on_turn` receives each turn as it is recognised.
    """
    channels = SpeakerChannels(sound, lambda _: progress(0))
    transcribe = partial(_transcribe_voice, adaptation=adaptation, on_turn=on_turn)
    if not channels.numbers or speakers not in (0, len(channels.numbers)):
        return transcribe(sound, "", model, language, speakers, notify, progress)
    found = []
    for number, channel in enumerate(channels.numbers):
        part = step_progress(progress, number, len(channels.numbers))
        alone = channels.isolated(channel)
        try:
            name = speaker_name(number)
            found.append(transcribe(alone, name, model, language, 0, notify, part))
        except NoSpeechError:
            notify(Message("No speech was recognised in channel {channel}.", channel=channel + 1))
    return _together(found, Span(0, sound.frames / sound.rate))


def with_own_tiers(aligned: Labels, own: Labels) -> Labels:
    """Return the new tiers followed by the user's own.

    Only earlier words, phones and doubts are replaced.
    """
    names, utterances = {tier.name for tier in aligned.tiers}, utterance_tiers(own)
    kept = [
        replace(tier, name=re.sub("(?i)words?", "utterances", tier.name))
        if tier in utterances
        else tier
        for tier in own.tiers
        if tier in utterances or not (tier.name in names or is_doubts_tier(tier))
    ]
    return Labels(aligned.span, (*aligned.tiers, *kept))


class NoSpeechError(EntonaError):
    """The recogniser heard no words."""

    def __init__(self) -> None:
        super().__init__("No speech was recognised in the recording.")


def _transcribe_voice(
    sound: Sound,
    name: str,
    model: str | Path,
    language: str,
    speakers: int,
    notify: Notify,
    progress: Progress,
    on_turn: Callable[[Turn], None],
    adaptation: Adaptation,
) -> Labelled:
    from engine.alignment.recognition.recognizer import recognize

    recognising = part_of(progress, 0, _RECOGNISING_SHARE)
    heard = recognize(
        sound, model, language or None, recognising, lambda t: on_turn(t._replace(speaker=name))
    )
    if not heard:
        raise NoSpeechError
    if not heard.language:
        raise EntonaError("Entona cannot pronounce the language that was heard; name one.")
    if not language and heard.language != "en":
        notify(
            Message("The speech is in {name}.", name=Message(load_language(heard.language).name))
        )
    turns = tuple(turn._replace(speaker=name) for turn in heard.turns)
    return align_recording(
        sound,
        Transcript(turns, heard.language),
        notify,
        part_of(progress, _RECOGNISING_SHARE, 1),
        language=heard.language,
        speakers=speakers,
        adaptation=adaptation,
    )


def _together(channels: list[Labelled], span: Span) -> Labelled:
    if not channels:
        raise NoSpeechError
    labels = Labels(span, tuple(tier for each in channels for tier in each.labels.tiers))
    turns = sorted(
        (t for each in channels for t in each.transcript.turns), key=lambda t: t.start or 0
    )
    return channels[0]._replace(
        labels=with_mismatches(labels, mismatches_in(labels)),
        transcript=Transcript(tuple(turns), channels[0].language),
    )
