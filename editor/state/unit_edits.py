"""Changes to the units of the selection, each as one step of the history."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from editor.state.session import Session
from editor.ui.translation import counted, tr
from engine.document.edited_sentence import EditedSentence, synthesized_source
from engine.document.model import SynthesizedSource
from engine.document.sources import already_synthesized
from engine.edits.units import units
from engine.speech.errors import EntonaError, joined
from engine.speech.tiers import Span
from engine.synthesis.unit_selection.voice.bans import save_bans, voice_bans
from engine.synthesis.unit_selection.voice.voice import Unit, UnitVoice

UnitEdit = Callable[[EditedSentence, range], EditedSentence]


def edit_units(session: Session, name: str, edit: UnitEdit) -> None:
    """Apply `edit` to the selected units. Of several sentences, those it fails on are skipped."""
    several = bool(session.state.chosen)

    def apply(edited: EditedSentence, span: Span) -> EditedSentence:
        try:
            return edit(edited, units.units_in(edited, span))
        except EntonaError:
            if several:
                return edited
            raise

    session.edit(name, apply)


def edit_source(
    session: Session,
    name: str,
    source: SynthesizedSource,
    edit: Callable[[EditedSentence], EditedSentence],
) -> None:
    """Apply an edit that names units of `source`, unless the text or voice has changed since."""

    def checked(edited: EditedSentence, _: Span) -> EditedSentence:
        now = synthesized_source(edited)
        if now.utterance is not source.utterance or now.voice is not source.voice:
            raise EntonaError(
                tr("“{name}” was not applied, as the sentence changed meanwhile.", name=name)
            )
        return edit(edited)

    session.edit(name, checked)


def set_join_options(session: Session, name: str, **settings: Any) -> None:
    edit_units(
        session,
        name,
        lambda edited, _: units.set_join_options(
            edited, replace(synthesized_source(edited).join_options, **settings)
        ),
    )


def ban_from_voice(session: Session, source: SynthesizedSource, banned: Sequence[Unit]) -> None:
    """Ban units from the voice and replace them here. Other sentences stay as they were heard."""
    voice, unwanted = source.voice, {unit._replace(pinned=False) for unit in banned}
    save_bans(voice, voice_bans(voice) | unwanted)
    users = [
        other
        for other in (
            already_synthesized(sentence.source) for sentence in session.document.sentences
        )
        if other
        and other.voice.folder == voice.folder
        and any(unit._replace(pinned=False) in unwanted for unit in other.units)
    ]
    if source in users:
        edit_source(
            session, tr("Replace Banned Unit"), source, lambda t: units.without(t, unwanted)
        )
    others = len(users) - (source in users)
    ban = tr("Banned from the voice “{name}”; Units › Bans lifts that.", name=voice.name)
    still = counted(
        others,
        tr("It stays in {count} other sentence."),
        tr("It stays in {count} other sentences."),
    )
    session.notify(joined([ban, still]) if others else ban)


class TriedAlternatives:
    """Remembers what has been heard at each place, so that every take is a new one."""

    def __init__(self) -> None:
        self._heard: defaultdict[tuple[str, UnitVoice, range], set[Unit]] = defaultdict(set)

    def another(self, edited: EditedSentence, place: range) -> EditedSentence:
        source = synthesized_source(edited)
        heard = self._heard[source.text, source.voice, place]
        try:
            new = units.another_take(edited, place, heard)
        except units.NoMoreTakesError as error:
            if not heard:
                raise
            heard.clear()
            raise EntonaError(
                tr("That was the last take; the next starts from the best.")
            ) from error
        for each in (source, synthesized_source(new)):
            heard.update(each.units[place.start : place.stop])
        return new
