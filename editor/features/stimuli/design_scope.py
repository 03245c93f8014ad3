"""What the window offers to a design: its sentences, the selected place, and versions."""

from dataclasses import replace
from functools import cached_property

from msgspec import structs

from editor.state.session import Session
from editor.state.versions import versions_of
from editor.ui.translation import tr
from engine.analysis.trace import FORMANTS
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document
from engine.document.stimulus_design import CURRENT, ORIGINAL, Factor, StimulusDesign
from engine.edits.prosody.targets import time_of
from engine.export.stimuli.finding_targets import targets_in
from engine.export.stimuli.places import find_place, place_of, places_in
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span

Sentences = tuple[tuple[int, str], ...]
_SUGGESTED = 10.0  # seconds on each side of the selection whose places are listed


class DesignScope:
    """The document and the selection as they were when the designer opened."""

    def __init__(self, session: Session) -> None:
        state = self._state = session.state
        self.document, (self.index, span) = state.document, state.selection
        self.edited = EditedSentence(self.document.sentences[self.index])
        self._selected = self.edited.source_span(span)
        self._versions = dict(versions_of(session, self.edited.sentence)[1:])

    @cached_property
    def place(self) -> str:
        """The selection, as a place."""
        return place_of(self.edited.speech, self._selected)

    @cached_property
    def places(self) -> list[str]:
        middle = self._selected.middle
        return places_in(self.edited.speech, Span(middle - _SUGGESTED, middle + _SUGGESTED))

    @property
    def version_titles(self) -> dict[str, str]:
        fixed = {ORIGINAL: tr("Original"), CURRENT: tr("As it is now")}
        return fixed | {name: name for name in self._versions}

    def sentence_choices(self) -> dict[str, Sentences]:
        """Return the sentences that a design may use, by the title of each choice."""
        choices = {tr("This sentence"): self._named([self.index])}
        if len(selected := [index for index, _ in self._state.parts()]) > 1:
            title = tr("The {count} selected sentences", count=len(selected))
            choices = {title: self._named(selected)} | choices
        return choices | {tr("All sentences"): ()}

    def placed(self, factor: Factor) -> Factor:
        """Return a new factor at the selection, or with the sentence's last two named versions."""
        if factor.kind == "versions":
            names = list(self.edited.sentence.versions)
            if not self.edited.sentence.edits:
                names = names or list(self._versions)[-1:]
            return structs.replace(factor, versions=(ORIGINAL, *(names or [CURRENT]))[-2:])
        target = self._state.target
        if factor.kind in ("time", "height") and target and target.track is factor.track:
            return self._at_selected_point(factor, time_of(self.edited, target))
        is_vowel = factor.track in FORMANTS and self._has(f"{self.place} > vowel")
        inner = " > vowel" * (is_vowel and bool(self.place) and ">" not in self.place)
        return structs.replace(factor, place=self.place + inner)

    def document_for(self, design: StimulusDesign) -> Document:
        """Return the document, with a name for each version from the history that is used."""
        sentence = self.edited.sentence
        used = {
            name for each in design.factors if each.kind == "versions" for name in each.versions
        }
        new = sorted((used & self._versions.keys()) - sentence.versions.keys())
        if not new:
            return self.document
        versions = {**sentence.versions, **{name: self._versions[name].edits for name in new}}
        return self.document.spliced(
            self.index, self.index + 1, replace(sentence, versions=versions)
        )

    def _at_selected_point(self, factor: Factor, time: float) -> Factor:
        speech, source = self.edited.speech, float(self.edited.time_map.to_source(time))
        tier = speech.labels.words
        word = tier[tier.index_at(source)].span if tier else speech.span
        inside = targets_in(self.edited, factor.track, self.edited.result_span(word))
        numbers = (
            n for n, each in enumerate(inside, 1) if abs(time_of(self.edited, each) - time) < 1e-3
        )
        return structs.replace(factor, place=place_of(speech, word), target=next(numbers, 0))

    def _has(self, place: str) -> bool:
        try:
            find_place(self.edited.speech, place, "")
        except EntonaError:
            return False
        return True

    def _named(self, indices: list[int]) -> Sentences:
        return tuple((index, self.document.sentences[index].title) for index in indices)
