"""Opening any file that Entona can edit."""

from collections.abc import Callable
from pathlib import Path

from engine.document.model import Document, Sentence
from engine.edits.labels.opening import open_recording
from engine.formats.audio import DEFAULT_SELECTION, AudioSelection, audio_beside, has_audio_content
from engine.formats.files import read_text
from engine.formats.labels.annotations import identify
from engine.formats.labels.label_formats import LABEL_FORMATS, LABELS
from engine.formats.labels.recording_link import recording_of
from engine.formats.labels.sidecars import LABEL_SUFFIXES, SIDECAR_SUFFIXES, TIMED_TEXT_SUFFIXES
from engine.formats.labels.transcripts.plain import parse_transcript
from engine.project.project_file import SUFFIX, load_project
from engine.script.reading import SUFFIXES as SCRIPT_SUFFIXES
from engine.script.reading import Script
from engine.script.synthesis_options import SynthesisOptions
from engine.speech.errors import EntonaError, Notify, Progress, ignore, with_progress
from engine.synthesis.unit_selection.voice.store import DEFAULT_VOICE, load_voice
from engine.synthesis.unit_selection.voice.voice import UnitVoice

_LONG_SCRIPT = 3000  # characters


def open_document(
    path: Path,
    notify: Notify,
    progress: Progress = ignore,
    *,
    voice: str | Path = DEFAULT_VOICE,
    align: bool = True,
    language: str = "en",
    locate: Callable[[Path], Path] = Path,
    selection: AudioSelection = DEFAULT_SELECTION,
    allow_missing: bool = False,
    label_file: Path | None = None,
) -> Document:
    """Open a project, a script to be spoken by `voice`, a recording, or a recording's labels.

    `selection` chooses a recording's stream and channel, and `label_file` its labels. See
    `load_project` for `allow_missing`.
    """
    suffix = "" if has_audio_content(path) else path.suffix.lower()
    if selection != DEFAULT_SELECTION and suffix in (SUFFIX, *SCRIPT_SUFFIXES):
        raise EntonaError(
            "{path} is not a recording, so it has no stream or channel to choose.", path=path
        )
    if label_file and suffix in (SUFFIX, *SCRIPT_SUFFIXES, *SIDECAR_SUFFIXES):
        raise EntonaError("{path} is not a recording, so it takes no label file.", path=path)
    if suffix == SUFFIX:
        return load_project(path, locate, progress, allow_missing=allow_missing)
    if suffix in SCRIPT_SUFFIXES:
        text = read_text(path, notify)
        return Document(tuple(open_script(text, path, load_voice(voice), notify, progress)))
    if suffix in SIDECAR_SUFFIXES:
        path, label_file = _recording_for(path), path if holds_labels(path) else None
    source = open_recording(
        path,
        notify,
        progress,
        align=align,
        language=language,
        selection=selection,
        label_file=label_file,
    )
    return Document((Sentence(source),))


def open_script(
    text: str, path: Path | None, voice: UnitVoice, notify: Notify, progress: Progress = ignore
) -> list[Sentence]:
    """Return the sentences of a script that was typed, or that came from the file `path`."""
    lines = Script(
        text, path, SynthesisOptions(voice, notify, lazy=len(text) > _LONG_SCRIPT)
    ).lines()
    return [line.make() for line in with_progress(lines, progress)]


def recording_beside(path: Path) -> Path | None:
    """Return the recording whose labels or transcript a file would be: by its name, or its link."""
    if path.suffix.lower() not in SIDECAR_SUFFIXES or has_audio_content(path):
        return None
    whole_name = path.with_suffix("")  # as in talk.wav.srt
    is_named_in_full = path.suffix.lower() in TIMED_TEXT_SUFFIXES and whole_name.suffix
    if is_named_in_full and whole_name.is_file() and has_audio_content(whole_name):
        return whole_name
    return recording_of(path) if path.suffix.lower() in LABEL_SUFFIXES else audio_beside(path)


def is_transcript(path: Path) -> bool:
    """Return whether a file that could be a script has times or speakers, as a transcript has."""
    try:
        form, text = identify(path, ignore)
    except EntonaError:
        return False
    turns = parse_transcript(text[:_LONG_SCRIPT]).turns if form == "transcript" else ()
    return form != "transcript" or any(t.speaker or t.start or t.end for t in turns)


def holds_labels(path: Path) -> bool:
    """Return whether a file is in a label format that corrections can be saved to."""
    try:
        form = "" if has_audio_content(path) else identify(path, ignore)[0]
    except EntonaError:
        return False
    if path.suffix.lower() in SCRIPT_SUFFIXES:  # SSML looks like ELAN's XML, and a table like times
        return form.startswith(("textgrid", "audacity"))
    return form in LABEL_FORMATS and LABEL_FORMATS[form].holds == LABELS


def _recording_for(labels: Path) -> Path:
    if audio := recording_beside(labels):
        return audio
    raise EntonaError(
        "{labels} has no recording of the same name beside it; open the recording, and give it "
        "this file.",
        labels=labels,
    )
