"""What can be done with the current sentence's named versions. Each is one step to undo."""

from editor.commands.context import Context
from editor.state.session import Session
from editor.ui import ask
from editor.ui.translation import tr
from engine.document.model import Sentence
from engine.edits.versions import checked_name, delete_version, rename_version, save_version


def current(session: Session) -> Sentence | None:
    """Return the sentence whose versions are shown, which is none in Labels mode."""
    return None if session.state.labelling else session.state.sentence


def save(ctx: Context) -> None:
    """Ask for a name, and keep the sentence's edits under it."""
    if (sentence := current(ctx.session)) is None:
        return
    numbered = (tr("Version {number}", number=n + 1) for n in range(len(sentence.versions) + 1))
    unused = next(name for name in numbered if name not in sentence.versions)
    if (typed := ask.text(ctx.window, tr("Save as Version"), tr("Name"), unused)) is None:
        return
    name = checked_name(typed)
    if name in sentence.versions and not ask.choice(
        ctx.window,
        tr("Replace the version “{name}”?", name=name),
        tr("Undo brings it back."),
        tr("Replace"),
    ):
        return
    if sentence := current(ctx.session):
        _commit(ctx.session, tr("Save Version “{name}”", name=name), save_version(sentence, name))


def switch_to(name: str, ctx: Context) -> None:
    if (sentence := current(ctx.session)) and sentence.edits is not sentence.versions[name]:
        _commit(ctx.session, tr("Switch to “{name}”", name=name), sentence.version(name))


def rename(name: str, ctx: Context) -> None:
    typed = ask.text(ctx.window, tr("Rename Version"), tr("Name"), name)
    if typed and (new := checked_name(typed)) != name and (sentence := current(ctx.session)):
        overlaid = ctx.session.state.overlaid
        _commit(
            ctx.session,
            tr("Rename Version “{name}”", name=name),
            rename_version(sentence, name, new),
            overlaid | {new} if name in overlaid else overlaid,
        )


def delete(name: str, ctx: Context) -> None:
    if sentence := current(ctx.session):
        _commit(
            ctx.session, tr("Delete Version “{name}”", name=name), delete_version(sentence, name)
        )


def toggle_overlay(name: str, ctx: Context) -> None:
    state = ctx.session.state
    step = (
        tr("Hide Version “{name}”", name=name)
        if name in state.overlaid
        else tr("Overlay Version “{name}”", name=name)
    )
    ctx.session.commit(step, state._replace(overlaid=state.overlaid ^ {name}))


def _commit(
    session: Session, step: str, sentence: Sentence, overlaid: frozenset[str] | None = None
) -> None:
    state = session.state
    document = state.document.spliced(state.current, state.current + 1, sentence)
    session.commit(step, state._replace(document=document, overlaid=overlaid or state.overlaid))
