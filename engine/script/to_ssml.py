"""Writing a document as SSML, which cannot express all edits: each word gets the nearest markup."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote
from xml.etree.ElementTree import Element, SubElement

import numpy as np

from engine.analysis.trace import TIMBRE, Track
from engine.document.clips import ClipState, clips_of
from engine.document.edited_sentence import EditedSentence, synthesized_source
from engine.document.model import Sentence, SynthesizedSource
from engine.document.sources import PendingSynthesis, is_pending
from engine.edits.clips.dividing import source_of
from engine.edits.clips.recording_times import as_recorded
from engine.export.protection import files_of
from engine.formats import kinds
from engine.formats.files import relative, within, write_text
from engine.formats.markup import xml_text
from engine.formats.outputs import check_outputs
from engine.speech.curve import hertz
from engine.speech.errors import Message, Notify, Progress, ignore, with_progress
from engine.speech.tiers import Span
from engine.speech.utterance import Word
from engine.synthesis.unit_selection.join import OPENING_PAUSE, SENTENCE_PAUSE
from engine.text.ssml.flatten import NAMESPACE

_UNEVEN = 0.4  # semitones by which a word's change may vary, and still be called a shift
_TARGETS = 5  # pitch targets in a word's contour
_SIDE = "side"  # a temporary attribute: which end of its sentence a break is at
_SLIGHT = 0.01  # seconds


class _Token(NamedTuple):
    """A written word, the `words` that read it, and their `segments`."""

    span: tuple[int, int]
    words: list[Word]
    segments: range


def write_ssml(
    path: Path, sentences: Sequence[Sentence], notify: Notify, progress: Progress = ignore
) -> None:
    check_outputs({path: kinds.SSML}, files_of(sentences))
    language = next((each.source.language for each in sentences if each.source.voice), "en")
    root = Element("speak", {"version": "1.1", "xmlns": NAMESPACE, "xml:lang": language})
    parent, id, ids = root, "", set[str]()
    notify = cache(notify)  # a recording's many sentences give the same notices
    for sentence in with_progress([s for s in sentences if not s.source.is_cut], progress):
        if sentence.id != id:
            id = sentence.id
            parent = _add(root, "p", {"xml:id": _xml_id(id, ids)}, "\n") if id else root
        if (source := sentence.source).recordings:
            _add_audio(parent, sentence, path.resolve().parent, notify)
        elif source.voice:
            _add_sentence(_add(parent, "voice", {"name": source.voice.name}, "\n"), sentence)
            if any(sentence.edits.contour(track) for track in (*TIMBRE, Track.MORPH)):
                notify(Message("SSML cannot hold changes of timbre; export those as audio."))
    _complete_breaks(root)
    _write(root, "\n")
    write_text(path, xml_text(root))


def _complete_breaks(root: Element) -> None:
    """Add the unedited side's pause to a break between sentences, as it stands for both sides."""
    for earlier, later in pairwise(root.iter("s")):
        closing = [each for each in earlier if each.get(_SIDE) == "closing"]
        opening = [each for each in later if each.get(_SIDE) == "opening"]
        if len(closing + opening) == 1:
            (only,), other = closing + opening, OPENING_PAUSE if closing else SENTENCE_PAUSE
            only.set("time", f"{float(only.attrib['time'][:-2]) + 1000 * other:.0f}ms")
    for each in root.iter("break"):
        del each.attrib[_SIDE]


def _xml_id(id: str, taken: set[str]) -> str:
    name = re.sub(r"^(?![^\W\d])|[^\w.-]", "_", id)
    while name in taken:
        name += "_"
    taken.add(name)
    return name


def _add_audio(parent: Element, sentence: Sentence, folder: Path, notify: Notify) -> None:
    """Add an `audio` element for each clip that is heard, with its words as the fallback."""
    clips = [clip for clip in clips_of(sentence.source) if not clip.is_cut]
    for clip in (as_recorded(each) for each in clips if each.state is ClipState.HEARD):
        path, source = clip.recording.path, source_of([clip])
        attributes = {"src": quote(name := relative(path, folder))}
        if source is not clip.recording:
            attributes |= {
                "clipBegin": f"{clip.span.start:.6f}s",
                "clipEnd": f"{clip.span.end:.6f}s",
            }
        fallback = source.text if clip.recording.text else path.stem
        _add(parent, "audio", attributes, "\n").text = fallback
        if within(folder, name) is None:
            notify(
                Message(
                    "{name} is outside the SSML's folder, so Entona will not play it.",
                    name=path.name,
                )
            )
    if sentence.edits or any(c.replacement or c.state is ClipState.SILENCED for c in clips):
        name = clips[0].recording.path.name
        notify(Message("SSML cannot hold the edits of {name}; export that as audio.", name=name))


