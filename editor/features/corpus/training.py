"""Choosing the corpus's pronunciation dictionary, and training the aligner on the corpus."""

from functools import partial
from pathlib import Path

from editor.commands.context import Context
from editor.features.corpus.controller import CorpusController
from editor.features.corpus.dictionary_form import DictionaryForm
from editor.features.corpus.worker_lock import in_turn
from editor.ui import ask
from editor.ui.jobs import Job
from editor.ui.translation import tr
from engine.corpus.layouts.corpus_language import save_dictionary_path
from engine.corpus.layouts.status import Status
from engine.corpus.training.adaptation import language_at
from engine.speech.errors import EntonaError, Progress, ignore, joined


def choose_dictionary(ctx: Context) -> None:
    """Show the dictionary and the words that it lacks. Offer to train if its phones are new."""
    corpus = ctx.part(CorpusController).opened
    form = DictionaryForm(ctx.window, corpus)
    if not form.ask():
        return
    dictionary = form.language.dictionary
    save_dictionary_path(corpus.writable_folder(), dictionary.path if dictionary else None)
    if not (form.language.phones.needs_training and train(ctx)):
        ctx.part(CorpusController).open(corpus.folder)


def train(ctx: Context) -> bool:
    """Ask, and then train once all is saved. Return False if the user declines."""
    controller = ctx.part(CorpusController)
    folder, files = controller.opened.writable_folder(), controller.opened.files.values()
    detail = tr(
        "It learns from the recordings, from the checked files ({checked:,}) and from locked "
        "boundaries. The unchecked files are then aligned again and saved. Labels that a person "
        "made stay as they are, and each file keeps its earlier version.",
        checked=sum(file.review.status is Status.CHECKED for file in files),
    )
    if not ask.choice(ctx.window, tr("Train the aligner on this corpus?"), detail, tr("Train")):
        return False
    start = Job(tr("Saving progress"), ignore, lambda _: _train(ctx, folder))
    ctx.session.after_edits(partial(controller.reviews.jobs.add, start))
    return True


def _train(ctx: Context, folder: Path) -> None:
    from engine.project.corpus_training import TrainingReport, train_corpus

    controller, notify = ctx.part(CorpusController), ctx.session.notify
    language, notices = controller.opened.language, list[str]()

    def work(progress: Progress) -> TrainingReport:
        return train_corpus(folder, language_at(folder, language), notices.append, progress)

    if not ctx.project.documents.close_corpus_file():
        return
    controller.checker.stop()
    try:
        if report := ask.wait_for(ctx.window, tr("Training the aligner"), in_turn(work)):
            notify(joined([report.summary, *notices[:1]]))
    except EntonaError as error:
        notify(error.message)
    controller.open(folder)  # even after Cancel, some files may have new labels
