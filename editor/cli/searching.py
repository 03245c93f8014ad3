"""`corpus search`, `corpus replace` and `corpus undo-replace`."""

import json
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Exit, Option, echo

from editor.cli.console import notify, progress_of

if TYPE_CHECKING:
    from engine.corpus.search.corpus_search import Found

Corpus = Annotated[Path, Argument(metavar="CORPUS")]
Query = Annotated[
    str,
    Argument(
        metavar="QUERY",
        help="Words, /phones/, =label or ~regex, as in: the [rai*], /s [t] vowel/, "
        "/vowel/ & @tones H*.",
    ),
]
Tier = Annotated[
    str, Option(metavar="NAME", help="The tier to search; * is every tier.", show_default="words")
]
Regex = Annotated[bool, Option("--regex", help="Read QUERY as one regular expression.")]
Lang = Annotated[str, Option(help="The language that is spoken.", show_default="the corpus's")]
AsJson = Annotated[bool, Option("--json", help="Print a JSON list.")]


def search(
    corpus: Corpus,
    query: Query,
    tier: Tier = "",
    regex: Regex = False,
    as_json: AsJson = False,
    lang: Lang = "",
) -> None:
    """Find labels in any tier. Prints file, tier, start, end, and each hit in its context."""
    from engine.corpus.search.corpus_search import hit_data

    hits = _find(corpus, query, tier, regex, lang).hits
    _print([hit_data(hit) for hit in hits], as_json)
    echo(f"Hits: {len(hits):,}, in {len({hit.file for hit in hits}):,} of the files.", err=True)


def replace(
    corpus: Corpus,
    query: Query,
    new: Annotated[str, Argument(metavar="NEW", help=r"After a regex, it may use \1.")],
    tier: Tier = "",
    regex: Regex = False,
    apply: Annotated[bool, Option("--apply", help="Write the changes.")] = False,
    as_json: AsJson = False,
    lang: Lang = "",
) -> None:
    """Preview replacing labels, or with --apply do it. Exits 1 if a file had to be left out."""
    from engine.corpus.search.replacing import Outcome, apply_changes, changes_for

    found = _find(corpus, query, tier, regex, lang)
    outcome = Outcome(changes_for(found, new, notify))
    if apply:
        with progress_of("Replacing") as progress:
            outcome = apply_changes(found, outcome.made, new, notify, progress)
    _print([change.as_data() for change in outcome.made], as_json)
    for notice in outcome.notices:
        notify(notice)
    files = len({change.hit.file for change in outcome.made})
    count = f"{len(outcome.made):,}, in {files:,} of the files."
    if apply:
        echo(f"Replaced: {count}" + " `corpus undo-replace` undoes it." * bool(files), err=True)
    else:
        echo(f"To replace: {count} Nothing is written without --apply.", err=True)
    if outcome.refused:
        raise Exit(1)


def undo_replace(corpus: Corpus) -> None:
    """Undo the last replacement. Exits 1 if a file has changed since, and so was left alone."""
    from engine.corpus.search.undoing import undo_replacement

    with progress_of("Undoing") as progress:
        undone = undo_replacement(corpus, progress)
    for notice in undone.notices:
        notify(notice)
    echo(f"Undid {undone.title}. Files restored: {len(undone.restored):,}.", err=True)
    if undone.changed:
        raise Exit(1)


def _find(corpus: Path, query: str, tier: str, regex: bool, lang: str) -> "Found":
    from engine.corpus.search.corpus_search import search_corpus
    from engine.corpus.search.query import query_text

    text = query_text(query, tier=tier, is_regex=regex)
    with progress_of("Searching") as progress:
        return search_corpus(corpus, text, lang, notify, progress)


def _print(rows: list[dict[str, str | float | None]], as_json: bool) -> None:
    if as_json:
        lines = ",\n".join(json.dumps(row, ensure_ascii=False) for row in rows)
        echo(f"[\n{lines}\n]" if rows else "[]")
    elif rows:
        echo("\n".join("\t".join(map(_cell, row.values())) for row in rows))


def _cell(value: str | float | None) -> str:
    return f"{value:.3f}" if isinstance(value, float) else " ".join((value or "").split())
