"""`tune` and `voice weights`."""

import json
from typing import Annotated

from typer import Argument, Option, echo

from editor.cli.console import notify, progress_of

VoiceName = Annotated[str, Argument(metavar="VOICE")]


def tune(
    voice: VoiceName,
    method: Annotated[str, Option(help="regression or genetic.")] = "regression",
    name: Annotated[str, Option(help="For the new weights.", show_default="the method")] = "",
    use: Annotated[bool, Option(help="Use them from now on, if they are better.")] = True,
    as_json: Annotated[bool, Option("--json", help="Print the two distances as JSON.")] = False,
) -> None:
    """Learn a voice's cost weights from its own recordings, and keep them as a new set."""
    from engine.synthesis.unit_selection.voice.store import load_voice
    from engine.synthesis.unit_selection.weight_sets import add_weights, weight_sets
    from engine.tuning import from_data

    speaker, method = load_voice(voice), method.lower()
    earlier = weight_sets(speaker).in_use
    with progress_of("Tuning") as progress:
        tuned = from_data.tune(speaker, method, progress)
    is_better = tuned.after < tuned.before
    name = add_weights(speaker, name or method, tuned.weights, use=use and is_better)
    echo(json.dumps({"before": tuned.before, "after": tuned.after}) if as_json else tuned.summary)
    if not is_better:
        notify(f"“{name}” is no better than “{earlier}”, so it is kept but not used.")
    elif use:
        echo(f"Now using “{name}”; `voice weights --use` goes back to “{earlier}”.", err=True)


def weights(
    voice: VoiceName,
    use: Annotated[str, Option(metavar="NAME", help="Use this set from now on.")] = "",
    delete: Annotated[str, Option(metavar="NAME", help="Delete this set.")] = "",
) -> None:
    """List a voice's sets of cost weights, with * before the one in use."""
    from engine.synthesis.unit_selection.voice.store import load_voice
    from engine.synthesis.unit_selection.weight_sets import delete_weights, use_weights, weight_sets

    speaker = load_voice(voice)
    if use:
        use_weights(speaker, use)
    if delete:
        delete_weights(speaker, delete)
    sets, in_use = weight_sets(speaker)
    for name in sets:
        echo(f"{'*' if name == in_use else ' '} {name}")
