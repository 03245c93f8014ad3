"""A script's lines, from plain text, a table, subtitles or SSML."""

import os
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cache, partial
from pathlib import Path
from xml.etree.ElementTree import Element

from engine.document.edited_sentence import EditedSentence
from engine.document.model import RecordedSource, Sentence
from engine.document.sources import can_say, spoken_sentences
from engine.edits.labels.opening import open_recording
from engine.edits.prosody.pacing import LONGEST_PAUSE, set_closing_pause
from engine.export.mix import Line, Part
from engine.formats.files import within
from engine.formats.markup import parse_markup
from engine.formats.script_table import ScriptRow, read_script_table
from engine.formats.subtitles import read_srt
from engine.script.slots import fit_to_slot
from engine.script.synthesis_options import SynthesisOptions
from engine.speech.errors import EntonaError, Message, Notify, joined, shorten
from engine.speech.tiers import Span
from engine.synthesis.unit_selection.voice.store import installed_voices, load_voice
from engine.synthesis.unit_selection.voice.voice import UnitVoice
from engine.text.sentences import LONGEST_SENTENCE, MAX_CHARACTERS

FORMATS = ("text", "ssml", "csv", "srt")
SUFFIXES = {
    ".txt": "",
    ".ssml": "ssml",
    ".xml": "ssml",
    ".xtc": "ssml",
    ".csv": "csv",
    ".tsv": "csv",
    ".srt": "srt",
}
_SOUND = re.compile(r"\[[^][]*+\]")
_OPENS_AS_XML = re.compile(r"\s*+<(\?xml|!--|!DOCTYPE|(\w+:)?speak\b)")
_PAUSE = re.compile(r"((?:\d{1,6}(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d\d?)?) ?(m?s)?")


