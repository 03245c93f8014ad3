"""The Tuning menu. Its modules are slow to load, so each command loads its own."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from editor.commands.command import Command, Menu, always, has_units
from editor.commands.context import Context
from editor.state.unit_edits import edit_units
from editor.ui import ask
from editor.ui.translation import tr
from engine.document.edited_sentence import synthesized_source
from engine.document.model import SynthesizedSource
from engine.document.sources import unit_voice
from engine.edits.units.units import chosen_again
from engine.speech.errors import Progress, shorten, step_progress
from engine.synthesis.unit_selection.method import method_of
from engine.synthesis.unit_selection.voice.voice import UnitVoice
from engine.synthesis.unit_selection.weight_sets import add_weights, weight_sets

if TYPE_CHECKING:
    from editor.features.tuning.design_form import DesignForm
    from editor.features.tuning.effect import Proposal

_STRATEGIES = {"active": tr("Active (fewest answers)"), "plain": tr("Plain genetic algorithm")}


def edit_weights(ctx: Context) -> None:
    from editor.features.tuning.weights import WeightsForm

    voice = ctx.voice
    text = synthesized_source(ctx.edited).text if has_units(ctx) else voice.recordings[0].text
    ctx.player.stop()
    form = WeightsForm(ctx.window, voice, text, ctx.settings)
    if form.ask():
        form.apply()
        _follow_weights(ctx, voice)


def tune_from_data(learner: str, ctx: Context) -> None:
    def learn(progress: Progress) -> "Proposal":
        from editor.features.tuning.effect import Proposal
        from engine.tuning.from_data import tune

        tuned = tune(voice, learner, progress)
        return Proposal(learner, tuned.weights, tuned.summary)

    voice = ctx.voice
    _propose(ctx, voice, learn)


def learn_from_choices(ctx: Context) -> None:
    def learn(progress: Progress) -> "Proposal":
        from editor.features.tuning.effect import Proposal
        from engine.tuning.from_pins import learn_from_pins

        learned = learn_from_pins(sources, progress)
        return Proposal(tr("my choices"), learned.weights, learned.summary)

    voice = ctx.voice
    sources = _typed_in(ctx, voice)
    _propose(ctx, voice, learn)


def tune_by_ear(ctx: Context) -> None:
    from editor.features.tuning.by_ear import ListeningPanel
    from engine.tuning.by_ear.questions import begin
    from engine.tuning.by_ear.run import load_run, path_of

    voice = ctx.voice
    note = tr("It takes about ten minutes. If you stopped earlier, it goes on from there.")
    form = ask.Form(ctx.window, tr("Tune by Ear"), tr("Listen"), note)
    listener = form.add_text(tr("Listener"), ctx.settings.listener)
    titles = [shorten(title, 60) for title in method_of(voice).pricing.weights.titles]
    sounds = form.add_menu(tr("Sounds"), [tr("All together"), *titles])
    strategy = form.add_menu(tr("Method"), list(_STRATEGIES.values()))
    if not form.ask():
        return
    name = ctx.settings.listener = listener.text().strip() or "me"
    cluster = sounds.currentIndex() - 1 if sounds.currentIndex() else None
    run = begin(voice, name, cluster, list(_STRATEGIES)[strategy.currentIndex()])
    path = path_of(run, voice)
    ctx.player.stop()
    panel = ListeningPanel(
        ctx.window, load_run(path) if path.exists() else run, voice, ctx.settings
    )
    wanted = panel.exec()
    panel.deleteLater()
    if wanted:
        _propose(ctx, voice, partial(_from_answers, [path]))


def merge_listeners(ctx: Context) -> None:
    from engine.tuning.by_ear.run import runs_folder

    folder = runs_folder(ctx.voice)
    if paths := ask.several_to_open(
        ctx.window, tr("Merge Listeners"), folder, tr("Answers (*.json)")
    ):
        _propose(ctx, ctx.voice, partial(_from_answers, paths))


def new_test(ctx: Context) -> None:
    from editor.features.tuning.new_test import NewTestForm

    folder = ctx.project.folder / f"{ctx.project.name}-test"
    _make_test(ctx, NewTestForm(ctx.window, ctx.session, ctx.voice, folder))


def choose_sounds_for_test(ctx: Context) -> None:
    from engine.tuning.listening.sound_table import tables_in

    path = ask.directory(ctx.window, tr("Choose a Folder of Sounds"), ctx.project.folder)
    if path and tables_in(path)[1:]:
        path = ask.file_to_open(ctx.window, tr("Choose the Set"), path, tr("Tables (*.csv *.tsv)"))
    if path:
        make_test_from_sounds(ctx, path)


def make_test_from_sounds(ctx: Context, path: Path) -> None:
    """Ask how to test the sounds of a folder or a table, and then make the test and show it."""
    from editor.features.tuning.sounds_test import SoundsTestForm
    from engine.tuning.listening.conditions import open_sounds

    work = partial(open_sounds, path, ctx.session.notify)
    if sounds := ask.wait_for(ctx.window, tr("Opening the sounds"), work):
        folder = path.parent / f"{path.name if path.is_dir() else path.stem}-test"
        _make_test(ctx, SoundsTestForm(ctx.window, sounds, folder))


def _make_test(ctx: Context, form: "DesignForm") -> None:
    from engine.tuning.listening.design import create_test

    if form.ask():
        what = form.destination, form.design(), form.material(), ctx.session.notify
        work = partial(create_test, *what, even=form.even.isChecked())
        if test := ask.wait_for(ctx.window, tr("Making the test"), work):
            _show_test(ctx, test.folder)


def open_test(ctx: Context) -> None:
    if folder := ask.directory(ctx.window, tr("Open Listening Test"), ctx.project.folder):
        _show_test(ctx, folder)


def _show_test(ctx: Context, folder: Path) -> None:
    from editor.features.tuning.results import ResultsDialog
    from engine.tuning.listening.design import load_test

    ctx.player.stop()
    dialog = ResultsDialog(ctx.window, load_test(folder), ctx.settings)
    dialog.exec()
    dialog.deleteLater()


def _from_answers(paths: list[Path], _: Progress) -> "Proposal":
    from editor.features.tuning.effect import Proposal
    from engine.tuning.by_ear.run import load_run, merged

    runs = [load_run(path) for path in paths]
    run = merged(runs) if runs[1:] else runs[0]
    summary = tr(
        "From {asked} answers, with a consistency κ of {consistency:.2f}.",
        asked=run.asked,
        consistency=run.consistency(),
    )
    return Proposal(
        tr("by ear, {listener}", listener=run.listener), run.weights(run.best()), summary
    )


def _typed_in(ctx: Context, voice: UnitVoice) -> list[SynthesizedSource]:
    sources = (sentence.source for sentence in ctx.session.document.sentences)
    own = (each for each in sources if (used := unit_voice(each)) and used.folder == voice.folder)
    return [each.synthesized for each in own if each.synthesized]


def _propose(ctx: Context, voice: UnitVoice, learn: Callable[[Progress], "Proposal"]) -> None:
    from editor.features.tuning.effect import Effect, EffectForm

    def work(progress: Progress) -> Effect:
        return Effect.of(
            learn(step_progress(progress, 0, 2)), voice, texts, step_progress(progress, 1, 2)
        )

    texts = [source.text for source in _typed_in(ctx, voice)]
    ctx.player.stop()
    if effect := ask.wait_for(ctx.window, tr("Learning the weights"), work):
        form = EffectForm(ctx.window, effect, ctx.settings)
        if form.ask():
            add_weights(voice, form.name.text(), effect.proposal.weights)
            _follow_weights(ctx, voice)


def _follow_weights(ctx: Context, voice: UnitVoice) -> None:
    """Reselect only the selection's units, so other sentences stay as the user heard them."""
    if has_units(ctx):
        edit_units(ctx.session, tr("Change Weights"), chosen_again)
    ctx.session.notify(
        tr(
            "“{name}” now uses the weights “{in_use}”, for the selection and for new "
            "text. Tuning › Weights goes back.",
            name=voice.name,
            in_use=weight_sets(voice).in_use,
        )
    )


MENU = Menu(
    tr("Tu&ning"),
    [
        Command("tuning.weights", tr("Weights…"), edit_weights, needs=always),
        None,
        *(
            Command(f"tuning.{name}", title, partial(tune_from_data, name), needs=always)
            for name, title in (
                ("regression", tr("Tune by Regression…")),
                ("genetic", tr("Tune by Genetic Algorithm…")),
            )
        ),
        Command("tuning.ear", tr("Tune by Ear…"), tune_by_ear, needs=always),
        Command("tuning.merge", tr("Merge Listeners…"), merge_listeners, needs=always),
        Command("tuning.pins", tr("Learn from My Choices…"), learn_from_choices, needs=always),
        None,
        Command("test.new", tr("New Listening Test…"), new_test),
        Command(
            "test.sounds", tr("Listening Test from Sounds…"), choose_sounds_for_test, needs=always
        ),
        Command("test.open", tr("Open Listening Test…"), open_test, needs=always),
    ],
)
