"""The command that finds other takes of the selected words, and swaps one in."""

from editor.commands.command import Command, Menu, recorded_sentence
from editor.commands.context import Context
from editor.commands.word_trials import WordTrials
from editor.features.takes.dialog import TakesForm
from editor.ui import ask
from editor.ui.translation import tr
from engine.edits.words.finding_takes import find_takes
from engine.edits.words.old_words import wording_of
from engine.speech.errors import shorten


def swap(ctx: Context) -> None:
    trials = WordTrials(ctx)
    takes = ask.wait_for(
        ctx.window,
        tr("Looking for other takes"),
        lambda progress: find_takes(trials.edited, trials.span, trials.recordings, progress),
    )
    words = shorten(wording_of(trials.edited, trials.old)[1], 70)
    if takes == []:
        ctx.session.notify(tr("No open recording says “{words}” anywhere else.", words=words))
    elif takes:
        form = TakesForm(ctx.window, trials, words, takes)
        if form.ask() and form.swapped:
            trials.commit(tr("Swap Take"), form.swapped)


ITEMS: list[Command | Menu | None] = [
    Command("words.takes", tr("Other Takes…"), swap, "Ctrl+F7", recorded_sentence, mode="prosody")
]
