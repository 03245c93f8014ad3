"""Commands that make the sound follow a Praat PitchTier or DurationTier."""

from functools import partial

from editor.commands.command import Command
from editor.commands.context import Context
from editor.state.editing_state import State
from editor.ui import ask
from editor.ui.translation import tr
from engine.document.model import Document
from engine.document.selection import duration_of
from engine.edits.prosody.adjust import Adjustment, adjust
from engine.formats.labels.praat_tiers import read_curve
from engine.speech.errors import Progress


def apply_tier(object_class: str, title: str, ctx: Context) -> None:
    kind = f"{object_class} (*.{object_class})"
    if (path := ask.file_to_open(ctx.window, title, ctx.project.folder, kind)) is None:
        return
    _, span = read_curve(path, object_class)
    index, sentences = ctx.session.state.current, ctx.session.document.sentences
    own, whole = duration_of(sentences[index]), sum(map(duration_of, sentences))
    form = ask.Form(ctx.window, title, tr("Apply"))
    where = form.add_menu(
        tr("Its times are those of"),
        [tr("This sentence"), tr("The whole script")],
        int(abs(whole - span.end) < abs(own - span.end)),
    )
    as_targets = (
        form.add_check(tr("Make each point one target, with lines straight in semitones"), True)
        if object_class == "PitchTier"
        else None
    )
    if not form.ask():
        return
    is_whole = bool(where.currentIndex())
    adjustment = (
        Adjustment(pitch_tier=path, as_targets=as_targets.isChecked())
        if as_targets
        else Adjustment(duration_tier=path)
    )

    def change(state: State, progress: Progress) -> State:
        document = state.document
        if is_whole:
            return state._replace(document=adjust(document, adjustment))
        alone = adjust(Document(document.sentences[index : index + 1]), adjustment)
        return state._replace(document=document.spliced(index, index + 1, *alone.sentences))

    ctx.session.change(title, change, heard=True)


PITCH = Command(
    "praat.pitch-tier",
    tr("Apply PitchTier…"),
    partial(apply_tier, "PitchTier", tr("Apply PitchTier")),
)
DURATION = Command(
    "praat.duration-tier",
    tr("Apply DurationTier…"),
    partial(apply_tier, "DurationTier", tr("Apply DurationTier")),
)
