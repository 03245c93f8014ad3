"""Writing the timing files that accompany exported audio."""

from collections.abc import Callable, Iterable
from copy import deepcopy
from pathlib import Path
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element, SubElement, indent

from engine.export.mix_timing import MixTiming
from engine.formats import kinds
from engine.formats.files import relative, write_text
from engine.formats.json_files import JsonFormat
from engine.formats.labels.praat_tiers import write_curve
from engine.formats.labels.textgrid import write_textgrid
from engine.formats.markup import xml_text
from engine.formats.subtitles import write_srt, write_vtt
from engine.speech.alphabets import alphabet_of
from engine.speech.tiers import Interval, IntervalTier, Labels
from engine.speech.visemes import REST, visemes
from engine.speech.xsampa import from_ipa

Files = dict[str, Path]
"""The paths that one export writes, by suffix. The audio's key is the empty string."""
LIPS = (".syn", ".tsv")


def _write_json(path: Path, timeline: MixTiming, _: Files) -> None:
    def rows(name: str, intervals: Iterable[Interval], **more: Any) -> list[dict[str, Any]]:
        return [{name: text, **_times(start, end), **more} for start, end, text in intervals]

    def spoken(
        name: str, tiers_of: Callable[[Labels], dict[str, IntervalTier]]
    ) -> list[dict[str, Any]]:
        found = (
            row | ({"speaker": speaker} if speaker else {})
            for index, sentence in enumerate(timeline.sentences)
            for speaker, tier in tiers_of(sentence.labels).items()
            for row in rows(name, tier.spoken(), sentence=index)
        )
        return sorted(found, key=lambda row: row["start"])

    content = {
        "duration": round(timeline.span.end, 4),
        "sentences": [
            {"id": each.id, "text": each.text, "voice": each.voice, **_times(*each.labels.span)}
            for each in timeline.sentences
        ],
        "words": spoken("text", lambda labels: labels.word_tiers),
        "phones": spoken("phone", lambda labels: labels.phone_tiers),
        "marks": [{"name": name, "time": round(time, 4)} for name, time in timeline.marks()],
        "visemes": rows("shape", visemes(timeline.phones())),
    }
    JsonFormat("timing", 1, dict).write(path, content)


def _times(start: float, end: float) -> dict[str, float]:
    return {"start": round(start, 4), "end": round(end, 4)}


def _write_xtc(path: Path, timeline: MixTiming, files: Files) -> None:
    """Write the spoken markup with times. The tags of element n are the marks 2n and 2n + 1."""
    root = deepcopy(timeline.mix.markup) if timeline.mix.markup is not None else _markup(timeline)
    times = dict(mark for sentence in timeline.sentences for mark in sentence.marks)
    for number, element in enumerate(root.iter()):
        if 2 * number in times:
            begin = min(times[2 * number], timeline.span.end)
            end = min(max(times.get(2 * number + 1, begin), begin), timeline.span.end)
            element.attrib |= _stamps(begin, end)
    speaks = [each for each in root.iter() if str(each.tag).rpartition(":")[2] == "speak"]
    speaks[0].set("begin", "0.000")
    speaks[-1].set("end", f"{timeline.span.end:.3f}")
    # "lypsync" is the spelling in Alías, 2006.
    for name, suffix in (("wav_file", ""), ("lypsync_file", ".syn")):
        for speak in speaks if suffix in files else ():
            speak.set(name, relative(files[suffix].resolve(), path.resolve().parent))
    write_text(path, xml_text(root))


def _markup(timeline: MixTiming) -> Element:
    root = Element("speak")
    for sentence in timeline.sentences:
        SubElement(root, "s", _stamps(*sentence.labels.span)).text = sentence.text
    for name, time in timeline.marks():
        SubElement(root, "mark", {"name": name, **_stamps(time, time)})
    indent(root)
    return root


def _write_syn(path: Path, timeline: MixTiming, _: Files) -> None:
    root = Element("lip_sync")
    phones = timeline.phones()
    for start, end, label in phones:
        symbol = alphabet_of(phones).phone(label).symbol
        SubElement(root, "phoneme", {"id": from_ipa(symbol) or "_", **_stamps(start, end)})
    indent(root)
    write_text(path, xml_text(root))


def _stamps(begin: float, end: float) -> dict[str, str]:
    return {"begin": f"{begin:.3f}", "end": f"{end:.3f}"}


def _write_rhubarb(path: Path, timeline: MixTiming, _: Files) -> None:
    """Write a line for each change of mouth shape, to 0.01 s, and a last one at rest."""
    shapes = {f"{start:.2f}": shape for start, _, shape in visemes(timeline.phones())}
    shapes[f"{timeline.span.end:.2f}"] = REST
    write_text(path, "".join(f"{time}\t{shape}\n" for time, shape in shapes.items()))


class Companion(NamedTuple):
    """A timing file that can go with exported audio: what it holds, and its writer."""

    kind: kinds.Kind
    write: Callable[[Path, MixTiming, Files], None]


COMPANIONS = {
    ".TextGrid": Companion(kinds.LABELS, lambda path, line, _: write_textgrid(path, line.labels())),
    ".PitchTier": Companion(
        kinds.CURVES["PitchTier"],
        lambda path, line, _: write_curve(path, "PitchTier", line.pitch(), line.span),
    ),
    ".srt": Companion(kinds.SUBTITLES, lambda path, line, _: write_srt(path, line.cues())),
    ".vtt": Companion(kinds.SUBTITLES, lambda path, line, _: write_vtt(path, line.cues())),
    ".json": Companion(kinds.ENTONA_DATA.of("timing"), _write_json),
    ".xtc": Companion(kinds.SSML, _write_xtc),
    ".syn": Companion(kinds.LIP_SYNC, _write_syn),
    ".tsv": Companion(kinds.LIP_SYNC, _write_rhubarb),
}
