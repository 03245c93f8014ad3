"""Commands that give a recording its words and speakers."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from editor.commands.command import Command, Menu
from editor.shell.workspace import Workspace
from editor.state.session import State
from editor.ui import ask
from editor.ui.translation import tr
from engine.alignment.speakers.by_voice import MOST_SPEAKERS
from engine.document.model import RecordedSource
from engine.document.take import EditedSentence
from engine.edits.labels.realign import current_transcript, is_aligned, with_speakers
from engine.edits.labels.tiers import rename_speaker
from engine.edits.reanchor import follow_times
from engine.formats.labels.sidecars import TIMED_TEXT_SUFFIXES, read_transcript
from engine.speech.errors import EntonaError, Progress

_PATTERNS = " ".join(f"*{s}" for s in (".txt", *TIMED_TEXT_SUFFIXES, ".TextGrid", ".eaf", ".lab"))


def is_recording(w: Workspace) -> bool:
    return bool(w.session.take and isinstance(w.take.sentence.source, RecordedSource))


def _has_words(w: Workspace) -> bool:
    return is_recording(w) and bool(_recording(w).text)


def _is_aligned(w: Workspace) -> bool:
    return is_recording(w) and bool(w.take.speech.labels.word_tiers)


def _recording(w: Workspace) -> RecordedSource:
    source = w.take.sentence.source
    assert isinstance(source, RecordedSource)
    return source


def _may_replace_words(w: Workspace, question: str) -> bool:
    """Asks first if they came from a file, as those count as a person's."""
    source = _recording(w)
    is_automatic = source.language and not source.label_files
    if is_automatic or not is_aligned(source.speech.labels):
        return True
    detail = tr("Its words and phones are replaced, except for what is locked. You can undo this.")
    return bool(ask.choice(w.window, question, detail, tr("Replace")))


def align_as(w: Workspace, language: str = "") -> None:
    """Aligns the transcript of the recording on show again, if it has one."""
    if _has_words(w) and _may_replace_words(w, tr("Align the whole recording again?")):
        source = _recording(w)
        w.transcripts.align(source, current_transcript(source), language or source.language)


def choose_transcript(w: Workspace) -> None:
    kind = tr("Transcripts ({patterns})", patterns=_PATTERNS)
    if path := ask.file_to_open(w.window, tr("Choose Transcript"), _recording(w).path.parent, kind):
        align_file(w, path)


def align_file(w: Workspace, path: Path) -> None:
    transcript = read_transcript(path, w.session.notify)
    if not transcript:
        raise EntonaError(tr("{name} has no words.", name=path.name))
    if _may_replace_words(w, tr("Align the recording with “{name}”?", name=path.name)):
        w.transcripts.align(_recording(w), transcript)


def transcribe(w: Workspace) -> None:
    from editor.features.transcript.dialog import ask_how_to_transcribe

    if not _may_replace_words(w, tr("Transcribe the recording anew?")):
        return
    if options := ask_how_to_transcribe(w.window, w.settings):
        w.save_settings()
        w.transcripts.transcribe(_recording(w), *options)


def tell_speakers_apart(w: Workspace) -> None:
    title, now = tr("Tell Speakers Apart"), len(_recording(w).speech.labels.word_tiers)
    count = ask.number(w.window, title, tr("Speakers"), max(now, 2), (1, MOST_SPEAKERS), "", 0)
    if count:
        notify = w.session.notify
        _change(
            w, title, lambda source, progress: with_speakers(source, int(count), notify, progress)
        )


def rename(w: Workspace) -> None:
    names = list(_recording(w).speech.labels.word_tiers)
    form = ask.Form(w.window, tr("Rename Speaker"))
    speakers = form.add_menu(tr("Speaker"), [name or tr("Unnamed") for name in names])
    field = form.add_text(tr("Name"), "")
    field.setFocus()
    if form.ask() and (name := field.text().strip()):
        old = names[speakers.currentIndex()]
        _change(w, tr("Rename Speaker"), lambda source, _: rename_speaker(source, old, name))


def go_to_place(direction: int, w: Workspace) -> None:
    """The next one in the short list, unlike the search for doubts, which stops at far more."""
    here = w.take.original_span(w.session.span).middle
    ahead = [f for f in w.doubts.findings if direction * (f.span.middle - here) > 1e-6]
    if not ahead:
        raise EntonaError(
            tr("Nothing further on is in doubt.")
            if direction > 0
            else tr("Nothing earlier is in doubt.")
        )
    w.doubts.list.setCurrentRow(w.doubts.findings.index(ahead[::direction][0]))
    w.show_doubt(ahead[::direction][0])


def _change(
    w: Workspace, title: str, change: Callable[[RecordedSource, Progress], RecordedSource]
) -> None:
    """Changes the labels of the recording on show in the background, in either mode."""

    def changed(state: State, progress: Progress) -> State:
        index, sentence = state.current, state.document.sentences[state.current]
        if not isinstance(sentence.source, RecordedSource):
            return state
        new = follow_times(EditedSentence(sentence), change(sentence.source, progress)).sentence
        return state._replace(document=state.document.spliced(index, index + 1, new))

    w.session.change(title, changed)


MENU = Menu(
    tr("Transcript"),
    [
        Command("transcript.transcribe", tr("Transcribe…"), transcribe, needs=is_recording),
        Command(
            "transcript.choose", tr("Choose Transcript…"), choose_transcript, needs=is_recording
        ),
        Command("transcript.align", tr("Align Whole Recording"), align_as, needs=_has_words),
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
            is_recording,
            scope="timeline",
            mode="labels",
        ),
        Command(
            "transcript.previous",
            tr("Previous Place to Check"),
            partial(go_to_place, -1),
            "Shift+J",
            is_recording,
            scope="timeline",
            mode="labels",
        ),
        Command(
            "transcript.doubts",
            tr("Show Places to Check"),
            lambda w: w.show_panel(w.doubts, w.doubts.list),
            needs=is_recording,
        ),
        Command(
            "transcript.cancel",
            tr("Stop Transcribing or Aligning"),
            lambda w: w.transcripts.jobs.cancel(),
            needs=is_recording,
        ),
    ],
)
