"""`listen create`, `page`, `import` and `report`."""

from functools import cache
from pathlib import Path
from typing import Annotated

from typer import Argument, Option, Typer, echo

from editor.cli.console import notify, progress_of
from engine.speech.errors import EntonaError

app = Typer(help="Make listening tests, and sum up their results.", rich_markup_mode=None)
Folder = Annotated[Path, Argument(metavar="TEST")]


@app.command()
def create(
    output: Annotated[Path, Option("-o", "--output", help="A new folder for the test.")],
    versions: Annotated[
        list[Path] | None, Argument(metavar="[SET|RECORDING|PROJECT|FOLDER]...")
    ] = None,
    kind: Annotated[
        str,
        Option(help="mos, ab, identify, ax or abx. By default mos, or identify with --choices."),
    ] = "",
    file: Annotated[Path | None, Option(help="Sentences for the voices, one on a line.")] = None,
    voice: Annotated[list[str] | None, Option(help="A voice to compare; repeat it.")] = None,
    weights: Annotated[list[str] | None, Option(help="A weight set to compare; repeat it.")] = None,
    title: Annotated[str, Option(help="What listeners see at the top.")] = "Listening test",
    question: Annotated[str, Option(help="What they are asked.")] = "",
    choices: Annotated[str, Option(help="The answers, such as statement,question.")] = "",
    repeats: Annotated[int, Option(help="How often each trial is heard.")] = 1,
    even: Annotated[bool, Option("--even", help="Make all the sounds equally loud.")] = False,
    keys: Annotated[str, Option(help="A key for each answer, such as f,j.")] = "",
    factor: Annotated[
        list[str] | None, Option(help="A set's factor to test along; again for one to plot by.")
    ] = None,
    apart: Annotated[int, Option(help="For ax and abx, the steps between a pair's sounds.")] = 1,
    practice: Annotated[int, Option(help="Trials that come first, and are not kept.")] = 0,
    replays: Annotated[int | None, Option(help="How often a trial may be heard again.")] = None,
    interval: Annotated[float, Option(help="Seconds between the sounds of a trial.")] = 0.5,
    pause: Annotated[float, Option(help="Seconds before each trial.")] = 0.5,
    early: Annotated[bool, Option("--early", help="Accept answers during the last sound.")] = False,
) -> None:
    """Test one stimulus set or folder of sounds, or compare files, voices or weight sets."""
    from engine.formats.files import read_text
    from engine.synthesis.unit_selection.voice.store import DEFAULT_VOICE, load_voice
    from engine.tuning.listening.conditions import of_files, of_sounds, of_voices, open_sounds
    from engine.tuning.listening.design import create_test
    from engine.tuning.listening.procedure import Design
    from engine.tuning.listening.sound_table import is_table

    if bool(versions) == bool(file) or (versions and (voice or weights)):
        raise EntonaError("Give either the files to compare, or --file with --voice or --weights.")
    paths = versions or []
    is_set = len(paths) == 1 and (paths[0].is_dir() or is_table(paths[0]))
    if factor and not is_set:
        raise EntonaError("Give --factor with one stimulus set, or one table of sounds.")
    design = Design(
        kind.lower() or ("identify" if choices else "mos"),
        title,
        question,
        tuple(choices.split(",")),
        repeats,
        keys=tuple(keys.split(",")),
        practice=practice,
        replays=replays,
        interval=interval,
        pause=pause,
        early=early,
        apart=apart,
    ).completed()
    if is_set:
        material = of_sounds(open_sounds(paths[0], notify), factor or [])
    elif file:
        texts = list(filter(None, map(str.strip, read_text(file, notify).split("\n"))))
        speakers = [(load_voice(v), w) for v in voice or [DEFAULT_VOICE] for w in weights or [""]]
        material = of_voices(speakers, texts, cache(notify))
    else:
        material = of_files(paths, notify)
    with progress_of("Rendering") as progress:
        test = create_test(output, design, material, notify, progress, even=even)
    echo(f"Made {output}: {len(test.conditions)} versions, {len(test.trials)} trials.")


@app.command()
def page(
    test: Folder, output: Annotated[Path, Option("-o", "--output", help="An .html file.")]
) -> None:
    """Write the test as one page, which a listener opens in a browser."""
    from engine.tuning.listening.design import load_test
    from engine.tuning.listening.page import export_page

    export_page(load_test(test), output)
    echo(f"Wrote {output}: {output.stat().st_size / 1e6:.1f} MB.")


@app.command("import")
def import_files(test: Folder, files: Annotated[list[Path], Argument(metavar="RESULTS...")]) -> int:
    """Add the files that listeners saved from the page. Each counts once."""
    from engine.tuning.listening.design import load_test
    from engine.tuning.listening.results import import_results

    opened, refused = load_test(test), False
    for path in files:
        try:
            echo(f"{path}: {import_results(opened, path)} new answers.")
        except EntonaError as error:
            echo(f"entona: {error}", err=True)
            refused = True
    return int(refused)


@app.command()
def report(
    test: Folder,
    output: Annotated[
        Path | None, Option("-o", "--output", help="A folder for the tables and the plot.")
    ] = None,
) -> None:
    """Print the results with 95% confidence intervals, and their significance."""
    from engine.tuning.listening.design import load_test
    from engine.tuning.listening.statistics import report_on

    found = report_on(load_test(test))
    for condition, measure, count, value, low, high in found.estimates:
        interval = f"{low:.2f} to {high:.2f}" if low <= high else ""
        echo(f"{condition}\t{measure}\t{value:.2f}\t{interval}\tn = {count}")
    for series, measure, count, value, low, high in found.fits:
        interval = f"{low:.4g} to {high:.4g}" if low <= high else ""
        echo(f"{series}\t{measure}\t{value:.4g}\t{interval}\tn = {count}")
    for between, name, p in found.comparisons:
        echo(f"{between}\t{name}\tp = {p:.2g}")
    if output:
        from editor.shell.launch import start_qt_unseen

        start_qt_unseen()
        from editor.features.tuning.plots import write_report

        write_report(found, output)
