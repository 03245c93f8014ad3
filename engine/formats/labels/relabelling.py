"""Changing the texts of labels in their file, while its times and all else stay as they were."""

import re
from collections import defaultdict
from contextlib import suppress

from engine.formats.files import encoder_for, read_text, replacing
from engine.formats.labels.annotations import read_identified, write_annotation
from engine.formats.labels.content import LabelFile
from engine.formats.labels.label_sources import LabelSource
from engine.speech.errors import EntonaError, Notify, ignore
from engine.speech.tiers import IntervalTier, Labels

_QUOTED = re.compile(r'"((?:[^"]|"")*+)"')
_FIELD = re.compile(r"(?<=[ \t])(\S+)")


def relabel_file(source: LabelSource, new: Labels, notify: Notify, *, rate: int | None) -> None:
    """Write labels that differ from the file's own only in their texts.

    Writing a file afresh loses what its reader passes over, such as HTK's scores and TIMIT's
    overlaps. So the texts are changed in place, wherever the result reads back correctly.
    """
    path, form = source.path, source.annotation.form
    is_praat = form.startswith("textgrid")
    if form not in ("eaf", "textgrid-binary"):  # ELAN's writer keeps all else by itself
        with suppress(EntonaError), replacing(path) as temporary:
            text = _edited(read_text(path), source.labels, new, is_quoted=is_praat)
            temporary.write_bytes(encoder_for(path)(text))
            file = LabelFile(temporary if is_praat else path, ignore, rate)
            found = read_identified(file, form, text).content
            if isinstance(found, Labels) and _contents(found) == _contents(new):
                return
            raise EntonaError  # which discards the temporary file
    if not source.annotation.is_writable:
        raise EntonaError(
            "{name} has overlapping labels, and cannot be rewritten; convert it to a TextGrid.",
            name=path.name,
        )
    write_annotation(path, new, notify, form=form, rate=rate)


def _edited(text: str, old: Labels, new: Labels, *, is_quoted: bool) -> str:
    """Take the nth place where the text has a label for the nth such label of the tiers."""
    becomes = defaultdict[str, list[str]](list)
    for before, after in zip(old.tiers, new.tiers, strict=True):
        for label, relabelled in zip(before.labels, after.labels, strict=True):
            becomes[label].append(relabelled)
    queues = {label: iter(texts) for label, texts in becomes.items()}

    def edited(found: re.Match[str]) -> str:
        label = found[1].replace('""', '"') if is_quoted else found[1]
        label = next(queues[label], label) if label in queues else label
        return '"{}"'.format(label.replace('"', '""')) if is_quoted else label

    return (_QUOTED if is_quoted else _FIELD).sub(edited, text)


def _contents(labels: Labels) -> list[object]:
    """Return the texts and times. Names are left out, as a tier may be named after its content."""
    return [
        (tier.labels, (tier.edges if isinstance(tier, IntervalTier) else tier.times).tolist())
        for tier in labels.tiers
    ]
