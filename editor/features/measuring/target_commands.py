"""Selecting, changing and removing the targets of the current sentence."""

from functools import partial

from editor.commands.context import Context
from editor.state.editing_state import State
from editor.state.session import Session
from editor.timeline.view import View
from editor.ui.translation import tr
from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.edits.prosody.target_table import all_targets
from engine.edits.prosody.targets import Target, remove_target, set_target, time_of
from engine.speech.errors import EntonaError, Progress
from engine.speech.tiers import Span

_VOICED_WITHIN = 0.015  # seconds
_SAME = 1e-4


def current_sentence(session: Session) -> EditedSentence | None:
    """Return the sentence whose targets are shown, which is none in Labels mode."""
    sentence, shown = session.state.sentence, session.edited
    if sentence is None or session.state.labelling:
        return None
    return shown if shown and shown.sentence is sentence else EditedSentence(sentence)


def select_target(view: View, target: Target) -> None:
    """Select a target of the current sentence, and bring it into view."""
    view.session.select_target(target)
    if (time := view.session.state.target_time) is not None:
        view.reveal(time)


def change_target(session: Session, time: float | None = None, value: float | None = None) -> None:
    """Give the selected target a time in its sentence, or a value in its track's unit."""
    asked = session.state

    def change(state: State, _: Progress) -> State:
        # An edit that was still waiting may have moved the target.
        index, target = asked.current, (asked if state.document is asked.document else state).target
        if target is None or state.current != index:
            return state
        before = EditedSentence(state.document.sentences[index])
        edited, target = set_target(before, target, time, value)
        now = time_of(edited, target)
        near = Span(max(now - _VOICED_WITHIN, 0), now + _VOICED_WITHIN)
        if target.track is Track.PITCH and not len(edited.trace(Track.PITCH, near).times):
            session.notify(tr("The target is in a voiceless sound, so it cannot be measured."))
        document = state.document.spliced(index, index + 1, edited.sentence)
        return state._replace(document=document, target=target)

    name = tr("Set Target Value") if time is None else tr("Set Target Time")
    session.change(name, change, heard=True)


def step(direction: int, ctx: Context) -> None:
    """Select the next target (1) or the previous (−1), from the selected one or the cursor."""
    edited, state = current_sentence(ctx.session), ctx.session.state
    targets = all_targets(edited) if edited else []
    if not (edited and targets):
        raise EntonaError(tr("This sentence has no targets; drag a curve, or stylise it first."))
    tracks = [each.track for each in targets]
    chosen = state.target if state.target and state.target.track in tracks else None
    start = time_of(edited, chosen) if chosen else state.span.start - direction * 2 * _SAME
    own = [each for each in targets if each.track is (chosen or targets[0]).track][::direction]
    beyond = (each for each in own if direction * (time_of(edited, each) - start) > _SAME)
    select_target(ctx.view, next(beyond, own[-1]))


def remove(ctx: Context) -> None:
    state, edited = ctx.session.state, current_sentence(ctx.session)
    if edited and state.target:
        removed = remove_target(edited, state.target)
        if removed is edited:
            ctx.session.select_target(None)
            return
        document = state.document.spliced(state.current, state.current + 1, removed.sentence)
        ctx.session.commit(tr("Remove Target"), state._replace(document=document, target=None))


def has_target(ctx: Context) -> bool:
    return ctx.session.state.target is not None


next_target, previous_target = partial(step, 1), partial(step, -1)
