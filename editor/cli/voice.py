"""`voice build`, `export`, `install`, `list` and `info`."""

from collections import Counter
from pathlib import Path
from typing import Annotated

from typer import Argument, Option, Typer, echo

from editor.cli.console import Scheduler, note_if_basic, notify, progress_of
from engine.speech.errors import EntonaError

app = Typer(help="Build and share voices, and see those that are installed.", rich_markup_mode=None)


@app.command()
def build(
    corpus: Annotated[Path, Argument(metavar="CORPUS")],
    output: Annotated[
        Path | None,
        Option("-o", "--output", help="The voice's folder. Without it, the voice is installed."),
    ] = None,
    lang: Annotated[
        str | None,
        Option(
            help="The language that is spoken; see `languages`.",
            show_default="that of the voice or the corpus, or en",
        ),
    ] = None,
    description: Annotated[str, Option(help="Who is speaking, and under what licence.")] = "",
    realign: Annotated[
        bool, Option("--realign", help="Ignore the corpus's labels, and align it anew.")
    ] = False,
    prune: Annotated[bool, Option(help="Leave out the outliers; see `corpus prune`.")] = True,
    replace: Annotated[
        bool, Option("--replace", help="Delete the voice that is there, even another corpus's.")
    ] = False,
    scheduler: Scheduler = "",
) -> None:
    """Build a voice from a folder of recordings and their transcripts, or bring it up to date."""
    from engine.corpus.layouts.corpus_language import read_language
    from engine.synthesis.unit_selection.voice.build import build_voice
    from engine.synthesis.unit_selection.voice.store import user_voices

    folder = output or user_voices() / corpus.resolve().name
    lang = lang or ("" if replace else _language_of(folder))
    lang = lang or read_language(corpus) or _language_of(corpus) or "en"
    note_if_basic(lang)
    with progress_of("Building") as progress:
        voice = build_voice(
            corpus,
            folder,
            lang,
            description,
            notify,
            progress,
            scheduler=scheduler,
            realign=realign,
            prune=prune,
            replace=replace,
        )
    echo(f"Built {folder}: {len(voice.recordings)} recordings, {voice.minutes:.1f} minutes.")


def _language_of(folder: Path) -> str:
    from engine.synthesis.unit_selection.voice.store import load_voice

    try:
        return load_voice(folder).language.code
    except EntonaError:
        return ""


@app.command()
def export(
    name: Annotated[str, Argument(metavar="VOICE")],
    output: Annotated[
        Path | None,
        Option("-o", "--output", help="The file to write.", show_default="VOICE.entona-voice"),
    ] = None,
) -> None:
    """Write a voice, given its name or folder, to one file that others can install."""
    from engine.synthesis.unit_selection.voice.archive import SUFFIX, export_voice
    from engine.synthesis.unit_selection.voice.store import load_voice

    voice = load_voice(name)
    path = output or Path(voice.name + SUFFIX)
    with progress_of("Exporting") as progress:
        export_voice(voice, path, progress)
    echo(f"Wrote {path}: {path.stat().st_size / 1e6:.1f} MB.")


@app.command()
def install(
    file: Annotated[Path, Argument(metavar="FILE")],
    name: Annotated[str, Option(help="The name to give it, in place of its own.")] = "",
    replace: Annotated[
        bool, Option("--replace", help="Delete an installed voice that has the name.")
    ] = False,
) -> None:
    """Install a voice from a file that `voice export` wrote."""
    from engine.synthesis.unit_selection.voice.archive import install_voice

    with progress_of("Installing") as progress:
        voice = install_voice(file, name, replace=replace, progress=progress)
    echo(
        f"Installed {voice.name}: {len(voice.recordings)} recordings, {voice.minutes:.1f} minutes."
    )


@app.command("list")
def list_voices() -> None:
    """List the installed voices."""
    from engine.synthesis.unit_selection.voice.store import installed_voices, load_voice

    for name in installed_voices():
        try:
            voice = load_voice(name)
        except EntonaError as error:
            notify(str(error))
        else:
            echo(f"{name}\t{voice.language.code}\t{voice.minutes:.0f} min\t{voice.description}")


@app.command()
def info(name: Annotated[str, Argument(metavar="VOICE")]) -> None:
    """Describe a voice, given its name or folder."""
    from engine.synthesis.unit_selection.voice.domains import domains_of
    from engine.synthesis.unit_selection.voice.store import load_voice

    voice = load_voice(name)
    domains = Counter(recording.domain for recording in voice.recordings)
    facts = {
        "Folder": voice.folder,
        "Description": voice.description,
        "Language": voice.language.code,
        "Sample rate": f"{voice.rate} Hz",
        "Speech": f"{voice.minutes:.1f} minutes, {len(voice.units)} half-phones",
        "Recordings": ", ".join(f"{count} {domain}" for domain, count in domains.most_common()),
        "Groups": ", ".join("+".join(group) for group in domains_of(voice).groups) or "none",
        "Left out": f"{voice.left_out.sum()} half-phones, pruned or no longer in the corpus",
    }
    for label, value in facts.items():
        echo(f"{label + ':':13}{value}")
