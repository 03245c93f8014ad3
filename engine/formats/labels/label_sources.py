"""Choosing which of a recording's label files supply its tiers, so that none is shown twice."""

from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from engine.formats.labels.annotations import Annotation
from engine.formats.labels.rows import UNNAMED
from engine.formats.labels.transcripts.utterance_tiers import is_phonetic
from engine.speech.tiers import IntervalTier, Labels, Tier


class LabelSource(NamedTuple):
    """A file that some of a recording's tiers were read from."""

    path: Path
    annotation: Annotation

    @property
    def labels(self) -> Labels:
        assert isinstance(self.annotation.content, Labels)
        return self.annotation.content

    @property
    def holds_any_tiers(self) -> bool:
        """Whether its format takes any number and kind of tiers, as Praat's and ELAN's do."""
        return self.annotation.form.startswith(("textgrid", "eaf"))


def with_phones_named(annotation: Annotation) -> Annotation:
    """Call the one tier of a file such as NAME.lab “phones”, if that is what it holds."""
    labels = annotation.content
    if not annotation.form.startswith(("htk", "mlf", "xlabel")) or not isinstance(labels, Labels):
        return annotation
    tiers = (replace(t, name="phones") if _is_unnamed_phones(t) else t for t in labels.tiers)
    return replace(annotation, content=Labels(labels.span, tuple(tiers)))


def _is_unnamed_phones(tier: Tier) -> bool:
    return tier.name == UNNAMED and isinstance(tier, IntervalTier) and is_phonetic(tier)


def _tier_kinds(file: LabelSource) -> set[str]:
    """Return the names of a file's tiers, and "words" or "phones" for those under another name."""
    has_phones = file.labels.phone_tiers or any(map(_is_unnamed_phones, file.labels.tiers))
    roles = {"words": file.labels.word_tiers, "phones": has_phones}
    return {tier.name for tier in file.labels.tiers} | {name for name in roles if roles[name]}


def with_missing_tiers(main: LabelSource, others: list[LabelSource]) -> list[LabelSource]:
    """Return `main` and the files that repeat none of its tiers, with one TextGrid at most."""
    files, kinds = [main], _tier_kinds(main)
    for file in others:
        own = _tier_kinds(file)
        is_second = file.holds_any_tiers and any(each.holds_any_tiers for each in files)
        if not (is_second or own & kinds):
            files.append(file)
            kinds |= own
    return files


def without_repeats(files: list[LabelSource]) -> list[LabelSource]:
    """Leave out a file such as lab/NAME.lab if there is a NAME.lab beside the audio too."""
    first = {file.path.suffix.lower(): file for file in reversed(files)}
    return [file for file in files if file is first[file.path.suffix.lower()]]