def _add_sentence(parent: Element, sentence: Sentence) -> None:
    pending = sentence.source
    source = pending if is_pending(pending) else synthesized_source(EditedSentence(sentence))
    element = _add(parent, "s", {"corpus": source.domain} if source.domain else {})
    if isinstance(source, PendingSynthesis):
        element.text = source.text
        return
    edited, holder, reached, anchor = EditedSentence(sentence), element, 0, 0
    for token in _tokens(source):
        closing, space, opening = source.text[reached : token.span[0]].partition(" ")
        _write(holder, closing)
        between = _marks_and_break(edited, anchor, token.segments)
        heard = edited.span_of(token.segments)
        prosody = _prosody(edited, token.segments, heard) if sentence.edits and heard.length else {}
        if (
            between
            or prosody != (holder.attrib if holder is not element else {})
            or "contour" in prosody
        ):
            _write(element, space)
            element.extend(between)
            holder, space = _add(element, "prosody", prosody) if prosody else element, ""
        _write(holder, space + opening)
        if heard.length:
            _add_token(holder, token, source.text[slice(*token.span)])
        reached, anchor = token.span[1], token.segments.stop
    _write(holder, source.text[reached:])
    element.extend(_marks_and_break(edited, anchor, range(anchor + 1, anchor + 2)))


def _tokens(source: SynthesizedSource) -> Iterator[_Token]:
    """Yield the written tokens. Words whose spans overlap or touch form one token."""
    words, owners = source.utterance.words, np.array([s.word for s in source.utterance.segments])
    starts = np.minimum.accumulate([word.span[0] for word in words][::-1])[::-1]
    ends = np.maximum.accumulate([word.span[1] for word in words])
    for group in np.split(np.arange(len(words)), np.flatnonzero(starts[1:] > ends[:-1]) + 1):
        own = np.flatnonzero(np.isin(owners, group)).tolist()
        span = int(starts[group[0]]), int(ends[group[-1]])
        yield _Token(span, [words[i] for i in group], range(own[0], own[-1] + 1))


def _add_token(parent: Element, token: _Token, written: str) -> None:
    spoken = " ".join(word.text for word in token.words)
    if not any(word.retyped for word in token.words):
        _write(parent, written)
    elif spoken.lower() != written.lower() and all(word.retyped for word in token.words):
        _add(parent, "sub", {"alias": spoken}).text = written
    else:
        ph = " ".join(phone.label for word in token.words for phone in word.phones)
        _add(parent, "phoneme", {"alphabet": "ipa", "ph": ph}).text = written


def _marks_and_break(edited: EditedSentence, end: int, following: range) -> list[Element]:
    """Return the mark and break elements between a word's `end` anchor and the next word."""
    start, count = following.start, len(edited.speech.segments)
    times = edited.speech.times_at([end, start])
    first, last = edited.time_map.to_result(times[0], "left"), edited.time_map.to_result(times[1])
    is_inner = end > 0 and start < count
    has_break = abs(last - first - np.ptp(times)) > _SLIGHT or (
        is_inner and _is_unwritten(edited, end)
    )
    marks = [m for m in edited.sentence.marks if end <= m.anchor < following.stop]
    elements = [Element("mark", name=str(mark.name)) for mark in marks]
    if has_break:
        early = sum(mark.anchor == end < start and not mark.delay for mark in marks)
        side = "" if is_inner else "closing" if end else "opening"
        elements.insert(
            early, Element("break", {"time": f"{1000 * (last - first):.0f}ms", _SIDE: side})
        )
    return elements


def _is_unwritten(edited: EditedSentence, anchor: int) -> bool:
    """Return whether a pause begins here that no punctuation asks for."""
    utterance = synthesized_source(edited).utterance
    if utterance.segments[anchor].word >= 0:
        return False
    return utterance.text[utterance.words[utterance.segments[anchor - 1].word].span[1] :][:1] == " "


def _prosody(edited: EditedSentence, segments: range, span: Span) -> dict[str, str]:
    values = {}
    rate = np.ptp(edited.speech.times_at([segments.start, segments.stop])) / span.length
    if abs(rate - 1) > 0.01:
        values["rate"] = f"{100 * np.clip(rate, 0.1, 4):.0f}%"
    original, result = edited.traces(Track.PITCH, span)
    if len(changes := result.shape - original.shape):
        low, middle, high = np.percentile(changes, [15, 50, 85])
        if high - low > _UNEVEN:
            shares = np.linspace(0, 1, _TARGETS)
            heights = hertz(
                np.interp(span.start + shares * span.length, result.times, result.shape)
            )
            targets = (f"({a:.0%},{b:.0f}Hz)" for a, b in zip(shares, heights, strict=True))
            values["contour"] = " ".join(targets)
        elif round(middle, 1):
            values["pitch"] = f"{middle:+.1f}st"
    original, result = edited.traces(Track.ENERGY, span)
    if len(result.values) and (gain := round(float(np.median(result.values - original.values)), 1)):
        values["volume"] = f"{gain:+.1f}dB"
    return values


def _add(parent: Element, tag: str, attributes: dict[str, str], before: str = "") -> Element:
    _write(parent, before)
    return SubElement(parent, tag, attributes)


def _write(element: Element, text: str) -> None:
    if len(element):
        element[-1].tail = (element[-1].tail or "") + text
    else:
        element.text = (element.text or "") + text
