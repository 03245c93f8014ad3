"""Commands that overlay another reading of the sentence, and borrow its prosody."""

from editor.commands.command import Command, Menu
from editor.shell.workspace import Workspace
from editor.ui import ask
from editor.ui.jobs import Job
from editor.ui.translation import tr
from engine.analysis.trace import Track
from engine.document.take import EditedSentence
from engine.edits.labels.opening import open_recording
from engine.edits.prosody.transplant import Reference, transplant_curve, transplant_durations
from engine.speech.errors import EntonaError, Progress
from engine.speech.tiers import Span


def choose(w: Workspace) -> None:
    source = w.take.sentence.source
    path = ask.recording(w.window, tr("Choose Another Reading of These Words"), w.project.folder)
    if path is None:
        return

    def work(progress: Progress) -> Reference:
        other = open_recording(
            path, w.session.notify, progress, text=source.text, language=w.language
        ).speech
        reference = Reference.between(source.speech, other)
        other.acoustics.marks(other.span)
        return reference

    def done(reference: Reference) -> None:
        w.session.references[source] = reference
        w.session.preview(None)
        w.session.notify(
            tr(
                "The curves of {name} are shown in pink; Prosody › Reference transplants them.",
                name=path.name,
            )
        )

    w.session.jobs.add(Job(tr("Matching {name}", name=path.name), work, done))


def remove(w: Workspace) -> None:
    del w.session.references[w.take.sentence.source]
    w.session.preview(None)


def transplant(w: Workspace) -> None:
    form = ask.Form(w.window, tr("Transplant from the Reference"), tr("Transplant"))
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

    def edit(take: EditedSentence, span: Span) -> EditedSentence:
        reference = w.session.references.get(take.sentence.source)
        if reference is None:
            raise EntonaError(tr("A selected sentence has no reference; choose one for it first."))
        for track in [Track.PITCH] * pitch + [Track.ENERGY] * energy:
            take = transplant_curve(take, span, reference, track, own_level=own_level)
        return transplant_durations(take, span, reference) if durations else take

    if pitch or durations or energy:
        w.session.edit(tr("Transplant"), edit)


def has_reference(w: Workspace) -> bool:
    return w.session.reference is not None


ITEMS = [
    Menu(
        tr("Reference"),
        [
            Command("reference.choose", tr("Choose Reference Recording…"), choose),
            Command(
                "reference.transplant",
                tr("Transplant Pitch, Durations or Energy…"),
                transplant,
                needs=has_reference,
            ),
            Command("reference.remove", tr("Remove Reference"), remove, needs=has_reference),
        ],
    )
]
