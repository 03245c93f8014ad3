"""A transcript's words: those that no dictionary has, and those that the labels say otherwise."""

from collections.abc import Iterator

from engine.corpus.examine import Examined
from engine.corpus.problems import Finding, Kind, Severity
from engine.speech.tiers import Span
from engine.text.language import Language


def of_words(used: Examined, heard: Examined, language: Language) -> Iterator[Finding]:
    if used.labels_fault:
        yield Finding(Span(0, used.duration), Kind.LABELS, used.labels_fault, 1, Severity.ERROR)
