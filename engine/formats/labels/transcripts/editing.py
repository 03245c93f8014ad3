"""Changing what a plain transcript says, while its speaker labels, timestamps and layout stay."""

import re
from collections.abc import Iterator
from difflib import SequenceMatcher

from engine.formats.labels.content import LabelFile
from engine.formats.labels.transcripts import plain
from engine.speech.errors import Message

_Edit = tuple[int, int, str]  # the characters to replace, and their replacement


def with_speech(file: LabelFile, written: str, speech: str) -> str:
    """Return the file's text, `written`, changed so that its turns together say `speech`."""
    old = plain.read(file, written)
    body = plain.without_samples(written, file).strip()
    if old.text == body and "\n" not in body:
        return f"{written.rstrip().removesuffix(body)}{speech}\n"
    edited = _edited(written, old.text.split(), speech.split())
    wanted = (" ".join(speech.split()), plain.parse_transcript(speech).text)
    if edited is not None and plain.read(file, edited).text in wanted:
        return edited
    if old.text == " ".join(body.split()):  # only line breaks are lost
        return f"{written.rstrip().removesuffix(body)}{speech}\n"
    raise file.refusal(
        "its speaker labels or timestamps would be lost", Message("change it in that file")
    )


def _edited(written: str, old: list[str], new: list[str]) -> str | None:
    """Return None if a word that changes is not in the file as it was read."""
    tokens = list(re.finditer(r"\S+", written))
    matcher = SequenceMatcher(None, old, [token[0] for token in tokens], autojunk=False)
    spans = {
        word + offset: tokens[token + offset].span()
        for word, token, size in matcher.get_matching_blocks()
        for offset in range(size)
    }
    try:
        edits = list(_edits(spans, old, new))
    except KeyError:
        return None
    parts, done = [], 0
    for start, stop, replacement in edits:
        if not replacement:  # a deleted word takes a space with it
            start -= written[done:start].endswith(" ") and written[stop : stop + 1] in " \n"
            stop += written[start - 1 : start] in "\n" and written[stop : stop + 1] == " "
        parts += [written[done:start], replacement]
        done = stop
    return "".join([*parts, written[done:]])


def _edits(spans: dict[int, tuple[int, int]], old: list[str], new: list[str]) -> Iterator[_Edit]:
    matcher = SequenceMatcher(None, old, new, autojunk=False)
    for change, start, stop, first, end in matcher.get_opcodes():
        words = new[first:end]
        if change == "insert" and (not start or (start < len(old) and old[start - 1][-1] in ".?!")):
            yield spans[start][0], spans[start][0], " ".join(words) + " "
        elif change == "insert":
            yield spans[start - 1][1], spans[start - 1][1], " " + " ".join(words)
        elif change != "equal":
            # Word for word, so that each stays in its turn; the last takes those left over.
            for offset, index in enumerate(range(start, stop)):
                own = words[offset:] if index == stop - 1 else words[offset : offset + 1]
                yield *spans[index], " ".join(own)
