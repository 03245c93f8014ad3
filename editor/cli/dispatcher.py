"""Entona as a module of Speech Dispatcher, through which programs on Linux speak."""

import os
import re
import shlex
import sys
from pathlib import Path
from typing import Annotated

from typer import Argument, Option, echo

from editor.cli.console import notify
from engine.speech.errors import EntonaError

MODULE = "entona-generic"
_PLAIN_NAME = re.compile(r"\w[\w.-]*", re.A)  # the name goes into a shell command unescaped


def install_system(
    voice: Annotated[str, Argument(metavar="[VOICE]", help="The one to use by default.")] = "john",
) -> None:
    """Let other programs speak with the installed voices, through Speech Dispatcher on Linux."""
    from engine.formats.files import write_text

    if sys.platform != "linux":
        raise EntonaError("Speech Dispatcher is for Linux; elsewhere, pipe text to `entona say`.")
    settings = Path(os.environ.get("XDG_CONFIG_HOME") or Path.home() / ".config")
    path = settings / "speech-dispatcher" / "modules" / f"{MODULE}.conf"
    write_text(path, _configuration(_languages(voice)))
    echo(f"Wrote {path}. Once Speech Dispatcher has restarted, try: spd-say -o {MODULE} Hello")
    own = path.parents[1] / "speechd.conf"
    if own.is_file() and re.search(rb"(?m)^\s*AddModule", own.read_bytes()):
        line = f'AddModule "{MODULE}" "sd_generic" "{MODULE}.conf"'
        notify(f"{own} lists its modules, so it needs this line too: {line}")


def speak_for_system(
    voice: str, rate: Annotated[float, Option()] = 0, pitch: Annotated[float, Option()] = 0
) -> None:
    """Standard input as WAV. The rate and the pitch run from -100 to 100, as in SSIP."""
    from editor.cli.delivery import STANDARD, deliver
    from engine.document.model import Document
    from engine.edits.prosody.adjust import Adjustment, adjust
    from engine.export.files import ExportSettings
    from engine.export.mix import Mix
    from engine.script.reading import Script
    from engine.script.synthesis_options import SynthesisOptions
    from engine.synthesis.unit_selection.voice.store import load_voice

    text = sys.stdin.buffer.read().decode(errors="replace")
    change = Adjustment(pitch=pitch / 100 * 8, rate=2.5 ** (rate / 100))
    lines = Script(text, None, SynthesisOptions(load_voice(voice), notify)).lines("text")
    document = adjust(Document(tuple(line.make() for line in lines)), change)
    deliver(Mix.of(document.sentences), STANDARD, None, "", ExportSettings())


def _languages(default: str) -> dict[str, str]:
    """Return the language code of each voice that can be offered, with the default voice first."""
    from engine.synthesis.unit_selection.voice.store import installed_voices, load_voice

    names = [name for name in installed_voices() if _PLAIN_NAME.fullmatch(name)]
    if default not in names:
        raise EntonaError(
            f"“{default}” is not an installed voice with a name of plain letters and digits; "
            f"choose from {', '.join(names)}."
        )
    languages = {default: load_voice(default).language.code}
    for name in installed_voices():
        try:
            if name not in names:
                raise EntonaError("Its name may have only plain letters, digits, . and -.")
            languages[name] = load_voice(name).language.code
        except EntonaError as error:
            notify(f"Left out the voice “{name}”. {error}")
    return languages


def _configuration(languages: dict[str, str]) -> str:
    """Return the text of the Speech Dispatcher module's configuration file.

    The module escapes $DATA for single quotes. Python's -P keeps files in the working directory
    from being imported in place of Entona's.
    """
    default = next(iter(languages))
    command = (
        f"printf %s '$DATA' | {shlex.quote(sys.executable)} -P -m editor voice speak-for-system "
        "--rate='$RATE' --pitch='$PITCH' '$VOICE' | $PLAY_COMMAND"
    )
    lines = [
        "# Written by `entona voice install-system`.",
        'GenericExecuteSynth "{}"'.format(re.sub(r"""(["'\\])""", r"\\\1", command)),
        'GenericCmdDependency "printf"',
        'GenericDelimiters "|"',  # otherwise the text is cut at every full stop, as in Dr.
        "GenericMaxChunkLength 2000",
        'GenericDefaultCharset "utf-8"',
        *(f"Generic{name}Multiply 100" for name in ("Rate", "Pitch")),
        *(f'GenericLanguage "{code}" "{code}" "utf-8"' for code in sorted({*languages.values()})),
        *(f'AddVoice "{code}" "MALE1" "{name}"' for name, code in languages.items()),
        f'DefaultVoice "{default}"',
    ]
    return "\n".join(lines) + "\n"
