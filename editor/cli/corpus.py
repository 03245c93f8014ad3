"""`corpus check`, `corpus stats` and `corpus prune`."""

import json
from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Exit, Option, Typer, echo

from editor.cli.console import Scheduler, note_if_basic, notify, progress_of
from editor.cli.design import design
from editor.cli.searching import replace, search, undo_replace
from editor.cli.training import dictionary, train
from engine.speech.errors import EntonaError, shorten

if TYPE_CHECKING:
    from engine.corpus.stats import CorpusStats
    from engine.text.language import Language

app = Typer(help="Design, check and measure a folder of recordings.", rich_markup_mode=None)
for command in (design, search, replace, undo_replace, dictionary, train):
    app.command()(command)

Corpus = Annotated[Path, Argument(metavar="CORPUS")]
Lang = Annotated[
    str,
    Option(
        help="The language that is spoken; see `languages`.", show_default="the corpus's, or en"
    ),
]


@app.command()
def check(
    corpus: Corpus,
    as_json: Annotated[bool, Option("--json", help="Print the problems as a JSON list.")] = False,
    lang: Lang = "",
    errors_only: Annotated[bool, Option("--errors", help="Leave out the warnings.")] = False,
    every: Annotated[bool, Option("--all", help="List the slight warnings too.")] = False,
    settings: Annotated[
        list[str] | None,
        Option("--set", metavar="NAME=VALUE", help="Change a threshold; see `corpus thresholds`."),
    ] = None,
    scheduler: Scheduler = "",
) -> None:
    """List the faults of a corpus, worst first. Exits 1 if there are errors."""
    from engine.corpus.checks.check import check_corpus
    from engine.corpus.checks.problems import Severity
    from engine.corpus.checks.thresholds import Thresholds

    limits = Thresholds.read(corpus).with_values(_parse_settings(settings or []))
    limits = limits.with_values({"least-score": 0}) if every else limits
    language = _language(corpus, lang)
    with progress_of("Checking") as progress:
        found = check_corpus(corpus, language, limits, notify, progress, scheduler)
    errors = [problem for problem in found if problem.severity is Severity.ERROR]
    shown = errors if errors_only else found
    if as_json:
        rows = ",\n".join(json.dumps(each.as_json(), ensure_ascii=False) for each in shown)
        echo(f"[\n{rows}\n]" if shown else "[]")
    else:
        for each in shown:
            echo(f"{each.severity}: {each.file} at {each.time:.2f} s: {each.message} [{each.kind}]")
    files = len({problem.file for problem in errors})
    warnings = len(found) - len(errors)
    echo(f"Errors: {len(errors):,}, in {files:,} of the files. Warnings: {warnings:,}.", err=True)
    if limits.least_score and not (errors_only or as_json):
        echo("--all also lists the slight warnings, which clean speech also gets.", err=True)
    if errors:
        raise Exit(1)


@app.command()
def thresholds(
    corpus: Corpus,
    settings: Annotated[list[str] | None, Argument(metavar="[NAME=VALUE]...")] = None,
) -> None:
    """Show the thresholds of a corpus's check, or change them for good."""
    from engine.corpus.checks.thresholds import SETTINGS, Thresholds

    if not corpus.is_dir():
        raise EntonaError(f"There is no folder {corpus}.")
    limits = Thresholds.read(corpus).with_values(_parse_settings(settings or []))
    if settings:
        limits.save(corpus)
    for name, (label, unit, *_) in SETTINGS.items():
        setting = f"{name.replace('_', '-')}={getattr(limits, name):g}"
        echo(f"{setting:24}{label}{f' ({unit})' if unit else ''}")


@app.command()
def alphabet(
    corpus: Corpus,
    name: Annotated[
        str, Argument(metavar="[ALPHABET]", help="Such as arpabet; or auto, to follow the labels.")
    ] = "",
) -> None:
    """Show the alphabet of a corpus's reports and new labels, or choose it for good."""
    from engine.corpus.corpus_alphabet import corpus_alphabet
    from engine.corpus.layouts.corpus_language import save_alphabet
    from engine.corpus.layouts.discovery import survey
    from engine.speech.alphabets import alphabet_named

    entries, _ = survey(corpus, notify)
    if name:
        save_alphabet(corpus, None if name.lower() == "auto" else alphabet_named(name))
    echo(corpus_alphabet(corpus, entries, notify).name)


