"""Flattening a tree of SSML into one text, with each element's effect placed by character."""

import math
import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element

from engine.formats.markup import Markup
from engine.speech.errors import EntonaError, Message, Notify, shorten
from engine.text.sentences import MAX_CHARACTERS
from engine.text.ssml.values import STRENGTHS, read_values

NAMESPACE = "http://www.w3.org/2001/10/synthesis"
READINGS = ("sub", "say-as", "phoneme")
SPEAKABLE = re.compile(r"""[^\s.,;:!?…()\[\]¿¡“”‘’«»"'—–-]""")
_CLOSING = re.compile(r"\s*+([.,;:!?…)\]”’»]++)")
_AUDIO = "\ufffc"  # holds a recording's place in the text
_UNSPOKEN = ("meta", "metadata", "desc")
_ATTRIBUTES = {
    "speak": "version",
    "p": "",
    "s": "",
    "token": "role",
    "w": "role",
    "lang": "",
    "voice": "name languages required ordering onvoicefailure",
    "break": "time strength",
    "mark": "name",
    "audio": "src clipBegin clipEnd fetchtimeout fetchhint maxage maxstale",
    "prosody": "pitch range contour rate speed duration volume",
    "emphasis": "level",
    "sub": "alias",
    "say-as": "interpret-as format detail",
    "phoneme": "ph alphabet type",
}
_REQUIRED = {"mark": "name", "sub": "alias", "say-as": "interpret-as", "phoneme": "ph"}
_SSML_M = ("corpus", "actor", "voice_id", "cache", "wav_file", "lypsync_file", "begin", "end")


class Style(NamedTuple):
    """The settings that an element's content inherits. `place` is the last request for a voice."""

    voice: str = ""
    language: str = ""
    on_language_failure: str = ""
    domain: str = ""
    id: str = ""
    place: str = ""
    is_sentence: bool = False


class Effect(NamedTuple):
    """A prosody, emphasis or reading element that applies to the characters `start` to `end`."""

    tag: str
    values: Mapping[str, Any]
    place: str
    start: int
    end: int


class Point(NamedTuple):
    """Something between two words: a break of `seconds`, or else a mark with a `name`.

    A mark that `closes` some text belongs to the word before it.
    """

    name: str | int = ""
    seconds: float | None = None
    closes: bool = False


@dataclass
class Passage:
    """A run of text in one style, or an `audio` file. If it `goes_on`, it ends mid-sentence."""

    style: Style
    start: int
    end: int
    audio: object = None
    goes_on: bool = False


@dataclass
class FlatDocument:
    """An SSML document as plain text, with its passages, effects and points.

    `points` are keyed by the character that they precede. `effects` are outermost first.
    """

    text: str = ""
    passages: list[Passage] = field(default_factory=list)
    effects: list[Effect] = field(default_factory=list)
    points: dict[int, list[Point]] = field(default_factory=dict)


FindAudio = Callable[[str, float, float], object]
"""Returns the named recording's sound between two times, or raises `EntonaError`."""


def flatten(
    markup: Markup, find_audio: FindAudio, notify: Notify, *, with_tags: bool
) -> FlatDocument:
    """Flatten SSML. With `with_tags`, the nth element's tags become marks named 2n and 2n + 1."""
    walk = _Flattener(markup, find_audio, notify, with_tags)
    speaks = list(_speaks(markup.root, {}))
    if not speaks:
        raise EntonaError("{place}: put the text inside <speak>.", place=markup.places[markup.root])
    for speak, prefixes in speaks:
        walk.visit(speak, Style(), prefixes)
    return walk.finished()


def _speaks(element: Element, outer: dict[str, str]) -> Iterator[tuple[Element, dict[str, str]]]:
    """Yield each <speak> element with its namespace prefixes. An SSML-M document has several."""
    if str(element.tag).rpartition(":")[2] == "speak":
        yield element, outer
    else:
        for child in element:
            yield from _speaks(child, _prefixes(element, outer))


def _prefixes(element: Element, outer: dict[str, str]) -> dict[str, str]:
    return outer | {name[6:]: uri for name, uri in element.items() if name[:5] == "xmlns"}


