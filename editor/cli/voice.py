"""`voice build`, `voice list` and `voice info`."""

from collections import Counter
from pathlib import Path
from typing import Annotated

from typer import Argument, Option, Typer, echo

from editor.cli.console import note_if_basic, notify, progress_of
from engine.speech.errors import EntonaError

app = Typer(help="Build voices, and see those that are installed.", rich_markup_mode=None)


@app.command()
def build(
    corpus: Annotated[Path, Argument(metavar="CORPUS")],
    output: Annotated[
        Path | None,
        Option("-o", "--output", help="The voice's folder. Without it, the voice is installed."),
    ] = None,
    lang: Annotated[str, Option(help="The language that is spoken; see `languages`.")] = "en",
    description: Annotated[str, Option(help="Who is speaking, and under what licence.")] = "",
) -> None:
    """Build a voice from a folder of recordings and their transcripts."""
    from engine.voice.build import build_voice
    from engine.voice.store import user_voices

    note_if_basic(lang)
    folder = output or user_voices() / corpus.resolve().name
    with progress_of("Aligning and marking") as progress:
        voice = build_voice(corpus, folder, lang, description, notify, progress)
    echo(f"Built {folder}: {len(voice.recordings)} recordings, {voice.minutes:.1f} minutes.")


@app.command("list")
def list_voices() -> None:
    """List the installed voices."""
    from engine.voice.store import installed_voices, load_voice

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
    from engine.voice.store import load_voice

    voice = load_voice(name)
    domains = Counter(recording.domain for recording in voice.recordings)
    facts = {
        "Folder": voice.folder,
        "Description": voice.description,
        "Language": voice.language.code,
        "Sample rate": f"{voice.rate} Hz",
        "Speech": f"{voice.minutes:.1f} minutes, {len(voice.units)} half-phones",
        "Recordings": ", ".join(f"{count} {domain}" for domain, count in domains.most_common()),
    }
    for label, value in facts.items():
        echo(f"{label + ':':13}{value}")