@app.command()
def stats(
    corpus: Corpus,
    output: Annotated[
        Path | None, Option("-o", "--output", help="A folder for the plots and the CSV files.")
    ] = None,
    lang: Lang = "",
    scheduler: Scheduler = "",
) -> None:
    """Sum up a corpus. With -o, also plot it, and write the measurements of every phone."""
    if output:
        from editor.features.corpus.plots import report_files
        from engine.formats.outputs import check_outputs

        check_outputs(report_files(output))
    found = _measure(corpus, _language(corpus, lang), scheduler)
    for label, value in found.summary().items():
        echo(f"{label + ':':16}{value}")
    if output:
        _write_report(found, output)


@app.command()
def prune(
    corpus: Corpus,
    restore: Annotated[
        list[str] | None,
        Option(metavar="FILE[@SECONDS]", help="Keep a file's outliers, or the one at that time."),
    ] = None,
    restore_all: Annotated[bool, Option("--restore-all", help="Keep all that are listed.")] = False,
    reset: Annotated[bool, Option("--reset", help="Forget what was restored before.")] = False,
    lang: Lang = "",
    scheduler: Scheduler = "",
) -> None:
    """List the phones that a voice leaves out as outliers, or restore them. Nothing is deleted."""
    from engine.corpus.pruning import outliers, outliers_at
    from engine.corpus.restorations import Restorations

    restorations = Restorations() if reset else Restorations.read(corpus)
    language = _language(corpus, lang)
    measured = _measure(corpus, language, scheduler)
    found = outliers(measured.phones, language, restorations)
    chosen = [each for place in restore or () for each in outliers_at(found, place)]
    for each in found if restore_all else chosen:
        restorations.mark(each.file, each.phone, each.span, restored=True)
    if restore or restore_all or reset:
        restorations.save(corpus)
    counts = Counter[str]()
    for file, _, span, phone, distance, reason, _ in found:
        state = "restored" if restorations.holds(file, phone, span) else "left out"
        counts[state] += 1
        echo(
            f"{file}@{span.middle:.3f}\t{measured.names[phone]}\t{state}\t{distance:.1f}\t{reason}"
        )
    share = f"{counts['left out']:,} of {measured.spoken:,} phones"
    percent = counts["left out"] / max(measured.spoken, 1)
    echo(f"Left out: {share} ({percent:.1%}). Restored: {counts['restored']:,}.", err=True)


def _parse_settings(settings: list[str]) -> dict[str, str]:
    for setting in settings:
        if "=" not in setting:
            raise EntonaError(f"“{shorten(setting)}” has no value; write it as lowest-f0=60.")
    return dict(setting.split("=", 1) for setting in settings)


def _language(corpus: Path, code: str) -> "Language":
    from engine.corpus.training.adaptation import settled_language

    language = settled_language(corpus, code)
    if not language.dictionary:
        note_if_basic(language.code)
    return language


def _measure(corpus: Path, language: "Language", scheduler: str) -> "CorpusStats":
    from engine.corpus.corpus_alphabet import corpus_alphabet
    from engine.corpus.layouts.discovery import read_corpus
    from engine.corpus.layouts.status import excluded_files
    from engine.corpus.stats import corpus_stats

    excluded = excluded_files(corpus)
    entries = [entry for entry in read_corpus(corpus, notify) if entry.audio not in excluded]
    shown = corpus_alphabet(corpus, entries, notify)
    with progress_of("Measuring") as progress:
        return corpus_stats(entries, language, notify, progress, scheduler, shown)


def _write_report(found: "CorpusStats", folder: Path) -> None:
    from editor.shell.launch import start_qt_unseen

    start_qt_unseen()
    from editor.features.corpus.plots import report_files, write_report

    write_report(found, folder)
    echo(f"Wrote {', '.join(path.name for path in report_files(folder))} in {folder}.", err=True)
