"""Commands that give a recording its words and speakers."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from editor.commands.command import Command, Menu, recorded_sentence
from editor.commands.consent import ask_what_to_replace, step_name
from editor.commands.context import Context
from editor.features.transcript.controller import TranscriptController
from editor.features.transcript.doubts_panel import DoubtsPanel
from editor.features.transcript.missing_bar import (
    find_recording,
    has_changed_recording,
    lost_recordings,
    use_changed_recording,
)
from editor.state.editing_state import State
from editor.ui import ask
from editor.ui.translation import tr
from engine.alignment.speakers.by_voice import MOST_SPEAKERS
from engine.document.audio_source import require_sound
from engine.document.model import RecordedSource
from engine.edits.clips.recordings import with_recordings
from engine.edits.labels.manual import count_manual
from engine.edits.labels.realign import with_speakers
from engine.edits.labels.tiers import rename_speaker
from engine.edits.labels.transcripts import current_transcript
from engine.formats.labels.sidecars import TIMED_TEXT_SUFFIXES, read_transcript
from engine.speech.errors import EntonaError, Progress

_PATTERNS = " ".join(f"*{s}" for s in (".txt", *TIMED_TEXT_SUFFIXES, ".TextGrid", ".eaf", ".lab"))


def _has_words(ctx: Context) -> bool:
    return recorded_sentence(ctx) and bool(
        _recording(ctx).text or _recording(ctx).pending_transcript
    )


def _is_aligned(ctx: Context) -> bool:
    return recorded_sentence(ctx) and bool(_recording(ctx).speech.labels.word_tiers)


def _recording(ctx: Context) -> RecordedSource:
    source = ctx.session.state.recording
    assert source
    return source


def align_as(ctx: Context, language: str = "") -> None:
    """Align the current recording's transcript again, if it has one."""
    if not _has_words(ctx):
        return
    source = _recording(ctx)
    if replacing := ask_what_to_replace(ctx, tr("Align the whole recording again?"), source):
        transcript = source.pending_transcript or current_transcript(source)
        ctx.part(TranscriptController).align(
            source, transcript, language or source.language, replacing
        )


def choose_transcript(ctx: Context) -> None:
    kind = tr("Transcripts ({patterns})", patterns=_PATTERNS)
    if path := ask.file_to_open(
        ctx.window, tr("Choose Transcript"), _recording(ctx).path.parent, kind
    ):
        align_file(ctx, path)


def align_file(ctx: Context, path: Path) -> None:
    transcript = read_transcript(path, ctx.session.notify)
    if not transcript:
        raise EntonaError(tr("{name} has no words.", name=path.name))
    question = tr("Align the recording with “{name}”?", name=path.name)
    if replacing := ask_what_to_replace(ctx, question, _recording(ctx)):
        ctx.part(TranscriptController).give(_recording(ctx), transcript, "", replacing)


def transcribe(ctx: Context) -> None:
    from editor.features.transcript.dialog import ask_how_to_transcribe

    require_sound([_recording(ctx)])
    replacing = ask_what_to_replace(ctx, tr("Transcribe the recording anew?"), _recording(ctx))
    if replacing and (options := ask_how_to_transcribe(ctx.window, ctx.settings)):
        ctx.save_settings()
        ctx.part(TranscriptController).transcribe(_recording(ctx), *options, replacing)


def tell_speakers_apart(ctx: Context) -> None:
    require_sound([_recording(ctx)])
    title, now = tr("Tell Speakers Apart"), len(_recording(ctx).speech.labels.word_tiers)
    labels, notify = _recording(ctx).speech.labels, ctx.session.notify
    is_manual = count_manual(labels, labels.span) > 0
    question = tr("Divide labels that came from a label file or were typed?")
    detail = tr("Their tiers are replaced by two for each speaker. You can undo this.")
    if is_manual and not ask.choice(ctx.window, question, detail, tr("Replace")):
        return
    count = ask.number(ctx.window, title, tr("Speakers"), max(now, 2), (1, MOST_SPEAKERS), "", 0)
    if count:
        _change(
            ctx,
            step_name(title, is_manual),
            lambda source, progress: with_speakers(source, int(count), notify, progress),
        )


