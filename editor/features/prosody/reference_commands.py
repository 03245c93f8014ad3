"""Commands that overlay another reading of the sentence, and borrow its prosody."""

from PySide6.QtCore import QTimer

from editor.commands.command import Command, Menu, Run, one_sentence
from editor.commands.context import Context
from editor.ui import ask
from editor.ui.jobs import Job
from editor.ui.translation import tr
from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.edits.labels.opening import open_recording
from engine.edits.prosody.transplant import Reference, transplant_curve, transplant_durations
from engine.speech.errors import EntonaError, Progress
from engine.speech.tiers import Span


def choose(ctx: Context, then: Run | None = None) -> None:
    """Ask for a recording and match it to the sentence. `then` runs once it is the reference."""
    source = ctx.edited.sentence.source
    path = ask.recording(
        ctx.window, tr("Choose Another Reading of These Words"), ctx.project.folder
    )
    if path is None:
        return

    def work(progress: Progress) -> Reference:
        other = open_recording(
            path, ctx.session.notify, progress, text=source.text, language=ctx.language
        ).speech
        reference = Reference.between(source.speech, other)
        other.acoustics.marks(other.span)
        return reference

    def done(reference: Reference) -> None:
        ctx.session.references[source] = reference
        ctx.session.preview(None)
        ctx.session.notify(
            tr(
                "The curves of {name} are shown in pink; Prosody › Reference transplants them.",
                name=path.name,
            )
        )
        if then and has_reference(ctx):
            QTimer.singleShot(0, ctx.window, lambda: then(ctx))  # once this job has ended

    ctx.session.jobs.add(Job(tr("Matching {name}", name=path.name), work, done))


def remove(ctx: Context) -> None:
    del ctx.session.references[ctx.edited.sentence.source]
    ctx.session.preview(None)


def transplant(ctx: Context) -> None:
    """Ask what to borrow. A sentence that has no reference yet asks for a recording first."""
    if not has_reference(ctx):
        choose(ctx, then=transplant)
        return
    form = ask.Form(ctx.window, tr("Transplant from the Reference"), tr("Transplant"))
    boxes = [
        form.add_check(name, True, label)
        for name, label in (
            (tr("Pitch"), tr("Take its")),
            (tr("Durations"), ""),
            (tr("Energy"), ""),
        )
    ]
    register = form.add_check(tr("Stay at this speaker’s mean pitch and level"), True)
    if not form.ask():
        return
    pitch, durations, energy = (box.isChecked() for box in boxes)
    own_level = register.isChecked()

    def edit(edited: EditedSentence, span: Span) -> EditedSentence:
        reference = reference_of(ctx, edited)
        for track in [Track.PITCH] * pitch + [Track.ENERGY] * energy:
            edited = transplant_curve(edited, span, reference, track, own_level=own_level)
        return transplant_durations(edited, span, reference) if durations else edited

    if pitch or durations or energy:
        ctx.session.edit(tr("Transplant"), edit)


def reference_of(ctx: Context, edited: EditedSentence) -> Reference:
    reference = ctx.session.references.get(edited.sentence.source)
    if reference is None:
        raise EntonaError(tr("A selected sentence has no reference; choose one for it first."))
    return reference


def has_reference(ctx: Context) -> bool:
    return ctx.session.reference is not None


ITEMS = [
    Menu(
        tr("Reference"),
        [
            Command(
                "reference.choose", tr("Choose Reference Recording…"), choose, needs=one_sentence
            ),
            Command(
                "reference.transplant",
                tr("Transplant Pitch, Durations or Energy…"),
                transplant,
                needs=lambda ctx: has_reference(ctx) or one_sentence(ctx),
            ),
            Command("reference.remove", tr("Remove Reference"), remove, needs=has_reference),
        ],
    )
]
