"""Commands for the alphabet of a tier of phones."""

from editor.commands.context import Context
from editor.features.labels.correction import commit, recording
from editor.ui import ask
from editor.ui.translation import tr
from engine.edits.labels.alphabets import convert_alphabet, phone_tier, state_alphabet
from engine.speech.alphabets import (
    OWN,
    TIER_ALPHABETS,
    alphabet_of,
    detect_alphabet,
    stated_alphabet,
)


def state(ctx: Context) -> None:
    source, row = recording(ctx), ctx.view.row or 0
    tier, choices = phone_tier(source, row), (*TIER_ALPHABETS, OWN)
    note = tr("The labels stay as they are. Your choice is kept in the tier’s name.")
    form = ask.Form(ctx.window, tr("Alphabet of the Tier"), note=note)
    detected = tr("As detected: {name}", name=tr(detect_alphabet(tier.label_set).name))
    names = [detected, *(tr(each.name) for each in choices)]
    options = [None, *choices]
    menu = form.add_menu(tr("Written in"), names, options.index(stated_alphabet(tier.name)))
    if (
        form.ask()
        and (new := state_alphabet(source, row, options[menu.currentIndex()])) is not source
    ):
        commit(ctx, tr("Set Alphabet"), new)


def convert(ctx: Context) -> None:
    source, row = recording(ctx), ctx.view.row or 0
    now = alphabet_of(phone_tier(source, row))
    note = tr("The tier’s present alphabet is {name}.", name=tr(now.name))
    form = ask.Form(ctx.window, tr("Convert Phones"), tr("Convert"), note)
    others = [each for each in TIER_ALPHABETS if each != now]
    menu = form.add_menu(tr("Convert to"), [tr(each.name) for each in others])
    if form.ask():
        new = convert_alphabet(source, row, others[menu.currentIndex()], ctx.session.notify)
        if new is not source:
            commit(ctx, tr("Convert Phones"), new)
