"""The files beside a recording: its labels, its pitch marks and its transcript."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from engine.formats.beside import paths_beside, places_of
from engine.formats.labels.annotations import Annotation, identify, rate_of, read_identified
from engine.formats.labels.content import LabelFile, Marks, kind_of
from engine.formats.labels.label_formats import TIMED_TEXT
from engine.formats.labels.label_sources import (
    LabelSource,
    with_missing_tiers,
    with_phones_named,
    without_repeats,
)
from engine.formats.labels.transcripts import plain
from engine.formats.labels.transcripts.timed_text import TimedText, group_words
from engine.formats.labels.transcripts.utterance_tiers import (
    has_word_tiers,
    transcript_of,
)
from engine.speech.errors import EntonaError, Message, Notify, SkippedNotice, ignore
from engine.speech.tiers import Labels, Span
from engine.speech.transcript import Transcript, Turn

ALL_TIERS_SUFFIXES = (".textgrid", ".eaf")
_PARTIAL = (".wrd", ".words", ".phn", ".phones", ".lab", ".rec", ".esps", ".mlf", ".pho")
_PLAIN = (".txt", ".lab")
_GENERAL = (".json", ".tsv")  # most such files are no transcripts, and are passed over in silence
LABEL_SUFFIXES = (*ALL_TIERS_SUFFIXES, *_PARTIAL)
MARK_SUFFIXES = (".pointprocess", ".pm")
TIMED_TEXT_SUFFIXES = (".cha", ".vtt", ".srt", *_GENERAL, ".ctm")
"""In order of preference: the formats that people correct come before those of recognisers."""
ANY_LABEL_SUFFIXES = (*LABEL_SUFFIXES, ".txt", *TIMED_TEXT_SUFFIXES)  # in order of preference
SIDECAR_SUFFIXES = (".txt", *LABEL_SUFFIXES, *MARK_SUFFIXES, *TIMED_TEXT_SUFFIXES)


@dataclass(frozen=True, eq=False)
class SidecarFiles:
    """What the files of a recording hold. New ones are put beside `named`, and take its name.

    `labels` and `marks` are the files that corrections are saved to. Timed text is never among
    them; if the transcript came from such a file, `timed_text` has that file's own tiers.
    """

    named: Path
    labels: list[LabelSource]
    marks: tuple[Path, Annotation] | None
    transcript: Transcript = field(default_factory=Transcript)
    transcript_path: Path | None = None
    timed_text: Labels | None = None

    @cached_property
    def tiers(self) -> Labels:
        """The tiers of all the label files. Of several files, words and phones come first."""
        span = Span(0, max((file.labels.span.end for file in self.labels), default=0))
        labels = Labels(span, tuple(tier for file in self.labels for tier in file.labels.tiers))
        if len(self.labels) < 2:
            return labels
        first = *labels.word_tiers.values(), *labels.phone_tiers.values()
        return Labels(span, tuple(dict.fromkeys((*first, *labels.tiers))))


class _Source(NamedTuple):
    path: Path
    transcript: Transcript
    timed_text: TimedText | None = None


def files_beside(audio: Path, notify: Notify, chosen: Path | None = None) -> SidecarFiles:
    """Read the files that have the recording's name. One that cannot be read is a notice.

    A `chosen` label file, of any name, takes the place of the recording's own.
    """
    paths = [path for at in places_of(audio) for path in sidecar_paths(at, *SIDECAR_SUFFIXES)]
    if chosen is None:
        return read_sidecars(paths, audio, notify)
    own = _Reader(paths_beside(chosen, *LABEL_SUFFIXES), audio, notify).chosen_files(chosen)
    return _with_labels(_Reader(paths, audio, notify), chosen, own)


def read_sidecars(paths: Sequence[Path], audio: Path, notify: Notify) -> SidecarFiles:
    """Read these files of a recording."""
    reader = _Reader(paths, audio, notify)
    return _with_labels(reader, audio, reader.label_files())


def _with_labels(reader: "_Reader", named: Path, labels: list[LabelSource]) -> SidecarFiles:
    source = reader.transcript(labels)
    marks = reader.first_holding(Marks, MARK_SUFFIXES)
    if source is None:
        return SidecarFiles(named, labels, marks)
    tiers = None
    if source.timed_text and source.timed_text.has_times:
        with suppress(EntonaError):  # the transcript is of use without them
            tiers = source.timed_text.labels(LabelFile(source.path, ignore))
    return SidecarFiles(named, labels, marks, source.transcript, source.path, tiers)


def transcript_beside(audio: Path, notify: Notify) -> Transcript:
    """Return the transcript that `files_beside` finds, but raise an error if it cannot be read."""
    paths = sidecar_paths(audio, ".txt", *ALL_TIERS_SUFFIXES, ".lab", *TIMED_TEXT_SUFFIXES)
    reader = _Reader(paths, audio, notify, label_notify=ignore)
    source = reader.transcript(reader.label_files())
    for path, error in reader.errors.items():
        if path.suffix.lower() == ".txt" or (
            source is None and path.suffix.lower() not in ALL_TIERS_SUFFIXES
        ):
            raise error
    for path, error in reader.errors.items():
        if source is None or path.suffix.lower() in TIMED_TEXT_SUFFIXES:
            notify(
                Message("{name} is not used as a transcript. {error}", name=path.name, error=error)
            )
    for path in paths_beside(audio, ".txt") if source is None else ():
        reason = Message("it is a label file" if path in reader.annotations else "it is empty")
        notify(Message("{path} is not used as a transcript: {reason}.", path=path, reason=reason))
    return source.transcript if source else Transcript()


def text_beside(audio: Path) -> Transcript:
    """Return the plain transcript, or else the timed text, without reading any label file.

    A corpus takes its texts in this order, since it saves corrections as plain text.
    """
    reader = _Reader(
        sidecar_paths(audio, *_PLAIN, *TIMED_TEXT_SUFFIXES), audio, ignore, with_labels=False
    )
    source = reader.plain_text() or reader.timed_text()
    for path, error in reader.errors.items():
        if path.suffix.lower() == ".txt" or source is None:
            raise error
    return source.transcript if source else Transcript()


def read_transcript(path: Path, notify: Notify) -> Transcript:
    """Read plain text, timed text, or the utterances of a label file, or else that file's words."""
    form, text = identify(path, notify)
    if source := _read_text(path, form, text, notify):
        return source.transcript
    content = read_identified(LabelFile(path, notify), form, text).content
    if not isinstance(content, Labels):
        raise EntonaError(
            "{path} holds {kind}, and no transcript.", path=path, kind=kind_of(content)
        )
    words = content.words.spoken() if content.words else []
    turns = group_words(Turn(label, "", start, end) for start, end, label in words)
    return transcript_of(content) or Transcript(tuple(turns))


