"""Choosing or training the dictionary and the models with which some recordings are annotated."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from engine.alignment.acoustic_model.phone_features import FRAME
from engine.alignment.written_text import missing_words
from engine.corpus.layouts.corpus_language import read_dictionary_path, save_dictionary_path
from engine.corpus.training.adaptation import (
    adaptation_for,
    corpus_of,
    missing_words_notice,
)
from engine.corpus.training.examples import TrainingRecording
from engine.corpus.training.trainer import needs_flat_start, train
from engine.formats.audio import AudioSelection
from engine.formats.labels.sidecars import transcript_beside
from engine.formats.trained_models import MODELS_FILE, write_models
from engine.speech.errors import EntonaError, Message, Notify, Progress, ignore
from engine.text.aligner_dictionary import load_dictionary
from engine.text.language import Adaptation, Language

_LEAST_KEPT = 15  # seconds of sound


def chosen_adaptation(
    recordings: Sequence[Path], dictionary: Path | None, trained: Path | None
) -> Adaptation | None:
    """Return the `dictionary`, with the models of the corpus `trained` or else of the recordings'.

    Return None if the recordings are in several corpora, and nothing was chosen for them all.
    """
    if trained:
        found = adaptation_for(trained, dictionary)
        if not (trained.exists() and found.models):
            raise EntonaError(
                "{folder} has no trained models; run `entona corpus train` on it.", folder=trained
            )
        return found
    if len({corpus_of(folder) for folder in {audio.parent for audio in recordings}}) == 1:
        return adaptation_for(recordings[0], dictionary)
    return Adaptation(load_dictionary(dictionary)) if dictionary else None


def ready_dictionary(
    recordings: Sequence[Path],
    selection: AudioSelection,
    language: Language,
    output: Path,
    notify: Notify,
    progress: Progress,
    scheduler: str = "",
) -> Adaptation:
    """Report the words that the language's dictionary lacks, and learn its phones if need be.

    The folder `output` keeps new models, and remembers the dictionary if they or the recordings
    are there. What it has already is left alone.
    """
    dictionary, models = language.adaptation
    assert dictionary is not None
    texts = []
    for audio in recordings:
        with suppress(EntonaError):  # annotating reports it
            if transcript := transcript_beside(audio, ignore):
                texts.append(TrainingRecording(audio, transcript, selection=selection))
    if missing := missing_words((each.transcript.text for each in texts), language):
        notify(missing_words_notice(missing))
    if is_new := not models and needs_flat_start(texts, language):
        notify(Message("Entona does not know the dictionary's phones, and learns how they sound."))
        models = train(texts, language, notify, progress, scheduler).models
    has_recordings = output.resolve() in {audio.parent.resolve() for audio in recordings}
    is_free = not (read_dictionary_path(output) or (output / MODELS_FILE).exists())
    if is_free and (is_new or has_recordings):
        save_dictionary_path(output, dictionary.path)
        # Models from a sentence or two would be a poor start for the next recordings.
        if models and FRAME * sum(phone.frames for phone in models.phones) >= _LEAST_KEPT:
            write_models(output / MODELS_FILE, models)
    return Adaptation(dictionary, models)
