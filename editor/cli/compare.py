"""`compare`."""

import json
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option, echo

from editor.cli.console import notify, progress_of
from engine.speech.errors import EntonaError, shorten

if TYPE_CHECKING:
    from engine.corpus.comparison.agreement import Agreement
    from engine.corpus.comparison.files import Report

_MOST_CONFUSIONS, _MOST_FILES = 8, 20
_FIGURES = ("≤10 ms", "≤20 ms", "≤50 ms", "Mean ms", "Labels")


def compare(
    a: Annotated[Path, Argument(metavar="A", help="A label file, or a folder of them.")],
    b: Annotated[Path, Argument(metavar="B", help="The other version, in any format.")],
    as_json: Annotated[bool, Option("--json", help="Print all the figures as JSON.")] = False,
    confusion: Annotated[
        Path | None, Option(metavar="CSV", help="Write the confusion table to this file.")
    ] = None,
    differences: Annotated[
        Path | None, Option(metavar="CSV", help="Write each difference to this file.")
    ] = None,
    tolerance: Annotated[
        float, Option(min=0, metavar="MS", help="Leave shifts up to this out of --differences.")
    ] = 20,
    sample_rate: Annotated[
        int | None,
        Option(
            min=1, max=10**7, help="For .phn and .wrd.", show_default="that of the audio beside it"
        ),
    ] = None,
) -> None:
    """Measure how well two label files or folders agree, in boundaries and in labels."""
    from engine.corpus.comparison import tables
    from engine.corpus.comparison.files import compare_paths
    from engine.formats import kinds
    from engine.formats.outputs import check_outputs

    if confusion and differences and confusion.resolve() == differences.resolve():
        raise EntonaError("--confusion and --differences name the same file; give each its own.")
    headings = {confusion: "tier", differences: "file"}
    outputs = {path: kinds.TABLE.of(first) for path, first in headings.items() if path}
    check_outputs(outputs, [a, b])
    with progress_of("Comparing") as progress:
        report = compare_paths(a, b, notify, progress, sample_rate)
    check_outputs(outputs)  # now against the files of the folders too
    if confusion:
        tables.write_confusion(confusion, report)
    if differences:
        tables.write_differences(differences, report, tolerance / 1000)
    if as_json:
        echo(json.dumps(tables.as_data(report), ensure_ascii=False, indent=2))
    else:
        echo("\n\n".join(filter(None, [f"A: {a}\nB: {b}", *_sections(report)])))


def _sections(report: "Report") -> Iterator[str]:
    tiers = [
        (
            _pair_name(name, report.tiers[name][0].other.name),
            *_figures(each),
            "–" if each.kappa is None else f"{each.kappa:.3f}",
            *(f"{count:,}" for count in (each.confusion.total(), *each.unpaired)),
        )
        for name, each in report.agreements.items()
    ]
    yield _table([("Tier", *_FIGURES, "Kappa", "Cases", "Only A", "Only B"), *tiers])
    yield from (_confusions(name, each) for name, each in report.agreements.items())
    if len(report.files) > 1:
        worst = report.files[:_MOST_FILES]
        rows = [(file.name, *_figures(file.comparison.agreement)) for file in worst]
        yield _table([(f"Worst {len(worst)} of {len(report.files):,} files", *_FIGURES), *rows])
    yield "\n".join(_unpaired(report))


def _pair_name(a: str, b: str) -> str:
    return shorten(a) if a == b else f"{shorten(a)} / {shorten(b)}"


def _figures(agreement: "Agreement") -> list[str]:
    from engine.corpus.comparison.agreement import TOLERANCES_MS

    mean = agreement.mean_distance_ms
    return [
        *(f"{agreement.boundaries_within(ms):.1%}" for ms in TOLERANCES_MS),
        "–" if mean is None else f"{mean:.1f}",
        f"{agreement.labels_equal:.1%}",
    ]


def _confusions(name: str, agreement: "Agreement") -> str:
    from engine.corpus.comparison.tables import shown_label

    rows = [
        (" → ".join(shorten(shown_label(key)) for key in cell), f"{count:,}")
        for cell, count in agreement.confusions()[:_MOST_CONFUSIONS]
    ]
    return _table([(f"Most confused in {shorten(name)}, A → B", "Cases"), *rows]) if rows else ""


def _unpaired(report: "Report") -> Iterator[str]:
    from engine.corpus.comparison.tables import unpaired_tiers

    for side, files, tiers in zip("AB", report.unpaired, unpaired_tiers(report), strict=True):
        if files:
            yield f"Files only in {side}: {_listed(files)}"
        if tiers:
            share = " ({:,} of the files)" * (len(report.files) > 1)
            names = (f"“{shorten(name)}”{share.format(count)}" for name, count in tiers.items())
            yield f"Tiers only in {side}: {', '.join(names)}"
    if report.failures:
        yield f"Not compared: {_listed([*report.failures])}"


def _listed(names: Sequence[str]) -> str:
    others = len(names) - _MOST_FILES
    return ", ".join(names[:_MOST_FILES]) + f" and {others:,} more; --json lists all" * (others > 0)


def _table(rows: Sequence[Sequence[str]]) -> str:
    """Lay out rows in columns: the first aligned to the left, and the others to the right."""
    first, *widths = (max(map(len, column)) for column in zip(*rows, strict=True))
    return "\n".join(
        "  ".join([name.ljust(first), *map(str.rjust, cells, widths)]) for name, *cells in rows
    )