def rename(ctx: Context) -> None:
    names = list(_recording(ctx).speech.labels.word_tiers)
    form = ask.Form(ctx.window, tr("Rename Speaker"))
    speakers = form.add_menu(tr("Speaker"), [name or tr("Unnamed") for name in names])
    field = form.add_text(tr("Name"), "")
    field.setFocus()
    if form.ask() and (name := field.text().strip()):
        old = names[speakers.currentIndex()]
        _change(ctx, tr("Rename Speaker"), lambda source, _: rename_speaker(source, old, name))


def go_to_place(direction: int, ctx: Context) -> None:
    """Go to the next or previous place in the Doubts tab, which lists only the worst doubts."""
    doubts, here = ctx.part(DoubtsPanel), ctx.session.span.middle
    ahead = [f for f in doubts.findings if direction * (f.span.middle - here) > 1e-6]
    if not ahead:
        raise EntonaError(
            tr("Nothing further on is in doubt.")
            if direction > 0
            else tr("Nothing earlier is in doubt.")
        )
    doubts.list.setCurrentRow(doubts.findings.index(ahead[::direction][0]))
    ctx.show_doubt(ahead[::direction][0])


def _change(
    ctx: Context, title: str, change: Callable[[RecordedSource, Progress], RecordedSource]
) -> None:
    """Change the current recording's labels in the background, in either mode."""

    def changed(state: State, progress: Progress) -> State:
        if (old := state.recording) is None:
            return state
        document = with_recordings(state.document, {old: (new := change(old, progress))})
        has_new_turns = len(new.speech.labels.word_tiers) > len(old.speech.labels.word_tiers)
        state = state._replace(document=document)
        if has_new_turns and active.is_script:
            state = state.divided(new)
            active.note_divided(document, state.document)
        return state

    active = ctx.session.active
    ctx.session.change(title, changed)


MENU = Menu(
    tr("Transcript"),
    [
        Command("transcript.transcribe", tr("Transcribe…"), transcribe, needs=recorded_sentence),
        Command(
            "transcript.choose",
            tr("Choose Transcript…"),
            choose_transcript,
            needs=recorded_sentence,
        ),
        Command("transcript.align", tr("Align Whole Recording"), align_as, needs=_has_words),
        Command(
            "transcript.discard",
            tr("Discard Unaligned Transcript"),
            lambda ctx: ctx.part(TranscriptController).discard_pending(_recording(ctx)),
            needs=lambda ctx: recorded_sentence(ctx) and bool(_recording(ctx).pending_transcript),
        ),
        Command(
            "transcript.speakers",
            tr("Tell Speakers Apart…"),
            tell_speakers_apart,
            needs=_is_aligned,
        ),
        Command("transcript.rename", tr("Rename Speaker…"), rename, needs=_is_aligned),
        Command(
            "transcript.next",
            tr("Next Place to Check"),
            partial(go_to_place, 1),
            "J",
            recorded_sentence,
            scope="timeline",
            mode="labels",
        ),
        Command(
            "transcript.previous",
            tr("Previous Place to Check"),
            partial(go_to_place, -1),
            "Shift+J",
            recorded_sentence,
            scope="timeline",
            mode="labels",
        ),
        Command(
            "transcript.doubts",
            tr("Show Places to Check"),
            lambda ctx: ctx.show_panel(ctx.part(DoubtsPanel), ctx.part(DoubtsPanel).list),
            needs=recorded_sentence,
        ),
        Command(
            "transcript.cancel",
            tr("Stop Transcribing or Aligning"),
            lambda ctx: ctx.part(TranscriptController).jobs.cancel(),
            needs=recorded_sentence,
        ),
    ],
)
FILE_ITEMS = [
    Command(
        "recording.find",
        tr("Find Missing Recording…"),
        find_recording,
        needs=lambda ctx: bool(lost_recordings(ctx)),
    ),
    Command(
        "recording.use-changed",
        tr("Use Changed Recording"),
        use_changed_recording,
        needs=has_changed_recording,
    ),
]
