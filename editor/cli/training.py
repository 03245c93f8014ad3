"""`corpus train` and `corpus dictionary`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option, echo

from editor.cli.console import Dictionary, Scheduler, notify, progress_of
from engine.formats.inputs import untracked
from engine.speech.errors import EntonaError

Corpus = Annotated[Path, Argument(metavar="CORPUS")]
Lang = Annotated[
    str, Option(help="The language spoken; see `languages`.", show_default="the corpus's, or en")
]


@untracked()  # it reads label files, and brings them up to date
def train(
    corpus: Corpus, dictionary: Dictionary = None, lang: Lang = "", scheduler: Scheduler = ""
) -> None:
    """Train the aligner on a corpus and its corrections, and align the unchecked files again."""
    from engine.corpus.training.adaptation import missing_words_notice, settled_language
    from engine.formats.trained_models import MODELS_FILE
    from engine.project.corpus_training import train_corpus

    language = settled_language(corpus, lang, dictionary)
    with progress_of("Training") as progress:
        report = train_corpus(corpus, language, notify, progress, scheduler)
    if report.missing:
        notify(missing_words_notice(report.missing))
    echo(report.summary)
    echo(f"The models are in {corpus / MODELS_FILE}.")


@untracked()
def dictionary(
    corpus: Corpus,
    file: Annotated[
        Path | None, Argument(metavar="[FILE]", help="The dictionary to use from now on.")
    ] = None,
    none: Annotated[bool, Option("--none", help="Go back to Entona's own phones.")] = False,
    lang: Lang = "",
) -> None:
    """Choose a corpus's pronunciation dictionary, and list the words that it lacks, with counts."""
    from engine.alignment.written_text import missing_words
    from engine.corpus.layouts.corpus_language import save_dictionary_path
    from engine.corpus.layouts.discovery import read_corpus
    from engine.corpus.training.adaptation import settled_language

    if file and none:
        raise EntonaError("Give a dictionary or --none, not both.")
    entries = read_corpus(corpus, notify)
    if none:
        save_dictionary_path(corpus, None)
    language = settled_language(corpus, lang, file)
    if not language.dictionary:
        echo("The corpus has no dictionary, and is aligned with Entona's own phones.", err=True)
        return
    if file:
        save_dictionary_path(corpus, file)
    missing = missing_words((entry.text for entry in entries), language)
    for word, count in missing.most_common():
        echo(f"{word}\t{count}")
    echo(
        f"{language.dictionary.path} has {len(language.dictionary.words):,} words in "
        f"{len(language.dictionary.symbols)} phones, and lacks {len(missing):,} of the corpus's.",
        err=True,
    )
    if language.phones.needs_training:
        echo("Its phones are new to Entona; run `entona corpus train` to learn them.", err=True)
