"""Commands that morph the selection towards the reference, and that choose a resynthesis."""

from dataclasses import replace
from functools import partial

from editor.commands.command import Command, Menu, editing, one_sentence
from editor.commands.context import Context
from editor.features.prosody import reference_commands
from editor.ui import ask
from editor.ui.translation import tr
from editor.ui.widgets import number_box
from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.edits.prosody import shaping
from engine.edits.prosody.morph import Shares, morph
from engine.signal.resynthesis import ResynthesisName
from engine.speech.tiers import Span


def morph_selection(ctx: Context) -> None:
    """Ask how far to morph. A sentence that has no reference yet asks for a recording first."""
    if not reference_commands.has_reference(ctx):
        reference_commands.choose(ctx, then=morph_selection)
        return
    note = tr("At 0% an aspect stays as it is, and at 100% it becomes the reference’s.")
    form = ask.Form(ctx.window, tr("Morph Towards the Reference"), tr("Morph"), note)
    boxes = []
    for label in (tr("Pitch"), tr("Timing"), tr("Energy"), tr("Spectrum")):
        boxes.append(box := number_box(0, 100, "%", 0))
        box.setValue(50)
        box.setSingleStep(10)
        form.rows.addRow(label, box)
    boxes[0].selectAll()
    if not form.ask():
        return
    shares = Shares(*(box.value() / 100 for box in boxes))

    def edit(edited: EditedSentence, span: Span) -> EditedSentence:
        return morph(edited, span, reference_commands.reference_of(ctx, edited), shares)

    if shares != Shares():
        ctx.session.edit(tr("Morph"), edit)


def resynthesis_command(name: ResynthesisName, title: str) -> Command:
    def edit(edited: EditedSentence, _: Span) -> EditedSentence:
        return EditedSentence(replace(edited.sentence, resynthesis=name))

    def is_chosen(ctx: Context) -> bool:
        sentence = ctx.session.state.sentence
        return sentence is not None and sentence.resynthesis == name

    return replace(editing(f"resynthesis.{name}", title, edit), checked=is_chosen)


ITEMS: list[Command | Menu] = [
    Command("morph.towards", tr("Morph Towards a Recording…"), morph_selection, needs=one_sentence),
    editing("morph.reset", tr("Reset Morphed Spectrum"), partial(shaping.erase, track=Track.MORPH)),
    Menu(
        tr("Resynthesis"),
        [
            resynthesis_command("psola", tr("PSOLA")),
            resynthesis_command("hnm", tr("Harmonic Plus Noise")),
        ],
    ),
]