@dataclass
class Script:
    """A script's `text`, and the `path` that it came from, if any.

    Calling `lines` fills in `markup` and `recordings`.
    """

    text: str
    path: Path | None
    speaker: SynthesisOptions
    markup: Element | None = None
    recordings: dict[Path, RecordedSource] = field(default_factory=dict)

    def lines(self, format: str = "", *, numbered: bool = False, timed: bool = False) -> list[Line]:
        """Parse the script into lines.

        `numbered` gives each line of plain text an id, and `timed` adds a mark at each SSML tag.
        """
        format = format or SUFFIXES.get(self.path.suffix.lower() if self.path else "", "")
        format = format or ("ssml" if opens_as_xml(self.text) else "text")
        if format not in FORMATS:
            raise EntonaError(
                "There is no format “{format}”; use {formats}.",
                format=shorten(format),
                formats=", ".join(FORMATS),
            )
        if format != "ssml" and len(self.text) > MAX_CHARACTERS:
            raise EntonaError(
                "{name} is over the limit of {max_characters:,} characters.",
                name=self._name,
                max_characters=MAX_CHARACTERS,
            )
        readers: dict[str, Callable[[], Iterable[Line]]] = {
            "text": partial(self._plain, numbered),
            "ssml": partial(self._ssml, timed),
        }
        lines = list((readers | {"csv": self._table, "srt": self._subtitles})[format]())
        if not lines:
            raise EntonaError("{name} has no words to say.", name=self._name)
        return lines

    @property
    def _name(self) -> str:
        return str(self.path) if self.path else Message("The text")

    def _plain(self, numbered: bool) -> Iterator[Line]:
        rows = [(n, line) for n, line in enumerate(self.text.split("\n"), 1) if line.strip()]
        if not (numbered and _has_text(self.text)):
            with self._at(0):
                yield from self._spoken(self.text, self.speaker)
            return
        # A row of dashes gets no number, but skipping a row of words would misnumber the rest.
        language = self.speaker.voice.language
        takes = [(n, line) for n, line in rows if _has_text(line) or can_say(line, language)]
        for number, line in sorted(set(rows) - set(takes)):
            self.speaker.notify(
                Message(
                    "{place}: “{line}” has no words, so it gets no file.",
                    place=self._place(number),
                    line=shorten(line),
                )
            )
        for count, (number, line) in enumerate(takes, 1):
            with self._at(number):
                yield from self._spoken(line, self.speaker, _padded(count, len(takes)))

    def _ssml(self, timed: bool) -> list[Line]:
        from engine.script.from_ssml import ssml_lines

        markup = parse_markup(self.text, self._name)
        self.markup = markup.root
        return ssml_lines(markup, self.speaker, self._recording, with_tags=timed)

    def _table(self) -> Iterator[Line]:
        rows, voices = read_script_table(self.text, self._name), cache(self._voice)
        used: dict[str, int] = {}
        for count, row in enumerate(rows, 1):
            with self._at(row.line):
                id = row.id or _padded(count, len(rows))
                if used.setdefault(id.casefold(), row.line) != row.line:
                    raise EntonaError(
                        "line {used} has the id “{id}” too.",
                        used=used[id.casefold()],
                        id=shorten(id),
                    )
                yield from self._row(row._replace(id=id), voices)

    def _row(self, row: ScriptRow, voices: Callable[[str], UnitVoice]) -> list[Line]:
        if row.audio:
            source = self._recording(row.audio)
            sentence = Sentence(replace(source, text=source.text or row.text), id=row.id)
            lines = [Line(sentence.title, lambda: sentence, Part(sentence).format, row.id)]
        elif not _has_text(row.text):
            self.speaker.notify(
                Message(
                    "{place}: “{id}” has no text, so it is left out.",
                    place=self._place(row.line),
                    id=shorten(row.id),
                )
            )
            return []
        else:
            speaker = self.speaker.in_voice(voices(row.voice)).in_domain(row.domain)
            cell = Script(row.text, self.path, speaker, recordings=self.recordings)
            lines = (
                [_named(line, row.id) for line in cell.lines("ssml")]
                if opens_as_xml(row.text)
                else self._spoken(row.text, speaker, row.id)
            )
        if row.pause:
            lines[-1] = _edited(lines[-1], partial(set_closing_pause, seconds=_seconds(row.pause)))
        return lines

    def _subtitles(self) -> Iterator[Line]:
        cues, notify = read_srt(self.text, self._name), self.speaker.notify
        cues.sort(key=lambda cue: cue.interval.start)
        are_distinct = len({cue.number for cue in cues}) == len(cues)
        for count, (line, number, (start, end, text)) in enumerate(cues, 1):
            if sounds := _SOUND.findall(text):
                notify(
                    Message(
                        "{place}: {sounds} describes a sound, and is not said.",
                        place=self._place(line),
                        sounds=shorten(sounds[0]),
                    )
                )
                text = " ".join(_SOUND.sub(" ", text).split())
            if len(text) > LONGEST_SENTENCE:
                raise EntonaError(
                    "{place}: a subtitle may have {longest_sentence:,} characters.",
                    place=self._place(line),
                    longest_sentence=LONGEST_SENTENCE,
                )
            if not can_say(text, self.speaker.voice.language):
                notify(
                    Message(
                        "{place}: “{text}” has no words, so it is left out.",
                        place=self._place(line),
                        text=shorten(text),
                    )
                )
                continue
            if count < len(cues) and cues[count].interval.start < end:
                notify(
                    Message(
                        "{place}: the next subtitle overlaps this one, and so waits.",
                        place=self._place(line),
                    )
                )
            spoken = self.speaker.line(text, _padded(number if are_distinct else count, len(cues)))
            yield _edited(spoken, partial(_in_slot, slot=Span(start, end), notify=notify))

    def _spoken(self, text: str, speaker: SynthesisOptions, id: str = "") -> list[Line]:
        parts = spoken_sentences(text, speaker.voice.language, speaker.notify)
        return [speaker.line(part, id) for part in parts]

    def _voice(self, name: str) -> UnitVoice:
        if name.casefold() in ("", self.speaker.voice.name.casefold()):
            return self.speaker.voice
        known = {each.casefold(): each for each in installed_voices()}
        beside = self._folder / name
        return load_voice(
            known.get(name.casefold(), beside if os.access(beside, os.R_OK) else name)
        )

    @property
    def _folder(self) -> Path:
        return self.path.parent if self.path else Path.cwd()

    def _recording(self, name: str) -> RecordedSource:
        if (path := within(self._folder, name)) is None:
            raise EntonaError(
                "“{name}” is outside the script's folder; move it there.", name=shorten(name)
            )
        if path not in self.recordings:
            language = self.speaker.voice.language.code
            self.recordings[path] = open_recording(path, self.speaker.notify, language=language)
        return self.recordings[path]

    def _place(self, line: int) -> str:
        return joined(filter(None, [self.path, line and Message("line {line}", line=line)]), ", ")

    @contextmanager
    def _at(self, line: int) -> Iterator[None]:
        try:
            yield
        except EntonaError as error:
            if place := self._place(line):
                raise EntonaError("{place}: {error}", place=place, error=error) from error
            raise


def opens_as_xml(text: str) -> bool:
    return bool(_OPENS_AS_XML.match(text))


def _named(line: Line, id: str) -> Line:
    return line._replace(id=id, make=lambda: replace(line.make(), id=id))


def _edited(line: Line, edit: Callable[[EditedSentence], EditedSentence]) -> Line:
    return line._replace(make=lambda: edit(EditedSentence(line.make())).sentence)


def _in_slot(edited: EditedSentence, slot: Span, notify: Notify) -> EditedSentence:
    return fit_to_slot(EditedSentence(replace(edited.sentence, slot=slot)), notify)


def _seconds(text: str) -> float:
    found = _PAUSE.fullmatch(text.lower())
    seconds = float(found[1].replace(",", ".")) / (1000 if found[2] == "ms" else 1) if found else -1
    # A large bare number is more likely milliseconds than minutes of silence.
    if not 0 <= seconds <= (LONGEST_PAUSE if found and found[2] else 30):
        raise EntonaError(
            "a pause cannot be “{text}”; write it like 0.5 s or 500 ms.", text=shorten(text)
        )
    return seconds


def _padded(number: int | str, count: int) -> str:
    return str(number).zfill(max(3, len(str(count))))


def _has_text(text: str) -> bool:
    return any(map(str.isalnum, text))
