"""Commands that show a recording with another label file, or with an earlier version of its own."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from editor.commands.command import Command, recorded_sentence
from editor.commands.context import Context
from editor.features.labels.versions_dialog import VersionsForm
from editor.state.editing_state import State
from editor.ui import ask
from editor.ui.translation import tr
from engine.document.audio_source import require_sound
from engine.document.model import RecordedSource
from engine.edits.clips.recordings import with_recordings
from engine.edits.labels.files import files_of
from engine.edits.labels.opening import is_saveable_label_file, with_label_file, with_tiers_of
from engine.edits.labels.restoring import (
    label_files_with_versions,
    labels_before,
    restore_before,
    rewrites_of,
)
from engine.speech.errors import EntonaError, Progress
from engine.speech.tiers import Labels


def choose_label_file(ctx: Context) -> None:
    source = _recording(ctx)
    folder = (source.chosen_labels or source.path).parent
    if path := ask.label_file_to_open(ctx.window, tr("Open Label File"), folder):
        open_label_file(ctx, path)


def open_label_file(ctx: Context, path: Path) -> None:
    """Show a label file on the current recording, in place of its labels or as further tiers."""
    source, notify = _recording(ctx), ctx.session.notify
    instead, add = tr("Work on This File"), tr("Add Its Tiers")
    answer: str | None = add
    if is_saveable_label_file(path, source.path):
        question = tr("Open “{labels}” on “{name}”?", labels=path.name, name=source.path.name)
        detail = tr(
            "If you work on it, corrections are saved to it, and the recording’s other label "
            "files stay as they are. If you add its tiers, they are saved with the present labels."
        )
        answer = ask.choice(ctx.window, question, detail, instead, add)
    if answer == add:

        def change(state: State, _: Progress) -> State:
            new = with_tiers_of(source, path, notify)
            return state._replace(document=with_recordings(state.document, {source: new}))

        ctx.session.change(tr("Add {name}", name=path.name), change)
    elif answer and _may_leave_labels(ctx):
        _read_again(ctx, tr("Open {name}", name=path.name), path.resolve())


def restore(compare: Callable[[Labels, str], object], ctx: Context) -> None:
    """Let the user choose an earlier version, and restore it or pass it to `compare`."""
    source = _recording(ctx)
    own = [file.path for file in files_of(source).labels]
    files = sorted({*own, *label_files_with_versions(source.chosen_labels or source.path)})
    if not (rewrites := rewrites_of(files)):
        raise EntonaError(
            tr("Entona has not rewritten these labels, so there is no earlier version.")
        )
    form = VersionsForm(ctx.window, rewrites)
    if not form.ask():
        return
    if form.wants_comparison:
        title = tr("Before {time}", time=f"{form.rewrite.time:%Y-%m-%d %H:%M}")
        compare(labels_before(files, form.rewrite, source.path), title)
    elif ctx.project.saver.save_labels(quietly=True):  # so that unsaved work can be restored too
        restored = restore_before(files, form.rewrite)
        _read_again(ctx, tr("Restore"), source.chosen_labels)
        ctx.session.notify(tr("Restored {names}.", names=", ".join(path.name for path in restored)))
        ctx.session.labels_saved.emit(_recording(ctx))


def _may_leave_labels(ctx: Context) -> bool:
    """Save any corrections before other labels take their place. Return False on Cancel."""
    active, save = ctx.session.active, tr("Save")
    if active.labels.pending(active.document) and not ctx.project.in_corpus:
        question = tr("Save the corrections of “{name}” first?", name=_recording(ctx).path.name)
        detail = tr("If not, only Undo brings them back.")
        if (answer := ask.choice(ctx.window, question, detail, save, tr("Don’t Save"))) != save:
            return answer is not None
    return ctx.project.saver.save_labels(quietly=True)


def _read_again(ctx: Context, step: str, chosen: Path | None) -> None:
    """Show the labels that are on disk, as one undo step."""
    old, session = _recording(ctx), ctx.session
    read = partial(with_label_file, old, chosen, session.notify)
    if new := ask.wait_for(ctx.window, step, lambda _: read()):
        session.active.labels.note_on_disk(new)
        document = with_recordings(session.document, {old: new})
        session.commit(step, session.state._replace(document=document))
        ctx.project.saver.note_labels_read()


def _recording(ctx: Context) -> RecordedSource:
    source = ctx.session.state.recording
    assert source
    require_sound([source])
    return source


OPEN = Command("labels.open", tr("Open Label File…"), choose_label_file, needs=recorded_sentence)
