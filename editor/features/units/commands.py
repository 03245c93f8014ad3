"""The Units menu."""

from dataclasses import replace
from functools import partial
from typing import Literal

from editor.commands.command import Command, Condition, Menu, Run, always, has_units, selection
from editor.commands.context import Context
from editor.features.units.bans_dialog import BansForm
from editor.features.units.panel import UnitsPanel
from editor.features.units.source_recording_bar import SourceRecordingBar
from editor.state.unit_edits import ban_from_voice, edit_source, edit_units, set_join_options
from editor.ui import ask
from editor.ui.names import join_summary
from editor.ui.translation import tr
from engine.document.edited_sentence import EditedSentence, synthesized_source
from engine.document.model import supports
from engine.edits.units import units
from engine.edits.units.joins import heard_joins
from engine.edits.units.refit import refit
from engine.speech.errors import EntonaError
from engine.synthesis.unit_selection.method import PARTS, method_of, save_method
from engine.synthesis.unit_selection.voice.bans import save_bans, voice_bans
from engine.synthesis.voice import Capability


def some_typed(ctx: Context) -> bool:
    sentences = ctx.session.document.sentences
    chosen = (sentences[index].source for index in ctx.session.state.chosen)
    return has_units(ctx) or any(supports(source, Capability.UNITS) for source in chosen)


def some_units(ctx: Context) -> bool:
    return has_units(ctx) and selection(ctx) and not ctx.session.state.chosen


def select(ctx: Context, place: range) -> None:
    span = units.span_of(ctx.edited, place)
    ctx.session.select(span)
    ctx.view.reveal(span.middle)
    ctx.tabs.setCurrentWidget(ctx.part(UnitsPanel))


def go_to_join(direction: int, ctx: Context) -> None:
    """Select the costliest join or, from a join, the next or previous in order of cost."""
    joins = heard_joins(ctx.edited)
    if not joins:
        raise EntonaError(tr("This sentence has no joins."))
    places, here = [join.place for join in joins], units.units_in(ctx.edited, ctx.session.span)
    rank = (places.index(here) + direction) % len(joins) if here in places else 0
    select(ctx, places[rank])
    ctx.timeline.setFocus()
    ctx.view.hovered.emit(
        tr(
            "Join {number} of {count} · {cost}",
            number=rank + 1,
            count=len(joins),
            cost=join_summary(joins[rank]),
        ),
        "",
    )
    ctx.player.play_around(ctx.edited, ctx.session.span)


def go_to_unit(direction: int, ctx: Context) -> None:
    spans, here = units.unit_spans(ctx.edited), units.units_in(ctx.edited, ctx.session.span)
    heard = [i for i, (start, end) in enumerate(spans) if end > start][::direction]
    edge = here[0] if direction < 0 else here[-1]
    position = next((i for i in heard if (i - edge) * direction > 0), heard[-1])
    select(ctx, range(position, position + 1))


def hear_candidate(direction: int, ctx: Context) -> None:
    ctx.tabs.setCurrentWidget(ctx.part(UnitsPanel))
    ctx.part(UnitsPanel).step(direction)


def pin(ctx: Context) -> None:
    source, place, chosen = ctx.part(UnitsPanel).highlighted(ctx.edited)
    if source.units[place.start : place.stop] != tuple(u._replace(pinned=True) for u in chosen):
        edit_source(ctx.session, tr("Pin"), source, lambda edited: units.pin(edited, place, chosen))


def unpin(ctx: Context) -> None:
    def edit(edited: EditedSentence, place: range) -> EditedSentence:
        if not any(synthesized_source(edited).units[position].pinned for position in place):
            raise EntonaError(tr("Nothing here is pinned."))
        return units.unpin(edited, place)

    edit_units(ctx.session, tr("Unpin"), edit)


def ban(ctx: Context) -> None:
    source, _, chosen = ctx.part(UnitsPanel).highlighted(ctx.edited)
    edit_source(ctx.session, tr("Ban"), source, lambda edited: units.ban(edited, chosen))


def ban_everywhere(ctx: Context) -> None:
    source, _, chosen = ctx.part(UnitsPanel).highlighted(ctx.edited)
    ban_from_voice(ctx.session, source, chosen)
    _show_bans(ctx)


def lift_bans(ctx: Context) -> None:
    source = synthesized_source(ctx.edited)
    form = BansForm(ctx.window, source)
    if not form.ask():
        return
    if lifted := form.lifted(of_voice=True):
        save_bans(source.voice, voice_bans(source.voice) - lifted)
        _show_bans(ctx)
    if here := form.lifted(of_voice=False):
        ctx.session.choose(ctx.session.state.current)
        edit_source(
            ctx.session, tr("Lift Ban"), source, lambda edited: units.lift_bans(edited, here)
        )


