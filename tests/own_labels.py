"""A recording whose labels look like another tool's: ARPAbet, small letters, sil and <breath>."""

import shutil
from dataclasses import replace

from engine.formats.labels.annotations import write_annotation
from engine.formats.labels.textgrid import read_textgrid
from engine.speech.alphabets import ARPABET, convert_tier
from engine.speech.tiers import IntervalTier, Labels, Span
from tests.support import fail

TEXT = "Mary rolled the yellow barrel, and Bobby took it home."


def own_labels(recording_file):
    """The labels of the `recording_file` fixture, in that style."""
    labels = read_textgrid(recording_file.with_suffix(".TextGrid"), fail)
    words, phones = labels.words, convert_tier(labels.phones, ARPABET)
    words = replace(words, labels=tuple(each.lower() or "sp" for each in words.labels))
    phones = replace(phones, labels=tuple(each or "sil" for each in phones.labels))
    comma = words[words.labels.index("barrel") + 1]
    breath = Span(comma.start + comma.span.length / 3, comma.end - comma.span.length / 3)
    words = words.overlaid(IntervalTier.of("", [(*breath, "<breath>")], breath))
    phones = phones.overlaid(IntervalTier.of("", [(*breath, "spn")], breath))
    return Labels(labels.span, (words, phones))


def labelled_copy(recording_file, audio):
    """Copies it to `audio`, with a transcript, and a TextGrid in bytes that Entona never writes."""
    audio.parent.mkdir(parents=True, exist_ok=True)
    shutil.copy(recording_file, audio)
    audio.with_suffix(".txt").write_text(TEXT)
    grid = audio.with_suffix(".TextGrid")
    write_annotation(grid, own_labels(recording_file), fail, form="textgrid-short")
    grid.write_bytes(grid.read_text().replace("\n", "\r\n").encode("utf-16"))
    return audio


def festvox_copy(recording_file, folder):
    """A Festvox corpus of that one recording, which has only phones. Returns its lab file."""
    for name in ("wav", "etc"):
        (folder / name).mkdir(parents=True)
    shutil.copy(recording_file, folder / "wav" / "a.wav")
    (folder / "etc" / "txt.done.data").write_text(f'( a "{TEXT}" )\n')
    labels = read_textgrid(recording_file.with_suffix(".TextGrid"), fail)
    phones = convert_tier(labels.phones, replace(ARPABET, marks_stress=False, lower_case=True))
    phones = replace(phones, labels=tuple(each or "pau" for each in phones.labels))
    write_annotation(folder / "lab" / "a.lab", Labels(labels.span, (phones,)), fail, form="xlabel")
    return folder / "lab" / "a.lab"
