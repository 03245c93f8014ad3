"""Plain transcripts."""

import re

from engine.formats.beside import paths_beside
from engine.formats.content import LabelFile
from engine.formats.files import write_text

_SAMPLE_NUMBERS = re.compile(r"(\d+) \d{4,} (?=\S)")


def read(file: LabelFile, text: str) -> str:
    """On one line, and without the first and last sample that TIMIT puts before the words."""
    text = " ".join(text.split())
    numbers = _SAMPLE_NUMBERS.match(text)
    if numbers and (numbers[1] == "0" or paths_beside(file.path, ".phn", ".wrd")):
        return text[numbers.end() :]
    return text


def write(file: LabelFile, text: str) -> None:
    write_text(file.path, text + "\n")