class _Flattener:
    def __init__(
        self, markup: Markup, find_audio: FindAudio, notify: Notify, with_tags: bool
    ) -> None:
        self._places, self._find_audio, self._notify = markup.places, find_audio, notify
        self._numbers = {e: n for n, e in enumerate(markup.root.iter())} if with_tags else {}
        self._flat, self._pieces, self._length = FlatDocument(), [" "], 1
        self._waiting: list[Point] = []
        self._is_open = False  # whether more text may join the last passage
        self._warned: set[str] = set()

    def finished(self) -> FlatDocument:
        self._flat.text = "".join(self._pieces)
        self._flat.points[self._length] = self._waiting
        return self._flat

    def visit(self, element: Element, style: Style, outer: dict[str, str]) -> None:
        prefixes = _prefixes(element, outer)
        prefix, _, tag = element.tag.rpartition(":")
        is_ours = prefixes.get(prefix, "unknown" if prefix else "") in ("", NAMESPACE)
        tag = tag if is_ours or tag == "speak" else element.tag + ":" * (not prefix)
        if tag in _UNSPOKEN:
            return
        if tag in ("speak", "p", "s"):
            self._is_open = False
        start = self._length
        self._tag(element, 0, closes=False)
        if tag in _ATTRIBUTES:
            self._known(element, tag, _styled(element, tag, style, self._places[element]), prefixes)
        else:
            self._foreign(element, style, prefixes, is_declared=prefix in prefixes and not is_ours)
        self._tag(element, 1, closes=self._length > start and tag != "break")
        if tag in ("speak", "p", "s"):
            self._is_open = False

    def _known(self, element: Element, tag: str, style: Style, prefixes: dict[str, str]) -> None:
        values = self._values(element, tag)
        if tag == "break":
            self._write(" ", style)
            seconds = values.get("time", values.get("strength", STRENGTHS["medium"]))
            self._waiting.append(Point(seconds=seconds))
        elif tag == "mark":
            self._waiting.append(Point(values["name"]))
        elif tag == "audio" and self._audio(element, values, style):
            return
        start, effects = self._length, self._flat.effects
        slot = len(effects)
        if tag in ("prosody", "emphasis", *READINGS):
            effects.append(Effect(tag, values, self._places[element], start, start))
        if tag in READINGS:  # which hold text alone
            self._write("".join(element.itertext()).strip() or values.get("alias", "…"), style)
        else:
            self._children(element, style, prefixes)
        if tag in ("prosody", "emphasis", *READINGS):
            effects[slot] = effects[slot]._replace(end=self._length)

    def _foreign(
        self, element: Element, style: Style, prefixes: dict[str, str], *, is_declared: bool
    ) -> None:
        """Handle an element that is not SSML. An empty one is an event, and is kept as a mark."""
        is_event = not "".join(element.itertext()).strip()
        if is_event and element.tag != "lexicon":
            self._waiting.append(Point(element.get("name") or element.get("id") or element.tag))
        if element.tag in ("lexicon", "lookup"):
            self._warn(
                element, Message("lexicons are not fetched; import them into your dictionary")
            )
        elif not (is_event and is_declared):
            fate = (
                Message("it is kept as an event")
                if is_event
                else Message("its text is spoken as it is")
            )
            self._warn(
                element,
                Message("<{tag}> is not SSML, so {fate}", tag=shorten(element.tag), fate=fate),
            )
        self._children(element, style, prefixes)

    def _children(self, element: Element, style: Style, prefixes: dict[str, str]) -> None:
        self._write(element.text or "", style)
        for child in element:
            if isinstance(child.tag, str):  # and not a comment
                self.visit(child, style, prefixes)
            self._write(child.tail or "", style)

    def _values(self, element: Element, tag: str) -> dict[str, Any]:
        known, place = _ATTRIBUTES[tag].split(), self._places[element]
        if tag in _REQUIRED and not element.get(_REQUIRED[tag], "").strip():
            raise EntonaError(
                "{place}: <{tag}> needs the attribute {required}.",
                place=place,
                tag=tag,
                required=_REQUIRED[tag],
            )
        for name in element.attrib:
            if not (name in (*known, *_SSML_M, "xmlns", "onlangfailure") or ":" in name):
                self._warn(
                    element,
                    Message(
                        "the attribute {name} of <{tag}> has no effect", name=shorten(name), tag=tag
                    ),
                )
        return read_values({name: text for name, text in element.items() if name in known}, place)

    def _audio(self, element: Element, values: Mapping[str, Any], style: Style) -> bool:
        begin, end = values.get("clipBegin", 0), values.get("clipEnd", math.inf)
        try:
            recording = self._find_audio(element.get("src", ""), begin, end)
        except EntonaError as error:
            self._notify(
                Message(
                    "{place}: {error} Any text in <audio> is said instead.",
                    place=self._places[element],
                    error=error,
                )
            )
            return False
        self._is_open = False
        self._write(_AUDIO, style)
        self._flat.passages[-1].audio, self._is_open = recording, False
        return True

    def _tag(self, element: Element, side: int, *, closes: bool) -> None:
        """Record a tag as a point. Even unnamed, the end of text separates the marks around it."""
        if self._numbers or closes:
            name = 2 * self._numbers[element] + side if self._numbers else ""
            self._waiting.append(Point(name, closes=closes))

    def _write(self, text: str, style: Style) -> None:
        text, passages = (
            re.sub(r"\s+", " ", unicodedata.normalize("NFC", text)),
            self._flat.passages,
        )
        if not (self._is_open and passages[-1].style[:5] == style[:5]):
            # A mark of punctuation after </voice> or </s> still ends what came before.
            if passages and not passages[-1].audio and (closing := _CLOSING.match(text)):
                self._append(closing[1])
                text = text[closing.end() :]
            if not text.strip():
                return
            if self._is_open:
                passages[-1].goes_on = True
            passages.append(Passage(style, self._length, self._length))
            self._is_open, text = True, text.lstrip()
        self._append(text.lstrip() if self._pieces[-1].endswith(" ") else text)

    def _append(self, text: str) -> None:
        if self._waiting and (first := SPEAKABLE.search(text)):
            self._flat.points[self._length + first.start()], self._waiting = self._waiting, []
        self._pieces += [text] if text else []
        self._length += len(text)
        self._flat.passages[-1].end = self._length
        if self._length > MAX_CHARACTERS:
            raise EntonaError(
                "The text is over the limit of {max_characters:,} characters.",
                max_characters=MAX_CHARACTERS,
            )

    def _warn(self, element: Element, what: str) -> None:
        if what not in self._warned:
            self._warned.add(what)
            self._notify(Message("{place}: {message}.", place=self._places[element], message=what))


def _styled(element: Element, tag: str, outer: Style, place: str) -> Style:
    voice = element.get("name", "") if tag == "voice" else ""
    spoken = element.get("languages", "").partition(" ")[0].partition(":")[0]
    language = element.get("xml:lang", spoken)
    return Style(
        voice or outer.voice,
        language or ("" if voice else outer.language),
        element.get("onlangfailure", outer.on_language_failure),
        element.get("corpus", outer.domain),
        element.get("xml:id", outer.id) if tag in ("speak", "p", "s") else outer.id,
        place if voice or language or element.get("corpus") else outer.place,
        tag == "s" or outer.is_sentence,
    )
