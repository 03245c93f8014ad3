"""`corpus design`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option, echo

from editor.cli.console import note_if_basic, notify, progress_of
from engine.speech.errors import EntonaError


def design(
    texts: Annotated[list[Path] | None, Argument(metavar="[TEXT_FILE]...")] = None,
    output: Annotated[
        Path | None, Option("-o", "--output", help="A file for the prompts, one to a line.")
    ] = None,
    lang: Annotated[
        str, Option(help="The text's language; see `languages`. The corpus's, or else en.")
    ] = "",
    count: Annotated[int | None, Option(min=1, help="Stop at this many prompts.")] = None,
    minutes: Annotated[
        float | None, Option(help="Stop at this much speech. Without either limit, 30.")
    ] = None,
    corpus: Annotated[
        Path | None, Option(help="A folder of recordings, whose sounds count as covered.")
    ] = None,
) -> None:
    """Choose sentences to record, so that they cover the sounds of the language.

    Without a text, they come from Entona's own English sentences.
    """
    from engine.corpus.design.prompt_selection import design, read_sentences, recorded_in
    from engine.corpus.layouts.corpus_language import read_language
    from engine.export.protection import check_companions
    from engine.formats import kinds
    from engine.formats.files import write_text
    from engine.formats.outputs import check_outputs
    from engine.text.language import load_language

    if minutes is not None and not minutes > 0:
        raise EntonaError(f"--minutes is {minutes:g}; give a number above 0.")
    lang = lang or (corpus and read_language(corpus)) or "en"
    note_if_basic(lang)
    language = load_language(lang)
    recorded = recorded_in(corpus, notify) if corpus else []
    if output:
        check_outputs({output: kinds.TEXT}, texts or ())
        check_companions([output])
    with progress_of("Reading") as progress:
        sentences = read_sentences(texts or [], language, notify, progress)
    with progress_of("Choosing") as progress:
        found = design(
            sentences, language, recorded, count=count, minutes=minutes, progress=progress
        )
    lines = "".join(f"{prompt}\n" for prompt in found.prompts)
    write_text(output, lines) if output else echo(lines, nl=False)
    echo("\n".join(found.report()), err=True)
