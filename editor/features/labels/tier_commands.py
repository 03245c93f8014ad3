"""Commands for whole tiers."""

from collections.abc import Mapping, Sequence
from functools import partial

from editor.commands.command import Command, Menu
from editor.commands.context import Context
from editor.features.labels import alphabet_commands
from editor.features.labels.closed_lists import ClosedListForm, TierSettingsController
from editor.features.labels.correction import commit, recording
from editor.ui import ask
from editor.ui.translation import tr
from engine.edits.labels import tiers
from engine.edits.labels.closed_lists import (
    TOBI_SYSTEMS,
    LabelList,
    is_allowed,
    next_unlisted,
    tobi_for,
)
from engine.edits.labels.standard_tiers import SYLLABLE_RECIPE, TOBI_RECIPES, TierRecipe, with_tiers
from engine.edits.labels.tier_settings import elan_files
from engine.speech.errors import EntonaError
from engine.text.language import load_language
from engine.text.syllabify import require_vowels


def add(points: bool, ctx: Context) -> None:
    title = tr("Add Point Tier") if points else tr("Add Interval Tier")
    settings = ctx.part(TierSettingsController)
    form = ask.Form(ctx.window, title)
    field = form.add_text(tr("Name"), "")
    everywhere = settings.corpus and form.add_check(tr("In every file of the corpus"), True)
    if form.ask() and (name := field.text().strip()):
        commit(ctx, title, tiers.add_tier(recording(ctx), name, points=points))
        ctx.view.row = len(recording(ctx).tiers) - 1
        if everywhere and everywhere.isChecked():
            settings.remember(added=[TierRecipe(name, "points" if points else "intervals")])


def add_syllables(ctx: Context) -> None:
    if not (phone_tiers := recording(ctx).speech.labels.phone_tiers):
        raise EntonaError(tr("Syllables are made from phones; align a transcript first."))
    for phones in phone_tiers.values():
        require_vowels(phones)
    _add_standard(ctx, tr("Add Syllable Tier"), [SYLLABLE_RECIPE], {})


def add_tobi(ctx: Context) -> None:
    """Ask for a ToBI system, and add its tiers with their closed lists."""
    if elan_files(recording(ctx)):
        raise EntonaError(
            tr("ELAN has no point tiers. Add interval tiers, and give them ToBI's closed lists.")
        )
    note = tr("Adds tiers for tones, break indices and remarks, with a break at each word's end.")
    form = ask.Form(ctx.window, tr("Add ToBI Tiers"), tr("Add"), note)
    known, usual = ctx.view.closed_lists, tobi_for(ctx.language)
    # The system that is already in use is offered, or else the language's.
    likeliest = min(
        TOBI_SYSTEMS,
        key=lambda name: ("tones" in TOBI_SYSTEMS[name].missing_from(known), name != usual),
    )
    menu = form.add_menu(tr("System"), list(TOBI_SYSTEMS), list(TOBI_SYSTEMS).index(likeliest))
    if form.ask():
        lists = TOBI_SYSTEMS[menu.currentText()].missing_from(known)
        _add_standard(ctx, tr("Add ToBI Tiers"), TOBI_RECIPES, lists)


def _add_standard(
    ctx: Context, title: str, recipes: Sequence[TierRecipe], lists: Mapping[str, LabelList]
) -> None:
    source, settings = recording(ctx), ctx.part(TierSettingsController)
    language = load_language(ctx.language)
    added = ask.wait_for(ctx.window, title, lambda _: with_tiers(source, recipes, language))
    if added is None or recording(ctx) is not source:
        return
    if added is source:
        ctx.session.notify(tr("This recording already has tiers of those names."))
    else:
        commit(ctx, title, added)
        ctx.view.row = next(n for n, tier in enumerate(added.tiers) if tier not in source.tiers)
        if settings.corpus:
            ctx.session.notify(
                tr("The other files of the corpus get these tiers as you open them.")
            )
    settings.remember(lists=lists, added=recipes)


def edit_closed_list(ctx: Context) -> None:
    tier, settings = recording(ctx).tiers[ctx.view.row or 0], ctx.part(TierSettingsController)
    allowed = ctx.view.closed_list(tier)
    form = ClosedListForm(ctx.window, tier, allowed, in_corpus=settings.corpus is not None)
    if form.ask():
        settings.remember(lists={tier.name: form.labels})
        if count := sum(not is_allowed(label, form.labels) for label in tier.labels):
            ctx.session.notify(
                tr("Labels outside the list: {count}. They are underlined in red.", count=count)
            )


def go_to_unlisted(ctx: Context) -> None:
    """Select the next blank point or unlisted label in the tiers that have a closed list."""
    view = ctx.view
    here = ctx.session.span.start, view.row or 0
    found = next_unlisted(recording(ctx).tiers, view.closed_lists, after=here)
    if found is None:
        raise EntonaError(tr("No tier with a closed list has a blank point or an unlisted label."))
    view.row, span = found
    ctx.session.select(span)
    view.letters.release()
    view.reveal(span.middle)


def rename(ctx: Context) -> None:
    source, row = recording(ctx), ctx.view.row or 0
    tier = source.tiers[row]
    if name := ask.text(ctx.window, tr("Rename Tier"), tr("Name"), tier.name):
        commit(ctx, tr("Rename Tier"), tiers.rename_tier(source, row, name))
        allowed = ctx.view.closed_list(tier)
        if allowed and not ctx.view.closed_list(recording(ctx).tiers[row]):
            ctx.part(TierSettingsController).remember(lists={name: allowed})


def reorder(direction: int, ctx: Context) -> None:
    source, row = recording(ctx), ctx.view.row or 0
    if 0 <= row + direction < len(source.tiers):
        commit(ctx, tr("Move Tier"), tiers.reorder_tier(source, row, row + direction))
        ctx.view.row = row + direction


def remove(ctx: Context) -> None:
    """Remove the active tier. A corpus stops adding it to its files, or it would come back."""
    source, row, settings = recording(ctx), ctx.view.row or 0, ctx.part(TierSettingsController)
    commit(ctx, tr("Remove Tier"), tiers.remove_tier(source, row))
    if settings.corpus:
        settings.remember(removed=source.tiers[row].name)


def on_a_tier(ctx: Context) -> bool:
    return ctx.view.row is not None


MENU = Menu(
    tr("Tiers"),
    [
        Command("tier.intervals", tr("Add Interval Tier…"), partial(add, False)),
        Command("tier.points", tr("Add Point Tier…"), partial(add, True)),
        Command("tier.syllables", tr("Add Syllable Tier"), add_syllables),
        Command("tier.tobi", tr("Add ToBI Tiers…"), add_tobi),
        None,
        Command("tier.list", tr("Closed List of Labels…"), edit_closed_list, needs=on_a_tier),
        Command(
            "tier.unlisted",
            tr("Next Blank or Unlisted Label"),
            go_to_unlisted,
            "Ctrl+F7",
        ),
        None,
        Command("tier.rename", tr("Rename Tier…"), rename, needs=on_a_tier),
        Command("tier.up", tr("Move Tier Up"), partial(reorder, -1), "Ctrl+Up", on_a_tier),
        Command("tier.down", tr("Move Tier Down"), partial(reorder, 1), "Ctrl+Down", on_a_tier),
        Command("tier.remove", tr("Remove Tier"), remove, needs=on_a_tier),
        None,
        Command(
            "tier.alphabet", tr("Alphabet of the Tier…"), alphabet_commands.state, needs=on_a_tier
        ),
        Command("tier.convert", tr("Convert Phones…"), alphabet_commands.convert, needs=on_a_tier),
    ],
)
