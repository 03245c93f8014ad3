"""Choosing or training the dictionary and the models with which some recordings are annotated."""

from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path

from msgspec.structs import replace

from engine.alignment.acoustic_model.phone_features import FRAME
from engine.alignment.written_text import missing_words
from engine.corpus.annotate import AnnotationOptions, Outcome, relabel
from engine.corpus.layouts.audio_paths import FoundRecording
from engine.corpus.layouts.corpus_language import read_dictionary_path, save_dictionary_path
from engine.corpus.training.adaptation import (
    adaptation_for,
    corpus_of,
    language_for_dictionary,
    missing_words_notice,
)
from engine.corpus.training.examples import TrainingRecording
from engine.corpus.training.trainer import needs_flat_start, train
from engine.corpus.workers import fewest_for_workers, run_each
from engine.formats.files import explain_os_errors
from engine.formats.trained_models import MODELS_FILE, TrainedModels, write_models
from engine.speech.errors import (
    EntonaError,
    Message,
    Notify,
    Progress,
    ignore,
    part_of,
    step_progress,
)
from engine.speech.transcript import Transcript
from engine.text.aligner_dictionary import load_dictionary
from engine.text.language import Adaptation, Language, load_language

_LEAST_KEPT = 15  # seconds; models from less would be a poor start for the next recordings
_TRAINING_SHARE = 0.2  # of the time


def with_adaptation(
    recordings: Sequence[FoundRecording],
    options: AnnotationOptions,
    dictionary: Path | None,
    trained: Path | None,
    notify: Notify,
    progress: Progress = ignore,
    scheduler: str = "",
) -> AnnotationOptions:
    """Add a dictionary to the options, and the models of the corpus `trained`.

    Either defaults to that of the recordings' corpus. The words that the dictionary lacks are
    reported, and its phones are learned if they are unknown.
    """
    chosen = _chosen([each.audio for each in recordings], dictionary, trained)
    if not (chosen and chosen.dictionary):
        return options._replace(adaptation=chosen)
    language, texts = language_for_dictionary(options.language).adapted(chosen), []
    for recording in recordings:
        with suppress(EntonaError):  # annotating reports it
            if transcript := recording.transcript(ignore):
                audio = recording.audio.absolute()
                texts.append(TrainingRecording(audio, transcript, selection=options.selection))
    if missing := missing_words((each.transcript.text for each in texts), language):
        notify(missing_words_notice(missing))
    models = language.models
    if is_new := not models and needs_flat_start(texts, language):
        notify(Message("Entona does not know the dictionary's phones, and learns how they sound."))
        models = train(texts, language, notify, progress, scheduler).models
    folders = {(options.output_for(each).parent, each.audio.parent) for each in recordings}
    if is_new or any(output.resolve() == own.resolve() for output, own in folders):
        _remember(options.folder, chosen.dictionary.path, models)
    adaptation = Adaptation(chosen.dictionary, models)
    return options._replace(language=language.code, adaptation=adaptation)


def realign_all(
    outcomes: Sequence[Outcome], options: AnnotationOptions, progress: Progress = ignore
) -> None:
    """Train the aligner on the recordings' new labels, then realign and rewrite the TextGrids."""
    groups: dict[Language, list[TrainingRecording]] = defaultdict(list)
    by_audio = {each.recording.audio: each.recording for each in outcomes}
    for (audio, _, _), _, _, found in outcomes:
        if found:
            language = load_language(found.language).adapted(options.adaptation_of(audio))
            groups[language].append(
                TrainingRecording(
                    audio, found.transcript, found.labels, selection=options.selection
                )
            )
    for index, (language, recordings) in enumerate(groups.items()):
        part = step_progress(progress, index, len(groups))
        models = train(recordings, language, ignore, part_of(part, 0, _TRAINING_SHARE)).models
        if language.models:  # what the corpus's corrections have taught still holds
            models = replace(models, boundaries=language.models.boundaries)
        adaptation = Adaptation(language.dictionary, models)
        job = partial(_relabel, options._replace(language=language.code, adaptation=adaptation))
        few = fewest_for_workers([each.audio for each in recordings])
        pairs = [(by_audio[each.audio], each.transcript) for each in recordings]
        for done, _ in enumerate(run_each(job, pairs, few=few), 1):
            part_of(part, _TRAINING_SHARE, 1)(done / len(recordings))


def _relabel(options: AnnotationOptions, pair: tuple[FoundRecording, Transcript]) -> None:
    relabel(*pair, options)


def _chosen(
    recordings: Sequence[Path], dictionary: Path | None, trained: Path | None
) -> Adaptation | None:
    """Return None if the recordings are in several corpora, and nothing was chosen for them all."""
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


def _remember(folder: Path, dictionary: Path, models: TrainedModels | None) -> None:
    """Store a dictionary's path and its models in a folder, unless that has others already."""
    with explain_os_errors(folder, "write in"):
        folder.mkdir(parents=True, exist_ok=True)
    own = read_dictionary_path(folder) or dictionary
    if own.resolve() == dictionary and not (folder / MODELS_FILE).exists():
        save_dictionary_path(folder, dictionary)
        if models and FRAME * sum(phone.frames for phone in models.phones) >= _LEAST_KEPT:
            write_models(folder / MODELS_FILE, models)
