"""The `entona` command. Each command imports the engine only when it runs, to start quickly."""

import os
import sys
from pathlib import Path
from typing import Annotated

import typer

from editor.cli import (
    compare,
    corpus,
    dataset,
    dictionary,
    dispatcher,
    labels,
    listening,
    speech,
    stimuli,
    text,
    tiers,
    tuning,
    versions,
    voice,
)
from engine.formats.inputs import protecting, untracked
from engine.speech.errors import EntonaError

app = typer.Typer(add_completion=False, rich_markup_mode=None, pretty_exceptions_enable=False)
app.command()(speech.say)
app.command()(speech.render)
app.command()(labels.annotate)
app.command()(labels.convert)
app.command()(tiers.add_tiers)
app.command()(compare.compare)
app.command()(versions.restore)
app.command()(dataset.dataset)
app.command()(stimuli.stimuli)
app.command()(text.phonemize)
app.command()(text.languages)
app.command()(tuning.tune)
voice.app.command()(tuning.weights)
voice.app.command()(dispatcher.install_system)
voice.app.command(hidden=True)(dispatcher.speak_for_system)
app.add_typer(voice.app, name="voice")
app.add_typer(corpus.app, name="corpus")
app.add_typer(listening.app, name="listen")
app.add_typer(dictionary.app, name="dictionary")


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        typer.echo(f"entona {version('entona')}")
        raise typer.Exit


@app.callback()
def _root(
    _version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Print the version.")
    ] = False,
) -> None:
    """A speech editor. `entona` alone opens its window, and `entona PATH` opens a file in it."""


@app.command("open")
def open_window(path: Annotated[Path | None, typer.Argument(metavar="[PATH]")] = None) -> None:
    """Open the editor on a project, a recording, a text file or a corpus's folder."""
    from editor.shell.launch import launch

    with untracked():  # the window protects the files of each export
        launch(path)


def run(arguments: list[str]) -> int:
    """Run a command and return its exit status. Bad input prints one line on standard error."""
    command = typer.main.get_command(app)
    first = arguments[0] if arguments else ""
    names_a_file = len(arguments) == 1 and not first.startswith("-") and _looks_like_path(first)
    if not arguments or (names_a_file and first not in getattr(command, "commands", ())):
        arguments = ["open", *arguments]
    try:
        with protecting():
            return command.main(arguments, "entona", standalone_mode=False) or 0
    except EntonaError as error:
        typer.echo(f"entona: {error}", err=True)
        return 1
    except typer.TyperException as error:
        typer.echo(f"entona: {' '.join(error.format_message().split())} (See --help.)", err=True)
        return error.exit_code


def _looks_like_path(text: str) -> bool:
    return "." in text or os.sep in text or Path(text).exists()


def main() -> None:
    # The engine's matrices are small, so more threads would only wait for each other.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="replace")
    sys.exit(run(sys.argv[1:]))
