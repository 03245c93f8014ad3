"""What happens to files that are dropped on the window."""

from collections.abc import Sequence
from pathlib import Path

from editor.commands.context import Context
from editor.features.labels.file_commands import open_label_file
from editor.features.transcript.commands import align_file
from editor.features.transcript.controller import TranscriptController
from editor.ui import ask
from editor.ui.translation import tr
from engine.edits.labels.realign import is_aligned
from engine.formats.audio import is_audio_file
from engine.formats.labels.sidecars import SIDECAR_SUFFIXES, read_transcript
from engine.project.opening import holds_labels, recording_beside
from engine.speech.errors import EntonaError


def receive_drop(ctx: Context, paths: Sequence[Path]) -> None:
    """Open dropped files, pairing a transcript with the recording that it is dropped with or on.

    Likewise, a label file of any name is shown on that recording.
    """
    recordings = [path for path in paths if is_audio_file(path)]
    # Labels or a transcript that have a dropped recording's name are opened by that recording.
    names = {each for path in recordings for each in (path, path.with_suffix(""))}
    wanted = [p for p in paths if not _is_sidecar(p) or p.with_suffix("") not in names]
    texts = [path for path in wanted if _is_sidecar(path) and not recording_beside(path)]
    labels = [path for path in wanted if path not in recordings and holds_labels(path)]
    try:
        if (
            len(labels) == len(recordings) == 1
            and len(paths) == 2
            and not _is_anothers(labels[0], recordings[0])
        ):
            ctx.project.open(recordings[0], label_file=labels[0])
            return
        shown = ctx.session.state.recording
        if len(labels) == len(paths) == 1 and shown and not _is_anothers(labels[0], shown.path):
            open_label_file(ctx, labels[0])
            return
        if len(texts) == len(recordings) == 1 and len(paths) == 2:
            answer = _is_transcript_of(ctx, texts[0], recordings[0].name)
            if answer:
                transcript = read_transcript(texts[0], ctx.session.notify)
                ctx.part(TranscriptController).expected[recordings[0].resolve()] = transcript
            wanted = [] if answer is None else recordings if answer else wanted
        elif texts == wanted[:1] == wanted and _lacks_words(ctx):
            answer = _is_transcript_of(ctx, texts[0], ctx.project.name)
            if answer:
                align_file(ctx, texts[0])
            wanted = wanted if answer is False else []
    except EntonaError as error:
        ctx.session.notify(error)
        wanted = recordings
    if wanted:
        ctx.project.receive(wanted)


def _is_anothers(labels: Path, audio: Path) -> bool:
    own = recording_beside(labels)
    return own is not None and own.resolve() != audio.resolve()


def _is_sidecar(path: Path) -> bool:
    return path.suffix.lower() in SIDECAR_SUFFIXES


def _lacks_words(ctx: Context) -> bool:
    recording = ctx.session.state.recording
    return recording is not None and not is_aligned(recording.speech.labels)


def _is_transcript_of(ctx: Context, text: Path, recording: str) -> bool | None:
    """Ask whether a text is the recording's transcript or a script. Return None on Cancel."""
    question = tr("Is “{text}” the transcript of “{name}”?", text=text.name, name=recording)
    detail = tr("A transcript is aligned with its recording. A script is said by a voice.")
    answer = ask.choice(ctx.window, question, detail, tr("Align"), tr("Open as Script"))
    return None if answer is None else answer == tr("Align")