def timed_text_paths(audio: Path) -> list[Path]:
    """Return the files beside a recording that hold timed text."""
    found = []
    for path in sidecar_paths(audio, *TIMED_TEXT_SUFFIXES):
        with suppress(EntonaError):
            found += [path] * (identify(path, ignore)[0] in TIMED_TEXT)
    return found


def sidecar_paths(audio: Path, *suffixes: str) -> list[Path]:
    """Return the files with these suffixes. Timed text may also be named as talk.wav.srt is."""
    timed = [suffix for suffix in suffixes if suffix in TIMED_TEXT_SUFFIXES]
    return paths_beside(audio, *suffixes) + paths_beside(Path(f"{audio}.srt"), *timed)


def _read_text(path: Path, form: str, text: str, notify: Notify) -> _Source | None:
    """Return None if `form` is neither plain nor timed text."""
    file = LabelFile(path, notify)
    if form in TIMED_TEXT:
        timed = TIMED_TEXT[form](file, text)
        return _Source(path, timed.transcript(), timed)
    return _Source(path, plain.read(file, text)) if form == "transcript" else None


class _Reader:
    """Reads each of a recording's files once, and only when it is needed.

    `label_notify` gets the notices about label files and unreadable files, in place of `notify`.
    Without `with_labels`, only plain and timed text are read.
    """

    def __init__(
        self,
        paths: Sequence[Path],
        audio: Path,
        notify: Notify,
        *,
        label_notify: Notify | None = None,
        with_labels: bool = True,
    ) -> None:
        self.annotations: dict[Path, Annotation] = {}
        self.errors: dict[Path, EntonaError] = {}
        self._paths, self._audio = paths, audio
        self._notify, self._label_notify = notify, label_notify or notify
        self._with_labels = with_labels
        self._texts: dict[Path, _Source] = {}
        self._seen: set[Path] = set()

    def label_files(self) -> list[LabelSource]:
        """Return the TextGrid or ELAN file, and the files that have tiers which it lacks."""
        whole = self.first_holding(Labels, ALL_TIERS_SUFFIXES)
        found = self._holding_labels((".txt", *_PARTIAL))
        mains = [LabelSource(*whole)] if whole else [f for f in found if f.holds_any_tiers][:1]
        return with_missing_tiers(mains[0], found) if mains else without_repeats(found)

    def chosen_files(self, chosen: Path) -> list[LabelSource]:
        """Return a label file of any name, and for one such as NAME.phn also NAME.wrd."""
        self._seen.add(chosen)
        self._read_file(chosen)
        if not self._has_labels(chosen):
            return []
        main = LabelSource(chosen, self.annotations[chosen])
        return with_missing_tiers(main, self._holding_labels(LABEL_SUFFIXES))

    def _holding_labels(self, suffixes: Sequence[str]) -> list[LabelSource]:
        paths = filter(self._has_labels, self._read(suffixes))
        return [LabelSource(path, self.annotations[path]) for path in paths]

    def _has_labels(self, path: Path) -> bool:
        return path in self.annotations and isinstance(self.annotations[path].content, Labels)

    def first_holding(self, kind: type, suffixes: Sequence[str]) -> tuple[Path, Annotation] | None:
        for path in self._read(suffixes):
            annotation = self.annotations.get(path)
            if annotation and isinstance(annotation.content, kind):
                return path, annotation
            if path not in self.errors:
                held = kind_of(annotation.content) if annotation else Message("timed text")
                self._label_notify(
                    SkippedNotice("Skipped {name}. It holds {kind}.", name=path.name, kind=held)
                )
        return None

    def transcript(self, labels: list[LabelSource]) -> _Source | None:
        """Choose among utterance tiers, timed text and plain text, and say which if it matters."""
        contents = [(file.path, file.labels) for file in labels]
        is_aligned = any(has_word_tiers(content) for _, content in contents)
        sources = (_Source(path, transcript_of(content)) for path, content in contents)
        tiers = next((source for source in sources if source.transcript), None)
        written = self.plain_text()
        if is_aligned and (written or tiers):
            return written or tiers
        timed = self.timed_text()
        text = _better_text(written, timed) if written and timed else written or timed
        is_fragment = tiers and text and 2 * len(_words(tiers)) < len(_words(text))
        chosen = text if is_fragment else tiers or text
        others = [each.path.name for each in (tiers, timed, written) if each and each is not chosen]
        if chosen and others and not is_aligned:
            self._notify(
                Message(
                    "The transcript is taken from {name}, not {other}.",
                    name=chosen.path.name,
                    other=others[0],
                )
            )
        return chosen

    def plain_text(self) -> _Source | None:
        return next((source for source in self._sources(_PLAIN) if not source.timed_text), None)

    def timed_text(self) -> _Source | None:
        sources = self._sources((*_PLAIN, *TIMED_TEXT_SUFFIXES))
        return next((source for source in sources if source.timed_text), None)

    def _sources(self, suffixes: Sequence[str]) -> Iterator[_Source]:
        sources = (self._texts.get(path) for path in self._read(suffixes))
        return (source for source in sources if source and source.transcript)

    def _read(self, suffixes: Sequence[str]) -> Iterator[Path]:
        for path in (path for path in self._paths if path.suffix.lower() in suffixes):
            if path not in self._seen:
                self._seen.add(path)
                self._read_file(path)
            yield path

    def _read_file(self, path: Path) -> None:
        suffix, form, notices = path.suffix.lower(), "", list[str]()
        try:
            form, text = identify(path, notices.append)
            if source := _read_text(path, form, text, notices.append):
                self._texts[path] = source
            elif self._with_labels and suffix not in TIMED_TEXT_SUFFIXES:
                file = LabelFile(path, notices.append, rate_of(self._audio))
                self.annotations[path] = with_phones_named(read_identified(file, form, text))
        except EntonaError as error:
            if suffix in _GENERAL and not form:
                return
            self.errors[path] = error
            notices.append(
                Message("Did not use {name}. {error}", name=path.name, error=error)
                if suffix in TIMED_TEXT_SUFFIXES  # which saving never replaces
                else SkippedNotice("Skipped {name}. {error}", name=path.name, error=error)
            )
        for notice in notices:
            (self._notify if path in self._texts else self._label_notify)(notice)


def _better_text(written: _Source, timed: _Source) -> _Source:
    """Prefer timed text, unless the plain text has other words or more speakers, as if edited."""
    own, others = _words(written), _words(timed)
    if 2 * len(own) < len(others):  # a description of the recording, or a part of it
        return timed
    adds_speakers = len(written.transcript.speakers) > len(timed.transcript.speakers)
    return timed if own == others and not adds_speakers else written


def _words(source: _Source) -> list[str]:
    return re.findall(r"\w+", source.transcript.text.casefold())