def _show_bans(ctx: Context) -> None:
    """Refresh the views after a voice's bans change, as no document signal reports that."""
    ctx.part(UnitsPanel).list_again()
    ctx.timeline.repaint_lanes()


def is_smooth(ctx: Context) -> bool:
    return has_units(ctx) and synthesized_source(ctx.edited).join_options.smooth


def has_smooth_spectrum(ctx: Context) -> bool:
    return has_units(ctx) and synthesized_source(ctx.edited).join_options.smooth_spectrum


def toggle_smooth_spectrum(ctx: Context) -> None:
    title = tr("Smooth Spectrum at Joins")
    set_join_options(ctx.session, title, smooth_spectrum=not has_smooth_spectrum(ctx))


def set_predicted(ctx: Context) -> None:
    now = 100 * synthesized_source(ctx.edited).join_options.predicted
    share = ask.number(ctx.window, tr("Predicted Prosody"), tr("Share"), now, (0, 100), "%", 0)
    if share is not None:
        set_join_options(ctx.session, tr("Predicted Prosody"), predicted=share / 100)


def use_method(name: str, ctx: Context) -> None:
    """Save the selection method for the voice, and reselect the selected units with it."""
    voice = synthesized_source(ctx.edited).voice
    save_method(voice, method_of(voice).using([name]))
    edit_units(ctx.session, tr("Change Method"), units.chosen_again)


def _method_menu(part: str) -> Menu:
    def commands(ctx: Context) -> list[Command]:
        now = method_of(synthesized_source(ctx.edited).voice).names[part] if has_units(ctx) else ""
        return [
            replace(
                _command(f"method.{name}", name, partial(use_method, name), needs=has_units),
                checked=always if name == now else lambda _: False,
            )
            for name in PARTS[part]
        ]

    return Menu(tr(part).capitalize(), commands)


def _command(
    name: str, title: str, run: Run, keys: str = "", needs: Condition = some_units
) -> Command:
    """Return a Units command. Up, Down and Return work only in the timeline, as lists use them."""
    scope: Literal["", "timeline"] = "timeline" if keys in ("Up", "Down", "Return") else ""
    return Command(f"units.{name}", title, run, keys, needs, scope=scope, mode="prosody")


MENU = Menu(
    tr("&Units"),
    [
        _command("worst", tr("Go to Worst Join"), partial(go_to_join, 1), "J", has_units),
        _command("back-join", tr("Go Back a Join"), partial(go_to_join, -1), "Shift+J", has_units),
        _command("left", tr("Previous Half-Phone"), partial(go_to_unit, -1), ",", has_units),
        _command("right", tr("Next Half-Phone"), partial(go_to_unit, 1), ".", has_units),
        None,
        _command("next", tr("Hear Next Candidate"), partial(hear_candidate, 1), "Down"),
        _command("previous", tr("Hear Previous Candidate"), partial(hear_candidate, -1), "Up"),
        _command("pin", tr("Pin Candidate"), pin, "Return"),
        _command("unpin", tr("Unpin"), unpin, "U", some_typed),
        _command("ban", tr("Ban from Sentence"), ban, "X"),
        _command("ban-voice", tr("Ban from Voice"), ban_everywhere, "Shift+X"),
        _command("bans", tr("Bans…"), lift_bans, needs=has_units),
        None,
        _command(
            "take",
            tr("Another Take"),
            lambda ctx: edit_units(
                ctx.session, tr("Another Take"), ctx.part(UnitsPanel).takes.another
            ),
            "T",
            some_typed,
        ),
        _command(
            "refit",
            tr("Refit Units"),
            lambda ctx: edit_units(ctx.session, tr("Refit Units"), refit),
            "R",
            some_typed,
        ),
        Command(
            "units.smooth",
            tr("Smooth Joins"),
            lambda ctx: set_join_options(
                ctx.session, tr("Smooth Joins"), smooth=not is_smooth(ctx)
            ),
            needs=has_units,
            checked=is_smooth,
        ),
        Command(
            "units.smooth-spectrum",
            tr("Smooth Spectrum at Joins"),
            toggle_smooth_spectrum,
            needs=has_units,
            checked=has_smooth_spectrum,
        ),
        _command("predicted", tr("Predicted Prosody…"), set_predicted, needs=has_units),
        Menu(tr("Method"), [_method_menu(part) for part in PARTS]),
        None,
        Command(
            "units.back",
            tr("Back to Script"),
            lambda ctx: ctx.part(SourceRecordingBar).go_back(),
            "Shift+G",
            lambda ctx: not ctx.session.active.is_script,
        ),
    ],
)
