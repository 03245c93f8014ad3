"""Writing the sound and the labels of one document's clips."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from engine.edits.clips.sentences import language_of
from engine.export.dataset.cutting import DatasetClip
from engine.export.dataset.options import DatasetOptions
from engine.export.dataset.script import HeardScript
from engine.export.dataset.texts import metadata_line
from engine.export.files import safe_name, write_master
from engine.export.master import Master
from engine.export.origin import OriginCollector
from engine.formats.labels.textgrid import write_textgrid
from engine.speech.audio import mono
from engine.speech.errors import Message, Notify, Progress, with_progress
from engine.speech.tiers import Span

AUDIO_FOLDER = "wavs"
_NO_SPEAKER = "unnamed"
_LONGEST_NAME = 150  # bytes, which leaves room for a number and a suffix
_ROUNDING = 1e-6


class ClipRecord(NamedTuple):
    """A clip that was written, or else the `reason` why it was left out.

    `span` is in the seconds of the recording `source`, and `seconds` is the clip's length after any
    edits. `folder` is that of its metadata.csv within the dataset, and `line` its line there.
    """

    source: str
    span: Span | None = None
    speaker: str = ""
    text: str = ""
    reason: str = ""
    name: str = ""
    seconds: float = 0.0
    folder: str = ""
    line: str = ""
    language: str = ""


def file_stem(name: str) -> str:
    """Return a name that is safe as a file's, and in any loader's list of files."""
    plain = re.sub(r"[^\w+-]+", "_", name).strip("_-")
    return safe_name(plain.encode()[:_LONGEST_NAME].decode(errors="ignore"))


def write_clips(
    script: HeardScript,
    clips: Sequence[DatasetClip],
    stem: str,
    speaker: str,
    folder: Path,
    options: DatasetOptions,
    notify: Notify,
    progress: Progress,
) -> list[ClipRecord]:
    """Write clips named `stem` and a number. `speaker` stands in where the labels name nobody.

    A clip that is left out keeps its number, so that names do not depend on what is left out.
    """
    records = []
    for number, clip in enumerate(with_progress(clips, progress), 1):
        sentence = script.sentence_at(clip.span.middle)
        voice, language = sentence.source.voice, language_of(sentence)
        clip = clip._replace(speaker=clip.speaker or (voice.name if voice else speaker))
        record = ClipRecord(*_origin(script, clip.span), clip.speaker, clip.text)
        if reason := _reason_to_omit(clip, options):
            records.append(record._replace(reason=reason, seconds=clip.span.length))
            continue
        name = f"{stem}-{number:04}"
        own = (file_stem(clip.speaker) or _NO_SPEAKER) if options.speaker_folders else ""
        path = folder / own / AUDIO_FOLDER / f"{name}.wav"
        records.append(
            record._replace(
                name=name,
                seconds=_write_clip(script, clip.span, path, options, notify),
                folder=own,
                line=metadata_line(name, clip.text, language) if clip.text else "",
                language=language.code,
            )
        )
    return records


def _origin(script: HeardScript, span: Span) -> tuple[str, Span | None]:
    """Return the recording in which a span begins, and its ends there, unless it is typed."""
    recording, start = script.origin_at(span.start + _ROUNDING)
    last, end = script.origin_at(span.end - _ROUNDING)
    if recording is None:
        return "", None
    return str(recording.path), Span(start, end) if last is recording else None


def _reason_to_omit(clip: DatasetClip, options: DatasetOptions) -> str:
    if options.speaker and clip.speaker.casefold() != options.speaker.casefold():
        return Message("another speaker")
    if options.skip_overlaps and clip.has_overlap:
        return Message("overlapping speech")
    if options.skip_doubts and clip.is_doubtful:
        return Message("a doubtful place")
    if clip.span.length < options.shortest - _ROUNDING:
        return Message("too short")
    if clip.span.length > options.longest + _ROUNDING:
        return Message("too long, with no place between words to divide")
    return ""


def _write_clip(
    script: HeardScript, span: Span, path: Path, options: DatasetOptions, notify: Notify
) -> float:
    """Write a span's sound, with a TextGrid in its own time, and return its length in seconds."""
    mix = script.mix_of(span, options.rate)
    collector = OriginCollector(mix.rate)
    blocks = (block for *_, block in mix.blocks(seen=collector.note))
    if options.mono:
        blocks = (mono(block)[:, None] for block in blocks)
    with Master.of(blocks, mix.rate, 1 if options.mono else mix.channels) as master:
        write_master(path, master, collector.origin(), options.audio, notify)
        seconds = master.frames / master.rate
    labels = script.labels.within(span).shifted(-span.start).within(Span(0, seconds))
    write_textgrid(path.with_suffix(".TextGrid"), labels)
    return seconds
